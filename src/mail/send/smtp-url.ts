import { percentDecoded } from '../../support/bytes.js'
import { unique } from '../../support/collections.js'
import { UsageError } from '../../support/errors.js'

export interface Login {
  user: string
  /** The password, or the access token. */
  pass: string
}

export interface MailServer {
  host: string
  port: number
  /** TLS from the first byte, rather than by STARTTLS. */
  implicitTls: boolean
  login: Login | undefined
  xoauth2: boolean
}

export interface SmtpServer extends MailServer {
  /** The name to give in EHLO. */
  name: string | undefined
  perMinute: number | undefined
}

interface Parameter {
  form: RegExp
  takes: string
}

/** What sets `smtp-url` and `imap-url` apart. */
export interface UrlForm {
  scheme: 'smtp' | 'imap'
  examples: string
  ports: { implicitTls: number; startTls: number }
  parameters: Map<string, Parameter>
  takesPath: boolean
}

export const AUTH_PARAMETER: [string, Parameter] = [
  'auth',
  { form: /^xoauth2$/i, takes: 'only xoauth2. Leave it out to log in with a password' },
]

const SMTP: UrlForm = {
  scheme: 'smtp',
  examples: 'smtp://user:password@host:587 or smtps://user:password@host:465',
  ports: { implicitTls: 465, startTls: 587 },
  parameters: new Map([
    AUTH_PARAMETER,
    ['name', { form: /^(?=.{1,255}$)([\w-]+(\.[\w-]+)*\.?|\[[\w.:]+\])$/, takes: 'a host name, such as example.org' }],
    ['per-minute', { form: /^0*[1-9]\d{0,8}$/, takes: 'a whole number of mails, 1 or more' }],
  ]),
  takesPath: false,
}

const ENCODING = 'Percent-encode any of % / ? # in the user or the password, as %25 %2F %3F %23.'
const PATH_ENCODING = "In the folder's name, write @ as %40 and # as %23."

/** A run that gets no secrets has an empty URL, or one whose user or password is empty. */
export function lacksSecret(url: string): boolean {
  return /^$|^\w+:\/\/(?::.*|[^:]*:|)@[^@]*$/s.test(url.trim())
}

export function parseSmtpUrl(text: string): SmtpServer {
  const { server, url } = parseServerUrl(text, SMTP)
  return {
    ...server,
    name: url.searchParams.get('name') ?? undefined,
    perMinute: Number(url.searchParams.get('per-minute')) || undefined,
  }
}

/** No message repeats a part of the URL that could be the password. */
export function parseServerUrl(text: string, form: UrlForm): { server: MailServer; url: URL } {
  const { scheme, examples, ports, takesPath } = form
  const malformed = (cause: string): UsageError => new UsageError(`${scheme}-url must look like ${examples}. ${cause}`)
  if (text.trim() === '') throw malformed('It is empty.')
  if (!new RegExp(`^\\s*${scheme}s?://`, 'i').test(text))
    throw malformed(`It starts with something other than ${scheme}:// or ${scheme}s://.`)
  if (/\/\/.*[/?#].*@/s.test(text)) throw malformed(takesPath ? `${ENCODING} ${PATH_ENCODING}` : ENCODING)
  const url = URL.canParse(text.trim()) ? new URL(text.trim()) : undefined
  if (!url?.hostname || url.port === '0') throw malformed('Its host or its port is missing or not valid.')
  if (takesPath && url.hash !== '') throw malformed(PATH_ENCODING)
  if (!takesPath && !/^\/?$/.test(url.pathname + url.hash))
    throw malformed('Only parameters may follow the port, as in ?auth=xoauth2&per-minute=30.')
  checkParameters(url.searchParams, form)
  const login = loginOf(url, malformed)
  const xoauth2 = url.searchParams.has('auth')
  if (xoauth2 && !login) throw malformed('With ?auth=xoauth2 it needs the user, and the access token as the password.')
  const implicitTls = url.protocol === `${scheme}s:`
  const host = url.hostname.replace(/^\[|\]$/g, '').toLowerCase()
  const port = Number(url.port || (implicitTls ? ports.implicitTls : ports.startTls))
  return { server: { host, port, implicitTls, login, xoauth2 }, url }
}

function checkParameters(given: URLSearchParams, { scheme, parameters }: UrlForm): void {
  const input = `${scheme}-url`
  for (const [key, value] of given) {
    const known = parameters.get(key)
    if (!known) {
      const shown = value !== '' && /^[a-z][a-z_.-]{0,30}$/i.test(key) ? `the parameter '${key}'` : 'a parameter'
      const names = new Intl.ListFormat('en-GB').format(parameters.keys())
      throw new UsageError(`${input} has ${shown} that patchpost does not know. It takes ${names}.`)
    }
    if (given.getAll(key).length > 1) throw new UsageError(`${input} has '${key}' twice. Remove one.`)
    if (!known.form.test(value)) {
      const joining = /[?;,]/.test(value) ? ' Join parameters with &.' : ''
      throw new UsageError(`In ${input}, '${key}' takes ${known.takes}.${joining}`)
    }
  }
}

function loginOf({ username, password }: URL, malformed: (cause: string) => UsageError): Login | undefined {
  if (username === '' && password === '') return undefined
  if (username === '' || password === '') throw malformed(`Its ${username === '' ? 'user' : 'password'} is empty.`)
  const [user, pass] = [username, password].map(percentDecoded)
  if (user === undefined || pass === undefined) throw malformed(ENCODING)
  return { user, pass }
}

const base64 = (text: string): string => Buffer.from(text).toString('base64')

export function xoauth2Response({ user, pass }: Login): string {
  return base64(`user=${user}\x01auth=Bearer ${pass}\x01\x01`)
}

/** Every form in which the password could turn up, the longest first. Works on a URL that does not parse, too. */
export function secretsOf(url: string): string[] {
  const [, name = '', written] = /^(?:[^:]*:\/\/|(?![^:]*:\/\/))([^:]*):(.+)@/s.exec(url) ?? []
  if (written === undefined) return /[?&][\w-]*(pass|token|secret)/i.test(url) ? [url] : []
  const [user = name, pass = written] = [name, written].map((part) => percentDecoded(part.replace(/[\t\r\n]/g, '')))
  const onTheWire = [base64(pass), base64(`\0${user}\0${pass}`), xoauth2Response({ user, pass })]
  const forms = [url, written, pass, encodeURIComponent(pass), ...onTheWire]
  return unique([...forms, ...onTheWire.map((form) => form.replace(/=+$/, ''))])
    .filter((form) => form !== '')
    .sort((left, right) => right.length - left.length)
}

export function withoutSecrets(text: string, secrets: string[]): string {
  return secrets.reduce((masked, secret) => masked.replaceAll(secret, '***'), text)
}

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || /^127(\.\d{1,3}){3}$/.test(host)
}
