const BLOCK = 16
const MULTIPLIER = 0x01000193
const LONGEST_INSERT = 127
const LONGEST_COPY = 0xffff

/** The weight of a block's first byte in its hash. */
const LEADING_WEIGHT = Array.from({ length: BLOCK - 1 }).reduce<number>((weight) => Math.imul(weight, MULTIPLIER), 1)

/**
 * Describes `target` as copies from `source` and inserted bytes, in the delta format of git's packs.
 * Undefined when the two have no block in common.
 */
export function encodeDelta(source: Buffer, target: Buffer): Buffer | undefined {
  const bits = Math.max(8, Math.ceil(Math.log2(source.length / BLOCK + 1)) + 1)
  const slotOf = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> (32 - bits)
  const blocks = new Int32Array(2 ** bits).fill(-1)
  // Backwards, so that of equal blocks the first is kept: it starts the longest copy.
  for (let start = source.length - (source.length % BLOCK) - BLOCK; start >= 0; start -= BLOCK) {
    blocks[slotOf(hashBlock(source, start))] = start
  }

  const output = new DeltaWriter(source.length, target)
  let written = 0
  let hash = hashBlock(target, 0)
  for (let position = 0; position + BLOCK <= target.length;) {
    let from = blocks[slotOf(hash)] ?? -1
    let end = position
    if (from >= 0) while (end < target.length && source[from + end - position] === target[end]) end++
    if (end - position < BLOCK) {
      hash =
        (Math.imul(hash - Math.imul(target[position] ?? 0, LEADING_WEIGHT), MULTIPLIER) +
          (target[position + BLOCK] ?? 0)) |
        0
      position++
      continue
    }
    for (; position > written && from > 0 && source[from - 1] === target[position - 1]; position--) from--
    output.insert(written, position)
    output.copy(from, end - position)
    written = position = end
    hash = hashBlock(target, position)
  }
  if (written === 0) return undefined
  output.insert(written, target.length)
  return output.result()
}

function hashBlock(data: Buffer, start: number): number {
  let hash = 0
  for (let index = start; index < start + BLOCK; index++) hash = (Math.imul(hash, MULTIPLIER) + (data[index] ?? 0)) | 0
  return hash
}

class DeltaWriter {
  private readonly bytes: Buffer
  private length = 0

  constructor(
    sourceSize: number,
    private readonly target: Buffer,
  ) {
    // A copy takes fewer bytes than the block it stands for, so inserts are the worst case.
    this.bytes = Buffer.allocUnsafe(target.length + Math.ceil(target.length / LONGEST_INSERT) + 32)
    for (let size of [sourceSize, target.length]) {
      for (; size >= 0x80; size >>>= 7) this.bytes[this.length++] = size | 0x80
      this.bytes[this.length++] = size
    }
  }

  insert(start: number, end: number): void {
    for (; start < end; start += LONGEST_INSERT) {
      const count = Math.min(LONGEST_INSERT, end - start)
      this.bytes[this.length++] = count
      this.length += this.target.copy(this.bytes, this.length, start, start + count)
    }
  }

  copy(offset: number, size: number): void {
    for (; size > 0; offset += LONGEST_COPY, size -= LONGEST_COPY) {
      const count = Math.min(size, LONGEST_COPY)
      const fields = [offset, offset >>> 8, offset >>> 16, offset >>> 24, count, count >>> 8].map(
        (field) => field & 0xff,
      )
      this.bytes[this.length++] = fields.reduce((flags, field, bit) => (field ? flags | (1 << bit) : flags), 0x80)
      for (const field of fields) if (field) this.bytes[this.length++] = field
    }
  }

  result(): Buffer {
    return this.bytes.subarray(0, this.length)
  }
}
