import { isDeepStrictEqual } from 'node:util'
import type { Algorithm } from '../repository/engines/engine.js'
import type { HunkStyle } from '../repository/engines/git-line-diff.js'
import type { Bytes } from '../support/bytes.js'
import type { OrderRule } from './order.js'

/** Similarity is measured in these units, as in git, so that its rounding is the same. */
export const FULL_SCORE = 60_000

class DiffDefaults {
  algorithm: Algorithm = 'myers'
  indentHeuristic: boolean = true
  context: number = 3
  interHunkContext: number = 0
  /** The algorithms that the config gives to diff drivers, unless a flag has chosen one for all files. */
  driverAlgorithms: ReadonlyMap<string, Algorithm> = new Map()
  anchors: string[] = []
  /** git's flags for the changes to pass over, such as `--ignore-all-space`. */
  ignoring: string[] = []
  functionContext: boolean = false
  /** Show binary files as text. */
  text: boolean = false
  detect: 'nothing' | 'renames' | 'copies' | 'copies-harder' = 'renames'
  minimumScore: number = FULL_SCORE / 2
  renameLimit: number = 1000
  rewrites: { breakScore: number; mergeScore: number } | undefined = undefined
  renameEmpty: boolean = true
  /** Whether submodules are left out, and the paths of those for which the opposite holds. */
  submodules: { ignored: boolean; exceptions: Bytes[] } = { ignored: false, exceptions: [] }
  /** The letters of `--diff-filter`. */
  statuses: string = ''
  /** `search` is `-S<text>` or `-G<regex>`. */
  pickaxe: { search: string | undefined; regex: boolean; ignoreCase: boolean; wholeCommit: boolean } = {
    search: undefined,
    regex: false,
    ignoreCase: false,
    wholeCommit: false,
  }
  order: OrderRule[] = []
  start: { path: Bytes; rotates: boolean } | undefined = undefined
  /** Find each file's `changedBytes`. */
  countsBytes: boolean = false
  /** Leave out the old content of deleted and rewritten files. */
  irreversibleDelete: boolean = false
  /** What stands before a line in place of each usual sign. */
  signs: Record<' ' | '+' | '-', Bytes> = { ' ': ' ', '+': '+', '-': '-' }
  suppressBlankEmpty: boolean = false
  /** Write out binary files, rather than only saying that they differ. */
  binary: boolean = true
  oldPrefix: Bytes = 'a/'
  newPrefix: Bytes = 'b/'
  /** Taken off the start of every path. */
  relative: Bytes = ''
  quotePath: boolean = true
  fullIndex: boolean = false
  abbrev: number | undefined = undefined
}

/** The fields without the class, so that a copy with some of them changed will do. */
export type DiffOptions = Pick<DiffDefaults, keyof DiffDefaults> & HunkStyle

export const DEFAULT_DIFF: DiffOptions = new DiffDefaults()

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
