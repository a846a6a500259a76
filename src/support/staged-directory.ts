import { appendFileSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { temporaryDirectory } from './temporary.js'

/** Collects files out of sight and moves them into a directory together, so that a failure leaves no half series. */
export class StagedDirectory {
  private readonly stage: string
  private readonly names = new Set<string>()

  constructor(readonly path: string) {
    mkdirSync(path, { recursive: true })
    this.stage = temporaryDirectory(path)
  }

  append(name: string, chunks: Buffer[]): void {
    appendFileSync(join(this.stage, name), Buffer.concat(chunks))
    this.names.add(name)
  }

  /** Moves the files in, in the order they were begun, and gives their names. */
  publish(): string[] {
    for (const name of this.names) renameSync(join(this.stage, name), join(this.path, name))
    rmSync(this.stage, { recursive: true })
    return [...this.names]
  }
}
