import { createHash } from 'node:crypto'
import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { type Entry, named } from './entry.js'
import { placeOf } from './place.js'
import { type ReadDraft, readDraft, subjectIn } from './read-draft.js'
import { rewrittenAmong } from './rewritten.js'
import { type AsWritten, isMail, type MailFile, readSavedMail, savedText, splitMail } from './saved-mail.js'
import { wholeSeries } from './whole-series.js'
import { MBOX_FILE } from '../../output/series-files.js'
import { type Manifest, readManifest, SERIES_FILE } from '../../output/manifest.js'
import { type Bytes, decodeUtf8 } from '../../support/bytes.js'
import { Failure, type Warn } from '../../support/errors.js'
import { readIfPresent } from '../../support/text-file.js'

/** What editors, `patch` and file managers leave beside a file. */
const BACKUP = /^[.#~]|~$|\.(bak|backup|old|orig|rej|save|sw[a-p]|tmp)(\.?\d+)?$/i
const PATCH_NAME = /\.(patch|diff)$/i
const NEXT_MAIL = /^From \S+ \w{3} \w{3} /m
/** An author's line in a shortlog, and the titles under it. */
const SHORTLOG = / \(\d+\):\n(?: {2}.*\n)+/g

/**
 * The mails of the one series in a directory, as they have been edited. `start` is the number of its first patch, and
 * `cwd` is where its repository may be.
 */
export async function readDrafts(
  directory: string,
  start: number | undefined,
  cwd: string,
  warn: Warn,
): Promise<ReadDraft[]> {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory())
    throw new Failure(`${directory} is not a directory. Give the one that holds the series.`)
  const manifest = readManifest(directory)
  if (manifest?.isEdited)
    warn(`${SERIES_FILE} has been changed. The authors and the list of files are taken from it: check them.`)
  const originals = manifest ? originalsIn(directory, manifest, warn) : new Map<string, AsWritten>()
  const files = mailFilesIn(directory, manifest?.mails ?? [], originals, warn)
  if (files.length === 0 && !manifest?.mails.length)
    throw new Failure(
      `There are no patches in ${directory}. Write them with 'patchpost preview' or 'patchpost format'.`,
    )

  for (const file of await rewrittenAmong(files, cwd)) file.isRewritten = true
  const drafts: ReadDraft[] = []
  for (const file of wholeSeries(files, manifest, start, warn)) drafts.push(await readDraft(file, warn))
  return drafts
}

function mailFilesIn(directory: string, listed: string[], originals: Map<string, AsWritten>, warn: Warn): Entry[] {
  const names = new Set(readdirSync(directory).sort())
  const files: Entry[] = []
  const strays: string[] = []
  for (const name of names) {
    const path = join(directory, name)
    const isListed = listed.includes(name)
    if (!statSync(path, { throwIfNoEntry: false })?.isFile() || name === MBOX_FILE) continue
    if (BACKUP.test(name) && !isListed) continue
    const isNumbered = placeOf(name, '').number !== undefined
    if (!isNumbered && !PATCH_NAME.test(name) && !beginsLikeOurs(path)) continue
    const content = readFileSync(path)
    const mail = readSavedMail(content)
    const isCopy = extname(name) !== '' && names.has(basename(name, extname(name)))
    const isMailbox = name.endsWith('.mbox') && (!isNumbered || NEXT_MAIL.test(mail.rest))
    const isEmptied = content.length === 0 && isNumbered && PATCH_NAME.test(name)
    if (!isMail(mail) && (isListed || isEmptied))
      throw new Failure(
        `${name} is not a mail as 'patchpost format' writes it. Write the series again, or move the file away.`,
      )
    if (!isMail(mail) || (!isListed && (isMailbox || isCopy))) strays.push(name)
    else {
      const original =
        originals.get(name) ??
        [...originals.values()].find(({ commit }) => commit === mail.commit && /[^0]/.test(commit ?? ''))
      const isSameCommit = mail.commit === undefined || mail.commit === original?.commit
      files.push(entryOf({ ...mail, name, original: isSameCommit ? original : undefined }))
    }
  }
  if (strays.length > 0) warn(`Not sent, being no single mail or a copy of one: ${named(strays)}.`)
  return files
}

function entryOf(file: MailFile): Entry {
  const subject = subjectIn(file.fields)
  const place = placeOf(file.name, subject)
  // With --start-number 0, a patch has that number.
  const isCover = place.number === 0 && (file.name.includes('0000-cover-letter') || !/^diff --git /m.test(file.rest))
  const blocks = isCover ? (decodeUtf8(file.rest).match(SHORTLOG) ?? []) : []
  const shortlog = blocks.flatMap((block) => block.match(/(?<=^ {2})\S.*/gm) ?? [])
  const original = isCover ? undefined : file.original
  const isAsWritten = original !== undefined && subject === subjectIn(original.fields)
  return { ...file, ...place, subject, original, isCover, shortlog, isAsWritten }
}

/** The directory may be a whole work tree, so only the start of its other files is read. */
function beginsLikeOurs(path: string): boolean {
  const start = Buffer.alloc(512)
  try {
    const file = openSync(path, 'r')
    const length = readSync(file, start)
    closeSync(file)
    return readSavedMail(start.subarray(0, length)).commit !== undefined
  } catch {
    return false
  }
}

/** series.mbox has the patches as they were written, which tells an edit from an editor's damage. */
function originalsIn(directory: string, { patches, sha256 }: Manifest, warn: Warn): Map<string, AsWritten> {
  const asWritten = (name: string): Bytes | undefined => {
    const content = readIfPresent(join(directory, name))
    const text = content && savedText(content).text
    return text && (!sha256 || sha256[name] === createHash('sha256').update(text, 'latin1').digest('hex'))
      ? text
      : undefined
  }
  const mails = asWritten(MBOX_FILE)?.split(/\n(?=From [0-9a-f]{40,} Mon Sep 17 00:00:00 2001\n)/)
  if (!mails && existsSync(join(directory, MBOX_FILE)))
    warn(`${MBOX_FILE} has been changed, and is not what is sent. Make edits in the numbered files.`)
  return new Map(
    patches.flatMap(({ file, author }, index) => {
      const text = mails?.length === patches.length ? mails[index] : sha256 && asWritten(file)
      return text ? [[file, { ...splitMail(text), author }] as const] : []
    }),
  )
}
