import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { Failure } from '../../support/errors.js'

// The part of nodegit's addon that is used. It is called directly: nodegit's JavaScript wraps every
// class in promises as it loads, which takes longer than Node's own start.

export type Callback<Result> = (error: Error | null, result: Result) => void

interface NativeId {
  tostrS(): string
}

export interface NativeObject {
  id(): NativeId
}

export interface NativeRepository {
  path(): string
  commondir(): string
  workdir(): string | null | undefined
  headDetached(): number
  config(done: Callback<NativeConfig>): void
}

export interface NativeDiff {
  toBuf(format: number, done: Callback<string>): void
}

export interface NativeReference {
  name(): string
  target(): NativeId | null | undefined
}

export interface NativeConfig {
  getStringBuf(key: string, done: Callback<string>): void
  getBool(key: string, done: Callback<number>): void
}

export interface Addon {
  Libgit2: { opts(option: number, value: number): void }
  Repository: {
    openExt(path: string, flags: number, ceilings: string, done: Callback<NativeRepository>): void
    openBare(path: string, done: Callback<NativeRepository>): void
  }
  Tree: { lookup(repository: NativeRepository, id: string, done: Callback<object>): void }
  Diff: {
    treeToTree(
      repository: NativeRepository,
      before: object,
      after: object,
      options: { flags: number; contextLines: number },
      done: Callback<NativeDiff>,
    ): void
  }
  Revparse: { single(repository: NativeRepository, revision: string, done: Callback<NativeObject>): void }
  Reference: {
    list(repository: NativeRepository, done: Callback<string[]>): void
    lookup(repository: NativeRepository, name: string, done: Callback<NativeReference>): void
    dwim(repository: NativeRepository, name: string, done: Callback<NativeReference>): void
  }
}

const OPTION = { mapWindowSize: 1, mappedLimit: 3, caching: 8, hashVerification: 22 }

let loaded: Addon | undefined

export function loadAddon(): Addon {
  if (loaded) return loaded
  const { platform, arch, versions } = process
  const file = fileURLToPath(new URL(`addons/nodegit-${platform}-${arch}-${versions.modules}.node`, import.meta.url))
  if (!existsSync(file)) throw new Failure(`there is no nodegit addon for Node ${versions.node} on ${platform} ${arch}`)
  // The addon calls `new Buffer()`, and the warning would land in the user's output.
  process.noDeprecation = true
  const addon = createRequire(import.meta.url)(file) as Addon
  // The object store has checked each blob against its id, and has caches of its own.
  addon.Libgit2.opts(OPTION.hashVerification, 0)
  addon.Libgit2.opts(OPTION.caching, 0)
  // Mapped packs count as memory in use. By default libgit2 maps up to 8 GB.
  addon.Libgit2.opts(OPTION.mapWindowSize, 2 ** 20)
  addon.Libgit2.opts(OPTION.mappedLimit, 24 * 2 ** 20)
  return (loaded = addon)
}

export function call<Result>(start: (done: Callback<Result>) => void): Promise<Result> {
  return new Promise((resolve, reject) => {
    start((error, result) => {
      if (error) reject(error)
      else resolve(result)
    })
  })
}

/** libgit2's codes for: not found, ambiguous, unborn branch, invalid name, cannot peel, end of list. */
const ABSENT = [-3, -5, -9, -12, -19, -31]

export function ifPresent<Result>(start: (done: Callback<Result>) => void): Promise<Result | undefined> {
  return call(start).catch((error: unknown) => {
    if (error instanceof Error && 'errno' in error && ABSENT.includes(Number(error.errno))) return undefined
    throw error
  })
}
