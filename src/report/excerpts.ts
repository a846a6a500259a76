import { linesOf } from '../support/bytes.js'
import { clipped, counted } from '../support/words.js'
import { fenced, linesWithin, paragraphs, visible } from './markdown.js'

/** The first few, and a count of the others. */
export function some(items: string[], most: number, separator = ', '): string {
  return (
    items.slice(0, most).join(separator) + (items.length > most ? `${separator}and ${items.length - most} more` : '')
  )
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
