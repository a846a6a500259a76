import { join, resolve } from "node:path";
import { _ as requireMailbox, a as decodeWords, g as parseIdentity, i as gatherRecipients, l as mailboxesIn, r as composeMails, s as fieldsOf, u as valueOf, v as requireMailboxes } from "./mail-compose.js";
import { a as DeliveryFailure, i as sendOnce, n as SmtpTransport, t as mailingOfFiles } from "./mail-send.js";
import { F as parse, M as literal, N as object, P as optional, R as string, T as messageIdOf, g as readManifest, k as array, w as mailsHadBy, y as Mailing } from "./report.js";
import { readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { B as unique, C as cleanText, E as decodeUtf8, G as Failure, H as counted, K as UsageError, U as oneLine, c as parseCount, n as parseFlags, q as errorCode, w as readIfPresent } from "./support.js";
import { B as MBOX_LINE } from "./series.js";
import { i as warn, n as print } from "./commands-terminal.js";
// src/record/sent-file.ts
const SENT_FILE = "sent.json";
const SentSeries = object({
	...Mailing.entries,
	mails: optional(array(object({
		subject: string(),
		body: string()
	}))),
	lists: optional(array(string()))
});
const Content = object({
	formatVersion: literal(1),
	mailings: array(SentSeries)
});
var SentFile = class {
	path;
	constructor(directory) {
		this.path = join(directory, SENT_FILE);
	}
	read() {
		const content = readIfPresent(this.path);
		try {
			return content ? parse(Content, JSON.parse(cleanText(content, SENT_FILE, () => void 0))).mailings : [];
		} catch {
			throw new Failure(`${this.path} is damaged or comes from a newer patchpost, so what was sent is unknown. Delete it to send the series anew.`);
		}
	}
	save(mailings) {
		writeFileSync(`${this.path}.new`, `${JSON.stringify({
			formatVersion: 1,
			mailings
		}, null, 2)}\n`, { flush: true });
		renameSync(`${this.path}.new`, this.path);
		return Promise.resolve();
	}
	lock() {
		const lock = `${this.path}.lock`;
		const holder = Number(readIfPresent(lock)?.toString());
		if (holder > 0 && !isRunning(holder)) rmSync(lock, { force: true });
		try {
			writeFileSync(lock, String(process.pid), { flag: "wx" });
		} catch (error) {
			if (errorCode(error) !== "EEXIST") throw error;
			throw new Failure(`Another patchpost is sending this series. Wait for it, or remove ${lock} if it is gone.`);
		}
		process.once("exit", this.removeLock);
		return Promise.resolve(this.read());
	}
	unlock() {
		process.off("exit", this.removeLock);
		this.removeLock();
		return Promise.resolve();
	}
	removeLock = () => rmSync(`${this.path}.lock`, { force: true });
};
function isRunning(pid) {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		return errorCode(error) !== "ESRCH";
	}
}
// src/commands/send-directory.ts
function readDrafts(directory) {
	const read = (file) => {
		const content = readIfPresent(join(directory, file));
		if (!content) throw new Failure(`${file} is missing from ${directory}. Write the series again.`);
		return content;
	};
	const manifest = readManifest(directory);
	const drafts = manifest ? [...manifest.coverLetter ? [{
		file: manifest.coverLetter,
		author: void 0
	}] : [], ...manifest.patches].map(({ file, author }) => parseDraft(file, read(file), author)) : mailFilesIn(directory).map((file) => parseDraft(file, read(file)));
	if (drafts.length === 0) throw new Failure(`There are no patches in ${directory}. Write them with 'patchpost preview' or 'patchpost format'.`);
	return drafts;
}
function mailFilesIn(directory) {
	const isMail = (file) => MBOX_LINE.test(readIfPresent(join(directory, file))?.toString("latin1", 0, 120) ?? "");
	const sorted = readdirSync(directory).flatMap((file) => {
		const [, version = "", number] = /^(v[\w.-]+?-)?(\d{4,}(?=-)|\d+$)/.exec(file) ?? [];
		return number !== void 0 && !file.endsWith("~") && isMail(file) ? [{
			file,
			version,
			number: Number(number)
		}] : [];
	}).sort((left, right) => left.number - right.number);
	const numbers = sorted.map(({ number }) => number).filter((number) => number > 0);
	if (!numbers.every((number, index) => number === (numbers[0] ?? 0) + index) || unique(sorted.map(({ version }) => version)).length > 1) throw new Failure(`${directory} holds more than one series, or one with a gap. Write the series to an empty directory.`);
	return sorted.map(({ file }) => file);
}
function parseDraft(fileName, content, author) {
	const text = content.toString("latin1");
	const end = text.indexOf("\n\n");
	if (!MBOX_LINE.test(text) || end < 0) throw new Failure(`${fileName} is not a mail as 'patchpost format' writes it. Write the series again.`);
	const fields = fieldsOf(text.slice(text.indexOf("\n") + 1, end));
	const broken = fields.find(({ name }) => !/^[!-~]+$/.test(name));
	const [sender] = mailboxesIn(fields, "from");
	if (broken || !sender) throw new Failure(`${fileName} has a damaged header or no From. Write the series again.`);
	const rest = text.slice(end + 2);
	const preamble = valueOf(fields, "content-type").startsWith("multipart/") ? /^[^]*?\n\n\n?/.exec(rest)?.[0] ?? "" : "";
	const body = rest.slice(preamble.length);
	const [line = "", credited] = /^From: ([^\n]*>)\n\n/.exec(body) ?? [];
	const isCredit = credited !== void 0 && (author ?? decodeUtf8(credited)) === decodeUtf8(credited);
	const known = author ?? (isCredit ? decodeUtf8(credited) : void 0);
	return {
		fileName,
		subject: decodeWords(decodeUtf8(valueOf(fields, "subject"))),
		fields,
		preamble,
		body: isCredit ? body.slice(line.length) : body,
		author: known === void 0 ? sender : parseIdentity(known)
	};
}
// src/commands/send.ts
const FLAGS = [
	{
		names: ["--smtp-url"],
		value: "<url>",
		help: "The server. Set PATCHPOST_SMTP_URL instead to keep a password out of the process list.",
		set: (settings, url) => settings.smtpUrl = url
	},
	{
		names: ["--from"],
		value: "<address>",
		help: "The sending address.",
		set: (settings, address) => settings.from = address
	},
	{
		names: ["--to"],
		value: "<address>",
		help: "The list. May be repeated.",
		set: ({ to }, address) => to.push(address)
	},
	{
		names: ["--cc"],
		value: "<address>",
		help: "A copy, beside those for authors and trailers. May be repeated.",
		set: ({ cc }, address) => cc.push(address)
	},
	{
		names: ["--in-reply-to"],
		value: "<message-id>",
		help: "Make the series a reply to this mail.",
		set: (settings, id) => settings.inReplyTo = id
	},
	{
		names: ["--dry-run"],
		help: "Print the exact mails and send nothing.",
		set: (settings) => settings.dryRun = true
	},
	{
		names: ["--max-recipients"],
		value: "<n>",
		help: `Refuse a series that itself names more people. The default is 50.`,
		set: (settings, value, name) => settings.maxRecipients = parseCount(value, name)
	},
	{
		names: ["--timeout"],
		value: "<seconds>",
		help: `How long the server may stay silent. The default is 20.`,
		set: (settings, value, name) => settings.timeoutSeconds = parseCount(value, name)
	}
];
const send = {
	usage: "send <dir> --smtp-url <url> --from <address> --to <address> [--dry-run]",
	summary: "Mail a series that preview or format wrote. Run again after a failure, it sends only the rest.",
	groups: { Options: FLAGS },
	async run(args, invocation) {
		const settings = {
			smtpUrl: process.env.PATCHPOST_SMTP_URL ?? "",
			from: "",
			to: [],
			cc: [],
			inReplyTo: void 0,
			dryRun: false,
			maxRecipients: 50,
			timeoutSeconds: 20
		};
		const [folder, ...extra] = parseFlags(args, FLAGS, settings).words;
		if (folder === void 0 || extra.length > 0) throw new UsageError("send takes one directory, the one that holds the series.");
		const sender = requireMailbox(settings.from, "--from");
		const configured = {
			to: requireMailboxes(settings.to, "--to"),
			cc: requireMailboxes(settings.cc, "--cc")
		};
		const directory = resolve(invocation.directory, folder);
		const drafts = readDrafts(directory);
		const recipients = gatherRecipients(configured, [], drafts, settings.maxRecipients, warn);
		if (recipients.to.length === 0) throw new UsageError("send needs the address of the list. Give it with --to.");
		const addressing = {
			sender,
			recipients,
			inReplyTo: settings.inReplyTo
		};
		const store = new SentFile(directory);
		const choose = (recorded) => ({
			drafts,
			addressing,
			mailing: mailingOfFiles(recorded, drafts, addressing, warn),
			servesNewLists: true
		});
		if (settings.dryRun) return printMails(composeMails(drafts, addressing, choose(store.read()).mailing));
		const transport = new SmtpTransport(settings.smtpUrl, {
			sender: sender.address,
			timeoutSeconds: settings.timeoutSeconds,
			log: warn
		});
		const sent = ({ subject }) => void print(`Sent ${oneLine(subject)}\n`);
		const { mailing, reached, lacking } = await sendOnce(store, transport, choose, {
			warn,
			sent
		}).catch((error) => {
			throw error instanceof DeliveryFailure ? new Failure(`${error.message}\nRun the same command again to send the rest.`) : error;
		});
		const added = recipients.cc.filter(({ address }) => mailsHadBy(mailing, address) === void 0);
		for (const { address } of added) warn(`${address} was added after the series was sent, and gets none of it.`);
		await print(reached.length > 0 ? `${counted(mailing.total, "mail")} in the thread <${messageIdOf(mailing)}>\n` : `This series has been sent already${lacking.length > 0 ? `, but not to ${lacking.join(", ")}` : ""}. To send it again, delete ${store.path}.\n`);
	}
};
async function printMails(mails) {
	for (const { content } of mails) await print(Buffer.from(`From patchpost Mon Sep 17 00:00:00 2001\n${content.toString("latin1").replaceAll("\r\n", "\n")}\n`, "latin1"));
}
export { send };
