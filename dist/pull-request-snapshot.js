import { _ as warning$1, f as info$1, m as setFailed, p as notice$1 } from "./toolkit.js";
import { N as toBuffer, U as oneLine } from "./support.js";
import { M as wholeText, j as digestsOf } from "./series.js";
import { M as DEFAULT_DIFF } from "./diff.js";
import { C as walk, f as IncompleteHistory, s as FetchFailure } from "./repository.js";
import { createHash } from "node:crypto";
// src/action/log.ts
function inert(message) {
	return oneLine(message).replaceAll("##[", "## [").replace(/^:+/, "");
}
function info(message) {
	info$1(inert(message));
}
function notice(message) {
	notice$1(inert(message));
}
function warning(message) {
	warning$1(inert(message));
}
function fail(message) {
	setFailed(inert(message));
}
// src/pull-request/snapshot.ts
const LONGEST_FENCE = 20;
function snapshotOf({ fence, walked }) {
	const [head, ...otherTips] = fence.include;
	if (head === void 0 || otherTips.length > 0 || fence.exclude.length > LONGEST_FENCE) return void 0;
	return {
		head,
		fence: fence.exclude,
		commits: walked
	};
}
async function contentOf(source, { fence }) {
	const hash = createHash("sha256");
	for (const digest of await digestsOf(source, fence, DEFAULT_DIFF)) hash.update(toBuffer(`${wholeText(digest)}${digest.binaries}\0`));
	return hash.digest("hex").slice(0, 32);
}
async function recall(mirror, snapshot) {
	if (!snapshot) return void 0;
	const { repository } = mirror;
	const span = {
		include: [snapshot.head],
		exclude: snapshot.fence,
		fenced: true
	};
	try {
		await mirror.deepening(() => span.include, [snapshot.commits + 1], () => Promise.all([walk(repository, span), ...span.exclude.map((id) => repository.commit(id))]));
		return span;
	} catch (error) {
		if (error instanceof FetchFailure || error instanceof IncompleteHistory) return void 0;
		throw error;
	}
}
export { info as a, fail as i, recall as n, notice as o, snapshotOf as r, warning as s, contentOf as t };
