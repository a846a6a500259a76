import { B as unique, D as encodeUtf8, H as counted, L as groupBy, M as linesOf, N as toBuffer, Q as mapConcurrently, h as compileGlob } from "./support.js";
import { D as printedFiles, T as percent, d as changesBetween, f as changesOfEach, i as pathsKey, j as ID_DIFF, m as inverted, r as commitsWithSamePaths, v as stablePatchId } from "./diff.js";
import { C as walk, S as descendantsOf, v as mergeBases, x as childrenIn } from "./repository.js";
import { createHash } from "node:crypto";
// src/duplicates/kinds.ts
const TELLING_LENGTH = 12;
const WORD_CHARACTER = /[A-Za-z0-9\x80-\xff]/g;
async function fingerprintOf(differ, changes) {
	const diffs = await differ.diff(changes, ID_DIFF);
	const files = printedFiles(diffs);
	const exact = createHash("sha256");
	const loose = createHash("sha256");
	const wordy = [];
	for (const file of files) {
		exact.update(`${identityOf(file)} ${percent(file.score)}\n`);
		for (const { body } of file.hunks) exact.update(`${body.length}\n`).update(body);
		const changed = file.hunks.flatMap(({ body }) => linesOf(body.toString("latin1"))).filter((line) => /^[-+]/.test(line));
		const worded = changed.filter((line) => line.match(WORD_CHARACTER));
		const inOrder = ["-", "+"].flatMap((sign) => worded.filter((line) => line.startsWith(sign)));
		loose.update(toBuffer(`${identityOf(file)}\n${[
			...inOrder,
			"",
			...changed.sort()
		].join("\n")}\n\n`));
		wordy.push(worded.slice(0, 2));
	}
	const [first, second] = wordy.flat();
	const telling = second !== void 0 || (first?.match(WORD_CHARACTER)?.length ?? 0) >= TELLING_LENGTH || files.some(({ moved, binary }) => moved !== void 0 || binary);
	return {
		exact: exact.digest("hex"),
		stable: stablePatchId(differ.repository, diffs),
		changedLines: telling ? loose.digest("hex") : void 0
	};
}
function identityOf({ before, after, binary }) {
	const modes = before?.mode === after?.mode ? [] : [before?.mode, after?.mode];
	const contents = binary && before?.id !== after?.id ? [before?.id, after?.id] : [];
	return JSON.stringify([
		before?.path,
		after?.path,
		modes,
		contents
	]);
}
function kindOfMatch(ours, ourInverse, theirs) {
	if (theirs.exact === ours.exact) return "exact";
	if (theirs.stable === ours.stable) return "whitespace";
	if (theirs.changedLines !== void 0 && theirs.changedLines === ours.changedLines) return "backport";
	return theirs.stable === ourInverse.stable ? "revert" : void 0;
}
// src/duplicates/scan.ts
async function historyToSearch(repository, head, tips, limit) {
	let count = 0;
	const include = unique(tips.map(({ id }) => id));
	const hooks = {
		enough: () => ++count > limit,
		hasty: true
	};
	return {
		commits: (typeof head === "string" ? await walk(repository, {
			include,
			exclude: [head]
		}, hooks) : await walk(repository, {
			include: include.filter(head),
			exclude: []
		}, {
			...hooks,
			parentsOf: ({ parents }) => Promise.resolve(parents.filter(head))
		})).slice(0, limit),
		cut: count > limit
	};
}
async function findDuplicates(differ, wanted, commits, tips, progress) {
	const { repository } = differ;
	if (commits.length === 0) return [];
	const ours = await changesOfEach(repository, wanted.patches);
	const whole = await wholeChange(differ, wanted);
	const total = commits.filter(({ parents }) => parents.length < 2).length;
	const pathSets = [...ours.map(({ changes }) => changes), whole];
	const candidates = await commitsWithSamePaths(repository, commits, pathSets, (done) => progress?.(done, total));
	const byPaths = groupBy(candidates, ({ changes }) => pathsKey(changes));
	const contested = pathSets.filter((changes) => byPaths.has(pathsKey(changes)));
	await differ.prefetchBlobs([...contested, ...candidates.map(({ changes }) => changes)].flat());
	const theirs = groupBy(await mapConcurrently(candidates, 16, async ({ commit, changes }) => ({
		id: commit.id,
		paths: pathsKey(changes),
		print: await fingerprintOf(differ, changes)
	})), ({ paths }) => paths);
	const found = (await mapConcurrently(ours, 8, async ({ commit, changes }) => {
		const rivals = theirs.get(pathsKey(changes)) ?? [];
		if (rivals.length === 0) return [];
		const [print, inverse] = await Promise.all([fingerprintOf(differ, changes), fingerprintOf(differ, changes.map(inverted))]);
		return rivals.flatMap((rival) => {
			const kind = kindOfMatch(print, inverse, rival.print);
			return kind ? [{
				commit: commit.id,
				match: rival.id,
				kind
			}] : [];
		});
	})).flat();
	const squashes = theirs.get(pathsKey(whole)) ?? [];
	const wholeId = squashes.length > 0 ? (await fingerprintOf(differ, whole)).stable : void 0;
	for (const { id, print } of squashes) {
		const reported = found.some(({ commit, match }) => commit === wanted.head && match === id);
		if (print.stable === wholeId && !reported) found.push({
			commit: wanted.head,
			match: id,
			kind: "squash"
		});
	}
	const refs = refsContaining(new Set(found.map(({ match }) => match)), commits, tips);
	return found.map((duplicate) => ({
		...duplicate,
		refs: refs.get(duplicate.match) ?? []
	}));
}
function refsContaining(matches, commits, tips) {
	const children = childrenIn(matches.size > 0 ? commits : []);
	const refs = new Map();
	for (const { id: match } of commits.filter(({ id }) => matches.has(id))) {
		const containing = descendantsOf(match, children);
		const reached = tips.filter(({ id }) => containing.has(id));
		refs.set(match, reached.map(({ name }) => name));
		children.set(match, reached.map(({ id }) => id));
	}
	return refs;
}
async function wholeChange({ repository }, { patches, head, fence }) {
	if (patches.length < 2) return [];
	const [start] = fence.length > 1 ? await mergeBases(repository, head, fence) : fence;
	const trees = {
		before: start === void 0 ? repository.emptyTree : (await repository.commit(start)).tree,
		after: (await repository.commit(head)).tree
	};
	await repository.prefetch([trees.before, trees.after]);
	return changesBetween(repository, trees);
}
// src/duplicates/search.ts
const DEFAULT_SEARCH_LIMITS = {
	branches: 200,
	pullRequests: 200,
	commits: 5e4
};
const NOTHING = {
	branches: 0,
	pullRequests: 0,
	commits: 0
};
const NO_SEARCH = {
	status: "off",
	duplicates: [],
	searched: NOTHING,
	gaps: []
};
function failedSearch(reason) {
	return {
		status: "failed",
		duplicates: [],
		searched: NOTHING,
		gaps: [reason]
	};
}
function finishedSearch(duplicates, history, tips, gaps) {
	const commits = history.commits.length;
	const all = history.cut ? [...gaps, `commits older than the newest ${commits} (duplicates-max-commits)`] : gaps;
	return {
		status: all.length > 0 ? "partial" : "complete",
		duplicates,
		searched: {
			...tips,
			commits
		},
		gaps: all
	};
}
function branchMatcher(patterns) {
	const rules = patterns.map((pattern) => {
		const glob = encodeUtf8(pattern.replace(/^!/, ""));
		return {
			includes: !pattern.startsWith("!"),
			matches: compileGlob(glob, {
				segmented: true,
				looseDoubleStar: true
			})
		};
	});
	const byDefault = rules.every(({ includes }) => !includes);
	return (name) => rules.findLast(({ matches }) => matches(encodeUtf8(name)))?.includes ?? byDefault;
}
async function newestBranches(repository, branches, limit) {
	if (branches.length <= limit) return {
		kept: branches,
		gaps: []
	};
	return {
		kept: (await mapConcurrently(branches, 16, async (ref) => ({
			ref,
			time: (await repository.commit(ref.id)).time
		}))).sort((left, right) => right.time - left.time).slice(0, limit).map(({ ref }) => ref),
		gaps: [`${counted(branches.length - limit, "older branch", "older branches")} (duplicates-max-branches)`]
	};
}
function describeSearch({ status, searched, gaps }) {
	if (status === "failed") return `The search for duplicates failed, so there may be some: ${gaps.join("; ")}`;
	const pulls = searched.pullRequests > 0 ? ` and ${counted(searched.pullRequests, "open pull request")}` : "";
	const scope = `Searched ${counted(searched.commits, "commit")} on ${counted(searched.branches, "branch", "branches")}${pulls}.`;
	return gaps.length > 0 ? `${scope} Not searched: ${gaps.join("; ")}.` : scope;
}
export { failedSearch as a, findDuplicates as c, describeSearch as i, historyToSearch as l, NO_SEARCH as n, finishedSearch as o, branchMatcher as r, newestBranches as s, DEFAULT_SEARCH_LIMITS as t };
