import { hexEscape } from '../../series/headers.js'
import { type Bytes, isAscii, isValidUtf8, toBuffer } from '../../support/bytes.js'

export const LONGEST_SMTP_LINE = 998
const LONGEST_ENCODED_LINE = 76

export type AskedEncoding = 'quoted-printable' | 'base64'

export interface Encoded {
  encoding: '7bit' | '8bit' | AskedEncoding
  text: Bytes
}

/** Leaves a body as it is wherever SMTP carries it unharmed, since lists and their tools prefer that. */
export function encodeBody(body: Bytes, asked?: AskedEncoding): Encoded {
  if (asked === 'base64')
    return {
      encoding: asked,
      text: toBuffer(body)
        .toString('base64')
        .replace(/.{1,76}/g, '$&\n'),
    }
  const lines = body.split('\n')
  const fragile =
    asked !== undefined ||
    body.includes('\r') ||
    body.includes('\0') ||
    lines.some((line) => line.length > LONGEST_SMTP_LINE)
  if (!fragile && isAscii(body)) return { encoding: '7bit', text: body }
  if (!fragile && isValidUtf8(body)) return { encoding: '8bit', text: body }
  return { encoding: 'quoted-printable', text: lines.map(quoteLine).join('\n') }
}

/** Mail libraries take a CR for part of a line end. In a patch it is content, so it is escaped here. */
function quoteLine(line: Bytes): string {
  const escaped = line.replace(/[^\t -<>-~]|[ \t]$|^F(?=rom )/g, hexEscape)
  const pieces: string[] = []
  let start = 0
  while (escaped.length - start > LONGEST_ENCODED_LINE) {
    let end = start + LONGEST_ENCODED_LINE - 1
    if (escaped[end - 1] === '=') end -= 1
    else if (escaped[end - 2] === '=') end -= 2
    pieces.push(escaped.slice(start, end))
    start = end
  }
  return [...pieces, escaped.slice(start)].join('=\n')
}

/** Gives nothing for a text that is not in this encoding. */
export function decodeBody(text: Bytes, encoding: AskedEncoding): Bytes | undefined {
  if (encoding === 'base64')
    return /[^A-Za-z0-9+/=\n]/.test(text) ? undefined : Buffer.from(text, 'base64').toString('latin1')
  return !isAscii(text) || /=(?![0-9A-F]{2}|\n)/.test(text) ? undefined : unescaped(text.replaceAll('=\n', ''))
}

function unescaped(text: Bytes): Bytes {
  return text.replace(/=([0-9A-F]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
}
