import { DEFAULT_DIFF, type DiffOptions } from '../../diff/options.js'
import type { FigureOptions } from '../../diff/figures.js'
import { type Config, requireBoolean } from '../../repository/git/config.js'
import type { Flag } from '../../support/flags.js'
import { DEFAULT_LIMITS, type Limits } from '../../support/limits.js'
import { parseCount } from '../../support/values.js'
import { DEFAULT_TRAILER_RULES, type TrailerRules } from '../trailers.js'

export const MAIL_WIDTH = 72

export const COVER_MODES = ['default', 'message', 'subject', 'auto', 'none'] as const

/** Where a signature can come from, the weakest first. */
export const SIGNATURE_SOURCES = ['default', 'config-file', 'config', 'file', 'flag'] as const

class FormatDefaults implements FigureOptions {
  root: boolean = false
  maxCount: number | undefined = undefined
  always: boolean = false
  ignoreIfInUpstream: boolean = false
  /** The options that `git rev-list` chooses the commits by. With none, it is not asked. */
  revList: string[] = []
  /** The flag for the kind of pattern that the config names. */
  patternType: string | undefined = undefined

  outputDirectory: string | undefined = undefined
  configuredDirectory: string | undefined = undefined
  stdout: boolean = false
  outputFile: string | undefined = undefined
  graph: boolean = false
  /** `configured` is `format.mboxrd`, which holds only for standard output. */
  mboxrd: boolean | 'configured' = false
  quiet: boolean = false
  progress: boolean = false
  /** `configured` is `format.numbered=true`, which gives way to `-k` where `-n` is an error. */
  numbered: boolean | 'auto' | 'configured' = 'auto'
  startNumber: number = 1
  numberedFiles: boolean = false
  suffix: string = '.patch'
  fileNameLimit: number = 64

  keepSubject: boolean = false
  subjectPrefix: string | undefined = undefined
  configuredPrefix: string = 'PATCH'
  rfc: string = ''
  reroll: string | undefined = undefined
  signoff: boolean = false
  trailers: TrailerRules = DEFAULT_TRAILER_RULES
  to: string[] = []
  cc: string[] = []
  headers: string[] = []
  /** True stands for the user's own identity. */
  from: string | boolean = false
  forceInBodyFrom: boolean = false
  encodeHeaders: boolean = true
  encoding: string | undefined = undefined
  commitEncoding: string = 'UTF-8'
  thread: 'shallow' | 'deep' | undefined = undefined
  inReplyTo: string | undefined = undefined
  /** A later version that the Action mails does not answer the first. */
  startsOwnThread: boolean = false
  mime: { boundary: string; disposition: 'attachment' | 'inline' } | undefined = undefined
  notes: { wanted: boolean; standard: boolean; refs: string[] } = { wanted: false, standard: false, refs: [] }
  signature: { source: (typeof SIGNATURE_SOURCES)[number]; value: string } = { source: 'default', value: '' }
  zeroCommit: boolean = false

  coverLetter: boolean | 'auto' | undefined = undefined
  coverMode: (typeof COVER_MODES)[number] = 'default'
  /** A pretty format for each commit in the cover letter, in place of the shortlog. */
  commitListFormat: string | undefined = undefined
  /** `--commit-list-format` was given, which asks for a cover letter unless a flag says otherwise. */
  coverIsImplied: boolean | undefined = undefined
  descriptionFile: string | undefined = undefined
  base: { revision: string } | 'auto' | 'when-able' | undefined = undefined
  interdiff: string | undefined = undefined
  rangeDiff: string | undefined = undefined
  /** `--no-range-diff` was given, which also rules out the range-diff that the Action adds by itself. */
  noRangeDiff: boolean = false
  creationFactor: number | undefined = undefined

  asked: FigureOptions['asked'] = new Set()
  stat: FigureOptions['stat'] = { width: MAIL_WIDTH, nameWidth: 0, graphWidth: 0, count: 0, compact: false }
  dirstat: FigureOptions['dirstat'] = { by: 'changes', cumulative: false, least: 30 }

  /** A path from the config is relative to the top of the work tree. */
  orderfile: { path: string; fromTop: boolean } | undefined = undefined
  /** True stands for the current folder. */
  relative: string | boolean = false
  maxDepth: number | undefined = undefined
  /** `--ignore-submodules` was given, which overrules each submodule's own setting. */
  overrulesSubmodules: boolean = false
  diff: DiffOptions = { ...DEFAULT_DIFF }
  /** The diff as the config alone has it, which is what a range-diff uses. */
  configuredDiff: DiffOptions = DEFAULT_DIFF
  limits: Limits = { ...DEFAULT_LIMITS }
}

/** The fields without the class, so that a copy with some of them changed will do. */
export type FormatOptions = Pick<FormatDefaults, keyof FormatDefaults>

export type ConfigSetter = (options: FormatOptions, value: string | null, key: string, config: Config) => void

/** One row of the table that serves the flags, the config, the inputs and the reference page. */
export interface FormatFlag extends Flag<FormatOptions> {
  /** A key given `true` takes the flag's own value, or turns it on and off. `<name>` stands for any subsection. */
  config?: Record<string, ConfigSetter | true>
}

/** For a flag that asks for what holds anyway. */
export const NO_EFFECT = (): undefined => undefined

export function defaultFormatOptions(): FormatOptions {
  return new FormatDefaults()
}

/** The Action and `preview` also give a base, and a cover letter for two patches or more. */
export function actionFormatOptions(): FormatOptions {
  return { ...defaultFormatOptions(), base: 'auto', coverLetter: 'auto' }
}

type KeysHolding<Value, Options = FormatOptions> = {
  [Key in keyof Options]-?: Value extends Options[Key] ? Key : never
}[keyof Options]

/** A flag that turns a setting on, and off in its `--no-` form. */
export function toggleFlag(names: string[], key: KeysHolding<boolean>, help: string): FormatFlag {
  return { names, help, set: (options) => (options[key] = true), unset: (options) => (options[key] = false) }
}

export function diffToggleFlag(names: string[], key: KeysHolding<boolean, DiffOptions>, help: string): FormatFlag {
  return { names, help, set: ({ diff }) => (diff[key] = true), unset: ({ diff }) => (diff[key] = false) }
}

/** A flag that takes no value and has no `--no-` form. */
export function constantFlag(names: string[], settings: Partial<FormatOptions>, help: string): FormatFlag {
  return { names, help, set: (options) => Object.assign(options, settings) }
}

/** A flag that stores its text as it is, and restores the default in its `--no-` form. */
export function textFlag(names: string[], value: string, key: KeysHolding<string>, help: string): FormatFlag {
  return { names, value, help, ...stores(key, String) }
}

export function countFlag(names: string[], key: KeysHolding<number>, help: string): FormatFlag {
  return { names, value: '<n>', help, set: (options, value, name) => (options[key] = parseCount(value, name)) }
}

/** A flag that stores its value, and restores the default in its `--no-` form. */
export function stores<Key extends keyof FormatOptions>(
  key: Key,
  parse: (value: string, name: string) => FormatOptions[Key],
): Pick<FormatFlag, 'set' | 'unset'> {
  return {
    set: (options, value, name) => (options[key] = parse(value, name)),
    unset: (options) => (options[key] = defaultFormatOptions()[key]),
  }
}

/** Reads a config value that is a boolean, or one of some words. */
export function booleanOr<const Word extends string>(
  words: Word[],
  value: string | null,
  key: string,
): NoInfer<Word> | boolean {
  return words.find((word) => word.toLowerCase() === value?.toLowerCase()) ?? requireBoolean(value, key)
}
