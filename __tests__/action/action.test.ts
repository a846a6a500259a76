import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { comparable, ENGINES } from '../support/oracle.js'
import { CLEAN_ENV, scratch } from '../support/process.js'
import { lines, noise, Repo } from '../support/repo.js'
import { MANIFEST, runAction } from '../support/runner.js'
import { commentOf, commitsOf, fileOf, openPull, seriesOf, succeed, TOPIC } from '../support/scenario.js'

function workspaceOf(remote: Repo, ref: string, ...flags: string[]) {
  const clone = Repo.create()
  clone.git('remote', 'add', 'origin', `file://${remote.path}`)
  clone.git('config', 'remote.origin.uploadpack', 'git -c uploadpack.allowFilter=true upload-pack')
  clone.git('fetch', '--quiet', ...flags, 'origin', ref)
  clone.git('checkout', '--quiet', '--detach', 'FETCH_HEAD')
  return clone
}

function fingerprint(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  return files.map(
    ({ parentPath, name }) =>
      `${parentPath}/${name} ${createHash('sha1')
        .update(readFileSync(join(parentPath, name)))
        .digest('hex')}`,
  )
}

const filler = (count: number, label: string) =>
  Array.from({ length: count }, (_, index) => ({ files: { [label]: `${index}\n` } }))

describe.each(ENGINES)('on the %s engine', (engine) => {
  test('a pull request becomes patches, an artifact, a comment, a summary and outputs', async () => {
    const { github, repo, base, own, head } = await openPull()
    const result = await succeed(github, { inputs: { engine } })
    const ids = repo.patchIds('main..topic')
    const [artifact] = github.artifacts.finished

    const fromGit = scratch()
    repo.git('format-patch', '--cover-letter', `--base=${base}`, '-o', fromGit, 'main..topic')
    const [cover, ...patches] = readdirSync(fromGit)
    expect(Object.keys(artifact.files).sort()).toEqual([cover, ...patches, 'series.json', 'series.mbox'])
    for (const name of patches)
      expect(comparable(artifact.files[name].toString())).toBe(comparable(readFileSync(join(fromGit, name), 'utf8')))
    expect(artifact.files[cover].toString()).toMatch(
      /Subject: \[PATCH 0\/3\] Teach the parser new tricks\n\nWhy it matters\.\n[^]*\nbase-commit: /,
    )
    expect(repo.applied(base, artifact.files['series.mbox']).story('HEAD')).toBe(repo.story('topic'))

    expect(seriesOf(result)).toMatchObject({
      formatVersion: 1,
      version: 1,
      engine,
      baseCommit: base,
      headCommit: head,
      prerequisites: [],
      skipped: [],
      duplicates: [],
    })
    expect(seriesOf(result).patches[1]).toEqual({
      number: 2,
      commit: own[1],
      subject: 'lexer: name the tokens',
      author: 'Second Author <second@example.com>',
      file: patches[1],
      patchId: ids[1],
    })
    expect(Object.keys(result.outputs)).toEqual(Object.keys(MANIFEST.outputs))
    expect(result.outputs).toMatchObject({
      count: '3',
      'base-commit': base,
      'patch-ids': JSON.stringify(ids),
      duplicates: '[]',
      version: '1',
      'artifact-id': '1',
      'comment-url': github.comments[0].html_url,
      engine,
    })
    for (const text of [commentOf(github), result.summary]) {
      for (const part of [
        '### 3 patches on `main`',
        '3 files, +14 −2',
        ...ids,
        `/commit/${own[0]}`,
        `base-commit: ${base}`,
        result.outputs['artifact-url'],
      ])
        expect(text).toContain(part)
    }
    expect(result.warnings).toBe('')
    expect(readdirSync(result.temporary)).toHaveLength(1)
  })

  test.each([
    ['a depth-1 test merge', ['--depth=1']],
    ['a full clone', []],
    ['a blobless clone', ['--filter=blob:none']],
    ['a treeless clone', ['--filter=tree:0']],
  ])('with %s in the workspace, the series is the same and the workspace is unchanged', async (_, flags) => {
    const { github, repo } = await openPull()
    repo.commits('main', filler(3, 'later'))
    repo.commit('refs/pull/1/merge', {
      from: 'main',
      merge: ['topic'],
      files: Object.assign({}, ...TOPIC.map(({ files }) => files)),
    })
    const workspace = workspaceOf(repo, 'refs/pull/1/merge', ...flags).path
    const before = fingerprint(workspace)
    const [bare, withClone] = [
      await succeed(github, { inputs: { engine } }),
      await succeed(github, { workspace, inputs: { engine } }),
    ]
    expect(fileOf(withClone, 'series.mbox')).toEqual(fileOf(bare, 'series.mbox'))
    expect(withClone.outputs).toMatchObject({ count: '3', 'duplicates-status': 'complete' })
    expect(fingerprint(workspace)).toEqual(before)
  })
})

