import type { BlockContent, DefinitionContent, List, Nodes, PhrasingContent, Root, RootContent, Table } from 'mdast'
import { MAIL_WIDTH } from '../../series/options/options.js'
import { textWidth } from '../../support/width.js'

const HTML_TAG =
  /<\/?(?:a|b|blockquote|center|code|del|details|div|em|h[1-6]|hr|i|img|ins|kbd|li|ol|p|picture|pre|s|samp|source|span|strong|sub|summary|sup|table|tbody|td|th|thead|tr|tt|u|ul|video)(?:\s[^<>]*)?\/?>/gi
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' }
/** Stands for a space inside a code span while a paragraph is wrapped. */
const GLUE = '\ue000'
const NARROWEST = 24
/** Lines that git, b4 or a mail reader would take for a patch, another mail or a signature. */
const MISLEADING_START = /^(?=diff -|Index: |---( |$)|\+\+\+ |@@ -|From[ :]|--$|base-commit:|prerequisite-patch-id:)/gm

export function defused(text: string): string {
  return text.replace(MISLEADING_START, ' ')
}

export function* descendants(node: Nodes, enters: (node: Nodes) => boolean = () => true): Generator<Nodes> {
  const stack = [node]
  for (let next; (next = stack.pop());) {
    yield next
    if ('children' in next && enters(next)) for (const child of next.children.toReversed()) stack.push(child)
  }
}

/** Writes Markdown as a person would type it for a mailing list. Links become numbered references. */
export class PlainText {
  private readonly references: string[] = []
  private readonly definitions = new Map<string, string>()

  private constructor(root: Root) {
    for (const node of descendants(root))
      if (node.type === 'definition') this.definitions.set(node.identifier, node.url)
  }

  static render(root: Root): string {
    const writer = new PlainText(root)
    const lines = writer.blocks(root.children, MAIL_WIDTH)
    const references = writer.references.map((url, index) => `[${index + 1}] ${url}`)
    return [...lines, ...(references.length > 0 ? ['', ...references] : [])].map((line) => line.trimEnd()).join('\n')
  }

  private blocks(nodes: (RootContent | BlockContent | DefinitionContent)[], width: number, spaced = true): string[] {
    const blocks = nodes.map((node) => this.block(node, Math.max(width, NARROWEST))).filter((lines) => lines.length > 0)
    return blocks.flatMap((lines, index) => (index > 0 && spaced ? ['', ...lines] : lines))
  }

  private block(node: RootContent, width: number): string[] {
    switch (node.type) {
      case 'paragraph':
        return wrap(this.inline(node.children), width)
      case 'heading': {
        const lines = wrap(this.inline(node.children), width)
        // Never three dashes, which git and b4 take for the end of the message.
        const rule = (node.depth === 1 ? '=' : '-').repeat(Math.min(width, Math.max(4, ...lines.map(textWidth))))
        return lines.length > 0 ? [...lines, rule] : []
      }
      case 'code':
        return node.value.split('\n').map((line) => `    ${line}`)
      case 'blockquote':
        return this.blocks(node.children, width - 2).map((line) => `> ${line}`)
      case 'list':
        return this.list(node, width)
      case 'table':
        return this.table(node)
      case 'thematicBreak':
        return ['* * *']
      case 'html':
        return wrap(this.html(node.value), width)
      case 'footnoteDefinition':
        return hang(`[^${node.identifier}] `, this.blocks(node.children, width - node.identifier.length - 4))
      default:
        return []
    }
  }

  private list(list: List, width: number): string[] {
    return list.children.flatMap((item, index) => {
      const box = typeof item.checked === 'boolean' ? `[${item.checked ? 'x' : ' '}] ` : ''
      const bullet = `${list.ordered ? `${(list.start ?? 1) + index}.` : '-'} ${box}`
      const lines = hang(bullet, this.blocks(item.children, width - bullet.length, item.spread === true))
      return index > 0 && list.spread ? ['', ...lines] : lines
    })
  }

  private table({ children, align }: Table): string[] {
    const rows = children.map((row) =>
      row.children.map((cell) => this.inline(cell.children).replace(/[\n\ue000]/g, ' ')),
    )
    const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => textWidth(row[column] ?? ''))))
    const [heading = '', ...body] = rows.map((row) => {
      const cells = widths.map((columnWidth, column) => {
        const cell = row[column] ?? ''
        const padding = ' '.repeat(Math.min(MAIL_WIDTH, columnWidth - textWidth(cell)))
        return align?.[column] === 'right' ? padding + cell : cell + padding
      })
      return `  ${cells.join(' | ')}`
    })
    return [heading, `  ${widths.map((columnWidth) => '-'.repeat(columnWidth)).join('-+-')}`, ...body]
  }

  private inline(nodes: PhrasingContent[]): string {
    return nodes.map((node) => this.phrase(node)).join('')
  }

  private phrase(node: PhrasingContent): string {
    switch (node.type) {
      case 'text':
        // Lines are filled anew, except that one like `Fixes: …` keeps its own.
        return node.value.replace(/\n(?![A-Z][\w-]*:( |$))/g, ' ')
      case 'inlineCode':
        return `\`${node.value.replace(/\s/g, node.value.length < NARROWEST * 2 ? GLUE : ' ')}\``
      case 'emphasis':
        return `_${this.inline(node.children)}_`
      case 'strong':
        return `*${this.inline(node.children)}*`
      case 'delete':
        return `~${this.inline(node.children)}~`
      case 'break':
        return '\n'
      case 'html':
        return this.html(node.value)
      case 'footnoteReference':
        return `[^${node.identifier}]`
      case 'link':
      case 'linkReference':
        return this.cite(this.inline(node.children), 'url' in node ? node.url : this.definitions.get(node.identifier))
      case 'image':
      case 'imageReference':
        return this.cite(
          `(image${node.alt ? `: ${node.alt}` : ''})`,
          'url' in node ? node.url : this.definitions.get(node.identifier),
        )
    }
  }

  private cite(label: string, url: string | undefined): string {
    if (!url || [label, `mailto:${label}`, `http://${label}`].includes(url)) return label
    if (!this.references.includes(url)) this.references.push(url)
    return `${label}${GLUE}[${this.references.indexOf(url) + 1}]`
  }

  /** Only real HTML goes: `<T>` or `<stdio.h>` was meant as text. */
  private html(source: string): string {
    return source
      .replace(/<!--[^]*?(-->|$)/g, '')
      .replace(/<br\s*\/?>\n?/gi, '\n')
      .replace(HTML_TAG, (tag) => (/^<img/i.test(tag) ? this.cite('(image)', /\ssrc="([^"]*)"/.exec(tag)?.[1]) : ''))
      .replace(/&(amp|lt|gt|quot|nbsp);/g, (_, name: string) => ENTITIES[name] ?? '')
  }
}

function hang(marker: string, lines: string[]): string[] {
  return (lines.length > 0 ? lines : ['']).map(
    (line, index) => (index === 0 ? marker : ' '.repeat(marker.length)) + line,
  )
}

function wrap(text: string, width: number): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const lines: string[] = []
    for (const word of paragraph
      .split(/[ \t]+/)
      .filter(Boolean)
      .map((glued) => glued.replaceAll(GLUE, ' '))) {
      const line = lines.at(-1)
      if (line !== undefined && textWidth(defused(`${line} ${word}`)) <= width)
        lines[lines.length - 1] = `${line} ${word}`
      else lines.push(word)
    }
    return lines
  })
}
