import { lstatSync, readFileSync } from 'node:fs'
import { type Bytes, decodeUtf8, encodeUtf8, isValidUtf8 } from './bytes.js'
import { errorCode, Failure, type Warn } from './errors.js'

const UNREADABLE: Record<string, string> = {
  EACCES: 'may not be read by this user',
  EISDIR: 'is a folder',
  ELOOP: 'is a loop of symbolic links',
}

/** The file's content, or undefined where there is no such file. */
export function readIfPresent(path: string | Buffer): Buffer | undefined {
  try {
    return readFileSync(path)
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(String(errorCode(error)))) return undefined
    throw error
  }
}

/** For a file that git goes on without. One that is there and cannot be read gets a warning, and counts as absent. */
export function readOptional(path: string | Buffer, warn: Warn, { followsLink = true } = {}): Buffer | undefined {
  const passOver = (reason: string): void => warn(`${path.toString()} ${reason}, so it is ignored, as it is by git.`)
  try {
    const entry = lstatSync(path, { throwIfNoEntry: false })
    if (entry && (followsLink || !entry.isSymbolicLink())) return readFileSync(path)
    if (entry) passOver('is a symbolic link')
  } catch (error) {
    const code = String(errorCode(error))
    // A path from a commit may lead through a file of the work tree, or be too long for the file system.
    if (!['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'].includes(code)) passOver(UNREADABLE[code] ?? `cannot be read (${code})`)
  }
  return undefined
}

/** Reads a file that a person saved as UTF-8 with LF, whatever marks and line ends the editor used. */
export function cleanText(content: Buffer, name: string, warn: Warn): Bytes {
  const decoded = unmarked(content)
  const text = decoded.replace(decoded.includes('\n') ? /\r+(\n|$)/g : /\r/g, '\n')
  if (text.includes('\0')) {
    throw new Failure(
      `Line ${text.slice(0, text.indexOf('\0')).split('\n').length} of ${name} holds a NUL byte. Remove it, or save the file as UTF-8.`,
    )
  }
  const badLine = text.split('\n').findIndex((line) => !isValidUtf8(line))
  if (badLine >= 0) {
    warn(
      `Line ${badLine + 1} of ${name} is not UTF-8: the file seems to be in a legacy code page. ` +
        'Its bytes are used as they are. Save it as UTF-8.',
    )
  }
  return text
}

/** UTF-16 and UTF-32 as UTF-8, and anything else as it is, without a byte-order mark. */
export function unmarked(content: Buffer): Bytes {
  return (fromWideEncoding(content) ?? content.toString('latin1')).replace(/^(\xef\xbb\xbf)+/, '')
}

/** For a file that must be Unicode, as JSON must. */
export function unicodeText(content: Buffer, name: string): string {
  const text = unmarked(content)
  if (!isValidUtf8(text))
    throw new Failure(`${name} is not UTF-8: it seems to be in a legacy code page. Save it as UTF-8.`)
  return decodeUtf8(text)
}

function fromWideEncoding(content: Buffer): Bytes | undefined {
  const mark = content.toString('hex', 0, 4)
  if ((mark === 'fffe0000' || mark === '0000feff') && content.length % 4 === 0) {
    const little = mark === 'fffe0000' ? content : Buffer.from(content).swap32()
    const points = Array.from({ length: little.length / 4 }, (_, index) => little.readUInt32LE(4 * index))
    return encodeUtf8(points.map((point) => String.fromCodePoint(Math.min(point, 0x10ffff))).join(''))
  }
  // Many NULs give away UTF-16 that has no mark.
  const nuls = content.reduce((count, byte) => count + Number(byte === 0), 0)
  const firstNul = nuls * 5 >= content.length ? content.indexOf(0) : -1
  const bigEndian = mark.startsWith('feff') || (!mark.startsWith('fffe') && firstNul % 2 === 0)
  if (!bigEndian && !mark.startsWith('fffe') && firstNul < 0) return undefined
  return encodeUtf8(new TextDecoder(bigEndian ? 'utf-16be' : 'utf-16le').decode(content))
}
