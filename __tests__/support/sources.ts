/** Source code, and changes to it that are alike or not. */
export const SOURCE = Array.from({ length: 60 }, (_, index) => `\tstep_${index}(state, ${index});\n`).join('')

export const FIX = `\tif (length > capacity) {
\t\treport_error("the input is too long", length);
\t\trelease_buffer(buffer);
\t\treturn -EINVAL;
\t}
\tbuffer->used += length;
`
export const EDITED_FIX = FIX.replace('report_error(', 'printk(KERN_ERR ')
export const OTHER_FIX = `\twhile (queue->head != NULL) {
\t\tstruct job *next = take_job(queue);
\t\trun_job(next, options);
\t}
`
export const TEST_FILE = Array.from({ length: 40 }, (_, index) => `check(case_${index}, expected_${index});\n`).join('')

/** The source, with more lines after so many of its own. */
export function after(line: number, added: string, source = SOURCE): string {
  const all = source.split(/(?<=\n)/)
  return [...all.slice(0, line), added, ...all.slice(line)].join('')
}
