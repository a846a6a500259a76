import { posix } from 'node:path'
import { type Bytes, encodeUtf8 } from '../support/bytes.js'
import { UsageError } from '../support/errors.js'
import { compileGlob } from '../support/glob.js'
import type { PathFilter } from './changes.js'

interface Pathspec {
  excludes: boolean
  matches: (path: Bytes) => boolean
  /** The plain text that every match starts with. */
  start: Bytes
}

const SHORT_MAGIC: Record<string, string> = { '/': 'top', '!': 'exclude', '^': 'exclude' }
const KNOWN_MAGIC = ['top', 'exclude', 'literal', 'glob', 'icase']

/** Limits a diff to the paths after `--`, which are relative to the folder `cwd`, and to those that start with `within`. */
export function pathFilter(specs: string[], cwd: Bytes, within: Bytes): PathFilter | undefined {
  if (specs.length === 0 && within === '') return undefined
  const parsed = specs.map((spec) => parsePathspec(spec, cwd))
  const excludes = parsed.filter((spec) => spec.excludes)
  const includes = parsed.filter((spec) => !spec.excludes)
  if (includes.length === 0) includes.push(parsePathspec(':/', cwd))
  const overlaps = (folder: Bytes, start: Bytes): boolean => folder.startsWith(start) || start.startsWith(folder)
  return (path) => {
    const taken = path.endsWith('/')
      ? overlaps(path, within) && includes.some(({ start }) => overlaps(path, start))
      : path.startsWith(within) &&
        includes.some((spec) => spec.matches(path)) &&
        !excludes.some((spec) => spec.matches(path))
    return taken ? 'take' : 'skip'
  }
}

function parsePathspec(spec: string, cwd: Bytes): Pathspec {
  const [, long, short = '', rest = ''] = /^(?::\(([^)]*)\)|:([/!^]*):?)?(.*)$/s.exec(spec) ?? []
  const magic = long?.split(',').filter(Boolean) ?? Array.from(short, (sign) => SHORT_MAGIC[sign] ?? sign)
  const unknown = magic.find((word) => !KNOWN_MAGIC.includes(word))
  if (unknown) throw new UsageError(`The path '${spec}' uses '${unknown}'. Known are ${KNOWN_MAGIC.join(', ')}.`)
  const ignoresCase = magic.includes('icase')
  const fold = (text: Bytes): Bytes => (ignoresCase ? text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : text)
  const joined = posix.normalize((magic.includes('top') ? '' : cwd) + encodeUtf8(rest))
  if (/^(\.\.(\/|$)|\/)/.test(joined)) {
    throw new UsageError(`The path '${spec}' is outside the repository. Give a relative path inside it.`)
  }
  const pattern = fold(joined.replace(/^\.\/?$/, ''))
  const folder = pattern === '' || pattern.endsWith('/') ? pattern : `${pattern}/`
  const wildcard = magic.includes('literal') ? -1 : pattern.search(/[*?[\\]/)
  const glob = wildcard < 0 ? undefined : compileGlob(pattern, { segmented: magic.includes('glob') })
  return {
    excludes: magic.includes('exclude'),
    matches: (path) => `${fold(path)}/`.startsWith(folder) || glob?.(fold(path)) === true,
    start: ignoresCase ? '' : pattern.slice(0, wildcard < 0 ? undefined : wildcard).replace(/\/$/, ''),
  }
}
