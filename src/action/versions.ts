import { createHash } from 'node:crypto'
import { DEFAULT_DIFF } from '../diff/options.js'
import type { Mailing, Snapshot, State } from '../report/state.js'
import type { Mirror } from '../repository/remote/mirror.js'
import { FetchFailure } from '../repository/remote/remote.js'
import { IncompleteHistory } from '../repository/repository.js'
import { type Span, walk } from '../repository/history/walk.js'
import { digestsOf, wholeText } from '../series/digest.js'
import type { Selection } from '../series/selection.js'
import type { Source } from '../series/source.js'
import { toBuffer } from '../support/bytes.js'

/** The series as it is now, to be held against what was mailed. */
export interface Candidate {
  head: string
  content: string
  /** The version that the inputs ask for, if it is a number. */
  requested: number | undefined
  /** A person asked for this head, so a mere rebase counts as a new version. */
  commanded: boolean
}

export interface Version {
  number: number
  /** The record of this very version, if its mailing has begun. */
  record: Mailing | undefined
  /** The versions before it. */
  earlier: Mailing[]
}

export function versionFor({ mailings }: State, candidate: Candidate): Version {
  const latest = mailings.at(-1)
  if (!latest) return { number: candidate.requested ?? 1, record: undefined, earlier: [] }
  const onlyRebased = !candidate.commanded && latest.content === candidate.content && isComplete(latest)
  const isLatest = (latest.head === candidate.head || onlyRebased) && (candidate.requested ?? 0) <= latest.version
  if (isLatest) return { number: latest.version, record: latest, earlier: mailings.slice(0, -1) }
  return { number: candidate.requested ?? latest.version + 1, record: undefined, earlier: mailings }
}

export function isComplete({ sent, total }: Mailing): boolean {
  return sent >= total
}

export async function contentOf(source: Source, { fence }: Selection): Promise<string> {
  const hash = createHash('sha256')
  for (const digest of await digestsOf(source, fence, DEFAULT_DIFF))
    hash.update(toBuffer(`${wholeText(digest)}${digest.binaries}\0`))
  return hash.digest('hex').slice(0, 32)
}

/** Fetches an earlier series again. GitHub keeps commits that a force-push has left behind, though not for ever. */
export async function recall(mirror: Mirror, snapshot: Snapshot | undefined): Promise<Span | undefined> {
  if (!snapshot) return undefined
  const { repository } = mirror
  const span = { include: [snapshot.head], exclude: snapshot.fence, fenced: true }
  try {
    await mirror.deepening(
      () => span.include,
      [snapshot.commits + 1],
      () => Promise.all([walk(repository, span), ...span.exclude.map((id) => repository.commit(id))]),
    )
    return span
  } catch (error) {
    if (error instanceof FetchFailure || error instanceof IncompleteHistory) return undefined
    throw error
  }
}
