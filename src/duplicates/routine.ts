import type { Change } from '../diff/changes.js'
import { MODE } from '../repository/objects/tree.js'
import type { Bytes } from '../support/bytes.js'

const LOCK_FILE =
  /(^|\/)([^/]*[.-]lock(\.(json|ya?ml|hcl|toml))?|[^/]*\.(lockb|lockfile)|go(\.work)?\.sum|npm-shrinkwrap\.json|Package\.resolved|vendor\/modules\.txt)$/
const CHANGELOG_FILE =
  /(^|\/)(change[-_]?log|changes|news|history|rel(ease)?[-_]?notes|releases|whats[-_]?new)([-_.]v?\d[^/]*)?(\.(md|rst|txt|adoc|ya?ml|html))?$/i
const CHANGELOG_FOLDER =
  /(^|\/)(\.changeset|change(log)?s?(\.d)?|news(\.d|fragments)?|rel(ease)?[-_]?notes)\/(.*\/)?[^/.]*(.*\.(md|rst|txt|adoc|ya?ml)|\.(bugfix|feature|misc|doc|removal))?$/i

/** Tools write these, and any two changes to one look alike. A submodule's commit is a version too. */
export function isPinning(change: Change): boolean {
  return LOCK_FILE.test(change.path) || isSubmodule(change)
}

export function isSubmodule({ before, after }: Change): boolean {
  return before?.mode === MODE.submodule || after?.mode === MODE.submodule
}

export function isChangelog({ path }: Change): boolean {
  return CHANGELOG_FILE.test(path) || CHANGELOG_FOLDER.test(path)
}

export function isRoutine(change: Change): boolean {
  return isPinning(change) || isChangelog(change)
}

const VERSION = /\d+(\.\d+)+[\w.+~-]*|\b[0-9a-f]{12,}\b|\bsha\d+-[\w+/=]+|\d{4}-\d\d-\d\d|@v\d+/g
const NAMES_A_VERSION =
  /version|release|revision|major|minor|micro|patch|sublevel|copyright|(\b|_)(ver|rev|build)(\b|_)/i

/** Such as a line of release notes, or a pinned dependency. An IP address has a fourth number. */
export function namesRelease(line: Bytes): boolean {
  return /(?<![\d.])\d+\.\d+\.\d+(?!\.?\d)/.test(line)
}

/** Equal for a line before and after a version bump. Undefined if it holds no version. */
export function withoutVersions(line: Bytes): Bytes | undefined {
  if (!/\d/.test(line)) return undefined
  const plain = line.replace(VERSION, '0')
  if (NAMES_A_VERSION.test(line)) return plain.replace(/\d+/g, '0')
  return plain === line ? undefined : plain
}
