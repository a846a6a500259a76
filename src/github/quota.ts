import { info } from '@actions/core'
import { clock } from '../support/clock.js'
import { Failure } from '../support/errors.js'
import type { Api } from './client.js'

const LONGEST_WAIT_MS = 3 * 60_000

/** For work that must not stop halfway: waits for the rate limit to be reset, or fails before it begins. */
export async function requireRequests(api: Api, needed: number, purpose: string): Promise<void> {
  const quota = api.quota()
  if (!quota || quota.remaining >= needed) return
  const shortage = `${purpose} takes about ${needed} API requests, and GitHub's rate limit leaves ${quota.remaining}`
  const wait = quota.resetsAt.getTime() - clock.now() + 1000
  if (wait > LONGEST_WAIT_MS)
    throw new Failure(
      `${shortage}, so nothing was sent. Try again after ${quota.resetsAt.toISOString().slice(11, 16)} UTC.`,
    )
  if (wait <= 0) return
  info(`${shortage}. Waiting ${Math.ceil(wait / 1000)} s for its reset.`)
  await clock.sleep(wait)
}
