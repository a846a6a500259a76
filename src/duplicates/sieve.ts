import type { Change, CommitChanges } from '../diff/changes.js'
import { pathsKey } from '../diff/same-paths.js'
import type { Repository } from '../repository/repository.js'
import { isRegular } from '../repository/objects/tree.js'
import { compareBytes, equalHead, equalTail } from '../support/bytes.js'
import { groupBy } from '../support/collections.js'
import { mapConcurrently } from '../support/concurrency.js'

/** A commit that is worth a diff. */
export interface Suspect {
  rival: CommitChanges
  mayBeSame: boolean
  mayBeInverse: boolean
}

/** A number for each byte, and none for white space. Any will do that are not in step with the bytes. */
const WEIGHTS = Int32Array.from({ length: 256 }, (_, byte) => (byte > 0x20 ? Math.imul(byte ** 3, 0x9e3779b1) : 0))

/** For each of our changes, those of the rivals that have its paths and its weight or the opposite. */
export async function sift(repository: Repository, ours: Change[][], rivals: CommitChanges[]): Promise<Suspect[][]> {
  const byPaths = groupBy(rivals, ({ changes }) => pathsKey(changes))
  const groups = groupBy(ours, pathsKey)
  // One file's versions are deltas of each other, and are cheapest to read in a row.
  const contested = [...byPaths]
    .sort(([left], [right]) => compareBytes(left, right))
    .map(([paths, group]) => [...(groups.get(paths) ?? []), ...group.map(({ changes }) => changes)])
    // The only two commits that change some set of files are nearly always one change.
    .filter((group) => group.length > 2 || group[0]?.length === 1)
    .flat()
  const weights = new Map(
    await mapConcurrently(contested, 8, async (changes) => [changes, await weightOf(repository, changes)] as const),
  )
  return ours.map((changes) =>
    (byPaths.get(pathsKey(changes)) ?? []).flatMap((rival) => {
      const [our, their] = [weights.get(changes) ?? 0, weights.get(rival.changes) ?? 0]
      const suspect = { rival, mayBeSame: our === their, mayBeInverse: ((our + their) | 0) === 0 }
      return suspect.mayBeSame || suspect.mayBeInverse ? [suspect] : []
    }),
  )
}

/**
 * The weight of the bytes that a commit adds to one of its files, less that of those it removes. Duplicates
 * have the same and a revert the opposite, so most commits are ruled out without a diff.
 */
function weightOf(repository: Repository, changes: Change[]): Promise<number> {
  // Duplicates edit the same files, so they agree on which is the first.
  const probe = changes.find(({ before, after }) => before && after && isRegular(before.mode) && isRegular(after.mode))
  return repository.withBlobs([probe?.before?.id, probe?.after?.id], ([old, fresh]) => {
    if (!old || !fresh) return Promise.resolve(0)
    const start = equalHead(old.data, 0, fresh.data, 0)
    const tail = equalTail(old.data.subarray(start), fresh.data.subarray(start))
    return Promise.resolve((weigh(fresh.data, start, tail) - weigh(old.data, start, tail)) | 0)
  })
}

function weigh(data: Buffer, start: number, tail: number): number {
  let sum = 0
  for (let at = start, end = data.length - tail; at < end; at++) sum = (sum + (WEIGHTS[data[at] ?? 0] ?? 0)) | 0
  return sum
}
