import { type Bytes, NEWLINE, trimEnd } from '../../support/bytes.js'
import { Damage } from './damage.js'

/** A commit as a node of the history. */
export interface Commit {
  id: string
  tree: string
  parents: string[]
  /** When it was committed, in seconds. */
  time: number
}

export interface Identity {
  name: Bytes
  email: Bytes
}

export interface Moment {
  seconds: number
  /** As git writes it: -700 is seven hours behind UTC. */
  zone: number
}

export interface Signature extends Identity, Moment {}

export interface CommitText {
  author: Signature
  committer: Signature
  message: Bytes
  encoding: string | undefined
  hasSoundHeaders: boolean
  /** The whole object, headers included. */
  raw: Bytes
}

const GREATER = 0x3e

/** Takes each field from the buffer: a slice of one string would keep the whole commit in memory. */
export function parseCommit(id: string, raw: Buffer): Commit {
  const tree = idAfter('tree ', raw, 0, id)
  const parents: string[] = []
  let position = 'tree \n'.length + id.length
  for (; startsAt(raw, position, 'parent '); position += 'parent \n'.length + id.length) {
    parents.push(idAfter('parent ', raw, position, id))
  }
  return { id, tree, parents, time: commitTime(raw, position) }
}

/** What an annotated tag points at, and the type that it gives for that. */
export function parseTag(id: string, raw: Buffer): { target: string; type: string } {
  const target = idAfter('object ', raw, 0, id)
  const [, type] = /^type (\w+)\ntag .*\n/.exec(raw.toString('latin1', 'object \n'.length + id.length)) ?? []
  if (type === undefined) throw new Damage(`the tag ${id} lacks its type or name`)
  return { target, type }
}

function idAfter(label: string, raw: Buffer, position: number, owner: string): string {
  const end = position + label.length + owner.length
  const id = raw.toString('latin1', position + label.length, end)
  const isLine = startsAt(raw, position, label) && raw[end] === NEWLINE && end + 1 < raw.length
  if (isLine && /^[0-9a-f]+$/.test(id)) return id
  if (isLine && /^[0-9a-f]+$/i.test(id)) return id.toLowerCase()
  throw new Damage(`object ${owner} has a malformed '${label.trim()}' line`)
}

/** As for git, a commit whose author and committer are not in their places has the time 0. */
function commitTime(raw: Buffer, author: number): number {
  const committer = raw.indexOf(NEWLINE, author) + 1
  const end = raw.indexOf(NEWLINE, committer)
  if (!startsAt(raw, author, 'author') || !startsAt(raw, committer, 'committer') || end < 0) return 0
  const close = raw.lastIndexOf(GREATER, end)
  return close < committer ? 0 : parseInt(raw.toString('latin1', close + 1, end), 10) || 0
}

function startsAt(raw: Buffer, position: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) if (raw[position + index] !== text.charCodeAt(index)) return false
  return true
}

export function parseCommitText(object: Bytes): CommitText {
  const raw = object.split('\0', 1)[0] ?? ''
  const split = raw.indexOf('\n\n')
  const headers = (split < 0 ? raw : raw.slice(0, split)).split('\n')
  const header = (name: string): Bytes | undefined =>
    headers.find((line) => line.startsWith(`${name} `))?.slice(name.length + 1)
  const signature = (name: string): Signature =>
    parseSignature(header(name) ?? '') ?? { name: '', email: '', seconds: 0, zone: 0 }
  const [author = '', ...others] = headers.filter((line) => line.startsWith('author '))
  return {
    author: signature('author'),
    committer: signature('committer'),
    message: split < 0 ? '' : raw.slice(split + 2),
    encoding: header('encoding'),
    hasSoundHeaders:
      (split >= 0 || (raw === object && raw.endsWith('\n'))) &&
      others.length === 0 &&
      parseSignature(author) !== undefined,
    raw,
  }
}

/** Of such a commit git would write a mail with no `From:`, with two, or with a part of the headers for a message. */
export function requireSoundHeaders(id: string, { hasSoundHeaders }: CommitText): void {
  if (!hasSoundHeaders)
    throw new Damage(`commit ${id} has headers that break off, or not just one author of the form 'Name <address>'`)
}

/** Reads `Name <email>`, with or without a date after it. */
export function parseSignature(line: Bytes): Signature | undefined {
  const open = line.indexOf('<')
  const close = line.indexOf('>', open)
  if (open < 0 || close < 0) return undefined
  const date = /^[ \t]*(\d+)[ \t]*([+-]\d+)/.exec(line.slice(line.lastIndexOf('>') + 1))
  return {
    name: trimEnd(line.slice(0, open)),
    email: line.slice(open + 1, close),
    seconds: Number(date?.[1] ?? 0),
    zone: Number(date?.[2] ?? 0),
  }
}

export function formatIdentity({ name, email }: Identity): Bytes {
  return `${name} <${email}>`
}
