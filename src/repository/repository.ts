import { join } from 'node:path'
import type { Bytes } from '../support/bytes.js'
import { RecentCache, unique } from '../support/collections.js'
import { Failure } from '../support/errors.js'
import { type Commit, parseCommit } from './commit.js'
import type { Config } from './config.js'
import type { Dialect } from './dialect.js'
import type { Content, Engine } from './engine.js'
import { GitLineDiff } from './git-line-diff.js'
import { ObjectNames } from './object-names.js'
import { MODE, type TreeEntry, treeEntries } from './tree.js'

/** Fetches, in one batch, trees or blobs that the repository lacks. */
export type Supplier = (ids: string[]) => Promise<void>

/** The answer depends on commits that the repository lacks. Deeper history may give it. */
export class IncompleteHistory extends Failure {}

export function missingCommit(id: string): IncompleteHistory {
  return new IncompleteHistory(
    `The history is incomplete: commit ${id} is missing, as in a shallow clone. Run 'git fetch --unshallow'.`,
  )
}

const EMPTY_TREE = {
  sha1: '4b825dc642cb6eb9a060e54bf8d69288fbee4904',
  sha256: '6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321',
}

/** Commits, trees and blobs over either engine, cached, and fetched where they are absent. */
export class Repository {
  readonly idLength: number
  readonly emptyTree: string
  readonly nullId: string
  readonly names: ObjectNames
  /** For the hunk headings of diff drivers, whose patterns only git has. */
  readonly gitLineDiff: GitLineDiff
  supplier: Supplier | undefined
  private readonly commits = new Map<string, Commit>()
  private readonly objects = new RecentCache<string, Buffer>(16 * 2 ** 20, (raw) => raw.length)
  private readonly blobs = new RecentCache<string, Content>(16 * 2 ** 20, (blob) => blob.data.length)
  private readonly objectReads = new Map<string, Promise<Buffer | undefined>>()
  private readonly blobReads = new Map<string, Promise<Content | undefined>>()

  constructor(
    readonly engine: Engine,
    readonly config: Config,
    readonly dialect: Dialect,
  ) {
    const { hash, commonDir } = engine.location
    this.emptyTree = EMPTY_TREE[hash]
    this.idLength = this.emptyTree.length
    this.nullId = '0'.repeat(this.idLength)
    this.names = new ObjectNames(join(commonDir, 'objects'), this.idLength)
    this.gitLineDiff = new GitLineDiff(engine.location)
  }

  async findCommit(id: string): Promise<Commit | undefined> {
    const known = this.commits.get(id)
    if (known) return known
    const raw = await this.findObject(id)
    if (raw && !this.commits.has(id)) this.commits.set(id, parseCommit(id, raw))
    return this.commits.get(id)
  }

  async commit(id: string): Promise<Commit> {
    const commit = await this.findCommit(id)
    if (!commit) throw missingCommit(id)
    return commit
  }

  /** The tree that a commit's patch applies to. */
  async treeBefore(commit: Commit): Promise<string> {
    const [parent] = commit.parents
    return parent === undefined ? this.emptyTree : (await this.commit(parent)).tree
  }

  /** The raw form of a commit or a tree. */
  async object(id: string): Promise<Buffer> {
    if (id === this.emptyTree) return Buffer.alloc(0)
    return (await this.findObject(id)) ?? this.fetchLate(id, () => this.findObject(id))
  }

  async blob(id: string): Promise<Content> {
    const read = (): Promise<Content | undefined> =>
      readOnce(id, this.blobs, this.blobReads, () => this.engine.readBlob(id))
    return (await read()) ?? this.fetchLate(id, read)
  }

  async entries(tree: string): Promise<TreeEntry[]> {
    return treeEntries(await this.object(tree), this.idLength / 2)
  }

  async entryAt(tree: string, path: Bytes): Promise<TreeEntry | undefined> {
    let entry: TreeEntry | undefined = { name: '', mode: MODE.tree, id: tree }
    for (const name of path.split('/')) {
      if (entry?.mode !== MODE.tree) return undefined
      entry = (await this.entries(entry.id)).find((child) => child.name === name)
    }
    return entry
  }

  /** Fetches those of the objects that are absent, all at once, ahead of their use. */
  async prefetch(ids: string[]): Promise<void> {
    if (!this.supplier) return
    const absent = unique(ids).filter((id) => id !== this.emptyTree && !this.names.has(id))
    if (absent.length === 0) return
    await this.supplier(absent)
    this.names.refresh()
  }

  close(): void {
    this.engine.close()
    this.gitLineDiff.close()
    this.names.close()
  }

  private findObject(id: string): Promise<Buffer | undefined> {
    return readOnce(id, this.objects, this.objectReads, () => this.engine.readObject(id))
  }

  private async fetchLate<Found>(id: string, read: () => Promise<Found | undefined>): Promise<Found> {
    await this.prefetch([id])
    const found = await read()
    if (!found) throw new Failure(`Object ${id} is missing from the repository. Fetch it, or check with 'git fsck'.`)
    return found
  }
}

/** Serves from the cache, and lets callers share a read that is under way. */
async function readOnce<Value>(
  id: string,
  cache: RecentCache<string, Value>,
  reads: Map<string, Promise<Value | undefined>>,
  read: () => Promise<Value | undefined>,
): Promise<Value | undefined> {
  const known = cache.get(id) ?? reads.get(id)
  if (known) return known
  const reading = read()
  reads.set(id, reading)
  try {
    const value = await reading
    if (value) cache.set(id, value)
    return value
  } finally {
    reads.delete(id)
  }
}
