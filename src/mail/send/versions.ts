import { isComplete } from '../../record/mailing.js'
import type { MailedVersion, State } from '../../record/state.js'

/** The series as it is now, to be held against what was mailed. */
export interface Candidate {
  head: string
  content: string
  /** The version that the inputs ask for, if it is a number. */
  requested: number | undefined
  /** The version in the pull request's title, below which a new one is not numbered. */
  least: number
  /** A person asked for this head, so a mere rebase counts as a new version. */
  commanded: boolean
}

export interface Version {
  number: number
  /** The record of this very version, if its mailing has begun. */
  record: MailedVersion | undefined
  /** The versions before it. */
  earlier: MailedVersion[]
}

export function versionFor({ mailings }: State, candidate: Candidate): Version {
  const latest = mailings.at(-1)
  if (!latest) return { number: candidate.requested ?? candidate.least, record: undefined, earlier: [] }
  const onlyRebased = !candidate.commanded && latest.content === candidate.content && isComplete(latest)
  const isLatest = (latest.head === candidate.head || onlyRebased) && (candidate.requested ?? 0) <= latest.version
  if (isLatest) return { number: latest.version, record: latest, earlier: mailings.slice(0, -1) }
  return {
    number: candidate.requested ?? Math.max(latest.version + 1, candidate.least),
    record: undefined,
    earlier: mailings,
  }
}
