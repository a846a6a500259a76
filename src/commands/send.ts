import { resolve } from 'node:path'
import { type Mailbox, requireMailbox, requireMailboxes } from '../mail/syntax/addresses.js'
import { type Addressing, composeMails, type Outgoing } from '../mail/compose/compose.js'
import type { Draft } from '../mail/compose/draft.js'
import { mailboxesIn } from '../mail/syntax/headers.js'
import { gatherRecipients, type Recipients } from '../mail/compose/recipients.js'
import { withSubmitter } from '../mail/directory/submitter.js'
import { reportUnusedEdits } from '../mail/directory/unused-edits.js'
import { maintainersFinder } from '../mail/maintainers/find-maintainers.js'
import { maintainersOnDisk } from '../mail/maintainers/on-disk.js'
import { DeliveryFailure } from '../mail/send/delivery.js'
import { mailingOfFiles } from '../mail/directory/resume.js'
import { type Batch, sendOnce } from '../mail/send/send-once.js'
import { SmtpTransport } from '../mail/send/smtp-transport.js'
import { mailsHadBy, messageIdOf } from '../record/mailing.js'
import { SentFile, type SentSeries } from '../record/sent-file.js'
import { toBuffer } from '../support/bytes.js'
import { Failure, recover, UsageError } from '../support/errors.js'
import { parseFlags } from '../support/flags.js'
import { DEFAULT_MAX_RECIPIENTS, DEFAULT_TIMEOUT_SECONDS } from '../support/limits.js'
import { counted, oneLine } from '../support/words.js'
import type { Command } from './command.js'
import { readDrafts } from '../mail/directory/read-directory.js'
import {
  countSetting,
  defaultsOf,
  flagsOf,
  listSetting,
  type SettingsOf,
  switchSetting,
  textSetting,
} from './settings.js'
import { print, warn } from './terminal.js'

const SETTINGS = {
  smtpUrl: textSetting(
    '--smtp-url',
    '<url>',
    'Send through this server. Set PATCHPOST_SMTP_URL instead to keep a password out of the process list.',
  ),
  from: textSetting('--from', '<address>', 'Send from this address.'),
  to: listSetting('--to', '<address>', 'Send to this list or address. It may be repeated.'),
  cc: listSetting(
    '--cc',
    '<address>',
    'Copy this address, as well as the authors and those in trailers. It may be repeated.',
  ),
  maintainers: listSetting(
    '--maintainers',
    '<file>',
    'Copy those whom this MAINTAINERS file names for the series. It may be a glob, and may be repeated.',
  ),
  inReplyTo: textSetting('--in-reply-to', '<message-id>', 'Make the series a reply to this mail.'),
  startNumber: countSetting(
    '--start-number',
    '<n>',
    undefined,
    'The series is meant to begin at this patch, so do not take it for a part of one.',
  ),
  dryRun: switchSetting('--dry-run', 'Print the exact mails and send nothing.'),
  maxRecipients: countSetting(
    '--max-recipients',
    '<n>',
    DEFAULT_MAX_RECIPIENTS,
    `Refuse a series whose own text names more than <n> people. The default is ${DEFAULT_MAX_RECIPIENTS}.`,
  ),
  timeoutSeconds: countSetting(
    '--timeout',
    '<seconds>',
    DEFAULT_TIMEOUT_SECONDS,
    `Give up on a server that is silent for this long. The default is ${DEFAULT_TIMEOUT_SECONDS}.`,
  ),
}
const FLAGS = flagsOf(SETTINGS)

