import { posix } from 'node:path'
import { Differ } from '../diff/differ.js'
import type { Clone } from '../repository/remote/clone.js'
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
  const mailmap = await repository.fileAt(await repository.treeOf(topic.head), '.mailmap')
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
  const fromTop = encodeUtf8(posix.normalize(path.replaceAll('\\', '/')))
  const id = await repository.fileAt(await repository.treeOf(tip), fromTop)
  if (id !== undefined) return (await repository.blob(id)).data
  throw new Failure(
    `The ${what} '${path}' is not a file in the workspace or on ${topic.target ?? 'the target branch'}. Check the path, or commit the file there.`,
  )
}
