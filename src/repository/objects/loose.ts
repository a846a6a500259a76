import { inflateSync } from 'node:zlib'
import { Malformed } from './damage.js'
import { type GitObject, typeNamed } from './git-object.js'

/** Reads the file of a loose object. libgit2 is never asked to: it spins for ever on one that is cut short. */
export function parseLoose(file: Buffer): GitObject {
  const content = inflateWhole(file)
  const start = content.indexOf(0) + 1
  const [, name, size] = /^(\w+) (0|[1-9]\d*)\0$/.exec(content.toString('latin1', 0, Math.min(start, 32))) ?? []
  const type = typeNamed(name)
  if (!type || Number(size) !== content.length - start) throw new Malformed('its header is wrong')
  return { type, bytes: content.subarray(start), id: undefined }
}

function inflateWhole(file: Buffer): Buffer {
  try {
    // Node's types do not know what `info` gives.
    const { buffer, engine } = inflateSync(file, { info: true }) as unknown as {
      buffer: Buffer
      engine: { bytesWritten: number }
    }
    if (engine.bytesWritten === file.length) return buffer
  } catch {
    throw new Malformed('it is cut short, or does not inflate')
  }
  throw new Malformed('other bytes follow it')
}
