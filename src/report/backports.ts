import type { Comparison } from '../backports/comparison.js'
import { type Fault } from '../backports/faults.js'
import { type Backport, isBackport } from '../backports/review.js'
import { isPull } from '../backports/target.js'
import { groupBy, unique } from '../support/collections.js'
import { clipped, counted, firstFew, shortId } from '../support/words.js'
import { excerpt } from './excerpts.js'
import { code, folded, paragraphs } from './markdown.js'
import { commitLink, type Report } from './report-facts.js'
import type { PatchRecord } from '../output/series-files.js'

const MOST_PLACES = 3
const SMALLEST_EXCERPT = 1500

export function places(refs: string[]): string {
  // A pull request's number is ours, and GitHub links it.
  const names = refs.map((ref) => (isPull(ref) ? ref : code(clipped(ref, 80))))
  return firstFew(names, MOST_PLACES, ', ')
}

function numberOf(commit: string, patches: PatchRecord[]): string {
  return String(patches.find((patch) => patch.commit === commit)?.number ?? shortId(commit))
}

/** `name` writes a commit's id, as a link or as plain text. `quote` makes a stranger's words safe where they are shown. */
export function faultSentence(
  { kind, commit, match = '', refs = [], subject = '', reverts, origin = '' }: Fault,
  patches: PatchRecord[],
  name: (id: string) => string,
  quote: (words: string) => string,
): string {
  const patch = `patch ${numberOf(commit, patches)}`
  const later = `${name(match)} on ${quote(clipped(refs[0] ?? '', 80))} (${quote(clipped(subject, 120))})`
  return {
    differs: `The backport in ${patch} differs from ${name(match)}.`,
    'unknown-origin': `The origin that ${patch} declares, ${quote(origin)}, was merged on no searched branch.`,
    'missing-fix': `Missing ${reverts ? 'revert' : 'fix'}: ${later} ${reverts ? 'reverts' : 'fixes'} the original of ${patch}.`,
    'follow-up': `Follow-up: ${later} names the original of ${patch}, and may be wanted too.`,
    'no-origin': `The change in ${patch} has no original upstream.`,
  }[kind]
}

function lineCounts({ dropped, added }: Pick<Comparison, 'dropped' | 'added'>): string {
  const counts = [dropped > 0 && `${counted(dropped, 'line')} dropped`, added > 0 && `${counted(added, 'line')} added`]
  return counts.filter(Boolean).join(', ')
}

/** One backport of each group that was compared together. */
function comparisonsOf(backports: Backport[]): (Backport & { comparison: Comparison })[] {
  return backports.flatMap(({ comparison, ...rest }) =>
    comparison && rest.commit === rest.comparedWith[0] ? [{ ...rest, comparison }] : [],
  )
}

/** The verdict on the whole pull request, in a line. */
export function backportVerdict(all: Backport[], patches: PatchRecord[]): string {
  const backports = all.filter(isBackport)
  if (backports.length === 0) return ''
  const byOutcome = groupBy(backports, ({ comparison }) => comparison?.outcome)
  const phrase = (outcome: Comparison['outcome'] | undefined, one: string, many: string, end = ''): string[] => {
    const count = byOutcome.get(outcome)?.length ?? 0
    return count > 0 ? [counted(count, `patch ${one}`, `patches ${many}`) + end] : []
  }
  const differing = comparisonsOf(byOutcome.get('differs') ?? [])
  const sum = (side: 'dropped' | 'added'): number =>
    differing.reduce((total, { comparison }) => total + comparison[side], 0)
  const counts = ` (${lineCounts({ dropped: sum('dropped'), added: sum('added') })})`
  const others = patches.length - backports.length
  const verdicts = [
    ...phrase('missing', "is missing its original's change", "are missing their originals' change"),
    ...phrase('differs', 'differs from its original', 'differ from their originals', counts),
    ...phrase('same', 'equals its original', 'equal their originals'),
    ...phrase('layout', 'is the same as its original', 'are the same as their originals', ' but for layout or paths'),
    ...phrase(undefined, 'could not be compared', 'could not be compared'),
    ...(others > 0 ? [counted(others, 'patch has no original', 'patches have no original')] : []),
  ]
  return `**Backport:** ${verdicts.join('; ')}.`
}

/** The line under a patch's subject. It counts lines, since a similarity leaves files out and may contradict the diff. */
export function backportNote(backport: Backport, report: Report): string {
  const { originals, isFixUp, comparedWith, comparison, unknownOrigins } = backport
  if (!isBackport(backport)) return '↳ **no original upstream**'
  const cited = unknownOrigins.map((origin) => code(shortId(origin)))
  if (!comparison) return `↳ backport of ${firstFew(cited, MOST_PLACES, ', ')}: **unknown origin**`
  const sources = originals.map(({ commit, refs }) => {
    // Every pull request that is based on a branch has its commits too.
    const branches = refs.filter((ref) => !isPull(ref))
    return `${commitLink(report, commit)} on ${places(branches.length > 0 ? branches : refs)}`
  })
  const verdict = {
    same: 'equal',
    layout: 'the same but for layout or paths',
    differs: `**differs** (${lineCounts(comparison)})`,
    missing: '**the change is missing**',
  }[comparison.outcome]
  const others = comparedWith.length - 1
  const together = others > 0 ? `, together with ${counted(others, 'other patch', 'other patches')}` : ''
  return `↳ ${isFixUp ? 'amends the backport' : 'backport'} of ${firstFew(sources, MOST_PLACES, '; ')}: ${verdict}${together}`
}

/** What differs, folded, in at most `budget` bytes. */
export function backportDifferences(backports: Backport[], patches: PatchRecord[], budget: number): string {
  const differing = comparisonsOf(backports).filter(({ comparison }) => comparison.outcome !== 'same')
  const shown = differing.slice(0, Math.floor(budget / SMALLEST_EXCERPT))
  const legend = "The outer `-` marks the original's lines that were dropped, and the outer `+` those that were added."
  const blocks = shown.map(({ comparedWith, comparison }) => {
    const numbers = comparedWith.map((commit) => numberOf(commit, patches))
    const members = backports.filter(({ commit }) => comparedWith.includes(commit))
    const originals = unique(members.flatMap((each) => each.originals.map(({ commit }) => shortId(commit))))
    const subject =
      numbers.length > 1 ? `patches ${firstFew(numbers, MOST_PLACES, ', ')} differ` : `patch ${numbers.join()} differs`
    return folded(
      `How ${subject} from ${firstFew(originals, MOST_PLACES, ', ')}`,
      paragraphs([legend, excerpt(comparison.differences, budget / shown.length - 400, 'diff')]),
    )
  })
  const leftOut = differing.slice(shown.length).flatMap(({ comparedWith }) => comparedWith).length
  return paragraphs([
    ...blocks,
    leftOut > 0 ? `The differences of ${counted(leftOut, 'more patch', 'more patches')} are in \`series.json\`.` : '',
  ])
}
