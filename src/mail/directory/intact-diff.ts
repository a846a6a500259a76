import { type HashName, idOf } from '../../repository/objects/git-object.js'
import { MBOX_LINE } from '../../series/mail.js'
import { type Bytes, isValidUtf8, linesOf, toBuffer, trimEnd } from '../../support/bytes.js'
import { Failure, type Warn } from '../../support/errors.js'
import { isDiffstatTotal, type MailHunk } from '../syntax/hunks.js'
import { layoutOf } from './patch-layout.js'
import type { MailFile } from './saved-mail.js'

const AGAIN = 'Write the series again, and edit it with an editor that leaves white space and encodings alone.'

/** The text of a mail, with what an editor took from its diff put back. Fails if the diff is damaged beyond that. */
export function withIntactDiff(mail: MailFile, warn: Warn): Bytes {
  const { name, original } = mail
  if (mail.rest === original?.rest) return mail.rest
  const lines = linesOf(mail.rest)
  const { diff, hunks, miscounted } = layoutOf(lines)
  if (miscounted !== undefined) {
    throw new Failure(
      `The hunk at line ${mail.restLine + miscounted} of ${name} has more or fewer lines than its @@ line says, so ` +
        'the patch would not apply as meant. Correct the counts, or amend the commit and write the series again.',
    )
  }
  if (lines.slice(diff.end).some((line) => MBOX_LINE.test(`${line}\n`)))
    throw new Failure(`${name} holds more than one mail. Give each a file of its own.`)

  if (lines.slice(diff.start, diff.end).some((line) => /^index .*[ \t]$/.test(line)))
    throw new Failure(`${name} has gained spaces at the ends of its lines, as when copied from a terminal. ${AGAIN}`)

  if (original === undefined && diff.end === lines.length && endsBeforeItsStat(lines, diff.start, hunks))
    warn(`${name} ends before all that its diffstat lists. If it was cut short, write the series again.`)

  // git's signature begins with `-- `, so this shows an editor that strips the ends of lines.
  const wasStripped = lines[diff.end] === '--'
  if (wasStripped) {
    lines[diff.end] = '-- '
    for (const { start, end } of hunks) for (let at = start; at < end; at++) lines[at] ||= ' '
  }
  if (diff.end < lines.length && lines.at(-1) !== '') lines.push('')

  let own = lines.slice(diff.start, diff.end)
  if (original !== undefined) {
    const written = linesOf(original.rest)
    const { start, end } = layoutOf(written).diff
    own = comparedWith(written.slice(start, end), own, { name, wasStripped, warn })
  } else if (hunks.length > 0) {
    for (const hunk of hunks)
      if (restoreNewFile(lines, hunk))
        warn(`${name} adds a file with CRLF line ends, which were lost when it was saved. They are put back.`)
    own = lines.slice(diff.start, diff.end)
    if (mail.brokeOff && diff.end === lines.length)
      warn(`${name} ends within a line of its diff. If it was cut short, write the series again.`)
    const doubt = doubtAbout(own, mail.hadCr, wasStripped)
    if (doubt) warn(`${name} ${doubt}`)
  }
  return [...lines.slice(0, diff.start), ...own, ...lines.slice(diff.end)].map((line) => `${line}\n`).join('')
}

const isText = (lines: Bytes[]): boolean => isValidUtf8(lines.join('\n'))
const hasCr = (lines: Bytes[]): boolean => lines.some((line) => line.endsWith('\r'))

/** A cut between two hunks or files leaves a diff that applies. Deletions are not counted, since `-D` omits them. */
function endsBeforeItsStat(lines: Bytes[], diffStart: number, hunks: MailHunk[]): boolean {
  const totals = lines.slice(0, diffStart).findLast(isDiffstatTotal) ?? ''
  const listed = (what: RegExp): number => Number(what.exec(totals)?.[1] ?? 0)
  const files = lines.slice(diffStart).filter((line) => line.startsWith('diff --git ')).length
  const added = hunks.flatMap(({ start, end }) => lines.slice(start, end)).filter((line) => line.startsWith('+')).length
  return files > 0 && (files < listed(/(\d+) file/) || added < listed(/(\d+) insertion/))
}

