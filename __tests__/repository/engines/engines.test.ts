import { chownSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { awkwardHistory } from '../../support/awkward-history.js'
import { node24 } from '../../support/node24.js'
import { comparable, expectSameAsGit, GIT_RELEASE } from '../../support/oracle.js'
import { CLI, execute, patchpost, ROOT, scratch } from '../../support/process.js'
import { lines, Repo } from '../../support/repo.js'
import { openPull, seriesOf, succeed } from '../../support/scenario.js'

const repo = awkwardHistory()

async function engineOf(path: string, { node = process.execPath, cli = CLI, env = {} } = {}) {
  const out = scratch()
  const result = await execute(node, [cli, '-C', path, 'preview', '-2', '-o', out], { env })
  expect(result.status, result.stderr).toBe(0)
  return JSON.parse(readFileSync(join(out, 'series.json'), 'utf8')).engine
}

function cloneOf(...flags: string[]) {
  const clone = new Repo(scratch())
  clone.git(
    'clone',
    '--quiet',
    '--upload-pack=git -c uploadpack.allowFilter=true upload-pack',
    ...flags,
    `file://${repo.path}`,
    '.',
  )
  return clone
}

describe('nodegit', () => {
  test('is the default on Node 24 and on this Node', async () => {
    expect([await engineOf(repo.path, { node: node24() }), await engineOf(repo.path)]).toEqual(['nodegit', 'nodegit'])
  })

  test('needs no git, even for the config', async () => {
    const clone = cloneOf()
    clone.git('config', 'format.subjectPrefix', 'NO GIT')
    const args = ['format', '--stdout', '--cover-letter', '-5']
    const without = await patchpost(clone.path, args, { env: { PATH: '/nonexistent' } })
    expect(without.stdout).toContain('[NO GIT 5/5]')
    expect(without.bytes).toBe((await patchpost(clone.path, args, { env: { PATCHPOST_GIT_VERSION: '2.99' } })).bytes)
  })

  test('reads a linked work tree and borrowed objects', async () => {
    const borrower = new Repo(scratch())
    const linked = join(scratch(), 'linked')
    borrower.git('clone', '--quiet', '--shared', repo.path, '.')
    borrower.git('worktree', 'add', '--quiet', '-b', 'linked', linked, 'origin/v2')
    await expectSameAsGit(linked, ['-3'])
  })
})

describe('the git engine takes over', () => {
  test('for SHA-256', async () => {
    const sha256 = awkwardHistory(['--object-format=sha256'])
    sha256.git('repack', '-adq')
    await expectSameAsGit(sha256.path, ['--cover-letter', '--base=base', '--range-diff=base..v1', '-7'], {}, ['auto'])
    expect(await engineOf(sha256.path)).toBe('git')
    const refused = await patchpost(sha256.path, ['--engine', 'nodegit', 'format', '-1'])
    expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining("Choose the engine 'auto' or 'git'")])
  })

  test('for SHA-256 in the Action', async () => {
    const { github, repo: remote } = await openPull(undefined, Repo.create(['--bare', '--object-format=sha256']))
    const result = await succeed(github)
    expect(JSON.parse(result.outputs['patch-ids'])).toEqual(remote.patchIds('main..topic'))
    expect(result.outputs.engine).toBe('git')
  })

  test.skipIf(GIT_RELEASE < 45)('for reftable', async () => {
    const reftable = awkwardHistory(['--ref-format=reftable'])
    await expectSameAsGit(reftable.path, ['--cover-letter', '--notes', 'base'], {}, ['auto'])
    expect(await engineOf(reftable.path)).toBe('git')
  })

  test('for replace refs', async () => {
    const clone = cloneOf()
    clone.git('replace', '--graft', 'HEAD~1', 'HEAD~4')
    clone.git('repack', '-adq')
    await expectSameAsGit(clone.path, ['-3'], {}, ['auto'])
  })

  test('for GIT_DIR', () => expectSameAsGit(scratch(), ['-1', 'v2'], { GIT_DIR: join(repo.path, '.git') }, ['auto']))

  test.skipIf(process.getuid?.() !== 0)("for another owner's repository, whose config it does not obey", async () => {
    const clone = cloneOf()
    const expected = clone.raw(['format-patch', '--stdout', '-2'])
    clone.git('config', 'format.signature', 'set by the other owner')
    for (const path of [clone.path, join(clone.path, '.git')]) chownSync(path, 65534, 65534)
    expect(comparable((await patchpost(clone.path, ['format', '--stdout', '-2'])).bytes)).toBe(comparable(expected))
    expect(await engineOf(clone.path)).toBe('git')
  })

  test.each([
    [
      'an addon that fails to load',
      (addons: string) => readdirSync(addons).forEach((name) => writeFileSync(join(addons, name), 'junk')),
      'nodegit cannot be used',
    ],
    ['a platform with no addon', undefined, 'there is no nodegit addon for Node 24'],
  ])('for %s, and the log says why', async (_, damage, reason) => {
    const dist = scratch()
    cpSync(join(ROOT, 'dist'), dist, {
      recursive: true,
      filter: (path) => damage !== undefined || !path.endsWith('.node'),
    })
    damage?.(join(dist, 'addons'))
    const { github } = await openPull()
    const [usual, fallback] = [await succeed(github), await succeed(github, { entry: join(dist, 'index.js') })]
    expect(fallback.log).toContain(reason)
    expect([usual.outputs.engine, fallback.outputs.engine]).toEqual(['nodegit', 'git'])
    expect(seriesOf(fallback).patches).toEqual(seriesOf(usual).patches)
  })

  test('with no more processes for many commits than for few', async () => {
    const long = Repo.create(['--bare'])
    long.commits(
      'main',
      Array.from({ length: 61 }, (_, index) => ({ files: { file: lines(index + 1) } })),
    )
    const processes = async (count: string) => {
      const trace = join(scratch(), 'trace')
      await patchpost(long.path, ['format', '--stdout', count], { env: { GIT_TRACE: trace, PATCHPOST_ENGINE: 'git' } })
      return readFileSync(trace, 'utf8')
        .match(/built-in: git \S+/g)!
        .sort()
    }
    const many = await processes('-60')
    expect(many).toEqual(await processes('-3'))
    expect(many.join()).not.toContain('format-patch')
  })
})

