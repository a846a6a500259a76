import { NEWLINE } from '../support/bytes.js'
import { FULL_SCORE } from './options.js'

/** How many of a file's bytes fall in each bucket, the buckets in rising order. */
export interface Profile {
  size: number
  buckets: Int32Array
  bytes: Int32Array
}

// A similarity figure is printed in the patch, so the pieces and their buckets must be git's,
// down to the collisions.
const BUCKETS = 107_927
const LONGEST_PIECE = 64
const RETURN = 0x0d

const tally = new Int32Array(BUCKETS)

/** Cuts a file into lines, or 64 bytes of a longer one, and counts bytes by the hash of their piece. */
export function profileOf(data: Buffer, binary: boolean, countsUnfinishedLine: boolean): Profile {
  const used: number[] = []
  for (let position = 0; position < data.length;) {
    // A 64-bit state in two halves, rotated by seven bits for each byte.
    let low = 0
    let high = 0
    let length = 0
    let byte = 0
    while (position < data.length && length < LONGEST_PIECE && byte !== NEWLINE) {
      byte = data[position++] ?? 0
      if (byte === RETURN && !binary && data[position] === NEWLINE) continue
      const carried = low >>> 25
      low = (((low << 7) | (high >>> 25)) + byte) | 0
      high = (high << 7) | carried
      length++
    }
    if (length < LONGEST_PIECE && byte !== NEWLINE && !countsUnfinishedLine) break
    const bucket = ((low + Math.imul(high, 97)) >>> 0) % BUCKETS
    if (tally[bucket] === 0) used.push(bucket)
    tally[bucket] = (tally[bucket] ?? 0) + length
  }
  const buckets = Int32Array.from(used).sort()
  const bytes = buckets.map((bucket) => tally[bucket] ?? 0)
  for (const bucket of used) tally[bucket] = 0
  return { size: data.length, buckets, bytes }
}

function sharedBytes(one: Profile, other: Profile): number {
  let shared = 0
  for (let left = 0, right = 0; left < one.buckets.length && right < other.buckets.length;) {
    const difference = (one.buckets[left] ?? 0) - (other.buckets[right] ?? 0)
    if (difference === 0) shared += Math.min(one.bytes[left] ?? 0, other.bytes[right] ?? 0)
    if (difference <= 0) left++
    if (difference >= 0) right++
  }
  return shared
}

/** The bytes that the old file has lost, and those that the new one has gained. */
export function changedBytes(old: Profile, fresh: Profile): { kept: number; removed: number; added: number } {
  const kept = sharedBytes(old, fresh)
  return { kept, removed: old.size - kept, added: fresh.bytes.reduce((sum, bytes) => sum + bytes, 0) - kept }
}

/** The share of the larger file that both hold; 0 where the sizes alone rule out `minimum`. */
export function similarity(one: Profile, other: Profile, minimum: number): number {
  const larger = Math.max(one.size, other.size)
  if (other.size === 0 || Math.min(one.size, other.size) * FULL_SCORE < larger * minimum) return 0
  return Math.floor((sharedBytes(one, other) * FULL_SCORE) / larger)
}
