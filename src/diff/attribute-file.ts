import { type Bytes, linesOf } from '../support/bytes.js'
import { indexByPattern } from '../support/glob-index.js'
import { compileGlob } from '../support/glob.js'
import { unescapePath } from '../support/quoted-path.js'

export interface AttributeFile {
  /** The settings of the lines that match a path, the last line first, as later lines win. */
  settingsFor: (path: Bytes) => string[][]
  macros: Map<string, string[]>
}

interface Rule {
  pattern: Bytes
  matches: (path: Bytes) => boolean
  settings: string[]
}

/** git passes over longer lines. */
const LONGEST_LINE = 2047

export function parseAttributes(content: Buffer | undefined, ignoreCase = false): AttributeFile {
  const rules: Rule[] = []
  const macros = new Map<string, string[]>()
  for (const line of linesOf(content?.toString('latin1').replace(/^\xef\xbb\xbf/, '') ?? '')) {
    const found =
      line.length <= LONGEST_LINE && /^[ \t\r]*(?:"((?:[^"\\]|\\.)*)"|([^# \t\r][^ \t\r]*))(.*)$/s.exec(line)
    if (!found) continue
    const pattern = found[2] ?? unescapePath(found[1] ?? '')
    const settings = (found[3] ?? '').split(/[ \t\r]+/).filter(Boolean)
    if (pattern.startsWith('[attr]')) macros.set(pattern.slice('[attr]'.length), settings)
    else if (!pattern.startsWith('!')) rules.push(ruleOf(pattern, settings, ignoreCase))
  }
  const candidates = indexByPattern(rules.reverse(), ({ pattern }) => pattern)
  return {
    settingsFor: (path) => candidates(path).flatMap(({ matches, settings }) => (matches(path) ? [settings] : [])),
    macros,
  }
}

function ruleOf(written: Bytes, settings: string[], ignoreCase: boolean): Rule {
  const pattern = written.replace(/^\//, '')
  const glob = compileGlob(pattern, { segmented: true, ignoreCase })
  const matches = written.includes('/') ? glob : (path: Bytes) => glob(path.slice(path.lastIndexOf('/') + 1))
  return { pattern, matches, settings }
}
