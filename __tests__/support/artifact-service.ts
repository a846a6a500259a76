import { unzipSync } from 'fflate'

export type Answer = [status: number, body?: unknown, headers?: Record<string, string>]

export interface StoredArtifact {
  name: string
  expiresAt: string | undefined
  files: Record<string, Buffer>
}

/** The results service and the blob store behind it, as `@actions/artifact` speaks to them. */
export class ArtifactService {
  readonly finished: StoredArtifact[] = []
  private readonly begun: { name: string; expiresAt: string | undefined; blocks: Map<string, Buffer>; zip?: Buffer }[] =
    []

  answer(url: URL, body: Buffer): Answer {
    const upload = this.begun[Number(url.pathname.split('/').at(-1))]
    if (upload && url.searchParams.get('comp') === 'block') {
      upload.blocks.set(url.searchParams.get('blockid') ?? '', body)
      return [201]
    }
    if (upload) {
      const ids = [...body.toString().matchAll(/<Latest>(.*?)<\/Latest>/g)]
      upload.zip = Buffer.concat(ids.map(([, id]) => upload.blocks.get(id ?? '') ?? Buffer.alloc(0)))
      return [201]
    }
    const { name, expires_at: expiresAt } = JSON.parse(body.toString()) as { name: string; expires_at?: string }
    const known = this.begun.find((other) => other.name === name)
    if (url.pathname.endsWith('/CreateArtifact')) {
      if (known)
        return [409, { code: 'already_exists', msg: 'an artifact with this name already exists on the workflow run' }]
      this.begun.push({ name, expiresAt, blocks: new Map() })
      return [200, { ok: true, signed_upload_url: `${url.origin}/blob/container/${this.begun.length - 1}?sig=signed` }]
    }
    if (!known?.zip) return [404, { code: 'not_found', msg: 'nothing was uploaded' }]
    const files = Object.entries(unzipSync(known.zip)).map(([path, content]) => [path, Buffer.from(content)] as const)
    // The client packs the files in the order in which it happens to have read their sizes.
    files.sort(([one], [other]) => one.localeCompare(other))
    this.finished.push({ name, expiresAt: known.expiresAt, files: Object.fromEntries(files) })
    return [200, { ok: true, artifact_id: String(this.finished.length) }]
  }
}
