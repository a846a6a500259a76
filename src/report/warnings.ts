import type { Selection } from '../series/selection.js'
import type { Warn } from '../support/errors.js'
import { counted } from '../support/words.js'

/** Passes each warning on once, and keeps it for the report. */
export class Warnings {
  private readonly seen = new Set<string>()

  constructor(private readonly show: Warn) {}

  readonly add: Warn = (message) => {
    if (!this.seen.has(message)) this.show(message)
    this.seen.add(message)
  }

  get all(): string[] {
    return [...this.seen]
  }

  noteMerges({ skipped, patches }: Selection): void {
    const merges = skipped.filter(({ reason }) => reason === 'merge').length
    if (merges === 0 || patches.length === 0) return
    this.add(
      `The range has ${counted(merges, 'merge')}, which no patch can carry, so the series may not apply. Rebase it to be sure.`,
    )
  }
}
