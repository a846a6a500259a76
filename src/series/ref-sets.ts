import type { Ref } from '../repository/engines/engine.js'
import { encodeUtf8 } from '../support/bytes.js'
import { compileGlob } from '../support/glob.js'

const FOLDERS: Record<string, string> = {
  '--all': '',
  '--glob': '',
  '--branches': 'refs/heads/',
  '--tags': 'refs/tags/',
  '--remotes': 'refs/remotes/',
}

export function namesRefs(flag: string): boolean {
  return Object.hasOwn(FOLDERS, flag)
}

/** The refs that a flag such as `--branches=<pattern>` stands for, less those that the `--exclude`s before it match. */
export function refsOf(refs: Ref[], flag: string, pattern: string, excludes: string[]): Ref[] {
  const folder = FOLDERS[flag] ?? ''
  const written = flag === '--glob' && !pattern.startsWith('refs/') ? `refs/${pattern}` : pattern
  const glob = written === '' ? '*' : /[*?[]/.test(written) ? written : written.replace(/\/?$/, '/*')
  const isTaken = compileGlob(encodeUtf8(glob))
  const excluded = excludes.map((exclude) => compileGlob(encodeUtf8(exclude)))
  return refs.filter(({ name }) => {
    const short = encodeUtf8(name.slice(folder.length))
    return name.startsWith(folder) && isTaken(short) && !excluded.some((matches) => matches(short))
  })
}
