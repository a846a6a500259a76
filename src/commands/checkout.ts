import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import { Attributes } from '../diff/attributes.js'
import { Differ } from '../diff/differ.js'
import { installedDialect } from '../repository/git/dialect.js'
import { readOptionalBlob, resolveCommit } from '../repository/history/revision.js'
import { openLocal, prepareEngine, readUserConfig } from '../repository/open.js'
import type { Repository } from '../repository/repository.js'
import type { FormatFlag, FormatOptions } from '../series/options/options.js'
import { withOwnSettings } from '../series/options/submodules.js'
import { applyConfig, applyEnvironment, checkCombinations, FORMAT_FLAGS } from '../series/options/table.js'
import { parseRange } from '../series/range.js'
import { selectCommits, type Selection } from '../series/selection.js'
import type { Revisions, Source } from '../series/source.js'
import { type Bytes, encodeUtf8 } from '../support/bytes.js'
import { errorCode, Failure, messageOf, type Warn } from '../support/errors.js'
import { type Flag, flagsWithin, type Operands, parseFlags } from '../support/flags.js'
import { readOptional } from '../support/text-file.js'
import { Warnings } from '../support/warnings.js'
import type { Invocation } from './command.js'
import { findSender } from './identity.js'

export interface Checkout {
  source: Source
  operands: Operands
}

/** Flags of `format`, for a command that keeps those options among its settings. */
export function withinFormat(flags: FormatFlag[]): Flag<{ format: FormatOptions }>[] {
  return flagsWithin(flags, ({ format }) => format)
}

export async function selectionOf({ source, operands }: Checkout, format: FormatOptions): Promise<Selection> {
  return selectCommits(source, await parseRange(source, operands.words, format), operands.paths, format)
}

/** Reads the user's config and then the flags into `settings`, and runs `work` on the user's repository. */
export async function withCheckout<Settings extends { format: FormatOptions }>(
  { directory, engine }: Invocation,
  parsing: { args: string[]; flags: Flag<Settings>[]; settings: Settings },
  warn: Warn,
  work: (checkout: Checkout) => Promise<void>,
): Promise<void> {
  const { format } = parsing.settings
  const tabled = FORMAT_FLAGS.flatMap((flag) => Object.keys(flag.config ?? {})).filter((key) => !key.includes('<'))
  const keys = ['user.name', 'user.email', ...tabled]
  const asked = Promise.all([readUserConfig(directory, keys), installedDialect()])
  prepareEngine(engine)
  const [config, dialect] = await asked
  applyConfig(config, dialect, format)
  const operands = parseFlags(parsing.args, parsing.flags, parsing.settings)
  applyEnvironment(format)
  checkCombinations(format)
  const repository = await openLocal(directory, { config, dialect }, engine, format.diff.algorithm, warn)
  try {
    format.configuredDiff.submodules = await withOwnSettings(repository, format.configuredDiff.submodules, warn)
    if (!format.overrulesSubmodules) format.diff.submodules = format.configuredDiff.submodules
    // A file may be diffed several times, and in many commits, so each warning is given once.
    const source = await sourceOf(repository, directory, format, new Warnings(warn).add)
    await work({ source, operands: await withBarePaths(source, directory, operands) })
  } finally {
    repository.close()
  }
}

/** As in git, paths need no `--` before them if they exist, have a wildcard or magic, and are no revisions. */
async function withBarePaths(source: Source, directory: string, operands: Operands): Promise<Operands> {
  const { words, paths } = operands
  const looksLikePath = (word: string): boolean =>
    !word.startsWith('-') &&
    (/^:[(!^]|^[^:{]*[*?[]/.test(word) || existsSync(resolve(directory, word.replace(/^:\//, ''))))
  for (const [index, word] of paths.length > 0 ? [] : words.entries()) {
    if (words.slice(index).every(looksLikePath) && (await source.revisions.resolve(word)) === undefined)
      return { words: words.slice(0, index), paths: words.slice(index) }
  }
  return operands
}

/** The tree that `GIT_ATTR_SOURCE` or `attr.tree` puts in the work tree's place. */
async function attributeTree({ guide, config }: Repository): Promise<string | undefined> {
  const { GIT_ATTR_SOURCE: given } = process.env
  const name = given ?? config.text('attr.tree')
  const object = name ? await guide.resolve(name) : undefined
  const tree = object === undefined ? undefined : await guide.resolve(`${object}^{tree}`)
  if (given !== undefined && tree === undefined)
    throw new Failure(`GIT_ATTR_SOURCE is '${given}', which names no tree here. Check it, or unset it.`)
  return tree
}

async function sourceOf(repository: Repository, directory: string, format: FormatOptions, warn: Warn): Promise<Source> {
  const { workTree } = repository.guide.location
  const inside =
    workTree === undefined ? '' : relative(realpathSync(workTree), realpathSync(directory)).replaceAll(sep, '/')
  return {
    differ: new Differ(
      repository,
      Attributes.ofCheckout(repository, await attributeTree(repository), warn),
      format.limits,
      warn,
    ),
    revisions: revisionsOf(repository),
    folder: /^(\.\.(\/|$)|\.git(\/|$)|$)/.test(inside) ? '' : encodeUtf8(`${inside}/`),
    checkout: { directory },
    sender: await findSender(repository, directory),
    readFile: (path, what, fromTop) =>
      Promise.resolve(readNamed(resolve((fromTop ? workTree : undefined) ?? directory, path), what)),
    mailmap: () => readMailmap(repository, warn),
  }
}

function readNamed(path: string, what: string): Buffer {
  try {
    return readFileSync(path)
  } catch (error) {
    const reason = errorCode(error) === 'ENOENT' ? 'there is no such file' : messageOf(error)
    throw new Failure(`Cannot read the ${what} ${path}: ${reason}. Check the path in the flag or the git config.`)
  }
}

function revisionsOf(repository: Repository): Revisions {
  const { guide } = repository
  return {
    resolve: (revision) => resolveCommit(repository, revision),
    branchOf: async (name) =>
      /^refs\/heads\/(.*)$/.exec((await guide.refName(name === '@' ? 'HEAD' : name)) ?? '')?.[1],
  }
}

async function readMailmap(repository: Repository, warn: Warn): Promise<Bytes> {
  const { config, guide } = repository
  const { workTree } = guide.location
  const revision = config.text('mailmap.blob') ?? (workTree === undefined ? 'HEAD:.mailmap' : '')
  const file = config.path('mailmap.file')
  const layers = [
    workTree && readOptional(join(workTree, '.mailmap'), warn, { followsLink: false }),
    revision && (await readOptionalBlob(repository, revision, warn)),
    file && readOptional(resolve(workTree ?? '.', file), warn),
  ]
  return layers.map((content) => content?.toString('latin1') ?? '').join('\n')
}
