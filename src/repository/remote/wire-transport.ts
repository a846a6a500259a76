import type { Ref } from '../engines/engine.js'
import { GitFailure, type GitOptions, GitService, type Reply, runGit } from '../git/git-process.js'
import type { Fetched, FetchRequest, Transport } from './transport.js'

const [FLUSH, DELIMITER, RESPONSE_END] = [0, 1, 2]
const BAND = { pack: 1, error: 3 }

/**
 * Speaks gitprotocol-v2 through one long-lived `git remote-http`, which brings the runner's proxy and certificate
 * settings. Against `git fetch` that saves two round trips a fetch, and lets us name a commit whose history we lack.
 */
export class WireTransport implements Transport {
  private constructor(
    private readonly helper: GitService,
    private readonly capabilities: string[],
    private readonly options: GitOptions,
  ) {}

  /** Undefined if the server speaks an older protocol. */
  static async connect(options: GitOptions): Promise<WireTransport | undefined> {
    const helper = new GitService(['remote-http', 'origin'], options)
    const capabilities = await helper.ask('stateless-connect git-upload-pack\n', async (reply) =>
      (await reply.line()).length === 0 ? readLines(reply, FLUSH) : undefined,
    )
    if (!capabilities) helper.close()
    return capabilities && new WireTransport(helper, capabilities, options)
  }

  async listRefs(prefix: string): Promise<Ref[]> {
    const lines = await this.request('ls-refs', ['peel', `ref-prefix ${prefix}`], (reply) =>
      readLines(reply, RESPONSE_END),
    )
    return lines.flatMap((line) => {
      const [id = '', name = '', peeled] = line.split(' ')
      return name.startsWith(prefix) ? [{ name, id: peeled?.replace('peeled:', '') ?? id }] : []
    })
  }

  fetch({ ids, filter, depth, notIn, have }: FetchRequest): Promise<Fetched> {
    const filters = this.capabilities.some((line) => /^fetch=.*\bfilter\b/.test(line))
    const args = [
      ...[
        'ofs-delta',
        'no-progress',
        filters && `filter ${filter}`,
        depth && `deepen ${depth}`,
        notIn && `deepen-not ${notIn}`,
      ],
      ...ids.map((id) => `want ${id}`),
      have && `have ${have}`,
      'done',
    ].filter((arg) => typeof arg === 'string')
    return this.request('fetch', args, async (reply) => {
      const cutOff: string[] = []
      // index-pack starts up while the server is still at work.
      const output = await runGit(['index-pack', '--stdin'], { ...this.options, input: readPack(reply, cutOff) })
      const name = output.trim().split('\t')[1] ?? ''
      return { cutOff, ...(have && { exactIndex: `pack-${name}.idx` }) }
    })
  }

  close(): void {
    this.helper.close()
  }

  private request<Answer>(command: string, args: string[], read: (reply: Reply) => Promise<Answer>): Promise<Answer> {
    const head = [`command=${command}`, ...this.capabilities.filter((line) => line.startsWith('object-format='))]
    return this.helper.ask(`${head.map(packet).join('')}0001${args.map(packet).join('')}0000`, read)
  }
}

function packet(line: string): string {
  return `${(Buffer.byteLength(line) + 5).toString(16).padStart(4, '0')}${line}\n`
}

function refusal(reason: string): GitFailure {
  return new GitFailure('fetch', reason, null)
}

/** Gives a number for the special packets, which have no content. */
async function readPacket(reply: Reply): Promise<Buffer | number> {
  const length = parseInt((await reply.bytes(4)).toString(), 16)
  if (Number.isNaN(length)) throw refusal('the answer is not in the protocol of git')
  if (length < 4) return length
  const content = await reply.bytes(length - 4)
  if (content.toString('latin1', 0, 4) === 'ERR ') throw refusal(content.subarray(4).toString())
  return content
}

/** The lines up to that packet, or up to the start of a pack. */
async function readLines(reply: Reply, end: number): Promise<string[]> {
  const lines: string[] = []
  for (let last = DELIMITER; lines.at(-1) !== 'packfile';) {
    const next = await readPacket(reply)
    if (next === RESPONSE_END && last !== FLUSH) throw refusal('the server hung up')
    if (next === end) break
    if (typeof next !== 'number') lines.push(next.toString().replace(/\n$/, ''))
    last = typeof next === 'number' ? next : DELIMITER
  }
  return lines
}

async function* readPack(reply: Reply, cutOff: string[]): AsyncGenerator<Buffer> {
  const lines = await readLines(reply, RESPONSE_END)
  if (lines.at(-1) !== 'packfile') throw refusal('the server sent no pack')
  for (const line of lines) if (line.startsWith('shallow ')) cutOff.push(line.slice('shallow '.length))
  for (let next; (next = await readPacket(reply)) !== RESPONSE_END;) {
    if (typeof next === 'number') continue
    if (next[0] === BAND.error) throw refusal(next.subarray(1).toString())
    if (next[0] === BAND.pack) yield next.subarray(1)
  }
}
