import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { FORMAT_FLAGS } from '../../src/series/options/table.js'
import { awkwardHistory } from '../support/awkward-history.js'
import { comparable, expectSameAsGit, GIT_RELEASE, withConfig } from '../support/oracle.js'
import { execute, patchpost, scratch } from '../support/process.js'

const repo = awkwardHistory()
const words = (line: string) => line.match(/\S+/g)!.map((word) => word.replaceAll('␣', ' '))

const RANGES = [
  'base',
  'base..',
  'base..merged',
  'upstream...merged',
  '^base ^side merged',
  '-3',
  '-4 merged',
  '--max-count=2 base..side',
  '--root side',
  '--root',
  'main~2^!',
  'merged~^-',
  'side main ^base',
  '-2 :/Binaries',
  'main',
  'base..merged -- side',
  'base -- src *.bin',
  'base -- :!src :(glob)**/*.txt',
  '-2 merged -- src',
  '--ignore-if-in-upstream upstream..side',
  '--cover-letter base..merged',
  '--cover-letter base -- src crlf.txt',
  '--cover-letter --root side',
  '--base=base -2',
  '--base=base -1 merged',
  '--base=auto -2',
  '--base=base --no-base -1',
  '--base=base --cover-letter main~2..merged^^',
  '--base=base -1 --attach',
  '--interdiff=v1 --cover-letter base..v2',
  '--interdiff=v1 -v2 -1 v2',
  '--interdiff=v1 --no-interdiff -1 v2',
  '--range-diff=v1 --cover-letter -v3 base..v2',
  '--range-diff=base..v1 --creation-factor=30 --cover-letter base..v2',
  '--range-diff=v1~1^! --interdiff=v1~1 -v2.1 -1 v2~2',
  '--range-diff=base..side --creation-factor=200 --cover-letter base..main',
  '--range-diff=v1 --no-range-diff -1 v2',
]

const OPTIONS = [
  '-n -1',
  '-N',
  '--no-numbered --cover-letter',
  '--start-number=98',
  '--start-number 5 --cover-letter --thread',
  '-k',
  '-k --no-encode-email-headers',
  '--subject-prefix=PATCH␣net-next',
  '--subject-prefix=',
  '--subject-prefix= -N',
  '--rfc',
  '-v2',
  '-v 2.1 --rfc',
  '-v2 --no-reroll-count',
  '-s',
  '-s --no-signoff',
  '-ns',
  '--to=a@example.com --to B␣<b@example.com> --cc=c@example.com --add-header=X-One:␣1 --add-header Cc:␣d@example.com --cover-letter',
  '--to=a@example.com --cc=c@example.com --no-to',
  '--cc=c@example.com --no-cc',
  '--to=a@example.com --add-header=X:␣y --no-add-header',
  '--from',
  '--from=Author␣<author@example.com>',
  '--from=Sénder␣<s@example.com> -s --cover-letter',
  '--from --no-from',
  '--from=Author␣<author@example.com> --force-in-body-from',
  '--no-encode-email-headers --cover-letter',
  '--encoding=ISO-8859-1',
  '--thread',
  '--thread=deep --cover-letter',
  '--thread=shallow --in-reply-to=<x@example.com>',
  '--thread --cover-letter --in-reply-to=x@example.com',
  '--in-reply-to=x@example.com',
  '--thread --no-thread',
  '--attach',
  '--inline=edge -s --cover-letter',
  '--attach=edge -p',
  '--attach --from --notes --numbered-files',
  '--attach --no-attach',
  '--cover-letter',
  '--cover-letter --no-cover-letter',
  ...['none', 'message', 'subject', 'auto', 'default'].map((mode) => `--cover-letter --cover-from-description=${mode}`),
  '--notes',
  '--notes=review',
  '--notes=review --notes -p',
  '--notes --no-notes',
  '--signature=Mine',
  '--no-signature',
  '--signature=',
  '--signature-file=signature --cover-letter',
  '--zero-commit --cover-letter',
  '-Oorder',
  '-O order -C --cover-letter',
  '-U0',
  '-U1',
  '--unified=12',
  '--inter-hunk-context=9',
  '-p',
  '--no-stat -U1',
  '--stat',
  '--stat=40 --cover-letter',
  '--stat=200',
  '--stat=60,15,2',
  '--summary',
  '-M',
  '-M95',
  '--find-renames=30%',
  '-M100%',
  '-l1',
  '-C',
  '-C -C',
  '--find-copies-harder -C40',
  '-B',
  '-B --no-renames',
  '-B20/30 -C',
  '--no-renames',
  '--find-copies-harder --no-renames',
  '--no-binary',
  '--full-index',
  '--abbrev=12',
  '--abbrev=2',
  '--abbrev',
  '--minimal',
  '--patience',
  '--diff-algorithm=patience',
  '--no-indent-heuristic',
  '--no-prefix',
  '--src-prefix=old␣/ --dst-prefix=nëw/',
]

