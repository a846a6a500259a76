import { type Bytes, decodeUtf8, encodeUtf8, linesOf } from '../../support/bytes.js'
import { Failure, type Warn } from '../../support/errors.js'
import { clipped } from '../../support/words.js'
import { type Mailbox, parseIdentity } from '../syntax/addresses.js'
import type { Draft } from '../compose/draft.js'
import { decodeHeader, type Field, mailboxesIn, valueOf } from '../syntax/headers.js'
import { isDiffstatTotal } from '../syntax/hunks.js'
import { checkHeaders } from './check-headers.js'
import type { Entry } from './entry.js'
import { withIntactDiff } from './intact-diff.js'
import { decodedText, withTrueCharset } from './mime.js'
import type { AsWritten } from './saved-mail.js'

export interface ReadDraft extends Draft {
  /** Known only where series.mbox has the patch as it was written. */
  hasNewDate: boolean
}

/** Editors add and drop white space at the end of a file, which must not make it another mail. */
const USUAL_SIGNATURE = /\n-- ?\n((?:patchpost )?\d\S*)\n[ \t\n]*$/
const BLURB_PLACEHOLDER = /^\*\*\* BLURB HERE \*\*\*/m

export function subjectIn(fields: Field[]): string {
  return decodeHeader(decodeUtf8(valueOf(fields, 'subject')))
}

/** The subject and the body of a file that nobody edited are part of what `sent.json` knows a mailing by. */
export async function readDraft(file: Entry, warn: Warn): Promise<ReadDraft> {
  const { name, original, isCover } = file
  const checked = checkHeaders(name, file.fields, warn)
  const { rest: decoded, encoding } = decodedText(file, warn)
  const rest = isCover ? decoded : withIntactDiff({ ...file, rest: decoded }, warn)
  const fields = await withTrueCharset({ ...file, fields: checked, rest }, warn)
  if (isCover && BLURB_PLACEHOLDER.test(rest))
    throw new Failure(`${name} still says *** BLURB HERE ***. Write the cover letter, then send again.`)
  if (!isCover && linesOf(rest.split(/^---$/m)[1] ?? '').some(isDiffstatTotal) && !/^diff --git /m.test(rest))
    throw new Failure(`${name} has a diffstat and no diff: it is cut short. Write the series again.`)

  const preamble = preambleOf(fields, rest)
  const text = rest.slice(preamble.length)
  const credit = creditIn(text, original)
  const body = text.slice(credit?.line.length ?? 0)
  const inBody = /^(From|Subject|Date):.*/i.exec(body)
  if (inBody && !isCover && !original?.rest.includes(inBody[0])) {
    warn(
      `${name} begins with '${clipped(decodeUtf8(inBody[0]), 60)}', which is sent as text of the commit message. ` +
        "To change the author or the subject, edit the header, or begin with 'From: Name <address>' and an empty line.",
    )
  }
  return {
    fileName: name,
    subject: subjectIn(fields),
    fields,
    preamble,
    body: body.replace(USUAL_SIGNATURE, '\n-- \n$1\n\n'),
    author: credit ? parseIdentity(credit.author) : authorIn(name, fields, original),
    isCover,
    encoding,
    hasNewDate: valueOf(file.fields, 'date') !== valueOf((original ?? file).fields, 'date'),
  }
}

function preambleOf(fields: Field[], rest: Bytes): Bytes {
  return valueOf(fields, 'content-type').startsWith('multipart/') ? (/^[^]*?\n\n\n?/.exec(rest)?.[0] ?? '') : ''
}

/** An in-body `From:` names the author, as for `git am`, unless the commit's own message begins with it. */
function creditIn(text: Bytes, original: AsWritten | undefined): { line: Bytes; author: string } | undefined {
  const [line, credited] = /^From: ([^\n]*>)\n\n/.exec(text) ?? []
  if (line === undefined || credited === undefined) return undefined
  const author = decodeUtf8(credited)
  const isMessage =
    original &&
    author !== original.author &&
    original.rest.startsWith(line, preambleOf(original.fields, original.rest).length)
  return isMessage ? undefined : { line, author: decodeHeader(author) }
}

function authorIn(name: string, fields: Field[], original: AsWritten | undefined): Mailbox {
  const isUnedited = original && valueOf(original.fields, 'from') === valueOf(fields, 'from')
  // Where the in-body line of --from has been taken out, the header is all that names an author.
  if (isUnedited && !original.rest.includes(`From: ${encodeUtf8(original.author)}\n\n`))
    return parseIdentity(original.author)
  const typed = valueOf(fields, 'from')
  // In `Doe, Jane <j@example.com>` the comma is part of the name.
  const [author, ...others] = /^[^"<@]*,[^"<@]*<[^<>]*>[ \t]*$/.test(typed)
    ? [parseIdentity(decodeHeader(decodeUtf8(typed)))]
    : mailboxesIn(fields, 'from')
  if (!author || others.length > 0 || !/[@<]/.test(typed))
    throw new Failure(`The From header of ${name} must name one author, as 'Name <name@example.com>'.`)
  return author
}
