import { contentAt, type GivenTag } from '../../record/review.js'
import type { MailedVersion } from '../../record/state.js'
import { unique } from '../../support/collections.js'

/** Takes away the tags that the text of a `/strike` names, and gives their trailers. */
export function strikeTags(
  given: GivenTag[],
  latest: MailedVersion,
  text: string,
): { given: GivenTag[]; trailers: string[] } {
  const [first = '', ...later] = text.trim().split('\n')
  // A later line counts only with an address, since a name there may be the writer's own.
  const strikes = [first, ...later.filter((line) => line.includes('@'))].map((line) => strikeOf(line, latest))
  return {
    given: given.map((tag) => {
      const struck = strikes.flatMap((strike) => strike(tag))
      return struck.length > 0 ? { ...tag, struck: unique([...(tag.struck ?? []), ...struck]) } : tag
    }),
    trailers: strikes.flatMap((strike) =>
      unique(given.filter((tag) => strike(tag).length > 0).map(({ trailer }) => trailer)),
    ),
  }
}

/**
 * Tells from which contents a line takes a tag. `wanted` is a name, an address or a whole trailer, perhaps after the
 * number of a patch of the latest version.
 */
function strikeOf(wanted: string, latest: MailedVersion): (tag: GivenTag) => string[] {
  const [, patch, words = ''] =
    /^(?:(?:patch )?(\d+)(?:\/\d+)?[:,]? )?(.*)$/is.exec(wanted.replace(/[`\u200b]/g, '').trim()) ?? []
  const only = patch === undefined ? undefined : contentAt(latest, Number(patch))
  return ({ trailer, contents }) =>
    words !== '' && plain(trailer).includes(plain(words)) ? contents.filter((key) => (only ?? key) === key) : []
}

function plain(text: string): string {
  const words = text.toLowerCase().replace(/[\s<>:"]+/g, ' ')
  return ` ${words.trim()} `
}
