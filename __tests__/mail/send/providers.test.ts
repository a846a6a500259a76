import { type AddressInfo, createServer } from 'node:net'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { documentedPace, messageIdIn } from '../../../src/mail/send/providers.js'
import { meaningForRecipient } from '../../../src/mail/send/smtp-reply.js'
import { parseSmtpUrl, secretsOf } from '../../../src/mail/send/smtp-url.js'
import { Backoff, LIMIT_PAUSES, Pacer } from '../../../src/mail/send/waits.js'
import { patchpost, scratch } from '../../support/process.js'
import { Repo } from '../../support/repo.js'
import { runAction } from '../../support/runner.js'
import { openPull, TOPIC } from '../../support/scenario.js'
import { mailInputs, startSmtp } from '../../support/smtp.js'

const repo = Repo.create(['--bare'])
repo.commits('main', [{ files: { a: 'a\n' } }, { files: { b: 'b\n' } }, { files: { c: 'c\n' } }])

async function send(url: string, ...more: string[]) {
  const out = scratch()
  await patchpost(repo.path, ['format', '-2', '-o', out])
  const args = ['send', out, '--from', 'Me <me@example.org>', '--to', 'list@example.com', ...more]
  return patchpost(out, args, { env: { PATCHPOST_SMTP_URL: url } })
}

const SES_TOKEN = '0102016d07eb7477-8e1938ce-475e-4e4b-89cb-0123456789ab-00000'
const TOKEN = 'ya29.the+access/token=='
const withToken = (smtp, token = TOKEN) => `smtp://bot:${encodeURIComponent(token)}@127.0.0.1:${smtp.port}?auth=xoauth2`

type Answer = (command: string, count: number) => string | undefined

/** A server that says exactly what `answer` gives, and hangs up after a final `!`. `count` is per verb, from 1. */
async function scripted(answer: Answer, extensions = ['PIPELINING']) {
  const server = { url: '', mails: [] as { to: string[]; text: string }[], counts: {} as Record<string, number> }
  const listener = createServer((socket) => {
    let [to, data, pending] = [[] as string[], undefined as string | undefined, '']
    const say = (command: string, usual: string) => {
      const verb = command.split(' ')[0]
      const reply = answer(command, (server.counts[verb] = (server.counts[verb] ?? 0) + 1)) ?? usual
      if (reply.endsWith('!')) socket.end(reply === '!' ? '' : `${reply.slice(0, -1)}\r\n`)
      else socket.write(`${reply}\r\n`)
      return /^[23]/.test(reply)
    }
    say('CONNECT', '220 mail.example.org ESMTP Postfix')
    socket.on('error', () => undefined)
    socket.on('data', (chunk) => {
      const lines = (pending + chunk.toString('latin1')).split('\r\n')
      pending = lines.pop()!
      for (const line of lines) {
        if (socket.writableEnded) return
        if (data !== undefined && line !== '.') data += `${line}\n`
        else if (data !== undefined) {
          if (say('.', '250 2.0.0 Ok: queued as 4Bx3kq1Zz9z')) server.mails.push({ to, text: data })
          data = undefined
        } else if (line.startsWith('EHLO'))
          say(line, ['mail', ...extensions].map((one) => `250-${one}\r\n`).join('') + '250 HELP')
        else if (line.startsWith('MAIL')) to = (say(line, '250 Ok'), [])
        else if (line.startsWith('RCPT')) to.push(...(say(line, '250 Ok') ? [/<(.*)>/.exec(line)![1]] : []))
        else if (line === 'DATA') data = say(line, to.length > 0 ? '354 Go on' : '554 No recipients') ? '' : undefined
        else say(line, line.startsWith('AUTH') ? '235 Ok' : '250 Ok')
      }
    })
  })
  await new Promise<void>((listening) => listener.listen(0, '127.0.0.1', listening))
  onTestFinished(() => void listener.close())
  server.url = `smtp://bot:secret@127.0.0.1:${(listener.address() as AddressInfo).port}`
  return server
}

const once =
  (verb: string, nth: number, reply: string): Answer =>
  (command, count) =>
    command.startsWith(verb) && count === nth ? reply : undefined
