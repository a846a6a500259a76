import { G as oneLine, K as shortId, O as decodeUtf8, P as linesOf, T as unicodeText, U as clipped, W as counted, a as quoteWord, q as Failure, w as readIfPresent, z as groupBy } from "./support.js";
import { g as ifFinished, i as isPull, p as describeSearch, v as unexpectedMatches } from "./duplicates.js";
import { A as pairSeries, B as BETWEEN_PATCHES, F as readCommitText, L as subjectOf, M as digestsOf, N as wholeText, O as printBaseBlock, V as MBOX_LINE, d as formatSeries, j as printRangeDiff } from "./series.js";
import { j as formatIdentity } from "./repository.js";
import { I as DEFAULT_DIFF, O as totalsOf, R as ID_DIFF, w as stablePatchId, z as comparesByDefault } from "./diff.js";
import { createHash } from "node:crypto";
import { closeSync, lstatSync, openSync, readFileSync, readSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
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
// src/report/manifest.ts
const SERIES_FILE = "series.json";
const COMMENT_FILE = "comment.md";
const FORMAT_VERSION = 1;
const FileName = pipe(string(), check((name) => name === basename(name) && !name.includes("\0")));
const Manifest = object({
	formatVersion: literal(FORMAT_VERSION),
	coverLetter: nullish(FileName),
	patches: array(object({
		file: FileName,
		author: string()
	})),
	otherFiles: optional(array(FileName), []),
	sha256: optional(record(FileName, string()))
});
function checksumOf(fields) {
	return createHash("sha256").update(JSON.stringify(fields)).digest("hex");
}
function printManifest(fields) {
	const manifest = {
		formatVersion: FORMAT_VERSION,
		...fields
	};
	return Buffer.from(`${JSON.stringify({
		...manifest,
		checksum: checksumOf(manifest)
	}, null, 2)}\n`);
}
function readManifest(directory) {
	const path = join(directory, SERIES_FILE);
	const content = readIfPresent(path);
	if (!content) return void 0;
	const text = unicodeText(content, path);
	try {
		const { checksum, ...fields } = JSON.parse(text);
		const manifest = parse(Manifest, fields);
		return {
			...manifest,
			isEdited: (checksum ?? manifest.sha256) !== void 0 && checksum !== checksumOf(fields)
		};
	} catch {
		throw new Failure(`${path} is not patchpost's, is damaged, or comes from a newer patchpost. Move it away and write the series again, use another directory, or upgrade.`);
	}
}
// src/report/series-files.ts
const MBOX_FILE = "series.mbox";
async function writeSeries(plan, directory, onWritten) {
	const series = {
		patches: [],
		coverFile: void 0,
		totals: {
			files: 0,
			added: 0,
			removed: 0
		},
		applyFlags: []
	};
	const paths = new Set();
	const flags = new Set(plan.options.keepSubject ? ["--keep"] : []);
	for await (const { fileName, mail, chunks, patch } of formatSeries(plan)) {
		const content = Buffer.concat(chunks);
		directory.append(fileName, [content]);
		onWritten?.(series.patches.length + Number(patch !== void 0), mail);
		if (!patch) {
			series.coverFile = fileName;
			continue;
		}
		directory.append(MBOX_FILE, series.patches.length > 0 ? [BETWEEN_PATCHES, content] : [content]);
		const record = await recordOf(plan, patch, fileName);
		series.patches.push(record);
		const { added, removed } = totalsOf(patch.files);
		for (const { path } of patch.files) paths.add(path);
		series.totals = {
			files: paths.size,
			added: series.totals.added + added,
			removed: series.totals.removed + removed
		};
		if (content.includes("\r\n")) flags.add("--keep-cr");
		if (record.subject.startsWith("[") && !plan.options.keepSubject) flags.add("--keep-non-patch");
		if (patch.files.length === 0) flags.add("--empty=keep");
		if (plan.diff.oldPrefix === "" && plan.diff.newPrefix === "") flags.add("-p0");
	}
	return {
		...series,
		applyFlags: [...flags]
	};
}
async function recordOf(plan, patch, file) {
	const { differ } = plan.source;
	const { number, commit } = patch;
	const text = plan.charset === "UTF-8" ? patch.text : await readCommitText(differ.repository, commit);
	const files = comparesByDefault(plan.diff) && plan.diff.relative === "" ? patch.files : await differ.diffTrees(patch.trees, ID_DIFF, plan.selection.pathspec);
	const patchId = stablePatchId(differ.repository, files);
	return {
		number,
		commit,
		subject: decodeUtf8(subjectOf(text)),
		author: decodeUtf8(formatIdentity(text.author)),
		file,
		patchId
	};
}
// src/report/earlier-series.ts
const COPY_MS = {
	file: 10,
	directory: 100
};
function isFile(path) {
	return lstatSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}
function hashOfFile(path) {
	const hash = createHash("sha256");
	const piece = Buffer.allocUnsafe(2 ** 16);
	const file = openSync(path, "r");
	try {
		for (let length; (length = readSync(file, piece)) > 0;) hash.update(piece.subarray(0, length));
	} finally {
		closeSync(file);
	}
	return hash.digest("hex");
}
function earlierFiles(directory, manifest) {
	const { sha256, coverLetter, patches, otherFiles } = manifest;
	const present = (sha256 ? Object.keys(sha256) : [
		coverLetter ?? [],
		patches.map(({ file }) => file),
		otherFiles,
		MBOX_FILE,
		COMMENT_FILE
	].flat()).filter((name) => name !== "series.json" && isFile(join(directory, name)));
	const unchanged = new Set(sha256 ? present.filter((name) => hashOfFile(join(directory, name)) === sha256[name]) : unchangedWithoutHashes(directory, manifest, new Set(present)));
	return {
		unchanged: [...unchanged],
		edited: present.filter((name) => !unchanged.has(name))
	};
}
function unchangedWithoutHashes(directory, { patches, otherFiles }, present) {
	const read = (name) => present.has(name) ? readFileSync(join(directory, name)) : Buffer.alloc(0);
	const written = lstatSync(join(directory, SERIES_FILE)).mtimeMs;
	const isUntouched = (name, shape) => {
		if (!present.has(name) || !shape.test(read(name).toString("latin1", 0, 2 ** 20))) return false;
		const { mtimeMs, birthtimeMs } = lstatSync(join(directory, name));
		return mtimeMs <= written || mtimeMs - birthtimeMs < COPY_MS.file && mtimeMs - written < COPY_MS.directory;
	};
	const mbox = read(MBOX_FILE);
	const beginsMail = (at) => MBOX_LINE.test(mbox.toString("latin1", at, at + 120));
	let next = 0;
	let matched = 0;
	const inMbox = patches.filter(({ file }) => {
		const patch = read(file);
		const start = patch.length > 0 ? mbox.indexOf(patch, next) : -1;
		const end = start + patch.length + BETWEEN_PATCHES.length;
		if (start < 0 || !beginsMail(start) || end <= mbox.length && !beginsMail(end)) return false;
		next = end;
		matched += end - start;
		return true;
	});
	const isMboxOurs = inMbox.length === patches.length ? matched === mbox.length + BETWEEN_PATCHES.length : isUntouched(MBOX_FILE, MBOX_LINE);
	return [
		...inMbox.map(({ file }) => file),
		...isMboxOurs ? [MBOX_FILE] : [],
		...otherFiles.filter((name) => isUntouched(name, /^Message-ID: <\d+-.*patchpost@/)),
		...isUntouched("comment.md", /^### (No patches\n|[\d,]+ patch[^]*(\n```|<\/sub>)\n$)/) ? [COMMENT_FILE] : []
	];
}
// src/report/series-json.ts
const MOST_NAMED$2 = 5;
function versionOf({ options }) {
	const version = options.reroll ?? "1";
	return /^\d+$/.test(version) ? Number(version) : version;
}
function backportsOf(search) {
	return ifFinished(search, "backports")?.map(({ commit, originals, comparison, unknownOrigins, missingFixes }) => ({
		commit,
		originals,
		...comparison ?? { verdict: "unknown" },
		unknownOrigins,
		missingFixes
	})) ?? null;
}
function duplicatesOf(search) {
	return search.status === "failed" ? null : search.duplicates;
}
function publishSeries(directory, plan, series, search, otherFiles, warn) {
	const { selection, base, source } = plan;
	const manifest = {
		version: versionOf(plan),
		engine: source.differ.repository.engine.name,
		baseCommit: base?.commit ?? null,
		headCommit: selection.range.include[0] ?? null,
		prerequisites: base?.prerequisiteIds ?? [],
		coverLetter: series.coverFile ?? null,
		patches: series.patches,
		skipped: selection.skipped,
		duplicates: duplicatesOf(search),
		adapted: ifFinished(search, "adapted"),
		backports: backportsOf(search),
		duplicateSearch: {
			status: search.status,
			searched: search.searched,
			notSearched: search.gaps
		},
		otherFiles,
		sha256: Object.fromEntries([...directory.names].map((name) => [name, hashOfFile(directory.stagedPath(name))]))
	};
	const { unchanged, edited } = requireReplaceable(directory);
	directory.append(SERIES_FILE, [printManifest(manifest)]);
	for (const name of [SERIES_FILE, ...unchanged]) rmSync(join(directory.path, name), { force: true });
	const kept = edited.filter((name) => !directory.names.has(name));
	if (kept.length > 0) warn(`Kept ${counted(kept.length, "file")} of the earlier series in ${directory.path} that may have been edited, and no part of this one: ${kept.slice(0, MOST_NAMED$2).join(", ")}${kept.length > MOST_NAMED$2 ? ", …" : ""}`);
	return directory.publish();
}
function requireReplaceable(directory) {
	const { path } = directory;
	const exists = (name) => lstatSync(join(path, name), { throwIfNoEntry: false }) !== void 0;
	const refusal = (name) => new Failure(`${join(path, name)} was not written by patchpost, or has been edited since, and would be overwritten. Move or delete it, or write the series to another directory.`);
	const manifest = isFile(join(path, "series.json")) ? readManifest(path) : void 0;
	if (manifest?.isEdited ?? exists("series.json")) throw refusal(SERIES_FILE);
	const earlier = manifest ? earlierFiles(path, manifest) : {
		unchanged: [],
		edited: []
	};
	const isSame = (name) => isFile(join(path, name)) && hashOfFile(join(path, name)) === hashOfFile(directory.stagedPath(name));
	for (const name of directory.names) if (!(!["series.mbox", "comment.md"].includes(name) && !/^mail-\d+\.eml$/.test(name)) && exists(name) && !earlier.unchanged.includes(name) && !isSame(name)) throw refusal(name);
	directory.requireNoFolderInTheWay();
	return earlier;
}
// src/report/push-comparison.ts
async function comparePushes(source, previousHead, before, after) {
	const { repository } = source.differ;
	const old = await digestsOf(source, before, DEFAULT_DIFF);
	const fresh = await digestsOf(source, after, DEFAULT_DIFF);
	const entries = await pairSeries(repository, old, fresh, {
		creationFactor: 60,
		bySubject: true
	});
	const marks = new Map();
	for (const { before: was, after: is } of entries) if (is) marks.set(is.commit, !was ? "new" : isSame(was, is) ? "unchanged" : "changed");
	const extended = old.every(({ commit }) => marks.has(commit));
	const samePatches = old.length === fresh.length && old.every((digest, index) => isSame(digest, fresh[index]));
	const moved = before.exclude.join() !== after.exclude.join();
	return {
		previousHead,
		marks,
		dropped: entries.flatMap((entry) => entry.before && !entry.after ? [{
			commit: entry.before.commit,
			subject: decodeUtf8(entry.before.subject)
		}] : []),
		kind: extended ? "extended" : !samePatches ? "rewritten" : moved ? "rebased" : "recommitted",
		rangeDiff: extended ? "" : decodeUtf8(await printRangeDiff(repository, entries, DEFAULT_DIFF))
	};
}
function isSame(one, other) {
	return other !== void 0 && wholeText(one) === wholeText(other) && one.binaries === other.binaries;
}
// src/report/markdown.ts
const ENTITIES = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"|": "&#124;"
};
const ZERO_WIDTH_SPACE = "&#8203;";
function text(words) {
	return oneLine(words).replace(/[&<>|\\`*[\]~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|@|#(?=\d)|\bGH-(?=\d)|:(?=\/\/)|\bwww(?=\.)/gi, (found) => {
		return ENTITIES[found] ?? (/^[\\`*[\]~$_]/.test(found) ? `\\${found}` : found + ZERO_WIDTH_SPACE);
	});
}
function code(name) {
	return /^[\w.,/@+=%-]+$/.test(name) ? `\`${name}\`` : text(name);
}
function link(label, url) {
	return url === void 0 ? label : `[${label}](${url.replace(/[\s()<>|\\]/g, (found) => `%${found.charCodeAt(0).toString(16).padStart(2, "0")}`)})`;
}
function visible(content) {
	return content.replace(/(?![\n\t])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, (found) => {
		const point = found.charCodeAt(0);
		if (point < 32) return String.fromCharCode(9216 + point);
		return `<U+${point.toString(16).toUpperCase().padStart(4, "0")}>`;
	});
}
function fenced(content, language = "") {
	const longest = (content.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
	const fence = "`".repeat(longest + 1);
	return `${fence}${language}\n${visible(content).replace(/\n$/, "")}\n${fence}`;
}
function folded(summary, content) {
	return `<details><summary>${summary}</summary>\n\n${content}\n\n</details>`;
}
function alert(kind, lines) {
	return lines.length === 0 ? "" : `> [!${kind}]\n${lines.map((line) => `> ${line}`).join("\n>\n")}`;
}
function paragraphs(blocks) {
	return blocks.filter(Boolean).join("\n\n");
}
function linesWithin(lines, budget) {
	let size = 0;
	const excess = lines.findIndex((line) => (size += Buffer.byteLength(line) + 1) > budget);
	return excess < 0 ? lines : lines.slice(0, excess);
}
// src/report/mail-section.ts
const VERSIONS_BUDGET = 8e3;
function archiveUrl(archive, messageId) {
	const id = encodeURIComponent(messageId).replace("%40", "@");
	if (archive === void 0) return void 0;
	return archive.includes("{id}") ? archive.replace("{id}", id) : `${archive}${/[/=]$/.test(archive) ? "" : "/"}${id}`;
}
function mailSection({ mailings, outcome }, links) {
	if (mailings.length === 0 && outcome === void 0) return "";
	const rows = linesWithin(mailings.toReversed().map((mailing) => versionRow(mailing, links)), VERSIONS_BUDGET).reverse();
	const unlisted = (mailings.at(-1)?.version ?? 0) - (mailings[0]?.version ?? 1) + 1 - rows.length;
	return paragraphs([
		"#### Mailing list",
		outcome && text(outcome),
		rows.length > 0 ? [
			"| Version | Head | Mailed | Message-ID |",
			"| --- | --- | --- | --- |",
			...rows
		].join("\n") : "",
		unlisted > 0 && mailings.length >= 10 ? `${unlisted} earlier versions are not listed. All are in the thread of the first.` : ""
	]);
}
function versionRow(mailing, links) {
	const { version, head, date, sent, total, has = {} } = mailing;
	const id = messageIdOf(mailing);
	const behind = Object.values(has).filter((count) => count < total).length;
	const day = new Date(date * 1e3).toISOString().slice(0, 10);
	const mailed = sent < total ? `${day}, only ${sent} of ${total}` : behind > 0 ? `${day}, not whole to ${counted(behind, "copy", "copies")}` : day;
	return `| v${version} | ${link(code(shortId(head)), `${links.repository}/commit/${head}`)} | ${mailed} | ${link(code(id), archiveUrl(links.archive, id))} |`;
}
// src/report/excerpts.ts
function some(items, most, separator = ", ") {
	return items.slice(0, most).join(separator) + (items.length > most ? `${separator}and ${items.length - most} more` : "");
}
function excerpt(content, budget, language = "") {
	const lines = linesOf(content);
	const shown = linesWithin(lines.map((line) => clipped(visible(line), 300)), budget);
	return paragraphs([fenced(shown.join("\n"), language), shown.length < lines.length ? `${counted(lines.length - shown.length, "more line")} left out for size.` : ""]);
}
// src/report/backports.ts
const MOST_PLACES = 3;
const MOST_FAULTS = 20;
const SMALLEST_EXCERPT = 1500;
function places(refs) {
	return some(refs.map((ref) => isPull(ref) ? ref : code(clipped(ref, 80))), MOST_PLACES);
}
function faultsOf(backports, patches, name, quote) {
	const numbers = numbersOf(patches);
	return backports.flatMap(({ commit, originals, comparison, unknownOrigins, missingFixes }) => {
		const patch = `patch ${numbers.get(commit) ?? shortId(commit)}`;
		const sources = originals.map((original) => name(original.commit)).join(", ");
		return [
			...unknownOrigins.map((digits) => ({
				fault: "unknown-origin",
				sentence: `The origin that ${patch} declares, ${quote(digits)}, is on no searched branch.`
			})),
			...missingFixes.map(({ commit: id, kind, subject, refs }) => ({
				fault: "missing-fix",
				sentence: `Missing ${kind}: ${name(id)} on ${quote(clipped(refs[0] ?? "", 80))} (${quote(clipped(subject, 120))}) ${kind === "fix" ? "fixes" : "reverts"} the original of ${patch}.`
			})),
			...comparison?.verdict === "differs" ? [{
				fault: "differs",
				sentence: `The backport in ${patch} differs from ${sources}.`
			}] : []
		];
	});
}
function numbersOf(patches) {
	return new Map(patches.map(({ commit, number }) => [commit, number]));
}
function backportSummary(backports, patches, name) {
	if (backports.length === 0) return "";
	const count = (verdict) => backports.filter(({ comparison }) => comparison?.verdict === verdict).length;
	const [equal, differing, unknown, squashed] = [
		count("equal"),
		count("differs"),
		count(void 0),
		count("squash")
	];
	const others = squashed > 0 ? 0 : patches.length - backports.length;
	const verdicts = [
		squashed > 0 && "the whole series equals its original",
		equal > 0 && counted(equal, "patch equals its original", "patches equal their originals"),
		differing > 0 && counted(differing, "patch differs from its original", "patches differ from their originals"),
		unknown > 0 && counted(unknown, "patch could not be compared", "patches could not be compared"),
		others > 0 && counted(others, "patch has no original", "patches have no original")
	];
	const faults = faultsOf(backports, patches, name, text).flatMap(({ fault, sentence }) => fault === "differs" ? [] : [sentence]);
	const more = faults.length > MOST_FAULTS ? [`${faults.length - MOST_FAULTS} more are in \`series.json\`.`] : [];
	return paragraphs([`**Backport:** ${verdicts.filter(Boolean).join("; ")}.`, alert("WARNING", [...faults.slice(0, MOST_FAULTS), ...more])]);
}
function backportNote({ originals, comparison, unknownOrigins }, name, similarity) {
	if (!comparison) return `↳ backport of ${some(unknownOrigins.map((digits) => code(shortId(digits))), MOST_PLACES)}: **unknown origin**`;
	const sources = originals.map(({ commit, refs }) => `${name(commit)} on ${places(refs)}`);
	const verdict = {
		equal: "equal",
		squash: "equal, as a whole series",
		differs: `**differs**${similarity === void 0 ? "" : ` (${similarity}% similar)`}`
	}[comparison.verdict];
	return `↳ backport of ${some(sources, MOST_PLACES, "; ")}: ${verdict}`;
}
function backportDifferences(backports, patches, budget) {
	const numbers = numbersOf(patches);
	const differing = backports.flatMap(({ commit, originals, comparison }) => comparison?.verdict === "differs" ? [{
		commit,
		originals,
		differences: comparison.differences
	}] : []);
	const shown = differing.slice(0, Math.floor(budget / SMALLEST_EXCERPT));
	const legend = "The outer `-` marks the original's lines, and the outer `+` the backport's.";
	const blocks = shown.map(({ commit, originals, differences }) => folded(`How patch ${numbers.get(commit) ?? ""} differs from ${some(originals.map((original) => shortId(original.commit)), MOST_PLACES)}`, paragraphs([legend, excerpt(differences, budget / shown.length - 400, "diff")])));
	const leftOut = differing.length - shown.length;
	return paragraphs([...blocks, leftOut > 0 ? `The differences of ${counted(leftOut, "more patch", "more patches")} are in \`series.json\`.` : ""]);
}
// src/report/matches.ts
const MATCH_PHRASES = {
	exact: "already on",
	whitespace: "the same but for whitespace on",
	backport: "backported to",
	revert: "reverted on",
	squash: "the whole series is squashed on",
	adapted: "with edits on"
};
const MOST_NAMED$1 = 10;
const MOST_PER_PATCH = 3;
function matchKind(match) {
	return match.kind === "adapted" ? `adapted, ${match.similarity}% similar` : match.kind;
}
function matchSummary(search, patches) {
	const matches = unexpectedMatches(search);
	const matched = new Set(matches.flatMap(({ commit, kind }) => kind === "squash" ? [] : [commit]));
	const numbers = patches.filter(({ commit }) => matched.has(commit)).map(({ number }) => String(number));
	const found = [...matches.some(({ kind }) => kind === "squash") ? ["the whole series"] : [], ...numbers.length > 0 ? [`${numbers.length === 1 ? "patch" : "patches"} ${some(numbers, MOST_NAMED$1)}`] : []];
	return found.length === 0 ? "" : `**Found elsewhere:** ${found.join(", and ")}.`;
}
function patchNotes(search, patches, name) {
	const rowOf = ({ commit, kind }) => kind === "squash" ? patches.at(-1)?.commit : commit;
	const byRow = groupBy([...search.duplicates, ...search.adapted], rowOf);
	const unexpected = new Set(unexpectedMatches(search));
	const backports = new Map(search.backports.map((backport) => [backport.commit, backport]));
	const isOriginal = (backport, { match }) => backport?.originals.some(({ commit }) => commit === match) ?? false;
	return (commit) => {
		const backport = backports.get(commit);
		const matches = byRow.get(commit) ?? [];
		const lines = matches.flatMap((each) => {
			if (!unexpected.has(each) && isOriginal(backport, each)) return [];
			return [`↳ ${unexpected.has(each) ? MATCH_PHRASES[each.kind] : "also on"} ${places(each.refs)} as ${name(each.match)} (${matchKind(each)})`];
		});
		if (backport) {
			const only = backport.originals.length === 1 ? matches.find((each) => isOriginal(backport, each)) : void 0;
			lines.unshift(backportNote(backport, name, only?.kind === "adapted" ? only.similarity : void 0));
		}
		return lines.length > 0 ? `<br>${some(lines, MOST_PER_PATCH + (backport ? 1 : 0), "<br>")}` : "";
	};
}
// src/report/report.ts
const SKIP_LABELS = {
	merge: ["merge", "merges"],
	empty: ["empty commit", "empty commits"],
	upstream: ["commit that is upstream already", "commits that are upstream already"]
};
const LONGEST_OPEN_TABLE = 30;
const MOST_NAMED = 10;
function renderReport(report, budget) {
	const { series, search } = report;
	if (series.patches.length === 0) return paragraphs([
		"### No patches",
		"The range holds no change to format.",
		skippedLines(report)
	]);
	const isAlone = search.duplicates.length + search.adapted.length + search.backports.length === 0;
	const above = paragraphs([
		headline(report),
		warningsOf(report),
		backportSummary(search.backports, series.patches, (id) => commitLink(report, id)),
		matchSummary(search, series.patches),
		comparisonLine(report)
	]);
	const below = paragraphs([
		backportDifferences(search.backports, series.patches, budget / 4),
		skippedLines(report),
		rangeDiff(report, budget / 4),
		baseBlock(report, budget / 10),
		howToApply(report),
		search.status === "complete" ? `<sub>${isAlone ? "No duplicates found. " : ""}${text(describeSearch(search))}</sub>` : ""
	]);
	return paragraphs([
		above,
		table(report, budget - Buffer.byteLength(above + below) - 1e3),
		below
	]);
}
function commitLink(report, id) {
	return link(code(shortId(id)), report.commitUrl(id));
}
function headline(report) {
	const { plan, series, target } = report;
	const base = plan.base?.commit ?? report.placement.start;
	const version = plan.options.reroll === void 0 ? "" : ` (v${text(plan.options.reroll)})`;
	const place = base === void 0 ? "" : ` on ${target === void 0 ? "" : `${code(clipped(target, 80))} at `}${commitLink(report, base)}`;
	const { files, added, removed } = series.totals;
	return `### ${counted(series.patches.length, "patch", "patches")}${version}${place} · ${counted(files, "file")}, +${added} −${removed}`;
}
function warningsOf({ warnings, search }) {
	const all = [...search.status === "failed" || search.status === "partial" ? [describeSearch(search)] : [], ...warnings];
	const shown = all.slice(0, MOST_NAMED).map((warning) => text(clipped(warning, 400)));
	return alert("WARNING", all.length > MOST_NAMED ? [...shown, `${all.length - MOST_NAMED} more are in the log.`] : shown);
}
function comparisonLine(report) {
	const { comparison } = report;
	if (!comparison) return "";
	const opening = `**Since the previous push** (${commitLink(report, comparison.previousHead)}):`;
	if ("unavailable" in comparison) return `${opening} ${text(clipped(comparison.unavailable, 300))}`;
	if (comparison.kind === "rebased") return `${opening} only a rebase; every patch is unchanged.`;
	if (comparison.kind === "recommitted") return `${opening} new commits, but every patch is unchanged.`;
	const shown = report.series.patches.map(({ commit }) => comparison.marks.get(commit));
	const marks = groupBy([...shown, ...comparison.dropped.map(() => "dropped")], String);
	return `${opening} ${[
		"changed",
		"new",
		"dropped",
		"unchanged"
	].flatMap((mark) => marks.has(mark) ? [`${marks.get(mark)?.length ?? 0} ${mark}`] : []).join(", ")}.`;
}
function table(report, budget) {
	const { series, search, comparison } = report;
	const compared = comparison && "marks" in comparison ? comparison : void 0;
	const notesOn = patchNotes(search, series.patches, (id) => commitLink(report, id));
	const row = (cells, mark) => `| ${[...cells, ...compared ? [mark] : []].join(" | ")} |`;
	const patchRow = ({ number, commit, subject, patchId }) => {
		const title = text(clipped(subject, 120)) + notesOn(commit);
		const mark = compared?.marks.get(commit) ?? "";
		return row([
			String(number),
			commitLink(report, commit),
			title,
			code(patchId)
		], mark === "changed" || mark === "new" ? `**${mark}**` : mark);
	};
	const rows = [...series.patches.map(patchRow), ...(compared?.dropped ?? []).map(({ commit, subject }) => row([
		"",
		commitLink(report, commit),
		text(clipped(subject, 120)),
		""
	], "**dropped**"))];
	const shown = linesWithin(rows, budget);
	const grid = [
		row([
			"#",
			"Commit",
			"Subject",
			"Patch-id"
		], "This push"),
		row([
			"--:",
			"---",
			"---",
			"---"
		], "---"),
		...shown
	].join("\n");
	const leftOut = `${rows.length - shown.length} of the ${rows.length} rows are left out for size. All patches are in ${whereTheRestIs(report)}.`;
	return paragraphs([rows.length > LONGEST_OPEN_TABLE ? folded("The patches", grid) : grid, shown.length < rows.length ? leftOut : ""]);
}
function whereTheRestIs({ whereabouts }) {
	if ("directory" in whereabouts) return "`series.json`";
	const { artifact, runUrl } = whereabouts;
	return artifact ? `\`series.json\` in ${link("the artifact", artifact.url)}` : link("the job summary", runUrl);
}
function skippedLines(report) {
	return [...groupBy(report.plan.selection.skipped, ({ reason }) => reason)].map(([reason, skipped]) => {
		const links = skipped.map(({ commit }) => commitLink(report, commit));
		return `Skipped ${counted(skipped.length, ...SKIP_LABELS[reason])}: ${some(links, MOST_NAMED)}.`;
	}).join("\n");
}
function rangeDiff({ comparison }, budget) {
	if (!comparison || !("rangeDiff" in comparison) || comparison.rangeDiff === "") return "";
	return folded("Range-diff since the previous push", excerpt(comparison.rangeDiff, budget));
}
function baseBlock({ plan }, budget) {
	return plan.base ? excerpt(printBaseBlock(plan.base), budget) : "";
}
function howToApply({ plan, placement: { start, fit }, series, whereabouts }) {
	const apply = (folder) => [start === void 0 ? "git switch --orphan patchpost" : `git switch --detach ${start}`, [
		"git am",
		...series.applyFlags,
		quoteWord(`${folder}/${MBOX_FILE}`)
	].join(" ")];
	if ("directory" in whereabouts) {
		const commands = fenced(apply(whereabouts.directory).join("\n"), "sh");
		return fit === "applies" ? paragraphs(["To apply the series:", commands]) : "";
	}
	const { artifact, cloneUrl, repository, runId } = whereabouts;
	const fetch = (id) => `git fetch ${quoteWord(cloneUrl)} ${id}`;
	if (!artifact || fit !== "applies") {
		const head = plan.selection.range.include[0] ?? "";
		return paragraphs([artifact ? `${link("**Download the patches**", artifact.url)}, or fetch the commits:` : "There is no artifact. To fetch the commits:", fenced(`${fetch(head)}\ngit switch --detach ${head}`, "sh")]);
	}
	const folder = `patches-${runId}`;
	const commands = [
		`gh run download ${runId} -R ${quoteWord(repository)} -n ${quoteWord(artifact.name)} -D ${folder}`,
		...start === void 0 ? [] : [fetch(start)],
		...apply(folder)
	];
	return paragraphs([`${link("**Download the patches**", artifact.url)}, or fetch and apply them:`, fenced(commands.join("\n"), "sh")]);
}
// src/report/warnings.ts
var Warnings = class {
	show;
	seen = new Set();
	constructor(show) {
		this.show = show;
	}
	add = (message) => {
		if (!this.seen.has(message)) this.show(message);
		this.seen.add(message);
	};
	get all() {
		return [...this.seen];
	}
};
export { recipientKey as A, string as B, hashOf as C, messageIdOf as D, mailsHadBy as E, object as F, optional as I, parse as L, boolean as M, is as N, newMailing as O, literal as P, pipe as R, hasStragglers as S, isComplete as T, SERIES_FILE as _, faultsOf as a, Count as b, paragraphs as c, publishSeries as d, requireReplaceable as f, COMMENT_FILE as g, writeSeries as h, matchKind as i, array as j, ownMessageId as k, comparePushes as l, MBOX_FILE as m, renderReport as n, archiveUrl as o, versionOf as p, MATCH_PHRASES as r, mailSection as s, Warnings as t, duplicatesOf as u, readManifest as v, idStemOf as w, Mailing as x, Address as y, regex as z };
