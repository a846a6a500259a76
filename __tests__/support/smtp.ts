import type { AddressInfo } from 'node:net'
import { generate } from 'selfsigned'
import { SMTPServer } from 'smtp-server'
import { onTestFinished } from 'vitest'

export const PASSWORD = 'p@ss/w0rd-of-the-bot'

export interface Received {
  /** With CRLF, one character for each byte. */
  raw: string
  to: string[]
  secure: boolean
  header(name: string): string | undefined
  body: string
}

/** A code refuses the mail; `drop` stores it and cuts the connection; `hang` stores it and never answers. */
export type Reaction = number | 'drop' | 'hang' | undefined

let certificate: ReturnType<typeof generate> | undefined

export function testCertificate() {
  const extensions = [{ name: 'subjectAltName' as const, altNames: [{ type: 7 as const, ip: '::ffff:7f00:1' }] }]
  return (certificate ??= generate([{ name: 'commonName', value: 'localhost' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions,
  }))
}

/** A real SMTP server on loopback that demands STARTTLS and a login. */
export async function startSmtp(options = {}) {
  const { private: key, cert } = await testCertificate()
  const refusal = (responseCode: number) => Object.assign(new Error('Refused for the test'), { responseCode })
  const smtp = {
    mails: [] as Received[],
    logins: 0,
    onMail: (() => undefined) as (mail: Received) => Reaction,
    onRecipient: (() => undefined) as (address: string) => number | undefined,
    port: 0,
    url: '',
    subjects: () => smtp.mails.map((mail) => mail.header('subject')),
    /** The mails as a mail reader saves them. */
    mbox: (mails: Received[]) =>
      Buffer.from(
        mails.map(({ raw }) => `From list Mon Sep 17 00:00:00 2001\n${raw.replaceAll('\r\n', '\n')}\n`).join(''),
        'latin1',
      ),
  }
  const server = new SMTPServer({
    key,
    cert,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth({ username, password }, _, done) {
      smtp.logins++
      done(password === PASSWORD ? null : new Error(`Wrong password ${password}`), { user: username })
    },
    onRcptTo({ address }, _, done) {
      const code = smtp.onRecipient(address)
      done(code ? refusal(code) : null)
    },
    async onData(stream, session, done) {
      const raw = Buffer.concat(await stream.toArray()).toString('latin1')
      const split = raw.indexOf('\r\n\r\n')
      const head = raw.slice(0, split).replace(/\r\n[ \t]+/g, ' ')
      const mail = {
        raw,
        to: session.envelope.rcptTo.map(({ address }) => address),
        secure: session.secure,
        header: (name: string) => new RegExp(`^${name}: ([^\r]*)`, 'im').exec(head)?.[1],
        body: Buffer.from(raw.slice(split + 4).replaceAll('\r\n', '\n'), 'latin1').toString(),
      }
      const reaction = smtp.onMail(mail)
      if (typeof reaction === 'number') return done(refusal(reaction))
      smtp.mails.push(mail)
      if (reaction === 'drop') for (const connection of server.connections) connection._socket.destroy()
      else if (reaction !== 'hang') done()
    },
    ...options,
  })
  server.on('error', () => undefined)
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening))
  onTestFinished(() => void server.close())
  smtp.port = (server.server.address() as AddressInfo).port
  smtp.url = `smtp://bot:${encodeURIComponent(PASSWORD)}@127.0.0.1:${smtp.port}`
  return smtp
}

export function mailInputs(smtp: { url: string }, more = {}) {
  return {
    send: 'true',
    'smtp-url': smtp.url,
    from: 'Bot <bot@example.com>',
    to: 'list@example.com',
    duplicates: 'none',
    artifact: 'false',
    ...more,
  }
}
