import type { Commit } from '../repository/objects/commit.js'
import type { Repository } from '../repository/repository.js'
import { kindOf } from '../repository/objects/tree.js'
import { decodeUtf8 } from '../support/bytes.js'
import { remember } from '../support/collections.js'
import { mapConcurrently } from '../support/concurrency.js'
import type { Warn } from '../support/errors.js'
import type { Limits } from '../support/limits.js'
import { Attributes } from './attributes.js'
import { binaryPatch } from './binary.js'
import {
  blobsOf,
  byPath,
  type Change,
  changesBetween,
  type PathFilter,
  type Side,
  type TreePair,
  treesOf,
} from './changes.js'
import { diffTexts, hunksFromGit, rewriteOf, type TextDiff } from './file-hunks.js'
import { type File, FileReader } from './file-reader.js'
import { DEFAULT_DIFF, type DiffOptions } from './options.js'
import { isRewrite, type Pair, pairFiles } from './pairs.js'
import { isIgnoredSubmodule, startingAt, withStatuses } from './shown-files.js'
import { changedBytes, type Profile, profileOf } from './similarity.js'

/** What differs inside a pair of files. For a binary, `added` and `removed` are the two sizes. */
export interface FileDiff extends Pair, TextDiff {
  binary: boolean
  /** The `GIT binary patch`, where one was asked for. */
  payload: Buffer[] | undefined
  /** The bytes that are gone and those that are new, where they were asked for. */
  changedBytes?: number
  /** A file that changes its type is printed as a deletion and a creation. */
  halves?: FileDiff[]
}

const FILES_AT_ONCE = 8

/** Diffs trees as git does, from changed paths down to hunks. */
export class Differ {
  private readonly files: FileReader

  constructor(
    readonly repository: Repository,
    readonly attributes: Attributes,
    readonly limits: Limits,
    readonly warn: Warn,
  ) {
    this.files = new FileReader(repository, attributes, limits.fileSize, warn)
  }

  /** Goes by the attributes in a commit's tree, as the Action does, which has no work tree. */
  static async at(repository: Repository, commit: string, limits: Limits, warn: Warn): Promise<Differ> {
    return new Differ(repository, Attributes.ofTree(repository, await repository.treeOf(commit)), limits, warn)
  }

  /** In a partial repository, fetches all that these diffs will read: trees in one batch, blobs in another. */
  async prefetch(diffs: TreePair[], filter?: PathFilter): Promise<void> {
    const { repository } = this
    if (!repository.supplier) return
    await repository.prefetch(diffs.flatMap(({ before, after }) => [before, after]))
    const changes = await mapConcurrently(diffs, 16, (trees) => this.changes(trees, filter))
    await this.prefetchBlobs(changes.flat())
  }

  /** The same for the patches of these commits. Gives the trees of each. */
  async prefetchPatches(commits: Commit[], filter?: PathFilter): Promise<TreePair[]> {
    const trees = await mapConcurrently(commits, 16, (commit) => treesOf(this.repository, commit))
    await this.prefetch(trees, filter)
    return trees
  }

  async prefetchBlobs(changes: Change[]): Promise<void> {
    if (!this.repository.supplier) return
    const attributeFiles = await this.attributes.blobsFor(changes.map(({ path }) => path))
    await this.repository.prefetch([...blobsOf(changes), ...attributeFiles])
  }

  changes(trees: TreePair, filter?: PathFilter): Promise<Change[]> {
    return changesBetween(this.repository, trees, filter, this.limits.seriesSize)
  }

  /** The files that a diff of two trees shows, in their order. */
  async pairs(trees: TreePair, options: DiffOptions, filter?: PathFilter): Promise<Pair[]> {
    const changes = await this.changes(trees, filter)
    const mayHaveCopies = options.rewrites !== undefined || changes.some(({ before }) => !before)
    if (options.detect !== 'copies-harder' || !mayHaveCopies) return this.pair(changes, options)
    const changed = new Set(changes.map(({ path }) => path))
    const oldFiles = await changesBetween(
      this.repository,
      { before: this.repository.emptyTree, after: trees.before },
      filter,
    )
    const untouched = oldFiles.filter(({ path }) => !changed.has(path)).map((file) => ({ ...file, before: file.after }))
    await this.prefetchBlobs(untouched)
    return this.pair([...changes, ...untouched].sort(byPath), options)
  }

