import type { Differ } from '../diff/differ.js'
import type { Signature } from '../repository/objects/commit.js'
import type { Bytes } from '../support/bytes.js'

export interface Revisions {
  /** The commit that a revision names. */
  resolve(revision: string): Promise<string | undefined>
  /** The local branch that a name stands for. */
  branchOf(name: string): Promise<string | undefined>
}

/** Where a series is made from: the user's checkout, or the Action's clone of a remote. */
export interface Source {
  differ: Differ
  revisions: Revisions
  /** The current folder within the work tree: empty, or with a closing slash. */
  folder: Bytes
  /** Where git can be asked about the user's refs and settings. The Action has no such place. */
  checkout?: { directory: string }
  /** Who writes the cover letter and signs off. With `signs`, a name that git only guessed is not given. */
  sender(signs?: boolean): Signature | undefined
  /** The content of a file that an option names. `what` is for the error message. */
  readFile(path: string, what: string, fromTop: boolean): Promise<Buffer>
  mailmap(): Promise<Bytes>
}
