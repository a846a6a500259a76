import { percentDecoded } from '../../support/bytes.js'
import { withDeadline } from '../../support/concurrency.js'
import { messageOf } from '../../support/errors.js'
import { VERSION } from '../../support/version.js'
import { readWithinLimits, splitMbox, UnreadableThread } from './mbox.js'

/** As much of the standard `fetch` as is used. It follows redirects. */
export type Fetch = (
  url: string,
  request: { method: string; headers: Record<string, string>; signal: AbortSignal },
) => Promise<{ status: number; headers: { has: (name: string) => boolean }; body: AsyncIterable<Uint8Array> | null }>

export interface Connection {
  fetch: Fetch
  /** For the whole of one download. */
  timeoutSeconds: number
}

export async function fetchMails(
  url: string,
  { fetch, timeoutSeconds }: Connection,
  method = 'GET',
): Promise<Buffer[]> {
  const name = shown(url)
  const slow = new UnreadableThread('slow', `${name} timed out after ${timeoutSeconds} seconds. Try again later.`)
  const stop = new AbortController()
  try {
    return splitMbox(await withDeadline(download(url, method, fetch, stop.signal), timeoutSeconds * 1000, slow), name)
  } finally {
    stop.abort()
  }
}

async function download(address: string, method: string, fetch: Fetch, signal: AbortSignal): Promise<Buffer> {
  const name = shown(address)
  const url = new URL(address)
  // Archives challenge or refuse agents that pose as a browser, and those that give a library's name.
  const headers: Record<string, string> = { 'user-agent': `patchpost/${VERSION}`, 'accept-encoding': 'identity' }
  if (url.username !== '') {
    const login = [url.username, url.password].map((part) => percentDecoded(part) ?? part).join(':')
    headers.authorization = `Basic ${Buffer.from(login).toString('base64')}`
    url.username = url.password = ''
  }
  const response = await fetch(url.href, { method, headers, signal }).catch((error: unknown) => {
    throw new UnreadableThread(
      'down',
      `${name} cannot be reached (${reasonOf(error)}). Check the address, or try again later.`,
    )
  })
  if (response.status !== 200) throw refusal(response.status, response.headers.has('retry-after'), name)
  try {
    return response.body ? await readWithinLimits(response.body, name) : Buffer.alloc(0)
  } catch (error) {
    if (error instanceof UnreadableThread) throw error
    throw new UnreadableThread('damaged', `${name} was cut off (${reasonOf(error)}). Try again later.`)
  }
}

function refusal(status: number, asksForPause: boolean, name: string): UnreadableThread {
  const answered = `${name} answered ${status}`
  if (status === 404 || status === 410) {
    return new UnreadableThread(
      'not-found',
      `${answered}: the mail is not in the archive. Either the archive is behind, or the address is wrong. That of a public-inbox needs the inbox's name.`,
    )
  }
  return status >= 500 || status === 429
    ? new UnreadableThread(
        asksForPause || status === 429 ? 'busy' : 'down',
        `${answered}: the archive is down or busy. Try again later.`,
      )
    : new UnreadableThread(
        'refused',
        `${answered}: the archive refuses the request. Check that it serves mboxes without a login or a challenge.`,
      )
}

function reasonOf(error: unknown): string {
  return messageOf(error instanceof Error && error.cause instanceof Error && error.cause.message ? error.cause : error)
}

/** Without the parts that can hold a secret. */
export function shown(address: string): string {
  if (!URL.canParse(address))
    throw new UnreadableThread('refused', "The archive's address is not valid. Write it as https://host/path.")
  const { origin, pathname } = new URL(address)
  return origin + pathname
}
