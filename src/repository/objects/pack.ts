import { closeSync, openSync, readSync } from 'node:fs'
import { Arena } from './arena.js'
import { chooseInflate, type Input } from './inflater.js'
import type { PackIndex } from './pack-index.js'

const OFFSET_DELTA = 6
const NAMED_DELTA = 7
const BLOCK = 16 * 1024
/** Blocks overlap by this much, so that an entry's header is always within one. */
const LONGEST_HEADER = 64
const LONGEST_CHAIN = 10_000

/** What all the packs of a repository share. A key is a pack's first key plus a place in it. */
export class PackMemory {
  readonly blocks = new Arena(2 ** 20)
  readonly objects = new Arena(8 * 2 ** 20)
  readonly inflate = chooseInflate()
}

/**
 * Reads the objects of one pack (gitformat-pack). A read through nodegit crosses two threads, which costs
 * several times what the read itself does.
 */
export class Pack implements Input {
  private file: number | undefined

  constructor(
    private readonly path: string,
    private readonly index: PackIndex,
    private readonly memory: PackMemory,
    private readonly firstKey: number,
  ) {}

  /** The bytes are lent until the next read. Throws if the pack is damaged or gone. */
  read(offset: number): Buffer {
    const { objects } = this.memory
    const deltas: [offset: number, delta: Buffer][] = []
    let object: Buffer | undefined
    while (!(object = objects.get(this.firstKey + offset))) {
      const { size, base, start } = this.headerAt(offset)
      if (base === undefined) {
        object = objects.keep(this.firstKey + offset, this.inflate(start, objects.reserve(size)))
        break
      }
      if (deltas.push([offset, this.inflate(start, Buffer.allocUnsafe(size))]) > LONGEST_CHAIN)
        throw new RangeError('The deltas form a loop')
      offset = base
    }
    for (const [place, delta] of deltas.reverse())
      object = objects.keep(this.firstKey + place, applyDelta(object, delta, objects))
    return object
  }

  lend(offset: number): Buffer {
    return this.blockOf(offset).subarray(offset % BLOCK)
  }

  copy(offset: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length)
    return bytes.subarray(0, readSync((this.file ??= openSync(this.path, 'r')), bytes, 0, length, offset))
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file)
  }

  /** `base` is where the object lies that a delta applies to, and `start` where the deflated bytes do. */
  private headerAt(offset: number): { size: number; base: number | undefined; start: number } {
    const head = this.blockOf(offset)
    let position = offset % BLOCK
    let byte = head[position++] ?? 0
    const type = (byte >> 4) & 7
    let size = byte & 15
    for (let weight = 16; byte & 0x80; weight *= 128) size += ((byte = head[position++] ?? 0) & 0x7f) * weight
    let base: number | undefined
    if (type === OFFSET_DELTA) {
      let distance = -1
      do distance = (distance + 1) * 128 + ((byte = head[position++] ?? 0) & 0x7f)
      while (byte & 0x80)
      base = offset - distance
    } else if (type === NAMED_DELTA) {
      base = this.index.offsetOf(head.subarray(position, (position += this.index.idBytes)))
      if (base === undefined) throw new RangeError('The base of a delta is in another pack')
    }
    return { size, base, start: offset - (offset % BLOCK) + position }
  }

  private inflate(offset: number, output: Buffer): Buffer {
    this.memory.inflate(output, this, offset)
    return output
  }

  private blockOf(offset: number): Buffer {
    const { blocks } = this.memory
    const start = offset - (offset % BLOCK)
    let block = blocks.get(this.firstKey + start)
    if (!block) {
      block = blocks.reserve(BLOCK + LONGEST_HEADER)
      const length = readSync((this.file ??= openSync(this.path, 'r')), block, 0, block.length, start)
      block = blocks.keep(this.firstKey + start, block.subarray(0, length))
    }
    if (offset - start >= block.length) throw new RangeError('The pack ends too soon')
    return block
  }
}

function applyDelta(base: Buffer, delta: Buffer, arena: Arena): Buffer {
  let position = 0
  const readSize = (): number => {
    let size = 0
    for (let weight = 1, byte = 0x80; byte & 0x80; weight *= 128)
      size += ((byte = delta[position++] ?? 0) & 0x7f) * weight
    return size
  }
  const baseSize = readSize()
  const result = arena.reserve(readSize())
  const copy = arena.copier(base, result)
  let written = 0
  while (position < delta.length) {
    const command = delta[position++] ?? 0
    if (command < 0x80) {
      for (const end = position + command; position < end;) result[written++] = delta[position++] ?? 0
      continue
    }
    // Each of the low bits says whether a byte follows: four for the start, three for the length.
    let start = 0
    let length = 0
    for (let bit = 0; bit < 4; bit++) if (command & (1 << bit)) start += (delta[position++] ?? 0) * 256 ** bit
    for (let bit = 0; bit < 3; bit++) if (command & (16 << bit)) length |= (delta[position++] ?? 0) << (8 * bit)
    length ||= 0x10000
    if (start + length > base.length || written + length > result.length)
      throw new RangeError('A delta reaches too far')
    copy(written, start, length)
    written += length
  }
  if (baseSize !== base.length || written !== result.length) throw new RangeError('A delta does not fit its base')
  return result
}
