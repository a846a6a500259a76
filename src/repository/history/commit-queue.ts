import { at } from '../../support/collections.js'
import type { Commit } from '../objects/commit.js'

/** Gives the newest commit first, and of equally old ones the first that was put in. */
export class CommitQueue {
  /** Oldest first. Walks keep few commits waiting, so inserting in place beats a heap. */
  readonly waiting: Commit[] = []

  put(commit: Commit): void {
    let low = 0
    for (let high = this.waiting.length; low < high;) {
      const middle = (low + high) >>> 1
      if (at(this.waiting, middle).time < commit.time) low = middle + 1
      else high = middle
    }
    this.waiting.splice(low, 0, commit)
  }

  take(): Commit | undefined {
    return this.waiting.pop()
  }
}
