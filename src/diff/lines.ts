import { NEWLINE } from '../support/bytes.js'

/** Moves forwards through the lines of a file. */
export class LineCursor {
  line = 0
  private offset = 0
  private readonly words: DataView

  constructor(private readonly data: Buffer) {
    this.words = new DataView(data.buffer, data.byteOffset, data.length)
  }

  /** Goes to a line, or to the end of a file that has fewer, and gives the offset. */
  seek(target: number): number {
    const { data, words } = this
    let { line, offset } = this
    // Four bytes at a time while far from both. A byte of `others` has its high bit set unless it was a line feed.
    for (const end = data.length - 4; offset < end && line + 4 < target; offset += 4) {
      const word = words.getInt32(offset, true) ^ 0x0a0a0a0a
      const others = ((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word
      line += Math.imul((~others >>> 7) & 0x01010101, 0x01010101) >>> 24
    }
    for (; line < target && offset < data.length; line++) offset = afterLine(data, offset)
    this.line = line
    return (this.offset = offset)
  }
}

/** The offset that follows the line at `position`. For lines of source, a loop beats `indexOf`. */
export function afterLine(data: Buffer, position: number): number {
  const { length } = data
  while (position < length && data[position++] !== NEWLINE);
  return position
}

/** The offset of the line that holds the byte before `position`. */
export function lineBefore(data: Buffer, position: number): number {
  for (position--; position > 0 && data[position - 1] !== NEWLINE; position--);
  return Math.max(0, position)
}

export function countLines(data: Buffer): number {
  const cursor = new LineCursor(data)
  cursor.seek(data.length)
  return cursor.line
}
