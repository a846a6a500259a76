import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { type Draft, parseDraft } from '../mail/compose/draft.js'
import { readManifest } from '../report/series-json.js'
import { MBOX_LINE } from '../series/mail.js'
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
