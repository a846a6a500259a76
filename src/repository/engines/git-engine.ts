import { resolve } from 'node:path'
import { linesOf } from '../../support/bytes.js'
import { Failure } from '../../support/errors.js'
import type { Content, Edit, EditStyle, Engine, Location, Ref } from './engine.js'
import { GitLineDiff } from './git-line-diff.js'
import { GitFailure, type GitOptions, GitService, runGit } from '../git/git-process.js'

/** The engine for every platform and every repository: git's plumbing, in long-lived processes. */
export class GitEngine implements Engine {
  readonly name = 'git'
  private readonly objects: GitService
  private readonly lineDiff: GitLineDiff

  private constructor(
    readonly location: Location,
    readonly replaced: ReadonlySet<string>,
    private readonly options: GitOptions,
  ) {
    this.objects = new GitService(['cat-file', '--batch'], options)
    this.lineDiff = new GitLineDiff(location)
  }

  static async open(options: GitOptions): Promise<GitEngine> {
    try {
      return await GitEngine.start(options)
    } catch (error) {
      if (!(error instanceof GitFailure)) throw error
      if (!error.stderr.includes('safe.directory')) {
        const reason = error.stderr.trim().replace(/^fatal: /, '')
        throw new Failure(
          `Cannot open a repository at ${options.cwd}: ${reason}. Run in one, or name it with -C <dir>.`,
        )
      }
    }
    // Another user's repository is only read. Its config could name programs for git to run on a
    // fetch, so every transport is off.
    const readOnly: GitOptions = {
      ...options,
      env: { ...options.env, GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' },
      config: [
        ['safe.directory', '*'],
        ['core.fsmonitor', 'false'],
      ],
    }
    return GitEngine.start(readOnly)
  }

  private static async start(options: GitOptions): Promise<GitEngine> {
    const location = await locate(options)
    return new GitEngine(location, new Set(linesOf(await runGit(['replace', '--list'], options))), options)
  }

  readObject(id: string): Promise<Buffer | undefined> {
    return this.objects.ask(`${id}\n`, async (reply) => {
      const size = (await reply.line()).toString().split(' ')[2]
      if (size === undefined) return undefined
      return (await reply.bytes(Number(size) + 1)).subarray(0, -1)
    })
  }

  edits(before: Content, after: Content, style: EditStyle): Promise<Edit[]> {
    return this.lineDiff.edits(before, after, style)
  }

  resolve(revision: string): Promise<string | undefined> {
    return this.revParse(['--verify', '--quiet', '--end-of-options', revision])
  }

  refName(name: string): Promise<string | undefined> {
    return this.revParse(['--verify', '--quiet', '--symbolic-full-name', '--end-of-options', name])
  }

  async listRefs(prefixes: string[]): Promise<Ref[]> {
    const listing = await runGit(
      ['for-each-ref', '--format=%(objectname) %(refname) %(symref)', ...prefixes],
      this.options,
    )
    return linesOf(listing).flatMap((line) => {
      const [id = '', name = '', target] = line.split(' ')
      return target ? [] : [{ name, id }]
    })
  }

  close(): void {
    this.objects.close()
    this.lineDiff.close()
  }

  private async revParse(args: string[]): Promise<string | undefined> {
    try {
      return (await runGit(['rev-parse', ...args], this.options)).trim() || undefined
    } catch (error) {
      if (error instanceof GitFailure) return undefined
      throw error
    }
  }
}

async function locate(options: GitOptions): Promise<Location> {
  const questions = ['--git-dir', '--git-common-dir', '--show-object-format', '--is-inside-work-tree', '--show-cdup']
  const [gitDir = '', commonDir = '', hash, inside, up = ''] = linesOf(
    await runGit(['rev-parse', ...questions], options),
  )
  return {
    gitDir: resolve(options.cwd, gitDir),
    commonDir: resolve(options.cwd, commonDir),
    workTree: inside === 'true' ? resolve(options.cwd, up) : undefined,
    hash: hash === 'sha256' ? 'sha256' : 'sha1',
  }
}
