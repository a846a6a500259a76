import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { execute, ROOT } from './support/process.js'
import { openPull, succeed } from './support/scenario.js'

test("the platforms workflow's check passes on the git engine, and fails for another commit", async () => {
  const workflow = parse(readFileSync(join(ROOT, '.github/workflows/platforms.yml'), 'utf8'), { schema: 'failsafe' })
  const [action, check] = workflow.jobs.action.steps.slice(-2)
  const { github, repo, own, head } = await openPull()
  const { outputs } = await succeed(github, {
    event: 'push',
    payload: { ref: 'refs/heads/topic', before: own[1], after: head },
    inputs: { ...action.with, range: action.with.range.replace(/\$\{\{.*\}\}/, own[1]), engine: 'git' },
  })
  const statusFor = async (commit: string) => {
    const env = { COMMIT: commit, DIRECTORY: outputs.directory, ARTIFACT: outputs['artifact-id'] }
    return (await execute('bash', ['-eo', 'pipefail', '-c', check.run], { cwd: repo.path, env })).status
  }
  expect([await statusFor(own[1]), await statusFor(own[0])]).toEqual([0, 1])
})
