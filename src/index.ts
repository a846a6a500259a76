import { run } from './action/run.js'

await run()
// An upload that timed out may still hold a socket. Wait only for the log.
process.stdout.write('', () => process.exit())
