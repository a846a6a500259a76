import { closeSync, openSync, readSync } from 'node:fs'
import { remember } from '../support/collections.js'

const FANOUT_START = 8
const NAMES_START = FANOUT_START + 256 * 4
const NAMES_PER_PAGE = 512

/** The sorted object ids of one pack (index format 2), read a page at a time. */
export class PackIndex {
  readonly count: number
  private readonly file: number
  private readonly head: Buffer
  private readonly pages = new Map<number, Buffer>()

  constructor(
    path: string,
    private readonly idBytes: number,
  ) {
    this.file = openSync(path, 'r')
    this.head = this.read(0, NAMES_START)
    this.count = this.head.toString('hex', 0, 8) === 'ff744f6300000002' ? this.countBelow(256) : 0
  }

  /** Where `id` stands, or would stand. */
  position(id: Buffer): number {
    if (this.count === 0) return 0
    let low = this.countBelow(id.readUInt8(0))
    let high = this.countBelow(id.readUInt8(0) + 1)
    while (low < high) {
      const middle = (low + high) >>> 1
      if (this.compare(middle, id) < 0) low = middle + 1
      else high = middle
    }
    return low
  }

  holdsAt(position: number, id: Buffer): boolean {
    return position < this.count && this.compare(position, id) === 0
  }

  idAt(position: number): string | undefined {
    if (position < 0 || position >= this.count) return undefined
    const start = (position % NAMES_PER_PAGE) * this.idBytes
    return this.pageOf(position).toString('hex', start, start + this.idBytes)
  }

  close(): void {
    closeSync(this.file)
  }

  private compare(position: number, id: Buffer): number {
    const page = this.pageOf(position)
    const start = (position % NAMES_PER_PAGE) * this.idBytes
    for (let index = 0; index < this.idBytes; index++) {
      const difference = (page[start + index] ?? 0) - (id[index] ?? 0)
      if (difference !== 0) return difference
    }
    return 0
  }

  private pageOf(position: number): Buffer {
    const page = Math.floor(position / NAMES_PER_PAGE)
    const length = NAMES_PER_PAGE * this.idBytes
    return remember(this.pages, page, () => this.read(NAMES_START + page * length, length))
  }

  private countBelow(firstByte: number): number {
    return firstByte === 0 ? 0 : this.head.readUInt32BE(FANOUT_START + 4 * (firstByte - 1))
  }

  private read(position: number, length: number): Buffer {
    const bytes = Buffer.alloc(length)
    readSync(this.file, bytes, 0, length, position)
    return bytes
  }
}
