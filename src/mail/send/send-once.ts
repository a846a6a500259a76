import { setTimeout as sleep } from 'node:timers/promises'
import { at } from '../../support/collections.js'
import { Failure, messageOf, type Warn } from '../../support/errors.js'
import { isComplete, type Mailing, type MailingStore } from '../../record/mailing.js'
import { counted } from '../../support/words.js'
import { type Addressing, composeMails, type Outgoing } from '../compose/compose.js'
import type { Draft } from '../compose/draft.js'
import { parseSmtpUrl, secretsOf, type SmtpServer, withoutSecrets } from './smtp-url.js'
import { SmtpFailure, SmtpSession } from './smtp.js'
import type { Refusal } from './transport.js'

/** Mails to send. `mailing` counts only if the store has none with its `idStem`. */
export interface Batch<Entry extends Mailing> {
  drafts: Draft[]
  addressing: Addressing
  mailing: Entry
}

type Progress = Pick<Mailing, 'sent' | 'owed'>

export interface Route {
  server: SmtpServer
  timeoutSeconds: number
  warn: Warn
}

export class DeliveryFailure extends Failure {
  constructor(
    message: string,
    /** It is certain that no mail left in this attempt. */
    readonly nothingLeft: boolean,
  ) {
    super(message)
  }
}

const RETRY_PAUSES_MS = [1000, 3000]

export function routeTo(smtpUrl: string, timeoutSeconds: number, warn: Warn): Route {
  return {
    server: parseSmtpUrl(smtpUrl),
    timeoutSeconds,
    warn: (message) => warn(withoutSecrets(message, secretsOf(smtpUrl))),
  }
}

/** Records a mailing, sends what has not been sent of it, and records that. `choose` runs with the store locked. */
export async function sendOnce<Entry extends Mailing>(
  store: MailingStore<Entry>,
  route: Route,
  choose: (recorded: Entry[]) => Batch<Entry> | Promise<Batch<Entry>>,
  onSent?: (mail: Outgoing) => void,
): Promise<Batch<Entry> & { isNew: boolean }> {
  const recorded = await store.lock()
  try {
    const batch = await choose(recorded)
    const begun = recorded.find(({ idStem }) => idStem === batch.mailing.idStem)
    const mailing = begun ?? batch.mailing
    if (isComplete(mailing)) return { ...batch, mailing, isNew: false }
    const mails = composeMails(batch.drafts, batch.addressing, mailing)
    if (mailing.total !== mails.length) {
      throw new Failure(
        `The mailing began as ${counted(mailing.total, 'mail')} and is ${mails.length} now. Restore the inputs, or raise reroll-count.`,
      )
    }
    const others = recorded.filter((other) => other !== begun)
    await store.save([...others, mailing])
    await deliver(mails, batch.addressing, route, mailing, async (progress) => {
      await store.save([...others, { ...mailing, ...progress }])
      if (!progress.owed) onSent?.(at(mails, progress.sent - 1))
    }).catch(async (error: unknown) => {
      // A version that nobody has seen does not use up its number.
      if (!begun && error instanceof DeliveryFailure && error.nothingLeft)
        await store.save(others).catch(() => undefined)
      throw error
    })
    return { ...batch, mailing, isNew: true }
  } finally {
    // A lock that stays behind lapses.
    await store.unlock().catch(() => undefined)
  }
}

/**
 * Sends the mails from `start` on, in order, and has `record` store the progress after each. It stops
 * at the first that fails. Only a mail that the server has clearly put off is tried again.
 */
async function deliver(
  mails: Outgoing[],
  { sender, recipients }: Addressing,
  route: Route,
  start: Progress,
  record: (progress: Progress) => Promise<void>,
): Promise<void> {
  const lists = recipients.to.map(({ address }) => address)
  const everyone = new Set([...lists, ...recipients.cc.map(({ address }) => address)])
  let session: SmtpSession | undefined
  let progress = start
  const sendNext = async (): Promise<Refusal[]> => {
    if (!session?.isOpen) session = await SmtpSession.open(route.server, route.timeoutSeconds)
    checkSizes(mails.slice(progress.sent), session.sizeLimit)
    return session.send(sender.address, progress.owed ?? [...everyone], at(mails, progress.sent).content)
  }

  let current = start.sent
  try {
    for (; current < mails.length; current++) {
      await withRetries(async () => {
        const refusals = await sendNext()
        // A copy that bounces for good is no reason to keep the series from the list.
        const blocking = refusals.filter(({ address, temporary }) => temporary || lists.includes(address))
        for (const { address, reason } of refusals.filter((refusal) => !blocking.includes(refusal))) {
          everyone.delete(address)
          route.warn(`The server refuses mail for ${address}: ${reason}`)
        }
        progress =
          blocking.length > 0
            ? { sent: current, owed: blocking.map(({ address }) => address) }
            : { sent: current + 1, owed: undefined }
        await record(progress)
        const reasons = blocking.map(({ address, reason }) => `${address}: ${reason}`).join('; ')
        if (reasons)
          throw new SmtpFailure(reasons, blocking.every(({ temporary }) => temporary) ? 'temporary' : 'permanent')
      })
    }
  } catch (error) {
    const doubtful = error instanceof SmtpFailure && error.kind === 'doubtful'
    const fate =
      progress.sent > current
        ? 'was sent, but that could not be recorded'
        : doubtful
          ? 'may not have arrived'
          : 'was not sent'
    throw new DeliveryFailure(
      `Mail ${current + 1} of ${mails.length} ${fate}: ${messageOf(error)}`,
      progress === start && !doubtful,
    )
  } finally {
    session?.close()
  }
}

async function withRetries(attempt: () => Promise<void>): Promise<void> {
  for (const pause of RETRY_PAUSES_MS) {
    try {
      await attempt()
      return
    } catch (error) {
      if (!(error instanceof SmtpFailure) || error.kind !== 'temporary') throw error
      await sleep(pause)
    }
  }
  await attempt()
}

function checkSizes(mails: Outgoing[], limit: number): void {
  const large = mails.find(({ content }) => content.length > limit)
  if (large)
    throw new Failure(
      `${large.fileName} makes a mail of ${large.content.length} bytes, and the server takes ${limit}. Split the patch.`,
    )
}