  /** `onFile` is called for each file as it is done, and may throw to stop the rest. */
  async diffTrees(
    trees: TreePair,
    options: DiffOptions,
    filter?: PathFilter,
    onFile?: (file: FileDiff) => void,
  ): Promise<FileDiff[]> {
    return mapConcurrently(await this.pairs(trees, options, filter), FILES_AT_ONCE, async (pair) => {
      const file = await this.diffPair(pair, options)
      onFile?.(file)
      return file
    })
  }

  async diff(changes: Change[], options: DiffOptions): Promise<FileDiff[]> {
    return mapConcurrently(await this.pair(changes, options), FILES_AT_ONCE, (pair) => this.diffPair(pair, options))
  }

  private async pair(changes: Change[], options: DiffOptions): Promise<Pair[]> {
    const profiles = new Map<Side, Promise<Profile>>()
    const profile = (side: Side): Promise<Profile> =>
      remember(profiles, side, () => this.files.read(side, undefined, (file) => this.profileOf(file)))
    const shown = changes.filter((change) => {
      const isIgnored = isIgnoredSubmodule(change, options)
      if (isIgnored)
        this.warn(
          `The submodule ${decodeUtf8(change.path)} is set to be ignored, so its change is left out. Pass --ignore-submodules=none to have it.`,
        )
      return !isIgnored
    })
    const pairs = await this.withPickaxe(await pairFiles(shown, options, profile, this.warn), options)
    return withStatuses(startingAt(pairs, options.start), options.statuses)
  }

  private async withPickaxe(pairs: Pair[], { pickaxe, text }: DiffOptions): Promise<Pair[]> {
    const { search, regex, ignoreCase, wholeCommit } = pickaxe
    if (search === undefined) return pairs
    const gitFlags = [search, ...(regex ? ['--pickaxe-regex'] : []), ...(ignoreCase ? ['--regexp-ignore-case'] : [])]
    const found = await mapConcurrently(pairs, FILES_AT_ONCE, ({ before, after }) =>
      this.files.read(before, after, async (old, fresh) => {
        if (search.startsWith('-G') && !text && (old.binary || fresh.binary)) return false
        return (
          (await hunksFromGit(this.repository, old.content, fresh.content, { ...DEFAULT_DIFF, gitFlags })).length > 0
        )
      }),
    )
    return wholeCommit && found.includes(true) ? pairs : pairs.filter((_, index) => found[index])
  }

  private async diffPair(pair: Pair, options: DiffOptions): Promise<FileDiff> {
    const diff = (part: Pair): Promise<FileDiff> =>
      this.files.read(part.before, part.after, (old, fresh) => this.diffFiles(part, old, fresh, options))
    const { before, after, score } = pair
    if (!before || !after || kindOf(before.mode) === kindOf(after.mode)) return diff(pair)
    const whole = { ...pair, score: 0 }
    const halves = [
      { ...whole, after: undefined },
      { ...whole, before: undefined },
    ]
    return { ...(await diff(whole)), score, halves: await Promise.all(halves.map(diff)) }
  }

  private async diffFiles(pair: Pair, old: File, fresh: File, options: DiffOptions): Promise<FileDiff> {
    const [before, after] = [old.content, fresh.content]
    const binary = old.binary || fresh.binary
    const result: FileDiff = { ...pair, binary, added: 0, removed: 0, hunks: [], payload: undefined }
    if (options.countsBytes) {
      const { removed, added } = changedBytes(this.profileOf(old), this.profileOf(fresh))
      result.changedBytes = pair.before ? removed + added : after.data.length
    }
    if (!binary || options.text) {
      const driver = old.driver ?? fresh.driver
      Object.assign(
        result,
        isRewrite(result)
          ? rewriteOf(before, after, options)
          : await diffTexts(this.repository, before, after, options, driver),
      )
    }
    if (!binary || before.data.equals(after.data)) return result
    const payload = options.binary && !options.text ? binaryPatch(before.data, after.data) : undefined
    return { ...result, removed: before.data.length, added: after.data.length, payload }
  }

  private profileOf({ content, binary }: File): Profile {
    return profileOf(content.data, binary, this.repository.dialect.scoresUnfinishedLine)
  }
}
