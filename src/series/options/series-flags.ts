import { requireBoolean } from '../../repository/git/config.js'
import { UsageError } from '../../support/errors.js'
import { parseChoice, parseCount, parseSize } from '../../support/values.js'
import { booleanOr, COVER_MODES, type FormatFlag, stores, toggles } from './options.js'

export const RANGE_FLAGS: FormatFlag[] = [
  {
    names: ['-<n>', '--max-count'],
    value: '<n>',
    help: 'Take the newest <n> commits.',
    set: (options, value, name) => (options.maxCount = parseCount(value, name)),
  },
  {
    names: ['--root'],
    help: 'Read a lone revision as all of its history, not as <since>.',
    set: (options) => (options.root = true),
  },
  { names: ['--always'], help: 'Keep commits that change nothing.', ...toggles('always') },
  {
    names: ['--ignore-if-in-upstream'],
    help: 'Leave out patches that the excluded side already has.',
    ...toggles('ignoreIfInUpstream'),
  },
]

export const OUTPUT_FLAGS: FormatFlag[] = [
  {
    names: ['-o', '--output-directory'],
    value: '<dir>',
    help: 'Write the files here.',
    set: (options, value) => {
      if (options.outputDirectory !== undefined) throw new UsageError('There are two output directories. Give -o once.')
      options.outputDirectory = value
    },
    config: { 'format.outputDirectory': (options, value) => (options.configuredDirectory = value ?? undefined) },
  },
  {
    names: ['--stdout'],
    help: 'Print one mbox instead of writing files.',
    ...toggles('stdout'),
    config: { 'format.mboxrd': (options, value, key) => (options.mboxrd = requireBoolean(value, key)) },
  },
  { names: ['-q', '--quiet'], help: 'Do not print the names of the files.', ...toggles('quiet') },
  { names: ['--progress'], help: 'Show progress on standard error.', ...toggles('progress') },
  { names: ['--numbered-files'], help: 'Name the files 1, 2, 3.', ...toggles('numberedFiles') },
  {
    names: ['--suffix'],
    value: '<suffix>',
    help: 'End file names with this, not .patch.',
    ...stores('suffix', String),
    config: { 'format.suffix': true },
  },
  {
    names: ['--filename-max-length'],
    value: '<n>',
    help: 'Cut file names at about <n> bytes, not 64.',
    set: (options, value, name) => (options.fileNameLimit = parseCount(value, name)),
    unset: (options) => (options.fileNameLimit = 0),
    config: { 'format.filenameMaxLength': true },
  },
]

export const COVER_FLAGS: FormatFlag[] = [
  {
    names: ['--cover-letter'],
    help: 'Add a cover letter with a shortlog and a diffstat.',
    ...toggles('coverLetter'),
    config: { 'format.coverLetter': (options, value, key) => (options.coverLetter = booleanOr(['auto'], value, key)) },
  },
  {
    names: ['--cover-from-description'],
    value: '<mode>',
    help: 'What the description fills in: message, subject, auto or none.',
    ...stores('coverMode', (value, name) => parseChoice(value, name, COVER_MODES)),
    config: { 'format.coverFromDescription': true },
  },
  {
    names: ['--description-file'],
    value: '<file>',
    help: "Use this text, not the branch's description.",
    ...stores('descriptionFile', String),
  },
  {
    names: ['--base'],
    value: '<commit>',
    help: 'Record the base commit and the prerequisites. auto takes the upstream branch.',
    ...stores('base', (revision) => (revision === 'auto' ? 'auto' : { revision })),
    config: {
      'format.useAutoBase': (options, value, key) => {
        const setting = booleanOr(['whenAble'], value, key)
        options.base = setting === false ? undefined : setting === true ? 'auto' : 'when-able'
      },
    },
  },
  {
    names: ['--interdiff'],
    value: '<previous>',
    help: 'Show the diff from the tip of the previous version.',
    ...stores('interdiff', String),
  },
  {
    names: ['--range-diff'],
    value: '<previous>',
    help: "Show a range-diff from the previous version: its tip or its range. The --no- form also leaves out the Action's own.",
    set: (options, value) => Object.assign(options, { rangeDiff: value, noRangeDiff: false }),
    unset: (options) => Object.assign(options, { rangeDiff: undefined, noRangeDiff: true }),
  },
  {
    names: ['--creation-factor'],
    value: '<percent>',
    help: 'How readily the range-diff pairs patches that differ.',
    ...stores('creationFactor', parseCount),
  },
]

export const LIMIT_FLAGS: FormatFlag[] = [
  {
    names: ['--max-commits'],
    value: '<n>',
    help: 'Refuse a longer series. The default is 50000.',
    set: (options, value, name) => (options.limits.commits = parseCount(value, name)),
  },
  {
    names: ['--max-file-size'],
    value: '<size>',
    help: 'Refuse a change to a larger file. The default is 256m.',
    set: (options, value, name) => (options.limits.fileSize = parseSize(value, name)),
  },
  {
    names: ['--max-series-size'],
    value: '<size>',
    help: 'Refuse a larger series. The default is 2g.',
    set: (options, value, name) => (options.limits.seriesSize = parseSize(value, name)),
  },
]
