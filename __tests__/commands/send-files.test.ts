import { cpSync, readdirSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { patchpost, scratch } from '../support/process.js'
import { Repo, utf8 } from '../support/repo.js'
import { startSmtp } from '../support/smtp.js'

const repo = Repo.create(['--bare'])
const base = repo.commit('main', { files: { text: 'one \n\ntwo\n- \n', dos: 'a\r\nb\r\n' } })
repo.commits('topic', [
  { from: base, message: 'first\n\nCafé.\n', files: { text: utf8('one \n\ntwo é\n') } },
  { message: 'second\n', files: { dos: 'a\r\nc\r\n' } },
  { message: 'third\n', files: { new: 'n\r\n' } },
  { message: 'fourth\n\nFrom here on.\n', files: { plain: 'p\n' } },
])
const [COVER, FIRST, SECOND, THIRD, FOURTH] = [
  '0000-cover-letter',
  '0001-first',
  '0002-second',
  '0003-third',
  '0004-fourth',
].map((name) => `${name}.patch`)
const ADDRESSES = ['--from', 'Me <me@example.com>', '--to', 'list@example.com']

async function written(...command: string[]) {
  const out = scratch()
  const path = (name: string) => join(out, name)
  const write = (...args: string[]) => patchpost(repo.path, [...args, '-o', out])
  await write(...command, 'main..topic')
  const edit = (name: string, change: (text: string) => string | Buffer) =>
    writeFileSync(path(name), change(readFileSync(path(name), 'utf8')))
  const editAll = (change) =>
    readdirSync(out)
      .filter((name) => name.endsWith('.patch'))
      .forEach((name) => edit(name, change))
  const addHeader = (name: string, header: string) =>
    edit(name, (text) => text.replace('\nDate:', `\n${header}\nDate:`))
  /** The mails, without their dates. */
  const dry = async (...more: string[]) => {
    const result = await patchpost(out, ['send', out, ...ADDRESSES, '--dry-run', ...more])
    const stdout = result.stdout.replace(/^Date: .*\n/gm, '')
    return {
      ...result,
      stdout,
      mails: stdout.split(/^From patchpost .*\n/m).slice(1),
      tags: stdout.match(/(?<=^Subject: \[).*(?=\])/gm)?.join(),
    }
  }
  return { out, path, write, edit, editAll, addHeader, dry }
}

const refused = (cause: string) => ({ status: 1, stdout: '', stderr: expect.stringContaining(cause) })
const dos = (text: string) => text.replaceAll('\n', '\r\n')
const stripped = (text: string) => text.replace(/[ \t\r]+\n/g, '\n').trimEnd()

describe('a file as editors save it', () => {
  test.each<[string, string, (text: string) => string | Buffer]>([
    ['format', 'a byte-order mark', (text) => `\ufeff${text}`],
    ['format', 'UTF-16 and CRLF', (text) => Buffer.from(`\ufeff${dos(text)}`, 'utf16le')],
    ['format', 'no last newline', (text) => text.trimEnd()],
    ['format', 'empty lines at the end', (text) => `${text}\n  \n`],
    ['format', 'no mbox line', (text) => text.replace(/.*\n/, '')],
    ['preview', 'every line end made CRLF', (text) => text.replace(/\r?\n/g, '\r\n')],
    ['preview', 'every line end made LF', (text) => text.replaceAll('\r', '')],
    ['preview', 'no trailing white space', stripped],
  ])('from %s, with %s, is sent as the clean one', async (command, _, save) => {
    const { editAll, dry } = await written(command)
    const clean = await dry()
    expect([clean.stderr, clean.tags]).toEqual(['', expect.stringContaining('4/4')])
    editAll(save)
    expect((await dry()).stdout).toBe(clean.stdout)
  })

  test('with no copy to go by, a new file gets its CRs back, and other harm is named', async () => {
    const { edit, dry } = await written('format')
    edit(FIRST, stripped)
    for (const name of [SECOND, THIRD]) edit(name, (text) => text.replace(/\r?\n/g, '\r\n'))
    const { stderr, mails } = await dry()
    expect(mails[2]).toContain('+n=0D\n')
    expect(stderr).toMatch(/first.patch was saved without trailing white[^]*second.patch was saved with CRLF/)
  })

  test('with no copy to go by, a mail that is cut between its files is named', async () => {
    repo.commit('wide', { from: base, message: 'wide\n', files: { dos: null, one: '1\n', two: '2\n' } })
    const out = scratch()
    await patchpost(repo.path, ['format', 'main..wide', '-D', '--no-signature', '-o', out])
    const file = join(out, '0001-wide.patch')
    const whole = readFileSync(file, 'utf8')
    const warnings = async (text: string) => {
      writeFileSync(file, text)
      return (await patchpost(out, ['send', out, ...ADDRESSES, '--dry-run'])).stderr
    }
    expect(await warnings(whole)).not.toContain('diffstat')
    for (const cut of ['diff --git', 'index '])
      expect(await warnings(whole.slice(0, whole.lastIndexOf(cut)))).toContain('ends before all that its diffstat')
  })

  test('a code page is refused until the file names it, and leaves the diff as it was', async () => {
    const { path, edit, dry } = await written('preview')
    const text = readFileSync(path(FIRST), 'utf8')
    edit(FIRST, () => Buffer.from(text, 'latin1'))
    expect(await dry()).toMatchObject(refused(`Line 9 of ${FIRST} is not UTF-8`))
    edit(FIRST, () => Buffer.from(text.replace('charset=UTF-8', 'charset=windows-1252'), 'latin1'))
    expect((await dry()).mails[1]).toMatch(/charset=windows-1252[^]*Caf=E9[^]*two =C3=A9/)
  })

  test('backups are passed over, and a copy is refused', async () => {
    const { path, dry } = await written('format')
    for (const name of [`${FIRST}~`, `#${FIRST}#`, `${FIRST}.bak`, `${FIRST}.orig`, `._${FIRST}`])
      cpSync(path(FIRST), path(name))
    expect(await dry()).toMatchObject({ stderr: '', tags: 'PATCH 1/4,PATCH 2/4,PATCH 3/4,PATCH 4/4' })
    cpSync(path(FIRST), path('0001-first - Copy.patch'))
    expect(await dry()).toMatchObject(refused('Copy.patch'))
  })
})

describe('one whole series', () => {
  test.each([
    [['format'], ['format', 'main..topic~'], 'PATCH 1/3,PATCH 2/3,PATCH 3/3'],
    [['format'], ['format', '-v2', '-2', 'topic'], 'PATCH v2 1/2,PATCH v2 2/2'],
    [['format', '-v9'], ['format', '-v10', '-1', 'topic'], 'PATCH v10'],
    [['format'], ['preview', '-1', 'topic'], 'PATCH'],
    [['preview'], ['format', '-v2', '-2', 'topic'], 'PATCH v2 1/2,PATCH v2 2/2'],
    [['preview'], ['format', 'main..topic~2'], 'PATCH 1/2,PATCH 2/2'],
    [['format', '-v3'], ['preview', '-1', 'topic'], 'PATCH'],
  ])('after %j and then %j, the last is sent, whatever the times', async (first, second, tags) => {
    const { out, path, write, dry } = await written(...first)
    await write(...second)
    for (const name of readdirSync(out)) utimesSync(path(name), 1e9, 1e9)
    expect(await dry()).toMatchObject({ tags, stderr: expect.stringContaining('Not sent') })
  })

  test.each([
    [['-2', 'topic'], 'more than one series'],
    [['-1', 'topic'], 'more than one series'],
    [['-1', 'topic~3'], 'does not show whether it belongs'],
  ])('format %j beside a series of the same version is refused', async (args, cause) => {
    const { write, dry } = await written('format')
    await write('format', ...args)
    expect(await dry()).toMatchObject(refused(cause))
  })

  test('an earlier series is not sent in place of a later one that has lost a patch', async () => {
    const { path, write, dry } = await written('format')
    await write('format', '-2', 'topic')
    rmSync(path(THIRD))
    expect(await dry()).toMatchObject(refused('more than one series'))
  })

  test.each([
    ['one patch', [], ['old'], ['new']],
    ['the last patch', [], ['a', 'old'], ['a', 'new']],
    ['every patch of a series that became shorter', [], ['a', 'b', 'c'], ['d', 'e']],
    ['a patch of a series without n/m', ['-N'], ['old', 'b'], ['new', 'b']],
    ['every patch of one without n/m that became shorter', ['-N'], ['a', 'b', 'c'], ['d', 'e']],
    ['a series that is squashed into one patch', [], ['a', 'b'], ['c']],
  ])('after %s is reworded, the repository tells which files are the old ones', async (_, flags, before, after) => {
    const [own, out] = [Repo.create(['--bare']), scratch()]
    const from = own.commit('main', { files: { text: 'one\n' } })
    const write = async (titles: string[]) => {
      const specs = titles.map((title, index) => ({ message: `${title}\n`, files: { [index]: 'two\n' } }))
      const head = own.commits('topic', [{ ...specs[0], from }, ...specs.slice(1)]).at(-1)!
      await patchpost(own.path, ['format', ...flags, 'main..topic', '-o', out])
      return head
    }
    const dry = (cwd = own.path) => patchpost(cwd, ['send', out, ...ADDRESSES, '--dry-run'])
    const [oldHead, newHead] = [await write(before), await write(after)]
    const { stdout, stderr } = await dry()
    expect(stdout.match(/(?<=^Subject: .*\] ).*/gm)).toEqual(after)
    expect(stderr).toMatch(/Not sent.*000\d-(old|a)\.patch/)

    expect(await dry(out)).toMatchObject(refused('Delete the files that do not belong'))
    own.git('update-ref', 'refs/heads/topic', `${newHead}~`)
    // Without n/m, nothing tells a last patch that was dropped since from one of the old series.
    if (flags.length === 0) expect(await dry()).toMatchObject(refused('Delete the files that do not belong'))
    own.git('update-ref', 'refs/heads/topic', newHead)
    own.git('tag', 'kept', oldHead)
    expect(await dry()).toMatchObject(refused('Delete the files that do not belong'))
  })

  test('the cover letter tells its series from another, and a reworded patch from the old one', async () => {
    const { out, write, edit, dry } = await written('format')
    const writeAgain = async (...range: string[]) => {
      await write('format', '--cover-letter', ...range)
      edit(COVER, (text) => text.replace(/\*\*\* \w+ HERE \*\*\*/g, 'Words'))
      return (await dry()).stdout.match(/(?<=^Subject: ).*/gm)
    }
    repo.commit('reworded', { from: 'topic~', message: 'last\n', files: { plain: 'p\n' } })
    expect((await writeAgain('main..reworded'))!.slice(3)).toEqual(['[PATCH 3/4] third', '[PATCH 4/4] last'])
    rmSync(join(out, FOURTH))
    expect(await writeAgain('-2', 'topic')).toEqual(['[PATCH 0/2] Words', '[PATCH 1/2] third', '[PATCH 2/2] fourth'])
  })

  test.each([
    [['format'], [FOURTH], 3, 'only patches 1 to 3 of 4'],
    [['format'], [FIRST, THIRD, FOURTH], 1, 'only patch 2 of 4'],
    [['format', '--cover-letter', '--thread'], [COVER], 4, 'own series that is missing'],
    [['preview'], ['series.json', FIRST, SECOND, THIRD, FOURTH], 1, 'without patches'],
  ])('%j without %j is sent, with a warning', async (command, names, count, warning) => {
    const { path, dry } = await written(...command)
    for (const name of names) rmSync(path(name))
    const { mails, stderr } = await dry()
    expect([mails.length, stderr]).toEqual([count, expect.stringContaining(warning)])
  })

  test('a cover letter that was written for other commits is sent, with a warning', async () => {
    const { path, edit, dry } = await written('preview')
    rmSync(path('series.json'))
    edit(COVER, (text) => text.replace(/[0-9a-f]{40}/, '1'.repeat(40)))
    expect(await dry()).toMatchObject({ status: 0, stderr: expect.stringContaining('written for other commits') })
  })

  test.each([
    [['format'], SECOND, 'patch 2 of 4 is missing'],
    [['format', '--cover-letter'], FOURTH, 'only patches 1 to 3 of 4'],
    [['format', '--cover-letter', '-N'], FOURTH, 'only patches 1 to 3'],
    [['format', '--cover-letter'], FIRST, '--start-number 2'],
    [['preview'], COVER, `${COVER} is missing`],
    [['preview', '-N'], FOURTH, `${FOURTH} is missing`],
  ])('%j without %s is refused', async (command, name, cause) => {
    const { path, dry } = await written(...command)
    rmSync(path(name))
    expect(await dry()).toMatchObject(refused(cause))
  })

  test('a series may be meant to begin later', async () => {
    const [format, preview] = [
      await written('format', '--start-number=5'),
      await written('preview', '--start-number=5'),
    ]
    expect([(await format.dry('--start-number=5')).mails.length, (await preview.dry()).mails.length]).toEqual([4, 5])
  })

  test('files are renamed, added and removed, once the subjects agree', async () => {
    const { path, edit, editAll, dry } = await written('preview')
    renameSync(path(COVER), path('intro.txt'))
    edit(SECOND, (text) => text.replace(/^Subject: .*/m, 'Subject: retyped'))
    expect((await dry()).stdout.match(/(?<=^Subject: ).*/gm)!.slice(0, 3)).toEqual([
      '[PATCH 0/4] first',
      '[PATCH 1/4] first',
      'retyped',
    ])
    renameSync(path('intro.txt'), path(COVER))
    writeFileSync(path('0005-more.patch'), readFileSync(path(FOURTH), 'utf8').replace(/.*\n/, '').replace('4/4', '5/5'))
    expect(await dry()).toMatchObject(refused('0005-more.patch'))
    editAll((text) => text.replace('/4]', '/5]'))
    expect((await dry()).mails).toHaveLength(6)
    for (const name of [FOURTH, '0005-more.patch']) rmSync(path(name))
    editAll((text) => text.replace('/5]', '/3]'))
    expect((await dry()).mails).toHaveLength(4)
  })
})

