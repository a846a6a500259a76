import * as core from '@actions/core'
import { type Mailbox, requireMailbox, requireMailboxes } from '../mail/compose/addresses.js'
import { DEFAULT_MAX_RECIPIENTS, type Recipients } from '../mail/compose/recipients.js'
import { secretsOf } from '../mail/send/smtp-url.js'
import { DEFAULT_SEARCH_LIMITS, type SearchLimits } from '../duplicates/search.js'
import { ENGINE_CHOICES, type EngineChoice } from '../repository/engines/engine.js'
import { basicCredential } from '../repository/remote/remote.js'
import { actionFormatOptions, type FormatOptions } from '../series/options/options.js'
import { RANGE_FLAGS } from '../series/options/series-flags.js'
import { checkCombinations, FORMAT_FLAGS } from '../series/options/table.js'
import { messageOf, UsageError } from '../support/errors.js'
import { type Flag, type Operands, parseFlags } from '../support/flags.js'
import { DEFAULT_TIMEOUT_SECONDS } from '../support/limits.js'
import { splitWords } from '../support/shell-words.js'
import { parseChoice, parseCount, parseSize } from '../support/values.js'

export interface MailSettings {
  mode: 'false' | 'true' | 'dry-run' | 'on-command'
  smtpUrl: string
  from: Mailbox | undefined
  recipients: Recipients
  allowedSenders: string[]
  archiveUrl: string | undefined
  maxRecipients: number
  maxMails: number
}

export interface Settings {
  token: string
  pullRequest: number | undefined
  path: string
  engine: EngineChoice
  timeoutSeconds: number
  range: Operands
  format: FormatOptions
  outputDirectory: string | undefined
  artifact: { name: string | undefined; retentionDays: number | undefined } | undefined
  comment: { key: string } | undefined
  duplicates: { branches: string[]; inPullRequests: boolean; fails: boolean; limits: SearchLimits } | undefined
  mail: MailSettings
}

const DEFAULT_MAX_MAILS = 100

/** Comes before anything that could fail and quote an input. */
export function maskSecrets(): void {
  const token = core.getInput('token')
  for (const secret of [...(token ? [token, basicCredential(token)] : []), ...secretsOf(core.getInput('smtp-url'))])
    core.setSecret(secret)
}

function input<Value>(name: string, parse: (text: string, name: string) => Value): Value | undefined {
  const text = core.getInput(name)
  return text === '' ? undefined : parse(text, `The input '${name}'`)
}

function line(text: string, name: string): string {
  if (/[\r\n]/.test(text)) throw new UsageError(`${name} must be one line.`)
  return text
}

/** YAML has more words for true and false than two, and people use them. */
function plainWord(text: string): string {
  return text.replace(/^(yes|on)$/i, 'true').replace(/^(no|off)$/i, 'false')
}

function flag(text: string, name: string): boolean {
  return parseChoice(plainWord(text), name, ['true', 'false']) === 'true'
}

function list(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean)
}

function positive(text: string, name: string): number {
  const count = parseCount(text, name)
  if (count === 0) throw new UsageError(`${name} must be 1 or more.`)
  return count
}

