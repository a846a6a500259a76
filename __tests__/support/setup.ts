import { rmSync } from 'node:fs'
import { node24 } from './node24.js'
import { scratch } from './process.js'

export default function setup(): () => void {
  node24()
  const folder = scratch()
  process.env.PATCHPOST_TEST_TMP = folder
  return () => rmSync(folder, { recursive: true, force: true })
}
