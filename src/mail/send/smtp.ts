import SMTPConnection from 'nodemailer/lib/smtp-connection'
import { Failure } from '../../support/errors.js'
import { isLoopback, type SmtpServer } from './smtp-url.js'
import type { Refusal } from './transport.js'

interface ServerError extends Error {
  responseCode?: number | undefined
  recipient?: string | undefined
  rejectedErrors?: ServerError[] | undefined
}

export class SmtpFailure extends Failure {
  constructor(
    message: string,
    /** `doubtful`: the connection broke, and the server may have taken the mail. */
    readonly kind: 'temporary' | 'permanent' | 'doubtful',
  ) {
    super(message)
  }
}

/** A server may scan a mail for a good while before it answers. */
const PATIENCE_AFTER_DATA = 3

/** One connection, driven by hand: nodemailer's pool would send a mail again when a connection drops. */
export class SmtpSession {
  private broken: Error | undefined
  private interrupt: ((error: Error) => void) | undefined

  private constructor(private readonly connection: SMTPConnection) {
    const fail = (error: Error): void => {
      this.broken ??= error
      this.interrupt?.(this.broken)
    }
    connection.on('error', fail)
    connection.on('end', () => setImmediate(fail, new Error('the server closed the connection')))
  }

  static async open(server: SmtpServer, timeoutSeconds: number): Promise<SmtpSession> {
    const { host, port, login } = server
    const timeout = timeoutSeconds * 1000
    const connection = new SMTPConnection({
      host,
      port,
      secure: server.implicitTls,
      requireTLS: !isLoopback(host),
      tls: { rejectUnauthorized: !isLoopback(host) },
      allowInternalNetworkInterfaces: true,
      connectionTimeout: timeout,
      greetingTimeout: timeout,
      dnsTimeout: timeout,
      socketTimeout: timeout * PATIENCE_AFTER_DATA,
    })
    const session = new SmtpSession(connection)
    try {
      await session.step((done) => connection.connect(done))
      if (login) await session.step((done) => connection.login({ ...login }, done))
      return session
    } catch (error) {
      session.close()
      const fix = 'Check the host, port and login in smtp-url. The server must offer TLS with a valid certificate.'
      throw new SmtpFailure(
        `Could not log in to ${host}:${port}: ${(error as Error).message}. ${fix}`,
        isTemporary(error as ServerError) ? 'temporary' : 'permanent',
      )
    }
  }

  /** The largest mail that the server announces it takes. */
  get sizeLimit(): number {
    return Number((this.connection as { _maxAllowedSize?: number })._maxAllowedSize) || Infinity
  }

  get isOpen(): boolean {
    return this.broken === undefined
  }

  /** Gives the recipients that were refused while others took the mail. */
  async send(from: string, to: string[], content: Buffer): Promise<Refusal[]> {
    try {
      const envelope = { from, to, size: content.length, use8BitMime: true }
      const info = await this.step<{ rejectedErrors?: ServerError[] | undefined }>((done) =>
        this.connection.send(envelope, content, done),
      )
      return (info?.rejectedErrors ?? []).map((error) => ({
        address: error.recipient ?? '',
        temporary: isTemporary(error),
        reason: error.message,
      }))
    } catch (caught) {
      const error = caught as ServerError
      this.close()
      throw new SmtpFailure(
        error.message,
        !error.responseCode ? 'doubtful' : isTemporary(error) ? 'temporary' : 'permanent',
      )
    }
  }

  close(): void {
    if (this.isOpen && this.connection.stage === 'connected') this.connection.quit()
    this.connection.close()
    this.broken ??= new Error('the connection is closed')
  }

  private step<Result>(
    start: (done: (error?: Error | null, result?: Result) => void) => void,
  ): Promise<Result | undefined> {
    return new Promise((resolve, reject) => {
      this.interrupt = reject
      start((error, result) => {
        if (error) reject(error)
        else resolve(result)
      })
    })
  }
}

function isTemporary({ responseCode = 0 }: ServerError): boolean {
  return responseCode >= 400 && responseCode < 500
}
