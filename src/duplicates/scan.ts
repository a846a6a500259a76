import { type Change, changesBetween, changesOfEach, inverted } from '../diff/changes.js'
import type { Differ } from '../diff/differ.js'
import { commitsWithSamePaths, pathsKey } from '../diff/same-paths.js'
import { mergeBases } from '../repository/history/ancestry.js'
import type { Commit } from '../repository/objects/commit.js'
import type { Repository } from '../repository/repository.js'
import { type Span, walk, type WalkHooks } from '../repository/history/walk.js'
import { at, last } from '../support/collections.js'
import { mapConcurrently } from '../support/concurrency.js'
import type { Haystack } from './haystack.js'
import { Fingerprints, type Kind } from './kinds.js'
import { sift } from './sieve.js'

/** One of our patches, and another commit that matches it. */
export interface CommitPair {
  commit: string
  match: string
}

export interface Duplicate extends CommitPair {
  kind: Kind
  refs: string[]
}

type SameChange = Duplicate & { kind: Exclude<Kind, 'revert'> }

/** The patches to look for. Whatever `head` contains is no duplicate. */
export interface Wanted {
  patches: Commit[]
  head: string
  /** The commits just outside the series. Undefined for patches that are no series. */
  fence: string[] | undefined
}

export interface History {
  /** The commits to search, newest first. */
  commits: Commit[]
  /** There were more than the limit. */
  cut: boolean
}

/** Enough to fill the engine's batches. */
const PAIRS_AT_ONCE = 64

export type Progress = (done: number, total: number) => void

/** The newest commits of a span. With `mayEnter`, the walk keeps to the commits that it accepts. */
export async function historyToSearch(
  repository: Repository,
  { include, exclude }: Span,
  limit: number,
  mayEnter?: (id: string) => boolean,
): Promise<History> {
  let count = 0
  const hooks: WalkHooks = { enough: () => ++count > limit, hasty: true }
  if (mayEnter) hooks.parentsOf = ({ parents }) => Promise.resolve(parents.filter(mayEnter))
  const span = { include: mayEnter ? include.filter(mayEnter) : include, exclude }
  const commits = await walk(repository, span, hooks)
  return { commits: commits.slice(0, limit), cut: count > limit }
}

/** Finds our patches among other commits. Each match lists the tips that contain it. */
export async function findDuplicates(
  differ: Differ,
  wanted: Wanted,
  haystack: Haystack,
  progress?: Progress,
): Promise<Duplicate[]> {
  const { commits } = haystack
  const { repository } = differ
  if (commits.length === 0) return []
  const ours = await changesOfEach(repository, wanted.patches)
  const whole = ours.length > 1 && wanted.fence ? await wholeChange(repository, wanted.head, wanted.fence) : []
  const total = commits.filter(({ parents }) => parents.length < 2).length
  const pathSets = [...ours.map(({ changes }) => changes), whole]
  const candidates = await repository.skimming(() =>
    commitsWithSamePaths(repository, commits, pathSets, (done) => progress?.(done, total)),
  )
  // The sieve reads less than this, but a second request would cost more than the bytes.
  const rivalled = new Set(candidates.map(({ changes }) => pathsKey(changes)))
  const contested = pathSets.filter((changes) => rivalled.has(pathsKey(changes)))
  await differ.prefetchBlobs([...contested, ...candidates.map(({ changes }) => changes)].flat())
  const suspects = await sift(repository, pathSets, candidates)
  const pairs = ours.flatMap((patch, index) => at(suspects, index).map((suspect) => ({ patch, ...suspect })))
  const squashes = last(suspects).filter(({ mayBeSame }) => mayBeSame)

  const prints = new Fingerprints(differ)
  const matches = await mapConcurrently(pairs, PAIRS_AT_ONCE, async ({ patch, rival, mayBeSame, mayBeInverse }) => {
    const same = mayBeSame ? await prints.sameness(patch.changes, rival.changes) : undefined
    const isRevert = !same && mayBeInverse && (await prints.haveOneId(patch.changes.map(inverted), rival.changes))
    const kind: Kind | undefined = isRevert ? 'revert' : same
    return kind ? [{ commit: patch.commit.id, match: rival.commit.id, kind }] : []
  })
  const found: Omit<Duplicate, 'refs'>[] = matches.flat()
  for (const { rival } of squashes) {
    const { id } = rival.commit
    const reported = found.some(({ commit, match }) => commit === wanted.head && match === id)
    if (!reported && (await prints.haveOneId(whole, rival.changes)))
      found.push({ commit: wanted.head, match: id, kind: 'squash' })
  }
  return found.map((duplicate) => ({ ...duplicate, refs: haystack.refsWith(duplicate.match) }))
}

/** The duplicates that carry a patch, for each patch that they carry. */
export function sameChanges({ patches }: Wanted, duplicates: Duplicate[]): SameChange[] {
  return duplicates.flatMap(({ kind, ...rest }): SameChange[] => {
    if (kind === 'revert') return []
    return kind === 'squash' ? patches.map(({ id }) => ({ ...rest, commit: id, kind })) : [{ ...rest, kind }]
  })
}

/** What the series changes as a whole: from where it forked, or from the last upstream commit that it merged. */
export async function wholeChange(repository: Repository, head: string, fence: string[]): Promise<Change[]> {
  const [start] = fence.length > 1 ? await mergeBases(repository, head, fence) : fence
  const trees = { before: await repository.treeOf(start), after: await repository.treeOf(head) }
  await repository.prefetch([trees.before, trees.after])
  return changesBetween(repository, trees)
}
