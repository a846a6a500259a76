import { DEFAULT_SEARCH_LIMITS } from '../../duplicates/search.js'
import type { PullPayload } from '../../github/pull-requests.js'
import { type MailedSeries, searchApplied } from '../../pull-request/applied.js'
import { patchesOf } from '../../pull-request/mailed-patches.js'
import { isFromFork } from '../../pull-request/topic.js'
import { MOST_LISTED_PATCHES } from '../../record/state.js'
import type { Mirror } from '../../repository/remote/mirror.js'
import { at, groupBy, last } from '../../support/collections.js'
import { messageOf } from '../../support/errors.js'
import { warning } from '../log.js'
import { openMirror, type Step } from '../step.js'
import type { Findings } from './visit.js'

/** For each patch. The target comes first. */
const MOST_MATCHES = 3
const MOST_REFS = 8

/** Adds to the findings what takes the commits: the mailed patches, and where they are applied. A failure is a warning. */
export async function findApplied(step: Step, mailed: Findings[], open: PullPayload[]): Promise<void> {
  const [first] = mailed
  if (!first) return
  let mirror: Mirror | undefined
  try {
    mirror = await openMirror(step, first.pull.head.sha)
    const searched = new Map<Findings, MailedSeries>()
    for (const findings of mailed) {
      const { pull, state, patches } = findings
      for (const version of state.mailings.filter(({ series, patches: listed }) => series && !listed)) {
        const found = await patchesOf(mirror, version)
        if (found && found.length <= MOST_LISTED_PATCHES) patches.set(version.idStem, found)
      }
      const { idStem, head, version, patches: latest = patches.get(idStem) } = last(state.mailings)
      if (latest) searched.set(findings, { commits: latest.map(({ commit }) => commit), head, target: pull.base.ref })
      else
        warning(
          `#${pull.number}: the commits of v${version} are gone or too many, so its tags and where it is applied cannot be shown.`,
        )
    }

    const { duplicates, format } = step.settings
    const leaveOut = open.filter((pull) => !isFromFork(pull, step.runner.repository)).map(({ head }) => head.ref)
    const settings = {
      branches: duplicates?.branches ?? ['!**'],
      leaveOut,
      limits: duplicates?.limits ?? DEFAULT_SEARCH_LIMITS,
      fileLimits: format.limits,
    }
    const outcomes = await searchApplied(mirror, [...searched.values()], settings, warning)
    for (const [index, findings] of [...searched.keys()].entries()) {
      const outcome = at(outcomes, index)
      const { number, base } = findings.pull
      if ('failure' in outcome) {
        warning(`#${number}: the search for where it is applied failed. ${outcome.failure}`)
        continue
      }
      findings.applied = [...groupBy(outcome.applied, ({ commit }) => commit).values()].flatMap((matches) =>
        matches
          .sort((one, other) => Number(other.refs.includes(base.ref)) - Number(one.refs.includes(base.ref)))
          .slice(0, MOST_MATCHES)
          .map(({ commit, match, refs, kind }) => ({
            commit,
            match,
            refs: refs.slice(0, MOST_REFS),
            isEdited: kind === 'adapted' || kind === 'subject',
          })),
      )
    }
  } catch (error) {
    warning(`The search for patches that were applied failed. ${messageOf(error)}`)
  } finally {
    mirror?.close()
  }
}
