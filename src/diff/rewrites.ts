import { isRegular, MODE } from '../repository/objects/tree.js'
import type { Change, Side } from './changes.js'
import { type DiffOptions, FULL_SCORE } from './options.js'
import { changedBytes, type Profile } from './similarity.js'

export type Profiler = (side: Side) => Promise<Profile>

const SMALLEST_REWRITE = 400

/**
 * For `-B`: undefined if a file was merely edited. Otherwise its two sides may pair with other files,
 * and this is the dissimilarity to show if they do not; 0 shows an ordinary edit after all.
 */
export async function rewriteScore(
  { before, after }: Change,
  limits: NonNullable<DiffOptions['rewrites']>,
  profile: Profiler,
): Promise<number | undefined> {
  if (!before || !after || before.mode === MODE.submodule || after.mode === MODE.submodule) return undefined
  if (isRegular(before.mode) !== isRegular(after.mode)) return FULL_SCORE
  if (before.id === after.id) return undefined
  const [old, fresh] = await Promise.all([profile(before), profile(after)])
  const larger = Math.max(old.size, fresh.size)
  if (larger < SMALLEST_REWRITE || old.size === 0) return undefined

  const { kept, removed, added } = changedBytes(old, fresh)
  const lost = Math.floor((removed * FULL_SCORE) / old.size)
  const muchChanged = (removed + added) * FULL_SCORE >= limits.breakScore * larger
  const onlyShrunk = removed * FULL_SCORE > limits.breakScore * old.size && added * 20 < Math.min(removed, kept)
  if (lost <= limits.breakScore && (!muchChanged || onlyShrunk)) return undefined
  return lost < limits.mergeScore ? 0 : lost
}
