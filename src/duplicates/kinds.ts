import { createHash } from 'node:crypto'
import type { Change } from '../diff/changes.js'
import type { Differ, FileDiff } from '../diff/differ.js'
import { ID_DIFF } from '../diff/options.js'
import { stablePatchId } from '../diff/patch-id.js'
import { percent, printedFiles } from '../diff/print.js'
import { type Bytes, linesOf, toBuffer } from '../support/bytes.js'

export type Kind = 'exact' | 'whitespace' | 'backport' | 'revert' | 'squash'

/** A diff hashed three ways, from the strictest to the loosest. */
export interface Fingerprint {
  /** All but line numbers. Stricter than `git patch-id --verbatim`, which skips a path that follows a binary. */
  exact: string
  stable: string
  /** The added and removed lines alone. Undefined for a change too slight to mean anything. */
  changedLines: string | undefined
}

/** One changed line with fewer letters and digits than this, such as `return NULL;`, is too common to tell. */
const TELLING_LENGTH = 12
const WORD_CHARACTER = /[A-Za-z0-9\x80-\xff]/g

export async function fingerprintOf(differ: Differ, changes: Change[]): Promise<Fingerprint> {
  const diffs = await differ.diff(changes, ID_DIFF)
  const files = printedFiles(diffs)
  const exact = createHash('sha256')
  for (const file of files) {
    exact.update(`${identityOf(file)} ${percent(file.score)}\n`)
    for (const { body } of file.hunks) exact.update(`${body.length}\n`).update(body)
  }
  return {
    exact: exact.digest('hex'),
    stable: stablePatchId(differ.repository, diffs),
    changedLines: isTelling(files) ? changedLinesKey(files) : undefined,
  }
}

/** Equal for two diffs that add and remove the same lines in the same files. */
export function changedLinesKey(files: FileDiff[]): string {
  const hash = createHash('sha256')
  for (const file of files) {
    const changed = changedLinesOf(file)
    const worded = changed.filter(hasWords)
    // Among other context a blank line or a brace may land at the other end of a block, so only lines with words keep their order.
    const inOrder = ['-', '+'].flatMap((sign) => worded.filter((line) => line.startsWith(sign)))
    hash.update(toBuffer(`${identityOf(file)}\n${[...inOrder, '', ...changed.sort()].join('\n')}\n\n`))
  }
  return hash.digest('hex')
}

/** The added and removed lines, with their signs. */
export function changedLinesOf({ hunks }: FileDiff): Bytes[] {
  return hunks.flatMap(({ body }) => linesOf(body.toString('latin1'))).filter((line) => /^[-+]/.test(line))
}

function hasWords(line: Bytes): boolean {
  return line.search(WORD_CHARACTER) >= 0
}

function isTelling(files: FileDiff[]): boolean {
  if (files.some(({ moved, binary }) => moved !== undefined || binary)) return true
  const [first, second] = files.flatMap(changedLinesOf).filter(hasWords)
  return second !== undefined || (first?.match(WORD_CHARACTER)?.length ?? 0) >= TELLING_LENGTH
}

/** What a file's diff says beside its lines. */
function identityOf({ before, after, binary }: FileDiff): string {
  const modes = before?.mode === after?.mode ? [] : [before?.mode, after?.mode]
  const contents = binary && before?.id !== after?.id ? [before?.id, after?.id] : []
  return JSON.stringify([before?.path, after?.path, modes, contents])
}

export function kindOfMatch(ours: Fingerprint, ourInverse: Fingerprint, theirs: Fingerprint): Kind | undefined {
  if (theirs.exact === ours.exact) return 'exact'
  if (theirs.stable === ours.stable) return 'whitespace'
  if (theirs.changedLines !== undefined && theirs.changedLines === ours.changedLines) return 'backport'
  return theirs.stable === ourInverse.stable ? 'revert' : undefined
}
