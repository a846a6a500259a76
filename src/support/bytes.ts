import { isUtf8 } from 'node:buffer'

/**
 * Bytes held in a string, one to a character. Paths and commit messages travel this way: they need
 * not be UTF-8, and `<` orders them as git does. `\s` and `trim()` take 0xA0 for a space, so avoid both.
 */
export type Bytes = string

export const NEWLINE = 0x0a

export function toBuffer(bytes: Bytes): Buffer {
  return Buffer.from(bytes, 'latin1')
}

export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text)
}

export function isValidUtf8(bytes: Bytes): boolean {
  return isAscii(bytes) || isUtf8(toBuffer(bytes))
}

export function encodeUtf8(text: string): Bytes {
  return isAscii(text) ? text : Buffer.from(text, 'utf8').toString('latin1')
}

/** For display only: invalid sequences become U+FFFD. */
export function decodeUtf8(bytes: Bytes): string {
  return isAscii(bytes) ? bytes : toBuffer(bytes).toString('utf8')
}

/** Undefined for a stray `%`, or for bytes that are not UTF-8. */
export function percentDecoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text)
  } catch {
    return undefined
  }
}

/** Drops what git counts as white space: space, tab, CR and LF. */
export function trimEnd(bytes: Bytes): Bytes {
  let end = bytes.length
  while (end > 0 && ' \t\r\n'.includes(bytes.charAt(end - 1))) end--
  return bytes.slice(0, end)
}

/** The lines of a text, without their line feeds. */
export function linesOf(text: string): string[] {
  const lines = text.split('\n')
  if (lines.at(-1) === '') lines.pop()
  return lines
}

export function indentLines(text: string, indent: string): string {
  return linesOf(text)
    .map((line) => `${indent}${line}\n`)
    .join('')
}

export function compareBytes(left: Bytes, right: Bytes): number {
  return left < right ? -1 : Number(left > right)
}

/** How many bytes are equal from these two places on. */
export function equalHead(one: Buffer, start: number, other: Buffer, otherStart: number): number {
  let equal = 0
  let bound = Math.min(one.length - start, other.length - otherStart)
  // Halving keeps the comparing in native code.
  for (let probe = bound; bound - equal > 256; probe = (equal + bound) >>> 1) {
    if (one.compare(other, otherStart + equal, otherStart + probe, start + equal, start + probe)) bound = probe
    else equal = probe
  }
  while (equal < bound && one[start + equal] === other[otherStart + equal]) equal++
  return equal
}

/** How many bytes are equal at the ends. */
export function equalTail(one: Buffer, other: Buffer): number {
  let equal = 0
  let bound = Math.min(one.length, other.length)
  for (let probe = bound; bound - equal > 256; probe = (equal + bound) >>> 1) {
    if (one.compare(other, other.length - probe, other.length - equal, one.length - probe, one.length - equal))
      bound = probe
    else equal = probe
  }
  while (equal < bound && one[one.length - equal - 1] === other[other.length - equal - 1]) equal++
  return equal
}
