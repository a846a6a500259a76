import { createHash, type Hash } from 'node:crypto'
import type { HashName } from '../repository/engines/engine.js'

const staged = Buffer.allocUnsafe(64 * 1024)

/** Hashes a patch part by part and adds the hashes up, so that the order of the parts does not matter. */
export class IdSum {
  private hash: Hash
  private readonly sum: Buffer

  constructor(private readonly algorithm: HashName) {
    this.hash = createHash(algorithm)
    this.sum = Buffer.alloc(algorithm === 'sha1' ? 20 : 32)
  }

  add(bytes: Buffer): void {
    this.hash.update(bytes)
  }

  addWithoutSpace(bytes: Buffer): void {
    for (let position = 0; position < bytes.length;) {
      let length = 0
      for (const end = Math.min(bytes.length, position + staged.length); position < end; position++) {
        const byte = bytes[position] ?? 0
        if (byte !== 0x20 && byte !== 0x0a && byte !== 0x09 && byte !== 0x0d) staged[length++] = byte
      }
      this.hash.update(staged.subarray(0, length))
    }
  }

  endPart(): void {
    let carry = 0
    this.hash.digest().forEach((byte, index) => {
      carry = (carry >> 8) + byte + this.sum.readUInt8(index)
      this.sum[index] = carry
    })
    this.hash = createHash(this.algorithm)
  }

  get id(): string {
    return this.sum.toString('hex')
  }
}
