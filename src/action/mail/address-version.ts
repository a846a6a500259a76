import { draftOf, isCoverLetter } from '../../mail/compose/draft.js'
import type { Batch } from '../../mail/send/send-once.js'
import { idStemOf, type Mailing, messageIdOf, newMailing } from '../../record/mailing.js'
import { mailCount, recipientsOf } from './recipients.js'
import type { MailRequest } from './request.js'
import { senderOf } from './sending.js'
import type { WrittenVersion } from '../write-version.js'

/** The mails of a version, whom they are for, and the record that they would begin with. */
export function addressVersion({ step, topic, warn }: MailRequest, written: WrittenVersion): Batch<Mailing> {
  const { runner, settings } = step
  const { pull, head } = topic
  const { mails, version, submitter, tagged } = written
  const sender = senderOf(step)
  const recipients = recipientsOf(settings.mail, written, warn)
  const drafts = (tagged?.mails ?? mails)
    .map(draftOf)
    .map((draft) => (isCoverLetter(draft) ? { ...draft, author: submitter } : draft))
  const label = `${pull ? `pr${pull.number}` : 'push'}-v${version.number}`
  const idStem =
    version.record?.idStem ?? idStemOf(label, [runner.repositoryUrl, settings.comment?.key ?? '', head], sender.address)
  const { startsOwnThread, thread } = settings.format
  const [first] = startsOwnThread ? [] : version.earlier
  if (thread === 'deep')
    warn('--thread=deep applies to the files alone. In the mails, each patch answers the first mail.')
  const addressing = { sender, recipients, inReplyTo: first && messageIdOf(first) }
  return { drafts, addressing, mailing: newMailing(idStem, mailCount(written)) }
}
