import { findingsAbout } from '../findings/findings.js'
import { describeSearch } from '../findings/search.js'
import { BACKPORT_REMEDIES, checkSentences, matchSentence } from '../findings/sentences.js'
import type { RenderedReport } from '../record/comment-body.js'
import type { Overview, State } from '../record/state.js'
import type { Skipped } from '../series/selection.js'
import { groupBy } from '../support/collections.js'
import { clipped, counted, firstFew } from '../support/words.js'
import { baseBlock, howToApply, patchIdBlock } from './apply.js'
import { backportDifferences, backportVerdict, faultSentence, places } from './backports.js'
import { excerpt } from './excerpts.js'
import { firstLine } from './first-line.js'
import { warningBox, folded, paragraphs, text } from './markdown.js'
import { matchSummary, otherMatches } from './matches.js'
import { comparisonLine, patchTable } from './patch-table.js'
import { sendingSection } from './recipients.js'
import { commitLink, type Report } from './report-facts.js'
import { listsEveryPatch, LONGEST_OPEN_TABLE } from './review-table.js'
import { isHeadMailed } from './standing.js'

const SKIP_LABELS: Record<Skipped['reason'], [string, string]> = {
  merge: ['merge', 'merges'],
  empty: ['empty commit', 'empty commits'],
  upstream: ['commit that is upstream already', 'commits that are upstream already'],
}

const MOST_NAMED = 10
const MOST_FAULTS = 20
/** For the tags of the folds, and the sentences that say what is left out. */
const FRAME_BYTES = 1500

/** What the first line needs to know of a report. */
export function overviewOf({ series, plan, target, assessment, search, sending }: Report): Overview {
  const isRefused = findingsAbout(assessment, 'mailing').some(({ failsGate }) => failsGate)
  return {
    patches: series.patches.length,
    version: plan.options.reroll,
    target,
    findings: assessment.findings.length,
    isSearchFaulty: search.isFaulty,
    sending: sending?.mode,
    isHeldBack: sending && (isRefused || sending.obstacle !== undefined),
  }
}

/** The whole page in one piece, for the job summary and `comment.md`. */
export function renderPage(facts: Report, state: State, budget: number, mailSection = ''): string {
  const { report, details } = renderReport(facts, state, budget)
  return paragraphs([firstLine(state, overviewOf(facts)), report, mailSection, details])
}

/**
 * The report, in at most `budget` bytes. What someone must act on gets room first, then the patch-ids, then the diffs,
 * and the table gets what is left.
 */
export function renderReport(facts: Report, state: State, budget: number): RenderedReport {
  const { series, search, assessment, comparison, sending } = facts
  const { patches } = series
  if (patches.length === 0) return { report: paragraphs(['The range holds no change to format.', skippedLines(facts)]) }
  let room = budget - FRAME_BYTES
  const take = (block: string): string => {
    room -= Buffer.byteLength(block)
    return block
  }

  const verdict = take(backportVerdict(search.backports, patches))
  const unsent = take(sending && !isHeadMailed(state) ? sendingSection(sending, state) : '')
  const hasTable = verdict !== '' || !listsEveryPatch(state)
  // GitHub lists the commits itself, so the table is only open where it says more, or shows what is to be mailed.
  const hasMarks = comparison && 'marks' in comparison && ['extended', 'rewritten'].includes(comparison.kind)
  const saysMore = hasMarks === true || unsent !== '' || findingsAbout(assessment, 'match').length > 0
  const isTableOpen = patches.length <= LONGEST_OPEN_TABLE && (verdict !== '' || (patches.length > 1 && saysMore))
  const sincePush = take(comparisonLine(facts, !hasTable))
  const isQuiet = patches.length === 1 && assessment.findings.length === 0 && verdict === '' && !sending
  const isFooterShown = !isQuiet || search.status === 'partial'

  const alarm = take(findingsBox(facts))
  const footer = take(footerOf(facts, state))
  const commands = take(paragraphs([howToApply(facts), ...hazards(facts)]))
  const skipped = take(skippedLines(facts))
  const base = take(baseBlock(facts, budget / 10))
  const ids = take(patchIdBlock(facts, room))
  const allNotes = paragraphs([otherMatches(facts), runNotes(facts)])
  const notes = take(
    Buffer.byteLength(allNotes) <= Math.max(room, 0) ? allNotes : 'Some notes are only in the job summary, for size.',
  )
  const differences = take(backportDifferences(search.backports, patches, Math.max(0, Math.min(budget / 4, room / 2))))
  const rangeDiff = take(rangeDiffOf(facts, Math.min(budget / 4, room / 2)))
  const table = hasTable ? patchTable(facts, room) : ''

  const { files, added, removed } = series.totals
  const contents = `${patches.length === 1 ? 'Patch-id' : 'Patch-ids'}, base commit and how to apply`
  const reference = [
    ids,
    base,
    commands,
    `The series changes ${counted(files, 'file')}, +${added} −${removed}.`,
    skipped,
    isQuiet ? sincePush : '',
    isTableOpen ? '' : table,
    ...(isQuiet ? [rangeDiff, notes] : []),
    isFooterShown ? '' : footer,
  ]
  return {
    report: paragraphs([alarm, verdict, isQuiet ? '' : sincePush, isTableOpen ? table : '', differences, unsent]),
    details: paragraphs([
      isQuiet ? '' : rangeDiff,
      folded(contents, paragraphs(reference)),
      isQuiet ? '' : notes,
      isFooterShown ? footer : '',
    ]),
  }
}

