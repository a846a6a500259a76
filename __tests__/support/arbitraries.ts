import fc from 'fast-check'
import { type CommitSpec, type FileChange, lines, noise, seeded, utf8 } from './repo.js'

/** CI runs a few fixed seeds. `PROPERTY_RUNS=500 PROPERTY_SEED=7 npm test -- --mode=all` searches further. */
export function property(runs: number) {
  return {
    numRuns: Number(process.env.PROPERTY_RUNS ?? runs),
    seed: Number(process.env.PROPERTY_SEED ?? 2026),
    endOnFailure: true,
  }
}

const PATHS = [
  'a.c',
  'b.c',
  'x/a.c',
  'x/b.c',
  'x/y/a.c',
  'z/a.c',
  'x.txt',
  'x-y',
  'with space',
  utf8('ünï/日本.md'),
  'lat\xe9',
  `${'long-folder/'.repeat(6)}a.c`,
]
const WORDS = [
  '{',
  '}',
  '',
  '\treturn 0;',
  'int main(void)',
  '-- ',
  'diff --git a b',
  '@@ -1 +1 @@',
  'caf\xe9',
  'tail \t',
  'dos\r',
  '\\ No',
  '.',
  'From me',
]
const PARAGRAPHS = [
  'Plain text.',
  'Ünïcode text.',
  'Signed-off-by: Committer <committer@example.com>',
  'Acked-by: A <a@example.com>\n continued',
  '# comment',
  '  indented',
  'Key: value\nprose',
  '(cherry picked from commit abc)\nprose',
]
const AUTHORS = [
  'A <a@example.com>',
  'Jö Bloggs <jo@example.com>',
  'Dr. X (Y) <x@example.com>',
  `${'Long Name '.repeat(8)}End <long@example.com>`,
]

/** A history of edits, moves, copies, rewrites and mode changes over files that look alike. */
export function randomHistory(seed: number, length: number): CommitSpec[] {
  const next = seeded(seed)
  const pick = <Item>(items: Item[]) => items[next(items.length)]
  const tree = new Map<string, { mode: string; content: Buffer }>()
  const fresh = () => (next(7) === 0 ? noise(next(900), next(4)) : Buffer.from(lines(next(45), pick(['one', 'two']))))
  const edited = (content: Buffer) => {
    const parts = content.toString('latin1').split('\n')
    for (let edits = 1 + next(5); edits > 0; edits--)
      parts.splice(next(parts.length + 1), next(4), ...Array.from({ length: next(4) }, () => pick(WORDS)))
    return Buffer.from(parts.join('\n'), 'latin1')
  }
  return Array.from({ length }, (_, index) => {
    const files: Record<string, FileChange> = {}
    const put = (path: string, file: { mode: string; content: Buffer }) => tree.set(path, (files[path] = file))
    for (let steps = 1 + next(6); steps > 0; steps--) {
      const path = pick(PATHS)
      const file = tree.get(path)
      const action = next(9)
      if (!file || action === 0) put(path, { mode: '100644', content: fresh() })
      else if (action === 1) put(path, { mode: '120000', content: Buffer.from(pick(['here', 'there'])) })
      else if (action === 2 && file.mode !== '120000') put(path, { ...file, mode: pick(['100644', '100755']) })
      else if (action < 6) put(path, { mode: '100644', content: edited(file.content) })
      else {
        if (action < 8) tree.delete(path)
        if (action < 8) files[path] = null
        for (let copies = next(3); copies > 0; copies--)
          put(pick(PATHS), next(2) ? file : { mode: '100644', content: edited(file.content) })
      }
    }
    // No commit is empty: git's releases disagree about those.
    put('counter', { mode: '100644', content: Buffer.from(`${index}\n`) })
    const subject = Array.from({ length: 1 + next(16) }, () =>
      pick(['fix', 'the', 'parser:', 'a_b', 'really-long-hyphenated-word', ...(seed % 2 ? ['é', '語'] : [])]),
    ).join(' ')
    const message = `${[subject, ...Array.from({ length: next(3) }, () => pick(PARAGRAPHS))].join('\n\n')}\n`
    return { files, message, author: pick(AUTHORS), zone: pick(['+0000', '-0930', '+1400']) }
  })
}

export const seeds = fc.noShrink(fc.noBias(fc.integer({ min: 1, max: 2 ** 30 })))
