import { Failure, messageOf } from '../support/errors.js'
import { Config } from './git/config.js'
import type { Dialect } from './git/dialect.js'
import type { Algorithm, Engine, EngineChoice } from './engines/engine.js'
import { GitEngine } from './engines/git-engine.js'
import { GitNotInstalled, type GitOptions, runGit } from './git/git-process.js'
import { loadAddon } from './engines/nodegit-addon.js'
import { NodegitEngine } from './engines/nodegit-engine.js'
import { Repository, type Supplier } from './repository.js'

export interface OpenEngine {
  engine: Engine
  /** Why this engine runs, for the log. */
  reason: string
}

/** With these, git finds its repository by rules that libgit2 does not share. */
const LOCATING_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_COMMON_DIR']

/** Opens with nodegit wherever that works, and otherwise with git. */
export async function openEngine(where: GitOptions, choice: EngineChoice, algorithm: Algorithm): Promise<OpenEngine> {
  if (choice === 'git') return { engine: await GitEngine.open(where), reason: 'it was asked for' }
  try {
    if (algorithm === 'histogram') throw new Failure('libgit2 has no --histogram diff')
    const variable = where.env ? undefined : LOCATING_VARIABLES.find((name) => process.env[name])
    if (variable) throw new Failure(`${variable} is set`)
    const engine = await NodegitEngine.open(where.cwd)
    return { engine, reason: choice === 'auto' ? 'its addon loaded and opened the repository' : 'it was asked for' }
  } catch (error) {
    const reason = `nodegit cannot be used: ${messageOf(error)}`
    if (choice === 'nodegit') throw new Failure(`${reason}. Choose the engine 'auto' or 'git'.`)
    return { engine: await GitEngine.open(where), reason }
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
    const engine = await NodegitEngine.open(directory).catch(() => undefined)
    return new Config(await engine?.configEntries(keys))
  }
}

/** Opens the user's own repository, with the user's settings. */
export async function openLocal(
  directory: string,
  { config, dialect }: { config: Config; dialect: Dialect },
  choice: EngineChoice,
  algorithm: Algorithm,
): Promise<Repository> {
  const { engine } = await openEngine({ cwd: directory }, choice, algorithm)
  const repository = new Repository(engine, config, dialect)
  repository.supplier = promisorSupplier(directory, config)
  return repository
}

/** A partial clone gets what it lacks from the remote that promised it, as with git. */
function promisorSupplier(directory: string, config: Config): Supplier | undefined {
  const promisor = config.entries.find(([key]) => /^remote\..+\.promisor$/.test(key) && config.flag(key))
  const remote = config.text('extensions.partialclone') ?? promisor?.[0].slice('remote.'.length, -'.promisor'.length)
  if (remote === undefined || process.env.GIT_NO_LAZY_FETCH === '1') return undefined
  const flags = ['--quiet', '--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none']
  return async (ids) => {
    await runGit(['fetch', ...flags, '--stdin', '--end-of-options', remote], {
      cwd: directory,
      config: [['fetch.negotiationAlgorithm', 'noop']],
      input: `${ids.join('\n')}\n`,
    })
  }
}
