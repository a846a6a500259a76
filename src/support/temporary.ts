import { mkdtempSync, rmSync } from 'node:fs'
import { constants, tmpdir } from 'node:os'
import { join } from 'node:path'

const directories: string[] = []

/** A new directory that is removed when the process ends, also by a signal. */
export function temporaryDirectory(parent: string = tmpdir()): string {
  if (directories.length === 0) removeAtExit()
  const directory = mkdtempSync(join(parent, 'patchpost-tmp-'))
  directories.push(directory)
  return directory
}

function removeAtExit(): void {
  process.once('exit', removeAll)
  // A signal that nobody handles ends the process with no `exit` event.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      if (process.listenerCount(signal) === 1) process.exit(128 + constants.signals[signal])
    })
  }
}

function removeAll(): void {
  for (const directory of directories.splice(0)) {
    try {
      rmSync(directory, { recursive: true, force: true })
    } catch {
      // Windows keeps mapped packs locked. A leftover here must not change the exit status.
    }
  }
}
