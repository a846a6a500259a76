import { isDeepStrictEqual } from 'node:util'
import { type DiscussionComment, discussionOf } from '../../github/discussion.js'
import { closePull, getPull, type PullPayload } from '../../github/pull-requests.js'
import type { Thread } from '../../mail/receive/thread.js'
import { type ListCommand, pendingCommands, threadsOfReplies } from '../../pull-request/list-commands.js'
import type { WriteBudget } from '../../pull-request/mirror-poster.js'
import { mailsToMirror, mirrorReplies } from '../../pull-request/mirror-replies.js'
import { collectTags, ownMails, unchangedInArchive } from '../../pull-request/tags.js'
import type { CommentRecord } from '../../record/comment-record.js'
import { Lease } from '../../record/lease.js'
import { hashOf } from '../../record/mailing.js'
import { NO_REVIEW, type Review } from '../../record/review.js'
import type { MailedPatch, State } from '../../record/state.js'
import { archiveUrl } from '../../report/mail-section.js'
import { last } from '../../support/collections.js'
import { counted } from '../../support/words.js'
import { answerCommands } from './answer-commands.js'
import { info, notice, warning } from '../log.js'
import { linksOf, type Step } from '../step.js'

/** What has been learnt of one mailed pull request, before anything is written. */
export interface Findings {
  pull: PullPayload
  state: State
  /** Those that are known, which may be only the newest of its review comments. */
  comments: DiscussionComment[]
  /** The comment that started this run. */
  ofEvent?: DiscussionComment | undefined
  /** By `idStem`, the patches of versions whose record does not list them. */
  patches: Map<string, MailedPatch[]>
  /** Absent if the search failed. */
  applied?: Review['applied']
  /** Absent if the archive could not be read. */
  thread?: Thread | undefined
}

/** Taking the lease and giving it up. */
const WRITES_FOR_LEASE = 2

/**
 * Brings one pull request up to date with the list, and makes no request if nothing is new. All that it writes is
 * under the lease, since a scheduled run is outside the pull request's concurrency group. Tells whether it is through.
 */
export async function visit(
  step: Step,
  record: CommentRecord,
  findings: Findings,
  budget: WriteBudget,
): Promise<boolean> {
  const { pull, thread, state: seen } = findings
  const warn = (message: string): void => warning(`#${pull.number}: ${message}`)
  const informed = withFindings(seen, findings, warn)
  const isUpToDate = isDeepStrictEqual(shownOf(seen), shownOf(informed)) && !hasMailsToMirror(informed, thread)
  const isUrgent = commandsIn(step, findings.comments, seen, true).length > 0
  if (!isUrgent && isUpToDate && !isDueToClose(step, pull, informed)) return true
  if (!isUrgent && budget.writes <= WRITES_FOR_LEASE) return false

  budget.writes -= WRITES_FOR_LEASE
  const lease = new Lease(record, step.settings.timeoutSeconds * 1000)
  const state = withFindings(await lease.acquire(), findings, () => undefined)
  try {
    lease.stage(() => state)
    const discussion = discussionOf(step.api, pull.number)
    const comments = isUrgent || hasMailsToMirror(state, thread) ? await discussion.list() : []
    // A listing may not show the comment of this run's event yet.
    const isListed = ({ id, body }: DiscussionComment): boolean =>
      comments.some((other) => other.id === id && other.body === body)
    comments.push(...(findings.ofEvent && !isListed(findings.ofEvent) ? [findings.ofEvent] : []))
    await answerCommands(step, lease, commandsIn(step, comments, state), {
      pull,
      versions: state.mailings,
      thread,
      comments,
    })

    let isThrough = true
    if (thread && hasMailsToMirror(state, thread)) {
      const archiveLink = (id: string): string | undefined => archiveUrl(linksOf(step).archive, id)
      const mirroring = {
        thread,
        mailed: commitsByMail(state, thread),
        comments,
        writtenIn: threadsOfReplies(comments),
        archiveLink,
      }
      const { posted, done } = await mirrorReplies(mirroring, discussion, budget, warn)
      info(`#${pull.number}: ${counted(posted.length, 'comment')} from the list.`)
      const mirrored = mirrorHash(state, thread)
      if (done) lease.stage((now) => ({ ...now, review: { ...(now.review ?? NO_REVIEW), mirrored } }))
      isThrough = done
    }
    if (findings.applied && isDueToClose(step, pull, state)) await closeIfUnchanged(step, lease, pull, state)
    return isThrough
  } finally {
    await lease.release()
  }
}

