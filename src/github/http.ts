import { HttpClient } from '@actions/http-client'
import { withDeadline } from '../support/concurrency.js'

export const TIMED_OUT = 'the request timed out'

interface Outgoing {
  method: string
  headers: Record<string, string>
  body?: string
}

/** As much of a `Response` as Octokit reads. */
interface Answer {
  url: string
  status: number
  statusText: string
  headers: Map<string, string>
  text(): Promise<string>
  arrayBuffer(): Promise<Buffer>
}

/**
 * A `fetch` for Octokit over the toolkit's HTTP client, which knows the runner's proxy settings.
 * Node's own does not, and takes longer to load than all the requests of a run.
 */
export function httpFetch(timeoutSeconds: number): (url: string, request: Outgoing) => Promise<Answer> {
  const client = new HttpClient(undefined, [], { keepAlive: true, socketTimeout: timeoutSeconds * 2000 })
  const exchange = async (url: string, { method, headers, body }: Outgoing): Promise<Answer> => {
    const { message } = await client.request(method, url, body ?? null, headers)
    const content = Buffer.concat((await message.toArray()) as Buffer[])
    return {
      url,
      status: message.statusCode ?? 0,
      statusText: message.statusMessage ?? '',
      headers: new Map(Object.entries(message.headers).map(([name, value]) => [name, String(value)])),
      text: () => Promise.resolve(content.toString()),
      arrayBuffer: () => Promise.resolve(content),
    }
  }
  return (url, request) => withDeadline(exchange(url, request), timeoutSeconds * 1000, new Error(TIMED_OUT))
}
