import { G as oneLine, K as shortId, O as decodeUtf8, P as linesOf, T as unicodeText, U as clipped, W as counted, a as quoteWord, q as Failure, w as readIfPresent, z as groupBy } from "./support.js";
import { A as object, E as check, F as string, M as parse, N as pipe, O as literal, P as record, T as array, d as distinct, f as tagsOf, j as optional, k as nullish, o as markerWord, r as asReviewNote, t as LONGEST_COMMENT, x as messageIdOf } from "./record.js";
import { _ as ifFinished, i as isPull, m as describeSearch, y as unexpectedMatches } from "./duplicates.js";
import { A as pairSeries, B as BETWEEN_PATCHES, F as readCommitText, L as subjectOf, M as digestsOf, N as wholeText, O as printBaseBlock, V as MBOX_LINE, d as formatSeries, j as printRangeDiff } from "./series.js";
import { P as formatIdentity } from "./repository.js";
import { I as DEFAULT_DIFF, O as totalsOf, R as ID_DIFF, w as stablePatchId, z as comparesByDefault } from "./diff.js";
import { createHash } from "node:crypto";
import { closeSync, lstatSync, openSync, readFileSync, readSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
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
	return oneLine(words).replace(/[&<>|\\`*[\]~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|@|#(?=\d)|\bGH-(?=\d)|:(?=\/\/)|www(?=\.)/gi, (found) => {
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
const MOST_PLACES$1 = 3;
const MOST_FAULTS = 20;
const SMALLEST_EXCERPT = 1500;
function places(refs) {
	return some(refs.map((ref) => isPull(ref) ? ref : code(clipped(ref, 80))), MOST_PLACES$1);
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
	if (!comparison) return `↳ backport of ${some(unknownOrigins.map((digits) => code(shortId(digits))), MOST_PLACES$1)}: **unknown origin**`;
	const sources = originals.map(({ commit, refs }) => {
		const branches = refs.filter((ref) => !isPull(ref));
		return `${name(commit)} on ${places(branches.length > 0 ? branches : refs)}`;
	});
	const verdict = {
		equal: "equal",
		squash: "equal, as a whole series",
		differs: `**differs**${similarity === void 0 ? "" : ` (${similarity}% similar)`}`
	}[comparison.verdict];
	return `↳ backport of ${some(sources, MOST_PLACES$1, "; ")}: ${verdict}`;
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
	const blocks = shown.map(({ commit, originals, differences }) => folded(`How patch ${numbers.get(commit) ?? ""} differs from ${some(originals.map((original) => shortId(original.commit)), MOST_PLACES$1)}`, paragraphs([legend, excerpt(differences, budget / shown.length - 400, "diff")])));
	const leftOut = differing.length - shown.length;
	return paragraphs([...blocks, leftOut > 0 ? `The differences of ${counted(leftOut, "more patch", "more patches")} are in \`series.json\`.` : ""]);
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
// src/report/review-notes.ts
const NOTES_BUDGET = 1e4;
const MOST_PLACES = 3;
function shownParts({ state, report }, links) {
	const noted = notedPatches(state, links);
	const lines = report.split("\n");
	const rows = noted.map(({ commit }) => lines.findIndex((line) => /^\| \d+ \| \S+\/commit\/(\w+)\) \|/.exec(line)?.[1] === commit));
	const fits = linesWithin(noted.map(({ notes }) => notes), NOTES_BUDGET).length === noted.length;
	if (rows.includes(-1) || !fits) return {
		report,
		mail: paragraphs([mailSection(state, links), ownTable(state, noted)])
	};
	for (const [index, { notes }] of noted.entries()) {
		const row = rows[index] ?? 0;
		lines[row] = lines[row]?.replace(/^(?:\|[^|]*){3}(?= \|)/, (cells) => cells + asReviewNote(notes)) ?? "";
	}
	return {
		report: lines.join("\n"),
		mail: mailSection(state, links)
	};
}
function notedPatches({ mailings, review }, links) {
	if (!review) return [];
	return (mailings.at(-1)?.patches ?? []).flatMap(({ commit, subject }, index) => {
		const tags = distinct(tagsOf(review.tags, mailings, index + 1)).map(({ trailer, messageId }) => link(text(trailer), archiveUrl(links.archive, messageId)));
		const applied = review.applied.filter((found) => found.commit === commit).slice(0, MOST_PLACES).map(({ match, refs, isEdited }) => {
			const as = link(code(shortId(match)), `${links.repository}/commit/${match}`);
			return `**applied** to ${places(refs)} as ${as}${isEdited ? ", with edits" : ""}`;
		});
		const notes = [...tags, ...applied].map((note) => `<br>✓ ${note}`).join("");
		return notes === "" ? [] : [{
			number: index + 1,
			commit,
			subject,
			notes
		}];
	});
}
function ownTable({ mailings }, noted) {
	const rows = noted.map(({ number, subject, notes }) => `| ${number} | ${text(clipped(subject, 120))}${notes} |`);
	const shown = linesWithin(rows, NOTES_BUDGET);
	return paragraphs([[
		`| # | v${mailings.at(-1)?.version ?? 1} on the list |`,
		"| --: | --- |",
		...shown
	].join("\n"), shown.length < rows.length ? `The notes on ${counted(rows.length - shown.length, "more patch", "more patches")} are left out for size.` : ""]);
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
			return [`↳ ${unexpected.has(each) || each.kind === "revert" ? MATCH_PHRASES[each.kind] : "also on"} ${places(each.refs)} as ${name(each.match)} (${matchKind(each)})`];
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
// src/report/mail-text.ts
const LONGEST_OPEN_QUOTE = {
	lines: 6,
	characters: 600
};
const PREFORMATTED = /^[ \t]|\t|\S {3,}\S|^(?:[+@]|-\S|diff |```|[\w-]+-by:)|[;{}]$/i;
const LITERAL = /`([^`]+)`|((?:https?:\/\/|www\.)[^\s<>`]*[^\s<>`.,;:!?)]|(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+)/g;
function mailText(words) {
	const blocks = [];
	for (const content of harmless(words).split(/\n{2,}/)) {
		const isCode = content.split("\n").some((line) => PREFORMATTED.test(line));
		const previous = blocks.at(-1);
		if (isCode && previous?.isCode) previous.content += `\n\n${content}`;
		else blocks.push({
			isCode,
			content
		});
	}
	return paragraphs(blocks.map(({ isCode, content }) => isCode ? preformatted(content) : content.split("\n").map(prose).join("\n")));
}
function mailQuote(quote, isAnswered) {
	const lines = harmless(quote).split("\n");
	const isShort = (part) => part.length <= LONGEST_OPEN_QUOTE.lines && part.join("").length <= LONGEST_OPEN_QUOTE.characters;
	const end = lines.slice(-3);
	const isEndAnswered = isAnswered && !lines.slice(-LONGEST_OPEN_QUOTE.lines).includes("--");
	const open = isShort(lines) ? lines : isEndAnswered && isShort(end) ? end : [];
	const hidden = lines.slice(0, lines.length - open.length);
	const shown = open.join("\n").replace(/^\n+/, "");
	return paragraphs([hidden.length > 0 ? folded(counted(hidden.length, "quoted line"), preformatted(hidden.join("\n"))) : "", shown && (/^[>+-]/m.test(shown) ? preformatted(shown) : mailText(shown)).replace(/^/gm, "> ")]);
}
function harmless(words) {
	return words.replace(/[\u2028\u2029]/g, "\n").replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "�").replace(/(?<![^\S\n])[^\S\n]+$/gm, "").replace(/<(?=!--\s*patchpost)/gi, "<​").replace(/^([^\S\n]*)(?=\/[a-z][\w-]*(?:\s|$))/gim, "$1​");
}
function preformatted(content) {
	return fenced(content, /^(\+|-\t|@@ )/m.test(content) ? "diff" : "");
}
function prose(line) {
	let shown = "";
	let end = 0;
	for (const { 0: whole, 1: inTicks, index } of line.matchAll(LITERAL)) {
		if (index === end && end > 0) continue;
		shown += `${spaced(line.slice(end, index))}\`${inTicks ?? whole}\``;
		end = index + whole.length;
	}
	return (shown + spaced(line.slice(end))).replace(/^\s*(?:\d+(?=[.)])|(?=[#=+:-]))/, "$&\\");
}
function spaced(words) {
	if (oneLine(words) === "") return words;
	return `${/^\s/.test(words) ? " " : ""}${text(words)}${/\s$/.test(words) ? " " : ""}`;
}
// src/report/mirror-marker.ts
function markerLine({ messageId, part, isLast }) {
	return `<!-- patchpost-mirror ${markerWord(messageId)} ${part}${isLast ? " last" : ""} -->`;
}
function markerIn({ body, isOwn }) {
	const [, id, part, last] = /^<!-- patchpost-mirror (\S+) (\d+|rest)( last)? -->/.exec(body) ?? [];
	if (!isOwn || id === void 0) return void 0;
	try {
		return {
			messageId: decodeURIComponent(id),
			part: part === "rest" ? part : Number(part),
			isLast: last !== void 0
		};
	} catch {
		return;
	}
}
// src/report/mirrored-mail.ts
const MOST_ATTACHMENTS = 10;
function mirroredComment(mail, part) {
	const compose = (sections, note = "") => paragraphs([
		markerLine(part.marker),
		byline(mail, part),
		...sections.flatMap(({ lead, quote, text: words }) => [
			lead,
			quote && mailQuote(quote, words !== ""),
			mailText(words)
		]),
		note && `*${note} The ${link("archive", part.url)} has the whole mail.*`,
		part.marker.part === "rest" ? attachmentsLine(mail.attachments) : "",
		howToAnswer(mail.messageId, part.isInReviewThread)
	]);
	const fitting = (sections, note) => {
		const body = sizeOf(sections) <= 65536 ? compose(sections, note) : void 0;
		return body !== void 0 && body.length <= 65536 ? body : void 0;
	};
	const brief = part.sections.map((section) => ({
		...section,
		quote: section.quote.split("\n").slice(-20).join("\n")
	}));
	let body = fitting(part.sections) ?? fitting(brief, "Long quotes are cut short.");
	for (let room = LONGEST_COMMENT; body === void 0; room = Math.floor(room * .9)) body = fitting(within(brief, room), "The rest is cut off, since it is too long for a comment.");
	return body;
}
function howToAnswer(messageId, isInReviewThread) {
	return `<sub>A plain answer here does not reach the mailing list. To mail one, make \`${!isInReviewThread && !messageId.includes("`") ? `/reply <${messageId}>` : "/reply"}\` its first line.</sub>`;
}
function sizeOf(sections) {
	return sections.reduce((size, { lead = "", quote, text: words }) => size + lead.length + quote.length + words.length, 0);
}
function within(sections, room) {
	const kept = [];
	let left = room;
	for (const section of sections) {
		const quote = clipped(section.quote, 2e3);
		left -= sizeOf([{
			...section,
			quote,
			text: ""
		}]);
		if (left <= 0) break;
		kept.push({
			...section,
			quote,
			text: clipped(section.text, left)
		});
		left -= section.text.length;
	}
	return kept;
}
function byline(mail, { url, parentUrl, isInReviewThread }) {
	const { from, date, parent } = mail;
	const author = from.name === "" ? code(from.address) : `**${text(from.name)}** ${code(from.address)}`;
	const when = date ? `on ${date.toISOString().slice(0, 16).replace("T", " at ")} UTC` : "";
	const wrote = [
		author,
		link("wrote to the list", url),
		when
	].filter(Boolean).join(" ");
	if (isInReviewThread) return `${wrote}:`;
	return `${[
		wrote,
		parent && parentUrl ? `in answer to ${link(text(parent.from.name || parent.from.address), parentUrl)}` : "",
		topic(mail)
	].filter(Boolean).join(", ")}:`;
}
function topic(mail) {
	const about = mail.kind === "reply" ? mail.about : void 0;
	if (!about) return `under the subject “${text(clipped(mail.subject, 200))}”`;
	if (about.kind === "cover") return `about the cover letter of v${about.version}`;
	return `about ${about.total > 1 ? `patch ${about.number}/${about.total} of ` : ""}v${about.version}, “${text(clipped(about.title, 200))}”`;
}
function attachmentsLine(names) {
	const listed = names.slice(0, MOST_ATTACHMENTS).map((name) => code(clipped(name, 100)));
	const more = names.length > listed.length ? ` and ${names.length - listed.length} more` : "";
	return names.length === 0 ? "" : `*Attached, and only in the archive: ${listed.join(", ")}${more}.*`;
}
function placeLead({ path, side, line }, goneCommit) {
	const gone = goneCommit ? ` of ${code(shortId(goneCommit))}, which is no longer in this pull request` : "";
	return `*On ${code(clipped(path, 300))}, ${side === "LEFT" ? "removed line" : "line"} ${line}${gone}:*`;
}
function pointerLead(comments) {
	return `*Commented on ${comments.map(({ url, place }) => link(place ? `${code(clipped(place.path, 300))} line ${place.line}` : "an earlier thread", url)).join(", ")}.*`;
}
export { COMMENT_FILE as C, writeSeries as S, readManifest as T, duplicatesOf as _, renderReport as a, versionOf as b, Warnings as c, faultsOf as d, code as f, comparePushes as g, text as h, markerIn as i, shownParts as l, paragraphs as m, placeLead as n, MATCH_PHRASES as o, link as p, pointerLead as r, matchKind as s, mirroredComment as t, archiveUrl as u, publishSeries as v, SERIES_FILE as w, MBOX_FILE as x, requireReplaceable as y };
