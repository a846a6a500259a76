import { tmpdir } from 'node:os'
import { GitNotInstalled, INSTALL_GIT, runGit } from './git-process.js'

/** Before 2.31 git takes no settings from the environment, which is how it gets ours. */
const LEAST_RELEASE = 31

/** A git that is too old is of as much use as none. */
export class GitTooOld extends GitNotInstalled {}

let asked: Promise<string> | undefined

/** What `git version` prints. */
export function gitVersion(): Promise<string> {
  return (asked ??= runGit(['version'], { cwd: tmpdir() }))
}

export async function requireRecentGit(): Promise<void> {
  const [version, major, minor] = /(\d+)\.(\d+)(?:\.\d+)?/.exec(await gitVersion()) ?? []
  if (Number(major) < 2 || (Number(major) === 2 && Number(minor) < LEAST_RELEASE))
    throw new GitTooOld(`git ${version ?? ''} is too old: none before 2.${LEAST_RELEASE} works. ${INSTALL_GIT}`)
}
