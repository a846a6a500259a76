import { join } from 'node:path'
import type { DiffOptions } from '../../diff/options.js'
import { Config } from '../../repository/git/config.js'
import type { Repository } from '../../repository/repository.js'
import { encodeUtf8 } from '../../support/bytes.js'
import { readIfPresent } from '../../support/text-file.js'

/** Lays each submodule's own `ignore`, from the config or from `.gitmodules`, over the setting for all. */
export async function withOwnSettings(
  repository: Repository,
  { ignored }: DiffOptions['submodules'],
): Promise<DiffOptions['submodules']> {
  const { config, engine } = repository
  const { workTree } = engine.location
  const blob = workTree === undefined ? await engine.resolve('HEAD:.gitmodules') : undefined
  const file = blob ? (await repository.blob(blob)).data : workTree && readIfPresent(join(workTree, '.gitmodules'))
  const isMentioned = config.entries.some(([key]) => /^submodule\..*\.ignore$/.test(key))
  if (!file || !(isMentioned || /ignore/i.test(file.toString()))) return { ignored, exceptions: [] }
  const modules = await Config.parse(file.toString())
  const exceptions = modules.entries.flatMap(([key, path]) => {
    const [section] = /^submodule\..*\.(?=path$)/.exec(key) ?? []
    const own = section && (config.text(`${section}ignore`) ?? modules.text(`${section}ignore`))
    return own && path !== null && (own === 'all') !== ignored ? [encodeUtf8(path)] : []
  })
  return { ignored, exceptions }
}
