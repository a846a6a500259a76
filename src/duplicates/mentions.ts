import type { Bytes } from '../support/bytes.js'
import { unique } from '../support/collections.js'

/** The commits that a message names, by whole or abbreviated ids. */
export interface Mentions {
  /** What it was copied from. */
  origins: string[]
  fixes: string[]
  reverts: string[]
}

/** An id may be in quotes, or at the end of a link. */
const ID = '[`\'"<]?(?:https?://\\S{1,200}/commits?/|[\\w.-]{1,100}/[\\w.-]{1,100}@)?([0-9a-f]{7,64})(?![\\w-])'
const ID_LIST = `${ID}(?:[\`'">]?(?:,|,?\\s+and)\\s+${ID}){0,50}`

/** The kernel's way to cite a commit adds its subject. */
const CITED = `${ID}(?:\\s+\\("[^"]{0,300}"\\))?`

const patterns = (...sources: string[]): RegExp[] => sources.map((source) => new RegExp(source, 'gim'))

const ORIGINS = patterns(
  `(?:^[ \\t]*|\\()(?:cherry[ -]picked|backported)\\s+from\\s+(?:commit\\s+)?${ID}`,
  `^[ \\t]*commit\\s+${CITED}\\s+upstream\\b`,
  `\\[\\s*upstream\\s+commit:?\\s+${CITED}\\s*\\]`,
  `^[ \\t]*upstream\\s+commit:?\\s+${CITED}\\.?[ \\t\\r]*$`,
  `\\bbackport[ -]of:?\\s+(?:commits?\\s+)?${ID_LIST}`,
)
const FIXES = patterns(`^[ \\t]*fixes:[ \\t]*(?:commit\\s+)?${ID_LIST}`)
const REVERTS = patterns(`\\bthis\\s+reverts\\s+commits?\\s+${ID_LIST}`)

export function mentionsIn(message: Bytes): Mentions {
  const idsBy = (forms: RegExp[]): string[] =>
    unique(
      forms
        .flatMap((form) => message.match(form) ?? [])
        .flatMap(
          (words) =>
            words
              .replace(/\(".*"\)/s, '')
              .toLowerCase()
              .match(/\b[0-9a-f]{7,64}(?![\w/-])/g) ?? [],
        ),
    )
  if (!/[0-9a-f]{7}/i.test(message)) return { origins: [], fixes: [], reverts: [] }
  return { origins: idsBy(ORIGINS), fixes: idsBy(FIXES), reverts: idsBy(REVERTS) }
}

export function names(mentioned: string[], id: string): boolean {
  return mentioned.some((digits) => id.startsWith(digits))
}
