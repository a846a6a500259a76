import { unescapePath } from '../../support/quoted-path.js'
import { decodeUtf8, encodeUtf8 } from '../../support/bytes.js'

/** `line` counts in the file after the patch, or before it for `LEFT`. A renamed file goes by its new path. */
export interface DiffPosition {
  path: string
  side: 'LEFT' | 'RIGHT'
  line: number
}

/** The lines of a mail from `start` up to `end`, counted from 0. The `@@` line is not among them. */
export interface MailHunk {
  start: number
  end: number
  oldStart: number
  newStart: number
  /** It has as many lines as its `@@` line says. */
  isWhole: boolean
}

const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/

export function hasDiff(text: string): boolean {
  return /^diff --git |^--- .*\n\+\+\+ .*\n@@ -\d/m.test(text)
}

/** The text of a patch mail above its three dashes or its diff, where `git am` ends the commit message. */
export function commitMessageOf(text: string): string {
  return text.split(/^(?:---\s*$|diff --git )/m, 1)[0] ?? ''
}

export function isDiffstatTotal(line: string): boolean {
  return /^ \d+ files? changed/.test(line)
}

/** The hunk whose `@@` line is at `index`. It is counted as by `git apply`, since `-- ` may be a line that it removes. */
export function hunkAt(lines: string[], index: number): MailHunk | undefined {
  const [, oldStart, oldCount = 1, newStart, newCount = 1] = HUNK_HEADER.exec(lines[index] ?? '') ?? []
  if (oldStart === undefined) return undefined
  let [oldLeft, newLeft] = [Number(oldCount), Number(newCount)]
  let end = index + 1
  for (; end < lines.length; end++) {
    const sign = lines[end]?.[0] ?? ' '
    const [isOld, isNew] = [' -'.includes(sign), ' +'.includes(sign)]
    if (!(isOld || isNew || sign === '\\') || (isOld && oldLeft === 0) || (isNew && newLeft === 0)) break
    oldLeft -= Number(isOld)
    newLeft -= Number(isNew)
  }
  const isWhole = oldLeft + newLeft === 0
  return { start: index + 1, end, oldStart: Number(oldStart), newStart: Number(newStart), isWhole }
}

/** The first line at which to look for a mail's diff. One that the commit message quotes above the dashes is an example. */
export function belowDashes(lines: string[]): number {
  const dashes = lines.findIndex((line) => line.trimEnd() === '---')
  const below = lines.slice(dashes + 1)
  if (dashes < 0 || !hasDiff(below.join('\n'))) return 0
  // A mail without a diffstat has no dashes of its own, and its patch may remove the line `--`.
  const header = lines.slice(0, dashes).findLastIndex((line) => HUNK_HEADER.test(line))
  return (hunkAt(lines, header)?.end ?? 0) > dashes && !below.some(isDiffstatTotal) ? 0 : dashes + 1
}

/** For each line of a patch mail, its place in a file. Only the lines of hunks have one. */
export function diffPositions(received: string[]): (DiffPosition | undefined)[] {
  // Mail programs change the space of a line of context to other white space.
  const lines = received.map((line) => (line.trim() === '' ? '' : line.replace(/^\u00a0/, ' ')))
  const positions = lines.map((): DiffPosition | undefined => undefined)
  let path: string | undefined
  for (let index = belowDashes(lines); index < lines.length; index++) {
    if (lines[index]?.startsWith('+++ ') && lines[index - 1]?.startsWith('--- ')) path = pathAt(lines, index)
    const hunk = hunkAt(lines, index)
    if (!hunk || path === undefined) continue
    let { oldStart: oldLine, newStart: newLine } = hunk
    while (index + 1 < hunk.end) {
      const sign = lines[++index]?.[0] ?? ' '
      if (sign === '\\') positions[index] = positions[index - 1]
      else if (sign === '-') positions[index] = { path, side: 'LEFT', line: oldLine++ }
      else positions[index] = { path, side: 'RIGHT', line: newLine++ }
      if (sign === ' ') oldLine++
    }
  }
  return positions
}

/** `index` is that of the `+++` line. */
function pathAt(lines: string[], index: number): string {
  const [before, after] = [nameIn(lines[index - 1]?.slice(4) ?? ''), nameIn(lines[index]?.slice(4) ?? '')]
  const header = lines.slice(Math.max(0, index - 8), index)
  const own = header.slice(
    Math.max(
      0,
      header.findLastIndex((line) => line.startsWith('diff ')),
    ),
  )
  const moved = own.find((line) => /^(rename|copy) to /.test(line))
  if (moved !== undefined) return nameIn(moved.replace(/^\w+ to /, ''))
  const name = after === '/dev/null' ? before : after
  const hasNoPrefix = before === after || own[0]?.trimEnd() === `diff --git ${name} ${name}`
  return hasNoPrefix ? name : name.slice(name.indexOf('/') + 1)
}

function nameIn(text: string): string {
  const [, quoted] = /^"(.*)"\s*$/.exec(text) ?? []
  return quoted === undefined ? (text.split('\t')[0] ?? '').trimEnd() : decodeUtf8(unescapePath(encodeUtf8(quoted)))
}
