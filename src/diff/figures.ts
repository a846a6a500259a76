import type { Dialect } from '../repository/git/dialect.js'
import type { Bytes } from '../support/bytes.js'
import type { FileDiff } from './differ.js'
import { printDiffstat, printNumstat, printShortstat, printSummary, type StatLayout } from './diffstat.js'
import { type DirstatLayout, printDirstat } from './dirstat.js'
import type { DiffOptions } from './options.js'

/** What was asked for above the diff. With none of these, a mail has the diffstat and the summary. */
export interface Asked {
  /** `-p`: nothing but the diff. */
  patch: boolean
  stat: boolean
  numstat: boolean
  shortstat: boolean
  dirstat: boolean
  summary: boolean
}

export interface FigureOptions {
  asked: Asked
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
  const asked = Object.values(wanted.asked).includes(true)
    ? wanted.asked
    : { ...wanted.asked, stat: true, summary: true }
  const summary = asked.summary ? printSummary(files, diff) : ''
  const text = [
    asked.numstat ? printNumstat(files, diff) : '',
    asked.stat ? printDiffstat(files, wanted.stat, diff, dialect) : '',
    asked.shortstat ? printShortstat(files) : '',
    asked.dirstat ? printDirstat(files, wanted.dirstat, diff) : '',
    summary,
  ].join('')
  const countsLines = asked.numstat || asked.stat || asked.shortstat || (asked.dirstat && wanted.dirstat.by === 'lines')
  return { text, hasDiffstat: asked.stat, standApart: countsLines || summary !== '' }
}