const parentOf = ({ text }) => /^In-Reply-To: <(.*)>/m.exec(text)?.[1]

describe('Google', () => {
  test("the relay is greeted with the sender's domain, or with ?name=", async () => {
    const names: string[] = []
    const relay = await scripted((command) => void (command.startsWith('EHLO') && names.push(command.slice(5))))
    await send(relay.url)
    await send(`${relay.url}/?name=ci.example.net`)
    expect(names).toEqual(['example.org', 'ci.example.net'])
  })

  test('a token logs in, is named when nothing else would, and is never shown', async () => {
    const smtp = await startSmtp({
      authMethods: ['XOAUTH2'],
      onAuth: ({ accessToken, username }, _, done) =>
        done(null, accessToken === TOKEN ? { user: username } : { data: { status: '401' }, message: accessToken }),
    })
    const [plain, expired] = [await send(smtp.url), await send(withToken(smtp, 'ya29.expired'))]
    expect(plain.stderr).toMatch(/offers only AUTH XOAUTH2.*\?auth=xoauth2/)
    expect(expired.stderr).toMatch(/535.*a token expires/)
    expect([(await send(withToken(smtp))).status, smtp.mails.length]).toEqual([0, 2])

    const echo = await scripted(
      (command) => (command.startsWith('AUTH') ? `535 ${command} ${TOKEN}` : undefined),
      ['AUTH LOGIN PLAIN XOAUTH2'],
    )
    const echoed = await send(withToken({ port: new URL(echo.url).port }))
    expect(echoed.stderr).toContain('535 AUTH XOAUTH2 *** ***')
  })
})

test('Microsoft: the thread hangs on its id, and a refused password names the token', async () => {
  const outlook = await scripted((command, count) =>
    command === '.'
      ? `250 2.0.0 OK <M${count}@DB7.eurprd04.prod.outlook.com> [Hostname=DB7.prod.outlook.com]`
      : undefined,
  )
  expect((await send(outlook.url)).stdout).toContain('<M1@DB7.eurprd04.prod.outlook.com>')
  expect(parentOf(outlook.mails[1])).toBe('M1@DB7.eurprd04.prod.outlook.com')
  const strict = await scripted(once('AUTH', 1, '535 5.7.139 Basic authentication is disabled'), ['AUTH PLAIN XOAUTH2'])
  expect((await send(strict.url)).stderr).toContain('?auth=xoauth2')
})

test("the Action logs in by token, waits out a limit, and gives the server's id", async () => {
  const { github } = await openPull(TOPIC)
  const limit = once('MAIL', 2, `421 4.4.2 Too fast, ${TOKEN}!`)
  const outlook = await scripted(
    (command, count) => (command === '.' ? `250 2.0.0 OK <M${count}@prod.outlook.com>` : limit(command, count)),
    ['AUTH XOAUTH2'],
  )
  const { status, outputs, log } = await runAction(github, {
    inputs: mailInputs({ url: withToken({ port: new URL(outlook.url).port }) }),
  })
  expect([status, outputs['message-id'], outlook.mails.length]).toEqual([
    0,
    expect.stringContaining('M1@prod.outlook.com'),
    4,
  ])
  expect(log).toContain('Too fast, ***')
})

test('SES: the id is at the domain of its region, mails are paced, and a crowd is split', async () => {
  let recipients = 0
  const ses = await scripted((command, count) => {
    if (command === 'CONNECT') return '220 email-smtp.eu-west-1.amazonaws.com ESMTP SimpleEmailService'
    if (command !== '.')
      return void (recipients = command.startsWith('MAIL') ? 0 : recipients + Number(command.startsWith('RCPT')))
    return recipients > 2 ? '554 Transaction failed: Recipient count exceeds 2.' : `250 Ok ${SES_TOKEN}${count}`
  })
  const result = await send(ses.url, '--cc', 'cc@example.com')
  expect(ses.mails.map(({ to }) => to.length)).toEqual([2, 1, 2, 1])
  expect(parentOf(ses.mails[2])).toBe(`${SES_TOKEN}2@eu-west-1.amazonses.com`)
  expect(result.stderr).toContain('60 mails a minute')
})

