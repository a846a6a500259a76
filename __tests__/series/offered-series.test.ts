import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { FakeGitHub } from '../support/github.js'
import { habitsHistory } from '../support/habits-history.js'
import { patchpost, scratch } from '../support/process.js'
import { lines, Repo } from '../support/repo.js'
import { runAction } from '../support/runner.js'

const repo = habitsHistory()
const patchesIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'series.json'), 'utf8')).patches

describe("preview keeps git's patch-ids, and warns exactly where git am does not give the commits back", () => {
  test.each([
    ['-W', ''],
    ['--anchored=c --no-rename-empty --rotate-to=moves --dirstat', ''],
    ['-B', ''],
    ['-D', '-D leaves out'],
    ['-w', '--ignore-all-space may leave out'],
    ['-Iguide', '--ignore-matching-lines=guide may leave out'],
    ['--no-binary', '--no-binary leaves out'],
    ['-U0', '--unidiff-zero'],
    ['--output-indicator-new=>', '--output-indicator'],
    ['--diff-filter=d', '--diff-filter'],
    ['--ignore-submodules', 'submodule vendor'],
  ])('%s', async (line, warning) => {
    const folder = scratch()
    const { stderr } = await patchpost(repo.path, [
      'preview',
      '--no-duplicates',
      '-o',
      folder,
      ...line.split(' '),
      'base..edits',
    ])
    expect(patchesIn(folder).map(({ patchId }) => patchId)).toEqual(repo.patchIds('base..edits'))
    const apply = () =>
      repo.applied('base', readFileSync(join(folder, 'series.mbox')), ['--keep-cr']).git('rev-parse', 'HEAD^{tree}')
    const check = () => expect(apply()).toBe(repo.git('rev-parse', 'edits^{tree}'))
    if (warning === '') {
      expect(stderr).toBe('')
      check()
    } else {
      expect(stderr).toContain(warning)
      expect(check).toThrow()
    }
  })

  test('-D is harmless where nothing is deleted', async () => {
    expect((await patchpost(repo.path, ['preview', '--no-duplicates', '-o', scratch(), '-D', '-1'])).stderr).toBe('')
  })
})

describe("the Action's copy lacks the history below the range, and", () => {
  async function run(inputs: Record<string, string>) {
    const github = await new FakeGitHub(server).start()
    onTestFinished(() => github.stop())
    github.syncPull(1, 'topic')
    return runAction(github, { inputs: { duplicates: 'none', artifact: 'false', ...inputs } })
  }
  const server = Repo.create(['--bare'])
  const [fork] = server
    .commits(
      'main',
      Array.from({ length: 300 }, (_, index) => ({ files: { old: `${index}\n` } })),
    )
    .slice(-1)
  const shared = { message: 'Shared\n', files: { shared: lines(3) } }
  server.commit('side', { from: fork, message: 'Side\n', files: { 'src/side': 'side\n' } })
  server.commits('topic', [
    { from: fork, message: 'First\n', author: 'Ada <ada@example.com>', files: { 'src/first': 'first\n', old: null } },
    shared,
    { message: 'Merge\n', merge: ['side'], files: { 'src/side': 'side\n' } },
    { message: 'Last\n', author: 'Ada <ada@example.com>', files: { last: 'last\n' } },
  ])
  server.commits('main', [{ files: { later: 'later\n' } }, shared])

  test.each([
    ['--author=Ada', ['First', 'Last']],
    ['--first-parent -- src', ['First']],
    ['--cherry-pick --right-only main...HEAD', ['Side', 'First', 'Last']],
    ['--ancestry-path side..HEAD', ['Last']],
    ['-1 --grep=^F', ['First']],
    ['--author=Nobody', []],
    ['HEAD --not main side', ['First', 'Shared', 'Last']],
  ])('takes the range %s', async (range, subjects) => {
    const { outputs, errors } = await run({ range })
    expect(errors).toBe('')
    expect(patchesIn(outputs.directory).map(({ subject }) => subject)).toEqual(subjects)
  })

  test('takes the options that git is asked for, and warns of those that spoil the patches', async () => {
    const { outputs, warnings } = await run({
      'format-options': '-D -W -Sfirst --pickaxe-all --cover-letter --commit-list-format=%aN',
    })
    expect(readFileSync(join(outputs.directory, '0000-cover-letter.patch'), 'utf8')).toContain('\nAda\n\n')
    expect(JSON.parse(outputs['patch-ids'])).toEqual(server.patchIds('topic~3^!'))
    expect(warnings).toContain('-D leaves out')
  })

  test.each([
    [{ range: 'HEAD --not --remotes' }, '--remotes is not an option of the Action'],
    [{ range: '--exclude-first-parent-only' }, 'works only on the command line'],
    [{ 'format-options': '--output=a' }, 'work only with the command format'],
  ])('refuses %j', async (inputs, message) => {
    expect((await run(inputs)).errors).toContain(message)
  })
})
