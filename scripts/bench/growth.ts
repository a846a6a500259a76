// Inputs on which the work could grow faster than the input, each at a usual size and at ten times that.
import { execFileSync, spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { FakeGitHub } from '../../__tests__/support/github.js'
import { node24 } from '../../__tests__/support/node24.js'
import { CLEAN_ENV, CLI, ROOT } from '../../__tests__/support/process.js'
import { type CommitSpec, lines, Repo } from '../../__tests__/support/repo.js'
import { stepEnvironment } from '../../__tests__/support/runner.js'
import { treeOfManyFiles } from '../../__tests__/support/tree-bomb.js'
import type { EngineName } from '../../src/repository/engines/engine.js'
import { at } from '../../src/support/collections.js'
import { temporaryDirectory } from '../../src/support/temporary.js'
import { run } from './measure.js'

type Work = (engine: EngineName, node: string) => unknown

interface Case {
  title: string
  size: number
  /** Adds the servers that it starts to `servers`. */
  prepare: (repo: Repo, size: number, servers: FakeGitHub[]) => Work | Promise<Work>
}

const ENGINES: EngineName[] = ['nodegit', 'git']

function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index))
}

function formatting(repo: Repo, ...args: string[]): Work {
  return (engine, node) =>
    execFileSync(node, [CLI, '--engine', engine, 'format', '--stdout', ...args], {
      cwd: repo.path,
      env: CLEAN_ENV,
      stdio: 'ignore',
    })
}

/** Branches v1 and v2 on main. Every commit is edited and reworded, so that none pairs without being weighed. */
function twoVersions(repo: Repo, size: number): void {
  const from = repo.commit('main', { files: { README: 'Start\n' } })
  for (const version of ['v1', 'v2']) {
    const commit = (index: number): CommitSpec => ({
      message: `Add part ${index}, ${version}\n`,
      files: { [`${index % 50}/part${index}.c`]: `{\n${lines(12, `part ${index}`)}\n${version}\n}\n` },
      ...(index === 0 && { from }),
    })
    repo.commits(version, times(size, commit))
  }
}

const CASES: Record<string, Case> = {
  'range-diff': {
    title: 'patches in a range-diff at factor 999',
    size: 30,
    prepare(repo, size) {
      twoVersions(repo, size)
      return formatting(repo, '--cover-letter', '--range-diff=v1', '--creation-factor=999', 'main..v2')
    },
  },
  'force-push': {
    title: 'commits edited by a force-push, in the whole Action',
    size: 300,
    async prepare(repo, size, servers) {
      twoVersions(repo, size)
      const github = await new FakeGitHub(repo).start()
      servers.push(github)
      const step = (engine: EngineName, node: string): Promise<void> => {
        const inputs = { engine, duplicates: 'none', artifact: 'false' }
        const env = stepEnvironment(github, { inputs }, temporaryDirectory())
        return run({ command: [node, join(ROOT, 'dist/index.js')], cwd: repo.path, env })
      }
      github.syncPull(1, 'v1')
      await step('git', node24())
      const comment = at(github.comments, 0)
      const { body } = comment
      github.syncPull(1, 'v2')
      return async (engine, node) => {
        comment.body = body
        await step(engine, node)
        if (!comment.body.replaceAll(',', '').includes(`${size} changed`))
          throw new Error('The two pushes were not compared.')
      }
    },
  },
  depth: {
    title: 'folders above one file',
    size: 200,
    prepare(repo, size) {
      repo.commits(
        'main',
        times(2, (index) => ({ message: 'Go deep\n', files: { [`${'d/'.repeat(size)}file`]: lines(index + 1) } })),
      )
      const args = ['preview', '--no-duplicates', '-o', temporaryDirectory(), '-1', 'main']
      return (engine, node) => execFileSync(node, [CLI, '--engine', engine, ...args], { cwd: repo.path })
    },
  },
  attributes: {
    title: 'attribute rules, on as many files',
    size: 300,
    prepare(repo, size) {
      repo.commit('main', { files: Object.fromEntries(times(size, (index) => [`src/${index}/a.c`, lines(2)])) })
      const rules = times(size, (index) => `src/${index}/**/*.${index % 2 === 0 ? '[ch]' : '*'} diff\n`)
      writeFileSync(join(repo.path, '.gitattributes'), rules.join(''))
      return formatting(repo, '-1', 'main')
    },
  },
  'many-files': {
    title: 'files named by a few small trees, refused at `max-series-size: 1m`',
    size: 1_000_000,
    prepare(repo, size) {
      const args = ['format', '--stdout', '--max-series-size=1m', '-1', treeOfManyFiles(repo, Math.log10(size))]
      return (engine, node) => {
        const { stderr } = spawnSync(node, [CLI, '--engine', engine, ...args], { cwd: repo.path, encoding: 'utf8' })
        if (!stderr.includes('max-series-size')) throw new Error(`The series was not refused. ${stderr}`)
      }
    },
  },
}

/** The cells of each row: the work, none for a peer, and for each engine what ten times the size costs. */
export const GROWTH_ROWS: Record<string, () => Promise<string[]>> = Object.fromEntries(
  Object.entries(CASES).map(([name, growthCase]) => [name, () => rowOf(growthCase)]),
)

async function rowOf({ title, size, prepare }: Case): Promise<string[]> {
  const node = node24()
  const servers: FakeGitHub[] = []
  const usual = await prepare(newRepo(), size, servers)
  const large = await prepare(newRepo(), 10 * size, servers)
  const cells: string[] = []
  for (const engine of ENGINES) {
    const few = await secondsOf(() => usual(engine, node))
    const many = await secondsOf(() => large(engine, node))
    cells.push(`**${(many / few).toPrecision(2)}×**, ${many.toPrecision(2)} s against ${few.toPrecision(2)} s`)
  }
  for (const server of servers) server.stop()
  return [`${(10 * size).toLocaleString('en')} ${title}; our own at ${size.toLocaleString('en')}`, '', ...cells]
}

function newRepo(): Repo {
  return Repo.create([], temporaryDirectory())
}

async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now()
  await work()
  return (performance.now() - start) / 1000
}
