import { readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { Failure } from '../support/errors.js'

/** What the runner's environment says of this job. */
export interface Runner {
  eventName: string
  payload: unknown
  /** `owner/name`. */
  repository: string
  /** The repository's address for people and for git. */
  repositoryUrl: string
  serverUrl: string
  apiUrl: string
  graphqlUrl: string
  sha: string
  ref: string
  workspace: string
  temporary: string
  runId: string
  attempt: number
  job: string
}

export function readRunner(): Runner {
  const { env } = process
  const { GITHUB_REPOSITORY: repository, GITHUB_EVENT_PATH: eventPath } = env
  if (!repository || !eventPath) {
    throw new Failure("GITHUB_REPOSITORY or GITHUB_EVENT_PATH is not set. Outside a workflow, use 'patchpost preview'.")
  }
  const serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '')
  const apiUrl = (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '')
  return {
    eventName: env.GITHUB_EVENT_NAME ?? '',
    payload: JSON.parse(readFileSync(eventPath, 'utf8')),
    repository,
    repositoryUrl: `${serverUrl}/${repository}`,
    serverUrl,
    apiUrl,
    graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`,
    sha: env.GITHUB_SHA ?? '',
    ref: env.GITHUB_REF ?? '',
    workspace: env.GITHUB_WORKSPACE || process.cwd(),
    temporary: env.RUNNER_TEMP || tmpdir(),
    runId: env.GITHUB_RUN_ID || '0',
    attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
    job: env.GITHUB_JOB ?? '',
  }
}
