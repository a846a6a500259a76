import { revList } from '../../repository/git/rev-list.js'
import { groupBy } from '../../support/collections.js'
import { Failure, recover } from '../../support/errors.js'
import type { Entry } from './entry.js'

/**
 * The files whose commit no ref has any more, by the repository at `cwd`. There are none unless that settles each
 * number that several files have: the repository knows all their commits, and one of them is still on a ref.
 */
export async function rewrittenAmong(files: Entry[], cwd: string): Promise<Entry[]> {
  const places = groupBy(files, ({ version, number }) => `${version} ${number ?? ''}`)
  const rivals = [...places.values()].filter(({ length }) => length > 1)
  if (rivals.length === 0) return []
  const revisions = files.flatMap(({ commit }) => commit ?? [])
  const filesOf = async (...flags: string[]): Promise<Entry[]> => {
    const query = { flags: ['--ignore-missing', ...flags], revisions, paths: [] }
    const ids = await revList({ cwd, env: { GIT_ALLOW_PROTOCOL: '' } }, query).catch(
      recover(Failure, (): string[] => []),
    )
    return files.filter(({ commit = '' }) => ids.includes(commit))
  }
  const [known, gone] = await Promise.all([filesOf('--no-walk'), filesOf('--not', '--all', 'FETCH_HEAD', '--not')])
  const isSettled = (same: Entry[]): boolean =>
    same.every((file) => known.includes(file)) && same.some((file) => !gone.includes(file))
  return rivals.every(isSettled) ? gone : []
}
