import { type Bytes, decodeUtf8, linesOf } from '../support/bytes.js'
import type { Warn } from '../support/errors.js'
import { indexByPattern } from '../support/glob-index.js'
import { compileGlob, type Glob } from '../support/glob.js'

/** A line of an orderfile. */
export type OrderRule = Glob & { pattern: Bytes }

const indexes = new WeakMap<OrderRule[], (path: Bytes) => [rank: number, matches: OrderRule][]>()

export function parseOrderfile(text: Bytes, name: string, warn: Warn): OrderRule[] {
  const patterns = linesOf(text).filter((line) => line !== '' && !line.startsWith('#'))
  for (const pattern of patterns.filter(looksLikeWindowsPath)) {
    warn(
      `'${decodeUtf8(pattern)}' in ${name} looks like a Windows path. A backslash only escapes; separate folders with '/'.`,
    )
  }
  for (const pattern of patterns.filter((line) => /^[ \t]+[^ \t]|[^ \t\\][ \t]+$/.test(line))) {
    warn(`'${decodeUtf8(pattern)}' in ${name} starts or ends with a space, which is part of the pattern. Remove it.`)
  }
  return patterns.map((pattern) => Object.assign(compileGlob(pattern, { folders: true }), { pattern }))
}

/** Nobody needs to escape a letter, and `src\*.c` is far more often a path than an escaped star. */
function looksLikeWindowsPath(pattern: Bytes): boolean {
  return /\\\w|\w\\$/.test(pattern) || (!pattern.includes('/') && /\w\\\*/.test(pattern))
}

/** The first pattern that matches decides. Ties and the unmatched keep their order. */
export function sortByOrderfile<File extends { path: Bytes }>(files: File[], order: OrderRule[]): File[] {
  if (order.length === 0) return files
  const candidates = indexes.get(order) ?? indexByPattern([...order.entries()], ([, { pattern }]) => pattern)
  indexes.set(order, candidates)
  const ranked = files.map((file) => {
    const [rank = order.length] = candidates(file.path).find(([, matches]) => matches(file.path)) ?? []
    return { file, rank }
  })
  return ranked.sort((left, right) => left.rank - right.rank).map(({ file }) => file)
}
