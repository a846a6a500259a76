import type { Bytes } from './bytes.js'
import { remember, unique } from './collections.js'

/** The length of the pieces of plain text that patterns are filed under. */
const PIECE = 8
/** Trying this many patterns costs less than looking a path up. */
const FEW = 16

/**
 * Narrows many patterns down to those that may match a path, in their order. Each is filed under the
 * rarest piece of its plain text, which every path that it matches must hold.
 */
export function indexByPattern<Item>(items: Item[], patternOf: (item: Item) => Bytes): (path: Bytes) => Item[] {
  if (items.length <= FEW) return () => items
  const entries = items.map((item, rank) => ({ item, rank, pieces: piecesOf(patternOf(item)) }))
  const uses = new Map<Bytes, number>()
  for (const piece of entries.flatMap(({ pieces }) => pieces)) uses.set(piece, (uses.get(piece) ?? 0) + 1)
  const filed = new Map<Bytes, typeof entries>()
  for (const entry of entries) {
    const [rarest = ''] = entry.pieces.sort((left, right) => (uses.get(left) ?? 0) - (uses.get(right) ?? 0))
    remember(filed, rarest, () => []).push(entry)
  }
  const lengths = unique([...filed.keys()].map(({ length }) => length))
  return (path) => {
    const folded = path.toLowerCase()
    const found = new Set<typeof entries | undefined>()
    for (const length of lengths) {
      for (let start = 0; start + length <= folded.length; start++)
        found.add(filed.get(folded.slice(start, start + length)))
    }
    return [...found]
      .flatMap((group) => group ?? [])
      .sort((left, right) => left.rank - right.rank)
      .map(({ item }) => item)
  }
}

/** Case is folded, so that the index also serves patterns that ignore it. A slash beside `**` need not be in the path. */
function piecesOf(pattern: Bytes): Bytes[] {
  const runs = pattern.toLowerCase().split(/\[.*\]|\*\*+\/|[*?[\\]/s)
  const windows = (run: Bytes): Bytes[] =>
    Array.from({ length: Math.max(1, run.length - PIECE + 1) }, (_, start) => run.slice(start, start + PIECE))
  return unique(runs.filter(Boolean).flatMap(windows))
}
