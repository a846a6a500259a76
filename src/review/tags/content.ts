import { createHash } from 'node:crypto'
import type { PathFilter } from '../../diff/changes.js'
import type { Differ } from '../../diff/differ.js'
import { ID_DIFF } from '../../diff/options.js'
import { printDiff } from '../../diff/print.js'
import { parseIdentity } from '../../mail/syntax/addresses.js'
import { belowDashes, commitMessageOf, hunkAt } from '../../mail/syntax/hunks.js'
import type { Patch } from '../../mail/receive/thread.js'
import { joinLines, readCommitText, splitMessage, trimmedLines } from '../../series/message.js'
import { withoutTrailers } from '../../series/trailers.js'
import { type Bytes, encodeUtf8, toBuffer } from '../../support/bytes.js'
import { at } from '../../support/collections.js'
import { mapConcurrently } from '../../support/concurrency.js'

/** A commit as the plain parts of its mail, whatever options it was mailed with. */
export interface PlainPatch {
  /** The address alone. */
  author: Bytes
  title: Bytes
  /** The message, three dashes and the diff. */
  text: Bytes
}

const FILE_HEADER = /^(?:(?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)) /

/**
 * What a tag vouches for: the author, the message but for its trailers, and the diff, wherever in its files that lands.
 * A commit and its mail give the same key.
 */
export function contentKey({ author, title, text }: PlainPatch): string {
  const message = withoutTrailers(joinLines(trimmedLines(commitMessageOf(text)))).replace(/^\n+/, '')
  const facts = [author.toLowerCase(), title.replace(/[ \t]+/g, ' '), message, ...filesIn(text).sort()]
  return createHash('sha256')
    .update(toBuffer(facts.join('\0')))
    .digest('base64url')
    .slice(0, 10)
}

/** The diff of each file, without the line numbers and blob ids that a rebase changes. */
function filesIn(text: Bytes): Bytes[] {
  const lines = text.split('\n')
  const files: Bytes[][] = []
  for (let index = belowDashes(lines); index < lines.length; index++) {
    const line = at(lines, index)
    if (line.startsWith('diff --git ')) files.push([line])
    const hunk = hunkAt(lines, index)
    if (hunk) {
      files.at(-1)?.push('@@', joinLines(lines.slice(hunk.start, hunk.end).map((each) => each || ' ')))
      index = hunk.end - 1
    } else if (FILE_HEADER.test(line)) files.at(-1)?.push(line)
    // Nothing but its new id tells what a binary file has become.
    else if (/^(GIT binary patch|Binary files )/.test(line))
      files.at(-1)?.push(lines[index - 1]?.split(/\.\.| /)[2] ?? '')
  }
  return files.map(joinLines)
}

export async function plainPatches(differ: Differ, ids: string[], filter?: PathFilter): Promise<PlainPatch[]> {
  const { repository } = differ
  const trees = await differ.prefetchPatches(await repository.allCommits(ids), filter)
  return mapConcurrently(ids, 8, async (id, index) => {
    const { author, message } = await readCommitText(repository, id)
    const { title, body } = splitMessage(message)
    const diff = printDiff(repository, await differ.diffTrees(at(trees, index), ID_DIFF, filter), ID_DIFF)
    const text = `${joinLines(body)}---\n${Buffer.concat(diff).toString('latin1')}`
    return { author: author.email, title: title.join(' '), text }
  })
}

export function contentOfMail({ from, title, text }: Patch): string {
  const [credit = '', named] = /^\n*From: (.*)\n\n/.exec(text) ?? []
  const { address } = named === undefined ? from : parseIdentity(named)
  return contentKey({
    author: encodeUtf8(address),
    title: encodeUtf8(title),
    text: encodeUtf8(text.slice(credit.length)),
  })
}
