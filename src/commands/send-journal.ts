import { renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as v from 'valibot'
import { errorCode, Failure } from '../support/errors.js'
import { readIfPresent } from '../support/text-file.js'

const JOURNAL_FILE = 'sent.json'

const Entry = v.object({
  idStem: v.string(),
  date: v.number(),
  total: v.number(),
  sent: v.number(),
  owed: v.optional(v.array(v.string())),
})
const Journal = v.object({ formatVersion: v.literal(1), mailings: v.array(Entry) })

export type JournalEntry = v.InferOutput<typeof Entry>

/** What `patchpost send` has mailed from a directory, kept beside the patches. */
export class SendJournal {
  readonly path: string

  constructor(directory: string) {
    this.path = join(directory, JOURNAL_FILE)
  }

  read(): JournalEntry[] {
    const content = readIfPresent(this.path)
    try {
      return content ? v.parse(Journal, JSON.parse(content.toString())).mailings : []
    } catch {
      throw new Failure(
        `${this.path} is damaged or comes from a newer patchpost, so what was sent is unknown. Delete it to send the series anew.`,
      )
    }
  }

  /** Replaces the file in one step, so that a crash leaves the old record or the new. */
  record(entry: JournalEntry): void {
    const mailings = [...this.read().filter(({ idStem }) => idStem !== entry.idStem), entry]
    writeFileSync(`${this.path}.new`, `${JSON.stringify({ formatVersion: 1, mailings }, null, 2)}\n`, { flush: true })
    renameSync(`${this.path}.new`, this.path)
  }

  /** Keeps a second `send` out until this process ends. */
  lock(): void {
    const lock = `${this.path}.lock`
    const holder = Number(readIfPresent(lock)?.toString())
    if (holder > 0 && !isRunning(holder)) rmSync(lock, { force: true })
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' })
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error
      throw new Failure(`Another patchpost is sending this series. Wait for it, or remove ${lock} if it is gone.`)
    }
    process.once('exit', () => {
      rmSync(lock, { force: true })
    })
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) !== 'ESRCH'
  }
}
