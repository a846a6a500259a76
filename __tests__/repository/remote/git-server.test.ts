import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import type { ServerResponse } from 'node:http'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { TOKEN } from '../../support/github.js'
import { patchpost, scratch } from '../../support/process.js'
import { runAction } from '../../support/runner.js'
import { commitsOf, openPull, succeed } from '../../support/scenario.js'

const inputs = { artifact: 'false', comment: 'false', duplicates: 'none' }
const POST = /git-upload-pack/
const GET = /info\/refs/

/** Sends the first answer that has a pack up to that pack, and leaves the rest to `finish`. */
function atFirstPack(finish: (response: ServerResponse, rest: Buffer) => unknown) {
  let done = false
  return (response: ServerResponse, body: Buffer) => {
    const start = body.indexOf('\x01P') - 4
    if (done || start < 0) return void response.end(body)
    done = true
    response.write(body.subarray(0, start))
    finish(response, body.subarray(start))
  }
}

describe.each([
  ['protocol version 2', true],
  ['git fetch', false],
])('over %s', (_, version2) => {
  async function server(deliver?: ReturnType<typeof atFirstPack>) {
    const pull = await openPull()
    pull.github.git = { version2, filters: true, deliver }
    return pull
  }

  test('keep-alives count as life', async () => {
    const { github, own } = await server(
      atFirstPack(async (response, rest) => {
        // Under a byte a second is a stall to curl.
        for (let count = 0; count < 3; count++) await sleep(5500).then(() => response.write('0005\x01'))
        response.end(rest)
      }),
    )
    const result = await succeed(github, { inputs: { ...inputs, timeout: '10' } })
    expect([commitsOf(result), result.warnings]).toEqual([own, ''])
    expect(result.log).not.toContain('Trying again')
  })

  test('silence ends the fetch', async () => {
    const { github } = await server(atFirstPack(() => undefined))
    const result = await runAction(github, { inputs: { ...inputs, timeout: '4' } })
    expect([result.status, result.errors]).toEqual([1, expect.stringContaining('silent for 4 s')])
  })

  test.each([
    ['between packets', (response: ServerResponse) => response.end()],
    ['within a packet', (response: ServerResponse, rest: Buffer) => response.end(rest.subarray(0, 9))],
  ])('an answer that ends %s is asked for again', async (_, finish) => {
    const { github, own } = await server(atFirstPack(finish))
    expect(commitsOf(await succeed(github, { inputs }))).toEqual(own)
  })

  test.each([
    [403, POST, 'contents: read'],
    [413, POST, 'request of this size'],
    [404, GET, 'contents: read'],
  ])('a %i is named, and not waited out', async (status, on, advice) => {
    const { github } = await server()
    github.faults.push({ on, answer: [status] })
    const { errors, log } = await runAction(github, { inputs })
    expect(errors).toMatch(new RegExp(`HTTP ${status}\\b.*${advice}`))
    expect(log).not.toMatch(new RegExp(`Trying again|Send header|${TOKEN}`))
  })

  test.each([
    [429, POST],
    [503, GET],
  ])('a %i is waited out, ever longer', async (status, on) => {
    const { github, own } = await server()
    github.faults.push({ on, answer: [status], times: 4 })
    const result = await succeed(github, { inputs })
    const waits = result.log.matchAll(new RegExp(`HTTP ${status}. Trying again in (.*) s`, 'g'))
    expect([commitsOf(result), [...waits].map(([, seconds]) => seconds)]).toEqual([own, ['0.5', '1', '2', '4']])
  })

  test('Retry-After is obeyed', async () => {
    const { github } = await server()
    github.faults.push({ on: POST, answer: [429, {}, { 'retry-after': '3' }], times: 1 })
    await succeed(github, { inputs })
    const refused = github.requests.findIndex((line) => POST.test(line))
    expect(github.requestTimes[refused + 1] - github.requestTimes[refused]).toBeGreaterThanOrEqual(2990)
  })

  test('a wait of an hour is named, and not begun', async () => {
    const { github } = await server()
    github.faults.push({ on: POST, answer: [429, {}, { 'retry-after': '3600' }] })
    expect((await runAction(github, { inputs })).errors).toMatch(/HTTP 429, .*3600 s/)
    expect(github.requests.filter((line) => POST.test(line))).toHaveLength(1)
  })
})

test('a git that is too old is named, and done without where that can be', async () => {
  const { github, repo } = await openPull()
  const folder = scratch()
  const git = execFileSync('sh', ['-c', 'command -v git']).toString().trim()
  const script = `#!/bin/sh\n[ "$1" = version ] && exec echo git version 2.30.2\nunset GIT_CONFIG_COUNT\nexec ${git} "$@"\n`
  writeFileSync(join(folder, 'git'), script, { mode: 0o755 })
  const env = { PATH: `${folder}${delimiter}${process.env.PATH}` }
  const needed = /git 2\.30\.2 is too old.*2\.31/
  expect((await runAction(github, { inputs, env })).errors).toMatch(needed)
  expect((await patchpost(repo.path, ['--engine', 'git', 'format', '-1'], { env })).stderr).toMatch(needed)
  expect((await patchpost(repo.path, ['format', '--stdout', '-1', 'topic'], { env })).stdout).toContain('describe both')
})
