import type { Octokit } from '@octokit/rest'
import { isRateLimit, type RequestError } from './errors.js'

type Answer = Awaited<ReturnType<Octokit['request']>>

const RATE_LIMIT = /rate.?limit/i
const PASSING = /something went wrong|time.?out|timed out|unavailable|internal|try again/i

export function isGraphql(url: string): boolean {
  return url.endsWith('/graphql')
}

/** The failure in an answer of status 200, with the status that REST would give it, so that the plugins treat it alike. */
export function failureIn(answer: Answer, request: { url: string }): RequestError | undefined {
  const { status, headers } = answer
  const failure = (as: number, message: string): RequestError =>
    Object.assign(new Error(message), { status: as, request, response: { headers } })
  // Octokit gives a body that broke off as text, and a listing of it as empty.
  if (status !== 204 && typeof answer.data !== 'object') return failure(502, 'the answer was cut short or is not JSON')
  if (!isGraphql(request.url)) return undefined
  const { data, errors } = answer.data as { data?: unknown; errors?: { type?: string; message?: string }[] }
  if (!errors?.length) return data ? undefined : failure(502, 'GraphQL gave an empty answer')
  const said = errors.map(({ type, message }) => [type, message].filter(Boolean).join(': ')).join('; ')
  const namesItsEnd = 'retry-after' in headers || 'x-ratelimit-reset' in headers || /secondary/i.test(said)
  if (RATE_LIMIT.test(said) && namesItsEnd) return failure(429, `GraphQL: ${said}`)
  return failure(RATE_LIMIT.test(said) || PASSING.test(said) ? 502 : 422, `GraphQL: ${said}`)
}

/** The throttling plugin knows a secondary limit by these words alone; GitHub also shows one by `retry-after` or a 429. */
export function nameSecondaryLimit(error: RequestError): void {
  const headers = error.response?.headers ?? {}
  const isPrimary = headers['x-ratelimit-remaining'] === '0' && !('retry-after' in headers)
  if (isRateLimit(error) && !isPrimary && !/secondary rate/i.test(error.message))
    error.message += ' (a secondary rate limit)'
}
