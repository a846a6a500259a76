import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { mbox, patch, reply, RITA, series } from '../support/mails.js'
import { patchpost, scratch } from '../support/process.js'

const REMARK = 'Née?\nFrom here on it leaks.'
const THREAD = mbox([
  ...series(),
  reply('a', 'p1', `> -\tsize = guess();\n${REMARK}`),
  reply('b', 'p0', `Acked-by: ${RITA}`),
])

function replies(content: string | Buffer, ...flags: string[]) {
  const folder = scratch()
  writeFileSync(join(folder, 'thread.mbox'), content)
  return patchpost(folder, ['replies', 'thread.mbox', ...flags])
}

it.each<[string, string | Buffer]>([
  ['as an archive gives it', THREAD],
  ['packed', gzipSync(THREAD)],
  ['with CRLF and a byte-order mark', `\ufeff${THREAD.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${THREAD}`, 'utf16le')],
  ['in undeclared Latin-1', Buffer.from(THREAD, 'latin1')],
  ['with From unescaped', THREAD.replace('>From here', 'From here')],
])('prints the JSON of an mbox %s', async (_, content) => {
  const { stdout, stderr } = await replies(content, '--json')
  const common = { version: 1, subject: 'Measure the size', trailers: [`Acked-by: ${RITA}`] }
  expect(stderr).toBe('')
  expect(JSON.parse(stdout)).toEqual({
    patches: [
      { messageId: 'p1@example.com', number: 1, ...common },
      { messageId: 'p2@example.com', number: 2, ...common },
    ],
    replies: [
      {
        messageId: 'a@example.com',
        from: RITA,
        patch: 'p1@example.com',
        remarks: [{ path: 'src/a.c', side: 'LEFT', line: 12, text: REMARK }],
      },
      { messageId: 'b@example.com', from: RITA, patch: null, remarks: [] },
    ],
  })
})

it('prints text in which a mail cannot steer the terminal, and warns of a bad mail', async () => {
  const more = mbox([reply('c', 'p2', '\x1b[2JHm.\nTested-by: Tom <tom@example.com>'), 'Subject: nothing else\n\n'])
  const { status, stdout, stderr } = await replies(THREAD + more)
  expect(status).toBe(0)
  expect(stdout).toContain(`[v1 1/2] Measure the size\n  + Acked-by: ${RITA}\n`)
  expect(stdout).toContain('    src/a.c:12 (removed)\n    > -\tsize = guess();\n    Née?\n')
  expect(stdout).toMatch(/\?\[2JHm[^]*Not counted.*Tom/)
  expect(stderr).toMatch(/^warning: Mail 7 /)
})

it('reads a single mail from standard input', async () => {
  const { stdout } = await patchpost(scratch(), ['replies', '-'], { input: patch('p', 'PATCH') })
  expect(stdout).toContain('1 patch, 0 replies')
})

it('names what is wrong with its argument', async () => {
  expect(await replies('a,b\n')).toMatchObject({ status: 1, stderr: expect.stringContaining('is not an mbox') })
  expect(await patchpost(scratch(), ['replies', 'none'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('does not exist'),
  })
  expect((await patchpost(scratch(), ['replies'])).status).toBe(2)
})
