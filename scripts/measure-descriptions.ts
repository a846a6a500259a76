// Reads commit messages as descriptions of pull requests, and counts those that reach the mail untouched.
// Usage: npx tsx scripts/measure-descriptions.ts <repository> [<count>] [<revision>] [--show]
import { execFileSync } from 'node:child_process'
import { readDescription } from '../src/mail/compose/description.js'
import { groupBy } from '../src/support/collections.js'

const [repository, count = '5000', revision = 'HEAD'] = process.argv.slice(2).filter((word) => word !== '--show')
if (repository === undefined) {
  console.error('usage: npx tsx scripts/measure-descriptions.ts <repository> [<count>] [<revision>] [--show]')
  process.exit(2)
}

const log = execFileSync('git', ['log', '-z', '--no-merges', `-${count}`, '--format=%h %b', revision], {
  cwd: repository,
  maxBuffer: 2 ** 30,
})
const messages = log
  .toString()
  .split('\0')
  .map((entry) => ({ id: entry.split(' ', 1).join(), typed: entry.slice(entry.indexOf(' ') + 1).trimEnd() }))
  .filter(({ typed }) => typed !== '')

function words(text: string): string {
  return text.replace(/^[ \t>]+/gm, '').replace(/\s+/g, ' ')
}

/** The mildest account of how a text differs from what was typed. */
function changeOf(typed: string, text: string): string {
  if (text === typed) return 'untouched'
  const withoutCc = typed.replace(/^cc:.*@.*\n?/gim, '').trimEnd()
  if (text === withoutCc) return 'Cc: lines became recipients'
  if (text.replace(/^ +/gm, '') === withoutCc.replace(/^ +/gm, ''))
    return 'a line that reads as a patch or a mail was indented'
  return words(text) === words(withoutCc) ? 'long prose was wrapped' : 'links, HTML or tables were converted'
}

const results = messages.map(({ id, typed }) => {
  const { text } = readDescription(typed)
  return { id, typed, text, change: changeOf(typed, text) }
})
console.log(`${results.length} messages with a body`)
for (const [change, group] of groupBy(results, ({ change }) => change)) {
  console.log(`${group.length}\t${((100 * group.length) / results.length).toFixed(2)}%\t${change}`)
  if (change === 'untouched' || !process.argv.includes('--show')) continue
  for (const { id, typed, text } of group) {
    const kept = new Set(text.split('\n'))
    for (const line of typed.split('\n').filter((line) => !kept.has(line))) console.log(`\t${id} ${line}`)
  }
}
