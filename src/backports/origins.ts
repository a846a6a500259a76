import type { Described, Outline } from '../duplicates/commit-reader.js'
import { plainSubject, signatureOf } from '../duplicates/hints.js'
import { isCommitId, mentionsIn, names, pullMergedBy } from '../duplicates/mentions.js'
import { encodeUtf8 } from '../support/bytes.js'
import { unique } from '../support/collections.js'
import { mapConcurrently } from '../support/concurrency.js'
import { distanceBetween } from './comparison.js'
import type { Scope } from './context.js'
import { idsOf, Locator, type Original } from './locate.js'
import { lackedByTarget } from './missing.js'
import type { Match } from './review.js'
import { type Likeness, sharesFile, OriginalFinder } from './undeclared.js'

/** A patch, and where it comes from. */
export interface Traced {
  patch: Outline
  originals: Original[]
  /** The originals, and their copies and originals on other branches. A later fix may name any of them. */
  lineage: string[]
  /** The declared origins that were not merged on any searched branch, as they are cited. */
  unknownOrigins: string[]
}

/** Traces each patch: by what it declares, then by its likeness upstream, then by what the pull request declares. */
export async function traceOrigins(scope: Scope, matches: Match[]): Promise<Traced[]> {
  const { reader, target, wanted } = scope
  const locator = new Locator(scope)
  const isOpen = ({ originals }: Traced): boolean => !originals.some(locator.isMerged)
  const cited = target.isDefault(target.name) ? [] : citedByPull(scope)
  const sources = await mapConcurrently(cited, 1, (citation) => locator.locate(citation))
  const declared = new Set((await partsOf(scope, sources.flat())).map(({ commit }) => commit.id))
  const upstream = new OriginalFinder(scope, locator, matches, declared)
  const traced = await mapConcurrently(await reader.outlineAll(wanted.patches), 1, async (patch) => {
    const each = await declaredBy(scope, locator, patch)
    const copies = await upstream.copiesOf(patch, each.lineage)
    each.lineage.push(...copies.map(({ match }) => match))
    if (isOpen(each))
      await adopt(scope, locator, each, await upstream.originalsOf(patch, copies, each.unknownOrigins.length > 0))
    await askGitHub(locator, each)
    return each
  })

  for (const source of sources) await distribute(scope, locator, source, traced)
  // A description says much besides, so what it cites in vain counts only where nothing else was found.
  const isUntraced = traced.every(({ originals }) => originals.length === 0)
  const named = traced.flatMap(({ unknownOrigins }) => unknownOrigins)
  const unknown = cited.filter((citation, index) => {
    const source = sources[index] ?? []
    if (named.some((other) => names([citation], other))) return false
    return source.length > 0 ? !source.some(locator.isMerged) : isUntraced && !isFigure(citation)
  })
  traced.find(isOpen)?.unknownOrigins.push(...unknown)
  return traced
}

/** A short number that names no commit is rather a date or a ticket. */
function isFigure(citation: string): boolean {
  return /^\d{7,10}$/.test(citation)
}

/** A template's instructions are in comments. Bots keep the `(#12)` of a squash in the title. */
function citedByPull({ description = '', merges, reader }: Scope): string[] {
  const text = encodeUtf8(description).replace(/<!--[^]*?(-->|$)/g, '')
  const [title = ''] = text.split('\n', 1)
  const number = pullMergedBy(title) ?? ''
  const isKept = merges.ofPull(number).some(({ subject }) => plainSubject(subject) === plainSubject(title))
  return unique([...mentionsIn(text, reader.isOurs).origins, ...(isKept ? [number] : [])])
}

async function partsOf({ merges, reader }: Scope, originals: Original[]): Promise<Described[]> {
  return (await reader.describeIds(idsOf(originals))).flatMap((each) => merges.broughtBy(each))
}

