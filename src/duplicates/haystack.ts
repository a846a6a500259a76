import type { Ref } from '../repository/engines/engine.js'
import { sortTopologically } from '../repository/history/ancestry.js'
import type { Commit } from '../repository/objects/commit.js'
import { groupBy } from '../support/collections.js'
import { shortId } from '../support/words.js'

/** A set of the searched tips, one bit for each. */
export type TipSet = bigint

/** The commits that are searched, newest first, and which of the tips contain each of them. */
export class Haystack {
  /** The commits at the tips, but for tips that have nothing to search. */
  readonly newest: Commit[]
  private sets: Map<string, TipSet> | undefined
  private byStart: Map<string, Commit[]> | undefined

  constructor(
    readonly commits: Commit[],
    readonly tips: Ref[],
  ) {
    const ids = new Set(tips.map(({ id }) => id))
    this.newest = commits.filter(({ id }) => ids.has(id))
  }

  tipsWith(id: string): TipSet {
    return (this.sets ??= this.spread()).get(id) ?? 0n
  }

  /** The commit whose id starts with these seven or more digits. */
  named(digits: string): Commit | undefined {
    this.byStart ??= groupBy(this.commits, ({ id }) => shortId(id))
    return this.byStart.get(shortId(digits))?.find(({ id }) => id.startsWith(digits))
  }

  tipsNamed(names: string[]): TipSet {
    return this.tips.reduce((set, { name }, index) => (names.includes(name) ? set | (1n << BigInt(index)) : set), 0n)
  }

  /** In the order of the tips. */
  refsWith(id: string): string[] {
    const set = this.tipsWith(id)
    return this.tips.filter((_, index) => (set >> BigInt(index)) & 1n).map(({ name }) => name)
  }

  private spread(): Map<string, TipSet> {
    if (this.tips.length === 1) return new Map(this.commits.map(({ id }) => [id, 1n]))
    const sets = new Map<string, TipSet>()
    const add = (id: string, set: TipSet): unknown => sets.set(id, (sets.get(id) ?? 0n) | set)
    this.tips.forEach(({ id }, index) => add(id, 1n << BigInt(index)))
    for (const { id, parents } of sortTopologically(this.commits, 'branch'))
      for (const parent of parents) add(parent, sets.get(id) ?? 0n)
    return sets
  }
}
