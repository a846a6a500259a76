import type { Content } from '../repository/engines/engine.js'
import type { Driver, Hunk, HunkStyle } from '../repository/engines/git-line-diff.js'
import { GitNotInstalled } from '../repository/git/git-process.js'
import type { Repository } from '../repository/repository.js'
import { Failure, recover } from '../support/errors.js'
import { cppHeading, plainHeading } from './headings.js'
import { buildHunks, findEdits, wholeFileEdit } from './hunks.js'
import { afterLine, countLines } from './lines.js'
import type { DiffOptions } from './options.js'

export interface TextDiff {
  hunks: Hunk[]
  added: number
  removed: number
}

const [PLUS, MINUS] = Buffer.from('+-')

/** All of one text removed, and all of the other added. */
export function rewriteOf(before: Content, after: Content, options: DiffOptions): TextDiff {
  const shown = options.irreversibleDelete ? { data: Buffer.alloc(0) } : before
  const edit = wholeFileEdit(shown, after)
  const hunks = buildHunks(shown.data, after.data, [edit], options, plainHeading)
  return { hunks, added: edit.newCount, removed: countLines(before.data) }
}

/** The hunks between two texts. Where they follow rules that only git has, they are git's. */
export async function diffTexts(
  repository: Repository,
  before: Content,
  after: Content,
  options: DiffOptions,
  driverName: string | undefined,
): Promise<TextDiff> {
  if (before.data.equals(after.data)) return { hunks: [], added: 0, removed: 0 }
  const driver = driverName === undefined ? undefined : driverOf(repository, driverName)
  const algorithm = (driver && options.driverAlgorithms.get(driver.name)) ?? options.algorithm
  const anchors = algorithm === 'patience' ? options.anchors.map((text) => `--anchored=${text}`) : []
  const style = { ...options, algorithm, gitFlags: [...options.ignoring, ...anchors] }
  if (style.gitFlags.length > 0 || options.functionContext || algorithm !== options.algorithm) {
    const ask = (more: string[]): Promise<Hunk[]> =>
      hunksFromGit(repository, before, after, { ...style, gitFlags: [...style.gitFlags, ...more] }, driver)
    const hunks = await ask(options.functionContext ? ['--function-context'] : [])
    // A whole function may take in changes that are ignored elsewhere, and the diffstat does not count those.
    return { hunks, ...countSigns(options.functionContext && style.gitFlags.length > 0 ? await ask([]) : hunks) }
  }

  const edits = await findEdits(repository, before, after, options)
  const hunks = buildHunks(before.data, after.data, edits, options, driverName === 'cpp' ? cppHeading : plainHeading)
  const hasOwnRule = driver && (driver.name !== 'cpp' || driver.config.length > 0)
  if (hasOwnRule && hunks.some(({ oldStart }) => oldStart > 0)) {
    const headed = await repository.lineDiff.git
      .hunks(before, after, options, driver)
      .catch(recover(GitNotInstalled, () => []))
    if (headed.length === hunks.length) hunks.forEach((hunk, index) => (hunk.heading = headed[index]?.heading ?? ''))
  }
  const sum = (key: 'oldCount' | 'newCount'): number => edits.reduce((total, edit) => total + edit[key], 0)
  return { hunks, added: sum('newCount'), removed: sum('oldCount') }
}

export async function hunksFromGit(
  repository: Repository,
  before: Content,
  after: Content,
  style: HunkStyle,
  driver?: Driver,
): Promise<Hunk[]> {
  try {
    return await repository.lineDiff.git.hunks(before, after, style, driver)
  } catch (error) {
    if (!(error instanceof GitNotInstalled)) throw error
    throw new Failure(`Only git has ${style.gitFlags?.[0] ?? "a diff driver's algorithm"}. ${error.message}`)
  }
}

function driverOf({ config }: Repository, name: string): Driver {
  const keys = [`diff.${name}.xfuncname`, `diff.${name}.funcname`]
  return { name, config: config.entries.flatMap(([key, value]) => (keys.includes(key) ? [[key, value ?? '']] : [])) }
}

function countSigns(hunks: Hunk[]): Omit<TextDiff, 'hunks'> {
  const counts = { added: 0, removed: 0 }
  for (const { body } of hunks) {
    for (let start = 0; start < body.length; start = afterLine(body, start)) {
      if (body[start] === PLUS) counts.added++
      else if (body[start] === MINUS) counts.removed++
    }
  }
  return counts
}
