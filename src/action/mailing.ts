import { isDeliverable, parseIdentity } from '../mail/compose/addresses.js'
import { composeMails, type Outgoing, type Posting, startDate } from '../mail/compose/compose.js'
import { deliver, DeliveryFailure, type Route } from '../mail/send/delivery.js'
import { type Draft, parseDraft } from '../mail/compose/draft.js'
import { gatherRecipients } from '../mail/compose/recipients.js'
import { parseSmtpUrl, secretsOf, withoutSecrets } from '../mail/send/smtp-url.js'
import type { CommentParts } from '../report/comment-body.js'
import { type Mailing, snapshotOf, type State } from '../report/state.js'
import { formatIdentity } from '../repository/objects/commit.js'
import { idStemOf, messageIdOf } from '../series/message-id.js'
import { readCommitText } from '../series/message.js'
import { decodeUtf8 } from '../support/bytes.js'
import { Failure, messageOf } from '../support/errors.js'
import { overLimit } from '../support/limits.js'
import { counted, shortId } from '../support/words.js'
import type { Board } from './board.js'
import type { Edition } from './edition.js'
import type { Job } from './job.js'
import { Lease } from './lease.js'
import { isComplete, versionFor } from './versions.js'

export interface MailResult {
  /** What happened, for the log and the pull request. */
  outcome?: string
  messageId?: string
  /** Files added to the edition. */
  files?: string[]
  /** Another run mailed a version meanwhile, so the series must be written anew from this state. */
  overtaken?: State
}

interface Parcel {
  drafts: Draft[]
  posting: Posting
}

export function dryRun(job: Job, edition: Edition): MailResult {
  const { drafts, posting } = parcelOf(job, edition)
  const mails = composeMails(drafts, posting)
  const files = mails.map(({ content }, index) => {
    const name = `mail-${String(index + Number(!edition.plan.hasCover)).padStart(4, '0')}.eml`
    edition.directory.append(name, [content])
    return name
  })
  return {
    files,
    outcome: `Dry run: nothing was sent. The artifact has the ${counted(mails.length, 'mail')} as they would leave.`,
    messageId: messageIdOf(posting.idStem, 0),
  }
}

/** Sends the series to the author of its head alone, outside any thread, and records no version. */
export async function preview(job: Job, edition: Edition, board: Board, commentId: number): Promise<MailResult> {
  const { author } = await readCommitText(job.mirror.repository, job.subject.head)
  const recipient = parseIdentity(decodeUtf8(formatIdentity(author)))
  if (!isDeliverable(recipient)) {
    throw new Failure(
      `The head commit's author has the address ${recipient.address}, which takes no mail. Commit with a real one.`,
    )
  }
  const previewed = `${commentId} ${job.subject.head}`
  const { drafts, posting: real } = parcelOf(job, edition)
  const idStem = idStemOf('preview', [real.idStem, previewed], real.sender.address)
  const posting = { ...real, idStem, inReplyTo: '', recipients: { to: [recipient], cc: [] } }
  const mails = composeMails(drafts, posting)
  const route = routeOf(job)
  if ((await board.read()).state.previewed === previewed) return { outcome: 'This preview has been sent already.' }
  await deliver(mails, posting, route, { sent: 0 }, () => Promise.resolve())
  await board.update((parts) => ({ ...parts, state: { ...parts.state, previewed } }))
  return {
    outcome: `A preview of ${shortId(job.subject.head)} went to the author of that commit.`,
    messageId: messageIdOf(idStem, 0),
  }
}

/** Mails what has not been mailed of this version. `withReport` puts the report beside the first record. */
export async function submit(
  job: Job,
  edition: Edition,
  board: Board,
  withReport: (parts: CommentParts) => Promise<CommentParts>,
): Promise<MailResult> {
  const { candidate, version } = edition
  if (version.record && isComplete(version.record)) return alreadyMailed(job, version.record)
  const { drafts, posting } = parcelOf(job, edition)
  composeMails(drafts, posting)
  const route = routeOf(job)
  const intent: Mailing = {
    version: version.number,
    head: candidate.head,
    series: snapshotOf(job.selection),
    content: candidate.content,
    idStem: posting.idStem,
    date: posting.date,
    total: drafts.length,
    sent: 0,
  }

  const lease = new Lease(board, job.runner, job.settings.timeoutSeconds * 1000)
  const isStillDue = (state: State): boolean => {
    const now = versionFor(state, candidate)
    return (
      now.number === version.number &&
      now.earlier.length === version.earlier.length &&
      !(now.record && isComplete(now.record))
    )
  }
  let isNew = false
  const held = await lease
    .acquire(async (parts) => {
      if (!isStillDue(parts.state)) return undefined
      checkHistory(parts.state, edition)
      const { mailings: before } = parts.state
      isNew = !versionFor(parts.state, candidate).record
      const mailings = isNew ? [...before, intent] : before
      return withReport({
        ...parts,
        state: { ...parts.state, mailings, historyLost: undefined, outcome: `Mailing v${version.number}…` },
      })
    })
    .catch((error: unknown) => {
      throw error instanceof Failure
        ? error
        : new Failure(`The mailing could not be recorded in the comment, so nothing was sent: ${messageOf(error)}`)
    })
  const record = held?.mailings.at(-1)
  if (!record) return { overtaken: (await board.read()).state }
  const resumed = { ...posting, idStem: record.idStem, date: record.date }
  return sendRecorded(lease, record, composeMails(drafts, resumed), resumed, route, isNew)
}

