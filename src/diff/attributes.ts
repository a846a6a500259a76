import { homedir } from 'node:os'
import { join } from 'node:path'
import type { Repository } from '../repository/repository.js'
import { isRegular } from '../repository/objects/tree.js'
import { type Bytes, linesOf, toBuffer } from '../support/bytes.js'
import { remember, unique } from '../support/collections.js'
import { compileGlob } from '../support/glob.js'
import { readIfPresent } from '../support/text-file.js'
import { unescapePath } from './quote.js'

/** The `diff` attribute: set (text), unset (binary), a driver's name, or unspecified. */
export type DiffAttribute = boolean | string | undefined

interface Rule {
  matches: (path: Bytes) => boolean
  settings: string[]
}

interface AttributeFile {
  /** The last line first, as later lines win. */
  rules: Rule[]
  macros: Map<string, string[]>
}

interface Source {
  /** The `.gitattributes` of a folder, given as '' or with a closing slash. */
  read: (folder: Bytes) => Promise<Buffer | undefined>
  blobsFor?: (folders: Bytes[]) => Promise<string[]>
  overrides?: Buffer | undefined
  defaults?: Buffer | undefined
}

/** git passes over longer lines. */
const LONGEST_LINE = 2047
const BUILT_IN = parseAttributes(Buffer.from('[attr]binary -diff'))

/** Looks up the one attribute that bears on a patch. */
export class Attributes {
  private readonly files = new Map<Bytes, Promise<AttributeFile>>()
  private readonly answers = new Map<Bytes, Promise<DiffAttribute>>()
  private readonly overrides: AttributeFile
  private readonly defaults: AttributeFile

  private constructor(private readonly source: Source) {
    this.overrides = parseAttributes(source.overrides)
    this.defaults = parseAttributes(source.defaults)
  }

  /** As git reads them: from the work tree, `info/attributes` and the user's own file. */
  static ofCheckout({ engine, config }: Repository): Attributes {
    const { workTree, commonDir } = engine.location
    const configHome = process.env.XDG_CONFIG_HOME || join(homedir(), '.config')
    const inWorkTree = (folder: Bytes): Buffer | undefined =>
      workTree === undefined
        ? undefined
        : readIfPresent(Buffer.concat([Buffer.from(workTree), toBuffer(`/${folder}.gitattributes`)]))
    return new Attributes({
      read: (folder) => Promise.resolve(inWorkTree(folder)),
      overrides: readIfPresent(join(commonDir, 'info', 'attributes')),
      defaults: readIfPresent(config.path('core.attributesfile') ?? join(configHome, 'git', 'attributes')),
    })
  }

  /** From one tree alone. */
  static ofTree(repository: Repository, tree: string): Attributes {
    const blobIn = async (folder: Bytes): Promise<string[]> => {
      const entry = await repository.entryAt(tree, `${folder}.gitattributes`)
      return entry && isRegular(entry.mode) ? [entry.id] : []
    }
    return new Attributes({
      read: async (folder) => {
        const [id] = await blobIn(folder)
        return id === undefined ? undefined : (await repository.blob(id)).data
      },
      blobsFor: async (folders) => (await Promise.all(folders.map(blobIn))).flat(),
    })
  }

  /** The blobs that looking up these paths will read. */
  async blobsFor(paths: Bytes[]): Promise<string[]> {
    return (await this.source.blobsFor?.(unique(paths.flatMap(foldersOf)))) ?? []
  }

  diff(path: Bytes): Promise<DiffAttribute> {
    return remember(this.answers, path, () => this.lookUp(path))
  }

  private async lookUp(path: Bytes): Promise<DiffAttribute> {
    const layers: [folder: Bytes, file: AttributeFile][] = [
      ['', BUILT_IN],
      ['', this.defaults],
    ]
    for (const folder of foldersOf(path)) {
      layers.push([
        folder,
        await remember(this.files, folder, async () => parseAttributes(await this.source.read(folder))),
      ])
    }
    layers.push(['', this.overrides])
    const macros = new Map(layers.flatMap(([folder, file]) => (folder === '' ? [...file.macros] : [])))
    const decided = new Map<string, DiffAttribute>()
    const pending: string[] = []
    for (const [folder, file] of layers.reverse()) {
      for (const rule of file.rules) {
        if (rule.matches(path.slice(folder.length))) pending.push(...rule.settings)
        for (let setting; (setting = pending.pop()) !== undefined;) {
          const [, sign, name = '', value] = /^([-!]?)([^=]*)(?:=(.*))?$/s.exec(setting) ?? []
          if (decided.has(name)) continue
          decided.set(name, sign === '!' ? undefined : sign !== '-' && (value ?? true))
          if (decided.get(name) === true) pending.push(...(macros.get(name) ?? []))
        }
        if (decided.has('diff')) return decided.get('diff')
      }
    }
    return undefined
  }
}

function foldersOf(path: Bytes): Bytes[] {
  return ['', ...Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1))]
}

function parseAttributes(content: Buffer | undefined): AttributeFile {
  const file: AttributeFile = { rules: [], macros: new Map() }
  for (const line of linesOf(content?.toString('latin1').replace(/^\xef\xbb\xbf/, '') ?? '')) {
    const found =
      line.length <= LONGEST_LINE && /^[ \t\r]*(?:"((?:[^"\\]|\\.)*)"|([^# \t\r][^ \t\r]*))(.*)$/s.exec(line)
    if (!found) continue
    const pattern = found[2] ?? unescapePath(found[1] ?? '')
    const settings = (found[3] ?? '').split(/[ \t\r]+/).filter(Boolean)
    if (pattern.startsWith('[attr]')) file.macros.set(pattern.slice('[attr]'.length), settings)
    else if (!pattern.startsWith('!')) file.rules.push({ matches: matcherFor(pattern), settings })
  }
  file.rules.reverse()
  return file
}

function matcherFor(pattern: Bytes): Rule['matches'] {
  const glob = compileGlob(pattern.replace(/^\//, ''), { segmented: true })
  return pattern.includes('/') ? glob : (path) => glob(path.slice(path.lastIndexOf('/') + 1))
}
