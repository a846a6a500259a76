import { afterEach, expect, test, vi } from 'vitest'
import { proxyFetch } from '../../src/github/proxy.js'
import { startProxy } from '../support/proxy.js'
import { commentOf, openPull, succeed } from '../support/scenario.js'

afterEach(() => void vi.unstubAllEnvs())

test("the API is reached through the runner's proxy, with its login", async () => {
  const { github } = await openPull()
  const proxy = await startProxy(github.port)
  const api = `api.localhost:${github.port}`
  await succeed(github, {
    inputs: { duplicates: 'none', artifact: 'false' },
    env: {
      GITHUB_API_URL: `http://${api}`,
      GITHUB_GRAPHQL_URL: `http://${api}/graphql`,
      http_proxy: `http://ada:secret@${proxy.address}`,
      no_proxy: 'github.localhost',
    },
  })
  expect(commentOf(github)).toContain('3 patches')
  expect(proxy.tunnels).toContainEqual({ to: api, credential: `Basic ${btoa('ada:secret')}` })
})

test('any other address gets the proxy that is set for it', async () => {
  const { github } = await openPull()
  const proxy = await startProxy(github.port)
  vi.stubEnv('http_proxy', `http://${proxy.address}`)
  vi.stubEnv('no_proxy', 'github.localhost')
  for (const address of [`http://archive.localhost:${github.port}`, github.apiUrl])
    expect(await (await proxyFetch(`${address}/thread`)).json()).toEqual({ message: 'Bad credentials' })
  expect(proxy.tunnels.map(({ to }) => to)).toEqual([`archive.localhost:${github.port}`])
})
