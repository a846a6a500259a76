import { Failure, messageOf } from '../support/errors.js'
import { runCommand, tellIgnored } from './command.js'
import type { Request } from './comment-event.js'
import { readRequests } from './event.js'
import { maskSecrets, readInputs } from './inputs.js'
import { fail, info, notice } from './log.js'
import { type Outputs, setOutputs } from './outputs.js'
import { readRunner } from './runner.js'
import { hasForkToken } from './secrets.js'
import { runSeries } from './series.js'
import { openStep, type Step } from './step.js'

/** The Action, from its inputs to its outputs. */
export async function run(): Promise<void> {
  try {
    maskSecrets()
    const step = openStep(readInputs(), readRunner())
    const requests = await readRequests(step)
    if (typeof requests === 'string') {
      notice(`Nothing to do. ${requests}`)
      setOutputs({})
      return
    }
    // One pull request that fails does not stop the next. The outputs are those of the last.
    for (const request of requests)
      await runRequest(step, request)
        .finally(() => request.ignored && tellIgnored(step, request.ignored))
        .then(setOutputs, report)
    await step.close()
  } catch (error) {
    report(error)
  }
}

async function runRequest(step: Step, request: Request): Promise<Outputs> {
  if (request.follow) {
    const { pull, comment } = request.follow
    await (await import('./follow.js')).followList(step, pull, comment)
    return { 'comment-url': pull && step.openRecord(pull.number).url }
  }
  const { topic, command } = request
  if (!topic) return {}
  const { pull } = topic
  const { mail } = step.settings
  const work = async (head: string): Promise<Outputs> => {
    // The list comes first, so that the next version has the latest tags.
    if ((mail.replies || mail.closeWhenApplied) && pull && !hasForkToken(pull))
      await (await import('./follow.js')).followList(step, pull)
    return runSeries(step, { ...topic, head }, command)
  }
  return command && pull ? runCommand(step, pull, command, work) : work(topic.head)
}

function report(error: unknown): void {
  if (!(error instanceof Failure) && error instanceof Error)
    for (const line of error.stack?.split('\n') ?? []) info(line)
  fail(messageOf(error))
}
