import { lines, noise, Repo } from './repo.js'

const ADA = 'Ada <ada@example.com>'
const submodule = (digit: string) => ({ mode: '160000', content: digit.repeat(40) })

function program(first: string, second: string) {
  const body = (name: string, middle: string) =>
    `/* About ${name} */\nint ${name}(void)\n{\n${lines(6, `\t${name}`)}${middle}\n${lines(6, `\tafter ${name}`)}}\n`
  return `${body('one', first)}\n${body('two', second)}`
}

/**
 * `base..edits` has a file for each option of the diff. `base..main` has authors, dates and a merge to choose
 * by, and `other` has one of its changes too.
 */
export function habitsHistory(): Repo {
  const repo = Repo.create()
  const base = repo.commit('main', {
    message: 'Start\n',
    files: {
      '.gitattributes': '*.py diff=python\n*.c kind=source\ndoc/* kind=text review\n',
      'src/main.c': program('\ta = 1;', '\tb = 2;'),
      'src/deep/spaces.c': 'if (a) {\n\tx = 1;\n}\ntrailing\nfeed\n\nlast',
      'src/tool.py': `class Tool:\n    def run(self):\n${lines(9, '        step')}\n    def stop(self):\n        pass\n`,
      'doc/Guide.txt': lines(30, 'guide'),
      'doc/*.txt': 'star\n',
      moves: 'a\nb\nc\n',
      gone: lines(5, 'gone'),
      'gone.bin': noise(40, 1),
      rewritten: lines(60, 'before'),
      'data.bin': 'one\0\ntwo\n',
      empty: '',
      script: 'run\n',
      link: 'plain\n',
      vendor: submodule('1'),
    },
  })
  repo.git('tag', 'base', base)
  repo.commits('edits', [
    {
      from: base,
      message: 'Tidy the spaces\n\nTicket #12\nplain words\n',
      files: { 'src/deep/spaces.c': 'if  (a) {\n    x=1;\n}\n\ntrailing  \nfeed\r\n\nlast\n' },
    },
    {
      message: 'Edit the sources\n\nAcked-by: A <a@example.com>\n; a remark\n',
      files: {
        'src/main.c': program('\ta = 10;', '\tb  =  2;').replace('two number 1\n', 'two number 1\n\n'),
        'src/tool.py': `class Tool:\n    def run(self):\n${lines(8, '        step')}\n    def stop(self):\n        pass\n`,
        'doc/Guide.txt': lines(30, 'guide').replace('number 4', 'draft').replace('number 25', 'final'),
        'doc/*.txt': 'stars\n',
        moves: 'c\na\nb\n',
        'data.bin': 'one\0\nthree\n',
        vendor: submodule('2'),
      },
    },
    {
      message: 'Move things\n\nFrom here on\nReviewed: yes\n',
      files: {
        gone: null,
        'gone.bin': null,
        rewritten: lines(50, 'something else'),
        empty: null,
        'src/void': '',
        'src/deep/new.sh': { mode: '100755', content: lines(90, 'new') },
        script: { mode: '100755', content: 'run\n' },
        link: { mode: '120000', content: 'script' },
      },
    },
  ])

  const shared = { message: 'Fix the guide\n', files: { 'doc/Guide.txt': lines(31, 'guide') } }
  repo.commits('side', [
    { from: base, message: 'Add a (side) note\n', author: ADA, time: 1_710_000_100, files: { 'doc/note': 'note\n' } },
    { message: 'fix the side\n', time: 1_710_000_300, files: { 'src/side.c': 'side\n' } },
  ])
  repo.commits('main', [
    { ...shared, time: 1_710_000_200 },
    { message: 'Add a parser\n', author: ADA, time: 1_710_000_400, files: { 'src/parser.c': 'parse\n' } },
    {
      message: 'Merge\n',
      merge: ['side'],
      time: 1_710_000_500,
      files: { 'doc/note': 'note\n', 'src/side.c': 'side\n' },
    },
    {
      message: 'Fix the parser\n\nIt was slow.\n',
      author: ADA,
      time: 1_720_000_000,
      files: { 'src/parser.c': 'fast\n' },
    },
  ])
  repo.commits('other', [
    { from: base, time: 1_710_000_150, files: { unrelated: 'x\n' } },
    { ...shared, time: 1_710_000_250 },
  ])
  repo.git('update-ref', 'refs/remotes/origin/side', 'side')
  repo.git('reset', '--quiet', '--hard')
  return repo
}
