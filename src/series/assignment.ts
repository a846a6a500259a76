import { at } from '../support/collections.js'

/**
 * Gives each row its own column at the least total cost, by the Hungarian method: one shortest
 * augmenting path for each row. There must be at least as many columns as rows.
 */
export function cheapestAssignment(costs: number[][]): number[] {
  const width = costs[0]?.length ?? 0
  const rowPrices = costs.map(() => 0)
  const columns = Array.from({ length: width }, (_, index) => ({
    index,
    price: 0,
    row: -1,
    distance: 0,
    via: -1,
    reached: false,
  }))

  costs.forEach((_, start) => {
    for (const column of columns) Object.assign(column, { distance: Infinity, via: -1, reached: false })
    let current = -1
    for (let row = start; row >= 0; row = at(columns, current).row) {
      const open = columns.filter(({ reached }) => !reached)
      for (const column of open) {
        const distance = at(at(costs, row), column.index) - at(rowPrices, row) - column.price
        if (distance < column.distance) Object.assign(column, { distance, via: current })
      }
      const nearest = open.reduce((best, column) => (column.distance < best.distance ? column : best))
      const step = nearest.distance
      rowPrices[start] = at(rowPrices, start) + step
      for (const column of columns) {
        if (column.reached) {
          rowPrices[column.row] = at(rowPrices, column.row) + step
          column.price -= step
        } else {
          column.distance -= step
        }
      }
      nearest.reached = true
      current = nearest.index
    }
    for (; current >= 0; current = at(columns, current).via) {
      const column = at(columns, current)
      column.row = column.via < 0 ? start : at(columns, column.via).row
    }
  })
  return costs.map((_, row) => columns.findIndex((column) => column.row === row))
}
