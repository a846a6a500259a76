import { unescapePath } from '../../support/quoted-path.js'
import { type Bytes, compareBytes, encodeUtf8 } from '../../support/bytes.js'
import { unique } from '../../support/collections.js'
import { type Draft, isCoverLetter } from '../compose/draft.js'
import { belowDashes, hunkAt } from '../syntax/hunks.js'

/** What the patterns of a MAINTAINERS file are tried on. */
export interface Touched {
  /** Sorted. A rename or a copy gives both of its paths. */
  paths: Bytes[]
  /** The author, the subject and all else above a patch's diff. */
  introLines: Bytes[]
  hunkLines: Bytes[]
}

const DIFF_HEADER = 'diff --git '

export function touchedBy(drafts: Draft[]): Touched {
  const patches = drafts.filter((draft) => !isCoverLetter(draft)).map(touchedByPatch)
  const all = (part: keyof Touched): Bytes[] => unique(patches.flatMap((patch) => patch[part]))
  return { paths: all('paths').sort(compareBytes), introLines: all('introLines'), hunkLines: all('hunkLines') }
}

function touchedByPatch({ author, subject, body }: Draft): Touched {
  const lines = body.split(/\r?\n/)
  const first = belowDashes(lines)
  const start = lines.findIndex((line, index) => index >= first && line.startsWith(DIFF_HEADER))
  const headers = [`From: ${author.name} <${author.address}>`, `Subject: ${subject}`].map(encodeUtf8)
  const diff = start < 0 ? [] : lines.splice(start)
  return {
    paths: diff.flatMap(pathsIn),
    introLines: [...headers, ...lines],
    hunkLines: diff.flatMap((_, index) => {
      const hunk = hunkAt(diff, index)
      return hunk ? diff.slice(hunk.start, hunk.end) : []
    }),
  }
}

/** A change of mode, an empty file and a binary one have no `+++` line, so the paths come from git's own headers. */
function pathsIn(line: Bytes): Bytes[] {
  const moved = /^(?:rename|copy) (?:from|to) (.+)/.exec(line)?.[1]
  if (moved !== undefined) return [moved.startsWith('"') ? unescapePath(moved.slice(1, -1)) : moved]
  if (!line.startsWith(DIFF_HEADER)) return []
  const given = line.slice(DIFF_HEADER.length)
  // A quote that is part of a path has a backslash before it.
  const names = unescapePath(given.replace(/\\.|"/g, (mark) => (mark === '"' ? '' : mark)))
  const half = names.slice(0, names.length >> 1)
  if (names === `${half} ${half}`) return [half]
  // Paths may hold spaces, so the second name begins where the same path follows another prefix.
  const start = names.indexOf('/') + 1
  for (const { 0: prefix, index } of names.matchAll(/ [^ /]*\//g)) {
    const [before, after] = [names.slice(start, index), names.slice(index + prefix.length)]
    if (before === after) return [after]
  }
  return []
}
