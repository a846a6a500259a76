import type { Mailbox } from '../mail/syntax/addresses.js'
import type { Identity } from '../repository/objects/commit.js'
import { growingDepths, type Clone } from '../repository/remote/clone.js'
import { readCommitText } from '../series/message.js'
import { type Placement, placeSeries } from '../series/placement.js'
import { parseRange } from '../series/range.js'
import { selectCommits, type Selection } from '../series/selection.js'
import type { Source } from '../series/source.js'
import { submitterOf } from '../series/submitter.js'
import { encodeUtf8 } from '../support/bytes.js'
import { mapConcurrently } from '../support/concurrency.js'
import type { Warn } from '../support/errors.js'
import type { Operands } from '../support/flags.js'
import { findExcluded } from './own-commits.js'
import { RemoteRevisions } from './revisions.js'
import { remoteSource, type SourceSettings } from './source.js'
import type { Topic } from './topic.js'

export interface TopicCommits {
  topic: Topic
  clone: Clone
  source: Source
  selection: Selection
  placement: Placement
  submitter: Identity
  /** Runs work that may name revisions, fetching more history while it needs to. */
  withHistory<Result>(work: () => Promise<Result>): Promise<Result>
}

interface CommitSettings extends SourceSettings {
  range: Operands
  from: Mailbox | undefined
}

const FIRST_DEPTH = 64

export async function findCommits(
  clone: Clone,
  topic: Topic,
  settings: CommitSettings,
  warn: Warn,
): Promise<TopicCommits> {
  const { format, range, from } = settings
  const excluded = await findExcluded(clone, topic, format, range, warn)
  const revisions = new RemoteRevisions(clone, topic.head)
  const source = await remoteSource(clone, topic, revisions, settings, warn)
  const withHistory: TopicCommits['withHistory'] = (work) =>
    clone.deepening(() => [...revisions.tips, ...excluded], growingDepths(FIRST_DEPTH), work)
  const isGiven = range.words.length > 0 || format.maxCount !== undefined || format.root
  const { selection, placement } = await withHistory(async () => {
    const span = isGiven
      ? await parseRange(source, range.words, format)
      : { include: [topic.head], exclude: excluded, tipName: undefined }
    const selected = await selectCommits(source, span, range.paths, format)
    const target = topic.pull || !isGiven ? excluded : span.exclude
    return { selection: selected, placement: await placeSeries(source, selected, format, target) }
  })

  const { author, committer } = await readCommitText(clone.repository, topic.head)
  const texts = await mapConcurrently(selection.patches, 16, ({ id }) => readCommitText(clone.repository, id))
  const submitter = submitterOf(texts, topic.pull?.user?.login) ?? author
  const { name, email } = from ? { name: encodeUtf8(from.name || from.address), email: from.address } : submitter
  // The head's date rather than the clock's, so that a repeated run writes the same files.
  const sender = { name, email, seconds: committer.seconds, zone: committer.zone }
  return { topic, clone, source: { ...source, sender: () => sender }, selection, placement, submitter, withHistory }
}
