import { isDeliverable } from '../mail/compose/addresses.js'
import { type Addressing, composeMails, newMailing } from '../mail/compose/compose.js'
import { type Draft, draftOf, isCoverLetter } from '../mail/compose/draft.js'
import { gatherRecipients } from '../mail/compose/recipients.js'
import { DeliveryFailure, type Route, routeTo, sendOnce } from '../mail/send/send-once.js'
import { versionFor } from '../mail/send/versions.js'
import { snapshotOf } from '../pull-request/snapshot.js'
import type { Topic } from '../pull-request/topic.js'
import type { CommentParts } from '../record/comment-body.js'
import type { CommentRecord } from '../record/comment-record.js'
import { Lease } from '../record/lease.js'
import { isComplete, type Mailing } from '../record/mailing.js'
import type { MailedVersion, State } from '../record/state.js'
import { idStemOf, messageIdOf } from '../series/message-id.js'
import { Failure, type Warn } from '../support/errors.js'
import { overLimit } from '../support/limits.js'
import { counted, shortId } from '../support/words.js'
import { info } from './log.js'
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
    messageId: messageIdOf(mailing.idStem, 0),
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
  const route = routeOf(step, warn)
  const lease = leaseOf(step, record, (parts) => request.withReport(parts, drafted))
  const isNew =
    (await record.read()).state.previewed !== previewed &&
    (
      await sendOnce(lease.store('previews'), route, () => ({
        ...real,
        addressing,
        mailing: { ...real.mailing, idStem },
      }))
    ).isNew
  if (!isNew) return { outcome: 'This preview has been sent already.' }
  return {
    outcome: `A preview of ${shortId(topic.head)} went to its submitter.`,
    messageId: messageIdOf(idStem, 0),
  }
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
  if (version.record && isComplete(version.record)) return alreadyMailed(topic.head, version.record)
  const route = routeOf(step, request.warn)
  const lease = leaseOf(step, record, async (parts) => {
    if (parts.state.historyLost && candidate.requested === undefined) {
      throw new Failure(
        "The comment's record was edited, so what has been mailed is unknown and nothing was sent. " +
          'Restore the comment from its edit history, set reroll-count to go on from there, or delete the comment to start at v1.',
      )
    }
    const outcome = `Mailing v${versionFor(parts.state, candidate).number}…`
    return request.withReport({ ...parts, state: { ...parts.state, historyLost: undefined, outcome } }, written)
  })
  const { mailing, addressing, isNew } = await sendOnce(lease.store('mailings'), route, async (mailings) => {
    const due = versionFor({ mailings }, candidate)
    const isOvertaken = due.number !== version.number || due.earlier.length !== version.earlier.length
    written = isOvertaken ? await request.writeVersion({ mailings }) : { ...written, version: due }
    const batch = addressVersion(step, topic, written, request.warn)
    const { head, content } = candidate
    return {
      ...batch,
      mailing: { version: due.number, head, series: snapshotOf(written.plan.selection), content, ...batch.mailing },
    }
  }).catch((error: unknown) => {
    throw error instanceof DeliveryFailure
      ? new Failure(`${error.message} — the next run or /submit sends the rest.`)
      : error
  })
  if (!isNew) return { ...alreadyMailed(topic.head, mailing), written }
  const { to, cc } = addressing.recipients
  const outcome = `Sent v${mailing.version} (${shortId(mailing.head)}): ${counted(mailing.total, 'mail')} to ${counted(to.length + cc.length, 'recipient')}.`
  return { outcome, messageId: messageIdOf(mailing.idStem, 0), written }
}

function alreadyMailed(current: string, { version, head, idStem }: MailedVersion): MailResult {
  const reason =
    head === current ? 'This head has already been mailed' : 'The patches are unchanged, and have already been mailed'
  return { outcome: `${reason} as v${version}, so nothing was sent.`, messageId: messageIdOf(idStem, 0) }
}

function addressVersion(
  { runner, settings }: Step,
  { pull, head }: Topic,
  { plan, mails, version, describedCc, submitter }: WrittenVersion,
  warn: Warn,
): { drafts: Draft[]; addressing: Addressing; mailing: Mailing } {
  const { from: sender, recipients: configured, maxRecipients, maxMails } = settings.mail
  if (!sender) throw new Failure("Sending needs the input 'from'.")
  const count = plan.selection.patches.length + Number(plan.hasCover)
  if (count > maxMails) throw overLimit(`The series, at ${count} mails,`, maxMails, 'max-mails')
  const drafts = mails.map(draftOf).map((draft) => (isCoverLetter(draft) ? { ...draft, author: submitter } : draft))
  const label = `${pull ? `pr${pull.number}` : 'push'}-v${version.number}`
  const idStem =
    version.record?.idStem ?? idStemOf(label, [runner.repositoryUrl, settings.comment?.key ?? '', head], sender.address)
  const [first] = version.earlier
  const recipients = gatherRecipients(configured, describedCc, drafts, maxRecipients, warn)
  const addressing = { sender, recipients, inReplyTo: first && messageIdOf(first.idStem, 0) }
  return { drafts, addressing, mailing: newMailing(idStem, count) }
}

function leaseOf(
  { runner, settings }: Step,
  record: CommentRecord,
  claim: (parts: CommentParts) => Promise<CommentParts>,
): Lease {
  const holder = {
    job: `${runner.runId}/${runner.job}`,
    attempt: runner.attempt,
    termMs: settings.timeoutSeconds * 1000,
  }
  return new Lease(record, holder, claim, info)
}

function routeOf({ settings }: Step, warn: Warn): Route {
  if (settings.mail.smtpUrl === '')
    throw new Failure("Sending needs the input 'smtp-url'. Check that the secret exists and reaches this workflow.")
  return routeTo(settings.mail.smtpUrl, settings.timeoutSeconds, warn)
}
