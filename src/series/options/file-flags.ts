import { DEFAULT_DIFF, type DiffOptions, FULL_SCORE } from '../../diff/options.js'
import { configuredPath } from '../../repository/git/config.js'
import { encodeUtf8 } from '../../support/bytes.js'
import { UsageError } from '../../support/errors.js'
import { parseChoice, parseCount } from '../../support/values.js'
import { booleanOr, diffToggleFlag, type FormatFlag, type FormatOptions, NO_EFFECT, stores } from './options.js'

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

function setPickaxe({ diff }: FormatOptions, change: Partial<DiffOptions['pickaxe']>): void {
  diff.pickaxe = { ...diff.pickaxe, ...change }
}

function pickaxeSwitch(name: string, key: 'regex' | 'wholeCommit', help: string): FormatFlag {
  return { names: [name], help, set: (options) => setPickaxe(options, { [key]: true }) }
}

function pickaxeFlag(name: string, value: string, help: string): FormatFlag {
  const set: FormatFlag['set'] = (options, text) => {
    if (text === '') throw new UsageError(`${name} needs a value: ${value}.`)
    setPickaxe(options, { search: name + text })
  }
  return { names: [name], value, help, set }
}

function startFlag(name: string, rotates: boolean, help: string): FormatFlag {
  return {
    names: [name],
    value: '<file>',
    help,
    set: ({ diff }, path) => (diff.start = { path: encodeUtf8(path), rotates }),
  }
}

function ignoreSubmodules({ diff }: FormatOptions, value: string | null, name: string): void {
  const ignored = parseChoice(value ?? '', name, ['all', 'dirty', 'untracked', 'none']) === 'all'
  diff.submodules = { ignored, exceptions: [] }
}

/** Which files a patch shows, how they are paired, and in what order. */
export const FILE_FLAGS: FormatFlag[] = [
  {
    names: ['-O'],
    value: '<orderfile>',
    help: 'Order the files by these patterns. /dev/null cancels the config.',
    set: (options, path) => (options.orderfile = { path, fromTop: false }),
    config: {
      'diff.orderFile': (options, value) => {
        const path = configuredPath(value)
        options.orderfile = path === undefined ? options.orderfile : { path, fromTop: true }
      },
    },
  },
  startFlag('--rotate-to', true, 'Start with this file, and put those before it last.'),
  startFlag('--skip-to', false, 'Start with this file, and leave out those before it.'),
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
    help: 'Find copies of changed files too. Give it twice to find copies of any file.',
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
  diffToggleFlag(['--rename-empty'], 'renameEmpty', 'Let empty files be renamed. On by default.'),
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
    names: ['--relative'],
    value: '[<path>]',
    help: 'Show only what is below this folder, or the current one, and name it from there.',
    ...stores('relative', (value) => value || true),
    config: { 'diff.relative': true },
  },
  {
    names: ['--max-depth'],
    value: '<n>',
    help: 'Show only files up to <n> folders below each path. -1 sets no limit.',
    set: (options, value, name) => (options.maxDepth = value === '-1' ? undefined : parseCount(value, name)),
  },
  {
    names: ['--diff-filter'],
    value: '<letters>',
    help: 'Show only files that are Added, Copied, Deleted, Modified, Renamed, Broken or of another Type. Small letters exclude.',
    set: ({ diff }, letters, name) => {
      if (!/^[ACDMRTUXB*]*$/i.test(letters)) throw new UsageError(`${name} takes letters of ACDMRTB, not '${letters}'.`)
      diff.statuses += letters
    },
  },
  pickaxeFlag('-S', '<text>', 'Show only files in which the number of times that <text> occurs changes.'),
  pickaxeFlag('-G', '<regex>', 'Show only files with an added or removed line that matches.'),
  pickaxeSwitch('--pickaxe-regex', 'regex', 'Read -S as a regular expression.'),
  pickaxeSwitch('--pickaxe-all', 'wholeCommit', 'With -S or -G, show all files of a commit that has such a file.'),
  {
    names: ['--ignore-submodules'],
    value: '[<when>]',
    help: 'Leave out changes to submodules (all), or show them whatever the config says (none, untracked, dirty).',
    implied: 'all',
    set: (options, value, name) => {
      ignoreSubmodules(options, value, name)
      options.overrulesSubmodules = true
    },
    // A submodule's own setting is read once the repository is open, since .gitmodules tells its path.
    config: { 'diff.ignoreSubmodules': ignoreSubmodules, 'submodule.<name>.ignore': NO_EFFECT },
  },
  {
    names: ['--ita-invisible-in-index', '--ita-visible-in-index'],
    help: 'These have no effect on commits.',
    set: NO_EFFECT,
  },
]
