// Preloaded into the Action. Only root could mount a small disk, so the write of series.mbox fails as it would on one.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'

const append = fs.appendFileSync
fs.appendFileSync = (path, data) => {
  if (!String(path).endsWith('series.mbox')) return append(path, data)
  append(path, data.subarray(0, 100))
  throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' })
}
syncBuiltinESMExports()
