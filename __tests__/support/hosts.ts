import { type ChildProcess, fork } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { testClock, type Timed } from './clock.js'
import { HOST_BUNDLE, ROOT } from './paths.js'

export interface Job {
  /** The file of `dist/` that would run. */
  program: 'index' | 'cli'
  args: string[]
  cwd: string
  env: NodeJS.ProcessEnv
  input: Buffer
}

type Result = [status: number | null, stdout: Buffer, stderr: Buffer]

/** Follows the output of each job. */
const END_MARK = randomUUID()
/** A job may leave memory and open files behind for the end of its process to free. */
const JOBS_PER_HOST = 200

/** A job ends before optimised code pays, and a heap that starts small would be collected in each. */
const V8_FLAGS = ['--no-opt', '--min-semi-space-size=16', '--max-semi-space-size=16', '--initial-old-space-size=256']

function outputOf(stream: Readable): Promise<Buffer> {
  return new Promise((done) => {
    const chunks: Buffer[] = []
    let tail = ''
    const end = (cut: number): void => {
      stream.off('data', take).off('close', closed)
      const output = Buffer.concat(chunks)
      done(output.subarray(0, output.length - cut))
    }
    const closed = (): void => end(0)
    const take = (chunk: Buffer): void => {
      chunks.push(chunk)
      tail = (tail + chunk.subarray(-END_MARK.length).toString('latin1')).slice(-END_MARK.length)
      if (tail === END_MARK) end(END_MARK.length)
    }
    stream.on('data', take).on('close', closed)
  })
}

/** A running host/host.js. It spares each job the start of Node and the compiling of our code. */
class Host implements Timed {
  readonly ready: Promise<unknown>
  private readonly child: ChildProcess
  private jobs = 0

  constructor(
    readonly node: string,
    env: NodeJS.ProcessEnv,
  ) {
    const args = [HOST_BUNDLE, join(ROOT, 'dist/cli.js'), END_MARK]
    const options = {
      execPath: node,
      execArgv: V8_FLAGS,
      env: { ...env, GLIBC_TUNABLES: process.env.GLIBC_TUNABLES },
      silent: true,
      serialization: 'advanced',
    } as const
    this.child = fork(join(import.meta.dirname, 'host/host.js'), args, options)
    this.ready = new Promise((ready, fail) => {
      this.child.once('message', ready).on('error', fail)
      this.child.once('exit', (status) => fail(new Error(`The host ended with ${status} as it started.`)))
    })
  }

  get isUsable(): boolean {
    return this.child.connected
  }

  setLead(lead: number): void {
    this.child.send({ lead })
  }

  async run(job: Job): Promise<Result> {
    const { child } = this
    child.send({ job, lead: testClock.lead })
    const result = await Promise.all([this.status(), outputOf(child.stdout!), outputOf(child.stderr!)])
    if (++this.jobs === JOBS_PER_HOST && child.connected) child.disconnect()
    return result
  }

  private status(): Promise<number | null> {
    return new Promise((done) => {
      const end = (status: number | null): void => {
        this.child.off('message', hear).off('close', end)
        done(status)
      }
      const hear = ({ status, idleUntil }: { status?: number; idleUntil?: number }): void =>
        status === undefined ? testClock.update(this, idleUntil) : end(status)
      this.child.on('message', hear).on('close', end)
    })
  }
}

/** They end with this process. */
const idle = new Set<Host>()
let allReady: Promise<unknown> = Promise.resolve()

/** Each job has a host to itself, and jobs that are asked for together begin together. */
export async function runInHost(node: string, env: NodeJS.ProcessEnv, job: Job): Promise<Result> {
  const host = [...idle].findLast((other) => other.node === node && other.isUsable) ?? new Host(node, env)
  idle.delete(host)
  allReady = Promise.allSettled([allReady, host.ready]).then(() => undefined)
  const running = host.ready.then(() => allReady).then(() => host.run(job))
  const result = await testClock.during(host, running)
  if (host.isUsable) idle.add(host)
  return result
}
