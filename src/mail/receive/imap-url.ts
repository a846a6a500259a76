import { percentDecoded } from '../../support/bytes.js'
import { UsageError } from '../../support/errors.js'
import {
  AUTH_PARAMETER,
  type Login,
  type MailServer,
  parseServerUrl,
  secretsOf,
  type UrlForm,
} from '../send/smtp-url.js'

export interface ImapFolder extends MailServer {
  login: Login
  folder: string
  /** Every form in which the password could turn up. */
  secrets: string[]
}

const FORM: UrlForm = {
  scheme: 'imap',
  examples: 'imaps://user:password@host/Folder or imap://user:password@host/Folder',
  ports: { implicitTls: 993, startTls: 143 },
  parameters: new Map([AUTH_PARAMETER]),
  takesPath: true,
}

export function parseImapUrl(text: string): ImapFolder {
  const { server, url } = parseServerUrl(text, FORM)
  const { login, host, port } = server
  if (!login) throw new UsageError('imap-url needs a user and a password, as in imaps://user:password@host/Folder.')
  const folder = percentDecoded(url.pathname.replace(/^\/|\/$/g, ''))
  if (folder === undefined) throw new UsageError("In imap-url, write a % in the folder's name as %25.")
  // imapflow gives a token by OAUTHBEARER where that is offered, and quotes a password for LOGIN.
  const bearer = `n,a=${login.user},\x01host=${host}\x01port=${port}\x01auth=Bearer ${login.pass}\x01\x01`
  const secrets = [Buffer.from(bearer).toString('base64'), ...secretsOf(text), login.pass.replace(/["\\]/g, '\\$&')]
  return { ...server, login, folder: folder || 'INBOX', secrets }
}
