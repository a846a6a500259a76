import { lstatSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { type Assessment, findingsJson } from '../findings/findings.js'
import { isBackport } from '../backports/review.js'
import { ifFinished, type Search } from '../findings/search.js'
import type { Plan } from '../series/plan.js'
import { Failure, type Warn } from '../support/errors.js'
import type { StagedDirectory } from '../support/staged-directory.js'
import { firstFew } from '../support/words.js'
import { backportJson } from './backports-json.js'
import { type EarlierFiles, earlierFiles, hashOfFile, isFile } from './earlier-series.js'
import { COMMENT_FILE, printManifest, readManifest, SERIES_FILE } from './manifest.js'
import { MBOX_FILE, type WrittenSeries } from './series-files.js'

const MOST_NAMED = 5
const NUMBERED_NAME = /^(v[\w.-]+?-)?\d{4,}-/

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
  assessment: Assessment,
  otherFiles: string[],
  warn: Warn,
): string[] {
  const { selection, base, source } = plan
  const { unchanged, unchecked, edited, overwritten } = requireReplaceable(directory)
  const earlierPatches = readdirSync(directory.path)
    .filter((name) => NUMBERED_NAME.test(name) && !directory.names.has(name) && !unchanged.includes(name))
    .sort()
  const manifest = {
    version: versionOf(plan),
    engine: source.differ.repository.engine,
    baseCommit: base?.commit ?? null,
    headCommit: selection.range.include[0] ?? null,
    prerequisites: base?.prerequisiteIds ?? [],
    coverLetter: series.coverFile ?? null,
    patches: series.patches,
    skipped: selection.skipped,
    findings: findingsJson(assessment),
    duplicates: duplicatesOf(search),
    adapted: ifFinished(search, 'adapted'),
    backports: ifFinished(search, 'backports')?.filter(isBackport).map(backportJson) ?? null,
    duplicateSearch: { status: search.status, searched: search.searched, notSearched: search.gaps },
    otherFiles,
    // By this, `send` tells them from a later version that is written beside this one.
    ...(earlierPatches.length > 0 && { earlierPatches }),
    sha256: Object.fromEntries([...directory.names].map((name) => [name, hashOfFile(directory.stagedPath(name))])),
  }
  directory.append(SERIES_FILE, [printManifest(manifest)])
  for (const name of [SERIES_FILE, ...unchanged]) rmSync(join(directory.path, name), { force: true })
  const report = (names: string[], what: string): void => {
    if (names.length > 0) warn(`In ${directory.path}, ${what}: ${firstFew(names, MOST_NAMED)}`)
  }
  const kept = edited.filter((name) => !directory.names.has(name))
  report(kept, 'kept files of the earlier series that may have been edited, and are no part of this one')
  report(overwritten, 'overwrote files that had been edited, or were not of the earlier series')
  report(unchecked, 'replaced or removed files of patchpost 1.0.0, which cannot be checked for edits')
  return directory.publish()
}

/**
 * Refuses to put what is staged in place of a user's file, before anything is changed. Only a patch or a cover letter
 * overwrites a file of the same name, as with git.
 */
export function requireReplaceable(directory: StagedDirectory): EarlierFiles & { overwritten: string[] } {
  const { path } = directory
  const exists = (name: string): boolean => lstatSync(join(path, name), { throwIfNoEntry: false }) !== undefined
  const refusal = (name: string): Failure =>
    new Failure(
      `${join(path, name)} was not written by patchpost, or has been edited since, and would be overwritten. ` +
        'Move or delete it, or write the series to another directory.',
    )
  const manifest = isFile(join(path, SERIES_FILE)) ? readManifest(path) : undefined
  if (manifest?.isEdited ?? exists(SERIES_FILE)) throw refusal(SERIES_FILE)
  const earlier = manifest ? earlierFiles(path, manifest) : { unchanged: [], unchecked: [], edited: [] }
  const isSame = (name: string): boolean =>
    isFile(join(path, name)) && hashOfFile(join(path, name)) === hashOfFile(directory.stagedPath(name))
  const overwritten = [...directory.names].filter(
    (name) => exists(name) && !earlier.unchanged.includes(name) && !isSame(name),
  )
  const refused = overwritten.find((name) => [MBOX_FILE, COMMENT_FILE].includes(name) || /^mail-\d+\.eml$/.test(name))
  if (refused !== undefined) throw refusal(refused)
  directory.requireNoFolderInTheWay()
  return { ...earlier, overwritten }
}
