import { expect, test } from 'vitest'
import { openPull, succeed } from '../support/scenario.js'

test.each([
  ['the second', [{ number: 2 }], [2]],
  ['the first', [{ number: 1 }], [1]],
  ['none', [], [1, 2]],
  ["only another repository's", [{ number: 9, base: { repo: { id: 8 } } }], [1, 2]],
  ['only one that has been closed', [{ number: 9, base: { repo: { id: 7 } } }], []],
])('workflow_run for a branch with two pull requests, naming %s', async (_, named, commented) => {
  const { github, repo, base, head } = await openPull()
  repo.git('branch', 'stable', base)
  github.syncPull(2, 'topic', { base: { ref: 'stable', sha: base } })
  await succeed(github, {
    event: 'workflow_run',
    payload: {
      repository: { id: 7, default_branch: 'main' },
      workflow_run: { head_sha: head, head_branch: 'topic', pull_requests: named },
    },
    inputs: { duplicates: 'none', artifact: 'false' },
  })
  expect(github.comments.map(({ issue }) => issue)).toEqual(commented)
})