async function declaredBy(scope: Scope, locator: Locator, patch: Outline): Promise<Traced> {
  const { haystack, reader, target } = scope
  const located = new Map<string, Original[]>()
  for (const citation of patch.origins) located.set(citation, await locator.locate(citation))
  const all = idsOf([...located.values()].flat())
  // A backport of a backport repeats the line of the first. That origin belongs to its lineage, and is not its own word.
  const inherited = (await reader.describeIds(all)).flatMap(({ origins }) => origins)
  const own = [...located].filter(
    ([citation, found]) => !inherited.includes(citation) && !found.some(({ commit }) => names(inherited, commit)),
  )
  const exact = idsOf(own.flatMap(([citation, found]) => (isCommitId(citation) ? found : [])))
  const [originals, unknownOrigins]: [Original[], string[]] = [[], []]
  for (const [citation, found] of own) {
    if (!isCommitId(citation)) {
      // Beside a commit, its pull request only says where that is. On the default branch, a number is often another project's.
      const parts = [...idsOf(found), ...(await partsOf(scope, found)).map(({ commit }) => commit.id)]
      if (found.length === 0 ? exact.length > 0 : parts.some((id) => exact.includes(id))) continue
      if (target.isDefault(target.name) && !(await sharesFile(reader, patch, idsOf(found)))) continue
    }
    originals.push(...found.filter(({ commit }) => !idsOf(originals).includes(commit)))
    if (found.length > 0 ? !found.some(locator.isMerged) : !isFigure(citation)) unknownOrigins.push(citation)
  }
  const earlier = inherited.filter(isCommitId).flatMap((digits) => haystack.named(digits)?.id ?? [])
  return { patch, originals, lineage: [...all, ...earlier], unknownOrigins }
}

/**
 * Gives a patch the originals that were found by content. A commit that it declares is then no unknown origin, if
 * that was squashed or rebased into them. If it is another change, they are only lookalikes.
 */
async function adopt(scope: Scope, locator: Locator, traced: Traced, { originals, how }: Likeness): Promise<void> {
  const { reader } = scope
  if (originals.length === 0) return
  const signatures = (await reader.outlineIds(idsOf(originals))).map(signatureOf)
  const stillUnknown: string[] = []
  for (const citation of how === 'squashed' ? [] : traced.unknownOrigins) {
    const own = isCommitId(citation) ? await locator.anywhere(citation) : undefined
    if (!own) {
      const isOpenPull = how === 'edited' && (await locator.locate(citation)).length > 0
      if (isOpenPull) return
      if (isCommitId(citation)) stillUnknown.push(citation)
    } else if (how === 'edited' && !signatures.includes(signatureOf(own))) {
      if ((await distanceBetween(reader, own, idsOf(originals))) > 0) return
    }
  }
  traced.unknownOrigins = stillUnknown
  traced.originals = originals
  traced.lineage.push(...idsOf(originals))
}

async function askGitHub(locator: Locator, traced: Traced): Promise<void> {
  for (const digits of traced.unknownOrigins.filter(isCommitId)) {
    const merged = await locator.asMerged(digits)
    if (merged.length === 0) continue
    const others = traced.originals.filter((each) => locator.isMerged(each) && !idsOf(merged).includes(each.commit))
    traced.originals = [...others, ...merged]
    traced.lineage.push(...idsOf(merged))
    traced.unknownOrigins = traced.unknownOrigins.filter((each) => each !== digits)
  }
}

/** Hands out what the pull request declares and no patch accounts for, so that what was left out is compared too. */
async function distribute(scope: Scope, locator: Locator, source: Original[], traced: Traced[]): Promise<void> {
  const { reader } = scope
  const lineage = traced.flatMap((each) => each.lineage)
  const copied = new Set(traced.flatMap((each) => (each.originals.length > 0 ? [signatureOf(each.patch)] : [])))
  const isTaken = (part: Described): boolean =>
    lineage.some((id) => id === part.commit.id || names(part.origins, id)) || copied.has(signatureOf(part))
  const parts = await partsOf(scope, source)
  const merges = source.filter(({ commit }) => !parts.some((part) => part.commit.id === commit))
  if (merges.some(({ commit }) => lineage.includes(commit))) return
  const left = await lackedByTarget(
    scope,
    parts.filter((part) => !isTaken(part)),
  )
  if (left.length === 0) return
  const originals =
    left.length === parts.length
      ? source
      : left.map(({ commit }) => source.find((each) => each.commit === commit.id) ?? locator.at(commit.id))
  const open = traced.filter((each) => each.originals.length === 0)
  const near = []
  for (const each of open) if (await sharesFile(reader, each.patch, idsOf(originals))) near.push(each)
  const fallback = traced.findLast((each) => each.originals.length > 0) ?? open[0]
  for (const each of near.length > 0 ? near : fallback ? [fallback] : []) {
    each.originals.push(...originals)
    each.lineage.push(...idsOf(originals))
  }
}
