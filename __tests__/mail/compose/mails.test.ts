import { expect, test } from 'vitest'
import { lines, noise, utf8 } from '../../support/repo.js'
import { runAction } from '../../support/runner.js'
import { commentOf, openPull, succeed, TOPIC } from '../../support/scenario.js'
import { mailInputs, PASSWORD, startSmtp } from '../../support/smtp.js'

async function mailed(commits: Parameters<typeof openPull>[0], details = {}, inputs = {}) {
  const [pull, smtp] = [await openPull(commits), await startSmtp()]
  pull.github.syncPull(1, 'topic', details)
  const result = await succeed(pull.github, { inputs: mailInputs(smtp, inputs) })
  return { ...pull, smtp, result, mails: smtp.mails }
}

test('a series arrives over TLS as one thread that keeps the credit, and git am gives the head', async () => {
  const commits = [{ ...TOPIC[0], author: 'A. Dev <dev@example.com>' }, ...TOPIC.slice(1)]
  const { github, repo, base, smtp, mails, result } = await mailed(
    commits,
    {},
    { 'archive-url': 'https://lists.example.com/dev' },
  )
  const [cover, first, second] = mails
  expect(smtp.subjects()).toEqual([
    '[PATCH 0/3] Teach the parser new tricks',
    '[PATCH 1/3] parser: accept a trailing comma',
    '[PATCH 2/3] lexer: name the tokens',
    '[PATCH 3/3] docs: describe both',
  ])
  expect([smtp.logins, mails.every(({ secure }) => secure)]).toEqual([1, true])
  expect(cover.header('message-id')).toBe(`<${result.outputs['message-id']}>`)
  expect(cover.body).toContain(
    `Why it matters.\n\nPull-Request: ${github.serverUrl}/octo/project/pull/1\nFetch-It-Via: git fetch `,
  )
  for (const mail of mails.slice(1)) expect(mail.header('in-reply-to')).toBe(cover.header('message-id'))
  const seconds = mails.map((mail) => Date.parse(mail.header('date')!) / 1000)
  expect(seconds.map((time) => time - seconds[0])).toEqual([0, 1, 2, 3])
  expect(first.header('from')).toBe('"A. Dev via Bot" <bot@example.com>')
  for (const name of ['reply-to', 'x-original-from'])
    expect(second.header(name)).toBe('Second Author <second@example.com>')
  expect(second.body).toMatch(/^From: Second Author <second@example.com>\n\n/)
  expect(first.to).toEqual(['list@example.com', 'dev@example.com', 'second@example.com', 'author@example.com'])
  expect(repo.applied(base, smtp.mbox(mails.slice(1))).story('HEAD')).toBe(repo.story('topic'))
  expect(commentOf(github)).toContain(`](https://lists.example.com/dev/${result.outputs['message-id']})`)
  expect(result.log + commentOf(github) + result.summary).not.toMatch(/w0rd-of-the-bot/)
  expect(result.stdout).toContain(`::add-mask::${PASSWORD}\n`)
})

test('CR bytes, long lines, lone dots, binaries and bytes that are not UTF-8 arrive intact', async () => {
  const { repo, base, smtp, mails } = await mailed([
    { files: { dos: 'one\r\ntwo\r\n', mac: 'a\rb\r' } },
    { files: { dos: 'one\r\n2\r\n', long: `${'=x '.repeat(900)}\n` } },
    { files: { dots: '.\n..\n' }, message: 'Dots\n\n.\nstay\n' },
    {
      files: { latin: Buffer.from('caf\xe9\n', 'latin1'), [utf8('naïve')]: 'no end ' },
      author: 'Ævar Þ <ae@example.com>',
    },
    {
      files: { image: noise(4000, 1) },
      message: `Ünïcode ${'subject '.repeat(20)}end\n\nFrom: a line like a header\n`,
    },
  ])
  for (const { raw } of mails) expect(raw).not.toMatch(/\r(?!\n)|(?<!\r)\n|[^\r\n]{999}|\0/)
  expect(repo.applied(base, smtp.mbox(mails.slice(1)), ['--quoted-cr=nowarn']).story('HEAD')).toBe(repo.story('topic'))
})

test('a lone patch has the description under its dashes, in UTF-8, and a draft is an RFC', async () => {
  const { repo, base, smtp, mails } = await mailed(TOPIC.slice(0, 1), { body: 'For the café.', draft: true })
  expect(smtp.subjects()).toEqual(['[RFC PATCH] parser: accept a trailing comma'])
  expect(mails[0].body).toContain('Lists read better so.\n---\nFor the café.\n')
  expect([mails[0].header('content-type'), mails[0].header('content-transfer-encoding')]).toEqual([
    'text/plain; charset=UTF-8',
    '8bit',
  ])
  expect(repo.applied(base, smtp.mbox(mails)).story('HEAD')).toBe(repo.story('topic'))
})

