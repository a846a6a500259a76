import { info } from '@actions/core'
import { defaults } from '@actions/github/lib/utils'
import { retry } from '@octokit/plugin-retry'
import { throttling } from '@octokit/plugin-throttling'
import { Octokit } from '@octokit/rest'
import Bottleneck from 'bottleneck/light.js'
import { clock } from '../support/clock.js'
import { VERSION } from '../support/version.js'
import { failureIn, isGraphql, nameSecondaryLimit } from './answers.js'
import type { RequestError } from './errors.js'
import { WritePace } from './pace.js'

export interface ApiAccess {
  apiUrl: string
  graphqlUrl: string
  token: string
  owner: string
  repo: string
  timeoutSeconds: number
}

export interface Quota {
  remaining: number
  resetsAt: Date
}

export interface Api {
  octokit: Octokit
  repository: { owner: string; repo: string }
  graphqlUrl: string
  /** The REST requests that are left, as the last answer had it. Undefined if no answer has named a limit. */
  quota: () => Quota | undefined
}

const LONGEST_RATE_WAIT_SECONDS = 180
const RATE_RETRIES = 3
const CLIENT_ERRORS = Array.from({ length: 100 }, (_, index) => 400 + index)

export function connect({ apiUrl, graphqlUrl, token, owner, repo, timeoutSeconds }: ApiAccess): Api {
  let quota: Quota | undefined
  let limitedUntil = 0
  const attempts = eachAttempt(
    (seen) => (quota = seen),
    () => limitedUntil,
  )
  // The plugin only decides. The wait itself is in `eachAttempt`, on our own clock.
  const waitsOut = (seconds: number, _request: unknown, _octokit: unknown, earlierWaits: number): boolean => {
    const waits = seconds <= LONGEST_RATE_WAIT_SECONDS && earlierWaits < RATE_RETRIES
    info(waits ? `Waiting ${seconds} s for GitHub's rate limit.` : `GitHub's rate limit lasts another ${seconds} s.`)
    if (waits) limitedUntil = Math.max(limitedUntil, clock.now() + seconds * 1000)
    return waits
  }
  const proxyFetch = defaults.request?.fetch as typeof fetch
  // The plugin would pace GraphQL's reads as writes, and say nothing of its waits.
  const unpaced = new Bottleneck.Group({})
  const octokit = new (Octokit.plugin(attempts, throttling, retry))({
    auth: token || undefined,
    baseUrl: apiUrl,
    userAgent: `patchpost/${VERSION}`,
    request: {
      fetch: (url: string, init: RequestInit) =>
        proxyFetch(url, { ...init, signal: AbortSignal.timeout(timeoutSeconds * 1000) }),
    },
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    throttle: {
      write: unpaced,
      notifications: unpaced,
      onRateLimit: waitsOut,
      onSecondaryRateLimit: waitsOut,
      retryAfterBaseValue: 0,
    },
    retry: { doNotRetry: CLIENT_ERRORS, retryAfterBaseValue: 400 },
  })
  octokit.hook.before('request', (options) => {
    // A POST that failed may have created something. One that a rate limit refused has not, and is repeated.
    const creates = options.method === 'POST' && !isGraphql(options.url)
    options.request = { ...options.request, ...(creates && { retries: 0 }) }
  })
  return { octokit, repository: { owner, repo }, graphqlUrl, quota: () => quota }
}

function ignore(): void {}

/** A plugin that goes beneath the others, and so sees each attempt at a request. */
function eachAttempt(
  onQuota: (quota: Quota) => void,
  limitedUntil: () => number,
): (octokit: Pick<Octokit, 'hook'>) => void {
  const pace = new WritePace()
  const failedAt = new WeakMap<object, number>()
  const noteQuota = ({ headers }: RequestError['response'] = { headers: {} }): void => {
    const { 'x-ratelimit-remaining': left, 'x-ratelimit-reset': reset = 0 } = headers
    if (left !== undefined) onQuota({ remaining: Number(left), resetsAt: new Date(Number(reset) * 1000) })
  }
  return (octokit) =>
    octokit.hook.wrap('request', async (request, options) => {
      const isRest = !isGraphql(options.url)
      const since = failedAt.get(options)
      if (since && limitedUntil() > clock.now()) await clock.sleep(limitedUntil() - clock.now())
      if (since) info(`Asking GitHub again after a wait of ${((clock.now() - since) / 1000).toFixed(1)} s.`)
      if (since) await (options.request.beforeRepeat as (() => Promise<void>) | undefined)?.()
      try {
        const answer = await (isRest && options.method !== 'GET' ? pace.take(() => request(options)) : request(options))
        if (isRest) noteQuota(answer)
        const failure = failureIn(answer, options)
        if (failure) throw failure
        return answer
      } catch (thrown) {
        const error = thrown as RequestError
        failedAt.set(options, clock.now())
        if (isRest) noteQuota(error.response)
        nameSecondaryLimit(error)
        if (error.cause instanceof Error && error.cause.name === 'TimeoutError') {
          error.message = 'the request timed out'
          // A silent server gets one more chance, not three.
          options.request.retries ??= 1
        }
        throw error
      }
    })
}
