import { createHash } from 'node:crypto'
import { closeSync, lstatSync, openSync, readFileSync, readSync } from 'node:fs'
import { join } from 'node:path'
import { BETWEEN_PATCHES, MBOX_LINE } from '../series/mail.js'
import { COMMENT_FILE, type Manifest, SERIES_FILE } from './manifest.js'
import { MBOX_FILE } from './series-files.js'

/** The files of an earlier series that are still in its directory. */
export interface EarlierFiles {
  unchanged: string[]
  /** Those of `unchanged` that only look so, since release 1.0.0 left nothing to check them by. */
  unchecked: string[]
  /** Edited since, or not provably otherwise. */
  edited: string[]
}

export function isFile(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isFile() ?? false
}

/** Reads in pieces, since an mbox may be larger than a buffer. */
export function hashOfFile(path: string): string {
  const hash = createHash('sha256')
  const piece = Buffer.allocUnsafe(2 ** 16)
  const file = openSync(path, 'r')
  try {
    for (let length; (length = readSync(file, piece)) > 0;) hash.update(piece.subarray(0, length))
  } finally {
    closeSync(file)
  }
  return hash.digest('hex')
}

export function earlierFiles(directory: string, manifest: Manifest): EarlierFiles {
  const { sha256, mails, otherFiles } = manifest
  const listed = sha256 ? Object.keys(sha256) : [...mails, ...otherFiles, MBOX_FILE, COMMENT_FILE]
  const present = listed.filter((name) => name !== SERIES_FILE && isFile(join(directory, name)))
  const { proven, unchecked } = sha256
    ? { proven: present.filter((name) => hashOfFile(join(directory, name)) === sha256[name]), unchecked: [] }
    : compareWithoutHashes(directory, manifest, new Set(present))
  const unchanged = new Set([...proven, ...unchecked])
  return { unchanged: [...unchanged], unchecked, edited: present.filter((name) => !unchanged.has(name)) }
}

/**
 * Release 1.0.0 stored no hashes, so its patches are compared with its mbox. Its other files can only be recognised by
 * how they begin and end. Its cover letter is there to be edited, and always counts as edited.
 */
function compareWithoutHashes(
  directory: string,
  { patches, otherFiles }: Manifest,
  present: Set<string>,
): { proven: string[]; unchecked: string[] } {
  const read = (name: string): Buffer => (present.has(name) ? readFileSync(join(directory, name)) : Buffer.alloc(0))
  const looksLike = (shape: RegExp, names: string[]): string[] =>
    names.filter((name) => shape.test(read(name).toString('latin1', 0, 2 ** 20)))

  const mbox = read(MBOX_FILE)
  const beginsMail = (at: number): boolean => MBOX_LINE.test(mbox.toString('latin1', at, at + 120))
  let next = 0
  let matched = 0
  const inMbox = patches.filter(({ file }) => {
    const patch = read(file)
    const start = patch.length > 0 ? mbox.indexOf(patch, next) : -1
    const end = start + patch.length + BETWEEN_PATCHES.length
    if (start < 0 || !beginsMail(start) || (end <= mbox.length && !beginsMail(end))) return false
    next = end
    matched += end - start
    return true
  })
  // Where a patch and the mbox differ, nothing shows which of them was edited.
  const hasAllPatches = patches.every(
    (patch) => inMbox.includes(patch) || (present.has(patch.file) && mbox.includes(read(patch.file))),
  )
  const hasNothingElse = matched === mbox.length + BETWEEN_PATCHES.length
  return {
    proven: [...inMbox.map(({ file }) => file), ...(hasAllPatches && hasNothingElse ? [MBOX_FILE] : [])],
    unchecked: [
      ...looksLike(MBOX_LINE, hasAllPatches ? [] : [MBOX_FILE]),
      ...looksLike(/^Message-ID: <\d+-.*patchpost@/, otherFiles),
      ...looksLike(/^### (No patches\n|[\d,]+ patch[^]*(\n```|<\/sub>)\n$)/, [COMMENT_FILE]),
    ],
  }
}
