import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { patchpost, scratch } from '../support/process.js'
import { Repo, utf8 } from '../support/repo.js'

const repo = Repo.create(['--bare'])
repo.commits('main', [{ files: { start: '\n' } }, { files: { a: 'a\n', 'b.h': 'b\n', [utf8('é.txt')]: 'e\n' } }])

const TEXTS = {
  '-O': 'é*\n\n# headers\n*.h\n',
  '--description-file=': 'Café\n\nThe text.\n',
  '--signature-file=': 'Zoë\nof the list\n',
}

function formatWith(save: (text: string) => Buffer | string, texts: Record<string, string> = TEXTS) {
  const folder = scratch()
  const flags = Object.entries(texts).map(([flag, text], index) => {
    writeFileSync(join(folder, `${index}.txt`), save(text))
    return `${flag}${join(folder, `${index}.txt`)}`
  })
  return patchpost(repo.path, ['format', '--stdout', '--cover-letter', '-1', ...flags])
}

const dos = (text: string) => text.replaceAll('\n', '\r\n')

test.each<[string, (text: string) => Buffer | string]>([
  ['CRLF', dos],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16 with CRLF', (text) => Buffer.from(`\ufeff${dos(text)}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le')],
  ['no last newline', (text) => text.trimEnd()],
])('files saved with %s read as clean ones', async (_, save) => {
  const [clean, saved] = await Promise.all([formatWith(String), formatWith(save)])
  expect(clean.stdout).toMatch(/Café[^]*Zoë[^]*git "a\/\\303[^]*git a\/b.h[^]*git a\/a/)
  expect(saved).toEqual(clean)
})

test('a legacy code page and a Windows path are named', async () => {
  expect((await formatWith((text) => Buffer.from(text, 'latin1'))).stderr.match(/legacy code page/g)).toHaveLength(3)
  expect(
    (await formatWith(String, { '-O': 'src\\*.c\n\\#notes\n' })).stderr.match(/looks like a Windows path/g),
  ).toHaveLength(1)
})

test('a stray NUL is not taken for UTF-16, and a space after a pattern is named', async () => {
  const damaged = await formatWith((text) => `${text}\0\n`, { '--description-file=': 'A title\n\nThe text.\n' })
  expect([damaged.status, damaged.stderr]).toEqual([1, expect.stringMatching(/Line 4 of .* holds a NUL/)])
  expect((await formatWith(String, { '-O': '*.h \na b\n' })).stderr.match(/ends with a space/g)).toHaveLength(1)
})
