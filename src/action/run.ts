import { connect } from '../github/client.js'
import { Failure, messageOf } from '../support/errors.js'
import { runCommand } from './command.js'
import { readEvent } from './event.js'
import { maskSecrets, readInputs } from './inputs.js'
import { fail, info, notice } from './log.js'
import { NOTHING_FORMATTED, type Outputs, setOutputs } from './outputs.js'
import { readRunner } from './runner.js'
import { runSeries } from './series.js'
import { openRecord } from './step.js'

/** The Action, from its inputs to its outputs. */
export async function run(): Promise<void> {
  try {
    setOutputs(await dispatch())
  } catch (error) {
    if (!(error instanceof Failure) && error instanceof Error)
      for (const line of error.stack?.split('\n') ?? []) info(line)
    fail(messageOf(error))
  }
}

async function dispatch(): Promise<Outputs> {
  maskSecrets()
  const settings = readInputs()
  const runner = readRunner()
  const api = connect({ ...runner, token: settings.token, timeoutSeconds: settings.timeoutSeconds })
  const step = { runner, settings, api }
  const request = await readEvent(runner, settings, api)
  if (typeof request === 'string') {
    notice(`Nothing to do. ${request}`)
    return NOTHING_FORMATTED
  }
  const { topic, command } = request
  const record = topic.pull && openRecord(step, topic.pull.number)
  return command && record ? runCommand(step, topic, record, command) : runSeries(step, topic, record)
}
