import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { unique } from '../support/collections.js'
import { readIfPresent } from '../support/text-file.js'
import { BareRepository } from './bare.js'
import { Config } from './config.js'
import { installedDialect } from './dialect.js'
import type { Algorithm, EngineChoice, HashName, Ref } from './engine.js'
import { NO_USER_CONFIG, OWN_REPOSITORY } from './git-process.js'
import { openEngine } from './open.js'
import { Remote, type RemoteAccess } from './remote.js'
import { IncompleteHistory, Repository } from './repository.js'

export interface MirrorOptions {
  access: RemoteAccess
  /** Any commit of the remote; its length tells the hash. */
  sampleId: string
  workspace: string
  temporary: string
  engine: EngineChoice
  algorithm: Algorithm
}

const DEEPEST_BOUNDED_FETCH = 20_000

/**
 * A private, partial copy of a remote repository. It borrows the workspace's objects, whatever kind
 * of clone that is: objects are named by their content, and nothing here assumes that one is present.
 */
export class Mirror {
  private refs: Promise<Ref[]> | undefined

  private constructor(
    readonly repository: Repository,
    readonly remote: Remote,
    readonly engineReason: string,
    /** The workspace is a clone with all its history. */
    readonly borrowsHistory: boolean,
  ) {
    repository.supplier = (ids) => remote.fetchObjects(ids, false)
  }

  static async open(options: MirrorOptions): Promise<Mirror> {
    const hash = options.sampleId.length === 64 ? 'sha256' : 'sha1'
    const lender = workspaceRepository(options.workspace, hash)
    const store = new BareRepository(hash, lender ? [join(lender, 'objects')] : [], options.temporary)
    const where = { cwd: store.path, env: { ...OWN_REPOSITORY, ...NO_USER_CONFIG } }
    const [dialect, { engine, reason }] = await Promise.all([
      installedDialect(),
      openEngine(where, options.engine, options.algorithm),
    ])
    const whole = lender !== undefined && !existsSync(join(lender, 'shallow'))
    return new Mirror(new Repository(engine, new Config(), dialect), new Remote(options.access, store), reason, whole)
  }

  branches(): Promise<Ref[]> {
    this.refs ??= this.remote.listRefs(['--heads'])
    return this.refs
  }

  async fetchCommits(tips: string[], depth: number): Promise<void> {
    await this.remote.fetchCommits(unique(tips), depth)
    this.repository.store.refresh()
  }

  /**
   * Asks the server where a tip forked from a branch, which costs only the commits since. Gives
   * undefined unless they all stand on one commit, as when the tip merged the branch or is merged.
   */
  async forkPoint(tip: string, branch: string): Promise<string | undefined> {
    const [first, ...others] = await this.remote.fetchCommitsNotIn(tip, `refs/heads/${branch}`)
    this.repository.store.refresh()
    if (first === undefined || others.length > 0) return undefined
    const [fork, ...merged] = (await this.repository.commit(first)).parents
    return merged.length === 0 ? fork : undefined
  }

  /** Fetches commits and trees together, saving a request. */
  async fetchSnapshots(ids: string[]): Promise<void> {
    const { store, emptyTree } = this.repository
    const absent = unique(ids).filter((id) => id !== emptyTree && !store.has(id))
    if (absent.length > 0) await this.remote.fetchObjects(absent, true)
    store.refresh()
  }

  /** Runs `work`, fetching the history of `tips` ever deeper for as long as it finds too little. */
  async deepening<Result>(
    tips: () => string[],
    depths: number[],
    work: (deepest: boolean) => Promise<Result>,
  ): Promise<Result> {
    for (const depth of depths) {
      try {
        return await work(false)
      } catch (error) {
        if (!(error instanceof IncompleteHistory)) throw error
        await this.fetchCommits(tips(), depth)
      }
    }
    return work(true)
  }
}

/** Depths that grow fourfold from a first guess, and then all of history. */
export function growingDepths(first: number): number[] {
  const depths: number[] = []
  for (let depth = first; depth < DEEPEST_BOUNDED_FETCH; depth *= 4) depths.push(depth)
  return [...depths, Infinity]
}

/** Finds the workspace's repository from its files: git would read its config, and mind its owner. */
function workspaceRepository(workspace: string, hash: HashName): string | undefined {
  const link = readIfPresent(join(workspace, '.git'))?.toString().replace('gitdir:', '').trim()
  const gitDir = resolve(workspace, link ?? '.git')
  const commonDir = resolve(gitDir, readIfPresent(join(gitDir, 'commondir'))?.toString().trim() ?? '.')
  const isSha256 = /objectformat\s*=\s*sha256/i.test(readIfPresent(join(commonDir, 'config'))?.toString() ?? '')
  return existsSync(join(commonDir, 'objects')) && isSha256 === (hash === 'sha256') ? commonDir : undefined
}
