import { describeSearch, type Search } from '../duplicates/search.js'
import { readCommitText, subjectOf } from '../series/message.js'
import { defaultFormatOptions, type FormatOptions } from '../series/options/options.js'
import { FORMAT_FLAGS } from '../series/options/table.js'
import { parseRange } from '../series/range.js'
import { selectCommits, type Selection } from '../series/selection.js'
import type { Source } from '../series/source.js'
import { decodeUtf8 } from '../support/bytes.js'
import { UsageError } from '../support/errors.js'
import { type Flag, flagsWithin } from '../support/flags.js'
import { clipped, oneLine, shortId } from '../support/words.js'
import { withCheckout } from './checkout.js'
import type { Command } from './command.js'
import { defaultSearchSettings, SEARCH_FLAGS, searchLocally, type SearchSettings } from './local-search.js'
import { alignColumns, print, warn } from './terminal.js'

interface Settings {
  format: FormatOptions
  search: SearchSettings
  json: boolean
}

const SHARED_WITH_FORMAT = ['--max-count', '--root', '--max-commits', '--max-file-size']

const FLAGS: Flag<Settings>[] = [
  { names: ['--json'], help: 'Print the duplicates array of series.json.', set: (settings) => (settings.json = true) },
  ...flagsWithin(SEARCH_FLAGS, ({ search }: Settings) => search),
  ...flagsWithin(
    FORMAT_FLAGS.filter(({ names }) => names.some((name) => SHARED_WITH_FORMAT.includes(name))),
    ({ format }: Settings) => format,
  ),
]

export const duplicates: Command = {
  usage: 'duplicates <range> [--against <ref or glob>]... [--json]',
  summary: 'Find the same changes on local and remote-tracking branches.',
  groups: { Options: FLAGS },
  async run(args, invocation) {
    const settings: Settings = { format: defaultFormatOptions(), search: defaultSearchSettings(), json: false }
    await withCheckout(invocation, { args, flags: FLAGS, settings }, warn, async ({ source, operands }) => {
      const { format } = settings
      if (operands.words.length === 0 && format.maxCount === undefined)
        throw new UsageError('duplicates needs a range, such as main..topic.')
      const selection = await selectCommits(
        source,
        await parseRange(source, operands.words, format),
        operands.paths,
        format,
      )
      const search = await searchLocally(source, selection, settings.search)
      if (settings.json && search.status === 'partial') warn(describeSearch(search))
      await print(
        settings.json ? `${JSON.stringify(search.duplicates, null, 2)}\n` : await table(source, selection, search),
      )
    })
  },
}

async function table(source: Source, { patches }: Selection, search: Search): Promise<string> {
  if (search.duplicates.length === 0) {
    return `${search.status === 'complete' ? 'No duplicates.' : 'The search was cut short, and found none so far.'} ${describeSearch(search)}\n`
  }
  const rows = [['PATCH', 'COMMIT', 'KIND', 'MATCH', 'ON', 'SUBJECT']]
  for (const { commit, match, kind, refs } of search.duplicates) {
    const number = kind === 'squash' ? 'all' : String(patches.findIndex(({ id }) => id === commit) + 1)
    const places = refs.slice(0, 3).join(', ') + (refs.length > 3 ? ` +${refs.length - 3}` : '')
    const subject = decodeUtf8(subjectOf(await readCommitText(source.differ.repository, commit)))
    rows.push([number, shortId(commit), kind, shortId(match), oneLine(places), clipped(oneLine(subject), 60)])
  }
  return `${alignColumns(rows)}\n${describeSearch(search)}\n`
}
