import { expect, test } from 'vitest'
import { fenced } from '../../src/report/markdown.js'
import { commentOf, openPull, succeed, TOPIC } from '../support/scenario.js'

test('a code block shows the characters that would act, and keeps all others', () => {
  expect(fenced('\x1b[2J\0\r\x7f\x9b\u061c\u200f\u202e\u2066\u2028\n\té 👩‍💻 שלום\n')).toBe(
    '```\n␛[2J␀␍<U+007F><U+009B><U+061C><U+200F><U+202E><U+2066><U+2028>\n\té 👩‍💻 שלום\n```',
  )
})

test("the comment's range-diff shows escapes and bidi characters as text", async () => {
  const { github, repo, base } = await openPull(TOPIC.slice(0, 1))
  const inputs = { duplicates: 'none', artifact: 'false' }
  await succeed(github, { inputs })
  repo.commit('topic', { ...TOPIC[0], from: base, files: { ...TOPIC[0].files, trick: 'a\x1b[8mb\u202ec\n' } })
  github.syncPull(1, 'topic')
  const { summary } = await succeed(github, { inputs })
  for (const shown of [commentOf(github), summary]) expect(shown).toContain('a␛[8mb<U+202E>c')
})
