import type { Arena } from './arena.js'
import { Malformed } from './damage.js'
import { type GitObject, requireReadableSize } from './git-object.js'

const SHORTEST = 4
/** A result above this size is given memory only once the instructions are seen to add up to it. */
const TRUSTED_SIZE = 2 ** 24

/** Builds an object from another and a pack's instructions to copy and to insert (gitformat-pack). */
export function applyDelta(base: Buffer, delta: Buffer, arena: Arena<GitObject>): Buffer {
  let position = 0
  const readSize = (): number => {
    let size = 0
    for (let weight = 1, byte = 0x80; byte & 0x80; weight *= 128)
      size += ((byte = delta[position++] ?? 0) & 0x7f) * weight
    return size
  }
  if (delta.length < SHORTEST || readSize() !== base.length) throw new Malformed('a delta does not fit its base')
  const size = readSize()
  if (!(size <= TRUSTED_SIZE)) follow(delta, position, base, size)
  const result = arena.reserve(requireReadableSize(size))
  follow(delta, position, base, size, result)
  return result
}

/** Without `result`, it only checks the instructions. */
function follow(delta: Buffer, position: number, base: Buffer, size: number, result?: Buffer): void {
  let written = 0
  while (position < delta.length) {
    const command = delta[position++] ?? 0
    if (command === 0) throw new Malformed('a delta has an unknown instruction')
    if (command < 0x80) {
      if (result) for (let index = 0; index < command; index++) result[written + index] = delta[position + index] ?? 0
      position += command
      written += command
      continue
    }
    // Each of the low bits says whether a byte follows: four for the start, three for the length.
    let start = 0
    let length = 0
    for (let bit = 0; bit < 4; bit++) if (command & (1 << bit)) start |= (delta[position++] ?? 0) << (8 * bit)
    for (let bit = 0; bit < 3; bit++) if (command & (16 << bit)) length |= (delta[position++] ?? 0) << (8 * bit)
    length ||= 0x10000
    if (start < 0 || start + length > base.length || written + length > size)
      throw new Malformed('a delta reaches too far')
    if (result) base.copy(result, written, start, start + length)
    written += length
  }
  if (position !== delta.length || written !== size) throw new Malformed('a delta is not of its stated size')
}
