import { Failure, messageOf } from '../../support/errors.js'
import type { Dialect } from '../git/dialect.js'
import { GitNotInstalled } from '../git/git-process.js'
import type { FilePair } from './batches.js'
import type { Edit, EditStyle, Engine } from './engine.js'

/** libgit2's diff arrives as one string, and that of larger files might not fit in one. */
const LARGEST_PAIR = 128 * 2 ** 20

/** The default engine's line diff: git is asked where libgit2 will not do, or fails. */
export function editsOnNodegit(
  { nodegit, git }: Record<'nodegit' | 'git', Pick<Engine, 'edits'>>,
  dialect: Dialect,
  { before, after }: FilePair,
  style: EditStyle,
): Promise<Edit[]> {
  if (before.data.length + after.data.length > LARGEST_PAIR) return git.edits(before, after, style)
  // libgit2 has the `--minimal` of older gits.
  if (style.algorithm === 'minimal' && dialect.minimalIsExhaustive) {
    return git.edits(before, after, style).catch((error: unknown) => {
      if (!(error instanceof GitNotInstalled)) throw error
      return nodegit.edits(before, after, style)
    })
  }
  return nodegit.edits(before, after, style).catch((failure: unknown) =>
    git.edits(before, after, style).catch((error: unknown) => {
      if (!(error instanceof GitNotInstalled)) throw error
      throw new Failure(`libgit2 cannot diff a file (${messageOf(failure)}), and ${error.message}`)
    }),
  )
}
