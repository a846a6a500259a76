import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { State } from '../report/state.js'
import { Failure } from '../support/errors.js'
import type { Board, Revise } from './board.js'
import { info } from './log.js'
import type { Runner } from './runner.js'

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
  private readonly job: string
  private renewal: NodeJS.Timeout | undefined

  constructor(
    private readonly board: Board,
    private readonly runner: Runner,
    private readonly termMs: number,
  ) {
    this.job = `${runner.runId}/${runner.job}`
  }

  /** Waits for any other holder. `claim` gives the parts to write with the lease, or undefined to give up. */
  async acquire(claim: Revise): Promise<State | undefined> {
    for (const deadline = Date.now() + LONGEST_WAIT_MS; Date.now() < deadline;) {
      const { state } = await this.board.update(async (parts) => {
        const claimed = this.isHeldByOther(parts.state) ? undefined : await claim(parts)
        return claimed && { ...claimed, state: this.held(claimed.state) }
      })
      if (this.isHeldByOther(state)) {
        info('Another run is mailing this pull request. Waiting for it.')
        await sleep(POLL_MS)
        continue
      }
      if (state.lease?.owner !== this.owner) return undefined
      await sleep(SETTLE_MS)
      const settled = await this.board.read()
      if (settled.state.lease?.owner !== this.owner) continue
      this.renewal = setInterval(
        () => void this.write((current) => current).catch(() => undefined),
        this.termMs / RENEWALS_PER_TERM,
      )
      return settled.state
    }
    throw new Failure(
      'Another run has been mailing this pull request for 15 minutes. Run this job again when it has ended.',
    )
  }

  /** Changes the state and renews the lease. Fails if another run has taken it. */
  async write(change: (state: State) => State): Promise<void> {
    await this.board.update((parts) => {
      if (this.renewal === undefined) return undefined
      if (parts.state.lease?.owner !== this.owner)
        throw new Failure('the record in the comment was changed by someone else')
      return { ...parts, state: this.held(change(parts.state)) }
    })
  }

  async release(change: (state: State) => State): Promise<void> {
    clearInterval(this.renewal)
    this.renewal = undefined
    await this.board.update((parts) =>
      this.isHeldByOther(parts.state) ? undefined : { ...parts, state: { ...change(parts.state), lease: undefined } },
    )
  }

  private held(state: State): State {
    const term = Math.max(this.termMs, 3 * SETTLE_MS)
    return {
      ...state,
      lease: { owner: this.owner, job: this.job, attempt: this.runner.attempt, until: Date.now() + term },
    }
  }

  private isHeldByOther({ lease }: State): boolean {
    if (!lease || lease.owner === this.owner) return false
    // GitHub starts a new attempt only when the one before has ended.
    const isOurEarlierAttempt = lease.job === this.job && lease.attempt < this.runner.attempt
    return !isOurEarlierAttempt && lease.until > Date.now()
  }
}
