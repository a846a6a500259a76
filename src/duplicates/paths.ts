import type { Change } from '../diff/changes.js'
import type { Bytes } from '../support/bytes.js'
import type { CommitReader, Outline } from './commit-reader.js'
import { isSubmodule } from './routine.js'
import { hashOf } from './similarity.js'

/** Some of the files that a commit changes. */
export interface Files {
  tree: string
  changes: Change[]
}

const MOST_COMPARED = 100

export function fileName(path: Bytes): Bytes {
  return path.slice(path.lastIndexOf('/') + 1)
}

export function extension(path: Bytes): Bytes {
  return /\.[^./]*$/.exec(path)?.[0] ?? ''
}

/**
 * The files by which two commits are compared. Lock files and changelogs are left out, unless a commit has
 * nothing else. Of very many, a sample stands for all: the files of the same names on both sides.
 */
export function comparedFiles(reader: CommitReader, ours: Outline, theirs: Outline): [Files, Files] {
  const most = Math.max(
    ...[ours, theirs].map((outline) => reader.substanceOf(outline).length || outline.changes.length),
  )
  const oneIn = Math.ceil(most / MOST_COMPARED)
  const filesOf = (outline: Outline): Files => {
    const substance = reader.substanceOf(outline)
    const changes = substance.length > 0 ? substance : outline.changes.filter((change) => !isSubmodule(change))
    return {
      tree: outline.commit.tree,
      changes: oneIn <= 1 ? changes : changes.filter(({ path }) => hashOf(fileName(path)) % oneIn === 0),
    }
  }
  return [filesOf(ours), filesOf(theirs)]
}

/** An edited file may have had any name of its type. A new or deleted one is known only by its name. */
function disguise({ path, before, after }: Change): Bytes {
  return before && after ? extension(path) : `/${fileName(path)}`
}

/**
 * The files of each side that the other changes too, at that path or where it may have moved. The same
 * edit to two files that both sides have is two changes.
 */
export async function commonFiles(reader: CommitReader, ours: Files, theirs: Files): Promise<[Change[], Change[]]> {
  const sorted = async ({ changes }: Files, other: Files): Promise<Record<'same' | 'lone' | 'lost', Change[]>> => {
    const paths = new Set(other.changes.map(({ path }) => path))
    const lone = changes.filter(({ path }) => !paths.has(path))
    const lost: Change[] = []
    for (const change of lone) if (!(await reader.idAt(other.tree, change.path))) lost.push(change)
    return { same: changes.filter(({ path }) => paths.has(path)), lone, lost }
  }
  const [here, there] = [await sorted(ours, theirs), await sorted(theirs, ours)]
  const common = (side: typeof here, other: typeof here): Change[] => {
    const [lone, lost] = [new Set(other.lone.map(disguise)), new Set(other.lost.map(disguise))]
    const ownLost = new Set(side.lost)
    const moved = side.lone.filter((change) => (ownLost.has(change) ? lone : lost).has(disguise(change)))
    return [...side.same, ...moved]
  }
  return [common(here, there), common(there, here)]
}
