import { randomBytes } from 'node:crypto'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { withDeadline } from '../support/concurrency.js'
import { Failure, messageOf } from '../support/errors.js'

export interface Upload {
  name: string
  directory: string
  files: string[]
  retentionDays: number | undefined
  timeoutSeconds: number
}

const SLOWEST_BYTES_PER_SECOND = 250_000
/** The client retries by itself, for about this many time-outs. */
const TIMEOUTS_ALLOWED = 3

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

/** The client is most of the bundle, so it is loaded only when wanted, and best while waiting for a fetch. */
export function loadArtifactClient(): Promise<typeof import('@actions/artifact')> {
  return import('@actions/artifact')
}

/** Uploads exactly these files. If the name is taken, a suffix is added. */
export async function uploadArtifact(upload: Upload): Promise<{ id: number; name: string }> {
  const { default: client } = await loadArtifactClient()
  const paths = upload.files.map((file) => join(upload.directory, file))
  const size = paths.reduce((sum, path) => sum + statSync(path).size, 0)
  const seconds = upload.timeoutSeconds * TIMEOUTS_ALLOWED + size / SLOWEST_BYTES_PER_SECOND
  const options = upload.retentionDays === undefined ? {} : { retentionDays: upload.retentionDays }
  const attempt = async (name: string): Promise<{ id: number; name: string }> => {
    const { id } = await withDeadline(
      client.uploadArtifact(name, paths, upload.directory, options),
      seconds * 1000,
      new Error('it timed out'),
    )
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
