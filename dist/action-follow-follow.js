import { _ as getPull, a as listReviewComments, b as isForbidden, d as discussionOf, h as closePull, i as listRecentReviewComments, m as canWrite, n as proxyFetch, r as listConversation, v as listOpenPulls } from "./github.js";
import { r as publicInboxMboxUrl, s as UnreadableThread, t as fetchThread } from "./mail-receive.js";
import { D as threadsOfReplies, E as pendingCommands, S as isFromFork, a as mirrorReplies, c as searchApplied, f as patchesOf, i as mailsToMirror, n as ownMails, o as mailAnsweredIn, r as strikeTags, s as passagesOf, t as collectTags, w as answerTo } from "./pull-request.js";
import { a as parseComment, b as newMailing, c as NO_REVIEW, g as idStemOf, h as hashOf, i as hasMarker, l as distinct, y as messageIdOf } from "./record.js";
import { B as last, R as at, U as clipped, W as counted, X as messageOf, q as Failure, z as groupBy } from "./support.js";
import { f as DEFAULT_SEARCH_LIMITS } from "./duplicates.js";
import { a as openRecord, c as fail, d as warning, i as openMirror, l as info, n as hasForkToken, r as linksOf, u as notice } from "./action-step.js";
import { i as WHO_MAY_SEND, o as maySend, t as NOTHING_FORMATTED } from "./action-outputs.js";
import { isDeepStrictEqual } from "node:util";
import { n as transportFor, r as Lease, t as senderOf } from "./action-mail-sending.js";
import { f as code, h as text, p as link, u as archiveUrl } from "./report.js";
import { S as isSameMailbox, o as replyDraft, r as markdownToMail, s as gatherRecipients } from "./mail-compose.js";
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
		const searched = new Map();
		for (const findings of mailed) {
			const { pull, state, patches } = findings;
			for (const version of state.mailings.filter(({ series, patches: listed }) => series && !listed)) {
				const found = await patchesOf(mirror, version);
				if (found && found.length <= 200) patches.set(version.idStem, found);
			}
			const { idStem, head, version, patches: latest = patches.get(idStem) } = last(state.mailings);
			if (latest) searched.set(findings, {
				commits: latest.map(({ commit }) => commit),
				head,
				target: pull.base.ref
			});
			else warning(`#${pull.number}: the commits of v${version} are gone or too many, so its tags and where it is applied cannot be shown.`);
		}
		const { duplicates, format } = step.settings;
		const leaveOut = open.filter((pull) => !isFromFork(pull, step.runner.repository)).map(({ head }) => head.ref);
		const settings = {
			branches: duplicates?.branches ?? ["!**"],
			leaveOut,
			limits: duplicates?.limits ?? DEFAULT_SEARCH_LIMITS,
			fileLimits: format.limits
		};
		const outcomes = await searchApplied(mirror, [...searched.values()], settings, warning);
		for (const [index, findings] of [...searched.keys()].entries()) {
			const outcome = at(outcomes, index);
			const { number, base } = findings.pull;
			if ("failure" in outcome) {
				warning(`#${number}: the search for where it is applied failed. ${outcome.failure}`);
				continue;
			}
			findings.applied = [...groupBy(outcome.applied, ({ commit }) => commit).values()].flatMap((matches) => matches.sort((one, other) => Number(other.refs.includes(base.ref)) - Number(one.refs.includes(base.ref))).slice(0, MOST_MATCHES).map(({ commit, match, refs, kind }) => ({
				commit,
				match,
				refs: refs.slice(0, MOST_REFS),
				isEdited: kind === "adapted" || kind === "subject"
			})));
		}
	} catch (error) {
		warning(`The search for patches that were applied failed. ${messageOf(error)}`);
	} finally {
		mirror?.close();
	}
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
function addresseeOf(comment, named, hasOwnQuote, { pull, latest, thread, comments }) {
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
	const messageId = messageIdOf(latest);
	const cover = thread?.byId.get(messageId);
	return cover ? ofMail(cover, "") : {
		messageId,
		references: [],
		subject: latest.subject ?? pull.title ?? "",
		recipients: void 0
	};
}
// src/action/follow/answer-commands.ts
const MOST_AT_ONCE = 20;
async function answerCommands(step, lease, commands, conversation) {
	const { pull, comments } = conversation;
	if (commands.length > MOST_AT_ONCE) warning(`#${pull.number}: a later run answers the commands after the first ${MOST_AT_ONCE}.`);
	for (const command of commands.slice(0, MOST_AT_ONCE)) {
		const { name, comment, key } = command;
		const title = `/${name} from ${comment.author}`;
		try {
			const answer = await obey(step, lease, command, conversation).catch((error) => {
				if (!(error instanceof Refusal)) throw error;
				warning(`${title} on #${pull.number} was refused: ${error.message}`);
				return answerTo(command, `${link(text(title), comment.url)} was refused: ${text(error.message)}`);
			});
			const place = comment.thread === void 0 ? void 0 : { thread: comment.thread };
			comments.push(await discussionOf(step.api, pull.number).post(answer, place));
			lease.stage(({ review = NO_REVIEW, outcome, ...state }) => ({
				...state,
				outcome: outcome?.startsWith(title) ? void 0 : outcome,
				review: {
					...review,
					answered: [...review.answered, key].slice(-100)
				}
			}));
			info(`Answered ${title} on #${pull.number}.`);
		} catch (error) {
			const outcome = `${title} is not done: ${clipped(messageOf(error), 300).replace(/\.$/, "")}. A later run tries again, unless the comment is deleted.`;
			(error instanceof ArchiveBehind ? warning : fail)(`#${pull.number}: ${outcome}`);
			lease.stage((state) => ({
				...state,
				outcome
			}));
		}
	}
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
// src/action/follow/visit.ts
const WRITES_FOR_LEASE = 2;
async function visit(step, record, findings, budget) {
	const { pull, thread, state: seen } = findings;
	const warn = (message) => warning(`#${pull.number}: ${message}`);
	const informed = withFindings(seen, findings, warn);
	const isUpToDate = isDeepStrictEqual({
		review: NO_REVIEW,
		...seen
	}, informed) && !hasMailsToMirror(informed, thread);
	const isUrgent = commandsIn(step, findings.comments, seen, true).length > 0;
	if (!isUrgent && isUpToDate && !isDueToClose(step, pull, informed)) return true;
	if (!isUrgent && budget.writes <= WRITES_FOR_LEASE) return false;
	budget.writes -= WRITES_FOR_LEASE;
	const lease = new Lease(record, step.settings.timeoutSeconds * 1e3);
	const state = withFindings(await lease.acquire(), findings, () => void 0);
	try {
		lease.stage(() => state);
		const discussion = discussionOf(step.api, pull.number);
		const comments = isUrgent || hasMailsToMirror(state, thread) ? await discussion.list() : [];
		const isListed = ({ id, body }) => comments.some((other) => other.id === id && other.body === body);
		comments.push(...findings.ofEvent && !isListed(findings.ofEvent) ? [findings.ofEvent] : []);
		await answerCommands(step, lease, commandsIn(step, comments, state), {
			pull,
			latest: last(state.mailings),
			thread,
			comments
		});
		let isThrough = true;
		if (thread && hasMailsToMirror(state, thread)) {
			const archiveLink = (id) => archiveUrl(linksOf(step).archive, id);
			const mirroring = {
				thread,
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
			isThrough = done;
		}
		if (findings.applied && isDueToClose(step, pull, state)) await closeIfUnchanged(step, lease, pull, state);
		return isThrough;
	} finally {
		await lease.release();
	}
}
function withFindings(state, { patches, thread, applied }, warn) {
	const mailings = state.mailings.map((mailing) => {
		const found = patches.get(mailing.idStem);
		return found ? {
			...mailing,
			patches: found
		} : mailing;
	});
	const review = state.review ?? NO_REVIEW;
	const tags = thread ? collectTags(review.tags, thread, ownMails(mailings, thread), warn) : review.tags;
	return {
		...state,
		mailings,
		review: {
			...review,
			tags,
			applied: applied ?? review.applied
		}
	};
}
function commandsIn({ settings }, comments, { review }, tells = false) {
	const { replies, mode, smtpUrl } = settings.mail;
	const canSend = (mode === "true" || mode === "on-command") && smtpUrl !== "";
	const pending = replies ? pendingCommands(comments, review?.answered ?? []) : [];
	const waiting = pending.filter(({ name }) => name === "reply" && !canSend);
	if (tells && waiting.length > 0) notice(`${waiting[0]?.comment.url ?? ""} waits for a run with 'smtp-url' and with 'send' set to true or on-command.`);
	return pending.filter((command) => !waiting.includes(command));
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
function isDueToClose({ settings }, pull, { mailings, review, push }) {
	const { head, content, patches = [], idStem } = last(mailings);
	const isWhatWasMailed = pull.head.sha === head || pull.head.sha === push?.head && push.content === content;
	const isOnTarget = ({ commit }) => review?.applied.some((found) => found.commit === commit && found.refs.includes(pull.base.ref)) === true;
	return settings.mail.closeWhenApplied && pull.state !== "closed" && review?.closed !== idStem && isWhatWasMailed && patches.length > 0 && patches.every(isOnTarget);
}
async function closeIfUnchanged(step, lease, pull, state) {
	const { version, idStem, series } = last(state.mailings);
	const live = await getPull(step.api, pull.number);
	const hasMore = (live.commits ?? 0) > (series?.commits ?? 1e400);
	if (live.base.ref !== pull.base.ref || hasMore || !isDueToClose(step, live, state)) return;
	await closePull(step.api, pull.number);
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
// src/action/follow/follow.ts
const WRITES_OF_A_ROUND = 100;
const WRITES_FOR_ONE = 30;
const REQUESTS_SPARED = 100;
const MOST_SLOW_ANSWERS = 3;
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
			if (!(record && hasRequests() && !record.isLeasedByOther(state) && await visit(step, record, {
				...findings,
				thread: await readThread(step, findings, archive)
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
		if (step.settings.mail.replies) findings.comments.push(...await listReviewComments(step.api, pull.number), ...ofEvent ? [ofEvent] : []);
		await findApplied(step, [findings], [pull]);
		const thread = await readThread(step, findings, { slowAnswers: 0 });
		if (!await visit(step, record, {
			...findings,
			thread,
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
		info(`The repository's review comments could not be listed (${messageOf(error)}), so each pull request is asked.`);
	});
	for (const { pull, comments } of mailed) await guarded(pull, async () => comments.push(...recent ? recent.get(pull.number) ?? [] : await listReviewComments(api, pull.number)));
}
async function readThread({ settings }, { pull, state }, archive) {
	const { replies, archiveUrl = "", archiveMboxUrl = publicInboxMboxUrl(archiveUrl) } = settings.mail;
	if (!replies || archive.slowAnswers >= MOST_SLOW_ANSWERS) return void 0;
	try {
		const firstMails = state.mailings.map((mailing) => messageIdOf(mailing));
		const thread = await fetchThread(archiveMboxUrl, firstMails, {
			fetch: proxyFetch,
			timeoutSeconds: settings.timeoutSeconds
		});
		for (const problem of thread.problems) warning(`#${pull.number}: ${problem}`);
		archive.slowAnswers = 0;
		return thread;
	} catch (error) {
		archive.slowAnswers = error instanceof UnreadableThread && error.kind === "slow" ? archive.slowAnswers + 1 : 0;
		warning(`The replies to #${pull.number} could not be read, and are left for a later run. ${messageOf(error)}`);
		if (archive.slowAnswers === MOST_SLOW_ANSWERS) warning("The archive keeps timing out, so this run asks it for no more threads.");
		return;
	}
}
export { followOne, runFollowing };
