import { createRequire } from 'node:module'

/**
 * Stops V8's young generation from growing, which on Node 24 goes on to 128 MB that a long walk never needs.
 * It is called only once a job proves long: after any flag changes, Node compiles its own modules anew.
 */
export function keepHeapSmall(): void {
  const v8 = createRequire(import.meta.url)('node:v8') as typeof import('node:v8')
  v8.setFlagsFromString('--semi-space-growth-factor=1')
}
