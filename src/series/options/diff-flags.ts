import { DEFAULT_DIFF, type DiffOptions, FULL_SCORE } from '../../diff/options.js'
import { expandHome, parseBoolean, requireBoolean } from '../../repository/git/config.js'
import { type Algorithm, ALGORITHMS } from '../../repository/engines/engine.js'
import { encodeUtf8 } from '../../support/bytes.js'
import { UsageError } from '../../support/errors.js'
import { parseChoice, parseCount } from '../../support/values.js'
import { booleanOr, type FormatFlag, type FormatOptions, MAIL_WIDTH, stores } from './options.js'

const SHORTEST_ABBREVIATION = 4
const DEFAULT_BREAK = FULL_SCORE * 0.5
const DEFAULT_MERGE = FULL_SCORE * 0.6

/** `90%`; or digits read as a fraction, so that `9`, `90` and `0.9` all mean the same. */
function parseScore(text: string, name: string): number {
  const found = /^(\d*)(?:\.(\d*))?(%?)$/.exec(text)
  if (!found) throw new UsageError(`${name} takes a similarity such as 50%, not '${text}'.`)
  const [, whole = '', fraction, percent] = found
  const digits = fraction === undefined ? whole.slice(0, 5) : whole + fraction.slice(0, 5)
  const decimals = fraction?.slice(0, 5).length ?? (percent ? 0 : digits.length)
  return Math.min(FULL_SCORE, Math.floor((FULL_SCORE * Number(digits)) / 10 ** (decimals + (percent ? 2 : 0))))
}

/** As in git, no later flag undoes `--find-copies-harder`. */
function setDetection(diff: DiffOptions, what: DiffOptions['detect']): void {
  if (diff.detect !== 'copies-harder') diff.detect = what
}

function detect({ diff }: FormatOptions, what: DiffOptions['detect'], score: string, name: string): void {
  diff.minimumScore = parseScore(score, name) || DEFAULT_DIFF.minimumScore
  setDetection(diff, what)
}

function algorithmFlag(algorithm: Algorithm, help: string): FormatFlag {
  return { names: [`--${algorithm}`], help, set: ({ diff }) => (diff.algorithm = algorithm) }
}

function setPrefixes({ diff }: FormatOptions, wanted: boolean): void {
  diff.oldPrefix = wanted ? DEFAULT_DIFF.oldPrefix : ''
  diff.newPrefix = wanted ? DEFAULT_DIFF.newPrefix : ''
}

