// Does what a run of the tests does first, so that two runs can then start side by side.
import { buildIfStale } from './build.js'
import { node24 } from './node24.js'

await buildIfStale()
node24()
