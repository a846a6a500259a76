// Preloaded, to break the private handle of zlib's streams as a release of Node might. Counts the public calls.
import { writeFileSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import process from 'node:process'
import zlib from 'node:zlib'

const { createInflate, inflateSync } = zlib
const FAULTS = {
  gone: (stream) => Object.assign(stream, { _writeState: undefined }),
  idle: (stream) => (stream._handle.writeSync = () => undefined),
  garbling: ({ _handle: handle }) => {
    const write = handle.writeSync.bind(handle)
    handle.writeSync = (...args) => {
      write(...args)
      args[4].fill('?')
    }
  },
  lenient: (stream) => (stream._handle.onerror = () => stream._writeState.set([1, 1])),
}

let calls = 0
Object.defineProperties(zlib, {
  createInflate: {
    value: () => {
      const stream = createInflate()
      FAULTS[process.env.ZLIB_FAULT](stream)
      return stream
    },
  },
  inflateSync: { value: (...args) => (calls++, inflateSync(...args)) },
})
syncBuiltinESMExports()
process.on('exit', () => writeFileSync(process.env.ZLIB_TRACE, String(calls)))
