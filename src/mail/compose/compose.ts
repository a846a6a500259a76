import { type Mailing, messageIdOf, ownMessageId } from '../../record/mailing.js'
import { isUtf8Name } from '../../series/charset.js'
import { SUBJECT_PLACEHOLDER } from '../../series/cover-letter.js'
import { bareMessageId } from '../../series/envelope.js'
import {
  addressHeader,
  dateHeader,
  encodedSubject,
  plainTextHeaders,
  replyHeaders,
  UTF8_HEADERS,
} from '../../series/headers.js'
import { type Bytes, encodeUtf8, isAscii, toBuffer } from '../../support/bytes.js'
import { Failure } from '../../support/errors.js'
import { oneLine } from '../../support/words.js'
import { isDeliverable, isSameMailbox, isValidAddress, type Mailbox } from '../syntax/addresses.js'
import { type Draft, isCoverLetter } from './draft.js'
import { ancestorsOf, charsetIn, type Field, mailboxesIn, unfolded, valueOf } from '../syntax/headers.js'
import type { Recipients } from './recipients.js'
import { encodeBody, LONGEST_SMTP_LINE } from '../syntax/transfer-encoding.js'

export interface Addressing {
  sender: Mailbox
  recipients: Recipients
  /** The mail that the series answers. */
  inReplyTo: string | undefined
  /** Those of `recipients.cc` whom no header shows. */
  hidden?: Mailbox[]
}

export interface Outgoing {
  fileName: string
  messageId: string
  subject: string
  /** The mail as it goes over the wire, with CRLF. */
  content: Buffer
}

/** These are written anew. Any other header of a draft is kept. */
const REPLACED = [
  'from',
  'to',
  'cc',
  'bcc',
  'date',
  'subject',
  'message-id',
  'in-reply-to',
  'references',
  'x-original-from',
]
const MIME = ['mime-version', 'content-type', 'content-transfer-encoding']

/** Makes every mail of a series, or fails before there is any to send. */
export function composeMails(drafts: Draft[], addressing: Addressing, mailing: Mailing): Outgoing[] {
  if (addressing.recipients.to.length === 0) throw new Failure("There is nobody to send to. Give an address in 'to'.")
  const thread = threadOf(drafts[0]?.fields ?? [], addressing.inReplyTo)
  const copies = addressing.recipients.cc.filter((mailbox) => !addressing.hidden?.includes(mailbox))
  return drafts.map((draft, index) => {
    const { subject } = draft
    if (subject.includes(SUBJECT_PLACEHOLDER)) {
      throw new Failure(`${draft.fileName} still says ${SUBJECT_PLACEHOLDER}. Write the cover letter, then send again.`)
    }
    const isCover = isCoverLetter(draft)
    const messageId = ownMessageId(mailing, index)
    const { mimeHeaders, body } = bodyOf(draft, isCover ? '' : creditLine(draft, addressing.sender))
    const headers = [
      `Message-ID: <${messageId}>`,
      ...replyHeaders(index === 0 ? thread : [...thread, messageIdOf(mailing)]),
      ...originHeaders(draft, addressing.sender),
      dateHeader({ seconds: mailing.date + index, zone: 0 }),
      subjectField(draft),
      ...listField('To', addressing.recipients.to),
      ...listField('Cc', copies),
      ...draft.fields.filter(({ name }) => !REPLACED.includes(name) && !MIME.includes(name)).flatMap(keptField),
      ...mimeHeaders,
    ].join('\n')
    if (headers.split('\n').some((line) => line.length > LONGEST_SMTP_LINE || /[\0\r]/.test(line))) {
      throw new Failure(
        `${draft.fileName} has a header that mail cannot carry: it is too long or holds a control character. Shorten it.`,
      )
    }
    return {
      fileName: draft.fileName,
      messageId,
      subject,
      content: toBuffer(`${headers}\n\n${body}`.replaceAll('\n', '\r\n')),
    }
  })
}

