import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { gzipSync } from 'node:zlib'
import { expect, it, onTestFinished } from 'vitest'
import { fetchThreadAt, fetchThread, publicInboxMboxUrl } from '../../../src/mail/receive/archive.js'
import { THREAD_LIMITS } from '../../../src/mail/receive/mbox.js'
import { mbox, patch, series } from '../../support/mails.js'

const PACKED = gzipSync(mbox(series()))
const connection = { fetch, timeoutSeconds: 60 }

async function archive(answer: (response: ServerResponse, path: string) => unknown) {
  const requests: IncomingMessage[] = []
  const server = createServer((request, response) => (requests.push(request), answer(response, request.url!)))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests }
}

it.each(['', '/', '/{id}', '/{id}/', '/{id}/T/#u'])('finds the mbox of an inbox written with "%s"', (end) => {
  expect(publicInboxMboxUrl(`https://example.com/dev${end}`)).toBe('https://example.com/dev/{id}/t.mbox.gz')
})

it('asks under its own name, and only for versions that have not come yet', async () => {
  const { url, requests } = await archive((response, path) => {
    if (path.includes('p0@')) response.end(PACKED)
    else if (path.includes('apart@')) response.end(mbox([patch('apart', 'PATCH v3')]))
    else response.writeHead(404).end()
  })
  const ids = ['p0@example.com', 'p1@example.com', 'a/b+%@late', 'apart@example.com']
  const { patches } = await fetchThread(`${url}/{id}`, ids, connection)
  expect(patches.map(({ version }) => version)).toEqual([1, 1, 3])
  expect(requests.map((request) => request.url)).toEqual(['/p0@example.com', '/a%2Fb%2B%25@late', '/apart@example.com'])
  expect(requests[0]!.headers['user-agent']).toMatch(/^patchpost\/\d/)
})

it.each(['/dev/a@b', '/dev/a@b/', '/dev/a@b/T/#u', '/dev/a@b/raw', '/dev/a@b/t.mbox.gz', '/other/a@b'])(
  'reads the thread at %s',
  async (address) => {
    const { url } = await archive((response, path) =>
      ['/dev/a@b/t.mbox.gz', '/other/a@b'].includes(path) ? response.end(PACKED) : response.writeHead(404).end(),
    )
    expect((await fetchThreadAt(url + address, connection)).mails).toHaveLength(3)
  },
)

it.each<[string, RegExp, (response: ServerResponse) => unknown]>([
  ['not-found', /behind/, (response) => response.writeHead(404).end()],
  ['down', /503/, (response) => response.writeHead(503).end()],
  ['down', /cannot be reached/, (response) => response.destroy()],
  ['refused', /403/, (response) => response.writeHead(403).end()],
  ['not-mbox', /challenge/, (response) => response.end('<!doctype html><title>Are you a robot?</title>')],
  ['not-mbox', /empty/, (response) => response.end()],
  ['damaged', /gzip/, (response) => response.end(PACKED.subarray(0, -20))],
  ['damaged', /cut off/, (response) => response.write(mbox(series()), () => response.destroy())],
  [
    'too-large',
    /16 MiB packed/,
    (response) => response.write(gzipSync(randomBytes(THREAD_LIMITS.packedBytes), { level: 0 })),
  ],
  ['too-large', /64 MiB unpacked/, (response) => response.end(gzipSync(Buffer.alloc(THREAD_LIMITS.unpackedBytes + 1)))],
  ['too-large', /5,000 mails/, (response) => response.end(mbox(Array(5001).fill('From: a@b\n\n')))],
])('fails as %s, saying %s', async (kind, message, answer) => {
  const { url } = await archive(answer)
  await expect(fetchThread(`${url}/{id}`, ['a@b'], connection)).rejects.toMatchObject({
    kind,
    message: expect.stringMatching(message),
  })
})

it('gives up on an answer that never ends', async () => {
  const { url } = await archive((response) => response.write('From '))
  await expect(fetchThread(`${url}/{id}`, ['a@b'], { fetch, timeoutSeconds: 0.2 })).rejects.toMatchObject({
    kind: 'slow',
  })
})

it.each([
  ['secret', 'secret'],
  ['secret%40', 'secret@'],
  ['secret%', 'secret%'],
])('sends the password %s in the address, and shows neither it nor the query', async (written, password) => {
  const { url, requests } = await archive((response) => response.writeHead(401).end())
  const failure = await fetchThreadAt(`${url.replace('//', `//me:${written}@`)}/x?key=secret`, connection).catch(String)
  expect(failure).toMatch(/answered 401/)
  expect(failure).not.toContain('secret')
  expect(requests[0]!.headers.authorization).toBe(`Basic ${btoa(`me:${password}`)}`)
})
