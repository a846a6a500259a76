import { readdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { linesOf } from '../../support/bytes.js'
import { readIfPresent } from '../../support/text-file.js'
import { BareRepository } from '../git/bare.js'
import type { Ref } from '../engines/engine.js'
import { type ConfigEntries, type GitOptions, runGit } from '../git/git-process.js'
import type { Fetched, FetchRequest, Transport } from './transport.js'

const FLAGS = ['--quiet', '--no-tags', '--no-auto-gc', '--no-write-fetch-head', '--recurse-submodules=no']

/**
 * Plain `git fetch`, for a remote that does not speak protocol version 2 over HTTP. Each fetch runs in a new
 * empty repository and its pack is moved over, so git never takes a shallow or filtered store for a whole one.
 */
export class FetchTransport implements Transport {
  constructor(
    private readonly store: BareRepository,
    private readonly options: GitOptions,
  ) {}

  async listRefs(prefix: string): Promise<Ref[]> {
    const ids = new Map<string, string>()
    for (const line of linesOf(await runGit(['ls-remote', 'origin', `${prefix}*`], this.options))) {
      const [id = '', name = ''] = line.split('\t')
      if (name.startsWith(prefix)) ids.set(name.replace('^{}', ''), id)
    }
    return [...ids].map(([name, id]) => ({ name, id }))
  }

  async fetch({ ids, filter, depth, notIn }: FetchRequest): Promise<Fetched> {
    const place = new BareRepository(this.store.hash, [], this.store.path)
    const scope = [
      `--filter=${filter}`,
      ...(depth ? [`--depth=${depth}`] : []),
      ...(notIn ? [`--shallow-exclude=${notIn}`] : []),
    ]
    const config: ConfigEntries = [
      ...(this.options.config ?? []),
      ['remote.origin.promisor', 'true'],
      ['remote.origin.partialclonefilter', 'blob:none'],
      ['fetch.negotiationAlgorithm', 'noop'],
      ['fetch.unpackLimit', '1'],
      ['fetch.fsckObjects', 'false'],
      ['fetch.writeCommitGraph', 'false'],
      ['core.hooksPath', join(place.path, 'no-hooks')],
    ]
    await runGit(['fetch', ...FLAGS, ...scope, '--stdin', 'origin'], {
      ...this.options,
      cwd: place.path,
      config,
      input: `${ids.join('\n')}\n`,
    })
    // A reader takes an index for a sign that its pack is there, so the pack moves first.
    for (const suffix of ['.pack', '.idx']) {
      for (const name of readdirSync(place.packs).filter((file) => file.endsWith(suffix))) {
        renameSync(join(place.packs, name), join(this.store.packs, name))
      }
    }
    return { cutOff: linesOf(readIfPresent(join(place.path, 'shallow'))?.toString() ?? '') }
  }

  close(): void {
    // Nothing outlives a fetch.
  }
}
