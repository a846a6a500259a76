import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Repo } from '../../__tests__/support/repo.js'
import { temporaryDirectory } from '../../src/support/temporary.js'

const BEHIND = 4000
const EDITED_ONE_IN = 3

/**
 * Makes `branch` a release branch of up to `length` commits, picked from the last few thousand of main where they
 * apply. Of those with several files, some leave one out, as an edited backport does.
 */
export function pickRelease(repo: Repo, branch: string, length: number): void {
  const firstParents = new Set(repo.git('rev-list', '--first-parent', 'main').split('\n'))
  const all = repo.git('rev-list', 'main').split('\n')
  const fork = all.slice(Math.min(BEHIND, all.length >> 1)).find((id) => firstParents.has(id)) ?? ''
  const scratch = Repo.create([], temporaryDirectory())
  const git = (args: string[], input?: string): string =>
    scratch.raw(args, input === undefined ? undefined : Buffer.from(input, 'latin1'))
  writeFileSync(join(scratch.path, '.git/objects/info/alternates'), `${join(repo.path, 'objects')}\n`)
  git(['read-tree', fork])

  let [tip, picked] = [fork, 0]
  const commits = repo.git('rev-list', '--reverse', '--no-merges', `${fork}..main`).split('\n')
  for (const [index, id] of commits.entries()) {
    if (picked === length) break
    // Spread over the first half, with room for those that do not apply.
    if (picked > (2 * length * index) / commits.length) continue
    const files = git(['diff-tree', '--patch', '--binary', '--no-commit-id', id]).split(/^(?=diff --git )/m)
    try {
      git(['apply', '--cached', '-C1'], files.slice(files.length > 1 && picked % EDITED_ONE_IN === 0 ? 1 : 0).join(''))
    } catch {
      continue
    }
    const rest = git(['cat-file', 'commit', id]).replace(/^(tree|parent) .*\n/gm, '')
    const commit = `tree ${git(['write-tree'])}parent ${tip}\n${rest}`
    tip = git(['hash-object', '-w', '-t', 'commit', '--literally', '--stdin'], commit).trim()
    picked++
  }
  git(['pack-objects', '--revs', '--local', '--quiet', join(repo.path, 'objects/pack/pack')], `${tip}\n^${fork}\n`)
  repo.git('update-ref', `refs/heads/${branch}`, tip)
}
