import type { Identity, Moment } from '../repository/objects/commit.js'
import { type Bytes, encodeUtf8, isAscii } from '../support/bytes.js'
import { utf8Characters } from '../support/width.js'
import { isUtf8Name } from './charset.js'
import { wrapWords } from './wrap.js'

export interface HeaderStyle {
  /** Use RFC 2047 for what is not ASCII. */
  encode: boolean
  charset: string
}

export const UTF8_HEADERS: HeaderStyle = { encode: true, charset: 'UTF-8' }

const PLAIN_WIDTH = 78
const ENCODED_WIDTH = 76
const PLAIN_IN_SUBJECT = /^(?![=?_])[!-~]$/
const PLAIN_IN_NAME = /^[A-Za-z0-9!*+/-]$/

/** Escape counts as well: it is how ISO 2022 encodings leave ASCII. */
export function needs8Bit(text: Bytes): boolean {
  return !isAscii(text) || text.includes('\x1b')
}

function needsEncoding(text: Bytes, style: HeaderStyle): boolean {
  return style.encode && (needs8Bit(text) || text.includes('\n') || text.includes('=?'))
}

/** RFC 2047 encoded words that start at `column`. No character is split between two. */
function encodedWords(text: Bytes, column: number, charset: string, plain: RegExp): string {
  const opening = `=?${charset}?q?`
  const words = [opening]
  let room = ENCODED_WIDTH - column - opening.length - '?='.length
  for (const character of isUtf8Name(charset) ? utf8Characters(text) : text) {
    const encoded = plain.test(character) ? character : Array.from(character, hexEscape).join('')
    if (encoded.length > room) {
      words.push(`?=\n ${opening}`)
      room = ENCODED_WIDTH - ' ?='.length - opening.length
    }
    words.push(encoded)
    room -= encoded.length
  }
  return `${words.join('')}?=`
}

export function hexEscape(byte: Bytes): string {
  return `=${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
}

function folded(text: Bytes, column: number): Bytes {
  return wrapWords(text, { start: column, continues: true, indent: 1, width: PLAIN_WIDTH })
}

export function encodedSubject(lead: Bytes, title: Bytes, charset: string): Bytes {
  return lead + encodedWords(title, lead.length, charset, PLAIN_IN_SUBJECT)
}

/** `tag` is what stands before the title, such as `[PATCH 1/2] `. */
export function subjectHeader(tag: string, title: Bytes, style: HeaderStyle): Bytes {
  const lead = `Subject: ${encodeUtf8(tag)}`
  return needsEncoding(title, style) ? encodedSubject(lead, title, style.charset) : lead + folded(title, lead.length)
}

/** `lead` is what is on the line already, such as `From: `. */
export function addressHeader(lead: string, { name, email }: Identity, style: HeaderStyle): Bytes {
  const encoded = needsEncoding(name, style)
  const quoted = /[()<>[\]:;@,."\\]/.test(name) ? `"${name.replace(/["\\]/g, '\\$&')}"` : name
  const start =
    lead + (encoded ? encodedWords(name, lead.length, style.charset, PLAIN_IN_NAME) : folded(quoted, lead.length))
  const address = ` <${email}>`
  const lastLine = start.length - start.lastIndexOf('\n') - 1
  return start + (lastLine + address.length > (encoded ? ENCODED_WIDTH : PLAIN_WIDTH) ? '\n' : '') + address
}

export function dateHeader({ seconds, zone }: Moment): string {
  const minutes = Math.trunc(zone / 100) * 60 + (zone % 100)
  const local = new Date((seconds + minutes * 60) * 1000)
  if (Number.isNaN(local.getTime())) return dateHeader({ seconds: 0, zone: 0 })
  const offset = `${zone < 0 ? '-' : '+'}${String(Math.abs(zone)).padStart(4, '0')}`
  return `Date: ${local.toUTCString().replace(', 0', ', ').replace('GMT', offset)}`
}

export function listHeader(name: string, values: Bytes[]): Bytes[] {
  return values.length === 0 ? [] : [`${name}: ${values.join(',\n    ')}`]
}

/** `ids` are the mails that this one answers, the oldest first, without angle brackets. */
export function replyHeaders(ids: string[]): string[] {
  const parent = ids.at(-1)
  return parent === undefined
    ? []
    : [`In-Reply-To: <${parent}>`, `References: ${ids.map((id) => `<${id}>`).join('\n\t')}`]
}

export function plainTextHeaders(charset: string, transferEncoding: string): string[] {
  return [
    'MIME-Version: 1.0',
    `Content-Type: text/plain; charset=${charset}`,
    `Content-Transfer-Encoding: ${transferEncoding}`,
  ]
}
