import { posix } from 'node:path'
import { Attributes } from '../diff/attributes.js'
import { Differ } from '../diff/differ.js'
import type { Mirror } from '../repository/remote/mirror.js'
import { isRegular } from '../repository/objects/tree.js'
import { readCommitText } from '../series/message.js'
import type { Revisions, Source } from '../series/source.js'
import { encodeUtf8 } from '../support/bytes.js'
import { Failure, type Warn } from '../support/errors.js'
import { readIfPresent } from '../support/text-file.js'
import type { Subject } from '../action/event.js'
import type { Settings } from '../action/inputs.js'
import { branchTip } from './own-commits.js'
import { resolveInWorkspace } from '../action/workspace.js'

export interface Surroundings {
  mirror: Mirror
  subject: Subject
  settings: Settings
  workspace: string
  /** The folder that the input `path` names. */
  checkout: string
  warn: Warn
}

/** The Action's source: git objects alone, with attributes and the mailmap from the head's tree. */
export async function remoteSource(surroundings: Surroundings, revisions: Revisions): Promise<Source> {
  const { mirror, subject, settings, warn } = surroundings
  const { repository } = mirror
  const { tree } = await repository.commit(subject.head)
  const { author, committer } = await readCommitText(repository, subject.head)
  const { from } = settings.mail
  const identity = from ? { name: encodeUtf8(from.name || from.address), email: from.address } : author
  const entry = await repository.entryAt(tree, '.mailmap')
  const mailmap = entry && isRegular(entry.mode) ? entry.id : undefined
  return {
    differ: new Differ(repository, Attributes.ofTree(repository, tree), settings.format.limits, warn),
    revisions,
    folder: '',
    // The head's date rather than the clock's, so that a repeated run writes the same files.
    sender: () => ({ ...identity, seconds: committer.seconds, zone: committer.zone }),
    readFile: (path, what) => readInputFile(surroundings, path, what),
    mailmap: async () => (mailmap === undefined ? '' : (await repository.blob(mailmap)).data.toString('latin1')),
    alsoNeeded: mailmap === undefined ? [] : [mailmap],
  }
}

async function readInputFile(
  { mirror, subject, workspace, checkout }: Surroundings,
  path: string,
  what: string,
): Promise<Buffer> {
  const inWorkspace = readIfPresent(resolveInWorkspace(workspace, checkout, path, what))
  if (inWorkspace) return inWorkspace
  const { repository } = mirror
  const tip = (await branchTip(mirror, subject.target)) ?? subject.pull?.base.sha ?? subject.head
  await mirror.fetchSnapshots([tip])
  const entry = await repository.entryAt(
    (await repository.commit(tip)).tree,
    encodeUtf8(posix.normalize(path.replaceAll('\\', '/'))),
  )
  if (entry && isRegular(entry.mode)) return (await repository.blob(entry.id)).data
  throw new Failure(
    `The ${what} '${path}' is not a file in the workspace or on ${subject.target ?? 'the target branch'}. Check the path, or commit the file there.`,
  )
}
