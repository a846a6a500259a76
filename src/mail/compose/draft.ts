import { MBOX_LINE } from '../../series/mail.js'
import { type Bytes, decodeUtf8 } from '../../support/bytes.js'
import { Failure } from '../../support/errors.js'
import { type Mailbox, parseIdentity, parseMailboxes } from './addresses.js'

export interface Field {
  /** In lower case. */
  name: string
  /** The whole field as it was written, folds included. */
  raw: Bytes
}

/** A file of a series, taken apart for sending. */
export interface Draft {
  fileName: string
  fields: Field[]
  /** What comes before the text in a multipart mail; otherwise empty. */
  preamble: Bytes
  /** Without an in-body `From:` line. */
  body: Bytes
  author: Mailbox
}

/** `author` is the commit's, where known. It tells an in-body `From:` of ours from a message that starts like one. */
export function parseDraft(fileName: string, content: Buffer, author?: string): Draft {
  const text = content.toString('latin1')
  const end = text.indexOf('\n\n')
  if (!MBOX_LINE.test(text) || end < 0)
    throw new Failure(`${fileName} is not a mail as 'patchpost format' writes it. Write the series again.`)
  const fields = text
    .slice(text.indexOf('\n') + 1, end)
    .split(/\n(?![ \t])/)
    .map((raw) => ({ name: raw.slice(0, Math.max(0, raw.indexOf(':'))).toLowerCase(), raw }))
  const broken = fields.find(({ name }) => !/^[!-~]+$/.test(name))
  const [sender] = mailboxesIn(fields, 'from')
  if (broken || !sender) throw new Failure(`${fileName} has a damaged header or no From. Write the series again.`)

  const rest = text.slice(end + 2)
  const preamble = valueOf(fields, 'content-type').startsWith('multipart/')
    ? (/^[^]*?\n\n\n?/.exec(rest)?.[0] ?? '')
    : ''
  const body = rest.slice(preamble.length)
  const [line = '', credited] = /^From: ([^\n]*>)\n\n/.exec(body) ?? []
  const isCredit = credited !== undefined && (author ?? decodeUtf8(credited)) === decodeUtf8(credited)
  const known = author ?? (isCredit ? decodeUtf8(credited) : undefined)
  return {
    fileName,
    fields,
    preamble,
    body: isCredit ? body.slice(line.length) : body,
    author: known === undefined ? sender : parseIdentity(known),
  }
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

export function subjectOfDraft({ fields }: Draft): string {
  return decodeWords(decodeUtf8(valueOf(fields, 'subject')))
}

function unfolded(raw: Bytes): Bytes {
  return raw
    .slice(raw.indexOf(':') + 1)
    .replaceAll('\n', '')
    .replace(/^[ \t]+/, '')
}

/** Undoes RFC 2047 in the one form that git writes. */
function decodeWords(text: string): string {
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
