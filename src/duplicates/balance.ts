import { afterLine, lineBefore } from '../diff/lines.js'
import { type Bytes, equalHead } from '../support/bytes.js'

/** How many more of each thing there are after a change than before it. No count is zero. */
export type Balance<Thing = number> = Map<Thing, number>

/** A shorter line is too common to show that two files are in step again. */
const TELLING_LINE = 16

export function add<Thing>(balance: Balance<Thing>, thing: Thing, count: number): void {
  const sum = (balance.get(thing) ?? 0) + count
  if (sum === 0) balance.delete(thing)
  else balance.set(thing, sum)
}

/** Reads ahead in a file from where it starts to differ from another. */
class Stretch {
  readonly lines: Bytes[] = []
  private readonly places = new Map<Bytes, { count: number; offset: number }>()

  constructor(
    private readonly data: Buffer,
    public offset: number,
  ) {}

  get done(): boolean {
    return this.offset >= this.data.length
  }

  /** Takes a line. If the other has taken it too, both end just before it. */
  meets(other: Stretch): boolean {
    if (this.done) return false
    const end = afterLine(this.data, this.offset)
    const line = this.data.toString('latin1', this.offset, end)
    const place = other.places.get(line)
    if (place) {
      other.lines.length = place.count
      other.offset = place.offset
      return true
    }
    if (line.length >= TELLING_LINE && !this.places.has(line))
      this.places.set(line, { count: this.lines.length, offset: this.offset })
    this.lines.push(line)
    this.offset = end
    return false
  }
}

/**
 * The lines that a file gains and loses. That takes no diff: what both have cancels out however they
 * are aligned, so equal stretches are passed over only for speed.
 */
export function lineBalance(before: Buffer, after: Buffer): Balance<Bytes> {
  const balance: Balance<Bytes> = new Map()
  for (let oldAt = 0, newAt = 0; oldAt < before.length || newAt < after.length;) {
    const equal = lineBefore(before, oldAt + equalHead(before, oldAt, after, newAt) + 1) - oldAt
    const [old, fresh] = [new Stretch(before, oldAt + equal), new Stretch(after, newAt + equal)]
    if (before.subarray(old.offset).equals(after.subarray(fresh.offset))) break
    while (!(old.done && fresh.done) && !old.meets(fresh) && !fresh.meets(old));
    for (const line of old.lines) add(balance, line, -1)
    for (const line of fresh.lines) add(balance, line, 1)
    oldAt = old.offset
    newAt = fresh.offset
  }
  return balance
}
