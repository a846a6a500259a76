import { isDeepStrictEqual } from 'node:util'
import type { Api } from '../github/client.js'
import { getPull, type PullPayload } from '../github/pull-requests.js'
import { isDeliverable } from '../mail/compose/addresses.js'
import { composeMails } from '../mail/compose/compose.js'
import { draftOf, isCoverLetter } from '../mail/compose/draft.js'
import { gatherRecipients } from '../mail/compose/recipients.js'
import { DeliveryFailure } from '../mail/send/delivery.js'
import { type Batch, isOwed, sendOnce } from '../mail/send/send-once.js'
import { type Version, versionFor } from '../mail/send/versions.js'
import { mailedPatch } from '../pull-request/mailed-patches.js'
import type { Topic } from '../pull-request/topic.js'
import type { CommentParts } from '../record/comment-body.js'
import type { CommentRecord } from '../record/comment-record.js'
import { Lease } from '../record/lease.js'
import { hasStragglers, idStemOf, isComplete, type Mailing, messageIdOf, newMailing } from '../record/mailing.js'
import { type MailedVersion, MOST_LISTED_PATCHES, type State } from '../record/state.js'
import { Failure, type Warn } from '../support/errors.js'
import { overLimit } from '../support/limits.js'
import { clipped, counted, shortId } from '../support/words.js'
import { senderOf, transportFor } from './sending.js'
import type { SlashCommand } from './slash-command.js'
import type { Step } from './step.js'
import type { WrittenVersion } from './write-version.js'

export interface MailRequest {
  command: SlashCommand | undefined
  /** What the checks before sending found. */
  findings: string[]
  drafted: WrittenVersion
  writeVersion: (state: State) => Promise<WrittenVersion>
  /** Puts the report beside the first record. */
  withReport: (parts: CommentParts, written: WrittenVersion) => Promise<CommentParts>
  warn: Warn
}

export interface MailResult {
  /** What happened, for the log and the pull request. */
  outcome?: string
  messageId?: string
  /** Files added to the version's directory. */
  files?: string[]
  /** What was mailed, where another run made it a later version than was drafted. */
  written?: WrittenVersion
}

export function dryRun(step: Step, topic: Topic, { drafted, warn }: MailRequest): MailResult {
  const { drafts, addressing, mailing } = addressVersion(step, topic, drafted, warn)
  const files = composeMails(drafts, addressing, mailing).map(({ content }, index) => {
    const name = `mail-${String(index + Number(!drafted.plan.hasCover)).padStart(4, '0')}.eml`
    drafted.directory.append(name, [content])
    return name
  })
  return {
    files,
    outcome: `Dry run: nothing was sent. The artifact has the ${counted(files.length, 'mail')} as they would leave.`,
    messageId: messageIdOf(mailing),
  }
}

/** Sends the series to its submitter alone, outside any thread, and records no version. */
export async function preview(
  step: Step,
  topic: Topic,
  record: CommentRecord,
  request: MailRequest,
): Promise<MailResult> {
  const { command, drafted, warn } = request
  const recipient = drafted.submitter
  if (!isDeliverable(recipient)) {
    throw new Failure(
      `The submitter has the address ${recipient.address}, which takes no mail. Commit with a real one.`,
    )
  }
  const previewed = `${command?.commentId ?? ''} ${topic.head}`
  const real = addressVersion(step, topic, drafted, warn)
  const idStem = idStemOf('preview', [real.mailing.idStem, previewed], real.addressing.sender.address)
  const addressing = { ...real.addressing, inReplyTo: '', recipients: { to: [recipient], cc: [] } }
  const already = { outcome: 'This preview has been sent already.' }
  if ((await record.read()).state.previewed === previewed) return already
  const lease = new Lease(record, step.settings.timeoutSeconds * 1000, (parts) => request.withReport(parts, drafted))
  const batch = { ...real, addressing, mailing: { ...real.mailing, idStem } }
  const transport = await transportFor(step, real.drafts.length)
  const { mailing, reached } = await sendOnce(lease.store('previews'), transport, () => batch, { warn })
  if (reached.length === 0) return already
  return { outcome: `A preview of ${shortId(topic.head)} went to its submitter.`, messageId: messageIdOf(mailing) }
}

/** A run found under the lease that it has nothing to send. */
class Overtaken extends Error {}

/** Why a version must not go out, by the pull request as it is now rather than as the event had it. */
export async function obstacleTo(
  api: Api,
  pull: PullPayload,
  head: string,
  { earlier }: Version,
  isCommanded: boolean,
): Promise<string | undefined> {
  const live = await getPull(api, pull.number)
  if (live.state === 'closed') return 'The pull request is closed, so nothing was sent.'
  if (live.base.ref !== pull.base.ref) return 'The pull request has another base now, so nothing was sent.'
  const isMailed = earlier.some((version) => version.head === head)
  if (live.head.sha === head || (isCommanded && !isMailed)) return undefined
  return `${shortId(head)} is no longer the head${isMailed ? ' and has already been mailed' : ''}, so it was not sent.`
}

