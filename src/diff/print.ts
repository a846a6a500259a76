import type { Repository } from '../repository/repository.js'
import { type Bytes, toBuffer } from '../support/bytes.js'
import type { Side } from './changes.js'
import type { FileDiff } from './differ.js'
import type { Hunk } from './hunks.js'
import { DEFAULT_DIFF, type DiffOptions, FULL_SCORE } from './options.js'
import { isRewrite } from './pairs.js'
import { quotePath } from '../support/quoted-path.js'

export function printDiff(repository: Repository, files: FileDiff[], options: DiffOptions): Buffer[] {
  return printedFiles(files).flatMap((file) => printFile(repository, file, options))
}

/** One for each `diff --git` line. */
export function printedFiles(files: FileDiff[]): FileDiff[] {
  return files.flatMap((file) => file.halves ?? [file])
}

export function percent(score: number): string {
  return `${Math.floor((score * 100) / FULL_SCORE)}%`
}

export function octal(mode: number): string {
  return mode.toString(8).padStart(6, '0')
}

export function relativePath(path: Bytes, options: DiffOptions): Bytes {
  return options.relative === '' ? path : path.slice(options.relative.length).replace(/^\//, '')
}

export function binaryNotice(file: FileDiff, options: DiffOptions): Bytes {
  const [oldLabel, newLabel] = labelsOf(file, options)
  return `Binary files ${oldLabel} and ${newLabel} differ\n`
}

function namesOf(file: FileDiff, options: DiffOptions): [Bytes, Bytes] {
  return [
    quotePath(options.oldPrefix + relativePath(file.before?.path ?? file.path, options), options.quotePath),
    quotePath(options.newPrefix + relativePath(file.path, options), options.quotePath),
  ]
}

function labelsOf(file: FileDiff, options: DiffOptions): [Bytes, Bytes] {
  const [oldName, newName] = namesOf(file, options)
  return [file.before ? oldName : '/dev/null', file.after ? newName : '/dev/null']
}

function printFile(repository: Repository, file: FileDiff, options: DiffOptions): Buffer[] {
  const description = describe(file, options)
  const header = `diff --git ${namesOf(file, options).join(' ')}\n${description}${indexLine(repository, file, options)}`
  if (options.irreversibleDelete && !file.after) return [toBuffer(header)]
  if (file.payload) return [toBuffer(header), ...file.payload]
  if (file.binary && !options.text && file.added + file.removed > 0)
    return [toBuffer(header + binaryNotice(file, options))]
  // A file with nothing but ignored changes is not named at all.
  if (file.hunks.length === 0) return description === '' ? [] : [toBuffer(header)]
  // The tab tells `patch` where a name with a space in it ends.
  const [oldLabel, newLabel] = labelsOf(file, options).map((label) => (label.includes(' ') ? `${label}\t` : label))
  const hidesOld = options.irreversibleDelete && isRewrite(file)
  return [
    toBuffer(`${header}--- ${oldLabel ?? ''}\n+++ ${newLabel ?? ''}\n`),
    ...file.hunks.flatMap((hunk) => [toBuffer(hunkHeader(hunk, hidesOld)), withSigns(hunk.body, options)]),
  ]
}

export function withSigns(body: Buffer, { signs, suppressBlankEmpty }: DiffOptions): Buffer {
  if (signs === DEFAULT_DIFF.signs && !suppressBlankEmpty) return body
  const text = body.toString('latin1')
  const bare = suppressBlankEmpty ? text.replace(/(?<=^|\n) (?=\n)/g, '') : text
  return toBuffer(bare.replace(/(?<=^|\n)[ +-]/g, (sign) => signs[sign as keyof typeof signs]))
}

function describe({ before, after, moved, score }: FileDiff, options: DiffOptions): Bytes {
  if (!before) return `new file mode ${octal(after?.mode ?? 0)}\n`
  if (!after) return `deleted file mode ${octal(before.mode)}\n`
  const modes = before.mode === after.mode ? '' : `old mode ${octal(before.mode)}\nnew mode ${octal(after.mode)}\n`
  if (!moved) return score > 0 ? `${modes}dissimilarity index ${percent(score)}\n` : modes
  const name = (side: Side): Bytes => quotePath(relativePath(side.path, options), options.quotePath)
  return `${modes}similarity index ${percent(score)}\n${moved} from ${name(before)}\n${moved} to ${name(after)}\n`
}

function indexLine(repository: Repository, file: FileDiff, options: DiffOptions): string {
  const { before, after } = file
  if (before?.id === after?.id) return ''
  const name = (side: Side | undefined): string => {
    const id = side?.id ?? repository.nullId
    return options.fullIndex || (file.binary && options.binary && !options.text)
      ? id
      : repository.store.abbreviate(id, options.abbrev)
  }
  return `index ${name(before)}..${name(after)}${before && before.mode === after?.mode ? ` ${octal(before.mode)}` : ''}\n`
}

function hunkHeader(hunk: Hunk, hidesOld: boolean): Bytes {
  const span = (start: number, count: number): string =>
    count === 1 ? `${start + 1}` : `${start + Number(count > 0)},${count}`
  return `@@ -${hidesOld ? '?,?' : span(hunk.oldStart, hunk.oldCount)} +${span(hunk.newStart, hunk.newCount)} @@${hunk.heading}\n`
}
