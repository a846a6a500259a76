import { childrenIn, descendantsOf } from '../repository/history/walk.js'
import { groupBy } from '../support/collections.js'
import type { Described } from './commit-reader.js'
import { pullMergedBy } from './mentions.js'

/** How the searched commits reached their branches: after which others, in which merges, as which pull requests. */
export class Merges {
  private readonly byId: Map<string, Described>
  private readonly byPull: Map<string | undefined, Described[]>
  private readonly children: Map<string, string[]>

  constructor(
    /** Every searched commit, newest first. */
    readonly described: Described[],
  ) {
    this.byId = new Map(described.map((each) => [each.commit.id, each]))
    this.byPull = groupBy(described, ({ subject }) => pullMergedBy(subject))
    this.children = childrenIn(described.map(({ commit }) => commit))
  }

  /** A test for the commits that descend from the given one. */
  after(id: string): (other: string | undefined) => boolean {
    let descendants: Set<string> | undefined
    return (other) =>
      other !== undefined && other !== id && (descendants ??= descendantsOf(id, this.children)).has(other)
  }

  /** The commits whose subject says that they merge or squash `#12`. A copy of a squash says so too. */
  ofPull(number: string): Described[] {
    return this.byPull.get(number) ?? []
  }

  /** The commits, other than merges, that a merge brought, oldest first. Any other commit brings itself. */
  broughtBy(merge: Described): Described[] {
    const [first, ...others] = merge.commit.parents
    if (first === undefined || others.length === 0) return [merge]
    const before = this.ancestorsOf([first], new Set())
    const brought = [...this.ancestorsOf(others, before)].flatMap((id) => this.byId.get(id) ?? [])
    return brought.filter(({ commit }) => commit.parents.length < 2).reverse()
  }

  /** All that others may cite for a commit: its id, those of the merges that brought it, and their pull requests. */
  namesOf(described: Described, merges = this.described): string[] {
    const { id } = described.commit
    const isLater = this.after(id)
    const carriers = merges.filter(
      ({ commit: { id: merge, parents } }) =>
        parents.length > 1 && isLater(merge) && parents[0] !== id && !isLater(parents[0]),
    )
    return [described, ...carriers].flatMap(({ commit, subject }) => [commit.id, pullMergedBy(subject) ?? []].flat())
  }

  private ancestorsOf(tips: string[], excluded: Set<string>): Set<string> {
    const found = new Set(tips.filter((id) => !excluded.has(id)))
    for (const id of found)
      for (const parent of this.byId.get(id)?.commit.parents ?? []) if (!excluded.has(parent)) found.add(parent)
    return found
  }
}
