import type { Flag } from '../support/flags.js'
import { parseCount } from '../support/values.js'

/** A flag, and the value of the one setting that it stands for. */
interface Setting<Value> extends Pick<Flag<never>, 'names' | 'value' | 'help'> {
  initial: Value
  read: (text: string, name: string, before: Value) => Value
}

type Table<Settings> = { [Key in keyof Settings]: Setting<Settings[Key]> }

export type SettingsOf<Entries> = { [Key in keyof Entries]: Entries[Key] extends Setting<infer Value> ? Value : never }

export function switchSetting(name: string, help: string): Setting<boolean> {
  return { names: [name], help, initial: false, read: () => true }
}

export function textSetting(name: string, value: string, help: string): Setting<string | undefined> {
  return { names: [name], value, help, initial: undefined, read: (text) => text }
}

export function listSetting(name: string, value: string, help: string): Setting<string[]> {
  return { names: [name], value, help, initial: [], read: (text, _, before) => [...before, text] }
}

export function countSetting<Initial>(
  name: string,
  value: string,
  initial: Initial,
  help: string,
): Setting<number | Initial> {
  return { names: [name], value, help, initial, read: parseCount }
}

export function flagsOf<Settings>(table: Table<Settings>): Flag<Settings>[] {
  return (Object.keys(table) as (keyof Settings)[]).map((key) => ({
    ...table[key],
    set: (settings, text, name) => (settings[key] = table[key].read(text, name, settings[key])),
  }))
}

export function defaultsOf<Settings>(table: Table<Settings>): Settings {
  const keys = Object.keys(table) as (keyof Settings)[]
  return Object.fromEntries(keys.map((key) => [key, table[key].initial])) as Settings
}
