import type { DiscussionComment } from '../../github/discussion.js'
import type { Passage } from '../../mail/receive/passages.js'
import type { Mail, Thread } from '../../mail/receive/thread.js'
import { threadsOfReplies } from '../list-commands.js'
import { markerIn, type MirrorMarker } from './mirror-marker.js'
import { remember } from '../../support/collections.js'

export interface MirrorComment extends DiscussionComment, MirrorMarker {}

/** What a pull request shows of a thread already, by the markers in our own comments. */
export class Mirrored {
  private readonly byMail = new Map<string, MirrorComment[]>()
  /** By Message-ID, the review thread in which each `/reply` was written. */
  private readonly writtenIn: ReadonlyMap<string, number>

  constructor(
    private readonly thread: Thread,
    comments: DiscussionComment[],
  ) {
    this.writtenIn = threadsOfReplies(comments)
    for (const comment of comments) this.add(comment)
  }

  add(comment: DiscussionComment): void {
    const marker = markerIn(comment)
    if (marker) remember(this.byMail, marker.messageId, (): MirrorComment[] => []).push({ ...comment, ...marker })
  }

  commentsOf({ ids }: Mail): MirrorComment[] {
    return ids.flatMap((id) => this.byMail.get(id) ?? [])
  }

  commentOf(mail: Mail, part: MirrorMarker['part']): MirrorComment | undefined {
    return this.commentsOf(mail).find((comment) => comment.part === part)
  }

  isWhole(mail: Mail): boolean {
    return this.commentsOf(mail).some(({ isLast }) => isLast)
  }

  /** The review thread that shows the words, or the parent's remark on the line, which a passage of `mail` quotes. */
  threadQuotedBy({ origin }: Passage, { parent }: Mail): number | undefined {
    if (origin?.position && parent?.kind === 'reply') {
      const { path, side, line } = origin.position
      const remark = parent.remarks.find((other) => other.path === path && other.side === side && other.line === line)
      return remark && this.commentOf(parent, remark.passage)?.thread
    }
    const quoted = origin && this.thread.byId.get(origin.messageId)
    if (!quoted || origin.passage === undefined) return undefined
    // An answer from `/reply` stands in the thread of the remark that it quotes.
    const answer = quoted.sentByPatchpost ? passagesOf(quoted)[origin.passage] : undefined
    if (answer) return this.threadQuotedBy(answer, quoted)
    return (this.commentOf(quoted, origin.passage) ?? this.commentOf(quoted, 'rest'))?.thread
  }

  /** The review thread that a mail joins: the first that it answers, or else the first of the mail before it. */
  threadJoinedBy(mail: Mail): number | undefined {
    const { parent } = mail
    const answered = passagesOf(mail)
      .filter(({ hasSubstance }) => hasSubstance)
      .map((passage) => this.threadQuotedBy(passage, mail))
      .find((thread) => thread !== undefined)
    if (answered !== undefined || parent?.kind !== 'reply') return answered
    // A mail from `/reply` has no comment of ours, but was written in the thread that it answers.
    if (parent.sentByPatchpost)
      return parent.ids.map((id) => this.writtenIn.get(id)).find(Boolean) ?? this.threadJoinedBy(parent)
    return (
      this.commentOf(parent, 'rest')?.thread ??
      this.commentsOf(parent).find(({ thread }) => thread !== undefined)?.thread
    )
  }
}

/** A patch that someone sends in answer is one passage. */
export function passagesOf(mail: Mail): Passage[] {
  return mail.kind === 'reply'
    ? mail.passages
    : [{ quote: '', text: mail.text.trimEnd(), origin: undefined, hasSubstance: true }]
}

/**
 * What `/reply` answers in a review thread: the last mail mirrored there before the comment `before`, and the passages
 * of it that the thread shows.
 */
export function mailAnsweredIn(
  thread: Thread,
  comments: DiscussionComment[],
  before: DiscussionComment,
): { mail: Mail | undefined; messageId: string; passages: number[] } | undefined {
  const marker = comments
    .filter((comment) => comment.thread !== undefined && comment.thread === before.thread && comment.id < before.id)
    .sort((one, other) => one.id - other.id)
    .flatMap((comment) => markerIn(comment) ?? [])
    .at(-1)
  if (!marker) return undefined
  const mail = thread.byId.get(marker.messageId)
  const mirrored = new Mirrored(thread, comments)
  const isShown = ({ hasSubstance }: Passage, index: number): boolean =>
    marker.part === 'rest'
      ? hasSubstance && mail !== undefined && !mirrored.commentOf(mail, index)
      : index === marker.part
  const passages = (mail ? passagesOf(mail) : []).flatMap((passage, index) => (isShown(passage, index) ? [index] : []))
  return { mail, messageId: marker.messageId, passages }
}
