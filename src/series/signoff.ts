import { type Bytes, linesOf } from '../support/bytes.js'

const SCISSORS = '# ------------------------ >8 ------------------------'

/** Adds a `Signed-off-by` line to a message body: within its trailers if it has any, and never twice. */
export function signOff(body: Bytes, signer: Bytes): Bytes {
  const line = `Signed-off-by: ${signer}`
  const trailers = trailerBlock(linesOf(body))
  if (trailers.includes(line)) return body
  const separated = trailers.length > 0 || body === '' || body.endsWith('\n\n')
  return `${body}${separated ? '' : '\n'}${line}\n`
}

/** The last paragraph, if git takes it for trailers: all of it, or a quarter with one that git itself writes. */
function trailerBlock(lines: Bytes[]): Bytes[] {
  const text = withoutLeftovers(lines)
  const paragraph = text.slice(text.lastIndexOf('') + 1).filter((line) => !line.startsWith('#'))
  const isGits = (line: Bytes): boolean =>
    line.startsWith('Signed-off-by: ') || line.startsWith('(cherry picked from commit ')
  let trailers = 0
  let others = 0
  let inTrailer = false
  for (const line of paragraph) {
    if (inTrailer && /^[ \t]/.test(line)) continue
    inTrailer = isGits(line) || /^[A-Za-z0-9-]+[ \t]*:/.test(line)
    if (inTrailer) trailers++
    else others++
  }
  return trailers > 0 && (others === 0 || (paragraph.some(isGits) && others <= 3 * trailers)) ? paragraph : []
}

/** Drops what an editor left at the end: comments, a list of conflicts, all below the scissors. */
function withoutLeftovers(lines: Bytes[]): Bytes[] {
  const text = lines.includes(SCISSORS) ? lines.slice(0, lines.indexOf(SCISSORS)) : lines
  let end = 0
  let inConflicts = false
  text.forEach((line, index) => {
    if (line === 'Conflicts:') inConflicts = true
    else if (line !== '' && !line.startsWith('#') && !(inConflicts && line.startsWith('\t'))) {
      end = index + 1
      inConflicts = false
    }
  })
  return text.slice(0, end)
}
