import * as v from 'valibot'

export const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0))
export const Address = v.pipe(v.string(), v.maxLength(400), v.regex(/^[!#-;=?-~]+$/))

/** Mails that go out together, and how far they have got. */
export const Mailing = v.object({
  /** Each mail's Message-ID is its index, a dash and this. */
  idStem: Address,
  /** The first mail's date, in seconds. */
  date: Count,
  total: Count,
  sent: Count,
  /** Who has yet to get the next mail, if others have it already. */
  owed: v.optional(v.array(Address)),
})

export type Mailing = v.InferOutput<typeof Mailing>

/** Where mailings are recorded: the comment, or `sent.json`. A mailing is known by its `idStem`. */
export interface MailingStore<Entry extends Mailing> {
  /** Keeps other senders out, and gives what has been recorded. */
  lock(): Promise<Entry[]>
  save(mailings: Entry[]): Promise<void>
  unlock(): Promise<void>
}

export function isComplete({ sent, total }: Mailing): boolean {
  return sent >= total
}
