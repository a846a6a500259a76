import type { HunkStyle } from '../repository/engines/git-line-diff.js'
import type { Bytes } from '../support/bytes.js'
import type { OrderRule } from './order.js'

/** Similarity is measured in these units, as in git, so that its rounding is the same. */
export const FULL_SCORE = 60_000

export interface DiffOptions extends HunkStyle {
  detect: 'nothing' | 'renames' | 'copies' | 'copies-harder'
  minimumScore: number
  renameLimit: number
  rewrites: { breakScore: number; mergeScore: number } | undefined
  order: OrderRule[]
  /** Write out binary files, rather than only saying that they differ. */
  binary: boolean
  oldPrefix: Bytes
  newPrefix: Bytes
  /** Taken off the start of every path. */
  relative: Bytes
  quotePath: boolean
  fullIndex: boolean
  abbrev: number | undefined
}

export const DEFAULT_DIFF: DiffOptions = {
  algorithm: 'myers',
  indentHeuristic: true,
  context: 3,
  interHunkContext: 0,
  detect: 'renames',
  minimumScore: FULL_SCORE / 2,
  renameLimit: 1000,
  rewrites: undefined,
  order: [],
  binary: true,
  oldPrefix: 'a/',
  newPrefix: 'b/',
  relative: '',
  quotePath: true,
  fullIndex: false,
  abbrev: undefined,
}

/** The diff that ids are taken from. They hash a binary file's object ids, not its content. */
export const ID_DIFF: DiffOptions = { ...DEFAULT_DIFF, binary: false, fullIndex: true }

/** True when a diff made with these options can serve for the id as well. */
export function comparesByDefault(options: DiffOptions): boolean {
  const keys = [
    'algorithm',
    'indentHeuristic',
    'context',
    'interHunkContext',
    'detect',
    'minimumScore',
    'renameLimit',
    'rewrites',
  ] as const
  return options.order.length === 0 && keys.every((key) => options[key] === DEFAULT_DIFF[key])
}
