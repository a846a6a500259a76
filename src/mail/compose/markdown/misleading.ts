/** Starts of lines that git, b4 or a mail reader would take for a patch, its base, another mail or a signature. */
const MISLEADING = [
  /^(?:diff -|Index: |---(?:[ \t]|$)|\+\+\+|@@ -|From |--$)/,
  /^(?:diff --git |GIT binary patch|base-commit:|prerequisite-patch-id:)/i,
]
/** At the top of a mail's text, `git am` reads these in place of the real headers. */
const IN_BODY_HEADER = /^(?:From|Subject|Date):/i

function isMisleading(line: string): boolean {
  return MISLEADING.some((pattern) => pattern.test(line))
}

/** A space before such a line makes it harmless. */
export function defused(lines: string[]): string[] {
  return lines.map((line, index) =>
    isMisleading(line) || (index === 0 && IN_BODY_HEADER.test(line)) ? ` ${line}` : line,
  )
}

/** Code moves as a whole, so that a quoted diff keeps its columns. */
export function indentedIfMisleading(code: string[]): string[] {
  return code.some(isMisleading) ? code.map((line) => `    ${line}`) : code
}
