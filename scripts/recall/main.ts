// Measures how many real backports the search finds. Their `cherry picked from` lines are the truth, and are hidden from it.
// Usage: npm run recall -- [--list] <repository> <main branch> <release branch>...
import { execFileSync } from 'node:child_process'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { CLEAN_ENV, CLI } from '../../__tests__/support/process.js'
import { Repo } from '../../__tests__/support/repo.js'
import { groupBy } from '../../src/support/collections.js'
import { borrowedHistory } from '../bench/history.js'
import { hideBranch, type Hiding } from './hidden-branch.js'

interface Match {
  commit: string
  match: string
  kind: string
}

const HIDINGS: Record<Hiding, string> = { origin: 'the `-x` line', all: 'message, author and dates' }

const { values, positionals } = parseArgs({ options: { list: { type: 'boolean' } }, allowPositionals: true })
const [path, main, ...releases] = positionals
if (path === undefined || main === undefined || releases.length === 0)
  throw new Error('Name a repository, its main branch and one or more release branches.')
const source = new Repo(resolve(process.env.INIT_CWD ?? '.', path))
const repo = borrowedHistory(source.path, main)

function search(): Map<string, Match[]> {
  const args = [CLI, 'duplicates', 'main..hidden', '--against', 'main', '--adapted', '--json']
  const json = execFileSync(process.execPath, args, { cwd: repo.path, env: CLEAN_ENV, maxBuffer: 2 ** 30 })
  const matches = (JSON.parse(json.toString()) as Match[]).filter(({ kind }) => kind !== 'revert')
  return groupBy(matches, ({ commit }) => commit)
}

function describe(id: string): string {
  return repo.git('log', '-1', '--format=%h %<(60,trunc)%s', id)
}

console.log('| Hidden | Backports | Of a merge | Found by the five kinds | With adapted | With a wrong adapted match |')
console.log('| --- | --: | --: | --: | --: | --: |')
for (const hiding of ['origin', 'all'] as const) {
  const counts = { backports: 0, ofMerges: 0, duplicates: 0, found: 0, wrong: 0 }
  for (const release of releases) {
    const backports = hideBranch(repo, source.git('rev-parse', release), hiding)
    const matches = search()
    for (const { commit, copy, originals, isOfMerge } of backports) {
      const own = matches.get(copy) ?? []
      const right = own.filter(({ match }) => originals.includes(match))
      const wrong = own.filter(({ match, kind }) => kind === 'adapted' && !originals.includes(match))
      counts.backports++
      counts.ofMerges += Number(isOfMerge)
      counts.duplicates += Number(right.some(({ kind }) => kind !== 'adapted'))
      counts.found += Number(right.length > 0)
      counts.wrong += Number(wrong.length > 0)
      if (values.list && right.length === 0)
        console.error(`missed ${describe(commit)} from ${describe(originals[0] ?? '')}`)
      if (values.list)
        for (const { match } of wrong) console.error(`wrong  ${describe(commit)} with ${describe(match)}`)
    }
  }
  const share = (count: number): string => `${count} (${((100 * count) / counts.backports).toFixed(1)}%)`
  const cells = [counts.backports, counts.ofMerges, ...[counts.duplicates, counts.found, counts.wrong].map(share)]
  console.log(`| ${HIDINGS[hiding]} | ${cells.join(' | ')} |`)
}
