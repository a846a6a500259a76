import type { Commit } from '../repository/objects/commit.js'
import type { Bytes } from '../support/bytes.js'
import type { CommitReader, Described, Outline } from './commit-reader.js'
import type { Haystack } from './haystack.js'
import { isCommitId, names, pullMergedBy } from './mentions.js'
import type { Merges } from './merges.js'
import type { Duplicate, CommitPair } from './scan.js'

const REVERT = /^revert\b:? */i

/** The commits that say that they revert another: by its id, its subject, its pull request or the merge that brought it. */
export class Reverts {
  private readonly all: Described[]
  private readonly revertedMerges: Described[]

  constructor(private readonly merges: Merges) {
    this.all = merges.described.filter(({ reverts, subject }) => reverts.length > 0 || REVERT.test(subject))
    const cited = this.all.flatMap(({ reverts }) => reverts)
    this.revertedMerges = merges.described.filter(
      ({ commit, subject }) =>
        commit.parents.length > 1 && (names(cited, commit.id) || names(cited, pullMergedBy(subject) ?? '')),
    )
  }

  /** `aliases` are further names of the commit: a revert that was backported cites the one on the other branch. */
  of(described: Described, aliases: string[] = []): Described[] {
    const isLater = this.merges.after(described.commit.id)
    const known = [...aliases, ...this.merges.namesOf(described, this.revertedMerges)]
    const title = (subject: Bytes): Bytes => subject.replace(/["']| \(#\d+\)/g, '')
    return this.all.filter(({ commit, subject, reverts }) => {
      if (names(reverts, described.commit.id)) return true
      const isQuoted = !reverts.some(isCommitId) && title(subject.replace(REVERT, '')) === title(described.subject)
      return (isQuoted || known.some((name) => names(reverts, name))) && isLater(commit.id)
    })
  }

  /** Whether a commit was not reverted, or only by one that was reverted in turn. */
  stands(described: Described, seen: Described[] = []): boolean {
    return this.of(described).every((revert) => seen.includes(revert) || !this.stands(revert, [...seen, described]))
  }
}

/** Takes from each match the tips on which it was undone, other than by a later patch, and drops it if none is left. */
export async function withoutReverted<Found extends CommitPair & { refs: string[] }>(
  reader: CommitReader,
  patches: Commit[],
  found: Found[],
  haystack: Haystack,
  duplicates: Duplicate[],
): Promise<Found[]> {
  if (found.length === 0) return []
  const merges = await reader.mergesIn(haystack)
  const reverts = new Reverts(merges)
  const places = new Map(patches.map(({ id }, place) => [id, place]))
  const standing: Found[] = []
  for (const each of found) {
    const applied = await reader.outlineId(each.match)
    const isLater = merges.after(each.match)
    const undoers = [
      ...reverts.of(applied, [each.commit]).map(({ commit }) => commit.id),
      ...duplicates.flatMap(({ commit, kind, match }) => (commit === each.commit && kind === 'revert' ? [match] : [])),
    ]
    const sequels = (): string[] =>
      found.flatMap(({ commit, match }) => ((places.get(commit) ?? 0) > (places.get(each.commit) ?? 0) ? [match] : []))
    const undone = new Set(
      undoers.filter((id) => isLater(id) && !sequels().includes(id)).flatMap((id) => haystack.refsWith(id)),
    )
    const refs: string[] = []
    for (const { name, id } of haystack.tips) {
      if (each.refs.includes(name) && !undone.has(name) && !(await isAsBefore(reader, applied, id, sequels)))
        refs.push(name)
    }
    if (refs.length > 0) standing.push({ ...each, refs })
  }
  return standing
}

/** Finds a revert that does not say so: the tip has every file as the commit found it. */
async function isAsBefore(
  reader: CommitReader,
  applied: Outline,
  tip: string,
  sequels: () => string[],
): Promise<boolean> {
  const { tree } = await reader.repository.commit(tip)
  const edits = applied.changes.filter(({ before, after }) => before?.id !== after?.id)
  for (const { path, before } of edits) if ((await reader.idAt(tree, path)) !== before?.id) return false
  const [first] = edits
  if (!first) return false
  const later = await reader.changesOf(sequels())
  return !later.some(({ path, after }) => path === first.path && after?.id === first.before?.id)
}
