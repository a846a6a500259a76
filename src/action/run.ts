import { connect } from '../github/client.js'
import { Failure, messageOf } from '../support/errors.js'
import { runCommand } from './command.js'
import { readRequests, type Request } from './event.js'
import { maskSecrets, readInputs } from './inputs.js'
import { fail, info, notice } from './log.js'
import { NOTHING_FORMATTED, type Outputs, setOutputs } from './outputs.js'
import { readRunner } from './runner.js'
import { runSeries } from './series.js'
import { hasForkToken, openRecord, type Step } from './step.js'

/** The Action, from its inputs to its outputs. */
export async function run(): Promise<void> {
  try {
    maskSecrets()
    const settings = readInputs()
    const runner = readRunner()
    const api = connect({ ...runner, token: settings.token, timeoutSeconds: settings.timeoutSeconds })
    const requests = await readRequests(runner, settings, api)
    if (typeof requests === 'string') {
      notice(`Nothing to do. ${requests}`)
      setOutputs(NOTHING_FORMATTED)
      return
    }
    // One pull request that fails does not stop the next. The outputs are those of the last.
    for (const request of requests) await runRequest({ runner, settings, api }, request).then(setOutputs, report)
  } catch (error) {
    report(error)
  }
}

async function runRequest(step: Step, request: Request): Promise<Outputs> {
  if ('follow' in request) return (await import('./follow/follow.js')).runFollowing(step, request.follow)
  const { topic, command } = request
  const record = topic.pull && openRecord(step, topic.pull.number)
  const { replies, closeWhenApplied } = step.settings.mail
  if ((replies || closeWhenApplied) && topic.pull && record && !hasForkToken(step.runner, topic.pull))
    await (await import('./follow/follow.js')).followOne(step, topic.pull, record)
  return command && record ? runCommand(step, topic, record, command) : runSeries(step, topic, record)
}

function report(error: unknown): void {
  if (!(error instanceof Failure) && error instanceof Error)
    for (const line of error.stack?.split('\n') ?? []) info(line)
  fail(messageOf(error))
}
