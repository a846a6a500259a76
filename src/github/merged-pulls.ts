import type { Api } from './client.js'
import { hasStatus } from './errors.js'

interface Outcome {
  head: string
  commits: number
  /** The merge, the squash, or the last of the rebased commits. */
  mergedAs: string | undefined
}

/** An unknown number or an issue's is a 404, and an unknown commit a 422. */
function ifUnknown(error: unknown): undefined {
  if (!hasStatus(error, 404, 422)) throw error
}

export async function pullIfAny({ octokit, repository }: Api, number: number): Promise<Outcome | undefined> {
  const pull = (await octokit.rest.pulls.get({ ...repository, pull_number: number }).catch(ifUnknown))?.data
  if (!pull) return undefined
  // Until it is merged, that field holds a test merge.
  const mergedAs = pull.merged || pull.merged_at ? pull.merge_commit_sha : undefined
  return { head: pull.head.sha, commits: pull.commits, mergedAs: mergedAs ?? undefined }
}

/** The number of the merged pull request that had a commit, or that made it. */
export async function mergedPullWith({ octokit, repository }: Api, id: string): Promise<number | undefined> {
  const query = { ...repository, commit_sha: id }
  const pulls = await octokit.rest.repos.listPullRequestsAssociatedWithCommit(query).catch(ifUnknown)
  return pulls?.data.find((pull) => pull.merged_at)?.number
}
