import { homedir } from 'node:os'
import { join } from 'node:path'
import { parseBoolean } from '../repository/git/config.js'
import { isRegular, MODE, type TreeEntry } from '../repository/objects/tree.js'
import type { Repository } from '../repository/repository.js'
import { type Bytes, toBuffer } from '../support/bytes.js'
import { remember, unique } from '../support/collections.js'
import type { Warn } from '../support/errors.js'
import { readOptional } from '../support/text-file.js'
import { type AttributeFile, parseAttributes } from './attribute-file.js'

/** An attribute is set, unset, has a value, or is unspecified. For `diff`: text, binary, or a driver's name. */
export type AttributeValue = boolean | string | undefined

/** Folders are given as '' or with a closing slash. */
interface Source {
  /** The `.gitattributes` of a folder. */
  read: (folder: Bytes) => Promise<Buffer | undefined>
  blobsFor?: (folders: Bytes[]) => Promise<string[]>
}

/** The files that are in no tree. */
interface Surroundings {
  /** The weakest first. */
  defaults: AttributeFile[]
  overrides: AttributeFile[]
  ignoreCase: boolean
}

interface Layer {
  folder: Bytes
  file: AttributeFile
}

const BUILT_IN = parseAttributes(Buffer.from('[attr]binary -diff -merge -text'))
const SYSTEM_FILE = '/etc/gitattributes'

/** Looks up the attributes of paths. */
export class Attributes {
  private readonly layers = new Map<Bytes, Promise<Layer[]>>()
  private readonly answers = new Map<Bytes, Promise<AttributeValue>>()

  private constructor(
    private readonly source: Source,
    private readonly surroundings: Surroundings = { defaults: [], overrides: [], ignoreCase: false },
  ) {}

  /** As git reads them: from the work tree or from `tree`, and from `info/attributes`, the user's and the system's file. */
  static ofCheckout(repository: Repository, tree: string | undefined, warn: Warn): Attributes {
    const { guide, config } = repository
    const { workTree, commonDir } = guide.location
    const ignoreCase = config.flag('core.ignorecase') ?? false
    const parse = (path: string): AttributeFile => parseAttributes(readOptional(path, warn), ignoreCase)
    const configHome = process.env.XDG_CONFIG_HOME || join(homedir(), '.config')
    const defaults = [
      ...(parseBoolean(process.env.GIT_ATTR_NOSYSTEM ?? '') ? [] : [SYSTEM_FILE]),
      config.path('core.attributesfile') ?? join(configHome, 'git', 'attributes'),
    ]
    return new Attributes(tree === undefined ? workTreeSource(workTree, warn) : treeSource(repository, tree), {
      defaults: defaults.map(parse),
      overrides: [parse(join(commonDir, 'info', 'attributes'))],
      ignoreCase,
    })
  }

  /** From one tree alone. */
  static ofTree(repository: Repository, tree: string): Attributes {
    return new Attributes(treeSource(repository, tree))
  }

  /** The blobs that looking up these paths will read. */
  async blobsFor(paths: Bytes[]): Promise<string[]> {
    const folders = new Set(paths.map(folderOf))
    for (const folder of folders) folders.add(folderOf(folder))
    return unique((await this.source.blobsFor?.([...folders])) ?? [])
  }

  diff(path: Bytes): Promise<AttributeValue> {
    return remember(this.answers, path, async () => (await this.of(path)).get('diff'))
  }

  async of(path: Bytes): Promise<Map<string, AttributeValue>> {
    const atTop = (file: AttributeFile): Layer => ({ folder: '', file })
    const { defaults, overrides } = this.surroundings
    const layers = [
      ...[BUILT_IN, ...defaults].map(atTop),
      ...(await this.layersOf(folderOf(path))),
      ...overrides.map(atTop),
    ]
    const macroOf = (name: string): string[] =>
      layers.findLast(({ folder, file }) => folder === '' && file.macros.has(name))?.file.macros.get(name) ?? []
    const decided = new Map<string, AttributeValue>()
    for (const settings of layers
      .toReversed()
      .flatMap(({ folder, file }) => file.settingsFor(path.slice(folder.length)))) {
      const pending = [...settings]
      for (let setting; (setting = pending.pop()) !== undefined;) {
        const [name, value] = parseSetting(setting)
        if (decided.has(name)) continue
        decided.set(name, value)
        if (value === true) pending.push(...macroOf(name))
      }
    }
    return decided
  }

  /** The files of a folder and of those above it, the outermost first. */
  private layersOf(folder: Bytes): Promise<Layer[]> {
    return remember(this.layers, folder, async () => {
      const content = await this.source.read(folder)
      const outer = folder === '' ? [] : await this.layersOf(folderOf(folder))
      return content ? [...outer, { folder, file: parseAttributes(content, this.surroundings.ignoreCase) }] : outer
    })
  }
}

/** Reads `name`, `-name`, `!name` or `name=value`. */
export function parseSetting(setting: string): [name: string, value: AttributeValue] {
  const [, sign, name = '', value] = /^([-!]?)([^=]*)(?:=(.*))?$/s.exec(setting) ?? []
  return [name, sign === '!' ? undefined : sign !== '-' && (value ?? true)]
}

/** The folder that holds a file or another folder. */
function folderOf(path: Bytes): Bytes {
  return path.slice(0, path.lastIndexOf('/', path.length - 2) + 1)
}

function workTreeSource(workTree: string | undefined, warn: Warn): Source {
  const read = (folder: Bytes): Buffer | undefined => {
    if (workTree === undefined) return undefined
    const path = Buffer.concat([Buffer.from(workTree), toBuffer(`/${folder}.gitattributes`)])
    return readOptional(path, warn, { followsLink: false })
  }
  return { read: (folder) => Promise.resolve(read(folder)) }
}

function treeSource(repository: Repository, root: string): Source {
  const trees = new Map<Bytes, Promise<string | undefined>>([['', Promise.resolve(root)]])
  const entryAt = async (path: Bytes): Promise<TreeEntry | undefined> => {
    const folder = folderOf(path)
    const tree = await remember(trees, folder, async () => {
      // Waiting first keeps the stack flat, however deep the folder lies.
      const entry = await Promise.resolve(folder.slice(0, -1)).then(entryAt)
      return entry?.mode === MODE.tree ? entry.id : undefined
    })
    return tree === undefined ? undefined : repository.entryAt(tree, path.slice(folder.length))
  }
  const blobIn = async (folder: Bytes): Promise<string[]> => {
    const entry = await entryAt(`${folder}.gitattributes`)
    return entry && isRegular(entry.mode) ? [entry.id] : []
  }
  return {
    read: async (folder) => {
      const [id] = await blobIn(folder)
      return id === undefined ? undefined : (await repository.blob(id)).data
    },
    blobsFor: async (folders) => (await Promise.all(folders.map(blobIn))).flat(),
  }
}
