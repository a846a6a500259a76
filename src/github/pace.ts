import { info } from '@actions/core'
import { clock } from '../support/clock.js'
import { Turns } from '../support/concurrency.js'

/** GitHub asks for a second between writes when there are many. A run that only reports makes no more than these. */
const UNPACED_WRITES = 3
const BETWEEN_WRITES_MS = 1000

/** Lets writes through one at a time. */
export class WritePace {
  private readonly turns = new Turns()
  private count = 0
  private lastEnded = 0

  take<Result>(write: () => Result | Promise<Result>): Promise<Result> {
    return this.turns.take(async () => {
      const pause = this.lastEnded + BETWEEN_WRITES_MS - clock.monotonic()
      if (++this.count > UNPACED_WRITES && pause > 0) {
        info(`Waiting ${(pause / 1000).toFixed(1)} s: GitHub asks for a second between writes.`)
        await clock.sleep(Math.ceil(pause))
      }
      try {
        return await write()
      } finally {
        this.lastEnded = clock.monotonic()
      }
    })
  }
}