export function readInputs(): Settings {
  const { format, range } = readFormat()
  const settings: Settings = {
    token: core.getInput('token'),
    pullRequest: input('pull-request', (text, name) => positive(text.replace(/^#/, ''), name)),
    path: input('path', line) ?? '.',
    engine: input('engine', (text, name) => parseChoice(text, name, ENGINE_CHOICES)) ?? 'auto',
    timeoutSeconds: input('timeout', positive) ?? DEFAULT_TIMEOUT_SECONDS,
    range,
    format,
    outputDirectory: input('output-directory', line),
    artifact:
      (input('artifact', flag) ?? true)
        ? { name: input('artifact-name', line), retentionDays: input('retention-days', parseCount) || undefined }
        : undefined,
    comment: (input('comment', flag) ?? true) ? { key: input('comment-key', line)?.slice(0, 100) ?? '' } : undefined,
    duplicates: readDuplicates(),
    mail: readMail(),
  }
  if (!settings.comment && ['true', 'on-command'].includes(settings.mail.mode)) {
    throw new UsageError("Sending needs the comment, which records what has been mailed. Remove 'comment: false'.")
  }
  return settings
}

function readFormat(): Pick<Settings, 'format' | 'range'> {
  const format = actionFormatOptions()
  const unlessAuto = (text: string, name: string): string | undefined =>
    text.toLowerCase() === 'auto' ? undefined : line(text, name)
  const orderfile = input('orderfile', line)
  const base = input('base', unlessAuto)
  const cover =
    input('cover-letter', (text, name) => parseChoice(plainWord(text), name, ['auto', 'true', 'false'])) ?? 'auto'
  format.configuredPrefix = input('subject-prefix', line) ?? format.configuredPrefix
  format.orderfile = orderfile === undefined ? undefined : { path: orderfile, fromTop: true }
  format.base = base === undefined ? 'auto' : { revision: base }
  format.coverLetter = cover === 'auto' ? cover : cover === 'true'
  format.reroll = input('reroll-count', unlessAuto)?.replace(/^v(?=\d)/i, '')
  format.limits = {
    commits: input('max-commits', positive) ?? format.limits.commits,
    fileSize: input('max-file-size', parseSize) ?? format.limits.fileSize,
    seriesSize: input('max-series-size', parseSize) ?? format.limits.seriesSize,
  }

  const range = readFlags('range', RANGE_FLAGS, format)
  const extra = readFlags('format-options', FORMAT_FLAGS, format)
  if (extra.words.length > 0)
    throw new UsageError(
      `'${extra.words.join(' ')}' in format-options is not an option. Revisions go in the input 'range'.`,
    )
  if (format.stdout || format.outputDirectory !== undefined) {
    throw new UsageError(
      "format-options cannot have --stdout or -o. Use the input 'output-directory'; series.mbox is the mbox.",
    )
  }
  checkCombinations(format)
  return { format, range: { words: range.words, paths: [...range.paths, ...extra.paths] } }
}

function readFlags(name: string, flags: Flag<FormatOptions>[], format: FormatOptions): Operands {
  const words = input(name, splitWords) ?? []
  try {
    return parseFlags(words, flags, format)
  } catch (error) {
    throw new UsageError(`In the input '${name}': ${messageOf(error)}`)
  }
}

function readDuplicates(): Settings['duplicates'] {
  const branches = input('duplicates', (text) => list(plainWord(text).replace(/^true$/i, '**'))) ?? ['**']
  const settings = {
    branches,
    inPullRequests: input('duplicates-in-pull-requests', flag) ?? true,
    fails: input('fail-on-duplicates', flag) ?? false,
    limits: {
      branches: input('duplicates-max-branches', parseCount) ?? DEFAULT_SEARCH_LIMITS.branches,
      pullRequests: input('duplicates-max-pull-requests', parseCount) ?? DEFAULT_SEARCH_LIMITS.pullRequests,
      commits: input('duplicates-max-commits', positive) ?? DEFAULT_SEARCH_LIMITS.commits,
    },
  }
  if (!/^(none|false)$/i.test(branches.join())) return settings
  if (settings.fails)
    throw new UsageError("fail-on-duplicates has nothing to go by with 'duplicates: none'. Remove one of them.")
  return undefined
}

function readMail(): MailSettings {
  const mailboxes = (text: string, name: string): Mailbox[] => requireMailboxes([text], name)
  const mail: MailSettings = {
    mode:
      input('send', (text, name) => parseChoice(plainWord(text), name, ['false', 'true', 'dry-run', 'on-command'])) ??
      'false',
    smtpUrl: core.getInput('smtp-url'),
    from: input('from', (text, name) => requireMailbox(line(text, name), name)),
    recipients: { to: input('to', mailboxes) ?? [], cc: input('cc', mailboxes) ?? [] },
    allowedSenders: (input('allowed-senders', list) ?? []).map((login) => login.replace(/^@/, '').toLowerCase()),
    archiveUrl: input('archive-url', (text, name) => {
      if (!/^https?:\/\/\S{1,300}$/i.test(text))
        throw new UsageError(`${name} takes an address such as https://lore.kernel.org/git/.`)
      return text
    }),
    maxRecipients: input('max-recipients', parseCount) ?? DEFAULT_MAX_RECIPIENTS,
    maxMails: input('max-mails', positive) ?? DEFAULT_MAX_MAILS,
  }
  if (mail.mode !== 'false' && !mail.from)
    throw new UsageError(`'send: ${mail.mode}' needs the input 'from', the address that sends the mails.`)
  return mail
}
