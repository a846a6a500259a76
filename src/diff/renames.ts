import { isRegular } from '../repository/objects/tree.js'
import type { Bytes } from '../support/bytes.js'
import { at, groupBy } from '../support/collections.js'
import { mapConcurrently } from '../support/concurrency.js'
import type { Side } from './changes.js'
import { type DiffOptions, FULL_SCORE } from './options.js'
import type { Profiler } from './rewrites.js'
import { type Profile, similarity } from './similarity.js'

/** A file that something may have been renamed or copied from. */
export interface Origin {
  side: Side
  /** How many files come from it, itself included if it stays. */
  uses: number
  untouched: boolean
}

/** A new file, and where it turns out to come from. */
export interface Arrival {
  side: Side
  from?: { origin: Origin; score: number }
}

interface Candidate {
  origin: Origin
  arrival: Arrival
  score: number
  sameName: boolean
}

const CANDIDATES_KEPT = 4
const IDENTICAL_CONSIDERED = 100

/**
 * Decides where new files come from, with the outcome that git has: identical content first, then
 * very similar files of one name, then the best scores of all that remain. False if there were too
 * many files for that last step.
 */
export async function findOrigins(
  origins: Origin[],
  arrivals: Arrival[],
  options: DiffOptions,
  hasRewrites: boolean,
  profile: Profiler,
): Promise<boolean> {
  const copies = options.detect !== 'renames'
  const reusable = copies || hasRewrites
  const openOrigins = (): Origin[] => origins.filter(({ uses }) => reusable || uses === 0)
  const openArrivals = (): Arrival[] => arrivals.filter(({ from }) => !from)

  matchIdentical(origins, arrivals, copies)
  if (options.minimumScore === FULL_SCORE) return true
  if (!reusable) await matchByName(openOrigins(), openArrivals(), options.minimumScore, profile)

  const targets = openArrivals()
  const fits = (sources: Origin[]): boolean =>
    options.renameLimit <= 0 || sources.length * targets.length <= options.renameLimit ** 2
  const sources = [openOrigins(), openOrigins().filter(({ untouched }) => !untouched)].find(fits)
  if (!sources) return false
  if (sources.length === 0 || targets.length === 0) return true

  const ranked = await rankCandidates(sources, targets, options.minimumScore, profile)
  for (const mayReuse of copies ? [false, true] : [false]) {
    for (const { origin, arrival, score } of ranked) {
      if (!arrival.from && (mayReuse || origin.uses === 0)) link(origin, arrival, score)
    }
  }
  return true
}

function link(origin: Origin, arrival: Arrival, score: number): void {
  origin.uses++
  arrival.from = { origin, score }
}

function fileName({ side }: { side: Side }): Bytes {
  return side.path.slice(side.path.lastIndexOf('/') + 1)
}

function matchIdentical(origins: Origin[], arrivals: Arrival[], copies: boolean): void {
  const contentOf = ({ side }: { side: Side }): string => `${side.id} ${isRegular(side.mode) || side.mode}`
  const byContent = groupBy(origins, contentOf)
  for (const arrival of arrivals) {
    const twins = byContent.get(contentOf(arrival)) ?? []
    const considered = twins.slice(0, IDENTICAL_CONSIDERED).filter(({ uses }) => copies || uses === 0)
    const merits = considered.map(
      (origin) => Number(origin.uses === 0) + Number(fileName(origin) === fileName(arrival)),
    )
    const best = considered[merits.indexOf(Math.max(...merits))]
    if (!best) continue
    link(best, arrival, FULL_SCORE)
    if (!copies) twins.splice(twins.indexOf(best), 1)
  }
}

/** A name that one old and one new file alone share needs only a score halfway from the minimum to full. */
async function matchByName(origins: Origin[], arrivals: Arrival[], minimum: number, profile: Profiler): Promise<void> {
  const needed = Math.floor((minimum + FULL_SCORE) / 2)
  const arrivalsByName = groupBy(arrivals, fileName)
  await mapConcurrently([...groupBy(origins, fileName)], 8, async ([name, sources]) => {
    const targets = arrivalsByName.get(name) ?? []
    if (sources.length !== 1 || targets.length !== 1) return
    const origin = at(sources, 0)
    const arrival = at(targets, 0)
    const score = scoreOf(await comparable(origin, profile), await comparable(arrival, profile), needed)
    if (score >= needed) link(origin, arrival, score)
  })
}

async function comparable({ side }: { side: Side }, profile: Profiler): Promise<Profile | undefined> {
  return isRegular(side.mode) ? profile(side) : undefined
}

function scoreOf(old: Profile | undefined, fresh: Profile | undefined, minimum: number): number {
  return old && fresh ? similarity(old, fresh, minimum) : 0
}

function betterFirst(left: Candidate, right: Candidate): number {
  return right.score - left.score || Number(right.sameName) - Number(left.sameName)
}

async function rankCandidates(
  origins: Origin[],
  arrivals: Arrival[],
  minimum: number,
  profile: Profiler,
): Promise<Candidate[]> {
  const oldProfiles = await mapConcurrently(origins, 8, (origin) => comparable(origin, profile))
  const oldNames = origins.map(fileName)
  const shortlists = await mapConcurrently(arrivals, 8, async (arrival) => {
    const fresh = await comparable(arrival, profile)
    const name = fileName(arrival)
    // A newcomer takes the place of the one it pushes out. Ties are later settled by that place.
    const kept: Candidate[] = []
    origins.forEach((origin, index) => {
      const candidate = {
        origin,
        arrival,
        score: scoreOf(oldProfiles[index], fresh, minimum),
        sameName: oldNames[index] === name,
      }
      const worst = kept.reduce((found, other) => (betterFirst(other, found) > 0 ? other : found), kept[0] ?? candidate)
      if (kept.length < CANDIDATES_KEPT) kept.push(candidate)
      else if (betterFirst(candidate, worst) < 0) kept[kept.indexOf(worst)] = candidate
    })
    return kept.filter(({ score }) => score >= minimum)
  })
  return shortlists.flat().sort(betterFirst)
}
