import { type Bytes, compareBytes } from '../support/bytes.js'
import { groupBy } from '../support/collections.js'
import type { FileDiff } from './differ.js'
import type { DiffOptions } from './options.js'
import { relativePath } from './print.js'

export interface DirstatLayout {
  by: 'changes' | 'lines' | 'files'
  cumulative: boolean
  /** The least share that is shown, in thousandths. */
  least: number
}

interface Weighed {
  path: Bytes
  weight: number
}

const BINARY_LINE = 64

/** Each folder's share of the change, inner folders first. */
export function printDirstat(files: FileDiff[], layout: DirstatLayout, options: DiffOptions): Bytes {
  const weighed = files
    .map((file) => ({
      path: layout.by === 'lines' ? relativePath(file.path, options) : file.path,
      weight: weightOf(file, layout.by),
    }))
    .sort((left, right) => compareBytes(left.path, right.path))
  const total = weighed.reduce((sum, { weight }) => sum + weight, 0)
  const lines: Bytes[] = []

  /** Gives the weight that is left for the folders above. */
  const visit = (folder: Bytes, inside: Weighed[]): number => {
    const groups = groupBy(inside, ({ path }) => path.slice(0, path.indexOf('/', folder.length) + 1))
    let weight = 0
    for (const [inner, members] of groups)
      weight += inner === '' ? members.reduce((sum, member) => sum + member.weight, 0) : visit(inner, members)
    const share = Math.floor((weight * 1000) / total)
    const onlyPassesOn = groups.size === 1 && !groups.has('')
    if (folder === '' || onlyPassesOn || weight === 0 || share < layout.least) return weight
    lines.push(`${(share / 10).toFixed(1).padStart(6)}% ${folder}\n`)
    return layout.cumulative ? weight : 0
  }
  visit('', weighed)
  return lines.join('')
}

function weightOf(
  { before, after, binary, added, removed, changedBytes = 0 }: FileDiff,
  by: DirstatLayout['by'],
): number {
  if (by === 'lines') return binary ? Math.ceil((added + removed) / BINARY_LINE) : added + removed
  if (before?.id === after?.id) return 0
  return by === 'files' ? 1 : Math.max(1, changedBytes)
}
