import { type ChildProcess, spawn } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { testClock } from './clock.js'
import { type Job, runInHost } from './hosts.js'
import { ROOT } from './paths.js'

export { ROOT }
export const CLI = join(ROOT, 'dist/cli.js')

export type Env = Record<string, string | undefined>

/** Cut off from the user's config, proxies and locale. */
export const CLEAN_ENV: Env = {
  PATH: process.env.PATH,
  SYSTEMROOT: process.env.SYSTEMROOT,
  HOME: '/nonexistent',
  TZ: 'UTC',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_COMMITTER_NAME: 'Committer',
  GIT_COMMITTER_EMAIL: 'committer@example.com',
  GIT_COMMITTER_DATE: '1750000000 +0200',
}

const folders: string[] = []

/** A new folder, which lasts until the end of the test file. */
export function scratch(): string {
  const folder = realpathSync(mkdtempSync(join(process.env.PATCHPOST_TEST_TMP ?? tmpdir(), 'test-')))
  folders.push(folder)
  return folder
}

export function removeScratch(): void {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true })
}

export interface Finished {
  status: number | null
  /** One character for each byte. */
  bytes: string
  stdout: string
  stderr: string
}

export interface RunOptions {
  cwd?: string
  env?: Env
  input?: Buffer | string
  started?: (child: ChildProcess) => void
  /** Starts `dist/` in a process of its own, with real pauses. */
  dist?: boolean
}

function finished(status: number | null, stdout: Buffer, stderr: Buffer): Finished {
  return { status, bytes: stdout.toString('latin1'), stdout: stdout.toString(), stderr: stderr.toString() }
}

export function execute(program: string, args: string[], options: RunOptions = {}): Promise<Finished> {
  return new Promise((done, fail) => {
    const child = spawn(program, args, { cwd: options.cwd, env: { ...CLEAN_ENV, ...options.env } })
    const out: Buffer[] = []
    const err: Buffer[] = []
    child.stdout.on('data', (chunk: Buffer) => out.push(chunk))
    child.stderr.on('data', (chunk: Buffer) => err.push(chunk))
    child.stdin.on('error', () => undefined).end(options.input)
    child.on('error', fail).on('close', (status) => done(finished(status, Buffer.concat(out), Buffer.concat(err))))
    options.started?.(child)
  })
}

/** Node and libgit2 read these once, as they start. */
const READ_AT_START = /^(NODE_|UV_|SSL_|HOME$|XDG_)/

/** Runs the Action or the command line: in a host that is already running, unless the test needs a new process. */
export async function runProgram(node: string, program: Job['program'], args: string[], options: RunOptions) {
  const { cwd = process.cwd(), env = {}, input = '' } = options
  if (options.dist || options.started || Object.keys(env).some((name) => READ_AT_START.test(name)))
    return testClock.inRealTime(execute(node, [join(ROOT, `dist/${program}.js`), ...args], options))
  const job = { program, args, cwd, env: { ...CLEAN_ENV, ...env }, input: Buffer.from(input) }
  return finished(...(await runInHost(node, CLEAN_ENV, job)))
}

export function patchpost(cwd: string, args: string[], options: RunOptions = {}): Promise<Finished> {
  return runProgram(process.execPath, 'cli', args, { cwd, ...options })
}
