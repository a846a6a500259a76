import { existsSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { join } from 'node:path'
import { Failure } from '../../support/errors.js'
import { runGit } from './git-process.js'

/** Section and name are in lower case. A key written without `=` has the value null. */
export type ConfigEntry = readonly [key: string, value: string | null]

/** git's settings, in the order they were read. */
export class Config {
  constructor(readonly entries: ConfigEntry[] = []) {}

  /** Asks git, since only git knows every include and every override in the environment. */
  static async read(directory: string): Promise<Config> {
    return Config.ofListing(await runGit(['config', '--list', '-z'], { cwd: directory }))
  }

  /** The settings in a text such as `.gitmodules`. */
  static async parse(text: string): Promise<Config> {
    return Config.ofListing(await runGit(['config', '--list', '-z', '--file', '-'], { cwd: tmpdir(), input: text }))
  }

  private static ofListing(listing: string): Config {
    const entries = listing.split('\0').map((entry): ConfigEntry => {
      const split = entry.indexOf('\n')
      return split < 0 ? [entry, null] : [entry.slice(0, split), entry.slice(split + 1)]
    })
    return new Config(entries.slice(0, -1))
  }

  all(key: string): string[] {
    return this.entries.flatMap(([name, value]) => (name === key && value !== null ? [value] : []))
  }

  text(key: string): string | undefined {
    return this.all(key).at(-1)
  }

  path(key: string): string | undefined {
    const value = this.text(key)
    return value && configuredPath(value)
  }

  flag(key: string): boolean | undefined {
    const entry = this.entries.findLast(([name]) => name === key)
    return entry && requireBoolean(entry[1], key)
  }
}

export function parseBoolean(value: string | null): boolean | undefined {
  if (value === null || /^(true|yes|on)$/i.test(value)) return true
  if (/^(false|no|off|)$/i.test(value)) return false
  return /^-?\d+$/.test(value) ? Number(value) !== 0 : undefined
}

export function requireBoolean(value: string | null, key: string): boolean {
  const flag = parseBoolean(value)
  if (flag === undefined) throw new Failure(`The git config sets ${key} to '${value ?? ''}'. Set it to true or false.`)
  return flag
}

/** A path as the config writes it. One marked `:(optional)` counts as unset where there is no such file. */
export function configuredPath(value: string | null): string | undefined {
  const written = value?.replace(/^:\(optional\)/, '') ?? ''
  const path = written.startsWith('~/') ? join(homedir(), written.slice(2)) : written
  return written === (value ?? '') || existsSync(path) ? path : undefined
}
