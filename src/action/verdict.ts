import { describeSearch, type Search } from '../duplicates/search.js'
import { MATCH_PHRASES } from '../report/report.js'
import type { WrittenSeries } from '../report/series-files.js'
import { counted, shortId } from '../support/words.js'
import type { Settings } from './inputs.js'
import { fail, warning } from './log.js'

/** The runner shows ten annotations of a kind, and other warnings need room too. */
const MOST_ANNOTATED = 5

/** Annotates the matches and, last of all, applies `fail-on-duplicates`. */
export function deliverVerdict(search: Search, series: WrittenSeries, settings: Settings['duplicates']): void {
  if (search.gaps.length > 0) warning(describeSearch(search))
  for (const { commit, match, kind, refs } of search.duplicates.slice(0, MOST_ANNOTATED)) {
    const patch = series.patches.find((candidate) => candidate.commit === commit)
    const ours = kind === 'squash' || !patch ? 'Duplicate' : `Duplicate of patch ${patch.number} (${shortId(commit)})`
    warning(`${ours}: ${MATCH_PHRASES[kind]} ${refs.slice(0, 3).join(', ')} as ${shortId(match)} (${kind}).`)
  }
  if (search.duplicates.length > MOST_ANNOTATED)
    warning(`${search.duplicates.length - MOST_ANNOTATED} more duplicates are in series.json.`)
  if (!settings?.fails) return
  const count = search.duplicates.filter(({ kind }) => kind !== 'revert').length
  if (count > 0)
    fail(
      `Found ${counted(count, 'duplicate')}, and fail-on-duplicates is set. Drop the patches that are there already.`,
    )
  else if (search.status === 'failed')
    fail('fail-on-duplicates is set, and the search for duplicates failed. Run the job again.')
}
