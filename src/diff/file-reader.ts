import type { Content } from '../repository/engines/engine.js'
import { isRegular, MODE } from '../repository/objects/tree.js'
import type { Repository } from '../repository/repository.js'
import { decodeUtf8 } from '../support/bytes.js'
import type { Warn } from '../support/errors.js'
import { overLimit } from '../support/limits.js'
import { parseSize } from '../support/values.js'
import type { Attributes, AttributeValue } from './attributes.js'
import { looksBinary } from './binary.js'
import type { Side } from './changes.js'

export interface File {
  content: Content
  binary: boolean
  driver: string | undefined
}

const ABSENT: File = { content: { data: Buffer.alloc(0) }, binary: false, driver: undefined }

/** Reads the two sides of a change, and tells by attributes, config and content how each is to be diffed. */
export class FileReader {
  /** The driver of files that name none, if the config says anything about it. */
  private readonly defaultDriver: string | undefined
  private readonly bigFileThreshold: number

  constructor(
    private readonly repository: Repository,
    private readonly attributes: Attributes,
    private readonly sizeLimit: number,
    private readonly warn: Warn,
  ) {
    const { config } = repository
    this.defaultDriver = config.entries.some(([key]) => key.startsWith('diff.default.')) ? 'default' : undefined
    const threshold = config.text('core.bigfilethreshold')
    this.bigFileThreshold = threshold === undefined ? Infinity : parseSize(threshold, 'core.bigFileThreshold')
  }

  async read<Result>(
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

  private fileOf(side: Side | undefined, blob: Content | undefined, attribute: AttributeValue): File {
    if (!side) return ABSENT
    const content = blob ?? { data: Buffer.from(`Subproject commit ${side.id}\n`) }
    const { length } = content.data
    if (length > this.sizeLimit)
      throw overLimit(`${decodeUtf8(side.path)}, at ${length} bytes,`, this.sizeLimit, 'max-file-size')
    if (typeof attribute === 'boolean') return { content, binary: !attribute, driver: undefined }
    const driver = attribute !== undefined && /^[\w.+-]+$/.test(attribute) ? attribute : this.defaultDriver
    const key = `diff.${driver ?? ''}.binary`
    const { config } = this.repository
    const declared = driver === undefined || config.text(key)?.toLowerCase() === 'auto' ? undefined : config.flag(key)
    const binary = declared ?? looksBinary(content.data)
    if (declared === undefined && !binary && length > this.bigFileThreshold) {
      this.warn(
        `${decodeUtf8(side.path)} is larger than core.bigFileThreshold, so git may write it as a binary patch. patchpost writes it as text; give it the attribute -diff to change that.`,
      )
    }
    return { content, binary, driver }
  }
}
