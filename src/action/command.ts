import type { PullPayload } from '../github/pull-requests.js'
import { maySend } from '../pull-request/permission.js'
import { withOutcome } from '../record/comment-body.js'
import type { CommentRecord } from '../record/comment-record.js'
import { messageOf } from '../support/errors.js'
import { authorise } from './authorise.js'
import type { IgnoredCommand, SlashCommand } from './comment-event.js'
import { deliverComment } from './deliveries.js'
import { warning } from './log.js'
import type { Outputs } from './outputs.js'
import { hasForkToken } from './secrets.js'
import type { Step } from './step.js'

/** Runs `work` on the head that a `/submit` or `/preview` is about, if it is allowed. The pull request shows the outcome. */
export async function runCommand(
  step: Step,
  pull: PullPayload,
  command: SlashCommand,
  work: (head: string) => Promise<Outputs>,
): Promise<Outputs> {
  const record = step.openRecord(pull.number)
  try {
    const { state } = await record.read()
    const verdict = await authorise(step, command, pull, state)
    if ('head' in verdict) return await work(verdict.head)
    const refusal = `/${command.name} from ${command.comment.author} was refused, and nothing was sent: ${verdict.refusal}`
    warning(refusal)
    await answer(record, refusal)
    return { 'comment-url': record.url }
  } catch (error) {
    await answer(record, `/${command.name} failed. ${messageOf(error)}`)
    throw error
  }
}

/** Only someone who could have given the command is told on the pull request, so that a stranger cannot make it speak. */
export async function tellIgnored(step: Step, { pull, name, sender, reason }: IgnoredCommand): Promise<void> {
  const { api, settings } = step
  const outcome = `/${name} from ${sender} was not obeyed: ${reason}`
  warning(outcome)
  const isSetUp = settings.mail.mode === 'on-command' || settings.mail.replies
  if (!isSetUp || hasForkToken(pull) || !(await maySend(api, sender, pull, settings.mail.allowedSenders))) return
  await answer(step.openRecord(pull.number), outcome)
}

function answer(record: CommentRecord, outcome: string): Promise<void> {
  return deliverComment(record, false, (parts) => withOutcome(parts, outcome))
}
