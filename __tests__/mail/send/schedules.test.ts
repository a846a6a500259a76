import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { sendOnce } from '../../../src/mail/send/send-once.js'
import { InDoubt } from '../../../src/mail/send/transport.js'
import { composeComment } from '../../../src/record/comment-body.js'
import { CommentRecord } from '../../../src/record/comment-record.js'
import { Lease } from '../../../src/record/lease.js'
import { newMailing } from '../../../src/record/mailing.js'
import { SentFile } from '../../../src/record/sent-file.js'
import { Failure } from '../../../src/support/errors.js'
import { property } from '../../support/arbitraries.js'
import { scratch } from '../../support/process.js'

// The routine and both stores are the real ones. The clock, the mail server and GitHub follow a schedule of faults.
beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const mostly = (usual: string, ...rare: string[]) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary: fc.constantFrom(...rare) })

const run = fc.record({
  isReRun: fc.boolean(),
  pauseBefore: fc.constantFrom(0, 0, 1000, 60_000),
  sends: fc.array(
    fc.record({
      fate: mostly('taken', 'rejected', 'lost before', 'lost after', 'killed before', 'killed after'),
      recipients: fc.array(mostly('taken', 'put off', 'refused'), { maxLength: 5 }),
    }),
    { maxLength: 8 },
  ),
  writes: fc.array(mostly('stored', 'stored', 'failed', 'lost after', 'killed before', 'killed after'), {
    maxLength: 10,
  }),
})
const schedules = fc.record({
  mails: fc.integer({ min: 1, max: 5 }),
  lists: fc.integer({ min: 1, max: 2 }),
  copies: fc.integer({ min: 0, max: 3 }),
  lags: fc.array(fc.constantFrom(0, 300, 1000, 3000, 5000), { minLength: 1, maxLength: 5 }),
  runs: fc.array(run, { maxLength: 5 }),
})
const CLEAN_RUN = { isReRun: false, pauseBefore: 0, sends: [], writes: [] }

/** One process: the faults that it meets, and what it has sent but not recorded. */
class Process {
  isDead = false
  unrecorded: string[] = []
  private died = () => {}
  readonly death = new Promise<void>((resolve) => (this.died = resolve))
  private readonly faults

  constructor(faults) {
    this.faults = structuredClone(faults)
  }

  async step(fate: string, effect: () => unknown, lost: Error) {
    if (this.isDead || fate === 'killed before') await this.die()
    if (['failed', 'lost before'].includes(fate)) throw lost
    const result = await effect()
    if (fate === 'killed after') await this.die()
    if (fate === 'lost after') throw lost
    return result
  }

  write(effect: () => unknown) {
    const recorded = () => ((this.unrecorded = []), effect())
    return this.step(this.faults.writes.shift() ?? 'stored', recorded, Object.assign(new Error('502'), { status: 502 }))
  }

  transport(arrivals: { copy: string; id: string }[]) {
    const send = (_: string, to: string[], mail) => {
      const { fate, recipients } = this.faults.sends.shift() ?? { fate: 'taken', recipients: [] }
      if (fate === 'rejected' && !this.isDead) return Promise.reject(new Failure('554'))
      const refusals = to.flatMap((address, index) =>
        (recipients[index] ?? 'taken') === 'taken'
          ? []
          : [{ address, temporary: recipients[index] === 'put off', reason: 'no' }],
      )
      const arrive = () => {
        const copies = to
          .filter((address) => !refusals.some((refusal) => refusal.address === address))
          .map((address) => `${address} ${mail.subject}`)
        arrivals.push(...copies.map((copy) => ({ copy, id: /^Message-ID: (.*)/m.exec(mail.content.toString())![1] })))
        ;(fate === 'lost after' ? this.unanswered : this.unrecorded).push(...copies)
        return { refusals }
      }
      return this.step(fate, arrive, new InDoubt('dropped'))
    }
    return { check: async () => {}, send, close() {} }
  }

  readonly unanswered: string[] = []

  private die() {
    this.isDead = true
    this.died()
    return new Promise(() => {})
  }
}

