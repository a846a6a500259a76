import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { composeComment, parseComment } from '../../src/record/comment-body.js'
import { decodeState, LOST_STATE } from '../../src/record/state.js'
import { Failure } from '../../src/support/errors.js'
import { fuzz, JSON_WORDS, mutate, unlessRefused } from '../support/fuzz.js'
import { ROOT } from '../support/process.js'

const comment = readFileSync(join(ROOT, '__tests__/stored/v1/comment.md'))
const sound = parseComment(comment.toString()).state

test('a mutated comment gives the same state, or says that the history is lost', async () => {
  expect(sound.mailings).not.toEqual([])
  await fuzz('comment', { runs: 2000 }, async (random) => {
    const body = mutate(random, comment, ['\n', '\r', ' -->', '<!-- patchpost-state ', '<!--review-->', '=']).toString()
    const parts = await unlessRefused(Failure, () => parseComment(body))
    if (!parts || parts.state === LOST_STATE) return 'refused'
    expect(parts.state).toEqual(sound)
    return 'same'
  })
})

test('a state that was mutated before it was packed is lost, or can be written and read again', async () => {
  const json = gunzipSync(Buffer.from(/patchpost-state v1 (\S+)/.exec(comment.toString())![1], 'base64'))
  await fuzz('state', { runs: 2000 }, (random) => {
    const mutated = mutate(random, json, JSON_WORDS)
    const state = decodeState(`v1 ${gzipSync(mutated).toString('base64')}`)
    if (state === LOST_STATE) return 'refused'
    expect(JSON.parse(mutated.toString())).toMatchObject(state)
    expect(parseComment(composeComment('', { state, report: '' }, '')).state).toEqual(state)
    return mutated.equals(json) ? 'same' : 'other'
  })
})
