import { type Bytes, linesOf } from '../support/bytes.js'
import { lowerCase } from '../support/glob.js'

/** What the config says about telling trailers from other lines. */
export interface TrailerRules {
  comment: Bytes
  separators: Bytes
  /** The trailers that the config names, which weigh as much as those that git itself writes. */
  names: string[]
}

export const DEFAULT_TRAILER_RULES: TrailerRules = { comment: '#', separators: ':', names: [] }

const SCISSORS = ' ------------------------ >8 ------------------------'

/** Adds a `Signed-off-by` line to a message body: within its trailers if it has any, and never twice. */
export function signOff(body: Bytes, signer: Bytes, rules: TrailerRules): Bytes {
  const line = `Signed-off-by: ${signer}`
  const trailers = trailerBlock(linesOf(body), rules)
  if (trailers.includes(line)) return body
  const separated = trailers.length > 0 || body === '' || body.endsWith('\n\n')
  return `${body}${separated ? '' : '\n'}${line}\n`
}

/** The last paragraph, if git takes it for trailers: all of it, or a quarter with one that git knows. */
function trailerBlock(lines: Bytes[], { comment, separators, names }: TrailerRules): Bytes[] {
  const text = withoutLeftovers(lines, comment)
  const paragraph = text.slice(text.lastIndexOf('') + 1).filter((line) => !line.startsWith(comment))
  let trailers = 0
  let others = 0
  let inTrailer = false
  let hasKnown = false
  for (const line of paragraph) {
    if (inTrailer && /^[ \t]/.test(line)) continue
    const token = lowerCase(tokenOf(line, separators))
    const isGits = line.startsWith('Signed-off-by: ') || line.startsWith('(cherry picked from commit ')
    hasKnown ||= isGits || (token !== '' && names.some((name) => lowerCase(name).startsWith(token)))
    inTrailer = isGits || token !== ''
    if (inTrailer) trailers++
    else others++
  }
  return trailers > 0 && (others === 0 || (hasKnown && others <= 3 * trailers)) ? paragraph : []
}

/** What stands before the separator of a trailer; nothing for another line. */
function tokenOf(line: Bytes, separators: Bytes): Bytes {
  const [word = ''] = /^[A-Za-z0-9-]+[ \t]*/.exec(line) ?? []
  const end = Array.from(line.slice(0, word.length + 1)).findIndex((character) => separators.includes(character))
  return line.slice(0, Math.max(0, end))
}
/** Drops what an editor left at the end: comments, a list of conflicts, all below the scissors. */
function withoutLeftovers(lines: Bytes[], comment: Bytes): Bytes[] {
  const text = lines.includes(comment + SCISSORS) ? lines.slice(0, lines.indexOf(comment + SCISSORS)) : lines
  let end = 0
  let inConflicts = false
  text.forEach((line, index) => {
    if (line === 'Conflicts:') inConflicts = true
    else if (line !== '' && !line.startsWith(comment) && !(inConflicts && line.startsWith('\t'))) {
      end = index + 1
      inConflicts = false
    }
  })
  return text.slice(0, end)
}
