import type { Commit } from '../repository/objects/commit.js'
import type { Repository } from '../repository/repository.js'
import type { Bytes } from '../support/bytes.js'
import { type Change, changesOfEach, type CommitChanges, type PathFilter } from './changes.js'

/** Equal for two lists of changes when they touch the same paths. */
export function pathsKey(changes: Change[]): Bytes {
  return changes.map(({ path }) => path).join('\0')
}

/**
 * Finds the commits that change exactly the paths of one of our patches; no others can be the same
 * change. It reads no blob, and leaves a commit at the first path that none of ours touches.
 */
export async function commitsWithSamePaths(
  repository: Repository,
  commits: Commit[],
  ours: Change[][],
  progress?: (done: number) => void,
): Promise<CommitChanges[]> {
  const keys = new Set(ours.map(pathsKey))
  const known = new Set<Bytes>()
  for (const { path } of ours.flat()) {
    known.add(path)
    for (const slash of path.matchAll(/\//g)) known.add(path.slice(0, slash.index + 1))
  }
  const filter: PathFilter = (path) => (known.has(path) ? 'take' : 'abort')
  const ordinary = commits.filter(({ parents }) => parents.length < 2)
  const compared = await changesOfEach(repository, ordinary, filter, progress)
  return compared.filter(({ changes }) => changes.length > 0 && keys.has(pathsKey(changes)))
}
