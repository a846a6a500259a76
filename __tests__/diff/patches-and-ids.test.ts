import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { PatchIdReader } from '../../src/diff/patch-id-reader.js'
import { property } from '../support/arbitraries.js'
import { awkwardHistory } from '../support/awkward-history.js'
import { ENGINES, expectSameAsGit, withConfig } from '../support/oracle.js'
import { execute, patchpost, scratch } from '../support/process.js'
import { type CommitSpec, lines, noise, Repo } from '../support/repo.js'

function history(files: CommitSpec['files'], ...commits: CommitSpec[]) {
  const repo = Repo.create(['--bare'])
  repo.commit('base', { files })
  repo.commits('main', [{ ...commits[0], from: 'base' }, ...commits.slice(1)])
  return repo
}

describe.each(ENGINES)('on the %s engine', (engine) => {
  async function preview(repo: Repo, ...args: string[]) {
    const out = scratch()
    const result = await patchpost(repo.path, ['--engine', engine, 'preview', '-o', out, 'base..main', ...args])
    expect(result.status, result.stderr).toBe(0)
    const read = (name: string) => readFileSync(join(out, name))
    const series = JSON.parse(read('series.json').toString())
    expect(series.engine).toBe(engine)
    return {
      ...result,
      series,
      ids: series.patches.map(({ patchId }) => patchId),
      mbox: read('series.mbox'),
      comment: read('comment.md').toString(),
    }
  }

  test('binaries apply forwards and reversed, as a delta where that is smaller', async () => {
    const large = noise(200_000, 1)
    const edited = Buffer.concat([large.subarray(70_000), noise(300, 5), large.subarray(0, 69_000)])
    const repo = history(
      { large, small: noise(50, 2), gone: noise(9, 3) },
      { files: { large: edited, small: noise(60, 4), gone: null, added: noise(53, 6) } },
    )
    const { mbox } = await preview(repo)
    expect(mbox.toString().match(/^delta /gm)).toHaveLength(2)
    expect(mbox.length).toBeLessThan(6000)
    const applied = repo.applied(repo.git('rev-parse', 'base'), mbox)
    expect(applied.git('write-tree')).toBe(repo.git('rev-parse', 'main^{tree}'))
    applied.raw(['apply', '--reverse', '--index'], mbox)
    expect(applied.git('write-tree')).toBe(repo.git('rev-parse', 'base^{tree}'))
  })

  test('text, binary, text has one id under three orderfiles', async () => {
    const repo = history({ a: '1\n', b: noise(9, 1), c: '1\n' }, { files: { a: '2\n', b: noise(9, 2), c: '2\n' } })
    const orders = []
    for (const order of ['a\nb\nc\n', 'c\nb\na\n', 'b\n']) {
      writeFileSync(join(repo.path, 'order'), order)
      const { ids, mbox } = await preview(repo, '-Oorder')
      expect(ids).toEqual(repo.patchIds('base..main'))
      orders.push(
        mbox
          .toString()
          .match(/(?<=^diff --git a\/)./gm)!
          .join(''),
      )
    }
    expect(orders).toEqual(['abc', 'cba', 'bac'])
  })

  test('two edits of one binary, and a mode change alone, have an id each', async () => {
    const repo = history(
      { b: noise(9, 1), t: 'x\n' },
      { files: { b: noise(9, 2) } },
      { files: { b: noise(9, 3) } },
      { files: { t: { mode: '100755', content: 'x\n' } } },
    )
    const { ids } = await preview(repo)
    expect(new Set(ids).size).toBe(3)
    expect(ids).toEqual(repo.patchIds('base..main'))
  })

  test('a CRLF file keeps its CRs, and the apply command says --keep-cr', async () => {
    const repo = history({ dos: 'a\r\nb\r\n' }, { files: { dos: 'a\r\nc\r\n' } })
    const { mbox, comment } = await preview(repo)
    expect(mbox.toString()).toContain(' a\r\n-b\r\n+c\r\n')
    expect(comment).toContain('git am --keep-cr ')
  })

  test.each([
    ['diff --git a/x b/x\n--- a/x\n+++ b/x\n@@ -1 +1 @@\n-a\n+b\n', 'try to apply the quote'],
    ['Above\n---\nBelow\n', 'would cut the message'],
  ])('a message with %j keeps its id and gets a warning', async (body, warning) => {
    const repo = history({ a: '1\n' }, { message: `Subject\n\n${body}`, files: { a: '2\n' } })
    const { ids, stderr, comment } = await preview(repo)
    expect(ids).toEqual(repo.patchIds('base..main'))
    expect(stderr).toContain(warning)
    expect(comment).toContain(warning)
  })

  test('empty commits are named and not numbered, unless --always', async () => {
    const repo = history(
      { a: '1\n' },
      { message: 'One\n', files: { a: '2\n' } },
      { message: 'Nothing\n' },
      { message: 'Two\n', files: { a: '3\n' } },
    )
    const { series, mbox, comment } = await preview(repo)
    expect(mbox.toString().match(/^Subject.*/gm)).toEqual(['Subject: [PATCH 1/2] One', 'Subject: [PATCH 2/2] Two'])
    expect(series.skipped).toEqual([{ commit: repo.git('rev-parse', 'main~1'), reason: 'empty' }])
    expect(comment).toContain('Skipped 1 empty commit')
    await expectSameAsGit(repo.path, ['--always', 'base..main'], {}, [engine])
  })

  test('a file of many megabytes and many hunks matches git', async () => {
    const text = lines(150_000)
    await expectSameAsGit(
      history({ text }, { files: { text: text.replace(/000\n/g, 'edited\n') } }).path,
      ['base'],
      {},
      [engine],
    )
  })
})

