import { setTimeout as sleep } from 'node:timers/promises'
import { at } from '../../support/collections.js'
import { Failure, messageOf, type Warn } from '../../support/errors.js'
import type { Outgoing, Posting } from '../compose/compose.js'
import type { SmtpServer } from './smtp-url.js'
import { type Refusal, SmtpFailure, SmtpSession } from './smtp.js'

export interface Progress {
  sent: number
  /** Who has yet to get the next mail, if others have it already. */
  owed?: string[] | undefined
}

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

/**
 * Sends the mails from `start` on, in order, and has `record` store the progress after each. It stops
 * at the first that fails. Only a mail that the server has clearly put off is tried again.
 */
export async function deliver(
  mails: Outgoing[],
  { sender, recipients }: Posting,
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
