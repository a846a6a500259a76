import type { Commit } from '../repository/objects/commit.js'
import type { Adapted } from './adapted.js'
import { type Applied, sameChanges } from './applied.js'
import type { CommitReader } from './commit-reader.js'
import type { Haystack } from './haystack.js'
import { withoutReverted } from './reverts.js'
import type { Duplicate, Wanted } from './scan.js'

/** The patches that none of the tips has. A revert is no match, and nor is what was reverted since. */
export async function missingPatches(
  reader: CommitReader,
  wanted: Wanted,
  haystack: Haystack,
  { duplicates, adapted }: { duplicates: Duplicate[]; adapted: Adapted[] },
): Promise<Commit[]> {
  const found: Applied[] = [...sameChanges(wanted, duplicates), ...adapted]
  const present = new Set(
    (await withoutReverted(reader, wanted.patches, found, haystack, duplicates)).map(({ commit }) => commit),
  )
  return wanted.patches.filter(({ id }) => !present.has(id))
}