/** Each write shows some time after it was made, and never before an earlier one. */
function laggingGitHub(lags: number[]) {
  const history: { shownAt: number; bodies: Map<number, string> }[] = [{ shownAt: 0, bodies: new Map() }]
  const change = (edit: (bodies: Map<number, string>) => unknown) => {
    const { shownAt, bodies: before } = history.at(-1)!
    const bodies = new Map(before)
    const result = edit(bodies)
    history.push({ shownAt: Math.max(shownAt, Date.now() + lags[history.length % lags.length]), bodies })
    return result
  }
  let attempt = 0
  return (process: Process, isReRun: boolean) => {
    const oldest = (except: Set<number>) => {
      const { bodies } = history.findLast(({ shownAt }) => shownAt <= Date.now())!
      const id = [...bodies.keys()].find((other) => !except.has(other))
      return id && { id, body: bodies.get(id), url: '' }
    }
    const comments = {
      oldest: (except) => process.step('read', () => oldest(except), new Error()),
      create: (body) =>
        process.write(() =>
          change((bodies) => (bodies.set(history.length, body), { id: history.length, body, url: '' })),
        ),
      edit: (id, body) => process.write(() => change((bodies) => bodies.has(id) && Boolean(bodies.set(id, body)))),
      remove: (id) => process.write(() => change((bodies) => bodies.delete(id))),
    }
    const writer = { job: isReRun ? 'same' : `job ${attempt}`, attempt: ++attempt, log() {} }
    return new Lease(new CommentRecord(comments, (parts) => composeComment('', parts, ''), writer), 20_000).store(
      'mailings',
    )
  }
}

function sentFile() {
  const directory = scratch()
  return (process: Process) => {
    const file = new SentFile(directory)
    void process.death.then(() => file.unlock())
    return { lock: () => file.lock(), unlock: () => file.unlock(), save: (all) => process.write(() => file.save(all)) }
  }
}

test.each([
  ['the comment', laggingGitHub],
  ['sent.json', sentFile],
])(
  'with %s as the store, each recipient gets each mail in order, and only one in doubt twice',
  async (_, openStore) => {
    await fc.assert(
      fc.asyncProperty(schedules, async ({ mails, lists, copies, lags, runs }) => {
        const people = (count: number, kind: string) =>
          Array.from({ length: count }, (_, index) => ({ name: '', address: `${kind}${index}@example.com` }))
        const sender = { name: '', address: 'bot@example.com' }
        const addressing = {
          sender,
          recipients: { to: people(lists, 'list'), cc: people(copies, 'copy') },
          inReplyTo: undefined,
        }
        const drafts = Array.from({ length: mails }, (_, index) => ({
          fileName: `${index + 1}`,
          subject: `mail ${index}`,
          fields: [],
          preamble: '',
          body: 'Text\n',
          author: sender,
        }))
        const choose = () => ({
          drafts,
          addressing,
          mailing: { version: 1, head: '1'.repeat(40), content: '', ...newMailing('stem@example.com', mails) },
        })
        const storeOf = openStore(lags)
        const arrivals: { copy: string; id: string }[] = []
        const inDoubt: string[] = []

        for (const faults of [...runs, CLEAN_RUN, CLEAN_RUN]) {
          await vi.advanceTimersByTimeAsync(faults.pauseBefore)
          const process = new Process(faults)
          let end
          const sending = sendOnce(storeOf(process, faults.isReRun), process.transport(arrivals), choose, { warn() {} })
          void Promise.race([sending, process.death]).then(
            () => (end = 'well'),
            (error) => (end = error),
          )
          await vi.advanceTimersByTimeAsync(0)
          while (end === undefined) await vi.advanceTimersToNextTimerAsync()
          // Clearing the timers also sets the clock back.
          const now = Date.now()
          vi.clearAllTimers().setSystemTime(now)
          if (faults === CLEAN_RUN) expect(end).toBe('well')
          inDoubt.push(...process.unanswered, ...process.unrecorded)
        }

        for (const { address } of [...addressing.recipients.to, ...addressing.recipients.cc]) {
          const got = arrivals.map(({ copy }) => copy).filter((copy) => copy.startsWith(address))
          expect([...new Set(got)]).toEqual(drafts.map(({ subject }) => `${address} ${subject}`))
          for (const copy of got) {
            const times = (copies: string[]) => copies.filter((other) => other === copy).length
            expect(times(got), copy).toBeLessThanOrEqual(1 + times(inDoubt))
          }
        }
        for (const { copy, id } of arrivals) expect(id).toBe(`<${copy.split(' ').at(-1)}-stem@example.com>`)
      }),
      property(150),
    )
  },
)
