// Runs `preview` on pull requests that merged their target in, and has `git am` judge the comment's commands.
// Usage: npx tsx scripts/measure-bases.ts <repository with refs/pull> <target branch> [<count>]
import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { NO_USER_CONFIG } from '../src/repository/git/git-process.js'
import { temporaryDirectory } from '../src/support/temporary.js'

const CLI = resolve(import.meta.dirname, '../dist/cli.js')
const MOST_COMMITS = 40

const [repository, branch, count = '40'] = process.argv.slice(2)
if (repository === undefined || branch === undefined) {
  console.error('usage: npx tsx scripts/measure-bases.ts <repository with refs/pull> <target branch> [<count>]')
  process.exit(2)
}

const clone = temporaryDirectory()
const output = join(temporaryDirectory(), 'series')
const env = { ...process.env, ...NO_USER_CONFIG, GIT_COMMITTER_NAME: 'Judge', GIT_COMMITTER_EMAIL: 'judge@example.com' }

function git(...args: string[]): string {
  return execFileSync('git', args, { cwd: clone, env, maxBuffer: 2 ** 30, stdio: 'pipe' })
    .toString()
    .trim()
}

function list(...args: string[]): string[] {
  return git(...args)
    .split('\n')
    .filter(Boolean)
}

/** What `git am` makes of the mbox on a commit. */
function judge(start: string, flags: string[], head: string): string {
  git('checkout', '--quiet', '--force', '--detach', start)
  if (spawnSync('git', ['am', ...flags, join(output, 'series.mbox')], { cwd: clone, env }).status !== 0) {
    git('am', '--abort')
    return 'does not apply'
  }
  return git('rev-parse', 'HEAD^{tree}') === git('rev-parse', `${head}^{tree}`) ? "the head's tree" : 'another tree'
}

function claimOf(comment: string): string {
  if (comment.includes('does not apply')) return 'does not apply'
  return comment.includes('does not give the head') ? 'another tree' : "the head's tree"
}

git('clone', '--quiet', '--shared', '--no-checkout', resolve(repository), '.')
const tip = git('rev-parse', `origin/${branch}`)
const mainline = new Set(list('rev-list', '--first-parent', tip))
// A merged pull request is measured against its target as it stood before.
const targetBefore = new Map(
  list('rev-list', '--first-parent', '--merges', '--parents', tip).map((line) => [
    line.split(' ')[2],
    line.split(' ')[1],
  ]),
)
const pulls = list(
  '-C',
  resolve(repository),
  'for-each-ref',
  '--sort=-version:refname',
  '--format=%(objectname) %(refname)',
  'refs/pull/*/head',
)

const tally = new Map<string, number>()
let left = Number(count)
for (const [head = '', name = ''] of pulls.map((line) => line.split(' '))) {
  const range = `${targetBefore.get(head) ?? tip}..${head}`
  const commits = list('rev-list', '--parents', `-${MOST_COMMITS + 1}`, range).map((line) => line.split(' '))
  const mergesTarget = commits.some(([, , merged = '']) => mainline.has(merged))
  if (!mergesTarget || commits.length > MOST_COMMITS || commits.every(({ length }) => length > 2)) continue
  rmSync(output, { recursive: true, force: true })
  execFileSync(process.execPath, [CLI, 'preview', '--quiet', '--no-duplicates', range, '-o', output], {
    cwd: clone,
    env,
    stdio: 'pipe',
  })
  const comment = readFileSync(join(output, 'comment.md'), 'utf8')
  if (comment.includes('### No patches')) continue
  const [, start, flags = '--keep-cr'] = /^git switch --detach (\w+)\ngit am (.*?) ?\S+$/m.exec(comment) ?? []
  // Where the comment offers no commands, every commit that the branch forked from or merged is tried.
  const edges = list('rev-list', '--boundary', range).flatMap((line) => (line.startsWith('-') ? [line.slice(1)] : []))
  const verdicts = (start === undefined ? edges : [start]).map((commit) =>
    judge(commit, flags.split(' ').filter(Boolean), head),
  )
  const verdict = verdicts.find((found) => found !== 'does not apply') ?? 'does not apply'
  const mergeBase = git('merge-base', ...range.split('..'))
  const onMergeBase = start === mergeBase ? verdict : judge(mergeBase, flags.split(' ').filter(Boolean), head)
  const row = `comment: ${claimOf(comment)}; git am: ${verdict}; on the merge base: ${onMergeBase}`
  console.error(`${name} ${row}`)
  tally.set(row, (tally.get(row) ?? 0) + 1)
  if (--left === 0) break
}
for (const [row, pullRequests] of tally) console.log(`${pullRequests}\t${row}`)
