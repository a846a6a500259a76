import type { Content } from '../repository/engines/engine.js'
import { GitNotInstalled } from '../repository/git/git-process.js'
import type { Repository } from '../repository/repository.js'
import { isRegular, kindOf, MODE } from '../repository/objects/tree.js'
import { decodeUtf8 } from '../support/bytes.js'
import { remember } from '../support/collections.js'
import { mapConcurrently } from '../support/concurrency.js'
import type { Warn } from '../support/errors.js'
import { type Limits, overLimit } from '../support/limits.js'
import type { Attributes, AttributeValue } from './attributes.js'
import { binaryPatch, looksBinary } from './binary.js'
import { blobsOf, byPath, type Change, changesBetween, type PathFilter, type Side, type TreePair } from './changes.js'
import { cppHeading, headingSuffix, plainHeading } from './headings.js'
import { buildHunks, findEdits, type Hunk, wholeFileEdit } from './hunks.js'
import type { DiffOptions } from './options.js'
import { type Pair, pairFiles } from './pairs.js'
import { type Profile, profileOf } from './similarity.js'

/** What differs inside a pair of files. For a binary, `added` and `removed` are the two sizes. */
export interface FileDiff extends Pair {
  binary: boolean
  added: number
  removed: number
  hunks: Hunk[]
  /** The `GIT binary patch`, where one was asked for. */
  payload: Buffer[] | undefined
  /** A file that changes its type is printed as a deletion and a creation. */
  halves?: FileDiff[]
}

interface File {
  content: Content
  binary: boolean
  driver: string | undefined
}

const ABSENT: File = { content: { data: Buffer.alloc(0) }, binary: false, driver: undefined }
const FILES_AT_ONCE = 8

/** Diffs trees as git does, from changed paths down to hunks. */
export class Differ {
  constructor(
    readonly repository: Repository,
    readonly attributes: Attributes,
    readonly limits: Limits,
    readonly warn: Warn,
  ) {}

  /** In a partial repository, fetches all that these diffs will read: trees in one batch, blobs in another. */
  async prefetch(diffs: TreePair[], filter?: PathFilter, alsoBlobs: string[] = []): Promise<void> {
    const { repository } = this
    if (!repository.supplier) return
    await repository.prefetch(diffs.flatMap(({ before, after }) => [before, after]))
    const changes = await mapConcurrently(diffs, 16, (trees) => this.changes(trees, filter))
    await this.prefetchBlobs(changes.flat(), alsoBlobs)
  }

  async prefetchBlobs(changes: Change[], alsoBlobs: string[] = []): Promise<void> {
    if (!this.repository.supplier) return
    const attributeFiles = await this.attributes.blobsFor(changes.map(({ path }) => path))
    await this.repository.prefetch([...blobsOf(changes), ...attributeFiles, ...alsoBlobs])
  }

  changes(trees: TreePair, filter?: PathFilter): Promise<Change[]> {
    return changesBetween(this.repository, trees, filter, this.limits.seriesSize)
  }

  async diffTrees(trees: TreePair, options: DiffOptions, filter?: PathFilter): Promise<FileDiff[]> {
    const changes = await this.changes(trees, filter)
    const mayHaveCopies = options.rewrites !== undefined || changes.some(({ before }) => !before)
    if (options.detect !== 'copies-harder' || !mayHaveCopies) return this.diff(changes, options)
    const changed = new Set(changes.map(({ path }) => path))
    const oldFiles = await changesBetween(
      this.repository,
      { before: this.repository.emptyTree, after: trees.before },
      filter,
    )
    const untouched = oldFiles.filter(({ path }) => !changed.has(path)).map((file) => ({ ...file, before: file.after }))
    await this.prefetchBlobs(untouched)
    return this.diff([...changes, ...untouched].sort(byPath), options)
  }

  async diff(changes: Change[], options: DiffOptions): Promise<FileDiff[]> {
    const profiles = new Map<Side, Promise<Profile>>()
    const profile = (side: Side): Promise<Profile> =>
      remember(profiles, side, () =>
        this.withFiles(side, undefined, ({ content, binary }) =>
          profileOf(content.data, binary, this.repository.dialect.scoresUnfinishedLine),
        ),
      )
    const pairs = await pairFiles(changes, options, profile, this.warn)
    return mapConcurrently(pairs, FILES_AT_ONCE, async (pair) => {
      const { before, after } = pair
      if (!before || !after || kindOf(before.mode) === kindOf(after.mode)) return this.diffPair(pair, options)
      const halves = [
        { ...pair, after: undefined, score: 0 },
        { ...pair, before: undefined, score: 0 },
      ]
      const whole = await this.diffPair({ ...pair, score: 0 }, options)
      return {
        ...whole,
        score: pair.score,
        halves: await Promise.all(halves.map((half) => this.diffPair(half, options))),
      }
    })
  }

