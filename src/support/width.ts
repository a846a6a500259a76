import { eastAsianWidth } from 'get-east-asian-width'
import { type Bytes, decodeUtf8, isValidUtf8 } from './bytes.js'

// Built on first use: compiling Unicode properties costs more than most runs spend on widths.
let zeroWidth: RegExp | undefined

function characterWidth(character: string): number {
  zeroWidth ??= new RegExp('(?!\\u00ad)[\\p{Cc}\\p{Mn}\\p{Me}\\p{Cf}\\u1160-\\u11ff]', 'u')
  return zeroWidth.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0)
}

export function textWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length
  let width = 0
  for (const character of text) width += characterWidth(character)
  return width
}

/** Terminal columns. Bytes that are not UTF-8 take one each. */
export function bytesWidth(bytes: Bytes): number {
  return isValidUtf8(bytes) ? textWidth(decodeUtf8(bytes)) : bytes.length
}

const UTF8_CHARACTER =
  /[^\x80-\xff]|[\xc2-\xdf][\x80-\xbf]|\xe0[\xa0-\xbf][\x80-\xbf]|\xed[\x80-\x9f][\x80-\xbf]|(?!\xef\xbf[\xbe\xbf])[\xe1-\xec\xee\xef][\x80-\xbf]{2}|\xf0[\x90-\xbf][\x80-\xbf]{2}|[\xf1-\xf3][\x80-\xbf]{3}|\xf4[\x80-\x8f][\x80-\xbf]{2}/
const CHARACTER_OR_BYTE = new RegExp(`${UTF8_CHARACTER.source}|[^]`, 'g')
const VALID_START = new RegExp(`^(?:${UTF8_CHARACTER.source})*`)

/** Splits into UTF-8 characters; a byte that belongs to none stands alone. */
export function utf8Characters(bytes: Bytes): Bytes[] {
  return bytes.match(CHARACTER_OR_BYTE) ?? []
}

/** What comes before the first byte that is not UTF-8. */
export function validUtf8Start(bytes: Bytes): Bytes {
  return VALID_START.exec(bytes)?.[0] ?? ''
}
