import { posix } from 'node:path'
import { Differ } from '../diff/differ.js'
import type { Clone } from '../repository/remote/clone.js'
import { isRegular } from '../repository/objects/tree.js'
import type { FormatOptions } from '../series/options/options.js'
import type { Revisions, Source } from '../series/source.js'
import { encodeUtf8 } from '../support/bytes.js'
import { Failure, type Warn } from '../support/errors.js'
import { targetTip } from './own-commits.js'
import type { Topic } from './topic.js'

export interface SourceSettings {
  format: FormatOptions
  readWorkspaceFile: (path: string, what: string) => Buffer | undefined
}

/** The Action's source: git objects alone, with attributes and the mailmap from the head's tree. */
export async function remoteSource(
  clone: Clone,
  topic: Topic,
  revisions: Revisions,
  { format, readWorkspaceFile }: SourceSettings,
  warn: Warn,
): Promise<Source> {
  const { repository } = clone
  const { tree } = await repository.commit(topic.head)
  const entry = await repository.entryAt(tree, '.mailmap')
  const mailmap = entry && isRegular(entry.mode) ? entry.id : undefined
  if (mailmap !== undefined) repository.supplies.expect(mailmap)
  return {
    differ: await Differ.at(repository, topic.head, format.limits, warn),
    revisions,
    folder: '',
    sender: () => undefined,
    readFile: async (path, what) => readWorkspaceFile(path, what) ?? readFromTarget(clone, topic, path, what),
    mailmap: async () => (mailmap === undefined ? '' : (await repository.blob(mailmap)).data.toString('latin1')),
  }
}

async function readFromTarget(clone: Clone, topic: Topic, path: string, what: string): Promise<Buffer> {
  const { repository } = clone
  const tip = (await targetTip(clone, topic)) ?? topic.head
  await clone.fetchSnapshots([tip])
  const entry = await repository.entryAt(
    (await repository.commit(tip)).tree,
    encodeUtf8(posix.normalize(path.replaceAll('\\', '/'))),
  )
  if (entry && isRegular(entry.mode)) return (await repository.blob(entry.id)).data
  throw new Failure(
    `The ${what} '${path}' is not a file in the workspace or on ${topic.target ?? 'the target branch'}. Check the path, or commit the file there.`,
  )
}
