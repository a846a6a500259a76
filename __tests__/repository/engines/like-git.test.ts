import { mkdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { idOf } from '../../../src/repository/objects/git-object.js'
import { overwrite, storeLoose } from '../../support/objects.js'
import { comparable, expectSameAsGit } from '../../support/oracle.js'
import { execute, patchpost, scratch } from '../../support/process.js'
import { lines, Repo } from '../../support/repo.js'

const origin = Repo.create(['--bare'])
const step = (number: number, message = `Step ${number}\n`) => ({
  message,
  files: { 'src/file': lines(50).replace(/number [25]0/g, `$& of ${number}`) },
})
origin.commits('main', [step(0), step(1, 'fix the first\n'), step(2), step(3), step(4)])
origin.commit('side', { from: 'main~2', files: { side: 'side\n' } })
origin.commits('main', [{ merge: ['side'], files: { side: 'side\n' } }, step(5)])
origin.git('tag', '-m', 'One', 'v1', 'main~4')

const NO_GIT = { PATH: '/nonexistent' }

function clone(...flags: string[]) {
  const repo = new Repo(scratch())
  repo.git('clone', '--quiet', ...flags, origin.path, '.')
  return repo
}

async function expectSameWithoutGit(repo: Repo, args: string[]) {
  const { bytes, stderr } = await patchpost(repo.path, ['format', '--stdout', ...args], { env: NO_GIT })
  expect(comparable(bytes), stderr).toBe(comparable(repo.raw(['format-patch', '--stdout', ...args])))
}

describe('revisions', () => {
  const repo = clone()
  const short = repo.git('rev-parse', 'main').slice(0, 4)
  let rival = 0
  while (!idOf({ type: 'blob', bytes: Buffer.from(`${rival}`) }, 'sha1').startsWith(short)) rival++
  storeLoose(join(repo.path, '.git'), 'blob', `${rival}`)
  repo.git('branch', 'v1', 'main~3')
  repo.git('branch', repo.git('rev-parse', '--short', 'main~3'), 'main')
  repo.git('-c', 'advice.nestedTag=false', 'tag', '-m', 'Two', 'nested', 'refs/tags/v1')
  overwrite(join(repo.path, '.git/FETCH_HEAD'), `${repo.git('rev-parse', 'origin/side')}\t\tbranch 'side' of there\n`)
  repo.git('checkout', '--quiet', '-b', 'work', '--track', 'origin/main')
  repo.git('checkout', '--quiet', '--detach')
  repo.git('update-ref', '--no-deref', 'HEAD', repo.commit('unnamed', { ...step(6, 'fix the last\n'), from: 'main' }))
  repo.git('update-ref', '-d', 'refs/heads/unnamed')
  const id = repo.git('rev-parse', 'main')

  const EVERYWHERE = [
    ...[
      '@',
      '@~',
      '@~2^2',
      '@^^^',
      'HEAD^0',
      'v1',
      'heads/v1',
      'nested^{}~',
      'origin',
      'origin/side~',
      'main^{/first}',
    ],
    ...['work@{u}', '@{-1}', 'HEAD@{1}', id.toUpperCase(), id.slice(0, 9), `v1-5-g${id.slice(0, 7)}`],
  ]
  const WITH_GIT = [':/fix', ':/!-fix', 'FETCH_HEAD', 'work@{UPSTREAM}', 'main@{now}', 'main-worktree/HEAD', short]

  test.each([...EVERYWHERE, ...WITH_GIT, repo.git('rev-parse', '--short', 'main~3')])('%s', async (revision) => {
    expect(await expectSameAsGit(repo.path, ['-1', revision])).toContain('Subject: ')
    if (EVERYWHERE.includes(revision)) await expectSameWithoutGit(repo, ['-1', revision])
  })

  test('@~2..@', () => expectSameAsGit(repo.path, ['@~2..@']))

  test.each([
    '@~99',
    'main^3',
    'main^{tree}',
    'main:src',
    '@{u}',
    'main@{99}',
    '1'.repeat(40),
    'commit-graph@{u}',
    'main^{tree}~',
  ])('%s names no commit, and is no damage', async (revision) => {
    const { status, stderr } = await patchpost(repo.path, ['format', '--stdout', '-1', revision])
    expect([status, stderr]).toEqual([1, expect.stringContaining('names no commit')])
  })

  test('without git, a search from a detached HEAD is refused', async () => {
    const { status, stderr } = await patchpost(repo.path, ['format', '--stdout', '-1', ':/fix'], { env: NO_GIT })
    expect([status, stderr]).toEqual([1, expect.stringContaining('Install git')])
  })
})

describe('grafts', () => {
  const line = `${origin.git('rev-parse', 'main')} ${origin.git('rev-parse', 'main~4')}\n`

  test('change the parents, with git or without', async () => {
    const repo = clone()
    overwrite(join(repo.path, '.git/info/grafts'), `${line}${origin.git('rev-parse', 'main~5')}\n`)
    expect((await expectSameAsGit(repo.path, ['--root'])).match(/^Subject: /gm)).toHaveLength(3)
    await expectSameAsGit(repo.path, ['HEAD~2'])
    await expectSameWithoutGit(repo, ['HEAD~2'])
  })

  test('are read from GIT_GRAFT_FILE', async () => {
    const path = join(scratch(), 'grafts')
    overwrite(path, `# comment\n\n${line}`)
    await expectSameAsGit(clone().path, ['-2'], { GIT_GRAFT_FILE: path })
  })

  test('are refused by line where they are malformed', async () => {
    const repo = clone()
    overwrite(join(repo.path, '.git/info/grafts'), `${line}main main~2\n`)
    expect((await patchpost(repo.path, ['format', '--stdout', '-1'])).stderr).toMatch(/Line 2 of .*grafts/)
  })
})

describe('replace refs', () => {
  const repo = clone()
  const other = repo.raw(['hash-object', '-w', '--stdin'], lines(50).replace(/number [134]0/g, '$&!')).trim()
  repo.git('replace', 'main:src/file', other)
  repo.git('update-ref', `refs/elsewhere/${repo.git('rev-parse', 'main~2:src/file')}`, other)
  repo.git('repack', '-adq')

  test.each([{}, { GIT_NO_REPLACE_OBJECTS: '1' }, { GIT_REPLACE_REF_BASE: 'refs/elsewhere/' }])(
    'for a blob, with %j',
    (env) => expectSameAsGit(repo.path, ['-3'], env, ['auto', 'git']),
  )
})

describe('objects are found', () => {
  function moved(name: string) {
    const repo = clone()
    const objects = join(scratch(), name)
    renameSync(join(repo.path, '.git/objects'), objects)
    mkdirSync(join(repo.path, '.git/objects'))
    return { repo, objects }
  }

  test.each(['GIT_OBJECT_DIRECTORY', 'GIT_ALTERNATE_OBJECT_DIRECTORIES'])('through %s', async (variable) => {
    const { repo, objects } = moved('objects')
    await expectSameAsGit(join(repo.path, 'src'), ['-3'], { [variable]: objects })
  })

  test('through quoted and relative alternates, one behind another', async () => {
    const { repo, objects } = moved('öbjects')
    overwrite(join(objects, '../middle/info/alternates'), '"../\\303\\266bjects"\n')
    overwrite(join(repo.path, '.git/objects/info/alternates'), `# comment\n/nonexistent\n${objects}/../middle\n`)
    await expectSameAsGit(repo.path, ['-3'])
    await expectSameWithoutGit(repo, ['-3'])
  })

  test('beside a multi-pack index, and an index whose pack is gone', async () => {
    const repo = clone()
    repo.git('repack', '-adq')
    repo.git('multi-pack-index', 'write')
    overwrite(join(repo.path, '.git/objects/pack/pack-gone.idx'), 'junk')
    await expectSameAsGit(repo.path, ['-3'])
  })

  test('at the second remote that promised them', async () => {
    const uploadPack = 'git -c uploadpack.allowFilter=true upload-pack'
    const repo = clone('--bare', '--no-local', '--filter=blob:none', `--upload-pack=${uploadPack}`)
    repo.git('remote', 'set-url', 'origin', join(scratch(), 'gone'))
    const settings = { url: origin.path, promisor: 'true', uploadpack: uploadPack }
    for (const [key, value] of Object.entries(settings)) repo.git('config', `remote.second.${key}`, value)
    const { bytes, stderr } = await patchpost(repo.path, ['format', '--stdout', '-3'])
    expect(comparable(bytes), stderr).toBe(comparable(origin.raw(['format-patch', '--stdout', '-3'])))
  })
})

test("a work tree's own config and refs, and a namespace, are as for git", async () => {
  const repo = clone()
  const linked = new Repo(join(scratch(), 'linked'))
  repo.git('config', 'extensions.worktreeConfig', 'true')
  repo.git('worktree', 'add', '--quiet', '--detach', linked.path, 'main~2')
  linked.git('update-ref', 'refs/worktree/mark', 'HEAD~2')
  await expectSameAsGit(linked.path, ['refs/worktree/mark'], { GIT_NAMESPACE: 'space' }, ['auto', 'git'])
  await expectSameAsGit(repo.path, ['-1', 'worktrees/linked/HEAD'], {}, ['auto', 'git'])
})

test('a repository that git will not open is not opened', async () => {
  const repo = clone()
  repo.git('config', 'core.repositoryformatversion', '1')
  repo.git('config', 'extensions.unheardOf', 'true')
  expect((await execute('git', ['format-patch', '--stdout', '-1'], { cwd: repo.path })).status).toBe(128)
  const { status, stderr } = await patchpost(repo.path, ['format', '--stdout', '-1'])
  expect([status, stderr]).toEqual([1, expect.stringContaining('unheardof')])
})
