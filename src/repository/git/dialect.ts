import { recover, UsageError } from '../../support/errors.js'
import { GitNotInstalled } from './git-process.js'
import { gitVersion } from './version.js'

/** What changed in the bytes of `git format-patch`, and in which release 2.x. */
const INTRODUCED = {
  capitalMessageId: 41,
  ignoresDiffNoprefix: 41,
  keepsDotsInNames: 42,
  encodesCoverHeaders: 44,
  scoresUnfinishedLine: 44,
  pairsRerollsEagerly: 46,
  comparesAfterLonePatch: 46,
  minimalIsExhaustive: 50,
  coverTakesFrom: 54,
  shortensPathsByWidth: 54,
}

export type Dialect = Record<keyof typeof INTRODUCED, boolean>

function dialectOf(version: string): Dialect {
  const found = /(\d+)\.(\d+)/.exec(version)
  if (!found) throw new UsageError(`PATCHPOST_GIT_VERSION takes a version such as 2.55, not '${version}'.`)
  const release = Number(found[1]) > 2 ? Infinity : Number(found[2])
  return Object.fromEntries(Object.entries(INTRODUCED).map(([name, since]) => [name, release >= since])) as Dialect
}

/** Where releases of git disagree, the installed one decides; with none installed, the newest. */
export async function installedDialect(): Promise<Dialect> {
  return dialectOf(
    process.env.PATCHPOST_GIT_VERSION || (await gitVersion().catch(recover(GitNotInstalled, () => '3.0'))),
  )
}