test('recipients come from inputs, the description, authors and trailers, but never a noreply address', async () => {
  const message =
    'Fix\n\nReviewed-by: R, Jr. <r@example.com>\nCc: stable@example.com # 6.1\nAcked-by: X <1+x@users.noreply.github.com>\n'
  const { mails } = await mailed(
    [{ files: { a: 'Cc: in-the-diff@example.com\n' }, message, author: 'N <2+n@users.noreply.github.com>' }],
    { body: 'Cc: Ævar <a@example.com>' },
    { cc: 'one@example.com,\n LIST@example.com' },
  )
  expect(mails[0].to).toEqual(['list', 'one', 'a', 'r', 'stable'].map((name) => `${name}@example.com`))
  expect(mails[0].header('cc')).toContain('=?UTF-8?q?=C3=86var?= <a@example.com>, "R, Jr." <r@example.com>')
  expect(mails[0].header('reply-to')).toBeUndefined()
  expect(mails[0].body).not.toContain('a@example.com')
})

test.each([
  [
    'too many recipients',
    { body: `Cc: ${lines(60).replace(/line number (\d+)\n/g, 'u$1@example.com, ')}` },
    {},
    'raise max-recipients',
  ],
  ['too many mails', {}, { 'max-mails': '3' }, 'raise max-mails'],
  ['no list', {}, { to: '' }, "Give an address in 'to'"],
  ['no server', {}, { 'smtp-url': '' }, "needs the input 'smtp-url'"],
])('with %s nothing is sent, and the pull request shows why', async (_, details, inputs, reason) => {
  const [{ github }, smtp] = [await openPull(), await startSmtp()]
  github.syncPull(1, 'topic', details)
  const result = await runAction(github, { inputs: mailInputs(smtp, inputs) })
  expect([result.status, smtp.mails, result.outputs.count]).toEqual([1, [], '3'])
  expect(commentOf(github)).toContain(reason)
})

test('a dry run puts the exact mails in the artifact and sends nothing', async () => {
  const { github, smtp } = await mailed(TOPIC, {}, { send: 'dry-run', artifact: 'true' })
  expect(smtp.logins).toBe(0)
  await succeed(github, { inputs: mailInputs(smtp) })
  const undated = (mail: string) => mail.replace(/^Date: .*\r\n/m, '')
  const drafts = Object.entries(github.artifacts.finished[0].files).filter(([name]) => name.endsWith('.eml'))
  expect(drafts.map(([, content]) => undated(content.toString('latin1')))).toEqual(
    smtp.mails.map(({ raw }) => undated(raw)),
  )
})

test('v2 and v3 reply to v1, each with a range-diff against the one before; a rebase is no version', async () => {
  const { github, repo, smtp, mails } = await mailed(TOPIC)
  const push = async (last: string) => {
    repo.commit('main', { files: { later: `${mails.length} ${last}\n` } })
    repo.commits('topic', [
      { ...TOPIC[0], from: 'main' },
      TOPIC[1],
      { ...TOPIC[2], files: { 'docs/syntax.md': lines(12, 'syntax') + last } },
    ])
    github.syncPull(1, 'topic')
    return succeed(github, { inputs: mailInputs(smtp) })
  }
  expect([(await push('')).outputs.version, mails.length]).toEqual(['1', 4])
  expect((await push('second\n')).outputs.version).toBe('2')
  await push('third\n')
  const [v1, v2, v3] = [mails[0], mails[4], mails[8]]
  expect([mails.length, v3.header('subject')]).toEqual([12, '[PATCH v3 0/3] Teach the parser new tricks'])
  for (const cover of [v2, v3]) expect(cover.header('in-reply-to')).toBe(v1.header('message-id'))
  expect(mails[9].header('references')).toBe(`${v1.header('message-id')} ${v3.header('message-id')}`)
  expect(v2.body).toMatch(/Range-diff against v1:\n1: +\w+ = 1: [^]*\n3: +\w+ ! 3: [^]*\+\+second/)
  expect(v3.body).toMatch(/Range-diff against v2:[^]*-\+second\n +\+\+third/)
  expect(v3.body).toContain(`- v1: ${v1.header('message-id')}\n- v2: ${v2.header('message-id')}\n`)
  for (const cover of [v1, v2, v3]) expect(commentOf(github)).toContain(cover.header('message-id')!.slice(1, -1))
})

test('when the last version is gone from the server, a note stands in for the range-diff', async () => {
  const { github, repo, smtp, mails } = await mailed(TOPIC)
  repo.commits('topic', [{ ...TOPIC[0], from: 'main' }, TOPIC[1]])
  github.syncPull(1, 'topic')
  repo.git('gc', '--quiet', '--prune=now')
  await succeed(github, { inputs: mailInputs(smtp) })
  expect(mails[4].body).toContain('There is no range-diff against v1: its commits are gone')
  expect(commentOf(github)).toContain('its commits are gone from the server')
})