test.each([[['PIPELINING']], [[]]])(
  'Postfix %j: recipients beyond its limit get the same mail next',
  async (extensions) => {
    let recipients = 0
    const postfix = await scripted((command) => {
      if (command.startsWith('MAIL')) recipients = 0
      return command.startsWith('RCPT') && ++recipients > 1 ? '452 4.5.3 Error: too many recipients' : undefined
    }, extensions)
    expect(await send(postfix.url)).toMatchObject({ status: 0, stderr: '' })
    expect(postfix.mails.flatMap(({ to }) => to).join(' ')).toBe(
      'list@example.com author@example.com list@example.com author@example.com',
    )
    expect(parentOf(postfix.mails[2])).toBe(/^Message-ID: <(.*)>/m.exec(postfix.mails[1].text)![1])
  },
)

test.each([
  ['CONNECT', 1, '421 4.7.0 Error: too many connections!'],
  ['EHLO', 1, '421 4.7.0 Try again later, closing connection. (EHLO)!'],
  ['AUTH', 1, '454 4.7.0 Too many login attempts'],
  ['MAIL', 2, '421 4.4.2 Message submission rate for this client has exceeded the configured limit!'],
  ['MAIL', 2, '450 4.7.1 Error: too much mail from 127.0.0.1'],
  ['RCPT', 3, '450 4.2.1 Peak SMTP relay limit exceeded for customer'],
  ['RCPT', 3, '451 4.7.0 Slow down!'],
  ['RCPT', 4, '421 Closing!'],
  ['.', 2, '432 4.3.2 Concurrent connections limit exceeded'],
  ['.', 2, '454 Throttling failure: Maximum sending rate exceeded!'],
])('a limit at %s %i is waited out: %s', async (verb, nth, reply) => {
  const server = await scripted(once(verb, nth, reply))
  expect(await send(server.url)).toMatchObject({ status: 0, stderr: expect.stringContaining('Waiting 1 s') })
  expect(server.mails.flatMap(({ to }) => to)).toHaveLength(4)
})

test('a limit outlasts the retries that a plain 451 gets, and a quota gets none', async () => {
  const [limited, plain, quota] = await Promise.all(
    ['421 Later!', '451 Later', '454 Throttling failure: Daily message quota exceeded'].map((reply) =>
      scripted((command, count) => (command === '.' && count <= 3 ? reply : undefined)),
    ),
  )
  const results = await Promise.all([limited, plain, quota].map(({ url }) => send(url)))
  expect(results.map(({ status }) => status)).toEqual([0, 1, 1])
  expect([limited, plain, quota].map(({ counts }) => counts['.'])).toEqual([5, 3, 1])
  expect(results[2].stderr).toContain('quota is used up')
})

test.each([
  ['.', 1, '250 Ok!'],
  ['.', 1, '250 Ok\r\n421 4.4.2 Error: timeout exceeded!'],
  ['MAIL', 2, '!'],
  ['DATA', 2, '!'],
])('a connection that ends at %s %i with %j leaves no doubt', async (verb, nth, reply) => {
  const server = await scripted(once(verb, nth, reply))
  expect([(await send(server.url)).status, server.mails.length]).toEqual([0, 2])
})

test('one that ends after the data does, and the mail is not repeated', async () => {
  const server = await scripted(once('.', 2, '!'))
  expect([(await send(server.url)).stderr, server.counts['.']]).toEqual([
    expect.stringContaining('may not have arrived'),
    2,
  ])
})

test('an address that the server quotes is not taken for a Message-ID', async () => {
  const server = await scripted((command) => (command === '.' ? '250 2.0.0 OK <list@example.com>' : undefined))
  await send(server.url)
  expect(parentOf(server.mails[1])).toMatch(/^0-local-/)
})

test('a Cc that is put off by itself is not waited for like a limit', async () => {
  const server = await scripted((command) => (command.includes('author@') ? '451 4.7.1 Try again later' : undefined))
  expect((await send(server.url)).stderr).toContain('author@example.com')
  expect(server.mails.map(({ to }) => to)).toEqual([['list@example.com'], ['list@example.com']])
})

