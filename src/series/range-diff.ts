import type { HeadingRule } from '../diff/headings.js'
import { buildHunks, findEdits, type Hunk } from '../diff/hunks.js'
import { countLines } from '../diff/lines.js'
import { DEFAULT_DIFF, type DiffOptions } from '../diff/options.js'
import { withSigns } from '../diff/print.js'
import type { Repository } from '../repository/repository.js'
import { type Bytes, indentLines, toBuffer, trimEnd } from '../support/bytes.js'
import { mapConcurrently } from '../support/concurrency.js'
import { type Digest, wholeText } from './digest.js'
import { type Counterparts, type Pairing, pairPatches } from './pairing.js'

/** Enough to fill the engine's batches. */
const DIFFS_AT_ONCE = 64

export function pairSeries(
  repository: Repository,
  old: Digest[],
  fresh: Digest[],
  pairing: Pairing,
): Promise<Counterparts[]> {
  return pairPatches(old, fresh, pairing, async (before, after) => {
    const style = { ...DEFAULT_DIFF, indentHeuristic: false }
    const hunks = await hunksBetween(repository, before, after, style)
    return hunks.reduce((length, { body }) => length + 1 + countLines(body), 0)
  })
}

const sectionHeading: HeadingRule = (data, start, end) => {
  const found = /^(?: ## (.*) ##|.?@@ (.*))$/s.exec(data.toString('latin1', start, end).replace(/\r?\n$/, ''))
  return found?.[1] ?? found?.[2]
}

async function hunksBetween(repository: Repository, before: Bytes, after: Bytes, style: DiffOptions): Promise<Hunk[]> {
  const [old, fresh] = [{ data: toBuffer(before) }, { data: toBuffer(after) }]
  return buildHunks(old.data, fresh.data, await findEdits(repository, old, fresh, style), style, sectionHeading)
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
  const blocks = await mapConcurrently(entries, DIFFS_AT_ONCE, async ({ before, after }) => {
    const hunks = before && after ? await hunksBetween(repository, wholeText(before), wholeText(after), options) : []
    const sign = !before ? '>' : !after ? '<' : hunks.length > 0 ? '!' : '='
    const diff = hunks
      .map(({ heading, body }) => `@@${heading}\n${withSigns(body, options).toString('latin1')}`)
      .join('')
    const title = trimEnd(`${label(before)} ${sign} ${label(after)} ${(before ?? after)?.subject ?? ''}`)
    return `${title}\n${indentLines(diff, '    ')}`
  })
  return blocks.join('')
}
