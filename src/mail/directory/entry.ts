import { firstFew } from '../../support/words.js'
import type { FilePlace } from './place.js'
import type { MailFile } from './saved-mail.js'

/** A mail file of a directory, with what it says of its place in a series. */
export interface Entry extends MailFile, FilePlace {
  subject: string
  isCover: boolean
  /** The first line of each title in a cover letter's shortlog. */
  shortlog: string[]
  /** It has the commit and the subject with which `preview` or the Action wrote it. */
  isAsWritten: boolean
  /** Its commit is on no ref any more, and the directory has the series that took its place. */
  isRewritten?: boolean
}

export const named = (names: string[]): string => firstFew(names, 4)

export const namesOf = (entries: Entry[]): string[] => entries.map(({ name }) => name)

export const totalOf = (entries: Entry[]): number | undefined => entries.find(({ total }) => total !== undefined)?.total

export const numbersOfPatches = (entries: Entry[]): number[] =>
  entries.filter(({ isCover }) => !isCover).map(({ number }) => number ?? 1)
