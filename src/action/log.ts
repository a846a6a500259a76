import * as core from '@actions/core'
import { oneLine } from '../support/words.js'

type Log = (message: string) => void

/** The runner obeys `::` at the start of a line, and the older `##[` anywhere in one. */
function inert(log: Log): Log {
  return (message) => log(oneLine(message).replaceAll('##[', '## [').replace(/^:+/, ''))
}

export const info: Log = inert(core.info)
export const notice: Log = inert(core.notice)
export const warning: Log = inert(core.warning)
export const fail: Log = inert(core.setFailed)
