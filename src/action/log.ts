import * as core from '@actions/core'
import { oneLine } from '../support/words.js'

/** The runner obeys `::` at the start of a line, and the older `##[` anywhere in one. */
function inert(message: string): string {
  return oneLine(message).replaceAll('##[', '## [').replace(/^:+/, '')
}

export function info(message: string): void {
  core.info(inert(message))
}

export function notice(message: string): void {
  core.notice(inert(message))
}

export function warning(message: string): void {
  core.warning(inert(message))
}

export function fail(message: string): void {
  core.setFailed(inert(message))
}
