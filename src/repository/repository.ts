import { join } from 'node:path'
import { BufferPool } from '../support/buffer-pool.js'
import type { Bytes } from '../support/bytes.js'
import { RecentCache, remember, unique } from '../support/collections.js'
import { Allowance, Turns } from '../support/concurrency.js'
import { Failure } from '../support/errors.js'
import { keepHeapSmall } from '../support/heap.js'
import { type Commit, parseCommit } from './objects/commit.js'
import type { Config } from './git/config.js'
import type { Dialect } from './git/dialect.js'
import type { Content, Edit, EditStyle, Engine } from './engines/engine.js'
import { GitLineDiff } from './engines/git-line-diff.js'
import { GitNotInstalled } from './git/git-process.js'
import { ObjectStore } from './objects/object-store.js'
import { type Difference, differingEntries, findEntry, MODE, type TreeEntry, treeEntries } from './objects/tree.js'

/** Fetches, in one batch, trees or blobs that the repository lacks. */
export type Supplier = (ids: string[]) => Promise<void>

/** The answer depends on commits that the repository lacks. Deeper history may give it. */
export class IncompleteHistory extends Failure {}

export function missingCommit(id: string): IncompleteHistory {
  return new IncompleteHistory(
    `The history is incomplete: commit ${id} is missing, as in a shallow clone. Run 'git fetch --unshallow'.`,
  )
}

const LONG_JOB = 500
/** libgit2's diff arrives as one string, and that of larger files might not fit in one. */
const LARGEST_NODEGIT_PAIR = 128 * 2 ** 20

const EMPTY_TREE = {
  sha1: '4b825dc642cb6eb9a060e54bf8d69288fbee4904',
  sha256: '6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321',
}

/** Commits, trees and blobs over either engine, cached, and fetched where they are absent. */
export class Repository {
  readonly idLength: number
  readonly emptyTree: string
  readonly nullId: string
  readonly store: ObjectStore
  /** For what only git has, such as the patterns of its diff drivers. */
  readonly gitLineDiff: GitLineDiff
  supplier: Supplier | undefined
  private readonly commits = new Map<string, Commit>()
  private readonly objects = new RecentCache<string, Buffer>(16 * 2 ** 20, ({ length }) => length)
  private readonly allowance = new Allowance(8 * 2 ** 20)
  private readonly pool = new BufferPool(16 * 2 ** 20)
  private readonly fetches = new Turns()
  private spare = Buffer.alloc(0)
  private readonly reads = new Map<string, Promise<Buffer | undefined>>()

  constructor(
    readonly engine: Engine,
    readonly config: Config,
    readonly dialect: Dialect,
  ) {
    const { hash, commonDir } = engine.location
    this.emptyTree = EMPTY_TREE[hash]
    this.idLength = this.emptyTree.length
    this.nullId = '0'.repeat(this.idLength)
    this.store = new ObjectStore(join(commonDir, 'objects'), this.idLength)
    this.gitLineDiff = new GitLineDiff(engine.location)
  }

  /** The commit, if it can be had without waiting. A long walk spends much of its time on waiting otherwise. */
  commitAtHand(id: string): Commit | undefined {
    return this.commits.get(id) ?? this.keepCommit(id, this.lend(id))
  }

