import type SMTPConnection from 'nodemailer/lib/smtp-connection'
import { type SmtpServer, xoauth2Response } from './smtp-url.js'

const PASSWORD_METHODS = ['PLAIN', 'LOGIN', 'CRAM-MD5']
/** Under the name XOAUTH2, nodemailer would prefer a password method and give that the token. */
export const BY_TOKEN = 'TOKEN'
const USE_A_TOKEN = 'add ?auth=xoauth2 to smtp-url, and give an OAuth access token as the password'

/** The login methods in a server's answer to EHLO. */
export function methodsIn(extensions: string): string[] {
  return [...extensions.toUpperCase().matchAll(/^250[ -]AUTH[ =](.*)/gm)].flatMap(([, methods = '']) =>
    methods.trim().split(/\s+/),
  )
}

/** Why the secret is not even tried, if the server lists only methods for another kind. */
export function methodMismatch({ xoauth2 }: SmtpServer, offered: string[]): string | undefined {
  const usable = xoauth2 ? ['XOAUTH2'] : PASSWORD_METHODS
  if (offered.length === 0 || offered.some((method) => usable.includes(method))) return undefined
  const fix = xoauth2
    ? 'Remove ?auth=xoauth2 from smtp-url, and give a password.'
    : offered.includes('XOAUTH2')
      ? `It takes no password: ${USE_A_TOKEN}.`
      : `patchpost logs in by ${PASSWORD_METHODS.join(', ')} or XOAUTH2.`
  return `the server offers only AUTH ${offered.join(' ')}. ${fix}`
}

export function loginAdvice({ xoauth2 }: SmtpServer, offered: string[]): string {
  if (xoauth2) return 'Check the user and the access token in smtp-url: a token expires, and needs the scope for SMTP.'
  const other = offered.includes('XOAUTH2') ? ` If the account takes no password, ${USE_A_TOKEN}.` : ''
  return `Check the user and the password in smtp-url.${other}`
}

/** nodemailer's own XOAUTH2 would try to renew a token that is refused, and report that instead of the refusal. */
export async function logInByToken(context: SMTPConnection.CustomAuthenticationContext): Promise<void> {
  const first = await context.sendCommand(`AUTH XOAUTH2 ${xoauth2Response(context.auth.credentials)}`)
  // A refusal comes as a challenge, and its code only after an empty answer.
  const { response } = first.response.startsWith('334') ? await context.sendCommand('') : first
  if (!response.startsWith('2')) throw new Error('Invalid login')
}
