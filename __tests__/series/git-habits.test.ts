import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { defaultFormatOptions } from '../../src/series/options/options.js'
import { FORMAT_FLAGS } from '../../src/series/options/table.js'
import { parseFlags } from '../../src/support/flags.js'
import { habitsHistory } from '../support/habits-history.js'
import { comparable, expectSameAsGit, GIT_RELEASE, withConfig } from '../support/oracle.js'
import { execute, patchpost, ROOT, scratch } from '../support/process.js'
import { lines, Repo } from '../support/repo.js'

const repo = habitsHistory()
const words = (line: string) => line.match(/\S+/g)!.map((word) => word.replaceAll('␣', ' '))
const format = (line: string, env = {}, cwd = repo.path) =>
  patchpost(cwd, ['format', '--stdout', ...words(line)], { env })
/** These options are read above the engines, so one engine will do. */
const same = (line: string, env = {}, cwd = repo.path) => expectSameAsGit(cwd, words(line), env, ['auto'])

const DIFF_OPTIONS = [
  '-D',
  '-D -B --cover-letter',
  '-W',
  '-W -U0 --no-function-context',
  '-W --ignore-blank-lines',
  '-w --cover-letter',
  '-w -p --attach=edge',
  '-b -U1',
  '--ignore-space-at-eol --numstat',
  '--ignore-cr-at-eol',
  '--ignore-blank-lines --patience',
  '-I guide.[d-n] -I=.1',
  '--anchored=c',
  '--anchored=c --patience',
  '-a',
  '-a --no-binary -B',
  '--no-rename-empty',
  '--no-merges --no-color --color=never --no-ext-diff --no-textconv --patch -u -m --ita-invisible-in-index',
  '--patch-with-stat',
  '--stat-width=30 --cover-letter',
  '--stat-name-width=9 --stat-count=3',
  '--stat-graph-width=4',
  '--stat-graph-width=40 --stat-width=50',
  '--compact-summary --cover-letter',
  '--numstat --attach=edge',
  '--shortstat --summary',
  '--dirstat --attach=edge',
  '-Xlines,cumulative,0.5 --stat',
  '--dirstat-by-file=20 --summary',
  '--cumulative -B',
  '--output-indicator-new=> --output-indicator-old=< --output-indicator-context==',
  '--rotate-to=moves',
  '--skip-to=src',
  '--ignore-submodules',
  '--ignore-submodules=dirty',
  '--diff-filter=MT',
  '--diff-filter=d',
  '--pretty=mboxrd',
  '--show-notes',
]

const CHOICES = [
  '--author=Ada base',
  '-2 --author=ada -i',
  '--committer=Committer --skip=2 base --cover-letter',
  '--grep=^Fix --grep=slow --all-match base',
  '--grep=Fix --invert-grep base',
  '-E --grep=(side|guide)$ base',
  '-F --grep=(side) base',
  '--since=2024-03-09T16:05:00Z base',
  '--until=2024-03-09T16:05:00Z --root main --min-parents=1',
  '--first-parent base --cover-letter',
  '--first-parent base -- src',
  '--cherry-pick --right-only other...main',
  '--left-only other...main',
  '--cherry other...main',
  '--ancestry-path side~..main',
  '--topo-order base',
  '--author-date-order --base=base base',
  '--reverse base',
  '--full-history base -- doc',
  '--no-walk side other',
  'main --not side',
  'HEAD --not --remotes',
  '--branches=[mo]* --not --tags',
  '--exclude=edits --branches ^base',
  '--glob=remotes/origin ^base',
  '--all ^base',
  'base..edits src doc/Guide.txt',
  '-1 edits *.py',
  '-1 --end-of-options edits',
  'base..edits -- :(icase)DOC/guide.TXT :(literal)doc/*.txt',
  `base..edits -- ${join(repo.path, 'src')} :^*.py`,
  '-1 edits~ -S10',
  '-1 edits~ -G^GUIDE -i',
  '-1 edits~ -Sdra.t --pickaxe-regex --pickaxe-all',
  '-1 edits --diff-filter=A*',
  '--graph -2 edits',
  '--graph base..edits',
  '--graph -1 edits',
  '--graph edits~..edits',
  '--graph -1 base',
  '--graph --root side',
]

