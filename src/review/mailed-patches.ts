import { treesOf } from '../diff/changes.js'
import { Differ } from '../diff/differ.js'
import type { MailedPatch, MailedVersion } from '../record/state.js'
import { walk } from '../repository/history/walk.js'
import type { Commit } from '../repository/objects/commit.js'
import type { Repository } from '../repository/repository.js'
import type { Clone } from '../repository/remote/clone.js'
import { readCommitText, subjectOf } from '../series/message.js'
import { decodeUtf8 } from '../support/bytes.js'
import { clipped } from '../support/words.js'
import { recall } from '../pull-request/snapshot.js'
import type { Limits } from '../support/limits.js'
import { contentKey, type PlainPatch, plainPatches } from './tags/content.js'
import { type FoundContents, lacksContents } from './tags/placeholders.js'

const LONGEST_SUBJECT = 72

/** A subject as the record keeps it. */
export function shortSubject(subject: string): string {
  return clipped(subject, LONGEST_SUBJECT)
}

/** Merges and empty commits are not mailed. */
export async function isPatch(repository: Repository, commit: Commit): Promise<boolean> {
  if (commit.parents.length > 1) return false
  const { before, after } = await treesOf(repository, commit)
  return before !== after
}

/** A record that does not list its patches has them worked out from its commits, if those are left and add up. */
export async function patchesOf(
  clone: Clone,
  { patches, series, total }: MailedVersion,
): Promise<MailedPatch[] | undefined> {
  if (patches) return patches
  const { repository } = clone
  const span = await recall(clone, series)
  const found: MailedPatch[] = []
  for (const commit of span ? (await walk(repository, span)).toReversed() : []) {
    if (!(await isPatch(repository, commit))) continue
    const subject = decodeUtf8(subjectOf(await readCommitText(repository, commit.id)))
    found.push({ commit: commit.id, subject: shortSubject(subject) })
  }
  return found.length > 0 && [0, 1].includes(total - found.length) ? found : undefined
}

/** The patches of a mailed version, made again from its commits. Undefined if those are gone. */
export async function rebuiltPatches(
  clone: Clone,
  version: MailedVersion,
  limits: Limits,
): Promise<PlainPatch[] | undefined> {
  const patches = (await recall(clone, version.series)) && (await patchesOf(clone, version))
  const ids = patches?.map(({ commit }) => commit)
  return ids && plainPatches(await Differ.at(clone.repository, version.head, limits, () => undefined), ids)
}

export async function contentsInCommits(
  clone: Clone,
  versions: MailedVersion[],
  limits: Limits,
): Promise<FoundContents> {
  const found: FoundContents = new Map()
  for (const version of versions.filter(lacksContents)) {
    const patches = await rebuiltPatches(clone, version, limits)
    if (patches) found.set(version.idStem, patches.map(contentKey))
  }
  return found
}
