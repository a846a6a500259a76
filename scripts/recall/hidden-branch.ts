import type { Repo } from '../../__tests__/support/repo.js'

/** `origin` hides only what declares one. `all` hides the message, the author and both dates. */
export type Hiding = 'origin' | 'all'

/** A commit that says it was picked from main. */
export interface KnownBackport {
  commit: string
  copy: string
  /** What it names. For a merge, each commit that it merged counts too. */
  originals: string[]
  isOfMerge: boolean
}

const PICKED = /cherry picked from commit ([0-9a-f]{40})/g
const DECLARES = /^.*(cherry.picked from|backport(ed)? (of|from)|upstream commit|commit \w+ upstream).*\n?/gim
const NOBODY = 'Nobody <nobody@example.com> 2000000000 +0000'

/** Copies the commits that `branch` has and main lacks to the branch `hidden`, with the same trees. */
export function hideBranch(repo: Repo, branch: string, hiding: Hiding): KnownBackport[] {
  const format = '--format=%H%x01%T%x01%P%x01%an <%ae> %ad%x01%cn <%ce> %cd%x01%B'
  const commits = repo
    .raw(['log', '-z', '--reverse', '--topo-order', '--date=raw', format, `main..${branch}`])
    .split('\0')
    .slice(0, -1)
    .map((record) => {
      const [id = '', tree = '', parents = '', author = '', committer = '', message = ''] = record.split('\x01')
      return { id, tree, parents: parents.split(' ').filter(Boolean), author, committer, message }
    })
  const marks = new Map(commits.map(({ id }, index) => [id, `:${index + 1}`]))
  const stream = commits.map(({ tree, parents, author, committer, message }, index) => {
    const text = hiding === 'all' ? `${index}\n` : message.replace(DECLARES, '')
    return [
      `reset refs/heads/hidden\ncommit refs/heads/hidden\nmark :${index + 1}`,
      `author ${hiding === 'all' ? NOBODY : author}\ncommitter ${hiding === 'all' ? NOBODY : committer}`,
      `data ${text.length}\n${text}`,
      ...parents.map((id, place) => `${place === 0 ? 'from' : 'merge'} ${marks.get(id) ?? id}`),
      `M 040000 ${tree} ""\n\nget-mark :${index + 1}\n`,
    ].join('\n')
  })
  const copies = repo.raw(['fast-import', '--quiet', '--force'], Buffer.from(stream.join(''), 'latin1')).split('\n')

  const onMain = new Map(
    repo
      .git('rev-list', '--parents', `${branch}..main`)
      .split('\n')
      .map((row) => [row.slice(0, 40), row.split(' ').length > 2]),
  )
  const trees = new Map(commits.map(({ id, tree }) => [id, tree]))
  return commits.flatMap(({ id: commit, tree, parents, message }, index) => {
    const declared = [...message.matchAll(PICKED)].map(([, id = '']) => id).filter((id) => onMain.has(id))
    if (declared.length === 0 || parents.length !== 1 || trees.get(parents[0] ?? '') === tree) return []
    const originals = declared.flatMap((id) =>
      onMain.get(id) ? repo.git('rev-list', `${id}^..${id}`).split('\n') : id,
    )
    return [{ commit, copy: copies[index] ?? '', originals, isOfMerge: declared.some((id) => onMain.get(id)) }]
  })
}
