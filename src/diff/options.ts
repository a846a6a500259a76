import { isDeepStrictEqual } from 'node:util'
import type { Algorithm } from '../repository/engines/engine.js'
import type { HunkStyle } from '../repository/engines/git-line-diff.js'
import type { Bytes } from '../support/bytes.js'
import type { OrderRule } from './order.js'

/** Similarity is measured in these units, as in git, so that its rounding is the same. */
export const FULL_SCORE = 60_000

export interface DiffOptions extends HunkStyle {
  /** The algorithms that the config gives to diff drivers, unless a flag has chosen one for all files. */
  driverAlgorithms: ReadonlyMap<string, Algorithm>
  anchors: string[]
  /** git's flags for the changes to pass over, such as `--ignore-all-space`. */
  ignoring: string[]
  functionContext: boolean
  /** Show binary files as text. */
  text: boolean
  detect: 'nothing' | 'renames' | 'copies' | 'copies-harder'
  minimumScore: number
  renameLimit: number
  rewrites: { breakScore: number; mergeScore: number } | undefined
  renameEmpty: boolean
  /** Whether submodules are left out, and the paths of those for which the opposite holds. */
  submodules: { ignored: boolean; exceptions: Bytes[] }
  /** The letters of `--diff-filter`. */
  statuses: string
  /** `search` is `-S<text>` or `-G<regex>`. */
  pickaxe: { search: string | undefined; regex: boolean; ignoreCase: boolean; wholeCommit: boolean }
  order: OrderRule[]
  start: { path: Bytes; rotates: boolean } | undefined
  /** Find each file's `changedBytes`. */
  countsBytes: boolean
  /** Leave out the old content of deleted and rewritten files. */
  irreversibleDelete: boolean
  /** What stands before a line in place of each usual sign. */
  signs: Record<' ' | '+' | '-', Bytes>
  suppressBlankEmpty: boolean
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
  driverAlgorithms: new Map(),
  anchors: [],
  ignoring: [],
  functionContext: false,
  text: false,
  detect: 'renames',
  minimumScore: FULL_SCORE / 2,
  renameLimit: 1000,
  rewrites: undefined,
  renameEmpty: true,
  submodules: { ignored: false, exceptions: [] },
  statuses: '',
  pickaxe: { search: undefined, regex: false, ignoreCase: false, wholeCommit: false },
  order: [],
  start: undefined,
  countsBytes: false,
  irreversibleDelete: false,
  signs: { ' ': ' ', '+': '+', '-': '-' },
  suppressBlankEmpty: false,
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

/** The options that bear only on how a diff is printed. Any other may change its id. */
const PRINTING = [
  'binary',
  'oldPrefix',
  'newPrefix',
  'relative',
  'quotePath',
  'fullIndex',
  'abbrev',
  'signs',
  'suppressBlankEmpty',
]

/** True when a diff made with these options can serve for the id as well. */
export function comparesByDefault(options: DiffOptions): boolean {
  const keys = Object.keys(DEFAULT_DIFF) as (keyof DiffOptions)[]
  return keys.every((key) => PRINTING.includes(key) || isDeepStrictEqual(options[key], DEFAULT_DIFF[key]))
}
