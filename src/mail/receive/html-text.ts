import { Parser } from 'htmlparser2'

const HIDDEN = new Set(['head', 'script', 'style', 'title'])
const PARAGRAPH = /^(p|pre|h[1-6]|table|[ou]l|hr)$/
const LINE = /^(div|li|tr|dt|dd|blockquote)$/

/** The text of an HTML mail, with `>` before the lines of a blockquote, as a mail program would write it. */
export function htmlToText(html: string): string {
  const lines: string[] = []
  const open = { hidden: 0, pre: 0, blockquote: 0 }
  let line = ''
  const endLine = (): void => {
    lines.push(`${'> '.repeat(Math.min(open.blockquote, 20))}${line.replaceAll('\u00a0', ' ')}`)
    line = ''
  }
  const passTag = (name: string, step: number): void => {
    if (line !== '' && (PARAGRAPH.test(name) || LINE.test(name))) endLine()
    if (PARAGRAPH.test(name) && step < 0) endLine()
    if (HIDDEN.has(name)) open.hidden += step
    if (name === 'pre' || name === 'blockquote') open[name] += step
  }
  new Parser({
    onopentag: (name) => (name === 'br' ? endLine() : passTag(name, 1)),
    onclosetag: (name) => passTag(name, -1),
    ontext: (text) => {
      if (open.hidden > 0) return
      const [first = '', ...others] = open.pre > 0 ? text.split('\n') : [text.replace(/[ \t\r\n]+/g, ' ')]
      line += line === '' && open.pre === 0 ? first.replace(/^ /, '') : first
      for (const next of others) {
        endLine()
        line = next
      }
    },
  }).end(html)
  if (line !== '') endLine()
  return lines.join('\n')
}
