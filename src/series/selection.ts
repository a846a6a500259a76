import { changesOfEach, type CommitChanges, differs, type PathFilter, prefetchTrees, treesOf } from '../diff/changes.js'
import type { Differ } from '../diff/differ.js'
import { ID_DIFF } from '../diff/options.js'
import { internalPatchId } from '../diff/patch-id.js'
import { pathFilter } from '../diff/pathspec.js'
import { commitsWithSamePaths } from '../diff/same-paths.js'
import type { Commit } from '../repository/objects/commit.js'
import type { Repository } from '../repository/repository.js'
import { boundaryOf, type Span, walk, type WalkHooks } from '../repository/history/walk.js'
import { type Bytes, encodeUtf8 } from '../support/bytes.js'
import { mapConcurrently } from '../support/concurrency.js'
import { Failure } from '../support/errors.js'
import { overLimit } from '../support/limits.js'
import type { FormatOptions } from './options/options.js'
import type { Range } from './range.js'
import type { Source } from './source.js'

export interface Skipped {
  commit: string
  reason: 'merge' | 'empty' | 'upstream'
}

export interface Selection {
  range: Range
  /** The commits that become patches, oldest first. */
  patches: Commit[]
  skipped: Skipped[]
  /** The commit that all the patches stand on, if there is just one. */
  origin: string | undefined
  /** Names the same commits again without reading the history behind them. */
  fence: Span
  /** How many commits are inside the fence. */
  walked: number
  /** The paths after `--`. */
  pathspec: PathFilter | undefined
  /** The same, narrowed by `--relative`. */
  filter: PathFilter | undefined
  /** What `--relative` takes off each path. */
  relative: Bytes
}

export async function selectCommits(
  source: Source,
  range: Range,
  paths: string[],
  options: FormatOptions,
): Promise<Selection> {
  const { repository } = source.differ
  const relative = options.relative === true ? source.folder : encodeUtf8(options.relative || '')
  const filter = pathFilter(paths, source.folder, relative)
  const pathspec = pathFilter(paths, source.folder, '')
  const { listed, walked } = await listCommits(repository, range, pathspec, options)
  const ordinary = listed.filter(({ parents }) => parents.length < 2)
  if (ordinary.length > options.limits.commits)
    throw overLimit('The number of commits in the range', options.limits.commits, 'max-commits')
  if (filter) await prefetchTrees(repository, ordinary)

  const upstream = options.ignoreIfInUpstream ? await alreadyUpstream(source.differ, range, ordinary) : new Set()
  const reasonToSkip = async (commit: Commit): Promise<Skipped['reason'] | undefined> => {
    if (commit.parents.length > 1) return 'merge'
    if (upstream.has(commit)) return 'upstream'
    const trees = await treesOf(repository, commit)
    return options.always || (await differs(repository, trees, filter)) ? undefined : 'empty'
  }
  const patches: Commit[] = []
  const skipped: Skipped[] = []
  for (const commit of listed.toReversed()) {
    const reason = await reasonToSkip(commit)
    if (reason) skipped.push({ commit: commit.id, reason })
    else patches.push(commit)
  }
  const boundary = boundaryOf(ordinary)
  const fence = { include: range.include, exclude: boundaryOf(walked), fenced: true }
  return {
    range,
    patches,
    skipped,
    origin: boundary.length === 1 ? boundary[0] : undefined,
    fence,
    walked: walked.length,
    pathspec,
    filter,
    relative,
  }
}

/** Newest first. `walked` also has the commits that leave the given paths alone. */
async function listCommits(
  repository: Repository,
  span: Span,
  filter: PathFilter | undefined,
  options: FormatOptions,
): Promise<{ listed: Commit[]; walked: Commit[] }> {
  const unrelated = new Set<Commit>()
  const wanted = Math.min(options.maxCount ?? Infinity, options.limits.commits + 1)
  const counter = (): ((commit: Commit) => boolean) => {
    let count = 0
    return (commit) => commit.parents.length < 2 && !unrelated.has(commit) && ++count >= wanted
  }
  const hooks: WalkHooks = { enough: counter() }
  if (filter) {
    if (repository.supplier && span.exclude.length > 0) await prefetchTrees(repository, await walk(repository, span))
    // As git does by default: where a merge took the paths whole from one parent, follow only that one.
    hooks.parentsOf = async (commit, isRelevant) => {
      if (
        commit.parents.length === 0 &&
        !(await differs(repository, { before: repository.emptyTree, after: commit.tree }, filter))
      )
        unrelated.add(commit)
      for (const id of commit.parents) {
        if (await differs(repository, { before: (await repository.commit(id)).tree, after: commit.tree }, filter))
          continue
        unrelated.add(commit)
        if (isRelevant(id)) return [id]
      }
      return commit.parents
    }
  }
  const all = wanted === 0 ? [] : await walk(repository, span, hooks)
  const walked = all.slice(0, all.findIndex(counter()) + 1 || undefined)
  return { walked, listed: walked.filter((commit) => !unrelated.has(commit)) }
}

/** The commits whose change the excluded side of the range has too, by the ids that `git cherry` compares. */
async function alreadyUpstream(differ: Differ, range: Range, commits: Commit[]): Promise<Set<Commit>> {
  const { repository } = differ
  if (range.include.length !== 1 || range.exclude.length !== 1) {
    throw new Failure('--ignore-if-in-upstream needs exactly one range, such as main..topic.')
  }
  const theirs = await walk(repository, { include: range.exclude, exclude: range.include })
  const ours = await changesOfEach(repository, commits)
  const candidates = await commitsWithSamePaths(
    repository,
    theirs,
    ours.map(({ changes }) => changes),
  )
  if (candidates.length === 0) return new Set()
  await differ.prefetchBlobs([...ours, ...candidates].flatMap(({ changes }) => changes))
  const idOf = ({ changes }: CommitChanges): Promise<string> =>
    internalPatchId(differ, changes, { ...ID_DIFF, detect: 'nothing' })
  const theirIds = new Set(await mapConcurrently(candidates, 8, idOf))
  const ourIds = await mapConcurrently(ours, 8, idOf)
  return new Set(commits.filter((_, index) => theirIds.has(ourIds[index] ?? '')))
}
