import { findDuplicates, type History, historyToSearch } from '../duplicates/scan.js'
import {
  branchMatcher,
  failedSearch,
  finishedSearch,
  newestBranches,
  NO_SEARCH,
  type Search,
} from '../duplicates/search.js'
import type { Api } from '../github/client.js'
import { listOpenPulls, type PullPayload } from '../github/pull-requests.js'
import type { Ref } from '../repository/engines/engine.js'
import type { Mirror } from '../repository/remote/mirror.js'
import { FetchFailure } from '../repository/remote/remote.js'
import { IncompleteHistory } from '../repository/repository.js'
import { boundaryOf } from '../repository/history/walk.js'
import type { Selection } from '../series/selection.js'
import type { Source } from '../series/source.js'
import { messageOf } from '../support/errors.js'
import { isFromFork, type Subject } from '../action/event.js'
import type { Settings } from '../action/inputs.js'
import type { Runner } from '../action/runner.js'

type SearchSettings = NonNullable<Settings['duplicates']>

interface Scope {
  api: Api
  runner: Runner
  mirror: Mirror
  subject: Subject
}

/** Searches the remote's branches and pull requests. It never throws: a failure is part of the result. */
export async function searchRemote(
  scope: Scope,
  source: Source,
  selection: Selection,
  settings: Settings['duplicates'],
): Promise<Search> {
  if (!settings || selection.patches.length === 0) return NO_SEARCH
  try {
    const { mirror, subject } = scope
    const gaps: string[] = []
    const [open] = await Promise.all([openPulls(scope.api, settings, gaps), mirror.branches()])
    const isOwn = (pull: PullPayload): boolean =>
      subject.pull
        ? pull.number === subject.pull.number
        : pull.number === subject.own.pull || (!isFromFork(pull, scope.runner) && pull.head.ref === subject.own.branch)
    const ownBranches = open
      .filter((pull) => isOwn(pull) && !isFromFork(pull, scope.runner))
      .map(({ head }) => head.ref)
    const branches = await branchesToSearch(scope, settings, [subject.own.branch, ...ownBranches], gaps)
    let pulls = open.filter((pull) => !isOwn(pull)).map(({ number, head }) => ({ name: `#${number}`, id: head.sha }))

    const fetchHistory = (tips: Ref[]): Promise<History> => remoteHistory(scope, tips, settings.limits.commits)
    const history = await fetchHistory([...branches, ...pulls]).catch((error: unknown) => {
      if (!(error instanceof FetchFailure) || error.timedOut || pulls.length === 0) throw error
      gaps.push('open pull requests, which could not be fetched')
      pulls = []
      return fetchHistory(branches)
    })
    const wanted = {
      patches: selection.patches,
      head: selection.range.include[0] ?? subject.head,
      fence: selection.fence.exclude,
    }
    const duplicates = await findDuplicates(source.differ, wanted, history.commits, [...branches, ...pulls])
    return finishedSearch(duplicates, history, { branches: branches.length, pullRequests: pulls.length }, gaps)
  } catch (error) {
    return failedSearch(messageOf(error))
  }
}

/** Whatever the number of commits, this takes at most two fetches: the commits, and then their trees. */
async function remoteHistory({ mirror, subject }: Scope, tips: Ref[], limit: number): Promise<History> {
  const { repository } = mirror
  try {
    return await historyToSearch(repository, subject.head, tips, limit)
  } catch (error) {
    if (!(error instanceof IncompleteHistory)) throw error
  }
  const isBeyond = await mirror.fetchCommitsBeyond(
    subject.head,
    tips.map(({ id }) => id),
  )
  const history = await historyToSearch(repository, isBeyond ?? subject.head, tips, limit)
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
  { mirror, subject }: Scope,
  settings: SearchSettings,
  own: (string | undefined)[],
  gaps: string[],
): Promise<Ref[]> {
  const matches = branchMatcher(settings.branches)
  const ownQueue = new RegExp(`^gh-readonly-queue/.*/pr-${subject.own.pull ?? 'none'}-`)
  const all = (await mirror.branches()).map(({ name, id }) => ({ name: name.slice('refs/heads/'.length), id }))
  const foreign = all.filter(({ name }) => !own.includes(name) && !ownQueue.test(name))
  const others = foreign.filter(({ name }) => name !== subject.target && matches(name))
  if (others.length > settings.limits.branches)
    await mirror.fetchCommits(
      others.map(({ id }) => id),
      1,
    )
  const newest = await newestBranches(mirror.repository, others, settings.limits.branches)
  gaps.push(...newest.gaps)
  return [...foreign.filter(({ name }) => name === subject.target), ...newest.kept]
}
