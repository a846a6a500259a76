import { type Bytes, decodeUtf8, linesOf } from '../support/bytes.js'
import type { Warn } from '../support/errors.js'
import { compileGlob, type Glob } from '../support/glob.js'

export function parseOrderfile(text: Bytes, name: string, warn: Warn): Glob[] {
  const patterns = linesOf(text).filter((line) => line !== '' && !line.startsWith('#'))
  for (const pattern of patterns.filter(looksLikeWindowsPath)) {
    warn(
      `'${decodeUtf8(pattern)}' in ${name} looks like a Windows path. A backslash only escapes; separate folders with '/'.`,
    )
  }
  for (const pattern of patterns.filter((line) => /^[ \t]+[^ \t]|[^ \t\\][ \t]+$/.test(line))) {
    warn(`'${decodeUtf8(pattern)}' in ${name} starts or ends with a space, which is part of the pattern. Remove it.`)
  }
  return patterns.map((pattern) => compileGlob(pattern, { folders: true }))
}

/** Nobody needs to escape a letter, and `src\*.c` is far more often a path than an escaped star. */
function looksLikeWindowsPath(pattern: Bytes): boolean {
  return /\\\w|\w\\$/.test(pattern) || (!pattern.includes('/') && /\w\\\*/.test(pattern))
}

/** The first pattern that matches decides. Ties and the unmatched keep their order. */
export function sortByOrderfile<File extends { path: Bytes }>(files: File[], order: Glob[]): File[] {
  if (order.length === 0) return files
  const ranked = files.map((file) => {
    const rank = order.findIndex((matches) => matches(file.path))
    return { file, rank: rank < 0 ? order.length : rank }
  })
  return ranked.sort((left, right) => left.rank - right.rank).map(({ file }) => file)
}
