import { rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import * as v from 'valibot'
import type { Search } from '../duplicates/search.js'
import { MBOX_LINE } from '../series/mail.js'
import type { Plan } from '../series/plan.js'
import { Failure } from '../support/errors.js'
import type { StagedDirectory } from '../support/staged-directory.js'
import { readIfPresent } from '../support/text-file.js'
import { MBOX_FILE, type WrittenSeries } from './series-files.js'

const SERIES_FILE = 'series.json'
const FORMAT_VERSION = 1

const FileName = v.pipe(
  v.string(),
  v.check((name) => name === basename(name)),
)

/** The part of `series.json` that patchpost reads back. */
const Manifest = v.object({
  formatVersion: v.literal(FORMAT_VERSION),
  coverLetter: v.nullish(FileName),
  patches: v.array(v.object({ file: FileName, author: v.string() })),
  otherFiles: v.optional(v.array(FileName), []),
})

export type Manifest = v.InferOutput<typeof Manifest>

/** The version as a number where it is one; `-v` takes any text. */
export function versionOf({ options }: Plan): number | string {
  const version = options.reroll ?? '1'
  return /^\d+$/.test(version) ? Number(version) : version
}

/** A failed search gives null, since an empty list would say that there are none. */
export function duplicatesOf(search: Search): Search['duplicates'] | null {
  return search.status === 'failed' ? null : search.duplicates
}

/**
 * Adds `series.json` and moves the series into its directory, in place of one that was written there
 * before. That file goes first and comes last, so a directory that has it is whole. Gives the files' names.
 */
export function publishSeries(
  directory: StagedDirectory,
  plan: Plan,
  series: WrittenSeries,
  search: Search,
  otherFiles: string[],
): string[] {
  const { selection, base, source } = plan
  const manifest = {
    formatVersion: FORMAT_VERSION,
    version: versionOf(plan),
    engine: source.differ.repository.engine.name,
    baseCommit: base?.commit ?? null,
    headCommit: selection.range.include[0] ?? null,
    prerequisites: base?.prerequisiteIds ?? [],
    coverLetter: series.coverFile ?? null,
    patches: series.patches,
    skipped: selection.skipped,
    duplicates: duplicatesOf(search),
    duplicateSearch: { status: search.status, searched: search.searched, notSearched: search.gaps },
    otherFiles,
  }
  directory.append(SERIES_FILE, [Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`)])
  removeEarlierSeries(directory.path)
  return directory.publish()
}

export function readManifest(directory: string): Manifest | undefined {
  const path = join(directory, SERIES_FILE)
  const content = readIfPresent(path)
  if (!content) return undefined
  try {
    return v.parse(Manifest, JSON.parse(content.toString()))
  } catch {
    throw new Failure(`${path} is damaged, or comes from a newer patchpost. Write the series again, or upgrade.`)
  }
}

/** Removes only what an earlier `series.json` lists and what still looks like a mail of ours. */
function removeEarlierSeries(directory: string): void {
  let earlier: Manifest | undefined
  try {
    earlier = readManifest(directory)
  } catch {
    return
  }
  if (!earlier) return
  rmSync(join(directory, SERIES_FILE))
  for (const name of [
    earlier.coverLetter ?? [],
    earlier.patches.map(({ file }) => file),
    earlier.otherFiles,
    MBOX_FILE,
  ].flat()) {
    const start = readIfPresent(join(directory, name))?.toString('latin1', 0, 200) ?? ''
    if (MBOX_LINE.test(start) || /^Message-ID: <\d+-.*patchpost@/.test(start)) rmSync(join(directory, name))
  }
}
