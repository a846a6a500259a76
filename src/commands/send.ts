import { resolve } from 'node:path'
import { requireMailbox, requireMailboxes } from '../mail/compose/addresses.js'
import { composeMails, newMailing, type Outgoing } from '../mail/compose/compose.js'
import { DeliveryFailure, routeTo, sendOnce } from '../mail/send/send-once.js'
import { isCoverLetter } from '../mail/compose/draft.js'
import { DEFAULT_MAX_RECIPIENTS, gatherRecipients } from '../mail/compose/recipients.js'
import { secretsOf, withoutSecrets } from '../mail/send/smtp-url.js'
import { idStemOf, messageIdOf } from '../series/message-id.js'
import { Failure, UsageError } from '../support/errors.js'
import { type Flag, parseFlags } from '../support/flags.js'
import { DEFAULT_TIMEOUT_SECONDS } from '../support/limits.js'
import { parseCount } from '../support/values.js'
import { counted, oneLine } from '../support/words.js'
import type { Command } from './command.js'
import { readDrafts } from './send-directory.js'
import { SentFile } from '../record/sent-file.js'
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
      ...drafts.flatMap((draft) => [draft.subject, isCoverLetter(draft) ? '' : draft.body]),
    ]
    const batch = {
      drafts,
      addressing: { sender, recipients, inReplyTo: settings.inReplyTo },
      mailing: newMailing(idStemOf('local', facts, sender.address), drafts.length),
    }
    if (settings.dryRun) return printMails(composeMails(drafts, batch.addressing, batch.mailing))

    const store = new SentFile(directory)
    const route = routeTo(settings.smtpUrl, settings.timeoutSeconds, warn)
    const { mailing, isNew } = await sendOnce(
      store,
      route,
      () => batch,
      ({ subject }) => void print(`Sent ${oneLine(subject)}\n`),
    ).catch((error: unknown) => {
      if (!(error instanceof DeliveryFailure)) throw error
      throw new Failure(
        `${withoutSecrets(error.message, secretsOf(settings.smtpUrl))}\nRun the same command again to send the rest.`,
      )
    })
    await print(
      isNew
        ? `${counted(mailing.total, 'mail')} in the thread <${messageIdOf(mailing.idStem, 0)}>\n`
        : `This series has been sent already. To send it again, delete ${store.path}.\n`,
    )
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
