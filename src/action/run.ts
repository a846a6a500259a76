import { connect } from '../github/client.js'
import { withOutcome } from '../report/comment-body.js'
import { Warnings } from '../report/warnings.js'
import { Failure, messageOf } from '../support/errors.js'
import { authorise } from './authorise.js'
import { Board } from './board.js'
import { deliverComment } from './deliveries.js'
import { subjectOf } from './event.js'
import { maskSecrets, readInputs } from './inputs.js'
import type { Request } from './job.js'
import { fail, info, notice, warning } from './log.js'
import { NOTHING_FORMATTED, type Outputs, setOutputs } from './outputs.js'
import { produce } from './produce.js'
import { readRunner } from './runner.js'

/** The Action, from its inputs to its outputs. */
export async function run(): Promise<void> {
  try {
    maskSecrets()
    const request = await readRequest()
    if (typeof request === 'string') notice(`Nothing to do. ${request}`)
    setOutputs(
      typeof request === 'string'
        ? NOTHING_FORMATTED
        : await (request.subject.command ? obey(request) : produce(request)),
    )
  } catch (error) {
    if (!(error instanceof Failure) && error instanceof Error)
      for (const line of error.stack?.split('\n') ?? []) info(line)
    fail(messageOf(error))
  }
}

async function readRequest(): Promise<Request | string> {
  const settings = readInputs()
  const runner = readRunner()
  const [owner = '', repo = ''] = runner.repository.split('/')
  const api = connect({ ...runner, owner, repo, token: settings.token, timeoutSeconds: settings.timeoutSeconds })
  const subject = await subjectOf(runner, settings, api)
  if (typeof subject === 'string') return subject
  const links = { commitUrl: (id: string) => `${runner.repositoryUrl}/commit/${id}`, archive: settings.mail.archiveUrl }
  const board = subject.pull && settings.comment && new Board(api, subject.pull.number, settings.comment.key, links)
  return { runner, settings, api, subject, board, links, warnings: new Warnings(warning) }
}

/** Whatever becomes of a `/submit` or `/preview`, the pull request shows it. */
async function obey(request: Request): Promise<Outputs> {
  const { subject, board, settings, api } = request
  const { command, pull } = subject
  if (!command || !pull || !board) return NOTHING_FORMATTED
  const answer = (outcome: string): Promise<void> => deliverComment(request, (parts) => withOutcome(parts, outcome))
  try {
    const verdict = await authorise(command, pull, (await board.read()).state, settings.mail.allowedSenders, api)
    if ('head' in verdict) return await produce({ ...request, subject: { ...subject, head: verdict.head } })
    const refusal = `/${command.name} from ${command.sender} was refused, and nothing was sent: ${verdict.refusal}`
    warning(refusal)
    await answer(refusal)
    return { ...NOTHING_FORMATTED, 'comment-url': board.url }
  } catch (error) {
    await answer(`/${command.name} failed. ${messageOf(error)}`)
    throw error
  }
}
