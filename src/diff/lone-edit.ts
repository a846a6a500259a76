import type { Edit } from '../repository/engines/engine.js'
import { equalHead, equalTail, linesOf, NEWLINE } from '../support/bytes.js'
import { afterLine, countLines, lineBefore } from './lines.js'

const LONGEST = 8192

/**
 * The edit between two files where there can be only one reading of it: between their common start and end
 * they share no line, and neither side could slide up or down. Myers' diff sets the common start and end
 * aside first, so it would find the same. That spares the engine about a third of real files.
 */
export function loneEdit(before: Buffer, after: Buffer): Edit | undefined {
  const start = lineBefore(before, equalHead(before, 0, after, 0) + 1)
  let tail = equalTail(before.subarray(start), after.subarray(start))
  const startsLine = (data: Buffer): boolean => data.length - tail === start || data[data.length - tail - 1] === NEWLINE
  if (!startsLine(before) || !startsLine(after)) tail = before.length - afterLine(before, before.length - tail)
  if (before.length + after.length - 2 * (start + tail) > LONGEST) return undefined

  const [removed = [], added = []] = [before, after].map((data) =>
    linesOf(data.toString('latin1', start, data.length - tail)),
  )
  const above = before.toString('latin1', lineBefore(before, start), Math.max(0, start - 1))
  const [below] = linesOf(before.toString('latin1', before.length - tail, afterLine(before, before.length - tail)))
  const slides = (lines: string[]): boolean => lines.length > 0 && (lines.at(-1) === above || lines[0] === below)
  const gone = new Set(removed)
  if (slides(removed) || slides(added) || added.some((line) => gone.has(line))) return undefined
  const line = countLines(before.subarray(0, start))
  return { oldStart: line, oldCount: removed.length, newStart: line, newCount: added.length }
}
