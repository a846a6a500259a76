import { createHash } from 'node:crypto'
import { basename, join } from 'node:path'
import * as v from 'valibot'
import { Failure } from '../support/errors.js'
import { readIfPresent, unicodeText } from '../support/text-file.js'

export const SERIES_FILE = 'series.json'
export const COMMENT_FILE = 'comment.md'
const FORMAT_VERSION = 1

const FileName = v.pipe(
  v.string(),
  v.check((name) => name === basename(name) && !name.includes('\0')),
)

/** The part of `series.json` that patchpost reads back. */
const StoredManifest = v.object({
  formatVersion: v.literal(FORMAT_VERSION),
  coverLetter: v.nullish(FileName),
  patches: v.array(v.object({ file: FileName, author: v.string() })),
  otherFiles: v.optional(v.array(FileName), []),
  /** The patches of other series that were in the directory already. */
  earlierPatches: v.optional(v.array(v.string()), []),
  sha256: v.optional(v.record(FileName, v.string())),
})

export interface Manifest extends v.InferOutput<typeof StoredManifest> {
  /** The files of the cover letter, if there is one, and of the patches. */
  mails: string[]
  /** False for the files of release 1.0.0, which have no checksum. */
  isEdited: boolean
}

function checksumOf(fields: object): string {
  return createHash('sha256').update(JSON.stringify(fields)).digest('hex')
}

export function printManifest(fields: object): Buffer {
  const manifest = { formatVersion: FORMAT_VERSION, ...fields }
  return Buffer.from(`${JSON.stringify({ ...manifest, checksum: checksumOf(manifest) }, null, 2)}\n`)
}

export function readManifest(directory: string): Manifest | undefined {
  const path = join(directory, SERIES_FILE)
  const content = readIfPresent(path)
  if (!content) return undefined
  const text = unicodeText(content, path)
  try {
    const { checksum, ...fields } = JSON.parse(text) as Record<string, unknown>
    const manifest = v.parse(StoredManifest, fields)
    const mails = [manifest.coverLetter ?? [], manifest.patches.map(({ file }) => file)].flat()
    const isEdited = (checksum ?? manifest.sha256) !== undefined && checksum !== checksumOf(fields)
    return { ...manifest, mails, isEdited }
  } catch {
    throw new Failure(
      `${path} is not patchpost's, is damaged, or comes from a newer patchpost. ` +
        'Move it away and write the series again, use another directory, or upgrade.',
    )
  }
}
