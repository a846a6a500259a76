import { findDuplicates, historyToSearch } from '../duplicates/scan.js'
import {
  branchMatcher,
  DEFAULT_SEARCH_LIMITS,
  finishedSearch,
  newestBranches,
  type Search,
  type SearchLimits,
} from '../duplicates/search.js'
import type { Ref } from '../repository/engines/engine.js'
import type { Selection } from '../series/selection.js'
import type { Source } from '../series/source.js'
import { Failure } from '../support/errors.js'
import type { Flag } from '../support/flags.js'
import { parseCount } from '../support/values.js'
import { progressMeter } from './terminal.js'

export interface SearchSettings {
  against: string[]
  limits: SearchLimits
}

/** All is local here, so only the commits are limited by default. */
export function defaultSearchSettings(): SearchSettings {
  return { against: [], limits: { ...DEFAULT_SEARCH_LIMITS, branches: Infinity } }
}

export const SEARCH_FLAGS: Flag<SearchSettings>[] = [
  {
    names: ['--against'],
    value: '<ref or glob>',
    help: 'Search this, not every branch. May be repeated; a leading ! excludes.',
    set: ({ against }, value) => against.push(value),
  },
  {
    names: ['--duplicates-max-branches'],
    value: '<n>',
    help: 'Search only the newest <n> branches.',
    set: ({ limits }, value, name) => (limits.branches = parseCount(value, name)),
  },
  {
    names: ['--duplicates-max-commits'],
    value: '<n>',
    help: 'Search only the newest <n> commits. The default is 50000.',
    set: ({ limits }, value, name) => (limits.commits = parseCount(value, name)),
  },
]

export async function searchLocally(
  source: Source,
  { range, patches, fence }: Selection,
  settings: SearchSettings,
): Promise<Search> {
  const { differ } = source
  const [head, ...otherTips] = range.include
  if (head === undefined || otherTips.length > 0)
    throw new Failure('The search needs a range with one tip, such as main..topic.')
  const { kept, gaps } = await newestBranches(
    differ.repository,
    await tipsToSearch(source, settings.against),
    settings.limits.branches,
  )
  const tips = kept.toSorted(
    (left, right) => Number(range.exclude.includes(right.id)) - Number(range.exclude.includes(left.id)),
  )
  const history = await historyToSearch(differ.repository, head, tips, settings.limits.commits)
  const meter = process.stderr.isTTY ? progressMeter('Searching commits') : undefined
  const duplicates = await findDuplicates(differ, { patches, head, fence: fence.exclude }, history.commits, tips, meter)
  return finishedSearch(duplicates, history, { branches: tips.length, pullRequests: 0 }, gaps)
}

const BRANCH_PREFIXES = ['refs/heads/', 'refs/remotes/']

async function tipsToSearch({ differ, revisions }: Source, against: string[]): Promise<Ref[]> {
  const isGlob = (pattern: string): boolean => /^!|[*?[]/.test(pattern)
  const included = against.filter((pattern) => !pattern.startsWith('!'))
  const matches = branchMatcher(against)
  const tips = new Map<string, string>()
  for (const name of included.filter((pattern) => !isGlob(pattern))) {
    const id = await revisions.resolve(name)
    if (id === undefined) throw new Failure(`--against ${name} names no commit. Check its spelling.`)
    if (matches(name)) tips.set(name, id)
  }
  if (included.length > 0 && !included.some(isGlob)) return [...tips].map(([name, id]) => ({ name, id }))

  // Tags and pull requests are searched only when a glob spells out `refs/`.
  const inFull = included.some((pattern) => pattern.startsWith('refs/'))
  for (const ref of await differ.repository.engine.listRefs(inFull ? ['refs/'] : BRANCH_PREFIXES)) {
    const isBranch = BRANCH_PREFIXES.some((prefix) => ref.name.startsWith(prefix))
    const name = ref.name.replace(/^refs\/(heads|remotes|tags)\//, '')
    if (!(isBranch && matches(name)) && !(inFull && matches(ref.name))) continue
    const id = isBranch ? ref.id : await revisions.resolve(ref.id)
    if (id !== undefined) tips.set(name, id)
  }
  if (tips.size === 0 && included.length > 0)
    throw new Failure(`No branch matches ${against.join(', ')}. A * stops at a slash; ** does not.`)
  return [...tips].map(([name, id]) => ({ name, id }))
}
