import type { Repo } from './repo.js'

/** A commit on main that adds ten to the power of `levels` files, with one small tree for each level. */
export function treeOfManyFiles(repo: Repo, levels: number, content = 'text\n'): string {
  const parent = repo.commit('main', { message: 'Start\n' })
  let entry = `100644 blob ${repo.raw(['hash-object', '-w', '--stdin'], content).trim()}`
  let tree = ''
  for (let level = 0; level < levels; level++) {
    tree = repo.raw(['mktree'], Array.from('0123456789', (name) => `${entry}\t${name}\n`).join('')).trim()
    entry = `040000 tree ${tree}`
  }
  const author = ['-c', 'user.name=Author', '-c', 'user.email=author@example.com']
  return repo.git(...author, 'commit-tree', '-p', parent, '-m', 'Add many files', tree)
}
