import { splitMbox } from '../../src/mail/receive/mbox.js'
import { readThread } from '../../src/mail/receive/thread.js'
import { mailDates } from './clock.js'

export const AUTHOR = 'Ada Author <ada@example.com>'
export const RITA = 'Rita Reviewer <rita@example.com>'
export const TOM = 'Tom Tester <tom@example.com>'

/** An invented mail, a minute after the last. A header that is undefined is left out. */
export function mail(id: string, headers: Record<string, string | undefined>, body: string): string {
  const all = {
    'Message-ID': `<${id}@example.com>`,
    From: AUTHOR,
    To: 'dev@lists.example.com',
    Date: mailDates.next(),
    ...headers,
  }
  const lines = Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}`))
  return `${lines.join('\n')}\n\n${body}\n`
}

export function reply(id: string, to: string, body: string, headers: Record<string, string | undefined> = {}): string {
  return mail(id, { From: RITA, Subject: 'Re: it', 'In-Reply-To': `<${to}@example.com>`, ...headers }, body)
}

export function mbox(mails: string[]): string {
  return mails
    .map((text) => `From mboxrd@z Thu Jan  1 00:00:00 1970\n${text.replace(/^(>*From )/gm, '>$1')}\n`)
    .join('')
}

export function threadOf(...mails: string[]) {
  return readThread(splitMbox(Buffer.from(mbox(mails)), 'the thread'))
}

export const DIFF = `diff --git a/src/a.c b/src/a.c
index 1111111..2222222 100644
--- a/src/a.c
+++ b/src/a.c
@@ -10,4 +20,7 @@ int first(void)
 	int size;
 
-	size = guess();
+	size = measure(buffer, sizeof(*buffer), MEASURE_EXACTLY | MEASURE_TWICE);
+	if (size < 0)
+		return -1;
+
 	return size;
diff --git a/src/b.c b/src/b.c
index 3333333..4444444 100644
--- a/src/b.c
+++ b/src/b.c
@@ -1,2 +1,4 @@
 int second(void) {
+	if (broken)
+		return -1;
 }`

export function patch(
  id: string,
  tag: string,
  headers: Record<string, string | undefined> = {},
  trailers = '',
): string {
  const body = `Guessing is wrong.\n\n${trailers}Signed-off-by: ${AUTHOR}\n---\n src/a.c | 5 ++++-\n\n${DIFF}\n-- \n2.50.0\n`
  return mail(id, { Subject: `[${tag}] Measure the size`, ...headers }, body)
}

/** A cover letter `<prefix>0` and the patches `<prefix>1` and `<prefix>2`. */
export function series(prefix = 'p', version = '', headers: Record<string, string> = {}): string[] {
  const below = { 'In-Reply-To': `<${prefix}0@example.com>` }
  return [
    mail(`${prefix}0`, { Subject: `[PATCH${version} 0/2] Sizes`, ...headers }, 'Two patches.'),
    patch(`${prefix}1`, `PATCH${version} 1/2`, below),
    patch(`${prefix}2`, `PATCH${version} 2/2`, below),
  ]
}
