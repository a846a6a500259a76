import { type Change, changesBetween, changesOfEach, inverted } from '../diff/changes.js'
import type { Differ } from '../diff/differ.js'
import { commitsWithSamePaths, pathsKey } from '../diff/same-paths.js'
import { mergeBases } from '../repository/history/ancestry.js'
import type { Commit } from '../repository/objects/commit.js'
import type { Ref } from '../repository/engines/engine.js'
import type { Repository } from '../repository/repository.js'
import { walk, type WalkHooks } from '../repository/history/walk.js'
import { groupBy, unique } from '../support/collections.js'
import { mapConcurrently } from '../support/concurrency.js'
import type { Haystack } from './haystack.js'
import { fingerprintOf, type Kind, kindOfMatch } from './kinds.js'

export interface Duplicate {
  commit: string
  match: string
  kind: Kind
  refs: string[]
}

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

export type Progress = (done: number, total: number) => void

/** The commits of the tips that the head lacks. For `head`, a test for those will do where its history is absent. */
export async function historyToSearch(
  repository: Repository,
  head: string | ((id: string) => boolean),
  tips: Ref[],
  limit: number,
): Promise<History> {
  let count = 0
  const include = unique(tips.map(({ id }) => id))
  const hooks: WalkHooks = { enough: () => ++count > limit, hasty: true }
  const commits =
    typeof head === 'string'
      ? await walk(repository, { include, exclude: [head] }, hooks)
      : await walk(
          repository,
          { include: include.filter(head), exclude: [] },
          { ...hooks, parentsOf: ({ parents }) => Promise.resolve(parents.filter(head)) },
        )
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
  const whole = await wholeChange(differ, wanted)
  const total = commits.filter(({ parents }) => parents.length < 2).length
  const pathSets = [...ours.map(({ changes }) => changes), whole]
  const candidates = await commitsWithSamePaths(repository, commits, pathSets, (done) => progress?.(done, total))
  const byPaths = groupBy(candidates, ({ changes }) => pathsKey(changes))
  const contested = pathSets.filter((changes) => byPaths.has(pathsKey(changes)))
  await differ.prefetchBlobs([...contested, ...candidates.map(({ changes }) => changes)].flat())

  const theirs = groupBy(
    await mapConcurrently(candidates, 16, async ({ commit, changes }) => ({
      id: commit.id,
      paths: pathsKey(changes),
      print: await fingerprintOf(differ, changes),
    })),
    ({ paths }) => paths,
  )
  const matches = await mapConcurrently(ours, 8, async ({ commit, changes }) => {
    const rivals = theirs.get(pathsKey(changes)) ?? []
    if (rivals.length === 0) return []
    const [print, inverse] = await Promise.all([
      fingerprintOf(differ, changes),
      fingerprintOf(differ, changes.map(inverted)),
    ])
    return rivals.flatMap((rival) => {
      const kind = kindOfMatch(print, inverse, rival.print)
      return kind ? [{ commit: commit.id, match: rival.id, kind }] : []
    })
  })
  const found = matches.flat()
  const squashes = theirs.get(pathsKey(whole)) ?? []
  const wholeId = squashes.length > 0 ? (await fingerprintOf(differ, whole)).stable : undefined
  for (const { id, print } of squashes) {
    const reported = found.some(({ commit, match }) => commit === wanted.head && match === id)
    if (print.stable === wholeId && !reported) found.push({ commit: wanted.head, match: id, kind: 'squash' })
  }

  return found.map((duplicate) => ({ ...duplicate, refs: haystack.refsWith(duplicate.match) }))
}

/** What the series changes as a whole: from where it forked, or from the last upstream commit that it merged. */
async function wholeChange({ repository }: Differ, { patches, head, fence }: Wanted): Promise<Change[]> {
  if (patches.length < 2 || !fence) return []
  const [start] = fence.length > 1 ? await mergeBases(repository, head, fence) : fence
  const before = start === undefined ? repository.emptyTree : (await repository.commit(start)).tree
  const trees = { before, after: (await repository.commit(head)).tree }
  await repository.prefetch([trees.before, trees.after])
  return changesBetween(repository, trees)
}
