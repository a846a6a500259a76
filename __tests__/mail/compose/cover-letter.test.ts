import { expect, test } from 'vitest'
import { patchpost, scratch } from '../../support/process.js'
import { openPull, succeed, TOPIC } from '../../support/scenario.js'
import { mailInputs, startSmtp } from '../../support/smtp.js'

const ADA = 'Ada <ada@example.com>'
const ENDS_WITH_BOB = [
  { ...TOPIC[0], author: ADA },
  {
    ...TOPIC[2],
    author: 'Bob <bob@example.com>',
    message: `Docs\n\nSigned-off-by: Bob <bob@example.com>\nSigned-off-by: ${ADA}\n`,
  },
]

async function setUp(commits, details = {}, inputs = {}) {
  const [pull, smtp] = [await openPull(commits), await startSmtp()]
  const run = (step = {}) => {
    pull.github.syncPull(1, 'topic', details)
    return succeed(pull.github, { inputs: mailInputs(smtp, inputs), ...step })
  }
  return { ...pull, smtp, run }
}

test('the cover letter and the preview are the submitter’s, whoever wrote the last commit', async () => {
  const { smtp, run, head } = await setUp(ENDS_WITH_BOB, {}, { send: 'on-command' })
  const comment = {
    id: 501,
    body: `/preview ${head}`,
    user: { login: 'maintainer' },
    created_at: new Date().toISOString(),
  }
  await run({ event: 'issue_comment', payload: { action: 'created', issue: { number: 1, pull_request: {} }, comment } })
  expect(smtp.mails.map(({ to }) => to)).toEqual(Array(3).fill(['ada@example.com']))
  expect(smtp.mails.map((mail) => mail.header('reply-to'))).toEqual([ADA, ADA, 'Bob <bob@example.com>'])
  expect(smtp.mails[0].header('from')).toBe('Ada via Bot <bot@example.com>')
})

test('patchpost send mails the cover letter as from whoever wrote it', async () => {
  const [{ repo }, directory] = [await openPull(ENDS_WITH_BOB), scratch()]
  const env = { GIT_COMMITTER_NAME: 'Ada', GIT_COMMITTER_EMAIL: 'ada@example.com' }
  await patchpost(repo.path, ['preview', '--no-duplicates', 'main..topic', '-o', directory], { env })
  const { stdout } = await patchpost(repo.path, [
    'send',
    directory,
    '--dry-run',
    '--from',
    ADA,
    '--to',
    'list@example.com',
  ])
  expect(stdout.split('\n\n')[0]).toContain(`\nFrom: ${ADA}\n`)
})

test.each([
  [TOPIC, { title: '[RFC] Teach', draft: true }, {}, '[RFC PATCH 0/3] Teach'],
  [TOPIC, { title: 'Teach', draft: true }, { 'subject-prefix': 'libx][PATCH' }, '[libx][RFC PATCH 0/3] Teach'],
  [TOPIC, { title: 'Teach' }, { 'subject-prefix': '[libx][PATCH]' }, '[libx][PATCH 0/3] Teach'],
  [[{ ...TOPIC[0], message: 'One' }], { title: '[RFC] One' }, {}, '[RFC PATCH] One'],
  [[{ ...TOPIC[0], message: '[RFC] One' }], { title: '[RFC] One' }, {}, '[PATCH] [RFC] One'],
])('there is one prefix (%#)', async (commits, details, inputs, subject) => {
  const { smtp, run } = await setUp(commits, details, inputs)
  await run()
  expect(smtp.subjects()[0]).toBe(subject)
})

test("a title's version is where the count starts", async () => {
  const { repo, smtp, run } = await setUp(TOPIC.slice(0, 2), { title: '[PATCH v2] Teach' })
  await run()
  await run()
  repo.commit('topic', TOPIC[2])
  await run()
  expect(smtp.subjects().filter((subject) => subject!.endsWith('Teach'))).toEqual([
    '[PATCH v2 0/2] Teach',
    '[PATCH v3 0/3] Teach',
  ])
})

test.each([
  [{ body: 'Text.\n\nRange-Diff: false' }, {}],
  [{ body: 'Text.' }, { 'format-options': '--no-range-diff' }],
])('%j with %j gives no range-diff', async (details, inputs) => {
  const { repo, smtp, run } = await setUp(TOPIC.slice(0, 2), details, inputs)
  await run()
  repo.commit('topic', TOPIC[2])
  await run()
  expect(smtp.mails[3].body).toMatch(/^Text\.\n\nPull-Request: [^]*- v1: /)
  expect(smtp.mails[3].body).not.toMatch(/range-diff/i)
})

test('a lone patch does not repeat its message, and applies whatever its description quotes', async () => {
  const quote = '```\ndiff --git a/LICENSE b/LICENSE\n--- a/LICENSE\n+++ b/LICENSE\n@@ -1 +1 @@\n-free\n+owned\n```'
  const body = `Lists read better so.\r\n\r\nSee [this](../issues/3).\n\n${quote}\n@@ -1 +1 @@\nFrom x Mon Sep 17 00:00:00 2001\nDate: now`
  const { github, repo, base, smtp, run } = await setUp(TOPIC.slice(0, 1), { body })
  await run()
  expect(smtp.mails[0].body).toContain('Lists read better so.\n---\nSee this [1].\n')
  expect(smtp.mails[0].body).toContain(`\n[1] ${github.serverUrl}/octo/project/issues/3\n`)
  expect(repo.applied(base, smtp.mbox(smtp.mails)).story('HEAD')).toBe(repo.story('topic'))
})
