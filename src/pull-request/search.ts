import { findDuplicates, type History, historyToSearch } from '../duplicates/scan.js'
import {
  branchMatcher,
  failedSearch,
  finishedSearch,
  newestBranches,
  NO_SEARCH,
  type Search,
  type SearchLimits,
} from '../duplicates/search.js'
import type { Api } from '../github/client.js'
import { listOpenPulls, type PullPayload } from '../github/pull-requests.js'
import type { Ref } from '../repository/engines/engine.js'
import type { Mirror } from '../repository/remote/mirror.js'
import { FetchFailure } from '../repository/remote/remote.js'
import { IncompleteHistory } from '../repository/repository.js'
import { boundaryOf } from '../repository/history/walk.js'
import { messageOf } from '../support/errors.js'
import type { TopicCommits } from './commits.js'
import { isFromFork, type Topic } from './topic.js'

export interface SearchSettings {
  branches: string[]
  inPullRequests: boolean
  limits: SearchLimits
}

/** Searches the remote's branches and pull requests. It never throws: a failure is part of the result. */
export async function searchRemote(
  api: Api,
  topic: Topic,
  { mirror, source, selection }: TopicCommits,
  settings: SearchSettings | undefined,
): Promise<Search> {
  if (!settings || selection.patches.length === 0) return NO_SEARCH
  try {
    const repository = `${api.repository.owner}/${api.repository.repo}`
    const gaps: string[] = []
    const [open] = await Promise.all([openPulls(api, settings, gaps), mirror.branches()])
    const isOwn = (pull: PullPayload): boolean =>
      topic.pull
        ? pull.number === topic.pull.number
        : pull.number === topic.own.pull || (!isFromFork(pull, repository) && pull.head.ref === topic.own.branch)
    const ownBranches = open.filter((pull) => isOwn(pull) && !isFromFork(pull, repository)).map(({ head }) => head.ref)
    const branches = await branchesToSearch(mirror, topic, settings, [topic.own.branch, ...ownBranches], gaps)
    let pulls = open.filter((pull) => !isOwn(pull)).map(({ number, head }) => ({ name: `#${number}`, id: head.sha }))

    const fetchHistory = (tips: Ref[]): Promise<History> =>
      remoteHistory(mirror, topic.head, tips, settings.limits.commits)
    const history = await fetchHistory([...branches, ...pulls]).catch((error: unknown) => {
      if (!(error instanceof FetchFailure) || error.timedOut || pulls.length === 0) throw error
      gaps.push('open pull requests, which could not be fetched')
      pulls = []
      return fetchHistory(branches)
    })
    const wanted = {
      patches: selection.patches,
      head: selection.range.include[0] ?? topic.head,
      fence: selection.fence.exclude,
    }
    const duplicates = await findDuplicates(source.differ, wanted, history.commits, [...branches, ...pulls])
    return finishedSearch(duplicates, history, { branches: branches.length, pullRequests: pulls.length }, gaps)
  } catch (error) {
    return failedSearch(messageOf(error))
  }
}

/** Whatever the number of commits, this takes at most two fetches: the commits, and then their trees. */
async function remoteHistory(mirror: Mirror, head: string, tips: Ref[], limit: number): Promise<History> {
  const { repository } = mirror
  try {
    return await historyToSearch(repository, head, tips, limit)
  } catch (error) {
    if (!(error instanceof IncompleteHistory)) throw error
  }
  const isBeyond = await mirror.fetchCommitsBeyond(
    head,
    tips.map(({ id }) => id),
  )
  const history = await historyToSearch(repository, isBeyond ?? head, tips, limit)
  await mirror.fetchSnapshots([...boundaryOf(history.commits), ...history.commits.map(({ tree }) => tree)])
  return history
}

async function openPulls(api: Api, { inPullRequests, limits }: SearchSettings, gaps: string[]): Promise<PullPayload[]> {
  if (!inPullRequests) return []
  try {
    const { pulls, more } = await listOpenPulls(api, limits.pullRequests)
    if (more)
      gaps.push(`open pull requests beyond the ${limits.pullRequests} updated last (duplicates-max-pull-requests)`)
    return pulls
  } catch (error) {
    gaps.push(`open pull requests, which could not be listed (${messageOf(error)})`)
    return []
  }
}

/** The target comes first and is always searched. */
async function branchesToSearch(
  mirror: Mirror,
  topic: Topic,
  settings: SearchSettings,
  own: (string | undefined)[],
  gaps: string[],
): Promise<Ref[]> {
  const matches = branchMatcher(settings.branches)
  const ownQueue = new RegExp(`^gh-readonly-queue/.*/pr-${topic.own.pull ?? 'none'}-`)
  const all = (await mirror.branches()).map(({ name, id }) => ({ name: name.slice('refs/heads/'.length), id }))
  const foreign = all.filter(({ name }) => !own.includes(name) && !ownQueue.test(name))
  const others = foreign.filter(({ name }) => name !== topic.target && matches(name))
  if (others.length > settings.limits.branches)
    await mirror.fetchCommits(
      others.map(({ id }) => id),
      1,
    )
  const newest = await newestBranches(mirror.repository, others, settings.limits.branches)
  gaps.push(...newest.gaps)
  return [...foreign.filter(({ name }) => name === topic.target), ...newest.kept]
}
