import { expect, test } from 'vitest'
import { requireMailbox, requireMailboxes } from '../../../src/mail/syntax/addresses.js'
import { gatherRecipients } from '../../../src/mail/compose/recipients.js'
import { checkHeaders } from '../../../src/mail/directory/check-headers.js'
import { fieldsOf } from '../../../src/mail/syntax/headers.js'

const show = (mailboxes) => mailboxes.map(({ name, address }) => `${name}<${address}>`).join(' ')

test.each([
  ['Acked-by: Doe, Jane (Acme, Inc.) <j@example.com>', 'Doe, Jane (Acme, Inc.)<j@example.com>'],
  ['Cc: Doe, Jane <j@example.com>, "B. \\"C\\"" <b@example.com>', 'Doe, Jane<j@example.com> B. "C"<b@example.com>'],
  ['Helped-by: Jane <j@example.com', 'Jane<j@example.com>'],
  ['Helped-by: Jane Doe j@example.com.', 'Jane Doe<j@example.com>'],
  ['Helped-by: Jane (j@example.com)', 'Jane<j@example.com>'],
  ['Helped-by: j. doe" <j@example.com> via a scanner', 'j. doe<j@example.com>'],
  ['Helped-by: Jane <j@example.com> and Bo <b@example.com>', 'Jane<j@example.com> Bo<b@example.com>'],
  ['Tested-by: Jane <j@example.com> # on arm, with b@example.com', 'Jane<j@example.com>'],
  ['Reported-and-tested-by:\tJane\n  <j@example.com>', 'Jane<j@example.com>'],
  ['Cc: <stable@example.com>#6.1', '<stable@example.com>'],
  ['Cc: stable@example.com#6.1', '<stable@example.com>'],
  ['Cc: stable@example.com (4.4 and later)', '<stable@example.com>'],
  ['Cc: stable@example.com [4.4+]', '<stable@example.com>'],
  ['Cc: stable@example.com v4.4+', '<stable@example.com>'],
  ['CC: "# 3.3.x" <stable@example.com>', '# 3.3.x<stable@example.com>'],
  [
    'Cc: a@example.com (open list:A, B), b@example.com; c@example.com',
    '<a@example.com> <b@example.com> <c@example.com>',
  ],
  ['Cc: "a@example.com" <a@example.com>', 'a@example.com<a@example.com>'],
  ['Reported-by: Jane Doe (@jane)\nReported-by: https://example.com/1@example.com\nHelped-by: Bo <bo>', ''],
])('the trailer %j', (trailer, expected) => {
  const author = { name: 'L', address: 'l@example.com' }
  const body = `Text.\n\n${trailer}\n---\n`
  const drafts = [{ fileName: '0001-a.patch', subject: 'A', fields: [], preamble: '', body, author }]
  const warnings: string[] = []
  const configured = { to: [author], cc: [] }
  const { cc } = gatherRecipients(configured, [], drafts, 9, (warning) => warnings.push(warning))
  expect([show(cc), warnings]).toEqual([expected, []])
})

test.each([
  'a@example.com b@example.com',
  'a@example.com; b@example.com;',
  '- a@example.com\r\n- b@example.com # the list\n# c@example.com',
  '[a@example.com, b@example.com]',
  '["a@example.com","b@example.com"]',
  "[ 'a@example.com', 'b@example.com' ]",
  '"a@example.com, b@example.com"',
  '<a@example.com> <b@example.com>',
  'mailto:a@example.com, <mailto:b@example.com?subject=x>',
  '“a@example.com”，`b@example.com`',
])('the setting %j', (typed) => {
  expect(show(requireMailboxes([typed], 'to', expect.unreachable))).toBe('<a@example.com> <b@example.com>')
})

test.each([
  '"A B <a@example.com>"',
  "'A B <a@example.com>'",
  '- "A B" <a@example.com>',
  '[A B <a@example.com>]',
  "['A B <a@example.com>']",
])('the setting %j keeps the name', (typed) => {
  expect(requireMailbox(typed, 'from', expect.unreachable)).toEqual({ name: 'A B', address: 'a@example.com' })
})

test.each([
  ['bot@example.com (Bot)', 'Bot<bot@example.com>'],
  ['<bot@example.com>(Bot) # ours', 'Bot<bot@example.com>'],
  ['"bot@example.com (Bot)"', 'Bot<bot@example.com>'],
  ['bot@example.com (Bot (CI))', 'Bot (CI)<bot@example.com>'],
  ['a@example.com (Doe, Jane), b@example.com', 'Doe, Jane<a@example.com> <b@example.com>'],
  ['a@example.com b@example.com (B)', '<a@example.com> B<b@example.com>'],
  ['Bot <bot@example.com> (ours)', 'Bot<bot@example.com>'],
  ['bot@example.com (bot@example.com)', '<bot@example.com>'],
])('in the setting %j, parentheses name an address that has no name', (typed, expected) => {
  expect(show(requireMailboxes([typed], 'to', expect.unreachable))).toBe(expected)
})

test('two addresses with only a space between are both read, though the second has brackets', () => {
  expect(show(requireMailboxes(['a@example.com <b@example.com>'], 'to', expect.unreachable))).toBe(
    '<a@example.com> <b@example.com>',
  )
})

test.each([
  ['devel, a@example.com', "not 'devel'. That has no address"],
  ['[devel]', "not '[devel]'. That has no address"],
  ['a@example.com, devel', "not 'devel'. That has no address"],
  ['a at example.com', 'That has no address'],
  ['a@example.comb@example.com', "more than one '@'"],
  ['a@exämple.com', 'outside ASCII'],
  ['a@example..com', "before and after its '@'"],
])('the setting %j is refused with its cause', (typed, cause) => {
  expect(() => requireMailboxes([typed], 'to', expect.unreachable)).toThrow(cause)
})

test.each([
  ['a@example.com Bot', 'Bot', 1],
  ['<a@example.com> The Bot', 'The Bot', 1],
  ['bot@acme <a@example.com>', 'bot@acme', 0],
  ['#1 Bot <a@example.com>', '#1 Bot', 0],
])('the sender %j is read as release 1.0.0 read it', (typed, name, count) => {
  const warnings: string[] = []
  expect(requireMailbox(typed, 'from', (warning) => warnings.push(warning))).toEqual({ name, address: 'a@example.com' })
  expect(warnings).toHaveLength(count)
})

test('a name without an address in a header is left out with a warning', () => {
  const author = { name: '', address: 'l@example.com' }
  const fields = fieldsOf('From: l@example.com\nSubject: A\nCc: Jane <j@example.com>, root, Bob')
  const drafts = [{ fileName: '0001-a.patch', subject: 'A', fields, preamble: '', body: '', author }]
  const warnings: string[] = []
  checkHeaders('0001-a.patch', fields, expect.unreachable)
  const { cc } = gatherRecipients({ to: [author], cc: [] }, [], drafts, 9, (warning) => warnings.push(warning))
  expect(show(cc)).toBe('Jane<j@example.com>')
  expect(warnings).toEqual([expect.stringContaining("'root' is not"), expect.stringContaining("'Bob' is not")])
})
