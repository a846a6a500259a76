import { changesOfEach } from '../diff/changes.js'
import type { Check } from '../findings/checks.js'
import { isDeliverable, type Mailbox } from '../mail/syntax/addresses.js'
import type { Commit } from '../repository/objects/commit.js'
import { isRegular } from '../repository/objects/tree.js'
import type { Clone } from '../repository/remote/clone.js'
import { FetchFailure } from '../repository/remote/remote.js'
import type { Repository } from '../repository/repository.js'
import { readCommitText, subjectOf } from '../series/message.js'
import type { FormatOptions } from '../series/options/options.js'
import type { Selection } from '../series/selection.js'
import { signersOf } from '../series/submitter.js'
import { decodeUtf8 } from '../support/bytes.js'
import { mapConcurrently } from '../support/concurrency.js'
import type { TopicCommits } from './commits.js'
import { targetTip } from './own-commits.js'

const TO_BE_SQUASHED = /^(?:fixup|squash|amend)!/i
/** `WIP: x`, `[WIP] x`, `area: wip` or `x (WIP)`, but not a subject that speaks of work in progress. */
const UNFINISHED =
  /(?:^|: )(?:wip|do[ -]not[ -]merge)(?![\w-])|[[(][^[\]()]*\b(?:wip|dnm|do[ -]not[ -]merge)\b[^[\]()]*[\])]|(?:^|[ ,-])wip[.!]*$|^work in progress\b/i
/** What git makes up on a machine where `user.email` is not set, and senders that read no mail. */
const DEAD_END = /@[^.]*$|\.(?:local|localdomain|localhost|lan|home|internal|invalid)$|^(?:no|do-?not)-?reply[@+]/i
const RECENT_COMMITS = 10
const LFS_POINTER =
  /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.+\r?\n)*?oid \w+:[0-9a-f]+\r?\nsize \d+\s*$/
/** By its specification a pointer is smaller than this. */
const LONGEST_POINTER = 1024

/** What a list would turn away, but for what `git am` would get wrong. */
export async function checkSeries(commits: TopicCommits, { signoff }: FormatOptions): Promise<Check[]> {
  const { clone, selection } = commits
  const { repository } = clone
  const patches = await mapConcurrently(selection.patches, 16, async ({ id }) => ({
    ...(await readCommitText(repository, id)),
    commit: id,
  }))
  const unsigned = signoff ? [] : patches.filter(({ message }) => signersOf(message).length === 0)
  const wantsSignOff = unsigned.length > 0 && (await signsOff(commits))
  return [
    ...patches.flatMap((patch): Check[] => {
      const subject = subjectOf(patch)
      const kind = TO_BE_SQUASHED.test(subject) ? 'fixup' : UNFINISHED.test(subject) && 'work-in-progress'
      return kind ? [{ kind, commit: patch.commit }] : []
    }),
    ...(wantsSignOff ? unsigned : []).map(({ commit }): Check => ({ kind: 'no-sign-off', commit })),
    ...patches
      .filter(({ author }) => !isReachable({ name: '', address: author.email }))
      .map(({ commit, author }): Check => ({ kind: 'unreachable-author', commit, detail: decodeUtf8(author.email) })),
    ...(await lfsPointers(repository, selection)),
  ]
}

/** For each patch, the first file of which it carries only the pointer. */
async function lfsPointers(repository: Repository, { patches, filter }: Selection): Promise<Check[]> {
  const found: Check[] = []
  for (const { commit, changes } of await changesOfEach(repository, patches, filter)) {
    // A pointer that only moves brings no content that a reader lacks.
    const moved = new Set(changes.map(({ before }) => before?.id))
    for (const { path, after } of changes) {
      if (!after || !isRegular(after.mode) || moved.has(after.id)) continue
      const { data } = await repository.blob(after.id)
      if (data.length >= LONGEST_POINTER || !LFS_POINTER.test(data.toString('latin1'))) continue
      found.push({ kind: 'lfs-pointer', commit: commit.id, detail: decodeUtf8(path) })
      break
    }
  }
  return found
}

function isReachable(author: Mailbox): boolean {
  return isDeliverable(author) && !DEAD_END.test(author.address)
}

/** Whether most of the target's latest commits are signed off. Bots sign off everywhere, so theirs do not count. */
async function signsOff({ topic, clone, source }: TopicCommits): Promise<boolean> {
  try {
    const tip = await targetTip(clone, topic)
    const texts = await Promise.all(
      (tip === undefined ? [] : await recentCommits(clone, tip)).map(({ id }) => readCommitText(clone.repository, id)),
    )
    const byPeople = texts.filter(({ author }) => !author.name.endsWith('[bot]'))
    return byPeople.filter(({ message }) => signersOf(message).length > 0).length * 2 > byPeople.length
  } catch (error) {
    if (!(error instanceof FetchFailure)) throw error
    source.differ.warn(`Sign-offs were not checked, since the target's commits could not be fetched. ${error.message}`)
    return false
  }
}

/** The commits nearest to the tip, merges aside. */
async function recentCommits(clone: Clone, tip: string): Promise<Commit[]> {
  const found: Commit[] = []
  const queue = new Set([tip])
  for (const id of queue) {
    if (!(await clone.repository.findCommit(id))) await clone.fetchCommits([id], RECENT_COMMITS)
    const commit = await clone.repository.commit(id)
    if (commit.parents.length < 2 && found.push(commit) === RECENT_COMMITS) break
    for (const parent of commit.parents) queue.add(parent)
  }
  return found
}
