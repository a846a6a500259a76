import { UsageError } from './errors.js'

export interface Flag<Target> {
  /** Such as `-o` and `--output-directory`. `-<n>` stands for a dash and digits. */
  names: string[]
  /** How the value is shown: `<dir>` if it is required, `[<n>]` if it may only be attached. */
  value?: string
  /** Stands in for an optional value that is left out. */
  implied?: string
  help: string
  /** It goes among the words, as `--name` or `--name=value`, since its place among them matters. */
  isOperand?: boolean
  set: (target: Target, value: string, name: string) => void
  /** Gives the flag its `--no-` form. */
  unset?: ((target: Target) => void) | undefined
}

export interface Operands {
  words: string[]
  /** What follows `--`. */
  paths: string[]
}

/** Reads flags by git's conventions, which `util.parseArgs` lacks: optional values, `-3`, `-M50`. */
export function parseFlags<Target>(args: string[], flags: Flag<Target>[], target: Target): Operands {
  const find = (name: string): Flag<Target> | undefined => flags.find(({ names }) => names.includes(name))
  const rest = [...args]
  const words: string[] = []
  const apply = (name: string, attached: string | undefined): void => {
    const flag = find(name)
    const negated = name.startsWith('--no-') ? find(name.replace('no-', ''))?.unset : undefined
    if (!flag && !negated) throw new UsageError(`${name} is not an option of patchpost. --help lists those that are.`)
    if (attached !== undefined && !flag?.value) throw new UsageError(`${name} takes no value.`)
    const value = attached ?? (flag?.value?.startsWith('<') ? rest.shift() : (flag?.implied ?? ''))
    if (value === undefined) throw new UsageError(`${name} needs a value: ${flag?.value ?? ''}.`)
    if (flag?.isOperand) words.push(value === '' ? name : `${name}=${value}`)
    else if (flag) flag.set(target, value, name)
    else negated?.(target)
  }

  for (let arg; (arg = rest.shift()) !== undefined && arg !== '--';) {
    if (arg === '--end-of-options') {
      words.push(...rest.splice(0, rest.includes('--') ? rest.indexOf('--') : rest.length))
    } else if (arg.startsWith('--')) {
      const [, name = arg, attached] = /^([^=]*)=(.*)$/s.exec(arg) ?? []
      apply(name, attached)
    } else if (/^-\d+$/.test(arg) && find('-<n>')) {
      find('-<n>')?.set(target, arg.slice(1), arg)
    } else if (/^-./.test(arg)) {
      const name = arg.slice(0, 2)
      const takesValue = find(name)?.value !== undefined
      apply(name, takesValue && arg.length > 2 ? arg.slice(2) : undefined)
      if (!takesValue && arg.length > 2) rest.unshift(`-${arg.slice(2)}`)
    } else {
      words.push(arg)
    }
  }
  return { words, paths: rest }
}

/** The flags of a part of the target, as flags of the whole. */
export function flagsWithin<Target, Part>(flags: Flag<Part>[], part: (target: Target) => Part): Flag<Target>[] {
  return flags.map(({ set, unset, ...flag }) => ({
    ...flag,
    set: (target, value, name) => {
      set(part(target), value, name)
    },
    unset: unset && ((target) => unset(part(target))),
  }))
}

export function synopsis<Target>({ names, value = '', unset }: Flag<Target>): string {
  const spelled = names.map((name, index) => {
    const long = name.startsWith('--')
    const shown = long && unset ? `--[no-]${name.slice(2)}` : name
    if (value === '' || index < names.length - 1) return shown
    if (value.startsWith('[')) return long ? `${shown}[=${value.slice(1)}` : shown + value
    return `${shown}${long ? '=' : ' '}${value}`
  })
  return spelled.join(', ')
}
