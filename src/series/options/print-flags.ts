import { DEFAULT_DIFF, type DiffOptions } from '../../diff/options.js'
import { parseBoolean, requireBoolean } from '../../repository/git/config.js'
import { encodeUtf8 } from '../../support/bytes.js'
import { UsageError } from '../../support/errors.js'
import { parseCount } from '../../support/values.js'
import { type ConfigSetter, diffToggleFlag, type FormatFlag, type FormatOptions } from './options.js'

const SHORTEST_ABBREVIATION = 4

function setPrefixes({ diff }: FormatOptions, wanted: boolean): void {
  diff.oldPrefix = wanted ? DEFAULT_DIFF.oldPrefix : ''
  diff.newPrefix = wanted ? DEFAULT_DIFF.newPrefix : ''
}

/** These keys overrule each other whatever their order. */
const configurePrefixes: ConfigSetter = (options, _value, _key, config) => {
  const wanted = !config.flag('format.noprefix')
  setPrefixes(options, wanted)
  if (!wanted || config.flag('diff.mnemonicprefix')) return
  options.diff.oldPrefix = encodeUtf8(config.text('diff.srcprefix') ?? DEFAULT_DIFF.oldPrefix)
  options.diff.newPrefix = encodeUtf8(config.text('diff.dstprefix') ?? DEFAULT_DIFF.newPrefix)
}

const suppressBlankEmpty: ConfigSetter = ({ diff }, value, key) =>
  (diff.suppressBlankEmpty = requireBoolean(value, key))

function signFlag(kind: string, sign: keyof DiffOptions['signs']): FormatFlag {
  return {
    names: [`--output-indicator-${kind}`],
    value: '<character>',
    help: `Write this before ${kind} lines.`,
    set: ({ diff }, value, name) => {
      if (encodeUtf8(value).length !== 1) throw new UsageError(`${name} takes one ASCII character, not '${value}'.`)
      diff.signs = { ...diff.signs, [sign]: value }
    },
  }
}

/** How a diff is written down. */
export const PRINT_FLAGS: FormatFlag[] = [
  diffToggleFlag(['--binary'], 'binary', 'Write out changes to binary files. On by default.'),
  diffToggleFlag(['--full-index'], 'fullIndex', 'Write whole ids in index lines.'),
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
  {
    names: ['--no-prefix'],
    help: 'Leave out a/ and b/.',
    set: (options) => setPrefixes(options, false),
    config: { 'format.noprefix': configurePrefixes },
  },
  { names: ['--default-prefix'], help: 'Write a/ and b/.', set: (options) => setPrefixes(options, true) },
  {
    names: ['--src-prefix'],
    value: '<prefix>',
    help: 'Write this in place of a/.',
    set: ({ diff }, value) => (diff.oldPrefix = encodeUtf8(value)),
    config: { 'diff.srcPrefix': configurePrefixes },
  },
  {
    names: ['--dst-prefix'],
    value: '<prefix>',
    help: 'Write this in place of b/.',
    set: ({ diff }, value) => (diff.newPrefix = encodeUtf8(value)),
    config: { 'diff.dstPrefix': configurePrefixes },
  },
  {
    ...diffToggleFlag(['--quote-path'], 'quotePath', 'Escape bytes outside ASCII in paths. On by default.'),
    config: { 'core.quotePath': true },
  },
  signFlag('new', '+'),
  signFlag('old', '-'),
  {
    ...signFlag('context', ' '),
    config: { 'diff.suppressBlankEmpty': suppressBlankEmpty, 'diff.suppress-blank-empty': suppressBlankEmpty },
  },
]
