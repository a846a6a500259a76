import { UsageError } from './errors.js'

/** Reads a number of bytes such as `500k`, `100 MB` or `2g`. Units are powers of 1,024. */
export function parseSize(text: string, name: string): number {
  const found = /^(\d+(?:\.\d+)?) *(?:([kmg])i?)?b?$/i.exec(text.trim())
  if (!found) throw new UsageError(`${name} takes a size such as 500k, 100m or 2g, not '${text}'.`)
  return Math.floor(Number(found[1]) * 1024 ** ' kmg'.indexOf(found[2]?.toLowerCase() ?? ' '))
}

export function parseCount(text: string, name: string): number {
  if (!/^\d{1,15}$/.test(text.trim())) throw new UsageError(`${name} takes a whole number, not '${text}'.`)
  return Number(text)
}

export function parseChoice<const Choice extends string>(
  text: string,
  name: string,
  choices: readonly Choice[],
): NoInfer<Choice> {
  const choice = choices.find((candidate) => candidate === text.trim().toLowerCase())
  if (choice === undefined) throw new UsageError(`${name} takes one of ${choices.join(', ')}, not '${text}'.`)
  return choice
}
