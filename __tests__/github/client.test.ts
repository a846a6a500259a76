import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { connect } from '../../src/github/client.js'
import { isForbidden, isLocked } from '../../src/github/errors.js'
import { ownLogin } from '../../src/github/login.js'
import type { Answer } from '../support/artifact-service.js'

const VIEWER: Answer = [200, { data: { viewer: { login: 'app[bot]' } } }]
const COMMENT = { owner: 'octo', repo: 'project', issue_number: 1, body: 'Hello' }
const errors = (type: string | undefined, message: string) => ({ data: null, errors: [{ type, message }] })
const spent = (seconds: number) => ({
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + seconds),
})

let log: string

beforeEach(() => {
  log = ''
  const spy = vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((log += String(text))))
  return () => spy.mockRestore()
})

/** Gives the answers in turn, and the last one from then on. */
async function serve(answers: (Answer | 'cut')[], graphqlPath = '/graphql') {
  const times: number[] = []
  const server = createServer((request, response) => {
    const answer = answers[Math.min(times.push(Date.now()), answers.length) - 1]
    const [status, body, headers] = answer === 'cut' ? [200] : answer
    request.resume()
    response.writeHead(status, { 'content-type': 'application/json', ...headers })
    if (answer === 'cut') response.write('[{"id":', () => response.destroy())
    else response.end(JSON.stringify(body))
  })
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening))
  onTestFinished(() => void server.close())
  const apiUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const api = connect({ ...COMMENT, apiUrl, graphqlUrl: apiUrl + graphqlPath, token: 'token', timeoutSeconds: 60 })
  return { api, issues: api.octokit.rest.issues, times }
}

test.for<[string, () => Answer, string?]>([
  ['a rate limit', () => [200, errors('RATE_LIMITED', 'API rate limit exceeded'), spent(0)]],
  ['one of another type', () => [200, errors('RATE_LIMIT', 'API rate limit already exceeded'), spent(0)]],
  ['one on Enterprise Server', () => [200, errors('RATE_LIMITED', 'Exceeded'), spent(0)], '/api/graphql'],
  ['one with no end', () => [200, errors('RATE_LIMITED', 'API rate limit exceeded')]],
  ['a passing fault', () => [200, errors(undefined, 'Something went wrong while executing your query.')]],
  ['no data', () => [200, {}]],
  ['a 502', () => [502]],
])('GraphQL is asked again after %s', async ([, answer, path]) => {
  const { api, times } = await serve([answer(), VIEWER], path)
  expect([await ownLogin(api), times.length, log]).toEqual(['app[bot]', 2, expect.stringContaining('after a wait of')])
})

test.each<[Answer, string]>([
  [[200, errors('FORBIDDEN', 'Resource not accessible')], 'FORBIDDEN: Resource not accessible'],
  [[200, errors('RATE_LIMITED', 'API rate limit exceeded'), spent(3000)], 'rate limit exceeded'],
  [[403, { message: 'API rate limit exceeded' }, spent(3000)], 'rate limit exceeded'],
])('GraphQL answering %j throws, and gives no guess', async (answer, message) => {
  const { api, times } = await serve([answer])
  await expect(ownLogin(api)).rejects.toThrow(message)
  expect(times).toHaveLength(1)
})

test.each<Answer | 'cut'>([[[502]], [[500]], ['cut']] as never)('a POST is not repeated after %j', async (answer) => {
  const { issues, times } = await serve([answer, [201, { id: 1 }]])
  await expect(issues.createComment(COMMENT)).rejects.toMatchObject({ status: expect.toSatisfy((code) => code >= 500) })
  expect(times).toHaveLength(1)
})

test('a listing that breaks off is asked for again, also after a POST', async () => {
  const { api, issues } = await serve([[201, {}], 'cut', [200, [{ id: 7 }]]])
  await issues.createComment(COMMENT)
  expect(await api.octokit.paginate(issues.listComments, COMMENT)).toEqual([{ id: 7 }])
})

test.each([403, 429])('a %i with only retry-after is waited out, and the wait is logged', async (status) => {
  const { issues, times } = await serve([
    [status, { message: 'Slow down' }, { 'retry-after': '1' }],
    [201, {}],
  ])
  await issues.createComment(COMMENT)
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(990)
  expect(log).toContain("Waiting 1 s for GitHub's rate limit")
})

test('after the third, writes are a second apart, and each wait is logged', async () => {
  const { issues, times } = await serve([[201, {}]])
  await Promise.all(Array.from({ length: 5 }, () => issues.createComment(COMMENT)))
  for (const index of [3, 4]) expect(times[index] - times[index - 1]).toBeGreaterThanOrEqual(990)
  expect(log.match(/between writes/g)).toHaveLength(2)
})

test("the quota is that of REST's last answer, a refusal too", async () => {
  const left = (count: number) => ({ 'x-ratelimit-remaining': String(count), 'x-ratelimit-reset': '2000000000' })
  const { api, issues } = await serve([
    [200, [], left(30)],
    [200, VIEWER[1], left(999)],
    [404, {}, left(29)],
  ])
  expect(api.quota()).toBeUndefined()
  await issues.listComments(COMMENT)
  await ownLogin(api)
  expect(api.quota()).toEqual({ remaining: 30, resetsAt: new Date(2e12) })
  await expect(issues.listComments(COMMENT)).rejects.toThrow()
  expect(api.quota()?.remaining).toBe(29)
})

test.each([
  ['Unable to create comment because issue is locked.', true],
  ['Resource not accessible by integration', false],
])('%s', async (message, locked) => {
  const { issues } = await serve([[403, { message }]])
  const error = await issues.createComment(COMMENT).catch((thrown) => thrown)
  expect([isLocked(error), isForbidden(error)]).toEqual([locked, !locked])
})
