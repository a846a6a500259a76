import { UsageError } from '../../support/errors.js'

export interface SmtpServer {
  host: string
  port: number
  /** TLS from the first byte, rather than by STARTTLS. */
  implicitTls: boolean
  login: { user: string; pass: string } | undefined
}

/** The message never repeats the URL, since it holds the password. */
export function parseSmtpUrl(text: string): SmtpServer {
  try {
    const url = new URL(text)
    const implicitTls = url.protocol === 'smtps:'
    if (
      (implicitTls || url.protocol === 'smtp:') &&
      url.hostname &&
      /^\/?$/.test(url.pathname + url.search + url.hash)
    ) {
      return {
        host: url.hostname.replace(/^\[|\]$/g, '').toLowerCase(),
        port: Number(url.port || (implicitTls ? 465 : 587)),
        implicitTls,
        login: url.username
          ? { user: decodeURIComponent(url.username), pass: decodeURIComponent(url.password) }
          : undefined,
      }
    }
  } catch {
    // Reported below.
  }
  throw new UsageError(
    'smtp-url must look like smtp://user:password@host:587 or smtps://user:password@host:465, with nothing after the port. ' +
      'Percent-encode any of % / ? # in the user or the password.',
  )
}

/** Every form in which the password could turn up. Works on a URL that does not parse, too. */
export function secretsOf(url: string): string[] {
  const written = /^[^:]*:\/\/[^:]*:(.+)@/s.exec(url)?.[1]
  if (written === undefined) return []
  try {
    const { user, pass } = parseSmtpUrl(url).login ?? { user: '', pass: written }
    return [url, written, pass, ...[pass, `\0${user}\0${pass}`].map((secret) => Buffer.from(secret).toString('base64'))]
  } catch {
    return [url, written]
  }
}

export function withoutSecrets(text: string, secrets: string[]): string {
  return secrets.reduce((masked, secret) => masked.replaceAll(secret, '***'), text)
}

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || /^127(\.\d{1,3}){3}$/.test(host)
}
