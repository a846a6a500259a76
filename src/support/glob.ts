import type { Bytes } from './bytes.js'

export interface GlobRules {
  /** `*` and `?` stop at `/`, and only `**` crosses it. */
  segmented?: boolean
  /** `**` crosses `/` wherever it stands, as in a workflow. In git it must stand alone between slashes. */
  looseDoubleStar?: boolean
  /** A pattern that matches a leading folder matches all below it. */
  folders?: boolean
  ignoreCase?: boolean
}

export type Glob = (path: Bytes) => boolean

type Accepts = (character: string) => boolean

/** One state of the matcher. `skip` is how many states ahead it may jump without reading. */
interface Step {
  accepts: Accepts
  repeats?: boolean
  skip?: number
}

const NAMED_CLASSES: Record<string, RegExp> = {
  alnum: /[0-9A-Za-z]/,
  alpha: /[A-Za-z]/,
  blank: /[ \t]/,
  cntrl: /[^ -~\x80-\xff]/,
  digit: /[0-9]/,
  graph: /[!-~]/,
  lower: /[a-z]/,
  print: /[ -~]/,
  punct: /[!-/:-@[-`{-~]/,
  space: /[ \t\n\r]/,
  upper: /[A-Z]/,
  xdigit: /[0-9A-Fa-f]/,
}

/** Only ASCII has a case here, as in git. */
export function lowerCase(text: Bytes): Bytes {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
}

const anything: Accepts = () => true
const nothing: Accepts = () => false

/**
 * Compiles a pattern in git's glob syntax. All states advance together, so matching costs at most
 * the pattern's length times the path's. A malformed pattern matches nothing, as in git.
 */
export function compileGlob(pattern: Bytes, rules: GlobRules = {}): Glob {
  if (rules.ignoreCase) {
    const glob = compileGlob(lowerCase(pattern), { ...rules, ignoreCase: false })
    return (path) => glob(lowerCase(path))
  }
  const steps = parseSteps(pattern, rules)
  const follow = (states: Set<number>): Set<number> => {
    for (const state of states) {
      const step = steps[state]
      if (step?.repeats) states.add(state + 1)
      if (step?.skip) states.add(state + 1).add(state + step.skip)
    }
    return states
  }
  // Most patterns in attribute files end in plain text, which rules out most paths at once.
  const plainEnd = rules.folders ? '' : (pattern.split(/[*?[\]\\/]/).at(-1) ?? '')
  return (path) => {
    if (!path.endsWith(plainEnd)) return false
    let states = follow(new Set([0]))
    for (const character of path) {
      if (rules.folders && character === '/' && states.has(steps.length)) return true
      const next = new Set<number>()
      for (const state of states) {
        const step = steps[state]
        if (step?.accepts(character)) next.add(step.repeats ? state : state + 1)
      }
      if (next.size === 0) return false
      states = follow(next)
    }
    return states.has(steps.length)
  }
}

function parseSteps(pattern: Bytes, { segmented, looseDoubleStar }: GlobRules): Step[] {
  const wild: Accepts = segmented ? (character) => character !== '/' : anything
  const exactly = (expected: string): Step => ({ accepts: (character) => character === expected })
  const steps: Step[] = []
  for (let position = 0; position < pattern.length;) {
    const start = position
    const character = pattern.charAt(position++)
    if (character === '*') {
      while (pattern[position] === '*') position++
      const doubled = segmented && position - start > 1
      const opensSegment = start === 0 || pattern[start - 1] === '/'
      if (doubled && opensSegment && pattern[position] === '/') {
        position++
        steps.push({ accepts: nothing, skip: 3 }, { accepts: anything, repeats: true }, exactly('/'))
      } else {
        const crosses = doubled && (looseDoubleStar || (opensSegment && position === pattern.length))
        steps.push({ accepts: crosses ? anything : wild, repeats: true })
      }
    } else if (character === '[') {
      const set = parseSet(pattern, position)
      if (!set) return [{ accepts: nothing }]
      steps.push({ accepts: (candidate) => wild(candidate) && set.accepts(candidate) })
      position = set.end
    } else if (character === '?') {
      steps.push({ accepts: wild })
    } else {
      steps.push(exactly(character === '\\' ? pattern.charAt(position++) : character))
    }
  }
  return steps
}

function parseSet(pattern: Bytes, start: number): { accepts: Accepts; end: number } | undefined {
  const negated = pattern[start] === '!' || pattern[start] === '^'
  const member = /\[:([a-z]*):\]|(?:\\(.)|(.))(?:-(?:\\(.)|([^\]])))?/sy
  const members: Accepts[] = []
  member.lastIndex = start + Number(negated)
  while (members.length === 0 || pattern[member.lastIndex] !== ']') {
    const found = member.exec(pattern)
    if (!found) return undefined
    if (found[1] === undefined) {
      const low = found[2] ?? found[3] ?? ''
      const high = found[4] ?? found[5] ?? low
      members.push((character) => character === low || (character >= low && character <= high))
    } else {
      const named = Object.hasOwn(NAMED_CLASSES, found[1]) ? NAMED_CLASSES[found[1]] : undefined
      if (!named) return undefined
      members.push((character) => named.test(character))
    }
  }
  return {
    accepts: (character) => members.some((accepts) => accepts(character)) !== negated,
    end: member.lastIndex + 1,
  }
}
