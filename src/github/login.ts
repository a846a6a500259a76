import type { Api } from './client.js'
import { hasStatus, isRateLimit } from './errors.js'

const JOB_TOKEN_LOGIN = 'github-actions[bot]'

const logins = new WeakMap<Api, string>()

/** The account that the token writes as. Throws if GitHub cannot say just now, since a guess would disown our comments. */
export async function ownLogin(api: Api): Promise<string> {
  const login = logins.get(api) ?? (await askLogin(api))
  logins.set(api, login)
  return login
}

/** REST does not answer this for job and app tokens. GraphQL does, but may leave out `[bot]`. */
async function askLogin(api: Api): Promise<string> {
  const answer = await api.octokit
    .request({ method: 'POST', url: api.graphqlUrl, query: 'query { viewer { login } }' })
    .catch(unlessRefused)
  const viewer = (answer?.data as { data: { viewer?: { login?: string } | null } } | undefined)?.data.viewer?.login
  if (viewer?.endsWith('[bot]')) return viewer
  const person = await api.octokit.rest.users.getAuthenticated().catch(unlessRefused)
  if (person) return person.data.login
  if (answer && viewer === undefined) throw new Error("GraphQL did not name the token's account")
  return viewer === undefined ? JOB_TOKEN_LOGIN : `${viewer}[bot]`
}

function unlessRefused(error: unknown): undefined {
  if (!hasStatus(error, 401, 403, 404) || isRateLimit(error)) throw error
}
