import type { Discussion, DiscussionComment } from '../../github/discussion.js'
import { adviceOn, isPassing, isPutOff, isRateLimit, isRefusal, statusOf } from '../../github/errors.js'
import type { Mail } from '../../mail/receive/thread.js'
import { messageOf, type Warn } from '../../support/errors.js'
import { mailsOfOthers } from '../own-mails.js'
import { type Mirroring, mirrorMail } from './mirror-mail.js'
import { BudgetSpent, MirrorPoster, type WriteBudget } from './mirror-poster.js'
import { Mirrored } from './mirrored.js'

/** So many mails may fail in passing before GitHub is taken to be down. */
const MOST_FAILURES = 3

interface Progress {
  posted: DiscussionComment[]
  /** Nothing of this thread is left for a later run. */
  done: boolean
}

/** Brings the list's replies to the pull request, each once. A failure is a warning, and a later run goes on from there. */
export async function mirrorReplies(
  mirroring: Mirroring,
  discussion: Discussion,
  budget: WriteBudget,
  warn: Warn,
): Promise<Progress> {
  const { thread, mailed, comments } = mirroring
  const mirrored = new Mirrored(thread, comments)
  const poster = new MirrorPoster(discussion, budget)
  const due = mailsOfOthers(thread, mailed)
  const postponed = new Set<Mail>()
  let failures = 0
  for (const mail of due.filter((other) => !mirrored.isWhole(other))) {
    // An answer waits for the comment whose thread it joins.
    if (mail.parent && postponed.has(mail.parent)) {
      postponed.add(mail)
      continue
    }
    try {
      await mirrorMail(mail, mirroring, mirrored, poster)
    } catch (error) {
      if (error instanceof BudgetSpent) break
      warn(`The mail <${mail.messageId}> is not on the pull request yet: ${messageOf(error)}. ${adviceOn(error)}`)
      if (isRateLimit(error)) budget.writes = 0
      const passes = isPassing(error) || isPutOff(error)
      if (passes) postponed.add(mail)
      const concernsOneMail = passes ? ++failures < MOST_FAILURES : isRefusal(error) || statusOf(error) === undefined
      if (!concernsOneMail) break
    }
  }
  try {
    await poster.removeTwins(comments)
  } catch (error) {
    if (!(error instanceof BudgetSpent))
      warn(`The check for doubled comments failed: ${messageOf(error)}. ${adviceOn(error)}`)
    return { posted: poster.posted, done: false }
  }
  return { posted: poster.posted, done: due.every((mail) => mirrored.isWhole(mail)) }
}