test.each([
  ['250 2.0.0 Ok: queued as 4Bx3kq1Zz9z', undefined],
  ['250 2.0.0 OK  1646870409 p2-20020a1709026b82si2953939plk.484 - gsmtp', undefined],
  ['250 OK id=1rAbCd-0004xY-2z', undefined],
  ['250 OK: message queued', undefined],
  ['250 Ok 8e1938ce-475e-4e4b-89cb-0123456789ab', undefined],
  ['250 Message queued as <queue@mx.example.com>', undefined],
  ['250 2.6.0 <new@corp.example> [InternalId=1] Queued mail for delivery', 'new@corp.example'],
  [`250 Ok ${SES_TOKEN}0`, `${SES_TOKEN}0@email.amazonses.com`],
])('the Message-ID in %j is %s', (reply, id) => {
  expect(messageIdIn(reply, { host: '127.0.0.1', greeting: '220 mail' })?.id).toBe(id)
})

test.each([
  ['450 4.1.2 <rate@example.com>: Recipient address rejected: Domain not found', 'temporary'],
  ['450 4.7.1 <a@example.com>: Recipient address rejected: Greylisted', 'temporary'],
  ['454 4.7.1 <a@example.com>: Relay access denied', 'temporary'],
  ['452 4.2.2 The email account that you tried to reach is over quota', 'temporary'],
  ['550 5.1.1 <daily@example.com>: User unknown', 'permanent'],
  ['450 4.7.1 Error: too many recipients from 192.0.2.1', 'limit'],
  ['452 No more', 'crowded'],
  ['550 5.4.5 Daily SMTP relay limit exceeded for user', 'quota'],
  ['554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException', 'quota'],
])('%j is %s', (reply, meaning) => expect(meaningForRecipient(reply)).toBe(meaning))

test('a pace holds for any span, and waiting for a limit ends', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const log: string[] = []
  const [pacer, backoff] = [new Pacer((line) => log.push(line)), new Backoff(LIMIT_PAUSES, (line) => log.push(line))]
  const start = Date.now()
  const work = (async () => {
    for (let mail = 0; mail < 61; mail++) {
      await pacer.waitForTurn(documentedPace({ host: 'smtp.office365.com', greeting: '' })!)
      pacer.count()
    }
    while (await backoff.wait('421'));
  })()
  await Promise.all([work, vi.runAllTimersAsync()])
  expect([Date.now() - start, log.length]).toEqual([120_000 + 300_000, 2 + LIMIT_PAUSES.length])
})

test('?per-minute= spaces the mails', async () => {
  const server = await scripted(() => undefined)
  expect((await send(`${server.url}?per-minute=20`)).stderr).toContain('to keep to 20 mails a minute')
})

test.each([
  ['bot:s3cret@host:587', 'starts with'],
  ['"smtp://bot:s3cret@host"', 'starts with'],
  ['smtp://bot:1?s3cret=x@host', 'Percent-encode'],
  ['smtp://bot:s3cret%@host', 'Percent-encode'],
  ['smtp://bot:s3cret', 'port'],
  ['smtp://bot@host', 'password is empty'],
  ['smtp://host?auth=xoauth2', 'access token'],
  ['smtp://host?password=s3cret', "'password'"],
  ['smtp://bot:x@host?s3cret', 'a parameter'],
  ['smtp://bot:x@host?auth=s3cret', 'only xoauth2'],
  ['smtp://bot:s3cret@host?auth=xoauth2?name=a', 'with &'],
  ['smtp://bot:s3cret@host?name=a%0D%0AQUIT', 'host name'],
  ['smtp://bot:s3cret@host?per-minute=0', '1 or more'],
])('%s is refused, and its secret is not repeated', (url, cause) => {
  expect(() => parseSmtpUrl(url)).toThrow(cause)
  expect(() => parseSmtpUrl(url)).not.toThrow('s3cret')
})

test('the secret of a URL that is refused is known too', () => {
  expect(secretsOf('smtp://bot:a%2Fb@host?tls=1')).toEqual(expect.arrayContaining(['a%2Fb', 'a/b', btoa('\0bot\0a/b')]))
  expect(secretsOf('bot:s3cret@host')).toContain('s3cret')
  expect(secretsOf('smtp://host:25')).toEqual([])
})
