// Compares patchpost with the git on the PATH over any repository and range, and prints each commit that differs.
// Usage: npm run compare -- <repository> <revision>... [-- <format option>...]
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { NO_USER_CONFIG } from '../src/repository/git/git-process.js'
import { temporaryDirectory } from '../src/support/temporary.js'

const CLI = resolve(import.meta.dirname, '../dist/cli.js')

const [repository, ...rest] = process.argv.slice(2)
const revisions = rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest
const options = rest.slice(revisions.length + 1)
if (repository === undefined || revisions.length === 0) {
  console.error('usage: npm run compare -- <repository> <revision>... [-- <format option>...]')
  process.exit(2)
}

const scratch = temporaryDirectory()
const clone = join(scratch, 'clone')
const env = { ...process.env, ...NO_USER_CONFIG }

function run(cwd: string, program: string, args: string[], input?: Buffer): Buffer {
  return execFileSync(program, args, { cwd, env, maxBuffer: 2 ** 31, stdio: 'pipe', ...(input && { input }) })
}

function git(cwd: string, ...args: string[]): string {
  return run(cwd, 'git', args).toString().trim()
}

/** A clone that shares the objects, and whose work tree holds the tip's attribute files and nothing else. */
function prepareClone(source: string): string[] {
  const range = git(source, 'rev-parse', ...revisions).split('\n')
  const tip = range.find((word) => /^[0-9a-f]+$/.test(word)) ?? 'HEAD'
  git(scratch, 'init', '--quiet', `--object-format=${git(source, 'rev-parse', '--show-object-format')}`, clone)
  writeFileSync(
    join(clone, '.git/objects/info/alternates'),
    `${resolve(source, git(source, 'rev-parse', '--git-path', 'objects'))}\n`,
  )
  for (const path of git(clone, 'ls-tree', '-rz', '--name-only', tip).split('\0')) {
    if (!/(^|\/)\.gitattributes$/.test(path)) continue
    mkdirSync(dirname(join(clone, path)), { recursive: true })
    writeFileSync(join(clone, path), run(clone, 'git', ['cat-file', 'blob', `${tip}:${path}`]))
  }
  return range
}

/** Mails by commit. Binary payloads depend on the build of zlib, and empty commits are left out on purpose. */
function mailsIn(folder: string): Map<string, string> {
  const mails = new Map<string, string>()
  const names = readdirSync(folder).filter((file) => file.endsWith('.patch'))
  for (const name of names.sort((left, right) => parseInt(left) - parseInt(right))) {
    const text = readFileSync(join(folder, name), 'latin1')
    if (!text.includes('\ndiff --git ')) continue
    const withoutPayloads = text.replace(/^(literal|delta) \d+\n[^]*?\n\n/gm, 'payload\n')
    mails.set(text.split(' ', 2)[1] ?? name, `${name.replace(/^\d+/, '')}\n${withoutPayloads}`)
  }
  return mails
}

function firstDifference(theirs: string, ours: string): string {
  const [left, right] = [theirs.split('\n'), ours.split('\n')]
  const line = left.findIndex((text, index) => text !== right[index])
  return `line ${line}\n  git:       ${JSON.stringify(left[line])}\n  patchpost: ${JSON.stringify(right[line])}`
}

const range = prepareClone(resolve(process.env.INIT_CWD ?? '.', repository))
// Unnumbered, and with room for any number in the file's name: git counts the empty commits.
const shared = ['--root', '-q', '-N', '--filename-max-length=200', '--signature=compared', ...options, ...range]
git(clone, 'format-patch', '-o', join(scratch, 'git'), ...shared)
run(clone, process.execPath, [
  CLI,
  'preview',
  '--no-cover-letter',
  '--no-base',
  '--no-duplicates',
  '-o',
  join(scratch, 'ours'),
  ...shared,
])
const theirs = mailsIn(join(scratch, 'git'))
const ours = mailsIn(join(scratch, 'ours'))
const commits = [...new Set([...theirs.keys(), ...ours.keys()])]

// The diffs without the messages, in which a line that starts with "diff " would add a false id.
const log = run(
  clone,
  'git',
  ['log', '--stdin', '--no-walk', '--root', '--patch', '--binary', '--format=commit %H'],
  Buffer.from(commits.join('\n')),
)
const idLines = run(clone, 'git', ['patch-id', '--stable'], log).toString().trim().split('\n')
const theirIds = new Map(idLines.map((line) => line.split(' ').reverse() as [string, string]))
const { patches, engine } = JSON.parse(readFileSync(join(scratch, 'ours/series.json'), 'utf8')) as {
  patches: { commit: string; patchId: string }[]
  engine: string
}
const ourIds = new Map(patches.map(({ commit, patchId }) => [commit, patchId]))

const wrongMails = commits.filter((commit) => theirs.get(commit) !== ours.get(commit))
const wrongIds = commits.filter((commit) => theirIds.get(commit) !== ourIds.get(commit))
const sameOrder = [...theirs.keys()].join() === [...ours.keys()].join()
for (const commit of wrongMails)
  console.log(`${commit}: the mail differs at ${firstDifference(theirs.get(commit) ?? '', ours.get(commit) ?? '')}`)
for (const commit of wrongIds)
  console.log(`${commit}: the id is ${ourIds.get(commit) ?? 'missing'}, git's is ${theirIds.get(commit) ?? 'missing'}`)
if (!sameOrder) console.log('The order of the mails differs.')
console.log(
  `${git(clone, 'version')}, ${engine} engine: ${commits.length - wrongMails.length} of ${commits.length} mails and ${commits.length - wrongIds.length} ids match.`,
)
process.exitCode = Number(commits.length === 0 || !sameOrder || wrongMails.length + wrongIds.length > 0)
