import { setTimeout as sleep } from 'node:timers/promises'
import { Turns, withDeadline } from '../../support/concurrency.js'
import { Failure } from '../../support/errors.js'
import type { BareRepository } from '../git/bare.js'
import type { Ref } from '../engines/engine.js'
import { FetchTransport } from './fetch-transport.js'
import { type ConfigEntries, GitFailure, type GitOptions, OWN_REPOSITORY } from '../git/git-process.js'
import type { Fetched, FetchRequest, Transport } from './transport.js'
import { WireTransport } from './wire-transport.js'

export interface RemoteAccess {
  url: string
  token: string
  /** How long a connection may stay silent. */
  timeoutSeconds: number
}

const RETRY_PAUSES_MS = [300, 1500]
const PASSING_FAULT =
  /error: (5\d\d|429)|HTTP (5\d\d|429)|early EOF|hung up|disconnect|reset|empty reply|failed to connect|transfer closed/i
const TIMED_OUT = /too slow|timed out|ran out of time/i
/** However lively a transfer is, it ends after this many time-outs. */
const TIMEOUTS_PER_TRANSFER = 60

export class FetchFailure extends Failure {
  get timedOut(): boolean {
    return TIMED_OUT.test(this.message)
  }
}

export function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64')
}

/** Fetches objects by id into a store, one request at a time, and tries again after a passing fault. */
export class Remote {
  private readonly options: GitOptions & { timeoutMs: number }
  private transport: Promise<Transport> | undefined
  private readonly turns = new Turns()

  constructor(
    private readonly access: RemoteAccess,
    private readonly store: BareRepository,
  ) {
    this.options = {
      cwd: store.path,
      env: { ...OWN_REPOSITORY, GIT_TERMINAL_PROMPT: '0', GIT_ASKPASS: '', GIT_TRACE_REDACT: '1' },
      config: configFor(access),
      timeoutMs: access.timeoutSeconds * 1000 * TIMEOUTS_PER_TRANSFER,
    }
  }

  /** Starts to connect. A failure shows at the first request. */
  prepare(): void {
    this.transport ??= this.connect()
    this.transport.catch(() => undefined)
  }

  listRefs(prefix: string): Promise<Ref[]> {
    return this.turns.take(() => this.withRetries((transport) => transport.listRefs(prefix), RETRY_PAUSES_MS))
  }

  /** When a ref has every commit, the server fails in a way that looks like a passing fault, so `notIn` is tried once. */
  fetch(request: FetchRequest): Promise<Fetched> {
    const pauses = request.notIn ? [] : RETRY_PAUSES_MS
    return this.turns.take(() => this.withRetries((transport) => transport.fetch(request), pauses))
  }

  close(): void {
    void this.transport?.then(
      (transport) => transport.close(),
      () => undefined,
    )
    this.transport = undefined
  }

  private async withRetries<Result>(
    work: (transport: Transport) => Promise<Result>,
    pauses: number[],
  ): Promise<Result> {
    for (let attempt = 0; ; attempt++) {
      try {
        this.transport ??= this.connect()
        return await withDeadline(this.transport.then(work), this.options.timeoutMs, new GitFailure('fetch', '', null))
      } catch (error) {
        this.close()
        if (!(error instanceof GitFailure)) throw error
        const pause = isPassing(error) ? pauses[attempt] : undefined
        if (pause === undefined) throw this.explain(error)
        await sleep(pause)
      }
    }
  }

  /** Whatever else keeps the helper from connecting, such as a URL that the config rewrites, is left to `git fetch`. */
  private async connect(): Promise<Transport> {
    const wire = await WireTransport.connect(this.options).catch((error: unknown) => {
      if (error instanceof GitFailure && (isPassing(error) || TIMED_OUT.test(error.message))) throw error
      return undefined
    })
    return wire ?? new FetchTransport(this.store, this.options)
  }

  private explain(error: GitFailure): FetchFailure {
    const fix = /error: 40[134]|HTTP 40[134]|Authentication failed|could not read Username|not found/i.test(
      error.stderr,
    )
      ? "Give the job the permission 'contents: read', or pass a token that has it."
      : 'Check that the server is reachable and still has the commits, then run the job again.'
    return new FetchFailure(`Could not fetch from ${this.access.url}: ${error.message}\n${fix}`)
  }
}

function isPassing({ stderr }: GitFailure): boolean {
  return PASSING_FAULT.test(stderr) && !stderr.includes('not our ref') && !TIMED_OUT.test(stderr)
}

/** The runner's own settings still apply to proxies and certificates. These override the rest. */
function configFor({ url, token, timeoutSeconds }: RemoteAccess): ConfigEntries {
  const header = `http.${url}.extraheader`
  const credentials: ConfigEntries =
    token && /^https?:/.test(url)
      ? [
          [header, ''],
          [header, `AUTHORIZATION: basic ${basicCredential(token)}`],
        ]
      : []
  return [
    ['remote.origin.url', url],
    ['protocol.version', '2'],
    ['core.fsync', 'none'],
    ['credential.helper', ''],
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', String(timeoutSeconds)],
    ...credentials,
  ]
}
