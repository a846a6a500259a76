import { i as describeSearch } from "./duplicates.js";
import { I as subjectOf, O as parseRange, P as readCommitText, _ as defaultFormatOptions, t as FORMAT_FLAGS, u as selectCommits } from "./series.js";
import { E as decodeUtf8, K as UsageError, U as oneLine, V as clipped, W as shortId, t as flagsWithin } from "./support.js";
import { t as withCheckout } from "./commands-checkout.js";
import { n as defaultSearchSettings, r as searchLocally, t as SEARCH_FLAGS } from "./commands-local-search.js";
import { i as warn, n as print, t as alignColumns } from "./commands-terminal.js";
// src/commands/duplicates.ts
const SHARED_WITH_FORMAT = [
	"--max-count",
	"--root",
	"--max-commits",
	"--max-file-size"
];
const FLAGS = [
	{
		names: ["--json"],
		help: "Print the duplicates array of series.json.",
		set: (settings) => settings.json = true
	},
	...flagsWithin(SEARCH_FLAGS, ({ search }) => search),
	...flagsWithin(FORMAT_FLAGS.filter(({ names }) => names.some((name) => SHARED_WITH_FORMAT.includes(name))), ({ format }) => format)
];
const duplicates = {
	usage: "duplicates <range> [--against <ref or glob>]... [--json]",
	summary: "Find the same changes on local and remote-tracking branches.",
	groups: { Options: FLAGS },
	async run(args, invocation) {
		const settings = {
			format: defaultFormatOptions(),
			search: defaultSearchSettings(),
			json: false
		};
		await withCheckout(invocation, {
			args,
			flags: FLAGS,
			settings
		}, warn, async ({ source, operands }) => {
			const { format } = settings;
			if (operands.words.length === 0 && format.maxCount === void 0) throw new UsageError("duplicates needs a range, such as main..topic.");
			const selection = await selectCommits(source, await parseRange(source, operands.words, format), operands.paths, format);
			const search = await searchLocally(source, selection, settings.search);
			if (settings.json && search.status === "partial") warn(describeSearch(search));
			await print(settings.json ? `${JSON.stringify(search.duplicates, null, 2)}\n` : await table(source, selection, search));
		});
	}
};
async function table(source, { patches }, search) {
	if (search.duplicates.length === 0) return `${search.status === "complete" ? "No duplicates." : "The search was cut short, and found none so far."} ${describeSearch(search)}\n`;
	const rows = [[
		"PATCH",
		"COMMIT",
		"KIND",
		"MATCH",
		"ON",
		"SUBJECT"
	]];
	for (const { commit, match, kind, refs } of search.duplicates) {
		const number = kind === "squash" ? "all" : String(patches.findIndex(({ id }) => id === commit) + 1);
		const places = refs.slice(0, 3).join(", ") + (refs.length > 3 ? ` +${refs.length - 3}` : "");
		const subject = decodeUtf8(subjectOf(await readCommitText(source.differ.repository, commit)));
		rows.push([
			number,
			shortId(commit),
			kind,
			shortId(match),
			oneLine(places),
			clipped(oneLine(subject), 60)
		]);
	}
	return `${alignColumns(rows)}\n${describeSearch(search)}\n`;
}
export { duplicates };
