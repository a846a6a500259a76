import type { Api } from '../github/client.js'
import type { MailLinks } from '../report/comment-body.js'
import type { Warnings } from '../report/warnings.js'
import { type Chore, growingDepths, Mirror } from '../repository/remote/mirror.js'
import { type Base, chooseBaseOrFork } from '../series/base.js'
import { parseRange } from '../series/range.js'
import { selectCommits, type Selection } from '../series/selection.js'
import type { Source } from '../series/source.js'
import type { Board } from './board.js'
import type { Subject } from './event.js'
import type { Settings } from './inputs.js'
import { info } from './log.js'
import { findExcluded } from '../pull-request/own-commits.js'
import { RemoteRevisions } from '../pull-request/revisions.js'
import { remoteSource } from '../pull-request/source.js'
import type { Runner } from './runner.js'
import { resolveInWorkspace } from './workspace.js'

/** What is known before any commit is read. */
export interface Request {
  runner: Runner
  settings: Settings
  api: Api
  subject: Subject
  /** Absent when there is no pull request, or no comment is wanted. */
  board: Board | undefined
  links: MailLinks
  warnings: Warnings
}

/** A request, with its commits found. */
export interface Job extends Request {
  mirror: Mirror
  source: Source
  selection: Selection
  base: Base | undefined
  /** Runs work that may name revisions, fetching more history while it needs to. */
  withHistory<Result>(work: () => Promise<Result>): Promise<Result>
}

const FIRST_DEPTH = 64

export async function findCommits(request: Request, chores: Chore[]): Promise<Job> {
  const { runner, settings, subject, warnings } = request
  const { format, range } = settings
  const checkout = resolveInWorkspace(runner.workspace, runner.workspace, settings.path, 'path')
  const mirror = await Mirror.open({
    access: { url: runner.repositoryUrl, token: settings.token, timeoutSeconds: settings.timeoutSeconds },
    sampleId: subject.head,
    workspace: checkout,
    temporary: runner.temporary,
    engine: settings.engine,
    algorithm: format.diff.algorithm,
  })
  info(`Engine: ${mirror.repository.engine.name}, as ${mirror.engineReason}.`)

  mirror.chores.push(...chores)
  const excluded = await findExcluded(mirror, subject, settings, warnings.add)
  const revisions = new RemoteRevisions(mirror, subject.head)
  const source = await remoteSource(
    { mirror, subject, settings, workspace: runner.workspace, checkout, warn: warnings.add },
    revisions,
  )
  const withHistory: Job['withHistory'] = (work) =>
    mirror.deepening(() => [...revisions.tips, ...excluded], growingDepths(FIRST_DEPTH), work)
  const isGiven = range.words.length > 0 || format.maxCount !== undefined || format.root
  const { selection, base } = await withHistory(async () => {
    const span = isGiven
      ? await parseRange(source, range.words, format)
      : { include: [subject.head], exclude: excluded, tipName: undefined }
    const selected = await selectCommits(source, span, range.paths, format)
    const target = subject.pull || !isGiven ? excluded : span.exclude
    return { selection: selected, base: await chooseBaseOrFork(source, selected, format.base, target) }
  })
  warnings.noteMerges(selection)
  return { ...request, mirror, source, selection, base, withHistory }
}
