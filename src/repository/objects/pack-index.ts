import { closeSync, openSync, readSync } from 'node:fs'

const FANOUT_START = 8
const NAMES_START = FANOUT_START + 256 * 4
const PER_PAGE = 1024
/** Marks an offset that is a place in the table of those beyond 2 GB. */
const LARGE = 2 ** 31

/** The sorted object ids of one pack and where they lie (index format 2), read a page at a time. */
export class PackIndex {
  readonly count: number
  private readonly file: number
  /** For each first byte, how many ids start with a lower one. */
  private readonly below: number[]
  private readonly namePages: (Buffer | undefined)[] = []
  private readonly offsetPages: (Buffer | undefined)[] = []

  constructor(
    path: string,
    readonly idBytes: number,
  ) {
    this.file = openSync(path, 'r')
    const head = this.read(0, NAMES_START)
    const isKnown = head.toString('hex', 0, 8) === 'ff744f6300000002'
    this.below = Array.from({ length: 257 }, (_, byte) =>
      byte > 0 && isKnown ? head.readUInt32BE(FANOUT_START + 4 * (byte - 1)) : 0,
    )
    this.count = this.below[256] ?? 0
  }

  /** Where `id` stands, or would stand. */
  position(id: Buffer): number {
    const first = id[0] ?? 0
    let low = this.below[first] ?? 0
    let high = this.below[first + 1] ?? 0
    // Ids are spread evenly, so the next bytes tell the place to within a few. The step from there keeps doubling.
    let middle = low + Math.floor(((high - low) * id.readUInt16BE(1)) / 2 ** 16)
    for (let step = 8; low < high; step *= 2) {
      const isBelow = this.compare(middle, id) < 0
      if (isBelow) low = middle + 1
      else high = middle
      const half = (low + high) >>> 1
      middle = isBelow ? Math.min(half, low + step) : Math.max(half, high - step)
    }
    return low
  }

  offsetOf(id: Buffer): number | undefined {
    const position = this.position(id)
    if (position >= this.count || this.compare(position, id) !== 0) return undefined
    const table = NAMES_START + this.count * (this.idBytes + 4)
    const offset = this.pageOf(this.offsetPages, table, 4, position).readUInt32BE((position % PER_PAGE) * 4)
    return offset < LARGE
      ? offset
      : Number(this.read(table + this.count * 4 + (offset - LARGE) * 8, 8).readBigUInt64BE())
  }

  idAt(position: number): string | undefined {
    if (position < 0 || position >= this.count) return undefined
    const start = (position % PER_PAGE) * this.idBytes
    return this.pageOf(this.namePages, NAMES_START, this.idBytes, position).toString('hex', start, start + this.idBytes)
  }

  close(): void {
    closeSync(this.file)
  }

  private compare(position: number, id: Buffer): number {
    const page = this.pageOf(this.namePages, NAMES_START, this.idBytes, position)
    const start = (position % PER_PAGE) * this.idBytes
    for (let index = 0; index < this.idBytes; index++) {
      const difference = (page[start + index] ?? 0) - (id[index] ?? 0)
      if (difference !== 0) return difference
    }
    return 0
  }

  private pageOf(pages: (Buffer | undefined)[], table: number, width: number, position: number): Buffer {
    const page = Math.floor(position / PER_PAGE)
    return (pages[page] ??= this.read(table + page * PER_PAGE * width, PER_PAGE * width))
  }

  private read(position: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafeSlow(length)
    return bytes.fill(0, readSync(this.file, bytes, 0, length, position))
  }
}