describe('an edit', () => {
  test('of authors, subjects, headers and encodings reaches git am', async () => {
    const { out, edit, addHeader } = await written('preview')
    edit(FIRST, (text) => text.replace(/^From: .*/m, 'From: Doe, Zoë <zoe@example.com>').replace('8bit', 'base64'))
    edit(SECOND, (text) => text.replace('\n\n', '\n\nFrom: In Body <body@example.com>\n\nGrüße.\n'))
    edit(THIRD, (text) => text.replace('] third', '] troisième'))
    edit(FOURTH, (text) => text.replace('here on', 'h=C3=A9re=\n on'))
    addHeader(FOURTH, 'Content-Transfer-Encoding: quoted-printable')
    addHeader(COVER, 'Cc: Åsa <asa@example.com>\nBcc: hidden@example.com\nReply-To: Åsa <r@example.com>\nX-Note: für')
    addHeader(COVER, 'In-Reply-To: <b@example.com> (v1)\nReferences: <a@example.com> <b@example.com>')
    const smtp = await startSmtp()
    expect(await patchpost(out, ['send', out, ...ADDRESSES, '--smtp-url', smtp.url])).toMatchObject({ status: 0 })

    const [cover, ...patches] = smtp.mails
    const applied = repo.applied(base, smtp.mbox(patches), ['--quoted-cr=nowarn'])
    expect(applied.git('rev-parse', 'HEAD^{tree}')).toBe(repo.git('rev-parse', 'topic^{tree}'))
    expect(applied.git('log', '-4', '--reverse', '--format=%an: %B')).toMatch(
      /Doe, Zo.*: first[^]*In Body: second\n\nGr[^]*troisi[^]*From h.{1,2}re on/,
    )
    expect(patches[0].header('content-transfer-encoding')).toBe('base64')
    expect(['in-reply-to', 'references', 'reply-to', 'x-note'].map(cover.header)).toEqual([
      '<b@example.com>',
      '<a@example.com> <b@example.com>',
      '=?UTF-8?q?=C3=85sa?= <r@example.com>',
      '=?UTF-8?q?f=C3=BCr?=',
    ])
    for (const { to, raw } of smtp.mails) {
      expect(to).toEqual(expect.arrayContaining(['asa@example.com', 'hidden@example.com']))
      expect(raw.split('\r\n\r\n')[0]).not.toMatch(/hidden|[\x80-\xff]/)
    }
  })

  test('that is not obeyed is named', async () => {
    const { edit, addHeader, dry } = await written('preview')
    edit(COVER, (text) => text.replace('\n\n', '\n\nCc: late@example.com\n'))
    edit(FIRST, (text) =>
      text.replace(/^Date: .*/m, 'Date: today').replace('charset=UTF-8', 'charset=latin1; format=flowed'),
    )
    addHeader(SECOND, 'Message-ID: <mine@example.com>\nIn-Reply-To: <other@example.com>')
    edit(THIRD, (text) => text.replace('\n\n', '\n\nSubject: other\n\n'))
    addHeader(FOURTH, 'Cc: Bob\nReferences: the last one')
    edit(FOURTH, (text) => text.replace('+p', '+q'))
    const { stderr, mails } = await dry()
    expect(mails[4]).toContain('+q')
    for (const part of [
      `text of ${COVER}`,
      `${FIRST} is not used: mails are dated`,
      'format=flowed',
      "'Bob' is not an address",
      'must hold Message-IDs',
      'is in latin1',
      `Message-ID of ${SECOND}`,
      `References of ${SECOND}`,
      "begins with 'Subject: other'",
      `diff in ${FOURTH} was edited`,
    ])
      expect(stderr).toContain(part)
    edit('series.mbox', (text) => text.replace('first', 'best'))
    expect((await dry()).stderr).toContain('series.mbox has been changed')
  })

  test.each<[string, string, (text: string) => string]>([
    ['BLURB HERE', COVER, (text) => text.replace('\n\n', '\n\n*** BLURB HERE ***\n')],
    ['damaged header', FIRST, (text) => text.replace('] first', '] first\nand more')],
    ["'subject' twice", FIRST, (text) => text.replace('\n\n', '\nSubject: again\n\n')],
    ['one author', FIRST, (text) => text.replace(/^From: .*/m, 'From: Bob')],
    ['charset klingon', FOURTH, (text) => text.replace('\n\n', '\nContent-Type: text/plain; charset=klingon\n\n')],
    ['uuencode', FIRST, (text) => text.replace('8bit', 'uuencode')],
    ['more or fewer lines', FOURTH, (text) => text.replace('+p\n', '+p\n+q\n')],
    ['more or fewer lines', FIRST, (text) => text.slice(0, text.indexOf('-two'))],
    ['gained spaces', FOURTH, (text) => text.replace(/.$/gm, '$& ')],
    ['cut short', FIRST, (text) => text.slice(0, text.indexOf('diff --git'))],
    ['lost the CRs', SECOND, (text) => text.replaceAll('\r', '').replace('+c', '+d')],
    ['more than one mail', FOURTH, (text) => text + text],
    ['is not a mail', FOURTH, () => ''],
  ])('is refused with "%s"', async (cause, name, change) => {
    const { edit, dry } = await written('preview')
    edit(name, change)
    expect(await dry()).toMatchObject(refused(cause))
  })
})

test('the cover letter is not from whoever wrote the last commit', async () => {
  repo.commit('guest', {
    from: repo.git('rev-parse', 'topic').trim(),
    files: { g: 'g\n' },
    author: 'Guest <guest@example.com>',
  })
  const out = scratch()
  await patchpost(repo.path, ['preview', 'main..guest', '-o', out], {
    env: { GIT_COMMITTER_NAME: undefined, GIT_COMMITTER_EMAIL: undefined },
  })
  const { stdout } = await patchpost(out, ['send', out, ...ADDRESSES, '--dry-run'])
  expect(/^From: .*/m.exec(stdout)![0]).toBe('From: Author via Me <me@example.com>')
})

test('all is sent though the reader of the output goes away', async () => {
  const [{ out }, smtp] = [await written('preview'), await startSmtp()]
  const { status } = await patchpost(out, ['send', out, ...ADDRESSES, '--smtp-url', `${smtp.url}?per-minute=600`], {
    started: ({ stdout, stderr }) => stdout!.once('data', () => [stdout, stderr].forEach((pipe) => pipe!.destroy())),
  })
  expect([status, smtp.mails.length]).toEqual([0, 5])
})
