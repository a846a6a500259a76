// Writes the generated part of the reference pages. With --check it writes nothing, and fails if one is stale.
import { readFileSync, writeFileSync } from 'node:fs'
import { parse } from 'yaml'
import type { Manual } from '../src/commands/command.js'
import { COMMANDS, OVERVIEW } from '../src/commands/main.js'
import { synopsis } from '../src/support/flags.js'

type Entries = Record<string, { description: string; default?: string }>

/** All of a page below this line is generated. */
const MARKER = '<!-- Below this line, `npm run docs` writes the page. -->'

function table(heading: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
  return [heading, heading.map(() => '---'), ...rows].map(line).join('\n')
}

function code(text: string): string {
  return `\`${text}\``
}

function inputsAndOutputs(): string[] {
  const { inputs, outputs } = parse(readFileSync('action.yml', 'utf8')) as Record<'inputs' | 'outputs', Entries>
  return [
    '## Inputs',
    table(
      ['Input', 'Default', 'Meaning'],
      Object.entries(inputs).map(([name, input]) => [
        code(name),
        input.default === undefined ? '' : code(input.default),
        input.description,
      ]),
    ),
    '## Outputs',
    table(
      ['Output', 'Meaning'],
      Object.entries(outputs).map(([name, { description }]) => [code(name), description]),
    ),
  ]
}

function manualSection(title: string, { usage, summary, groups }: Manual): string[] {
  const tables = Object.entries(groups).flatMap(([group, flags], _, all) => {
    const columns = flags.some(({ config }) => config) ? 3 : 2
    const rows = flags.map((flag) => [
      code(synopsis(flag)),
      // Help is plain text, in which Markdown would take `<n>` for a tag.
      flag.help.replace(/<[^>]*>|\[[^\]]*\]/g, code),
      Object.keys(flag.config ?? {})
        .map(code)
        .join(', '),
    ])
    return [
      ...(all.length > 1 ? [`### ${group}`] : []),
      table(
        ['Option', 'Meaning', 'Config'].slice(0, columns),
        rows.map((row) => row.slice(0, columns)),
      ),
    ]
  })
  return [`## ${title}`, `\`\`\`text\npatchpost ${usage}\n\`\`\``, summary, ...tables]
}

async function commandLine(): Promise<string[]> {
  const commands = Object.entries(COMMANDS).map(async ([name, load]) => manualSection(name, await load()))
  return [...manualSection('Every command', OVERVIEW), ...(await Promise.all(commands)).flat()]
}

const pages = { 'docs/inputs-and-outputs.md': inputsAndOutputs(), 'docs/command-line.md': await commandLine() }
for (const [path, blocks] of Object.entries(pages)) {
  const present = readFileSync(path, 'utf8')
  const fresh = `${present.split(MARKER)[0] ?? ''}${[MARKER, ...blocks].join('\n\n')}\n`
  if (!process.argv.includes('--check')) {
    writeFileSync(path, fresh)
  } else if (fresh !== present) {
    console.error(`${path} is stale. Run 'npm run docs' and commit it.`)
    process.exitCode = 1
  }
}
