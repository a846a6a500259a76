import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readDescription } from '../../../src/mail/compose/description.js'
import { property } from '../../support/arbitraries.js'

const A = { name: 'A', address: 'a@example.com' }

test.each([
  ['Cc: A <a@example.com>', '', [A]],
  [
    'Cc: A B <a@example.com>, C D <c@example.com>',
    '',
    [
      { ...A, name: 'A B' },
      { name: 'C D', address: 'c@example.com' },
    ],
  ],
  ['CC:a@example.com', '', [{ ...A, name: '' }]],
  ['Cc: A [a@example.com](mailto:a@example.com)', '', [A]],
  ['Above.\r\n\r\nCc: A <a@example.com>\r\n\r\nBelow.', 'Above.\n\nBelow.', [A]],
  ['```\nCc: A <a@example.com>\n```', '    Cc: A <a@example.com>', []],
  ['> Cc: a@example.com', '> Cc: a@example.com', []],
  ['<!--\nCc: A <a@example.com>\n-->', '', []],
  ['cc: @maintainer', 'cc: @maintainer', []],
])('%j', (markdown, text, cc) => {
  expect(readDescription(markdown)).toEqual({ text, cc })
})

test('Markdown becomes plain text, in which code and tables keep their layout', () => {
  const markdown = `## Why

<!-- Describe your change. -->
The **parser** rejects a trailing comma in \`List<T>\`, which [the grammar](https://example.com/grammar) has allowed for years.

| input | before | after |
|---|--:|---|
| \`[1,]\` | 1 | accepted |

\`\`\`c
if (comma)
\tskip();
\`\`\`

- [x] tests
- [ ] docs
`
  expect(readDescription(markdown).text).toBe(`Why
----

The *parser* rejects a trailing comma in \`List<T>\`, which the
grammar [1] has allowed for years.

  input  | before | after
  -------+--------+---------
  \`[1,]\` |      1 | accepted

    if (comma)
    \tskip();

- [x] tests
- [ ] docs

[1] https://example.com/grammar`)
})

test('footers are found among any prose, which is wrapped and never reads as a patch', () => {
  const word = fc.constantFrom(
    'plain',
    '**bold**',
    '`co de`',
    'naïve',
    '日本語',
    'diff',
    '--git',
    'From',
    '\\---',
    'Index:',
    '@@',
    '-1',
  )
  const prose = fc
    .array(word, { minLength: 1, maxLength: 40 })
    .map((words) => ({ source: words.join(' '), address: '' }))
  const footer = fc.tuple(fc.constantFrom('Cc: ', 'CC:', 'cc:  '), fc.nat(), fc.nat(2)).map(([lead, number, form]) => {
    const address = `user_${number}@example.com`
    return { source: lead + [address, `A. Name <${address}>`, `Name [${address}](mailto:${address})`][form], address }
  })
  fc.assert(
    fc.property(fc.array(fc.oneof(prose, footer)), fc.constantFrom('\n', '\n\n', '\r\n'), (parts, gap) => {
      const { text, cc } = readDescription(parts.map(({ source }) => source).join(gap))
      expect(cc.map(({ address }) => address)).toEqual(parts.map(({ address }) => address).filter(Boolean))
      expect(text).not.toMatch(/example|^(diff -|---$|--- |Index: |From )|^.{73}/m)
    }),
    property(200),
  )
})