  private diffPair(pair: Pair, options: DiffOptions): Promise<FileDiff> {
    return this.withFiles(pair.before, pair.after, (old, fresh) => this.diffFiles(pair, old, fresh, options))
  }

  private async diffFiles(pair: Pair, old: File, fresh: File, options: DiffOptions): Promise<FileDiff> {
    const result: FileDiff = {
      ...pair,
      binary: old.binary || fresh.binary,
      added: 0,
      removed: 0,
      hunks: [],
      payload: undefined,
    }
    const [before, after] = [old.content, fresh.content]
    if (result.binary) {
      if (before.data.equals(after.data)) return result
      const payload = options.binary ? binaryPatch(before.data, after.data) : undefined
      return { ...result, removed: before.data.length, added: after.data.length, payload }
    }

    const rewritten = pair.score > 0 && !pair.moved
    const edits = rewritten ? [wholeFileEdit(before, after)] : await findEdits(this.repository, before, after, options)
    for (const edit of edits) {
      result.added += edit.newCount
      result.removed += edit.oldCount
    }
    const driver = old.driver ?? fresh.driver
    result.hunks = buildHunks(before.data, after.data, edits, options, driver === 'cpp' ? cppHeading : plainHeading)
    if (driver !== undefined && result.hunks.some(({ oldStart }) => oldStart > 0)) {
      await this.takeHeadingsFromGit(result.hunks, before, after, driver, options)
    }
    return result
  }

  private async takeHeadingsFromGit(
    hunks: Hunk[],
    before: Content,
    after: Content,
    name: string,
    options: DiffOptions,
  ): Promise<void> {
    const keys = [`diff.${name}.xfuncname`, `diff.${name}.funcname`]
    const config = this.repository.config.entries.flatMap(([key, value]) =>
      keys.includes(key) ? [[key, value ?? ''] as const] : [],
    )
    if (name === 'cpp' && config.length === 0) return
    try {
      const { headings } = await this.repository.gitLineDiff.diff(before, after, options, { name, config })
      if (headings.length === hunks.length)
        hunks.forEach((hunk, index) => (hunk.heading = headingSuffix(headings[index])))
    } catch (error) {
      if (!(error instanceof GitNotInstalled)) throw error
    }
  }

  private async withFiles<Result>(
    before: Side | undefined,
    after: Side | undefined,
    work: (old: File, fresh: File) => Result | Promise<Result>,
  ): Promise<Result> {
    // Attributes may have to be read or fetched, which is not done while blobs are held.
    const [oldAttribute, newAttribute] = await Promise.all(
      [before, after].map(async (side) => (side && isRegular(side.mode) ? this.attributes.diff(side.path) : undefined)),
    )
    const ids = [before, after].map((side) => (side?.mode === MODE.submodule ? undefined : side?.id))
    return this.repository.withBlobs(ids, async ([old, fresh]) =>
      work(this.fileOf(before, old, oldAttribute), this.fileOf(after, fresh, newAttribute)),
    )
  }

  private fileOf(side: Side | undefined, content: Content | undefined, attribute: AttributeValue): File {
    if (!side) return ABSENT
    if (!content) return { ...ABSENT, content: { data: Buffer.from(`Subproject commit ${side.id}\n`) } }
    if (content.data.length > this.limits.fileSize) {
      throw overLimit(
        `${decodeUtf8(side.path)}, at ${content.data.length} bytes,`,
        this.limits.fileSize,
        'max-file-size',
      )
    }
    if (typeof attribute === 'boolean') return { content, binary: !attribute, driver: undefined }
    const driver = attribute !== undefined && /^[\w.+-]+$/.test(attribute) ? attribute : undefined
    const declared = driver === undefined ? undefined : this.repository.config.flag(`diff.${driver}.binary`)
    return { content, binary: declared ?? looksBinary(content.data), driver }
  }
}
