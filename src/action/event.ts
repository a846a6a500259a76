import type { Api } from '../github/client.js'
import { findPull, getPull, type PullPayload } from '../github/pull-requests.js'
import { type Topic, topicOf } from '../pull-request/topic.js'
import { Failure } from '../support/errors.js'
import { parseCount } from '../support/values.js'
import type { Settings } from './inputs.js'
import type { Runner } from './runner.js'
import { parseCommand, type SlashCommand } from './slash-command.js'

/** What an event asks for. */
export interface Request {
  topic: Topic
  command?: SlashCommand
}

interface Payload {
  action?: string
  pull_request?: PullPayload
  issue?: { number: number; pull_request?: object }
  comment?: { id: number; body?: string; created_at?: string; user?: { login: string } }
  workflow_run?: {
    head_sha: string
    head_branch: string
    created_at?: string
    head_repository?: { full_name?: string; owner?: { login?: string } }
  }
  merge_group?: { head_sha: string; head_ref: string; base_sha: string; base_ref: string }
  inputs?: Record<string, string | number | undefined> | null
  repository?: { default_branch?: string }
  ref?: string
  before?: string
  after?: string
  deleted?: boolean
  forced?: boolean
}

export function secondsOf(time: string | null | undefined): number | undefined {
  return Math.floor(Date.parse(time ?? '') / 1000) || undefined
}

/** Gives a sentence instead when there is nothing to do. */
export async function readEvent(runner: Runner, settings: Settings, api: Api): Promise<Request | string> {
  const request = await requestOf(runner, settings, api)
  if (typeof request !== 'string' && !/^([0-9a-f]{40}|[0-9a-f]{64})$/.test(request.topic.head)) {
    throw new Failure(`The ${runner.eventName} event names no head commit. Give the input 'pull-request'.`)
  }
  return request
}

async function requestOf(runner: Runner, settings: Settings, api: Api): Promise<Request | string> {
  const payload = runner.payload as Payload
  const ofPull = (pull: PullPayload, pushedAt?: number): Request => ({
    topic: topicOf(pull, runner.repository, pushedAt),
  })
  const dispatched = String(payload.inputs?.['pull-request'] ?? '').replace(/^\s*#/, '')
  const number = settings.pullRequest ?? (dispatched ? parseCount(dispatched, 'pull-request') : undefined)

  if (payload.issue && payload.comment && (number ?? payload.issue.number) === payload.issue.number) {
    if (!payload.issue.pull_request) return 'The comment is on an issue, not a pull request.'
    const command = payload.action === 'created' ? parseCommand(payload.comment) : undefined
    if (payload.comment.body?.startsWith('<!-- patchpost')) return "The comment is patchpost's own."
    if (settings.mail.mode === 'on-command' && !command) return 'The comment is not a new /submit or /preview command.'
    const request = ofPull(await getPull(api, payload.issue.number))
    return settings.mail.mode === 'on-command' && command ? { ...request, command } : request
  }
  if (payload.pull_request && (number ?? payload.pull_request.number) === payload.pull_request.number) {
    return ofPull(payload.pull_request, secondsOf(payload.pull_request.updated_at) ?? Math.floor(Date.now() / 1000))
  }
  if (number !== undefined) return ofPull(await getPull(api, number))
  if (payload.workflow_run) {
    const run = payload.workflow_run
    const owner =
      run.head_repository?.owner?.login ?? run.head_repository?.full_name?.split('/')[0] ?? api.repository.owner
    const pull = await findPull(api, owner, run.head_branch, run.head_sha)
    return pull ? ofPull(pull, secondsOf(run.created_at)) : `No open pull request has ${run.head_sha} as its head now.`
  }
  const topic = withoutPull(payload, runner, settings)
  return typeof topic === 'string' ? topic : { topic }
}

function branchName(ref: string | undefined): string | undefined {
  return ref?.startsWith('refs/tags/') ? undefined : ref?.replace(/^refs\/heads\//, '')
}

function withoutPull(payload: Payload, runner: Runner, settings: Settings): Topic | string {
  const { merge_group: group, after, before } = payload
  if (group) {
    const own = {
      branch: branchName(group.head_ref),
      pull: Number(/\/pr-(\d+)-/.exec(group.head_ref)?.[1]) || undefined,
    }
    return {
      head: group.head_sha,
      target: branchName(group.base_ref),
      since: { commit: group.base_sha, target: false },
      own,
    }
  }
  const target = payload.repository?.default_branch
  const own = { branch: branchName(payload.ref ?? runner.ref), pull: undefined }
  if (runner.eventName === 'push' && after !== undefined) {
    if (payload.deleted === true || /^0+$/.test(after)) return `${payload.ref ?? 'The ref'} was deleted.`
    const commit = /^0*$/.test(before ?? '') ? undefined : before
    // A new or rewritten branch brings along commits of the default branch that are not its own.
    const since = { commit, target: own.branch !== target && (commit === undefined || payload.forced === true) }
    // `after` is the tag object when an annotated tag is pushed.
    return { head: own.branch === undefined ? runner.sha : after, target, since, own }
  }
  if (settings.range.words.length === 0 && settings.format.maxCount === undefined && !settings.format.root) {
    throw new Failure(`A ${runner.eventName} event names no commits. Give the input 'pull-request' or 'range'.`)
  }
  return { head: runner.sha, target, own }
}