function comparedWith(
  written: Bytes[],
  own: Bytes[],
  { name, wasStripped, warn }: { name: string; wasStripped: boolean; warn: Warn },
): Bytes[] {
  const agree = (test: (line: Bytes, was: Bytes) => boolean): boolean =>
    own.length === written.length && own.every((line, at) => test(line, written[at] ?? ''))
  if (agree((line, was) => line === was)) return own
  if (own.length === 0) throw new Failure(`${name} has lost its diff: it is cut short. Write the series again.`)

  const skeleton = (line: Bytes): Bytes => trimEnd(line.replace(/[?\x80-\xff]/g, ''))
  const lostLetters = (line: Bytes, was: Bytes): boolean =>
    line.split('?').length > was.split('?').length && /[\x80-\xff]/.test(was)
  const isRecoded = !isText(own) || !isText(written) || own.some((line, at) => lostLetters(line, written[at] ?? ''))
  const lost = agree((line, was) => was.startsWith(line) && trimEnd(was) === trimEnd(line))
    ? 'has lost white space or CRs at the ends of lines'
    : isRecoded && agree((line, was) => skeleton(line) === skeleton(was))
      ? 'was saved in another encoding or code page'
      : undefined
  if (lost) {
    warn(`The diff in ${name} ${lost}, so it is sent as it was written. To change that in it, amend the commit.`)
    return written
  }

  if (hasCr(written) && !hasCr(own))
    throw new Failure(`The diff in ${name} was edited, and has lost the CRs of a file with CRLF line ends. ${AGAIN}`)
  if (wasStripped && written.some((line) => /^[ -].*[ \t]$/.test(line)))
    throw new Failure(
      `The diff in ${name} was edited, and has lost trailing white space that it needs to apply. ${AGAIN}`,
    )
  if (isText(written) !== isText(own))
    throw new Failure(`The diff in ${name} was edited, and saved in another encoding or code page. ${AGAIN}`)
  warn(`The diff in ${name} was edited. It is sent as it is now: check that it applies.`)
  return own
}

/** With nothing to compare a diff with, what may have harmed it can only be named. */
function doubtAbout(diff: Bytes[], hadCr: boolean, wasStripped: boolean): string | undefined {
  if (wasStripped)
    return 'was saved without trailing white space. If lines of its diff had some, it is lost: write the series again.'
  if (hadCr && !hasCr(diff))
    return 'was saved with CRLF, and is sent with LF. If it changes a file with CRLF line ends, write the series again.'
  if (!isText(diff))
    return 'has a diff that is not UTF-8. If an editor saved it in a legacy code page, write the series again.'
  return undefined
}

/** A new file is whole in its hunk, so the id in the `index` line tells whether its lines ended with CRLF. */
function restoreNewFile(lines: Bytes[], { start, end }: MailHunk): boolean {
  const id = /^index 0+\.\.([0-9a-f]+)$/.exec(lines[start - 4] ?? '')?.[1]
  if (id === undefined) return false
  const isOpenEnded = lines[end - 1]?.startsWith('\\') ?? false
  const ended = isOpenEnded ? end - 2 : end
  const content = toBuffer(
    lines
      .slice(start, ended)
      .map((line) => `${line.slice(1)}\r\n`)
      .join('') + (isOpenEnded ? (lines[ended]?.slice(1) ?? '') : ''),
  )
  const matches = (hash: HashName): boolean => idOf({ type: 'blob', bytes: content }, hash).startsWith(id)
  if (ended === start || !(matches('sha1') || matches('sha256'))) return false
  for (let at = start; at < ended; at++) lines[at] = `${lines[at] ?? ''}\r`
  return true
}
