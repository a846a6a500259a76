import { withDeadline } from '../../support/concurrency.js'
import { messageOf } from '../../support/errors.js'
import { VERSION } from '../../support/version.js'
import { checkCount, readWithinLimits, splitMbox, UnreadableThread } from './mbox.js'
import { type Message, parseMessages } from './message.js'
import { buildThread, type Thread } from './thread.js'

/** As much of the standard `fetch` as is used. It follows redirects. */
export type Fetch = (
  url: string,
  request: { headers: Record<string, string>; signal: AbortSignal },
) => Promise<{ status: number; body: AsyncIterable<Uint8Array> | null }>

export interface Connection {
  fetch: Fetch
  /** For the whole of one download. */
  timeoutSeconds: number
}

/** Where a public-inbox serves a thread, with `{id}`. `archiveUrl` is the inbox, or the page of a mail with `{id}`. */
export function publicInboxMboxUrl(archiveUrl: string): string {
  const [inbox = ''] = archiveUrl.split(/\{id\}|[?#]/, 1)
  return `${inbox.replace(/\/+$/, '')}/{id}/t.mbox.gz`
}

/**
 * The thread of these mails, from an address with `{id}`. Give the first mail of each version, oldest first: one
 * that has come with an earlier one costs no request. One that is not archived yet is only missing from the thread.
 */
export async function fetchThread(mboxUrl: string, messageIds: string[], connection: Connection): Promise<Thread> {
  const messages: Message[] = []
  const problems: string[] = []
  let notFound: UnreadableThread | undefined
  for (const id of messageIds) {
    if (messages.some(({ ids }) => ids.includes(id))) continue
    const url = mboxUrl.replaceAll('{id}', encodeURIComponent(id).replaceAll('%40', '@'))
    try {
      messages.push(...(await parseMessages(await fetchMails(url, connection), (problem) => problems.push(problem))))
      checkCount(messages.length, shown(url))
    } catch (error) {
      if (!(error instanceof UnreadableThread) || error.kind !== 'not-found') throw error
      notFound ??= error
    }
  }
  if (notFound && messages.length === 0) throw notFound
  return buildThread(messages, problems)
}

/** The mails at an address that a person gave: an mbox, or the page of any mail in a public-inbox. */
export async function fetchMailsAt(address: string, connection: Connection): Promise<Buffer[]> {
  const [, page] = /^(\w+:\/\/[^?#]+\/[^/?#]+(?:@|%40)[^/?#]+)(?:\/(?:[Tt]\/?|raw)?)?(?:#.*)?$/.exec(address) ?? []
  if (page === undefined || /\.(mbox|gz)$/.test(page)) return fetchMails(address, connection)
  return fetchMails(`${page}/t.mbox.gz`, connection).catch((error: unknown) => {
    if (!(error instanceof UnreadableThread) || error.kind !== 'not-found') throw error
    // Another kind of archive may serve the mbox at the address itself.
    return fetchMails(address, connection).catch(() => Promise.reject(error))
  })
}

async function fetchMails(url: string, { fetch, timeoutSeconds }: Connection): Promise<Buffer[]> {
  const name = shown(url)
  const slow = new UnreadableThread('slow', `${name} timed out after ${timeoutSeconds} seconds. Try again later.`)
  const stop = new AbortController()
  try {
    return splitMbox(await withDeadline(download(url, fetch, stop.signal), timeoutSeconds * 1000, slow), name)
  } finally {
    stop.abort()
  }
}

async function download(address: string, fetch: Fetch, signal: AbortSignal): Promise<Buffer> {
  const name = shown(address)
  const url = new URL(address)
  // Archives challenge or refuse agents that pose as a browser, and those that give a library's name.
  const headers: Record<string, string> = { 'user-agent': `patchpost/${VERSION}`, 'accept-encoding': 'identity' }
  if (url.username !== '') {
    headers.authorization = `Basic ${Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString('base64')}`
    url.username = url.password = ''
  }
  const { status, body } = await fetch(url.href, { headers, signal }).catch((error: unknown) => {
    throw new UnreadableThread(
      'down',
      `${name} cannot be reached (${reasonOf(error)}). Check the address, or try again later.`,
    )
  })
  if (status !== 200) throw refusal(status, name)
  try {
    return body ? await readWithinLimits(body, name) : Buffer.alloc(0)
  } catch (error) {
    if (error instanceof UnreadableThread) throw error
    throw new UnreadableThread('damaged', `${name} was cut off (${reasonOf(error)}). Try again later.`)
  }
}

function refusal(status: number, name: string): UnreadableThread {
  const answered = `${name} answered ${status}`
  if (status === 404 || status === 410) {
    return new UnreadableThread(
      'not-found',
      `${answered}: the mail is not in the archive. Either the archive is behind, or the address is wrong. That of a public-inbox needs the inbox's name.`,
    )
  }
  return status >= 500 || status === 429
    ? new UnreadableThread('down', `${answered}: the archive is down or busy. Try again later.`)
    : new UnreadableThread(
        'refused',
        `${answered}: the archive refuses the request. Check that it serves mboxes without a login or a challenge.`,
      )
}

function reasonOf(error: unknown): string {
  return messageOf(error instanceof Error && error.cause instanceof Error && error.cause.message ? error.cause : error)
}

/** Without the parts that can hold a secret. */
function shown(address: string): string {
  if (!URL.canParse(address))
    throw new UnreadableThread('refused', "The archive's address is not valid. Write it as https://host/path.")
  const { origin, pathname } = new URL(address)
  return origin + pathname
}
