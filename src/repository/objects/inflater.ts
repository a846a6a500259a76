import { constants, createInflate } from 'node:zlib'

/** What Node's zlib streams are built on. */
interface Internals {
  _handle: {
    reset(): void
    writeSync(
      flush: number,
      input: Buffer,
      start: number,
      length: number,
      output: Buffer,
      outputStart: number,
      room: number,
    ): void
  }
  /** After a write: the room left in the output, and the input that was not read. */
  _writeState: Uint32Array
  destroyed: boolean
}

/**
 * Inflates many small streams with one zlib state, into memory that the caller owns. `inflateSync` builds a
 * stream and a buffer for each, which takes longer than the inflating. The internals are those of the Node
 * releases that dist/ has an addon for, and only there does this run.
 */
export class Inflater {
  private stream: Internals | undefined

  /** Fills `output`. `next` gives the input piece by piece, until zlib leaves some of it unread. */
  inflate(output: Buffer, next: () => { block: Buffer; start: number }): void {
    if (!this.stream || this.stream.destroyed)
      this.stream = createInflate().on('error', () => undefined) as unknown as Internals
    const { stream } = this
    stream._handle.reset()
    let room = output.length
    for (let unread = 0; unread === 0 && !stream.destroyed; unread = stream._writeState[1] ?? 0) {
      const { block, start } = next()
      stream._handle.writeSync(
        constants.Z_NO_FLUSH,
        block,
        start,
        block.length - start,
        output,
        output.length - room,
        room,
      )
      room = stream._writeState[0] ?? 0
    }
    if (stream.destroyed || room !== 0) throw new RangeError('An object is damaged')
  }
}
