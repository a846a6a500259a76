import type { StatLayout } from '../../diff/diffstat.js'
import type { Figure } from '../../diff/figures.js'
import { UsageError } from '../../support/errors.js'
import { parseCount } from '../../support/values.js'
import { type FormatFlag, type FormatOptions, MAIL_WIDTH, NO_EFFECT } from './options.js'

function asks(what: Figure): FormatFlag['set'] {
  return ({ asked }) => asked.add(what)
}

function setLayout({ asked, stat }: FormatOptions, layout: Partial<StatLayout>): void {
  Object.assign(stat, layout)
  stat.width ||= MAIL_WIDTH
  asked.add('stat')
}

function layoutFlag(name: string, key: Exclude<keyof StatLayout, 'compact'>, help: string): FormatFlag {
  return {
    names: [name],
    value: '<n>',
    help,
    set: (options, value) => setLayout(options, { [key]: parseCount(value, name) }),
  }
}

function readDirstat({ dirstat }: FormatOptions, parameters: string, name: string): void {
  for (const word of parameters.split(',').filter(Boolean)) {
    const [, percent, tenths = '0'] = /^(\d{1,9})(?:\.(\d)\d*)?$/.exec(word) ?? []
    if (word === 'changes' || word === 'lines' || word === 'files') dirstat.by = word
    else if (word === 'cumulative' || word === 'noncumulative') dirstat.cumulative = word === 'cumulative'
    else if (percent !== undefined) dirstat.least = Number(percent + tenths)
    else throw new UsageError(`${name} takes changes, lines, files, cumulative or a percentage, not '${word}'.`)
  }
}

function showsDirstat(implied: string): FormatFlag['set'] {
  return (options, value, name) => {
    readDirstat(options, `${implied},${value}`, name)
    options.asked.add('dirstat')
  }
}

export const STAT_FLAGS: FormatFlag[] = [
  { names: ['-p', '--no-stat'], help: 'Leave out the diffstat.', set: asks('patch') },
  { names: ['-u', '--patch'], help: 'This has no effect, since every mail has its diff.', set: NO_EFFECT },
  {
    names: ['--stat'],
    value: '[<width>[,<name-width>[,<count>]]]',
    help: 'Show the diffstat, at this width, without the summary.',
    set: (options, value, name) => {
      const { stat } = options
      const [width = stat.width, nameWidth = stat.nameWidth, count = stat.count] = value
        ? value.split(',').map((part) => parseCount(part || '0', name))
        : []
      setLayout(options, { width, nameWidth, count })
    },
  },
  { names: ['--patch-with-stat'], help: 'This is another name for --stat.', set: asks('stat') },
  layoutFlag('--stat-width', 'width', 'Show the diffstat in <n> columns, not 72.'),
  layoutFlag('--stat-name-width', 'nameWidth', 'Show the diffstat with names of up to <n> columns.'),
  layoutFlag('--stat-graph-width', 'graphWidth', 'Show the diffstat with graphs of up to <n> columns.'),
  layoutFlag('--stat-count', 'count', 'Show the diffstat of the first <n> files.'),
  {
    names: ['--compact-summary'],
    help: 'Show the diffstat, and mark new files, deleted files and changed modes in it.',
    set: (options) => setLayout(options, { compact: true }),
    unset: ({ stat }) => (stat.compact = false),
  },
  { names: ['--summary'], help: 'Show the lines on created, deleted and renamed files.', set: asks('summary') },
  { names: ['--numstat'], help: 'Show the added and removed lines of each file as numbers.', set: asks('numstat') },
  { names: ['--shortstat'], help: 'Show the last line of the diffstat.', set: asks('shortstat') },
  {
    names: ['-X', '--dirstat'],
    value: '[<parameters>]',
    help: "Show each folder's share of the change. It takes changes, lines, files, cumulative, and a least percentage.",
    set: showsDirstat(''),
    config: { 'diff.dirstat': (options, value, key) => readDirstat(options, value ?? '', key) },
  },
  { names: ['--cumulative'], help: 'This is short for --dirstat=cumulative.', set: showsDirstat('cumulative') },
  {
    names: ['--dirstat-by-file'],
    value: '[<parameters>]',
    help: 'This is short for --dirstat=files.',
    set: showsDirstat('files'),
  },
]
