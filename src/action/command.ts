import type { Topic } from '../pull-request/topic.js'
import { withOutcome } from '../record/comment-body.js'
import type { CommentRecord } from '../record/comment-record.js'
import { messageOf } from '../support/errors.js'
import { authorise } from './authorise.js'
import { deliverComment } from './deliveries.js'
import { warning } from './log.js'
import { NOTHING_FORMATTED, type Outputs } from './outputs.js'
import { runSeries } from './series.js'
import type { SlashCommand } from './slash-command.js'
import type { Step } from './step.js'

/** Whatever becomes of a `/submit` or `/preview`, the pull request shows it. */
export async function runCommand(
  step: Step,
  topic: Topic,
  record: CommentRecord,
  command: SlashCommand,
): Promise<Outputs> {
  if (!topic.pull) return NOTHING_FORMATTED
  const answer = (outcome: string): Promise<void> =>
    deliverComment(record, false, (parts) => withOutcome(parts, outcome))
  try {
    const { state } = await record.read()
    const verdict = await authorise(command, topic.pull, state, step.settings.mail.allowedSenders, step.api)
    if ('head' in verdict) return await runSeries(step, { ...topic, head: verdict.head }, record, command)
    const refusal = `/${command.name} from ${command.sender} was refused, and nothing was sent: ${verdict.refusal}`
    warning(refusal)
    await answer(refusal)
    return { ...NOTHING_FORMATTED, 'comment-url': record.url }
  } catch (error) {
    await answer(`/${command.name} failed. ${messageOf(error)}`)
    throw error
  }
}
