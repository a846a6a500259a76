import { existsSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { linesOf } from '../../support/bytes.js'
import { remember } from '../../support/collections.js'
import { readIfPresent } from '../../support/text-file.js'
import { Pack, PackMemory } from './pack.js'
import { PackIndex } from './pack-index.js'

const SHORTEST_AUTOMATIC = 7
const LARGEST_PACK = 2 ** 40

/**
 * The object directories, read directly: which objects are present, git's automatic abbreviation,
 * and the packed objects themselves.
 */
export class ObjectStore {
  private readonly directories: string[]
  private readonly automaticLength: number
  private readonly key: Buffer
  /** By the name of the index. */
  private readonly packs = new Map<string, { index: PackIndex; pack: Pack }>()
  private readonly memory = new PackMemory()
  private readonly loose = new Map<string, string[]>()

  constructor(
    objects: string,
    private readonly idLength: number,
  ) {
    const directories = new Set([objects])
    for (const directory of directories) {
      const alternates = readIfPresent(join(directory, 'info', 'alternates'))?.toString() ?? ''
      for (const line of linesOf(alternates)) if (/^[^#]/.test(line)) directories.add(resolve(directory, line))
    }
    this.directories = [...directories]
    this.key = Buffer.alloc(idLength / 2)
    this.refresh()
    // Collisions start at the square root of the ids available, and a digit holds four bits.
    const packed = [...this.packs.values()].reduce((sum, { index }) => sum + index.count, 0)
    this.automaticLength = Math.max(SHORTEST_AUTOMATIC, Math.ceil(packed.toString(2).length / 2))
  }

  /** Takes in what a fetch has added. */
  refresh(): void {
    this.loose.clear()
    for (const folder of this.directories.map((directory) => join(directory, 'pack'))) {
      for (const name of list(folder)) {
        if (name.endsWith('.idx')) remember(this.packs, name, () => this.openPack(join(folder, name)))
      }
    }
  }

  has(id: string): boolean {
    const raw = Buffer.from(id, 'hex')
    for (const { index } of this.packs.values()) if (index.offsetOf(raw) !== undefined) return true
    return this.looseBeside(id).includes(id)
  }

  isInPack(indexName: string, id: string): boolean {
    const pack = this.packs.get(indexName)
    if (!pack) throw new RangeError(`${indexName} is not among the packs`)
    return pack.index.offsetOf(Buffer.from(id, 'hex')) !== undefined
  }

  /** Lent until the next read. Undefined for a loose or absent object, and for a damaged or vanished pack: the engine then has the last word. */
  lendPacked(id: string): Buffer | undefined {
    this.key.write(id, 'hex')
    try {
      for (const { index, pack } of this.packs.values()) {
        const offset = index.offsetOf(this.key)
        if (offset !== undefined) return pack.read(offset)
      }
      return undefined
    } catch {
      return undefined
    }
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
    return [...new Set(this.neighbours(digits.padEnd(this.idLength, '0')))].filter((id) => id.startsWith(digits))
  }

  close(): void {
    for (const { index, pack } of this.packs.values()) {
      index.close()
      pack.close()
    }
    this.packs.clear()
  }

  private openPack(indexPath: string): { index: PackIndex; pack: Pack } {
    const index = new PackIndex(indexPath, this.idLength / 2)
    return {
      index,
      pack: new Pack(indexPath.replace(/idx$/, 'pack'), index, this.memory, this.packs.size * LARGEST_PACK),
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

  private looseBeside(id: string): string[] {
    const folder = id.slice(0, 2)
    return remember(this.loose, folder, () =>
      this.directories.flatMap((directory) => list(join(directory, folder)).map((rest) => folder + rest)),
    )
  }
}

function list(directory: string): string[] {
  return existsSync(directory) ? readdirSync(directory) : []
}
