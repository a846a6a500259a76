import { synopsis } from '../support/flags.js'
import type { Manual } from './command.js'

const HELP_COLUMN = 34

export function helpText({ usage, summary, groups }: Manual): string {
  const sections = Object.entries(groups).map(([title, flags]) => {
    const lines = flags.map((flag) => {
      const names = `  ${synopsis(flag)}`
      return `${names.length < HELP_COLUMN - 1 ? names.padEnd(HELP_COLUMN) : `${names}\n${' '.repeat(HELP_COLUMN)}`}${flag.help}\n`
    })
    return `\n${title}:\n${lines.join('')}`
  })
  return `usage: patchpost ${usage}\n\n${summary}\n${sections.join('')}`
}
