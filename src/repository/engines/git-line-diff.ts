import type { Bytes } from '../../support/bytes.js'
import { remember } from '../../support/collections.js'
import { BareRepository } from '../git/bare.js'
import type { Content, Edit, EditStyle, Location } from './engine.js'
import { type ConfigEntries, NO_USER_CONFIG, OWN_REPOSITORY } from '../git/git-process.js'
import { GitService, type Reply } from '../git/git-service.js'

export interface HunkStyle extends EditStyle {
  context: number
  interHunkContext: number
}

/** A `diff=<name>` attribute, with the user's settings for it. */
export interface Driver {
  name: string
  config: ConfigEntries
}

export interface LineDiff {
  edits: Edit[]
  /** The text after `@@`, for each hunk in turn. */
  headings: Bytes[]
}

/** `diff-tree --stdin` echoes a line that names no object, which marks where an answer ends. */
const END = '.'
const [SPACE, PLUS, MINUS, AT] = Buffer.from(' +-@')

/**
 * Diffs pairs of files with long-lived `git diff-tree` processes, one for each style. They take only
 * trees, so each file is wrapped in one, in a scratch repository that no config or attribute reaches.
 */
export class GitLineDiff {
  private readonly services = new Map<string, { scratch: BareRepository; git: GitService }>()

  constructor(private readonly location: Location) {}

  diff(before: Content, after: Content, style: HunkStyle, driver?: Driver): Promise<LineDiff> {
    const args = [
      ...['diff-tree', '--stdin', '--patch', '--text', '--full-index', `--unified=${style.context}`],
      `--inter-hunk-context=${style.interHunkContext}`,
      `--diff-algorithm=${style.algorithm}`,
      style.indentHeuristic ? '--indent-heuristic' : '--no-indent-heuristic',
    ]
    const { scratch, git } = remember(this.services, [...args, driver?.name].join(' '), () => this.start(args, driver))
    return git.ask(`${scratch.storeTree([before])} ${scratch.storeTree([after])}\n${END}\n`, readDiff)
  }

  async edits(before: Content, after: Content, style: EditStyle): Promise<Edit[]> {
    // With no context at all git trims the files first, which can move an edit.
    return (await this.diff(before, after, { ...style, context: 1, interHunkContext: 0 })).edits
  }

  close(): void {
    for (const { git } of this.services.values()) git.close()
  }

  private start(args: string[], driver: Driver | undefined): { scratch: BareRepository; git: GitService } {
    const scratch = BareRepository.borrowing(this.location)
    scratch.write('info/attributes', driver ? `* diff=${driver.name}\n` : '* !diff\n')
    const env = { ...OWN_REPOSITORY, ...NO_USER_CONFIG }
    return { scratch, git: new GitService(args, { cwd: scratch.path, env, config: driver?.config ?? [] }) }
  }
}

async function readDiff(reply: Reply): Promise<LineDiff> {
  const result: LineDiff = { edits: [], headings: [] }
  let oldLine = 0
  let newLine = 0
  let edit: Edit | undefined
  for (let line = await reply.line(); line.length !== 1 || line.toString() !== END; line = await reply.line()) {
    const sign = line[0]
    if (sign === AT) {
      const header = /^@@ -(\d+)(,\d+)? \+(\d+)(,\d+)? @@ ?(.*)$/s.exec(line.toString('latin1')) ?? []
      oldLine = Number(header[1]) - Number(header[2] !== ',0')
      newLine = Number(header[3]) - Number(header[4] !== ',0')
      result.headings.push(header[5] ?? '')
      edit = undefined
    } else if (sign === SPACE) {
      oldLine++
      newLine++
      edit = undefined
    } else if (result.headings.length > 0 && (sign === PLUS || sign === MINUS)) {
      if (!edit) result.edits.push((edit = { oldStart: oldLine, oldCount: 0, newStart: newLine, newCount: 0 }))
      if (sign === PLUS) edit.newCount = ++newLine - edit.newStart
      else edit.oldCount = ++oldLine - edit.oldStart
    }
  }
  return result
}
