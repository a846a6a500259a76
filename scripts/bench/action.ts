// What the Action fetches, from a GitHub on loopback.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { FakeGitHub } from '../../__tests__/support/github.js'
import { node24 } from '../../__tests__/support/node24.js'
import { ROOT } from '../../__tests__/support/process.js'
import type { Repo } from '../../__tests__/support/repo.js'
import { stepEnvironment } from '../../__tests__/support/runner.js'
import { temporaryDirectory } from '../../src/support/temporary.js'
import { borrowedHistory, copyTopic } from './history.js'
import { ENGINES, run } from './measure.js'

const OPEN_PULLS = 150

/** Runs the Action with no checkout, for pull request 1, on each engine. */
async function onEachEngine(github: FakeGitHub, inputs: Record<string, string>, cell: () => string): Promise<string[]> {
  await github.start()
  try {
    const cells: string[] = []
    for (const engine of ENGINES) {
      github.comments.length = github.requests.length = github.gitBytes = 0
      const env = stepEnvironment(github, { inputs: { engine, ...inputs } }, temporaryDirectory())
      await run({ command: [node24(), join(ROOT, 'dist/index.js')], cwd: github.repo.path, env })
      if (
        !github.comments[0] ||
        github.comments[0].body.match(/search for duplicates failed|adapted matches and backports/)
      )
        throw new Error(`The Action did not do its work: ${github.comments[0]?.body ?? 'it left no comment'}`)
      cells.push(cell())
    }
    return cells
  } finally {
    github.stop()
  }
}

/** A pull request of ten commits whose target ends at its fork. */
export async function fetchRow(repo: Repo): Promise<string[]> {
  const { fork } = copyTopic(repo, 'topic', 10, 0)
  const github = new FakeGitHub(borrowedHistory(repo.path, fork))
  github.repo.git('update-ref', 'refs/heads/topic', repo.git('rev-parse', 'topic'))
  github.syncPull(1, 'topic')
  const clone = join(temporaryDirectory(), 'pack')
  const name = github.repo.raw(['pack-objects', '--all', '--quiet', '--delta-base-offset', clone]).trim()
  const whole = statSync(`${clone}-${name}.pack`).size
  const cells = await onEachEngine(
    github,
    { duplicates: 'none' },
    () => `**${((github.gitBytes * 100) / whole).toPrecision(2)}%**, ${(github.gitBytes / 1024).toFixed(0)} kB`,
  )
  return ['Bytes fetched for 10 commits; a full clone', `${(whole / 2 ** 20).toFixed(0)} MB`, ...cells]
}

/** All the branches of `source`, and the newest of its `refs/pull` as open. Ours is the newest that has five to fifteen commits. */
export async function pullsRow(repo: Repo, source: Repo): Promise<string[]> {
  const github = new FakeGitHub(borrowedHistory(repo.path, 'main'))
  const refs = (...args: string[]): string[][] =>
    source
      .git('for-each-ref', '--format=%(refname) %(objectname)', ...args)
      .split('\n')
      .flatMap((row) => (row ? [row.split(' ')] : []))
  const main = repo.git('rev-parse', 'main')
  const branches = refs('refs/heads/').filter(
    ([name, id]) => id !== main && !/^refs\/heads\/main(\/|$)/.test(name ?? ''),
  )
  github.repo.raw(['update-ref', '--stdin'], branches.map((ref) => `update ${ref.join(' ')}\n`).join(''))
  const heads = refs('--sort=-version:refname', `--count=${OPEN_PULLS + 1}`, 'refs/pull/*/head').map(
    ([, id = '']) => id,
  )
  const size = (id: string): number => Number(repo.git('rev-list', '--count', `main..${id}`))
  let own = heads.find((id) => Math.abs(size(id) - 10) <= 5)
  if (own === undefined) {
    copyTopic(repo, 'topic', 10, 0)
    own = repo.git('rev-parse', 'topic')
  }
  const others = heads.filter((id) => id !== own).slice(0, OPEN_PULLS)
  for (const [index, id] of [own, ...others].entries()) {
    github.repo.git('update-ref', 'refs/heads/patchpost-fork', id)
    github.syncPull(index + 1, 'patchpost-fork', {}, true)
  }
  const cells = await onEachEngine(
    github,
    {},
    () => `**${(github.gitBytes / 1e6).toFixed(1)} MB**, ${github.requests.length} requests`,
  )
  return [
    `The default Action for ${size(own)} commits, with ${branches.length + 1} branches and ${others.length} open pull requests`,
    '',
    ...cells,
  ]
}
