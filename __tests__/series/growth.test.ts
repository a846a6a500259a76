import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cheapestAssignment } from '../../src/series/assignment.js'
import { diffBoundFrom } from '../../src/series/diff-bound.js'
import { pairPatches } from '../../src/series/pairing.js'
import { indexByPattern } from '../../src/support/glob-index.js'
import { compileGlob } from '../../src/support/glob.js'
import { property } from '../support/arbitraries.js'
import { expectSameAsGit } from '../support/oracle.js'
import { execute, patchpost, scratch } from '../support/process.js'
import { lines, Repo } from '../support/repo.js'
import { runAction } from '../support/runner.js'
import { openPull } from '../support/scenario.js'
import { treeOfManyFiles } from '../support/tree-bomb.js'

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index))

test('the assignment costs as little as the best of all', () => {
  const row = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 5, maxLength: 5 })
  const best = ([first, ...rest]: number[][], used: number[]): number =>
    first
      ? Math.min(
          first[4] + best(rest, used),
          ...[0, 1, 2, 3]
            .filter((column) => !used.includes(column))
            .map((column) => first[column] + best(rest, [...used, column])),
        )
      : 0
  fc.assert(
    fc.property(fc.array(row, { maxLength: 6 }), (costs) => {
      const rows = costs.map((own, index) => ({ columns: [0, 1, 2, 3, 4 + index], costs: own }))
      const taken = cheapestAssignment(rows, 4 + rows.length)
      expect(new Set(taken).size).toBe(rows.length)
      expect(taken.reduce((sum, column, index) => sum + costs[index][Math.min(column, 4)], 0)).toBe(best(costs, []) + 0)
    }),
    property(300),
  )
})

test("the bound on a diff's length is never above git's diff", async () => {
  const cwd = scratch()
  const text = fc.array(fc.nat(40), { maxLength: 90, size: 'max' })
  await fc.assert(
    fc.asyncProperty(text, fc.nat(90), fc.nat(9), fc.array(fc.nat(60)), async (old, start, removed, added) => {
      const fresh = old.toSpliced(start, removed, ...added)
      writeFileSync(join(cwd, 'old'), old.map((line) => `${line}\n`).join(''))
      writeFileSync(join(cwd, 'new'), fresh.map((line) => `${line}\n`).join(''))
      const { stdout } = await execute('git', ['diff', '--no-index', 'old', 'new'], { cwd })
      expect(diffBoundFrom(old, 3)(fresh)).toBeLessThanOrEqual(stdout.match(/^(@@|[-+ ]\d)/gm)?.length ?? 0)
    }),
    property(60),
  )
  expect(diffBoundFrom(times(80, Number), 3)(times(80, Number).with(40, 99))).toBe(9)
})

test.each([
  [{ creationFactor: 999, bySubject: false }, 200],
  [{ creationFactor: 60, bySubject: true }, 2000],
])('with %j, each of %d edited and reordered patches is diffed once at most', async (pairing, count) => {
  const version = (name: string) =>
    times(count, (index) => ({
      number: index + 1,
      commit: String(index),
      subject: `${name} ${index}`,
      head: name,
      diff: `{\n${lines(9 + (index % 40), `part ${index}`)}${name}\n}\n`,
      size: 12 + (index % 40),
      binaries: '',
    }))
  let diffs = 0
  const entries = await pairPatches(version('v1'), version('v2').reverse(), pairing, async () => (diffs++, 7))
  expect(entries.filter(({ before, after }) => before?.commit === after?.commit)).toHaveLength(count)
  expect(diffs).toBeLessThanOrEqual(count)
})

test('the index of patterns leaves out none that matches, and most that do not', () => {
  const joined = (...pieces: string[]) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((chosen) => chosen.join(''))
  const patterns = fc.array(
    joined('a', 'B', 'folder-one', '/', '*', '**', '**/', '?', '[ab]', '[]a]', '[', ']', '\\'),
    { minLength: 20 },
  )
  fc.assert(
    fc.property(patterns, joined('a', 'b', 'B', 'folder-one', '/', ']', '*'), fc.boolean(), (all, path, ignoreCase) => {
      const matches = (pattern: string) => compileGlob(pattern, { segmented: true, ignoreCase })(path)
      expect(indexByPattern(all, String)(path).filter(matches)).toEqual(all.filter(matches))
    }),
    property(500),
  )
  const rules = times(3000, (index) => `generated/sources/*/unit${index}.*`)
  expect(indexByPattern(rules, String)('generated/sources/a/unit2718.c').length).toBeLessThan(5)
})

test('attributes reach a file 1,500 folders deep, from the tree and from the work tree', async () => {
  const repo = Repo.create()
  const deep = 'dd/'.repeat(1500)
  repo.commits('main', [
    { files: { 'dd/.gitattributes': 'data -diff\n' } },
    { message: 'Deep\n', files: { [`${deep}data`]: 'text\n' } },
  ])
  const folder = scratch()
  const { status } = await patchpost(repo.path, ['preview', '--no-duplicates', '-o', folder, '-1'])
  expect([status, (await execute('cat', [join(folder, 'series.mbox')])).stdout]).toEqual([
    0,
    expect.stringContaining('GIT binary patch'),
  ])
  await expectSameAsGit(repo.path, ['-1'])
})

test.each([
  [6, ['--max-series-size=1m'], 'raise max-series-size'],
  [6, ['--max-series-size=1m', '--', ':!1'], 'raise max-series-size'],
  [7, [], 'more than 2,000,000 files'],
  [12, ['--cover-letter'], 'raise max-series-size'],
])('a few trees that name 10^%d files are refused in a small heap, with %j', async (levels, args, message) => {
  const repo = Repo.create()
  const env = { NODE_OPTIONS: '--max-old-space-size=100' }
  const result = await patchpost(repo.path, ['format', '--stdout', '-1', treeOfManyFiles(repo, levels), ...args], {
    env,
  })
  expect([result.status, result.stderr]).toEqual([1, expect.stringContaining(message)])
})

test('few files that repeat one large blob are refused before all are diffed', async () => {
  const repo = Repo.create()
  const commit = treeOfManyFiles(repo, 4, lines(200_000))
  const result = await patchpost(repo.path, ['format', '--stdout', '--max-series-size=10m', '-1', commit])
  expect([result.status, result.stderr]).toEqual([1, expect.stringContaining('raise max-series-size')])
})

test('the Action refuses such trees before it searches for duplicates', async () => {
  const { github, repo } = await openPull()
  repo.git('update-ref', 'refs/heads/topic', treeOfManyFiles(repo, 6))
  github.syncPull(1, 'topic')
  const env = { NODE_OPTIONS: '--max-old-space-size=100' }
  const result = await runAction(github, { inputs: { 'max-series-size': '1m' }, env })
  expect([result.status, result.errors]).toEqual([1, expect.stringContaining('raise max-series-size')])
})
