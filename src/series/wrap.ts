import { type Bytes, isValidUtf8 } from '../support/bytes.js'
import { bytesWidth } from '../support/width.js'

export interface Margins {
  /** The column where the text starts. */
  start: number
  /** Other text is on the first line already, so even the first word may move to the next. */
  continues: boolean
  indent: number
  width: number
}

/** Breaks lines between words where git would. A word is never split, however long. */
export function wrapWords(text: Bytes, margins: Margins): Bytes {
  const isText = isValidUtf8(text)
  // oxlint-disable-next-line no-control-regex -- colour codes take no room, and git counts other controls as -1
  const invisible = /\x1b\[[\d;]*m|([\0-\x1f\x7f])/g
  const widthOf = (word: Bytes): number => {
    let controls = 0
    const visible = word.replace(invisible, (_, control: string | undefined) =>
      control === undefined ? '' : (controls++, control),
    )
    return isText ? bytesWidth(visible) - controls : visible.length
  }

  const pieces = ['', ...text.split(/([ \t\r\n])/)]
  let wrapped = margins.continues ? '' : ' '.repeat(margins.start)
  let column = margins.start
  for (let index = 0; index < pieces.length; index += 2) {
    const [gap = '', word = ''] = pieces.slice(index, index + 2)
    const end = (gap === '\t' ? column | 7 : column) + gap.length + widthOf(word)
    const forced = gap === '\n' && !/^[A-Za-z0-9]/.test(word)
    if (forced || (end > margins.width && (index > 0 || margins.continues))) {
      wrapped += `\n${' '.repeat(margins.indent)}${word}`
      column = margins.indent + widthOf(word)
    } else {
      wrapped += (gap === '\n' ? ' ' : gap) + word
      column = end
    }
  }
  return wrapped
}
