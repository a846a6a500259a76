import { _ as warning$1, f as info$1, m as setFailed, p as notice$1 } from "./toolkit.js";
import { U as oneLine } from "./support.js";
// src/action/log.ts
function inert(message) {
	return oneLine(message).replaceAll("##[", "## [").replace(/^:+/, "");
}
function info(message) {
	info$1(inert(message));
}
function notice(message) {
	notice$1(inert(message));
}
function warning(message) {
	warning$1(inert(message));
}
function fail(message) {
	setFailed(inert(message));
}
export { warning as i, info as n, notice as r, fail as t };
