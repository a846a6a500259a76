import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { type CommitSpec, Repo, seeded } from '../../__tests__/support/repo.js'
import { at } from '../../src/support/collections.js'
import { temporaryDirectory } from '../../src/support/temporary.js'

const GENERATED_COMMITS = 12_500
const FILES = 1200

/** A bare repository whose `main` is that revision of the given one. It borrows the objects, and writes none there. */
export function borrowedHistory(path: string, revision: string): Repo {
  const source = new Repo(path)
  const repo = Repo.create(['--bare'], temporaryDirectory())
  writeFileSync(
    join(repo.path, 'objects/info/alternates'),
    `${resolve(path, source.git('rev-parse', '--git-path', 'objects'))}\n`,
  )
  repo.git('update-ref', 'refs/heads/main', source.git('rev-parse', `${revision}^{commit}`))
  return repo
}

/** A linear history in which each commit edits a few places in a few files of 100 to 500 lines. */
export function generatedHistory(): Repo {
  const next = seeded(1)
  const line = (): string =>
    next(12) === 0 ? `int step_${next(1e6)}(void)\n` : `\tvalue_${next(1e3)} = call_${next(1e4)}(${next(100)});\n`
  const files = Array.from({ length: FILES }, (_, index) => ({
    path: `part${index % 12}/unit${index % 5}/file${index}.c`,
    lines: Array.from({ length: 100 + next(400) }, line),
  }))
  const commitOf = (changed: typeof files): CommitSpec => ({
    files: Object.fromEntries(changed.map(({ path, lines }) => [path, lines.join('')])),
  })
  const edited = (): (typeof files)[number] => {
    const file = at(files, next(FILES))
    for (let edits = 1 + next(4); edits > 0; edits--)
      file.lines.splice(next(file.lines.length), next(6), ...Array.from({ length: 1 + next(5) }, line))
    return file
  }
  const repo = Repo.create(['--bare'], temporaryDirectory())
  repo.commit('main', commitOf(files))
  for (let made = 0; made < GENERATED_COMMITS; made += 2500) {
    repo.commits(
      'main',
      Array.from({ length: 2500 }, () => commitOf(Array.from({ length: 1 + next(3) }, edited))),
    )
  }
  repo.git('repack', '-adfq')
  return repo
}

/**
 * Makes `branch` a copy of `length` commits in a row from main's history, forked where main has at least
 * `behind` later commits. Gives the fork and the number of those commits.
 */
export function copyTopic(repo: Repo, branch: string, length: number, behind: number): { fork: string; later: number } {
  const rows = repo
    .git('rev-list', '--parents', 'main')
    .split('\n')
    .map((row) => row.split(' '))
  const parents = new Map(rows.map(([id = '', ...rest]) => [id, rest]))
  for (const [tip = ''] of rows.slice(Math.floor(behind * 0.95))) {
    const chain = [tip]
    while (chain.length <= length && parents.get(at(chain, 0))?.length === 1)
      chain.unshift(...(parents.get(at(chain, 0)) ?? []))
    const [fork = '', ...commits] = chain
    const later = commits.length < length ? -1 : Number(repo.git('rev-list', '--count', `${fork}..main`))
    if (later < behind || later > behind * 1.1 + 1000) continue
    const copy = (parent: string, id: string): string => {
      const [, tree = '', rest = ''] =
        /^(tree \w+)\nparent \w+\n(.*)$/s.exec(repo.raw(['cat-file', 'commit', id])) ?? []
      const object = Buffer.from(`${tree}\nparent ${parent}\n${rest}Copied-from: ${id}\n`, 'latin1')
      return repo.raw(['hash-object', '-w', '-t', 'commit', '--stdin'], object).trim()
    }
    repo.git('update-ref', `refs/heads/${branch}`, commits.reduce(copy, fork))
    return { fork, later }
  }
  throw new Error(`The history has no ${length} commits in a row about ${behind} commits back. Give a longer one.`)
}
