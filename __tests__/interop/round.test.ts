import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { answer, commented, rowOf, SCHEDULE } from '../support/list.js'
import { RITA, TOM } from '../support/mails.js'
import { execute, scratch } from '../support/process.js'
import { lines } from '../support/repo.js'
import { openPull, succeed, TOPIC } from '../support/scenario.js'
import { mailInputs, startSmtp } from '../support/smtp.js'
import { departuresFromOpenApi } from './support/openapi.js'
import { LIST_ADDRESS, PublicInbox } from './support/public-inbox.js'

test('a whole round: v1, replies, /reply, v2 with tags, applied by b4, closed', { timeout: 600_000 }, async () => {
  const [{ github, repo, base, own }, smtp, inbox] = [await openPull(), await startSmtp(), await PublicInbox.start()]
  onTestFinished(() => inbox.stop())
  const inputs = mailInputs(smtp, {
    send: 'on-command',
    to: LIST_ADDRESS,
    replies: 'true',
    'archive-url': inbox.url,
    'close-when-applied': 'true',
  })
  let archived = 0
  const run = async (step: object) => {
    const result = await succeed(github, { inputs, ...step })
    expect(result.warnings).toBe('')
    await inbox.deliver(...smtp.mails.slice(archived).map(({ raw }) => Buffer.from(raw, 'latin1')))
    archived = smtp.mails.length
    return result
  }
  const submit = () => run(commented(github, 'maintainer', `/submit ${repo.git('rev-parse', 'topic')}`))
  /** What a maintainer gets from the archive, applied on the base. */
  const b4Am = async (messageId: string) => {
    const home = scratch()
    const thread = await fetch(`${inbox.url}${messageId}/t.mbox.gz`)
    writeFileSync(join(home, 'thread.mbox.gz'), Buffer.from(await thread.arrayBuffer()))
    writeFileSync(join(home, '.gitconfig'), '[user]\nname = M\nemail = m@example.com\n[b4]\nattestation-policy = off\n')
    await execute('gunzip', ['thread.mbox.gz'], { cwd: home })
    const flags = ['--offline-mode', '--no-stdin', '-n', 'am', '-m', 'thread.mbox', '-o', '-', messageId]
    const { status, stderr, bytes } = await execute('b4', flags, { cwd: home, env: { HOME: home } })
    expect(status, stderr).toBe(0)
    const clone = repo.applied(base, Buffer.from(bytes, 'latin1'))
    expect(clone.git('rev-parse', 'HEAD^{tree}')).toBe(repo.git('rev-parse', 'topic^{tree}'))
    return clone
  }

  await b4Am((await submit()).outputs['message-id'])
  const [cover, first, second] = smtp.mails
  await inbox.deliver(
    answer('r1', first, `Reviewed-by: ${RITA}`),
    answer('r2', second, '> -lexer number 9\n> +lexer names tokens\n\nWhich tokens?'),
    answer('r3', cover, `It works here.\n\nTested-by: ${TOM}`, { From: TOM }),
  )
  await run(SCHEDULE)
  const [remark] = github.reviews.all
  expect(remark).toMatchObject({ commit_id: own[1], path: 'src/lexer.c', side: 'RIGHT', line: 9 })
  expect(rowOf(github, 'comma')).toMatch(/Reviewed-by: Rita.*Tested-by: Tom/)

  const comment = github.reviews.addReply(remark, 'maintainer', '/reply\nAll of them. v2 will say so.')
  await run({
    event: 'pull_request_review_comment',
    payload: { action: 'created', comment, pull_request: github.pulls.get(1) },
  })
  expect([smtp.mails[4].header('in-reply-to'), smtp.mails[4].header('references')]).toEqual([
    '<r2@example.com>',
    expect.stringContaining('<r2@example.com>'),
  ])
  await inbox.deliver(answer('r4', smtp.mails[4], '> All of them. v2 will say so.\n\nGood.'))

  const reworked = {
    ...TOPIC[1],
    files: { 'src/lexer.c': lines(60, 'lexer').replace('lexer number 9\n', 'lexer names all tokens\n') },
  }
  repo.commits('topic', [{ ...TOPIC[0], from: base }, reworked, TOPIC[2]])
  github.syncPull(1, 'topic')
  const v2 = await submit()
  expect(
    github.reviews.all.map(({ in_reply_to_id: thread, body }) => [
      thread,
      /Which|All of|was sent|Good/.exec(body.replace(/^.*>.*All of.*$/gm, ''))?.[0],
    ]),
  ).toEqual([
    [undefined, 'Which'],
    [remark.id, 'All of'],
    [remark.id, 'was sent'],
    [remark.id, 'Good'],
  ])
  expect(smtp.mails[7].body).toContain(`Dropped, since this patch has changed after v1:\n- Tested-by: ${TOM}`)
  const applied = await b4Am(v2.outputs['message-id'])
  expect(applied.git('log', '--reverse', '-3', '--format=<%(trailers:keyonly,separator=%x20)>').split('\n')).toEqual([
    '<Reviewed-by Tested-by>',
    '<>',
    '<Tested-by>',
  ])

  applied.git('push', '--quiet', 'origin', 'HEAD~:refs/heads/main')
  await run(SCHEDULE)
  expect([github.pulls.get(1)!.state, rowOf(github, 'tokens')]).toEqual([
    'open',
    expect.stringContaining('**applied** to `main`'),
  ])
  applied.git('push', '--quiet', 'origin', 'HEAD:refs/heads/main')
  await run(SCHEDULE)
  expect([github.pulls.get(1)!.state, smtp.mails.length]).toEqual(['closed', 9])
  expect(departuresFromOpenApi(github.calls)).toEqual([])
})
