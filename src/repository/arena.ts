/**
 * A cache of byte strings in two fixed blocks of memory, filled in turn. A buffer for each would cost
 * more in page faults and collections than reading the object does. What it gives out is only lent:
 * it stays intact through one more `reserve` or `get`, and no longer.
 */
export class Arena {
  private young: Generation
  private old: Generation
  private used = 0

  constructor(private readonly half: number) {
    this.young = { memory: Buffer.allocUnsafe(half), entries: new Map() }
    this.old = { memory: Buffer.allocUnsafe(half), entries: new Map() }
  }

  get(key: number): Buffer | undefined {
    const young = this.young.entries.get(key)
    if (young) return young
    const old = this.old.entries.get(key)
    if (!old) return undefined
    const copy = this.reserve(old.length)
    copy.set(old)
    return this.keep(key, copy)
  }

  reserve(length: number): Buffer {
    if (length > this.half) return Buffer.allocUnsafe(length)
    if (this.used + length > this.half) {
      ;[this.young, this.old] = [this.old, this.young]
      this.young.entries.clear()
      this.used = 0
    }
    return this.young.memory.subarray(this.used, (this.used += length))
  }

  /** Files what was reserved last, once it is filled. */
  keep(key: number, bytes: Buffer): Buffer {
    if (bytes.buffer === this.young.memory.buffer) this.young.entries.set(key, bytes)
    return bytes
  }
}

interface Generation {
  memory: Buffer
  entries: Map<number, Buffer>
}
