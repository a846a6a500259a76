import { afterAll, beforeEach } from 'vitest'
import { mailDates, testClock } from './clock.js'
import { removeScratch } from './process.js'

// Files share a worker, and a mail's date must not depend on which of them ran before.
mailDates.count = 0

beforeEach(() => testClock.reset())
afterAll(removeScratch)
