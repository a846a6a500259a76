import { DEFAULT_DIFF, type DiffOptions } from '../../diff/options.js'
import type { FigureOptions } from '../../diff/figures.js'
import { type Config, requireBoolean } from '../../repository/git/config.js'
import type { Flag } from '../../support/flags.js'
import { DEFAULT_LIMITS, type Limits } from '../../support/limits.js'
import { parseCount } from '../../support/values.js'
import { DEFAULT_TRAILER_RULES, type TrailerRules } from '../trailers.js'

export const COVER_MODES = ['default', 'message', 'subject', 'auto', 'none'] as const

/** Where a signature can come from, the weakest first. */
export const SIGNATURE_SOURCES = ['default', 'config-file', 'config', 'file', 'flag'] as const

export interface FormatOptions extends FigureOptions {
  root: boolean
  maxCount: number | undefined
  always: boolean
  ignoreIfInUpstream: boolean
  /** The options that `git rev-list` chooses the commits by. With none, it is not asked. */
  revList: string[]
  /** The flag for the kind of pattern that the config names. */
  patternType: string | undefined

  outputDirectory: string | undefined
  configuredDirectory: string | undefined
  stdout: boolean
  outputFile: string | undefined
  graph: boolean
  /** `configured` is `format.mboxrd`, which holds only for standard output. */
  mboxrd: boolean | 'configured'
  quiet: boolean
  progress: boolean
  /** `configured` is `format.numbered=true`, which gives way to `-k` where `-n` is an error. */
  numbered: boolean | 'auto' | 'configured'
  startNumber: number
  numberedFiles: boolean
  suffix: string
  fileNameLimit: number

  keepSubject: boolean
  subjectPrefix: string | undefined
  configuredPrefix: string
  rfc: string
  reroll: string | undefined
  signoff: boolean
  trailers: TrailerRules
  to: string[]
  cc: string[]
  headers: string[]
  /** True stands for the user's own identity. */
  from: string | boolean
  forceInBodyFrom: boolean
  encodeHeaders: boolean
  encoding: string | undefined
  commitEncoding: string
  thread: 'shallow' | 'deep' | undefined
  inReplyTo: string | undefined
  /** A later version that the Action mails does not answer the first. */
  startsOwnThread: boolean
  mime: { boundary: string; disposition: 'attachment' | 'inline' } | undefined
  notes: { wanted: boolean; standard: boolean; refs: string[] }
  signature: { source: (typeof SIGNATURE_SOURCES)[number]; value: string }
  zeroCommit: boolean

  coverLetter: boolean | 'auto' | undefined
  coverMode: (typeof COVER_MODES)[number]
  /** A pretty format for each commit in the cover letter, in place of the shortlog. */
  commitListFormat: string | undefined
  /** `--commit-list-format` was given, which asks for a cover letter unless a flag says otherwise. */
  coverIsImplied: boolean | undefined
  descriptionFile: string | undefined
  base: { revision: string } | 'auto' | 'when-able' | undefined
  interdiff: string | undefined
  rangeDiff: string | undefined
  /** `--no-range-diff` was given, which also rules out the range-diff that the Action adds by itself. */
  noRangeDiff: boolean
  creationFactor: number | undefined

  /** A path from the config is relative to the top of the work tree. */
  orderfile: { path: string; fromTop: boolean } | undefined
  /** True stands for the current folder. */
  relative: string | boolean
  maxDepth: number | undefined
  /** `--ignore-submodules` was given, which overrules each submodule's own setting. */
  overrulesSubmodules: boolean
  diff: DiffOptions
  /** The diff as the config alone has it, which is what a range-diff uses. */
  configuredDiff: DiffOptions
  limits: Limits
}

export type ConfigSetter = (options: FormatOptions, value: string | null, key: string, config: Config) => void

/** One row of the table that serves the flags, the config, the inputs and the reference page. */
export interface FormatFlag extends Flag<FormatOptions> {
  /** A key given `true` takes the flag's own value, or turns it on and off. `<name>` stands for any subsection. */
  config?: Record<string, ConfigSetter | true>
}

export const MAIL_WIDTH = 72

/** For a flag that asks for what holds anyway. */
export const NO_EFFECT = (): undefined => undefined

export function defaultFormatOptions(): FormatOptions {
  return {
    root: false,
    maxCount: undefined,
    always: false,
    ignoreIfInUpstream: false,
    revList: [],
    patternType: undefined,
    outputDirectory: undefined,
    configuredDirectory: undefined,
    stdout: false,
    outputFile: undefined,
    graph: false,
    mboxrd: false,
    quiet: false,
    progress: false,
    numbered: 'auto',
    startNumber: 1,
    numberedFiles: false,
    suffix: '.patch',
    fileNameLimit: 64,
    keepSubject: false,
    subjectPrefix: undefined,
    configuredPrefix: 'PATCH',
    rfc: '',
    reroll: undefined,
    signoff: false,
    trailers: DEFAULT_TRAILER_RULES,
    to: [],
    cc: [],
    headers: [],
    from: false,
    forceInBodyFrom: false,
    encodeHeaders: true,
    encoding: undefined,
    commitEncoding: 'UTF-8',
    thread: undefined,
    inReplyTo: undefined,
    startsOwnThread: false,
    mime: undefined,
    notes: { wanted: false, standard: false, refs: [] },
    signature: { source: 'default', value: '' },
    zeroCommit: false,
    coverLetter: undefined,
    coverMode: 'default',
    commitListFormat: undefined,
    coverIsImplied: undefined,
    descriptionFile: undefined,
    base: undefined,
    interdiff: undefined,
    rangeDiff: undefined,
    noRangeDiff: false,
    creationFactor: undefined,
    asked: new Set(),
    stat: { width: MAIL_WIDTH, nameWidth: 0, graphWidth: 0, count: 0, compact: false },
    dirstat: { by: 'changes', cumulative: false, least: 30 },
    orderfile: undefined,
    relative: false,
    maxDepth: undefined,
    overrulesSubmodules: false,
    diff: { ...DEFAULT_DIFF },
    configuredDiff: DEFAULT_DIFF,
    limits: { ...DEFAULT_LIMITS },
  }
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
