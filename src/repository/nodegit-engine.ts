import { existsSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { at } from '../support/collections.js'
import { mapConcurrently } from '../support/concurrency.js'
import { Failure } from '../support/errors.js'
import { readIfPresent } from '../support/text-file.js'
import { BareRepository } from './bare.js'
import type { ConfigEntry } from './config.js'
import type { Content, Edit, EditStyle, Engine, Location, Ref } from './engine.js'
import {
  type Addon,
  call,
  ifPresent,
  loadAddon,
  type NativeBlob,
  type NativeConfig,
  type NativeHunk,
  type NativeObject,
  type NativeOdb,
  type NativePatch,
  type NativeRawObject,
  type NativeReference,
  type NativeRepository,
} from './nodegit-addon.js'

/** nodegit locks a repository handle for each call, so parallel work needs several handles. */
const HANDLES = 4

const DIFF_FLAGS = { text: 1 << 20, indentHeuristic: 1 << 18, myers: 0, patience: 1 << 28, minimal: 1 << 29 }

interface Handle {
  repository: NativeRepository
  odb: NativeOdb
}

/** The default engine: libgit2, through nodegit's addon. */
export class NodegitEngine implements Engine {
  readonly name = 'nodegit'
  private readonly blobs = new WeakMap<Content, NativeBlob>()
  private scratch: { files: BareRepository; handle: Promise<NativeRepository> } | undefined
  private calls = 0

  private constructor(
    readonly location: Location,
    private readonly addon: Addon,
    private readonly main: NativeRepository,
    private readonly handles: Handle[],
  ) {}

  static async open(directory: string): Promise<NodegitEngine> {
    const addon = loadAddon()
    const ceilings = process.env.GIT_CEILING_DIRECTORIES ?? ''
    const main = await call<NativeRepository>((done) => addon.Repository.openExt(directory, 0, ceilings, done))
    const workTree = main.workdir()
    const location: Location = {
      gitDir: resolve(main.path()),
      commonDir: resolve(main.commondir()),
      workTree: workTree ? resolve(workTree) : undefined,
      hash: 'sha1',
    }
    if (hasReplaceRefs(location.commonDir)) throw new Failure('libgit2 ignores refs/replace')
    const openHandle = async (): Promise<Handle> => {
      const repository = await call<NativeRepository>((done) => addon.Repository.openBare(location.commonDir, done))
      return { repository, odb: await call<NativeOdb>((done) => repository.odb(done)) }
    }
    return new NodegitEngine(location, addon, main, await Promise.all(Array.from({ length: HANDLES }, openHandle)))
  }

  async readObject(id: string): Promise<Buffer | undefined> {
    const { odb } = this.nextHandle()
    const object = await ifPresent<NativeRawObject>((done) => odb.read(id, done))
    return object?.data().toBuffer(object.size())
  }

  async readBlob(id: string): Promise<Content | undefined> {
    const blob = await ifPresent<NativeBlob>((done) => this.addon.Blob.lookup(this.nextHandle().repository, id, done))
    if (!blob) return undefined
    const content = { id, data: blob.rawcontent().toBuffer(blob.rawsize()) }
    this.blobs.set(content, blob)
    return content
  }

  async edits(before: Content, after: Content, style: EditStyle): Promise<Edit[]> {
    if (style.algorithm === 'histogram') throw new Failure('libgit2 has no histogram diff. Use the git engine.')
    const flags =
      DIFF_FLAGS.text | DIFF_FLAGS[style.algorithm] | (style.indentHeuristic ? DIFF_FLAGS.indentHeuristic : 0)
    const [oldBlob, newBlob] = await Promise.all([this.nativeBlob(before), this.nativeBlob(after)])
    // With no context each hunk is one edit. Empty paths keep libgit2 from looking for attributes.
    const patch = await call<NativePatch>((done) =>
      this.addon.Patch.fromBlobs(oldBlob, '', newBlob, '', { flags, contextLines: 0 }, done),
    )
    const edits: Edit[] = []
    for (let index = 0, count = patch.numHunks(); index < count; index++) {
      const { hunk } = await call<{ hunk: NativeHunk }>((done) => patch.getHunk(index, done))
      const oldCount = hunk.oldLines()
      const newCount = hunk.newLines()
      const oldStart = hunk.oldStart() - Number(oldCount > 0)
      edits.push({ oldStart, oldCount, newStart: hunk.newStart() - Number(newCount > 0), newCount })
    }
    return edits
  }

  async resolve(revision: string): Promise<string | undefined> {
    // libgit2 has no single code for a revision that it cannot make sense of.
    const found = call<NativeObject>((done) => this.addon.Revparse.single(this.main, revision, done))
    return found.then(
      (object) => object.id().tostrS(),
      () => undefined,
    )
  }

  async refName(name: string): Promise<string | undefined> {
    const ref = await ifPresent<NativeReference>((done) => this.addon.Reference.dwim(this.main, name, done))
    return ref?.name()
  }

  async listRefs(prefixes: string[]): Promise<Ref[]> {
    const all = await call<string[]>((done) => this.addon.Reference.list(this.main, done))
    const names = all.filter((name) => prefixes.some((prefix) => name.startsWith(prefix))).sort()
    const refs = await mapConcurrently(names, 16, async (name) => {
      const ref = await ifPresent<NativeReference>((done) => this.addon.Reference.lookup(this.main, name, done))
      const id = ref?.target()?.tostrS()
      return id ? [{ name, id }] : []
    })
    return refs.flat()
  }

  /** Settings as libgit2 reads them, for a machine that has no git. The addon's config iterator crashes, so each is asked for. */
  async configEntries(keys: string[]): Promise<ConfigEntry[]> {
    const config = await call<NativeConfig>((done) => this.main.config(done))
    const entries = await mapConcurrently(keys, 8, async (key): Promise<ConfigEntry[]> => {
      const value = await ifPresent<string>((done) => config.getStringBuf(key, done))
      if (value === undefined) return []
      const isBare = value === '' && Boolean(await call<number>((done) => config.getBool(key, done)))
      return [[key.toLowerCase(), isBare ? null : value]]
    })
    return entries.flat()
  }

  close(): void {
    // The addon frees its handles when they are collected.
  }

  private nextHandle(): Handle {
    return at(this.handles, this.calls++ % HANDLES)
  }

  /** libgit2 diffs only blobs through nodegit, so other text is stored in a scratch repository first. */
  private async nativeBlob(content: Content): Promise<NativeBlob> {
    const known = this.blobs.get(content)
    if (known) return known
    if (!this.scratch) {
      const files = new BareRepository('sha1')
      this.scratch = { files, handle: call((done) => this.addon.Repository.openBare(files.path, done)) }
    }
    const id = this.scratch.files.store('blob', content.data)
    const repository = await this.scratch.handle
    const blob = await call<NativeBlob>((done) => this.addon.Blob.lookup(repository, id, done))
    this.blobs.set(content, blob)
    return blob
  }
}

function hasReplaceRefs(commonDir: string): boolean {
  const loose = join(commonDir, 'refs', 'replace')
  if (existsSync(loose) && readdirSync(loose).length > 0) return true
  return readIfPresent(join(commonDir, 'packed-refs'))?.includes(' refs/replace/') === true
}
