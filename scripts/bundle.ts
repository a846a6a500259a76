// Bundles src/ into dist/. With --check it writes nothing, and fails if dist/ is stale or an addon is damaged.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { build, type Plugin } from 'esbuild'
import { licenceNotices } from './notices.js'

const ADDONS = 'addons'

/** Bundled CommonJS packages ask for Node's modules with `require`. */
const REQUIRE =
  "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);"

/**
 * The toolkit imports undici for a proxy agent that only `fetch` would use, and its artifact client
 * imports code to list and download. Marked pure, what is never called stays out of the bundle.
 */
const pureToolkit: Plugin = {
  name: 'pure-toolkit',
  setup(bundler) {
    bundler.onResolve({ filter: /^undici$/ }, ({ path }) => ({ path, namespace: 'unused' }))
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({
      contents:
        "const absent = function () { throw new Error('undici is not bundled') }; export { absent as ProxyAgent, absent as fetch }",
    }))
  },
}

async function bundledFiles(): Promise<Map<string, string>> {
  const { outputFiles, metafile } = await build({
    entryPoints: ['src/index.ts', 'src/cli.ts'],
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    minify: true,
    legalComments: 'none',
    banner: { js: REQUIRE },
    plugins: [pureToolkit],
    metafile: true,
    write: false,
  })
  return new Map([
    ...outputFiles.map(({ path, text }) => [basename(path), text] as const),
    ['package.json', '{ "type": "module" }\n'],
    ['licenses.txt', licenceNotices(Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs)))],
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
