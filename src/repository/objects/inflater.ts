import { constants, createInflate, deflateSync, inflateSync } from 'node:zlib'
import { errorCode } from '../../support/errors.js'
import { Malformed } from './damage.js'

/**
 * Fills `output` from a zlib stream that must end, with its checksum, just there; throws otherwise.
 * The stream starts at `offset`, and other bytes follow it.
 */
export type Inflate = (output: Buffer, input: Input, offset: number) => void

export interface Input {
  /** Lends some bytes from there on, and none at the end. */
  lend(offset: number): Buffer
  /** As many of these bytes as there are. */
  copy(offset: number, length: number): Buffer
}

/** What Node's zlib streams are built on. */
interface Internals {
  _handle: {
    reset(): void
    writeSync(flush: number, input: Buffer, start: number, size: number, output: Buffer, at: number, room: number): void
  }
  /** After a write: the room left in the output, and the input that was not read. */
  _writeState: Uint32Array
  destroyed: boolean
}

const UNSOUND = 'it does not inflate to its stated size and checksum'
const { Z_NO_FLUSH } = constants
/** Node aborts where the handle's arguments have changed, which no check could catch. So a later one is not tried. */
const NEWEST_KNOWN_NODE = 24

/** `inflateSync` builds a stream and a buffer for each object, which takes longer than the inflating. */
export function chooseInflate(): Inflate {
  const fast = inflateWithOneHandle()
  return parseInt(process.versions.node) <= NEWEST_KNOWN_NODE && isSound(fast) ? fast : inflatePublicly
}

function isSound(inflate: Inflate): boolean {
  const text = 'a sample, a sample'
  const attempt = (stream: Buffer, size: number): string | undefined => {
    const [output, bytes] = [Buffer.alloc(size), Buffer.concat([stream, Buffer.alloc(9)])]
    try {
      inflate(output, { lend: (offset) => bytes.subarray(offset, offset + 9), copy: () => bytes }, 0)
      return output.toString()
    } catch {
      return undefined
    }
  }
  const good = deflateSync(text)
  const refused = [attempt(Buffer.from(good).fill(0, good.length - 2), text.length), attempt(good, text.length - 1)]
  return refused.every((result) => result === undefined) && attempt(good, text.length) === text
}

function inflateWithOneHandle(): Inflate {
  let stream: Internals | undefined
  const excess = Buffer.alloc(1)
  return (output, input, offset) => {
    if (!stream || stream.destroyed) stream = createInflate().on('error', () => undefined) as unknown as Internals
    stream._handle.reset()
    // zlib leaves both room and input over only at the stream's end, so once the output is full it gets a byte more.
    for (let filled = 0, piece = input.lend(offset), start = 0; piece.length > 0;) {
      const target = filled < output.length ? output : excess
      const from = target === output ? filled : 0
      stream._handle.writeSync(Z_NO_FLUSH, piece, start, piece.length - start, target, from, target.length - from)
      const room = stream._writeState[0] ?? 0
      const unread = stream._writeState[1] ?? 0
      filled += target.length - from - room
      if (stream.destroyed || filled > output.length) break
      if (room > 0 && unread > 0) {
        if (filled === output.length) return
        break
      }
      if (unread === 0) piece = input.lend((offset += piece.length))
      start = unread === 0 ? 0 : piece.length - unread
    }
    throw new Malformed(UNSOUND)
  }
}

function inflatePublicly(output: Buffer, input: Input, offset: number): void {
  for (let length = output.length + 64; ; length *= 2) {
    const stream = input.copy(offset, length)
    try {
      const bytes = inflateSync(stream, { maxOutputLength: output.length + 1, chunkSize: output.length + 64 })
      if (bytes.length !== output.length) throw new Malformed(UNSOUND)
      output.set(bytes)
      return
    } catch (error) {
      if (errorCode(error) !== 'Z_BUF_ERROR' || stream.length < length) throw new Malformed(UNSOUND)
    }
  }
}
