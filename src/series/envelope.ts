import { type Bytes, decodeUtf8, encodeUtf8 } from '../support/bytes.js'
import { UsageError } from '../support/errors.js'
import { listHeader, replyHeaders } from './headers.js'
import type { FormatOptions } from './options/options.js'
import { type Plan, requireSender } from './plan.js'

export interface Position {
  /** The number in the subject and the file name; 0 for the cover letter. */
  number: number
  /** What stands before the title, such as `[PATCH v2 1/3] `. */
  tag: string
  threadHeaders: Bytes[]
}

/** Numbers and threads the mails of a series. The cover letter, if there is one, comes first. */
export function numberAndThread(plan: Plan): Position[] {
  const { source, selection, options, hasCover } = plan
  const count = selection.patches.length
  const ids = options.thread ? messageIds(plan) : []
  const idHeader = source.differ.repository.dialect.capitalMessageId ? 'Message-ID' : 'Message-Id'
  const numbered =
    !options.keepSubject && (options.numbered === 'auto' ? count > 1 || hasCover : options.numbered !== false)
  const total = numbered ? count + options.startNumber - 1 : 0
  const prefix = subjectPrefix(options)
  const tagOf = (number: number): string => {
    const counter = total > 0 ? `${String(number).padStart(String(total).length, '0')}/${total}` : ''
    const words = [prefix, counter].filter(Boolean).join(' ')
    return options.keepSubject || words === '' ? '' : `[${words}] `
  }

  let references = options.inReplyTo === undefined ? [] : [bareMessageId(options.inReplyTo)]
  return Array.from({ length: count + Number(hasCover) }, (_, index) => {
    const number = hasCover && index === 0 ? 0 : options.startNumber + index - Number(hasCover)
    const previous = ids[index - 1]
    const joinsThread = options.thread === 'deep' || references.length === 0 || (hasCover && number <= 1)
    if (previous !== undefined && joinsThread) references = [...references, previous]
    const own = ids[index]
    const headers = [...(own === undefined ? [] : [`${idHeader}: <${own}>`]), ...replyHeaders(references)]
    return { number, tag: tagOf(number), threadHeaders: headers.map(encodeUtf8) }
  })
}

function messageIds({ source, selection, hasCover }: Plan): string[] {
  const tail = `${Math.floor(Date.now() / 1000)}.git.${decodeUtf8(requireSender(source, '--thread').email)}`
  const names = [...(hasCover ? ['cover'] : []), ...selection.patches.map(({ id }) => id)]
  return names.map((name) => `${name}.${tail}`)
}

function subjectPrefix({ subjectPrefix: given, configuredPrefix, rfc, reroll }: FormatOptions): string {
  const prefix = given ?? configuredPrefix
  const marked = rfc.startsWith('-') ? `${prefix} ${rfc.slice(1)}` : rfc && `${rfc} ${prefix}`
  return (marked || prefix) + (reroll === undefined ? '' : ` v${reroll}`)
}

export function bareMessageId(text: string): string {
  const id = text.replace(/^[\s<]+/, '').replace(/[\s>]+$/, '')
  if (id === '') throw new UsageError(`--in-reply-to takes a Message-ID such as <id@example.com>, not '${text}'.`)
  return id
}

export function extraHeaders({ headers, to, cc }: FormatOptions): Bytes[] {
  return [...headers, ...listHeader('To', to), ...listHeader('Cc', cc)].map(encodeUtf8)
}

export function fileNameOf(number: number, title: Bytes, options: FormatOptions): string {
  if (options.numberedFiles) return String(number)
  const version = options.reroll === undefined ? '' : `${slug(`v${options.reroll}`)}-`
  const room = Math.max(options.fileNameLimit - Buffer.byteLength(options.suffix), '0000-'.length) - 1
  return `${version}${String(number).padStart(4, '0')}-${slug(title)}`.slice(0, room) + options.suffix
}

function slug(text: Bytes): string {
  const joined = (text.match(/[\w.]+/g) ?? []).join('-').replace(/\.+/g, '.')
  let end = joined.length
  while (end > 0 && '.-'.includes(joined.charAt(end - 1))) end--
  return joined.slice(0, end)
}
