import type { Kind } from '../duplicates/kinds.js'
import type { Duplicate } from '../duplicates/scan.js'
import { describeSearch, type Search } from '../duplicates/search.js'
import { printBaseBlock } from '../series/base.js'
import type { Placement } from '../series/placement.js'
import type { Plan } from '../series/plan.js'
import type { Skipped } from '../series/selection.js'
import { linesOf } from '../support/bytes.js'
import { groupBy } from '../support/collections.js'
import { quoteWord } from '../support/shell-words.js'
import { clipped, counted, shortId } from '../support/words.js'
import { alert, code, fenced, folded, linesWithin, link, paragraphs, text } from './markdown.js'
import type { PushComparison } from './push-comparison.js'
import { MBOX_FILE, type PatchRecord, type WrittenSeries } from './series-files.js'

/** Where the series can be had. */
export type Whereabouts =
  | { directory: string }
  | {
      repository: string
      cloneUrl: string
      runId: string
      runUrl: string
      artifact: { name: string; url: string } | undefined
    }

export interface Report {
  plan: Plan
  placement: Placement
  series: WrittenSeries
  search: Search
  warnings: string[]
  whereabouts: Whereabouts
  target: string | undefined
  comparison: PushComparison | undefined
  commitUrl: (id: string) => string | undefined
}

export const MATCH_PHRASES: Record<Kind, string> = {
  exact: 'already on',
  whitespace: 'the same but for whitespace on',
  backport: 'backported to',
  revert: 'reverted on',
  squash: 'the whole series is squashed on',
}

const SKIP_LABELS: Record<Skipped['reason'], [string, string]> = {
  merge: ['merge', 'merges'],
  empty: ['empty commit', 'empty commits'],
  upstream: ['commit that is upstream already', 'commits that are upstream already'],
}

const LONGEST_OPEN_TABLE = 30
const MOST_NAMED = 10
const MOST_PER_PATCH = 3

/** The comment and the job summary, in at most `budget` bytes. The table gets what the rest leaves. */
export function renderReport(report: Report, budget: number): string {
  const { series, search } = report
  if (series.patches.length === 0)
    return paragraphs(['### No patches', 'The range holds no change to format.', skippedLines(report)])
  const above = paragraphs([headline(report), warningsOf(report), duplicatesVerdict(report), comparisonLine(report)])
  const below = paragraphs([
    skippedLines(report),
    rangeDiff(report, budget / 4),
    baseBlock(report, budget / 10),
    howToApply(report),
    search.status === 'complete'
      ? `<sub>${search.duplicates.length === 0 ? 'No duplicates found. ' : ''}${text(describeSearch(search))}</sub>`
      : '',
  ])
  return paragraphs([above, table(report, budget - Buffer.byteLength(above + below) - 1000), below])
}

function commitLink(report: Report, id: string): string {
  return link(code(shortId(id)), report.commitUrl(id))
}

/** The first few, and a count of the others. */
function some(items: string[], most: number, separator = ', '): string {
  return (
    items.slice(0, most).join(separator) + (items.length > most ? `${separator}and ${items.length - most} more` : '')
  )
}

function headline(report: Report): string {
  const { plan, series, target } = report
  const base = plan.base?.commit ?? report.placement.start
  const version = plan.options.reroll === undefined ? '' : ` (v${text(plan.options.reroll)})`
  const place =
    base === undefined
      ? ''
      : ` on ${target === undefined ? '' : `${code(clipped(target, 80))} at `}${commitLink(report, base)}`
  const { files, added, removed } = series.totals
  return `### ${counted(series.patches.length, 'patch', 'patches')}${version}${place} · ${counted(files, 'file')}, +${added} −${removed}`
}

function warningsOf({ warnings, search }: Report): string {
  const all = [
    ...(search.status === 'failed' || search.status === 'partial' ? [describeSearch(search)] : []),
    ...warnings,
  ]
  const shown = all.slice(0, MOST_NAMED).map((warning) => text(clipped(warning, 400)))
  return alert(
    'WARNING',
    all.length > MOST_NAMED ? [...shown, `${all.length - MOST_NAMED} more are in the log.`] : shown,
  )
}

function duplicatesVerdict({ search, series }: Report): string {
  const matched = new Set(search.duplicates.flatMap(({ commit, kind }) => (kind === 'squash' ? [] : [commit])))
  const numbers = series.patches.filter(({ commit }) => matched.has(commit)).map(({ number }) => String(number))
  const found = [
    ...(search.duplicates.some(({ kind }) => kind === 'squash') ? ['the whole series'] : []),
    ...(numbers.length > 0 ? [`${numbers.length === 1 ? 'patch' : 'patches'} ${some(numbers, MOST_NAMED)}`] : []),
  ]
  return found.length === 0 ? '' : `**Found elsewhere:** ${found.join(', and ')}.`
}

function comparisonLine(report: Report): string {
  const { comparison } = report
  if (!comparison) return ''
  const opening = `**Since the previous push** (${commitLink(report, comparison.previousHead)}):`
  if ('unavailable' in comparison) return `${opening} ${text(clipped(comparison.unavailable, 300))}`
  if (comparison.kind === 'rebased') return `${opening} only a rebase; every patch is unchanged.`
  if (comparison.kind === 'recommitted') return `${opening} new commits, but every patch is unchanged.`
  // Skipped commits have marks too, but no row.
  const shown = report.series.patches.map(({ commit }) => comparison.marks.get(commit))
  const marks = groupBy([...shown, ...comparison.dropped.map(() => 'dropped')], String)
  const counts = ['changed', 'new', 'dropped', 'unchanged'].flatMap((mark) =>
    marks.has(mark) ? [`${marks.get(mark)?.length ?? 0} ${mark}`] : [],
  )
  return `${opening} ${counts.join(', ')}.`
}

