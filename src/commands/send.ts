import { resolve } from 'node:path'
import { requireMailbox, requireMailboxes } from '../mail/compose/addresses.js'
import { composeMails, type Outgoing, type Posting, startDate } from '../mail/compose/compose.js'
import { deliver } from '../mail/send/delivery.js'
import { type Draft, isCoverLetter, subjectOfDraft } from '../mail/compose/draft.js'
import { DEFAULT_MAX_RECIPIENTS, gatherRecipients } from '../mail/compose/recipients.js'
import { parseSmtpUrl, secretsOf, withoutSecrets } from '../mail/send/smtp-url.js'
import { idStemOf } from '../series/message-id.js'
import { Failure, messageOf, UsageError } from '../support/errors.js'
import { type Flag, parseFlags } from '../support/flags.js'
import { DEFAULT_TIMEOUT_SECONDS } from '../support/limits.js'
import { parseCount } from '../support/values.js'
import { counted, oneLine } from '../support/words.js'
import type { Command } from './command.js'
import { readDrafts } from './send-drafts.js'
import { SendJournal } from './send-journal.js'
import { print, warn } from './terminal.js'

interface Settings {
  smtpUrl: string
  from: string
  to: string[]
  cc: string[]
  inReplyTo: string | undefined
  dryRun: boolean
  maxRecipients: number
  timeoutSeconds: number
}

const FLAGS: Flag<Settings>[] = [
  {
    names: ['--smtp-url'],
    value: '<url>',
    help: 'The server. Set PATCHPOST_SMTP_URL instead to keep a password out of the process list.',
    set: (settings, url) => (settings.smtpUrl = url),
  },
  {
    names: ['--from'],
    value: '<address>',
    help: 'The sending address.',
    set: (settings, address) => (settings.from = address),
  },
  {
    names: ['--to'],
    value: '<address>',
    help: 'The list. May be repeated.',
    set: ({ to }, address) => to.push(address),
  },
  {
    names: ['--cc'],
    value: '<address>',
    help: 'A copy, beside those for authors and trailers. May be repeated.',
    set: ({ cc }, address) => cc.push(address),
  },
  {
    names: ['--in-reply-to'],
    value: '<message-id>',
    help: 'Make the series a reply to this mail.',
    set: (settings, id) => (settings.inReplyTo = id),
  },
  {
    names: ['--dry-run'],
    help: 'Print the exact mails and send nothing.',
    set: (settings) => (settings.dryRun = true),
  },
  {
    names: ['--max-recipients'],
    value: '<n>',
    help: `Refuse a series that itself names more people. The default is ${DEFAULT_MAX_RECIPIENTS}.`,
    set: (settings, value, name) => (settings.maxRecipients = parseCount(value, name)),
  },
  {
    names: ['--timeout'],
    value: '<seconds>',
    help: `How long the server may stay silent. The default is ${DEFAULT_TIMEOUT_SECONDS}.`,
    set: (settings, value, name) => (settings.timeoutSeconds = parseCount(value, name)),
  },
]

export const send: Command = {
  usage: 'send <dir> --smtp-url <url> --from <address> --to <address> [--dry-run]',
  summary: 'Mail a series that preview or format wrote. Run again after a failure, it sends only the rest.',
  groups: { Options: FLAGS },
  async run(args, invocation) {
    const settings: Settings = {
      smtpUrl: process.env.PATCHPOST_SMTP_URL ?? '',
      from: '',
      to: [],
      cc: [],
      inReplyTo: undefined,
      dryRun: false,
      maxRecipients: DEFAULT_MAX_RECIPIENTS,
      timeoutSeconds: DEFAULT_TIMEOUT_SECONDS,
    }
    const [folder, ...extra] = parseFlags(args, FLAGS, settings).words
    if (folder === undefined || extra.length > 0)
      throw new UsageError('send takes one directory, the one that holds the series.')
    const sender = requireMailbox(settings.from, '--from')
    const configured = { to: requireMailboxes(settings.to, '--to'), cc: requireMailboxes(settings.cc, '--cc') }
    const directory = resolve(invocation.directory, folder)
    const drafts = readDrafts(directory)
    const recipients = gatherRecipients(configured, [], drafts, settings.maxRecipients, warn)
    if (recipients.to.length === 0) throw new UsageError('send needs the address of the list. Give it with --to.')
    // Not the cover letter's date or any Message-ID: writing the same series again must not make it a new one.
    const facts = [
      ...recipients.to.map(({ address }) => address),
      ...drafts.flatMap((draft) => [subjectOfDraft(draft), isCoverLetter(draft) ? '' : draft.body]),
    ]
    const posting = {
      sender,
      recipients,
      idStem: idStemOf('local', facts, sender.address),
      date: startDate(drafts.length),
      inReplyTo: settings.inReplyTo,
    }
    if (settings.dryRun) await printMails(composeMails(drafts, posting))
    else await sendOnce(drafts, posting, new SendJournal(directory), settings)
  },
}

async function printMails(mails: Outgoing[]): Promise<void> {
  for (const { content } of mails) {
    await print(
      Buffer.from(
        `From patchpost Mon Sep 17 00:00:00 2001\n${content.toString('latin1').replaceAll('\r\n', '\n')}\n`,
        'latin1',
      ),
    )
  }
}

async function sendOnce(drafts: Draft[], posting: Posting, journal: SendJournal, settings: Settings): Promise<void> {
  const server = parseSmtpUrl(settings.smtpUrl)
  const secrets = secretsOf(settings.smtpUrl)
  journal.lock()
  const { idStem } = posting
  const entry = journal.read().find((earlier) => earlier.idStem === idStem) ?? {
    idStem,
    date: posting.date,
    total: drafts.length,
    sent: 0,
  }
  const mails = composeMails(drafts, { ...posting, date: entry.date })
  if (entry.sent >= mails.length) {
    await print(`This series has been sent already. To send it again, delete ${journal.path}.\n`)
    return
  }
  journal.record(entry)
  const route = {
    server,
    timeoutSeconds: settings.timeoutSeconds,
    warn: (message: string) => warn(withoutSecrets(message, secrets)),
  }
  try {
    await deliver(mails, posting, route, entry, async (progress) => {
      journal.record({ ...entry, ...progress })
      if (!progress.owed) await print(`Sent ${oneLine(mails[progress.sent - 1]?.subject ?? '')}\n`)
    })
  } catch (error) {
    throw new Failure(`${withoutSecrets(messageOf(error), secrets)}\nRun the same command again to send the rest.`)
  }
  await print(`${counted(mails.length, 'mail')} in the thread <${mails[0]?.messageId ?? ''}>\n`)
}
