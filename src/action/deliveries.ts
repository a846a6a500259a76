import * as core from '@actions/core'
import { describeSearch, type Search } from '../duplicates/search.js'
import { madeUnique, supportsArtifacts, uploadArtifact, validArtifactName } from '../github/artifact.js'
import { isForbidden } from '../github/client.js'
import { MATCH_PHRASES } from '../report/report.js'
import type { WrittenSeries } from '../report/series-files.js'
import { messageOf } from '../support/errors.js'
import { counted, shortId } from '../support/words.js'
import type { Revise } from './board.js'
import { isFromFork } from './event.js'
import type { Job, Request } from './job.js'
import { fail, warning } from './log.js'

// Each delivery reports its own failure and fails the step, so that the others still happen.

export interface Artifact {
  id: number
  name: string
  url: string
}

/** The runner shows ten annotations of a kind, and other warnings need room too. */
const MOST_ANNOTATED = 5

export function runUrlOf({ runner }: Request): string {
  return `${runner.repositoryUrl}/actions/runs/${runner.runId}`
}

export async function deliverArtifact(job: Job, directory: string, files: string[]): Promise<Artifact | undefined> {
  const { settings, runner, subject, warnings } = job
  if (!settings.artifact || job.selection.patches.length === 0) return undefined
  if (!supportsArtifacts(runner.serverUrl)) {
    warnings.add(
      "There is no artifact: the artifact client does not work on GitHub Enterprise Server. The files are in the folder that the output 'directory' names.",
    )
    return undefined
  }
  const parts = [
    'patches',
    subject.pull ? `pr${subject.pull.number}` : shortId(subject.head),
    runner.job,
    settings.comment?.key,
  ]
  const name = validArtifactName(settings.artifact.name ?? madeUnique(parts.filter(Boolean).join('-')))
  try {
    const uploaded = await uploadArtifact({
      name,
      directory,
      files,
      retentionDays: settings.artifact.retentionDays,
      timeoutSeconds: settings.timeoutSeconds,
    })
    if (uploaded.name !== name)
      warning(`The artifact name '${name}' is taken in this run, so it is '${uploaded.name}'.`)
    return { ...uploaded, url: `${runUrlOf(job)}/artifacts/${uploaded.id}` }
  } catch (error) {
    fail(messageOf(error))
    return undefined
  }
}

export async function deliverComment({ board, subject, runner }: Request, revise: Revise): Promise<void> {
  try {
    await board?.update(revise)
  } catch (error) {
    if (!isForbidden(error)) {
      fail(`Could not write the comment: ${messageOf(error)}`)
    } else if (subject.pull && isFromFork(subject.pull, runner) && runner.eventName === 'pull_request') {
      warning(
        "There is no comment: a pull request from a fork gets a read-only token. To comment, run patchpost on workflow_run with 'pull-requests: write'; " +
          'see docs/forks.md. The job summary has the same report.',
      )
    } else {
      warning(
        "There is no comment: the token may not write one. Give the job the permission 'pull-requests: write'; for forks, run it on workflow_run.",
      )
    }
  }
}

export async function deliverSummary(markdown: string): Promise<void> {
  try {
    await core.summary.addRaw(markdown, true).write()
  } catch (error) {
    fail(`Could not write the job summary: ${messageOf(error)}`)
  }
}

/** Annotates the matches and, last of all, applies `fail-on-duplicates`. */
export function deliverVerdict({ settings }: Request, search: Search, series: WrittenSeries): void {
  if (search.gaps.length > 0) warning(describeSearch(search))
  for (const { commit, match, kind, refs } of search.duplicates.slice(0, MOST_ANNOTATED)) {
    const patch = series.patches.find((candidate) => candidate.commit === commit)
    const ours = kind === 'squash' || !patch ? 'Duplicate' : `Duplicate of patch ${patch.number} (${shortId(commit)})`
    warning(`${ours}: ${MATCH_PHRASES[kind]} ${refs.slice(0, 3).join(', ')} as ${shortId(match)} (${kind}).`)
  }
  if (search.duplicates.length > MOST_ANNOTATED)
    warning(`${search.duplicates.length - MOST_ANNOTATED} more duplicates are in series.json.`)
  if (!settings.duplicates?.fails) return
  const count = search.duplicates.filter(({ kind }) => kind !== 'revert').length
  if (count > 0)
    fail(
      `Found ${counted(count, 'duplicate')}, and fail-on-duplicates is set. Drop the patches that are there already.`,
    )
  else if (search.status === 'failed')
    fail('fail-on-duplicates is set, and the search for duplicates failed. Run the job again.')
}
