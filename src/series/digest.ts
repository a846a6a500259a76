import type { FileDiff } from '../diff/differ.js'
import type { DiffOptions } from '../diff/options.js'
import { binaryNotice, octal, printedFiles } from '../diff/print.js'
import { sortTopologically } from '../repository/history/ancestry.js'
import { formatIdentity } from '../repository/objects/commit.js'
import { type Span, walk } from '../repository/history/walk.js'
import { type Bytes, linesOf, trimEnd } from '../support/bytes.js'
import { at } from '../support/collections.js'
import { mapConcurrently } from '../support/concurrency.js'
import { bytesWidth } from '../support/width.js'
import { parseMailmap } from './mailmap.js'
import { joinLines, readCommitText, subjectOf, trimmedLines, withoutLeadingBlanks } from './message.js'
import type { NoteReader } from './notes.js'
import type { Source } from './source.js'

/** A commit in the form that a range-diff compares: no ids, dates or line numbers. */
export interface Digest {
  number: number
  commit: string
  subject: Bytes
  /** The author, the message and the notes. */
  head: Bytes
  diff: Bytes
  /** The lines of the diff, less the empty one before each file. */
  size: number
  /** The ids of its binary files, which the text does not show. */
  binaries: string
}

/** The commits of a span, oldest first and without merges. */
export async function digestsOf(
  source: Source,
  span: Span,
  configured: DiffOptions,
  notesOf?: NoteReader,
  charset?: string,
): Promise<Digest[]> {
  const { differ } = source
  const { repository } = differ
  const commits = sortTopologically(await walk(repository, span), 'date')
    .filter(({ parents }) => parents.length < 2)
    .reverse()
  const trees = await differ.prefetchPatches(commits)
  const mailmap = parseMailmap(repository.config.flag('log.mailmap') === false ? '' : await source.mailmap())
  const options = { ...configured, binary: false, oldPrefix: '', newPrefix: '' }
  return mapConcurrently(commits, 8, async ({ id }, index) => {
    const text = await readCommitText(repository, id, charset)
    const files = printedFiles(await differ.diffTrees(at(trees, index), options))
    const indented = (lines: Bytes[]): Bytes => joinLines(lines.map((line) => trimEnd(`    ${line}`)))
    const message = withoutLeadingBlanks(trimmedLines(trimEnd(text.message))).map(expandTabs)
    const notes = ((await notesOf?.(id)) ?? []).map(({ title, lines }) => `\n\n ## ${title} ##\n${indented(lines)}`)
    const diff = files.map((file) => fileSection(file, options)).join('\n')
    return {
      number: index + 1,
      commit: id,
      subject: subjectOf(text),
      head: ` ## Metadata ##\nAuthor: ${formatIdentity(mailmap(text.author))}\n\n ## Commit message ##\n${indented(message)}${notes.join('')}`,
      diff,
      size: files.length === 0 ? 0 : linesOf(diff).length - (files.length - 1),
      binaries: files.flatMap(({ binary, after }) => (binary ? [after?.id] : [])).join(),
    }
  })
}

export function wholeText({ head, diff }: Digest): Bytes {
  return diff === '' ? head : `${head}\n${diff}`
}

function expandTabs(line: Bytes): Bytes {
  return line.replace(/([^\t]*)\t/gy, (_, before: Bytes) => before + ' '.repeat(8 - (bytesWidth(before) % 8)))
}

function hunkText(body: Buffer, { suppressBlankEmpty }: DiffOptions): Bytes {
  const text = body.toString('latin1').replaceAll('\n\\', '\n \\')
  // git reads its own diff back for this, and passes over lines that have no sign.
  return suppressBlankEmpty ? text.replace(/(?<=^|\n) \n/g, '') : text
}

function fileSection(file: FileDiff, options: DiffOptions): Bytes {
  const { path, before, after } = file
  let title = file.moved === 'rename' && before ? `${before.path} => ${path}` : path
  if (!before || !after) title += before ? ' (deleted)' : ' (new)'
  else if (before.mode !== after.mode) title += ` (mode change ${octal(before.mode)} => ${octal(after.mode)})`
  const hunks = file.hunks.map(
    ({ heading, body }) => `@@${heading && ` ${path}:${heading}`}\n${hunkText(body, options)}`,
  )
  const notice = file.binary && file.added + file.removed > 0 ? ` ${binaryNotice(file, options)}` : ''
  return ` ## ${title} ##\n${notice}${hunks.join('')}`
}
