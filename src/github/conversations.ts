import type { Api } from './client.js'
import { type DiscussionComment, plainComment } from './discussion.js'
import { ownLogin } from './login.js'
import type { PullPayload } from './pull-requests.js'

/** By pull request, the comments of its conversation from the first on, and whether those are all. */
export type Conversations = Map<number, { comments: DiscussionComment[]; isWhole: boolean }>

const MOST_PAGES = 30

export const CONVERSATIONS_QUERY = `query ($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequests(states: OPEN, first: 100, after: $after) {
      pageInfo { hasNextPage endCursor }
      nodes {
        number
        comments(first: 50) {
          pageInfo { hasNextPage }
          nodes { fullDatabaseId body url createdAt viewerDidAuthor author { login } }
        }
      }
    }
  }
}`

interface CommentNode {
  fullDatabaseId: string
  body: string
  url: string
  createdAt: string
  viewerDidAuthor: boolean
  author: { login: string } | null
}

interface PullPage {
  pageInfo: { hasNextPage: boolean; endCursor: string | null }
  nodes: { number: number; comments: { pageInfo: { hasNextPage: boolean }; nodes: CommentNode[] } }[]
}

/** Takes one request for 100 open pull requests, and that from GraphQL's own rate limit. */
export async function queryConversations(api: Api): Promise<Conversations> {
  const conversations: Conversations = new Map()
  for (let after: string | null = null, hasMore = true; hasMore;) {
    const request = {
      method: 'POST',
      url: api.graphqlUrl,
      query: CONVERSATIONS_QUERY,
      variables: { ...api.repository, after },
    }
    const answer = (await api.octokit.request(request)).data as { data: { repository?: { pullRequests?: PullPage } } }
    const page = answer.data.repository?.pullRequests
    if (!page) throw new Error('GraphQL did not list the pull requests')
    for (const { number, comments } of page.nodes)
      conversations.set(number, { comments: comments.nodes.map(commentOf), isWhole: !comments.pageInfo.hasNextPage })
    after = page.pageInfo.endCursor
    hasMore = page.pageInfo.hasNextPage
  }
  return conversations
}

function commentOf({
  fullDatabaseId,
  body,
  url,
  createdAt,
  viewerDidAuthor: isOwn,
  author,
}: CommentNode): DiscussionComment {
  return { id: Number(fullDatabaseId), body, url, createdAt, author: author?.login ?? '', isOwn, thread: undefined }
}

/** Reads all comments of the repository since the oldest of the pull requests, unless those are over 3,000. */
export async function listConversations(api: Api, pulls: PullPayload[]): Promise<Conversations> {
  const { paginate, rest } = api.octokit
  const login = await ownLogin(api)
  const [since] = pulls.map(({ created_at: time }) => time ?? '').sort()
  const conversations: Conversations = new Map(pulls.map(({ number }) => [number, { comments: [], isWhole: true }]))
  let pages = 0
  for await (const { data } of paginate.iterator(rest.issues.listCommentsForRepo, {
    ...api.repository,
    ...(since && { since }),
    per_page: 100,
  })) {
    if (++pages > MOST_PAGES) throw new Error(`there are over ${MOST_PAGES * 100} comments`)
    for (const comment of data) {
      const number = Number(/\/(?:issues|pull)\/(\d+)(?:#| |$)/.exec(`${comment.issue_url} ${comment.html_url}`)?.[1])
      if (!number) throw new Error('a comment names no issue')
      conversations.get(number)?.comments.push(plainComment(comment, login))
    }
  }
  return conversations
}
