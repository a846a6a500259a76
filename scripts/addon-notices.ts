// Writes the licences of what the addons hold, from the node_modules folder in which they were built.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageNotice, section } from './notices.js'

/** What nodegit compiles into its addon. libgit2's file also covers its own parts: xdiff, zlib, llhttp and others. */
const IN_ADDON = [
  ['libgit2', 'vendor/libgit2/COPYING'],
  ['libssh2', 'vendor/libssh2/COPYING'],
  ['http_parser', 'vendor/http_parser/LICENSE-MIT'],
] as const

const [modules = ''] = process.argv.slice(2)
const notices = [
  ...['nan', 'nodegit'].map((name) => packageNotice(join(modules, name))),
  ...IN_ADDON.map(([name, path]) =>
    section(`${name}, in the addons`, readFileSync(join(modules, 'nodegit', path), 'utf8')),
  ),
]
writeFileSync('scripts/addon-licenses.txt', notices.join('\n\n'))
