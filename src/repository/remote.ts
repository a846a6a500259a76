import { readdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { linesOf } from '../support/bytes.js'
import { Failure } from '../support/errors.js'
import { readIfPresent } from '../support/text-file.js'
import { BareRepository } from './bare.js'
import type { Ref } from './engine.js'
import { type ConfigEntries, GitFailure, OWN_REPOSITORY, runGit } from './git-process.js'

export interface RemoteAccess {
  url: string
  token: string
  /** How long a connection may stay silent. */
  timeoutSeconds: number
}

const RETRY_PAUSES_MS = [300, 1500]
const PASSING_FAULT =
  /error: (5\d\d|429)|HTTP (5\d\d|429)|early EOF|hung up|disconnect|reset|empty reply|failed to connect/i
/** However lively a transfer is, it ends after this many time-outs. */
const TIMEOUTS_PER_TRANSFER = 60

export class FetchFailure extends Failure {
  get timedOut(): boolean {
    return /too slow|timed out|ran out of time/i.test(this.message)
  }
}

export function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64')
}

/**
 * Fetches objects by id into a store. Each fetch runs in a new empty repository and its pack is moved
 * over. So git never takes a shallow or filtered store for a whole one, and fetches can overlap.
 */
export class Remote {
  constructor(
    private readonly access: RemoteAccess,
    private readonly store: BareRepository,
  ) {}

  /** The refs that match these patterns. An annotated tag gives the commit it points at. */
  async listRefs(kinds: ('--heads' | '--tags')[], patterns: string[] = []): Promise<Ref[]> {
    const { output } = await this.run(['ls-remote', ...kinds, 'origin', ...patterns])
    const ids = new Map<string, string>()
    for (const [id = '', name = ''] of linesOf(output).map((line) => line.split('\t')))
      ids.set(name.replace('^{}', ''), id)
    return [...ids].map(([name, id]) => ({ name, id }))
  }

  /** Commits alone, down to `depth` steps from each tip. */
  async fetchCommits(tips: string[], depth: number): Promise<void> {
    await this.fetch(tips, ['--filter=tree:0', ...(Number.isFinite(depth) ? [`--depth=${depth}`] : [])])
  }

  /**
   * The commits of `tip` that the server finds a ref lacks. Returns those whose parents were cut off.
   * It is tried once: when there are none, the server fails in a way that looks like a passing fault.
   */
  fetchCommitsNotIn(tip: string, ref: string): Promise<string[]> {
    return this.fetch([tip], ['--filter=tree:0', `--shallow-exclude=${ref}`], [])
  }

  /** Blobs; trees with their subtrees; commits with their trees but not their parents. */
  async fetchObjects(ids: string[], withCommits: boolean): Promise<void> {
    await this.fetch(ids, ['--filter=blob:none', ...(withCommits ? ['--depth=1'] : [])])
  }

  private async fetch(ids: string[], scope: string[], pauses = RETRY_PAUSES_MS): Promise<string[]> {
    const flags = ['--quiet', '--no-tags', '--no-auto-gc', '--no-write-fetch-head', '--recurse-submodules=no']
    const { place } = await this.run(['fetch', ...flags, ...scope, '--stdin', 'origin'], `${ids.join('\n')}\n`, pauses)
    const cutOff = linesOf(readIfPresent(join(place.path, 'shallow'))?.toString() ?? '')
    // A reader takes an index for a sign that its pack is there, so the pack moves first.
    for (const suffix of ['.pack', '.idx']) {
      for (const name of readdirSync(place.packs).filter((file) => file.endsWith(suffix))) {
        renameSync(join(place.packs, name), join(this.store.packs, name))
      }
    }
    return cutOff
  }

  private async run(
    args: string[],
    input = '',
    pauses = RETRY_PAUSES_MS,
  ): Promise<{ output: string; place: BareRepository }> {
    const env = { ...OWN_REPOSITORY, GIT_TERMINAL_PROMPT: '0', GIT_ASKPASS: '', GIT_TRACE_REDACT: '1' }
    const timeoutMs = this.access.timeoutSeconds * 1000 * TIMEOUTS_PER_TRANSFER
    for (let attempt = 0; ; attempt++) {
      const place = new BareRepository(this.store.hash, [], this.store.path)
      try {
        return {
          output: await runGit(args, { cwd: place.path, env, config: this.config(place), input, timeoutMs }),
          place,
        }
      } catch (error) {
        if (!(error instanceof GitFailure)) throw error
        const pause =
          PASSING_FAULT.test(error.stderr) && !error.stderr.includes('not our ref') ? pauses[attempt] : undefined
        if (pause === undefined) throw this.explain(error)
        await sleep(pause)
      }
    }
  }

  /** The runner's own settings still apply to proxies and certificates. These override the rest. */
  private config(place: BareRepository): ConfigEntries {
    const { url, token, timeoutSeconds } = this.access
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
      ['remote.origin.promisor', 'true'],
      ['remote.origin.partialclonefilter', 'blob:none'],
      ['protocol.version', '2'],
      ['fetch.negotiationAlgorithm', 'noop'],
      ['fetch.unpackLimit', '1'],
      ['fetch.fsckObjects', 'false'],
      ['fetch.writeCommitGraph', 'false'],
      ['core.fsync', 'none'],
      ['core.hooksPath', join(place.path, 'no-hooks')],
      ['credential.helper', ''],
      ['http.lowSpeedLimit', '1'],
      ['http.lowSpeedTime', String(timeoutSeconds)],
      ...credentials,
    ]
  }

  private explain(error: GitFailure): FetchFailure {
    const fix = /error: 40[134]|Authentication failed|could not read Username|not found/i.test(error.stderr)
      ? "Give the job the permission 'contents: read', or pass a token that has it."
      : 'Check that the server is reachable and still has the commits, then run the job again.'
    return new FetchFailure(`Could not fetch from ${this.access.url}: ${error.message}\n${fix}`)
  }
}
