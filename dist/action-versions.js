import { d as info$1, f as notice$1, g as warning$1, p as setFailed } from "./toolkit.js";
import { D as toBuffer, W as oneLine } from "./support.js";
import { D as wholeText, E as digestsOf } from "./series.js";
import { b as IncompleteHistory, s as FetchFailure, y as walk } from "./repository.js";
import { x as DEFAULT_DIFF } from "./diff.js";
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
// src/action/versions.ts
function versionFor({ mailings }, candidate) {
	const latest = mailings.at(-1);
	if (!latest) return {
		number: candidate.requested ?? 1,
		record: void 0,
		earlier: []
	};
	const onlyRebased = !candidate.commanded && latest.content === candidate.content && isComplete(latest);
	if ((latest.head === candidate.head || onlyRebased) && (candidate.requested ?? 0) <= latest.version) return {
		number: latest.version,
		record: latest,
		earlier: mailings.slice(0, -1)
	};
	return {
		number: candidate.requested ?? latest.version + 1,
		record: void 0,
		earlier: mailings
	};
}
function isComplete({ sent, total }) {
	return sent >= total;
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
export { fail as a, warning as c, versionFor as i, isComplete as n, info as o, recall as r, notice as s, contentOf as t };
