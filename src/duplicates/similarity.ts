import { looksBinary } from '../diff/binary.js'
import { type Bytes, toBuffer } from '../support/bytes.js'
import { groupBy } from '../support/collections.js'
import { add, type Balance, lineBalance } from './balance.js'
import { withoutVersions } from './routine.js'

/** What a change does, wherever it does it. White space does not count. */
export interface Effect {
  lines: Balance
  /**
   * Pairs of neighbouring words or signs. What a line has before and after an edit cancels out, so the
   * same edit of another line has the same phrases.
   */
  phrases: Balance
  /** The lines in which only a version changes. They are in neither of the above. */
  bumps: Balance
}

/** Of two balances: how many things both gain or both lose, and how many each has. */
export interface Overlap {
  shared: number
  ours: number
  theirs: number
}

/** A larger file is data, and its change counts as one thing, as that of a binary file does. */
const LONGEST_TEXT = 4 * 2 ** 20
const TOKEN = /[\w\x80-\xff]+|[^\w\x80-\xff \t\r\n]+/g

/** `id` stands for content that is not text. */
export function effectOn(before: Buffer, after: Buffer, id: string): Effect {
  const opaque = (things: Balance): Effect => ({ lines: things, phrases: things, bumps: new Map() })
  if ([before, after].some((data) => looksBinary(data) || data.length > LONGEST_TEXT)) return opaque(new Map([[id, 1]]))
  const changed = lineBalance(before, after)
  const effect: Effect = { lines: new Map(), phrases: new Map(), bumps: takeBumps(changed) }
  for (const [line, count] of changed) {
    const tokens = line.match(TOKEN) ?? []
    if (/[\w\x80-\xff]/.test(line)) add(effect.lines, tokens.join(''), count)
    tokens.forEach((token, index) => add(effect.phrases, `${tokens[index - 1] ?? ''} ${token}`, count))
  }
  if (effect.phrases.size + effect.bumps.size > 0) return effect
  // Lines that only moved, or were only indented, show beside their neighbours.
  return opaque(lineBalance(withNeighbours(before), withNeighbours(after)))
}

function withNeighbours(data: Buffer): Buffer {
  const lines = data.toString('latin1').split('\n')
  return toBuffer(lines.map((line, index) => `${lines[index - 1] ?? ''} ${line}\n`).join(''))
}

function takeBumps(lines: Balance): Balance {
  const bumps: Balance = new Map()
  for (const [shape, group] of groupBy(lines, ([line]) => withoutVersions(line))) {
    if (shape === undefined || !group.some(([, count]) => count < 0) || !group.some(([, count]) => count > 0)) continue
    for (const [line, count] of group) {
      lines.delete(line)
      bumps.set(line, count)
    }
  }
  return bumps
}

export function sumOf(balances: Balance[]): Balance {
  const [only] = balances
  if (only && balances.length === 1) return only
  const sum: Balance = new Map()
  for (const balance of balances) for (const [thing, count] of balance) add(sum, thing, count)
  return sum
}

export function gainsOf(balance: Balance): Balance {
  return new Map([...balance].filter(([, count]) => count > 0))
}

export function sharedBy(ours: Balance, theirs: Balance): Bytes[] {
  const [fewer, more] = ours.size < theirs.size ? [ours, theirs] : [theirs, ours]
  const shared: Bytes[] = []
  for (const [thing, count] of fewer) if (count * (more.get(thing) ?? 0) > 0) shared.push(thing)
  return shared
}

export function overlapOf(ours: Balance, theirs: Balance): Overlap {
  return { shared: sharedBy(ours, theirs).length, ours: ours.size, theirs: theirs.size }
}

/** The shared part of both together, from 0 to 1 (Dice's coefficient). */
export function likeness({ shared, ours, theirs }: Overlap): number {
  return shared && (2 * shared) / (ours + theirs)
}

/** The shared part of the smaller. */
export function containment({ shared, ours, theirs }: Overlap): number {
  return shared && shared / Math.min(ours, theirs)
}
