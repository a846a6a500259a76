import { changesOfEach } from '../diff/changes.js'
import type { Differ } from '../diff/differ.js'
import type { DiffOptions } from '../diff/options.js'
import { internalPatchId } from '../diff/patch-id.js'
import { mergeBases, sortTopologically } from '../repository/history/ancestry.js'
import type { Commit } from '../repository/objects/commit.js'
import type { Repository } from '../repository/repository.js'
import { boundaryOf, childrenIn, descendantsOf, walk } from '../repository/history/walk.js'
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

/** For the Action and `preview`, where `auto` means the fork from `target` rather than from an upstream branch. */
export function chooseBaseOrFork(
  source: Source,
  selection: Selection,
  wanted: FormatOptions['base'],
  target: string[],
): Promise<Base | undefined> {
  if (typeof wanted === 'string') return forkBase(source.differ, selection, target)
  return chooseBase(source, selection, wanted?.revision.toLowerCase() === 'none' ? undefined : wanted)
}

/** Where the series forked: the newest commit of the target that every patch descends from. */
async function forkBase(differ: Differ, selection: Selection, target: string[]): Promise<Base | undefined> {
  if (selection.patches.some(({ parents }) => parents.length === 0)) return undefined
  const [first, ...others] = boundaryOf(selection.patches)
  let commit = first
  for (const tips of [...others.map((id) => [id]), ...(target.length > 0 ? [target] : [])]) {
    commit = commit && (await commonAncestor(differ.repository, commit, tips))
  }
  return commit === undefined ? undefined : baseAt(differ, selection, commit)
}

async function commonAncestor(repository: Repository, one: string, others: string[]): Promise<string | undefined> {
  return (await mergeBases(repository, one, others))[0]
}

async function baseAt(differ: Differ, { patches, skipped }: Selection, commit: string): Promise<Base> {
  const include = patches.map(({ id }) => id).reverse()
  if (include.includes(commit))
    throw new Failure(`The base ${commit} is one of the patches. Choose a commit before them.`)
  const above = await walk(differ.repository, { include, exclude: [commit] })
  const descendants = descendantsOf(commit, childrenIn(above))
  if (!include.every((id) => descendants.has(id))) {
    throw new Failure(
      `The base ${commit} is not an ancestor of every patch. Choose a commit that the whole series is built on.`,
    )
  }
  const inSeries = new Set([
    ...include,
    ...skipped.flatMap(({ commit: id, reason }) => (reason === 'empty' ? [id] : [])),
  ])
  const prerequisites = sortTopologically(above, 'branch').filter(
    ({ id, parents }) => parents.length < 2 && !inSeries.has(id),
  )
  if (prerequisites.length > differ.limits.commits)
    throw overLimit('The number of prerequisites', differ.limits.commits, 'max-commits')
  return { commit, prerequisites: prerequisites.reverse() }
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
