export { t as readDescription } from "./mail-compose.js";
