import { createHash } from 'node:crypto'
import { Failure } from '../../support/errors.js'

export type HashName = 'sha1' | 'sha256'

/** In the order of their numbers in a pack, from 1. */
export const OBJECT_TYPES = ['commit', 'tree', 'blob', 'tag'] as const
export type ObjectType = (typeof OBJECT_TYPES)[number]

export interface GitObject {
  type: ObjectType
  bytes: Buffer
  /** Set once the bytes have been found to give this id. */
  id?: string | undefined
}

/** Node reads and inflates no more than this at once. */
const LARGEST_OBJECT = 2 ** 31 - 1

export function typeNamed(name: string | undefined): ObjectType | undefined {
  return OBJECT_TYPES.find((type) => type === name)
}

export function idOf({ type, bytes }: GitObject, hash: HashName): string {
  return createHash(hash).update(`${type} ${bytes.length}\0`).update(bytes).digest('hex')
}

export function requireReadableSize(size: number): number {
  if (size <= LARGEST_OBJECT) return size
  throw new Failure(`An object of ${size} bytes is too large to be read. Leave the file out with a path, or use git.`)
}
