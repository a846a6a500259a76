import type { EngineChoice } from '../repository/engines/engine.js'
import type { Flag } from '../support/flags.js'

/** What every command is given by the options before its name. */
export interface Invocation {
  directory: string
  engine: EngineChoice
}

/** What `--help` and the reference page say of a command. */
export interface Manual {
  usage: string
  summary: string
  groups: Record<string, (Flag<never> & { config?: object })[]>
}

export interface Command extends Manual {
  run(args: string[], invocation: Invocation): Promise<void>
}