function matchLine(report: Report, { kind, match, refs }: Duplicate): string {
  // A pull request's number is ours, and GitHub links it.
  const places = refs.map((ref) => (/^#\d+$/.test(ref) ? ref : code(clipped(ref, 80))))
  return `↳ ${MATCH_PHRASES[kind]} ${some(places, MOST_PER_PATCH)} as ${commitLink(report, match)} (${kind})`
}

function table(report: Report, budget: number): string {
  const { series, search, comparison } = report
  const compared = comparison && 'marks' in comparison ? comparison : undefined
  const matches = groupBy(search.duplicates, ({ commit, kind }) =>
    kind === 'squash' ? series.patches.at(-1)?.commit : commit,
  )
  const row = (cells: string[], mark: string): string => `| ${[...cells, ...(compared ? [mark] : [])].join(' | ')} |`
  const patchRow = ({ number, commit, subject, patchId }: PatchRecord): string => {
    const notes = (matches.get(commit) ?? []).map((duplicate) => matchLine(report, duplicate))
    const title = text(clipped(subject, 120)) + (notes.length > 0 ? `<br>${some(notes, MOST_PER_PATCH, '<br>')}` : '')
    const mark = compared?.marks.get(commit) ?? ''
    return row(
      [String(number), commitLink(report, commit), title, code(patchId)],
      mark === 'changed' || mark === 'new' ? `**${mark}**` : mark,
    )
  }
  const rows = [
    ...series.patches.map(patchRow),
    ...(compared?.dropped ?? []).map(({ commit, subject }) =>
      row(['', commitLink(report, commit), text(clipped(subject, 120)), ''], '**dropped**'),
    ),
  ]
  const shown = linesWithin(rows, budget)
  const grid = [
    row(['#', 'Commit', 'Subject', 'Patch-id'], 'This push'),
    row(['--:', '---', '---', '---'], '---'),
    ...shown,
  ].join('\n')
  const leftOut = `${rows.length - shown.length} of the ${rows.length} rows are left out for size. All patches are in ${whereTheRestIs(report)}.`
  return paragraphs([
    rows.length > LONGEST_OPEN_TABLE ? folded('The patches', grid) : grid,
    shown.length < rows.length ? leftOut : '',
  ])
}

function whereTheRestIs({ whereabouts }: Report): string {
  if ('directory' in whereabouts) return '`series.json`'
  const { artifact, runUrl } = whereabouts
  return artifact ? `\`series.json\` in ${link('the artifact', artifact.url)}` : link('the job summary', runUrl)
}

function skippedLines(report: Report): string {
  const groups = [...groupBy(report.plan.selection.skipped, ({ reason }) => reason)].map(([reason, skipped]) => {
    const links = skipped.map(({ commit }) => commitLink(report, commit))
    return `Skipped ${counted(skipped.length, ...SKIP_LABELS[reason])}: ${some(links, MOST_NAMED)}.`
  })
  return groups.join('\n')
}

/** A code block cut to size, with a word on what is missing. */
function excerpt(content: string, budget: number, language = ''): string {
  const lines = linesOf(content)
  const shown = linesWithin(
    lines.map((line) => clipped(line, 300)),
    budget,
  )
  return paragraphs([
    fenced(shown.join('\n'), language),
    shown.length < lines.length ? `${counted(lines.length - shown.length, 'more line')} left out for size.` : '',
  ])
}

function rangeDiff({ comparison }: Report, budget: number): string {
  if (!comparison || !('rangeDiff' in comparison) || comparison.rangeDiff === '') return ''
  return folded('Range-diff since the previous push', excerpt(comparison.rangeDiff, budget))
}

function baseBlock({ plan }: Report, budget: number): string {
  return plan.base ? excerpt(printBaseBlock(plan.base), budget) : ''
}

function howToApply({ plan, placement: { start, fit }, series, whereabouts }: Report): string {
  const apply = (folder: string): string[] => [
    start === undefined ? 'git switch --orphan patchpost' : `git switch --detach ${start}`,
    ['git am', ...series.applyFlags, quoteWord(`${folder}/${MBOX_FILE}`)].join(' '),
  ]
  if ('directory' in whereabouts) {
    const commands = fenced(apply(whereabouts.directory).join('\n'), 'sh')
    return fit === 'applies' ? paragraphs(['To apply the series:', commands]) : ''
  }
  const { artifact, cloneUrl, repository, runId } = whereabouts
  const fetch = (id: string): string => `git fetch ${quoteWord(cloneUrl)} ${id}`
  if (!artifact || fit !== 'applies') {
    const head = plan.selection.range.include[0] ?? ''
    return paragraphs([
      artifact
        ? `${link('**Download the patches**', artifact.url)}, or fetch the commits:`
        : 'There is no artifact. To fetch the commits:',
      fenced(`${fetch(head)}\ngit switch --detach ${head}`, 'sh'),
    ])
  }
  const folder = `patches-${runId}`
  const download = `gh run download ${runId} -R ${quoteWord(repository)} -n ${quoteWord(artifact.name)} -D ${folder}`
  const commands = [download, ...(start === undefined ? [] : [fetch(start)]), ...apply(folder)]
  return paragraphs([
    `${link('**Download the patches**', artifact.url)}, or fetch and apply them:`,
    fenced(commands.join('\n'), 'sh'),
  ])
}
