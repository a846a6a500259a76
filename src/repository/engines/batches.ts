import { at } from '../../support/collections.js'
import type { Content, Edit } from './engine.js'

export interface FilePair {
  before: Content
  after: Content
}

const FULL = { pairs: 96, bytes: 3 * 2 ** 20 }

/**
 * Gathers pairs of files to be diffed together, since asking for each would cost more than its diff.
 * A batch leaves when it is full, or when no other is under way.
 */
export class Batches {
  private waiting: (FilePair & { answer: (edits: Promise<Edit[]>) => void })[] = []
  private bytes = 0
  private underWay = 0

  constructor(private readonly diff: (pairs: FilePair[]) => Promise<Edit[][]>) {}

  edits(before: Content, after: Content): Promise<Edit[]> {
    return new Promise((answer) => {
      if (this.waiting.push({ before, after, answer }) === 1) this.sendWhenIdle()
      this.bytes += before.data.length + after.data.length
      if (this.waiting.length >= FULL.pairs || this.bytes >= FULL.bytes) this.send()
    })
  }

  private sendWhenIdle(): void {
    setImmediate(() => {
      if (this.underWay === 0 && this.waiting.length > 0) this.send()
    })
  }

  private send(): void {
    const batch = this.waiting
    ;[this.waiting, this.bytes] = [[], 0]
    this.underWay++
    const all = this.diff(batch).finally(() => {
      this.underWay--
      this.sendWhenIdle()
    })
    batch.forEach(({ answer }, index) => answer(all.then((edits) => at(edits, index))))
  }
}
