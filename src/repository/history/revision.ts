import type { Warn } from '../../support/errors.js'
import { parseTag } from '../objects/commit.js'
import { Damage } from '../objects/damage.js'
import type { Repository } from '../repository.js'

/** A name and then steps to ancestors: all that we read of a revision ourselves. Any other goes to the guide whole. */
const NAME_AND_STEPS = /^([^~^:{]+)((?:~\d{0,9}|\^(?:\{(?:commit)?\}|\d{0,9}))*)$/

export function splitSteps(revision: string): [name: string, steps: string] {
  const [, name = revision, steps = ''] = NAME_AND_STEPS.exec(revision) ?? []
  return [name, steps]
}

/** The commit that a revision in git's syntax names. The objects on the way are checked, which git does not always do. */
export async function resolveCommit(repository: Repository, revision: string): Promise<string | undefined> {
  const [name, steps] = splitSteps(revision)
  const isId = name.length === repository.idLength && /^[0-9a-f]+$/i.test(name)
  const id = isId ? name.toLowerCase() : await repository.guide.resolve(name)
  if (id === undefined) return undefined
  // What a path names may be a submodule's commit, or not yet fetched, and a reflog may outlive its commits.
  const mayBeAbsent = (isId && repository.store.unreadable.size === 0) || /[:{]/.test(name)
  if (mayBeAbsent && !(await repository.find(id))) return undefined
  const commit = await peel(repository, id)
  if (commit === undefined && (name === 'HEAD' || name === '@'))
    throw new Damage(`HEAD names ${id}, which is no commit`)
  return commit && followSteps(repository, commit, steps)
}

/** A file such as `HEAD:.mailmap`, which git goes on without. A name that leads to no blob at hand gets a warning. */
export async function readOptionalBlob(
  repository: Repository,
  revision: string,
  warn: Warn,
): Promise<Buffer | undefined> {
  const id = await resolveFile(repository, revision)
  if (id === undefined) return undefined
  await repository.prefetch([id])
  const object = await repository.find(id)
  if (object?.type === 'blob') return object.bytes
  warn(`${revision} is ${object ? 'not a file' : 'missing from the repository'}, so it is ignored, as it is by git.`)
  return undefined
}

async function resolveFile(repository: Repository, revision: string): Promise<string | undefined> {
  const [, name, path] = /^([^:{]+):((?!\.\.?\/)[\w./-]+)$/.exec(revision) ?? []
  const commit = name && (await resolveCommit(repository, name))
  if (!commit || path === undefined) return repository.guide.resolve(revision)
  return (await repository.entryAt(await repository.treeOf(commit), path))?.id
}

/** Takes steps such as `~2^2` from a commit. */
export async function followSteps(repository: Repository, from: string, steps: string): Promise<string | undefined> {
  let id: string | undefined = from
  for (const [, kind, digits] of steps.replace(/\^\{\w*\}/g, '').matchAll(/([~^])(\d*)/g)) {
    const count = Number(digits || 1)
    const [generations, parent] = kind === '~' ? [count, 0] : [Math.min(count, 1), count - 1]
    for (let step = 0; step < generations && id !== undefined; step++)
      id = (await repository.commit(id)).parents[parent]
  }
  return id && (await repository.commit(id)).id
}

/** The commit behind any annotated tags. */
async function peel(repository: Repository, start: string): Promise<string | undefined> {
  const tags = new Set<string>()
  for (let id = start, stated: string | undefined; !tags.has(id);) {
    const object = await repository.find(id)
    if (!object) throw repository.missing(id)
    if ((stated ?? object.type) !== object.type) throw new Damage(`${id} is a ${object.type}, unlike what its tag says`)
    if (object.type !== 'tag') return object.type === 'commit' ? id : undefined
    tags.add(id)
    ;({ target: id, type: stated } = parseTag(id, object.bytes))
  }
  throw new Damage(`the tag ${start} is replaced by one that leads back to it`)
}
