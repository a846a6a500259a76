import process from 'node:process'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  // The workflow parser's source maps name files that it does not ship, and each would get a warning.
  logLevel: 'error',
  test: {
    include: ['__tests__/**/*.test.ts'],
    globalSetup: '__tests__/support/setup.ts',
    // Tests wait on real processes and servers, so more workers than cores still pay.
    maxWorkers: 4,
    testTimeout: process.env.PROPERTY_RUNS ? 0 : 300_000,
    hookTimeout: 180_000,
    // Its imports of JSON lack the attribute that Node asks for.
    server: { deps: { inline: ['@actions/workflow-parser', '@actions/expressions'] } },
  },
})
