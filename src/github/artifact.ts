import { randomBytes } from 'node:crypto'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { Failure, messageOf } from '../support/errors.js'

export interface Upload {
  name: string
  directory: string
  files: string[]
  retentionDays: number | undefined
  timeoutSeconds: number
}

const SLOWEST_BYTES_PER_SECOND = 250_000
const TIMEOUTS_ALLOWED = 3
/** The client pauses between its own attempts at one request for this long at most. */
const LONGEST_PAUSE_SECONDS = 120

/** The artifact client refuses every other server. */
export function supportsArtifacts(serverUrl: string): boolean {
  return /^github\.com$|\.ghe\.com$|\.localhost$/i.test(new URL(serverUrl).hostname)
}

/** Nothing that a step can see tells the jobs of a matrix apart. */
export function madeUnique(name: string): string {
  return `${name}-${randomBytes(3).toString('hex')}`
}

export function validArtifactName(name: string): string {
  return name.replace(/["<>:|*?\\/\p{Cc}]+/gu, '-').slice(0, 200)
}

/** Uploads exactly these files. If the name is taken, a suffix is added. */
export async function uploadArtifact(upload: Upload): Promise<{ id: number; name: string }> {
  // The client is most of the bundle, so it is loaded only when wanted.
  const { default: client } = await import('@actions/artifact')
  const paths = upload.files.map((file) => join(upload.directory, file))
  const size = paths.reduce((sum, path) => sum + statSync(path).size, 0)
  const seconds = upload.timeoutSeconds * TIMEOUTS_ALLOWED + size / SLOWEST_BYTES_PER_SECOND
  const options = upload.retentionDays === undefined ? {} : { retentionDays: upload.retentionDays }
  const attempt = async (name: string): Promise<{ id: number; name: string }> => {
    const { id } = await unlessSilent(() => client.uploadArtifact(name, paths, upload.directory, options), seconds)
    if (id === undefined) throw new Error('the server gave it no id')
    return { id, name }
  }
  try {
    return await attempt(upload.name).catch((error: unknown) => {
      if (!messageOf(error).includes('(409)')) throw error
      return attempt(madeUnique(upload.name))
    })
  } catch (error) {
    throw new Failure(`Could not upload the artifact: ${messageOf(error)}. The files are in ${upload.directory}.`)
  }
}

/**
 * Gives up when a request has had no answer for so long. The client has no hook for its retries, so its requests are
 * watched through Node: each one starts the time anew, and an answer allows for a pause before the next.
 */
async function unlessSilent<Result>(work: () => Promise<Result>, seconds: number): Promise<Result> {
  const channels = {
    'http.client.request.start': seconds,
    'http.client.request.error': seconds + LONGEST_PAUSE_SECONDS,
    'http.client.response.finish': seconds + LONGEST_PAUSE_SECONDS,
  }
  let timer: NodeJS.Timeout | undefined
  let giveUp: (error: Error) => void
  const silence = new Promise<never>((_, reject) => (giveUp = reject))
  const allow = (time: number): void => {
    clearTimeout(timer)
    timer = setTimeout(giveUp, time * 1000, new Error('it timed out'))
  }
  const listeners = Object.entries(channels).map(([name, time]) => [name, () => allow(time)] as const)
  for (const [name, listener] of listeners) subscribe(name, listener)
  allow(seconds)
  try {
    return await Promise.race([work(), silence])
  } finally {
    clearTimeout(timer)
    for (const [name, listener] of listeners) unsubscribe(name, listener)
  }
}
