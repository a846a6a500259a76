import { readFileSync, realpathSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { r as Attributes, t as Differ } from "./diff.js";
import { d as readUserConfig, l as openLocal, p as installedDialect, t as resolveCommit, u as prepareEngine } from "./repository.js";
import { i as checkCombinations, r as applyConfig, t as FORMAT_FLAGS } from "./series.js";
import { D as encodeUtf8, G as Failure, J as messageOf, n as parseFlags, q as errorCode, w as readIfPresent } from "./support.js";
// src/commands/identity.ts
function committerOf({ config, dialect }) {
	const { env } = process;
	const name = env.GIT_COMMITTER_NAME ?? config.text("committer.name") ?? config.text("user.name");
	const email = env.GIT_COMMITTER_EMAIL ?? config.text("committer.email") ?? config.text("user.email") ?? env.EMAIL;
	if (name === void 0 || email === void 0) return void 0;
	const edge = `[\\s,:;<>"\\\\'${dialect.keepsDotsInNames ? "" : "."}]+`;
	const tidy = (text) => encodeUtf8(text.replace(new RegExp(`^${edge}|${edge}$|[<>\\n]`, "g"), ""));
	return {
		name: tidy(name),
		email: tidy(email),
		...parseMoment(env.GIT_COMMITTER_DATE)
	};
}
function parseMoment(text) {
	const [, raw] = /^@?(\d{9,}|(?<=@)\d+)\b/.exec(text ?? "") ?? [];
	const date = new Date(raw ? Number(raw) * 1e3 : (text?.replace(/(T[\d:]+) (?=[+-])/, "$1") ?? "") || Date.now());
	if (Number.isNaN(date.getTime())) throw new Failure(`GIT_COMMITTER_DATE is '${text ?? ""}'. Use a date such as 2026-01-31T12:00:00+0100.`);
	const written = /(?<=\d\s*)(?:Z|UTC|GMT|([+-]\d\d):?(\d\d))$/.exec(text ?? "");
	const east = -date.getTimezoneOffset();
	const zone = written ? Number(`${written[1] ?? ""}${written[2] ?? ""}`) : Math.trunc(east / 60) * 100 + east % 60;
	return {
		seconds: Math.floor(date.getTime() / 1e3),
		zone
	};
}
// src/commands/checkout.ts
async function withCheckout({ directory, engine }, parsing, warn, work) {
	const { format } = parsing.settings;
	const keys = [
		"user.name",
		"user.email",
		...FORMAT_FLAGS.flatMap((flag) => Object.keys(flag.config ?? {}))
	];
	const asked = Promise.all([readUserConfig(directory, keys), installedDialect()]);
	prepareEngine(engine);
	const [config, dialect] = await asked;
	applyConfig(config, dialect, format);
	const operands = parseFlags(parsing.args, parsing.flags, parsing.settings);
	checkCombinations(format);
	const repository = await openLocal(directory, {
		config,
		dialect
	}, engine, format.diff.algorithm);
	try {
		await work({
			source: sourceOf(repository, directory, format, warn),
			operands
		});
	} finally {
		repository.close();
	}
}
function sourceOf(repository, directory, format, warn) {
	const { workTree } = repository.engine.location;
	const inside = workTree === void 0 ? "" : relative(realpathSync(workTree), realpathSync(directory)).replaceAll(sep, "/");
	return {
		differ: new Differ(repository, Attributes.ofCheckout(repository), format.limits, warn),
		revisions: revisionsOf(repository),
		folder: /^(\.\.(\/|$)|\.git(\/|$)|$)/.test(inside) ? "" : encodeUtf8(`${inside}/`),
		sender: () => committerOf(repository),
		readFile: (path, what, fromTop) => Promise.resolve(readNamed(resolve((fromTop ? workTree : void 0) ?? directory, path), what)),
		mailmap: () => readMailmap(repository),
		alsoNeeded: []
	};
}
function readNamed(path, what) {
	try {
		return readFileSync(path);
	} catch (error) {
		const reason = errorCode(error) === "ENOENT" ? "there is no such file" : messageOf(error);
		throw new Failure(`Cannot read the ${what} ${path}: ${reason}. Check the path in the flag or the git config.`);
	}
}
function revisionsOf(repository) {
	const { engine } = repository;
	return {
		resolve: (revision) => resolveCommit(repository, revision),
		branchOf: async (name) => /^refs\/heads\/(.*)$/.exec(await engine.refName(name === "@" ? "HEAD" : name) ?? "")?.[1]
	};
}
async function readMailmap(repository) {
	const { config, engine } = repository;
	const { workTree } = engine.location;
	const revision = config.text("mailmap.blob") ?? (workTree === void 0 ? "HEAD:.mailmap" : "");
	const blob = revision && await engine.resolve(revision);
	const file = config.path("mailmap.file");
	return [
		workTree && readIfPresent(join(workTree, ".mailmap")),
		blob && (await repository.blob(blob)).data,
		file && readIfPresent(resolve(workTree ?? ".", file))
	].map((content) => content?.toString("latin1") ?? "").join("\n");
}
export { withCheckout as t };
