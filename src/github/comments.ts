import { setTimeout as sleep } from 'node:timers/promises'
import type { Api } from './client.js'
import { isPassing, isRateLimit, statusOf } from './errors.js'

export interface Comment {
  id: number
  body: string
  url: string
}

const JOB_TOKEN_LOGIN = 'github-actions[bot]'
const RETRY_PAUSES_MS = [500, 1500, 3000]

/** The one comment on a pull request that this token wrote and that `isOurs` recognises. */
export class OwnComment {
  private login: string | undefined

  constructor(
    private readonly api: Api,
    private readonly pull: number,
    private readonly isOurs: (body: string) => boolean,
  ) {}

  /** Of several, the oldest counts. */
  async find(): Promise<Comment | undefined> {
    const { octokit } = this.api
    const query = { ...this.api.repository, issue_number: this.pull, per_page: 100 }
    for await (const { data } of octokit.paginate.iterator(octokit.rest.issues.listComments, query)) {
      for (const { id, body = '', html_url: url, user } of data) {
        if (this.isOurs(body) && user?.login === (this.login ??= await this.ownLogin())) return { id, body, url }
      }
    }
    return undefined
  }

  /** Gives undefined if another run got in between: the comment was deleted, or it has posted one. */
  async write(existing: Comment | undefined, body: string): Promise<Comment | undefined> {
    if (!existing) return this.create(body)
    const { octokit } = this.api
    try {
      await octokit.rest.issues.updateComment({ ...this.api.repository, comment_id: existing.id, body })
      return { ...existing, body }
    } catch (error) {
      if (statusOf(error) === 404) return undefined
      throw error
    }
  }

  private async create(body: string): Promise<Comment | undefined> {
    const { octokit } = this.api
    for (let attempt = 0; ; attempt++) {
      try {
        const { data } = await octokit.rest.issues.createComment({
          ...this.api.repository,
          issue_number: this.pull,
          body,
        })
        this.login ??= data.user?.login
        return await this.keepIfFirst({ id: data.id, body, url: data.html_url })
      } catch (error) {
        const pause = RETRY_PAUSES_MS[attempt]
        if (!isPassing(error) || pause === undefined) throw error
        // The server may have stored the comment before it failed.
        await sleep(pause)
        const stored = await this.find()
        if (stored) return stored.body === body ? stored : undefined
      }
    }
  }

  private async keepIfFirst(created: Comment): Promise<Comment | undefined> {
    const { octokit } = this.api
    const first = await this.find()
    if (!first || first.id === created.id) return created
    await octokit.rest.issues.deleteComment({ ...this.api.repository, comment_id: created.id }).catch(() => undefined)
    return undefined
  }

  /** REST does not answer this for job and app tokens. GraphQL does, but may leave out `[bot]`. */
  private async ownLogin(): Promise<string> {
    const { octokit } = this.api
    const unlessRefused = (error: unknown): undefined => {
      if (![401, 403, 404].includes(statusOf(error) ?? 0) || isRateLimit(error)) throw error
      return undefined
    }
    const answer = await octokit
      .request({ method: 'POST', url: this.api.graphqlUrl, query: 'query { viewer { login } }' })
      .catch(unlessRefused)
    const viewer = (answer?.data as { data?: { viewer?: { login?: string } } } | undefined)?.data?.viewer?.login
    if (viewer?.endsWith('[bot]')) return viewer
    const person = await octokit.rest.users.getAuthenticated().catch(unlessRefused)
    return person?.data.login ?? (viewer === undefined ? JOB_TOKEN_LOGIN : `${viewer}[bot]`)
  }
}
