import { type ChildProcess, spawn } from 'node:child_process'
import { mkdtempSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

export const ROOT = resolve(import.meta.dirname, '../..')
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

export function scratch(): string {
  return realpathSync(mkdtempSync(join(process.env.PATCHPOST_TEST_TMP ?? tmpdir(), 'test-')))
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
}

export function execute(program: string, args: string[], options: RunOptions = {}): Promise<Finished> {
  return new Promise((done, fail) => {
    const child = spawn(program, args, { cwd: options.cwd, env: { ...CLEAN_ENV, ...options.env } })
    const out: Buffer[] = []
    const err: Buffer[] = []
    child.stdout.on('data', (chunk: Buffer) => out.push(chunk))
    child.stderr.on('data', (chunk: Buffer) => err.push(chunk))
    child.stdin.on('error', () => undefined).end(options.input)
    child.on('error', fail).on('close', (status) => {
      const output = Buffer.concat(out)
      done({
        status,
        bytes: output.toString('latin1'),
        stdout: output.toString(),
        stderr: Buffer.concat(err).toString(),
      })
    })
    options.started?.(child)
  })
}

export function patchpost(cwd: string, args: string[], options: RunOptions = {}): Promise<Finished> {
  return execute(process.execPath, [CLI, ...args], { cwd, ...options })
}
