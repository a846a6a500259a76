import type { PullPayload } from '../github/pull-requests.js'
import type { Mailbox } from '../mail/compose/addresses.js'
import { coverBody, coverDescription } from '../mail/compose/cover-text.js'
import type { Version } from '../mail/send/versions.js'
import { archiveUrl, type Links } from '../report/mail-section.js'
import type { Mirror } from '../repository/remote/mirror.js'
import { defaultDescription } from '../series/cover-letter.js'
import { messageIdOf } from '../series/message-id.js'
import type { FormatOptions } from '../series/options/options.js'
import { type Additions, type Plan, planSeries } from '../series/plan.js'
import { encodeUtf8 } from '../support/bytes.js'
import type { TopicCommits } from './commits.js'
import { recall } from './snapshot.js'
import type { Topic } from './topic.js'

export interface VersionPlan {
  version: Version
  plan: Plan
  /** Who the description's `Cc:` lines name. */
  describedCc: Mailbox[]
}

const EARLIER_LINKED = 10

/** Plans the commits as one version of the series, with what the pull request says of them. */
export async function planVersion(
  commits: TopicCommits,
  { pull, head }: Topic,
  version: Version,
  { format, links, isMailed }: { format: FormatOptions; links: Links; isMailed: boolean },
): Promise<VersionPlan> {
  const { mirror, source, selection, base } = commits
  const options = {
    ...format,
    reroll: format.reroll ?? (version.number > 1 ? String(version.number) : undefined),
    rfc: pull?.draft ? rfcMark(format) : format.rfc,
  }
  const { additions, cc } = pull
    ? await additionsOf(mirror, pull, head, version, links, isMailed)
    : { additions: { description: await defaultDescription(source, selection) }, cc: [] }
  const plan = await commits.withHistory(() => planSeries(source, selection, base, options, additions))
  return { version, plan, describedCc: cc }
}

function rfcMark(format: FormatOptions): FormatOptions['rfc'] {
  const isMarked =
    format.rfc !== '' || format.keepSubject || /\bRFC\b/.test(format.subjectPrefix ?? format.configuredPrefix)
  return isMarked ? format.rfc : 'RFC'
}

async function additionsOf(
  mirror: Mirror,
  pull: PullPayload,
  head: string,
  version: Version,
  links: Links,
  isMailed: boolean,
): Promise<{ additions: Additions; cc: Mailbox[] }> {
  const { text, cc } = pull.body
    ? (await import('../mail/compose/description.js')).readDescription(pull.body)
    : { text: '', cc: [] }
  const last = isMailed ? version.earlier.at(-1) : undefined
  const span = await recall(mirror, last?.series)
  const body = coverBody(text, {
    pullUrl: `${links.repository}/pull/${pull.number}`,
    fetchCommand: `git fetch ${links.repository} refs/pull/${pull.number}/head`,
    head,
    earlier: version.earlier.slice(-EARLIER_LINKED).map(({ version: number, idStem }) => {
      const id = messageIdOf(idStem, 0)
      return { version: number, link: archiveUrl(links.archive, id) ?? `<${id}>` }
    }),
    note:
      last && !span
        ? `There is no range-diff against v${last.version}: its commits are gone from the server.`
        : undefined,
  })
  const additions: Additions = {
    description: encodeUtf8(coverDescription(pull.title ?? '', body)),
    // A series that is not mailed stays byte for byte what git would write.
    ...(isMailed && { remark: encodeUtf8(body) }),
    ...(last && span && { previous: { version: last.version, span } }),
  }
  return { additions, cc }
}
