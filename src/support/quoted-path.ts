import type { Bytes } from './bytes.js'

const LETTERS = 'abtnvfr"\\'
const ESCAPED = '\x07\b\t\n\v\f\r"\\'

/** A path as git prints it: in C-style quotes if it holds a control, a quote or (by choice) a high byte. */
export function quotePath(path: Bytes, highBytes: boolean): Bytes {
  const unusual = highBytes ? /[^ -~]|["\\]/g : /[^ -~\x80-\xff]|["\\]/g
  const escaped = path.replace(unusual, (byte) => {
    return `\\${LETTERS[ESCAPED.indexOf(byte)] ?? byte.charCodeAt(0).toString(8).padStart(3, '0')}`
  })
  return escaped === path ? path : `"${escaped}"`
}

/** Undoes the escapes of what stood between the quotes. */
export function unescapePath(escaped: Bytes): Bytes {
  return escaped.replace(/\\([0-3][0-7]{2}|.)/g, (_, code: string) =>
    code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPED[LETTERS.indexOf(code)] ?? code),
  )
}
