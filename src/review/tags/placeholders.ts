import type { Thread } from '../../mail/receive/thread.js'
import { contentAt, type GivenTag, isPlaceholder } from '../../record/review.js'
import type { MailedVersion } from '../../record/state.js'
import { unique } from '../../support/collections.js'
import { countPatches, type OwnMails, ownOf } from '../own-mails.js'
import { contentOfMail } from './content.js'

/** By the `idStem` of a version, the content keys of its patches, as far as they have been found. */
export type FoundContents = Map<string, (string | undefined)[]>

interface Tagged {
  mailings: MailedVersion[]
  given: GivenTag[]
}

/** Earlier releases recorded no content keys, and the record has no room for those of all old versions. */
export function lacksContents({ contents }: MailedVersion): boolean {
  return contents?.some(isPlaceholder) ?? true
}

/** Puts the keys that were found in place of the placeholders, in the versions and in the tags. */
export function withContents({ mailings, given }: Tagged, found: FoundContents = new Map()): Tagged {
  const real = new Map<string, string>()
  for (const version of mailings)
    for (const [index, content] of found.get(version.idStem)?.entries() ?? []) {
      const known = contentAt(version, index + 1)
      if (content !== undefined && isPlaceholder(known)) real.set(known, content)
    }
  const resolve = (content: string): string => real.get(content) ?? content
  return {
    mailings: mailings.map((version) => {
      const contents = version.contents ?? found.get(version.idStem)?.map((_, index) => contentAt(version, index + 1))
      return contents ? { ...version, contents: contents.map(resolve) } : version
    }),
    given: given.map(({ contents, struck, ...tag }) => ({
      ...tag,
      contents: unique(contents.map(resolve)),
      ...(struck && { struck: unique(struck.map(resolve)) }),
    })),
  }
}

export function contentsInArchive(mailings: MailedVersion[], thread: Thread, own: OwnMails): FoundContents {
  const found: FoundContents = new Map()
  for (const version of mailings.filter(lacksContents)) {
    const length = countPatches(version, thread)
    if (length !== undefined) found.set(version.idStem, Array.from({ length }))
  }
  for (const mail of thread.patches) {
    const { version, patch } = ownOf(mail, own) ?? {}
    const contents = version && found.get(version.idStem)
    if (contents && patch) contents[patch - 1] = contentOfMail(mail)
  }
  return found
}
