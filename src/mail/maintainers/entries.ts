import { type Bytes, decodeUtf8, isValidUtf8, trimEnd } from '../../support/bytes.js'
import { unmarked } from '../../support/text-file.js'
import { clipped, oneLine } from '../../support/words.js'
import type { MaintainersFile } from './source.js'

/** A line such as `F: drivers/net/`, with the tag `F`. */
export interface TaggedLine {
  tag: string
  value: Bytes
  file: string
  number: number
}

export interface MaintainersEntry {
  title: string
  file: string
  lines: TaggedLine[]
}

const LONGEST_TITLE = 200

/** An entry is a run of tagged lines. Empty lines and comments do not end it, and any other line does. */
export function parseEntries({ name: file, content }: MaintainersFile): MaintainersEntry[] {
  const entries: MaintainersEntry[] = []
  let title = ''
  let entry: MaintainersEntry | undefined
  for (const [index, line] of savedLines(content).entries()) {
    const [, tag, value = ''] = /^([A-Z]):[ \t]*(.*)/.exec(line) ?? []
    if (tag !== undefined) {
      if (!entry)
        entries.push((entry = { title: clipped(oneLine(decodeByLine(title)), LONGEST_TITLE), file, lines: [] }))
      entry.lines.push({ tag, value, file, number: index + 1 })
    } else if (!/^[ \t]*(#|$)/.test(line)) {
      entry = undefined
      // QEMU underlines some titles.
      if (!/^[-=]+$/.test(line)) title = line
    }
  }
  return entries
}

export function savedLines(content: Buffer): Bytes[] {
  return unmarked(content)
    .split(/\r\n?|\n/)
    .map(trimEnd)
}

/** Many people add lines to these files, so one line may be in Latin-1 while the rest is UTF-8. */
export function decodeByLine(bytes: Bytes): string {
  return isValidUtf8(bytes) ? decodeUtf8(bytes) : bytes
}

export function skippedLine({ tag, value, file, number }: TaggedLine, reason: string): string {
  return `Line ${number} of ${oneLine(file)}, '${tag}: ${clipped(oneLine(decodeByLine(value)), 100)}', is skipped: ${reason}.`
}
