import { type Algorithm, ALGORITHMS } from '../../repository/engines/engine.js'
import { parseChoice, parseCount } from '../../support/values.js'
import { diffToggleFlag, type FormatFlag, type FormatOptions, NO_EFFECT } from './options.js'

function parseAlgorithm(value: string | null, name: string): Algorithm {
  return parseChoice(value?.replace(/^default$/i, 'myers') ?? '', name, ALGORITHMS)
}

/** A flag decides for every file, whatever the config gives its driver. */
function chooseAlgorithm({ diff }: FormatOptions, algorithm: Algorithm): void {
  Object.assign(diff, { algorithm, driverAlgorithms: new Map() })
}

function algorithmFlag(algorithm: Algorithm, help: string): FormatFlag {
  const set = (options: FormatOptions): void => {
    chooseAlgorithm(options, algorithm)
    if (algorithm === 'patience') options.diff.anchors = []
  }
  return { names: [`--${algorithm}`], help, set }
}

function ignoreFlag(names: string[], help: string): FormatFlag {
  return { names, help, set: ({ diff }) => (diff.ignoring = [...diff.ignoring, ...names.slice(-1)]) }
}

/** Which lines of a file a patch shows. */
export const HUNK_FLAGS: FormatFlag[] = [
  {
    names: ['-U', '--unified'],
    value: '[<n>]',
    help: 'Show <n> lines of context. The default is 3.',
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
  diffToggleFlag(['-W', '--function-context'], 'functionContext', 'Show the whole function around each change.'),
  algorithmFlag('minimal', 'Spend time on the smallest diff.'),
  algorithmFlag('patience', 'Use the patience algorithm.'),
  algorithmFlag('histogram', 'Use the histogram algorithm, and so the git engine.'),
  {
    names: ['--anchored'],
    value: '<text>',
    help: 'Use the patience algorithm, and keep lines that start with <text> in place.',
    set: ({ diff }, text) => Object.assign(diff, { algorithm: 'patience', anchors: [...diff.anchors, text] }),
  },
  {
    names: ['--diff-algorithm'],
    value: '<name>',
    help: 'Choose myers, minimal, patience or histogram.',
    set: (options, value, name) => chooseAlgorithm(options, parseAlgorithm(value, name)),
    config: {
      'diff.algorithm': ({ diff }, value, key) => (diff.algorithm = parseAlgorithm(value, key)),
      'diff.<name>.algorithm': ({ diff }, value, key) => {
        const driver = key.slice('diff.'.length, -'.algorithm'.length)
        diff.driverAlgorithms = new Map([...diff.driverAlgorithms, [driver, parseAlgorithm(value, key)]])
      },
    },
  },
  {
    ...diffToggleFlag(['--indent-heuristic'], 'indentHeuristic', 'Shift hunks to where they read best. On by default.'),
    config: { 'diff.indentHeuristic': true },
  },
  ignoreFlag(['-w', '--ignore-all-space'], 'Ignore white space when lines are compared.'),
  ignoreFlag(['-b', '--ignore-space-change'], 'Ignore changes in the amount of white space.'),
  ignoreFlag(['--ignore-space-at-eol'], 'Ignore white space at the end of a line.'),
  ignoreFlag(['--ignore-cr-at-eol'], 'Ignore a carriage return at the end of a line.'),
  ignoreFlag(['--ignore-blank-lines'], 'Ignore changes that are all blank lines.'),
  {
    names: ['-I', '--ignore-matching-lines'],
    value: '<regex>',
    help: 'Ignore changes whose lines all match.',
    set: ({ diff }, regex) => (diff.ignoring = [...diff.ignoring, `--ignore-matching-lines=${regex}`]),
  },
  diffToggleFlag(['-a', '--text'], 'text', 'Treat every file as text.'),
  {
    names: ['-D', '--irreversible-delete'],
    help: 'Leave out the content of deleted files.',
    set: ({ diff }) => (diff.irreversibleDelete = true),
  },
  {
    names: ['--no-ext-diff', '--no-textconv'],
    help: 'These have no effect, since patchpost runs no such program.',
    set: NO_EFFECT,
  },
]
