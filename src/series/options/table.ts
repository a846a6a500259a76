import { Config, requireBoolean } from '../../repository/git/config.js'
import type { Dialect } from '../../repository/git/dialect.js'
import { UsageError } from '../../support/errors.js'
import { parseSize } from '../../support/values.js'
import { BODY_FLAGS } from './body-flags.js'
import { LOG_FLAGS } from './commit-flags.js'
import { FILE_FLAGS } from './file-flags.js'
import { HUNK_FLAGS } from './hunk-flags.js'
import { HEADER_FLAGS, SUBJECT_FLAGS } from './mail-flags.js'
import { type ConfigSetter, type FormatFlag, type FormatOptions } from './options.js'
import { PRINT_FLAGS } from './print-flags.js'
import { COUNT_FLAGS, COVER_FLAGS, LIMIT_FLAGS, OUTPUT_FLAGS } from './series-flags.js'
import { STAT_FLAGS } from './stat-flags.js'

export const FORMAT_FLAG_GROUPS: Record<string, FormatFlag[]> = {
  Commits: COUNT_FLAGS,
  'Commits, as git log chooses them': LOG_FLAGS,
  Output: OUTPUT_FLAGS,
  Subject: SUBJECT_FLAGS,
  Headers: HEADER_FLAGS,
  Body: BODY_FLAGS,
  'Cover letter and base': COVER_FLAGS,
  Diffstat: STAT_FLAGS,
  Files: FILE_FLAGS,
  Hunks: HUNK_FLAGS,
  'The look of the diff': PRINT_FLAGS,
  Limits: LIMIT_FLAGS,
}

export const FORMAT_FLAGS = Object.values(FORMAT_FLAG_GROUPS).flat()

/** Lays the user's config over `options`. Flags are read afterwards. */
export function applyConfig(config: Config, dialect: Dialect, options: FormatOptions): void {
  const setters = new Map<string, ConfigSetter>()
  for (const flag of FORMAT_FLAGS) {
    for (const [key, setter] of Object.entries(flag.config ?? {}))
      setters.set(key.toLowerCase(), setter === true ? asFlag(flag) : setter)
  }
  const read = new Config(
    config.entries.map(([key, value]) => [
      key === 'diff.noprefix' && !dialect.ignoresDiffNoprefix ? 'format.noprefix' : key,
      value,
    ]),
  )
  for (const [key, value] of read.entries) {
    const general = key.replace(/\..*\./s, '.<name>.')
    const setter = setters.get(general) ?? setters.get(general.replace(/[^.]*$/, '*'))
    setter?.(options, value, key, read)
  }
  options.configuredDiff = { ...options.diff }
}

/** Unlike the config, `GIT_DIFF_OPTS` overrules the flags. */
export function applyEnvironment({ diff, configuredDiff }: FormatOptions): void {
  const [, context] = /^(?:--unified=|-u)(\d*)/.exec(process.env.GIT_DIFF_OPTS ?? '') ?? []
  if (context !== undefined) diff.context = configuredDiff.context = Number(context)
}

function asFlag(flag: FormatFlag): ConfigSetter {
  const takesText = flag.value?.startsWith('<')
  return (options, value, key) => {
    if (flag.value?.includes('<n>')) flag.set(options, withoutUnit(value ?? ''), key)
    else if (takesText) flag.set(options, value ?? '', key)
    else if (requireBoolean(value, key)) flag.set(options, '', key)
    else flag.unset?.(options)
  }
}

/** A number in the config may end in k, m or g. */
function withoutUnit(value: string): string {
  return /^\d+[kmg]$/i.test(value) ? String(parseSize(value, value)) : value
}

export function checkCombinations(options: FormatOptions): void {
  const conflicts: [boolean, string][] = [
    [options.keepSubject && options.numbered === true, '-n and -k'],
    [
      options.keepSubject && (options.subjectPrefix !== undefined || options.rfc !== ''),
      '--subject-prefix or --rfc, and -k',
    ],
    [options.stdout && options.outputDirectory !== undefined, '--stdout and --output-directory'],
    [options.outputFile !== undefined && options.stdout, '--stdout and --output'],
    [options.outputFile !== undefined && options.outputDirectory !== undefined, '--output and --output-directory'],
  ]
  for (const [found, names] of conflicts) if (found) throw new UsageError(`${names} cannot be used together. Drop one.`)
  if (options.creationFactor !== undefined && options.rangeDiff === undefined) {
    throw new UsageError('--creation-factor has no effect without --range-diff. Add that, or drop it.')
  }
}
