import type { Change } from '../diff/changes.js'
import type { Bytes } from '../support/bytes.js'
import { unique } from '../support/collections.js'
import type { CommitReader, Outline } from './commit-reader.js'
import { isSubmodule } from './routine.js'
import { hashOf } from './similarity.js'

/** Some of the files that a commit changes. */
export interface Files {
  tree: string
  changes: Change[]
}

const MOST_COMPARED = 100

/** The file is there before and after. */
export function isEdit({ before, after }: Change): boolean {
  return before !== undefined && after !== undefined
}

export function fileName(path: Bytes): Bytes {
  return path.slice(path.lastIndexOf('/') + 1)
}

export function extension(path: Bytes): Bytes {
  return /\.[^./]*$/.exec(path)?.[0] ?? ''
}

/**
 * The files by which two commits are compared. Lock files and changelogs are left out, unless one of them has
 * nothing else. Of very many, a sample stands for all: the files of the same names on both sides.
 */
export function comparedFiles(reader: CommitReader, ours: Outline, theirs: Outline): [Files, Files] {
  const isRoutine = [ours, theirs].some((outline) => reader.substanceOf(outline).length === 0)
  const changesOf = (outline: Outline): Change[] =>
    isRoutine ? outline.changes.filter((change) => !isSubmodule(change)) : reader.substanceOf(outline)
  const [mine, other] = [changesOf(ours), changesOf(theirs)]
  const oneIn = Math.ceil(Math.max(mine.length, other.length) / MOST_COMPARED)
  // The few files of the smaller commit would mostly fall out of the sample.
  const few = new Set(
    [mine, other].flatMap((side) => (side.length > MOST_COMPARED ? [] : side.map(({ path }) => path))),
  )
  const sample = (changes: Change[]): Change[] =>
    changes.filter(({ path }) => few.has(path) || hashOf(fileName(path)) % oneIn === 0)
  return [
    { tree: ours.commit.tree, changes: sample(mine) },
    { tree: theirs.commit.tree, changes: sample(other) },
  ]
}

export function stem(path: Bytes): Bytes {
  return fileName(path).replace(/(?<=.)\.[^.]*$/, '')
}

/** An edited file may have had any name of its type, and any file another extension. */
function disguises(change: Change): Bytes[] {
  return [`/${stem(change.path)}`, ...(isEdit(change) ? [extension(change.path)] : [])]
}

/**
 * The files of each side that the other changes too, at that path or where it may have moved. The same
 * edit to two files that both sides have is two changes. With a hint, any files that the other side lacks may be one.
 */
export async function commonFiles(
  reader: CommitReader,
  ours: Files,
  theirs: Files,
  isHinted: boolean,
): Promise<[Change[], Change[]]> {
  const sorted = async ({ changes }: Files, other: Files): Promise<Record<'same' | 'lone' | 'lost', Change[]>> => {
    const paths = new Set(other.changes.map(({ path }) => path))
    const lone = changes.filter(({ path }) => !paths.has(path))
    const lost: Change[] = []
    for (const change of lone) if (!(await reader.idAt(other.tree, change.path))) lost.push(change)
    return { same: changes.filter(({ path }) => paths.has(path)), lone, lost }
  }
  const [here, there] = [await sorted(ours, theirs), await sorted(theirs, ours)]
  const common = (side: typeof here, other: typeof here): Change[] => {
    const [lone, lost] = [new Set(other.lone.flatMap(disguises)), new Set(other.lost.flatMap(disguises))]
    const ownLost = new Set(side.lost)
    const moved = side.lone.filter(
      (change) =>
        (isHinted && ownLost.has(change) && lost.size > 0) ||
        disguises(change).some((each) => (ownLost.has(change) ? lone : lost).has(each)),
    )
    // A file that one side edits and the other adds or deletes is half of a rename.
    const edited = new Set(other.same.filter(isEdit).map(({ path }) => path))
    const isRenaming = side.same.some((change) => !isEdit(change) && edited.has(change.path))
    return unique([...side.same, ...moved, ...side.lone.filter((change) => isRenaming && !isEdit(change))])
  }
  return [common(here, there), common(there, here)]
}
