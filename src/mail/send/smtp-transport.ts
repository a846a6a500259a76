import { sleep } from '../../support/concurrency.js'
import { Failure } from '../../support/errors.js'
import type { Outgoing } from '../compose/compose.js'
import { parseSmtpUrl, secretsOf, type SmtpServer, withoutSecrets } from './smtp-url.js'
import { SmtpFailure, SmtpSession } from './smtp.js'
import { InDoubt, type Receipt, type Transport, type TransportOptions } from './transport.js'

const RETRY_PAUSES_MS = [1000, 3000]

/** Connects when it has to, and tries again what the server has clearly put off. No message of its holds a secret. */
export class SmtpTransport implements Transport {
  private readonly server: SmtpServer
  private readonly secrets: string[]
  private session: SmtpSession | undefined

  constructor(
    url: string,
    private readonly options: TransportOptions,
  ) {
    this.server = parseSmtpUrl(url)
    this.secrets = secretsOf(url)
  }

  async check(mails: Outgoing[]): Promise<void> {
    const limit = await this.withSession((session) => Promise.resolve(session.sizeLimit))
    const large = mails.find(({ content }) => content.length > limit)
    if (large)
      throw new Failure(
        `${large.fileName} makes a mail of ${large.content.length} bytes, and the server takes ${limit}. Split the patch.`,
      )
  }

  async send(from: string, to: string[], { content }: Outgoing): Promise<Receipt> {
    const refusals = await this.withSession((session) => session.send(from, to, content))
    return {
      refusals: refusals.map((refusal) => ({ ...refusal, reason: withoutSecrets(refusal.reason, this.secrets) })),
    }
  }

  close(): void {
    this.session?.close()
  }

  private async withSession<Result>(work: (session: SmtpSession) => Promise<Result>): Promise<Result> {
    for (let attempt = 0; ; attempt++) {
      try {
        if (!this.session?.isOpen) this.session = await SmtpSession.open(this.server, this.options.timeoutSeconds)
        return await work(this.session)
      } catch (error) {
        if (!(error instanceof SmtpFailure)) throw error
        const message = withoutSecrets(error.message, this.secrets)
        const pause = error.kind === 'temporary' ? RETRY_PAUSES_MS[attempt] : undefined
        if (pause === undefined) throw error.kind === 'doubtful' ? new InDoubt(message) : new Failure(message)
        await sleep(pause)
      }
    }
  }
}
