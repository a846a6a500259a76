import type { Commit } from '../repository/objects/commit.js'
import type { Repository } from '../repository/repository.js'
import { MODE, type TreeEntry } from '../repository/objects/tree.js'
import { boundaryOf } from '../repository/history/walk.js'
import { type Bytes, compareBytes } from '../support/bytes.js'
import { mapConcurrently } from '../support/concurrency.js'
import { DEFAULT_LIMITS } from '../support/limits.js'
import { checkWeight, weightBetween } from './weight.js'

export interface Side {
  path: Bytes
  mode: number
  id: string
}

/** One path that differs between two trees. An added file has no `before`, a deleted one no `after`. */
export interface Change {
  path: Bytes
  before: Side | undefined
  after: Side | undefined
}

export interface CommitChanges {
  commit: Commit
  changes: Change[]
}

export interface TreePair {
  before: string
  after: string
}

/** Sees each path that differs; a folder's ends in `/`. `abort` gives up on the whole comparison. */
export type PathFilter = (path: Bytes) => PathVerdict | Promise<PathVerdict>
export type PathVerdict = 'take' | 'skip' | 'abort'

/** Once a comparison has found this many files, its whole size is checked against the limits before it goes on. */
const MANY_FILES = 5000

export async function treesOf(repository: Repository, commit: Commit): Promise<TreePair> {
  return { before: await repository.treeOf(commit.parents[0]), after: commit.tree }
}

/** In a partial repository, fetches the trees of these commits and of their parents in one batch. */
export async function prefetchTrees(repository: Repository, commits: Commit[]): Promise<void> {
  if (!repository.supplier) return
  const outside = await repository.allCommits(boundaryOf(commits))
  await repository.prefetch([...commits, ...outside].map(({ tree }) => tree))
}

/** What each commit changes. `progress` hears how many are done. */
export async function changesOfEach(
  repository: Repository,
  commits: Commit[],
  filter?: PathFilter,
  progress?: (done: number) => void,
): Promise<CommitChanges[]> {
  await prefetchTrees(repository, commits)
  let done = 0
  return mapConcurrently(commits, 32, async (commit) => {
    const changes = await changesBetween(repository, await treesOf(repository, commit), filter)
    progress?.(++done)
    return { commit, changes }
  })
}

/**
 * The changed files in git's order, none if the filter aborts. Equal subtrees are never read. Throws
 * rather than list more files than a series of `seriesSize` bytes could name.
 */
export async function changesBetween(
  repository: Repository,
  trees: TreePair,
  filter?: PathFilter,
  seriesSize = DEFAULT_LIMITS.seriesSize,
): Promise<Change[]> {
  const changes: Change[] = []
  let weighed = filter !== undefined
  const compare = async (folder: Bytes, { before, after }: TreePair): Promise<boolean> => {
    if (changes.length > MANY_FILES) {
      // What a filter takes cannot be told ahead, so there the files are counted as they come.
      const soFar = { files: changes.length, pathBytes: 0 }
      checkWeight(weighed ? soFar : await weightBetween(repository, trees.before, trees.after), seriesSize)
      weighed = true
    }
    const subtrees: [Bytes, TreePair][] = []
    for (const [key, oldEntry, newEntry] of await repository.compareTrees(before, after)) {
      const path = folder + key
      const answer = filter?.(path)
      const verdict = answer instanceof Promise ? await answer : answer
      if (verdict === 'abort') return false
      if (verdict === 'skip') continue
      if (key.endsWith('/')) {
        subtrees.push([
          path,
          { before: oldEntry?.id ?? repository.emptyTree, after: newEntry?.id ?? repository.emptyTree },
        ])
      } else {
        changes.push({ path, before: sideOf(path, oldEntry), after: sideOf(path, newEntry) })
      }
    }
    for (const [path, pair] of subtrees) if (!(await compare(path, pair))) return false
    return true
  }
  if (trees.before === trees.after || !(await compare('', trees))) return []
  return changes.sort(byPath)
}

/** Whether any file that the filter takes differs. It stops at the first. */
export async function differs(repository: Repository, trees: TreePair, filter?: PathFilter): Promise<boolean> {
  if (!filter) return trees.before !== trees.after
  const found: Bytes[] = []
  await changesBetween(repository, trees, async (path) => {
    const verdict = await filter(path)
    if (verdict !== 'take' || path.endsWith('/')) return verdict
    found.push(path)
    return 'abort'
  })
  return found.length > 0
}

export function byPath(left: Change, right: Change): number {
  return compareBytes(left.path, right.path)
}

/** The blobs that a diff of these changes reads. */
export function blobsOf(changes: Change[]): string[] {
  return changes
    .flatMap(({ before, after }) => [before, after])
    .flatMap((side) => (side && side.mode !== MODE.submodule ? [side.id] : []))
}

export function inverted({ path, before, after }: Change): Change {
  return { path, before: after, after: before }
}

function sideOf(path: Bytes, entry: TreeEntry | undefined): Side | undefined {
  return entry && { path, mode: entry.mode, id: entry.id }
}
