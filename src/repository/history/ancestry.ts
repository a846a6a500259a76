import { CommitQueue } from './commit-queue.js'
import type { Commit } from '../objects/commit.js'
import type { Repository } from '../repository.js'
import { boundaryOf, childrenIn, walk } from './walk.js'

/** The best common ancestors of a commit and any of the others, newest first. */
export async function mergeBases(repository: Repository, one: string, others: string[]): Promise<string[]> {
  if (others.includes(one)) return [one]
  const onlyOurs = await walk(repository, { include: [one], exclude: others })
  if (onlyOurs.length === 0) return [one]
  const common = boundaryOf(onlyOurs)
  const best: Commit[] = []
  for (const id of common) {
    const rest = common.filter((other) => other !== id)
    if (rest.length === 0 || !(await isContained(repository, id, rest))) best.push(await repository.commit(id))
  }
  return best.sort((left, right) => right.time - left.time).map(({ id }) => id)
}

async function isContained(repository: Repository, id: string, tips: string[]): Promise<boolean> {
  return (await walk(repository, { include: [id], exclude: tips })).length === 0
}

/** Children before parents: branch by branch as `--topo-order` does, or newest first as `--date-order`. */
export function sortTopologically(commits: Commit[], ties: 'branch' | 'date'): Commit[] {
  const byId = new Map(commits.map((commit) => [commit.id, commit]))
  const waitingFor = new Map([...childrenIn(commits)].map(([id, children]) => [id, children.length]))
  const tips = commits.filter(({ id }) => !waitingFor.has(id))
  const stack: Commit[] = []
  const ready =
    ties === 'date' ? new CommitQueue() : { put: (commit: Commit) => stack.push(commit), take: () => stack.pop() }
  for (const tip of ties === 'date' ? tips : tips.reverse()) ready.put(tip)
  const sorted: Commit[] = []
  for (let commit; (commit = ready.take());) {
    sorted.push(commit)
    for (const id of commit.parents) {
      const parent = byId.get(id)
      waitingFor.set(id, (waitingFor.get(id) ?? 0) - 1)
      if (parent && waitingFor.get(id) === 0) ready.put(parent)
    }
  }
  return sorted
}
