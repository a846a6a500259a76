import { expect, test } from 'vitest'
import { mergedPrefix, readTitle } from '../../../src/mail/compose/subject.js'

test.each([
  ['[PATCH v2] Teach', 'PATCH', '', '[PATCH] Teach', 2],
  ['[PATCHv3 0/5] [docs] Teach', 'PATCH', '', '[PATCH] [docs] Teach', 3],
  ['[rfc] Teach', 'PATCH', 'RFC', '[RFC PATCH] Teach', undefined],
  ['RFC: Teach', 'PATCH', '', '[RFC PATCH] Teach', undefined],
  ['[RFC/PATCH] Teach', 'PATCH RFC', '', '[PATCH RFC] Teach', undefined],
  ['[GSoC][RESEND PATCH net-next v2] Teach', 'PATCH', '', '[GSoC RESEND PATCH net-next] Teach', 2],
  ['[libx][PATCH] Teach', 'libx][PATCH', 'RFC', '[libx][RFC PATCH] Teach', undefined],
  ['Teach', '[libx][PATCH]', '', '[libx][PATCH] Teach', undefined],
  ['Teach', '[PATCH] [libx]', 'RFC', '[RFC PATCH] [libx] Teach', undefined],
  ['[v1.2] Teach [RFC]', 'PATCH', '', '[PATCH] [v1.2] Teach [RFC]', undefined],
])('%j under %j and %j', (typed, configuredPrefix, rfc, subject, version) => {
  const title = readTitle(typed)
  const merged = mergedPrefix({ subjectPrefix: undefined, configuredPrefix, rfc }, title.words)
  expect([`[${merged.subjectPrefix}] ${title.text}`, title.version, merged.rfc]).toEqual([subject, version, ''])
})
