import { f as DEFAULT_SEARCH_LIMITS } from "./duplicates.js";
import { _ as getPull, d as listReviewComments, h as closePull, l as discussionOf, m as canWrite, n as proxyFetch, r as listRecentReviewComments, u as listConversation, v as listCommits, x as isForbidden, y as listOpenPulls } from "./github.js";
import { r as publicInboxMboxUrl, s as UnreadableThread, t as fetchThread } from "./mail-receive.js";
import { C as isFromFork, D as pendingCommands, O as threadsOfReplies, T as answerTo, a as mailsToMirror, c as passagesOf, i as unchangedInArchive, l as searchApplied, n as ownMails, o as mirrorReplies, p as patchesOf, r as strikeTags, s as mailAnsweredIn, t as collectTags } from "./pull-request.js";
import { S as newMailing, _ as hashOf, a as hasMarker, d as distinct, s as parseComment, u as NO_REVIEW, v as idStemOf, x as messageIdOf } from "./record.js";
import { B as last, H as unique, R as at, U as clipped, W as counted, X as messageOf, q as Failure, z as groupBy } from "./support.js";
import { a as openRecord, c as fail, d as warning, i as openMirror, l as info, n as hasForkToken, r as linksOf, u as notice } from "./action-step.js";
import { i as WHO_MAY_SEND, o as maySend, t as NOTHING_FORMATTED } from "./action-outputs.js";
import { isDeepStrictEqual } from "node:util";
import { n as transportFor, r as Lease, t as senderOf } from "./action-mail-sending.js";
import { f as code, h as text, p as link, u as archiveUrl } from "./report.js";
import { C as isSameMailbox, o as replyDraft, r as markdownToMail, s as gatherRecipients } from "./mail-compose.js";
import { i as sendOnce } from "./mail-send.js";
// src/action/follow/find-applied.ts
const MOST_MATCHES = 3;
const MOST_REFS = 8;
async function findApplied(step, mailed, open) {
	const [first] = mailed;
	if (!first) return;
	let mirror;
	try {
		mirror = await openMirror(step, first.pull.head.sha);
		await listPatches(mirror, mailed);
		const { duplicates, format } = step.settings;
		const settings = {
			branches: duplicates?.branches ?? ["!**"],
			leaveOut: open.filter((pull) => !isFromFork(pull, step.runner.repository)).map(({ head }) => head.ref),
			limits: duplicates?.limits ?? DEFAULT_SEARCH_LIMITS,
			fileLimits: format.limits
		};
		const latest = await searchVersions(mirror, mailed, -1, settings);
		const edited = mailed.filter((findings) => {
			const outcome = latest.get(findings);
			return outcome && "applied" in outcome && outcome.applied.some(isEdited);
		});
		const earlier = await searchVersions(mirror, edited, -2, settings);
		for (const findings of mailed) {
			const { number, base } = findings.pull;
			const [outcome, before] = [latest.get(findings), earlier.get(findings)];
			if (!outcome) warning(`#${number}: the mailed commits are gone or too many, so tags and where they are applied cannot be shown.`);
			else if ("failure" in outcome) warning(`#${number}: the search for where it is applied failed. ${outcome.failure}`);
			else findings.applied = toRecord(outcome.applied, before && "applied" in before ? before.applied : [], base.ref);
		}
	} catch (error) {
		warning(`The search for patches that were applied failed. ${messageOf(error)}`);
	} finally {
		mirror?.close();
	}
}
async function listPatches(mirror, mailed) {
	const unlistedIn = ({ state }) => state.mailings.filter(({ series, patches }) => series && !patches);
	const snapshots = mailed.flatMap(unlistedIn).flatMap(({ series }) => series ?? []);
	const depth = Math.min(200, Math.max(0, ...snapshots.map(({ commits }) => commits))) + 1;
	if (snapshots.length > 1) await mirror.fetchCommits(snapshots.map(({ head }) => head), depth).catch(() => void 0);
	for (const findings of mailed) for (const version of unlistedIn(findings)) {
		const found = await patchesOf(mirror, version);
		if (found && found.length <= 200) findings.patches.set(version.idStem, found);
	}
}
async function searchVersions(mirror, mailed, position, settings) {
	const searched = mailed.flatMap((findings) => {
		const version = findings.state.mailings.at(position);
		const commits = (version?.patches ?? findings.patches.get(version?.idStem ?? ""))?.map(({ commit }) => commit);
		return version && commits ? [{
			findings,
			commits,
			head: version.head,
			mailedAt: version.date,
			target: findings.pull.base.ref
		}] : [];
	});
	const outcomes = await searchApplied(mirror, searched, settings, warning);
	return new Map(searched.map(({ findings }, index) => [findings, at(outcomes, index)]));
}
function isEdited({ kind }) {
	return kind === "adapted" || kind === "subject";
}
function toRecord(applied, earlier, target) {
	const closeness = (found) => isEdited(found) ? found.similarity ?? 0 : 1e400;
	const own = applied.filter((found) => !earlier.some((other) => other.match === found.match && closeness(other) > closeness(found)));
	return [...groupBy(own, ({ commit }) => commit).values()].flatMap((matches) => matches.sort((one, other) => Number(other.refs.includes(target)) - Number(one.refs.includes(target))).slice(0, MOST_MATCHES).map((found) => ({
		commit: found.commit,
		match: found.match,
		refs: found.refs.slice(0, MOST_REFS),
		isEdited: isEdited(found)
	})));
}
// src/action/follow/reply.ts
var Refusal = class extends Failure {};
var ArchiveBehind = class extends Failure {};
async function sendReply(step, lease, command, conversation) {
	const { runner, settings, api } = step;
	const { pull } = conversation;
	const { comment, argument } = command;
	const [, named, rest = argument] = /^`?<?([^\s<>`@]+@[^\s<>`]+)>?`?(?:\s+(.*))?$/s.exec(argument) ?? [];
	const markdown = `${named !== void 0 && rest === argument ? "" : rest}\n${command.text}`.trim();
	const text = markdownToMail(markdown, {
		url: `${runner.repositoryUrl}/pull/${pull.number}`,
		head: pull.head.sha
	});
	if (text.trim() === "") throw new Refusal("it has no text. Write that on the lines below the command.");
	const answered = addresseeOf(comment, named, /^>/m.test(markdown), conversation);
	const sender = senderOf(step);
	const others = (answered.recipients ?? []).filter((mailbox) => !isSameMailbox(mailbox, sender));
	let recipients;
	try {
		recipients = gatherRecipients(settings.mail.recipients, others, [], settings.mail.maxRecipients, warning);
	} catch (error) {
		throw new Refusal(messageOf(error).replace(/^The series/, "the mail that it answers"));
	}
	const profile = await api.octokit.rest.users.getByUsername({ username: comment.author }).catch(() => void 0);
	const writer = profile?.data.name ? `${profile.data.name} (${comment.author})` : comment.author;
	const batch = {
		drafts: [replyDraft(answered, writer, text, comment.url)],
		addressing: {
			sender,
			recipients,
			inReplyTo: answered.messageId
		},
		mailing: newMailing(idStemOf(`pr${pull.number}-reply`, [runner.repositoryUrl, command.key], sender.address), 1)
	};
	const transport = await transportFor(step, 1);
	const { mailing, lacking } = await sendOnce(lease.store("replies"), transport, () => batch, { warn: warning });
	const copies = recipients.cc.length - lacking.length;
	const note = [
		copies > 0 ? `with ${counted(copies, "copy", "copies")}.` : "with no copies.",
		lacking.length > 0 ? `The server refused ${lacking.join(", ")}.` : "",
		answered.recipients ? "" : "The archive did not have the cover letter, so that letter's other recipients got none."
	];
	return {
		messageId: messageIdOf(mailing),
		note: note.filter(Boolean).join(" ")
	};
}
function addresseeOf(comment, named, hasOwnQuote, { pull, versions, thread, comments }) {
	const ofMail = (mail, quote) => ({
		...mail,
		recipients: [
			mail.from,
			...mail.to,
			...mail.cc
		],
		quoted: {
			...mail,
			text: quote
		}
	});
	if (named !== void 0 || comment.thread !== void 0) {
		if (!thread) throw new ArchiveBehind("the archive, which has the mail that it answers, cannot be read");
		const mail = named === void 0 ? void 0 : thread.byId.get(named);
		if (mail) return ofMail(mail, hasOwnQuote || mail.kind !== "reply" ? "" : passagesOf(mail).map(({ text }) => text).join("\n\n"));
		if (named !== void 0) throw new Refusal(`the thread has no mail <${named}>. Copy the command from under the mail.`);
		const mirrored = mailAnsweredIn(thread, comments, comment);
		if (mirrored?.mail) return ofMail(mirrored.mail, mirrored.text);
		if (mirrored) throw new ArchiveBehind(`the archive lacks the mail <${mirrored.messageId}> that it answers`);
	}
	const latest = last(versions);
	const messageId = messageIdOf(latest);
	const cover = thread?.byId.get(messageId);
	if (cover) return ofMail(cover, "");
	const recipients = latest.copies?.map((address) => ({
		name: "",
		address
	}));
	return {
		messageId,
		references: versions.slice(0, 1).map((first) => messageIdOf(first)),
		subject: latest.subject ?? pull.title ?? "",
		recipients
	};
}
// src/action/follow/answer-commands.ts
const MOST_AT_ONCE = 20;
function isNotDone(outcome) {
	return /^\/\w+ from \S+ is not done: /.test(outcome ?? "");
}
async function answerCommands(step, lease, commands, conversation, ofEvent) {
	const { pull, comments } = conversation;
	let answered = 0;
	let outcome;
	if (commands.length > MOST_AT_ONCE) warning(`#${pull.number}: a later run answers the commands after the first ${MOST_AT_ONCE}.`);
	for (const command of commands.slice(0, MOST_AT_ONCE)) {
		const { name, comment, key } = command;
		const title = `/${name} from ${comment.author}`;
		const answer = await obey(step, lease, command, conversation).catch((error) => {
			if (error instanceof Refusal) {
				warning(`${title} on #${pull.number} was refused: ${error.message}`);
				return answerTo(command, `${link(text(title), comment.url)} was refused: ${text(error.message)}`);
			}
			outcome = `${title} is not done: ${clipped(messageOf(error), 300).replace(/\.$/, "")}. A later run tries again, unless the comment is deleted.`;
			(comment.id === ofEvent?.id && !(error instanceof ArchiveBehind) ? fail : warning)(`#${pull.number}: ${outcome}`);
		});
		if (answer === void 0) continue;
		try {
			comments.push(await discussionOf(step.api, pull.number).post(answer, comment.thread === void 0 ? void 0 : { thread: comment.thread }));
			lease.stage(({ review = NO_REVIEW, ...state }) => ({
				...state,
				review: {
					...review,
					answered: [...review.answered, key].slice(-100)
				}
			}));
			info(`Answered ${title} on #${pull.number}.`);
			answered++;
		} catch (error) {
			warning(`${title} on #${pull.number} is dealt with, but the comment that says so may be missing: ${messageOf(error)}`);
		}
	}
	if (commands.length > 0) lease.stage((state) => ({
		...state,
		outcome: outcome ?? (isNotDone(state.outcome) ? void 0 : state.outcome)
	}));
	return answered === commands.length;
}
async function obey(step, lease, command, conversation) {
	const { api, settings } = step;
	const { author, url } = command.comment;
	if (command.name === "reply") {
		if (!await maySend(api, author, conversation.pull, settings.mail.allowedSenders)) throw new Refusal(WHO_MAY_SEND);
		const { messageId, note } = await sendReply(step, lease, command, conversation);
		const mail = link(code(messageId), archiveUrl(linksOf(step).archive, messageId));
		return answerTo(command, `${link("This reply", url)} was sent to the list as ${mail}, ${text(note)}`, messageId);
	}
	if (!await canWrite(api, author)) throw new Refusal("it takes write access. Ask a maintainer.");
	let trailers = [];
	await lease.write((state) => {
		const { review, struck } = strikeTags(state.review ?? NO_REVIEW, state.mailings, command.argument || command.text);
		trailers = distinct(struck).map(({ trailer }) => trailer);
		return {
			...state,
			review
		};
	});
	if (trailers.length === 0) throw new Refusal("no tag has those words. Give a name or an address from the table, as in /strike name@example.com.");
	return answerTo(command, `${link("Struck", url)}: ${trailers.slice(0, 20).map(text).join(", ")}. No later version carries that.`);
}
// src/action/follow/close.ts
async function isDueToClose(api, listed, state) {
	return isAllApplied(listed, state) && isAllApplied(await getPull(api, listed.number), state);
}
function isAllApplied(pull, { mailings, review, push }) {
	const mailed = last(mailings);
	const { patches = [], idStem } = mailed;
	const same = [mailed, push].find((seen) => seen?.head === pull.head.sha && seen.content === mailed.content);
	const isWhatWasMailed = same !== void 0 && (pull.commits ?? 0) <= (same.series?.commits ?? 1e400);
	const isOnTarget = ({ commit }) => review?.applied.some((found) => found.commit === commit && found.refs.includes(pull.base.ref)) === true;
	return pull.state !== "closed" && review?.closed !== idStem && isWhatWasMailed && patches.length > 0 && patches.every(isOnTarget);
}
async function close(api, lease, pull, { mailings }) {
	const { version, idStem } = last(mailings);
	await closePull(api, pull.number);
	const outcome = `Closed, since every patch of v${version} is on ${pull.base.ref}.`;
	info(`#${pull.number}: ${outcome}`);
	lease.stage((now) => ({
		...now,
		outcome,
		review: {
			...now.review ?? NO_REVIEW,
			closed: idStem
		}
	}));
}
// src/action/follow/visit.ts
const WRITES_FOR_LEASE = 2;
async function visit(step, record, findings, budget) {
	const { pull, thread, state: seen } = findings;
	const warn = (message) => warning(`#${pull.number}: ${message}`);
	const informed = withFindings(seen, findings, warn);
	const isUpToDate = isDeepStrictEqual(shownOf(seen), shownOf(informed)) && !hasMailsToMirror(informed, thread);
	const isUrgent = commandsIn(step, withEvent(findings.comments, findings.ofEvent), seen, true).length > 0;
	const closes = step.settings.mail.closeWhenApplied && findings.applied !== void 0 && !findings.mayLackReplies && await isDueToClose(step.api, pull, informed);
	if (!isUrgent && isUpToDate && !closes) return true;
	if (!isUrgent && budget.writes <= WRITES_FOR_LEASE) return false;
	budget.writes -= WRITES_FOR_LEASE;
	const lease = new Lease(record, step.settings.timeoutSeconds * 1e3);
	const state = withFindings(await lease.acquire(), findings, () => void 0);
	try {
		lease.stage(() => state);
		const discussion = discussionOf(step.api, pull.number);
		const comments = withEvent(isUrgent || hasMailsToMirror(state, thread) ? await discussion.list() : [], findings.ofEvent);
		const conversation = {
			pull,
			versions: state.mailings,
			thread,
			comments
		};
		let isThrough = await answerCommands(step, lease, commandsIn(step, comments, state), conversation, findings.ofEvent);
		if (thread && hasMailsToMirror(state, thread)) {
			const archiveLink = (id) => archiveUrl(linksOf(step).archive, id);
			const mirroring = {
				thread,
				commits: await presentCommits(step, pull, state),
				mailed: commitsByMail(state, thread),
				comments,
				writtenIn: threadsOfReplies(comments),
				archiveLink
			};
			const { posted, done } = await mirrorReplies(mirroring, discussion, budget, warn);
			info(`#${pull.number}: ${counted(posted.length, "comment")} from the list.`);
			const mirrored = mirrorHash(state, thread);
			if (done) lease.stage((now) => ({
				...now,
				review: {
					...now.review ?? NO_REVIEW,
					mirrored
				}
			}));
			isThrough &&= done;
		}
		if (closes && isThrough && await isDueToClose(step.api, pull, state)) await close(step.api, lease, pull, state);
		return isThrough;
	} finally {
		await lease.release();
	}
}
function withFindings(state, { patches, thread, applied, comments, ofEvent }, warn) {
	const listed = state.mailings.map((mailing) => ({
		...mailing,
		patches: mailing.patches ?? patches.get(mailing.idStem)
	}));
	const review = state.review ?? NO_REVIEW;
	const own = thread && ownMails(listed, thread);
	const tags = own ? collectTags(review.tags, thread, own, warn) : review.tags;
	const mailings = listed.map((mailing, index) => {
		const previous = listed[index - 1];
		return own && previous && !mailing.unchanged && tags.length > 0 ? {
			...mailing,
			unchanged: unchangedInArchive(mailing, previous, thread, own)
		} : mailing;
	});
	const isSettled = isNotDone(state.outcome) && pendingCommands(withEvent(comments, ofEvent), review.answered).length === 0;
	return {
		...state,
		outcome: isSettled ? void 0 : state.outcome,
		mailings,
		review: {
			...review,
			tags,
			applied: applied ?? review.applied
		}
	};
}
function shownOf({ review = NO_REVIEW, mailings, outcome }) {
	return [
		review,
		outcome,
		mailings.map(({ unchanged }) => unchanged ?? [])
	];
}
function commandsIn({ settings }, comments, { review }, tells = false) {
	const { replies, mode, smtpUrl } = settings.mail;
	const canSend = (mode === "true" || mode === "on-command") && smtpUrl !== "";
	const pending = replies ? pendingCommands(comments, review?.answered ?? []) : [];
	const waiting = pending.filter(({ name }) => name === "reply" && !canSend);
	if (tells && waiting.length > 0) notice(`${waiting[0]?.comment.url ?? ""} waits for a run with 'smtp-url' and with 'send' set to true or on-command.`);
	return pending.filter((command) => !waiting.includes(command));
}
function withEvent(listed, ofEvent) {
	const isListed = listed.some(({ id, author, thread }) => id === ofEvent?.id && author === ofEvent.author && thread === ofEvent.thread);
	return ofEvent && !isListed ? [...listed, ofEvent] : [...listed];
}
async function presentCommits({ api }, pull, { mailings }) {
	if (mailings.every(({ head }) => head === pull.head.sha)) return void 0;
	const commits = await listCommits(api, pull.number).catch(() => void 0);
	return commits?.includes(pull.head.sha) ? new Set(commits) : void 0;
}
function commitsByMail({ mailings }, thread) {
	return new Map([...ownMails(mailings, thread)].map(([id, { commit }]) => [id, commit]));
}
function mirrorHash(state, thread) {
	const ids = mailsToMirror(thread, commitsByMail(state, thread)).map(({ messageId }) => messageId);
	return ids.length === 0 ? void 0 : hashOf(ids.sort());
}
function hasMailsToMirror(state, thread) {
	const hash = thread && mirrorHash(state, thread);
	return hash !== void 0 && hash !== state.review?.mirrored;
}
// src/action/follow/follow.ts
const WRITES_OF_A_ROUND = 100;
const WRITES_FOR_ONE = 30;
const REQUESTS_SPARED = 100;
const MOST_SLOW_ANSWERS = 3;
const MOST_ASKED_SINGLY = 40;
async function runFollowing(step, wanted) {
	if (wanted === "all") {
		await followAll(step);
		return NOTHING_FORMATTED;
	}
	const { pull, comment } = wanted;
	const record = openRecord(step, pull.number);
	if (!record || hasForkToken(step.runner, pull)) notice("A review of a fork's pull request gets no secrets, so the next scheduled run takes this up.");
	else if (!await followOne(step, pull, record, comment) && comment) {
		const [command] = pendingCommands([comment], []);
		const refusal = "This pull request has not been mailed, so there is nothing on the list to answer or strike.";
		warning(refusal);
		const place = comment.thread === void 0 ? void 0 : { thread: comment.thread };
		if (command) await discussionOf(step.api, pull.number).post(answerTo(command, refusal), place);
	}
	return {
		...NOTHING_FORMATTED,
		"comment-url": record?.url
	};
}
async function followAll(step) {
	const { api, runner } = step;
	const { pulls } = await listOpenPulls(api, 1e400);
	const hasRequests = () => (api.quota()?.remaining ?? 1e400) > REQUESTS_SPARED;
	const start = Number(runner.runId) % pulls.length;
	const mailed = [];
	let left = 0;
	for (const pull of [...pulls.slice(start), ...pulls.slice(0, start)]) if (hasRequests()) await guarded(pull, async () => mailed.push(...await readIfMailed(step, pull)));
	else left++;
	await addReviewComments(step, mailed);
	await findApplied(step, mailed, pulls);
	const budget = { writes: WRITES_OF_A_ROUND };
	const archive = { slowAnswers: 0 };
	for (const findings of mailed) {
		const { pull, state } = findings;
		const record = openRecord(step, pull.number);
		await guarded(pull, async () => {
			if (!(record && hasRequests() && !(state.lease && await record.isBusy(step.settings.timeoutSeconds * 1e3)) && await visit(step, record, {
				...findings,
				...await readThread(step, findings, archive)
			}, budget))) left++;
		});
	}
	info(`Followed ${counted(mailed.length, "mailed pull request")} of ${pulls.length} open.`);
	if (left > 0) notice(`A later run goes on with ${counted(left, "pull request")}, to stay within GitHub's limits or out of another run's way.`);
}
async function followOne(step, pull, record, ofEvent) {
	let isMailed = true;
	await guarded(pull, async () => {
		const [findings] = await readIfMailed(step, pull);
		isMailed = findings !== void 0;
		if (!findings) return;
		if (step.settings.mail.replies) findings.comments.push(...await listReviewComments(step.api, pull.number));
		const { pulls } = await listOpenPulls(step.api, DEFAULT_SEARCH_LIMITS.pullRequests);
		await findApplied(step, [findings], [pull, ...pulls]);
		const read = await readThread(step, findings, { slowAnswers: 0 });
		if (!await visit(step, record, {
			...findings,
			...read,
			ofEvent
		}, { writes: WRITES_FOR_ONE })) notice("A later run brings the rest of the replies.");
	});
	return isMailed;
}
async function guarded(pull, work) {
	await work().catch((error) => {
		const fix = isForbidden(error) ? "Give the job the permission 'pull-requests: write'." : "A later run tries again.";
		warning(`#${pull.number} could not be brought up to date with the list: ${messageOf(error).replace(/\.$/, "")}. ${fix}`);
	});
}
async function readIfMailed({ api, settings }, pull) {
	const comments = await listConversation(api, pull.number);
	const ours = comments.find(({ body, isOwn }) => isOwn && hasMarker(body, settings.comment?.key ?? ""));
	const state = ours && parseComment(ours.body).state;
	return state && state.mailings.length > 0 ? [{
		pull,
		state,
		comments,
		patches: new Map()
	}] : [];
}
async function addReviewComments({ api, settings }, mailed) {
	if (!settings.mail.replies || mailed.length === 0) return;
	const since = new Date(1e3 * Math.min(...mailed.map(({ state }) => state.mailings[0]?.date ?? 0)));
	const recent = await listRecentReviewComments(api, since).catch((error) => {
		info(`The repository's review comments could not be listed (${messageOf(error)}), so ${MOST_ASKED_SINGLY} pull requests at most are asked.`);
	});
	const newest = mailed.toSorted((one, other) => (other.pull.updated_at ?? "").localeCompare(one.pull.updated_at ?? ""));
	const asked = unique([...newest.slice(0, MOST_ASKED_SINGLY / 2), ...mailed]).slice(0, MOST_ASKED_SINGLY);
	for (const { pull, comments } of recent ? mailed : asked) await guarded(pull, async () => comments.push(...recent ? recent.get(pull.number) ?? [] : await listReviewComments(api, pull.number)));
}
async function readThread({ settings }, { pull, state }, archive) {
	const { replies, archiveUrl = "", archiveMboxUrl = publicInboxMboxUrl(archiveUrl) } = settings.mail;
	if (!replies || archive.slowAnswers >= MOST_SLOW_ANSWERS) return { mayLackReplies: replies };
	try {
		const firstMails = state.mailings.map((mailing) => messageIdOf(mailing));
		const thread = await fetchThread(archiveMboxUrl, firstMails, {
			fetch: proxyFetch,
			timeoutSeconds: settings.timeoutSeconds
		});
		for (const problem of thread.problems) warning(`#${pull.number}: ${problem}`);
		archive.slowAnswers = 0;
		return { thread };
	} catch (error) {
		archive.slowAnswers = error instanceof UnreadableThread && error.kind === "slow" ? archive.slowAnswers + 1 : 0;
		warning(`The replies to #${pull.number} could not be read, and are left for a later run. ${messageOf(error)}`);
		if (archive.slowAnswers === MOST_SLOW_ANSWERS) warning("The archive keeps timing out, so this run asks it for no more threads.");
		return { mayLackReplies: !(error instanceof UnreadableThread && error.kind === "not-found") };
	}
}
export { followOne, runFollowing };
