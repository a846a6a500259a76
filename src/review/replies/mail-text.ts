import { counted, oneLine } from '../../support/words.js'
import { fenced, folded, paragraphs, text } from '../../report/markdown.js'

const LONGEST_OPEN_QUOTE = { lines: 6, characters: 600 }
const LINES_KEPT_OPEN = 3
const LONGEST_OPEN_LOG = 20

/** Indented, aligned in columns, a line of a diff or of code, or a trailer: prose would lose its shape. */
const PREFORMATTED = /^[ \t]|\t|\S {3,}\S|^(?:[+@>]|-\S|diff |```|[\w-]+-by:)|[;{}]$/i
/** It has a place in a file, or starts with a time or a test's result. */
const LOG_LINE = /\w\.\w+:\d+[:,]|^\[? *\d+[.:-]\d+[.:\]-]|^(?:not )?ok \d|^(?:PASS|FAIL|ERROR|WARNING)\b/
const SENTENCE = /(?:(?:^| )\p{L}[\p{Ll}']{0,30}[,.?!]?(?= |$)){5}/u
const TAG = /^[ \t]*(?:reviewed|acked|tested|nac?k(?:ed)?)-by:/im
/** Code in backticks, and addresses: in a code span they can be copied, and they link to nothing. */
const LITERAL = /`([^`]+)`|((?:https?:\/\/|www\.)[^\s<>`]*[^\s<>`.,;:!?)]|(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+)/g

interface Block {
  kind: 'prose' | 'code' | 'log'
  content: string
}

/** A mail's words as Markdown that only shows them: no mention, reference, command, image or HTML. A long log is folded. */
export function mailText(words: string): string {
  const all = harmless(words).split(/\n{2,}/)
  const isCode = (content = ''): boolean => content.split('\n').some(isCodeLine)
  // A diff is a proposal, and a tag is a verdict: neither is folded away.
  const hasDiff = /^@@ -\d/m.test(words)
  // A lone line that names a file, between two pieces of output, is the heading of the second.
  const isOutput = (content: string, index: number): boolean =>
    !hasDiff &&
    !TAG.test(content) &&
    (isCode(content) ||
      (content.includes('/') && !/\n|[.?!]$/.test(content) && isCode(all[index - 1]) && isCode(all[index + 1])))
  const blocks = runsOf(all, isOutput).flatMap((run) => {
    const log = run.isMarked ? asLog(run.items.join('\n\n').split('\n')) : undefined
    return log ?? run.items.map((content): Block => ({ kind: isCode(content) ? 'code' : 'prose', content }))
  })
  return paragraphs(
    runsOf(blocks, ({ kind }) => kind === 'code').flatMap(({ isMarked, items }) =>
      isMarked ? preformatted(items.map(({ content }) => content).join('\n\n')) : items.map(proseOrLog),
    ),
  )
}

function isCodeLine(line: string): boolean {
  return PREFORMATTED.test(line) || LOG_LINE.test(line)
}

/** Neighbours for which `mark` says the same. */
function runsOf<Item>(
  all: Item[],
  mark: (item: Item, index: number) => boolean,
): { isMarked: boolean; items: Item[] }[] {
  const runs: { isMarked: boolean; items: Item[] }[] = []
  for (const [index, item] of all.entries()) {
    const [isMarked, run] = [mark(item, index), runs.at(-1)]
    if (run?.isMarked === isMarked) run.items.push(item)
    else runs.push({ isMarked, items: [item] })
  }
  return runs
}

/** Long output, and the words that introduce it. Undefined for what is short, or is sentences that are only indented. */
function asLog(lines: string[]): Block[] | undefined {
  const start = Math.max(0, lines.findIndex(isCodeLine))
  const log = lines.slice(start)
  const sentences = log.filter((line) => !LOG_LINE.test(line) && SENTENCE.test(line))
  if (log.length <= LONGEST_OPEN_LOG || 3 * sentences.length > log.length) return undefined
  return [
    { kind: 'prose', content: lines.slice(0, start).join('\n') },
    { kind: 'log', content: log.join('\n') },
  ]
}

function proseOrLog({ kind, content }: Block): string {
  const lines = content.split('\n')
  return kind === 'log' ? folded(counted(lines.length, 'line'), fenced(content)) : lines.map(prose).join('\n')
}

/** Of a long quote, only the lines that are answered stay in view. */
export function mailQuote(quote: string, isAnswered: boolean): string {
  const lines = harmless(quote).split('\n')
  const isShort = (part: string[]): boolean =>
    part.length <= LONGEST_OPEN_QUOTE.lines && part.join('').length <= LONGEST_OPEN_QUOTE.characters
  const end = lines.slice(-LINES_KEPT_OPEN)
  // Text under a quoted signature answers the whole mail.
  const isEndAnswered = isAnswered && !lines.slice(-LONGEST_OPEN_QUOTE.lines).includes('--')
  const open = isShort(lines) ? lines : isEndAnswered && isShort(end) ? end : []
  const hidden = lines.slice(0, lines.length - open.length)
  const shown = open.join('\n').replace(/^\n+/, '')
  return paragraphs([
    hidden.length > 0 ? folded(counted(hidden.length, 'quoted line'), preformatted(hidden.join('\n'))) : '',
    shown && (/^[>+-]/m.test(shown) ? preformatted(shown) : mailText(shown)).replace(/^/gm, '> '),
  ])
}

/** Programs read a comment's source, where a code block hides nothing: so markers and commands are broken up. */
function harmless(words: string): string {
  return words
    .replace(/[\u2028\u2029]/g, '\n')
    .replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')
    .replace(/(?<![^\S\n])[^\S\n]+$/gm, '')
    .replace(/<(?=!--\s*patchpost)/gi, '<\u200b')
    .replace(/^([^\S\n]*)(?=\/[a-z][\w-]*(?:\s|$))/gim, '$1\u200b')
}

function preformatted(content: string): string {
  return fenced(content, /^(\+|-\t|@@ )/m.test(content) ? 'diff' : '')
}

function prose(line: string): string {
  let shown = ''
  let end = 0
  for (const { 0: whole, 1: inTicks, index } of line.matchAll(LITERAL)) {
    // Two spans side by side would read as one with a double backtick.
    if (index === end && end > 0) continue
    shown += `${spaced(line.slice(end, index))}\`${inTicks ?? whole}\``
    end = index + whole.length
  }
  return (shown + spaced(line.slice(end))).replace(/^\s*(?:\d+(?=[.)])|(?=[#=+:-]))/, '$&\\')
}

/** As `text`, but with the spaces at its ends. */
function spaced(words: string): string {
  if (oneLine(words) === '') return words
  return `${/^\s/.test(words) ? ' ' : ''}${text(words)}${/\s$/.test(words) ? ' ' : ''}`
}
