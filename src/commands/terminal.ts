import { once } from 'node:events'
import { oneLine } from '../support/words.js'

export function warn(message: string): void {
  process.stderr.write(`warning: ${oneLine(message)}\n`)
}

/** Waits for a slow reader, so that output does not pile up in memory. */
export async function print(output: string | Buffer): Promise<void> {
  if (!process.stdout.write(output)) await once(process.stdout, 'drain')
}

/** A line on standard error that counts up to 100%. */
export function progressMeter(label: string): (done: number, total: number) => void {
  let shown = -1
  return (done, total) => {
    const percent = Math.floor((done * 100) / total)
    if (percent !== shown)
      process.stderr.write(`\r${label}: ${percent}% (${done}/${total})${done === total ? ', done.\n' : ''}`)
    shown = percent
  }
}

export function alignColumns(rows: string[][]): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
  )
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(widths[column] ?? 0))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('')
}
