import { asReviewNote, type CommentParts } from '../record/comment-body.js'
import { distinct, tagsOf } from '../record/review.js'
import type { State } from '../record/state.js'
import { clipped, counted, shortId } from '../support/words.js'
import { places } from './backports.js'
import { archiveUrl, type Links, mailSection } from './mail-section.js'
import { code, linesWithin, link, paragraphs, text } from './markdown.js'

interface Noted {
  number: number
  commit: string
  subject: string
  notes: string
}

const NOTES_BUDGET = 10_000
const MOST_PLACES = 3

/**
 * What the comment shows: the report and the mail section, with each mailed patch's tags and where it is applied.
 * They go into the report's rows, or once it has moved on to other commits, into a table of their own.
 */
export function shownParts({ state, report }: CommentParts, links: Links): { report: string; mail: string } {
  const noted = notedPatches(state, links)
  const lines = report.split('\n')
  const rows = noted.map(({ commit }) =>
    lines.findIndex((line) => /^\| \d+ \| \S+\/commit\/(\w+)\) \|/.exec(line)?.[1] === commit),
  )
  const fits =
    linesWithin(
      noted.map(({ notes }) => notes),
      NOTES_BUDGET,
    ).length === noted.length
  if (rows.includes(-1) || !fits)
    return { report, mail: paragraphs([mailSection(state, links), ownTable(state, noted)]) }
  for (const [index, { notes }] of noted.entries()) {
    const row = rows[index] ?? 0
    lines[row] = lines[row]?.replace(/^(?:\|[^|]*){3}(?= \|)/, (cells) => cells + asReviewNote(notes)) ?? ''
  }
  return { report: lines.join('\n'), mail: mailSection(state, links) }
}

function notedPatches({ mailings, review }: State, links: Links): Noted[] {
  if (!review) return []
  return (mailings.at(-1)?.patches ?? []).flatMap(({ commit, subject }, index) => {
    const tags = distinct(tagsOf(review.tags, mailings, index + 1)).map(({ trailer, messageId }) =>
      link(text(trailer), archiveUrl(links.archive, messageId)),
    )
    const applied = review.applied
      .filter((found) => found.commit === commit)
      .slice(0, MOST_PLACES)
      .map(({ match, refs, isEdited }) => {
        const as = link(code(shortId(match)), `${links.repository}/commit/${match}`)
        return `**applied** to ${places(refs)} as ${as}${isEdited ? ', with edits' : ''}`
      })
    const notes = [...tags, ...applied].map((note) => `<br>✓ ${note}`).join('')
    return notes === '' ? [] : [{ number: index + 1, commit, subject, notes }]
  })
}

function ownTable({ mailings }: State, noted: Noted[]): string {
  const rows = noted.map(({ number, subject, notes }) => `| ${number} | ${text(clipped(subject, 120))}${notes} |`)
  const shown = linesWithin(rows, NOTES_BUDGET)
  return paragraphs([
    [`| # | v${mailings.at(-1)?.version ?? 1} on the list |`, '| --: | --- |', ...shown].join('\n'),
    shown.length < rows.length
      ? `The notes on ${counted(rows.length - shown.length, 'more patch', 'more patches')} are left out for size.`
      : '',
  ])
}
