import { changesOfEach } from '../diff/changes.js'
import type { Differ } from '../diff/differ.js'
import type { DiffOptions } from '../diff/options.js'
import { internalPatchId } from '../diff/patch-id.js'
import { mergeBases, sortTopologically } from '../repository/history/ancestry.js'
import type { Commit } from '../repository/objects/commit.js'
import type { Repository } from '../repository/repository.js'
import { childrenIn, descendantsOf, walk } from '../repository/history/walk.js'
import { mapConcurrently } from '../support/concurrency.js'
import { Failure } from '../support/errors.js'
import { overLimit } from '../support/limits.js'
import type { FormatOptions } from './options/options.js'
import { requireCommit } from './range.js'
import type { Selection } from './selection.js'
import type { Source } from './source.js'

export interface Base {
  commit: string
  /** The commits between it and the patches, oldest first. */
  prerequisites: Commit[]
}

export interface BaseBlock {
  commit: string
  prerequisiteIds: string[]
}

/** The base that `--base` or `format.useAutoBase` asks for. */
export async function chooseBase(
  source: Source,
  selection: Selection,
  wanted: FormatOptions['base'],
): Promise<Base | undefined> {
  if (wanted === undefined || selection.patches.length === 0) return undefined
  if (typeof wanted === 'object') return baseAt(source.differ, selection, await requireCommit(source, wanted.revision))
  try {
    const upstream = await source.revisions.resolve('@{upstream}')
    if (upstream === undefined) {
      throw new Failure(
        "--base=auto needs an upstream. Run 'git branch --set-upstream-to=<branch>', or pass --base=<commit>.",
      )
    }
    const [commit, ...others] = await mergeBases(
      source.differ.repository,
      upstream,
      selection.patches.map(({ id }) => id),
    )
    if (commit === undefined || others.length > 0)
      throw new Failure('The series has no single merge base with its upstream. Pass --base=<commit>.')
    return await baseAt(source.differ, selection, commit)
  } catch (error) {
    if (wanted === 'when-able' && error instanceof Failure) return undefined
    throw error
  }
}

/** The base as git records it, which has to be an ancestor of every patch. */
export async function baseAt(differ: Differ, selection: Selection, commit: string): Promise<Base> {
  if (!(await isBelowEveryPatch(differ.repository, selection, commit))) {
    throw new Failure(
      `The base ${commit} is not an ancestor of every patch. Choose a commit that the whole series is built on.`,
    )
  }
  return { commit, prerequisites: await prerequisitesAbove(differ, selection, [commit]) }
}

export async function isBelowEveryPatch(
  repository: Repository,
  { patches }: Selection,
  commit: string,
): Promise<boolean> {
  const include = patches.map(({ id }) => id).reverse()
  if (include.includes(commit))
    throw new Failure(`The base ${commit} is one of the patches. Choose a commit before them.`)
  const descendants = descendantsOf(commit, childrenIn(await walk(repository, { include, exclude: [commit] })))
  return include.every((id) => descendants.has(id))
}

/** The commits that the patches stand on and `exclude` lacks, oldest first. */
export async function prerequisitesAbove(
  differ: Differ,
  { patches, skipped }: Selection,
  exclude: string[],
): Promise<Commit[]> {
  const include = patches.map(({ id }) => id).reverse()
  const inSeries = new Set([
    ...include,
    ...skipped.flatMap(({ commit: id, reason }) => (reason === 'empty' ? [id] : [])),
  ])
  const prerequisites = sortTopologically(await walk(differ.repository, { include, exclude }), 'branch').filter(
    ({ id, parents }) => parents.length < 2 && !inSeries.has(id),
  )
  if (prerequisites.length > differ.limits.commits)
    throw overLimit('The number of prerequisites', differ.limits.commits, 'max-commits')
  return prerequisites.reverse()
}

export async function baseBlockOf(differ: Differ, base: Base, configured: DiffOptions): Promise<BaseBlock> {
  const prerequisites = await changesOfEach(differ.repository, base.prerequisites)
  await differ.prefetchBlobs(prerequisites.flatMap(({ changes }) => changes))
  return {
    commit: base.commit,
    prerequisiteIds: await mapConcurrently(prerequisites, 8, ({ changes }) =>
      internalPatchId(differ, changes, configured),
    ),
  }
}

export function printBaseBlock({ commit, prerequisiteIds }: BaseBlock): string {
  return `base-commit: ${commit}\n${prerequisiteIds.map((id) => `prerequisite-patch-id: ${id}\n`).join('')}`
}
