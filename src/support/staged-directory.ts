import { appendFileSync, lstatSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { Failure } from './errors.js'
import { temporaryDirectory } from './temporary.js'

/** Collects files out of sight and moves them into a directory together, so that a failure leaves no half series. */
export class StagedDirectory {
  readonly names = new Set<string>()
  private readonly stage: string

  constructor(readonly path: string) {
    mkdirSync(path, { recursive: true })
    this.stage = temporaryDirectory(path)
  }

  stagedPath(name: string): string {
    return join(this.stage, name)
  }

  append(name: string, chunks: Buffer[]): void {
    appendFileSync(this.stagedPath(name), Buffer.concat(chunks))
    this.names.add(name)
  }

  requireNoFolderInTheWay(): void {
    for (const name of this.names) {
      const target = join(this.path, name)
      if (lstatSync(target, { throwIfNoEntry: false })?.isDirectory())
        throw new Failure(`${target} is a folder, and a file must go there. Move it, or use another directory.`)
    }
  }

  /** Moves the files in, in the order they were begun, and gives their names. */
  publish(): string[] {
    this.requireNoFolderInTheWay()
    for (const name of this.names) renameSync(this.stagedPath(name), join(this.path, name))
    rmSync(this.stage, { recursive: true })
    return [...this.names]
  }
}
