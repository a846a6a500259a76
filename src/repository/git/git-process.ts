import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { NEWLINE } from '../../support/bytes.js'
import { Turns } from '../../support/concurrency.js'
import { errorCode, Failure } from '../../support/errors.js'

export type Environment = Record<string, string | undefined>
export type ConfigEntries = (readonly [key: string, value: string])[]

export interface GitOptions {
  cwd: string
  env?: Environment
  /** Passed in the environment, so that a secret is in no argument list and no file. */
  config?: ConfigEntries
  input?: string | AsyncIterable<Buffer>
  timeoutMs?: number
  /** Gets what git writes to standard error, as it comes. */
  hear?: (text: string) => void
}

export class GitNotInstalled extends Failure {}

export class GitFailure extends Failure {
  constructor(
    command: string,
    readonly stderr: string,
    readonly status: number | null,
  ) {
    super(`git ${command} failed: ${stderr.trim() || 'it was stopped, or ran out of time'}`)
  }
}

/** Cuts git off from the repository that the caller's environment may point at. */
export const OWN_REPOSITORY: Environment = {
  GIT_DIR: '.',
  GIT_COMMON_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_NAMESPACE: undefined,
  GIT_SHALLOW_FILE: undefined,
  GIT_GRAFT_FILE: undefined,
  GIT_ATTR_SOURCE: undefined,
  GIT_QUARANTINE_PATH: undefined,
  GIT_OBJECT_DIRECTORY: undefined,
  GIT_ALTERNATE_OBJECT_DIRECTORIES: undefined,
}

/** Cuts git off from the user's and the system's settings. Git for Windows knows `/dev/null` too. */
export const NO_USER_CONFIG: Environment = {
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CONFIG_COUNT: undefined,
  GIT_CONFIG_PARAMETERS: undefined,
  GIT_ATTR_NOSYSTEM: '1',
  GIT_DIFF_OPTS: undefined,
}

function start(args: string[], options: GitOptions): ChildProcessWithoutNullStreams {
  const env: Environment = { ...process.env, LC_ALL: 'C', GIT_FLUSH: '1', ...options.env }
  for (const [key, value] of options.config ?? []) {
    const index = Number(env.GIT_CONFIG_COUNT ?? 0)
    env[`GIT_CONFIG_KEY_${index}`] = key
    env[`GIT_CONFIG_VALUE_${index}`] = value
    env.GIT_CONFIG_COUNT = String(index + 1)
  }
  const child = spawn('git', args, { cwd: options.cwd, env, windowsHide: true })
  // A git that exits early closes its input. Its status tells why.
  child.stdin.on('error', () => undefined)
  child.stderr.on('data', (chunk: Buffer) => options.hear?.(chunk.toString()))
  return child
}

/** Calls `done` when the process has ended, with the failure if it failed. */
function watch(child: ChildProcessWithoutNullStreams, command: string, done: (failure?: Error) => void): void {
  let stderr = ''
  child.stderr.on('data', (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(-2000)))
  child.on('error', (error) => {
    done(
      errorCode(error) === 'ENOENT' ? new GitNotInstalled('git is not on the PATH. Install git 2.32 or later.') : error,
    )
  })
  child.on('close', (status) => {
    done(status === 0 ? undefined : new GitFailure(command, stderr, status))
  })
}

export async function runGit(args: string[], options: GitOptions): Promise<string> {
  const child = start(args, options)
  const output = new Promise<string>((resolve, reject) => {
    const chunks: Buffer[] = []
    child.stdout.on('data', (chunk: Buffer) => chunks.push(chunk))
    const stop = (): void => {
      child.kill()
      // git's transport helpers inherit the pipes, and would keep them open.
      child.stdout.destroy()
      child.stderr.destroy()
    }
    const timer = options.timeoutMs === undefined ? undefined : setTimeout(stop, options.timeoutMs)
    watch(child, args[0] ?? '', (failure) => {
      clearTimeout(timer)
      if (failure) reject(failure)
      else resolve(Buffer.concat(chunks).toString())
    })
  })
  output.catch(() => undefined)
  // Where the input fails, git only sees it end early. The input's own failure is the cause.
  await feed(child, options.input)
  return output
}

async function feed({ stdin }: ChildProcessWithoutNullStreams, input: GitOptions['input']): Promise<void> {
  try {
    for await (const chunk of typeof input === 'string' ? [input] : (input ?? []))
      await new Promise((written) => stdin.write(chunk, written))
  } finally {
    stdin.end()
  }
}

/** Reads the answer to one request from a long-lived git. */
export interface Reply {
  line(): Promise<Buffer>
  bytes(count: number): Promise<Buffer>
}

/** A long-lived git that answers requests in the order they were written. */
export class GitService implements Reply {
  private readonly child: ChildProcessWithoutNullStreams
  private readonly chunks: AsyncIterator<Buffer, undefined>
  private readonly ended: Promise<Error>
  private unread: Buffer = Buffer.alloc(0)
  private readonly turns = new Turns()

  constructor(args: string[], options: GitOptions) {
    const command = args[0] ?? ''
    this.child = start(args, options)
    this.chunks = this.child.stdout[Symbol.asyncIterator]()
    this.ended = new Promise((resolve) => {
      watch(this.child, command, (failure) => {
        resolve(failure ?? new Failure(`git ${command} ended before it answered.`))
      })
    })
  }

  ask<Answer>(request: string, read: (reply: Reply) => Promise<Answer>): Promise<Answer> {
    const { stdin } = this.child
    // The first request of a turn leaves at once, and any others together.
    stdin.write(request)
    if (!stdin.writableCorked) {
      stdin.cork()
      setImmediate(() => {
        stdin.uncork()
      })
    }
    return this.turns.take(() => read(this))
  }

  async line(): Promise<Buffer> {
    const parts: Buffer[] = []
    let end: number
    while ((end = this.unread.indexOf(NEWLINE)) < 0) {
      parts.push(this.unread)
      await this.refill()
    }
    const rest = this.unread.subarray(0, end)
    this.unread = this.unread.subarray(end + 1)
    return parts.length > 0 ? Buffer.concat([...parts, rest]) : rest
  }

  async bytes(count: number): Promise<Buffer> {
    const result = Buffer.allocUnsafe(count)
    for (let filled = 0; filled < count;) {
      if (this.unread.length === 0) await this.refill()
      const copied = this.unread.copy(result, filled)
      this.unread = this.unread.subarray(copied)
      filled += copied
    }
    return result
  }

  close(): void {
    this.child.stdin.end()
    this.child.kill()
  }

  private async refill(): Promise<void> {
    const next = await this.chunks.next()
    if (next.done) throw await this.ended
    this.unread = next.value
  }
}
