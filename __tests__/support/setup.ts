import { rmSync } from 'node:fs'
import type { TestProject } from 'vitest/node'
import { buildIfStale } from './build.js'
import { node24 } from './node24.js'
import { scratch } from './process.js'

export default async function setup(project: TestProject): Promise<() => void> {
  node24()
  await buildIfStale()
  project.onTestsRerun(buildIfStale)
  // Each start of git begins with a fork, which copies the table of pages. glibc can keep that short.
  process.env.GLIBC_TUNABLES = 'glibc.malloc.hugetlb=1:glibc.malloc.arena_max=1'
  const folder = scratch()
  process.env.PATCHPOST_TEST_TMP = folder
  return () => rmSync(folder, { recursive: true, force: true })
}
