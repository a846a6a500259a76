import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { DIFF, mail, patch, reply, threadOf, TOM } from '../../support/mails.js'

async function remarks(body: string, headers = {}, mails = [patch('p', 'PATCH')], to = 'p') {
  const { replies } = await threadOf(...mails, reply('r', to, body, headers))
  return replies.at(-1)!.remarks.map(({ path, side, line, text }) => `${path} ${side} ${line} ${text}`)
}

const MEASURE = '+\tsize = measure(buffer, sizeof(*buffer), MEASURE_EXACTLY | MEASURE_TWICE);'
const quoted = (text: string) => text.replace(/^/gm, '> ')

describe('a remark is placed', () => {
  it.each([
    ['under an added line with no header', '> +\tif (size < 0)\n\nWhy?', 'src/a.c RIGHT 23'],
    ['under a removed line', '> -\tsize = guess();\nWhy?', 'src/a.c LEFT 12'],
    ['under context', '>  \treturn size;\n>\n\nWhy?', 'src/a.c RIGHT 26'],
    ['under an added empty line', '> +\t\treturn -1;\n> +\nWhy?', 'src/a.c RIGHT 25'],
    ['on a repeated line, by the line above', '> +\tif (broken)\n> +\t\treturn -1;\nWhy?', 'src/b.c RIGHT 3'],
    ['on a repeated line, by a file header', '> +++ b/src/b.c\n[...]\n> +\t\treturn -1;\nWhy?', 'src/b.c RIGHT 3'],
    ['on a repeated line, by the line below', '> +\t\treturn -1;\nWhy?\n>  }', 'src/b.c RIGHT 3'],
    ['when tabs became other spaces', '> +\u00a0 \u00a0 if (size < 0)\nWhy?', 'src/a.c RIGHT 23'],
    ['when the sign is gone', '> if (broken)\nWhy?', 'src/b.c RIGHT 2'],
    ['when the line was wrapped', `> ${MEASURE.replace('| ', '|\n> ')}\nWhy?`, 'src/a.c RIGHT 22'],
    ['when it was wrapped with no mark', `> ${MEASURE.replace('| ', '|\n')}\n\nWhy?`, 'src/a.c RIGHT 22'],
    ['when lines were joined', '> +\tif (broken) +\t\treturn -1;\nWhy?', 'src/b.c RIGHT 3'],
    ['under a mark of omission', '> +\tif (broken)\n> [...]\nWhy?', 'src/b.c RIGHT 2'],
    ['under other marks', '  Ada> +\tif (broken)\nWhy?', 'src/b.c RIGHT 2'],
    ['without the signature', '> +\tif (broken)\nWhy?\n\n-- \nRita', 'src/b.c RIGHT 2'],
    ['without a signature under a bare --', '> +\tif (broken)\nWhy?\n--\nRita\nAcme', 'src/b.c RIGHT 2'],
    ['without a footer', `> +\tif (broken)\nWhy?\n${'_'.repeat(47)}\ndev mailing list`, 'src/b.c RIGHT 2'],
  ])('%s', async (_, body, place) => {
    expect(await remarks(body)).toEqual([`${place} Why?`])
  })

  it('in flowed text, whose prose is joined and whose quotes are not', async () => {
    const body = '>  \tint size;\n>  \n> -\tsize = guess(); \n> +\tif (size < 0)\n\nOne long \nsentence.\n  indented'
    const headers = { 'Content-Type': 'text/plain; charset=utf-8;\n format=flowed' }
    expect(await remarks(body, headers)).toEqual(['src/a.c RIGHT 23 One long sentence.\n indented'])
    const { replies } = await threadOf(patch('p', 'PATCH'), reply('r', 'p', body, headers))
    expect(replies[0]!.passages[0]!.quote.split('\n')).toHaveLength(4)
  })

  it('with what follows a bare -- and is no signature', async () => {
    expect(await remarks('> +\tif (broken)\nWhy?\n--\nAnd how?')).toEqual(['src/b.c RIGHT 2 Why?\n--\nAnd how?'])
  })

  it('in HTML', async () => {
    const html = '<div>Hi,</div><blockquote>+&nbsp; if (size &lt; 0)<br></blockquote><div>Why?</div>'
    expect(await remarks(html, { 'Content-Type': 'text/html' })).toEqual(['src/a.c RIGHT 23 Why?'])
  })

  it('through a reply, but not under the words of that reply', async () => {
    const first = reply('q', 'p', '> +\tif (broken)\n> +\t\treturn -1;\nRather:\n\treturn size;', { From: TOM })
    const body = '>> +\t\treturn -1;\nMine.\n> Rather:\n> \treturn size;\nAgreed.'
    expect(await remarks(body, {}, [patch('p', 'PATCH'), first], 'q')).toEqual(['src/b.c RIGHT 3 Mine.'])
  })

  it.each([
    ['a deleted file', 'a/old b/old\n--- a/old\n+++ /dev/null\n@@ -1 +0,0 @@\n-gone', '-gone', 'old LEFT 1'],
    ['a renamed file', 'a/x b/y\nrename from x\nrename to y\n--- a/x\n+++ b/y\n@@ -4 +4 @@\n-a\n+b', '-a', 'y LEFT 4'],
    [
      'a quoted path',
      '"a/\\303\\251" "b/\\303\\251"\n--- /dev/null\n+++ "b/\\303\\251"\n@@ -0,0 +1 @@\n+a',
      '+a',
      'é RIGHT 1',
    ],
    ['a path with a space', 'a/x y b/x y\n--- a/x y\t\n+++ b/x y\t\n@@ -1 +1 @@\n-a\n+b', '+b', 'x y RIGHT 1'],
    ['no prefix', 'd/x d/x\n--- /dev/null\n+++ d/x\n@@ -0,0 +1 @@\n+a', '+a', 'd/x RIGHT 1'],
    ['lines like headers', 'a/x b/x\n--- a/x\n+++ b/x\n@@ -1 +1,2 @@\n--- a/z\n+++ b/z\n+c', '+c', 'x RIGHT 2'],
  ])('in %s', async (_, diff, line, place) => {
    const sent = mail('p', { Subject: '[PATCH] x' }, `---\ndiff --git ${diff}\n-- \n2.50.0`)
    expect(await remarks(`> ${line}\nWhy?`, {}, [sent])).toEqual([`${place} Why?`])
  })

  it('under any lines of a file full of repeats, if all is quoted', async () => {
    const lines = fc.array(fc.record({ text: fc.constantFrom('}', '', 'a', 'ab', '> a'), isRemarked: fc.boolean() }), {
      minLength: 1,
    })
    await fc.assert(
      fc.asyncProperty(lines, async (file) => {
        const head = `diff --git a/f b/f\n--- /dev/null\n+++ b/f\n@@ -0,0 +1,${file.length} @@`
        const sent = mail('p', { Subject: '[PATCH] x' }, [head, ...file.map(({ text }) => `+${text}`)].join('\n'))
        const body = [quoted(head), ...file.map(({ text, isRemarked }) => `> +${text}${isRemarked ? '\nWhy?' : ''}`)]
        expect(await remarks(body.join('\n'), {}, [sent])).toEqual(
          file.flatMap(({ isRemarked }, index) => (isRemarked ? `f RIGHT ${index + 1} Why?` : [])),
        )
      }),
      { seed: 1, numRuns: 60 },
    )
  })
})

it.each([
  ['the commit message', '> Guessing is wrong.\nWhy?'],
  ['a file header', '> +++ b/src/b.c\nWhy?'],
  ["git's signature", `${quoted(`${DIFF}\n-- \n2.50.0`)}\nWhy?`],
  ['a line that the patch lacks', '> +\tif (broken)\n> +\tinvented();\nWhy?'],
  ['a diff, if it is only a tag', `${quoted(DIFF)}\n\nReviewed-by: Rita Reviewer <rita@example.com>\n\nThanks!`],
  ['a diff, if it is only a closing', `${quoted(DIFF)}\n<snip>\n\nKind regards,\nRita`],
])('text under %s is no remark', async (_, body) => {
  expect(await remarks(body)).toEqual([])
})