const SETTINGS = [
  { 'diff.suppressBlankEmpty': 'true' },
  { 'format.signOff': 'true', 'trailer.separators': ':#', 'trailer.ticket.ifExists': 'add' },
  { 'format.signOff': 'true', 'core.commentChar': ';', 'trailer.r.key': 'Reviewed-by' },
  { 'diff.ignoreSubmodules': 'all' },
  { 'diff.default.xfuncname': '^/\\* (.*) ', 'diff.python.binary': 'auto' },
  { 'diff.default.binary': 'true' },
]

/** What git gained after 2.39, with the release, and a part of the result for where the installed git is older. */
const NEWER: [line: string, env: object, release: number, part: string][] = [
  [
    '--commit-list-format=modern base..edits',
    {},
    54,
    '\n[1/3] Tidy the spaces\n[2/3] Edit the sources\n[3/3] Move things\n\n',
  ],
  ['--commit-list-format=log:%an:␣%(count)%%(total) -1', {}, 54, '\nAda: 1%(total)\n\n'],
  ['--cover-letter -1', withConfig({ 'format.commitListFormat': '* %s' }), 54, '\n* Fix the parser\n'],
  [
    '-1',
    withConfig({ 'diff.srcPrefix': 'x/', 'diff.dstPrefix': 'y/' }),
    45,
    'diff --git x/src/parser.c y/src/parser.c',
  ],
  ['-1', withConfig({ 'diff.srcPrefix': 'x/', 'diff.mnemonicPrefix': 'true' }), 45, 'diff --git a/src/parser.c'],
  ['-1', withConfig({ 'format.noprefix': 'true', 'diff.srcPrefix': 'x/' }), 45, 'diff --git src/parser.c'],
  ['-s -1 edits~', withConfig({ 'core.commentString': '; a' }), 45, '; a remark\nSigned-off-by'],
  ['-1 edits~ -- src/tool.py', withConfig({ 'attr.tree': 'base:src' }), 43, '@@ class Tool:\n'],
  [
    '-1 edits~ -- src/tool.py',
    { GIT_ATTR_SOURCE: 'base:doc', ...withConfig({ 'attr.tree': 'base' }) },
    43,
    '@@ class Tool:\n',
  ],
  ['-1 edits~ -- src/tool.py', withConfig({ 'attr.tree': 'nonesuch' }), 43, '@@ def run(self):\n'],
  ['-1 edits~ -- :(attr:kind=source) :(attr:review␣!diff)', {}, 42, ' 3 files changed'],
  ['-1 edits~ -- :(exclude,attr:kind=text)', {}, 42, ' 5 files changed'],
  ['-1 edits --max-depth=1 -- src', {}, 52, ' src/void | 0\n 1 file changed'],
  ['-1 edits~ --max-depth=0', {}, 52, ' 3 files changed'],
  ['-1', withConfig({ 'diff.orderFile': ':(optional)missing' }), 52, '+fast\n'],
]

