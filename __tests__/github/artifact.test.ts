import { expect, test } from 'vitest'
import { openPull, succeed } from '../support/scenario.js'

test("the upload outlasts the client's pause before a retry, which is longer than three time-outs", async () => {
  const { github } = await openPull()
  github.faults.push({ on: /CreateArtifact/, answer: [429, {}, { 'retry-after': '12' }], times: 1 })
  const { outputs, log } = await succeed(github, { inputs: { duplicates: 'none', comment: 'false', timeout: '3' } })
  expect([outputs['artifact-id'], log]).toEqual(['1', expect.stringContaining('Retrying request in 12000 ms')])
})
