import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{c as o}from"./chunk-BW55JTZN.js";import{once as p}from"node:events";function d(r){process.stderr.write(`warning: ${o(r)}
`)}async function m(r){process.stdout.write(r)||await p(process.stdout,"drain")}function u(r){let i=-1;return(e,n)=>{let t=Math.floor(e*100/n);t!==i&&process.stderr.write(`\r${r}: ${t}% (${e}/${n})${e===n?`, done.
`:""}`),i=t}}function f(r){let i=(r[0]??[]).map((e,n)=>r.reduce((t,s)=>Math.max(t,s[n]?.length??0),0));return r.map(e=>`${e.map((n,t)=>n.padEnd(i[t]??0)).join("  ").trimEnd()}
`).join("")}export{d as a,m as b,u as c,f as d};