/** Options that git gained after 2.39, with the release. */
const NEWER: [string, number][] = [
  ['--rfc=WIP', 46],
  ['--rfc=-(WIP) -v2', 46],
  ['--rfc --no-rfc', 46],
  ['--rfc --subject-prefix=OTHER', 43],
  ['--no-prefix --default-prefix', 41],
  ['--cover-letter --description-file=description --cover-from-description=subject', 43],
]

const CONFIGS = [
  {
    'format.subjectPrefix': 'CONFIGURED',
    'format.numbered': 'false',
    'format.signOff': 'true',
    'format.signature': 'From config',
  },
  {
    'format.to': ['a@example.com', 'b@example.com'],
    'format.cc': 'c@example.com',
    'format.headers': 'X-Org: Example\n',
    'format.thread': 'deep',
  },
  {
    'format.coverLetter': 'auto',
    'format.coverFromDescription': 'subject',
    'format.useAutoBase': 'whenAble',
    'format.signatureFile': 'signature',
  },
  {
    'format.from': 'true',
    'format.forceInBodyFrom': 'true',
    'format.encodeEmailHeaders': 'false',
    'format.notes': ['true', 'review'],
  },
  { 'format.attach': 'edge', 'diff.orderFile': 'order', 'diff.renames': 'copies', 'core.abbrev': '10' },
  {
    'diff.renames': 'false',
    'core.quotePath': 'false',
    'core.abbrev': 'no',
    'diff.context': '1',
    'diff.algorithm': 'patience',
  },
  { 'diff.renameLimit': '1', 'diff.noprefix': 'true', 'diff.indentHeuristic': 'false', 'diff.interHunkContext': '5' },
  { 'i18n.commitEncoding': 'ISO-8859-1', 'diff.python.xfuncname': '^class (.*):', 'diff.cpp.binary': 'true' },
]

describe('format writes the bytes of git format-patch', () => {
  test.each(RANGES)('for %s', (line) => expectSameAsGit(repo.path, words(line)))
  test.each(OPTIONS)('with %s', (line) => expectSameAsGit(repo.path, [...words(line), 'base..main']))
  test.each(CONFIGS)('under %j', (config) => expectSameAsGit(repo.path, ['base'], withConfig(config)))
  for (const [line, release] of NEWER) {
    test.skipIf(GIT_RELEASE < release)(`with ${line}`, () => expectSameAsGit(repo.path, [...words(line), 'base']))
  }

  test('with --histogram, on the git engine', () =>
    expectSameAsGit(repo.path, ['--histogram', 'base'], {}, ['auto', 'git']))
  test('with --relative', () => expectSameAsGit(repo.path, ['--relative=src', '-1', 'main~7']))
  test('with -O/dev/null, which cancels the config', () =>
    expectSameAsGit(repo.path, ['-O/dev/null', 'base'], withConfig({ 'diff.orderFile': 'order' })))

  test.each(['--relative -1 main~7', '--relative --no-relative -1', 'base -- main.c ../crlf.txt', '-O../order base'])(
    'in a subfolder, with %s',
    (line) => expectSameAsGit(join(repo.path, 'src'), words(line)),
  )
  test('in a subfolder, with an orderfile relative to the top', () =>
    expectSameAsGit(join(repo.path, 'src'), ['base'], withConfig({ 'diff.orderFile': 'order' })))

  test('in a bare repository', async () => {
    const bare = scratch()
    repo.git('clone', '--quiet', '--bare', '--shared', '.', bare)
    await expectSameAsGit(bare, ['--cover-letter', 'base..main'])
  })

  test.each([
    '-o out/nested',
    '-o out/ --cover-letter -v 2/x',
    '--numbered-files --cover-letter',
    '--suffix=.txt --filename-max-length=20',
    '--suffix= -q',
    '--filename-max-length=3',
    '--start-number=9998 --progress',
    '--output-directory=out --attach',
  ])('to files, with %s', async (line) => {
    const run = async (start: (cwd: string, args: string[]) => ReturnType<typeof execute>) => {
      const cwd = scratch()
      repo.git('clone', '--quiet', '--bare', '--shared', '.', join(cwd, '.git'))
      const { stdout, status } = await start(cwd, [...words(line), 'base..main'])
      const files = readdirSync(cwd, { recursive: true, withFileTypes: true }).filter(
        (entry) => entry.isFile() && !entry.parentPath.includes('.git'),
      )
      return {
        status,
        stdout,
        files: files
          .map(({ parentPath, name }) => [name, comparable(readFileSync(join(parentPath, name), 'latin1'))])
          .sort(),
      }
    }
    const ours = await run((cwd, args) => patchpost(cwd, ['format', ...args]))
    expect(ours.files.length).toBeGreaterThan(7)
    expect(ours).toEqual(await run((cwd, args) => execute('git', ['format-patch', ...args], { cwd })))
  })
})

