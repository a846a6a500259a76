import type { Root } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { gfm } from 'micromark-extension-gfm'
import { indentLines } from '../../support/bytes.js'
import { type Mailbox, parseMailboxes } from './addresses.js'
import { defused, descendants, PlainText } from './plain-text.js'

export interface Description {
  text: string
  /** Who its `Cc:` lines name. */
  cc: Mailbox[]
}

/** The parser takes seconds over thousands of these, and no real description has so many. */
const MOST_MARKS = 4000
const DEEPEST_NESTING = /^(?:[ \t]*(?:>|[-+*][ \t]|\d+[.)][ \t])){30}/m

/** Turns a pull request's description into the text of a cover letter and its recipients. */
export function readDescription(markdown: string): Description {
  const source = markdown.replace(/\r\n?/g, '\n').replace(/(?![\n\t])\p{Cc}/gu, '')
  if ((source.match(/[*_[\]~]/g)?.length ?? 0) > MOST_MARKS || DEEPEST_NESTING.test(source)) {
    return { text: indentLines(source, '    ').trimEnd(), cc: [] }
  }
  const tree = parse(source)
  const { remaining, cc } = takeCcLines(source.split('\n'), tree)
  const text = PlainText.render(cc.length > 0 ? parse(remaining.join('\n')) : tree)
  return { text: defused(text.replace(/(?![\n\t])\p{Cc}/gu, '')), cc }
}

function parse(source: string): Root {
  return fromMarkdown(source, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] })
}

/** `Cc:` counts at the start of any line of prose, but not in code, a quote or an HTML comment. */
function takeCcLines(lines: string[], tree: Root): { remaining: string[]; cc: Mailbox[] } {
  const taken = new Set<number>()
  const cc: Mailbox[] = []
  const nodes = [...descendants(tree, ({ type }) => type !== 'blockquote')]
  const lineSpan = ({ position }: (typeof nodes)[number]): number[] =>
    position
      ? Array.from(
          { length: position.end.line - position.start.line + 1 },
          (_, index) => position.start.line - 1 + index,
        )
      : []
  const hidden = new Set(
    nodes.filter(({ type }) => type === 'html' || type === 'inlineCode').flatMap((node) => lineSpan(node).slice(1)),
  )
  for (const node of nodes.filter(({ type }) => type === 'paragraph' || type === 'heading')) {
    let continued = false
    for (const index of lineSpan(node).filter((line) => !hidden.has(line))) {
      const line: string = lines[index]?.trim() ?? ''
      const list: string | undefined = /^cc:(.*)$/is.exec(line)?.[1] ?? (continued ? line : undefined)
      const named: Mailbox[] = parseMailboxes(withoutMarkup(list ?? '')).filter(({ address }) => /.@./.test(address))
      if (named.length > 0) taken.add(index)
      cc.push(...named)
      continued = named.length > 0 && line.endsWith(',')
    }
  }
  return { remaining: lines.filter((_, index) => !taken.has(index)), cc }
}

/** Editors turn a typed address into a link, and people escape its brackets. */
function withoutMarkup(list: string): string {
  return list
    .replace(/\\([<>_*.@[\]-])/g, '$1')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replace(
      /<?\[([^[\]]*)\]\(mailto:([^()\s]+)\)>?/g,
      (_, label: string, address: string) => `${label.includes('@') ? '' : label} <${address}>`,
    )
    .replaceAll('`', '')
}
