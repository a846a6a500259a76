import { textWidth } from '../../../support/width.js'
import { DROPPED, type Line } from './tokens.js'

const WIDEST = 120
/** Padding may multiply a table's size by this much. */
const MOST_GROWTH = 8
const RULE_CELL = /^:?-+:?$/

/** Lines up the columns of each Markdown table. One that its author lined up stays as it is. */
export function alignTables(lines: Line[]): Line[] {
  const isRow = (line: Line | undefined): line is Line => line?.kind === 'prose' && line.text.includes('|')
  const result = [...lines]
  for (let start = 0; start < lines.length; start++) {
    const [heading, rule] = [lines[start], lines[start + 1]]
    if (!isRow(heading) || !isRow(rule)) continue
    const rules = cellsOf(rule.text)
    if (!rules.every((cell) => RULE_CELL.test(cell)) || cellsOf(heading.text).length !== rules.length) continue
    let end = start + 2
    while (isRow(lines[end])) end++
    const typed = lines.slice(start, end).map(({ text }) => text)
    const rows = typed.toSpliced(1, 1)
    const indent = /^[ \t]*/.exec(heading.text)?.[0].slice(0, 16) ?? ''
    const aligned = isAligned(rows) ? undefined : grid(rows.map(cellsOf), rules)
    for (const [index, text] of (aligned?.map((row) => indent + row) ?? typed).entries())
      result[start + index] = { kind: 'verbatim', text }
    start = end - 1
  }
  return result
}

/** A grid where each cell is a short line. Otherwise the cells follow each other, a paragraph to a row. */
export function htmlTable(rows: Line[][][]): Line[] {
  const filled = rows
    .filter((row) => row.length > 0)
    .map((row) => row.map((cell) => cell.filter(({ text }) => text !== '')))
  const isFlat = filled.every((row) => row.every((cell) => cell.length <= 1))
  const aligned = isFlat
    ? grid(
        filled.map((row) => row.map(([line]) => line?.text ?? '')),
        [],
      )
    : undefined
  return (
    aligned?.map((text) => ({ kind: 'verbatim', text })) ??
    filled.flatMap((row) => [...row.flat(), DROPPED, { kind: 'prose', text: '' }])
  )
}

function cellsOf(row: string): string[] {
  return row
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim())
}

function isAligned(rows: string[]): boolean {
  const shapes = rows.map((row) => row.split('|').slice(0, -1).map(textWidth).join())
  return shapes.every((shape) => shape === shapes[0])
}

/** The first row is the heading. Nothing if the grid would be too wide to read. */
function grid(rows: string[][], rules: string[]): string[] | undefined {
  const widths: number[] = []
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 1, textWidth(cell))))
  const width = widths.reduce((sum, cell) => sum + cell + 3, 1)
  const size = rows.flat().reduce((sum, cell) => sum + cell.length + 1, 0)
  if (width > WIDEST || width * rows.length > size * MOST_GROWTH) return undefined
  const lines = rows.map((row) => {
    const cells = widths.map((columnWidth, column) => {
      const cell = row[column] ?? ''
      const padding = ' '.repeat(columnWidth - textWidth(cell))
      return /^-+:$/.test(rules[column] ?? '') ? padding + cell : cell + padding
    })
    return `| ${cells.join(' | ')} |`
  })
  return lines.length === 0 ? [] : lines.toSpliced(1, 0, `|${widths.map((cell) => '-'.repeat(cell + 2)).join('|')}|`)
}
