import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const directories: string[] = []

/** A new directory that is removed when the process ends. */
export function temporaryDirectory(parent: string = tmpdir()): string {
  if (directories.length === 0) process.once('exit', removeAll)
  const directory = mkdtempSync(join(parent, 'patchpost-tmp-'))
  directories.push(directory)
  return directory
}

function removeAll(): void {
  for (const directory of directories) {
    try {
      rmSync(directory, { recursive: true, force: true })
    } catch {
      // Windows keeps mapped packs locked. A leftover here must not change the exit status.
    }
  }
}
