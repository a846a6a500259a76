/**
 * A cache of byte strings in the two halves of one block of memory, filled in turn. A buffer for each would cost
 * more in page faults and collections than reading the object does. What it gives out is only lent:
 * it stays intact through one more `reserve` or `get`, and no longer.
 */
export class Arena<Entry extends { bytes: Buffer }> {
  private readonly memory: Buffer
  private young: Generation<Entry>
  private old: Generation<Entry>
  private used = 0

  constructor(private readonly half: number) {
    this.memory = Buffer.allocUnsafeSlow(2 * half)
    this.young = { start: 0, entries: new Map() }
    this.old = { start: half, entries: new Map() }
  }

  get(key: number): Entry | undefined {
    const young = this.young.entries.get(key)
    if (young) return young
    const old = this.old.entries.get(key)
    if (!old) return undefined
    return this.keep(key, { ...old, bytes: this.store(old.bytes) })
  }

  /** A copy in the arena, or the bytes themselves if they are too many for it. */
  store(bytes: Buffer): Buffer {
    if (bytes.length > this.half) return bytes
    const copy = this.reserve(bytes.length)
    copy.set(bytes)
    return copy
  }

  reserve(length: number): Buffer {
    if (length > this.half) return Buffer.allocUnsafe(length)
    if (this.used + length > this.half) {
      ;[this.young, this.old] = [this.old, this.young]
      this.young.entries.clear()
      this.used = 0
    }
    const { start } = this.young
    return this.memory.subarray(start + this.used, start + (this.used += length))
  }

  /** Puts what was reserved last under a key, once it is filled. */
  keep(key: number, entry: Entry): Entry {
    if (entry.bytes.buffer === this.memory.buffer) this.young.entries.set(key, entry)
    return entry
  }
}

interface Generation<Entry> {
  start: number
  entries: Map<number, Entry>
}
