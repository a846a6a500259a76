import { U as clipped, q as Failure } from "./support.js";
import { gunzipSync, gzipSync } from "node:zlib";
import { B as string, F as object, I as optional, L as parse, M as boolean, R as pipe, b as Count, j as array, x as Mailing, z as regex } from "./report.js";
// src/record/state.ts
const STATE_VERSION = 1;
const VERSIONS_KEPT = 20;
const Id = pipe(string(), regex(/^([0-9a-f]{40}|[0-9a-f]{64})$/));
const Snapshot = object({
	head: Id,
	fence: array(Id),
	commits: Count
});
const Push = object({
	head: Id,
	series: optional(Snapshot),
	target: optional(string()),
	seenAt: Count,
	runId: Count,
	followed: boolean()
});
const Heading = object({
	title: string(),
	draft: boolean(),
	prefix: string(),
	rfc: string(),
	reroll: optional(string())
});
const MailedVersion = object({
	version: Count,
	head: Id,
	series: optional(Snapshot),
	content: string(),
	letter: optional(string()),
	command: optional(Count),
	heading: optional(Heading),
	...Mailing.entries
});
const State = object({
	revision: optional(Count),
	push: optional(Push),
	previousPush: optional(Push),
	mailings: array(MailedVersion),
	previews: optional(array(Mailing)),
	lease: optional(object({
		owner: string(),
		job: string(),
		attempt: Count,
		until: Count
	})),
	previewed: optional(string()),
	outcome: optional(string()),
	historyLost: optional(boolean())
});
const EMPTY_STATE = { mailings: [] };
const LOST_STATE = {
	mailings: [],
	historyLost: true
};
function bounded(state) {
	const mailings = state.mailings.map((mailing, index, all) => index < all.length - 2 ? {
		...mailing,
		series: void 0,
		heading: void 0,
		owed: void 0,
		has: void 0,
		serverIds: firstOf(mailing.serverIds)
	} : mailing).filter((_, index, all) => index === 0 || index > all.length - VERSIONS_KEPT);
	return {
		...state,
		mailings,
		previews: state.previews?.slice(-3)
	};
}
function firstOf(serverIds) {
	return serverIds?.[0] === void 0 ? void 0 : { 0: serverIds[0] };
}
function encodeState(state) {
	const json = JSON.stringify(parse(State, bounded(state)));
	return `v${STATE_VERSION} ${gzipSync(json).toString("base64")}`;
}
function decodeState(encoded) {
	const [, version, payload = ""] = /^v(\d+) (\S+)$/.exec(encoded) ?? [];
	if (Number(version) > STATE_VERSION) throw new Failure("A newer patchpost wrote the comment, so it is left as it is. Upgrade the Action, or set another comment-key.");
	try {
		const json = gunzipSync(Buffer.from(payload, "base64"), { maxOutputLength: 2 ** 20 }).toString();
		return parse(State, JSON.parse(json));
	} catch {
		return LOST_STATE;
	}
}
// src/record/comment-body.ts
const LONGEST_COMMENT = 65536;
const REPORT_BUDGET = 42e3;
const LONGEST_OUTCOME = 500;
const MAIL_PART = "<!-- patchpost-mail -->";
function markerOf(key) {
	return key === "" ? "<!-- patchpost -->" : `<!-- patchpost:${encodeURIComponent(key).replaceAll("-", "%2D")} -->`;
}
function hasMarker(body, key) {
	return body.split(/\r?\n/).includes(markerOf(key));
}
function composeComment(key, { state, report }, mailSection) {
	const hidden = `${markerOf(key)}\n<!-- patchpost-state ${encodeState(state)} -->`;
	const compose = (middle) => `${[
		hidden,
		middle,
		MAIL_PART,
		mailSection
	].filter(Boolean).join("\n\n")}\n`;
	return compose(report).length <= LONGEST_COMMENT ? compose(report) : compose("The report is too long for a comment. It is in the job summary.");
}
function parseComment(body) {
	const lines = body.split(/\r?\n/);
	const stateLine = lines.findIndex((line) => line.startsWith("<!-- patchpost-state "));
	const state = decodeState(/^<!-- patchpost-state (.*) -->$/.exec(lines[stateLine] ?? "")?.[1] ?? "");
	const report = stateLine < 0 ? "" : lines.slice(stateLine + 1, lines.indexOf(MAIL_PART)).join("\n").trim();
	return {
		state,
		report: Buffer.byteLength(report) > 42e3 ? "" : report
	};
}
function withOutcome(parts, outcome) {
	return outcome === void 0 ? parts : {
		...parts,
		state: {
			...parts.state,
			outcome: clipped(outcome, LONGEST_OUTCOME)
		}
	};
}
export { withOutcome as a, parseComment as i, composeComment as n, EMPTY_STATE as o, hasMarker as r, REPORT_BUDGET as t };
