import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parseIdentity } from '../mail/compose/addresses.js'
import { decodeWords, type Draft, fieldsOf, mailboxesIn, valueOf } from '../mail/compose/draft.js'
import { readManifest } from '../report/series-json.js'
import { MBOX_LINE } from '../series/mail.js'
import { decodeUtf8 } from '../support/bytes.js'
import { unique } from '../support/collections.js'
import { Failure } from '../support/errors.js'
import { readIfPresent } from '../support/text-file.js'

/** The mails of a directory: those that `series.json` lists, or else the numbered files. */
export function readDrafts(directory: string): Draft[] {
  const read = (file: string): Buffer => {
    const content = readIfPresent(join(directory, file))
    if (!content) throw new Failure(`${file} is missing from ${directory}. Write the series again.`)
    return content
  }
  const manifest = readManifest(directory)
  const drafts = manifest
    ? [...(manifest.coverLetter ? [{ file: manifest.coverLetter, author: undefined }] : []), ...manifest.patches].map(
        ({ file, author }) => parseDraft(file, read(file), author),
      )
    : mailFilesIn(directory).map((file) => parseDraft(file, read(file)))
  if (drafts.length === 0)
    throw new Failure(
      `There are no patches in ${directory}. Write them with 'patchpost preview' or 'patchpost format'.`,
    )
  return drafts
}

/** The files that `format` wrote, which must be one whole series. */
function mailFilesIn(directory: string): string[] {
  const isMail = (file: string): boolean =>
    MBOX_LINE.test(readIfPresent(join(directory, file))?.toString('latin1', 0, 120) ?? '')
  const numbered = readdirSync(directory).flatMap((file) => {
    const [, version = '', number] = /^(v[\w.-]+?-)?(\d{4,}(?=-)|\d+$)/.exec(file) ?? []
    return number !== undefined && !file.endsWith('~') && isMail(file)
      ? [{ file, version, number: Number(number) }]
      : []
  })
  const sorted = numbered.sort((left, right) => left.number - right.number)
  const numbers = sorted.map(({ number }) => number).filter((number) => number > 0)
  const isWhole = numbers.every((number, index) => number === (numbers[0] ?? 0) + index)
  if (!isWhole || unique(sorted.map(({ version }) => version)).length > 1) {
    throw new Failure(
      `${directory} holds more than one series, or one with a gap. Write the series to an empty directory.`,
    )
  }
  return sorted.map(({ file }) => file)
}

/** `author` is the commit's, where known. It tells an in-body `From:` of ours from a message that starts like one. */
function parseDraft(fileName: string, content: Buffer, author?: string): Draft {
  const text = content.toString('latin1')
  const end = text.indexOf('\n\n')
  if (!MBOX_LINE.test(text) || end < 0)
    throw new Failure(`${fileName} is not a mail as 'patchpost format' writes it. Write the series again.`)
  const fields = fieldsOf(text.slice(text.indexOf('\n') + 1, end))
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
    subject: decodeWords(decodeUtf8(valueOf(fields, 'subject'))),
    fields,
    preamble,
    body: isCredit ? body.slice(line.length) : body,
    author: known === undefined ? sender : parseIdentity(known),
  }
}
