import { bareMessageId } from '../../series/envelope.js'
import { decodeUtf8 } from '../../support/bytes.js'
import type { Warn } from '../../support/errors.js'
import { isSameMailbox } from '../syntax/addresses.js'
import type { Addressing } from '../compose/compose.js'
import { isCoverLetter } from '../compose/draft.js'
import { ancestorsOf, idsIn, mailboxesIn, valueOf } from '../syntax/headers.js'
import { readTypedAddresses } from '../syntax/typed-addresses.js'
import { named } from './entry.js'
import type { ReadDraft } from './read-draft.js'

/** What `--thread` makes up. The part after the commit is the same for all mails of a series. */
const GENERATED_ID = /^(?:cover|[0-9a-f]{40,})\.(\d+\.git\..*)$/

/** Says which of the things in the files will not be in the mails, and why. */
export function reportUnusedEdits(
  drafts: ReadDraft[],
  { sender, recipients, inReplyTo }: Addressing,
  warn: Warn,
): void {
  const report = (applies: (draft: ReadDraft, index: number) => boolean, what: string, why: string): void => {
    const names = drafts.filter(applies).map(({ fileName }) => fileName)
    if (names.length > 0) warn(`${what} of ${named(names)} is not used: ${why}.`)
  }
  report(({ hasNewDate }) => hasNewDate, 'The new Date', 'mails are dated as they are sent, so that readers sort them')
  report(
    ({ fields }) => idsIn(fields, 'message-id').some((id) => !GENERATED_ID.test(id)),
    'The Message-ID',
    'patchpost makes its own, by which it knows what has been sent',
  )
  report(({ fields }) => valueOf(fields, 'x-original-from') !== '', 'The X-Original-From', 'it is made from the author')
  report(
    ({ fields, author }) =>
      mailboxesIn(fields, 'from').every((from) => !isSameMailbox(from, author) && !isSameMailbox(from, sender)),
    'The From header',
    'the From: line in the text names the author, and --from the sender',
  )

  const [first] = drafts
  if (!first) return
  const [own, parent] = ['message-id', 'in-reply-to'].map(
    (name) => GENERATED_ID.exec(idsIn(first.fields, name)[0] ?? '')?.[1],
  )
  if (own !== undefined && own === parent && inReplyTo === undefined)
    warn(`${first.fileName} answers a mail of its own series that is missing. To answer another, give --in-reply-to.`)
  report(
    (draft) =>
      draft === first &&
      inReplyTo !== undefined &&
      (idsIn(draft.fields, 'in-reply-to').at(-1) ?? bareMessageId(inReplyTo)) !== bareMessageId(inReplyTo),
    'The In-Reply-To',
    '--in-reply-to takes its place',
  )
  const thread = new Set([...ancestorsOf(first.fields), ...idsIn(first.fields, 'message-id')])
  report(
    (draft) => ancestorsOf(draft.fields).some((id) => !thread.has(id)),
    'The In-Reply-To or References',
    `each mail answers the first. To make the series a reply, put the header in ${first.fileName}`,
  )

  const everyone = [...recipients.to, ...recipients.cc]
  report(
    (draft) =>
      isCoverLetter(draft) &&
      (decodeUtf8(draft.body).match(/(?<=^(?:to|b?cc):).*/gim) ?? [])
        .flatMap((line) => readTypedAddresses(line).mailboxes)
        .some((mailbox) => !everyone.some((one) => isSameMailbox(one, mailbox))),
    'An address in the text',
    'a To: or Cc: line of a cover letter counts among its headers, above the first empty line',
  )
}
