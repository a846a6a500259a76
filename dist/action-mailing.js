import { c as parseDraft, d as parseIdentity, n as composeMails, o as gatherRecipients, r as startDate, u as isDeliverable } from "./mail-compose.js";
import { a as withoutSecrets, i as secretsOf, n as deliver, r as parseSmtpUrl, t as DeliveryFailure } from "./mail-send.js";
import { v as snapshotOf } from "./report.js";
import { S as formatIdentity } from "./repository.js";
import { F as idStemOf, I as messageIdOf, O as readCommitText } from "./series.js";
import { G as shortId, R as Failure, U as counted, V as messageOf, b as decodeUtf8, f as overLimit } from "./support.js";
import { randomUUID } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import { i as versionFor, n as isComplete, o as info } from "./action-versions.js";
// src/action/lease.ts
const SETTLE_MS = 1500;
const POLL_MS = 2e3;
const LONGEST_WAIT_MS = 9e5;
const RENEWALS_PER_TERM = 4;
var Lease = class {
	board;
	runner;
	termMs;
	owner = randomUUID();
	job;
	renewal;
	constructor(board, runner, termMs) {
		this.board = board;
		this.runner = runner;
		this.termMs = termMs;
		this.job = `${runner.runId}/${runner.job}`;
	}
	async acquire(claim) {
		for (const deadline = Date.now() + LONGEST_WAIT_MS; Date.now() < deadline;) {
			const { state } = await this.board.update(async (parts) => {
				const claimed = this.isHeldByOther(parts.state) ? void 0 : await claim(parts);
				return claimed && {
					...claimed,
					state: this.held(claimed.state)
				};
			});
			if (this.isHeldByOther(state)) {
				info("Another run is mailing this pull request. Waiting for it.");
				await setTimeout(POLL_MS);
				continue;
			}
			if (state.lease?.owner !== this.owner) return void 0;
			await setTimeout(SETTLE_MS);
			const settled = await this.board.read();
			if (settled.state.lease?.owner !== this.owner) continue;
			this.renewal = setInterval(() => void this.write((current) => current).catch(() => void 0), this.termMs / RENEWALS_PER_TERM);
			return settled.state;
		}
		throw new Failure("Another run has been mailing this pull request for 15 minutes. Run this job again when it has ended.");
	}
	async write(change) {
		await this.board.update((parts) => {
			if (this.renewal === void 0) return void 0;
			if (parts.state.lease?.owner !== this.owner) throw new Failure("the record in the comment was changed by someone else");
			return {
				...parts,
				state: this.held(change(parts.state))
			};
		});
	}
	async release(change) {
		clearInterval(this.renewal);
		this.renewal = void 0;
		await this.board.update((parts) => this.isHeldByOther(parts.state) ? void 0 : {
			...parts,
			state: {
				...change(parts.state),
				lease: void 0
			}
		});
	}
	held(state) {
		const term = Math.max(this.termMs, 3 * SETTLE_MS);
		return {
			...state,
			lease: {
				owner: this.owner,
				job: this.job,
				attempt: this.runner.attempt,
				until: Date.now() + term
			}
		};
	}
	isHeldByOther({ lease }) {
		if (!lease || lease.owner === this.owner) return false;
		return !(lease.job === this.job && lease.attempt < this.runner.attempt) && lease.until > Date.now();
	}
};
// src/action/mailing.ts
function dryRun(job, edition) {
	const { drafts, posting } = parcelOf(job, edition);
	const mails = composeMails(drafts, posting);
	return {
		files: mails.map(({ content }, index) => {
			const name = `mail-${String(index + Number(!edition.plan.hasCover)).padStart(4, "0")}.eml`;
			edition.directory.append(name, [content]);
			return name;
		}),
		outcome: `Dry run: nothing was sent. The artifact has the ${counted(mails.length, "mail")} as they would leave.`,
		messageId: messageIdOf(posting.idStem, 0)
	};
}
async function preview(job, edition, board, commentId) {
	const { author } = await readCommitText(job.mirror.repository, job.subject.head);
	const recipient = parseIdentity(decodeUtf8(formatIdentity(author)));
	if (!isDeliverable(recipient)) throw new Failure(`The head commit's author has the address ${recipient.address}, which takes no mail. Commit with a real one.`);
	const previewed = `${commentId} ${job.subject.head}`;
	const { drafts, posting: real } = parcelOf(job, edition);
	const idStem = idStemOf("preview", [real.idStem, previewed], real.sender.address);
	const posting = {
		...real,
		idStem,
		inReplyTo: "",
		recipients: {
			to: [recipient],
			cc: []
		}
	};
	const mails = composeMails(drafts, posting);
	const route = routeOf(job);
	if ((await board.read()).state.previewed === previewed) return { outcome: "This preview has been sent already." };
	await deliver(mails, posting, route, { sent: 0 }, () => Promise.resolve());
	await board.update((parts) => ({
		...parts,
		state: {
			...parts.state,
			previewed
		}
	}));
	return {
		outcome: `A preview of ${shortId(job.subject.head)} went to the author of that commit.`,
		messageId: messageIdOf(idStem, 0)
	};
}
async function submit(job, edition, board, withReport) {
	const { candidate, version } = edition;
	if (version.record && isComplete(version.record)) return alreadyMailed(job, version.record);
	const { drafts, posting } = parcelOf(job, edition);
	composeMails(drafts, posting);
	const route = routeOf(job);
	const intent = {
		version: version.number,
		head: candidate.head,
		series: snapshotOf(job.selection),
		content: candidate.content,
		idStem: posting.idStem,
		date: posting.date,
		total: drafts.length,
		sent: 0
	};
	const lease = new Lease(board, job.runner, job.settings.timeoutSeconds * 1e3);
	const isStillDue = (state) => {
		const now = versionFor(state, candidate);
		return now.number === version.number && now.earlier.length === version.earlier.length && !(now.record && isComplete(now.record));
	};
	let isNew = false;
	const record = (await lease.acquire(async (parts) => {
		if (!isStillDue(parts.state)) return void 0;
		checkHistory(parts.state, edition);
		const { mailings: before } = parts.state;
		isNew = !versionFor(parts.state, candidate).record;
		const mailings = isNew ? [...before, intent] : before;
		return withReport({
			...parts,
			state: {
				...parts.state,
				mailings,
				historyLost: void 0,
				outcome: `Mailing v${version.number}…`
			}
		});
	}).catch((error) => {
		throw error instanceof Failure ? error : new Failure(`The mailing could not be recorded in the comment, so nothing was sent: ${messageOf(error)}`);
	}))?.mailings.at(-1);
	if (!record) return { overtaken: (await board.read()).state };
	const resumed = {
		...posting,
		idStem: record.idStem,
		date: record.date
	};
	return sendRecorded(lease, record, composeMails(drafts, resumed), resumed, route, isNew);
}
async function sendRecorded(lease, begun, mails, posting, route, isNew) {
	let record = begun;
	const stored = (state) => ({
		...state,
		mailings: [...state.mailings.filter(({ idStem }) => idStem !== begun.idStem), ...record ? [record] : []]
	});
	try {
		if (begun.total !== mails.length) throw new Failure(`v${begun.version} began as ${counted(begun.total, "mail")} and is ${mails.length} now. Restore the inputs, or raise reroll-count.`);
		await deliver(mails, posting, route, begun, (progress) => {
			record = {
				...begun,
				...progress
			};
			return lease.write(stored);
		});
	} catch (error) {
		if (isNew && error instanceof DeliveryFailure && error.nothingLeft) record = void 0;
		await lease.release(stored).catch(() => void 0);
		throw error instanceof DeliveryFailure ? new Failure(`${error.message} — the next run or /submit sends the rest.`) : error;
	}
	await lease.release(stored);
	return {
		outcome: `Sent v${begun.version} (${shortId(begun.head)}): ${counted(mails.length, "mail")} to ${counted(posting.recipients.to.length + posting.recipients.cc.length, "recipient")}.`,
		messageId: messageIdOf(begun.idStem, 0)
	};
}
function alreadyMailed({ subject }, { version, head, idStem }) {
	return {
		outcome: `${head === subject.head ? "This head has already been mailed" : "The patches are unchanged, and have already been mailed"} as v${version}, so nothing was sent.`,
		messageId: messageIdOf(idStem, 0)
	};
}
function checkHistory(state, { candidate }) {
	if (state.historyLost && candidate.requested === void 0) throw new Failure("The comment's record was edited, so what has been mailed is unknown and nothing was sent. Restore the comment from its edit history, set reroll-count to go on from there, or delete the comment to start at v1.");
}
function parcelOf({ runner, settings, subject, warnings }, { series, directory, version, describedCc }) {
	const { from: sender, recipients: configured, maxRecipients, maxMails } = settings.mail;
	if (!sender) throw new Failure("Sending needs the input 'from'.");
	const files = [...series.coverFile === void 0 ? [] : [{
		file: series.coverFile,
		author: void 0
	}], ...series.patches];
	if (files.length > maxMails) throw overLimit(`The series, at ${files.length} mails,`, maxMails, "max-mails");
	const drafts = files.map(({ file, author }) => parseDraft(file, directory.read(file), author));
	const label = `${subject.pull ? `pr${subject.pull.number}` : "push"}-v${version.number}`;
	const [first] = version.earlier;
	return {
		drafts,
		posting: {
			sender,
			recipients: gatherRecipients(configured, describedCc, drafts, maxRecipients, warnings.add),
			idStem: version.record?.idStem ?? idStemOf(label, [
				runner.repositoryUrl,
				settings.comment?.key ?? "",
				subject.head
			], sender.address),
			date: startDate(drafts.length),
			inReplyTo: first && messageIdOf(first.idStem, 0)
		}
	};
}
function routeOf({ settings, warnings }) {
	const { smtpUrl } = settings.mail;
	if (smtpUrl === "") throw new Failure("Sending needs the input 'smtp-url'. Check that the secret exists and reaches this workflow.");
	return {
		server: parseSmtpUrl(smtpUrl),
		timeoutSeconds: settings.timeoutSeconds,
		warn: (message) => warnings.add(withoutSecrets(message, secretsOf(smtpUrl)))
	};
}
export { dryRun, preview, submit };
