import { existsSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { mapConcurrently } from '../../support/concurrency.js'
import { Failure } from '../../support/errors.js'
import { readIfPresent } from '../../support/text-file.js'
import type { ConfigEntry } from '../git/config.js'
import type { Content, Edit, EditStyle, Engine, Location, Ref } from './engine.js'
import {
  type Addon,
  call,
  ifPresent,
  loadAddon,
  type NativeConfig,
  type NativeObject,
  type NativeOdb,
  type NativeRawObject,
  type NativeReference,
  type NativeRepository,
} from './nodegit-addon.js'
import { NodegitLineDiff } from './nodegit-line-diff.js'

/** The default engine: libgit2, through nodegit's addon. */
export class NodegitEngine implements Engine {
  readonly name = 'nodegit'
  readonly replaced = new Set<string>()
  private lineDiff: NodegitLineDiff | undefined

  private constructor(
    readonly location: Location,
    private readonly addon: Addon,
    private readonly main: NativeRepository,
    private readonly odb: NativeOdb,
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
    return new NodegitEngine(location, addon, main, await call((done) => main.odb(done)))
  }

  async readObject(id: string): Promise<Buffer | undefined> {
    const object = await ifPresent<NativeRawObject>((done) => this.odb.read(id, done))
    return object?.data().toBuffer(object.size())
  }

  edits(before: Content, after: Content, style: EditStyle): Promise<Edit[]> {
    this.lineDiff ??= new NodegitLineDiff(this.addon, this.location)
    return this.lineDiff.edits(before, after, style)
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
}

function hasReplaceRefs(commonDir: string): boolean {
  const loose = join(commonDir, 'refs', 'replace')
  if (existsSync(loose) && readdirSync(loose).length > 0) return true
  return readIfPresent(join(commonDir, 'packed-refs'))?.includes(' refs/replace/') === true
}