describe('patch-id prints what git patch-id prints', () => {
  const repo = awkwardHistory()
  const inputs = {
    log: repo.raw(['log', '--patch', 'main']),
    mails: repo.raw(['format-patch', '--stdout', '--cover-letter', '--root', 'main']),
    diff: repo.raw(['diff', '-U0', 'base', 'main']),
    nothing: '',
  }
  const expectSame = async (args: string[], text: string, env = {}, cwd = repo.path) => {
    const options = { cwd, env, input: Buffer.from(text, 'latin1') }
    const [theirs, ours] = await Promise.all([
      execute('git', ['patch-id', ...args], options),
      patchpost(cwd, ['patch-id', ...args], options),
    ])
    expect([ours.status, ours.stdout]).toEqual([0, theirs.stdout])
  }

  test.each(Object.keys(inputs))('for %s', async (name) => {
    for (const args of [[], ['--stable'], ['--unstable'], ['--verbatim']]) await expectSame(args, inputs[name])
  })
  test.each(['patchid.stable', 'patchid.verbatim'])('under %s', (key) =>
    expectSame([], inputs.log, withConfig({ [key]: 'true' })),
  )
  test('outside a repository', () => expectSame(['--stable'], inputs.mails, {}, scratch()))

  test('for damaged input, however it is cut into chunks', () => {
    const pool = [...inputs.mails.split('\n').slice(0, 700), ...inputs.log.split('\n')]
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.option(fc.nat(pool.length - 1))), { maxLength: 12 })
    fc.assert(
      fc.property(
        damage,
        fc.constantFrom('stable', 'unstable', 'verbatim'),
        fc.integer({ min: 1, max: 500 }),
        (edits, mode, size) => {
          const text = inputs.log.split('\n').slice(0, 260)
          for (const [at, removed, added] of edits)
            text.splice(at % text.length, removed, ...(added === null ? [] : [pool[added]]))
          const input = Buffer.from(text.join('\n'), 'latin1')
          const reader = new PatchIdReader(mode, 'sha1')
          const found = []
          for (let start = 0; start < input.length; start += size)
            found.push(...reader.write(input.subarray(start, start + size)))
          const printed = [...found, ...reader.end()].map(({ patchId, commit }) => `${patchId} ${commit}\n`).join('')
          expect(printed).toBe(repo.raw(['patch-id', `--${mode}`], input))
        },
      ),
      property(150),
    )
  })
})

test('--minimal treats a common line amid new ones as the installed git does', async () => {
  const repo = Repo.create(['--bare'])
  repo.commits('main', [{ files: { a: '}\n'.repeat(8) } }, { files: { a: `${lines(7)}}\n${lines(7, 'more')}` } }])
  await expectSameAsGit(repo.path, ['--minimal', '-1'])
})
