import { unique } from '../support/collections.js'
import { Turns } from '../support/concurrency.js'

/** Fetches, in one batch, trees or blobs that the repository lacks. */
export type Supplier = (ids: string[]) => Promise<void>

/** Fetches for many callers one batch at a time, each batch for all who are waiting. */
export class Supplies {
  private readonly turns = new Turns()
  private readonly awaited = new Set<string>()

  constructor(
    private readonly isAbsent: (id: string) => boolean,
    private readonly afterFetch: () => void,
  ) {}

  /** Has an object come with the next batch, so that it needs no request of its own. */
  expect(id: string): void {
    this.awaited.add(id)
  }

  async fetch(ids: string[], supplier: Supplier): Promise<void> {
    const lacking = unique(ids).filter(this.isAbsent)
    if (lacking.length === 0) return
    for (const id of lacking) this.awaited.add(id)
    await this.turns.take(async () => {
      // The fetch before may have brought them.
      const own = lacking.filter(this.isAbsent)
      if (own.length === 0) return
      const all = unique([...own, ...this.awaited]).filter(this.isAbsent)
      this.awaited.clear()
      // An id that the server lacks fails only the caller who wants it.
      await supplier(all).catch((error: unknown) => {
        if (all.length === own.length) throw error
        return supplier(own)
      })
      this.afterFetch()
    })
  }
}
