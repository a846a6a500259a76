import { UsageError } from '../../support/errors.js'
import { isNone } from './read.js'
import { scalarOf } from './syntax.js'

const FORMS = [
  /^(?:pr|gh|pull(?:[ -]request)?)?[ /-]?#?(?<number>\d+)$/i,
  /^(?:(?:refs\/)?pull\/)?(?<number>\d+)\/(?:head|merge)$/,
  /^(?<repository>[\w.-]+\/[\w.-]+)#(?<number>\d+)$/,
  /^<?\S*?(?<repository>[\w.-]+\/[\w.-]+)\/(?:pulls?|issues)\/(?<number>\d+)(?:[/?#.>]\S*)?$/,
]

/** A pull request of this repository, by its number, its ref or its address. */
export function pullNumber(text: string, name: string): number | undefined {
  // `# 12` is no comment here.
  const typed = text.trim().replace(/^#\s*(?=\d)/, '')
  if (isNone(typed)) return undefined
  const value = scalarOf(typed)
  const found = FORMS.map((form) => form.exec(value)?.groups).find(Boolean)
  const number = Number(found?.number)
  if (!Number.isSafeInteger(number))
    throw new UsageError(`${name} takes the number or the address of one pull request, not '${value}'.`)
  if (number === 0) throw new UsageError(`${name} must be 1 or more.`)
  const repository = process.env.GITHUB_REPOSITORY ?? ''
  if (found?.repository && found.repository.toLowerCase() !== repository.toLowerCase())
    throw new UsageError(
      `${name} names a pull request of ${found.repository}, and this workflow runs in ${repository}.`,
    )
  return number
}
