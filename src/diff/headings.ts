import { type Bytes, trimEnd } from '../support/bytes.js'
import { validUtf8Start } from '../support/width.js'

/** Says whether the line from `start` to `end` opens a section, and if so gives the text to show after `@@`. */
export type HeadingRule = (data: Buffer, start: number, end: number) => Bytes | undefined

const LONGEST_HEADING = 80
const [UNDERSCORE, DOLLAR, COLON] = Buffer.from('_$:')

function startsName(byte: number): boolean {
  return ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a) || byte === UNDERSCORE
}

/** With no driver, any line that starts like an identifier. */
export const plainHeading: HeadingRule = (data, start, end) => {
  const first = data[start] ?? 0
  return startsName(first) || first === DOLLAR
    ? data.toString('latin1', start, Math.min(end, start + LONGEST_HEADING))
    : undefined
}

/**
 * For `diff=cpp`: an unindented name, perhaps after `::`, that is not a label. Git and Linux use this
 * driver on nearly every file, so it is not left to a git process as the others are.
 */
export const cppHeading: HeadingRule = (data, start, end) => {
  const first = data[start] ?? 0
  if (!startsName(first) && first !== COLON) return undefined
  const line = data.toString('latin1', start, end)
  const afterLabel = /^\w+:[\t-\r ]*/.exec(line)?.[0].length
  if (afterLabel !== undefined && ['', '//', '/*'].includes(line.slice(afterLabel, afterLabel + 2))) return undefined
  return first !== COLON || /^::[\t-\r ]*[A-Za-z_]/.test(line) ? line : undefined
}

/** A heading as it follows `@@`: cut to length, and before any byte that is not UTF-8. */
export function headingSuffix(heading: Bytes | undefined): Bytes {
  const text = trimEnd(heading?.slice(0, LONGEST_HEADING) ?? '')
  return text === '' ? '' : ` ${validUtf8Start(text)}`
}
