import { configuredPath, parseBoolean } from '../../repository/git/config.js'
import { encodeUtf8 } from '../../support/bytes.js'
import { VERSION } from '../../support/version.js'
import { type FormatFlag, type FormatOptions, SIGNATURE_SOURCES, stores, toggleFlag } from './options.js'

function offerSignature(options: FormatOptions, source: FormatOptions['signature']['source'], value: string): void {
  if (SIGNATURE_SOURCES.indexOf(source) >= SIGNATURE_SOURCES.indexOf(options.signature.source))
    options.signature = { source, value }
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

export const BODY_FLAGS: FormatFlag[] = [
  {
    ...toggleFlag(['-s', '--signoff'], 'signoff', 'Add your Signed-off-by trailer.'),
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
    help: 'Put the standard notes, and those of <ref>, under the three dashes.',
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
