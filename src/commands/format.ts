import { createReadStream, createWriteStream } from 'node:fs'
import { join, resolve } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { chooseBase } from '../series/base.js'
import { formatSeries } from '../series/format.js'
import { graphMargin } from '../series/graph.js'
import { BETWEEN_PATCHES } from '../series/mail.js'
import { defaultFormatOptions } from '../series/options/options.js'
import { FORMAT_FLAG_GROUPS, FORMAT_FLAGS } from '../series/options/table.js'
import { type Plan, planSeries } from '../series/plan.js'
import { StagedDirectory } from '../support/staged-directory.js'
import { temporaryDirectory } from '../support/temporary.js'
import { selectionOf, withCheckout, withinFormat } from './checkout.js'
import type { Command } from './command.js'
import { print, progressMeter, warn } from './terminal.js'

export const format: Command = {
  usage: 'format [<options>] [<since> | <range>] [-- <path>...]',
  summary: 'Write each commit as a mail, as git format-patch does.',
  groups: FORMAT_FLAG_GROUPS,
  async run(args, invocation) {
    const options = defaultFormatOptions()
    const parsing = { args, flags: withinFormat(FORMAT_FLAGS), settings: { format: options } }
    await withCheckout(invocation, parsing, warn, async (checkout) => {
      const { source } = checkout
      const selection = await selectionOf(checkout, options)
      const plan = await planSeries(source, selection, await chooseBase(source, selection, options.base), options)
      if (options.outputFile !== undefined) await writeMbox(plan, resolve(invocation.directory, options.outputFile))
      else if (options.stdout || options.graph) for await (const mail of mboxOf(plan)) await print(mail)
      else await writeFiles(plan, invocation.directory)
    })
  },
}

async function* withProgress(plan: Plan): ReturnType<typeof formatSeries> {
  const meter = plan.options.progress ? progressMeter('Generating patches') : undefined
  let done = 0
  for await (const formatted of formatSeries(plan)) {
    yield formatted
    meter?.(++done, plan.selection.patches.length + Number(plan.hasCover))
  }
}

async function* mboxOf(plan: Plan): AsyncGenerator<Buffer> {
  const margin = plan.options.graph ? await graphMargin(plan) : undefined
  let afterPatch = false
  for await (const formatted of withProgress(plan)) {
    const { chunks, patch } = formatted
    yield margin?.(formatted, !afterPatch) ?? Buffer.concat(afterPatch ? [BETWEEN_PATCHES, ...chunks] : chunks)
    afterPatch = patch !== undefined
  }
}

/** The file is not touched until the series is whole. */
async function writeMbox(plan: Plan, path: string): Promise<void> {
  const staged = join(temporaryDirectory(), 'mbox')
  await pipeline(mboxOf(plan), createWriteStream(staged))
  await pipeline(createReadStream(staged), createWriteStream(path))
}

async function writeFiles(plan: Plan, cwd: string): Promise<void> {
  const { outputDirectory, configuredDirectory, quiet } = plan.options
  const folder = outputDirectory ?? configuredDirectory ?? ''
  const directory = new StagedDirectory(resolve(cwd, folder))
  for await (const { fileName, chunks } of withProgress(plan)) directory.append(fileName, chunks)
  const prefix = folder === '' || folder.endsWith('/') ? folder : `${folder}/`
  const names = directory.publish()
  if (!quiet) await print(names.map((name) => `${prefix}${name}\n`).join(''))
}
