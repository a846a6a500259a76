import { type Bytes, compareBytes, equalHead } from '../../support/bytes.js'
import { Malformed } from './damage.js'

export const MODE = { tree: 0o040000, file: 0o100644, executable: 0o100755, link: 0o120000, submodule: 0o160000 }

export interface TreeEntry {
  name: Bytes
  mode: number
  id: string
}

/** The key is the name, with a closing slash for a folder. */
export type Difference = [key: Bytes, before: TreeEntry | undefined, after: TreeEntry | undefined]

export function kindOf(mode: number): number {
  return mode & 0o170000
}

export function isRegular(mode: number): boolean {
  return kindOf(mode) === kindOf(MODE.file)
}

/** Reads the entries of a raw tree in turn, and can pass over entries without decoding them. */
class TreeCursor {
  position = 0

  constructor(
    readonly raw: Buffer,
    private readonly idBytes: number,
  ) {
    if (raw.length > 0 && raw[raw.length - idBytes - 1] !== 0) throw new Malformed('it is cut short')
  }

  get done(): boolean {
    return this.position >= this.raw.length
  }

  peek(): TreeEntry | undefined {
    if (this.done) return undefined
    const end = this.entryEnd(this.position)
    const label = this.raw.toString('latin1', this.position, end - this.idBytes - 1)
    const space = label.indexOf(' ')
    if (end > this.raw.length || !/^[0-7]+ [^\0]+$/.test(label)) throw new Malformed('an entry is malformed')
    return {
      name: label.slice(space + 1),
      mode: canonicalMode(parseInt(label.slice(Math.max(0, space - 6), space), 8)),
      id: this.raw.toString('hex', end - this.idBytes, end),
    }
  }

  advance(): void {
    this.position = this.entryEnd(this.position)
  }

  /** Moves both cursors past the entries that they have in common from here on. False when both are at the end. */
  skipCommon(other: TreeCursor): boolean {
    const start = this.position
    const equalEnd = start + equalHead(this.raw, start, other.raw, other.position)
    this.skipTo(equalEnd)
    other.position += this.position - start
    return !this.done || !other.done
  }

  /** Moves to the entry that holds this offset. */
  skipTo(offset: number): void {
    let position = offset === this.raw.length ? offset : this.position
    for (let end; position < offset && (end = this.entryEnd(position)) <= offset;) position = end
    this.position = position
  }

  private entryEnd(start: number): number {
    const { raw } = this
    let nul = start + '0 x'.length
    while (raw[nul]) nul++
    return nul + 1 + this.idBytes
  }
}

export function treeEntries(raw: Buffer, idBytes: number): TreeEntry[] {
  const entries: TreeEntry[] = []
  const cursor = new TreeCursor(raw, idBytes)
  for (let entry; (entry = cursor.peek());) {
    entries.push(entry)
    cursor.advance()
  }
  return entries
}

/** Decodes no entry but those whose name ends as this one does. */
export function findEntry(raw: Buffer, name: Bytes, idBytes: number): TreeEntry | undefined {
  const label = ` ${name}\0`
  const cursor = new TreeCursor(raw, idBytes)
  for (let found; (found = raw.indexOf(label, cursor.position, 'latin1')) >= 0;) {
    cursor.skipTo(found)
    const entry = cursor.peek()
    if (entry?.name === name) return entry
    cursor.advance()
  }
  return undefined
}

/** Old trees hold modes such as 100664, which git reads as the nearest usual one. */
function canonicalMode(mode: number): number {
  if (isRegular(mode)) return mode & 0o100 ? MODE.executable : MODE.file
  return kindOf(mode) === MODE.tree || kindOf(mode) === MODE.link ? kindOf(mode) : MODE.submodule
}

/** Trees sort a folder as if its name ended in a slash. */
function sortKey(entry: TreeEntry | undefined): Bytes {
  if (!entry) return '\uffff'
  return entry.mode === MODE.tree ? `${entry.name}/` : entry.name
}

export function differingEntries(oldRaw: Buffer, newRaw: Buffer, idBytes: number): Difference[] {
  const differences: Difference[] = []
  const oldCursor = new TreeCursor(oldRaw, idBytes)
  const newCursor = new TreeCursor(newRaw, idBytes)
  while (oldCursor.skipCommon(newCursor)) {
    const oldEntry = oldCursor.peek()
    const newEntry = newCursor.peek()
    const order = compareBytes(sortKey(oldEntry), sortKey(newEntry))
    const before = order <= 0 ? oldEntry : undefined
    const after = order >= 0 ? newEntry : undefined
    if (before) oldCursor.advance()
    if (after) newCursor.advance()
    if (before?.id === after?.id && before?.mode === after?.mode) continue
    const key = sortKey(before ?? after)
    if (key <= (differences.at(-1)?.[0] ?? '')) throw new Malformed('its entries are out of order')
    differences.push([key, before, after])
  }
  return differences
}
