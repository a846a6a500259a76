import { createHash } from 'node:crypto'
import { DEFAULT_DIFF } from '../diff/options.js'
import type { Snapshot } from '../record/state.js'
import { type Span, walk } from '../repository/history/walk.js'
import type { Mirror } from '../repository/remote/mirror.js'
import { FetchFailure } from '../repository/remote/remote.js'
import { IncompleteHistory } from '../repository/repository.js'
import { digestsOf, wholeText } from '../series/digest.js'
import type { Selection } from '../series/selection.js'
import type { Source } from '../series/source.js'
import { toBuffer } from '../support/bytes.js'

const LONGEST_FENCE = 20

export function snapshotOf({ fence, walked }: Selection): Snapshot | undefined {
  const [head, ...otherTips] = fence.include
  if (head === undefined || otherTips.length > 0 || fence.exclude.length > LONGEST_FENCE) return undefined
  return { head, fence: fence.exclude, commits: walked }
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
