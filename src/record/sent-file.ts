import { renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as v from 'valibot'
import { errorCode, Failure } from '../support/errors.js'
import { readIfPresent } from '../support/text-file.js'
import { Mailing, type MailingStore } from './mailing.js'

const SENT_FILE = 'sent.json'

const Content = v.object({ formatVersion: v.literal(1), mailings: v.array(Mailing) })

/** What `patchpost send` has mailed from a directory, kept beside the patches. */
export class SentFile implements MailingStore<Mailing> {
  readonly path: string

  constructor(directory: string) {
    this.path = join(directory, SENT_FILE)
  }

  private read(): Mailing[] {
    const content = readIfPresent(this.path)
    try {
      return content ? v.parse(Content, JSON.parse(content.toString())).mailings : []
    } catch {
      throw new Failure(
        `${this.path} is damaged or comes from a newer patchpost, so what was sent is unknown. Delete it to send the series anew.`,
      )
    }
  }

  /** Replaces the file in one step, so that a crash leaves the old record or the new. */
  save(mailings: Mailing[]): Promise<void> {
    writeFileSync(`${this.path}.new`, `${JSON.stringify({ formatVersion: 1, mailings }, null, 2)}\n`, { flush: true })
    renameSync(`${this.path}.new`, this.path)
    return Promise.resolve()
  }

  lock(): Promise<Mailing[]> {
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
