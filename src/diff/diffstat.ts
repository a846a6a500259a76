import type { Dialect } from '../repository/git/dialect.js'
import { MODE } from '../repository/objects/tree.js'
import type { Bytes } from '../support/bytes.js'
import { bytesWidth, utf8Characters } from '../support/width.js'
import type { FileDiff } from './differ.js'
import type { DiffOptions } from './options.js'
import { octal, percent, relativePath } from './print.js'
import { quotePath } from '../support/quoted-path.js'

/** The room that a diffstat may take. Zero sets no limit. */
export interface StatLayout {
  width: number
  nameWidth: number
  graphWidth: number
  count: number
  /** Mark new and deleted files, and changes of mode, after their names. */
  compact: boolean
}

interface Columns {
  name: number
  number: number
  graph: number
}

/** The leading space, ` | `, the space before the graph and one spare column. */
const PADDING = 6
const NARROWEST_GRAPH = 6
const NARROWEST_ROW = 22

export function printDiffstat(all: FileDiff[], layout: StatLayout, options: DiffOptions, dialect: Dialect): Bytes {
  const files = all.filter(isCounted)
  if (files.length === 0) return ''
  const rows = files
    .slice(0, layout.count || undefined)
    .map((file) => ({ file, name: nameOf(file, options) + (layout.compact ? compactSummary(file) : '') }))
  const most = (measure: (row: (typeof rows)[number]) => number): number =>
    rows.reduce((max, row) => Math.max(max, measure(row)), 0)
  const largest = most(({ file }) => (file.binary ? 0 : file.added + file.removed))
  const binaryWidth = most(({ file }) => (file.binary ? sizesText(file).length : 0))
  const columns = fitColumns(layout, {
    name: Math.min(
      most(({ name }) => bytesWidth(name)),
      layout.nameWidth || Infinity,
    ),
    number: Math.max(String(largest).length, binaryWidth > 0 ? 'Bin'.length : 0),
    graph: Math.min(Math.max(largest, binaryWidth), layout.graphWidth || Infinity),
  })
  const lines = rows.map(({ file, name }) => {
    const total = file.added + file.removed
    const figure = (file.binary ? 'Bin' : String(total)).padStart(columns.number)
    const detail = total === 0 ? '' : ` ${file.binary ? sizesText(file) : graph(file, columns.graph, largest)}`
    return ` ${fitName(name, columns.name, dialect)} | ${figure}${detail}\n`
  })
  return `${lines.join('')}${rows.length < files.length ? ' ...\n' : ''}${printShortstat(files)}`
}

export function printShortstat(all: FileDiff[]): Bytes {
  const files = all.filter(isCounted)
  return files.length === 0 ? '' : ` ${totalsText(totalsOf(files))}\n`
}

export function printNumstat(files: FileDiff[], options: DiffOptions): Bytes {
  const lineOf = (file: FileDiff): Bytes =>
    `${file.binary ? '-\t-' : `${file.added}\t${file.removed}`}\t${nameOf(file, options)}\n`
  return files.filter(isCounted).map(lineOf).join('')
}

/** False for a file that has nothing but ignored changes. */
function isCounted({ before, after, moved, added, removed }: FileDiff): boolean {
  return added + removed > 0 || moved !== undefined || before?.mode !== after?.mode
}

function nameOf({ path, before }: FileDiff, options: DiffOptions): Bytes {
  return pairName(relativePath(before?.path ?? path, options), relativePath(path, options), options)
}

function compactSummary({ before, after }: FileDiff): Bytes {
  if (!after) return ' (gone)'
  const marks = { [MODE.link]: 'l', [MODE.executable]: 'x' }
  const [lost, gained] = [before && marks[before.mode], marks[after.mode]]
  if (!before) return gained ? ` (new +${gained})` : ' (new)'
  if (lost === gained) return ''
  if (lost === 'l' || gained === 'l') return lost === 'l' ? ' (mode -l)' : ' (mode +l)'
  return [before.mode, after.mode].includes(MODE.file) ? ` (mode ${lost ? '-' : '+'}x)` : ''
}

export interface Totals {
  files: number
  added: number
  removed: number
}

export function totalsOf(files: FileDiff[]): Totals {
  const sum = (key: 'added' | 'removed'): number =>
    files.reduce((total, file) => total + (file.binary ? 0 : file[key]), 0)
  return { files: files.length, added: sum('added'), removed: sum('removed') }
}

