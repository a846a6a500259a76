import { beforeEach } from 'vitest'
import { mailDates, testClock } from './clock.js'

// Files share a worker, and a mail's date must not depend on which of them ran before.
mailDates.count = 0

beforeEach(() => testClock.reset())
