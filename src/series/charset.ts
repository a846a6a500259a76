import { type Bytes, encodeUtf8, isValidUtf8, toBuffer } from '../support/bytes.js'

export function isUtf8Name(charset: string): boolean {
  return /^utf-?8$/i.test(charset)
}

/** Converts between encodings. As in git, text that cannot be converted whole stays as it is. */
export async function recode(text: Bytes, from: string, to: string): Promise<Bytes> {
  if (from.toLowerCase() === to.toLowerCase() || (isUtf8Name(from) && isUtf8Name(to))) return text
  const { default: iconv } = await import('iconv-lite')
  const bytes = toBuffer(text)
  const known: boolean = iconv.encodingExists(from)
  const decoded = known ? iconv.decode(bytes, from) : decodeStateful(bytes, from)
  const damaged = isUtf8Name(from) ? !isValidUtf8(text) : decoded?.includes('\ufffd')
  if (decoded === undefined || damaged) return text
  if (isUtf8Name(to)) return encodeUtf8(decoded)
  if (!iconv.encodingExists(to)) return text
  const encoded = iconv.encode(decoded, to)
  return iconv.decode(encoded, to) === decoded ? encoded.toString('latin1') : text
}

/** iconv-lite lacks ISO-2022-JP and its kind. */
function decodeStateful(bytes: Buffer, charset: string): string | undefined {
  try {
    return new TextDecoder(charset).decode(bytes)
  } catch {
    return undefined
  }
}
