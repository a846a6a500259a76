import { NEWLINE } from '../support/bytes.js'

/** Where a file's lines start. It reads no further than it is asked to. */
export class LineIndex {
  private starts = new Int32Array(256)
  private known = 1

  constructor(readonly data: Buffer) {}

  /** The offset of a line; the file's length for any line past its end. */
  start(line: number): number {
    this.readUpTo(line)
    return this.starts[Math.min(line, this.known - 1)] ?? 0
  }

  /** `line`, or the number of lines if the file has fewer. */
  clamp(line: number): number {
    this.readUpTo(line)
    return Math.min(line, this.known - 1)
  }

  private readUpTo(line: number): void {
    const { data } = this
    let { starts, known } = this
    for (let position = starts[known - 1] ?? 0; known <= line && position < data.length;) {
      if (known === starts.length) {
        starts = new Int32Array(known * 4)
        starts.set(this.starts)
        this.starts = starts
      }
      starts[known++] = position = afterLine(data, position)
    }
    this.known = known
  }
}

/** The offset that follows the line at `position`. For lines of source, a loop beats `indexOf`. */
export function afterLine(data: Buffer, position: number): number {
  const { length } = data
  while (position < length && data[position++] !== NEWLINE);
  return position
}

export function countLines(data: Buffer): number {
  let count = 0
  for (let position = 0; position < data.length; position = afterLine(data, position)) count++
  return count
}
