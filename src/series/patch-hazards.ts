import type { FileDiff } from '../diff/differ.js'
import type { DiffOptions } from '../diff/options.js'
import { isRewrite } from '../diff/pairs.js'
import { printedFiles } from '../diff/print.js'
import type { FormatOptions } from './options/options.js'

/** How the options keep a patch of these files from giving back its commit under `git am`. */
export function patchHazards(files: FileDiff[], diff: DiffOptions, { revList }: FormatOptions): string[] {
  const has = (test: (file: FileDiff) => boolean): boolean => printedFiles(files).some(test)
  const hasBinary = has(({ binary, added, removed }) => binary && added + removed > 0)
  const rewritten = new Set(files.filter(({ score, before }) => before && score > 0).map(({ path }) => path))
  const hazards: [applies: boolean, string][] = [
    [
      diff.irreversibleDelete && has((file) => (!file.after && file.removed > 0) || isRewrite(file)),
      '-D leaves out the old content of a file, so the series does not apply.',
    ],
    [
      diff.ignoring.length > 0,
      `${diff.ignoring.join(' ')} may leave out changes, so the series may not apply, or may give other files.`,
    ],
    [
      hasBinary && !diff.binary && !diff.text,
      '--no-binary leaves out the content of a binary file, so the series does not apply.',
    ],
    [hasBinary && diff.text, '--text puts binary content in a mail, so the series may not apply.'],
    [
      diff.context === 0 && has(({ before, after, hunks }) => !!before && !!after && hunks.length > 0),
      'Without lines of context, git am does not apply the series; git apply --unidiff-zero does.',
    ],
    [
      Object.entries(diff.signs).some(([usual, sign]) => sign !== usual),
      '--output-indicator-* changes the signs that git am reads, so the series does not apply.',
    ],
    [
      diff.rewrites !== undefined && has(({ moved, before }) => !!moved && rewritten.has(before?.path ?? '')),
      '-B with renames moves one file onto another, so the series may not apply.',
    ],
    [
      diff.statuses !== '' ||
        diff.start?.rotates === false ||
        (diff.pickaxe.search !== undefined && !diff.pickaxe.wholeCommit),
      '--diff-filter, --skip-to, -S and -G leave out files, so the series may not apply, or may give other files.',
    ],
    [revList.includes('--reverse'), '--reverse puts the newest patch first, so the series may not apply.'],
  ]
  return hazards.flatMap(([applies, text]) => (applies ? [text] : []))
}
