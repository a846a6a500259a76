import { gzipSync } from 'node:zlib'
import type { Thread } from '../mail/receive/thread.js'
import { messageIdOf, ownMessageId } from '../record/mailing.js'
import { type Review, type Tag, tagsOf, trailerKey } from '../record/review.js'
import type { MailedVersion } from '../record/state.js'
import type { Warn } from '../support/errors.js'
import { counted } from '../support/words.js'

/** One of our mails. `patch` is its place among the patches, and 0 for the cover letter. */
export interface OwnMail {
  version: MailedVersion
  patch: number
  commit: string | undefined
}

/** The tags share the comment with all else, and anyone can mail the list more of them. */
const MOST_TAG_BYTES = 14_000
const MOST_TAGS = 2000

/** Our mails by each Message-ID that they may have. */
export function ownMails(versions: MailedVersion[], thread: Thread): Map<string, OwnMail> {
  const mails = new Map<string, OwnMail>()
  for (const version of versions) {
    const { patches, total } = version
    const hasCover = patches ? total > patches.length : thread.byId.get(messageIdOf(version))?.kind === 'cover'
    for (let index = 0; index < total; index++) {
      const patch = index + Number(!hasCover)
      for (const id of [messageIdOf(version, index), ownMessageId(version, index)])
        mails.set(id, { version, patch, commit: patches?.[patch - 1]?.commit })
    }
  }
  return mails
}

/** Adds the thread's tags to those that are known. None is taken away, since an archive may be behind. */
export function collectTags(known: Tag[], thread: Thread, own: Map<string, OwnMail>, warn: Warn): Tag[] {
  const keyOf = ({ version, patch, messageId, trailer }: Tag): string =>
    `${version} ${patch} ${messageId} ${trailerKey(trailer)}`
  const tags = new Map(known.map((tag) => [keyOf(tag), tag]))
  for (const { about, inReplyTo = '', trailers, messageId } of thread.replies) {
    // The archive may lack a patch, as when the list held it back for its size.
    const tagged = [inReplyTo, ...(about?.ids ?? [])].map((id) => own.get(id)).find(Boolean)
    if (!tagged) continue
    const { version, patch } = tagged
    const numbers = patch > 0 ? [patch] : Array.from({ length: version.total - 1 }, (_, index) => index + 1)
    for (const { text: trailer } of trailers) {
      for (const number of numbers) {
        const tag = { version: version.idStem, patch: number, trailer, messageId }
        if (!tags.has(keyOf(tag))) tags.set(keyOf(tag), tag)
      }
    }
  }
  let kept = [...tags.values()].slice(0, MOST_TAGS)
  while (kept.length > known.length && gzipSync(JSON.stringify(kept)).toString('base64').length > MOST_TAG_BYTES)
    kept = kept.slice(0, Math.max(known.length, Math.floor(kept.length * 0.9)))
  if (kept.length < tags.size)
    warn(`The comment has no room for the last ${counted(tags.size - kept.length, 'review tag')}.`)
  return kept
}

/** `wanted` is a name, an address or a whole trailer, perhaps after the number of a patch. Gives the tags that it struck. */
export function strikeTags(
  review: Review,
  versions: MailedVersion[],
  wanted: string,
): { review: Review; struck: Tag[] } {
  const [, only, words = ''] =
    /^(?:(?:patch )?(\d+)(?:\/\d+)?[:,]? )?(.*)$/is.exec(wanted.replace(/[`\u200b]/g, '').trim()) ?? []
  const plain = (text: string): string =>
    ` ${text
      .toLowerCase()
      .replace(/[\s<>:"]+/g, ' ')
      .trim()} `
  const count = versions.at(-1)?.total ?? 0
  const numbers = only === undefined ? Array.from({ length: count }, (_, index) => index + 1) : [Number(only)]
  const struck = numbers
    .flatMap((patch) => tagsOf(review.tags, versions, patch))
    .filter(({ trailer }) => words !== '' && plain(trailer).includes(plain(words)))
  return {
    review: { ...review, tags: review.tags.map((tag) => (struck.includes(tag) ? { ...tag, struck: true } : tag)) },
    struck,
  }
}
