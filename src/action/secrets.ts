import { context } from '@actions/github'
import type { PullPayload } from '../github/pull-requests.js'
import { isFromFork } from '../pull-request/topic.js'

const DEPENDABOT = 'dependabot[bot]'

/** A pull request from a fork starts its own runs with a token that only reads, and with no secrets. */
export function hasForkToken(pull: PullPayload | undefined): boolean {
  const { GITHUB_EVENT_NAME: event = '', GITHUB_REPOSITORY: repository = '' } = process.env
  return /^pull_request(?!_target)/.test(event) && !!pull && isFromFork(pull, repository)
}

/** What this run is, if GitHub keeps secrets from it. An empty input is then nobody's mistake. */
export function whoGetsNoSecrets(): string | undefined {
  const { GITHUB_ACTOR: actor, GITHUB_EVENT_NAME: event = '' } = process.env
  const pull = event.startsWith('pull_request') ? (context.payload.pull_request as PullPayload | undefined) : undefined
  if (actor === DEPENDABOT || pull?.user?.login === DEPENDABOT) return "Dependabot's run"
  return hasForkToken(pull) ? 'a pull request from a fork' : undefined
}
