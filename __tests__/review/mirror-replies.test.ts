import fc from 'fast-check'
import { beforeEach, expect, it, vi } from 'vitest'
import type { Discussion, DiscussionComment, Place } from '../../src/github/discussion.js'
import { mirrorReplies } from '../../src/review/replies/mirror-replies.js'
import { mailAnsweredIn } from '../../src/review/replies/mirrored.js'
import { markerLine } from '../../src/review/replies/mirror-marker.js'
import { clock } from '../../src/support/clock.js'
import { AUTHOR, mail, patch, reply, series, threadOf, TOM } from '../support/mails.js'

beforeEach(() => {
  const sleep = vi.spyOn(clock, 'sleep').mockResolvedValue()
  return () => sleep.mockRestore()
})

const MAILED = new Map([
  ['p0@example.com', undefined],
  ['p1@example.com', 'c1'],
  ['p2@example.com', 'c2'],
])
const REVIEW = reply('r', 'p1', 'Overall fine.\n\n> -\tsize = guess();\nWas it wrong?\n\n> +\tif (broken)\nCan it be?')
const ANSWER = reply('a', 'r', 'Rita wrote:\n>> +\tif (broken)\n> Can it be?\n\nIt can.', { From: AUTHOR })

type Fault = 'none' | 'lost answer' | 'down' | 'refused' | 'spam' | 'forbidden'

/** Comments in memory, since the real client waits a second between writes. `faults` befall the next posts. */
class Comments implements Discussion {
  all: (DiscussionComment & { place: Place })[] = []
  faults: Fault[] = []
  hidden = new Set<number>()
  warnings: string[] = []
  private lastId = 0

  add(body: string, place: Place, isOwn: boolean) {
    const id = ++this.lastId
    const thread = place && ('thread' in place ? place.thread : id)
    this.all.push({ id, body, url: `https://example.com/${id}`, author: '', createdAt: '', isOwn, thread, place })
    return this.all.at(-1)!
  }

  async list() {
    return this.all.filter(({ id }) => !this.hidden.has(id))
  }

  async post(body: string, place: Place) {
    const fault = this.faults.shift() ?? 'none'
    if (fault === 'none' || (fault === 'refused' && !place)) return this.add(body, place, true)
    if (fault === 'lost answer') this.add(body, place, true)
    const status = { refused: 422, spam: 422, forbidden: 403 }[fault as string] ?? 502
    throw Object.assign(new Error(fault === 'spam' ? 'was submitted too quickly' : fault), { status })
  }

  async remove({ id }: DiscussionComment) {
    this.all = this.all.filter((comment) => comment.id !== id)
  }

  async mirror(mails: string[], writes = 100, commits = ['c1', 'c2']) {
    const thread = await threadOf(...mails)
    const archiveLink = (id: string) => `https://example.com/dev/${id}`
    const mirroring = { thread, mailed: MAILED, commits: new Set(commits), comments: await this.list(), archiveLink }
    const isAsInBase = () => true
    return mirrorReplies({ ...mirroring, isAsInBase }, this, { writes }, (warning) => this.warnings.push(warning))
  }

  with(words: string) {
    return this.all.filter(({ body }) => body.split('\n').includes(words))
  }
}

it('puts remarks on their lines, the rest in the conversation and an answer in its thread, once', async () => {
  const comments = new Comments()
  expect((await comments.mirror([...series(), REVIEW, ANSWER])).done).toBe(true)
  expect(comments.all).toMatchObject([
    {
      body: expect.stringContaining('Was it wrong?'),
      place: { anchor: { commit: 'c1', path: 'src/a.c', side: 'LEFT', line: 12 } },
    },
    {
      body: expect.stringContaining('Can it be?'),
      place: { anchor: { commit: 'c1', path: 'src/b.c', side: 'RIGHT', line: 2 } },
    },
    {
      body: expect.stringMatching(/Rita Reviewer.*dev\/r@example.com.*2026-01-05[^]*Overall fine[^]*\/reply/),
      place: undefined,
    },
    { body: expect.stringMatching(/Ada Author[^]*It can\./), place: { thread: 2 } },
  ])
  expect(await comments.mirror([...series(), REVIEW, ANSWER], 0)).toEqual({ posted: [], done: true })
})

it('divides an answer among the threads that it answers', async () => {
  const comments = new Comments()
  const both = reply('a', 'r', '> Was it wrong?\nYes.\n> Can it be?\nNo.', { From: AUTHOR })
  await comments.mirror([...series(), REVIEW, both, reply('t', 'a', 'Agreed.', { From: TOM })])
  expect(['Yes.', 'No.', 'Agreed.'].map((words) => comments.with(words).map(({ thread }) => thread))).toEqual([
    [1],
    [2],
    [1],
  ])
})

