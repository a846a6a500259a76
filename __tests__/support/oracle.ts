import { expect } from 'vitest'
import { execute, patchpost } from './process.js'

export const ENGINES = ['nodegit', 'git']

const [, minor] = /\d+\.(\d+)/.exec((await execute('git', ['version'])).stdout)!
export const GIT_RELEASE = Number(minor)

/** Takes out the differences that the docs state, and the clock. */
export function comparable(mails: string) {
  return mails
    .replace(/^-- \n(patchpost )?\d+\.\d+\S*\n/gm, '-- \nVERSION\n')
    .replace(/-{12}(patchpost-)?\d+\.\d+[\w.]*/g, 'BOUNDARY')
    .replace(/^(literal|delta) \d+\n[^]*?\n\n/gm, 'PAYLOAD\n')
    .replace(/\.\d+\.git\./g, '.TIME.git.')
}

/** Runs `git format-patch --stdout` and `patchpost format --stdout`, on each engine, and expects the same bytes. */
export async function expectSameAsGit(cwd: string, args: string[], env = {}, engines = ENGINES) {
  const [theirs, ...ours] = await Promise.all([
    execute('git', ['format-patch', '--stdout', ...args], { cwd, env }),
    ...engines.map((engine) => patchpost(cwd, ['--engine', engine, 'format', '--stdout', ...args], { env })),
  ])
  expect(theirs.status, theirs.stderr).toBe(0)
  for (const result of ours) {
    expect(result.status, result.stderr).toBe(0)
    expect(comparable(result.bytes)).toBe(comparable(theirs.bytes))
  }
  return ours[0].bytes
}

/** Settings for one run, as `git -c` passes them. */
export function withConfig(settings: Record<string, string | string[]>) {
  const entries = Object.entries(settings).flatMap(([key, values]) => [values].flat().map((value) => [key, value]))
  const variables = entries.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${index}`, key],
    [`GIT_CONFIG_VALUE_${index}`, value],
  ])
  return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(entries.length) }
}
