import { parseBoolean } from '../../repository/git/config.js'
import { parseChoice } from '../../support/values.js'
import {
  booleanOr,
  constantFlag,
  countFlag,
  type FormatFlag,
  type FormatOptions,
  stores,
  textFlag,
  toggleFlag,
} from './options.js'

function addHeader(options: FormatOptions, line: string): void {
  const header = line.replace(/\n+$/, '')
  const field = header.slice(0, 4).toLowerCase()
  if (field === 'to: ') options.to.push(header.slice(4))
  else if (field === 'cc: ') options.cc.push(header.slice(4))
  else options.headers.push(header)
}

function recipientFlag(field: 'to' | 'cc', help: string): FormatFlag {
  return {
    names: [`--${field}`],
    value: '<address>',
    help,
    set: (options, value) => options[field].push(value),
    unset: (options) => (options[field] = []),
    config: { [`format.${field}`]: true },
  }
}

export const SUBJECT_FLAGS: FormatFlag[] = [
  {
    ...constantFlag(['-n', '--numbered'], { numbered: true }, 'Write [PATCH n/m] even for one patch.'),
    config: {
      'format.numbered': (options, value, key) => {
        const setting = booleanOr(['auto'], value, key)
        options.numbered = setting === true ? 'configured' : setting
      },
    },
  },
  constantFlag(['-N', '--no-numbered'], { numbered: false }, 'Write [PATCH] even for several.'),
  {
    ...countFlag(['--start-number'], 'startNumber', 'Count from <n>, not 1.'),
    unset: (options) => (options.startNumber = 0),
  },
  constantFlag(['-k', '--keep-subject'], { keepSubject: true }, 'Add nothing to the subject.'),
  {
    names: ['--subject-prefix'],
    value: '<prefix>',
    help: 'Write this in place of PATCH.',
    set: (options, value) => (options.subjectPrefix = value),
    config: { 'format.subjectPrefix': (options, value) => (options.configuredPrefix = value ?? '') },
  },
  {
    names: ['--rfc'],
    value: '[<text>]',
    help: 'Put RFC, or <text>, before the prefix; after it if <text> starts with a dash.',
    implied: 'RFC',
    ...stores('rfc', String),
  },
  textFlag(['-v', '--reroll-count'], '<n>', 'reroll', 'Mark the series as version <n>, which need not be a number.'),
]

export const HEADER_FLAGS: FormatFlag[] = [
  recipientFlag('to', 'Add a To: address.'),
  recipientFlag('cc', 'Add a Cc: address.'),
  {
    names: ['--add-header'],
    value: '<header>',
    help: 'Add any header. The --no- form also drops To: and Cc:.',
    set: addHeader,
    unset: (options) => Object.assign(options, { to: [], cc: [], headers: [] }),
    config: { 'format.headers': true },
  },
  {
    names: ['--from'],
    value: '[<ident>]',
    help: 'Send as <ident>, or as yourself, and name another author in the body.',
    ...stores('from', (value) => value || true),
    config: { 'format.from': (options, value) => (options.from = parseBoolean(value) ?? value ?? true) },
  },
  {
    ...toggleFlag(
      ['--force-in-body-from'],
      'forceInBodyFrom',
      'With --from, name the author in the body even if it is the sender.',
    ),
    config: { 'format.forceInBodyFrom': true },
  },
  {
    ...toggleFlag(
      ['--encode-email-headers'],
      'encodeHeaders',
      'Encode headers that are not ASCII (RFC 2047). On by default.',
    ),
    config: { 'format.encodeEmailHeaders': true },
  },
  {
    names: ['--thread'],
    value: '[<style>]',
    help: 'Make each mail reply to the first (shallow) or to the one before (deep).',
    implied: 'shallow',
    ...stores('thread', (value, name) => parseChoice(value, name, ['shallow', 'deep'])),
    unset: (options) => Object.assign(options, { thread: undefined, startsOwnThread: true }),
    config: {
      'format.thread': (options, value, key) => {
        const setting = booleanOr(['shallow', 'deep'], value, key)
        options.thread = setting === true ? 'shallow' : setting || undefined
      },
    },
  },
  {
    names: ['--in-reply-to'],
    value: '<message-id>',
    help: "Make the series a reply to this mail. With --no-in-reply-to, each of the Action's versions starts its own thread.",
    ...stores('inReplyTo', String),
    unset: (options) => Object.assign(options, { inReplyTo: undefined, startsOwnThread: true }),
  },
  toggleFlag(['--zero-commit'], 'zeroCommit', 'Write zeros for the commit in the From line.'),
]