it('leaves out our own mails and the discussion before, and follows the thread through a /reply', async () => {
  const comments = new Comments()
  const before = [mail('bug', { Subject: 'A bug', From: TOM }, 'It fails.'), reply('x', 'bug', 'Me too.')]
  const [cover, first] = series('p', '', { 'In-Reply-To': '<bug@example.com>' })
  const rewritten = patch('unknown', 'PATCH 2/2', { 'In-Reply-To': '<p0@example.com>' })
  const own = reply('o', 'r', '> Can it be?\n\nIt can.', { From: AUTHOR, 'X-Patchpost-Reply': '1' })
  const fix = patch('fix', 'PATCH', { From: TOM, 'In-Reply-To': '<p1@example.com>' })
  await comments.mirror([...before, cover!, first!, rewritten, REVIEW, own, reply('z', 'o', '> It can.\nI see.'), fix])
  expect(new Set(comments.all.map(({ body }) => /mirror (\w+)/.exec(body)![1]))).toEqual(new Set(['r', 'z', 'fix']))
  expect(comments.with('I see.')).toMatchObject([{ thread: 2 }])
})

it('falls back to one plain comment for a commit that was pushed away, and for a refused anchor', async () => {
  const [gone, refused] = [new Comments(), new Comments()]
  await gone.mirror([...series(), REVIEW], 100, ['other'])
  expect(gone.all).toMatchObject([
    { body: expect.stringMatching(/Overall[^]*no longer[^]*Was it[^]*Can it/), place: undefined },
  ])
  refused.faults = ['none', 'refused']
  await refused.mirror([...series(), REVIEW])
  expect(refused.with('Can it be?')).toMatchObject([
    { body: expect.stringContaining('`src/b.c`, line 2'), place: undefined },
  ])
  expect(refused.with('Was it wrong?')).toMatchObject([{ thread: 1 }])
})

it('shows every passage once, whatever fails, lags or stops a run', async () => {
  const faults = fc.array(fc.constantFrom<Fault>('none', 'lost answer', 'down', 'refused', 'spam', 'forbidden'))
  const run = fc.record({ faults, writes: fc.nat(5), isPushedAway: fc.boolean(), isBehind: fc.boolean() })
  await fc.assert(
    fc.asyncProperty(fc.array(run, { maxLength: 4 }), async (runs) => {
      const comments = new Comments()
      for (const { faults, writes, isPushedAway, isBehind } of runs) {
        comments.faults = [...faults]
        const before = comments.all.length
        await comments.mirror([...series(), REVIEW, ...(isBehind ? [] : [ANSWER])], writes, isPushedAway ? [] : ['c1'])
        expect(comments.all.length - before).toBeLessThanOrEqual(writes)
      }
      comments.faults = []
      expect((await comments.mirror([...series(), REVIEW, ANSWER])).done).toBe(true)
      for (const words of ['Overall fine.', 'Was it wrong?', 'Can it be?', 'It can.'])
        expect(comments.with(words)).toHaveLength(1)
    }),
    { seed: 1, numRuns: 150 },
  )
})

it('does not post again after a lost answer that the listing hides, and removes a twin that a later run made', async () => {
  const comments = new Comments()
  const mails = [...series(), reply('r', 'p0', 'Fine.')]
  comments.faults = ['lost answer']
  comments.hidden.add(1)
  expect((await comments.mirror(mails)).done).toBe(false)
  expect(comments.all).toHaveLength(1)
  await comments.mirror(mails)
  comments.hidden.clear()
  await comments.mirror(mails)
  expect(comments.all.map(({ id }) => id)).toEqual([1])
})

it('leaves one of each after two runs at the same time', async () => {
  const comments = new Comments()
  const mails = [...series(), REVIEW, ANSWER]
  await Promise.all([comments.mirror(mails), comments.mirror(mails)])
  await comments.mirror(mails)
  expect(comments.all).toHaveLength(4)
})

it('goes on after a mail that fails, but holds its answers back', async () => {
  const comments = new Comments()
  comments.faults = ['down']
  expect((await comments.mirror([...series(), REVIEW, ANSWER, reply('t', 'p2', 'Fine.')])).done).toBe(false)
  expect(comments.all).toEqual(comments.with('Fine.'))
  expect(comments.all).toHaveLength(1)
  expect(comments.warnings).toEqual([expect.stringContaining('<r@example.com>')])
})

it('does not repeat a mail that came before its patch', async () => {
  const comments = new Comments()
  await comments.mirror([REVIEW])
  await comments.mirror([...series(), REVIEW])
  expect(comments.with('Can it be?')).toHaveLength(1)
})

it("ignores a marker in someone else's comment", async () => {
  const comments = new Comments()
  comments.add(markerLine({ messageId: 'r@example.com', part: 'rest', isLast: true }), undefined, false)
  expect((await comments.mirror([...series(), REVIEW])).posted).toHaveLength(3)
})

it('tells /reply which mail and which words a comment answers', async () => {
  const comments = new Comments()
  await comments.mirror([...series(), REVIEW])
  const early = comments.add('/reply', { thread: 2 }, false)
  await comments.mirror([...series(), REVIEW, ANSWER])
  const [late, plain] = [comments.add('/reply', { thread: 2 }, false), comments.add('/reply', undefined, false)]
  const thread = await threadOf(...series(), REVIEW, ANSWER)
  expect([early, late, plain].map((comment) => mailAnsweredIn(thread, comments.all, comment))).toMatchObject([
    { messageId: 'r@example.com', passages: [2] },
    { messageId: 'a@example.com', passages: [1] },
    undefined,
  ])
})
