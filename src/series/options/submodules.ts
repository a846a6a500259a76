import { join } from 'node:path'
import type { DiffOptions } from '../../diff/options.js'
import { Config } from '../../repository/git/config.js'
import { GitNotInstalled } from '../../repository/git/git-process.js'
import { readOptionalBlob } from '../../repository/history/revision.js'
import type { Repository } from '../../repository/repository.js'
import { encodeUtf8 } from '../../support/bytes.js'
import type { Warn } from '../../support/errors.js'
import { readOptional } from '../../support/text-file.js'

/** Lays each submodule's own `ignore`, from the config or from `.gitmodules`, over the setting for all. */
export async function withOwnSettings(
  repository: Repository,
  { ignored }: DiffOptions['submodules'],
  warn: Warn,
): Promise<DiffOptions['submodules']> {
  const { config, guide } = repository
  const { workTree } = guide.location
  const file =
    workTree === undefined
      ? await readOptionalBlob(repository, 'HEAD:.gitmodules', warn)
      : readOptional(join(workTree, '.gitmodules'), warn)
  const isMentioned = ignored || config.entries.some(([key]) => /^submodule\..*\.ignore$/.test(key))
  if (!file || !(isMentioned || /ignore\s*=\s*"?all/i.test(file.toString()))) return { ignored, exceptions: [] }
  const modules = await Config.parse(file.toString()).catch((error: unknown) => {
    if (!(error instanceof GitNotInstalled)) throw error
    warn("Without git, a submodule's own 'ignore' setting is not read.")
    return new Config()
  })
  const exceptions = modules.entries.flatMap(([key, path]) => {
    const [section] = /^submodule\..*\.(?=path$)/.exec(key) ?? []
    const own = section && (config.text(`${section}ignore`) ?? modules.text(`${section}ignore`))
    return own && path !== null && (own === 'all') !== ignored ? [encodeUtf8(path)] : []
  })
  return { ignored, exceptions }
}
