import type { Commit } from '../repository/objects/commit.js'
import { decodeUtf8 } from '../support/bytes.js'
import { groupBy, unique } from '../support/collections.js'
import { findAdapted } from './adapted.js'
import type { CommitReader, Described } from './commit-reader.js'
import { Haystack } from './haystack.js'
import { authorship, plainSubject } from './hints.js'
import { names } from './mentions.js'
import { missingPatches } from './missing.js'
import { findDuplicates } from './scan.js'
import { isPull, type Target } from './target.js'

/** A later commit that says it fixes or reverts an original. */
export interface Fix {
  commit: string
  kind: 'fix' | 'revert'
  subject: string
  refs: string[]
}

/** For each backport, the fixes and reverts of its `ancestors` that neither the head nor the target has, in any form. */
export async function findMissingFixes(
  reader: CommitReader,
  backports: { commit: string; ancestors: string[] }[],
  head: string,
  haystack: Haystack,
  target: Target,
  ownCommitsBeyond: (id: string) => Promise<Commit[]>,
): Promise<Map<string, Fix[]>> {
  if (backports.every(({ ancestors }) => ancestors.length === 0)) return new Map()
  const remarks = (await reader.describeAll(haystack.commits)).filter(
    ({ commit, fixes, reverts }) => fixes.length + reverts.length > 0 && !haystack.refsWith(commit.id).every(isPull),
  )
  const isReverted = ({ commit }: Described, depth = 0): boolean =>
    remarks.some(
      (other) => names(other.reverts, commit.id) && (depth > remarks.length || !isReverted(other, depth + 1)),
    )
  const standingOn = (id: string): Described[] =>
    remarks.filter((remark) => names([...remark.fixes, ...remark.reverts], id) && !isReverted(remark)).reverse()
  const wanted = backports.map((backport) => ({
    ...backport,
    copies: copiesAmong(unique(backport.ancestors.flatMap(standingOn))),
  }))

  const isOnTarget = ({ commit }: Described): boolean => haystack.refsWith(commit.id).includes(target.name)
  const elsewhere = wanted.flatMap(({ copies }) => copies.filter((group) => !group.some(isOnTarget)).flat())
  const fixes = unique(elsewhere.map(({ commit }) => commit))
  const lacking = new Set(await lackedBy(reader, fixes, head, haystack, target, ownCommitsBeyond))
  return new Map(
    wanted.map(({ commit, ancestors, copies }) => [
      commit,
      copies
        .filter((group) => group.every((fix) => lacking.has(fix.commit)))
        .flatMap((group) => group.find(({ origins }) => origins.length === 0) ?? group.slice(0, 1))
        .map(({ commit: { id }, subject, reverts }) => ({
          commit: id,
          kind: ancestors.some((ancestor) => names(reverts, ancestor)) ? 'revert' : 'fix',
          subject: decodeUtf8(subject),
          refs: haystack.refsWith(id),
        })),
    ]),
  )
}

/** Groups each fix with its backports to other branches, which repeat its `Fixes:`. */
function copiesAmong(fixes: Described[]): Described[][] {
  const groups = groupBy(fixes, (fix) => {
    const first = fixes.find(({ commit }) => names(fix.origins, commit.id)) ?? fix
    return `${authorship(first)} ${plainSubject(first.subject)}`
  })
  return [...groups.values()]
}

/** Searches the head's history and the target for the fixes, as one searches for any patch. */
async function lackedBy(
  reader: CommitReader,
  fixes: Commit[],
  head: string,
  searched: Haystack,
  target: Target,
  ownCommitsBeyond: (id: string) => Promise<Commit[]>,
): Promise<Commit[]> {
  const [first] = fixes
  if (!first) return []
  const targetTips = searched.tips.filter(({ name }) => name === target.name)
  const onTarget = searched.tipsNamed([target.name])
  const commits = [
    ...searched.commits.filter(({ id }) => searched.tipsWith(id) & onTarget),
    ...(await ownCommitsBeyond(first.id)),
  ]
  const haystack = new Haystack(commits, [{ name: 'HEAD', id: head }, ...targetTips])
  const wanted = { patches: fixes, head, fence: undefined }
  const duplicates = await findDuplicates(reader.differ, wanted, haystack)
  const adapted = await findAdapted(reader, fixes, haystack, duplicates)
  return missingPatches(reader, wanted, haystack, { duplicates, adapted })
}
