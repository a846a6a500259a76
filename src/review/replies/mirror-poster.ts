import type { Discussion, DiscussionComment, Place } from '../../github/discussion.js'
import { isPassing } from '../../github/errors.js'
import { markerIn } from './mirror-marker.js'
import { groupBy } from '../../support/collections.js'
import { clock } from '../../support/clock.js'

/** How long to wait before each look at a listing that may lag behind a write. */
const LISTING_PAUSES_MS = [0, 1000, 3000]

/** The writes that a run may still make. One is shared by all its pull requests. */
export interface WriteBudget {
  writes: number
}

export class BudgetSpent extends Error {}

/** Posts comments that carry a marker, so that each ends up on the pull request once. */
export class MirrorPoster {
  readonly posted: DiscussionComment[] = []

  constructor(
    private readonly discussion: Discussion,
    private readonly budget: WriteBudget,
  ) {}

  /** A failed request may have stored the comment, so it is looked for, and never sent again by this run. */
  async post(body: string, place: Place): Promise<DiscussionComment> {
    this.spend()
    const comment = await this.discussion.post(body, place).catch(async (error: unknown) => {
      if (!isPassing(error)) throw error
      const isIt = (other: DiscussionComment): boolean => partOf(other) === partOf({ body, isOwn: true })
      const stored = (await this.listUntil((comments) => comments.some(isIt))).find(isIt)
      if (!stored) throw error
      return stored
    })
    this.posted.push(comment)
    return comment
  }

  /**
   * Waits until the listing has what was posted, so that the next run sees it. Then deletes any second comment for
   * one part, which a run at the same time or a lagging listing can cause. One that has an answer stays.
   */
  async removeTwins(listed: DiscussionComment[]): Promise<void> {
    const unlisted = (comments: DiscussionComment[]): DiscussionComment[] =>
      this.posted.filter((own) => !comments.some(({ id, thread }) => id === own.id && thread === own.thread))
    const fresh = this.posted.length > 0 ? await this.listUntil((comments) => unlisted(comments).length === 0) : listed
    const present = new Set([...fresh, ...unlisted(fresh)])
    const oldestFirst = [...present].sort((one, other) => (one.thread ?? 0) - (other.thread ?? 0) || one.id - other.id)
    const twins = [...groupBy(oldestFirst, partOf)].flatMap(([part, same]) => (part === undefined ? [] : same.slice(1)))
    for (const twin of twins.sort((one, other) => other.id - one.id)) {
      if (twin.thread === twin.id && [...present].some((other) => other !== twin && other.thread === twin.id)) continue
      this.spend()
      await this.discussion.remove(twin)
      present.delete(twin)
    }
  }

  private spend(): void {
    if (this.budget.writes <= 0) throw new BudgetSpent()
    this.budget.writes--
  }

  private async listUntil(isThere: (comments: DiscussionComment[]) => boolean): Promise<DiscussionComment[]> {
    let comments: DiscussionComment[] = []
    for (const pause of LISTING_PAUSES_MS) {
      await clock.sleep(pause)
      comments = await this.discussion.list()
      if (isThere(comments)) break
    }
    return comments
  }
}

function partOf(comment: { body: string; isOwn: boolean }): string | undefined {
  const marker = markerIn(comment)
  return marker && `${marker.part} ${marker.messageId}`
}
