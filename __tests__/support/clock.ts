/** A run of the Action or the command line, as the clock knows it. */
export interface Timed {
  /** It does nothing but sleep until then. Undefined while it is at work. */
  idleUntil?: number | undefined
  setLead?: (lead: number) => void
}

// Taken now, so that a test's fake timers leave them alone.
const { setTimeout, clearTimeout } = globalThis
/** Leaves a test that watches a sleeping run the time to step in. */
const BEFORE_SKIP_MS = 3

/**
 * The time that a test, its servers and its runs share. It goes as fast as the real time, and skips ahead whenever every
 * run sleeps. So a pause costs nothing, and yet is never cut short while another run is at work, however slow that is.
 */
class TestClock {
  /** How far it is ahead of the real time. */
  lead = 0
  private readonly runs = new Set<Timed>()
  private skip: NodeJS.Timeout | undefined

  now(): number {
    return Date.now() + this.lead
  }

  reset(): void {
    if (this.runs.size === 0) this.lead = 0
  }

  async during<Result>(run: Timed, work: Promise<Result>): Promise<Result> {
    this.runs.add(run)
    this.update(run, undefined)
    try {
      return await work
    } finally {
      this.runs.delete(run)
      this.update(run, undefined)
    }
  }

  /** Skips nothing while a process with a clock of its own is running. */
  inRealTime<Result>(work: Promise<Result>): Promise<Result> {
    return this.during({}, work)
  }

  update(run: Timed, idleUntil: number | undefined): void {
    run.idleUntil = idleUntil
    clearTimeout(this.skip)
    const next = Math.min(...[...this.runs].map((other) => other.idleUntil ?? -Infinity))
    if (Number.isFinite(next)) this.skip = setTimeout(() => this.skipTo(next), BEFORE_SKIP_MS)
  }

  private skipTo(time: number): void {
    this.lead = Math.max(this.lead, Math.ceil(time - Date.now()))
    for (const run of this.runs) {
      run.idleUntil = undefined
      run.setLead?.(this.lead)
    }
  }
}

export const testClock = new TestClock()

/** The dates of invented mails, a minute apart. */
export const mailDates = {
  count: 0,
  next: (): string => new Date(Date.UTC(2026, 0, 5, 9, ++mailDates.count)).toUTCString(),
}
