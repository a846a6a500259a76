import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { Failure, messageOf } from '../support/errors.js'
import type { CommentParts } from './comment-body.js'
import type { CommentRecord } from './comment-record.js'
import type { MailingStore } from './mailing.js'
import type { State } from './state.js'

/** Two runs that both saw no lease have both written theirs by now, so reading back shows the winner. */
const SETTLE_MS = 1500
const POLL_MS = 2000
const LONGEST_WAIT_MS = 15 * 60_000
const RENEWALS_PER_TERM = 4

/**
 * The right to send, kept in the comment. GitHub has no compare-and-swap, so it is written, read back,
 * and checked again at every write. A run that is killed stops renewing it, and it lapses.
 */
export class Lease {
  private readonly owner = randomUUID()
  private renewal: NodeJS.Timeout | undefined

  constructor(
    private readonly record: CommentRecord,
    private readonly holder: { job: string; attempt: number; termMs: number },
    /** Gives the parts to write with the lease. */
    private readonly claim: (parts: CommentParts) => Promise<CommentParts>,
    private readonly log: (message: string) => void,
  ) {}

  /** One list of the state, as a store that this lease locks. */
  store<List extends 'mailings' | 'previews'>(list: List): MailingStore<NonNullable<State[List]>[number]> {
    return {
      lock: async () => {
        const state = await this.acquire().catch((error: unknown) => {
          if (error instanceof Failure) throw error
          throw new Failure(
            `The mailing could not be recorded in the comment, so nothing was sent: ${messageOf(error)}`,
          )
        })
        return state[list] ?? []
      },
      save: (mailings) => this.write((state) => ({ ...state, [list]: mailings })),
      unlock: () => this.release(),
    }
  }

  /** Waits for any other holder. */
  private async acquire(): Promise<State> {
    for (const deadline = Date.now() + LONGEST_WAIT_MS; Date.now() < deadline;) {
      const { state } = await this.record.update(async (parts) => {
        const claimed = this.isHeldByOther(parts.state) ? undefined : await this.claim(parts)
        return claimed && { ...claimed, state: this.held(claimed.state) }
      })
      if (state.lease?.owner !== this.owner) {
        this.log('Another run is mailing this pull request. Waiting for it.')
        await sleep(POLL_MS)
        continue
      }
      await sleep(SETTLE_MS)
      const settled = await this.record.read()
      if (settled.state.lease?.owner !== this.owner) continue
      this.renewal = setInterval(
        () => void this.write((current) => current).catch(() => undefined),
        this.holder.termMs / RENEWALS_PER_TERM,
      )
      return settled.state
    }
    throw new Failure(
      'Another run has been mailing this pull request for 15 minutes. Run this job again when it has ended.',
    )
  }

  /** Changes the state and renews the lease. Fails if another run has taken it. */
  private async write(change: (state: State) => State): Promise<void> {
    await this.record.update((parts) => {
      if (this.renewal === undefined) return undefined
      if (parts.state.lease?.owner !== this.owner)
        throw new Failure('the record in the comment was changed by someone else')
      return { ...parts, state: this.held(change(parts.state)) }
    })
  }

  private async release(): Promise<void> {
    clearInterval(this.renewal)
    this.renewal = undefined
    await this.record.update((parts) =>
      this.isHeldByOther(parts.state) ? undefined : { ...parts, state: { ...parts.state, lease: undefined } },
    )
  }

  private held(state: State): State {
    const term = Math.max(this.holder.termMs, 3 * SETTLE_MS)
    return {
      ...state,
      lease: { owner: this.owner, job: this.holder.job, attempt: this.holder.attempt, until: Date.now() + term },
    }
  }

  private isHeldByOther({ lease }: State): boolean {
    if (!lease || lease.owner === this.owner) return false
    // GitHub starts a new attempt only when the one before has ended.
    const isOurEarlierAttempt = lease.job === this.holder.job && lease.attempt < this.holder.attempt
    return !isOurEarlierAttempt && lease.until > Date.now()
  }
}
