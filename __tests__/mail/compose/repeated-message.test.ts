import { expect, test } from 'vitest'
import { withoutMessage } from '../../../src/mail/compose/repeated-message.js'

const MESSAGE =
  'Fix the long leak\n\nIt grew\nand grew.\n\nNo more.\n\nFixes: 1234567\nSigned-off-by: A <a@example.com>\n'

test.each([
  [MESSAGE, ''],
  ['It grew and grew.\r\n\r\nNo more.', ''],
  ['…ng leak\n\nIt grew\nand grew.\n\nNo more.\n\nFixes: 1234567\nSigned-off-by: A <a@example.com>', ''],
  [
    'v2: shorter\n\nIt grew and grew.\n\nNo more.\n\nFixes: 1234567\nCc: b@example.com',
    'v2: shorter\n\nCc: b@example.com',
  ],
  ['It shrank.\n\nNo more.', 'It shrank.\n\nNo more.'],
])('%j leaves %j', (description, rest) => {
  expect(withoutMessage(description, MESSAGE)).toBe(rest)
})

test('a message without prose takes nothing from a description that was written by hand', () => {
  const [signOff, typed] = ['Signed-off-by: A <a@example.com>', '    code\n\n\n\nText\n\n']
  expect(withoutMessage(typed + signOff, `Fix\n\n${signOff}\n`)).toBe(typed + signOff)
  expect(withoutMessage(`${signOff}\n\n${typed}`, `Fix\n\n${signOff}\n`)).toBe(typed)
})
