import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseOrderfile, sortByOrderfile } from '../../src/diff/order.js'
import { defaultFormatOptions } from '../../src/series/options/options.js'
import { FORMAT_FLAGS } from '../../src/series/options/table.js'
import { UsageError } from '../../src/support/errors.js'
import { parseFlags } from '../../src/support/flags.js'
import { splitWords } from '../../src/support/shell-words.js'
import { property } from '../support/arbitraries.js'
import { execute, scratch } from '../support/process.js'
import { Repo } from '../support/repo.js'

const joined = (maxLength: number, ...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => chosen.join(''))
const ignore = () => undefined

test('any orderfile orders files as git does', () => {
  const paths = ['#a', '*', '[', 'a', 'a.b', 'ab', 'b/a', 'b/b/a', 'b/b/b.a', 'ba/a', 'z']
  const repo = Repo.create(['--bare'])
  repo.commit('main', { files: Object.fromEntries(paths.map((path) => [path, path])) })
  const file = join(scratch(), 'order')
  const pattern = joined(
    4,
    'a',
    'b',
    '.',
    '/',
    '*',
    '**',
    '?',
    '[ab]',
    '[!a]',
    '[a-z]',
    '[[:alpha:]]',
    '[',
    ']',
    '\\',
    '#',
    ' ',
  )
  fc.assert(
    fc.property(fc.array(pattern, { maxLength: 6 }), (patterns) => {
      const text = `${patterns.join('\n')}\n`
      writeFileSync(file, text)
      const sorted = sortByOrderfile(
        paths.map((path) => ({ path })),
        parseOrderfile(text, 'order', ignore),
      )
      expect(sorted.map(({ path }) => path).join('\n')).toBe(repo.git('show', '--format=', '--name-only', `-O${file}`))
    }),
    property(300),
  )
})

test('a pattern that would take a backtracking matcher years is answered', () => {
  const [matches] = parseOrderfile(`${'*a'.repeat(60)}b\n`, 'order', ignore)
  expect([matches('a'.repeat(400)), matches(`${'a'.repeat(400)}b`)]).toEqual([false, true])
})

test('format-options is split as a shell splits it', async () => {
  const piece = fc.oneof(
    joined(3, 'a', '-', '=', 'é', '\\ ', "\\'", '\\"', '\\\\'),
    joined(3, 'a', ' ', '"', '\\', '$', '\n').map((text) => `'${text}'`),
    joined(3, 'a', ' ', "'", '\\"', '\\\\', '\\a', '\\$', '\\\n').map((text) => `"${text}"`),
    fc.constantFrom(' ', '\t', ' \\\n'),
  )
  await fc.assert(
    fc.asyncProperty(fc.array(piece), async (pieces) => {
      const { stdout } = await execute('sh', ['-c', `printf '%s\\0' first ${pieces.join('')}`])
      expect(splitWords(pieces.join(''), 'options')).toEqual(stdout.split('\0').slice(1, -1))
    }),
    property(150),
  )
})

test('any mix of flags and values is read, or refused by name', () => {
  const name = fc.constantFrom(...FORMAT_FLAGS.flatMap(({ names }) => names), '--unknown', '-Z')
  const flag = fc.tuple(name, fc.boolean(), joined(2, '=', '1', '%', '/', 'x', '-', ',', '.'))
  fc.assert(
    fc.property(fc.array(flag, { maxLength: 3 }), (flags) => {
      const words = flags.map(([word, negated, value]) => (negated ? word.replace('--', '--no-') : word) + value)
      const options = defaultFormatOptions()
      try {
        parseFlags(words, FORMAT_FLAGS, options)
      } catch (error) {
        expect([error instanceof UsageError, (error as Error).message]).toEqual([true, expect.stringMatching(/(^| )-/)])
      }
      JSON.stringify(options, (_, value) => (expect(value).not.toBeNaN(), value))
    }),
    property(1000),
  )
})
