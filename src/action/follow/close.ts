import { closePull, getPull, type PullPayload } from '../../github/pull-requests.js'
import type { Api } from '../../github/client.js'
import type { Lease } from '../../record/lease.js'
import { NO_REVIEW } from '../../record/review.js'
import type { MailedPatch, State } from '../../record/state.js'
import { last } from '../../support/collections.js'
import { info } from '../log.js'

/** Asks GitHub only if the pull request, as it was listed, is due. */
export async function isDueToClose(api: Api, listed: PullPayload, state: State): Promise<boolean> {
  return isAllApplied(listed, state) && isAllApplied(await getPull(api, listed.number), state)
}

/** Every mailed patch is on the target, and the pull request holds those patches and no others. */
function isAllApplied(pull: PullPayload, { mailings, review, push }: State): boolean {
  const mailed = last(mailings)
  const { patches = [], idStem } = mailed
  const same = [mailed, push].find((seen) => seen?.head === pull.head.sha && seen.content === mailed.content)
  // With the input `range`, what was mailed may be only a part.
  const isWhatWasMailed = same !== undefined && (pull.commits ?? 0) <= (same.series?.commits ?? Infinity)
  const isOnTarget = ({ commit }: MailedPatch): boolean =>
    review?.applied.some((found) => found.commit === commit && found.refs.includes(pull.base.ref)) === true
  const isOpen = pull.state !== 'closed' && review?.closed !== idStem
  return isOpen && isWhatWasMailed && patches.length > 0 && patches.every(isOnTarget)
}

export async function close(api: Api, lease: Lease, pull: PullPayload, { mailings }: State): Promise<void> {
  const { version, idStem } = last(mailings)
  await closePull(api, pull.number)
  const outcome = `Closed, since every patch of v${version} is on ${pull.base.ref}.`
  info(`#${pull.number}: ${outcome}`)
  lease.stage((now) => ({ ...now, outcome, review: { ...(now.review ?? NO_REVIEW), closed: idStem } }))
}
