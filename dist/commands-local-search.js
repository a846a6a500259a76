import { c as findDuplicates, l as historyToSearch, o as finishedSearch, r as branchMatcher, s as newestBranches, t as DEFAULT_SEARCH_LIMITS } from "./duplicates.js";
import { G as Failure, a as parseCount } from "./support.js";
import { r as progressMeter } from "./commands-terminal.js";
// src/commands/local-search.ts
function defaultSearchSettings() {
	return {
		against: [],
		limits: {
			...DEFAULT_SEARCH_LIMITS,
			branches: 1e400
		}
	};
}
const SEARCH_FLAGS = [
	{
		names: ["--against"],
		value: "<ref or glob>",
		help: "Search this, not every branch. May be repeated; a leading ! excludes.",
		set: ({ against }, value) => against.push(value)
	},
	{
		names: ["--duplicates-max-branches"],
		value: "<n>",
		help: "Search only the newest <n> branches.",
		set: ({ limits }, value, name) => limits.branches = parseCount(value, name)
	},
	{
		names: ["--duplicates-max-commits"],
		value: "<n>",
		help: "Search only the newest <n> commits. The default is 50000.",
		set: ({ limits }, value, name) => limits.commits = parseCount(value, name)
	}
];
async function searchLocally(source, { range, patches, fence }, settings) {
	const { differ } = source;
	const [head, ...otherTips] = range.include;
	if (head === void 0 || otherTips.length > 0) throw new Failure("The search needs a range with one tip, such as main..topic.");
	const { kept, gaps } = await newestBranches(differ.repository, await tipsToSearch(source, settings.against), settings.limits.branches);
	const tips = kept.toSorted((left, right) => Number(range.exclude.includes(right.id)) - Number(range.exclude.includes(left.id)));
	const history = await historyToSearch(differ.repository, head, tips, settings.limits.commits);
	const meter = process.stderr.isTTY ? progressMeter("Searching commits") : void 0;
	const duplicates = await findDuplicates(differ, {
		patches,
		head,
		fence: fence.exclude
	}, history.commits, tips, meter);
	return finishedSearch(duplicates, history, {
		branches: tips.length,
		pullRequests: 0
	}, gaps);
}
const BRANCH_PREFIXES = ["refs/heads/", "refs/remotes/"];
async function tipsToSearch({ differ, revisions }, against) {
	const isGlob = (pattern) => /^!|[*?[]/.test(pattern);
	const included = against.filter((pattern) => !pattern.startsWith("!"));
	const matches = branchMatcher(against);
	const tips = new Map();
	for (const name of included.filter((pattern) => !isGlob(pattern))) {
		const id = await revisions.resolve(name);
		if (id === void 0) throw new Failure(`--against ${name} names no commit. Check its spelling.`);
		if (matches(name)) tips.set(name, id);
	}
	if (included.length > 0 && !included.some(isGlob)) return [...tips].map(([name, id]) => ({
		name,
		id
	}));
	const inFull = included.some((pattern) => pattern.startsWith("refs/"));
	for (const ref of await differ.repository.engine.listRefs(inFull ? ["refs/"] : BRANCH_PREFIXES)) {
		const isBranch = BRANCH_PREFIXES.some((prefix) => ref.name.startsWith(prefix));
		const name = ref.name.replace(/^refs\/(heads|remotes|tags)\//, "");
		if (!(isBranch && matches(name)) && !(inFull && matches(ref.name))) continue;
		const id = isBranch ? ref.id : await revisions.resolve(ref.id);
		if (id !== void 0) tips.set(name, id);
	}
	if (tips.size === 0 && included.length > 0) throw new Failure(`No branch matches ${against.join(", ")}. A * stops at a slash; ** does not.`);
	return [...tips].map(([name, id]) => ({
		name,
		id
	}));
}
export { defaultSearchSettings as n, searchLocally as r, SEARCH_FLAGS as t };
