import { messageIdOf } from '../record/mailing.js'
import { isObjection } from '../record/review.js'
import type { State } from '../record/state.js'
import { counted, shortId } from '../support/words.js'
import { places } from './backports.js'
import { archiveUrl, type Links } from './links.js'
import { code, linesWithin, link, paragraphs, text } from './markdown.js'
import { isHeadMailed, type Standing, standingsOf } from './standing.js'

export const LONGEST_OPEN_TABLE = 30
const TABLE_BUDGET = 10_000
const MOST_PLACES = 3

/** The list's table then takes the place of the report's. Otherwise it has only the patches of which there is news. */
export function listsEveryPatch(state: State): boolean {
  return isHeadMailed(state) && (state.mailings.at(-1)?.patches?.length ?? Infinity) <= LONGEST_OPEN_TABLE
}

/** The patches of the latest mailed version, each with its tags and its status. */
export function reviewTable(state: State, links: Links): string {
  const hasNews = ({ tags, applied }: Standing): boolean => tags.length + applied.length > 0
  const standings = standingsOf(state).filter((standing) => hasNews(standing) || listsEveryPatch(state))
  const latest = state.mailings.at(-1)
  if (!latest || standings.length === 0) return ''
  // An objection is the last row to give way.
  const byWeight = standings.toSorted((one, other) => Number(other.isObjected) - Number(one.isObjected))
  const rows = byWeight.map((standing) => rowOf(standing, links))
  const fitting = linesWithin(rows, TABLE_BUDGET)
  const shown = standings.flatMap((standing) => fitting[byWeight.indexOf(standing)] ?? [])
  const title = link(`v${latest.version} on the list`, archiveUrl(links.archive, messageIdOf(latest)))
  const header = [`| # | ${title} | Status |`, '| --: | --- | --- |']
  return paragraphs([
    [...header, ...shown].join('\n'),
    shown.length < standings.length
      ? `The notes on ${counted(standings.length - shown.length, 'more patch', 'more patches')} are left out for size.`
      : '',
  ])
}

function rowOf(standing: Standing, links: Links): string {
  const tags = standing.tags.map((tag) => {
    const trailer = link(text(tag.trailer), archiveUrl(links.archive, tag.messageId))
    return isObjection(tag) ? `**✗ ${trailer}**` : `✓ ${trailer}`
  })
  const upstream = standing.applied.slice(0, MOST_PLACES).map(({ match, refs, isEdited, isGuess }) => {
    const as = link(code(shortId(match)), `${links.repository}/commit/${match}`)
    if (isGuess)
      return `↳ a guess: perhaps on ${places(refs)} as ${as}, which has its author and subject but not its change`
    return `↳ **applied** to ${places(refs)} as ${as}${isEdited ? ', with edits' : ''}`
  })
  const lines = [text(standing.longSubject ?? standing.subject), ...tags, ...upstream]
  return `| ${standing.number} | ${lines.join('<br>')} | ${statusOf(standing)} |`
}

/** One word, so that the subject keeps its room on a phone. */
function statusOf({ isApplied, isObjected, isReviewed, isSent }: Standing): string {
  if (isApplied) return 'applied'
  if (isObjected) return '**objection**'
  if (isReviewed) return 'reviewed'
  return isSent ? 'sent' : '**not sent**'
}
