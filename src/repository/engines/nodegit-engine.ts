import type { Engine, Guide } from './engine.js'
import { loadAddon } from './nodegit-addon.js'
import { NodegitLineDiff } from './nodegit-line-diff.js'

/** The default engine: libgit2's line diffs, through nodegit's addon. */
export function nodegitEngine(guide: Guide): Engine {
  let lineDiff: NodegitLineDiff | undefined
  return {
    name: 'nodegit',
    location: guide.location,
    replaced: guide.replaced,
    readObject: (id) => guide.readObject(id),
    resolve: (revision) => guide.resolve(revision),
    refName: (name) => guide.refName(name),
    listRefs: (prefixes) => guide.listRefs(prefixes),
    edits: (before, after, style) =>
      (lineDiff ??= new NodegitLineDiff(loadAddon(), guide.location)).edits(before, after, style),
    close: () => guide.close(),
  }
}
