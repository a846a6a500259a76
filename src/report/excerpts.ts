import { linesOf } from '../support/bytes.js'
import { clipped, counted, firstFew } from '../support/words.js'
import { fenced, linesWithin, paragraphs, visible } from './markdown.js'

const MOST_NUMBERS = 10

/** `patch 2`, or `patches 1, 3`. */
export function patchNumbers(numbers: number[]): string {
  return `${numbers.length === 1 ? 'patch' : 'patches'} ${firstFew(numbers.map(String), MOST_NUMBERS, ', ')}`
}

/** A code block cut to size, with a word on what is missing. */
export function excerpt(content: string, budget: number, language = ''): string {
  const lines = linesOf(content)
  const shown = linesWithin(
    lines.map((line) => clipped(visible(line), 300)),
    budget,
  )
  return paragraphs([
    fenced(shown.join('\n'), language),
    shown.length < lines.length ? `${counted(lines.length - shown.length, 'more line')} left out for size.` : '',
  ])
}
