import { isComplete, type Mailing, type MailingStore, mailsHadBy } from '../../record/mailing.js'
import { Failure } from '../../support/errors.js'
import { counted } from '../../support/words.js'
import { type Addressing, composeMails, type Outgoing } from '../compose/compose.js'
import type { Draft } from '../compose/draft.js'
import type { Recipients } from '../compose/recipients.js'
import { Delivery, type Listener, type Sent } from './delivery.js'
import type { MailTransport } from './transport.js'

export interface Batch<Entry extends Mailing> {
  drafts: Draft[]
  addressing: Addressing
  /** If the store has one with this `idStem`, how far that has got is what counts. */
  mailing: Entry
  /** A `to` address that a finished mailing never had gets it all the same. */
  servesNewLists?: boolean
}

/** Records a mailing, sends each recipient what they lack of it, and records that. `choose` runs with the store locked. */
export async function sendOnce<Entry extends Mailing>(
  store: MailingStore<Entry>,
  transport: MailTransport,
  choose: (recorded: Entry[]) => Batch<Entry> | Promise<Batch<Entry>>,
  listener: Listener,
): Promise<Sent<Entry>> {
  const recorded = await store.lock()
  try {
    const { drafts, addressing, mailing: chosen, servesNewLists } = await choose(recorded)
    const begun = recorded.find(({ idStem }) => idStem === chosen.idStem)
    const { date, total, sent, has, owed, serverIds } = begun ?? chosen
    const mailing = { ...chosen, date, total, sent, has, owed, serverIds }
    const counts = countsOf(mailing, addressing.recipients, servesNewLists)
    if (begun && [...counts.values()].every((count) => count >= total)) return { mailing, reached: [], lacking: [] }
    if (total !== drafts.length) {
      throw new Failure(
        `The mailing began as ${counted(total, 'mail')} and is ${drafts.length} now. Restore the inputs, or raise reroll-count.`,
      )
    }

    const save = (entry: Entry): Promise<void> =>
      store.save(begun ? recorded.map((other) => (other === begun ? entry : other)) : [...recorded, entry])
    const compose = (entry: Entry): Outgoing[] => composeMails(drafts, addressing, entry)
    const delivery = new Delivery(mailing, counts, addressing, { transport, compose, save, ...listener })
    return await delivery.run().catch(async (error: unknown) => {
      // A version that nobody has seen does not use up its number.
      if (!begun && delivery.isUnseen) await store.save(recorded).catch(() => undefined)
      throw error
    })
  } finally {
    transport.close()
    // A lock that is not released expires.
    await store.unlock().catch(() => undefined)
  }
}

/** Whether any of these recipients is still owed a mail. */
export function isOwed(mailing: Mailing, recipients: Recipients): boolean {
  return !isComplete(mailing) || [...countsOf(mailing, recipients).values()].some((count) => count < mailing.total)
}

/** How many mails each recipient has, less those whom the mailing is not for. */
function countsOf(mailing: Mailing, { to, cc }: Recipients, servesNewLists = false): Map<string, number> {
  const counts = new Map<string, number>()
  for (const mailbox of [...to, ...cc]) {
    const count = mailsHadBy(mailing, mailbox.address) ?? (servesNewLists && to.includes(mailbox) ? 0 : undefined)
    if (count !== undefined) counts.set(mailbox.address, count)
  }
  return counts
}
