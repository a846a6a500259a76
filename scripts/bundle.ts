// Bundles src/ into dist/. With --check it writes nothing, and fails if dist/ is stale or an addon is damaged.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { build, type BuildResult, type Plugin } from 'esbuild'
import { licenceNotices } from './notices.js'

const ADDONS = 'addons'

/** Bundled CommonJS packages ask for Node's modules with `require`. */
const REQUIRE =
  "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);"

/**
 * What the toolkit imports and patchpost never calls, with the names it is imported by: a proxy agent for `fetch`,
 * and the artifact client's other commands and archive formats. Left in, they would be loaded on every run.
 */
const NEVER_CALLED: Record<string, string[]> = {
  undici: ['ProxyAgent', 'fetch'],
  glob: ['sync'],
  'readdir-glob': [],
  'tar-stream': [],
  './download/download-artifact.js': ['downloadArtifactPublic', 'downloadArtifactInternal'],
  './delete/delete-artifact.js': ['deleteArtifactPublic', 'deleteArtifactInternal'],
  './find/get-artifact.js': ['getArtifactPublic', 'getArtifactInternal'],
  './find/list-artifacts.js': ['listArtifactsPublic', 'listArtifactsInternal'],
}

const leaveOut: Plugin = {
  name: 'leave-out',
  setup(bundler) {
    bundler.onResolve({ filter: /^(undici|tar-stream)$|glob$|-artifacts?\.js$/ }, ({ path }) =>
      path in NEVER_CALLED ? { path, namespace: 'left-out' } : undefined,
    )
    bundler.onLoad({ filter: /./, namespace: 'left-out' }, ({ path }) => ({
      contents: (NEVER_CALLED[path] ?? [])
        .map((name) => `export function ${name}() { throw new Error('${name} is not bundled') }`)
        .join('\n'),
    }))
  },
}

/** On Node 24, an `import` of `http` reads its lazy exports and so loads a whole WebSocket client. `require` does not. */
const requireHttp: Plugin = {
  name: 'require-http',
  setup(bundler) {
    bundler.onResolve({ filter: /^(node:)?http$/ }, ({ kind }) =>
      kind === 'import-statement' ? { path: 'http', namespace: 'required' } : undefined,
    )
    bundler.onLoad({ filter: /./, namespace: 'required' }, () => ({
      contents: "module.exports = require('node:http')",
    }))
  },
}

/** Each entry is built alone: code that they shared would be split into many small files, each slow to load. */
function bundle(entry: string): Promise<BuildResult<{ metafile: true; write: false }>> {
  return build({
    entryPoints: [entry],
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    minify: true,
    legalComments: 'none',
    banner: { js: REQUIRE },
    // No body is ever a form, and Node loads its whole `fetch` when the upload client asks.
    define: { FormData: 'undefined' },
    plugins: [leaveOut, requireHttp],
    metafile: true,
    write: false,
  })
}

async function bundledFiles(): Promise<Map<string, string>> {
  const results = await Promise.all(['src/index.ts', 'src/cli.ts'].map(bundle))
  return new Map([
    ...results.flatMap(({ outputFiles }) => outputFiles).map(({ path, text }) => [basename(path), text] as const),
    ['package.json', '{ "type": "module" }\n'],
    [
      'licenses.txt',
      licenceNotices(
        results.flatMap(({ metafile }) => Object.values(metafile.outputs)).flatMap(({ inputs }) => Object.keys(inputs)),
      ),
    ],
  ])
}

function damagedAddons(): string[] {
  const folder = join('dist', ADDONS)
  const sums = readFileSync(join(folder, 'SHA256SUMS'), 'utf8').trim().split('\n')
  const actual = readdirSync(folder)
    .filter((name) => name.endsWith('.node'))
    .map(
      (name) =>
        `${createHash('sha256')
          .update(readFileSync(join(folder, name)))
          .digest('hex')}  ${name}`,
    )
  return [...sums.filter((line) => !actual.includes(line)), ...actual.filter((line) => !sums.includes(line))]
}

const files = await bundledFiles()
const present = readdirSync('dist').filter((name) => name !== ADDONS)
if (process.argv.includes('--check')) {
  const stale = [...new Set([...present, ...files.keys()])].filter(
    (name) => !present.includes(name) || readFileSync(join('dist', name), 'utf8') !== files.get(name),
  )
  const damaged = damagedAddons()
  if (stale.length > 0) console.error(`dist/ is stale (${stale.join(', ')}). Run 'npm run bundle' and commit it.`)
  if (damaged.length > 0) console.error(`The addons do not match their checksums:\n${damaged.join('\n')}`)
  if (stale.length + damaged.length > 0) process.exit(1)
  console.log('dist/ is fresh, and the addons match their checksums.')
} else {
  for (const name of present) rmSync(join('dist', name))
  for (const [name, text] of files) writeFileSync(join('dist', name), text, { mode: name === 'cli.js' ? 0o755 : 0o644 })
}
