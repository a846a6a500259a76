import { posix } from 'node:path'
import { expandGlob, type ListFolder, type MaintainersSource } from '../mail/maintainers/source.js'
import { MODE } from '../repository/objects/tree.js'
import type { Clone } from '../repository/remote/clone.js'
import { type Bytes, decodeUtf8, encodeUtf8 } from '../support/bytes.js'
import { unique } from '../support/collections.js'
import { Failure } from '../support/errors.js'

/**
 * The files that the input `maintainers` names, as paths or globs in the tree of `tip`. That must be the tip of the
 * target branch and never the pull request's head, or the pull request could choose its own recipients.
 */
export async function maintainersOnBranch(
  clone: Clone,
  { branch, tip }: { branch: string; tip: string },
  patterns: string[],
): Promise<MaintainersSource> {
  const { repository } = clone
  await clone.fetchSnapshots([tip])
  const { tree } = await repository.commit(tip)

  const folderAt = async (path: Bytes): Promise<string | undefined> => {
    const entry = path === '' ? { mode: MODE.tree, id: tree } : await repository.entryAt(tree, path)
    return entry?.mode === MODE.tree ? entry.id : undefined
  }
  const list: ListFolder = async (folder) => {
    const id = await folderAt(folder.slice(0, -1))
    const entries = id === undefined ? [] : await repository.entries(id)
    return entries.map(({ name, mode }) => ({ name, isFolder: mode === MODE.tree }))
  }
  const blobAt = (path: Bytes): Promise<string | undefined> => repository.fileAt(tree, path)
  const read: MaintainersSource['read'] = async (paths) => {
    const ids = await Promise.all(paths.map(blobAt))
    await repository.prefetch(ids.flatMap((id) => id ?? []))
    return Promise.all(ids.map(async (id) => (id === undefined ? undefined : repository.object(id, 'blob'))))
  }
  const pathsFor = async (pattern: string): Promise<Bytes[]> => {
    const fromTop = posix.normalize(`/${pattern.replaceAll('\\', '/')}`).slice(1)
    const paths = await expandGlob(encodeUtf8(fromTop), list)
    if ((await Promise.all(paths.map(blobAt))).some(Boolean)) return paths
    throw new Failure(
      `maintainers: '${pattern}' names no file on ${branch}. Give a file's path from the top of the repository, ` +
        "or a glob such as '**/MAINTAINERS'. A file that a pull request adds counts only once it is merged.",
    )
  }

  const paths = unique((await Promise.all(patterns.map(pathsFor))).flat())
  const contents = await read(paths)
  return {
    files: paths.flatMap((path, index) => {
      const content = contents[index]
      return content ? [{ name: decodeUtf8(path), content }] : []
    }),
    isFolder: async (path) => (await folderAt(path)) !== undefined,
    read,
  }
}
