import { requireBoolean } from '../../repository/git/config.js'
import { UsageError } from '../../support/errors.js'
import { parseChoice, parseCount, parseSize } from '../../support/values.js'
import { LOG_FLAGS } from './commit-flags.js'
import {
  booleanOr,
  constantFlag,
  countFlag,
  COVER_MODES,
  type FormatFlag,
  type FormatOptions,
  NO_EFFECT,
  stores,
  textFlag,
  toggleFlag,
} from './options.js'

const MODERN_LIST = '%w(72)[%(count)/%(total)] %s'

function setListFormat(options: FormatOptions, value: string | null, name: string): void {
  const text = value ?? ''
  if (text === 'shortlog') options.commitListFormat = undefined
  else if (text === 'modern') options.commitListFormat = MODERN_LIST
  else if (text.startsWith('log:') || text.includes('%')) options.commitListFormat = text.replace(/^log:/, '')
  else
    throw new UsageError(`In ${name}, '${text}' is not a valid format string. Give shortlog, modern, or log:<format>.`)
}

function sizeFlag(name: string, key: 'fileSize' | 'seriesSize', help: string): FormatFlag {
  return { names: [name], value: '<size>', help, set: ({ limits }, value) => (limits[key] = parseSize(value, name)) }
}

export const COUNT_FLAGS: FormatFlag[] = [
  countFlag(['-<n>', '--max-count'], 'maxCount', 'Take the newest <n> commits.'),
  constantFlag(['--root'], { root: true }, 'Read a lone revision as all of its history, not as <since>.'),
  toggleFlag(['--always'], 'always', 'Keep commits that change nothing.'),
  toggleFlag(
    ['--ignore-if-in-upstream'],
    'ignoreIfInUpstream',
    'Leave out patches that the excluded side already has.',
  ),
]

/** All that chooses commits. */
export const RANGE_FLAGS = [...COUNT_FLAGS, ...LOG_FLAGS]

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
    ...toggleFlag(['--stdout'], 'stdout', 'Print one mbox instead of writing files.'),
    config: { 'format.mboxrd': (options, value, key) => (options.mboxrd = requireBoolean(value, key) && 'configured') },
  },
  {
    names: ['--output'],
    value: '<file>',
    help: 'Write one mbox to this file.',
    set: (options, path) => (options.outputFile = path),
  },
  {
    names: ['--pretty', '--format'],
    value: '<format>',
    help: 'Choose email, or mboxrd to quote the lines of a message that start with From.',
    set: (options, value, name) => {
      if (parseChoice(value, name, ['email', 'mboxrd']) === 'mboxrd') options.mboxrd = true
      else if (options.mboxrd === true) options.mboxrd = false
    },
  },
  {
    names: ['--color'],
    value: '[<when>]',
    help: 'Only never and auto are taken, since a mail has no colours.',
    implied: 'always',
    set: (_, value, name) => parseChoice(value, name, ['never', 'auto']),
    unset: NO_EFFECT,
  },
  toggleFlag(['--graph'], 'graph', "With --stdout, draw git's margin beside commits in a row. The result is no mail."),
  toggleFlag(['-q', '--quiet'], 'quiet', 'Do not print the names of the files.'),
  toggleFlag(['--progress'], 'progress', 'Show progress on standard error.'),
  toggleFlag(['--numbered-files'], 'numberedFiles', 'Name the files 1, 2, 3.'),
  {
    ...textFlag(['--suffix'], '<suffix>', 'suffix', 'End file names with this, not .patch.'),
    config: { 'format.suffix': true },
  },
  {
    ...countFlag(['--filename-max-length'], 'fileNameLimit', 'Cut file names at about <n> bytes. The default is 64.'),
    unset: (options) => (options.fileNameLimit = 0),
    config: { 'format.filenameMaxLength': true },
  },
]

export const COVER_FLAGS: FormatFlag[] = [
  {
    names: ['--cover-letter'],
    help: 'Add a cover letter with a shortlog and a diffstat.',
    set: (options) => Object.assign(options, { coverLetter: true, coverIsImplied: false }),
    unset: (options) => Object.assign(options, { coverLetter: false, coverIsImplied: false }),
    config: { 'format.coverLetter': (options, value, key) => (options.coverLetter = booleanOr(['auto'], value, key)) },
  },
  {
    names: ['--commit-list-format'],
    value: '<format>',
    help: 'Add a cover letter that lists the commits as shortlog, modern, or log:<format>, which knows %(count) and %(total).',
    set: (options, value, name) => {
      setListFormat(options, value, name)
      options.coverIsImplied ??= true
    },
    config: { 'format.commitListFormat': setListFormat },
  },
  {
    names: ['--cover-from-description'],
    value: '<mode>',
    help: 'Choose what the description fills in: message, subject, auto or none.',
    ...stores('coverMode', (value, name) => parseChoice(value, name, COVER_MODES)),
    config: { 'format.coverFromDescription': true },
  },
  textFlag(['--description-file'], '<file>', 'descriptionFile', "Use this text, not the branch's description."),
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
  textFlag(['--interdiff'], '<previous>', 'interdiff', 'Show the diff from the tip of the previous version.'),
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
    help: 'Set how readily the range-diff pairs patches that differ.',
    ...stores('creationFactor', parseCount),
  },
]

export const LIMIT_FLAGS: FormatFlag[] = [
  {
    names: ['--max-commits'],
    value: '<n>',
    help: 'Refuse a series of more than <n> commits. The default is 50000.',
    set: (options, value, name) => (options.limits.commits = parseCount(value, name)),
  },
  sizeFlag('--max-file-size', 'fileSize', 'Refuse a change to a file that is larger than this. The default is 256m.'),
  sizeFlag('--max-series-size', 'seriesSize', 'Refuse a series that is larger than this. The default is 2g.'),
]
