import { growingDepths, type Mirror } from '../repository/remote/mirror.js'
import { type Base, chooseBaseOrFork } from '../series/base.js'
import type { FormatOptions } from '../series/options/options.js'
import { parseRange } from '../series/range.js'
import { selectCommits, type Selection } from '../series/selection.js'
import type { Source } from '../series/source.js'
import type { Warn } from '../support/errors.js'
import type { Operands } from '../support/flags.js'
import { findExcluded } from './own-commits.js'
import { RemoteRevisions } from './revisions.js'
import { remoteSource, type SourceSettings } from './source.js'
import type { Topic } from './topic.js'

export interface TopicCommits {
  mirror: Mirror
  source: Source
  selection: Selection
  base: Base | undefined
  /** Runs work that may name revisions, fetching more history while it needs to. */
  withHistory<Result>(work: () => Promise<Result>): Promise<Result>
}

const FIRST_DEPTH = 64

export async function findCommits(
  mirror: Mirror,
  topic: Topic,
  { format, range, ...settings }: { format: FormatOptions; range: Operands } & Omit<SourceSettings, 'limits'>,
  warn: Warn,
): Promise<TopicCommits> {
  const excluded = await findExcluded(mirror, topic, format, range, warn)
  const revisions = new RemoteRevisions(mirror, topic.head)
  const source = await remoteSource(mirror, topic, revisions, { ...settings, limits: format.limits }, warn)
  const withHistory: TopicCommits['withHistory'] = (work) =>
    mirror.deepening(() => [...revisions.tips, ...excluded], growingDepths(FIRST_DEPTH), work)
  const isGiven = range.words.length > 0 || format.maxCount !== undefined || format.root
  return withHistory(async () => {
    const span = isGiven
      ? await parseRange(source, range.words, format)
      : { include: [topic.head], exclude: excluded, tipName: undefined }
    const selection = await selectCommits(source, span, range.paths, format)
    const base = await chooseBaseOrFork(
      source,
      selection,
      format.base,
      topic.pull || !isGiven ? excluded : span.exclude,
    )
    return { mirror, source, selection, base, withHistory }
  })
}
