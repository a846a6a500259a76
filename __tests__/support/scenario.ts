import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { BOT, FakeGitHub } from './github.js'
import { lines, Repo } from './repo.js'
import { runAction, type Step, type StepResult } from './runner.js'

export const BASE_FILES = {
  'README.md': lines(20, 'readme'),
  'src/parser.c': lines(60, 'parser'),
  'src/lexer.c': lines(60, 'lexer'),
}

export const TOPIC = [
  {
    message: 'parser: accept a trailing comma\n\nLists read better so.\n',
    files: { 'src/parser.c': lines(60, 'parser').replace('parser number 30\n', 'parser accepts commas\n') },
  },
  {
    message: 'lexer: name the tokens\n',
    author: 'Second Author <second@example.com>',
    files: { 'src/lexer.c': lines(60, 'lexer').replace('lexer number 9\n', 'lexer names tokens\n') },
  },
  { message: 'docs: describe both\n', files: { 'docs/syntax.md': lines(12, 'syntax') } },
]

async function startGitHub(repo?: Repo) {
  const github = await new FakeGitHub(repo).start()
  onTestFinished(() => github.stop())
  return github
}

/** A project with some history, and pull request 1 from the branch `topic`. */
export async function openPull(commits = TOPIC as Parameters<Repo['commits']>[1], repo = Repo.create(['--bare'])) {
  const github = await startGitHub(repo)
  const base = repo.commits('main', [{ files: { LICENSE: 'free\n' } }, { files: BASE_FILES }])[1]
  const own = repo.commits('topic', [{ ...commits[0], from: base }, ...commits.slice(1)])
  github.syncPull(1, 'topic')
  return { github, repo, base, own, head: own.at(-1)! }
}

export async function succeed(github: FakeGitHub, step: Step = {}) {
  const result = await runAction(github, step)
  expect(result.status, result.log).toBe(0)
  return result
}

export function fileOf(result: StepResult, name: string) {
  return readFileSync(join(result.outputs.directory, name))
}

export function seriesOf(result: StepResult) {
  return JSON.parse(fileOf(result, 'series.json').toString())
}

export function commitsOf(result: StepResult) {
  return seriesOf(result).patches.map(({ commit }) => commit)
}

/** The body of our comment, of which there must be just one. */
export function commentOf(github: FakeGitHub) {
  const ours = github.comments.filter(({ user }) => user.login === BOT)
  expect(ours).toHaveLength(1)
  return ours[0].body
}
