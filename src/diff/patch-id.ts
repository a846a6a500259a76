import type { Repository } from '../repository/repository.js'
import { NEWLINE, toBuffer } from '../support/bytes.js'
import type { Change } from './changes.js'
import type { Differ, FileDiff } from './differ.js'
import { IdSum } from './id-sum.js'
import { type DiffOptions, ID_DIFF } from './options.js'
import { PatchIdReader } from './patch-id-reader.js'
import { octal, printDiff } from './print.js'

/** What `git patch-id --stable` prints for files that were diffed with the default options. */
export function stablePatchId(repository: Repository, files: FileDiff[]): string {
  const reader = new PatchIdReader('stable', repository.guide.location.hash)
  const withoutPayloads = files.map((file) => ({ ...file, payload: undefined }))
  const found = printDiff(repository, withoutPayloads, ID_DIFF).flatMap((chunk) => reader.write(chunk))
  return [...found, ...reader.end()][0]?.patchId ?? repository.nullId
}

const NO_NEWLINE_MARK = Buffer.from('\n\\ ')

/**
 * The id that git computes for itself: for `prerequisite-patch-id` lines, where it finds renames, and for
 * `git cherry`, where it does not. It has no indent heuristic and no rename lines, so the mail's id can differ.
 */
export async function internalPatchId(
  differ: Differ,
  changes: Change[],
  { detect, renameLimit }: DiffOptions,
): Promise<string> {
  const { nullId, guide } = differ.repository
  const sum = new IdSum(guide.location.hash)
  for (const file of await differ.diff(changes, { ...ID_DIFF, detect, renameLimit, indentHeuristic: false })) {
    const { path, before, after } = file
    const [oldMode, newMode] = [octal(before?.mode ?? 0), octal(after?.mode ?? 0)]
    const oldPath = before?.path ?? path
    const lines = [`diff --git a/${oldPath} b/${path}`]
    if (!before) lines.push(`new file mode ${newMode}`)
    else if (!after) lines.push(`deleted file mode ${oldMode}`)
    else if (oldMode !== newMode) lines.push(`old mode ${oldMode}`, `new mode ${newMode}`)
    if (file.binary) lines.push(before?.id ?? nullId, after?.id ?? nullId)
    else lines.push(`--- ${before ? `a/${oldPath}` : '/dev/null'}`, `+++ ${after ? `b/${path}` : '/dev/null'}`)
    sum.addWithoutSpace(toBuffer(lines.join('')))
    for (const { body } of file.hunks) {
      let start = 0
      for (let mark; (mark = body.indexOf(NO_NEWLINE_MARK, start)) >= 0; start = body.indexOf(NEWLINE, mark + 1)) {
        sum.addWithoutSpace(body.subarray(start, mark))
      }
      sum.addWithoutSpace(body.subarray(start))
    }
    sum.endPart()
  }
  return sum.id
}
