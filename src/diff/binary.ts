import { deflateSync } from 'node:zlib'
import { NEWLINE } from '../support/bytes.js'
import { encodeDelta } from './delta.js'

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
const DIGITS = Buffer.from(`0123456789${LETTERS}!#$%&()*+-;<=>?@^_\`{|}~`)
const BYTES_PER_LINE = LETTERS.length
const SNIFFED_BYTES = 8000

export function looksBinary(data: Buffer): boolean {
  return data.subarray(0, SNIFFED_BYTES).includes(0)
}

/** A binary patch that applies forwards and reversed. */
export function binaryPatch(before: Buffer, after: Buffer): Buffer[] {
  return [Buffer.from('GIT binary patch\n'), ...oneWay(before, after), ...oneWay(after, before)]
}

function oneWay(source: Buffer, target: Buffer): Buffer[] {
  const literal = { label: `literal ${target.length}`, packed: deflateSync(target, { level: 1 }) }
  const instructions = encodeDelta(source, target)
  const delta = instructions && {
    label: `delta ${instructions.length}`,
    packed: deflateSync(instructions, { level: 1 }),
  }
  const { label, packed } = delta && delta.packed.length < literal.packed.length ? delta : literal
  return [Buffer.from(`${label}\n`), base85Lines(packed), Buffer.from('\n')]
}

/** Each line opens with a letter that tells how many bytes it holds. */
function base85Lines(data: Buffer): Buffer {
  const text = Buffer.allocUnsafe(Math.ceil(data.length / 4) * 5 + Math.ceil(data.length / BYTES_PER_LINE) * 2)
  let length = 0
  for (let start = 0; start < data.length; start += BYTES_PER_LINE) {
    const end = Math.min(start + BYTES_PER_LINE, data.length)
    text[length++] = LETTERS.charCodeAt(end - start - 1)
    for (let group = start; group < end; group += 4, length += 5) {
      let value = 0
      for (let index = group; index < group + 4; index++) value = ((value << 8) | (data[index] ?? 0)) >>> 0
      for (let digit = 4; digit >= 0; digit--, value = (value / 85) >>> 0)
        text[length + digit] = DIGITS[value % 85] ?? 0
    }
    text[length++] = NEWLINE
  }
  return text
}
