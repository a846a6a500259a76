import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import type { Mailbox } from '../mail/compose/addresses.js'
import { coverBody, coverDescription } from '../mail/compose/cover-text.js'
import type { PullPayload } from '../github/pull-requests.js'
import { archiveUrl } from '../report/comment-body.js'
import { writeSeries, type WrittenSeries } from '../report/series-files.js'
import type { State } from '../report/state.js'
import { defaultDescription } from '../series/cover-letter.js'
import { messageIdOf } from '../series/message-id.js'
import type { FormatOptions } from '../series/options/options.js'
import { type Additions, type Plan, planSeries } from '../series/plan.js'
import { encodeUtf8 } from '../support/bytes.js'
import { StagedDirectory } from '../support/staged-directory.js'
import type { Job } from './job.js'
import { type Candidate, contentOf, recall, type Version, versionFor } from './versions.js'
import { resolveInWorkspace } from './workspace.js'

/** The series written out as one version, not yet moved into its directory. */
export interface Edition {
  candidate: Candidate
  version: Version
  plan: Plan
  series: WrittenSeries
  directory: StagedDirectory
  /** Who the description's `Cc:` lines name. */
  describedCc: Mailbox[]
}

const EARLIER_LINKED = 10

export function outputDirectoryOf({ runner, settings }: Job): string {
  if (settings.outputDirectory === undefined) return mkdtempSync(join(runner.temporary, 'patchpost-'))
  return resolveInWorkspace(runner.workspace, runner.workspace, settings.outputDirectory, 'output-directory')
}

export async function writeEdition(job: Job, state: State, path: string): Promise<Edition> {
  const { source, selection, settings, subject } = job
  const { reroll } = settings.format
  const isCompared = settings.mail.mode !== 'false' || state.mailings.length > 0
  const candidate: Candidate = {
    head: subject.head,
    content: isCompared ? await contentOf(source, selection) : '',
    requested: /^\d+$/.test(reroll ?? '') ? Number(reroll) : undefined,
    commanded: subject.command !== undefined,
  }
  const version = versionFor(state, candidate)
  const options = {
    ...settings.format,
    reroll: reroll ?? (version.number > 1 ? String(version.number) : undefined),
    rfc: rfcMark(job),
  }
  const { additions, cc } = subject.pull
    ? await additionsOf(job, subject.pull, version)
    : { additions: { description: await defaultDescription(source, selection) }, cc: [] }
  return job.withHistory(async () => {
    const plan = await planSeries(source, selection, job.base, options, additions)
    const directory = new StagedDirectory(path)
    return { candidate, version, plan, directory, series: await writeSeries(plan, directory), describedCc: cc }
  })
}

function rfcMark({ subject, settings: { format } }: Job): FormatOptions['rfc'] {
  const isMarked =
    format.rfc !== '' || format.keepSubject || /\bRFC\b/.test(format.subjectPrefix ?? format.configuredPrefix)
  return subject.pull?.draft && !isMarked ? 'RFC' : format.rfc
}

async function additionsOf(
  job: Job,
  pull: PullPayload,
  version: Version,
): Promise<{ additions: Additions; cc: Mailbox[] }> {
  const { runner, settings, subject, links } = job
  const mails = settings.mail.mode !== 'false'
  const { text, cc } = pull.body
    ? (await import('../mail/compose/description.js')).readDescription(pull.body)
    : { text: '', cc: [] }
  const last = mails ? version.earlier.at(-1) : undefined
  const span = await recall(job.mirror, last?.series)
  const body = coverBody(text, {
    pullUrl: `${runner.repositoryUrl}/pull/${pull.number}`,
    fetchCommand: `git fetch ${runner.repositoryUrl} refs/pull/${pull.number}/head`,
    head: subject.head,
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
    ...(mails && { remark: encodeUtf8(body) }),
    ...(last && span && { previous: { version: last.version, span } }),
  }
  return { additions, cc }
}
