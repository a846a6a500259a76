import { E as linesOf, G as messageOf, H as Failure, I as remember, K as Allowance, L as unique, M as RecentCache, N as at, O as trimEnd, S as equalHead, U as UsageError, W as errorCode, X as withDeadline, Y as mapConcurrently, d as keepHeapSmall, f as BufferPool, q as Turns, u as temporaryDirectory, v as readIfPresent, y as compareBytes } from "./support.js";
import { createRequire } from "node:module";
import { constants, createInflate, deflateSync, inflateSync } from "node:zlib";
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
import { closeSync, existsSync, mkdirSync, openSync, readSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { homedir, tmpdir } from "node:os";
import { spawn } from "node:child_process";
// src/repository/objects/commit.ts
const GREATER = 62;
const LETTER_P = 112;
function parseCommit(id, raw) {
	if (raw[5 + id.length] !== 10 || raw.toString("latin1", 0, 5) !== "tree ") throw new Failure(`${id} is not a commit. Name a branch, a tag or a commit.`);
	const parents = [];
	let position = 6 + id.length;
	for (; raw[position] === LETTER_P; position += 8 + id.length) parents.push(raw.toString("latin1", position + 7, position + 7 + id.length));
	const committerEnd = raw.indexOf(10, raw.indexOf(10, position) + 1);
	const time = parseInt(raw.toString("latin1", raw.lastIndexOf(GREATER, committerEnd) + 1, committerEnd));
	return {
		id,
		tree: raw.toString("latin1", 5, 5 + id.length),
		parents,
		time: time || 0
	};
}
function parseCommitText(object) {
	const raw = object.split("\0", 1)[0] ?? "";
	const split = raw.indexOf("\n\n");
	const headers = (split < 0 ? raw : raw.slice(0, split)).split("\n");
	const header = (name) => headers.find((line) => line.startsWith(`${name} `))?.slice(name.length + 1);
	const signature = (name) => parseSignature(header(name) ?? "") ?? {
		name: "",
		email: "",
		seconds: 0,
		zone: 0
	};
	return {
		author: signature("author"),
		committer: signature("committer"),
		message: split < 0 ? "" : raw.slice(split + 2),
		encoding: header("encoding"),
		raw
	};
}
function parseSignature(line) {
	const open = line.indexOf("<");
	const close = line.indexOf(">", open);
	if (open < 0 || close < 0) return void 0;
	const date = /^[ \t]*(\d+)[ \t]*([+-]\d+)/.exec(line.slice(line.lastIndexOf(">") + 1));
	return {
		name: trimEnd(line.slice(0, open)),
		email: line.slice(open + 1, close),
		seconds: Number(date?.[1] ?? 0),
		zone: Number(date?.[2] ?? 0)
	};
}
function formatIdentity({ name, email }) {
	return `${name} <${email}>`;
}
// src/repository/objects/tree.ts
const MODE = {
	tree: 16384,
	file: 33188,
	executable: 33261,
	link: 40960,
	submodule: 57344
};
function kindOf(mode) {
	return mode & 61440;
}
function isRegular(mode) {
	return kindOf(mode) === kindOf(MODE.file);
}
var TreeCursor = class {
	raw;
	idBytes;
	position = 0;
	constructor(raw, idBytes) {
		this.raw = raw;
		this.idBytes = idBytes;
	}
	get done() {
		return this.position >= this.raw.length;
	}
	peek() {
		if (this.done) return void 0;
		const end = this.entryEnd(this.position);
		const label = this.raw.toString("latin1", this.position, end - this.idBytes - 1);
		return {
			name: label.slice(label.indexOf(" ") + 1),
			mode: canonicalMode(parseInt(label, 8)),
			id: this.raw.toString("hex", end - this.idBytes, end)
		};
	}
	advance() {
		this.position = this.entryEnd(this.position);
	}
	skipCommon(other) {
		const start = this.position;
		const equalEnd = start + equalHead(this.raw, start, other.raw, other.position);
		this.skipTo(equalEnd);
		other.position += this.position - start;
		return !this.done || !other.done;
	}
	skipTo(offset) {
		let position = offset === this.raw.length ? offset : this.position;
		for (let end; position < offset && (end = this.entryEnd(position)) <= offset;) position = end;
		this.position = position;
	}
	entryEnd(start) {
		const { raw } = this;
		let nul = start + 7;
		while (raw[nul]) nul++;
		return nul + 1 + this.idBytes;
	}
};
function treeEntries(raw, idBytes) {
	const entries = [];
	const cursor = new TreeCursor(raw, idBytes);
	for (let entry; entry = cursor.peek();) {
		entries.push(entry);
		cursor.advance();
	}
	return entries;
}
function findEntry(raw, name, idBytes) {
	const label = ` ${name}\0`;
	const cursor = new TreeCursor(raw, idBytes);
	for (let found; (found = raw.indexOf(label, cursor.position, "latin1")) >= 0;) {
		cursor.skipTo(found);
		const entry = cursor.peek();
		if (entry?.name === name) return entry;
		cursor.advance();
	}
}
function canonicalMode(mode) {
	if (isRegular(mode)) return mode & 64 ? MODE.executable : MODE.file;
	return kindOf(mode) === MODE.tree || kindOf(mode) === MODE.link ? kindOf(mode) : MODE.submodule;
}
function sortKey(entry) {
	if (!entry) return "￿";
	return entry.mode === MODE.tree ? `${entry.name}/` : entry.name;
}
function differingEntries(oldRaw, newRaw, idBytes) {
	const differences = [];
	const oldCursor = new TreeCursor(oldRaw, idBytes);
	const newCursor = new TreeCursor(newRaw, idBytes);
	while (oldCursor.skipCommon(newCursor)) {
		const oldEntry = oldCursor.peek();
		const newEntry = newCursor.peek();
		const order = compareBytes(sortKey(oldEntry), sortKey(newEntry));
		const before = order <= 0 ? oldEntry : void 0;
		const after = order >= 0 ? newEntry : void 0;
		if (before) oldCursor.advance();
		if (after) newCursor.advance();
		if (before?.id !== after?.id || before?.mode !== after?.mode) differences.push([
			sortKey(before ?? after),
			before,
			after
		]);
	}
	return differences;
}
// src/repository/history/commit-queue.ts
var CommitQueue = class {
	waiting = [];
	put(commit) {
		let low = 0;
		for (let high = this.waiting.length; low < high;) {
			const middle = low + high >>> 1;
			if (at(this.waiting, middle).time < commit.time) low = middle + 1;
			else high = middle;
		}
		this.waiting.splice(low, 0, commit);
	}
	take() {
		return this.waiting.pop();
	}
};
// src/repository/git/bare.ts
var BareRepository = class BareRepository {
	hash;
	path;
	packs;
	constructor(hash, borrowedObjects = [], parent) {
		this.hash = hash;
		this.path = temporaryDirectory(parent);
		this.packs = join(this.path, "objects", "pack");
		for (const folder of [
			"refs",
			"info",
			"objects/info",
			"objects/pack"
		]) mkdirSync(join(this.path, folder), { recursive: true });
		const extensions = hash === "sha1" ? "" : `[extensions]\nobjectformat = ${hash}\n`;
		this.write("HEAD", "ref: refs/heads/main\n");
		this.write("config", `[core]\nrepositoryformatversion = 1\nbare = true\n${extensions}`);
		if (borrowedObjects.length > 0) this.write("objects/info/alternates", `${borrowedObjects.join("\n")}\n`);
	}
	static borrowing({ hash, commonDir }) {
		return new BareRepository(hash, [process.env.GIT_OBJECT_DIRECTORY ?? join(commonDir, "objects")]);
	}
	write(name, text) {
		writeFileSync(join(this.path, name), text);
	}
	storeTree(files) {
		const entries = files.map(({ id, data }, index) => [Buffer.from(`100644 ${String(index).padStart(3, "0")}\0`), Buffer.from(id ?? this.store("blob", data), "hex")]);
		return this.store("tree", Buffer.concat(entries.flat()));
	}
	store(type, data) {
		const object = Buffer.concat([Buffer.from(`${type} ${data.length}\0`), data]);
		const id = createHash(this.hash).update(object).digest("hex");
		const folder = join(this.path, "objects", id.slice(0, 2));
		const file = join(folder, id.slice(2));
		if (!existsSync(file)) {
			mkdirSync(folder, { recursive: true });
			writeFileSync(file, deflateSync(object, { level: 0 }));
		}
		return id;
	}
};
// src/repository/git/git-process.ts
var GitNotInstalled = class extends Failure {};
var GitFailure = class extends Failure {
	stderr;
	status;
	constructor(command, stderr, status) {
		super(`git ${command} failed: ${stderr.trim() || "it was stopped, or ran out of time"}`);
		this.stderr = stderr;
		this.status = status;
	}
};
const OWN_REPOSITORY = {
	GIT_DIR: ".",
	GIT_COMMON_DIR: void 0,
	GIT_WORK_TREE: void 0,
	GIT_INDEX_FILE: void 0,
	GIT_NAMESPACE: void 0,
	GIT_SHALLOW_FILE: void 0,
	GIT_OBJECT_DIRECTORY: void 0,
	GIT_ALTERNATE_OBJECT_DIRECTORIES: void 0
};
const NO_USER_CONFIG = {
	GIT_CONFIG_GLOBAL: "/dev/null",
	GIT_CONFIG_NOSYSTEM: "1",
	GIT_CONFIG_COUNT: void 0,
	GIT_CONFIG_PARAMETERS: void 0,
	GIT_ATTR_NOSYSTEM: "1",
	GIT_DIFF_OPTS: void 0
};
function start(args, options) {
	const env = {
		...process.env,
		LC_ALL: "C",
		GIT_FLUSH: "1",
		...options.env
	};
	for (const [key, value] of options.config ?? []) {
		const index = Number(env.GIT_CONFIG_COUNT ?? 0);
		env[`GIT_CONFIG_KEY_${index}`] = key;
		env[`GIT_CONFIG_VALUE_${index}`] = value;
		env.GIT_CONFIG_COUNT = String(index + 1);
	}
	const child = spawn("git", args, {
		cwd: options.cwd,
		env,
		windowsHide: true
	});
	child.stdin.on("error", () => void 0);
	return child;
}
function watch(child, command, done) {
	let stderr = "";
	child.stderr.on("data", (chunk) => stderr = (stderr + chunk.toString()).slice(-2e3));
	child.on("error", (error) => {
		done(errorCode(error) === "ENOENT" ? new GitNotInstalled("git is not on the PATH. Install git 2.32 or later.") : error);
	});
	child.on("close", (status) => {
		done(status === 0 ? void 0 : new GitFailure(command, stderr, status));
	});
}
async function runGit(args, options) {
	const child = start(args, options);
	const output = new Promise((resolve, reject) => {
		const chunks = [];
		child.stdout.on("data", (chunk) => chunks.push(chunk));
		const stop = () => {
			child.kill();
			child.stdout.destroy();
			child.stderr.destroy();
		};
		const timer = options.timeoutMs === void 0 ? void 0 : setTimeout(stop, options.timeoutMs);
		watch(child, args[0] ?? "", (failure) => {
			clearTimeout(timer);
			if (failure) reject(failure);
			else resolve(Buffer.concat(chunks).toString());
		});
	});
	output.catch(() => void 0);
	await feed(child, options.input);
	return output;
}
async function feed({ stdin }, input) {
	try {
		for await (const chunk of typeof input === "string" ? [input] : input ?? []) await new Promise((written) => stdin.write(chunk, written));
	} finally {
		stdin.end();
	}
}
var GitService = class {
	child;
	chunks;
	ended;
	unread = Buffer.alloc(0);
	turns = new Turns();
	constructor(args, options) {
		const command = args[0] ?? "";
		this.child = start(args, options);
		this.chunks = this.child.stdout[Symbol.asyncIterator]();
		this.ended = new Promise((resolve) => {
			watch(this.child, command, (failure) => {
				resolve(failure ?? new Failure(`git ${command} ended before it answered.`));
			});
		});
	}
	ask(request, read) {
		const { stdin } = this.child;
		stdin.write(request);
		if (!stdin.writableCorked) {
			stdin.cork();
			setImmediate(() => {
				stdin.uncork();
			});
		}
		return this.turns.take(() => read(this));
	}
	async line() {
		const parts = [];
		let end;
		while ((end = this.unread.indexOf(10)) < 0) {
			parts.push(this.unread);
			await this.refill();
		}
		const rest = this.unread.subarray(0, end);
		this.unread = this.unread.subarray(end + 1);
		return parts.length > 0 ? Buffer.concat([...parts, rest]) : rest;
	}
	async bytes(count) {
		const result = Buffer.allocUnsafe(count);
		for (let filled = 0; filled < count;) {
			if (this.unread.length === 0) await this.refill();
			const copied = this.unread.copy(result, filled);
			this.unread = this.unread.subarray(copied);
			filled += copied;
		}
		return result;
	}
	close() {
		this.child.stdin.end();
		this.child.kill();
	}
	async refill() {
		const next = await this.chunks.next();
		if (next.done) throw await this.ended;
		this.unread = next.value;
	}
};
// src/repository/engines/git-line-diff.ts
const END = ".";
const [SPACE, PLUS, MINUS, AT] = Buffer.from(" +-@");
var GitLineDiff = class {
	location;
	services = new Map();
	constructor(location) {
		this.location = location;
	}
	diff(before, after, style, driver) {
		const args = [
			...[
				"diff-tree",
				"--stdin",
				"--patch",
				"--text",
				"--full-index",
				`--unified=${style.context}`
			],
			`--inter-hunk-context=${style.interHunkContext}`,
			`--diff-algorithm=${style.algorithm}`,
			style.indentHeuristic ? "--indent-heuristic" : "--no-indent-heuristic"
		];
		const { scratch, git } = remember(this.services, [...args, driver?.name].join(" "), () => this.start(args, driver));
		return git.ask(`${scratch.storeTree([before])} ${scratch.storeTree([after])}\n${END}\n`, readDiff);
	}
	async edits(before, after, style) {
		return (await this.diff(before, after, {
			...style,
			context: 1,
			interHunkContext: 0
		})).edits;
	}
	close() {
		for (const { git } of this.services.values()) git.close();
	}
	start(args, driver) {
		const scratch = BareRepository.borrowing(this.location);
		scratch.write("info/attributes", driver ? `* diff=${driver.name}\n` : "* !diff\n");
		const env = {
			...OWN_REPOSITORY,
			...NO_USER_CONFIG
		};
		return {
			scratch,
			git: new GitService(args, {
				cwd: scratch.path,
				env,
				config: driver?.config ?? []
			})
		};
	}
};
async function readDiff(reply) {
	const result = {
		edits: [],
		headings: []
	};
	let oldLine = 0;
	let newLine = 0;
	let edit;
	for (let line = await reply.line(); line.length !== 1 || line.toString() !== END; line = await reply.line()) {
		const sign = line[0];
		if (sign === AT) {
			const header = /^@@ -(\d+)(,\d+)? \+(\d+)(,\d+)? @@ ?(.*)$/s.exec(line.toString("latin1")) ?? [];
			oldLine = Number(header[1]) - Number(header[2] !== ",0");
			newLine = Number(header[3]) - Number(header[4] !== ",0");
			result.headings.push(header[5] ?? "");
			edit = void 0;
		} else if (sign === SPACE) {
			oldLine++;
			newLine++;
			edit = void 0;
		} else if (result.headings.length > 0 && (sign === PLUS || sign === MINUS)) {
			if (!edit) result.edits.push(edit = {
				oldStart: oldLine,
				oldCount: 0,
				newStart: newLine,
				newCount: 0
			});
			if (sign === PLUS) edit.newCount = ++newLine - edit.newStart;
			else edit.oldCount = ++oldLine - edit.oldStart;
		}
	}
	return result;
}
// src/repository/objects/arena.ts
var Arena = class {
	half;
	memory;
	young;
	old;
	used = 0;
	constructor(half) {
		this.half = half;
		this.memory = Buffer.allocUnsafeSlow(2 * half);
		this.young = {
			start: 0,
			entries: new Map()
		};
		this.old = {
			start: half,
			entries: new Map()
		};
	}
	get(key) {
		const young = this.young.entries.get(key);
		if (young) return young;
		const old = this.old.entries.get(key);
		if (!old) return void 0;
		const copy = this.reserve(old.length);
		copy.set(old);
		return this.keep(key, copy);
	}
	reserve(length) {
		if (length > this.half) return Buffer.allocUnsafe(length);
		if (this.used + length > this.half) {
			[this.young, this.old] = [this.old, this.young];
			this.young.entries.clear();
			this.used = 0;
		}
		const { start } = this.young;
		return this.memory.subarray(start + this.used, start + (this.used += length));
	}
	keep(key, bytes) {
		if (bytes.buffer === this.memory.buffer) this.young.entries.set(key, bytes);
		return bytes;
	}
	copier(source, target) {
		const { memory } = this;
		if (source.buffer !== memory.buffer || target.buffer !== memory.buffer) return (to, start, length) => source.copy(target, to, start, start + length);
		const [sourceStart, targetStart] = [source.byteOffset, target.byteOffset];
		return (to, start, length) => memory.copyWithin(targetStart + to, sourceStart + start, sourceStart + start + length);
	}
};
// src/repository/objects/inflater.ts
const { Z_NO_FLUSH } = constants;
const NEWEST_KNOWN_NODE = 24;
function chooseInflate() {
	const fast = inflateWithOneHandle();
	return parseInt(process.versions.node) <= NEWEST_KNOWN_NODE && isSound(fast) ? fast : inflatePublicly;
}
function isSound(inflate) {
	const text = "a sample, a sample";
	const attempt = (stream, size) => {
		const [output, bytes] = [Buffer.alloc(size), Buffer.concat([stream, Buffer.alloc(9)])];
		try {
			inflate(output, {
				lend: (offset) => bytes.subarray(offset, offset + 9),
				copy: () => bytes
			}, 0);
			return output.toString();
		} catch {
			return;
		}
	};
	const good = deflateSync(text);
	return [attempt(Buffer.from(good).fill(0, good.length - 2), 18), attempt(good, 17)].every((result) => result === void 0) && attempt(good, 18) === text;
}
function inflateWithOneHandle() {
	let stream;
	const excess = Buffer.alloc(1);
	return (output, input, offset) => {
		if (!stream || stream.destroyed) stream = createInflate().on("error", () => void 0);
		stream._handle.reset();
		for (let filled = 0, piece = input.lend(offset), start = 0; piece.length > 0;) {
			const target = filled < output.length ? output : excess;
			const from = target === output ? filled : 0;
			stream._handle.writeSync(Z_NO_FLUSH, piece, start, piece.length - start, target, from, target.length - from);
			const room = stream._writeState[0] ?? 0;
			const unread = stream._writeState[1] ?? 0;
			filled += target.length - from - room;
			if (stream.destroyed || filled > output.length) break;
			if (room > 0 && unread > 0) {
				if (filled === output.length) return;
				break;
			}
			if (unread === 0) piece = input.lend(offset += piece.length);
			start = unread === 0 ? 0 : piece.length - unread;
		}
		throw new RangeError("The stream is damaged, or not of the stated size");
	};
}
function inflatePublicly(output, input, offset) {
	for (let length = output.length + 64;; length *= 2) {
		const stream = input.copy(offset, length);
		try {
			const bytes = inflateSync(stream, {
				maxOutputLength: output.length + 1,
				chunkSize: output.length + 64
			});
			if (bytes.length !== output.length) throw new RangeError("The stream is not of the stated size");
			output.set(bytes);
			return;
		} catch (error) {
			if (errorCode(error) !== "Z_BUF_ERROR" || stream.length < length) throw error;
		}
	}
}
// src/repository/objects/pack.ts
const OFFSET_DELTA = 6;
const NAMED_DELTA = 7;
const BLOCK = 16384;
const LONGEST_CHAIN = 1e4;
var PackMemory = class {
	blocks = new Arena(2 ** 20);
	objects = new Arena(8 * 2 ** 20);
	inflate = chooseInflate();
};
var Pack = class {
	path;
	index;
	memory;
	firstKey;
	file;
	constructor(path, index, memory, firstKey) {
		this.path = path;
		this.index = index;
		this.memory = memory;
		this.firstKey = firstKey;
	}
	read(offset) {
		const { objects } = this.memory;
		const deltas = [];
		let object;
		while (!(object = objects.get(this.firstKey + offset))) {
			const { size, base, start } = this.headerAt(offset);
			if (base === void 0) {
				object = objects.keep(this.firstKey + offset, this.inflate(start, objects.reserve(size)));
				break;
			}
			if (deltas.push([offset, this.inflate(start, Buffer.allocUnsafe(size))]) > LONGEST_CHAIN) throw new RangeError("The deltas form a loop");
			offset = base;
		}
		for (const [place, delta] of deltas.reverse()) object = objects.keep(this.firstKey + place, applyDelta(object, delta, objects));
		return object;
	}
	lend(offset) {
		return this.blockOf(offset).subarray(offset % BLOCK);
	}
	copy(offset, length) {
		const bytes = Buffer.allocUnsafe(length);
		return bytes.subarray(0, readSync(this.file ??= openSync(this.path, "r"), bytes, 0, length, offset));
	}
	close() {
		if (this.file !== void 0) closeSync(this.file);
	}
	headerAt(offset) {
		const head = this.blockOf(offset);
		let position = offset % BLOCK;
		let byte = head[position++] ?? 0;
		const type = byte >> 4 & 7;
		let size = byte & 15;
		for (let weight = 16; byte & 128; weight *= 128) size += ((byte = head[position++] ?? 0) & 127) * weight;
		let base;
		if (type === OFFSET_DELTA) {
			let distance = -1;
			do
				distance = (distance + 1) * 128 + ((byte = head[position++] ?? 0) & 127);
			while (byte & 128);
			base = offset - distance;
		} else if (type === NAMED_DELTA) {
			base = this.index.offsetOf(head.subarray(position, position += this.index.idBytes));
			if (base === void 0) throw new RangeError("The base of a delta is in another pack");
		}
		return {
			size,
			base,
			start: offset - offset % BLOCK + position
		};
	}
	inflate(offset, output) {
		this.memory.inflate(output, this, offset);
		return output;
	}
	blockOf(offset) {
		const { blocks } = this.memory;
		const start = offset - offset % BLOCK;
		let block = blocks.get(this.firstKey + start);
		if (!block) {
			block = blocks.reserve(16448);
			const length = readSync(this.file ??= openSync(this.path, "r"), block, 0, block.length, start);
			block = blocks.keep(this.firstKey + start, block.subarray(0, length));
		}
		if (offset - start >= block.length) throw new RangeError("The pack ends too soon");
		return block;
	}
};
function applyDelta(base, delta, arena) {
	let position = 0;
	const readSize = () => {
		let size = 0;
		for (let weight = 1, byte = 128; byte & 128; weight *= 128) size += ((byte = delta[position++] ?? 0) & 127) * weight;
		return size;
	};
	const baseSize = readSize();
	const result = arena.reserve(readSize());
	const copy = arena.copier(base, result);
	let written = 0;
	while (position < delta.length) {
		const command = delta[position++] ?? 0;
		if (command < 128) {
			for (const end = position + command; position < end;) result[written++] = delta[position++] ?? 0;
			continue;
		}
		let start = 0;
		let length = 0;
		for (let bit = 0; bit < 4; bit++) if (command & 1 << bit) start += (delta[position++] ?? 0) * 256 ** bit;
		for (let bit = 0; bit < 3; bit++) if (command & 16 << bit) length |= (delta[position++] ?? 0) << 8 * bit;
		length ||= 65536;
		if (start + length > base.length || written + length > result.length) throw new RangeError("A delta reaches too far");
		copy(written, start, length);
		written += length;
	}
	if (baseSize !== base.length || written !== result.length) throw new RangeError("A delta does not fit its base");
	return result;
}
// src/repository/objects/pack-index.ts
const FANOUT_START = 8;
const NAMES_START = 1032;
const PER_PAGE = 1024;
const LARGE = 2 ** 31;
var PackIndex = class {
	idBytes;
	count;
	file;
	below;
	namePages = [];
	offsetPages = [];
	constructor(path, idBytes) {
		this.idBytes = idBytes;
		this.file = openSync(path, "r");
		const head = this.read(0, NAMES_START);
		const isKnown = head.toString("hex", 0, 8) === "ff744f6300000002";
		this.below = Array.from({ length: 257 }, (_, byte) => byte > 0 && isKnown ? head.readUInt32BE(FANOUT_START + 4 * (byte - 1)) : 0);
		this.count = this.below[256] ?? 0;
	}
	position(id) {
		const first = id[0] ?? 0;
		let low = this.below[first] ?? 0;
		let high = this.below[first + 1] ?? 0;
		let middle = low + Math.floor((high - low) * id.readUInt16BE(1) / 2 ** 16);
		for (let step = 8; low < high; step *= 2) {
			const isBelow = this.compare(middle, id) < 0;
			if (isBelow) low = middle + 1;
			else high = middle;
			const half = low + high >>> 1;
			middle = isBelow ? Math.min(half, low + step) : Math.max(half, high - step);
		}
		return low;
	}
	offsetOf(id) {
		const position = this.position(id);
		if (position >= this.count || this.compare(position, id) !== 0) return void 0;
		const table = NAMES_START + this.count * (this.idBytes + 4);
		const offset = this.pageOf(this.offsetPages, table, 4, position).readUInt32BE(position % PER_PAGE * 4);
		return offset < LARGE ? offset : Number(this.read(table + this.count * 4 + (offset - LARGE) * 8, 8).readBigUInt64BE());
	}
	idAt(position) {
		if (position < 0 || position >= this.count) return void 0;
		const start = position % PER_PAGE * this.idBytes;
		return this.pageOf(this.namePages, NAMES_START, this.idBytes, position).toString("hex", start, start + this.idBytes);
	}
	close() {
		closeSync(this.file);
	}
	compare(position, id) {
		const page = this.pageOf(this.namePages, NAMES_START, this.idBytes, position);
		const start = position % PER_PAGE * this.idBytes;
		for (let index = 0; index < this.idBytes; index++) {
			const difference = (page[start + index] ?? 0) - (id[index] ?? 0);
			if (difference !== 0) return difference;
		}
		return 0;
	}
	pageOf(pages, table, width, position) {
		const page = Math.floor(position / PER_PAGE);
		return pages[page] ??= this.read(table + page * PER_PAGE * width, PER_PAGE * width);
	}
	read(position, length) {
		const bytes = Buffer.allocUnsafeSlow(length);
		return bytes.fill(0, readSync(this.file, bytes, 0, length, position));
	}
};
// src/repository/objects/object-store.ts
const SHORTEST_AUTOMATIC = 7;
const LARGEST_PACK = 2 ** 40;
var ObjectStore = class {
	idLength;
	directories;
	automaticLength;
	key;
	packs = new Map();
	memory = new PackMemory();
	loose = new Map();
	constructor(objects, idLength) {
		this.idLength = idLength;
		const directories = new Set([objects]);
		for (const directory of directories) {
			const alternates = readIfPresent(join(directory, "info", "alternates"))?.toString() ?? "";
			for (const line of linesOf(alternates)) if (/^[^#]/.test(line)) directories.add(resolve(directory, line));
		}
		this.directories = [...directories];
		this.key = Buffer.alloc(idLength / 2);
		this.refresh();
		const packed = [...this.packs.values()].reduce((sum, { index }) => sum + index.count, 0);
		this.automaticLength = Math.max(SHORTEST_AUTOMATIC, Math.ceil(packed.toString(2).length / 2));
	}
	refresh() {
		this.loose.clear();
		for (const folder of this.directories.map((directory) => join(directory, "pack"))) for (const name of list(folder)) if (name.endsWith(".idx")) remember(this.packs, name, () => this.openPack(join(folder, name)));
	}
	has(id) {
		const raw = Buffer.from(id, "hex");
		for (const { index } of this.packs.values()) if (index.offsetOf(raw) !== void 0) return true;
		return this.looseBeside(id).includes(id);
	}
	isInPack(indexName, id) {
		const pack = this.packs.get(indexName);
		if (!pack) throw new RangeError(`${indexName} is not among the packs`);
		return pack.index.offsetOf(Buffer.from(id, "hex")) !== void 0;
	}
	lendPacked(id) {
		this.key.write(id, "hex");
		try {
			for (const { index, pack } of this.packs.values()) {
				const offset = index.offsetOf(this.key);
				if (offset !== void 0) return pack.read(offset);
			}
			return;
		} catch {
			return;
		}
	}
	abbreviate(id, length) {
		let needed = length ?? this.automaticLength;
		for (const other of this.neighbours(id)) while (other !== id && other.startsWith(id.slice(0, needed))) needed++;
		return id.slice(0, needed);
	}
	startingWith(digits) {
		return [...new Set(this.neighbours(digits.padEnd(this.idLength, "0")))].filter((id) => id.startsWith(digits));
	}
	close() {
		for (const { index, pack } of this.packs.values()) {
			index.close();
			pack.close();
		}
		this.packs.clear();
	}
	openPack(indexPath) {
		const index = new PackIndex(indexPath, this.idLength / 2);
		return {
			index,
			pack: new Pack(indexPath.replace(/idx$/, "pack"), index, this.memory, this.packs.size * LARGEST_PACK)
		};
	}
	neighbours(id) {
		const raw = Buffer.from(id, "hex");
		return [...[...this.packs.values()].flatMap(({ index }) => {
			const position = index.position(raw);
			return [
				-1,
				0,
				1
			].flatMap((step) => index.idAt(position + step) ?? []);
		}), ...this.looseBeside(id)];
	}
	looseBeside(id) {
		const folder = id.slice(0, 2);
		return remember(this.loose, folder, () => this.directories.flatMap((directory) => list(join(directory, folder)).map((rest) => folder + rest)));
	}
};
function list(directory) {
	return existsSync(directory) ? readdirSync(directory) : [];
}
// src/repository/repository.ts
var IncompleteHistory = class extends Failure {};
function missingCommit(id) {
	return new IncompleteHistory(`The history is incomplete: commit ${id} is missing, as in a shallow clone. Run 'git fetch --unshallow'.`);
}
const LONG_JOB = 500;
const LARGEST_NODEGIT_PAIR = 128 * 2 ** 20;
const EMPTY_TREE = {
	sha1: "4b825dc642cb6eb9a060e54bf8d69288fbee4904",
	sha256: "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321"
};
var Repository = class {
	engine;
	config;
	dialect;
	idLength;
	emptyTree;
	nullId;
	store;
	gitLineDiff;
	supplier;
	commits = new Map();
	objects = new RecentCache(16 * 2 ** 20, ({ length }) => length);
	allowance = new Allowance(8 * 2 ** 20);
	pool = new BufferPool(16 * 2 ** 20);
	fetches = new Turns();
	spare = Buffer.alloc(0);
	reads = new Map();
	constructor(engine, config, dialect) {
		this.engine = engine;
		this.config = config;
		this.dialect = dialect;
		const { hash, commonDir } = engine.location;
		this.emptyTree = EMPTY_TREE[hash];
		this.idLength = this.emptyTree.length;
		this.nullId = "0".repeat(this.idLength);
		this.store = new ObjectStore(join(commonDir, "objects"), this.idLength);
		this.gitLineDiff = new GitLineDiff(engine.location);
	}
	commitAtHand(id) {
		return this.commits.get(id) ?? this.keepCommit(id, this.lend(id));
	}
	async findCommit(id) {
		const commit = this.commitAtHand(id);
		if (commit) return commit;
		const raw = await this.askEngine(id);
		return this.commits.get(id) ?? this.keepCommit(id, raw);
	}
	async commit(id) {
		const commit = await this.findCommit(id);
		if (!commit) throw missingCommit(id);
		return commit;
	}
	async treeBefore(commit) {
		const [parent] = commit.parents;
		return parent === void 0 ? this.emptyTree : (await this.commit(parent)).tree;
	}
	async object(id) {
		if (id === this.emptyTree) return Buffer.alloc(0);
		const lent = this.lend(id);
		if (lent) return Buffer.from(lent);
		const object = await this.askEngine(id) ?? await this.prefetch([id]).then(() => this.askEngine(id));
		if (!object) throw new Failure(`Object ${id} is missing from the repository. Fetch it, or check with 'git fsck'.`);
		return object;
	}
	async blob(id) {
		return {
			id,
			data: await this.object(id)
		};
	}
	withBlobs(ids, work) {
		return this.allowance.run(async (take) => {
			const releases = [];
			const read = async (id) => {
				if (id === void 0) return void 0;
				const lent = this.lend(id);
				const copy = lent && this.pool.copy(lent);
				if (copy) releases.push(copy.release);
				const data = copy?.data ?? await this.object(id);
				take(data.length);
				return {
					id,
					data
				};
			};
			const result = await work(await Promise.all(ids.map(read)));
			for (const release of releases) release();
			return result;
		});
	}
	async compareTrees(before, after) {
		const idBytes = this.idLength / 2;
		const lent = this.lend(before);
		if (lent) {
			if (this.spare.length < lent.length) this.spare = Buffer.allocUnsafe(2 * lent.length);
			const old = this.spare.subarray(0, lent.copy(this.spare));
			const fresh = this.lend(after);
			if (fresh) return differingEntries(old, fresh, idBytes);
		}
		return differingEntries(...await Promise.all([this.object(before), this.object(after)]), idBytes);
	}
	async edits(before, after, style) {
		if (this.engine.name === "nodegit" && before.data.length + after.data.length > LARGEST_NODEGIT_PAIR) return this.gitLineDiff.edits(before, after, style);
		try {
			if (style.algorithm === "minimal" && this.dialect.minimalIsExhaustive) return await this.gitLineDiff.edits(before, after, style);
		} catch (error) {
			if (!(error instanceof GitNotInstalled)) throw error;
		}
		return this.engine.edits(before, after, style);
	}
	async entries(tree) {
		return treeEntries(await this.object(tree), this.idLength / 2);
	}
	async entryAt(tree, path) {
		let entry = {
			name: "",
			mode: MODE.tree,
			id: tree
		};
		for (const name of path.split("/")) {
			if (entry?.mode !== MODE.tree) return void 0;
			entry = findEntry(await this.object(entry.id), name, this.idLength / 2);
		}
		return entry;
	}
	async prefetch(ids) {
		const { supplier, store } = this;
		const absent = () => unique(ids).filter((id) => id !== this.emptyTree && !store.has(id));
		if (!supplier || absent().length === 0) return;
		await this.fetches.take(async () => {
			const still = absent();
			if (still.length > 0) await supplier(still);
			store.refresh();
		});
	}
	close() {
		this.engine.close();
		this.gitLineDiff.close();
		this.store.close();
	}
	keepCommit(id, raw) {
		const commit = raw && parseCommit(id, raw);
		if (commit && this.commits.set(id, commit).size === LONG_JOB) keepHeapSmall();
		return commit;
	}
	lend(id) {
		return this.engine.replaced.has(id) ? void 0 : this.store.lendPacked(id);
	}
	async askEngine(id) {
		return this.objects.get(id) ?? remember(this.reads, id, async () => {
			const object = await this.engine.readObject(id).finally(() => this.reads.delete(id));
			if (object) this.objects.set(id, object);
			return object;
		});
	}
};
// src/repository/history/walk.ts
const EXTRA_STEPS = 5;
async function walk(repository, span, hooks = {}) {
	const queue = new CommitQueue();
	const seen = new Map();
	const excluded = new Set();
	const bottoms = new Set(span.exclude);
	const candidates = [];
	const gaps = [];
	const exclude = (id) => {
		if (!seen.has(id)) {
			excluded.add(id);
			return;
		}
		const stack = [id];
		for (let next; (next = stack.pop()) !== void 0;) {
			if (excluded.has(next)) continue;
			excluded.add(next);
			stack.push(...seen.get(next)?.parents ?? []);
		}
	};
	const enqueue = (commit) => {
		if (seen.has(commit.id)) return;
		seen.set(commit.id, commit);
		queue.put(commit);
		if (excluded.has(commit.id)) commit.parents.forEach(exclude);
	};
	span.exclude.forEach(exclude);
	const starts = span.fenced ? span.include.filter((id) => !bottoms.has(id)) : [...span.exclude, ...span.include];
	for (const id of starts) enqueue(await repository.commit(id));
	const mayStopEarly = hooks.hasty === true || span.fenced === true || span.exclude.length === 0;
	const isRelevant = (id) => !excluded.has(id) || bottoms.has(id);
	let stepsLeft = EXTRA_STEPS;
	for (let commit; stepsLeft > 0 && (commit = queue.take());) {
		const inside = !excluded.has(commit.id);
		const parents = inside && hooks.parentsOf ? await hooks.parentsOf(commit, isRelevant) : commit.parents;
		if (inside) {
			candidates.push(commit);
			if (mayStopEarly && hooks.enough?.(commit)) break;
		}
		for (const id of parents) {
			if (seen.has(id) || span.fenced && bottoms.has(id)) continue;
			const parent = repository.commitAtHand(id) ?? await repository.findCommit(id);
			if (parent) enqueue(parent);
			else gaps.push({
				child: commit,
				parent: id
			});
		}
		if (!inside) stepsLeft = (queue.waiting.at(-1)?.time ?? -1e400) < (candidates.at(-1)?.time ?? 1e400) && queue.waiting.every(({ id }) => excluded.has(id)) ? stepsLeft - 1 : EXTRA_STEPS;
	}
	const commits = candidates.filter(({ id }) => !excluded.has(id));
	const oldest = commits.reduce((time, commit) => Math.min(time, commit.time), 1e400);
	for (const { child, parent } of gaps) if (!(excluded.has(child.id) && (child.time < oldest || allDescendFrom(child.id, commits, seen)))) throw missingCommit(parent);
	return commits;
}
function allDescendFrom(ancestor, commits, known) {
	const descendants = descendantsOf(ancestor, childrenIn(known.values()));
	return commits.every(({ id }) => descendants.has(id));
}
function childrenIn(commits) {
	const children = new Map();
	for (const { id, parents } of commits) for (const parent of parents) remember(children, parent, () => []).push(id);
	return children;
}
function descendantsOf(ancestor, children) {
	const found = new Set([ancestor]);
	for (const id of found) for (const child of children.get(id) ?? []) found.add(child);
	return found;
}
function boundaryOf(commits) {
	const inside = new Set(commits.map(({ id }) => id));
	return [...new Set(commits.flatMap(({ parents }) => parents))].filter((id) => !inside.has(id));
}
// src/repository/history/ancestry.ts
async function mergeBases(repository, one, others) {
	if (others.includes(one)) return [one];
	const onlyOurs = await walk(repository, {
		include: [one],
		exclude: others
	});
	if (onlyOurs.length === 0) return [one];
	const common = boundaryOf(onlyOurs);
	const best = [];
	for (const id of common) {
		const rest = common.filter((other) => other !== id);
		if (rest.length === 0 || !await isContained(repository, id, rest)) best.push(await repository.commit(id));
	}
	return best.sort((left, right) => right.time - left.time).map(({ id }) => id);
}
async function isContained(repository, id, tips) {
	return (await walk(repository, {
		include: [id],
		exclude: tips
	})).length === 0;
}
function sortTopologically(commits, ties) {
	const byId = new Map(commits.map((commit) => [commit.id, commit]));
	const waitingFor = new Map([...childrenIn(commits)].map(([id, children]) => [id, children.length]));
	const tips = commits.filter(({ id }) => !waitingFor.has(id));
	const stack = [];
	const ready = ties === "date" ? new CommitQueue() : {
		put: (commit) => stack.push(commit),
		take: () => stack.pop()
	};
	for (const tip of ties === "date" ? tips : tips.reverse()) ready.put(tip);
	const sorted = [];
	for (let commit; commit = ready.take();) {
		sorted.push(commit);
		for (const id of commit.parents) {
			const parent = byId.get(id);
			waitingFor.set(id, (waitingFor.get(id) ?? 0) - 1);
			if (parent && waitingFor.get(id) === 0) ready.put(parent);
		}
	}
	return sorted;
}
// src/repository/git/config.ts
var Config = class Config {
	entries;
	constructor(entries = []) {
		this.entries = entries;
	}
	static async read(directory) {
		const entries = (await runGit([
			"config",
			"--list",
			"-z"
		], { cwd: directory })).split("\0").map((entry) => {
			const split = entry.indexOf("\n");
			return split < 0 ? [entry, null] : [entry.slice(0, split), entry.slice(split + 1)];
		});
		return new Config(entries.slice(0, -1));
	}
	all(key) {
		return this.entries.flatMap(([name, value]) => name === key && value !== null ? [value] : []);
	}
	text(key) {
		return this.all(key).at(-1);
	}
	path(key) {
		const value = this.text(key);
		return value && expandHome(value);
	}
	flag(key) {
		const entry = this.entries.findLast(([name]) => name === key);
		return entry && requireBoolean(entry[1], key);
	}
};
function parseBoolean(value) {
	if (value === null || /^(true|yes|on)$/i.test(value)) return true;
	if (/^(false|no|off|)$/i.test(value)) return false;
	return /^-?\d+$/.test(value) ? Number(value) !== 0 : void 0;
}
function requireBoolean(value, key) {
	const flag = parseBoolean(value);
	if (flag === void 0) throw new Failure(`The git config sets ${key} to '${value ?? ""}'. Set it to true or false.`);
	return flag;
}
function expandHome(path) {
	return path.startsWith("~/") ? join(homedir(), path.slice(2)) : path;
}
// src/repository/git/dialect.ts
const INTRODUCED = {
	capitalMessageId: 41,
	ignoresDiffNoprefix: 41,
	keepsDotsInNames: 42,
	encodesCoverHeaders: 44,
	scoresUnfinishedLine: 44,
	pairsRerollsEagerly: 46,
	comparesAfterLonePatch: 46,
	minimalIsExhaustive: 50,
	coverTakesFrom: 54,
	shortensPathsByWidth: 54
};
function dialectOf(version) {
	const found = /(\d+)\.(\d+)/.exec(version);
	if (!found) throw new UsageError(`PATCHPOST_GIT_VERSION takes a version such as 2.55, not '${version}'.`);
	const release = Number(found[1]) > 2 ? 1e400 : Number(found[2]);
	return Object.fromEntries(Object.entries(INTRODUCED).map(([name, since]) => [name, release >= since]));
}
async function installedDialect() {
	try {
		return dialectOf(process.env.PATCHPOST_GIT_VERSION || await runGit(["version"], { cwd: tmpdir() }));
	} catch (error) {
		if (error instanceof GitNotInstalled) return dialectOf("3.0");
		throw error;
	}
}
// src/repository/engines/git-engine.ts
var GitEngine = class GitEngine {
	location;
	replaced;
	options;
	name = "git";
	objects;
	lineDiff;
	constructor(location, replaced, options) {
		this.location = location;
		this.replaced = replaced;
		this.options = options;
		this.objects = new GitService(["cat-file", "--batch"], options);
		this.lineDiff = new GitLineDiff(location);
	}
	static async open(options) {
		try {
			return await GitEngine.start(options);
		} catch (error) {
			if (!(error instanceof GitFailure)) throw error;
			if (!error.stderr.includes("safe.directory")) {
				const reason = error.stderr.trim().replace(/^fatal: /, "");
				throw new Failure(`Cannot open a repository at ${options.cwd}: ${reason}. Run in one, or name it with -C <dir>.`);
			}
		}
		const readOnly = {
			...options,
			env: {
				...options.env,
				GIT_NO_LAZY_FETCH: "1",
				GIT_ALLOW_PROTOCOL: ""
			},
			config: [["safe.directory", "*"], ["core.fsmonitor", "false"]]
		};
		return GitEngine.start(readOnly);
	}
	static async start(options) {
		const location = await locate(options);
		return new GitEngine(location, new Set(linesOf(await runGit(["replace", "--list"], options))), options);
	}
	readObject(id) {
		return this.objects.ask(`${id}\n`, async (reply) => {
			const size = (await reply.line()).toString().split(" ")[2];
			if (size === void 0) return void 0;
			return (await reply.bytes(Number(size) + 1)).subarray(0, -1);
		});
	}
	edits(before, after, style) {
		return this.lineDiff.edits(before, after, style);
	}
	resolve(revision) {
		return this.revParse([
			"--verify",
			"--quiet",
			"--end-of-options",
			revision
		]);
	}
	refName(name) {
		return this.revParse([
			"--verify",
			"--quiet",
			"--symbolic-full-name",
			"--end-of-options",
			name
		]);
	}
	async listRefs(prefixes) {
		const listing = await runGit([
			"for-each-ref",
			"--format=%(objectname) %(refname) %(symref)",
			...prefixes
		], this.options);
		return linesOf(listing).flatMap((line) => {
			const [id = "", name = "", target] = line.split(" ");
			return target ? [] : [{
				name,
				id
			}];
		});
	}
	close() {
		this.objects.close();
		this.lineDiff.close();
	}
	async revParse(args) {
		try {
			return (await runGit(["rev-parse", ...args], this.options)).trim() || void 0;
		} catch (error) {
			if (error instanceof GitFailure) return void 0;
			throw error;
		}
	}
};
async function locate(options) {
	const [gitDir = "", commonDir = "", hash, inside, up = ""] = linesOf(await runGit(["rev-parse", ...[
		"--git-dir",
		"--git-common-dir",
		"--show-object-format",
		"--is-inside-work-tree",
		"--show-cdup"
	]], options));
	return {
		gitDir: resolve(options.cwd, gitDir),
		commonDir: resolve(options.cwd, commonDir),
		workTree: inside === "true" ? resolve(options.cwd, up) : void 0,
		hash: hash === "sha256" ? "sha256" : "sha1"
	};
}
// src/repository/engines/nodegit-addon.ts
const OPTION = {
	mapWindowSize: 1,
	mappedLimit: 3,
	caching: 8,
	hashVerification: 22
};
function loadAddon() {
	const { platform, arch, versions } = process;
	const file = fileURLToPath(new URL(`addons/nodegit-${platform}-${arch}-${versions.modules}.node`, import.meta.url));
	if (!existsSync(file)) throw new Failure(`there is no nodegit addon for Node ${versions.node} on ${platform} ${arch}`);
	process.noDeprecation = true;
	const addon = createRequire(import.meta.url)(file);
	addon.Libgit2.opts(OPTION.hashVerification, 0);
	addon.Libgit2.opts(OPTION.caching, 0);
	addon.Libgit2.opts(OPTION.mapWindowSize, 2 ** 20);
	addon.Libgit2.opts(OPTION.mappedLimit, 24 * 2 ** 20);
	Buffer.allocUnsafeSlow(4 * 2 ** 20);
	return addon;
}
function call(start) {
	return new Promise((resolve, reject) => {
		start((error, result) => {
			if (error) reject(error);
			else resolve(result);
		});
	});
}
const ABSENT = [
	-3,
	-5,
	-9,
	-12,
	-19,
	-31
];
function ifPresent(start) {
	return call(start).catch((error) => {
		if (error instanceof Error && "errno" in error && ABSENT.includes(Number(error.errno))) return void 0;
		throw error;
	});
}
// src/repository/engines/nodegit-line-diff.ts
const FLAGS$1 = {
	text: 1 << 20,
	indentHeuristic: 1 << 18,
	myers: 0,
	patience: 1 << 28,
	minimal: 1 << 29
};
const PATCH_FORMAT = 1;
const BATCH = {
	pairs: 32,
	bytes: 2 * 2 ** 20
};
const HANDLES = 2;
var NodegitLineDiff = class {
	addon;
	scratch;
	handles = new Map();
	waiting = new Map();
	batches = 0;
	constructor(addon, location) {
		this.addon = addon;
		this.scratch = BareRepository.borrowing(location);
	}
	edits(before, after, { algorithm, indentHeuristic }) {
		if (algorithm === "histogram") throw new Failure("libgit2 has no histogram diff. Use the git engine.");
		const flags = FLAGS$1.text | FLAGS$1[algorithm] | (indentHeuristic ? FLAGS$1.indentHeuristic : 0);
		return new Promise((answer) => {
			const batch = remember(this.waiting, flags, () => []);
			if (batch.push({
				before,
				after,
				answer
			}) === 1) setImmediate(() => this.send(flags));
			const bytes = batch.reduce((sum, pair) => sum + pair.before.data.length + pair.after.data.length, 0);
			if (batch.length >= BATCH.pairs || bytes >= BATCH.bytes) this.send(flags);
		});
	}
	send(flags) {
		const batch = this.waiting.get(flags);
		if (!batch) return;
		this.waiting.delete(flags);
		const all = this.diff(batch, flags);
		batch.forEach(({ answer }, index) => answer(all.then((edits) => at(edits, index))));
	}
	async diff(batch, flags) {
		const { addon, scratch } = this;
		const repository = await remember(this.handles, this.batches++ % HANDLES, () => call((done) => addon.Repository.openBare(scratch.path, done)));
		const treeOf = (side) => call((done) => addon.Tree.lookup(repository, scratch.storeTree(batch.map((pair) => pair[side])), done));
		const [before, after] = await Promise.all([treeOf("before"), treeOf("after")]);
		const diff = await call((done) => addon.Diff.treeToTree(repository, before, after, {
			flags,
			contextLines: 0
		}, done));
		return readEdits(await call((done) => diff.toBuf(PATCH_FORMAT, done)), batch.length);
	}
};
function readEdits(patch, count) {
	const files = Array.from({ length: count }, () => []);
	let edits = [];
	for (const [, file, oldLine, oldLines = "1", newLine, newLines = "1"] of `\n${patch}`.matchAll(/\n(?:diff --git \D*(\d+)|@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))?)/g)) {
		if (file !== void 0) {
			edits = at(files, Number(file));
			continue;
		}
		const [oldCount, newCount] = [Number(oldLines), Number(newLines)];
		edits.push({
			oldStart: Number(oldLine) - Math.sign(oldCount),
			oldCount,
			newStart: Number(newLine) - Math.sign(newCount),
			newCount
		});
	}
	if (files.some(({ length }) => length === 0)) throw new Failure("libgit2 left a file out of a diff. Choose the engine 'git'.");
	return files;
}
// src/repository/engines/nodegit-engine.ts
var NodegitEngine = class NodegitEngine {
	location;
	addon;
	main;
	odb;
	name = "nodegit";
	replaced = new Set();
	lineDiff;
	constructor(location, addon, main, odb) {
		this.location = location;
		this.addon = addon;
		this.main = main;
		this.odb = odb;
	}
	static async open(directory) {
		const addon = loadAddon();
		const ceilings = process.env.GIT_CEILING_DIRECTORIES ?? "";
		const main = await call((done) => addon.Repository.openExt(directory, 0, ceilings, done));
		const workTree = main.workdir();
		const location = {
			gitDir: resolve(main.path()),
			commonDir: resolve(main.commondir()),
			workTree: workTree ? resolve(workTree) : void 0,
			hash: "sha1"
		};
		if (hasReplaceRefs(location.commonDir)) throw new Failure("libgit2 ignores refs/replace");
		return new NodegitEngine(location, addon, main, await call((done) => main.odb(done)));
	}
	async readObject(id) {
		const object = await ifPresent((done) => this.odb.read(id, done));
		return object?.data().toBuffer(object.size());
	}
	edits(before, after, style) {
		this.lineDiff ??= new NodegitLineDiff(this.addon, this.location);
		return this.lineDiff.edits(before, after, style);
	}
	async resolve(revision) {
		return call((done) => this.addon.Revparse.single(this.main, revision, done)).then((object) => object.id().tostrS(), () => void 0);
	}
	async refName(name) {
		return (await ifPresent((done) => this.addon.Reference.dwim(this.main, name, done)))?.name();
	}
	async listRefs(prefixes) {
		const names = (await call((done) => this.addon.Reference.list(this.main, done))).filter((name) => prefixes.some((prefix) => name.startsWith(prefix))).sort();
		return (await mapConcurrently(names, 16, async (name) => {
			const id = (await ifPresent((done) => this.addon.Reference.lookup(this.main, name, done)))?.target()?.tostrS();
			return id ? [{
				name,
				id
			}] : [];
		})).flat();
	}
	async configEntries(keys) {
		const config = await call((done) => this.main.config(done));
		return (await mapConcurrently(keys, 8, async (key) => {
			const value = await ifPresent((done) => config.getStringBuf(key, done));
			if (value === void 0) return [];
			const isBare = value === "" && Boolean(await call((done) => config.getBool(key, done)));
			return [[key.toLowerCase(), isBare ? null : value]];
		})).flat();
	}
	close() {}
};
function hasReplaceRefs(commonDir) {
	const loose = join(commonDir, "refs", "replace");
	if (existsSync(loose) && readdirSync(loose).length > 0) return true;
	return readIfPresent(join(commonDir, "packed-refs"))?.includes(" refs/replace/") === true;
}
// src/repository/open.ts
const LOCATING_VARIABLES = [
	"GIT_DIR",
	"GIT_WORK_TREE",
	"GIT_COMMON_DIR"
];
async function openEngine(where, choice, algorithm) {
	if (choice === "git") return {
		engine: await GitEngine.open(where),
		reason: "it was asked for"
	};
	try {
		if (algorithm === "histogram") throw new Failure("libgit2 has no --histogram diff");
		const variable = where.env ? void 0 : LOCATING_VARIABLES.find((name) => process.env[name]);
		if (variable) throw new Failure(`${variable} is set`);
		return {
			engine: await NodegitEngine.open(where.cwd),
			reason: choice === "auto" ? "its addon loaded and opened the repository" : "it was asked for"
		};
	} catch (error) {
		const reason = `nodegit cannot be used: ${messageOf(error)}`;
		if (choice === "nodegit") throw new Failure(`${reason}. Choose the engine 'auto' or 'git'.`);
		return {
			engine: await GitEngine.open(where),
			reason
		};
	}
}
function prepareEngine(choice) {
	try {
		if (choice !== "git") loadAddon();
	} catch {}
}
async function readUserConfig(directory, keys) {
	try {
		return await Config.read(directory);
	} catch (error) {
		if (!(error instanceof GitNotInstalled)) throw error;
		return new Config(await (await NodegitEngine.open(directory).catch(() => void 0))?.configEntries(keys));
	}
}
async function openLocal(directory, { config, dialect }, choice, algorithm) {
	const { engine } = await openEngine({ cwd: directory }, choice, algorithm);
	const repository = new Repository(engine, config, dialect);
	repository.supplier = promisorSupplier(directory, config);
	return repository;
}
function promisorSupplier(directory, config) {
	const promisor = config.entries.find(([key]) => /^remote\..+\.promisor$/.test(key) && config.flag(key));
	const remote = config.text("extensions.partialclone") ?? promisor?.[0].slice(7, -9);
	if (remote === void 0 || process.env.GIT_NO_LAZY_FETCH === "1") return void 0;
	const flags = [
		"--quiet",
		"--no-tags",
		"--no-write-fetch-head",
		"--recurse-submodules=no",
		"--filter=blob:none"
	];
	return async (ids) => {
		await runGit([
			"fetch",
			...flags,
			"--stdin",
			"--end-of-options",
			remote
		], {
			cwd: directory,
			config: [["fetch.negotiationAlgorithm", "noop"]],
			input: `${ids.join("\n")}\n`
		});
	};
}
// src/repository/remote/fetch-transport.ts
const FLAGS = [
	"--quiet",
	"--no-tags",
	"--no-auto-gc",
	"--no-write-fetch-head",
	"--recurse-submodules=no"
];
var FetchTransport = class {
	store;
	options;
	constructor(store, options) {
		this.store = store;
		this.options = options;
	}
	async listRefs(prefix) {
		const ids = new Map();
		for (const line of linesOf(await runGit([
			"ls-remote",
			"origin",
			`${prefix}*`
		], this.options))) {
			const [id = "", name = ""] = line.split("	");
			if (name.startsWith(prefix)) ids.set(name.replace("^{}", ""), id);
		}
		return [...ids].map(([name, id]) => ({
			name,
			id
		}));
	}
	async fetch({ ids, filter, depth, notIn }) {
		const place = new BareRepository(this.store.hash, [], this.store.path);
		const scope = [
			`--filter=${filter}`,
			...depth ? [`--depth=${depth}`] : [],
			...notIn ? [`--shallow-exclude=${notIn}`] : []
		];
		const config = [
			...this.options.config ?? [],
			["remote.origin.promisor", "true"],
			["remote.origin.partialclonefilter", "blob:none"],
			["fetch.negotiationAlgorithm", "noop"],
			["fetch.unpackLimit", "1"],
			["fetch.fsckObjects", "false"],
			["fetch.writeCommitGraph", "false"],
			["core.hooksPath", join(place.path, "no-hooks")]
		];
		await runGit([
			"fetch",
			...FLAGS,
			...scope,
			"--stdin",
			"origin"
		], {
			...this.options,
			cwd: place.path,
			config,
			input: `${ids.join("\n")}\n`
		});
		for (const suffix of [".pack", ".idx"]) for (const name of readdirSync(place.packs).filter((file) => file.endsWith(suffix))) renameSync(join(place.packs, name), join(this.store.packs, name));
		return { cutOff: linesOf(readIfPresent(join(place.path, "shallow"))?.toString() ?? "") };
	}
	close() {}
};
// src/repository/remote/wire-transport.ts
const [FLUSH, DELIMITER, RESPONSE_END] = [
	0,
	1,
	2
];
const BAND = {
	pack: 1,
	error: 3
};
var WireTransport = class WireTransport {
	helper;
	capabilities;
	options;
	constructor(helper, capabilities, options) {
		this.helper = helper;
		this.capabilities = capabilities;
		this.options = options;
	}
	static async connect(options) {
		const helper = new GitService(["remote-http", "origin"], options);
		const capabilities = await helper.ask("stateless-connect git-upload-pack\n", async (reply) => (await reply.line()).length === 0 ? readLines(reply, FLUSH) : void 0);
		if (!capabilities) helper.close();
		return capabilities && new WireTransport(helper, capabilities, options);
	}
	async listRefs(prefix) {
		return (await this.request("ls-refs", ["peel", `ref-prefix ${prefix}`], (reply) => readLines(reply, RESPONSE_END))).flatMap((line) => {
			const [id = "", name = "", peeled] = line.split(" ");
			return name.startsWith(prefix) ? [{
				name,
				id: peeled?.replace("peeled:", "") ?? id
			}] : [];
		});
	}
	fetch({ ids, filter, depth, notIn, have }) {
		const args = [
			...[
				"ofs-delta",
				"no-progress",
				this.capabilities.some((line) => /^fetch=.*\bfilter\b/.test(line)) && `filter ${filter}`,
				depth && `deepen ${depth}`,
				notIn && `deepen-not ${notIn}`
			],
			...ids.map((id) => `want ${id}`),
			have && `have ${have}`,
			"done"
		].filter((arg) => typeof arg === "string");
		return this.request("fetch", args, async (reply) => {
			const cutOff = [];
			const name = (await runGit(["index-pack", "--stdin"], {
				...this.options,
				input: readPack(reply, cutOff)
			})).trim().split("	")[1] ?? "";
			return {
				cutOff,
				...have && { exactIndex: `pack-${name}.idx` }
			};
		});
	}
	close() {
		this.helper.close();
	}
	request(command, args, read) {
		const head = [`command=${command}`, ...this.capabilities.filter((line) => line.startsWith("object-format="))];
		return this.helper.ask(`${head.map(packet).join("")}0001${args.map(packet).join("")}0000`, read);
	}
};
function packet(line) {
	return `${(Buffer.byteLength(line) + 5).toString(16).padStart(4, "0")}${line}\n`;
}
function refusal(reason) {
	return new GitFailure("fetch", reason, null);
}
async function readPacket(reply) {
	const length = parseInt((await reply.bytes(4)).toString(), 16);
	if (Number.isNaN(length)) throw refusal("the answer is not in the protocol of git");
	if (length < 4) return length;
	const content = await reply.bytes(length - 4);
	if (content.toString("latin1", 0, 4) === "ERR ") throw refusal(content.subarray(4).toString());
	return content;
}
async function readLines(reply, end) {
	const lines = [];
	for (let last = DELIMITER; lines.at(-1) !== "packfile";) {
		const next = await readPacket(reply);
		if (next === RESPONSE_END && last !== FLUSH) throw refusal("the server hung up");
		if (next === end) break;
		if (typeof next !== "number") lines.push(next.toString().replace(/\n$/, ""));
		last = typeof next === "number" ? next : DELIMITER;
	}
	return lines;
}
async function* readPack(reply, cutOff) {
	const lines = await readLines(reply, RESPONSE_END);
	if (lines.at(-1) !== "packfile") throw refusal("the server sent no pack");
	for (const line of lines) if (line.startsWith("shallow ")) cutOff.push(line.slice(8));
	for (let next; (next = await readPacket(reply)) !== RESPONSE_END;) {
		if (typeof next === "number") continue;
		if (next[0] === BAND.error) throw refusal(next.subarray(1).toString());
		if (next[0] === BAND.pack) yield next.subarray(1);
	}
}
// src/repository/remote/remote.ts
const RETRY_PAUSES_MS = [300, 1500];
const PASSING_FAULT = /error: (5\d\d|429)|HTTP (5\d\d|429)|early EOF|hung up|disconnect|reset|empty reply|failed to connect|transfer closed/i;
const TIMED_OUT = /too slow|timed out|ran out of time/i;
const TIMEOUTS_PER_TRANSFER = 60;
var FetchFailure = class extends Failure {
	get timedOut() {
		return TIMED_OUT.test(this.message);
	}
};
function basicCredential(token) {
	return Buffer.from(`x-access-token:${token}`).toString("base64");
}
var Remote = class {
	access;
	store;
	options;
	transport;
	turns = new Turns();
	constructor(access, store) {
		this.access = access;
		this.store = store;
		this.options = {
			cwd: store.path,
			env: {
				...OWN_REPOSITORY,
				GIT_TERMINAL_PROMPT: "0",
				GIT_ASKPASS: "",
				GIT_TRACE_REDACT: "1"
			},
			config: configFor(access),
			timeoutMs: access.timeoutSeconds * 1e3 * TIMEOUTS_PER_TRANSFER
		};
	}
	prepare() {
		this.transport ??= this.connect();
		this.transport.catch(() => void 0);
	}
	listRefs(prefix) {
		return this.turns.take(() => this.withRetries((transport) => transport.listRefs(prefix), RETRY_PAUSES_MS));
	}
	fetch(request) {
		const pauses = request.notIn ? [] : RETRY_PAUSES_MS;
		return this.turns.take(() => this.withRetries((transport) => transport.fetch(request), pauses));
	}
	close() {
		this.transport?.then((transport) => transport.close(), () => void 0);
		this.transport = void 0;
	}
	async withRetries(work, pauses) {
		for (let attempt = 0;; attempt++) try {
			this.transport ??= this.connect();
			return await withDeadline(this.transport.then(work), this.options.timeoutMs, new GitFailure("fetch", "", null));
		} catch (error) {
			this.close();
			if (!(error instanceof GitFailure)) throw error;
			const pause = isPassing(error) ? pauses[attempt] : void 0;
			if (pause === void 0) throw this.explain(error);
			await setTimeout$1(pause);
		}
	}
	async connect() {
		return await WireTransport.connect(this.options).catch((error) => {
			if (error instanceof GitFailure && (isPassing(error) || TIMED_OUT.test(error.message))) throw error;
		}) ?? new FetchTransport(this.store, this.options);
	}
	explain(error) {
		const fix = /error: 40[134]|HTTP 40[134]|Authentication failed|could not read Username|not found/i.test(error.stderr) ? "Give the job the permission 'contents: read', or pass a token that has it." : "Check that the server is reachable and still has the commits, then run the job again.";
		return new FetchFailure(`Could not fetch from ${this.access.url}: ${error.message}\n${fix}`);
	}
};
function isPassing({ stderr }) {
	return PASSING_FAULT.test(stderr) && !stderr.includes("not our ref") && !TIMED_OUT.test(stderr);
}
function configFor({ url, token, timeoutSeconds }) {
	const header = `http.${url}.extraheader`;
	const credentials = token && /^https?:/.test(url) ? [[header, ""], [header, `AUTHORIZATION: basic ${basicCredential(token)}`]] : [];
	return [
		["remote.origin.url", url],
		["protocol.version", "2"],
		["core.fsync", "none"],
		["credential.helper", ""],
		["http.lowSpeedLimit", "1"],
		["http.lowSpeedTime", String(timeoutSeconds)],
		...credentials
	];
}
// src/repository/remote/mirror.ts
const DEEPEST_BOUNDED_FETCH = 2e4;
var Mirror = class Mirror {
	repository;
	remote;
	engineReason;
	listings = new Map();
	constructor(repository, remote, engineReason) {
		this.repository = repository;
		this.remote = remote;
		this.engineReason = engineReason;
		repository.supplier = async (ids) => {
			await this.fetch({
				ids,
				filter: "blob:none"
			});
		};
	}
	static async open(options) {
		const hash = options.sampleId.length === 64 ? "sha256" : "sha1";
		const lender = workspaceRepository(options.workspace, hash);
		const store = new BareRepository(hash, lender ? [join(lender, "objects")] : [], options.temporary);
		const remote = new Remote(options.access, store);
		remote.prepare();
		const where = {
			cwd: store.path,
			env: {
				...OWN_REPOSITORY,
				...NO_USER_CONFIG
			}
		};
		const [dialect, { engine, reason }] = await Promise.all([installedDialect(), openEngine(where, options.engine, options.algorithm)]);
		return new Mirror(new Repository(engine, new Config(), dialect), remote, reason);
	}
	branches() {
		return this.refs("refs/heads/");
	}
	refs(prefix) {
		return remember(this.listings, prefix, () => this.remote.listRefs(prefix));
	}
	async fetchCommits(tips, depth) {
		await this.fetch({
			ids: tips,
			filter: "tree:0",
			...Number.isFinite(depth) && { depth }
		});
	}
	async fetchCommitsBeyond(head, tips) {
		const { exactIndex } = await this.fetch({
			ids: [head, ...tips],
			filter: "tree:0",
			have: head
		});
		return exactIndex === void 0 ? void 0 : (id) => this.repository.store.isInPack(exactIndex, id);
	}
	async forkPoint(tip, branch) {
		const { cutOff } = await this.fetch({
			ids: [tip],
			filter: "tree:0",
			notIn: `refs/heads/${branch}`
		});
		const [first, ...others] = cutOff;
		if (first === void 0 || others.length > 0) return void 0;
		const [fork, ...merged] = (await this.repository.commit(first)).parents;
		return merged.length === 0 ? fork : void 0;
	}
	async fetchSnapshots(ids) {
		const { store, emptyTree } = this.repository;
		const absent = ids.filter((id) => id !== emptyTree && !store.has(id));
		if (absent.length === 0) return;
		await this.fetch({
			ids: absent,
			filter: "blob:none",
			depth: 1
		});
	}
	async deepening(tips, depths, work) {
		for (const depth of depths) try {
			return await work(false);
		} catch (error) {
			if (!(error instanceof IncompleteHistory)) throw error;
			await this.fetchCommits(tips(), depth);
		}
		return work(true);
	}
	close() {
		this.repository.close();
		this.remote.close();
	}
	async fetch(request) {
		const fetched = await this.remote.fetch({
			...request,
			ids: unique(request.ids)
		});
		this.repository.store.refresh();
		return fetched;
	}
};
function growingDepths(first) {
	const depths = [];
	for (let depth = first; depth < DEEPEST_BOUNDED_FETCH; depth *= 4) depths.push(depth);
	return [...depths, 1e400];
}
function workspaceRepository(workspace, hash) {
	const link = readIfPresent(join(workspace, ".git"))?.toString().replace("gitdir:", "").trim();
	const gitDir = resolve(workspace, link ?? ".git");
	const commonDir = resolve(gitDir, readIfPresent(join(gitDir, "commondir"))?.toString().trim() ?? ".");
	const isSha256 = /objectformat\s*=\s*sha256/i.test(readIfPresent(join(commonDir, "config"))?.toString() ?? "");
	return existsSync(join(commonDir, "objects")) && isSha256 === (hash === "sha256") ? commonDir : void 0;
}
// src/repository/engines/engine.ts
const ENGINE_CHOICES = [
	"auto",
	"nodegit",
	"git"
];
const ALGORITHMS = [
	"myers",
	"minimal",
	"patience",
	"histogram"
];
export { isRegular as C, parseSignature as D, parseCommitText as E, MODE as S, formatIdentity as T, childrenIn as _, FetchFailure as a, IncompleteHistory as b, prepareEngine as c, expandHome as d, parseBoolean as f, boundaryOf as g, sortTopologically as h, growingDepths as i, readUserConfig as l, mergeBases as m, ENGINE_CHOICES as n, basicCredential as o, requireBoolean as p, Mirror as r, openLocal as s, ALGORITHMS as t, installedDialect as u, descendantsOf as v, kindOf as w, GitNotInstalled as x, walk as y };