export const DIFF_FLAGS: FormatFlag[] = [
  { names: ['-p', '--no-stat'], help: 'Leave out the diffstat.', set: ({ asked }) => (asked.patch = true) },
  {
    names: ['--stat'],
    value: '[<width>[,<name-width>[,<count>]]]',
    help: 'Show the diffstat, at this width, without the summary.',
    set: ({ asked, stat }, value, name) => {
      const [width = stat.width, nameWidth = stat.nameWidth, count = stat.count] = value
        ? value.split(',').map((part) => parseCount(part || '0', name))
        : []
      Object.assign(stat, { width: width || MAIL_WIDTH, nameWidth, count })
      asked.stat = true
    },
  },
  {
    names: ['--summary'],
    help: 'Show the lines on created, deleted and renamed files.',
    set: ({ asked }) => (asked.summary = true),
  },
  {
    names: ['-O'],
    value: '<orderfile>',
    help: 'Order the files by these patterns. /dev/null cancels the config.',
    set: (options, path) => (options.orderfile = { path, fromTop: false }),
    config: {
      'diff.orderFile': (options, value) => (options.orderfile = { path: expandHome(value ?? ''), fromTop: true }),
    },
  },
  {
    names: ['-U', '--unified'],
    value: '[<n>]',
    help: 'Show <n> lines of context, not 3.',
    set: ({ diff }, value, name) => (diff.context = value ? parseCount(value, name) : diff.context),
    config: { 'diff.context': true },
  },
  {
    names: ['--inter-hunk-context'],
    value: '<n>',
    help: 'Join hunks that are up to <n> lines apart.',
    set: ({ diff }, value, name) => (diff.interHunkContext = parseCount(value, name)),
    config: { 'diff.interHunkContext': true },
  },
  {
    names: ['-M', '--find-renames'],
    value: '[<n>]',
    help: 'Find renames at this similarity. On by default, at 50%.',
    set: (options, value, name) => detect(options, 'renames', value, name),
    config: {
      'diff.renames': ({ diff }, value, key) => {
        const setting = booleanOr(['copies', 'copy'], value, key)
        diff.detect = setting === true ? 'renames' : setting ? 'copies' : 'nothing'
      },
    },
  },
  {
    names: ['-C', '--find-copies'],
    value: '[<n>]',
    help: 'Find copies of changed files too. Given twice, of any file.',
    set: (options, value, name) =>
      detect(options, options.diff.detect === 'copies' ? 'copies-harder' : 'copies', value, name),
  },
  {
    names: ['--find-copies-harder'],
    help: 'Find copies of any file.',
    set: ({ diff }) => (diff.detect = 'copies-harder'),
  },
  {
    names: ['--no-renames'],
    help: 'Show a rename as a deletion and a creation.',
    set: ({ diff }) => setDetection(diff, 'nothing'),
  },
  {
    names: ['-l'],
    value: '<n>',
    help: 'Look for edited renames among up to <n> files, not 1000. 0 sets no limit.',
    set: ({ diff }, value, name) => (diff.renameLimit = parseCount(value.replace(/^-\d+$/, '0'), name)),
    config: { 'diff.renameLimit': true },
  },
  {
    names: ['-B', '--break-rewrites'],
    value: '[<n>[/<m>]]',
    help: 'Show a rewritten file as all removed and all added.',
    set: ({ diff }, value, name) => {
      const [breakScore, mergeScore] = value.split('/').map((part) => parseScore(part, name))
      diff.rewrites = { breakScore: breakScore || DEFAULT_BREAK, mergeScore: mergeScore || DEFAULT_MERGE }
    },
  },
  {
    names: ['--binary'],
    help: 'Write out changes to binary files. On by default.',
    set: ({ diff }) => (diff.binary = true),
    unset: ({ diff }) => (diff.binary = false),
  },
  {
    names: ['--full-index'],
    help: 'Write whole ids in index lines.',
    set: ({ diff }) => (diff.fullIndex = true),
    unset: ({ diff }) => (diff.fullIndex = false),
  },
  {
    names: ['--abbrev'],
    value: '[<n>]',
    help: 'Write at least <n> digits in index lines. By default it grows with the repository.',
    set: ({ diff, configuredDiff }, value, name) =>
      (diff.abbrev = value ? Math.max(SHORTEST_ABBREVIATION, parseCount(value, name)) : configuredDiff.abbrev),
    unset: ({ diff, configuredDiff }) => (diff.abbrev = configuredDiff.abbrev),
    config: {
      'core.abbrev': ({ diff }, value, key) => {
        if (value?.toLowerCase() === 'auto') diff.abbrev = undefined
        else
          diff.abbrev =
            parseBoolean(value) === false ? Infinity : Math.max(SHORTEST_ABBREVIATION, parseCount(value ?? '', key))
      },
    },
  },
  algorithmFlag('minimal', 'Spend time on the smallest diff.'),
  algorithmFlag('patience', 'Use the patience algorithm.'),
  algorithmFlag('histogram', 'Use the histogram algorithm, and so the git engine.'),
  {
    names: ['--diff-algorithm'],
    value: '<name>',
    help: 'One of myers, minimal, patience and histogram.',
    set: ({ diff }, value, name) =>
      (diff.algorithm = parseChoice(value.replace(/^default$/i, 'myers'), name, ALGORITHMS)),
    config: { 'diff.algorithm': true },
  },
  {
    names: ['--indent-heuristic'],
    help: 'Shift hunks to where they read best. On by default.',
    set: ({ diff }) => (diff.indentHeuristic = true),
    unset: ({ diff }) => (diff.indentHeuristic = false),
    config: { 'diff.indentHeuristic': true },
  },
  {
    names: ['--no-prefix'],
    help: 'Leave out a/ and b/.',
    set: (options) => setPrefixes(options, false),
    config: { 'format.noprefix': (options, value, key) => setPrefixes(options, !requireBoolean(value, key)) },
  },
  { names: ['--default-prefix'], help: 'Write a/ and b/.', set: (options) => setPrefixes(options, true) },
  {
    names: ['--src-prefix'],
    value: '<prefix>',
    help: 'Write this in place of a/.',
    set: ({ diff }, value) => (diff.oldPrefix = encodeUtf8(value)),
  },
  {
    names: ['--dst-prefix'],
    value: '<prefix>',
    help: 'Write this in place of b/.',
    set: ({ diff }, value) => (diff.newPrefix = encodeUtf8(value)),
  },
  {
    names: ['--relative'],
    value: '[<path>]',
    help: 'Show only what is below this folder, or the current one, and name it from there.',
    ...stores('relative', (value) => value || true),
    config: { 'diff.relative': true },
  },
  {
    names: ['--quote-path'],
    help: 'Escape bytes outside ASCII in paths. On by default.',
    set: ({ diff }) => (diff.quotePath = true),
    unset: ({ diff }) => (diff.quotePath = false),
    config: { 'core.quotePath': true },
  },
]
