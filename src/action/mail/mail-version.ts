import { lacksSecret } from '../../mail/send/smtp-url.js'
import { Failure, messageOf } from '../../support/errors.js'
import { counted, shortId } from '../../support/words.js'
import { dryRun, sendPreview } from './preview.js'
import { whoGetsNoSecrets } from '../secrets.js'
import type { MailRequest, MailResult } from './request.js'
import { Overtaken, requireStillWanted, submit } from './submit.js'

/** Does what the input `send` and the event ask for. A failure is part of the result. */
export async function mailVersion(request: MailRequest): Promise<MailResult> {
  const { step, topic, command, refusals, drafted, warn } = request
  const { mode, smtpUrl } = step.settings.mail
  const { pull, head } = topic
  if (drafted.series.patches.length === 0) return { outcome: 'There are no patches, so nothing was sent.' }
  try {
    if (mode === 'dry-run') return dryRun(request)
    const withheld = lacksSecret(smtpUrl) && !command ? whoGetsNoSecrets() : undefined
    if (withheld) {
      warn(`Nothing was sent: ${withheld} gets no secrets. Run patchpost on workflow_run or issue_comment to mail it.`)
      return {}
    }
    if (!pull)
      throw new Failure(
        "Only a pull request can be mailed, since its comment records what was sent. Use 'send: dry-run'.",
      )
    const record = step.openRecord(pull.number)
    const refusal = refusals > 0 ? refusalOf(head, refusals) : undefined
    if (command?.name === 'preview') return refusal ?? (await sendPreview(request, record))
    await requireStillWanted(request, drafted.version)
    // A mailing that has begun is finished.
    if (refusal && !drafted.version.record) return refusal
    return await submit(request, record)
  } catch (error) {
    if (error instanceof Overtaken) return { outcome: error.message }
    return { failed: true, outcome: `Mailing failed. ${messageOf(error)}` }
  }
}

function refusalOf(head: string, findings: number): MailResult {
  const cause = `send-checks is 'refuse', and the checks of ${shortId(head)} gave ${counted(findings, 'finding')}`
  return { failed: true, outcome: `Nothing was sent: ${cause}. Each names its fix.` }
}
