import { remember } from '../../../support/collections.js'
import { oneLine } from '../../../support/words.js'

/** Where a text stands on GitHub, which is what its relative links start from. */
export interface Origin {
  /** The address of the pull request. */
  url: string
  /** The commit whose files a bare path names. */
  head: string
}

/** `docs/guide.md` or `README.md`, but not `example.com/guide.md`. */
const FILE_PATH = /^(?:\.\/)?(?:\.?[\w-]+\/[^:@]*|[\w-]+\.(?:md|txt|rst|adoc)(?:#.*)?)$/

/** Numbers the addresses of links, around the numbers that the author uses. */
export class References {
  private readonly numbers = new Map<string, number>()
  private readonly taken: Set<number>
  private latest = 0

  constructor(
    source: string,
    private readonly origin: Origin | undefined,
  ) {
    this.taken = new Set(source.match(/(?<=\[[\^*]?)\d+(?=\*?\](?!\())/g)?.map(Number))
  }

  /** What follows a link's text: ` [1]`, or nothing if the text says it all. */
  cite(href: string, label: string): string {
    const address = oneLine(href)
    const bare = address.replace(/^(?:mailto:|https?:\/\/)/i, '')
    if (address === '' || /^data:/i.test(address) || [address, bare].includes(label)) return ''
    if (/^mailto:/i.test(address)) return ` <${bare}>`
    return ` [${remember(this.numbers, this.absolute(address), () => this.nextNumber())}]`
  }

  /** In plain text, `[1]: …` may name a commit or a mail, so only what is surely a path is completed. */
  defined(address: string): string {
    const isPath = /^(?:\.{0,2}\/|#[a-z])/i.test(address) || (FILE_PATH.test(address) && /\.\w/.test(address))
    return isPath ? this.absolute(address) : address
  }

  lines(): string[] {
    return [...this.numbers].map(([address, number]) => `[${number}] ${address}`)
  }

  private nextNumber(): number {
    do this.latest++
    while (this.taken.has(this.latest))
    return this.latest
  }

  private absolute(address: string): string {
    if (!this.origin || URL.canParse(address)) return address
    if (address.startsWith('www.')) return `https://${address}`
    const isFile = !/^(?:\.\.|[/#?]|\d+(?:$|[/#]))/.test(address)
    const relative = isFile ? `../blob/${this.origin.head}/${address}` : address
    return URL.canParse(relative, this.origin.url) ? new URL(relative, this.origin.url).href : address
  }
}
