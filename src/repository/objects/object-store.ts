import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { RecentCache, remember } from '../../support/collections.js'
import { errorCode } from '../../support/errors.js'
import { Damage, Malformed } from './damage.js'
import { type GitObject, type HashName, idOf } from './git-object.js'
import { parseLoose } from './loose.js'
import { Pack, PackMemory } from './pack.js'
import { PackIndex } from './pack-index.js'

const SHORTEST_AUTOMATIC = 7
const LARGEST_PACK = 2 ** 40
const ID_BYTES = { sha1: 20, sha256: 32 }

/** The object directories, read directly. What it gives out is checked against its id. */
export class ObjectStore {
  /** Why objects may seem absent: the indexes that could not be read. git passes over those too. */
  readonly unreadable = new Set<string>()
  /** Objects with a damaged copy beside the sound one. Another reader might take the wrong one. */
  readonly doubtful = new Set<string>()
  private readonly automaticLength: number
  private readonly key: Buffer
  /** By the path of the index. */
  private readonly packs = new Map<string, Pack>()
  private readonly memory = new PackMemory()
  private readonly looseNames = new Map<string, Set<string>>()
  private readonly looseObjects = new RecentCache<string, GitObject>(16 * 2 ** 20, ({ bytes }) => bytes.length)

  /** `automaticLength` is git's own, where git has been asked. */
  constructor(
    private readonly directories: string[],
    private readonly hash: HashName,
    automaticLength?: number,
  ) {
    this.key = Buffer.alloc(ID_BYTES[hash])
    this.refresh()
    // Collisions start at the square root of the ids available, and a digit holds four bits.
    const packed = [...this.packs.values()].reduce((sum, { index }) => sum + index.count, 0)
    this.automaticLength = automaticLength ?? Math.max(SHORTEST_AUTOMATIC, Math.ceil(packed.toString(2).length / 2))
  }

  /** Takes in what a fetch or a repack has added. */
  refresh(): void {
    this.looseNames.clear()
    for (const folder of this.directories.map((directory) => join(directory, 'pack'))) {
      const names = new Set(list(folder))
      for (const name of names) {
        if (name.endsWith('.idx') && names.has(name.replace(/idx$/, 'pack'))) this.openPack(join(folder, name))
      }
    }
  }

  has(id: string): boolean {
    this.key.write(id, 'hex')
    for (const { index } of this.packs.values()) if (index.has(this.key)) return true
    return this.looseBeside(id).has(id)
  }

  /** For a pack of the first directory. */
  isInPack(indexName: string, id: string): boolean {
    const pack = this.packs.get(join(this.directories[0] ?? '', 'pack', indexName))
    if (!pack) throw new RangeError(`${indexName} is not among the packs`)
    return pack.index.has(Buffer.from(id, 'hex'))
  }

  /**
   * The bytes are lent until the next read. Undefined if there is no copy; throws if all are damaged.
   * With `skim`, a packed object gets only the checks that git makes, and is not hashed.
   */
  lend(id: string, skim = false): GitObject | undefined {
    let damage: Damage | undefined
    let object: GitObject | undefined
    this.key.write(id, 'hex')
    for (const pack of this.packs.values()) {
      try {
        const offset = pack.index.offsetOf(this.key)
        if (offset === undefined) continue
        object = skim ? pack.read(offset) : this.verified(id, pack.read(offset))
        break
      } catch (error) {
        damage ??= damageOf(error, `object ${id} in ${pack.path}`)
      }
    }
    object ??= this.looseObjects.get(id)
    for (const path of object || !this.looseBeside(id).has(id) ? [] : this.loosePaths(id)) {
      try {
        object = this.verified(id, parseLoose(readFileSync(path)))
        this.looseObjects.set(id, object)
        break
      } catch (error) {
        damage ??= damageOf(error, `the loose object ${path}`)
      }
    }
    if (damage && !object) throw damage
    if (damage) this.doubtful.add(id)
    return object
  }

  /** Throws unless every loose object is sound. */
  checkLoose(): void {
    for (let byte = 0; byte < 256; byte++) {
      for (const id of this.looseBeside(byte.toString(16).padStart(2, '0'))) this.lend(id)
    }
  }

  verified(id: string, object: GitObject): GitObject {
    if ((object.id ??= idOf(object, this.hash)) !== id) throw new Malformed('its content does not match its id')
    return object
  }

  /** The shortest start of `id`, of `length` digits or more, that no other object shares. */
  abbreviate(id: string, length: number | undefined): string {
    let needed = length ?? this.automaticLength
    for (const other of this.neighbours(id)) {
      while (other !== id && other.startsWith(id.slice(0, needed))) needed++
    }
    return id.slice(0, needed)
  }

  /** The objects whose ids start with these digits; two at most are told apart in each pack. */
  startingWith(digits: string): string[] {
    return [...new Set(this.neighbours(digits.padEnd(2 * this.key.length, '0')))].filter((id) => id.startsWith(digits))
  }

  close(): void {
    for (const pack of this.packs.values()) {
      pack.index.close()
      pack.close()
    }
    this.packs.clear()
  }

  private openPack(indexPath: string): void {
    if (this.packs.has(indexPath)) return
    try {
      const index = new PackIndex(indexPath, this.key.length)
      const path = indexPath.replace(/idx$/, 'pack')
      this.packs.set(indexPath, new Pack(path, index, this.memory, this.packs.size * LARGEST_PACK))
    } catch (error) {
      if (error instanceof Malformed) this.unreadable.add(`${indexPath} cannot be read, as ${error.message}`)
      else if (errorCode(error) !== 'ENOENT') throw error
    }
  }

  private neighbours(id: string): string[] {
    const raw = Buffer.from(id, 'hex')
    const packed = [...this.packs.values()].flatMap(({ index }) => {
      const position = index.position(raw)
      return [-1, 0, 1].flatMap((step) => index.idAt(position + step) ?? [])
    })
    return [...packed, ...this.looseBeside(id)]
  }

  private loosePaths(id: string): string[] {
    return this.directories.map((directory) => join(directory, id.slice(0, 2), id.slice(2)))
  }

  private looseBeside(id: string): Set<string> {
    const folder = id.slice(0, 2)
    return remember(this.looseNames, folder, () => {
      const names = this.directories.flatMap((directory) => list(join(directory, folder)).map((rest) => folder + rest))
      return new Set(names.filter((name) => name.length === 2 * this.key.length && /^[0-9a-f]+$/.test(name)))
    })
  }
}

/** Undefined for a file that is not there, as after a repack. */
function damageOf(error: unknown, whose: string): Damage | undefined {
  if (error instanceof Malformed) return new Damage(`${whose} cannot be read, as ${error.message}`)
  if (errorCode(error) !== 'ENOENT') throw error
  return undefined
}

function list(directory: string): string[] {
  return existsSync(directory) ? readdirSync(directory) : []
}