/** Mails what has not been mailed of the version that is due. */
export async function submit(
  step: Step,
  topic: Topic,
  record: CommentRecord,
  request: MailRequest,
): Promise<MailResult> {
  let written = request.drafted
  const { candidate, version } = written
  const { record: begun } = version
  const isDone = begun && isComplete(begun) && (begun.head !== topic.head || !hasStragglers(begun))
  if (isDone) return alreadyMailed(topic.head, begun)
  const { addressing } = addressVersion(step, topic, written, request.warn)
  if (begun && !isOwed(begun, addressing.recipients)) return alreadyMailed(topic.head, begun)
  const transport = await transportFor(step, written.mails.length - (begun?.sent ?? 0))
  const lease = new Lease(record, step.settings.timeoutSeconds * 1000, async (parts) => {
    if (parts.state.historyLost && candidate.requested === undefined) {
      throw new Failure(
        "The comment's record was edited, so what has been mailed is unknown and nothing was sent. " +
          'Restore the comment from its edit history, set reroll-count to go on from there, or delete the comment to start at v1.',
      )
    }
    const outcome = `Mailing v${versionFor(parts.state, candidate).number}…`
    return request.withReport({ ...parts, state: { ...parts.state, historyLost: undefined, outcome } }, written)
  })
  const choose = async (mailings: MailedVersion[]): Promise<Batch<MailedVersion>> => {
    const due = versionFor({ mailings }, candidate)
    // The wait for the lease may have been long.
    const obstacle =
      topic.pull && (await obstacleTo(step.api, topic.pull, topic.head, due, candidate.command !== undefined))
    if (obstacle) throw new Overtaken(obstacle)
    if (!isDeepStrictEqual(due, version)) written = await request.writeVersion((await record.read()).state)
    const batch = addressVersion(step, topic, written, request.warn)
    const { head, series, content, letter, command } = candidate
    const { heading, unchanged } = written
    const patches =
      written.series.patches.length <= MOST_LISTED_PATCHES ? written.series.patches.map(mailedPatch) : undefined
    const subject = clipped(batch.drafts[0]?.subject ?? '', 300)
    const intent = {
      version: due.number,
      head,
      series,
      content,
      letter,
      heading,
      subject,
      patches,
      unchanged,
      ...batch.mailing,
    }
    return { ...batch, mailing: { ...(due.record ?? intent), command: command ?? due.record?.command } }
  }
  const sent = await sendOnce(lease.store('mailings'), transport, choose, request).catch((error: unknown) => {
    if (error instanceof Overtaken) return error
    throw error instanceof DeliveryFailure
      ? new Failure(`${error.message} The next run or /submit sends the rest.`)
      : error
  })
  if (sent instanceof Overtaken) return { outcome: sent.message }
  const { mailing, reached, lacking } = sent
  if (reached.length === 0) return { ...alreadyMailed(topic.head, mailing), written }
  const whole = reached.filter((address) => !lacking.includes(address)).length
  const short = lacking.length === 0 ? '' : ` Not all went to ${lacking.join(', ')}.`
  const outcome = `Sent v${mailing.version} (${shortId(mailing.head)}): ${counted(mailing.total, 'mail')} to ${counted(whole, 'recipient')}.${short}`
  return { outcome, messageId: messageIdOf(mailing), written }
}

function alreadyMailed(current: string, mailing: MailedVersion): MailResult {
  const { version, head } = mailing
  const reason =
    head === current ? 'This head has already been mailed' : 'The patches are unchanged, and have already been mailed'
  return { outcome: `${reason} as v${version}, so nothing was sent.`, messageId: messageIdOf(mailing) }
}

function addressVersion(
  step: Step,
  { pull, head }: Topic,
  { plan, mails, version, describedCc, submitter }: WrittenVersion,
  warn: Warn,
): Batch<Mailing> {
  const { runner, settings } = step
  const { recipients: configured, maxRecipients, maxMails } = settings.mail
  const sender = senderOf(step)
  const count = plan.selection.patches.length + Number(plan.hasCover)
  if (count > maxMails) throw overLimit(`The series, at ${count} mails,`, maxMails, 'max-mails')
  const drafts = mails.map(draftOf).map((draft) => (isCoverLetter(draft) ? { ...draft, author: submitter } : draft))
  const label = `${pull ? `pr${pull.number}` : 'push'}-v${version.number}`
  const idStem =
    version.record?.idStem ?? idStemOf(label, [runner.repositoryUrl, settings.comment?.key ?? '', head], sender.address)
  const [first] = version.earlier
  const recipients = gatherRecipients(configured, describedCc, drafts, maxRecipients, warn)
  const addressing = { sender, recipients, inReplyTo: first && messageIdOf(first) }
  return { drafts, addressing, mailing: newMailing(idStem, count) }
}
