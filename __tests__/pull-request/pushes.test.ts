import { expect, test } from 'vitest'
import { lines, noise } from '../support/repo.js'
import { commentOf, openPull, succeed, TOPIC } from '../support/scenario.js'

const inputs = { duplicates: 'none', artifact: 'false' }

async function afterPush(before, after, moveTarget = false) {
  const { github, repo } = await openPull(before)
  const first = await succeed(github, { inputs })
  if (moveTarget) repo.commit('main', { files: { later: 'later\n' } })
  repo.commits('topic', [{ ...after[0], from: 'main' }, ...after.slice(1)])
  github.syncPull(1, 'topic')
  const second = await succeed(github, { inputs })
  const comment = commentOf(github)
  const marks = [...comment.matchAll(/^\|.*\| \**(unchanged|changed|new|dropped)\** \|$/gm)].map(([, mark]) => mark)
  return { github, comment, marks, first, second }
}

test('a force-push marks each patch, and folds the range-diff underneath', async () => {
  const reworded = { ...TOPIC[1], message: 'lexer: name the tokens\n\nNow with a reason.\n' }
  const { github, comment, marks } = await afterPush(TOPIC, [
    TOPIC[0],
    reworded,
    { files: { fresh: lines(9, 'fresh') } },
  ])
  expect(marks).toEqual(['unchanged', 'changed', 'new', 'dropped'])
  expect(comment).toContain('1 changed, 1 new, 1 dropped, 1 unchanged')
  expect(comment).toMatch(/<details><summary>Range-diff[^]*\+ +Now with a reason/)
  await succeed(github, { inputs })
  expect(commentOf(github)).toBe(comment)
})

test('a skipped commit is not counted as a new patch', async () => {
  const { comment } = await afterPush(TOPIC, [...TOPIC, { message: 'Empty\n' }, { files: { fresh: 'fresh\n' } }])
  expect(comment).toContain(': 1 new, 3 unchanged.')
})

test('a rebase is called one', async () => {
  const { comment, marks } = await afterPush(TOPIC, TOPIC, true)
  expect([marks, comment]).toEqual([Array(3).fill('unchanged'), expect.stringContaining('only a rebase')])
})

test('re-indenting an added line keeps the id, yet shows as changed', async () => {
  const { marks, first, second } = await afterPush([{ files: { a: 'call()\n' } }], [{ files: { a: '\tcall()\n' } }])
  expect([marks, second.outputs['patch-ids']]).toEqual([['changed'], first.outputs['patch-ids']])
})

test('another edit of a binary shows as changed', async () => {
  expect((await afterPush([{ files: { a: noise(99, 1) } }], [{ files: { a: noise(99, 2) } }])).marks).toEqual([
    'changed',
  ])
})

test('an older run that ends after a newer one leaves the comment alone', async () => {
  const { github, repo } = await openPull()
  const payload = { pull_request: github.pulls.get(1) }
  repo.commit('topic', { files: { more: 'more\n' } })
  github.syncPull(1, 'topic')
  await succeed(github, { inputs })
  const newer = commentOf(github)
  for (const env of [{ GITHUB_RUN_ID: '5' }, { GITHUB_RUN_ID: '5', GITHUB_RUN_ATTEMPT: '2' }]) {
    expect((await succeed(github, { inputs, payload, env })).outputs.count).toBe('3')
    expect(commentOf(github)).toBe(newer)
  }
})
