import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { deflateSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import {
  edit,
  flip,
  loosePath,
  overwrite,
  packEntry,
  packFile,
  storeLoose,
  storePack,
  treeEntry,
} from '../../support/objects.js'
import { ENGINES, expectSameAsGit } from '../../support/oracle.js'
import { patchpost, scratch } from '../../support/process.js'
import { lines, Repo } from '../../support/repo.js'
import { runAction } from '../../support/runner.js'
import { openPull } from '../../support/scenario.js'

const sound = Repo.create(['--bare'])
sound.commits(
  'main',
  [0, 1, 2].map((step) => ({
    files: { 'src/file': lines(50).replace(/number [25]0/g, `$& of ${step}`), other: lines(9 + step, 'other') },
  })),
)
const [head, parent, tree, blob, oldBlob] = ['', '~', ':src', ':src/file', '~:src/file'].map((suffix) =>
  sound.git('rev-parse', `main${suffix}`),
)
const PERSON = 'A <a@example.com> 1700000000 +0000'
const RUNS = [...ENGINES.map((engine) => ({ PATCHPOST_ENGINE: engine })), { PATH: '/nonexistent' }]

function copy() {
  const repo = new Repo(scratch())
  cpSync(sound.path, repo.path, { recursive: true })
  return repo
}

/** Packs the repository, and tells where each object lies. */
function repack(repo: Repo, ...flags: string[]) {
  repo.git('repack', '-adfq', ...flags)
  const rows = repo
    .raw(['show-index'], readFileSync(packFile(repo.path, 'idx')))
    .trim()
    .split('\n')
  const offsets = new Map(rows.map((row) => [row.split(' ')[1], Number(row.split(' ')[0])]))
  const ids = [...offsets.keys()]
  return {
    offsets,
    namePlace: (id: string) => 1032 + 20 * ids.indexOf(id),
    offsetPlace: (id: string) => 1032 + 24 * ids.length + 4 * ids.indexOf(id),
  }
}

const inPack = (id: string, distance: number, bit?: number) => (repo: Repo) => {
  const { offsets } = repack(repo, '--window=0')
  edit(packFile(repo.path, 'pack'), flip(offsets.get(id)! + distance, bit))
}
const packed = (suffix: 'pack' | 'idx', change: (bytes: Buffer) => Buffer) => (repo: Repo) => {
  repack(repo)
  edit(packFile(repo.path, suffix), change)
}
const loose = (id: string, change: (bytes: Buffer) => Buffer | string) => (repo: Repo) =>
  edit(loosePath(repo.path, id), change)
const file = (name: string, content: string) => (repo: Repo) => overwrite(join(repo.path, name), content)
const tip = (headers: string) => (repo: Repo) => {
  const id = storeLoose(repo.path, 'commit', `${headers}author ${PERSON}\ncommitter ${PERSON}\n\nTip\n`)
  file('refs/heads/main', `${id}\n`)(repo)
}
const root =
  (...entries: Buffer[]) =>
  (repo: Repo) =>
    tip(`tree ${storeLoose(repo.path, 'tree', Buffer.concat(entries))}\nparent ${head}\n`)(repo)
const deltas = (entries: Record<string, Buffer>) => (repo: Repo) => {
  for (const id of Object.keys(entries)) rmSync(loosePath(repo.path, id))
  storePack(repo.path, entries)
}
const packedRefs = (change: (text: string) => string) => (repo: Repo) => {
  repo.git('pack-refs', '--all')
  edit(join(repo.path, 'packed-refs'), (bytes) => change(bytes.toString()))
}
const half = (bytes: Buffer) => bytes.subarray(0, bytes.length >> 1)
const COPY_ONE = Buffer.from([1, 1, 0x90, 1])

const DAMAGES: Record<string, (repo: Repo) => void> = {
  'a bit of a deflated blob': inPack(blob, 40),
  'a bit of a deflated tree': inPack(tree, 20),
  'a bit of a deflated commit': inPack(head, 60),
  'a stated size': inPack(blob, 0, 1),
  'a stated type': inPack(blob, 0, 0x10),
  'an unknown type': inPack(tree, 0, 0x20),
  "a pack's signature": packed('pack', flip(0)),
  "a pack's count": packed('pack', flip(11)),
  "a pack's checksum": packed('pack', flip(-1)),
  'a pack cut short': packed('pack', half),
  'an empty pack': packed('pack', () => Buffer.alloc(0)),
  'an index cut short': packed('idx', (bytes) => bytes.subarray(0, -30)),
  'an empty index': packed('idx', () => Buffer.alloc(0)),
  "an index's version": packed('idx', flip(7)),
  "an index's counts": packed('idx', flip(8, 0x40)),
  'an id in the index': (repo) => {
    const { namePlace } = repack(repo)
    edit(packFile(repo.path, 'idx'), flip(namePlace(parent) + 19))
  },
  'an offset that leads to another blob': (repo) => {
    const { offsets, offsetPlace } = repack(repo)
    edit(packFile(repo.path, 'idx'), (bytes) => (bytes.writeUInt32BE(offsets.get(oldBlob)!, offsetPlace(blob)), bytes))
  },
  'deltas that loop': deltas({ [blob]: packEntry(COPY_ONE, oldBlob), [oldBlob]: packEntry(COPY_ONE, blob) }),
  'commits whose deltas loop': deltas({ [head]: packEntry(COPY_ONE, parent), [parent]: packEntry(COPY_ONE, head) }),
  'a delta that promises a terabyte': deltas({
    [oldBlob]: packEntry(Buffer.from('x')),
    [blob]: packEntry(Buffer.from([1, 0x80, 0x80, 0x80, 0x80, 0x80, 0x20, 0x90, 1]), oldBlob),
  }),
  'a loose blob cut short': loose(blob, half),
  'a loose tree cut short': loose(tree, half),
  'a loose commit cut short': loose(head, half),
  'a loose parent cut short': loose(parent, half),
  'a loose object without its checksum': loose(blob, (bytes) => bytes.subarray(0, -2)),
  'an empty loose object': loose(head, () => ''),
  'bytes after a loose object': loose(blob, (bytes) => Buffer.concat([bytes, Buffer.from('more')])),
  'a loose object of another size': loose(blob, () => deflateSync('blob 99\0short')),
  "a loose object with another's content": loose(blob, () => readFileSync(loosePath(sound.path, oldBlob))),
  'a missing blob': (repo) => rmSync(loosePath(repo.path, blob)),
  'a missing parent': (repo) => rmSync(loosePath(repo.path, parent)),
  'a commit without a tree': tip(`parent ${head}\n`),
  'a malformed parent': tip(`tree ${tree}\nparent ${'z'.repeat(40)}\n`),
  'a blob for a parent': tip(`tree ${tree}\nparent ${blob}\n`),
  'a blob for a tree': tip(`tree ${blob}\nparent ${head}\n`),
  'a tree for a file': root(treeEntry('100644', 'file', tree)),
  'a tree cut short': root(treeEntry('100644', 'file', blob).subarray(0, -3)),
  'a malformed mode': root(treeEntry('10x644', 'file', blob)),
  'an entry without a name': root(treeEntry('100644', '', blob), treeEntry('100644', 'file', blob)),
  'a name twice in a tree': root(treeEntry('100644', 'file', blob), treeEntry('100644', 'file', oldBlob)),
  'an empty ref': file('refs/heads/main', ''),
  'a ref of junk': file('refs/heads/main', 'junk\n'),
  'a ref to nothing': file('refs/heads/main', `${'1'.repeat(40)}\n`),
  'a HEAD of junk': file('HEAD', 'junk\n'),
  'packed-refs cut short': packedRefs((text) => text.slice(0, -25)),
  'junk in packed-refs': packedRefs((text) => text.replace(head, 'z'.repeat(40))),
}

async function expectDamaged(repo: Repo, args: string[], dist = false) {
  for (const env of RUNS) {
    const { status, stderr } = await patchpost(repo.path, args, { env, dist })
    expect(stderr).toMatch(/^patchpost: .*repository is damaged.*\n$/)
    expect(status).toBe(1)
  }
}

test.each(Object.keys(DAMAGES))('%s is refused as damage, on each engine and without git', async (name) => {
  const repo = copy()
  DAMAGES[name](repo)
  await expectDamaged(repo, ['format', '--stdout', 'HEAD~2'])
})

test.each([':/Change', 'main^{/Change}', head.slice(0, 9)])('so is a commit cut short behind %s', async (revision) => {
  const repo = copy()
  loose(head, half)(repo)
  await expectDamaged(repo, ['format', '--stdout', '-1', revision])
})

test('a search does not pass over a branch that cannot be read', async () => {
  const repo = copy()
  file('refs/heads/release', 'junk\n')(repo)
  await expectDamaged(repo, ['duplicates', 'main~1..main'])
})

test('the run ends although other files still wait for their diff', async () => {
  const repo = copy()
  loose(sound.git('rev-parse', 'main:other'), half)(repo)
  await expectDamaged(repo, ['format', '--stdout', '-1'], true)
}, 60_000)

test('a long search refuses what git does', async () => {
  const repo = copy()
  repo.git('branch', 'topic', repo.commit('main', { files: { own: 'own\n' } }))
  const later = repo.commits(
    'main',
    Array.from({ length: 2500 }, (_, index) => ({ from: head, files: { count: `${index}\n` } })),
  )
  inPack(repo.git('rev-parse', `${later[9]}:`), 20)(repo)
  await expectDamaged(repo, ['duplicates', `${head}..topic`, '--against', 'main'])
})

test('a sound copy serves for a damaged one, as with git', async () => {
  const repo = copy()
  inPack(blob, 40)(repo)
  overwrite(loosePath(repo.path, blob), readFileSync(loosePath(sound.path, blob)))
  await expectSameAsGit(repo.path, ['-2'])
})

describe.each(ENGINES)("the Action's workspace, on the %s engine", (engine) => {
  async function runWith(damage: (gitDir: string, id: string) => void) {
    const { github, repo } = await openPull()
    const workspace = scratch()
    cpSync(repo.path, join(workspace, '.git'), { recursive: true })
    damage(join(workspace, '.git'), repo.git('rev-parse', 'topic:src/parser.c'))
    return { github, repo, result: await runAction(github, { workspace, inputs: { engine } }) }
  }

  test('fails the step where it is damaged, and nothing is posted', async () => {
    const { github, result } = await runWith((gitDir, id) => edit(loosePath(gitDir, id), half))
    expect([result.status, result.errors]).toEqual([1, expect.stringMatching(/repository is damaged.*\.git/)])
    expect(github.comments).toEqual([])
  })

  test('gets a warning where it borrows from a folder that is gone', async () => {
    const { repo, result } = await runWith((gitDir) =>
      writeFileSync(join(gitDir, 'objects/info/alternates'), '/gone\n'),
    )
    expect(result.log).toMatch(/^::warning::The repository borrows objects from \/gone, which is no folder/m)
    expect(JSON.parse(result.outputs['patch-ids'] ?? result.log)).toEqual(repo.patchIds('main..topic'))
  })

  test('is made up for by the server where an index is unreadable', async () => {
    const { repo, result } = await runWith((gitDir) => packed('idx', half)(new Repo(gitDir)))
    expect(JSON.parse(result.outputs['patch-ids'] ?? result.log)).toEqual(repo.patchIds('main..topic'))
  })
})