test("the comment's commands fetch and apply the series", async () => {
  const { github, repo } = await openPull([{ message: '[core] Edit a DOS file\n', files: { dos: 'a\r\n' } }, ...TOPIC])
  const result = await succeed(github)
  const [download, ...commands] = /```sh\n([^`]*)\n```/.exec(commentOf(github))![1].split('\n')
  const [, name, folder] = /^gh run download \d+ -R octo\/project -n (\S+) -D (\S+)$/.exec(download)!
  expect(name).toBe(github.artifacts.finished[0].name)
  const clone = Repo.create()
  clone.git('config', `url.${repo.path}.insteadOf`, `${github.serverUrl}/octo/project`)
  execFileSync('sh', ['-ec', [`cp -r ${result.outputs.directory} ${folder}`, ...commands].join('\n')], {
    cwd: clone.path,
    env: CLEAN_ENV,
    stdio: 'pipe',
  })
  expect(clone.story('HEAD')).toBe(repo.story('topic'))
})

describe('the range', () => {
  test('starts at the fork when base.sha is stale', async () => {
    const { github, repo, base } = await openPull()
    const fork = repo.commits('main', filler(4, 'between')).at(-1)
    const own = repo.commits('topic', [{ ...TOPIC[0], from: 'main' }, TOPIC[1]])
    repo.commits('main', filler(2, 'later'))
    github.syncPull(1, 'topic', { base: { sha: base, ref: 'main' } })
    const result = await succeed(github)
    expect([commitsOf(result), result.outputs['base-commit']]).toEqual([own, fork])
  })

  test.each([2, 150])(
    'has every commit of a pull request that merged its target in, %i commits on',
    async (distance) => {
      const { github, repo, own } = await openPull()
      const base = repo.commits('main', filler(distance, 'later')).at(-1)
      const merge = repo.commit('topic', { merge: ['main'], files: { later: `${distance - 1}\n` } })
      const last = repo.commit('topic', { files: { after: 'after\n' } })
      repo.commits('main', filler(distance, 'latest'))
      github.syncPull(1, 'topic')
      const result = await succeed(github, { workspace: workspaceOf(repo, 'topic', '--depth=1').path })
      expect(commitsOf(result)).toEqual([...own, last])
      expect(seriesOf(result)).toMatchObject({ baseCommit: base, skipped: [{ commit: merge, reason: 'merge' }] })
      expect([result.warnings, seriesOf(result).prerequisites]).toEqual(['', []])
      expect(commentOf(github)).toMatch(new RegExp(`Skipped 1 merge: .*${merge}`))
    },
  )

  test.each(['a merge commit', 'a fast-forward', 'deleting the target'])('is the same after %s', async (way) => {
    const { github, repo, own, base } = await openPull()
    if (way === 'a merge commit') repo.commits('main', [...filler(2, 'before'), { merge: ['topic'] }])
    else repo.git('update-ref', 'refs/heads/main', 'topic')
    repo.commits('main', filler(70, 'after'))
    repo.git('update-ref', '-d', way === 'deleting the target' ? 'refs/heads/main' : 'refs/heads/topic')
    const result = await succeed(github)
    expect([commitsOf(result), result.outputs['base-commit']]).toEqual([own, base])
  })

  test('may be narrowed, which makes prerequisites as git writes them', async () => {
    const { github, repo, own, base } = await openPull()
    const result = await succeed(github, { inputs: { range: '-1' } })
    expect(comparable(fileOf(result, 'series.mbox').toString())).toBe(
      comparable(repo.raw(['format-patch', '--stdout', `--base=${base}`, '-1', 'topic'])),
    )
    expect(commitsOf(result)).toEqual([own[2]])
    expect(seriesOf(result).prerequisites).toEqual(repo.patchIds('main..topic~1'))
  })

  test('may name branches, tags, ancestors and paths', async () => {
    const { github, repo, own, base } = await openPull()
    repo.git('tag', '-m', 'Release', 'v1.0', 'main~1')
    const commitsFor = async (range: string, more = {}) =>
      commitsOf(await succeed(github, { inputs: { range, artifact: 'false', duplicates: 'none', ...more } }))
    expect(await commitsFor('origin/main..HEAD^')).toEqual(own.slice(0, 2))
    expect(await commitsFor('v1.0')).toEqual([base, ...own])
    expect(await commitsFor('HEAD~4..HEAD -- src', { base: 'none' })).toEqual([base, own[0], own[1]])
    expect(await commitsFor(`${own[0].slice(0, 9)}..`, { base: 'v1.0' })).toEqual(own.slice(1))
  })

  test('may leave out what is upstream', async () => {
    const { github, repo, own } = await openPull()
    repo.commit('main', TOPIC[1])
    const result = await succeed(github, { inputs: { 'format-options': '--ignore-if-in-upstream' } })
    expect(seriesOf(result).skipped).toEqual([{ commit: own[1], reason: 'upstream' }])
  })

  test('is a notice when it is empty', async () => {
    const { github } = await openPull()
    const result = await succeed(github, { inputs: { range: 'HEAD..HEAD' } })
    expect(result.stdout).toContain('::notice::The range holds no change')
    expect([result.outputs.count, github.comments, github.artifacts.finished]).toEqual(['0', [], []])
  })
})

test('little is fetched, however long the history and however old the fork', async () => {
  const { github, repo } = await openPull()
  repo.commits(
    'main',
    Array.from({ length: 300 }, (_, index) => ({ files: { [`data/${index % 7}`]: noise(3000, index) } })),
  )
  await succeed(github, { inputs: { duplicates: 'none' } })
  expect(github.gitBytes).toBeLessThan(6000)
})

test("the runner's git config has no effect", async () => {
  const { github } = await openPull(TOPIC.slice(0, 1))
  const home = scratch()
  writeFileSync(join(home, 'attributes'), '* binary\n')
  writeFileSync(
    join(home, '.gitconfig'),
    `[diff]\nnoprefix\nalgorithm=patience\n[format]\ncoverLetter\n[core]\nabbrev=12\nattributesFile=${home}/attributes\n[protocol]\nversion=0\n`,
  )
  const expected = fileOf(await succeed(github), 'series.mbox')
  for (const engine of ENGINES)
    expect(fileOf(await succeed(github, { env: { HOME: home }, inputs: { engine } }), 'series.mbox')).toEqual(expected)
})

test('inputs shape the series; the orderfile comes from the target and attributes from the head', async () => {
  const { github, repo } = await openPull([
    { files: { 'a.txt': lines(2), 'b.dat': 'text\n', 'z.h': lines(2), '.gitattributes': '*.dat -diff\n' } },
  ])
  repo.commit('main', { files: { 'tools/order': '*.h\r\n*.dat\r\n' } })
  const inputs = {
    'subject-prefix': 'PATCH net',
    orderfile: 'tools/order',
    base: 'NONE',
    'reroll-count': '4',
    'cover-letter': ' True ',
    from: 'Bot <bot@example.com>',
  }
  const result = await succeed(github, {
    inputs: { ...inputs, 'format-options': `-s --add-header 'X-Note: $(not run)'`, 'retention-days': '3' },
  })
  const mbox = fileOf(result, 'series.mbox').toString()
  expect(mbox.match(/(?<=^diff --git a\/)\S+/gm)).toEqual(['z.h', 'b.dat', '.gitattributes', 'a.txt'])
  for (const part of [
    '[PATCH net v4 1/1]',
    'GIT binary patch',
    'X-Note: $(not run)',
    'Signed-off-by: Bot <bot@example.com>',
  ])
    expect(mbox).toContain(part)
  expect(result.outputs).toMatchObject({ version: '4', 'base-commit': '' })
  expect(github.artifacts.finished[0].expiresAt).toBeDefined()
})

test.each([
  [{ range: 'nonesuch..HEAD' }, "'nonesuch' names no commit"],
  [{ range: '--all' }, "input 'range': --all is not an option"],
  [{ orderfile: 'missing' }, "orderfile 'missing' is not a file"],
  [{ engine: 'fast' }, "'engine' takes one of auto, nodegit, git"],
  [{ artifact: 'maybe' }, 'takes one of true, false'],
  [{ 'format-options': '--to "unclosed' }, 'never closed'],
  [{ 'format-options': '--stdout' }, "Use the input 'output-directory'"],
  [{ send: 'true' }, "needs the input 'from'"],
  [{ to: 'not an address' }, "'to' takes addresses"],
  [{ 'max-commits': '2' }, 'raise max-commits'],
  [{ 'max-file-size': '100' }, 'raise max-file-size'],
])('%j is refused with the fix', async (inputs, message) => {
  const { github } = await openPull()
  const result = await runAction(github, { inputs })
  expect([result.status, result.errors]).toEqual([1, expect.stringContaining(message)])
  expect(github.artifacts.finished).toEqual([])
})