/** Another run may have mailed a version since the findings were made, which they then say nothing of. */
function withFindings(state: State, { patches, thread, applied }: Findings, warn: (message: string) => void): State {
  const listed = state.mailings.map((mailing) => ({
    ...mailing,
    patches: mailing.patches ?? patches.get(mailing.idStem),
  }))
  const review = state.review ?? NO_REVIEW
  const own = thread && ownMails(listed, thread)
  const tags = own ? collectTags(review.tags, thread, own, warn) : review.tags
  const mailings = listed.map((mailing, index) => {
    const previous = listed[index - 1]
    const isUnknown = own && previous && !mailing.unchanged && tags.length > 0
    return isUnknown ? { ...mailing, unchanged: unchangedInArchive(mailing, previous, thread, own) } : mailing
  })
  return { ...state, mailings, review: { ...review, tags, applied: applied ?? review.applied } }
}

/** What is worth a write. A version's patches are not, while there is nothing to show beside them. */
function shownOf({ review = NO_REVIEW, mailings }: State): unknown {
  return [review, mailings.map(({ unchanged }) => unchanged ?? [])]
}

function commandsIn(
  { settings }: Step,
  comments: DiscussionComment[],
  { review }: State,
  tells = false,
): ListCommand[] {
  const { replies, mode, smtpUrl } = settings.mail
  const canSend = (mode === 'true' || mode === 'on-command') && smtpUrl !== ''
  const pending = replies ? pendingCommands(comments, review?.answered ?? []) : []
  const waiting = pending.filter(({ name }) => name === 'reply' && !canSend)
  if (tells && waiting.length > 0)
    notice(
      `${waiting[0]?.comment.url ?? ''} waits for a run with 'smtp-url' and with 'send' set to true or on-command.`,
    )
  return pending.filter((command) => !waiting.includes(command))
}

function commitsByMail({ mailings }: State, thread: Thread): Map<string, string | undefined> {
  return new Map([...ownMails(mailings, thread)].map(([id, { commit }]) => [id, commit]))
}

function mirrorHash(state: State, thread: Thread): string | undefined {
  const ids = mailsToMirror(thread, commitsByMail(state, thread)).map(({ messageId }) => messageId)
  return ids.length === 0 ? undefined : hashOf(ids.sort())
}

function hasMailsToMirror(state: State, thread: Thread | undefined): boolean {
  const hash = thread && mirrorHash(state, thread)
  return hash !== undefined && hash !== state.review?.mirrored
}

/** Every mailed patch is on the target, and the pull request holds those patches and no others. */
function isDueToClose({ settings }: Step, pull: PullPayload, { mailings, review, push }: State): boolean {
  const { head, content, patches = [], idStem } = last(mailings)
  const isWhatWasMailed = pull.head.sha === head || (pull.head.sha === push?.head && push.content === content)
  const isOnTarget = ({ commit }: MailedPatch): boolean =>
    review?.applied.some((found) => found.commit === commit && found.refs.includes(pull.base.ref)) === true
  const mayClose = settings.mail.closeWhenApplied && pull.state !== 'closed' && review?.closed !== idStem
  return mayClose && isWhatWasMailed && patches.length > 0 && patches.every(isOnTarget)
}

async function closeIfUnchanged(step: Step, lease: Lease, pull: PullPayload, state: State): Promise<void> {
  const { version, idStem, series } = last(state.mailings)
  const live = await getPull(step.api, pull.number)
  // With the input `range`, what was mailed may be only a part.
  const hasMore = (live.commits ?? 0) > (series?.commits ?? Infinity)
  if (live.base.ref !== pull.base.ref || hasMore || !isDueToClose(step, live, state)) return
  await closePull(step.api, pull.number)
  const outcome = `Closed, since every patch of v${version} is on ${pull.base.ref}.`
  info(`#${pull.number}: ${outcome}`)
  lease.stage((now) => ({ ...now, outcome, review: { ...(now.review ?? NO_REVIEW), closed: idStem } }))
}
