import type { HeadingRule } from '../diff/headings.js'
import { buildHunks, findEdits, type Hunk } from '../diff/hunks.js'
import { countLines } from '../diff/lines.js'
import { DEFAULT_DIFF, type DiffOptions } from '../diff/options.js'
import type { Content } from '../repository/engines/engine.js'
import type { Repository } from '../repository/repository.js'
import { type Bytes, indentLines, linesOf, toBuffer, trimEnd } from '../support/bytes.js'
import { at, groupBy } from '../support/collections.js'
import { mapConcurrently } from '../support/concurrency.js'
import { cheapestAssignment } from './assignment.js'
import { type Digest, wholeText } from './digest.js'

/** A patch of the old series and the one it became. A dropped one has no `after`, a new one no `before`. */
export type Counterparts = { before: Digest; after?: Digest } | { before?: Digest; after: Digest }

export interface Pairing {
  /** What dropping or adding a patch costs, in percent of its size. */
  creationFactor: number
  /** Pair equal subjects before weighing the rest, which `git range-diff` does not do. */
  bySubject: boolean
}

export const STRICT_CREATION_FACTOR = 60
export const EAGER_CREATION_FACTOR = 999

/** Pairs two versions of a series, in the order of the new one. A dropped patch follows its predecessors. */
export async function pairSeries(
  repository: Repository,
  old: Digest[],
  fresh: Digest[],
  pairing: Pairing,
): Promise<Counterparts[]> {
  const earlier = new Map<Digest, Digest>()
  const unpaired = (): [Digest[], Digest[]] => {
    const taken = new Set(earlier.values())
    return [old.filter((digest) => !taken.has(digest)), fresh.filter((digest) => !earlier.has(digest))]
  }
  const pairEqual = (keyOf: (digest: Digest) => Bytes): void => {
    const [olds, news] = unpaired()
    const groups = groupBy(olds, keyOf)
    for (const digest of news) {
      const twin = groups.get(keyOf(digest))?.pop()
      if (twin) earlier.set(digest, twin)
    }
  }
  if (pairing.bySubject) pairEqual(wholeText)
  pairEqual(comparedText)
  if (pairing.bySubject) pairEqual(({ subject }) => subject)
  for (const [before, after] of await pairByCost(repository, ...unpaired(), pairing.creationFactor))
    earlier.set(after, before)

  const dropped = new Set(unpaired()[0])
  const shown = new Set<Digest | undefined>()
  const entries: Counterparts[] = []
  let next = 0
  const listDropped = (): void => {
    for (let before; (before = old[next]) && (shown.has(before) || dropped.has(before)); next++) {
      if (dropped.has(before)) entries.push({ before })
    }
  }
  listDropped()
  for (const after of fresh) {
    const before = earlier.get(after)
    entries.push(before ? { before, after } : { after })
    shown.add(before)
    listDropped()
  }
  return entries
}

function comparedText(digest: Digest): Bytes {
  return digest.diff || digest.head
}

async function pairByCost(
  repository: Repository,
  olds: Digest[],
  news: Digest[],
  factor: number,
): Promise<[Digest, Digest][]> {
  if (olds.length === 0 || news.length === 0) return []
  const prepare = (digest: Digest): { content: Content; lines: Set<Bytes>; alone: number } => ({
    content: { data: toBuffer(comparedText(digest)) },
    lines: new Set(linesOf(comparedText(digest))),
    alone: Math.floor((digest.size * factor) / 100),
  })
  const columns = news.map(prepare)
  const costs = await mapConcurrently(olds.map(prepare), 4, async (row) => {
    const paired = await mapConcurrently(columns, 4, async (column) => {
      // Each line that only one of them has is a line of their diff, which rules out most pairs unseen.
      const shared = [...row.lines].filter((line) => column.lines.has(line)).length
      const least = row.lines.size + column.lines.size - 2 * shared
      const cost = least > row.alone + column.alone ? least : await diffLength(repository, row.content, column.content)
      // Where pairing gains nothing, the patches stay apart.
      return cost - column.alone + 1 / 2 ** 20
    })
    return [...paired, ...olds.map(() => row.alone)]
  })
  return cheapestAssignment(costs).flatMap((column, row) =>
    column < news.length ? [[at(olds, row), at(news, column)]] : [],
  )
}

const sectionHeading: HeadingRule = (data, start, end) => {
  const found = /^(?: ## (.*) ##|.?@@ (.*))$/s.exec(data.toString('latin1', start, end).replace(/\r?\n$/, ''))
  return found?.[1] ?? found?.[2]
}

async function hunksBetween(
  repository: Repository,
  before: Content,
  after: Content,
  style: DiffOptions,
): Promise<Hunk[]> {
  return buildHunks(before.data, after.data, await findEdits(repository, before, after, style), style, sectionHeading)
}

async function diffLength(repository: Repository, before: Content, after: Content): Promise<number> {
  const hunks = await hunksBetween(repository, before, after, { ...DEFAULT_DIFF, indentHeuristic: false })
  return hunks.reduce((length, { body }) => length + 1 + countLines(body), 0)
}

export async function printRangeDiff(
  repository: Repository,
  entries: Counterparts[],
  options: DiffOptions,
): Promise<Bytes> {
  const longest = Math.max(entries.filter(({ before }) => before).length, entries.filter(({ after }) => after).length)
  const name = (digest: Digest): string => repository.store.abbreviate(digest.commit, options.abbrev)
  const first = entries[0]?.before ?? entries[0]?.after
  const label = (digest: Digest | undefined): string =>
    `${String(digest?.number ?? '-').padStart(String(longest + 1).length)}:  ${digest ? name(digest) : '-'.repeat(first ? name(first).length : 0)}`
  const blocks = await mapConcurrently(entries, 4, async ({ before, after }) => {
    const [old, fresh] = [before, after].map((digest) => digest && { data: toBuffer(wholeText(digest)) })
    const hunks = old && fresh ? await hunksBetween(repository, old, fresh, options) : []
    const sign = !before ? '>' : !after ? '<' : hunks.length > 0 ? '!' : '='
    const diff = hunks.map(({ heading, body }) => `@@${heading}\n${body.toString('latin1')}`).join('')
    const title = trimEnd(`${label(before)} ${sign} ${label(after)} ${(before ?? after)?.subject ?? ''}`)
    return `${title}\n${indentLines(diff, '    ')}`
  })
  return blocks.join('')
}
