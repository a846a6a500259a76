import { lstatSync, realpathSync } from 'node:fs'
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import { Failure } from '../support/errors.js'

function pathWithin(folder: string, path: string): string[] | undefined {
  const way = relative(folder, path)
  return isAbsolute(way) || way.split(sep)[0] === '..' ? undefined : way.split(sep)
}

function exists(path: string): boolean {
  try {
    return Boolean(lstatSync(path))
  } catch {
    return false
  }
}

/** Where a path leads, as far as it exists. Undefined for a link that leads nowhere. */
function destinationOf(path: string): string | undefined {
  let existing = path
  while (!exists(existing) && dirname(existing) !== existing) existing = dirname(existing)
  try {
    return resolve(realpathSync(existing), relative(existing, path))
  } catch {
    return undefined
  }
}

/**
 * Resolves a path input. The workspace may hold a stranger's files, so a link there must not lead out
 * of it, nor into `.git`, where a checkout keeps its token. A path that the workflow spells outside is its own choice.
 */
export function resolveInWorkspace(workspace: string, from: string, path: string, what: string): string {
  const named = resolve(from, path)
  const root = destinationOf(workspace) ?? workspace
  const spelled = pathWithin(workspace, named) ?? pathWithin(root, named)
  if (!spelled) return named
  const destination = destinationOf(named)
  const real = destination === undefined ? undefined : pathWithin(root, destination)
  const entersGit = (parts: string[]): boolean => parts.some((part) => part.toLowerCase() === '.git')
  if (!real || (entersGit(real) && !entersGit(spelled))) {
    throw new Failure(
      `The ${what} '${path}' leads through a symlink to outside the workspace's files. Name a real file or folder.`,
    )
  }
  return named
}