export const send: Command = {
  usage: 'send <dir> --smtp-url <url> --from <address> --to <address> [--dry-run]',
  summary: 'Mail a series that preview or format wrote. Run again after a failure, it sends only the rest.',
  groups: { Options: FLAGS },
  async run(args, invocation) {
    const settings = defaultsOf(SETTINGS)
    const [folder, ...extra] = parseFlags(args, FLAGS, settings).words
    if (folder === undefined || extra.length > 0)
      throw new UsageError('send takes one directory, the one that holds the series.')
    const sender = requireMailbox(settings.from ?? '', '--from', warn)
    const configured = {
      to: requireMailboxes(settings.to, '--to', warn),
      cc: requireMailboxes(settings.cc, '--cc', warn),
    }
    const directory = resolve(invocation.directory, folder)
    if (!settings.dryRun) outliveReaders()
    const drafts = withSubmitter(
      await readDrafts(directory, settings.startNumber, invocation.directory, warn),
      sender,
      warn,
    )
    const maintainers = await maintainersOf(drafts, settings.maintainers, invocation.directory)
    const addressing = addressingOf(drafts, sender, configured, maintainers, settings)
    const { recipients } = addressing
    reportUnusedEdits(drafts, addressing, warn)
    const store = new SentFile(directory)
    const choose = (recorded: SentSeries[]): Batch<SentSeries> => ({
      drafts,
      addressing,
      mailing: mailingOfFiles(recorded, drafts, addressing, warn),
      servesNewLists: true,
    })
    if (settings.dryRun) return printMails(composeMails(drafts, addressing, choose(store.read()).mailing))

    const transport = new SmtpTransport(settings.smtpUrl ?? process.env.PATCHPOST_SMTP_URL ?? '', {
      sender: sender.address,
      timeoutSeconds: settings.timeoutSeconds,
      log: warn,
    })
    const sent = ({ subject }: Outgoing): void => void process.stdout.write(`Sent ${oneLine(subject)}\n`)
    const { mailing, reached, lacking } = await sendOnce(store, transport, choose, { warn, sent }).catch(
      recover(DeliveryFailure, ({ message }) => {
        throw new Failure(`${message}\nRun the same command again to send the rest.`)
      }),
    )
    const added = recipients.cc.filter(({ address }) => mailsHadBy(mailing, address) === undefined)
    for (const { address } of added) warn(`${address} was added after the series was sent, and gets none of it.`)
    process.stdout.write(
      reached.length > 0
        ? `${counted(mailing.total, 'mail')} in the thread <${messageIdOf(mailing)}>\n`
        : `This series has been sent already${lacking.length > 0 ? `, but not to ${lacking.join(', ')}` : ''}. To send it again, delete ${store.path}.\n`,
    )
  },
}

async function maintainersOf(drafts: Draft[], patterns: string[], cwd: string): Promise<Mailbox[]> {
  if (patterns.length === 0) return []
  const { recipients, subscribersOnly } = await maintainersFinder(await maintainersOnDisk(patterns, cwd), warn)(drafts)
  for (const { mailbox } of subscribersOnly)
    warn(`${mailbox.address} takes mail from subscribers only, so it gets no copy. To send it one, give it with --cc.`)
  return recipients.map(({ mailbox }) => mailbox)
}

function addressingOf(
  drafts: Draft[],
  sender: Mailbox,
  configured: Recipients,
  maintainers: Mailbox[],
  settings: SettingsOf<typeof SETTINGS>,
): Addressing {
  const { to, cc } = gatherRecipients(configured, maintainers, drafts, settings.maxRecipients, warn)
  if (to.length === 0) throw new UsageError('send needs the address of the list. Give it with --to.')
  const blind = drafts.flatMap(({ fields }) => mailboxesIn(fields, 'bcc'))
  const recipients = gatherRecipients({ to, cc: [...cc, ...blind] }, [], [], 0, warn)
  return { sender, recipients, inReplyTo: settings.inReplyTo, hidden: recipients.cc.slice(cc.length) }
}

/** Other commands stop when their output is closed, as by `| head`. Here that would leave half a series. */
function outliveReaders(): void {
  for (const stream of [process.stdout, process.stderr]) stream.removeAllListeners('error').on('error', () => undefined)
}

async function printMails(mails: Outgoing[]): Promise<void> {
  for (const { content } of mails) {
    const text = content.toString('latin1').replaceAll('\r\n', '\n')
    await print(toBuffer(`From patchpost Mon Sep 17 00:00:00 2001\n${text}\n`))
  }
}
