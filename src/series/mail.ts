import { type Bytes, toBuffer } from '../support/bytes.js'

export interface Mail {
  fileName: string
  /** The commit in the mbox `From` line. */
  commit: string
  /** Whole header fields, folded, without their last line feed. */
  headers: Bytes[]
  message: Bytes
  /** What `git am` leaves out of the commit: the three dashes, notes and the diffstat. */
  commentary: Bytes
  diff: Buffer[]
  /** The base tree block and the signature. */
  footer: Bytes
}

/** The fixed date marks a file as the output of format-patch. */
export const MBOX_LINE = /^From [0-9a-f]{40,} Mon Sep 17 00:00:00 2001\r?\n/

export function serialise(mail: Mail): Buffer[] {
  const head = `From ${mail.commit} Mon Sep 17 00:00:00 2001\n${mail.headers.join('\n')}\n\n`
  return [toBuffer(head + mail.message + mail.commentary), ...mail.diff, toBuffer(mail.footer)]
}

/** git leaves an empty line between two patches of one mbox. */
export const BETWEEN_PATCHES = Buffer.from('\n')