describe('format writes the bytes of git format-patch', () => {
  test.each(DIFF_OPTIONS)('with %s', (line) => same(`${line} base..edits`))
  test.each(CHOICES)('for %s', async (line) => expect(await same(line)).toContain('diff --git'))
  test.each(SETTINGS)('under %j', (config) => same('base..edits', withConfig(config)))
  test.each([
    ['GIT_DIFF_OPTS', '-u1', '-U5'],
    ['GIT_LITERAL_PATHSPECS', '1', '-- doc/*.txt :!moves'],
    ['GIT_NOGLOB_PATHSPECS', 'true', '-- doc/*.txt :(glob)src/*.c'],
    ['GIT_GLOB_PATHSPECS', '1', '-- src/*.c'],
    ['GIT_ICASE_PATHSPECS', '1', '-- DOC'],
  ])('with %s=%s', (name, value, line) => same(`base..edits ${line}`, { [name]: value }))

  test.each(NEWER)('for %s under %j', async (line, env, release, part) => {
    expect(GIT_RELEASE < release ? (await format(line, env)).stdout : await same(line, env)).toContain(part)
  })

  test.each([{ 'diff.suppressBlankEmpty': 'true' }, { 'i18n.logOutputEncoding': 'latin1', 'diff.renameLimit': '1k' }])(
    'in a range-diff under %j',
    async (config) => {
      const own = Repo.create()
      const from = own.commit('main', { files: { text: '1\n\n2\n\n3\n' } })
      for (const name of ['v1', 'v2'])
        own.commit(name, { from, message: `Café\n\n${name}\n`, files: { text: `1\n\n${name}\n\n3\n` } })
      expect(
        await same('--cover-letter --range-diff=v1 --creation-factor=99 main..v2', withConfig(config), own.path),
      ).toContain(' ! ')
    },
  )

  test('where .gitattributes is a symbolic link, which is not followed', async () => {
    const own = Repo.create()
    own.commit('main', { files: { text: 'text\n' } })
    writeFileSync(join(own.path, 'rules'), '* -diff\n')
    symlinkSync('rules', join(own.path, '.gitattributes'))
    expect(await same('-1', {}, own.path)).toContain('+text\n')
  })

  test('on the git engine too', () => expectSameAsGit(repo.path, ['-wW', 'base..edits'], {}, ['git']))
  test('with the kind of pattern that the config names', () =>
    same('--grep=side|guide base', withConfig({ 'grep.extendedRegexp': 'true' })))
  test('with --dirstat as the config sets it', () => same('-X base..edits', withConfig({ 'diff.dirstat': 'files,1' })))

  test("with a submodule's own setting, and warns of what is left out", async () => {
    const clone = new Repo(scratch())
    clone.git('clone', '--quiet', '--shared', '--branch=edits', repo.path, '.')
    writeFileSync(join(clone.path, '.gitmodules'), '[submodule "v"]\npath = vendor\nurl = ./v\nignore = all\n')
    expect(await same('-2', {}, clone.path)).not.toContain('Subproject')
    expect(await same('-2 --ignore-submodules=none', {}, clone.path)).toContain('Subproject')
    expect(await same('-2', withConfig({ 'submodule.v.ignore': 'dirty' }), clone.path)).toContain('Subproject')
    expect((await format('-2', {}, clone.path)).stderr).toContain('The submodule vendor is set to be ignored')
  })

  test("with core.ignoreCase, and a driver's algorithm", async () => {
    const own = Repo.create()
    const [before, after] = ['a\nx\nx\nx\nb\n', 'x\nx\nx\nb\nb\na\n'].map((text) => text.replace('b\nb\n', ''))
    own.commits('main', [
      { files: { 'a.txt': before, 'b.DAT': 'b\n' } },
      { files: { 'a.txt': after, 'b.DAT': lines(2) } },
    ])
    writeFileSync(join(own.path, '.gitattributes'), '*.txt diff=slow\n*.dat -diff\n')
    expect(await same('-1', withConfig({ 'core.ignoreCase': 'true' }), own.path)).toContain('GIT binary patch')
    const config = withConfig({ 'diff.slow.algorithm': 'patience' })
    const [configured, patience, myers] = await Promise.all([
      format('-1 -- a.txt', config, own.path),
      format('-1 --patience -- a.txt', {}, own.path),
      format('-1 --diff-algorithm=myers -- a.txt', config, own.path),
    ])
    expect(configured.stdout).toBe(patience.stdout)
    expect(configured.stdout).not.toBe(myers.stdout)
    if (GIT_RELEASE >= 41) await same('-1', config, own.path)
  })

  test('to the file that --output names, which a failure leaves alone', async () => {
    const file = join(scratch(), 'all.mbox')
    const run = (...args: string[]) =>
      patchpost(repo.path, ['format', `--output=${file}`, '--cover-letter', 'base', ...args])
    expect(await run()).toMatchObject({ status: 0, stdout: '' })
    expect(await run('--max-series-size=1k')).toMatchObject({ status: 1 })
    expect(readFileSync(file, 'latin1')).toBe(await same('--cover-letter base'))
  })
})