/** The lines under a diffstat that tell of created, deleted, renamed and rewritten files. */
export function printSummary(files: FileDiff[], options: DiffOptions): Bytes {
  const lines = files.map(({ path, before, after, moved, score }) => {
    const name = quotePath(path, options.quotePath)
    if (!before || !after)
      return ` ${before ? 'delete' : 'create'} mode ${octal((before ?? after)?.mode ?? 0)} ${name}\n`
    const event =
      score > 0 ? ` ${moved ?? 'rewrite'} ${pairName(before.path, path, options)} (${percent(score)})\n` : ''
    if (before.mode === after.mode) return event
    return `${event} mode change ${octal(before.mode)} => ${octal(after.mode)}${event ? '' : ` ${name}`}\n`
  })
  return lines.join('')
}

function totalsText({ files, added, removed }: Totals): string {
  const plural = (count: number, word: string): string => `${count} ${word}${count === 1 ? '' : 's'}`
  const insertions = added > 0 || removed === 0 ? `, ${plural(added, 'insertion')}(+)` : ''
  const deletions = removed > 0 || added === 0 ? `, ${plural(removed, 'deletion')}(-)` : ''
  return `${plural(files, 'file')} changed${insertions}${deletions}`
}

function sizesText(file: FileDiff): string {
  return `${file.removed} -> ${file.added} bytes`
}

/** When not all fits, the graph is sure of three eighths of the row, and gets what the names leave. */
function fitColumns(layout: StatLayout, wanted: Columns): Columns {
  const width = Math.max(layout.width, NARROWEST_ROW + wanted.number)
  const room = width - wanted.number - PADDING
  if (wanted.name + wanted.graph <= room) return wanted
  const share = Math.floor((width * 3) / 8) - wanted.number - PADDING
  const reserved = Math.min(
    wanted.graph > share ? Math.max(share, NARROWEST_GRAPH) : wanted.graph,
    layout.graphWidth || Infinity,
  )
  const name = Math.min(wanted.name, room - reserved)
  return { name, number: wanted.number, graph: room - name }
}

function graph({ added, removed }: FileDiff, width: number, largest: number): string {
  if (width > largest) return '+'.repeat(added) + '-'.repeat(removed)
  const scale = (count: number): number => (count === 0 ? 0 : 1 + Math.floor((count * (width - 1)) / largest))
  const total = Math.max(scale(added + removed), added > 0 && removed > 0 ? 2 : 0)
  const pluses = added < removed ? scale(added) : total - scale(removed)
  return '+'.repeat(pluses) + '-'.repeat(total - pluses)
}

/** A name that is too long loses its start, up to a slash if one is left. */
function fitName(name: Bytes, columns: number, dialect: Dialect): Bytes {
  const pad = (text: Bytes, width: number): Bytes => text + ' '.repeat(Math.max(0, width - bytesWidth(text)))
  if (bytesWidth(name) <= columns) return pad(name, columns)
  const room = Math.max(0, columns - '...'.length)
  const pieces = dialect.shortensPathsByWidth ? utf8Characters(name) : Array.from(name)
  let dropped = 0
  for (let excess = bytesWidth(name) - room; excess > 0 && dropped < pieces.length;)
    excess -= bytesWidth(pieces[dropped++] ?? '')
  const tail = pieces.slice(dropped).join('')
  return `...${pad(tail.slice(Math.max(0, tail.indexOf('/'))), room)}`
}

/** `src/{old => new}/file`: the folders that both names start and end with are written once. */
function pairName(from: Bytes, to: Bytes, options: DiffOptions): Bytes {
  const [quotedFrom, quotedTo] = [quotePath(from, options.quotePath), quotePath(to, options.quotePath)]
  if (from === to) return quotedTo
  if (quotedFrom !== from || quotedTo !== to) return `${quotedFrom} => ${quotedTo}`
  const [oldParts, newParts] = [from.split('/'), to.split('/')]
  const shorter = Math.min(oldParts.length, newParts.length)
  let leading = 0
  while (leading < shorter - 1 && oldParts[leading] === newParts[leading]) leading++
  let trailing = 0
  while (trailing < shorter - Math.max(leading, 1) && oldParts.at(-1 - trailing) === newParts.at(-1 - trailing))
    trailing++
  if (leading + trailing === 0) return `${from} => ${to}`
  const middle = (parts: Bytes[]): Bytes => parts.slice(leading, parts.length - trailing).join('/')
  const braces = `{${middle(oldParts)} => ${middle(newParts)}}`
  return [...oldParts.slice(0, leading), braces, ...oldParts.slice(oldParts.length - trailing)].join('/')
}
