import { isDeepStrictEqual } from "node:util";
import { _ as isDeliverable, i as gatherRecipients, r as composeMails, s as draftOf, u as isCoverLetter } from "./mail-compose.js";
import { a as DeliveryFailure, i as sendOnce, n as SmtpTransport, r as isOwed, s as versionFor } from "./mail-send.js";
import { p as isLocked, t as requireRequests } from "./github.js";
import { K as shortId, W as counted, X as messageOf, q as Failure, tt as sleep, v as overLimit } from "./support.js";
import { i as info, n as LONGEST_UNSEEN_MS } from "./record-comment-record.js";
import { D as messageIdOf, O as newMailing, S as hasStragglers, T as isComplete, w as idStemOf } from "./report.js";
// src/record/lease.ts
const SETTLE_MS = 1500;
const RENEWALS_PER_TERM = 3;
var Lease = class {
	record;
	claim;
	termMs;
	renewal;
	depth = 0;
	state;
	constructor(record, termMs, claim = (parts) => parts) {
		this.record = record;
		this.claim = claim;
		this.termMs = Math.max(termMs, LONGEST_UNSEEN_MS);
	}
	store(list) {
		return {
			lock: async () => {
				return (await this.acquire().catch((error) => {
					if (error instanceof Failure) throw error;
					const cause = isLocked(error) ? "the conversation is locked. Unlock it." : messageOf(error);
					throw new Failure(`The mailing could not be recorded in the comment, so nothing was sent: ${cause}`);
				}))[list] ?? [];
			},
			save: (mailings) => this.write((state) => ({
				...state,
				[list]: mailings
			})),
			unlock: () => this.release()
		};
	}
	async acquire() {
		while (!this.state) {
			await this.record.update(async (parts) => {
				const claimed = await this.claim(parts);
				return {
					...claimed,
					state: this.held(claimed.state)
				};
			});
			const lag = await this.record.catchUp();
			if (lag === void 0) throw new Failure("GitHub does not show what was written to the comment, so nothing was sent. Try again later.");
			await sleep(SETTLE_MS + lag);
			const { state } = await this.record.read();
			if (state.lease?.owner === this.record.owner) this.state = state;
		}
		if (this.depth++ === 0) {
			const renew = () => void this.write((state) => state).catch(() => void 0);
			this.renewal = setInterval(renew, this.termMs / RENEWALS_PER_TERM);
		}
		return this.state;
	}
	async write(change) {
		this.state &&= change(this.state);
		this.renewal?.refresh();
		await this.record.updateAtOnce((parts) => this.state && {
			...parts,
			state: this.held(this.ownOver(parts.state, this.state))
		});
	}
	async release() {
		const { state: own } = this;
		if (--this.depth > 0 || !own) return;
		clearInterval(this.renewal);
		this.state = void 0;
		await this.record.updateAtOnce((parts) => ({
			...parts,
			state: {
				...this.ownOver(parts.state, own),
				lease: void 0
			}
		}));
	}
	ownOver(shown, own) {
		if (this.record.isLeasedByOther(shown) || shown.lease?.owner !== this.record.owner && hasMailedMore(shown, own)) throw new Failure("another run has taken over the record in the comment");
		return {
			...own,
			push: shown.push,
			previousPush: shown.previousPush
		};
	}
	held(state) {
		const { job, attempt } = this.record.writer;
		return {
			...state,
			lease: {
				owner: this.record.owner,
				job,
				attempt,
				until: Date.now() + this.termMs
			}
		};
	}
};
function hasMailedMore(shown, own) {
	const last = shown.mailings.at(-1);
	const known = own.mailings.find(({ idStem }) => idStem === last?.idStem);
	return last !== void 0 && last.sent > (known?.sent ?? 0);
}
// src/action/sending.ts
const REQUESTS_BESIDE_MAILS = 20;
const REQUESTS_PER_MAIL = 2;
function senderOf({ settings }) {
	if (!settings.mail.from) throw new Failure("Sending needs the input 'from'.");
	return settings.mail.from;
}
async function transportFor(step, mails) {
	const { mail, timeoutSeconds } = step.settings;
	if (mail.smtpUrl === "") throw new Failure("Sending needs the input 'smtp-url'. Check that the secret exists and reaches this workflow.");
	const transport = new SmtpTransport(mail.smtpUrl, {
		sender: senderOf(step).address,
		timeoutSeconds,
		log: info
	});
	await requireRequests(step.api, REQUESTS_BESIDE_MAILS + REQUESTS_PER_MAIL * mails, `Recording ${counted(mails, "mail")}`);
	return transport;
}
// src/action/submit.ts
function dryRun(step, topic, { drafted, warn }) {
	const { drafts, addressing, mailing } = addressVersion(step, topic, drafted, warn);
	const files = composeMails(drafts, addressing, mailing).map(({ content }, index) => {
		const name = `mail-${String(index + Number(!drafted.plan.hasCover)).padStart(4, "0")}.eml`;
		drafted.directory.append(name, [content]);
		return name;
	});
	return {
		files,
		outcome: `Dry run: nothing was sent. The artifact has the ${counted(files.length, "mail")} as they would leave.`,
		messageId: messageIdOf(mailing)
	};
}
async function preview(step, topic, record, request) {
	const { command, drafted, warn } = request;
	const recipient = drafted.submitter;
	if (!isDeliverable(recipient)) throw new Failure(`The submitter has the address ${recipient.address}, which takes no mail. Commit with a real one.`);
	const previewed = `${command?.commentId ?? ""} ${topic.head}`;
	const real = addressVersion(step, topic, drafted, warn);
	const idStem = idStemOf("preview", [real.mailing.idStem, previewed], real.addressing.sender.address);
	const addressing = {
		...real.addressing,
		inReplyTo: "",
		recipients: {
			to: [recipient],
			cc: []
		}
	};
	const already = { outcome: "This preview has been sent already." };
	if ((await record.read()).state.previewed === previewed) return already;
	const lease = new Lease(record, step.settings.timeoutSeconds * 1e3, (parts) => request.withReport(parts, drafted));
	const batch = {
		...real,
		addressing,
		mailing: {
			...real.mailing,
			idStem
		}
	};
	const transport = await transportFor(step, real.drafts.length);
	const { mailing, reached } = await sendOnce(lease.store("previews"), transport, () => batch, { warn });
	if (reached.length === 0) return already;
	return {
		outcome: `A preview of ${shortId(topic.head)} went to its submitter.`,
		messageId: messageIdOf(mailing)
	};
}
async function submit(step, topic, record, request) {
	let written = request.drafted;
	const { candidate, version } = written;
	const { record: begun } = version;
	if (begun && isComplete(begun) && (begun.head !== topic.head || !hasStragglers(begun))) return alreadyMailed(topic.head, begun);
	const { addressing } = addressVersion(step, topic, written, request.warn);
	if (begun && !isOwed(begun, addressing.recipients)) return alreadyMailed(topic.head, begun);
	const transport = await transportFor(step, written.mails.length - (begun?.sent ?? 0));
	const lease = new Lease(record, step.settings.timeoutSeconds * 1e3, async (parts) => {
		if (parts.state.historyLost && candidate.requested === void 0) throw new Failure("The comment's record was edited, so what has been mailed is unknown and nothing was sent. Restore the comment from its edit history, set reroll-count to go on from there, or delete the comment to start at v1.");
		const outcome = `Mailing v${versionFor(parts.state, candidate).number}…`;
		return request.withReport({
			...parts,
			state: {
				...parts.state,
				historyLost: void 0,
				outcome
			}
		}, written);
	});
	const choose = async (mailings) => {
		const due = versionFor({ mailings }, candidate);
		if (!isDeepStrictEqual(due, version)) written = await request.writeVersion({ mailings });
		const batch = addressVersion(step, topic, written, request.warn);
		const { head, series, content, letter, command } = candidate;
		const intent = {
			version: due.number,
			head,
			series,
			content,
			letter,
			heading: written.heading,
			...batch.mailing
		};
		return {
			...batch,
			mailing: {
				...due.record ?? intent,
				command: command ?? due.record?.command
			}
		};
	};
	const { mailing, reached, lacking } = await sendOnce(lease.store("mailings"), transport, choose, request).catch((error) => {
		throw error instanceof DeliveryFailure ? new Failure(`${error.message} The next run or /submit sends the rest.`) : error;
	});
	if (reached.length === 0) return {
		...alreadyMailed(topic.head, mailing),
		written
	};
	const whole = reached.filter((address) => !lacking.includes(address)).length;
	const short = lacking.length === 0 ? "" : ` Not all went to ${lacking.join(", ")}.`;
	return {
		outcome: `Sent v${mailing.version} (${shortId(mailing.head)}): ${counted(mailing.total, "mail")} to ${counted(whole, "recipient")}.${short}`,
		messageId: messageIdOf(mailing),
		written
	};
}
function alreadyMailed(current, mailing) {
	const { version, head } = mailing;
	return {
		outcome: `${head === current ? "This head has already been mailed" : "The patches are unchanged, and have already been mailed"} as v${version}, so nothing was sent.`,
		messageId: messageIdOf(mailing)
	};
}
function addressVersion(step, { pull, head }, { plan, mails, version, describedCc, submitter }, warn) {
	const { runner, settings } = step;
	const { recipients: configured, maxRecipients, maxMails } = settings.mail;
	const sender = senderOf(step);
	const count = plan.selection.patches.length + Number(plan.hasCover);
	if (count > maxMails) throw overLimit(`The series, at ${count} mails,`, maxMails, "max-mails");
	const drafts = mails.map(draftOf).map((draft) => isCoverLetter(draft) ? {
		...draft,
		author: submitter
	} : draft);
	const label = `${pull ? `pr${pull.number}` : "push"}-v${version.number}`;
	const idStem = version.record?.idStem ?? idStemOf(label, [
		runner.repositoryUrl,
		settings.comment?.key ?? "",
		head
	], sender.address);
	const [first] = version.earlier;
	return {
		drafts,
		addressing: {
			sender,
			recipients: gatherRecipients(configured, describedCc, drafts, maxRecipients, warn),
			inReplyTo: first && messageIdOf(first)
		},
		mailing: newMailing(idStem, count)
	};
}
export { dryRun, preview, submit };
