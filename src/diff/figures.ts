import type { Dialect } from '../repository/git/dialect.js'
import type { Bytes } from '../support/bytes.js'
import type { FileDiff } from './differ.js'
import { printDiffstat, printNumstat, printShortstat, printSummary, type StatLayout } from './diffstat.js'
import { type DirstatLayout, printDirstat } from './dirstat.js'
import type { DiffOptions } from './options.js'

/** `patch` is `-p`: nothing but the diff. */
export type Figure = 'patch' | 'stat' | 'numstat' | 'shortstat' | 'dirstat' | 'summary'

export interface FigureOptions {
  /** What was asked for above the diff. With nothing, a mail has the diffstat and the summary. */
  asked: Set<Figure>
  stat: StatLayout
  dirstat: DirstatLayout
}

export interface Figures {
  text: Bytes
  /** Only a diffstat is announced by three dashes. */
  hasDiffstat: boolean
  /** Whether an empty line parts them from the diff. */
  standApart: boolean
}

/** The figures between the message of a patch and its diff. */
export function figuresOf(files: FileDiff[], wanted: FigureOptions, diff: DiffOptions, dialect: Dialect): Figures {
  const asked = wanted.asked.size > 0 ? wanted.asked : new Set<Figure>(['stat', 'summary'])
  const summary = asked.has('summary') ? printSummary(files, diff) : ''
  const text = [
    asked.has('numstat') ? printNumstat(files, diff) : '',
    asked.has('stat') ? printDiffstat(files, wanted.stat, diff, dialect) : '',
    asked.has('shortstat') ? printShortstat(files) : '',
    asked.has('dirstat') ? printDirstat(files, wanted.dirstat, diff) : '',
    summary,
  ].join('')
  const byLines = asked.has('dirstat') && wanted.dirstat.by === 'lines'
  const countsLines = asked.has('numstat') || asked.has('stat') || asked.has('shortstat') || byLines
  return { text, hasDiffstat: asked.has('stat'), standApart: countsLines || summary !== '' }
}
