// Times whole processes against their peers, on both engines, and prints a table.
// Usage: npm run bench -- [--only <row>]... [--rounds <n>] [<repository> [<revision>]]
import { statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { FakeGitHub } from '../../__tests__/support/github.js'
import { node24 } from '../../__tests__/support/node24.js'
import { CLI, ROOT } from '../../__tests__/support/process.js'
import { stepEnvironment } from '../../__tests__/support/runner.js'
import { at } from '../../src/support/collections.js'
import { temporaryDirectory } from '../../src/support/temporary.js'
import { borrowedHistory, copyTopic, generatedHistory } from './history.js'
import { type Contender, median, peakMemory, type Process, race, run } from './measure.js'

const ENGINES = ['nodegit', 'git']
const { values, positionals } = parseArgs({
  options: { only: { type: 'string', multiple: true }, rounds: { type: 'string', default: '7' } },
  allowPositionals: true,
})
const [path, revision = 'HEAD'] = positionals
const rounds = Number(values.rounds)
const node = node24()
const repo =
  path === undefined ? generatedHistory() : borrowedHistory(resolve(process.env.INIT_CWD ?? '.', path), revision)
const cwd = repo.path

const git = (...args: string[]): Process => ({ command: ['git', ...args], cwd })
const patchpost = (engine: string, ...args: string[]): Process => ({
  command: [node, CLI, '--engine', engine, ...args],
  cwd,
})

async function timed(
  work: string,
  peer: Contender,
  ours: (engine: string) => Process,
  count = rounds,
): Promise<string[]> {
  const figures = await race([peer, ...ENGINES.map((engine) => () => [ours(engine)])], count)
  const cells = figures.map(({ seconds, megabytes }, index) => {
    const ratio = index === 0 ? '' : `**${(seconds / at(figures, 0).seconds).toPrecision(2)}×**, `
    return `${ratio}${seconds.toPrecision(3)} s, ${megabytes.toFixed(0)} MB`
  })
  return [work, ...cells]
}

async function search(branchCount: number): Promise<string[]> {
  const { fork, later } = copyTopic(repo, 'topic', 9, 12_000)
  const branches = Array.from({ length: branchCount }, (_, index) => `release/${index}`)
  branches.forEach((branch, index) => repo.git('update-ref', `refs/heads/${branch}`, `main~${index}`))
  try {
    return await timed(
      `9 commits against ${later} later ones on ${branchCount === 1 ? 'one branch' : `${branchCount} branches`}; \`git cherry\``,
      () => branches.map((branch) => git('cherry', branch, 'topic')),
      (engine) => patchpost(engine, 'duplicates', `${fork}..topic`, '--against', 'release/*'),
      branchCount === 1 ? rounds : Math.min(rounds, 3),
    )
  } finally {
    for (const branch of branches) repo.git('update-ref', '-d', `refs/heads/${branch}`)
  }
}

/** Serves a pull request of ten commits whose target ends at its fork. Each step finds it without a comment. */
async function withPull(
  work: (step: (inputs: Record<string, string>) => Process, github: FakeGitHub) => Promise<string[]>,
): Promise<string[]> {
  const { fork } = copyTopic(repo, 'topic', 10, 0)
  const github = await new FakeGitHub(borrowedHistory(cwd, fork)).start()
  github.repo.git('update-ref', 'refs/heads/topic', repo.git('rev-parse', 'topic'))
  github.syncPull(1, 'topic')
  try {
    return await work((inputs) => {
      github.comments.length = github.gitBytes = 0
      return {
        command: [node, join(ROOT, 'dist/index.js')],
        cwd,
        env: stepEnvironment(github, { inputs }, temporaryDirectory()),
      }
    }, github)
  } finally {
    github.stop()
  }
}

const ROWS: Record<string, () => Promise<string[]>> = {
  format: () =>
    timed(
      'Format 1,000 commits; `git format-patch`',
      () => [git('format-patch', '--stdout', '-1000', 'main')],
      (engine) => patchpost(engine, 'format', '--stdout', '-1000', 'main'),
    ),
  search: () => search(1),
  branches: () => search(50),
  action: () =>
    withPull((step) =>
      timed(
        'The whole Action, 10 commits; `node -e 0`',
        () => [{ command: [node, '-e', '0'], cwd }],
        (engine) => step({ engine }),
        rounds * 3,
      ),
    ),
  async memory() {
    const cells: string[] = []
    for (const engine of ENGINES) {
      const peaks: [number[], number[]] = [[], []]
      for (let round = 0; round < Math.min(rounds, 3); round++) {
        peaks[0].push(await peakMemory(() => [patchpost(engine, 'format', '--stdout', '-1000', 'main')]))
        peaks[1].push(await peakMemory(() => [patchpost(engine, 'format', '--stdout', '-10000', 'main')]))
      }
      const [few, many] = [median(peaks[0]), median(peaks[1])]
      cells.push(`**${(many / few).toFixed(2)}×**, ${many.toFixed(0)} MB against ${few.toFixed(0)} MB`)
    }
    return ['Memory at 10,000 commits; our own at 1,000', '', ...cells]
  },
  fetch: () =>
    withPull(async (step, github) => {
      const clone = join(temporaryDirectory(), 'pack')
      const name = github.repo.raw(['pack-objects', '--all', '--quiet', '--delta-base-offset', clone]).trim()
      const whole = statSync(`${clone}-${name}.pack`).size
      const cells: string[] = []
      for (const engine of ENGINES) {
        await run(step({ engine, duplicates: 'none' }))
        cells.push(
          `**${((github.gitBytes * 100) / whole).toPrecision(2)}%**, ${(github.gitBytes / 1024).toFixed(0)} kB`,
        )
      }
      return ['Bytes fetched for 10 commits; a full clone', `${(whole / 2 ** 20).toFixed(0)} MB`, ...cells]
    }),
}

console.log(
  `${repo.git('version')}, Node 24, ${availableParallelism()} cores, ${path === undefined ? 'a generated history' : revision}\n`,
)
console.log('| Work; peer | Peer | nodegit engine | git engine |\n| --- | --- | --- | --- |')
for (const name of values.only ?? Object.keys(ROWS)) {
  const row = ROWS[name]
  if (!row) throw new Error(`--only takes one of ${Object.keys(ROWS).join(', ')}, not '${name}'.`)
  console.log(`| ${(await row()).join(' | ')} |`)
}
