import type { Failure } from '../../support/errors.js'
import { Damage } from '../objects/damage.js'

const SIGNS = [
  'ignoring broken ref',
  '(unexpected|unterminated) line in',
  'is corrupt',
  'corrupt (loose|reftable)',
  'object file .* is empty',
  'inflate',
  'unable to (unpack|parse|read (tree|[0-9a-f]{40}))',
  'could not read [0-9a-f]{40}',
  'failed to (read|apply|unpack|validate)',
  'hash mismatch',
  'bad (object|tree|parents|pack|offset)',
  'bogus commit',
  'malformed mode|too-short tree|empty filename in tree',
  'index file|packfile|multi-pack-index|commit-graph',
  'object [0-9a-f]+ is a \\w+, not a',
  'replace depth',
]
const COMPLAINT = new RegExp(`^(?:error|fatal|warning): (.*(?:${SIGNS.join('|')}).*)`, 'im')

/** The damage that git has complained of on standard error, if any. */
export function damageIn(stderr: string): Failure | undefined {
  const [, complaint] = COMPLAINT.exec(stderr) ?? []
  return complaint === undefined ? undefined : new Damage(`git says "${complaint}"`)
}
