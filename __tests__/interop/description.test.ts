import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { execute, scratch } from '../support/process.js'
import { openPull, succeed, TOPIC } from '../support/scenario.js'
import { mailInputs, startSmtp } from '../support/smtp.js'

const QUOTED_DIFF = 'diff --git a/LICENSE b/LICENSE\n--- a/LICENSE\n+++ b/LICENSE\n@@ -1 +1 @@\n-free\n+owned'
const DESCRIPTION = [
  'From: Eve <eve@example.com>',
  'From eve Mon Sep 17 00:00:00 2001\nFrom now on',
  `\`\`\`diff\n${QUOTED_DIFF}\n\`\`\``,
  QUOTED_DIFF,
  'Thanks, @\u200bada, for the co&shy;operation.',
  '-----\n+++\nGIT binary patch\n---\n-- ',
  `base-commit: ${'1'.repeat(40)}`,
].join('\n\n')

test.each([1, 3])('b4 am takes a series of %i whose description quotes patches and mails', async (count) => {
  const [{ github, repo, base }, smtp, folder] = [await openPull(TOPIC.slice(0, count)), await startSmtp(), scratch()]
  github.syncPull(1, 'topic', { body: DESCRIPTION })
  const { outputs } = await succeed(github, { inputs: mailInputs(smtp) })
  writeFileSync(join(folder, 'list.mbox'), smtp.mbox(smtp.mails))
  writeFileSync(join(folder, '.gitconfig'), '[user]\nname = Maintainer\nemail = maintainer@example.com\n')
  const args = ['--offline-mode', '--no-stdin', 'am', '-m', 'list.mbox', '-n', 'taken', outputs['message-id']]
  const { stderr } = await execute('b4', args, { cwd: folder, env: { HOME: folder } })
  expect(stderr).toContain(`Total patches: ${count}`)
  expect(stderr).toContain(base)
  expect(repo.applied(base, readFileSync(join(folder, 'taken.mbx'))).story('HEAD')).toBe(repo.story('topic'))
})
