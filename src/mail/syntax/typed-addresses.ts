import { oneLine } from '../../support/words.js'

export interface Mailbox {
  name: string
  address: string
}

export interface TypedAddresses {
  /** An address here has an `@`, and may be wrong in other ways. */
  mailboxes: Mailbox[]
  /** The words that belong to no address. Remarks in brackets or after `#` are not among them. */
  rest: string[]
}

export const LONGEST_NAME = 200

/** Quoted text, an address in angle brackets (whose end people forget), a remark, a separator, or a word. */
const PIECE = /"(?:[^"\\]|\\.){0,400}"|<[^<>]{0,400}>|<[^<>\s,;]*|\([^()]*\)|\[[^[\]@]*\]|[,;]|[^\s<,;([]+|\S/g
/** In a setting, parentheses hold a name, which may have parentheses of its own. */
const SETTING_PIECE = new RegExp(`\\((?:[^()]|\\([^()]*\\))*\\)|${PIECE.source}`, 'g')

/**
 * Reads addresses as people write them in trailers and settings, where RFC 5322 is only a custom:
 * `Doe, Jane <j@example.com>`, `a@example.com b@example.com`, `<stable@example.com> # 6.1, 6.6`.
 * In `bot@example.com (Bot)`, a setting gives a name and a trailer makes a remark.
 */
export function readTypedAddresses(typed: string, { isSetting = false } = {}): TypedAddresses {
  const text = oneLine(typed)
    .replace(/\\([<>_*.@[\]-])/g, '$1')
    .replaceAll('，', ',')
    .replaceAll('；', ';')
  const pieces = [...text.matchAll(isSetting ? SETTING_PIECE : PIECE)]
  const result: TypedAddresses = { mailboxes: [], rest: [] }
  /** The pieces since the last address. */
  let pending: RegExpExecArray[] = []
  let followsAddress = false
  const takePending = (): string => {
    const words = pending.slice(0, pending.findLastIndex(([piece]) => !isSeparator(piece)) + 1)
    const [first, last] = [words[0], words.at(-1)]
    pending = []
    return first && last ? text.slice(first.index, last.index + last[0].length) : ''
  }
  const leave = (): void => {
    const words = takePending()
    if (words !== '') result.rest.push(words)
  }

  for (const [index, match] of pieces.entries()) {
    const [piece] = match
    if (piece.startsWith('#') && !piece.includes('@') && (followsAddress || index === 0)) break
    // Before `<a@example.com>`, what is quoted is a name, and so is the same address.
    const next = pieces[index + 1]?.[0] ?? ''
    const isName = next.startsWith('<') && (/^["(]/.test(piece) || next === `<${piece}>`)
    const inner = isName ? undefined : /^"(.*@.*)"$/.exec(piece)?.[1]
    const address = isName || (followsAddress && piece.startsWith('(')) ? undefined : addressIn(piece)
    if (inner !== undefined) {
      leave()
      const unquoted = inner.replace(/\\(.)/g, '$1').replace(/^"|"$/g, '')
      const { mailboxes, rest } = readTypedAddresses(unquoted, { isSetting })
      result.mailboxes.push(...mailboxes)
      result.rest.push(...rest)
    } else if (address !== undefined) {
      if (isSeparator(pending.at(-1)?.[0] ?? '')) leave()
      result.mailboxes.push({ name: nameOf(takePending()), address })
    } else if (isSeparator(piece)) {
      // A comma may be part of a name, but not after an address or a GitHub handle.
      if (piece === ';' || followsAddress || pending[0]?.[0].startsWith('@')) leave()
      else if (pending.length > 0) pending.push(match)
    } else if (pending.length > 0 || !isFiller(piece, followsAddress)) {
      pending.push(match)
    } else if (isSetting && piece.startsWith('(')) {
      const mailbox = result.mailboxes.at(-1)
      const name = piece.slice(1, -1).trim().slice(0, LONGEST_NAME)
      if (mailbox && name !== mailbox.address) mailbox.name ||= name
    }
    if (inner !== undefined || address !== undefined) followsAddress = true
    else if (isSeparator(piece)) followsAddress = false
  }
  leave()
  return result
}

function isSeparator(piece: string): boolean {
  return piece === ',' || piece === ';'
}

/** A bullet, a stray mark, or after an address a remark or an "and". */
function isFiller(piece: string, followsAddress: boolean): boolean {
  return /^(?:[-*[\]{}'"`.>&]+|\[ \])$/.test(piece) || (followsAddress && /^(?:[([].*|and)$/.test(piece))
}

function addressIn(piece: string): string | undefined {
  if (piece.includes('://') || (piece.startsWith('(') && piece.includes(' '))) return undefined
  const [, local, domain] = /^[<([{'"`‘“ ]*(?:mailto:)?([^@]+)@(.*)$/i.exec(piece.slice(0, 500)) ?? []
  if (local === undefined || domain === undefined || !/[\p{L}\d]/u.test(local)) return undefined
  return `${local}@${domain.replace(/#.*|\?.*|[>)\]}'"`’”.: ]+$/g, '')}`
}

function nameOf(words: string): string {
  const name = words.replace(/\\(.)|["“”`]/g, '$1').replace(/^['‘](.*?)['’]?$/, '$1')
  return name.trim().slice(0, LONGEST_NAME)
}
