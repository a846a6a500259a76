import { printDiff } from '../diff/print.js'
import type { Span } from '../repository/history/walk.js'
import { type Bytes, indentLines } from '../support/bytes.js'
import { last } from '../support/collections.js'
import { Failure } from '../support/errors.js'
import { digestsOf } from './digest.js'
import { EAGER_CREATION_FACTOR, STRICT_CREATION_FACTOR } from './pairing.js'
import type { Plan } from './plan.js'
import { pairSeries, printRangeDiff } from './range-diff.js'
import { isRange, parseRange, requireCommit } from './range.js'
import type { Source } from './source.js'

/** The interdiff and the range-diff against an earlier version, each under its title. */
export async function comparisonsOf(plan: Plan): Promise<Bytes[]> {
  const { options } = plan
  const version = /^\d+$/.test(options.reroll ?? '') ? Number(options.reroll) : 0
  const title = (name: string, against = version - 1): string =>
    against >= 0 ? `${name} against v${against}:\n` : `${name}:\n`
  const blocks: Bytes[] = []
  if (options.interdiff !== undefined) {
    blocks.push(title('Interdiff') + indentLines(await interdiff(plan, options.interdiff), plan.hasCover ? '' : '  '))
  }
  if (options.rangeDiff !== undefined) {
    blocks.push(title('Range-diff') + (await rangeDiff(plan, ...(await spansToCompare(plan, options.rangeDiff)))))
  } else if (plan.previous && !options.noRangeDiff) {
    blocks.push(
      title('Range-diff', plan.previous.version) + (await rangeDiff(plan, plan.previous.span, plan.selection.fence)),
    )
  }
  return blocks
}

async function interdiff({ source, selection, diff }: Plan, revision: string): Promise<Bytes> {
  const { differ } = source
  const before = await differ.repository.treeOf(await requireCommit(source, revision))
  const trees = { before, after: last(selection.patches).tree }
  await differ.prefetch([trees], selection.filter)
  const files = await differ.diffTrees(trees, diff, selection.filter)
  return Buffer.concat(printDiff(differ.repository, files, diff)).toString('latin1')
}

async function spansToCompare({ source, selection }: Plan, previous: string): Promise<[Span, Span]> {
  const head = last(selection.patches).id
  const current = (origin: string): Span => ({ include: [head], exclude: [origin] })
  if (isRange(previous)) {
    if (selection.origin === undefined) {
      throw new Failure(
        'The series does not stand on one commit, so --range-diff cannot tell where it starts. Give the tip of the previous version, not a range.',
      )
    }
    return [await parseRange(source, [previous], { root: true, maxCount: undefined }), current(selection.origin)]
  }
  const tip = await requireCommit(source, previous)
  return [{ include: [tip], exclude: [head] }, current(selection.origin ?? tip)]
}

async function rangeDiff(
  { source, options, notesOf, comparedDiff, charset }: Plan,
  before: Span,
  after: Span,
): Promise<Bytes> {
  const { repository } = source.differ
  warnOfUnheeded(source)
  const old = await digestsOf(source, before, comparedDiff, notesOf, charset)
  const fresh = await digestsOf(source, after, comparedDiff, notesOf, charset)
  const creationFactor =
    options.creationFactor ?? (repository.dialect.pairsRerollsEagerly ? EAGER_CREATION_FACTOR : STRICT_CREATION_FACTOR)
  return printRangeDiff(
    repository,
    await pairSeries(repository, old, fresh, { creationFactor, bySubject: false }),
    comparedDiff,
  )
}

/** git makes a range-diff from the output of `git log`, which reads settings that format-patch does not. */
function warnOfUnheeded({ differ, folder }: Source): void {
  const { config } = differ.repository
  const keys = [
    ...config.entries.flatMap(([key]) => (/^diff\..+\.textconv$/.test(key) ? [key] : [])),
    ...(config.flag('log.showroot') === false ? ['log.showRoot'] : []),
    ...(config.flag('diff.relative') && folder !== '' ? ['diff.relative'] : []),
  ]
  if (keys.length > 0) differ.warn(`The range-diff does not follow ${keys.join(', ')}, so git's may differ.`)
}
