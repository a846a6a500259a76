import addressparser from 'nodemailer/lib/addressparser'
import { UsageError } from '../../support/errors.js'
import { oneLine } from '../../support/words.js'

export interface Mailbox {
  name: string
  address: string
}

const ADDRESS = /^[\w!#$%&'*+/=?^`{|}~.-]{1,64}@[A-Za-z0-9](?:[A-Za-z0-9.-]{0,200}[A-Za-z0-9])?$/
const LONGEST_LIST = 20_000
const LONGEST_NAME = 200

export function isValidAddress(address: string): boolean {
  return ADDRESS.test(address)
}

/** GitHub's stand-in addresses take no mail. */
export function isDeliverable({ address }: Mailbox): boolean {
  return isValidAddress(address) && !/[@.]users\.noreply\.|^noreply@github\.com$/i.test(address)
}

export function isSameMailbox(one: Mailbox, other: Mailbox): boolean {
  return one.address.toLowerCase() === other.address.toLowerCase()
}

/** Reads `A <a@example.com>, b@example.com`. An entry with no valid address is kept, for the caller to judge. */
export function parseMailboxes(list: string): Mailbox[] {
  const entries = addressparser(oneLine(list.slice(0, LONGEST_LIST)), { flatten: true })
  return entries.map(({ name, address }) => ({ name: name.slice(0, LONGEST_NAME), address }))
}

/** Reads one `Name <address>` as git writes it, where a comma or a quote is part of the name. */
export function parseIdentity(identity: string): Mailbox {
  const [, name = '', address = identity] = /^([^<]*)<([^>]*)>/.exec(identity) ?? []
  return { name: oneLine(name).slice(0, LONGEST_NAME), address: oneLine(address) }
}

/** Addresses from a setting, separated by commas or lines. Any that is wrong is an error. */
export function requireMailboxes(lists: string[], setting: string): Mailbox[] {
  const mailboxes = lists.flatMap((list) => list.split('\n')).flatMap(parseMailboxes)
  const wrong = mailboxes.find(({ address }) => !isValidAddress(address))
  if (wrong)
    throw new UsageError(
      `${setting} takes addresses such as 'Name <name@example.com>', not '${wrong.address || wrong.name}'.`,
    )
  return mailboxes
}

export function requireMailbox(text: string, setting: string): Mailbox {
  const [mailbox, ...others] = requireMailboxes([text], setting)
  if (!mailbox || others.length > 0)
    throw new UsageError(`${setting} takes one address, such as 'Name <name@example.com>'.`)
  return mailbox
}