  async findCommit(id: string): Promise<Commit | undefined> {
    const commit = this.commitAtHand(id)
    if (commit) return commit
    const raw = await this.askEngine(id)
    return this.commits.get(id) ?? this.keepCommit(id, raw)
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

  async object(id: string): Promise<Buffer> {
    if (id === this.emptyTree) return Buffer.alloc(0)
    const lent = this.lend(id)
    if (lent) return Buffer.from(lent)
    const object = (await this.askEngine(id)) ?? (await this.prefetch([id]).then(() => this.askEngine(id)))
    if (!object) throw new Failure(`Object ${id} is missing from the repository. Fetch it, or check with 'git fsck'.`)
    return object
  }

  async blob(id: string): Promise<Content> {
    return { id, data: await this.object(id) }
  }

  /** Lends blobs to `work`, until it ends. It waits while other work holds many bytes, so that large files do not pile up. */
  withBlobs<Result>(
    ids: (string | undefined)[],
    work: (blobs: (Content | undefined)[]) => Promise<Result>,
  ): Promise<Result> {
    return this.allowance.run(async (take) => {
      const releases: (() => void)[] = []
      const read = async (id: string | undefined): Promise<Content | undefined> => {
        if (id === undefined) return undefined
        const lent = this.lend(id)
        const copy = lent && this.pool.copy(lent)
        if (copy) releases.push(copy.release)
        const data = copy?.data ?? (await this.object(id))
        take(data.length)
        return { id, data }
      }
      const result = await work(await Promise.all(ids.map(read)))
      for (const release of releases) release()
      return result
    })
  }

  /** The entries in which two trees differ. Packed trees are compared where they lie. */
  async compareTrees(before: string, after: string): Promise<Difference[]> {
    const idBytes = this.idLength / 2
    const lent = this.lend(before)
    if (lent) {
      if (this.spare.length < lent.length) this.spare = Buffer.allocUnsafe(2 * lent.length)
      const old = this.spare.subarray(0, lent.copy(this.spare))
      const fresh = this.lend(after)
      if (fresh) return differingEntries(old, fresh, idBytes)
    }
    return differingEntries(...(await Promise.all([this.object(before), this.object(after)])), idBytes)
  }

  /** The lines in which two different texts differ. git is asked where libgit2 will not do. */
  async edits(before: Content, after: Content, style: EditStyle): Promise<Edit[]> {
    if (this.engine.name === 'nodegit' && before.data.length + after.data.length > LARGEST_NODEGIT_PAIR)
      return this.gitLineDiff.edits(before, after, style)
    try {
      // libgit2 has the `--minimal` of older gits.
      if (style.algorithm === 'minimal' && this.dialect.minimalIsExhaustive)
        return await this.gitLineDiff.edits(before, after, style)
    } catch (error) {
      if (!(error instanceof GitNotInstalled)) throw error
    }
    return this.engine.edits(before, after, style)
  }

  async entries(tree: string): Promise<TreeEntry[]> {
    return treeEntries(await this.object(tree), this.idLength / 2)
  }

  async entryAt(tree: string, path: Bytes): Promise<TreeEntry | undefined> {
    let entry: TreeEntry | undefined = { name: '', mode: MODE.tree, id: tree }
    for (const name of path.split('/')) {
      if (entry?.mode !== MODE.tree) return undefined
      entry = findEntry(await this.object(entry.id), name, this.idLength / 2)
    }
    return entry
  }

  /** Fetches those of the objects that are absent, all at once, ahead of their use. */
  async prefetch(ids: string[]): Promise<void> {
    const { supplier, store } = this
    const absent = (): string[] => unique(ids).filter((id) => id !== this.emptyTree && !store.has(id))
    if (!supplier || absent().length === 0) return
    await this.fetches.take(async () => {
      // The fetch before may have brought them.
      const still = absent()
      if (still.length > 0) await supplier(still)
      store.refresh()
    })
  }

  close(): void {
    this.engine.close()
    this.gitLineDiff.close()
    this.store.close()
  }

  private keepCommit(id: string, raw: Buffer | undefined): Commit | undefined {
    const commit = raw && parseCommit(id, raw)
    if (commit && this.commits.set(id, commit).size === LONG_JOB) keepHeapSmall()
    return commit
  }

  private lend(id: string): Buffer | undefined {
    return this.engine.replaced.has(id) ? undefined : this.store.lendPacked(id)
  }

  /** Callers share a read that is under way. */
  private async askEngine(id: string): Promise<Buffer | undefined> {
    return (
      this.objects.get(id) ??
      remember(this.reads, id, async () => {
        const object = await this.engine.readObject(id).finally(() => this.reads.delete(id))
        if (object) this.objects.set(id, object)
        return object
      })
    )
  }
}
