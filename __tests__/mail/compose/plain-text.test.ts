import fc from 'fast-check'
import { expect, test } from 'vitest'
import { markdownToMail } from '../../../src/mail/compose/plain-text.js'
import { textWidth } from '../../../src/support/width.js'
import { property } from '../../support/arbitraries.js'

const PROJECT = 'https://github.example/octo/project'
const mail = (markdown: string) => markdownToMail(markdown, { url: `${PROJECT}/pull/7`, head: 'abc' })
const PROSE = 'The parser reads each line twice, which is slow and of no use to anybody. '

test('plain text passes through untouched', () => {
  const word = fc.constantFrom(
    ...['fix', 'the', 'leak.', 'v3:', '*ptr', '**argv', '__init__', 'a_b_c', '`code`', "`quoted'", '~/.gitconfig'],
    ...['<stdio.h>', '<file>', 'List<T>', '<source>', '<a@example.com>', '<https://example.com/a_b>', 'a&b', '&&'],
    ...[
      '[1]',
      '[2],',
      '[PATCH]',
      'a[i](x)',
      '\\*.c',
      'C:\\dir',
      '#12',
      '@name',
      '=>',
      '1.',
      '日本語',
      'naïve',
      '  ',
      '\t',
    ],
  )
  const lead = fc.constantFrom('', '', '  ', '    ', '\t', '- ', ' * ', '1) ', '> ', '>> ', '# ', 'Acked-by: ', '[1]: ')
  const typed = fc
    .tuple(lead, fc.array(word, { minLength: 1 }))
    .map(([start, words]) => (start + words.join(' ')).trimEnd())
  const line = fc.oneof(
    { weight: 4, arbitrary: typed.filter((text) => textWidth(text) <= 80 && !text.endsWith(': ~/.gitconfig')) },
    fc.constantFrom('', '', '=====', '-----', '```', '* * *', '> [!WARNING]'),
  )
  fc.assert(
    fc.property(fc.array(line, { maxLength: 30 }), fc.constantFrom('\n', '\r\n'), (lines, end) => {
      expect(mail(['Hello,', ...lines, 'Bye'].join(end))).toBe(['Hello,', ...lines, 'Bye'].join('\n'))
    }),
    property(500),
  )
})

test.each([
  `Link: https://example.com/${'long/'.repeat(60)}`,
  `Fixes: 0123456789ab ("${PROSE}")`,
  `Based-on: <20260101.1-a@example.com> ("[PATCH v2 0/3] ${PROSE}")`,
  `Signed-off-by: ${'Name '.repeat(14)}<a@example.com>`,
  `[1] https://example.com/${'long/'.repeat(20)}`,
  `name      before    after     ${PROSE}End`,
  `parser.c:12:3: error: ${PROSE}End`,
  `\`\`\`\n${PROSE.repeat(4)}<b>x</b> [a](b) <!-- c --> &amp;\n\`\`\``,
  `Text\n\n    ${PROSE.repeat(4)}<b>x</b>`,
  'See `<b>[a](b)</b> &lt;` and git diff <a> <b>, or <!-- alone.',
  'As in [2], and before in [1].\n\n[1]: https://example.com/1\n[2]: 20260101.1-a@example.com\n[3]: https://example.com/unused',
  '| a   | b |\n|--|--|\n| one | 2 |',
])('%j stays as typed', (text) => {
  expect(mail(text)).toBe(text)
})

test('long prose is wrapped under its bullet or quote mark, and other lines stay lines', () => {
  expect(mail(`v3: fix\nv2: ${PROSE}Really so.\n  - [x] ${PROSE}Yes.\n> ${PROSE}Really so.`)).toBe(`v3: fix
v2: The parser reads each line twice, which is slow and of no use to
anybody. Really so.
  - [x] The parser reads each line twice, which is slow and of no use to
        anybody. Yes.
> The parser reads each line twice, which is slow and of no use to
> anybody. Really so.`)
})

test.each([
  '这个补丁修复了解析器中的内存泄漏，并且（顺便）整理了文档。',
  'このパッチは、パーサーのメモリリークを修正します。',
  'แพตช์นี้แก้ไขการรั่วไหลของหน่วยความจำ',
])('text without spaces is wrapped too: %s', (sentence) => {
  const lines = mail(sentence.repeat(9)).split('\n')
  expect(lines.join('')).toBe(sentence.repeat(9))
  expect(Math.max(...lines.map(textWidth))).toBeLessThanOrEqual(72)
  for (const line of lines) expect(line).not.toMatch(/^[，。、）]|（$/)
})

test('an address in Chinese prose stays whole', () => {
  const address = 'https://example.com/wiki/内存泄漏的原因'
  expect(mail(`${'请看'.repeat(15)}${address}。${'谢谢'.repeat(30)}`)).toContain(address)
})

