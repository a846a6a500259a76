import { $ as mapConcurrently, F as toBuffer, G as oneLine, H as unique, K as shortId, O as decodeUtf8, R as at, U as clipped, V as remember, W as counted, X as messageOf, et as sleep, k as encodeUtf8, q as Failure, v as overLimit, z as groupBy } from "./support.js";
import { C as isPassing, S as isLocked, T as statusOf, _ as getPull, w as isRateLimit, x as isForbidden, y as listOpenPulls } from "./github.js";
import { C as ownMessageId, _ as hashOf, d as distinct, f as tagsOf, o as markerWord, p as trailerKey, x as messageIdOf } from "./record.js";
import { a as isUsualDefault, d as CommitReader, g as finishedSearch, h as failedSearch, l as historyToSearch, n as chooseBranches, p as NO_SEARCH, r as findEverything, s as findApplied, u as Haystack, v as newestBranches } from "./duplicates.js";
import { A as pairSeries, F as readCommitText, I as splitMessage, L as subjectOf, M as digestsOf, N as wholeText, P as applyHazard, g as planSeries, h as submitterOf, k as parseRange, l as selectCommits, m as signersOf, p as defaultDescription, u as placeSeries } from "./series.js";
import { g as comparePushes, i as markerIn, n as placeLead, r as pointerLead, t as mirroredComment, u as archiveUrl } from "./report.js";
import { A as boundaryOf, M as descendantsOf, N as walk, P as formatIdentity, d as FetchFailure, g as IncompleteHistory, i as followSteps, j as childrenIn, s as splitSteps, u as growingDepths, z as isRegular } from "./repository.js";
import { I as DEFAULT_DIFF, b as prefetchTrees, s as Attributes, t as Differ, x as treesOf } from "./diff.js";
import { C as isSameMailbox, D as readTypedAddresses, O as mergedPrefix, S as isDeliverable, _ as withoutMessage, b as withEarlierTags, k as readTitle, v as coverBody, w as parseIdentity, x as withoutTrailers, y as coverDescription } from "./mail-compose.js";
import { o as isSamePerson } from "./mail-receive.js";
import { gzipSync } from "node:zlib";
import { createHash } from "node:crypto";
import { posix } from "node:path";
// src/pull-request/list-commands.ts
const ANSWER = /^<!-- patchpost-answer (\w+)(?: (\S+))? -->/;
function parseListCommand(body) {
	const [first = "", ...rest] = body.trim().split(/\r\n?|\n/);
	const [, name, argument = ""] = /^\/(reply|strike)(?:\s+(.*))?$/i.exec(first) ?? [];
	if (name === void 0) return void 0;
	return {
		name: name.toLowerCase() === "reply" ? "reply" : "strike",
		argument: argument.trim(),
		text: rest.join("\n")
	};
}
function pendingCommands(comments, answered) {
	const done = new Set([...answered, ...comments.flatMap(({ body, isOwn }) => isOwn && ANSWER.exec(body)?.[1] || [])]);
	return comments.flatMap((comment) => {
		const command = parseListCommand(comment.body);
		const key = `${comment.thread === void 0 ? "c" : "r"}${comment.id}`;
		return command && !done.has(key) ? [{
			...command,
			key,
			comment
		}] : [];
	}).sort((one, other) => Date.parse(one.comment.createdAt) - Date.parse(other.comment.createdAt));
}
function answerTo({ key }, markdown, messageId) {
	return `<!-- patchpost-answer ${key}${messageId === void 0 ? "" : ` ${markerWord(messageId)}`} -->\n${markdown}`;
}
function threadsOfReplies(comments) {
	return new Map(comments.flatMap(({ body, isOwn, thread }) => {
		const id = isOwn ? ANSWER.exec(body)?.[2] : void 0;
		return id === void 0 || thread === void 0 || /%(?![0-7][0-9A-F])/.test(id) ? [] : [[decodeURIComponent(id), thread]];
	}));
}
// src/pull-request/topic.ts
function topicOf(pull, repository, pushedAt) {
	const own = {
		branch: isFromFork(pull, repository) ? void 0 : pull.head.ref,
		pull: pull.number
	};
	return {
		head: pull.head.sha,
		pull,
		target: pull.base.ref,
		own,
		...pushedAt !== void 0 && { pushedAt }
	};
}
function isFromFork(pull, repository) {
	return (pull.head.repo === void 0 ? repository : pull.head.repo?.full_name)?.toLowerCase() !== repository.toLowerCase();
}
// src/pull-request/own-commits.ts
const SPARE_DEPTH = 32;
async function findExcluded(mirror, topic, format, range, warn) {
	const { pull, head } = topic;
	if (!pull) return excludedByPush(mirror, topic, warn);
	try {
		const fork = format.ignoreIfInUpstream ? void 0 : await askServerForFork(mirror, head, pull, format, range);
		return fork === void 0 ? await excludedByTarget(mirror, head, pull) : [fork];
	} catch (error) {
		if (!(error instanceof FetchFailure) || !await workspaceHasAll(mirror.repository, head, pull)) throw error;
		warn(`The server could not be reached, so the commits come from the workspace. ${error.message}`);
		return [pull.base.sha];
	}
}
async function askServerForFork(mirror, head, pull, format, range) {
	const fork = await mirror.forkPoint(head, pull.base.ref).catch((error) => {
		if (error instanceof FetchFailure && !error.timedOut) return void 0;
		throw error;
	});
	if (fork === void 0) return void 0;
	const commits = await walk(mirror.repository, {
		include: [head],
		exclude: [fork],
		fenced: true
	});
	if (!(range.words.length + range.paths.length > 0 || format.maxCount !== void 0) && commits.length > format.limits.commits) throw overLimit("The number of commits in the pull request", format.limits.commits, "max-commits");
	await mirror.fetchSnapshots([fork, ...commits.map(({ tree }) => tree)]);
	return fork;
}
async function workspaceHasAll(repository, head, pull) {
	const commits = await walk(repository, {
		include: [head],
		exclude: [pull.base.sha]
	}).catch(() => void 0);
	return commits !== void 0 && commits.length === pull.commits;
}
async function branchTip(mirror, branch) {
	return branch === void 0 ? void 0 : (await mirror.branches()).find(({ name }) => name === `refs/heads/${branch}`)?.id;
}
async function excludedByTarget(mirror, head, pull) {
	const { repository } = mirror;
	const tip = await branchTip(mirror, pull.base.ref) ?? pull.base.sha;
	const expected = head === pull.head.sha ? pull.commits : void 0;
	return mirror.deepening(() => [head, tip], growingDepths((expected ?? 0) + SPARE_DEPTH), async (deepest) => {
		const exclude = [(await walk(repository, {
			include: [head],
			exclude: [tip]
		})).length === 0 ? await targetBeforeMerge(repository, head, tip, pull) : tip];
		const { length } = await walk(repository, {
			include: [head],
			exclude
		});
		if (!deepest && length > (expected ?? 1e400)) throw new IncompleteHistory("There are more commits than GitHub counts.");
		return exclude;
	});
}
async function targetBeforeMerge(repository, head, tip, pull) {
	const holdingHead = descendantsOf(head, childrenIn(await walk(repository, {
		include: [tip],
		exclude: [head]
	})));
	const firstParent = async (id) => (await repository.commit(id)).parents[0];
	let commit = tip;
	while (commit !== void 0 && commit !== head && holdingHead.has(commit)) commit = await firstParent(commit);
	if (commit !== head) return commit ?? pull.base.sha;
	for (let left = pull.commits ?? 1e400; left > 0 && commit !== void 0 && commit !== pull.base.sha; left--) {
		if ((await repository.commit(commit)).parents.length > 1) return pull.base.sha;
		commit = await firstParent(commit);
	}
	return commit ?? pull.base.sha;
}
async function excludedByPush(mirror, { head, since, target }, warn) {
	const fetchIfAbsent = async (ids) => {
		if (!ids.every((id) => mirror.repository.store.has(id))) await mirror.fetchCommits(ids, SPARE_DEPTH);
	};
	const targetTip = async () => [await branchTip(mirror, target) ?? []].flat();
	const fromTarget = since?.target !== false ? await targetTip() : [];
	const before = since?.commit === void 0 ? [] : [since.commit];
	try {
		await fetchIfAbsent([
			head,
			...before,
			...fromTarget
		]);
		return [...before, ...fromTarget];
	} catch (error) {
		if (!(error instanceof FetchFailure) || error.timedOut || before.length === 0) throw error;
		const fallback = await targetTip();
		await fetchIfAbsent([head, ...fallback]);
		warn(`The commit before the push, ${before.join()}, is gone. The range starts from the default branch instead.`);
		return fallback;
	}
}
// src/pull-request/revisions.ts
var RemoteRevisions = class {
	mirror;
	head;
	tips = new Set();
	constructor(mirror, head) {
		this.mirror = mirror;
		this.head = head;
		this.tips.add(head);
	}
	async resolve(revision) {
		const [name, steps] = splitSteps(revision);
		const id = await this.lookUp(name);
		if (id === void 0) return void 0;
		this.tips.add(id);
		const { repository } = this.mirror;
		if (!repository.store.has(id)) await this.mirror.fetchCommits([id], 1);
		return followSteps(repository, id, steps);
	}
	branchOf() {
		return Promise.resolve(void 0);
	}
	async lookUp(name) {
		const { repository } = this.mirror;
		if (name === "HEAD" || name === "@") return this.head;
		if (name.length === repository.idLength && /^[0-9a-f]+$/i.test(name)) return name.toLowerCase();
		const branches = await this.mirror.branches();
		const others = /^refs\/(?!heads\/|tags\/|remotes\/)/.test(name) ? await this.mirror.refs(name) : [];
		const refs = [
			...await this.mirror.refs("refs/tags/"),
			...branches,
			...others
		];
		const tracked = name.replace(/^((refs\/)?remotes\/)?origin\//, "");
		for (const fullName of [
			name,
			`refs/${name}`,
			`refs/tags/${name}`,
			`refs/heads/${name}`,
			`refs/heads/${tracked}`
		]) {
			const ref = refs.find((candidate) => candidate.name === fullName);
			if (ref) return ref.id;
		}
		if (!/^[0-9a-f]{7,}$/i.test(name)) return void 0;
		const known = repository.store.startingWith(name.toLowerCase());
		if (known.length > 0) return known.length === 1 ? at(known, 0) : void 0;
		for (const { id } of branches) this.tips.add(id);
		throw new IncompleteHistory(`No branch has a commit that starts with ${name}. Check it, or give the whole id.`);
	}
};
// src/pull-request/source.ts
async function remoteSource(mirror, topic, revisions, { limits, readWorkspaceFile }, warn) {
	const { repository } = mirror;
	const { tree } = await repository.commit(topic.head);
	const entry = await repository.entryAt(tree, ".mailmap");
	const mailmap = entry && isRegular(entry.mode) ? entry.id : void 0;
	return {
		differ: new Differ(repository, Attributes.ofTree(repository, tree), limits, warn),
		revisions,
		folder: "",
		sender: () => void 0,
		readFile: async (path, what) => readWorkspaceFile(path, what) ?? readFromTarget(mirror, topic, path, what),
		mailmap: async () => mailmap === void 0 ? "" : (await repository.blob(mailmap)).data.toString("latin1"),
		alsoNeeded: mailmap === void 0 ? [] : [mailmap]
	};
}
async function readFromTarget(mirror, topic, path, what) {
	const { repository } = mirror;
	const tip = await branchTip(mirror, topic.target) ?? topic.pull?.base.sha ?? topic.head;
	await mirror.fetchSnapshots([tip]);
	const entry = await repository.entryAt((await repository.commit(tip)).tree, encodeUtf8(posix.normalize(path.replaceAll("\\", "/"))));
	if (entry && isRegular(entry.mode)) return (await repository.blob(entry.id)).data;
	throw new Failure(`The ${what} '${path}' is not a file in the workspace or on ${topic.target ?? "the target branch"}. Check the path, or commit the file there.`);
}
// src/pull-request/commits.ts
const FIRST_DEPTH = 64;
async function findCommits(mirror, topic, { format, range, from, ...settings }, warn) {
	const excluded = await findExcluded(mirror, topic, format, range, warn);
	const revisions = new RemoteRevisions(mirror, topic.head);
	const source = await remoteSource(mirror, topic, revisions, {
		...settings,
		limits: format.limits
	}, warn);
	const withHistory = (work) => mirror.deepening(() => [...revisions.tips, ...excluded], growingDepths(FIRST_DEPTH), work);
	const isGiven = range.words.length > 0 || format.maxCount !== void 0 || format.root;
	const { selection, placement } = await withHistory(async () => {
		const span = isGiven ? await parseRange(source, range.words, format) : {
			include: [topic.head],
			exclude: excluded,
			tipName: void 0
		};
		const selected = await selectCommits(source, span, range.paths, format);
		const target = topic.pull || !isGiven ? excluded : span.exclude;
		return {
			selection: selected,
			placement: await placeSeries(source, selected, format, target)
		};
	});
	if (placement.problem) warn(placement.problem);
	const { author, committer } = await readCommitText(mirror.repository, topic.head);
	const texts = await mapConcurrently(selection.patches, 16, ({ id }) => readCommitText(mirror.repository, id));
	const submitter = submitterOf(texts, topic.pull?.user?.login) ?? author;
	const { name, email } = from ? {
		name: encodeUtf8(from.name || from.address),
		email: from.address
	} : submitter;
	const sender = {
		name,
		email,
		seconds: committer.seconds,
		zone: committer.zone
	};
	return {
		mirror,
		source: {
			...source,
			sender: () => sender
		},
		selection,
		placement,
		submitter,
		withHistory
	};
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
function headingOf(pull, format) {
	const { subjectPrefix, configuredPrefix, rfc, reroll } = format;
	return {
		title: pull?.title ?? "",
		draft: pull?.draft ?? false,
		prefix: subjectPrefix ?? configuredPrefix,
		rfc,
		reroll
	};
}
function letterOf({ selection, placement }, pull, format) {
	const { title, draft, prefix, rfc } = headingOf(pull, format);
	const hasCover = format.coverLetter === "auto" ? selection.patches.length > 1 : format.coverLetter === true;
	const { words, text } = readTitle(title);
	const shown = (pull?.body ?? "").replace(/<!--[^]*?(-->|$)/g, "").replace(/^[ \t]*cc:.*/gim, "").replace(/\s+/g, " ").trim();
	const patches = selection.patches.map(({ id }) => id);
	return hashOf([
		hasCover ? text : "",
		shown,
		pull?.base.ref ?? "",
		String(draft),
		prefix,
		rfc,
		placement.base?.commit ?? "",
		...words,
		...patches
	]);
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
// src/pull-request/pushes.ts
async function compareWithPreviousPush({ mirror, source, selection }, head, state) {
	const previous = state.push?.head === head ? state.previousPush : state.push;
	if (!previous || selection.patches.length === 0) return void 0;
	try {
		const span = await recall(mirror, previous.series);
		if (span) return await comparePushes(source, previous.head, span, selection.fence);
		return {
			previousHead: previous.head,
			unavailable: "its commits are gone from the server, so there is no range-diff."
		};
	} catch (error) {
		return {
			previousHead: previous.head,
			unavailable: `the comparison failed. ${messageOf(error)}`
		};
	}
}
async function withPush(state, push, attempt, readLive) {
	const recorded = state.push;
	if (!recorded) return {
		...state,
		push,
		outcome: state.lease && state.outcome
	};
	const isSameHead = recorded.head === push.head;
	if (isSameHead && recorded.target === push.target) return state;
	const live = await readLive().catch(() => void 0);
	if (isSameHead) return (live ? live.base.ref !== push.target : recorded.runId > push.runId) ? void 0 : {
		...state,
		push: {
			...recorded,
			target: push.target,
			series: push.series,
			content: push.content
		}
	};
	const isRepeatedOnCurrentHead = attempt > 1 && live?.head.sha === push.head;
	if (live?.head.sha === recorded.head || recorded.runId > push.runId && !isRepeatedOnCurrentHead) return void 0;
	return {
		...state,
		push,
		previousPush: recorded,
		outcome: state.lease && state.outcome
	};
}
// src/pull-request/remote-history.ts
const MOST_ORIGINS_ASKED_FOR = 10;
const ABBREVIATION_DEPTH = 200;
async function remoteHistory(mirror, head, tips, limit) {
	const { repository } = mirror;
	const fetched = async () => {
		const isBeyond = await mirror.fetchCommitsBeyond(head, tips.map(({ id }) => id));
		return historyToSearch(repository, isBeyond ?? head, tips, limit);
	};
	const history = await historyToSearch(repository, head, tips, limit).catch((error) => {
		if (error instanceof IncompleteHistory) return fetched();
		throw error;
	});
	await mirror.fetchSnapshots([...boundaryOf(history.commits), ...history.commits.map(({ tree }) => tree)]);
	return history;
}
async function remoteBranches(mirror, { patterns, limit, targets, isOwn, isDefault }) {
	const all = (await mirror.branches()).map(({ name, id }) => ({
		name: name.slice(11),
		id
	}));
	const { matches, unmatched } = chooseBranches(patterns, all.map(({ name }) => name));
	const foreign = all.filter(({ name }) => !isOwn(name));
	const chosen = foreign.filter(({ name }) => !targets.includes(name) && matches(name));
	const others = chosen.filter(({ name }) => !isDefault?.(name));
	if (others.length > limit) await mirror.fetchCommits(others.map(({ id }) => id), 1);
	const { kept, gaps } = await newestBranches(mirror.repository, others, limit);
	return {
		branches: [
			...foreign.filter(({ name }) => targets.includes(name)),
			...chosen.filter(({ name }) => isDefault?.(name)),
			...kept
		],
		gaps: [...unmatched.map((pattern) => `'${pattern}', which matches no branch (duplicates)`), ...gaps]
	};
}
function remoteOwnHistory(mirror, head, patches, limit) {
	const { repository } = mirror;
	let asked = 0;
	let deepened;
	const isInHead = async (id) => {
		const isBeyond = await mirror.fetchCommitsBeyond(head, [id]);
		return isBeyond ? !isBeyond(id) : (await walk(repository, {
			include: [id],
			exclude: [head]
		})).length === 0;
	};
	const expand = async (digits) => {
		if (digits.length >= repository.idLength) return digits.length === repository.idLength ? digits : void 0;
		await (deepened ??= mirror.fetchCommits([head], ABBREVIATION_DEPTH));
		return repository.store.startingWith(digits)[0];
	};
	return {
		async find(digits) {
			const id = await expand(digits);
			if (id === void 0 || patches.some((patch) => patch.id === id) || ++asked > MOST_ORIGINS_ASKED_FOR) return void 0;
			try {
				if (!await isInHead(id)) return void 0;
			} catch (error) {
				if (messageOf(error).includes("not our ref")) return void 0;
				throw error;
			}
			await mirror.fetchCommits([id], 2);
			return (await repository.find(id))?.type === "commit" ? repository.commit(id) : void 0;
		},
		beyond: async (id) => (await remoteHistory(mirror, id, [{
			name: "HEAD",
			id: head
		}], limit)).commits
	};
}
// src/pull-request/search.ts
async function searchRemote(api, topic, { mirror, source, selection }, settings, defaultBranch) {
	if (!settings || selection.patches.length === 0) return NO_SEARCH;
	try {
		const repository = `${api.repository.owner}/${api.repository.repo}`;
		const gaps = [];
		const [open] = await Promise.all([openPulls(api, settings, gaps), mirror.branches()]);
		const isOwn = (pull) => topic.pull ? pull.number === topic.pull.number : pull.number === topic.own.pull || !isFromFork(pull, repository) && pull.head.ref === topic.own.branch;
		const own = open.filter(isOwn);
		if (!topic.pull && topic.own.pull !== void 0 && own.length === 0) own.push(...await queuedPull(api, topic.own.pull, gaps));
		const ownBranches = [topic.own.branch, ...own.flatMap((pull) => isFromFork(pull, repository) ? [] : [pull.head.ref])];
		const ownQueue = new RegExp(`^gh-readonly-queue/.*/pr-${topic.own.pull ?? "none"}-`);
		const isDefault = (name) => defaultBranch === void 0 ? isUsualDefault(name) : name === defaultBranch;
		const { branches, gaps: leftOut } = await remoteBranches(mirror, {
			patterns: settings.branches,
			limit: settings.limits.branches,
			targets: topic.target === void 0 ? [] : [topic.target],
			isOwn: (name) => ownBranches.includes(name) || ownQueue.test(name),
			isDefault
		});
		gaps.push(...leftOut);
		const others = open.filter((pull) => !isOwn(pull));
		let pulls = others.map(({ number, head }) => ({
			name: `#${number}`,
			id: head.sha
		}));
		const fetchHistory = (tips) => remoteHistory(mirror, topic.head, tips, settings.limits.commits);
		const history = await fetchHistory([...branches, ...pulls]).catch((error) => {
			if (!(error instanceof FetchFailure) || error.timedOut || pulls.length === 0) throw error;
			gaps.push("open pull requests, which could not be fetched");
			pulls = [];
			return fetchHistory(branches);
		});
		const wanted = {
			patches: selection.patches,
			head: selection.range.include[0] ?? topic.head,
			fence: selection.fence.exclude
		};
		const target = {
			name: topic.target ?? "HEAD",
			pulls: others.flatMap(({ number, base }) => base.ref === topic.target ? [`#${number}`] : []),
			isDefault: (name) => topic.target === void 0 || isDefault(name)
		};
		const ownHistory = remoteOwnHistory(mirror, wanted.head, wanted.patches, settings.limits.commits);
		const findings = await findEverything(new CommitReader(source.differ), wanted, new Haystack(history.commits, [...branches, ...pulls]), {
			target,
			ownHistory,
			failsOn: settings.failsOn
		});
		return finishedSearch(findings, history, {
			branches: branches.length,
			pullRequests: pulls.length
		}, gaps);
	} catch (error) {
		return failedSearch(messageOf(error));
	}
}
async function openPulls(api, { inPullRequests, limits }, gaps) {
	if (!inPullRequests) return [];
	try {
		const { pulls, more } = await listOpenPulls(api, limits.pullRequests);
		if (more) gaps.push(`open pull requests beyond the ${limits.pullRequests} updated last (duplicates-max-pull-requests)`);
		return pulls;
	} catch (error) {
		gaps.push(`open pull requests, which could not be listed (${messageOf(error)})`);
		return [];
	}
}
async function queuedPull(api, number, gaps) {
	try {
		return [await getPull(api, number)];
	} catch (error) {
		gaps.push(`which branch is the pull request's own (${messageOf(error)})`);
		return [];
	}
}
// src/pull-request/send-checks.ts
const TO_BE_SQUASHED = /^(?:fixup|squash|amend)!/i;
const UNFINISHED = /(?:^|: )(?:wip|do[ -]not[ -]merge)(?![\w-])|[[(][^[\]()]*\b(?:wip|dnm|do[ -]not[ -]merge)\b[^[\]()]*[\])]|(?:^|[ ,-])wip[.!]*$|^work in progress\b/i;
const DEAD_END = /@[^.]*$|\.(?:local|localdomain|localhost|lan|home|internal|invalid)$|^(?:no|do-?not)-?reply[@+]/i;
const MOST_NAMED = 5;
const RECENT_COMMITS = 10;
async function checkSeries({ mirror, selection, placement }, topic, { startNumber, signoff }, warn) {
	const patches = await mapConcurrently(selection.patches, 16, async ({ id }, index) => ({
		...await readCommitText(mirror.repository, id),
		label: `${startNumber + index} (${shortId(id)})`
	}));
	const unsigned = signoff ? [] : patches.filter(({ message }) => signersOf(message).length === 0);
	const wantsSignOff = unsigned.length > 0 && await signsOff(mirror, topic, warn);
	const toBeSquashed = patches.filter((patch) => TO_BE_SQUASHED.test(subjectOf(patch)));
	const unreachable = patches.filter(({ author }) => !isReachable({
		name: "",
		address: author.email
	}));
	const findings = [
		...placement.fit === "fails" && placement.problem !== void 0 ? [placement.problem] : [],
		...finding(toBeSquashed, "a fixup!, squash! or amend! subject. Fold such commits in with 'git rebase -i --autosquash'."),
		...finding(patches.filter((patch) => !toBeSquashed.includes(patch) && UNFINISHED.test(subjectOf(patch))), "a subject that marks work in progress (WIP). Finish and reword such commits with 'git rebase -i', or drop them."),
		...finding(wantsSignOff ? unsigned : [], "no Signed-off-by line, which the target's recent commits have. Add yours with 'git rebase --signoff'."),
		...[...groupBy(unreachable, ({ author }) => author.email)].flatMap(([email, own]) => finding(own, `an author whom no reply can reach, <${clipped(oneLine(decodeUtf8(email)), 80)}>. Set user.email to a real address, and amend each such commit with 'git commit --amend --reset-author'.`)),
		...patches.flatMap(({ message, label }) => {
			const hazard = applyHazard(splitMessage(message).body);
			return hazard === void 0 ? [] : [`The message of patch ${label} ${hazard}`];
		})
	];
	for (const message of findings) warn(message);
	return findings;
}
function finding(patches, fault) {
	if (patches.length === 0) return [];
	const labels = patches.slice(0, MOST_NAMED).map(({ label }) => label);
	const more = patches.length > MOST_NAMED ? ` and ${patches.length - MOST_NAMED} more` : "";
	return [patches.length === 1 ? `Patch ${labels.join()} has ${fault}` : `Patches ${labels.join(", ")}${more} have ${fault}`];
}
function isReachable(author) {
	return isDeliverable(author) && !DEAD_END.test(author.address);
}
async function signsOff(mirror, { target, pull }, warn) {
	try {
		const tip = await branchTip(mirror, target) ?? pull?.base.sha;
		const byPeople = (await Promise.all((tip === void 0 ? [] : await recentCommits(mirror, tip)).map(({ id }) => readCommitText(mirror.repository, id)))).filter(({ author }) => !author.name.endsWith("[bot]"));
		return byPeople.filter(({ message }) => signersOf(message).length > 0).length * 2 > byPeople.length;
	} catch (error) {
		if (!(error instanceof FetchFailure)) throw error;
		warn(`Sign-offs were not checked, since the target's commits could not be fetched. ${error.message}`);
		return false;
	}
}
async function recentCommits(mirror, tip) {
	const found = [];
	const queue = new Set([tip]);
	for (const id of queue) {
		if (!await mirror.repository.findCommit(id)) await mirror.fetchCommits([id], RECENT_COMMITS);
		const commit = await mirror.repository.commit(id);
		if (commit.parents.length < 2 && found.push(commit) === RECENT_COMMITS) break;
		for (const parent of commit.parents) queue.add(parent);
	}
	return found;
}
// src/pull-request/mailed-patches.ts
const LONGEST_SUBJECT = 72;
function mailedPatch({ commit, subject }) {
	return {
		commit,
		subject: clipped(subject, LONGEST_SUBJECT)
	};
}
async function patchesOf(mirror, { patches, series, total }) {
	if (patches) return patches;
	const { repository } = mirror;
	const span = await recall(mirror, series);
	const found = [];
	for (const commit of span ? (await walk(repository, span)).toReversed() : []) {
		const { before, after } = await treesOf(repository, commit);
		if (commit.parents.length > 1 || before === after) continue;
		found.push(mailedPatch({
			commit: commit.id,
			subject: decodeUtf8(subjectOf(await readCommitText(repository, commit.id)))
		}));
	}
	return found.length > 0 && [0, 1].includes(total - found.length) ? found : void 0;
}
// src/pull-request/lineage.ts
async function forerunnersIn(previous, { mirror, source, selection }) {
	const earlier = await patchesOf(mirror, previous) ?? [];
	const span = await recall(mirror, previous.series);
	const fresh = await digestsOf(source, selection.fence, DEFAULT_DIFF);
	const old = span ? await digestsOf(source, span, DEFAULT_DIFF) : [];
	const pairs = await pairSeries(mirror.repository, old, fresh, {
		creationFactor: 60,
		bySubject: true
	});
	return selection.patches.map(({ id }) => {
		const { before, after } = pairs.find((pair) => pair.after?.commit === id) ?? {};
		if (!after) return void 0;
		const { subject } = mailedPatch({
			commit: id,
			subject: decodeUtf8(after.subject)
		});
		const patch = 1 + earlier.findIndex((other) => span ? other.commit === before?.commit : other.subject === subject);
		const fate = before ? fateOf(before, after) : "unknown";
		return patch === 0 ? void 0 : {
			patch,
			fate
		};
	});
}
function fateOf(before, after) {
	const diffOf = ({ diff, binaries }) => diff.replace(/^@@.*/gm, "@@") + binaries;
	if (diffOf(before) !== diffOf(after)) return "changed";
	return withoutTrailers(before.head) === withoutTrailers(after.head) ? "unchanged" : "reworded";
}
// src/pull-request/carry-tags.ts
async function carryTags(mails, commits, earlier, tags) {
	const previous = earlier.at(-1);
	if (!previous) return void 0;
	const forerunners = await forerunnersIn(previous, commits);
	const reasons = {
		unchanged: void 0,
		changed: `this patch has changed after v${previous.version}`,
		reworded: `the message of this patch has changed after v${previous.version}`,
		unknown: `the commits of v${previous.version} are gone and cannot be compared`
	};
	const reviewers = [];
	return {
		mails: mails.map((mail, index) => {
			const forerunner = forerunners[index - (mails.length - forerunners.length)];
			if (!forerunner) return mail;
			const trailers = distinct(tagsOf(tags, earlier, forerunner.patch)).map(({ trailer }) => trailer);
			const droppedSince = reasons[forerunner.fate];
			reviewers.push(...trailers.flatMap((trailer) => readTypedAddresses(trailer.replace(/^[^:]*:/, "")).mailboxes));
			return withEarlierTags(mail, {
				trailers,
				droppedSince
			});
		}),
		unchanged: forerunners.map((forerunner) => forerunner?.fate === "unchanged" ? forerunner.patch : 0),
		reviewers
	};
}
// src/pull-request/plan-version.ts
async function planVersion(commits, { pull, head }, version, settings) {
	const { mirror, source, selection, placement } = commits;
	const { format } = settings;
	const [first, second] = selection.patches;
	const lone = first && !second && format.coverLetter !== true ? await readCommitText(mirror.repository, first.id) : void 0;
	const options = {
		...format,
		...!format.keepSubject && mergedPrefix(format, prefixWordsOf(pull, lone)),
		reroll: format.reroll ?? (version.number > 1 ? String(version.number) : void 0)
	};
	const { additions, cc } = pull ? await additionsOf(commits, pull, head, version, settings, lone) : {
		additions: { description: await defaultDescription(source, selection) },
		cc: []
	};
	return {
		version,
		plan: await commits.withHistory(() => planSeries(source, selection, placement.base, options, additions)),
		submitter: parseIdentity(decodeUtf8(formatIdentity(commits.submitter))),
		describedCc: cc
	};
}
function prefixWordsOf(pull, lone) {
	const own = readTitle(lone ? decodeUtf8(subjectOf(lone)) : "").words;
	return [...pull?.draft ? ["RFC"] : [], ...readTitle(pull?.title ?? "").words].filter((word) => word === "PATCH" || !own.includes(word));
}
async function descriptionOf({ body }, origin, lone) {
	if (!body) return {
		text: "",
		cc: [],
		rangeDiff: true
	};
	const { readDescription } = await import("./mail-compose-description.js");
	return readDescription(lone ? withoutMessage(body, decodeUtf8(lone.message)) : body, origin);
}
async function additionsOf({ mirror }, pull, head, version, { format, links, isMailed }, lone) {
	const pullUrl = `${links.repository}/pull/${pull.number}`;
	const { text, cc, rangeDiff } = await descriptionOf(pull, {
		url: pullUrl,
		head
	}, lone);
	const last = isMailed && rangeDiff && !format.noRangeDiff ? version.earlier.at(-1) : void 0;
	const span = await recall(mirror, last?.series);
	const body = coverBody(text, {
		pullUrl,
		fetchCommand: `git fetch ${links.repository} refs/pull/${pull.number}/head`,
		head,
		earlier: version.earlier.slice(-10).map((mailing) => {
			const id = messageIdOf(mailing);
			return {
				version: mailing.version,
				link: archiveUrl(links.archive, id) ?? `<${id}>`
			};
		}),
		note: last && !span ? `There is no range-diff against v${last.version}: its commits are gone from the server.` : void 0
	});
	const title = format.keepSubject ? pull.title ?? "" : readTitle(pull.title ?? "").text;
	return {
		additions: {
			description: encodeUtf8(coverDescription(title, body)),
			...isMailed && { remark: encodeUtf8(body) },
			...last && span && { previous: {
				version: last.version,
				span
			} }
		},
		cc
	};
}
// src/pull-request/applied.ts
const SIDE_BY_SIDE = 50;
async function searchApplied(mirror, all, { branches: patterns, leaveOut, limits, fileLimits }, warn) {
	if (all.length === 0) return [];
	const { repository } = mirror;
	const targets = unique(all.map(({ target }) => target));
	const isOwn = (name) => !targets.includes(name) && (leaveOut.includes(name) || name.startsWith("gh-readonly-queue/"));
	const { branches, gaps } = await remoteBranches(mirror, {
		patterns,
		limit: limits.branches,
		targets,
		isOwn
	});
	for (const gap of gaps) warn(`Not searched for applied patches: ${gap}.`);
	const idsOf = ({ commits, head }) => [...commits, head];
	const isFetched = await mirror.fetchCommits(all.flatMap(idsOf), 2).then(() => true, () => false);
	const outcomes = new Map();
	const attempt = async (series, work) => {
		await work().catch((error) => outcomes.set(series, { failure: messageOf(error) }));
	};
	const loaded = [];
	for (const series of all) await attempt(series, async () => {
		if (!isFetched) await mirror.fetchCommits(idsOf(series), 2);
		const patches = await Promise.all(series.commits.map((id) => repository.commit(id)));
		const [fork] = patches[0]?.parents ?? [];
		loaded.push({
			series,
			patches,
			forked: fork === void 0 ? 0 : (await repository.commit(fork)).time
		});
	});
	if (loaded.length > 0) await prefetchTrees(repository, loaded.flatMap(({ patches }) => patches));
	const searches = [];
	let reader;
	for (const { series, patches } of loaded.sort((left, right) => left.forked - right.forked)) {
		const { head, target } = series;
		const tips = targetFirst(branches, target).filter(({ name }) => name === target || !leaveOut.includes(name));
		await attempt(series, async () => {
			const { commits, cut } = await remoteHistory(mirror, head, tips, limits.commits);
			if (cut) warn(`Not searched for applied patches: commits older than the newest ${limits.commits} (duplicates-max-commits).`);
			const attributes = Attributes.ofTree(repository, (await repository.commit(head)).tree);
			const shared = reader ??= new CommitReader(new Differ(repository, attributes, fileLimits, warn));
			const fence = boundaryOf(patches);
			const wanted = {
				patches,
				head,
				fence: fence.length === 1 && patches.at(-1)?.id === head ? fence : void 0
			};
			searches.push(() => attempt(series, async () => outcomes.set(series, { applied: await findApplied(shared, wanted, commits, tips, series.mailedAt) })));
		});
	}
	await mapConcurrently(searches, SIDE_BY_SIDE, (search) => search());
	return all.map((series) => outcomes.get(series) ?? { applied: [] });
}
function targetFirst(branches, target) {
	return branches.toSorted((left, right) => Number(right.name === target) - Number(left.name === target));
}
// src/pull-request/mirror-poster.ts
const LISTING_PAUSES_MS = [
	0,
	1e3,
	3e3
];
var BudgetSpent = class extends Error {};
function isRefusal(error) {
	return [404, 422].includes(statusOf(error) ?? 0) && !isLocked(error) && !/too quickly|spam|abuse/i.test(messageOf(error));
}
var MirrorPoster = class {
	discussion;
	budget;
	posted = [];
	constructor(discussion, budget) {
		this.discussion = discussion;
		this.budget = budget;
	}
	async post(body, place) {
		this.spend();
		const comment = await this.discussion.post(body, place).catch(async (error) => {
			if (!isPassing(error)) throw error;
			const isIt = (other) => partOf(other) === partOf({
				body,
				isOwn: true
			});
			const stored = (await this.listUntil((comments) => comments.some(isIt))).find(isIt);
			if (!stored) throw error;
			return stored;
		});
		this.posted.push(comment);
		return comment;
	}
	async removeTwins(listed) {
		const unlisted = (comments) => this.posted.filter((own) => !comments.some(({ id, thread }) => id === own.id && thread === own.thread));
		const fresh = this.posted.length > 0 ? await this.listUntil((comments) => unlisted(comments).length === 0) : listed;
		const present = new Set([...fresh, ...unlisted(fresh)]);
		const oldestFirst = [...present].sort((one, other) => (one.thread ?? 0) - (other.thread ?? 0) || one.id - other.id);
		const twins = [...groupBy(oldestFirst, partOf)].flatMap(([part, same]) => part === void 0 ? [] : same.slice(1));
		for (const twin of twins.sort((one, other) => other.id - one.id)) {
			if (twin.thread === twin.id && [...present].some((other) => other !== twin && other.thread === twin.id)) continue;
			this.spend();
			await this.discussion.remove(twin);
			present.delete(twin);
		}
	}
	spend() {
		if (this.budget.writes <= 0) throw new BudgetSpent();
		this.budget.writes--;
	}
	async listUntil(isThere) {
		let comments = [];
		for (const pause of LISTING_PAUSES_MS) {
			await sleep(pause);
			comments = await this.discussion.list();
			if (isThere(comments)) break;
		}
		return comments;
	}
};
function partOf(comment) {
	const marker = markerIn(comment);
	return marker && `${marker.part} ${marker.messageId}`;
}
// src/pull-request/mirrored.ts
var Mirrored = class {
	thread;
	writtenIn;
	byMail = new Map();
	constructor(thread, comments, writtenIn = new Map()) {
		this.thread = thread;
		this.writtenIn = writtenIn;
		for (const comment of comments) this.add(comment);
	}
	add(comment) {
		const marker = markerIn(comment);
		if (marker) remember(this.byMail, marker.messageId, () => []).push({
			...comment,
			...marker
		});
	}
	commentsOf({ ids }) {
		return ids.flatMap((id) => this.byMail.get(id) ?? []);
	}
	commentOf(mail, part) {
		return this.commentsOf(mail).find((comment) => comment.part === part);
	}
	isWhole(mail) {
		return this.commentsOf(mail).some(({ isLast }) => isLast);
	}
	threadQuotedBy({ origin }, { parent }) {
		if (origin?.position && parent?.kind === "reply") {
			const { path, side, line } = origin.position;
			const remark = parent.remarks.find((other) => other.path === path && other.side === side && other.line === line);
			return remark && this.commentOf(parent, remark.passage)?.thread;
		}
		const quoted = origin && this.thread.byId.get(origin.messageId);
		if (!quoted || origin.passage === void 0) return void 0;
		return (this.commentOf(quoted, origin.passage) ?? this.commentOf(quoted, "rest"))?.thread;
	}
	threadJoinedBy(mail) {
		const { parent } = mail;
		const answered = passagesOf(mail).filter(({ hasSubstance }) => hasSubstance).map((passage) => this.threadQuotedBy(passage, mail)).find((thread) => thread !== void 0);
		if (answered !== void 0 || parent?.kind !== "reply") return answered;
		if (parent.sentByPatchpost) return parent.ids.map((id) => this.writtenIn.get(id)).find(Boolean) ?? this.threadJoinedBy(parent);
		return this.commentOf(parent, "rest")?.thread ?? this.commentsOf(parent).find(({ thread }) => thread !== void 0)?.thread;
	}
};
function passagesOf(mail) {
	return mail.kind === "reply" ? mail.passages : [{
		quote: "",
		text: mail.text.trimEnd(),
		origin: void 0,
		hasSubstance: true
	}];
}
function mailAnsweredIn(thread, comments, before) {
	const marker = comments.filter((comment) => comment.thread !== void 0 && comment.thread === before.thread && comment.id < before.id).sort((one, other) => one.id - other.id).flatMap((comment) => markerIn(comment) ?? []).at(-1);
	if (!marker) return void 0;
	const mail = thread.byId.get(marker.messageId);
	const mirrored = new Mirrored(thread, comments);
	const shown = (mail ? passagesOf(mail) : []).filter(({ hasSubstance }, index) => marker.part === "rest" ? hasSubstance && mail && !mirrored.commentOf(mail, index) : index === marker.part);
	return {
		mail,
		messageId: marker.messageId,
		text: shown.map(({ text }) => text).join("\n\n")
	};
}
// src/pull-request/mirror-mail.ts
const MOST_REFUSALS = 5;
async function mirrorMail(mail, context, mirrored, poster) {
	const passages = passagesOf(mail);
	const joined = mirrored.threadJoinedBy(mail);
	const parentUrl = mail.parent && mirrored.commentsOf(mail.parent).at(-1)?.url;
	const post = async (part, isLast, sections, place) => {
		const marker = {
			messageId: mail.messageId,
			part,
			isLast
		};
		const body = mirroredComment(mail, {
			marker,
			sections,
			isInReviewThread: place !== void 0,
			url: context.url,
			parentUrl
		});
		try {
			mirrored.add(await poster.post(body, place));
			return true;
		} catch (error) {
			if (place && isRefusal(error)) return false;
			throw error;
		}
	};
	const open = new Set([...passages.keys()].filter((index) => at(passages, index).hasSubstance && !mirrored.commentOf(mail, index)));
	let refusals = 0;
	for (const index of [...open]) {
		if (refusals === MOST_REFUSALS) break;
		const passage = at(passages, index);
		const thread = mirrored.threadQuotedBy(passage, mail);
		const place = thread === void 0 ? anchorOf(remarkAt(mail, index), context) : thread === joined ? void 0 : { thread };
		const isLast = open.size === 1 && mail.attachments.length === 0;
		if (!place) continue;
		const isPosted = await post(index, isLast, [{
			text: passage.text,
			quote: quoteAt(place, passage.quote)
		}], place);
		refusals = isPosted ? 0 : refusals + 1;
		if (!isPosted) continue;
		if (isLast) return;
		open.delete(index);
	}
	if (joined !== void 0 && await post("rest", true, restOf(mail, context, mirrored, true), { thread: joined })) return;
	await post("rest", true, restOf(mail, context, mirrored, false), void 0);
}
function remarkAt(mail, index) {
	return mail.kind === "reply" ? mail.remarks.find(({ passage }) => passage === index) : void 0;
}
function anchorOf(remark, { commit, isPushedAway }) {
	if (!remark || commit === void 0 || isPushedAway) return void 0;
	return { anchor: {
		commit,
		path: remark.path,
		side: remark.side,
		line: remark.line
	} };
}
function quoteAt(place, quote) {
	if ("thread" in place) return quote;
	return place.anchor.side === "LEFT" ? quote.slice(quote.lastIndexOf("\n") + 1) : "";
}
function restOf(mail, { commit, isPushedAway }, mirrored, isInThread) {
	const sections = [];
	const passages = passagesOf(mail);
	const isBrief = isInThread && passages.some(({ hasSubstance }) => hasSubstance);
	let elsewhere = [];
	for (const [index, { quote, text, hasSubstance }] of passages.entries()) {
		const [comment, remark] = [mirrored.commentOf(mail, index), remarkAt(mail, index)];
		if (isBrief && (comment || !hasSubstance)) continue;
		if (!comment) {
			sections.push({
				quote,
				text,
				lead: remark ? placeLead(remark, isPushedAway ? commit : void 0) : ""
			});
			continue;
		}
		elsewhere.push({
			url: comment.url,
			place: remark
		});
		if (mirrored.commentOf(mail, index + 1)) continue;
		sections.push({
			quote: "",
			text: "",
			lead: pointerLead(elsewhere)
		});
		elsewhere = [];
	}
	return sections;
}
// src/pull-request/mirror-replies.ts
const MOST_FAILURES = 3;
function mailsToMirror({ mails }, mailed) {
	const sent = mails.filter(({ ids }) => ids.some((id) => mailed.has(id)));
	const isOfOurSeries = (mail) => mail.kind !== "reply" && sent.some((own) => own.kind !== "reply" && own.version === mail.version && own.total === mail.total && own.number !== mail.number && isSamePerson(own.from, mail.from));
	const under = new Set(sent);
	for (const mail of mails) if ([mail.inReplyTo ?? "", ...mail.references].some((id) => mailed.has(id)) || mail.parent && under.has(mail.parent)) under.add(mail);
	return mails.filter((mail) => under.has(mail) && !sent.includes(mail) && !mail.sentByPatchpost && !isOfOurSeries(mail));
}
async function mirrorReplies({ thread, mailed, commits, comments, writtenIn, archiveLink }, discussion, budget, warn) {
	const mirrored = new Mirrored(thread, comments, writtenIn);
	const poster = new MirrorPoster(discussion, budget);
	const due = mailsToMirror(thread, mailed);
	const postponed = new Set();
	let failures = 0;
	for (const mail of due.filter((other) => !mirrored.isWhole(other))) {
		if (mail.parent && postponed.has(mail.parent)) {
			postponed.add(mail);
			continue;
		}
		const commit = (mail.kind === "reply" ? mail.about : void 0)?.ids.map((id) => mailed.get(id)).find(Boolean);
		const isPushedAway = commit !== void 0 && commits?.has(commit) === false;
		try {
			await mirrorMail(mail, {
				url: archiveLink(mail.messageId),
				commit,
				isPushedAway
			}, mirrored, poster);
		} catch (error) {
			if (error instanceof BudgetSpent) break;
			warn(`The mail <${mail.messageId}> is not on the pull request yet: ${messageOf(error)}. ${advice(error)}`);
			if (isRateLimit(error)) budget.writes = 0;
			if (isPassing(error)) postponed.add(mail);
			if (!(isPassing(error) ? ++failures < MOST_FAILURES : isRefusal(error) || statusOf(error) === void 0)) break;
		}
	}
	try {
		await poster.removeTwins(comments);
	} catch (error) {
		if (!(error instanceof BudgetSpent)) warn(`The check for doubled comments failed: ${messageOf(error)}. ${advice(error)}`);
		return {
			posted: poster.posted,
			done: false
		};
	}
	return {
		posted: poster.posted,
		done: due.every((mail) => mirrored.isWhole(mail))
	};
}
function advice(error) {
	return isForbidden(error) ? "Give the job the permission 'pull-requests: write'." : "A later run tries again.";
}
// src/pull-request/tags.ts
const MOST_TAG_BYTES = 14e3;
const MOST_TAGS = 2e3;
function ownMails(versions, thread) {
	const mails = new Map();
	for (const version of versions) {
		const { patches, total } = version;
		const hasCover = patches ? total > patches.length : thread.byId.get(messageIdOf(version))?.kind === "cover";
		for (let index = 0; index < total; index++) {
			const patch = index + Number(!hasCover);
			for (const id of [messageIdOf(version, index), ownMessageId(version, index)]) mails.set(id, {
				version,
				patch,
				commit: patches?.[patch - 1]?.commit
			});
		}
	}
	for (const { parent, ids, number, total, version: numbered } of thread.patches) {
		const version = parent?.kind === "cover" && parent.version === numbered ? ownOf(parent, mails)?.version : void 0;
		if (!version?.serverIds || total !== version.total - 1) continue;
		for (const id of ids) mails.set(id, {
			version,
			patch: number,
			commit: version.patches?.[number - 1]?.commit
		});
	}
	return mails;
}
function ownOf({ ids }, own) {
	return ids.map((id) => own.get(id)).find(Boolean);
}
function unchangedInArchive(version, previous, thread, own) {
	const textsOf = ({ idStem }) => {
		const texts = [];
		for (const patch of thread.patches) {
			const mail = ownOf(patch, own);
			if (mail?.version.idStem !== idStem) continue;
			const [message = "", ...rest] = patch.text.split(/^(?=---$|diff --git )/m);
			const diff = rest.filter((part) => part.startsWith("diff")).join("").split(/^(?:-- ?$|base-commit: )/m, 1).join();
			texts[mail.patch - 1] = [
				patch.title,
				withoutTrailers(message),
				diff.replace(/^(@@|index ).*/gm, "").trimEnd()
			].join("\0");
		}
		return texts;
	};
	const [before, after] = [textsOf(previous), textsOf(version)];
	const isWhole = (texts, { total }) => texts.filter(Boolean).length >= Math.max(1, total - 1);
	return isWhole(before, previous) && isWhole(after, version) ? Array.from(after, (text) => before.indexOf(text) + 1) : void 0;
}
function collectTags(known, thread, own, warn) {
	const keyOf = ({ version, patch, messageId, trailer }) => `${version} ${patch} ${messageId} ${trailerKey(trailer)}`;
	const tags = new Map(known.map((tag) => [keyOf(tag), tag]));
	for (const { about, inReplyTo = "", trailers, messageId, from } of thread.replies) {
		const tagged = [inReplyTo, ...about?.ids ?? []].map((id) => own.get(id)).find(Boolean);
		if (!tagged) continue;
		const { version, patch } = tagged;
		const numbers = patch > 0 ? [patch] : Array.from({ length: version.total - 1 }, (_, index) => index + 1);
		for (const same of groupBy(trailers, ({ name }) => name).values()) {
			const { text: trailer } = same.find(({ person }) => isSameMailbox(person, from)) ?? at(same, 0);
			for (const number of numbers) {
				const tag = {
					version: version.idStem,
					patch: number,
					trailer,
					messageId
				};
				if (!tags.has(keyOf(tag))) tags.set(keyOf(tag), tag);
			}
		}
	}
	let kept = [...tags.values()].slice(0, MOST_TAGS);
	while (kept.length > known.length && gzipSync(JSON.stringify(kept)).toString("base64").length > MOST_TAG_BYTES) kept = kept.slice(0, Math.max(known.length, Math.floor(kept.length * .9)));
	if (kept.length < tags.size) warn(`The comment has no room for the last ${counted(tags.size - kept.length, "review tag")}.`);
	return kept;
}
function strikeTags(review, versions, wanted) {
	const [, only, words = ""] = /^(?:(?:patch )?(\d+)(?:\/\d+)?[:,]? )?(.*)$/is.exec(wanted.replace(/[`\u200b]/g, "").trim()) ?? [];
	const plain = (text) => ` ${text.toLowerCase().replace(/[\s<>:"]+/g, " ").trim()} `;
	const count = versions.at(-1)?.total ?? 0;
	const struck = (only === void 0 ? Array.from({ length: count }, (_, index) => index + 1) : [Number(only)]).flatMap((patch) => tagsOf(review.tags, versions, patch)).filter(({ trailer }) => words !== "" && plain(trailer).includes(plain(words)));
	return {
		review: {
			...review,
			tags: review.tags.map((tag) => struck.includes(tag) ? {
				...tag,
				struck: true
			} : tag)
		},
		struck
	};
}
export { isFromFork as C, pendingCommands as D, parseListCommand as E, threadsOfReplies as O, findCommits as S, answerTo as T, withPush as _, mailsToMirror as a, letterOf as b, passagesOf as c, carryTags as d, mailedPatch as f, compareWithPreviousPush as g, searchRemote as h, unchangedInArchive as i, searchApplied as l, checkSeries as m, ownMails as n, mirrorReplies as o, patchesOf as p, strikeTags as r, mailAnsweredIn as s, collectTags as t, planVersion as u, contentOf as v, topicOf as w, snapshotOf as x, headingOf as y };
