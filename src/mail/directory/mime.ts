import { isUtf8Name, recode } from '../../series/charset.js'
import { type Bytes, decodeUtf8, isAscii, isValidUtf8, linesOf } from '../../support/bytes.js'
import { Failure, type Warn } from '../../support/errors.js'
import { clipped } from '../../support/words.js'
import { charsetIn, type Field, valueOf } from '../syntax/headers.js'
import { type AskedEncoding, decodeBody } from '../syntax/transfer-encoding.js'
import { layoutOf } from './patch-layout.js'
import type { MailFile } from './saved-mail.js'

/** Undoes the transfer encoding that a file declares. If only the header was changed, the text is still plain. */
export function decodedText(
  { name, fields, rest, original }: MailFile,
  warn: Warn,
): { rest: Bytes; encoding: AskedEncoding | undefined } {
  const declared = valueOf(fields, 'content-transfer-encoding').trim().toLowerCase()
  if (declared === '7bit' && !isAscii(rest)) warn(`${name} says 7bit and is not ASCII, so it is not sent as 7bit.`)
  if (['', '7bit', '8bit', 'binary'].includes(declared)) return { rest, encoding: undefined }
  if (declared !== 'quoted-printable' && declared !== 'base64') {
    throw new Failure(
      `${name} has the Content-Transfer-Encoding '${declared}'. Make it 8bit, quoted-printable or base64, or remove it.`,
    )
  }
  return { rest: rest === original?.rest ? rest : (decodeBody(rest, declared) ?? rest), encoding: declared }
}

/** The headers in UTF-8, with a Content-Type that is true of the text. Fails where the charset would be a guess. */
export async function withTrueCharset(
  { name, fields, rest, restLine, original }: MailFile,
  warn: Warn,
): Promise<Field[]> {
  const type = valueOf(fields, 'content-type')
  if (!/^(multipart\/.*|(text\/plain)?[ \t]*(;[ \t]*(charset=[^;]*|format="?fixed"?)?)*)$/i.test(type))
    warn(`${name} is sent as text/plain, not as '${type}': a patch must arrive with its lines as they are.`)
  const charset = charsetIn(fields)
  const prose = proseOf(rest)
  const text = [...fields.map(({ raw }) => raw), ...prose].join('\n')

  if (isUtf8Name(charset)) {
    const written = new Set(isValidUtf8(text) ? [] : linesOf(original?.rest ?? ''))
    const header = fields.find(({ raw }) => !isValidUtf8(raw))
    const line = prose.findIndex((one) => !isValidUtf8(one) && !written.has(one))
    if (!header && line < 0) return fields
    throw new Failure(
      `${header ? `The header '${clipped(decodeUtf8(header.raw), 40)}'` : `Line ${restLine + line}`} of ${name} is not UTF-8: ` +
        'the file seems to be in a legacy code page. Save it as UTF-8, or name its charset in Content-Type.',
    )
  }
  // Bytes outside ASCII that are valid UTF-8 hardly ever are anything else.
  if (isValidUtf8(text) && (!isAscii(text) || /^(utf-?(16|32)|ucs)/i.test(charset))) {
    warn(`${name} says that it is in ${charset} and reads as UTF-8, so it is sent as UTF-8.`)
    return fields.filter((field) => field.name !== 'content-type')
  }
  if (!isValidUtf8(await recode(text, charset, 'UTF-8')) || !(await isKnown(charset)))
    throw new Failure(
      `${name} cannot be read in the charset ${charset} that it names. Save it as UTF-8, and name that.`,
    )
  return Promise.all(fields.map(async (field) => ({ ...field, raw: await recode(field.raw, charset, 'UTF-8') })))
}

async function isKnown(charset: string): Promise<boolean> {
  const { default: iconv } = await import('iconv-lite')
  return iconv.encodingExists(charset) || /^(iso-2022|hz)-/i.test(charset)
}

/** The lines of a mail, with those blanked that quote files or their names, which may be in any encoding. */
function proseOf(text: Bytes): Bytes[] {
  const lines = linesOf(text)
  const { diff } = layoutOf(lines)
  const comparison = lines.findIndex((line) => /^(Range-diff|Interdiff)( against .*)?:$/.test(line))
  const start = comparison < 0 ? diff.start : Math.min(comparison, diff.start)
  return lines.map((line, at) =>
    (at >= start && at < diff.end) || /^ (.* \| |(create|delete|rename|copy|rewrite|mode) )/.test(line) ? '' : line,
  )
}
