import { existsSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { linesOf } from '../support/bytes.js'
import { remember } from '../support/collections.js'
import { readIfPresent } from '../support/text-file.js'
import { PackIndex } from './pack-index.js'

const SHORTEST_AUTOMATIC = 7

/**
 * Which objects a repository holds, from its pack indexes and loose files. Neither engine can tell
 * that in bulk, or give git's automatic abbreviation.
 */
export class ObjectNames {
  private readonly directories: string[]
  private readonly automaticLength: number
  private readonly packs = new Map<string, PackIndex>()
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
    this.refresh()
    // Collisions start at the square root of the ids available, and a digit holds four bits.
    const packed = [...this.packs.values()].reduce((sum, pack) => sum + pack.count, 0)
    this.automaticLength = Math.max(SHORTEST_AUTOMATIC, Math.ceil(packed.toString(2).length / 2))
  }

  /** Takes in what a fetch has added. */
  refresh(): void {
    this.loose.clear()
    for (const folder of this.directories.map((directory) => join(directory, 'pack'))) {
      for (const path of list(folder).map((name) => join(folder, name))) {
        if (path.endsWith('.idx')) remember(this.packs, path, () => new PackIndex(path, this.idLength / 2))
      }
    }
  }

  has(id: string): boolean {
    const raw = Buffer.from(id, 'hex')
    for (const pack of this.packs.values()) if (pack.holdsAt(pack.position(raw), raw)) return true
    return this.looseBeside(id).includes(id)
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
    for (const pack of this.packs.values()) pack.close()
    this.packs.clear()
  }

  private neighbours(id: string): string[] {
    const raw = Buffer.from(id, 'hex')
    const packed = [...this.packs.values()].flatMap((pack) => {
      const position = pack.position(raw)
      return [-1, 0, 1].flatMap((step) => pack.idAt(position + step) ?? [])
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
