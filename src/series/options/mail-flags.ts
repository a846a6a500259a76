import { configuredPath, parseBoolean } from '../../repository/git/config.js'
import { encodeUtf8 } from '../../support/bytes.js'
import { parseChoice, parseCount } from '../../support/values.js'
import { VERSION } from '../../support/version.js'
import { booleanOr, type FormatFlag, type FormatOptions, SIGNATURE_SOURCES, stores, toggles } from './options.js'

function offerSignature(options: FormatOptions, source: FormatOptions['signature']['source'], value: string): void {
  if (SIGNATURE_SOURCES.indexOf(source) >= SIGNATURE_SOURCES.indexOf(options.signature.source))
    options.signature = { source, value }
}

function addHeader(options: FormatOptions, line: string): void {
  const header = line.replace(/\n+$/, '')
  const field = header.slice(0, 4).toLowerCase()
  if (field === 'to: ') options.to.push(header.slice(4))
  else if (field === 'cc: ') options.cc.push(header.slice(4))
  else options.headers.push(header)
}

/** An empty ref stands for the standard notes, and false for none at all. */
function wantNotes(options: FormatOptions, ref: string | false): void {
  const { standard, refs } = options.notes
  options.notes =
    ref === false
      ? { wanted: false, standard: false, refs: [] }
      : { wanted: true, standard: standard || ref === '', refs: ref === '' ? refs : [...refs, ref] }
}

function setComment(options: FormatOptions, value: string | null): void {
  options.trailers = { ...options.trailers, comment: !value || /^auto$/i.test(value) ? '#' : encodeUtf8(value) }
}

function multipart(boundary: string, disposition: 'attachment' | 'inline'): FormatOptions['mime'] {
  return { boundary: boundary || `patchpost-${VERSION}`, disposition }
}

export const SUBJECT_FLAGS: FormatFlag[] = [
  {
    names: ['-n', '--numbered'],
    help: 'Write [PATCH n/m] even for one patch.',
    set: (options) => (options.numbered = true),
    config: {
      'format.numbered': (options, value, key) => {
        const setting = booleanOr(['auto'], value, key)
        options.numbered = setting === true ? 'configured' : setting
      },
    },
  },
  {
    names: ['-N', '--no-numbered'],
    help: 'Write [PATCH] even for several.',
    set: (options) => (options.numbered = false),
  },
  {
    names: ['--start-number'],
    value: '<n>',
    help: 'Count from <n>, not 1.',
    set: (options, value, name) => (options.startNumber = parseCount(value, name)),
    unset: (options) => (options.startNumber = 0),
  },
  {
    names: ['-k', '--keep-subject'],
    help: 'Add nothing to the subject.',
    set: (options) => (options.keepSubject = true),
  },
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
  {
    names: ['-v', '--reroll-count'],
    value: '<n>',
    help: 'Mark the series as version <n>, which need not be a number.',
    ...stores('reroll', String),
  },
]

export const HEADER_FLAGS: FormatFlag[] = [
  {
    names: ['--to'],
    value: '<address>',
    help: 'Add a To: address.',
    set: (options, value) => options.to.push(value),
    unset: (options) => (options.to = []),
    config: { 'format.to': true },
  },
  {
    names: ['--cc'],
    value: '<address>',
    help: 'Add a Cc: address.',
    set: (options, value) => options.cc.push(value),
    unset: (options) => (options.cc = []),
    config: { 'format.cc': true },
  },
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
    names: ['--force-in-body-from'],
    help: 'With --from, name the author in the body even if it is the sender.',
    ...toggles('forceInBodyFrom'),
    config: { 'format.forceInBodyFrom': true },
  },
  {
    names: ['--encode-email-headers'],
    help: 'Encode headers that are not ASCII (RFC 2047). On by default.',
    ...toggles('encodeHeaders'),
    config: { 'format.encodeEmailHeaders': true },
  },
  {
    names: ['--thread'],
    value: '[<style>]',
    help: 'Make each mail reply to the first (shallow) or to the one before (deep).',
    implied: 'shallow',
    ...stores('thread', (value, name) => parseChoice(value, name, ['shallow', 'deep'])),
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
    help: 'Make the series a reply to this mail.',
    ...stores('inReplyTo', String),
  },
  { names: ['--zero-commit'], help: 'Write zeros for the commit in the From line.', ...toggles('zeroCommit') },
]

export const BODY_FLAGS: FormatFlag[] = [
  {
    names: ['-s', '--signoff'],
    help: 'Add your Signed-off-by trailer.',
    ...toggles('signoff'),
    config: {
      'format.signOff': true,
      'core.commentChar': setComment,
      'core.commentString': setComment,
      'trailer.separators': (options, value) =>
        (options.trailers = { ...options.trailers, separators: encodeUtf8(value ?? '') }),
      'trailer.<name>.*': (options, value, key) => {
        const [, name, setting] = /^trailer\.(.*)\.(key|cmd|command|where|ifexists|ifmissing)$/s.exec(key) ?? []
        const names = name === undefined ? [] : [name, ...(setting === 'key' ? [value ?? ''] : [])]
        options.trailers = { ...options.trailers, names: [...options.trailers.names, ...names] }
      },
    },
  },
  {
    names: ['--notes'],
    value: '[<ref>]',
    help: "Put each commit's notes under the three dashes.",
    set: wantNotes,
    unset: (options) => wantNotes(options, false),
    config: {
      'format.notes': (options, value) => {
        const setting = parseBoolean(value) ?? value ?? true
        wantNotes(options, setting === true ? '' : setting)
      },
    },
  },
  {
    names: ['--show-notes'],
    value: '[<ref>]',
    help: 'The same, with the standard notes beside those of <ref>.',
    set: (options, ref) => ['', ref].forEach((each) => wantNotes(options, each)),
  },
  {
    names: ['--signature'],
    value: '<text>',
    help: 'End each mail with this signature.',
    set: (options, value) => offerSignature(options, 'flag', value),
    unset: (options) => offerSignature(options, 'flag', ''),
    config: { 'format.signature': (options, value) => offerSignature(options, 'config', value ?? '') },
  },
  {
    names: ['--signature-file'],
    value: '<file>',
    help: 'Take the signature from a file.',
    set: (options, value) => offerSignature(options, 'file', value),
    unset: (options) => {
      if (options.signature.source === 'file') options.signature = { source: 'default', value: '' }
    },
    config: {
      'format.signatureFile': (options, value) => {
        const path = configuredPath(value)
        if (path !== undefined) offerSignature(options, 'config-file', path)
      },
    },
  },
  {
    names: ['--attach'],
    value: '[<boundary>]',
    help: 'Put the diff in a MIME attachment.',
    ...stores('mime', (value) => multipart(value, 'attachment')),
    config: {
      'format.attach': (options, value) =>
        (options.mime = value === '' ? undefined : multipart(value ?? '', 'attachment')),
    },
  },
  {
    names: ['--inline'],
    value: '[<boundary>]',
    help: 'Put the diff in an inline MIME part.',
    set: (options, value) => (options.mime = multipart(value, 'inline')),
  },
  {
    names: ['--encoding'],
    value: '<charset>',
    help: 'Write commit messages in this encoding, not UTF-8.',
    set: (options, value) => (options.encoding = value),
    config: {
      'i18n.logOutputEncoding': true,
      'i18n.commitEncoding': (options, value) => (options.commitEncoding = value ?? 'UTF-8'),
    },
  },
]