describe.each(['nodegit', 'git'])('incomplete clones on the %s engine', (engine) => {
  test('a shallow clone is refused where it is too short, never read as a whole new tree', async () => {
    const { path } = cloneOf('--depth=3')
    await expectSameAsGit(path, ['-2'], {}, [engine])
    const result = await patchpost(path, ['--engine', engine, 'format', '--stdout', '-3'])
    expect([result.status, result.stdout, result.stderr]).toEqual([
      1,
      '',
      expect.stringContaining('git fetch --unshallow'),
    ])
  })

  test('a partial clone gets its blobs in one fetch', async () => {
    const clone = cloneOf('--filter=blob:none', '--bare')
    clone.git('config', 'remote.origin.uploadpack', 'git -c uploadpack.allowFilter=true upload-pack')
    const trace = join(scratch(), 'trace')
    const ours = await patchpost(clone.path, ['--engine', engine, 'format', '--stdout', 'base..main'], {
      env: { GIT_TRACE: trace },
    })
    expect(readFileSync(trace, 'utf8').match(/built-in: git fetch/g)).toHaveLength(1)
    expect(comparable(ours.bytes)).toBe(comparable(clone.raw(['format-patch', '--stdout', 'base..main'])))
  })
})

test.each([
  [['format', '-1'], 1, 'Cannot open a repository'],
  [['-C', 'missing', 'format', '-1'], 1, 'is not a directory'],
  [['--engine', 'jgit', 'format'], 2, 'auto, nodegit, git'],
  [['frobnicate'], 2, "'frobnicate' is not a command"],
  [['patch-id', '--stable', '--verbatim'], 2, 'Choose one'],
])('%j outside a repository exits with %i', async (args, status, message) => {
  const result = await patchpost(scratch(), args)
  expect([result.status, result.stderr]).toEqual([status, expect.stringContaining(message)])
})
