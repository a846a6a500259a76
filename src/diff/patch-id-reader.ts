import type { HashName } from '../repository/engines/engine.js'
import { NEWLINE, toBuffer } from '../support/bytes.js'
import { IdSum } from './id-sum.js'

export type IdMode = 'stable' | 'unstable' | 'verbatim'

export interface FoundId {
  patchId: string
  /** All zeros where the input named no commit. */
  commit: string
}

const [SPACE, PLUS, MINUS] = Buffer.from(' +-')

/**
 * Finds patches in a stream of text and gives their ids, exactly as `git patch-id` does, its oddities
 * included: a line ends at a NUL, and the `diff` line that follows a binary file is not hashed.
 */
export class PatchIdReader {
  private readonly noCommit: string
  private readonly commitLine: RegExp
  private unfinished: Buffer[] = []
  private found: FoundId[] = []
  private commit: string
  private sum: IdSum
  private place: 'message' | 'header' | 'hunks' | 'binary' = 'message'
  private oldLeft = 0
  private newLeft = 0
  private blobIds = ''

  constructor(
    private readonly mode: IdMode,
    private readonly hash: HashName,
  ) {
    this.sum = new IdSum(hash)
    this.commit = this.noCommit = this.sum.id
    this.commitLine = new RegExp(`^(?:commit |From )?([0-9a-fA-F]{${this.noCommit.length}})`)
  }

  /** Takes the next piece of input, and gives the ids of the patches that it completes. */
  write(chunk: Buffer): FoundId[] {
    const end = chunk.lastIndexOf(NEWLINE) + 1
    if (end > 0) {
      const lines = chunk.subarray(0, end)
      this.readLines(this.unfinished.length > 0 ? Buffer.concat([...this.unfinished, lines]) : lines)
      this.unfinished = []
    }
    if (end < chunk.length) this.unfinished.push(chunk.subarray(end))
    return this.found.splice(0)
  }

  end(): FoundId[] {
    this.readLines(Buffer.concat(this.unfinished))
    this.endPatch(this.noCommit)
    return this.found.splice(0)
  }

  private readLines(text: Buffer): void {
    const hasNul = text.includes(0)
    // Lines inside a hunk are hashed a run at a time.
    let run = 0
    for (let start = 0, end; start < text.length; start = end) {
      end = text.indexOf(NEWLINE, start) + 1 || text.length
      if (!hasNul && this.insideHunk() && this.countLine(text[start])) continue
      this.hashText(text.subarray(run, start))
      run = end
      this.readLine(text.toString('latin1', start, end).split('\0', 1)[0] ?? '')
    }
    this.hashText(text.subarray(run))
  }

  private insideHunk(): boolean {
    return this.place === 'hunks' && (this.oldLeft !== 0 || this.newLeft !== 0)
  }

  /** Counts a line against its hunk. False if it has no sign. */
  private countLine(sign: number | undefined): boolean {
    if (sign === MINUS || sign === SPACE) this.oldLeft--
    if (sign === PLUS || sign === SPACE) this.newLeft--
    if (this.oldLeft < 0) this.place = 'header'
    return sign === MINUS || sign === SPACE || sign === PLUS
  }

  private readLine(line: string): void {
    const commit = this.commitLine.exec(line)?.[1]
    if (commit !== undefined) this.endPatch(commit.toLowerCase())
    else if (line.startsWith('\\ ') && line.length > 12) this.readNoNewlineMark(line)
    else if (this.place === 'header') this.readHeader(line)
    else if (this.insideHunk()) this.take(line)
    else if (line.startsWith('diff ')) this.startFile(line)
    else if (this.place === 'hunks') this.readBetweenHunks(line)
  }

  private readNoNewlineMark(line: string): void {
    if (this.mode === 'verbatim') this.sum.add(toBuffer(line))
  }

  private startFile(line: string): void {
    if (this.place === 'hunks') this.endFile()
    if (this.place !== 'binary') this.hashText(toBuffer(line))
    this.place = 'header'
  }

  private readHeader(line: string): void {
    if (line.startsWith('GIT binary patch') || line.startsWith('Binary files')) {
      this.sum.add(toBuffer(this.blobIds))
      this.endFile()
      this.place = 'binary'
    } else if (line.startsWith('index ')) {
      this.blobIds = /^index (.*?)\.\.([^ \n]*)/s.exec(line)?.slice(1).join('') ?? this.blobIds
    } else if (line.startsWith('--- ')) {
      // The two lines that name the files are counted off like a hunk.
      this.place = 'hunks'
      this.oldLeft = this.newLeft = 1
      this.take(line)
    } else if (/^[A-Za-z]/.test(line)) {
      this.hashText(toBuffer(line))
    } else {
      this.endPatch(this.noCommit)
    }
  }

  private readBetweenHunks(line: string): void {
    if (!line.startsWith('@@ -')) {
      this.endPatch(this.noCommit)
      return
    }
    const counts = /^@@ -\d*(?:,(\d*))?(?:(?<=\d)( \+)\d*(?:,(\d*))?)?/.exec(line) ?? []
    this.oldLeft = Number(counts[1] ?? 1)
    this.newLeft = counts[2] ? Number(counts[3] ?? 1) : 0
  }

  private take(line: string): void {
    this.countLine(line.charCodeAt(0))
    this.hashText(toBuffer(line))
  }

  private hashText(text: Buffer): void {
    if (text.length === 0) return
    if (this.mode === 'verbatim') this.sum.add(text)
    else this.sum.addWithoutSpace(text)
  }

  private endFile(): void {
    if (this.mode !== 'unstable') this.sum.endPart()
  }

  private endPatch(nextCommit: string): void {
    this.sum.endPart()
    if (this.place !== 'message') this.found.push({ patchId: this.sum.id, commit: this.commit })
    this.sum = new IdSum(this.hash)
    this.commit = nextCommit
    this.place = 'message'
    this.blobIds = ''
  }
}
