import { UsageError } from './errors.js'

/** `50,000`, `50_000` and `50 000`. A comma before other than three digits may be a decimal one, and stays. */
export function withoutDigitGroups(text: string): string {
  return text.replace(/^[1-9]\d{0,2}(?:[,'\s]\d{3})+(?![\d,])|^\d+(?:_\d+)+/, (digits) => digits.replace(/\D/g, ''))
}

/** Reads a number of bytes such as `500k`, `100 MB` or `2g`. Units are powers of 1,024. */
export function parseSize(text: string, name: string): number {
  const found = /^(\d+(?:\.\d+)?) *(?:([kmgt])i?)?(?:b|bytes?)?$/i.exec(withoutDigitGroups(text.trim()))
  if (!found) throw new UsageError(`${name} takes a size such as 500k, 100m or 2g, not '${text}'.`)
  return Math.floor(Number(found[1]) * 1024 ** ' kmgt'.indexOf(found[2]?.toLowerCase() ?? ' '))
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
