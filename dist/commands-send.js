import { join, resolve } from "node:path";
import { c as parseDraft, f as requireMailbox, l as subjectOfDraft, n as composeMails, o as gatherRecipients, p as requireMailboxes, r as startDate, s as isCoverLetter } from "./mail-compose.js";
import { a as withoutSecrets, i as secretsOf, n as deliver, r as parseSmtpUrl } from "./mail-send.js";
import { F as idStemOf, u as MBOX_LINE } from "./series.js";
import { A as parseCount, B as errorCode, L as unique, R as Failure, U as counted, V as messageOf, W as oneLine, m as readIfPresent, r as parseFlags, z as UsageError } from "./support.js";
import { readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { C as optional, S as object, T as string, b as literal, i as readManifest, w as parse, x as number, y as array } from "./report.js";
import { i as warn, n as print } from "./commands-terminal.js";
// src/commands/send-drafts.ts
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
// src/commands/send-journal.ts
const JOURNAL_FILE = "sent.json";
const Entry = object({
	idStem: string(),
	date: number(),
	total: number(),
	sent: number(),
	owed: optional(array(string()))
});
const Journal = object({
	formatVersion: literal(1),
	mailings: array(Entry)
});
var SendJournal = class {
	path;
	constructor(directory) {
		this.path = join(directory, JOURNAL_FILE);
	}
	read() {
		const content = readIfPresent(this.path);
		try {
			return content ? parse(Journal, JSON.parse(content.toString())).mailings : [];
		} catch {
			throw new Failure(`${this.path} is damaged or comes from a newer patchpost, so what was sent is unknown. Delete it to send the series anew.`);
		}
	}
	record(entry) {
		const mailings = [...this.read().filter(({ idStem }) => idStem !== entry.idStem), entry];
		writeFileSync(`${this.path}.new`, `${JSON.stringify({
			formatVersion: 1,
			mailings
		}, null, 2)}\n`, { flush: true });
		renameSync(`${this.path}.new`, this.path);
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
		process.once("exit", () => {
			rmSync(lock, { force: true });
		});
	}
};
function isRunning(pid) {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		return errorCode(error) !== "ESRCH";
	}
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
		const facts = [...recipients.to.map(({ address }) => address), ...drafts.flatMap((draft) => [subjectOfDraft(draft), isCoverLetter(draft) ? "" : draft.body])];
		const posting = {
			sender,
			recipients,
			idStem: idStemOf("local", facts, sender.address),
			date: startDate(drafts.length),
			inReplyTo: settings.inReplyTo
		};
		if (settings.dryRun) await printMails(composeMails(drafts, posting));
		else await sendOnce(drafts, posting, new SendJournal(directory), settings);
	}
};
async function printMails(mails) {
	for (const { content } of mails) await print(Buffer.from(`From patchpost Mon Sep 17 00:00:00 2001\n${content.toString("latin1").replaceAll("\r\n", "\n")}\n`, "latin1"));
}
async function sendOnce(drafts, posting, journal, settings) {
	const server = parseSmtpUrl(settings.smtpUrl);
	const secrets = secretsOf(settings.smtpUrl);
	journal.lock();
	const { idStem } = posting;
	const entry = journal.read().find((earlier) => earlier.idStem === idStem) ?? {
		idStem,
		date: posting.date,
		total: drafts.length,
		sent: 0
	};
	const mails = composeMails(drafts, {
		...posting,
		date: entry.date
	});
	if (entry.sent >= mails.length) {
		await print(`This series has been sent already. To send it again, delete ${journal.path}.\n`);
		return;
	}
	journal.record(entry);
	const route = {
		server,
		timeoutSeconds: settings.timeoutSeconds,
		warn: (message) => warn(withoutSecrets(message, secrets))
	};
	try {
		await deliver(mails, posting, route, entry, async (progress) => {
			journal.record({
				...entry,
				...progress
			});
			if (!progress.owed) await print(`Sent ${oneLine(mails[progress.sent - 1]?.subject ?? "")}\n`);
		});
	} catch (error) {
		throw new Failure(`${withoutSecrets(messageOf(error), secrets)}\nRun the same command again to send the rest.`);
	}
	await print(`${counted(mails.length, "mail")} in the thread <${mails[0]?.messageId ?? ""}>\n`);
}
export { send };
