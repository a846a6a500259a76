import { isDeepStrictEqual } from 'node:util'
import { isComplete } from '../../record/mailing.js'
import type { MailedVersion, Snapshot, State } from '../../record/state.js'

/** The series as it is now, to be held against what was mailed. */
export interface PresentSeries {
  head: string
  content: string
  /** The version that the inputs ask for, if it is a number. */
  requested: number | undefined
  /** A new version is numbered no lower: the title may name one, and the author may have mailed one by hand. */
  least: number
  series: Snapshot | undefined
  /** A hash of what the mails say beside the patches. */
  letter: string
  /** The comment that asked for this head. When a person asks, a mere rebase or a new cover letter is a new version. */
  command: number | undefined
}

export interface Version {
  number: number
  /** The record of this very version, if its mailing has begun. */
  record: MailedVersion | undefined
  /** The versions before it. */
  earlier: MailedVersion[]
}

export function versionFor({ mailings }: State, candidate: PresentSeries): Version {
  const latest = mailings.at(-1)
  if (latest && isSameVersion(latest, candidate) && (candidate.requested ?? 0) <= latest.version)
    return { number: latest.version, record: latest, earlier: mailings.slice(0, -1) }
  const next = latest ? Math.max(latest.version + 1, candidate.least) : candidate.least
  return { number: candidate.requested ?? next, record: undefined, earlier: mailings }
}

function isSameVersion(mailed: MailedVersion, { head, content, series, letter, command }: PresentSeries): boolean {
  // A rebase is a new version only if a person asks for it, and only once the last one is whole.
  if (mailed.head !== head) return mailed.content === content && (command === undefined || !isComplete(mailed))
  // The job of a command that has been obeyed is being run again.
  if (command !== undefined && command <= (mailed.command ?? -1)) return true
  // Another base can put other commits under the same head.
  const hasSamePatches =
    mailed.content === content || (series !== undefined && isDeepStrictEqual(mailed.series, series))
  return hasSamePatches && (command === undefined || !isComplete(mailed) || (mailed.letter ?? letter) === letter)
}
