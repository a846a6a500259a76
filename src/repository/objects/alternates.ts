import { existsSync, realpathSync, statSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { decodeUtf8, encodeUtf8, linesOf } from '../../support/bytes.js'
import type { Warn } from '../../support/errors.js'
import { unescapePath } from '../../support/quoted-path.js'
import { readOptional } from '../../support/text-file.js'

/** git follows `info/alternates` no deeper than this. */
const DEEPEST = 5

/** A directory of objects and all that it borrows from. `listed` is GIT_ALTERNATE_OBJECT_DIRECTORIES, from `cwd`. */
export function objectDirectories(own: string, listed: string | undefined, cwd: string, warn: Warn): string[] {
  const found = new Set<string>()
  const visit = (path: string, depth: number): void => {
    if (!existsSync(path) || !statSync(path).isDirectory()) {
      warn(`The repository borrows objects from ${path}, which is no folder. It is ignored, as it is by git.`)
      return
    }
    const directory = realpathSync(path)
    if (found.has(directory)) return
    found.add(directory)
    const lines =
      depth > DEEPEST ? [] : linesOf(readOptional(join(directory, 'info', 'alternates'), warn)?.toString() ?? '')
    for (const line of lines) if (/^[^#]/.test(line)) visit(resolve(directory, unquote(line)), depth + 1)
  }
  visit(own, 0)
  for (const entry of listed?.match(new RegExp(`"(\\\\.|[^"\\\\])*"|[^${delimiter}]+`, 'g')) ?? [])
    visit(resolve(cwd, unquote(entry)), 1)
  return [...found]
}

function unquote(path: string): string {
  return /^".*"$/.test(path) ? decodeUtf8(unescapePath(encodeUtf8(path.slice(1, -1)))) : path
}
