import { draftOf } from '../../mail/compose/draft.js'
import { type Maintainers, maintainersFinder } from '../../mail/maintainers/find-maintainers.js'
import type { TopicCommits } from '../../pull-request/commits.js'
import { maintainersOnBranch } from '../../pull-request/maintainers.js'
import { targetTip } from '../../pull-request/own-commits.js'
import type { FormattedMail } from '../../series/mail.js'
import { Failure } from '../../support/errors.js'

/** Those whom the MAINTAINERS files of the target branch name for these mails. */
export async function maintainersOf(
  mails: FormattedMail[],
  patterns: string[],
  { topic, clone, source }: TopicCommits,
): Promise<Maintainers> {
  const tip = await targetTip(clone, topic)
  if (topic.target === undefined || tip === undefined)
    throw new Failure("The input 'maintainers' is read from the target branch, and this event has none.")
  const files = await maintainersOnBranch(clone, { branch: topic.target, tip }, patterns)
  return maintainersFinder(files, source.differ.warn)(mails.map(draftOf))
}
