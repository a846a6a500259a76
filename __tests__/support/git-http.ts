import { execFileSync, spawn } from 'node:child_process'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { CLEAN_ENV } from './process.js'

/** Started directly, which spares each request a process. */
const BACKEND = `${execFileSync('git', ['--exec-path']).toString().trim()}/git-http-backend`

export interface GitAbilities {
  version2: boolean
  filters: boolean
  /** Sends an answer's body in its own way. */
  deliver?: (response: ServerResponse, body: Buffer) => void
}

/** Answers one request of git's smart protocol with the real `git http-backend`. Gives the bytes sent. */
export async function serveGit(
  repository: string,
  url: URL,
  request: IncomingMessage,
  body: Buffer,
  response: ServerResponse,
  abilities: GitAbilities,
): Promise<number> {
  const header = (name: string): string => String(request.headers[name] ?? '')
  const backend = spawn(BACKEND, {
    env: {
      ...CLEAN_ENV,
      GIT_CONFIG_PARAMETERS: `'uploadpack.allowFilter=${abilities.filters}' 'uploadpack.allowAnySHA1InWant=true'`,
      GIT_HTTP_EXPORT_ALL: '1',
      PATH_TRANSLATED: repository + (/\/(info\/refs|git-upload-pack)$/.exec(url.pathname)?.[0] ?? ''),
      REQUEST_METHOD: request.method,
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: header('content-type'),
      CONTENT_LENGTH: String(body.length),
      HTTP_CONTENT_ENCODING: header('content-encoding'),
      GIT_PROTOCOL: abilities.version2 ? header('git-protocol') : '',
    },
    stdio: ['pipe', 'pipe', 'ignore'],
  })
  backend.stdin.on('error', () => undefined).end(body)
  const output = Buffer.concat((await backend.stdout.toArray()) as Buffer[])
  const split = output.indexOf('\r\n\r\n')
  const head = output.toString('latin1', 0, split)
  response.writeHead(Number(/^Status: (\d+)/m.exec(head)?.[1] ?? 200), {
    'content-type': /^Content-Type: (.*)/m.exec(head)?.[1] ?? '',
  })
  if (abilities.deliver) abilities.deliver(response, output.subarray(split + 4))
  else response.end(output.subarray(split + 4))
  return output.length - split - 4
}
