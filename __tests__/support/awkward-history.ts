import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { lines, noise, Repo, utf8 } from './repo.js'

const latin1 = (text: string) => Buffer.from(text, 'latin1')

function program(change: string) {
  const body = (name: string) => Array.from({ length: 9 }, (_, index) => `\t${name}_step(${index});\n`).join('')
  const heading = `static int ${'very_long_'.repeat(6)}name(é,ééé)`
  return `#include <x.h>\n\nint first(void)\n{\n${body('first')}}\n\n${heading}\n{\nlabel:\n${body('second')}\t${change};\n}\n\n$third\n{\n${body('third')}\t${change};\n}\n`
}

function script(change: string) {
  return `class Shape:\n    def area(self):\n${lines(8, '        # note')}        return ${change}\n`
}

/** `base..main` holds what is hard to print; `side`, `merged`, `upstream`, `v1` and `v2` hold what is hard to select. */
export function awkwardHistory(flags: string[] = []) {
  const repo = Repo.create(flags)
  const idLength = flags.join().includes('sha256') ? 64 : 40
  const deep = 'a/rather/deeply/nested/folder/with/a/long/path'
  const wide = utf8(`docs/${'日本語の名前'.repeat(6)}.txt`)
  const picture = noise(6000, 1)
  repo.commit('base', {
    message: 'Start\n',
    files: {
      'src/main.c': program('old()'),
      'src/shape.py': script('1'),
      'src/plain.txt': program('old()'),
      'crlf.txt': lines(9).replaceAll('\n', '\r\n'),
      'latin1.txt': latin1(`caf\xe9 heading\n${lines(9, ' indented')}na\xefve\n`),
      'no-newline.txt': 'one\ntwo',
      'move-me.txt': lines(30, 'moved'),
      'edit-and-move.sh': lines(30, 'script'),
      'unfinished.txt': `${lines(4, 'short')}an unfinished last line that is fairly long`,
      'rewrite.txt': lines(60, 'before the rewrite'),
      'source.txt': lines(40, 'copied'),
      'untouched.txt': lines(40, 'untouched'),
      'with space.txt': lines(5),
      'becomes-link': 'a file\n',
      'becomes-folder': 'a file too\n',
      'picture.bin': picture,
      'forced.dat': 'text that is declared binary\n',
      'tail.txt': `a\n\nb\n\n${'\n'.repeat(3000)}`,
      'shuffle.txt': 'a\nb\nc\n{\nd\n}\n{\ne\n}\na\nb\n{\nf\n}\n',
      [`${deep}/old/file.txt`]: lines(20, 'deep'),
      link: { mode: '120000', content: 'src/main.c' },
      module: { mode: '160000', content: '1'.repeat(idLength) },
      '.gitattributes': '*.c diff=cpp\n*.py diff=python\n*.dat binary\n',
      '.mailmap': 'Proper Name <proper@example.com> <author@example.com>\n',
    },
  })
  repo.commits('main', [
    {
      from: 'base',
      message: `src: a subject long enough to need folding, since it runs well past the seventy-eighth column\nand has a second line\n\nA body.  \n\n\nFrom here on, trailers.\n\nSigned-off-by: Committer <committer@example.com>\nAcked-by: Other <other@example.com>\n`,
      files: { 'src/main.c': program('fresh()'), 'src/plain.txt': program('fresh()'), 'src/shape.py': script('2') },
    },
    {
      message: 'Café: “quotes”, 日本語 and a subject that needs more than one encoded word\n\nÆsthetic body.\n',
      author: 'Ævar Ö. Example-with-a-rather-long-name-to-fold <a-long-address-as-well@example.com>',
      zone: '-0330',
      files: {
        'crlf.txt': lines(9).replace('number 5', 'five').replaceAll('\n', '\r\n'),
        'no-newline.txt': 'one\nthree',
      },
    },
    {
      message: latin1('Latin-1 caf\xe9\n\nna\xefve\n'),
      author: latin1('Ren\xe9 <rene@example.com>'),
      encoding: 'ISO-8859-1',
      files: {
        'latin1.txt': latin1(`caf\xe9 heading\n${lines(9, ' indented')}na\xefvet\xe9\n`),
        'caf\xe9.txt': 'x\n',
        [wide]: lines(200),
      },
    },
    {
      message: '[PATCH] [tag] Move things =?not encoded?=\n',
      author: 'A. "Quoted" Dev, Jr <dev@example.com>',
      files: {
        'move-me.txt': null,
        'moved/move-me.txt': lines(30, 'moved'),
        'edit-and-move.sh': null,
        'bin/run.sh': { mode: '100755', content: `${lines(30, 'script')}more\n` },
        'unfinished.txt': null,
        'finished.txt': `${lines(5, 'short')}an unfinished last line that is fairly long`,
        [`${deep}/old/file.txt`]: null,
        [`${deep}/new/file.txt`]: lines(19, 'deep'),
      },
    },
    {
      message: '\n\n  ...odd/..subject..\t\n\n\tindented body\n',
      files: {
        'rewrite.txt': lines(50, 'wholly different words'),
        'rewritten-from.txt': lines(60, 'before the rewrite'),
        'source.txt': lines(41, 'copied'),
        'copy.txt': lines(40, 'copied'),
        'copy2.txt': lines(39, 'untouched'),
      },
    },
    {
      message: 'Change types and modes\n\nNot: only trailers\nhere\n',
      files: {
        'becomes-link': { mode: '120000', content: 'target' },
        'becomes-folder': null,
        'becomes-folder/inside': 'now inside\n',
        'with space.txt': { mode: '100755', content: lines(5) },
        link: { mode: '120000', content: 'src/other.c' },
        module: { mode: '160000', content: '2'.repeat(idLength) },
        empty: '',
        'tab\there "quoted".txt': 'odd name\n',
      },
    },
    {
      message: 'Binaries\n\nReviewed-by: Other <other@example.com>\n',
      files: {
        'a.txt': 'first\n',
        'picture.bin': Buffer.concat([picture, noise(40, 2)]),
        'new.bin': noise(300, 3),
        'forced.dat': 'changed\n',
        'z.txt': 'last\n',
      },
    },
    {
      message: '',
      files: {
        empty: null,
        'with space.txt': lines(6),
        'new.bin': null,
        'tail.txt': `a\n\n\nb\n\n\n${'\n'.repeat(3000)}`,
        'shuffle.txt': '{\ne\n}\na\nb\n{\nf\n}\nc\n{\nd\n}\na\nb\n',
      },
    },
  ])
  repo.commits('side', [
    { from: 'main~5', files: { 'side/one.txt': lines(3) }, time: 1_700_000_330 },
    { files: { 'side/two.txt': lines(4) } },
  ])
  repo.commits('merged', [
    { from: 'main', merge: ['side'], files: { 'side/one.txt': lines(3), 'side/two.txt': lines(4) } },
    { files: { 'src/after.txt': 'after\n' } },
  ])
  repo.commits('upstream', [
    { from: 'base', files: { 'other.txt': 'other\n' } },
    { files: { 'side/one.txt': lines(3) } },
  ])

  const first = { message: 'First\n\n\tTabbed.\n', files: { 'src/main.c': program('one()') } }
  repo.commits('v1', [
    { from: 'base', ...first },
    { message: 'Second\n', files: { 'b.txt': lines(20), 'no-newline.txt': 'one\nv1' } },
    { message: 'Dropped\n', files: { 'c.txt': lines(9, 'dropped') } },
  ])
  repo.commits('v2', [
    {
      from: 'base',
      message: 'Second, reworded\n',
      files: { 'b.txt': lines(20).replace('number 9', 'nine'), 'no-newline.txt': 'one\nv2' },
    },
    first,
    {
      message: 'Added\n',
      files: {
        'move-me.txt': null,
        'd.txt': { mode: '100755', content: lines(30, 'moved') },
        'picture.bin': noise(9, 9),
      },
    },
  ])

  repo.git('checkout', '--quiet', '--force', 'main')
  repo.git('config', 'branch.main.description', 'The títle of the series\n\nIts blurb.\n')
  repo.git('branch', '--set-upstream-to=upstream', 'main')
  const author = ['-c', 'user.name=Noter', '-c', 'user.email=noter@example.com']
  repo.git(...author, 'notes', 'add', '-m', 'A note.\n\nIn two paragraphs.', 'main~1')
  repo.git(...author, 'notes', '--ref=review', 'add', '-m', 'Reviewed.', 'main~1')
  writeFileSync(join(repo.path, 'order'), '# headers first\n\nz*\n*.bin\nsrc\n\\#odd\n*/new/*\n[m-n]*\n')
  writeFileSync(join(repo.path, 'signature'), 'A signature\nof two lines')
  writeFileSync(join(repo.path, 'description'), 'From a file\n\nwith a body  \n')
  return repo
}
