import { at } from '../support/collections.js'

/** The columns that a row may take, and what each would cost. */
export interface Choices {
  columns: number[]
  costs: number[]
}

interface Column {
  price: number
  /** The row that has it, or -1. */
  row: number
  /** The row whose search last came by. The fields below hold for that search. */
  search: number
  distance: number
  via: Column | undefined
  settled: boolean
}

/**
 * Gives each row its own column at the least total cost, by the Hungarian method: one shortest
 * augmenting path for each row. Each row must have a column that no other row can take.
 */
export function cheapestAssignment(rows: Choices[], width: number): number[] {
  const rowPrices = rows.map(() => 0)
  const columns = Array.from({ length: width }, (): Column => ({
    price: 0,
    row: -1,
    search: -1,
    distance: 0,
    via: undefined,
    settled: false,
  }))

  rows.forEach((_, start) => {
    const seen: Column[] = []
    const reachFrom = (row: number, via: Column | undefined): void => {
      const { columns: indexes, costs } = at(rows, row)
      const offset = (via?.distance ?? 0) - at(rowPrices, row)
      indexes.forEach((index, choice) => {
        const column = at(columns, index)
        const distance = offset + at(costs, choice) - column.price
        if (column.search !== start) seen.push(column)
        else if (column.settled || column.distance <= distance) return
        column.search = start
        column.settled = false
        column.distance = distance
        column.via = via
      })
    }
    reachFrom(start, undefined)
    let end = nearestOf(seen)
    for (; end.row >= 0; end = nearestOf(seen)) {
      end.settled = true
      reachFrom(end.row, end)
    }

    rowPrices[start] = end.distance
    for (const column of seen.filter(({ settled }) => settled)) {
      rowPrices[column.row] = at(rowPrices, column.row) + end.distance - column.distance
      column.price -= end.distance - column.distance
    }
    for (let column: Column | undefined = end; column; column = column.via) column.row = column.via?.row ?? start
  })

  const taken = rows.map(() => -1)
  columns.forEach(({ row }, index) => row >= 0 && (taken[row] = index))
  return taken
}

/** Of equally near columns a free one comes first, since it ends the search. */
function nearestOf(columns: Column[]): Column {
  return columns.reduce((best, column) => {
    if (best.settled || column.settled) return best.settled ? column : best
    const isNearer =
      column.distance === best.distance ? column.row < 0 && best.row >= 0 : column.distance < best.distance
    return isNearer ? column : best
  })
}