describe("where the installed git may be too old, git's manual decides", () => {
  const format = async (...args: string[]) => (await patchpost(repo.path, ['format', '--stdout', ...args])).stdout

  test.each([
    ['--rfc=WIP', '[WIP PATCH]'],
    ['--rfc=-(WIP) -v2', '[PATCH (WIP) v2]'],
    ['--rfc --no-rfc', '[PATCH]'],
    ['--rfc=', '[PATCH]'],
    ['--subject-prefix=OTHER --rfc', '[RFC OTHER]'],
  ])('%s', async (line, tag) => {
    expect(await format(...words(line), '-1', 'main~1')).toContain(`Subject: ${tag} Binaries\n`)
  })

  test('--description-file', async () => {
    const mails = await format(
      '--cover-letter',
      '--description-file=description',
      '--cover-from-description=auto',
      '-1',
    )
    expect(mails).toMatch(/Subject: \[PATCH 0\/1\] From a file\n\nwith a body\n\nProper Name \(1\)/)
  })

  test('PATCHPOST_GIT_VERSION chooses between releases', async () => {
    const under = async (version: string) =>
      (
        await patchpost(repo.path, ['format', '--stdout', '--thread', '-1'], {
          env: { PATCHPOST_GIT_VERSION: version },
        })
      ).stdout
    expect(await under('2.39')).toContain('\nMessage-Id: ')
    expect(await under('2.55')).toContain('\nMessage-ID: ')
  })
})

describe('format refuses by name', () => {
  test.each([
    ['--word-diff -1', 2, '--word-diff is not an option'],
    ['-R -1', 2, '-R is not an option'],
    ['--signoff=yes -1', 2, '--signoff takes no value'],
    ['-1 --to', 2, '--to needs a value'],
    ['-n -k -1', 2, '-n and -k cannot be used together'],
    ['--thread=sideways -1', 2, 'shallow, deep'],
    ['--creation-factor=5 -1', 2, 'without --range-diff'],
    ['nonesuch..main', 1, "'nonesuch' names no commit"],
    ['-Omissing -1', 1, 'orderfile'],
    ['--base=side -1', 1, 'not an ancestor'],
    ['--base=main -1', 1, 'one of the patches'],
    ['--interdiff=v1 --no-cover-letter base..v2', 1, 'need a cover letter'],
    ['--max-commits=3 base', 1, 'raise max-commits'],
    ['--max-file-size=1k base', 1, 'raise max-file-size'],
    ['--max-series-size=2k base', 1, 'raise max-series-size'],
  ])('%s', async (line, status, message) => {
    const folder = scratch()
    const result = await patchpost(repo.path, ['format', '-o', folder, ...words(line)])
    expect(result.stderr).toContain(message)
    expect(result.status).toBe(status)
    expect(readdirSync(folder)).toEqual([])
  })
})

test('--help names every flag of the table', async () => {
  const { stdout } = await patchpost(repo.path, ['format', '--help'])
  for (const name of FORMAT_FLAGS.flatMap(({ names }) => names)) expect(stdout.replaceAll('[no-]', '')).toContain(name)
})
