import { at, lowerBound, remember } from '../../support/collections.js'

/** Lines are looked up by their start, since a quote may have wrapped them or joined them. */
const INDEXED_LENGTH = 10
/** So many characters identify a line even without its end. */
const DISTINCTIVE_LENGTH = 12
/** Bounds the work on a text of equal lines. */
const MOST_CANDIDATES = 200

export interface QuotedLine {
  key: string
  /** The number of `>` before it. */
  depth: number
}

export interface Run {
  /** For each of the quoted lines that were found in a row, the line in which it ends. */
  lines: number[]
  score: number
}

/** What is left of a line however it was quoted, indented and wrapped. */
export function lineKey(line: string): string {
  return line.replace(/[\s>]+/g, '')
}

export function depthOf(line: string): number {
  return (/^ {0,3}>[> ]*/.exec(line)?.[0] ?? '').replaceAll(' ', '').length
}

/** The text of a mail, indexed to find where quotes of it come from. */
export class Quotable {
  private readonly keys: string[]
  private readonly byStart = new Map<string, number[]>()

  constructor(private readonly lines: string[]) {
    this.keys = lines.map(lineKey)
    this.keys.forEach((key, index) => {
      for (const start of new Set([key.slice(0, INDEXED_LENGTH), key.replace(/^[+-]/, '').slice(0, INDEXED_LENGTH)]))
        if (start !== '') remember(this.byStart, start, (): number[] => []).push(index)
    })
  }

  /** Whether these are whole lines of the text, or enough of the start of one. */
  has(key: string): boolean {
    return this.longestRun([{ key, depth: 0 }], 0, 0) !== undefined
  }

  hasWholeLine(key: string): boolean {
    return this.candidates(key, 0).some((index) => [key, `+${key}`, `-${key}`].includes(at(this.keys, index)))
  }

  /** The longest stretch that matches the quote from its line `first` on. Of equals, the next from line `cursor`. */
  longestRun(quote: QuotedLine[], first: number, cursor: number): Run | undefined {
    let best: Run | undefined
    for (const start of this.candidates(at(quote, first).key, cursor)) {
      const run = this.runFrom(start, quote, first)
      if (run.score > (best?.score ?? 0)) best = run
    }
    return best
  }

  private candidates(key: string, cursor: number): number[] {
    const all = this.byStart.get(key.slice(0, INDEXED_LENGTH)) ?? []
    const low = lowerBound(0, all.length, (index) => at(all, index) < cursor)
    return [...all.slice(low, low + MOST_CANDIDATES), ...all.slice(0, Math.min(low, MOST_CANDIDATES))]
  }

  private runFrom(start: number, quote: QuotedLine[], first: number): Run {
    const lines: number[] = []
    let certain = { length: 0, score: 0 }
    let score = 0
    let place = { line: start, column: 0 }
    for (let index = first; index < quote.length; index++) {
      const { key, depth } = at(quote, index)
      const exact = this.after(place, key)
      const isSigned = place.column === 0 && /^[+-]/.test(this.keys[place.line] ?? '')
      const end = exact ?? (isSigned ? this.after({ ...place, column: 1 }, key) : undefined)
      if (!end) break
      const isWhole = end.column === at(this.keys, end.line).length
      lines.push(end.line)
      // The length decides. The sign, the line's end and the depth of quoting only settle ties.
      score += 8 + Number(exact !== undefined) * 2 + Number(isWhole) * 2
      score += Number(depth === depthOf(at(this.lines, end.line)) + 1)
      if (isWhole || end.column >= DISTINCTIVE_LENGTH) certain = { length: lines.length, score }
      place = isWhole ? { line: this.nextLine(end.line), column: 0 } : end
    }
    return { lines: lines.slice(0, certain.length), score: certain.score }
  }

  /** Where `key` ends, if the text has it at this place. */
  private after(place: { line: number; column: number }, key: string): typeof place | undefined {
    let { line, column } = place
    for (let rest = key; line < this.keys.length; line = this.nextLine(line), column = 0) {
      const here = at(this.keys, line).slice(column)
      if (here.startsWith(rest)) return { line, column: column + rest.length }
      if (!rest.startsWith(here)) break
      rest = rest.slice(here.length)
    }
    return undefined
  }

  private nextLine(line: number): number {
    let next = line + 1
    while (this.keys[next] === '') next++
    return next
  }
}
