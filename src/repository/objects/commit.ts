import { type Bytes, NEWLINE, trimEnd } from '../../support/bytes.js'
import { Failure } from '../../support/errors.js'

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
  /** The whole object, headers included. */
  raw: Bytes
}

const GREATER = 0x3e
const LETTER_P = 0x70

/** Takes each field from the buffer: a slice of one string would keep the whole commit in memory. */
export function parseCommit(id: string, raw: Buffer): Commit {
  if (raw[4 + 1 + id.length] !== NEWLINE || raw.toString('latin1', 0, 5) !== 'tree ') {
    throw new Failure(`${id} is not a commit. Name a branch, a tag or a commit.`)
  }
  const parents: string[] = []
  let position = 'tree \n'.length + id.length
  for (; raw[position] === LETTER_P; position += 'parent \n'.length + id.length) {
    parents.push(raw.toString('latin1', position + 7, position + 7 + id.length))
  }
  const committerEnd = raw.indexOf(NEWLINE, raw.indexOf(NEWLINE, position) + 1)
  const time = parseInt(raw.toString('latin1', raw.lastIndexOf(GREATER, committerEnd) + 1, committerEnd))
  return { id, tree: raw.toString('latin1', 5, 5 + id.length), parents, time: time || 0 }
}

export function parseCommitText(object: Bytes): CommitText {
  const raw = object.split('\0', 1)[0] ?? ''
  const split = raw.indexOf('\n\n')
  const headers = (split < 0 ? raw : raw.slice(0, split)).split('\n')
  const header = (name: string): Bytes | undefined =>
    headers.find((line) => line.startsWith(`${name} `))?.slice(name.length + 1)
  const signature = (name: string): Signature =>
    parseSignature(header(name) ?? '') ?? { name: '', email: '', seconds: 0, zone: 0 }
  return {
    author: signature('author'),
    committer: signature('committer'),
    message: split < 0 ? '' : raw.slice(split + 2),
    encoding: header('encoding'),
    raw,
  }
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
