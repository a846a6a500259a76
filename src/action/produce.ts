import { loadArtifactClient } from '../github/artifact.js'
import type { Search } from '../duplicates/search.js'
import { mailSection, REPORT_BUDGET, withOutcome } from '../report/comment-body.js'
import { paragraphs } from '../report/markdown.js'
import { renderReport } from '../report/report.js'
import { duplicatesOf, publishSeries, versionOf } from '../report/series-json.js'
import { EMPTY_STATE, type State } from '../report/state.js'
import { prefetchPatches } from '../series/format.js'
import { Failure } from '../support/errors.js'
import { counted } from '../support/words.js'
import {
  type Artifact,
  deliverArtifact,
  deliverComment,
  deliverSummary,
  deliverVerdict,
  runUrlOf,
} from './deliveries.js'
import { type Edition, outputDirectoryOf, writeEdition } from './edition.js'
import { findCommits, type Job, type Request } from './job.js'
import { fail, info, notice } from './log.js'
import type { Outputs } from './outputs.js'
import { post, type Posted } from './post.js'
import { Pushes } from '../pull-request/pushes.js'
import { searchRemote } from '../pull-request/search.js'

/** The summary may hold 1 MiB. */
const SUMMARY_BUDGET = 900_000
const MOST_EDITIONS = 3

/** The main job: commits, series, duplicates, report, and then each delivery. */
export async function produce(request: Request): Promise<Outputs> {
  const { board, subject, settings } = request
  let stored: Promise<State> | undefined
  // A comment that cannot be read now is reported when it is written.
  const readStored = async (): Promise<State> =>
    (stored ??= board?.read().then(
      ({ state }) => state,
      () => EMPTY_STATE,
    )) ?? EMPTY_STATE
  const job = await findCommits(request, [
    readStored,
    async () => subject.pull?.body && import('../mail/compose/description.js'),
    async () => settings.artifact && loadArtifactClient(),
  ])
  try {
    return await deliverAll(job, await readStored())
  } finally {
    job.mirror.close()
  }
}

async function deliverAll(job: Job, stored: State): Promise<Outputs> {
  const { runner, subject, selection, board, links } = job
  const path = outputDirectoryOf(job)
  const pushes = new Pushes(job)
  // The patches' blobs go first, so that the search talks to the server while they are formatted.
  const startSearch = (): Promise<Search> => searchRemote(job, job.source, selection, job.settings.duplicates)
  const searching = prefetchPatches(job.source, selection).then(startSearch, startSearch)
  let edition = await writeEdition(job, stored, path)
  const [search, comparison] = await Promise.all([searching, pushes.compareWithPrevious(stored)])
  const report = ({ plan, series }: Edition, artifact: Artifact | undefined, budget: number): string => {
    const whereabouts = {
      repository: runner.repository,
      cloneUrl: runner.repositoryUrl,
      runId: runner.runId,
      runUrl: runUrlOf(job),
      artifact,
    }
    return renderReport(
      {
        plan,
        series,
        search,
        comparison,
        warnings: job.warnings.all,
        whereabouts,
        target: subject.pull?.base.ref,
        commitUrl: links.commitUrl,
      },
      budget,
    )
  }

  let posted: Posted
  for (let round = 1; ; round++) {
    posted = await post(job, edition, pushes, (parts) =>
      pushes.record(parts, report(edition, undefined, REPORT_BUDGET)),
    )
    if (!posted.overtaken) break
    if (round === MOST_EDITIONS)
      throw new Failure('Other runs keep mailing this pull request. Add a concurrency group, and run the job again.')
    edition = await writeEdition(job, posted.overtaken, path)
  }
  if (posted.outcome) (posted.failed ? fail : info)(posted.outcome)

  const { plan, series } = edition
  const files = publishSeries(edition.directory, plan, series, search, posted.files ?? [])
  if (series.patches.length === 0) notice('The range holds no change to format, so there are no patches.')
  else info(`Wrote ${counted(series.patches.length, 'patch', 'patches')} to ${path}.`)
  const artifact = await deliverArtifact(job, path, files)
  let { state } = withOutcome({ state: stored, report: '' }, posted.outcome)
  await deliverComment(job, async (parts) => {
    const isNeedless = series.patches.length === 0 && board?.url === undefined && !subject.command
    const revised = withOutcome(await pushes.record(parts, report(edition, artifact, REPORT_BUDGET)), posted.outcome)
    state = revised.state
    return isNeedless ? undefined : revised
  })
  await deliverSummary(paragraphs([report(edition, artifact, SUMMARY_BUDGET), mailSection(state, links)]))
  deliverVerdict(job, search, series)

  return {
    count: series.patches.length,
    'base-commit': plan.base?.commit,
    'patch-ids': JSON.stringify(series.patches.map(({ patchId }) => patchId)),
    duplicates: JSON.stringify(duplicatesOf(search)),
    'duplicates-status': search.status,
    version: versionOf(plan),
    directory: path,
    'artifact-id': artifact?.id,
    'artifact-name': artifact?.name,
    'artifact-url': artifact?.url,
    'comment-url': board?.url,
    'message-id': posted.messageId,
    engine: job.mirror.repository.engine.name,
  }
}
