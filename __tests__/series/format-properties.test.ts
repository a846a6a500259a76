import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { property, randomHistory, seeds } from '../support/arbitraries.js'
import { expectSameAsGit } from '../support/oracle.js'
import { execute, patchpost, scratch } from '../support/process.js'
import { lines, Repo, seeded } from '../support/repo.js'

const FLAGS = [
  '-C',
  '-C30',
  '--find-copies-harder',
  '-B',
  '-B10/20',
  '-M20',
  '-M90',
  '--no-renames',
  '-l2',
  '-U0',
  '-U7',
  '--patience',
  '--stat=45',
  '-s',
  '--cover-letter',
  '-k',
  '--attach',
  '--from',
]
const patterns = fc.array(
  fc.constantFrom(
    '*.c',
    'x',
    'x/*',
    'z',
    '*/a.c',
    '[b-x]*',
    '*y*',
    '?.c',
    '[!a]?c',
    '*[[:space:]]*',
    '**/b.c',
    'counter',
  ),
  { maxLength: 5 },
)

function historyOf(seed: number) {
  const repo = Repo.create(['--bare'])
  const [base] = repo.commits('main', randomHistory(seed, 14))
  return { repo, base }
}

test('random histories match git, under random options', () =>
  fc.assert(
    fc.asyncProperty(seeds, fc.subarray(FLAGS, { maxLength: 5 }), patterns, async (seed, flags, order) => {
      const { repo, base } = historyOf(seed)
      writeFileSync(join(repo.path, 'order'), order.join('\n'))
      await expectSameAsGit(repo.path, [...flags, '-Oorder', `--base=${base}`, '-10'])
    }),
    property(20),
  ))

test('a rewritten file may be the copy of an untouched one, with no file added', async () => {
  const repo = Repo.create(['--bare'])
  repo.commits('main', [
    { files: { kept: lines(40, 'kept'), old: lines(40, 'wholly other') } },
    { files: { old: lines(41, 'kept') } },
  ])
  expect(await expectSameAsGit(repo.path, ['-C', '-C', '-B', '-1'])).toContain('copy from kept')
})

test('random histories survive git am, and their ids are those of git whatever the order and the options', () =>
  fc.assert(
    fc.asyncProperty(
      seeds,
      fc.subarray(['-U5', '--no-renames', '--patience', '--full-index', '-p']),
      patterns,
      async (seed, flags, order) => {
        const { repo, base } = historyOf(seed)
        const out = scratch()
        writeFileSync(join(repo.path, 'order'), order.join('\n'))
        await patchpost(repo.path, ['preview', '-Oorder', ...flags, `${base}..main`, '-o', out])
        const { patches } = JSON.parse(readFileSync(join(out, 'series.json'), 'utf8'))
        expect(patches.map(({ patchId }) => patchId)).toEqual(repo.patchIds(`${base}..main`))
        const applied = repo.applied(base, readFileSync(join(out, 'series.mbox')), ['--keep-cr'])
        expect(applied.git('log', '--format=%T %ae %aI %s')).toBe(repo.git('log', '--format=%T %ae %aI %s', 'main'))
      },
    ),
    property(8),
  ))

test('branching histories with wrong clocks are selected and ordered as by git', () =>
  fc.assert(
    fc.asyncProperty(seeds, async (seed) => {
      const next = seeded(seed)
      const repo = Repo.create(['--bare'])
      const ids = [repo.commit('b0', { files: { root: 'root\n' } })]
      for (let index = 1; index < 18; index++) {
        const recent = () => ids[Math.max(0, ids.length - 1 - next(5))]
        const [from, other] = [recent(), recent()]
        const merge = next(3) === 0 && other !== from ? [other] : []
        const files = merge.length > 0 && next(2) ? {} : { [`${'pq'[next(2)]}/file`]: `${index}\n` }
        ids.push(repo.commit(`b${index}`, { from, merge, files, time: 1_700_000_000 + 10 * (index - next(4)) }))
      }
      const ranges = [
        [`b${next(10)}..b17`],
        ['b15...b17'],
        ['-6', 'b17', 'b14'],
        ['--root', 'b17', '--', 'p'],
        [`b${next(10)}..b17`, '--', 'q'],
      ]
      await expectSameAsGit(repo.path, ['--cover-letter', ...ranges[next(ranges.length)]], {}, ['nodegit'])
      const based = ['--base=b0', '-2', 'b17', '^b0']
      // git gives up where the patches have two merge bases.
      const { stderr } = await execute('git', ['format-patch', '--stdout', ...based], { cwd: repo.path })
      if (!stderr.includes('exact merge base')) await expectSameAsGit(repo.path, based, {}, ['git'])
    }),
    property(10),
  ))

test('range-diffs of random re-rolls match git', () =>
  fc.assert(
    fc.asyncProperty(seeds, async (seed) => {
      const next = seeded(seed)
      const repo = Repo.create(['--bare'])
      repo.commit('base', { files: { root: 'root\n' } })
      const patch = (index: number, noisy: boolean) => ({
        message: `Patch ${index}\n${noisy && next(2) ? '\nReworded.\n' : ''}`,
        files: {
          [`file${index}`]: lines(11 + 7 * index, `patch ${index}`).replace(/number 1?3\n/g, (found) =>
            noisy && next(2) ? 'edited\n' : found,
          ),
        },
      })
      const version = (name: string, noisy: boolean) => {
        const chosen = [0, 1, 2, 3, 4, 5]
          .filter((index) => index === 2 || next(4) > 0)
          .sort(() => Number(noisy) * (next(3) - 1))
        repo.commits(
          name,
          chosen.map((index) => ({ ...patch(index, noisy), from: 'base' })),
        )
      }
      version('v1', false)
      version('v2', true)
      await expectSameAsGit(repo.path, [
        '--cover-letter',
        '--range-diff=base..v1',
        // With these no two pairings cost the same, where git's choice is an accident of its solver.
        `--creation-factor=${[8, 30, 60, 90][next(4)]}`,
        'base..v2',
      ])
    }),
    property(8),
  ))
