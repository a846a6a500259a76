import { clock } from '../../support/clock.js'
import type { Warn } from '../../support/errors.js'
import { counted } from '../../support/words.js'
import type { Pace } from './providers.js'

/** In seconds. Most limits count over a minute, and some over a second. */
export const LIMIT_PAUSES = [1, 2, 4, 8, 10, 10, 10, 15, 15, 15, 30, 30, 30, 60, 60]
export const RETRY_PAUSES = [1, 3]

/** A run of pauses that ends. */
export class Backoff {
  private taken = 0

  constructor(
    private readonly pauses: number[],
    private readonly log: Warn,
  ) {}

  get hasBegun(): boolean {
    return this.taken > 0
  }

  /** Takes the next pause, or gives false if none is left. */
  async wait(reason: string): Promise<boolean> {
    const seconds = this.pauses[this.taken]
    if (seconds === undefined) return false
    this.taken++
    this.log(`Waiting ${seconds} s to try again: ${reason}`)
    await clock.sleep(seconds * 1000)
    return true
  }

  reset(): void {
    this.taken = 0
  }
}

/** Keeps mails to a pace. Each counts from the server's answer, so the server never sees them closer. */
export class Pacer {
  private readonly times: number[] = []

  constructor(private readonly log: Warn) {}

  async waitForTurn({ mails, seconds }: Pace): Promise<void> {
    const ms = (this.times.at(-mails) ?? -Infinity) + seconds * 1000 - clock.monotonic()
    if (ms <= 0) return
    const rate = counted(Math.round((mails * 60) / seconds), 'mail')
    this.log(`Waiting ${(ms / 1000).toFixed(1)} s, to keep to ${rate} a minute.`)
    await clock.sleep(Math.ceil(ms))
  }

  count(): void {
    this.times.push(clock.monotonic())
  }
}
