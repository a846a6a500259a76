import { isAscii } from '../../support/bytes.js'
import { UsageError, type Warn } from '../../support/errors.js'
import { clipped, oneLine } from '../../support/words.js'
import { LONGEST_NAME, type Mailbox, readTypedAddresses } from './typed-addresses.js'

export type { Mailbox }

const ADDRESS = /^[\w!#$%&'*+/=?^`{|}~.-]{1,64}@[A-Za-z0-9](?:[A-Za-z0-9.-]{0,200}[A-Za-z0-9])?$/
const NAME_BEHIND = /^\s*<?([^\s<>,;]+?)>? +(\p{L}[^@<>,;]{0,199}?)\s*$/u

export function isValidAddress(address: string): boolean {
  return ADDRESS.test(address) && !/@.*\.\./.test(address)
}

/** GitHub's stand-in addresses take no mail. */
export function isDeliverable({ address }: Mailbox): boolean {
  return isValidAddress(address) && !/[@.]users\.noreply\.|^noreply@github\.com$/i.test(address)
}

export function isSameMailbox(one: Mailbox, other: Mailbox): boolean {
  return one.address.toLowerCase() === other.address.toLowerCase()
}

/** People sign with another address than they send from, so the name or the address may match. */
export function isSamePerson(one: Mailbox, other: Mailbox): boolean {
  const plain = ({ address }: Mailbox): string => address.toLowerCase().replace(/\+[^@]*/, '')
  return plain(one) === plain(other) || isSameName(one.name, other.name)
}

/** Whatever the case, the accents, the order of the words, and a company in parentheses. */
export function isSameName(one: string, other: string): boolean {
  const words = (name: string): string =>
    (
      name
        .normalize('NFKD')
        .replace(/\p{M}|\([^()]*\)/gu, '')
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu) ?? []
    )
      .sort()
      .join(' ')
  return words(one) !== '' && words(one) === words(other)
}

/** Reads one `Name <address>` as git writes it, where a comma or a quote is part of the name. */
export function parseIdentity(identity: string): Mailbox {
  const [, name = '', address = identity] = /^([^<]*)<([^>]*)>/.exec(identity) ?? []
  return { name: oneLine(name).slice(0, LONGEST_NAME), address: oneLine(address) }
}

/** Addresses from a setting, however they are separated, listed or quoted. Anything else in it is an error. */
export function requireMailboxes(lists: string[], setting: string, warn: Warn): Mailbox[] {
  const refusal = (wrong: string, cause: string): UsageError =>
    new UsageError(
      `${setting} takes addresses such as 'Name <name@example.com>', not '${clipped(wrong, 100)}'. ${cause}`,
    )
  return lists
    .flatMap((list) => list.split('\n'))
    .flatMap((line) => {
      const [, address = '', name = ''] = NAME_BEHIND.exec(line) ?? []
      if (isValidAddress(address)) {
        warn(
          `${setting} has '${clipped(name, 100)}' behind an address, and takes it for the name. Write 'Name <address>'.`,
        )
        return [{ name, address }]
      }
      const {
        mailboxes,
        rest: [stray],
      } = readTypedAddresses(line, { isSetting: true })
      if (stray !== undefined) throw refusal(stray, 'That has no address: add one, or take it out.')
      const wrong = mailboxes.find(({ address }) => !isValidAddress(address))
      if (wrong) throw refusal(wrong.address, faultOf(wrong.address))
      return mailboxes
    })
}

function faultOf(address: string): string {
  if (address.split('@').length > 2) return "It has more than one '@': put a comma between two addresses."
  if (/\s/.test(address)) return 'It has a space in it.'
  if (!isAscii(address)) return 'It has a character outside ASCII: retype it, with a domain in its xn-- form.'
  return "Check what stands before and after its '@'."
}

export function requireMailbox(text: string, setting: string, warn: Warn): Mailbox {
  // Only one address is meant, so a name may look like another one, or like a comment.
  const named = /^[^\s"'<>,;]*[@#][^"<>,;]*<[^<>]*>$/.test(text) ? parseIdentity(text) : undefined
  if (named && isValidAddress(named.address)) return named
  const [mailbox, ...others] = requireMailboxes([text], setting, warn)
  if (!mailbox || others.length > 0)
    throw new UsageError(`${setting} takes one address, such as 'Name <name@example.com>'.`)
  return mailbox
}
