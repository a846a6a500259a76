import { mergeBases } from '../repository/history/ancestry.js'
import type { Span } from '../repository/history/walk.js'
import { Failure } from '../support/errors.js'
import type { FormatOptions } from './options/options.js'
import type { Source } from './source.js'

export interface Range extends Span {
  /** The name that the one included commit was given by, which may be a branch. */
  tipName: string | undefined
}

interface End {
  name: string
  id: string
  excluded: boolean
}

/** Reads revision arguments as `git format-patch` does. */
export async function parseRange(
  source: Source,
  words: string[],
  options: Pick<FormatOptions, 'root' | 'maxCount'>,
): Promise<Range> {
  const ends: End[] = []
  for (const word of words.length > 0 ? words : ['HEAD']) ends.push(...(await endsOf(source, word)))
  const [lone] = ends
  if (lone && ends.length === 1 && options.maxCount === undefined && !options.root) {
    lone.excluded = true
    ends.push(...(await endsOf(source, 'HEAD')))
  }
  const included = ends.filter(({ excluded }) => !excluded)
  return {
    include: included.map(({ id }) => id),
    exclude: ends.filter(({ excluded }) => excluded).map(({ id }) => id),
    tipName: included.length === 1 ? included[0]?.name : undefined,
  }
}

export function isRange(word: string): boolean {
  return word.includes('..') || /\^(!|-\d*)$/.test(word)
}

export async function requireCommit(source: Source, revision: string): Promise<string> {
  const id = await source.revisions.resolve(revision)
  if (id !== undefined) return id
  throw new Failure(
    `'${revision}' names no commit here. Check its spelling; a range looks like main..HEAD or -3, and paths go after '--'.`,
  )
}

async function endsOf(source: Source, word: string): Promise<End[]> {
  const { repository } = source.differ
  const end = async (name: string, excluded: boolean): Promise<End> => ({
    name,
    id: await requireCommit(source, name),
    excluded,
  })
  const unnamed = (ids: string[], excluded: boolean): End[] => ids.map((id) => ({ name: id, id, excluded }))

  const [, left, dots, right] = /^(.*?)(\.\.\.?)(.*)$/s.exec(word) ?? []
  if (dots) {
    const from = await end(left || 'HEAD', dots === '..')
    const to = await end(right || 'HEAD', false)
    return [...unnamed(dots === '...' ? await mergeBases(repository, from.id, [to.id]) : [], true), from, to]
  }
  const [, name, suffix] = /^(.+)\^(!|@|-\d*)$/s.exec(word) ?? []
  if (name === undefined || suffix === undefined) return [await end(word.replace(/^\^/, ''), word.startsWith('^'))]
  const tip = await end(name, false)
  if (suffix.startsWith('-')) return [await end(`${name}^${suffix.slice(1)}`, true), tip]
  const { parents } = await repository.commit(tip.id)
  return suffix === '@' ? unnamed(parents, false) : [...unnamed(parents, true), tip]
}
