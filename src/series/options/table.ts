import { type Config, requireBoolean } from '../../repository/git/config.js'
import type { Dialect } from '../../repository/git/dialect.js'
import { UsageError } from '../../support/errors.js'
import { DIFF_FLAGS } from './diff-flags.js'
import { BODY_FLAGS, HEADER_FLAGS, SUBJECT_FLAGS } from './mail-flags.js'
import { type ConfigSetter, type FormatFlag, type FormatOptions } from './options.js'
import { COVER_FLAGS, LIMIT_FLAGS, OUTPUT_FLAGS, RANGE_FLAGS } from './series-flags.js'

export const FORMAT_FLAG_GROUPS: Record<string, FormatFlag[]> = {
  Commits: RANGE_FLAGS,
  Output: OUTPUT_FLAGS,
  Subject: SUBJECT_FLAGS,
  Headers: HEADER_FLAGS,
  Body: BODY_FLAGS,
  'Cover letter and base': COVER_FLAGS,
  Diff: DIFF_FLAGS,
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
  for (const [key, value] of config.entries) {
    const readAs = key === 'diff.noprefix' && !dialect.ignoresDiffNoprefix ? 'format.noprefix' : key
    setters.get(readAs)?.(options, value, key)
  }
  options.configuredDiff = { ...options.diff }
}

function asFlag(flag: FormatFlag): ConfigSetter {
  const takesText = flag.value !== undefined && (flag.value.startsWith('<') || !flag.unset)
  return (options, value, key) => {
    if (takesText) flag.set(options, value ?? '', key)
    else if (requireBoolean(value, key)) flag.set(options, '', key)
    else flag.unset?.(options)
  }
}

export function checkCombinations(options: FormatOptions): void {
  const conflicts: [boolean, string][] = [
    [options.keepSubject && options.numbered === true, '-n and -k'],
    [
      options.keepSubject && (options.subjectPrefix !== undefined || options.rfc !== ''),
      '--subject-prefix or --rfc, and -k',
    ],
    [options.stdout && options.outputDirectory !== undefined, '--stdout and --output-directory'],
  ]
  for (const [found, names] of conflicts) if (found) throw new UsageError(`${names} cannot be used together. Drop one.`)
  if (options.creationFactor !== undefined && options.rangeDiff === undefined) {
    throw new UsageError('--creation-factor has no effect without --range-diff. Add that, or drop it.')
  }
}
