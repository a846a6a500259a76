import type { Api } from './client.js'
import { type DiscussionComment, reviewComment } from './discussion.js'
import { ownLogin } from './login.js'

const MOST_PAGES = 20

/** The repository's newest 2,000 review comments, back to about `since`, by pull request. One listing serves them all. */
export async function listRecentReviewComments(api: Api, since: Date): Promise<Map<number, DiscussionComment[]>> {
  const { paginate, rest } = api.octokit
  const login = await ownLogin(api)
  const byPull = new Map<number, DiscussionComment[]>()
  const query = { ...api.repository, sort: 'created', direction: 'desc', per_page: 100 } as const
  let pages = 0
  for await (const { data } of paginate.iterator(rest.pulls.listReviewCommentsForRepo, query)) {
    for (const comment of data) {
      const pull = Number(/\/pulls?\/(\d+)(?:#| |$)/.exec(`${comment.pull_request_url} ${comment.html_url}`)?.[1])
      if (!pull) throw new Error('a comment names no pull request')
      byPull.set(pull, [reviewComment(comment, login), ...(byPull.get(pull) ?? [])])
    }
    if (++pages === MOST_PAGES || new Date(data.at(-1)?.created_at ?? 0) < since) break
  }
  return byPull
}