/** `inReplyTo` takes the place of a draft's own parent, and of the references that lead to that. */
function threadOf(fields: Field[], inReplyTo: string | undefined): string[] {
  const own = ancestorsOf(fields)
  if (!inReplyTo) return own
  const parent = bareMessageId(inReplyTo)
  if (own.includes(parent)) return own.slice(0, own.indexOf(parent) + 1)
  return valueOf(fields, 'in-reply-to') === '' ? [...own, parent] : [parent]
}

function mailboxField(lead: string, { name, address }: Mailbox): Bytes {
  if (name === '') return `${lead}<${address}>`
  return addressHeader(lead, { name: encodeUtf8(oneLine(name)), email: address }, UTF8_HEADERS)
}

function listField(name: string, mailboxes: Mailbox[]): Bytes[] {
  return mailboxes.length === 0
    ? []
    : [mailboxes.map((mailbox, index) => mailboxField(index === 0 ? `${name}: ` : '    ', mailbox)).join(',\n')]
}

/** The sender may not use the author's address, so the credit goes in the name and in two more headers. */
function originHeaders({ fields, author }: Draft, sender: Mailbox): Bytes[] {
  if (isSameMailbox(author, sender)) return [mailboxField('From: ', { ...sender, name: author.name })]
  const via = `${author.name || author.address} via ${sender.name || 'patchpost'}`
  return [
    mailboxField('From: ', { name: via, address: sender.address }),
    ...(isDeliverable(author) && valueOf(fields, 'reply-to') === '' ? [mailboxField('Reply-To: ', author)] : []),
    ...(isValidAddress(author.address) ? [mailboxField('X-Original-From: ', author)] : []),
  ]
}

function creditLine({ author, body }: Draft, sender: Mailbox): Bytes {
  const needless = author.address === sender.address && !/^(From|Subject|Date):/i.test(body)
  return needless ? '' : encodeUtf8(`From: ${author.name} <${author.address}>\n\n`)
}

/** A header may hold only ASCII, and people type more. */
function keptField(field: Field): Bytes[] {
  if (isAscii(field.raw)) return [field.raw]
  const name = field.raw.slice(0, field.name.length)
  return /(^|-)(to|cc|sender|from)$/.test(field.name)
    ? listField(name, mailboxesIn([field], field.name))
    : [encodedSubject(`${name}: `, unfolded(field.raw), 'UTF-8')]
}

function subjectField({ fields, subject }: Draft): Bytes {
  const raw = fields.find(({ name }) => name === 'subject')?.raw ?? 'Subject: '
  const isPlain = !/[^\n\t -~]/.test(raw) && raw.split('\n').every((line) => line.length <= LONGEST_SMTP_LINE)
  return isPlain ? raw : encodedSubject('Subject: ', encodeUtf8(subject), 'UTF-8')
}

/** The transfer encoding is chosen last, when the credit is in the body too. */
function bodyOf(
  { fileName, fields, preamble, body, encoding: asked }: Draft,
  credit: Bytes,
): { mimeHeaders: Bytes[]; body: Bytes } {
  const { encoding, text } = encodeBody(preamble + credit + body, preamble === '' ? asked : undefined)
  if (preamble === '') {
    const charset = charsetIn(fields)
    if (!isUtf8Name(charset) && !isAscii(credit)) {
      throw new Failure(
        `${fileName} is in ${charset}, and its author's name cannot be added in that. Write it with --encoding=UTF-8.`,
      )
    }
    return { mimeHeaders: plainTextHeaders(charset, encoding), body: text }
  }
  if (encoding === 'quoted-printable') {
    throw new Failure(
      `${fileName} has bytes that a MIME part would not carry intact. Write it without --attach or --inline.`,
    )
  }
  return { mimeHeaders: fields.filter(({ name }) => MIME.includes(name)).map(({ raw }) => raw), body: text }
}
