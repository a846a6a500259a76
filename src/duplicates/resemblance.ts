import type { Change } from '../diff/changes.js'
import { MODE } from '../repository/objects/tree.js'
import type { Bytes } from '../support/bytes.js'
import { mapConcurrently } from '../support/concurrency.js'
import type { Candidate } from './candidates.js'
import type { CommitReader, Outline } from './commit-reader.js'
import { commonFiles, type Files } from './paths.js'
import { isChangelog, isRoutine } from './routine.js'
import { containment, type Effect, gainsOf, likeness, overlapOf, sharedBy, sumOf } from './similarity.js'

/** A candidate that is the same change, with edits. */
export interface Resemblance extends Candidate {
  /** From 0 to 1, over all the files of both. */
  similarity: number
  /** The part of the patch that the other commit has. */
  coverage: number
  shared: Bytes[]
}

/** Fewer shared phrases than this are shared by chance, unless they are all that there is. */
const TELLING = 20

function isVouchedFor({ hint }: Candidate): boolean {
  return hint === 'declared' || hint === 'copied'
}

/** Reads the files that both commits change, and their others only if those are alike: two fetches at most. */
export async function resemblancesAmong(reader: CommitReader, candidates: Candidate[]): Promise<Resemblance[]> {
  const files = (outline: Outline): Files => ({ tree: outline.commit.tree, changes: comparedFiles(reader, outline) })
  const pairs = await mapConcurrently(candidates, 8, async (candidate) => {
    const [ours, theirs] = [files(candidate.patch), files(candidate.rival)]
    const common = isVouchedFor(candidate) ? [ours.changes, theirs.changes] : await commonFiles(reader, ours, theirs)
    return { candidate, all: [ours.changes, theirs.changes], common }
  })
  const effectsOf = ([ours = [], theirs = []]: Change[][]): Promise<[Effect, Effect]> =>
    Promise.all([reader.effectOf(ours), reader.effectOf(theirs)])

  await reader.prefetch(pairs.flatMap(({ common }) => common.flat()))
  const promising = await mapConcurrently(pairs, 8, async (pair) =>
    isVouchedFor(pair.candidate) || isAlike(pair.candidate, ...(await effectsOf(pair.common))) ? [pair] : [],
  )
  await reader.prefetch(promising.flat().flatMap(({ all }) => all.flat()))
  const judged = await mapConcurrently(promising.flat(), 8, async ({ candidate, all, common }) =>
    judge(candidate, await effectsOf(common), await effectsOf(all), all.flat()),
  )
  return judged.flatMap((resemblance) => resemblance ?? [])
}

/** Lock files and changelogs are left out, unless a commit has nothing else. */
function comparedFiles(reader: CommitReader, outline: Outline): Change[] {
  const substance = reader.substanceOf(outline)
  if (substance.length > 0) return substance
  return outline.changes.filter(({ before, after }) => ![before?.mode, after?.mode].includes(MODE.submodule))
}

/** Judges the files that both change. The shares were set on real backports; docs/backports.md has the method. */
function isAlike({ hint }: Candidate, ours: Effect, theirs: Effect): boolean {
  const phrases = overlapOf(ours.phrases, theirs.phrases)
  if (containment(phrases) < 0.5) return false
  const lines = overlapOf(ours.lines, theirs.lines)
  // Two changes that replace the same lines are not one for that.
  const gains = overlapOf(gainsOf(ours.phrases), gainsOf(theirs.phrases))
  const mostlyRemoves = gains.ours <= phrases.ours / 4 && gains.theirs <= phrases.theirs / 4
  if (!mostlyRemoves && containment(gains) < 0.4) return false
  if (hint) return lines.shared > 0 || likeness(phrases) >= 0.5
  if (phrases.shared < 4) return likeness(phrases) === 1 && likeness(lines) === 1
  return (
    likeness(phrases) >= 0.8 ||
    (likeness(phrases) >= 0.55 && likeness(lines) >= 0.3) ||
    (containment(phrases) >= 0.85 &&
      containment(lines) >= 0.7 &&
      phrases.shared >= TELLING &&
      likeness(phrases) >= 0.25)
  )
}

function judge(
  candidate: Candidate,
  common: [Effect, Effect],
  [ours, theirs]: [Effect, Effect],
  files: Change[],
): Resemblance | undefined {
  const routine = files.some(isRoutine) || ours.phrases.size === 0 || theirs.phrases.size === 0
  const [mine, other] = routine ? [newLines(ours), newLines(theirs)] : [ours.phrases, theirs.phrases]
  const whole = overlapOf(mine, other)
  const fits = (): boolean => {
    if (candidate.hint === 'declared') return true
    if (candidate.hint === 'copied') return containment(whole) >= (routine ? 0.8 : 0.3)
    if (routine) return files.every(isChangelog) && isSameEntry(...common)
    const shared = sharedBy(common[0].phrases, common[1].phrases).length
    const isAllOfOne = shared >= 0.8 * Math.min(whole.ours, whole.theirs)
    return containment({ ...whole, shared }) >= 0.4 && (shared >= TELLING || isAllOfOne || likeness(whole) >= 0.3)
  }
  if (!fits()) return undefined
  const coverage = whole.shared && whole.shared / whole.ours
  return { ...candidate, similarity: likeness(whole), coverage, shared: sharedBy(mine, other) }
}

/** What a bump or an entry says is in the lines that it adds. */
function newLines({ lines, bumps }: Effect): Effect['lines'] {
  const all = sumOf([lines, bumps])
  const gains = gainsOf(all)
  return gains.size > 0 ? gains : all
}

/** Entries of a changelog look alike, so they are one only where the files that both change get the very same lines. */
function isSameEntry(ours: Effect, theirs: Effect): boolean {
  return likeness(overlapOf(newLines(ours), newLines(theirs))) === 1
}
