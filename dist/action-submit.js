import { _ as isDeliverable, a as gatherRecipients, i as newMailing, l as isCoverLetter, r as composeMails, s as draftOf } from "./mail-compose.js";
import { i as versionFor, l as isComplete, n as routeTo, r as sendOnce, t as DeliveryFailure } from "./mail-send.js";
import { s as snapshotOf } from "./pull-request.js";
import { randomUUID } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import { G as Failure, H as counted, J as messageOf, W as shortId, v as overLimit } from "./support.js";
import { o as idStemOf, s as messageIdOf } from "./series.js";
import { n as info } from "./action-log.js";
// src/record/lease.ts
const SETTLE_MS = 1500;
const POLL_MS = 2e3;
const LONGEST_WAIT_MS = 9e5;
const RENEWALS_PER_TERM = 4;
var Lease = class {
	record;
	holder;
	claim;
	log;
	owner = randomUUID();
	renewal;
	constructor(record, holder, claim, log) {
		this.record = record;
		this.holder = holder;
		this.claim = claim;
		this.log = log;
	}
	store(list) {
		return {
			lock: async () => {
				return (await this.acquire().catch((error) => {
					if (error instanceof Failure) throw error;
					throw new Failure(`The mailing could not be recorded in the comment, so nothing was sent: ${messageOf(error)}`);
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
		for (const deadline = Date.now() + LONGEST_WAIT_MS; Date.now() < deadline;) {
			const { state } = await this.record.update(async (parts) => {
				const claimed = this.isHeldByOther(parts.state) ? void 0 : await this.claim(parts);
				return claimed && {
					...claimed,
					state: this.held(claimed.state)
				};
			});
			if (state.lease?.owner !== this.owner) {
				this.log("Another run is mailing this pull request. Waiting for it.");
				await setTimeout(POLL_MS);
				continue;
			}
			await setTimeout(SETTLE_MS);
			const settled = await this.record.read();
			if (settled.state.lease?.owner !== this.owner) continue;
			this.renewal = setInterval(() => void this.write((current) => current).catch(() => void 0), this.holder.termMs / RENEWALS_PER_TERM);
			return settled.state;
		}
		throw new Failure("Another run has been mailing this pull request for 15 minutes. Run this job again when it has ended.");
	}
	async write(change) {
		await this.record.update((parts) => {
			if (this.renewal === void 0) return void 0;
			if (parts.state.lease?.owner !== this.owner) throw new Failure("the record in the comment was changed by someone else");
			return {
				...parts,
				state: this.held(change(parts.state))
			};
		});
	}
	async release() {
		clearInterval(this.renewal);
		this.renewal = void 0;
		await this.record.update((parts) => this.isHeldByOther(parts.state) ? void 0 : {
			...parts,
			state: {
				...parts.state,
				lease: void 0
			}
		});
	}
	held(state) {
		const term = Math.max(this.holder.termMs, 3 * SETTLE_MS);
		return {
			...state,
			lease: {
				owner: this.owner,
				job: this.holder.job,
				attempt: this.holder.attempt,
				until: Date.now() + term
			}
		};
	}
	isHeldByOther({ lease }) {
		if (!lease || lease.owner === this.owner) return false;
		return !(lease.job === this.holder.job && lease.attempt < this.holder.attempt) && lease.until > Date.now();
	}
};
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
		messageId: messageIdOf(mailing.idStem, 0)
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
	const route = routeOf(step, warn);
	const lease = leaseOf(step, record, (parts) => request.withReport(parts, drafted));
	if (!((await record.read()).state.previewed !== previewed && (await sendOnce(lease.store("previews"), route, () => ({
		...real,
		addressing,
		mailing: {
			...real.mailing,
			idStem
		}
	}))).isNew)) return { outcome: "This preview has been sent already." };
	return {
		outcome: `A preview of ${shortId(topic.head)} went to its submitter.`,
		messageId: messageIdOf(idStem, 0)
	};
}
async function submit(step, topic, record, request) {
	let written = request.drafted;
	const { candidate, version } = written;
	if (version.record && isComplete(version.record)) return alreadyMailed(topic.head, version.record);
	const route = routeOf(step, request.warn);
	const lease = leaseOf(step, record, async (parts) => {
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
	const { mailing, addressing, isNew } = await sendOnce(lease.store("mailings"), route, async (mailings) => {
		const due = versionFor({ mailings }, candidate);
		written = due.number !== version.number || due.earlier.length !== version.earlier.length ? await request.writeVersion({ mailings }) : {
			...written,
			version: due
		};
		const batch = addressVersion(step, topic, written, request.warn);
		const { head, content } = candidate;
		return {
			...batch,
			mailing: {
				version: due.number,
				head,
				series: snapshotOf(written.plan.selection),
				content,
				...batch.mailing
			}
		};
	}).catch((error) => {
		throw error instanceof DeliveryFailure ? new Failure(`${error.message} — the next run or /submit sends the rest.`) : error;
	});
	if (!isNew) return {
		...alreadyMailed(topic.head, mailing),
		written
	};
	const { to, cc } = addressing.recipients;
	return {
		outcome: `Sent v${mailing.version} (${shortId(mailing.head)}): ${counted(mailing.total, "mail")} to ${counted(to.length + cc.length, "recipient")}.`,
		messageId: messageIdOf(mailing.idStem, 0),
		written
	};
}
function alreadyMailed(current, { version, head, idStem }) {
	return {
		outcome: `${head === current ? "This head has already been mailed" : "The patches are unchanged, and have already been mailed"} as v${version}, so nothing was sent.`,
		messageId: messageIdOf(idStem, 0)
	};
}
function addressVersion({ runner, settings }, { pull, head }, { plan, mails, version, describedCc, submitter }, warn) {
	const { from: sender, recipients: configured, maxRecipients, maxMails } = settings.mail;
	if (!sender) throw new Failure("Sending needs the input 'from'.");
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
			inReplyTo: first && messageIdOf(first.idStem, 0)
		},
		mailing: newMailing(idStem, count)
	};
}
function leaseOf({ runner, settings }, record, claim) {
	return new Lease(record, {
		job: `${runner.runId}/${runner.job}`,
		attempt: runner.attempt,
		termMs: settings.timeoutSeconds * 1e3
	}, claim, info);
}
function routeOf({ settings }, warn) {
	if (settings.mail.smtpUrl === "") throw new Failure("Sending needs the input 'smtp-url'. Check that the secret exists and reaches this workflow.");
	return routeTo(settings.mail.smtpUrl, settings.timeoutSeconds, warn);
}
export { dryRun, preview, submit };
