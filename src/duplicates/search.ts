import type { Ref } from '../repository/engines/engine.js'
import type { Repository } from '../repository/repository.js'
import { encodeUtf8 } from '../support/bytes.js'
import { mapConcurrently } from '../support/concurrency.js'
import { compileGlob } from '../support/glob.js'
import { counted } from '../support/words.js'
import type { Duplicate, History } from './scan.js'

export interface SearchLimits {
  branches: number
  pullRequests: number
  commits: number
}

export const DEFAULT_SEARCH_LIMITS: SearchLimits = { branches: 200, pullRequests: 200, commits: 50_000 }

/** What a search found, and how far it can be trusted. */
export interface Search {
  status: 'complete' | 'partial' | 'failed' | 'off'
  duplicates: Duplicate[]
  searched: { branches: number; pullRequests: number; commits: number }
  /** What was not searched, each with the reason. */
  gaps: string[]
}

const NOTHING = { branches: 0, pullRequests: 0, commits: 0 }

export const NO_SEARCH: Search = { status: 'off', duplicates: [], searched: NOTHING, gaps: [] }

export function failedSearch(reason: string): Search {
  return { status: 'failed', duplicates: [], searched: NOTHING, gaps: [reason] }
}

export function finishedSearch(
  duplicates: Duplicate[],
  history: History,
  tips: Omit<Search['searched'], 'commits'>,
  gaps: string[],
): Search {
  const commits = history.commits.length
  const all = history.cut ? [...gaps, `commits older than the newest ${commits} (duplicates-max-commits)`] : gaps
  return { status: all.length > 0 ? 'partial' : 'complete', duplicates, searched: { ...tips, commits }, gaps: all }
}

/** Globs as in a workflow's `branches`: `*` stops at a slash, `**` does not, and the last match decides. */
export function branchMatcher(patterns: string[]): (name: string) => boolean {
  const rules = patterns.map((pattern) => {
    const glob = encodeUtf8(pattern.replace(/^!/, ''))
    return {
      includes: !pattern.startsWith('!'),
      matches: compileGlob(glob, { segmented: true, looseDoubleStar: true }),
    }
  })
  const byDefault = rules.every(({ includes }) => !includes)
  return (name) => rules.findLast(({ matches }) => matches(encodeUtf8(name)))?.includes ?? byDefault
}

/** The branches that were committed to last, up to a limit, and a word on the rest. */
export async function newestBranches(
  repository: Repository,
  branches: Ref[],
  limit: number,
): Promise<{ kept: Ref[]; gaps: string[] }> {
  if (branches.length <= limit) return { kept: branches, gaps: [] }
  const dated = await mapConcurrently(branches, 16, async (ref) => ({
    ref,
    time: (await repository.commit(ref.id)).time,
  }))
  const kept = dated
    .sort((left, right) => right.time - left.time)
    .slice(0, limit)
    .map(({ ref }) => ref)
  return {
    kept,
    gaps: [`${counted(branches.length - limit, 'older branch', 'older branches')} (duplicates-max-branches)`],
  }
}

export function describeSearch({ status, searched, gaps }: Search): string {
  if (status === 'failed') return `The search for duplicates failed, so there may be some: ${gaps.join('; ')}`
  const pulls = searched.pullRequests > 0 ? ` and ${counted(searched.pullRequests, 'open pull request')}` : ''
  const scope = `Searched ${counted(searched.commits, 'commit')} on ${counted(searched.branches, 'branch', 'branches')}${pulls}.`
  return gaps.length > 0 ? `${scope} Not searched: ${gaps.join('; ')}.` : scope
}
