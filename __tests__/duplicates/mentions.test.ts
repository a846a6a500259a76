import { expect, test } from 'vitest'
import { mentionsIn } from '../../src/duplicates/mentions.js'

const ID = '0123456789abcdef0123456789abcdef01234567'
const SHORT = 'fedcba987654'

test.each<[string, string[]]>([
  [`(cherry picked from commit ${ID})`, [ID]],
  [`(cherry picked from commit ${ID})\n(cherry-picked from ${SHORT})`, [ID, SHORT]],
  [`commit ${ID} upstream.`, [ID]],
  [`[ Upstream commit ${ID} ]`, [ID]],
  [`[upstream commit ${ID.toUpperCase()}]`, [ID]],
  [`commit ${ID} ("mend deadbeef") upstream.`, [ID]],
  [`[ upstream commit ${SHORT} ("a subject") ]`, [SHORT]],
  [`Upstream commit ${ID}.`, [ID]],
  [`Upstream commit ${ID} renamed it.`, []],
  [`Backport of ${ID} from main.`, [ID]],
  [`Backport of commit ${SHORT} and\n${ID} from main`, [SHORT, ID]],
  [`Backport-of: https://example.com/deadbeef0/repo/commit/${ID}`, [ID]],
  ['Backport of #1234567, and of 1234567-beta', []],
  [`Since commit ${ID} upstream has another name, and ${SHORT} is gone.`, []],
])('%j declares %j', (body, origins) => {
  expect(mentionsIn(`Subject\n\n${body}\n`).origins).toEqual(origins)
})

test('fixes and reverts are told apart', () => {
  const message = `Subject\n\nThis reverts commit\n${ID}, reversing\nchanges made to aaaaaaaa.\n\nFixes: ${SHORT} ("bbbbbbb")\nFixes: #1234567\n`
  expect(mentionsIn(message)).toEqual({ origins: [], fixes: [SHORT], reverts: [ID] })
})