describe('the sender', () => {
  const nobody = { GIT_COMMITTER_NAME: undefined, GIT_COMMITTER_EMAIL: undefined }

  test.each([{ 'user.email': 'me@example.com' }, { 'user.name': 'Me' }])(
    'is completed as git does from %j',
    async (config) => {
      const env = { ...nobody, ...withConfig(config) }
      await same('--cover-letter -1', env)
      const [theirs, ours] = await Promise.all([
        execute('git', ['format-patch', '--stdout', '-s', '-1'], { cwd: repo.path, env }),
        format('-s -1', env),
      ])
      expect(ours.status === 0 && comparable(ours.bytes)).toBe(theirs.status === 0 && comparable(theirs.bytes))
    },
  )

  test('has the date that git reads', () =>
    same('--cover-letter -1', { GIT_COMMITTER_DATE: '03.02.2021 10:00:00 CET' }))

  test('is the submitter where nobody is named, with a warning', async () => {
    const { stdout, stderr } = await format('--cover-letter -1', nobody)
    expect([stdout.split('\n')[1], stderr]).toEqual([
      'From: Ada <ada@example.com>',
      expect.stringContaining('Set user.name'),
    ])
  })
})

test.each([
  ['-1 edits', { 'core.bigFileThreshold': '1k' }, 'larger than core.bigFileThreshold'],
  [
    '-1 --range-diff=other',
    { 'diff.python.textconv': 'cat', 'log.showRoot': 'no' },
    'diff.python.textconv, log.showRoot',
  ],
])('%s warns of %j, which it does not follow', async (line, config, warning) => {
  expect((await format(line, withConfig(config))).stderr).toContain(warning)
  expect((await format(line)).stderr).toBe('')
})

test('a commit that the options leave with no file is left out and not numbered', async () => {
  expect((await format('--diff-filter=D -n base..edits')).stdout.match(/^Subject.*/gm)).toEqual([
    'Subject: [PATCH 1/1] Move things',
  ])
})

test.each([
  ['--color', 'never, auto'],
  ['--pretty=oneline', 'email, mboxrd'],
  ['--commit-list-format=plain', 'Give shortlog, modern'],
  ['--dirstat=size', "not 'size'"],
  ['--output=a -o b', 'cannot be used together'],
  ['--graph --cover-letter', '--graph works only'],
  ['--max-depth=1 -- *.c', 'wildcard'],
  ['-- :(glob,literal)a', 'both glob and literal'],
  ['-- :(top', 'closing bracket'],
  ['--grep=\\(', 'Unmatched'],
  ['-I(', 'regex'],
])('%s is refused with its cause', async (line, cause) => {
  const result = await format(`-1 ${line}`)
  expect([result.stdout, result.stderr]).toEqual(['', expect.stringContaining(cause)])
  expect(result.status).toBeGreaterThan(0)
})

test('each option that the manual lists as left out is refused by name', () => {
  const page = readFileSync(join(ROOT, 'docs/differences-from-git.md'), 'utf8')
  const names = page
    .split('## Options that are refused')[1]
    .split('\n## ')[0]
    .match(/(?<=^\|[^|]*`)-[\w-]+(?=`)/gm)!
  expect(names.length).toBeGreaterThan(10)
  for (const name of names) {
    expect(() => parseFlags([name], FORMAT_FLAGS, defaultFormatOptions())).toThrow(`${name} is not an option`)
  }
})
