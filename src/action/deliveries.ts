import * as core from '@actions/core'
import { madeUnique, supportsArtifacts, uploadArtifact, validArtifactName } from '../github/artifact.js'
import { isForbidden, isLocked } from '../github/errors.js'
import type { Topic } from '../pull-request/topic.js'
import type { CommentRecord, Revise } from '../record/comment-record.js'
import { messageOf, type Warn } from '../support/errors.js'
import { shortId } from '../support/words.js'
import { fail, warning } from './log.js'
import type { Step } from './step.js'

// Each delivery reports its own failure and fails the step, so that the others still happen.

export interface Artifact {
  id: number
  name: string
  url: string
}

export async function deliverArtifact(
  { runner, settings }: Step,
  topic: Topic,
  directory: string,
  files: string[],
  warn: Warn,
): Promise<Artifact | undefined> {
  if (!settings.artifact) return undefined
  if (!supportsArtifacts(runner.serverUrl)) {
    warn(
      "There is no artifact: the artifact client does not work on GitHub Enterprise Server. The files are in the folder that the output 'directory' names.",
    )
    return undefined
  }
  const parts = [
    'patches',
    topic.pull ? `pr${topic.pull.number}` : shortId(topic.head),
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
    return { ...uploaded, url: `${runner.runUrl}/artifacts/${uploaded.id}` }
  } catch (error) {
    fail(messageOf(error))
    return undefined
  }
}

export async function deliverComment(
  record: CommentRecord | undefined,
  isForkToken: boolean,
  revise: Revise,
): Promise<void> {
  try {
    await record?.update(revise)
    await record?.catchUp().catch(() => undefined)
  } catch (error) {
    if (isLocked(error)) {
      warning(
        'There is no comment: the conversation is locked. Unlock it to get one. The job summary has the same report.',
      )
    } else if (!isForbidden(error)) {
      fail(`Could not write the comment: ${messageOf(error)}`)
    } else if (isForkToken) {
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
