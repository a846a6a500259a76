import { U as clipped, q as Failure } from "./support.js";
import { gunzipSync, gzipSync } from "node:zlib";
import { createHash } from "node:crypto";
const DEFAULT_CONFIG = {
	lang: void 0,
	message: void 0,
	abortEarly: void 0,
	abortPipeEarly: void 0
};
function getGlobalConfig(config$1) {
	if (!config$1 && true) return DEFAULT_CONFIG;
	return {
		lang: config$1?.lang ?? void 0,
		message: config$1?.message,
		abortEarly: config$1?.abortEarly ?? void 0,
		abortPipeEarly: config$1?.abortPipeEarly ?? void 0
	};
}
function _stringify(input) {
	const type = typeof input;
	if (type === "string") return `"${input}"`;
	if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
	if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
	return type;
}
function _addIssue(context, label, dataset, config$1, other) {
	const input = other && "input" in other ? other.input : dataset.value;
	const expected = other?.expected ?? context.expects ?? null;
	const received = other?.received ?? _stringify(input);
	const issue = {
		kind: context.kind,
		type: context.type,
		input,
		expected,
		received,
		message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
		requirement: context.requirement,
		path: other?.path,
		issues: other?.issues,
		lang: config$1.lang,
		abortEarly: config$1.abortEarly,
		abortPipeEarly: config$1.abortPipeEarly
	};
	const isSchema = context.kind === "schema";
	const message$1 = other?.message ?? context.message ?? (context.reference, issue.lang, void 0) ?? (isSchema ? (issue.lang, void 0) : null) ?? config$1.message ?? (issue.lang, void 0);
	if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
	if (isSchema) dataset.typed = false;
	if (dataset.issues) dataset.issues.push(issue);
	else dataset.issues = [issue];
}
function _isSameValueZero(value1, value2) {
	return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}
function _isValidObjectKey(object$1, key) {
	return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}
function _standardSchema(schema) {
	schema["~standard"] = {
		version: 1,
		vendor: "valibot",
		validate: (value$1) => schema["~run"]({ value: value$1 }, getGlobalConfig())
	};
	return schema;
}
var ValiError = class extends Error {
	constructor(issues) {
		super(issues[0].message);
		this.name = "ValiError";
		this.issues = issues;
	}
};
function check(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: check,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}
function maxLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_length",
		reference: maxLength,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}
function minValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_value",
		reference: minValue,
		async: false,
		expects: `>=${requirement instanceof Date ? requirement.toJSON() : _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value >= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : _stringify(dataset.value) });
			return dataset;
		}
	};
}
function regex(requirement, message$1) {
	return {
		kind: "validation",
		type: "regex",
		reference: regex,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
			return dataset;
		}
	};
}
function safeInteger(message$1) {
	return {
		kind: "validation",
		type: "safe_integer",
		reference: safeInteger,
		async: false,
		expects: null,
		requirement: Number.isSafeInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "safe integer", dataset, config$1);
			return dataset;
		}
	};
}
const ABORT_EARLY_CONFIG = { abortEarly: true };
function getFallback(schema, dataset, config$1) {
	return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
function getDefault(schema, dataset, config$1) {
	return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}
function is(schema, input) {
	return !schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
}
function array(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: array,
		expects: "Array",
		async: false,
		item,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function boolean(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "boolean",
		reference: boolean,
		expects: "boolean",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "boolean") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function literal(literal_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "literal",
		reference: literal,
		expects: _stringify(literal_),
		async: false,
		literal: literal_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (_isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function nullish(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullish,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function number(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "number",
		reference: number,
		expects: "number",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function object(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: object,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function optional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optional,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function record(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: record,
		expects: "Object",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const entryKey in input) if (_isValidObjectKey(input, entryKey)) {
					const entryValue = input[entryKey];
					const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function string(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "string",
		reference: string,
		expects: "string",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "string") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function parse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}
function pipe(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		"~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}
// src/record/mailing.ts
const Id = pipe(string(), regex(/^([0-9a-f]{40}|[0-9a-f]{64})$/));
const Count = pipe(number(), safeInteger(), minValue(0));
const Address = pipe(string(), maxLength(400), regex(/^[!#-;=?-~]+$/));
const Mailing = object({
	idStem: Address,
	date: Count,
	total: Count,
	sent: Count,
	has: optional(record(string(), Count)),
	owed: optional(array(Address)),
	serverIds: optional(record(string(), Address))
});
function newMailing(idStem, total) {
	return {
		idStem,
		date: Math.floor(Date.now() / 1e3) - total + 1,
		total,
		sent: 0,
		has: {}
	};
}
function isComplete({ sent, total }) {
	return sent >= total;
}
function hasStragglers(mailing) {
	return !isComplete(mailing) || Object.values(mailing.has ?? {}).some((count) => count < mailing.total);
}
function recipientKey(address) {
	return createHash("sha256").update(address.toLowerCase()).digest("base64url").slice(0, 11);
}
function mailsHadBy(mailing, address) {
	const { has, owed, sent } = mailing;
	if (has) return has[recipientKey(address)] ?? (isComplete(mailing) ? void 0 : 0);
	return sent + Number(owed?.every((other) => other.toLowerCase() !== address.toLowerCase()) ?? false);
}
function ownMessageId({ idStem }, index) {
	return `${index}-${idStem}`;
}
function messageIdOf(mailing, index = 0) {
	return mailing.serverIds?.[index] ?? ownMessageId(mailing, index);
}
function idStemOf(label, facts, senderAddress) {
	return `${label}-${hashOf(facts)}-patchpost@${senderAddress.slice(senderAddress.lastIndexOf("@") + 1)}`;
}
function hashOf(facts) {
	const hash = createHash("sha256");
	for (const fact of facts) hash.update(fact).update("\0");
	return hash.digest("hex").slice(0, 16);
}
const Review = object({
	tags: array(object({
		version: string(),
		patch: Count,
		trailer: string(),
		messageId: string(),
		struck: optional(boolean())
	})),
	applied: array(object({
		commit: Id,
		match: Id,
		refs: array(string()),
		isEdited: boolean()
	})),
	mirrored: optional(string()),
	answered: array(string()),
	closed: optional(string())
});
const NO_REVIEW = {
	tags: [],
	applied: [],
	answered: []
};
function tagsOf(tags, versions, patch) {
	const version = versions.at(-1);
	if (!version || patch === 0) return [];
	return [...tagsOf(tags, versions.slice(0, -1), version.unchanged?.[patch - 1] ?? 0), ...tags.filter((tag) => tag.version === version.idStem && tag.patch === patch && !tag.struck)];
}
function distinct(tags) {
	return tags.filter((tag, index) => tags.findIndex(({ trailer }) => trailerKey(trailer) === trailerKey(tag.trailer)) === index);
}
function trailerKey(trailer) {
	return trailer.replace(/:[^<]*<([^>]*)>.*/s, ":$1").trim().toLowerCase();
}
// src/record/state.ts
const STATE_VERSION = 1;
const VERSIONS_KEPT = 20;
const Snapshot = object({
	head: Id,
	fence: array(Id),
	commits: Count
});
const Push = object({
	head: Id,
	series: optional(Snapshot),
	target: optional(string()),
	content: optional(string()),
	seenAt: Count,
	runId: Count,
	followed: boolean()
});
const MailedVersion = object({
	version: Count,
	head: Id,
	series: optional(Snapshot),
	content: string(),
	letter: optional(string()),
	command: optional(Count),
	heading: optional(object({
		title: string(),
		draft: boolean(),
		prefix: string(),
		rfc: string(),
		reroll: optional(string())
	})),
	subject: optional(string()),
	copies: optional(array(string())),
	patches: optional(array(object({
		commit: Id,
		subject: string()
	}))),
	unchanged: optional(array(Count)),
	...Mailing.entries
});
const State = object({
	revision: optional(Count),
	push: optional(Push),
	previousPush: optional(Push),
	mailings: array(MailedVersion),
	previews: optional(array(Mailing)),
	replies: optional(array(Mailing)),
	review: optional(Review),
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
	const { mailings: all, review, previews, replies } = state;
	const oldestKept = Math.max(1, all.length - VERSIONS_KEPT + 1);
	const mailings = all.flatMap((mailing, index) => {
		if (index >= all.length - 2) return [mailing];
		const { version, head, content, idStem, date, total, sent, serverIds } = mailing;
		const brief = {
			version,
			head,
			content,
			idStem,
			date,
			total,
			sent,
			unchanged: index > oldestKept || oldestKept === 1 ? mailing.unchanged : void 0,
			serverIds: firstOf(serverIds)
		};
		return index === 0 || index >= oldestKept ? [brief] : [];
	});
	const tags = review?.tags.filter(({ version }) => mailings.some(({ idStem }) => idStem === version)) ?? [];
	return {
		...state,
		mailings,
		previews: previews?.slice(-3),
		replies: replies?.slice(-10),
		review: review && {
			...review,
			tags
		}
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
function markerWord(text) {
	return encodeURIComponent(text).replaceAll("-", "%2D");
}
function markerOf(key) {
	return key === "" ? "<!-- patchpost -->" : `<!-- patchpost:${markerWord(key)} -->`;
}
function hasMarker(body, key) {
	return body.split(/\r?\n/).includes(markerOf(key));
}
function asReviewNote(markdown) {
	return `<!--review-->${markdown}<!--/review-->`;
}
function composeComment(key, { state, report }, mailSection) {
	const hidden = `${markerOf(key)}\n<!-- patchpost-state ${encodeState(state)} -->`;
	const compose = (middle, end) => `${[
		hidden,
		middle,
		MAIL_PART,
		end
	].filter(Boolean).join("\n\n")}\n`;
	const tooLong = "The report is too long for a comment. It is in the job summary.";
	return [compose(report, mailSection), compose(tooLong, mailSection)].find(({ length }) => length <= 65536) ?? compose(tooLong, "");
}
function parseComment(body) {
	const lines = body.split(/\r?\n/);
	const stateLine = lines.findIndex((line) => line.startsWith("<!-- patchpost-state "));
	const state = decodeState(/^<!-- patchpost-state (.*) -->$/.exec(lines[stateLine] ?? "")?.[1] ?? "");
	const report = stateLine < 0 ? "" : lines.slice(stateLine + 1, lines.indexOf(MAIL_PART)).join("\n").replace(/^(\| \d+ \|[^|]*\|[^|]*?)<!--review-->[^|]*<!--\/review-->/gm, "$1").trim();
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
export { object as A, ownMessageId as C, is as D, check as E, string as F, parse as M, pipe as N, literal as O, record as P, newMailing as S, array as T, hashOf as _, hasMarker as a, mailsHadBy as b, withOutcome as c, distinct as d, tagsOf as f, hasStragglers as g, Mailing as h, composeComment as i, optional as j, nullish as k, EMPTY_STATE as l, Address as m, REPORT_BUDGET as n, markerWord as o, trailerKey as p, asReviewNote as r, parseComment as s, LONGEST_COMMENT as t, NO_REVIEW as u, idStemOf as v, recipientKey as w, messageIdOf as x, isComplete as y };
