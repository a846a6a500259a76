import type { Identity } from '../repository/objects/commit.js'
import { type Bytes, linesOf, trimEnd } from '../support/bytes.js'
import { lowerCase } from '../support/glob.js'

export type Mailmap = (identity: Identity) => Identity

export function parseMailmap(text: Bytes): Mailmap {
  const key = (email: Bytes, name: Bytes): Bytes => lowerCase(`${email}>${name}`)
  const tidy = (name: Bytes): Bytes => trimEnd(name).replace(/^[ \t]+/, '')
  const corrections = new Map<Bytes, Partial<Identity>>()
  for (const line of linesOf(text)) {
    const [, name = '', email, oldName = '', oldEmail] = /^(?!#)([^<]*)<([^>]+)>(?:([^<]*)<([^>]*)>)?/.exec(line) ?? []
    if (email === undefined) continue
    const applies = key(oldEmail ?? email, tidy(oldName))
    const earlier = tidy(oldName) === '' ? corrections.get(applies) : {}
    corrections.set(applies, {
      ...earlier,
      ...(tidy(name) && { name: tidy(name) }),
      ...(oldEmail !== undefined && { email }),
    })
  }
  return ({ name, email }) => ({
    name,
    email,
    ...(corrections.get(key(email, name)) ?? corrections.get(key(email, ''))),
  })
}
