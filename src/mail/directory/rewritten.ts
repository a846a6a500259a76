import { revList } from '../../repository/git/rev-list.js'
import { groupBy } from '../../support/collections.js'
import { Failure } from '../../support/errors.js'
import type { Entry } from './entry.js'

/**
 * The files that an amend or a rebase has left behind, by the repository at `cwd`: no ref has their commit any more, and
 * one has that of another file with the same number. There are none where git cannot tell.
 */
export async function rewrittenAmong(files: Entry[], cwd: string): Promise<Entry[]> {
  const rivals = [...groupBy(files, ({ version, number }) => `${version} ${number ?? ''}`).values()].filter(
    ({ length }) => length > 1,
  )
  const revisions = rivals.flat().flatMap(({ commit }) => commit ?? [])
  if (revisions.length === 0) return []
  const list = (...flags: string[]): Promise<string[]> =>
    revList({ cwd, env: { GIT_ALLOW_PROTOCOL: '' } }, { flags: ['--ignore-missing', ...flags], revisions, paths: [] })
  try {
    const [known, gone] = await Promise.all([list('--no-walk'), list('--not', '--all', 'FETCH_HEAD', '--not')])
    const isGone = ({ commit = '' }: Entry): boolean => gone.includes(commit)
    const isCurrent = (file: Entry): boolean => known.includes(file.commit ?? '') && !isGone(file)
    return rivals.flatMap((same) => (same.some(isCurrent) ? same.filter(isGone) : []))
  } catch (error) {
    if (error instanceof Failure) return []
    throw error
  }
}
