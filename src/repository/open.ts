import { realpathSync } from 'node:fs'
import { unique } from '../support/collections.js'
import { Failure, messageOf, recover, type Warn } from '../support/errors.js'
import { Config, parseBoolean } from './git/config.js'
import type { Dialect } from './git/dialect.js'
import type { Algorithm, Engine, EngineChoice } from './engines/engine.js'
import { GitGuide } from './engines/git-guide.js'
import { GitFailure, GitNotInstalled, type GitOptions, runGit } from './git/git-process.js'
import { loadAddon } from './engines/nodegit-addon.js'
import { NodegitGuide } from './engines/nodegit-guide.js'
import { Repository } from './repository.js'
import type { Supplier } from './supplies.js'

export interface OpenEngine extends Engine {
  /** Why this engine runs, for the log. */
  reason: string
}

/**
 * Opens with nodegit wherever that works, and otherwise with git. Given git's guide, nodegit only diffs lines:
 * libgit2 reads too many names and repositories in its own way.
 */
export async function openEngine(
  where: GitOptions,
  choice: EngineChoice,
  algorithm: Algorithm,
  git?: GitGuide,
): Promise<OpenEngine> {
  if (choice === 'git') return { name: 'git', guide: git ?? (await GitGuide.open(where)), reason: 'it was asked for' }
  try {
    if (algorithm === 'histogram') throw new Failure('libgit2 has no --histogram diff')
    const guide = await NodegitGuide.open(where)
    if (git && realpathSync(git.location.gitDir) !== realpathSync(guide.location.gitDir))
      throw new Failure('libgit2 finds another repository than git')
    const reason = choice === 'auto' ? 'its addon loaded and opened the repository' : 'it was asked for'
    return { name: 'nodegit', guide: git ?? guide, reason }
  } catch (error) {
    const reason = `nodegit cannot be used: ${messageOf(error)}`
    if (choice === 'nodegit') throw new Failure(`${reason}. Choose the engine 'auto' or 'git'.`)
    const guide = await (git ??
      GitGuide.open(where).catch((failure: unknown) => {
        throw failure instanceof GitNotInstalled ? new GitNotInstalled(`${failure.message} (${reason})`) : failure
      }))
    return { name: 'git', guide, reason }
  }
}

/** Loads the addon ahead of its use, while git is being asked something. */
export function prepareEngine(choice: EngineChoice): void {
  try {
    if (choice !== 'git') loadAddon()
  } catch {
    // Opening the engine reports it.
  }
}

/** The settings that apply in a directory, inside a repository or not. With no git, only `keys` are read. */
export async function readUserConfig(directory: string, keys: string[]): Promise<Config> {
  try {
    return await Config.read(directory)
  } catch (error) {
    if (!(error instanceof GitNotInstalled)) throw error
    const guide = await NodegitGuide.open({ cwd: directory }).catch(() => undefined)
    return new Config(await guide?.configEntries(keys))
  }
}

/** Opens the user's own repository, with the user's settings. */
export async function openLocal(
  directory: string,
  { config, dialect }: { config: Config; dialect: Dialect },
  choice: EngineChoice,
  algorithm: Algorithm,
  warn: Warn,
): Promise<Repository> {
  const git = await GitGuide.open({ cwd: directory }).catch(recover(GitNotInstalled, () => undefined))
  const engine = await openEngine({ cwd: directory }, choice, algorithm, git)
  const repository = new Repository(engine, config, dialect, warn)
  repository.supplier = promisorSupplier(directory, config)
  return repository
}

/** A partial clone gets what it lacks from the first remote that promised it and has it, as with git. */
function promisorSupplier(directory: string, config: Config): Supplier | undefined {
  const promisors = config.entries.flatMap(([key]) => {
    const [, name] = /^remote\.(.+)\.promisor$/.exec(key) ?? []
    return name !== undefined && config.flag(key) ? [name] : []
  })
  const remotes = unique([...promisors, ...config.all('extensions.partialclone')])
  if (remotes.length === 0 || parseBoolean(process.env.GIT_NO_LAZY_FETCH ?? '')) return undefined
  const flags = ['--quiet', '--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none']
  return async (ids) => {
    for (const remote of remotes) {
      try {
        await runGit(['fetch', ...flags, '--stdin', '--end-of-options', remote], {
          cwd: directory,
          config: [['fetch.negotiationAlgorithm', 'noop']],
          input: `${ids.join('\n')}\n`,
        })
        return
      } catch (error) {
        if (!(error instanceof GitFailure) || remote === remotes.at(-1)) throw error
      }
    }
  }
}
