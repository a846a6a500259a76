import type { Bytes } from '../../support/bytes.js'
import { unmarked } from '../../support/text-file.js'
import { type Field, fieldsOf } from '../syntax/headers.js'

/** A mail file, without what an editor did to the whole of it. */
export interface SavedMail {
  /** From the mbox line, if the file has one. */
  commit: string | undefined
  fields: Field[]
  /** All that follows the headers. */
  rest: Bytes
  /** The number in the file of the first line of `rest`. */
  restLine: number
  /** Its lines ended with CR or CRLF. */
  hadCr: boolean
  /** Its last line had no line end. */
  brokeOff: boolean
}

/** A patch as `preview` wrote it, from series.mbox and series.json. */
export interface AsWritten extends Pick<SavedMail, 'commit' | 'fields' | 'rest'> {
  author: string
}

export interface MailFile extends SavedMail {
  name: string
  original: AsWritten | undefined
}

const MBOX_START = /^\s*From ([0-9a-f]{40,}) Mon Sep 17 00:00:00 2001[ \t]*\n/

/** A patch may hold NULs and CRs as content, so only the start of the file tells how it was saved. */
export function savedText(content: Buffer): { text: Bytes } & Pick<SavedMail, 'hadCr' | 'brokeOff'> {
  const isMarked = content.subarray(0, 4).some((byte) => byte === 0 || byte > 0x7f)
  const decoded = isMarked ? unmarked(content) : content.toString('latin1')
  const [lineEnd = '\n'] = /\r*\n|\r/.exec(decoded) ?? []
  const text = lineEnd === '\n' ? decoded : decoded.replaceAll(lineEnd, '\n')
  // A last line with no line feed keeps its CR when line ends are converted.
  const brokeOff = !text.endsWith('\n')
  return { text: brokeOff ? `${text.replace(/\r$/, '')}\n` : text, hadCr: lineEnd !== '\n', brokeOff }
}

export function readSavedMail(content: Buffer): SavedMail {
  const { text, ...marks } = savedText(content)
  return { ...splitMail(text), ...marks }
}

export function splitMail(text: Bytes): Omit<SavedMail, 'hadCr' | 'brokeOff'> {
  const [opening, commit] = MBOX_START.exec(text) ?? /^\s*(From [^\n]*\n)?/.exec(text)?.slice(0, 1) ?? []
  const start = opening?.length ?? 0
  const gap = /\n\r?\n|\n$/.exec(text.slice(start))
  const end = start + (gap?.index ?? 0)
  const restStart = end + (gap?.[0].length ?? 0)
  return {
    commit,
    fields: fieldsOf(text.slice(start, end).replace(/\r$/gm, '')),
    rest: text.slice(restStart),
    restLine: text.slice(0, restStart).split('\n').length,
  }
}

export function isMail({ commit, fields }: SavedMail): boolean {
  return commit !== undefined || ['from', 'subject'].every((wanted) => fields.some(({ name }) => name === wanted))
}
