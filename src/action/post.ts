import { secretsOf, withoutSecrets } from '../mail/send/smtp-url.js'
import type { CommentParts } from '../report/comment-body.js'
import { Failure, messageOf } from '../support/errors.js'
import { shortId } from '../support/words.js'
import type { Edition } from './edition.js'
import { isFromFork } from './event.js'
import type { Job } from './job.js'
import type { MailResult } from './mailing.js'
import type { Pushes } from '../pull-request/pushes.js'

export interface Posted extends MailResult {
  failed?: boolean
}

/** Does what the input `send` and the event ask for. A failure is part of the result. */
export async function post(
  job: Job,
  edition: Edition,
  pushes: Pushes,
  withReport: (parts: CommentParts) => Promise<CommentParts>,
): Promise<Posted> {
  const { settings, subject, board, runner } = job
  const { mode, smtpUrl } = settings.mail
  const { pull, command } = subject
  if (mode === 'false' || (mode === 'on-command' && !command)) return {}
  if (edition.series.patches.length === 0) return { outcome: 'There are no patches, so nothing was sent.' }
  try {
    const { dryRun, preview, submit } = await import('./mailing.js')
    if (mode === 'dry-run') return dryRun(job, edition)
    if (!pull || !board)
      throw new Failure(
        "Only a pull request can be mailed, since its comment records what was sent. Use 'send: dry-run'.",
      )
    if (command?.name === 'preview') return await preview(job, edition, board, command.commentId)
    if (smtpUrl === '' && runner.eventName === 'pull_request' && isFromFork(pull, runner)) {
      job.warnings.add(
        'Nothing was sent: a pull request from a fork gets no secrets. Run patchpost on workflow_run or issue_comment to mail it.',
      )
      return {}
    }
    if (pull.state === 'closed') return { outcome: 'The pull request is closed, so nothing was sent.' }
    const live = command ? pull.head.sha : await pushes.liveHead()
    const isMailed = edition.version.earlier.some(({ head }) => head === subject.head)
    if (live !== subject.head && (!command || isMailed)) {
      return {
        outcome: `${shortId(subject.head)} is no longer the head${isMailed ? ' and has already been mailed' : ''}, so it was not sent.`,
      }
    }
    return await submit(job, edition, board, withReport)
  } catch (error) {
    return { failed: true, outcome: `Mailing failed. ${withoutSecrets(messageOf(error), secretsOf(smtpUrl))}` }
  }
}
