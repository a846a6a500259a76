import { childrenIn, descendantsOf } from '../repository/history/walk.js'
import type { Commit } from '../repository/objects/commit.js'
import type { CommitReader, Described, Outline } from './commit-reader.js'
import type { Haystack } from './haystack.js'
import { names } from './mentions.js'
import type { Duplicate } from './scan.js'

interface Match {
  commit: string
  match: string
  refs: string[]
}

/** Takes from each match the tips on which it was undone, other than by a later patch, and drops it if none is left. */
export async function withoutReverted<Found extends Match>(
  reader: CommitReader,
  patches: Commit[],
  found: Found[],
  haystack: Haystack,
  duplicates: Duplicate[],
): Promise<Found[]> {
  if (found.length === 0) return []
  const children = childrenIn(haystack.commits)
  const merges = haystack.commits.filter(({ parents }) => parents.length > 1)
  const reverts = (await reader.describeAll(haystack.commits)).filter(
    ({ reverts, subject }) => reverts.length > 0 || /^revert\b/i.test(subject),
  )
  const revertedMerges = merges.filter(({ id }) => reverts.some((revert) => names(revert.reverts, id)))
  const places = new Map(patches.map(({ id }, place) => [id, place]))
  const standing: Found[] = []
  for (const each of found) {
    const applied = await reader.outline(await reader.repository.commit(each.match))
    let descendants: Set<string> | undefined
    const isLater = (id: string | undefined): boolean =>
      id !== undefined && (descendants ??= descendantsOf(each.match, children)).has(id)
    const carriers = revertedMerges.filter(({ id, parents }) => isLater(id) && !isLater(parents[0]))
    // A revert that was backported names the original.
    const aliases = [each.match, each.commit, ...carriers.map(({ id }) => id)]
    const undoers = [
      ...reverts.filter((revert) => undoes(revert, applied, aliases)).map(({ commit }) => commit.id),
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

function undoes({ reverts, subject }: Described, applied: Outline, aliases: string[]): boolean {
  if (reverts.length > 0) return aliases.some((id) => names(reverts, id))
  return subject.replace(/^revert:? *|["']| \(#\d+\)/gi, '') === applied.subject.replace(/["']| \(#\d+\)/g, '')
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
  const others = await reader.outlineAll(await Promise.all(sequels().map((id) => reader.repository.commit(id))))
  return !others.some(({ changes }) =>
    changes.some(({ path, after }) => path === first.path && after?.id === first.before?.id),
  )
}
