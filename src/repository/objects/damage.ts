import { Failure } from '../../support/errors.js'

export class Damage extends Failure {
  constructor(what: string) {
    super(`The repository is damaged: ${what}. Check it with 'git fsck', or clone it again.`)
  }
}

/** What a parser finds wrong with its bytes. Its caller knows whose they are, and makes a Damage of it. */
export class Malformed extends Error {}

export function parsing<Result>(whose: string, parse: () => Result): Result {
  try {
    return parse()
  } catch (error) {
    throw error instanceof Malformed ? new Damage(`${whose} cannot be read, as ${error.message}`) : error
  }
}