test.each([
  [
    'In [2] and [this](https://example.com/a_(b) "Title"), [again](https://example.com/a_(b)).\n\n[1]: https://example.com/1',
    'In [2] and this [3], again [3].\n\n[1]: https://example.com/1\n\n[3] https://example.com/a_(b)',
  ],
  [
    '[a](../issues/3) [b](/other) [c](docs/x.md)',
    `a [1] b [2] c [3]\n\n[1] ${PROJECT}/issues/3\n[2] https://github.example/other\n[3] ${PROJECT}/blob/abc/docs/x.md`,
  ],
  ['[the guide][g]\n\n[g]: docs/x.md', `[the guide][g]\n\n[g]: ${PROJECT}/blob/abc/docs/x.md`],
  ['[https://example.com](https://example.com) \\[x]', 'https://example.com [x]'],
  [
    '![](https://example.com/i) ![x](data:image/png;base64,AAAA)',
    '(image) [1] (image: x)\n\n[1] https://example.com/i',
  ],
  ['<img width="9" alt="A &amp; B"\n src="https://example.com/i">', '(image: A & B) [1]\n\n[1] https://example.com/i'],
  ['<h2>\n  Title\n</h2>\n<p>\n  <b>Bold</b>\n</p>', '## Title\n\n*Bold*'],
  [
    `1. Item\n   ${PROSE}Really so.`,
    '1. Item\n   The parser reads each line twice, which is slow and of no use to\n   anybody. Really so.',
  ],
  ['a\u200bb\n\u200bdiff -u\nمی\u200cرود', 'ab\n diff -u\nمی\u200cرود'],
  ['2<sup>32</sup> &lt;T&gt; &copy; &nothing; a<br>b', '2^32 <T> © &nothing; a\nb'],
  ['<ol start="3"><li>a<ul><li>b<li>c</ul><li><p>d</p></ol>', '3. a\n   - b\n   - c\n4. d'],
  ['<pre><code>a  [b](c)\n\n  &lt;d&gt;\n</code></pre>', '    a  [b](c)\n\n      <d>'],
  [
    '<table>\n  <tr><th>Case</th><th>Time</th></tr>\n  <tr>\n    <td>a long one</td>\n    <td>1 s</td>\n  </tr>\n</table>',
    '| Case       | Time |\n|------------|------|\n| a long one | 1 s  |',
  ],
  ['<table><tr><td>\n\n```\nold\n```\n\n</td><td>new</td></tr></table>', '```\nold\n```\nnew'],
  ['| a | b |\n|---|--:|\n| one<br>two | 10 |', '| a       |  b |\n|---------|----|\n| one two | 10 |'],
  ['## Why\n\n<!-- Say\n\n```\nwhy. -->\n\nBecause. <!-- So? -->\n<!-- x -->\nYes.', '## Why\n\nBecause.\nYes.'],
])('%j', (markdown, text) => {
  expect(mail(markdown)).toBe(text)
})

test("a bot's HTML becomes text with its links", () => {
  const markdown = `Bumps [lib](https://example.com/lib) from 1 to 2.
<details>
<summary>Release notes</summary>
<p><em>From <a href="https://example.com/r?a=1&amp;b=2">the releases</a>.</em></p>
<blockquote>
<h2>v2</h2>
<ul>
<li>Drop <code>old()</code> (<a
href="https://example.com/9">#&#8203;9</a>)</li>
</ul>
<!-- raw HTML omitted -->
</blockquote>
</details>
<br />

[![Score](https://example.com/badge)](https://example.com/score)

[//]: # (bot-start)

---

 - [ ] <!-- check -->Rebase
    - by [@&#8203;ada](https://example.com/ada)
`
  expect(mail(markdown)).toBe(`Bumps lib [1] from 1 to 2.

Release notes

_From the releases [2]._

> ## v2

> - Drop \`old()\` (#9 [3])

(image: Score) [4] [5]

 ---

 - [ ] Rebase
    - by @ada [6]

[1] https://example.com/lib
[2] https://example.com/r?a=1&b=2
[3] https://example.com/9
[4] https://example.com/badge
[5] https://example.com/score
[6] https://example.com/ada`)
})

test('lines that git or b4 would act on are indented, and a quoted diff moves as a whole', () => {
  expect(mail('Subject: x\n---\nbase-commit: 1\nGIT binary patch\n-- \n&#100;iff --git a/a b/a')).toBe(
    ' Subject: x\n ---\nbase-commit : 1\n GIT binary patch\n --\n diff --git a/a b/a',
  )
  expect(mail('```\n@@ -1 +1 @@\n-a\n+b\n```')).toBe('    ```\n    @@ -1 +1 @@\n    -a\n    +b\n    ```')
})

test.each([
  [`${'|a'.repeat(800)}\n${'|-'.repeat(800)}\n`, 'x\n'],
  [`${'|a'.repeat(25)}\n${'|-'.repeat(25)}\n`, '|\n'],
  ['', 'a\n=\n'],
  ['> a\n', 'b\n'],
  ['a', '<!--'],
  ['', '<blockquote>a\n'],
  ['', '<ul><li>a'],
  ['<table>', '<tr><td>a'],
  ['', '> '],
  ['', '[a](https://example.com/'],
  ['> '.repeat(15), 'word '],
])('the size stays in step with the input: %j, then %j', (start, unit) => {
  const markdown = start + unit.repeat(65_000 / unit.length)
  expect(mail(markdown).length).toBeLessThan(3 * markdown.length)
})
