import { bodyOf, type Mail } from '../../series/mail.js'
import { type Bytes, decodeUtf8 } from '../../support/bytes.js'
import { type Mailbox, parseIdentity, parseMailboxes } from './addresses.js'

export interface Field {
  /** In lower case. */
  name: string
  /** The whole field as it was written, folds included. */
  raw: Bytes
}

/** A mail before it is addressed. */
export interface Draft {
  fileName: string
  subject: string
  fields: Field[]
  /** What comes before the text in a multipart mail; otherwise empty. */
  preamble: Bytes
  /** Without an in-body `From:` line. */
  body: Bytes
  author: Mailbox
}

export function draftOf(mail: Mail): Draft {
  return {
    fileName: mail.fileName,
    subject: decodeUtf8(mail.subject),
    fields: fieldsOf(mail.headers.join('\n')),
    preamble: mail.preamble,
    body: Buffer.concat(bodyOf(mail)).toString('latin1'),
    author: parseIdentity(decodeUtf8(mail.author)),
  }
}

export function fieldsOf(headers: Bytes): Field[] {
  return headers
    .split(/\n(?![ \t])/)
    .map((raw) => ({ name: raw.slice(0, Math.max(0, raw.indexOf(':'))).toLowerCase(), raw }))
}

/** The unfolded value of the first field with this name, or nothing. */
export function valueOf(fields: Field[], name: string): Bytes {
  return unfolded(fields.find((field) => field.name === name)?.raw ?? '')
}

export function mailboxesIn(fields: Field[], name: string): Mailbox[] {
  return fields
    .filter((field) => field.name === name)
    .flatMap(({ raw }) => parseMailboxes(decodeUtf8(unfolded(raw))))
    .map((mailbox) => ({ ...mailbox, name: decodeWords(mailbox.name) }))
}

export function isCoverLetter(draft: Draft): boolean {
  return /^(v[\w.-]+-)?0000-cover-letter|^0$/.test(draft.fileName)
}

function unfolded(raw: Bytes): Bytes {
  return raw
    .slice(raw.indexOf(':') + 1)
    .replaceAll('\n', '')
    .replace(/^[ \t]+/, '')
}

/** Undoes RFC 2047 in the one form that git writes. */
export function decodeWords(text: string): string {
  return text.replace(/=\?([\w-]+)\?q\?([^?]*)\?=(?:\s+(?==\?))?/gi, (word, charset: string, encoded: string) => {
    const bytes = encoded
      .replaceAll('_', ' ')
      .replace(/=([0-9A-F]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    try {
      return new TextDecoder(charset).decode(Buffer.from(bytes, 'latin1'))
    } catch {
      return word
    }
  })
}
