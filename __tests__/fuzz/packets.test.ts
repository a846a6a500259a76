import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { GitFailure } from '../../src/repository/git/git-process.js'
import { packet, readPack, readRefs } from '../../src/repository/remote/packets.js'
import { randomHistory } from '../support/arbitraries.js'
import { fuzz, mutate, unlessRefused } from '../support/fuzz.js'
import { execute } from '../support/process.js'
import { Repo } from '../support/repo.js'

const repo = Repo.create(['--bare'])
const head = repo.commits('main', randomHistory(4, 3)).at(-1)
repo.git('tag', '-m', 'One', 'v1', 'main~1')
const WORDS = ['0000', '0001', '0002', '0003', '0004', '0005\x01', 'ffff', '-001', '0009ERR x', '0006\x03x', ' ', '\n']

async function answerTo(command: string, ...args: string[]) {
  const { bytes } = await execute('git', ['upload-pack', '--stateless-rpc', repo.path], {
    env: { GIT_PROTOCOL: 'version=2' },
    input: `${packet(`command=${command}`)}0001${args.map(packet).join('')}0000`,
  })
  return Buffer.from(bytes, 'latin1')
}

/** As the helper passes an answer on: with a packet that ends it, and then no more. */
function replyOf(answer: Buffer) {
  let rest = Buffer.concat([answer, Buffer.from('0002')])
  return {
    async bytes(count: number) {
      if (!(count >= 0)) throw new RangeError(`${count} bytes were asked for`)
      if (count > rest.length) throw new GitFailure('remote-http', '', 0)
      const taken = rest.subarray(0, count)
      rest = rest.subarray(count)
      return taken
    },
  }
}

function linesIn(answer: Buffer): string[] {
  const length = parseInt(answer.toString('latin1', 0, 4), 16)
  if (!length) return []
  const rest = linesIn(answer.subarray(Math.max(4, length)))
  return length > 4 ? [answer.toString('utf8', 4, length).replace(/\n$/, ''), ...rest] : rest
}

test('a mutated list of refs gives whole ids and names, and drops none', async () => {
  const original = await answerTo('ls-refs', 'peel')
  const sound = await readRefs(replyOf(original))
  expect(sound.map(({ id }) => id)).toEqual([head, head, repo.git('rev-parse', 'main~1')])
  await fuzz('list of refs', { runs: 2000 }, async (random) => {
    const answer = mutate(random, original, WORDS)
    const refs = await unlessRefused(GitFailure, () => readRefs(replyOf(answer)))
    if (!refs) return 'refused'
    // The protocol has no checksum, so a changed digit is another valid answer.
    const sent = linesIn(answer).map((line) => line.replace('peeled:', '').split(' '))
    expect(refs).toEqual(sent.map(([id, name, peeled]) => ({ name, id: peeled ?? id })))
    for (const { id } of refs) expect(id).toMatch(/^[0-9a-f]{40}$/)
    return JSON.stringify(refs) === JSON.stringify(sound) ? 'same' : 'other'
  })
})

test('a mutated answer to a fetch gives the same pack, or one whose checksum git will refuse', async () => {
  const original = await answerTo('fetch', 'no-progress', 'deepen 2', `want ${head}`, 'done')
  const read = async (answer: Buffer) => {
    const [chunks, cutOff]: [Buffer[], string[]] = [[], []]
    for await (const chunk of readPack(replyOf(answer), cutOff)) chunks.push(chunk)
    return { pack: Buffer.concat(chunks), cutOff }
  }
  const sound = await read(original)
  expect(sound.cutOff).toEqual([repo.git('rev-parse', 'main~1')])
  expect(repo.raw(['index-pack', '--stdin'], sound.pack)).toMatch(/^pack/)
  const frame = original.indexOf('PACK') + 20
  await fuzz('answer to a fetch', { runs: 2000 }, async (random) => {
    // Most of it is the pack, so half of the cases aim at what frames it.
    const end = random(2) ? frame : original.length
    const answer = Buffer.concat([mutate(random, original.subarray(0, end), WORDS), original.subarray(end)])
    const result = await unlessRefused(GitFailure, () => read(answer))
    if (!result) return 'refused'
    const checksum = createHash('sha1').update(result.pack.subarray(0, -20)).digest()
    if (!checksum.equals(result.pack.subarray(-20))) return 'refused'
    expect(result.pack.equals(sound.pack)).toBe(true)
    expect(result.cutOff).toEqual(linesIn(answer).flatMap((line) => /^shallow (.*)/.exec(line)?.[1] ?? []))
    return result.cutOff.join() === sound.cutOff.join() ? 'same' : 'other'
  })
})
