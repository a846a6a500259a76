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
  ['```\nCc: A <a@example.com>\n```', '```\nCc: A <a@example.com>\n```', []],
  ['> Cc: a@example.com', '> Cc: a@example.com', []],
  ['<!--\nCc: A <a@example.com>\n-->', '', []],
  ['Cc: [A](mailto:a@example.com)', '', [A]],
  ['**Cc:** A &lt;a@example.com&gt;', '', [A]],
  ['Cc: A \\<a@example.com\\> # 6.1, 6.6', '', [A]],
  ['Cc:\n  A <a@example.com>,\nA <a@example.com>\n    A <a@example.com>\nBye', 'Bye', [A, A, A]],
  ['Cc: @maintainer, A <a@example.com>', 'Cc: @maintainer, A <a@example.com>', [A]],
  ['Title\n~~~~~\nCc: A <a@example.com>', 'Title\n~~~~~', [A]],
  ['Use `<!--` here.\n\nCc: A <a@example.com>\n\n`-->`', 'Use `<!--` here.\n\n`-->`', [A]],
  ['Like so:\n\n    Cc: A <a@example.com>', 'Like so:\n\n    Cc: A <a@example.com>', []],
  ['cc: @maintainer', 'cc: @maintainer', []],
])('%j', (markdown, text, cc) => {
  expect(readDescription(markdown)).toEqual({ text, cc, rangeDiff: true })
})

test.each([
  ['Text.\n\nRange-Diff: false\n', 'Text.', false],
  ['range-diff: No\r\nText.', 'Text.', false],
  ['Range-Diff: true\nText.', 'Text.', true],
  ['```\nRange-Diff: false\n```', '```\nRange-Diff: false\n```', true],
  ['Range-diff: see below', 'Range-diff: see below', true],
])('%j', (markdown, text, rangeDiff) => {
  expect(readDescription(markdown)).toEqual({ text, cc: [], rangeDiff })
})

test('a long log changes nothing about the rest', () => {
  const log = `\`\`\`\n${'[ 1.0] foo_bar_baz\n'.repeat(900)}\`\`\``
  expect(readDescription(`<!-- hint -->\nCc: A <a@example.com>\n\n${log}`)).toMatchObject({ text: log, cc: [A] })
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
      expect(text).not.toMatch(/example|^(diff -|---$|--- |Index: |From )|^.{81}/m)
    }),
    property(200),
  )
})
