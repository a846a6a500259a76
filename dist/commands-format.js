import { resolve } from "node:path";
import { E as parseRange, I as BETWEEN_PATCHES, c as selectCommits, h as defaultFormatOptions, n as FORMAT_FLAG_GROUPS, p as planSeries, t as FORMAT_FLAGS, u as formatSeries, w as chooseBase } from "./series.js";
import { c as StagedDirectory, t as flagsWithin } from "./support.js";
import { t as withCheckout } from "./commands-checkout.js";
import { i as warn, n as print, r as progressMeter } from "./commands-terminal.js";
// src/commands/format.ts
const format = {
	usage: "format [<options>] [<since> | <range>] [-- <path>...]",
	summary: "Write each commit as a mail, as git format-patch does.",
	groups: FORMAT_FLAG_GROUPS,
	async run(args, invocation) {
		const options = defaultFormatOptions();
		const flags = flagsWithin(FORMAT_FLAGS, (settings) => settings.format);
		await withCheckout(invocation, {
			args,
			flags,
			settings: { format: options }
		}, warn, async ({ source, operands }) => {
			const selection = await selectCommits(source, await parseRange(source, operands.words, options), operands.paths, options);
			const plan = await planSeries(source, selection, await chooseBase(source, selection, options.base), options);
			await (options.stdout ? printMbox(plan) : writeFiles(plan, invocation.directory));
		});
	}
};
async function* withProgress(plan) {
	const meter = plan.options.progress ? progressMeter("Generating patches") : void 0;
	let done = 0;
	for await (const formatted of formatSeries(plan)) {
		yield formatted;
		meter?.(++done, plan.selection.patches.length + Number(plan.hasCover));
	}
}
async function printMbox(plan) {
	let afterPatch = false;
	for await (const { chunks, patch } of withProgress(plan)) {
		await print(Buffer.concat(afterPatch ? [BETWEEN_PATCHES, ...chunks] : chunks));
		afterPatch = patch !== void 0;
	}
}
async function writeFiles(plan, cwd) {
	const { outputDirectory, configuredDirectory, quiet } = plan.options;
	const folder = outputDirectory ?? configuredDirectory ?? "";
	const directory = new StagedDirectory(resolve(cwd, folder));
	for await (const { fileName, chunks } of withProgress(plan)) directory.append(fileName, chunks);
	const prefix = folder === "" || folder.endsWith("/") ? folder : `${folder}/`;
	const names = directory.publish();
	if (!quiet) await print(names.map((name) => `${prefix}${name}\n`).join(""));
}
export { format };
