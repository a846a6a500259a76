import { getPull } from '../github/pull-requests.js'
import type { CommentParts } from '../report/comment-body.js'
import { comparePushes, type PushComparison } from '../report/push-comparison.js'
import { type Push, snapshotOf, type State } from '../report/state.js'
import { messageOf } from '../support/errors.js'
import type { Job } from '../action/job.js'
import { info } from '../action/log.js'
import { recall } from '../action/versions.js'

/** Places this run's head among the pushes that the comment has recorded. */
export class Pushes {
  constructor(private readonly job: Job) {}

  /** The pull request's head now, which a slow run may be behind. */
  async liveHead(): Promise<string | undefined> {
    const { api, subject } = this.job
    return subject.pull && (await getPull(api, subject.pull.number)).head.sha
  }

  /** Never throws: the patches matter more than this. */
  async compareWithPrevious(state: State): Promise<PushComparison | undefined> {
    const { mirror, source, selection, subject } = this.job
    const previous = state.push?.head === subject.head ? state.previousPush : state.push
    if (!previous || selection.patches.length === 0) return undefined
    try {
      const span = await recall(mirror, previous.series)
      if (span) return await comparePushes(source, previous.head, span, selection.fence)
      return {
        previousHead: previous.head,
        unavailable: 'its commits are gone from the server, so there is no range-diff.',
      }
    } catch (error) {
      return { previousHead: previous.head, unavailable: `the comparison failed. ${messageOf(error)}` }
    }
  }

  /** Puts in this run's report and head, unless the comment is about a later push already. */
  async record(parts: CommentParts, report: string): Promise<CommentParts> {
    const { state } = parts
    const { subject, selection, runner } = this.job
    if (state.push?.head === subject.head) return { state, report }
    if (state.push && (await this.isBehind(state.push))) {
      info('The comment is about a later push, so its report is left as it is.')
      return parts
    }
    const push: Push = {
      head: subject.head,
      series: snapshotOf(selection),
      seenAt: subject.pushedAt ?? Math.floor(Date.now() / 1000),
      runId: Number(runner.runId),
      followed: subject.pushedAt !== undefined,
    }
    return { state: { ...state, push, previousPush: state.push, outcome: state.lease && state.outcome }, report }
  }

  private async isBehind(recorded: Push): Promise<boolean> {
    const { subject, runner } = this.job
    const live = await this.liveHead().catch(() => undefined)
    const isRepeatedOnCurrentHead = runner.attempt > 1 && live === subject.head
    return live === recorded.head || (recorded.runId > Number(runner.runId) && !isRepeatedOnCurrentHead)
  }
}
