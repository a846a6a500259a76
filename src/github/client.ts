import { setTimeout as sleep } from 'node:timers/promises'
import type { Octokit } from '@octokit/rest'
import { VERSION } from '../support/version.js'
import { httpFetch, TIMED_OUT } from './http.js'

export interface ApiAccess {
  apiUrl: string
  graphqlUrl: string
  token: string
  owner: string
  repo: string
  timeoutSeconds: number
}

export interface Api {
  /** Loaded at the first request, so that it does not hold up the first fetch. */
  octokit: () => Promise<Octokit>
  repository: { owner: string; repo: string }
  graphqlUrl: string
}

interface ApiError {
  status?: number
  message?: string
  response?: { headers: Record<string, string | number | undefined> }
}

export const RETRY_PAUSES_MS = [500, 1500, 3000]
const LONGEST_RATE_WAIT_SECONDS = 180
const RATE_RETRIES = 3

export function connect(access: ApiAccess): Api {
  let client: Promise<Octokit> | undefined
  return {
    octokit: () => (client ??= createClient(access)),
    repository: { owner: access.owner, repo: access.repo },
    graphqlUrl: access.graphqlUrl,
  }
}

/**
 * Octokit's own plugins do not fit: one repeats a POST after a 502, which doubles the comment, and
 * the other holds every write back by a second.
 */
async function createClient(access: ApiAccess): Promise<Octokit> {
  const { Octokit } = await import('@octokit/rest')
  const quiet = (): void => undefined
  const octokit = new Octokit({
    auth: access.token || undefined,
    baseUrl: access.apiUrl,
    userAgent: `patchpost/${VERSION}`,
    request: { fetch: httpFetch(access.timeoutSeconds) },
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
  })
  octokit.hook.wrap('request', async (request, options) => {
    const repeatable = options.method !== 'POST' || options.url === access.graphqlUrl
    for (let attempt = 0; ; attempt++) {
      try {
        return await request(options)
      } catch (error) {
        const pause = pauseBeforeRetry(error, attempt, repeatable)
        if (pause === undefined) throw error
        await sleep(pause)
      }
    }
  })
  return octokit
}

function pauseBeforeRetry(error: unknown, attempt: number, repeatable: boolean): number | undefined {
  const wait = rateLimitWait(error)
  if (wait !== undefined)
    return wait <= LONGEST_RATE_WAIT_SECONDS && attempt < RATE_RETRIES ? wait * 1000 + 50 : undefined
  const hungAgain = attempt > 0 && String(error).includes(TIMED_OUT)
  return repeatable && isPassing(error) && !hungAgain ? RETRY_PAUSES_MS[attempt] : undefined
}

export function statusOf(error: unknown): number | undefined {
  return (error as ApiError | undefined)?.status
}

/** Octokit gives a broken connection the status 500 as well. */
export function isPassing(error: unknown): boolean {
  return (statusOf(error) ?? 0) >= 500
}

/** The token lacks a permission. A rate limit is a 403 too, but not this. */
export function isForbidden(error: unknown): boolean {
  return statusOf(error) === 403 && rateLimitWait(error) === undefined
}

/** The seconds to wait, if this is a rate limit. */
function rateLimitWait(error: unknown): number | undefined {
  const { status, message = '', response } = error as ApiError
  if (status !== 403 && status !== 429) return undefined
  const headers = response?.headers ?? {}
  if (headers['retry-after'] !== undefined) return Number(headers['retry-after']) || 1
  if (String(headers['x-ratelimit-remaining']) === '0')
    return Math.max(1, Number(headers['x-ratelimit-reset'] ?? 0) - Date.now() / 1000)
  return status === 429 || /rate limit/i.test(message) ? 60 : undefined
}