/** The findings, each with what to do, and a search that went wrong and may have missed some. */
function findingsBox(facts: Report): string {
  const { search, assessment, series } = facts
  const commit = (id: string): string => commitLink(facts, id)
  const matches = findingsAbout(assessment, 'match').map((finding) =>
    matchSentence(finding, series.patches, { commit, refs: places }),
  )
  const faults = findingsAbout(assessment, 'backport').map(
    (fault) => `${faultSentence(fault, series.patches, commit, text)} ${BACKPORT_REMEDIES[fault.kind]}`,
  )
  return warningBox([
    ...shortened([
      ...(search.isFaulty ? [describeSearch(search)] : []),
      ...checkSentences(findingsAbout(assessment, 'mailing'), series.patches),
    ]),
    ...matchSummary(facts),
    ...firstOf(matches, MOST_NAMED, '`series.json`'),
    ...firstOf(faults, MOST_FAULTS, '`series.json`'),
  ])
}

/** What `git am` would get wrong, where nothing is mailed and so nobody has to act. */
function hazards({ assessment, series }: Report): string[] {
  const checks = assessment.notes.filter((note) => note.about === 'mailing')
  return shortened(checkSentences(checks, series.patches))
}

function runNotes({ warnings }: Report): string {
  const lines = shortened(warnings).map((warning) => `- ${warning}`)
  return lines.length === 0 ? '' : folded(`${counted(warnings.length, 'note')} on this run`, lines.join('\n'))
}

function shortened(sentences: string[]): string[] {
  return firstOf(
    sentences.map((sentence) => text(clipped(sentence, 400))),
    MOST_NAMED,
    'the log',
  )
}

function firstOf(sentences: string[], most: number, where: string): string[] {
  const rest = sentences.length - most
  return rest > 0 ? [...sentences.slice(0, most), `${rest} more are in ${where}.`] : sentences
}

function skippedLines(facts: Report): string {
  const groups = [...groupBy(facts.plan.selection.skipped, ({ reason }) => reason)].map(([reason, skipped]) => {
    const links = skipped.map(({ commit }) => commitLink(facts, commit))
    return `Skipped ${counted(skipped.length, ...SKIP_LABELS[reason])}: ${firstFew(links, MOST_NAMED, ', ')}.`
  })
  return groups.join('\n')
}

function rangeDiffOf({ comparison }: Report, budget: number): string {
  if (!comparison || !('rangeDiff' in comparison) || comparison.rangeDiff === '') return ''
  return folded('Range-diff since the previous push', excerpt(comparison.rangeDiff, budget))
}

function footerOf({ search, sending }: Report, state: State): string {
  const isAlone = search.duplicates.length + search.adapted.length + search.backports.length === 0
  const sentences = [
    isAlone && search.status === 'complete' && 'No duplicates found.',
    search.status !== 'off' && !search.isFaulty && text(describeSearch(search)),
    sending?.mode === 'on-command' && isHeadMailed(state) && 'After a push, `/submit` sends the next version.',
  ].filter(Boolean)
  return sentences.length === 0 ? '' : `<sub>${sentences.join(' ')}</sub>`
}