async function sendRecorded(
  lease: Lease,
  begun: Mailing,
  mails: Outgoing[],
  posting: Posting,
  route: Route,
  isNew: boolean,
): Promise<MailResult> {
  let record: Mailing | undefined = begun
  const stored = (state: State): State => ({
    ...state,
    mailings: [...state.mailings.filter(({ idStem }) => idStem !== begun.idStem), ...(record ? [record] : [])],
  })
  try {
    if (begun.total !== mails.length) {
      throw new Failure(
        `v${begun.version} began as ${counted(begun.total, 'mail')} and is ${mails.length} now. Restore the inputs, or raise reroll-count.`,
      )
    }
    await deliver(mails, posting, route, begun, (progress) => {
      record = { ...begun, ...progress }
      return lease.write(stored)
    })
  } catch (error) {
    // A version that nobody has seen does not use up its number.
    if (isNew && error instanceof DeliveryFailure && error.nothingLeft) record = undefined
    await lease.release(stored).catch(() => undefined)
    throw error instanceof DeliveryFailure
      ? new Failure(`${error.message} — the next run or /submit sends the rest.`)
      : error
  }
  await lease.release(stored)
  const outcome = `Sent v${begun.version} (${shortId(begun.head)}): ${counted(mails.length, 'mail')} to ${counted(posting.recipients.to.length + posting.recipients.cc.length, 'recipient')}.`
  return { outcome, messageId: messageIdOf(begun.idStem, 0) }
}

function alreadyMailed({ subject }: Job, { version, head, idStem }: Mailing): MailResult {
  const reason =
    head === subject.head
      ? 'This head has already been mailed'
      : 'The patches are unchanged, and have already been mailed'
  return { outcome: `${reason} as v${version}, so nothing was sent.`, messageId: messageIdOf(idStem, 0) }
}

function checkHistory(state: State, { candidate }: Edition): void {
  if (state.historyLost && candidate.requested === undefined) {
    throw new Failure(
      "The comment's record was edited, so what has been mailed is unknown and nothing was sent. " +
        'Restore the comment from its edit history, set reroll-count to go on from there, or delete the comment to start at v1.',
    )
  }
}

function parcelOf(
  { runner, settings, subject, warnings }: Job,
  { series, directory, version, describedCc }: Edition,
): Parcel {
  const { from: sender, recipients: configured, maxRecipients, maxMails } = settings.mail
  if (!sender) throw new Failure("Sending needs the input 'from'.")
  const files = [
    ...(series.coverFile === undefined ? [] : [{ file: series.coverFile, author: undefined }]),
    ...series.patches,
  ]
  if (files.length > maxMails) throw overLimit(`The series, at ${files.length} mails,`, maxMails, 'max-mails')
  const drafts = files.map(({ file, author }) => parseDraft(file, directory.read(file), author))
  const label = `${subject.pull ? `pr${subject.pull.number}` : 'push'}-v${version.number}`
  const [first] = version.earlier
  const posting: Posting = {
    sender,
    recipients: gatherRecipients(configured, describedCc, drafts, maxRecipients, warnings.add),
    idStem:
      version.record?.idStem ??
      idStemOf(label, [runner.repositoryUrl, settings.comment?.key ?? '', subject.head], sender.address),
    date: startDate(drafts.length),
    inReplyTo: first && messageIdOf(first.idStem, 0),
  }
  return { drafts, posting }
}

function routeOf({ settings, warnings }: Job): Route {
  const { smtpUrl } = settings.mail
  if (smtpUrl === '')
    throw new Failure("Sending needs the input 'smtp-url'. Check that the secret exists and reaches this workflow.")
  return {
    server: parseSmtpUrl(smtpUrl),
    timeoutSeconds: settings.timeoutSeconds,
    warn: (message) => warnings.add(withoutSecrets(message, secretsOf(smtpUrl))),
  }
}
