import { Failure, messageOf, recover } from '../../support/errors.js'
import type { Dialect } from '../git/dialect.js'
import { GitNotInstalled } from '../git/git-process.js'
import type { Content, Edit, EditStyle, Engine } from './engine.js'
import { GitLineDiff } from './git-line-diff.js'
import { loadAddon } from './nodegit-addon.js'
import { NodegitLineDiff } from './nodegit-line-diff.js'

/** libgit2's diff arrives as one string, and that of larger files might not fit in one. */
const LARGEST_PAIR = 128 * 2 ** 20

/** The engine's line diff. On nodegit, git is still asked where libgit2 will not do, or fails. */
export class LineDiff {
  /** For what only git has, such as the patterns of its diff drivers. */
  readonly git: GitLineDiff
  private nodegit: NodegitLineDiff | undefined

  constructor(
    private readonly engine: Engine,
    private readonly dialect: Dialect,
  ) {
    this.git = new GitLineDiff(engine.guide.location)
  }

  /** The lines in which two different texts differ. */
  edits(before: Content, after: Content, style: EditStyle): Promise<Edit[]> {
    const { name, guide } = this.engine
    const onGit = (): Promise<Edit[]> => this.git.edits(before, after, style)
    const onNodegit = (): Promise<Edit[]> =>
      (this.nodegit ??= new NodegitLineDiff(loadAddon(), guide.location)).edits(before, after, style)
    if (name === 'git' || before.data.length + after.data.length > LARGEST_PAIR) return onGit()
    // libgit2 has the `--minimal` of older gits.
    if (style.algorithm === 'minimal' && this.dialect.minimalIsExhaustive)
      return onGit().catch(recover(GitNotInstalled, onNodegit))
    return onNodegit().catch((failure: unknown) =>
      onGit().catch(
        recover(GitNotInstalled, ({ message }) => {
          throw new Failure(`libgit2 cannot diff a file (${messageOf(failure)}), and ${message}`)
        }),
      ),
    )
  }
}
