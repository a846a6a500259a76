import { renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as v from 'valibot'
import { errorCode, Failure } from '../support/errors.js'
import { cleanText, readIfPresent } from '../support/text-file.js'
import { Mailing, type MailingStore } from './mailing.js'

const SENT_FILE = 'sent.json'

const SentSeries = v.object({
  ...Mailing.entries,
  /** A hash of each mail's subject and body, by which the series is known again after an edit. */
  mails: v.optional(v.array(v.object({ subject: v.string(), body: v.string() }))),
  /** The `to` addresses, by `recipientKey`. */
  lists: v.optional(v.array(v.string())),
})
const Content = v.object({ formatVersion: v.literal(1), mailings: v.array(SentSeries) })

export type SentSeries = v.InferOutput<typeof SentSeries>

/** What `patchpost send` has mailed from a directory, kept beside the patches. */
export class SentFile implements MailingStore<SentSeries> {
  readonly path: string

  constructor(directory: string) {
    this.path = join(directory, SENT_FILE)
  }

  read(): SentSeries[] {
    const content = readIfPresent(this.path)
    try {
      return content ? v.parse(Content, JSON.parse(cleanText(content, SENT_FILE, () => undefined))).mailings : []
    } catch {
      throw new Failure(
        `${this.path} is damaged or comes from a newer patchpost, so what was sent is unknown. Delete it to send the series anew.`,
      )
    }
  }

  /** Replaces the file in one step, so that a crash leaves the old record or the new. */
  save(mailings: SentSeries[]): Promise<void> {
    writeFileSync(`${this.path}.new`, `${JSON.stringify({ formatVersion: 1, mailings }, null, 2)}\n`, { flush: true })
    renameSync(`${this.path}.new`, this.path)
    return Promise.resolve()
  }

  lock(): Promise<SentSeries[]> {
    const lock = `${this.path}.lock`
    const holder = Number(readIfPresent(lock)?.toString())
    if (holder > 0 && !isRunning(holder)) rmSync(lock, { force: true })
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' })
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error
      throw new Failure(`Another patchpost is sending this series. Wait for it, or remove ${lock} if it is gone.`)
    }
    process.once('exit', this.removeLock)
    return Promise.resolve(this.read())
  }

  unlock(): Promise<void> {
    process.off('exit', this.removeLock)
    this.removeLock()
    return Promise.resolve()
  }

  private readonly removeLock = (): void => rmSync(`${this.path}.lock`, { force: true })
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) !== 'ESRCH'
  }
}
