import type { OwnComment } from '../github/comments.js'
import { Turns } from '../support/concurrency.js'
import { Failure } from '../support/errors.js'
import { type CommentParts, composeComment, parseComment } from './comment-body.js'
import { EMPTY_STATE, type State } from './state.js'

/** Gives the new parts, or undefined to leave the comment alone. */
export type Revise = (parts: CommentParts) => CommentParts | undefined | Promise<CommentParts | undefined>

const WRITE_ATTEMPTS = 3

/** The pull request's comment, as a store of the report and the state. Every change starts from a fresh read. */
export class CommentRecord {
  url: string | undefined
  /** Stands in if the comment is deleted while this run is at work. */
  private known: CommentParts = { state: EMPTY_STATE, report: '' }
  private readonly turns = new Turns()

  constructor(
    private readonly comment: OwnComment,
    private readonly key: string,
    private readonly mailSection: (state: State) => string,
  ) {}

  read(): Promise<CommentParts> {
    return this.update(() => undefined)
  }

  /** Changes are made one after another. Gives the parts as they then stand. */
  update(revise: Revise): Promise<CommentParts> {
    return this.turns.take(() => this.readAndWrite(revise))
  }

  private async readAndWrite(revise: Revise): Promise<CommentParts> {
    for (let attempt = 0; attempt < WRITE_ATTEMPTS; attempt++) {
      const existing = await this.comment.find()
      this.url = existing?.url
      if (existing) this.known = parseComment(existing.body)
      const revised = await revise(this.known)
      if (!revised) return this.known
      const body = composeComment(this.key, revised, this.mailSection(revised.state))
      const written = body === existing?.body ? existing : await this.comment.write(existing, body)
      if (written) {
        this.url = written.url
        return (this.known = revised)
      }
    }
    throw new Failure('The comment kept changing while it was being written. Run the job again.')
  }
}
