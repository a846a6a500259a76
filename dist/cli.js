#!/usr/bin/env node
import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as m,d as N}from"./chunk-P72WQDKU.js";import{a as y}from"./chunk-L34FLG4H.js";import{c as w}from"./chunk-TEEG27IY.js";import{a as P,c as O}from"./chunk-BSHIPPXU.js";import{a as I}from"./chunk-LPVKYWBH.js";import{e as l,f,g as c,h}from"./chunk-BW55JTZN.js";import"./chunk-PQ7M7EY4.js";import{statSync as G}from"node:fs";import{resolve as M}from"node:path";var E=34;function g({usage:n,summary:e,groups:t}){let r=Object.entries(t).map(([o,i])=>{let p=i.map(s=>{let a=`  ${O(s)}`;return`${a.length<E-1?a.padEnd(E):`${a}
${" ".repeat(E)}`}${s.help}
`});return`
${o}:
${p.join("")}`});return`usage: patchpost ${n}

${e}
${r.join("")}`}var $={preview:async()=>(await import("./preview-453L2TTA.js")).preview,format:async()=>(await import("./format-NYP3AWRX.js")).format,"patch-id":async()=>(await import("./patch-id-BWW2TTN6.js")).patchId,duplicates:async()=>(await import("./duplicates-RQJLJ65Y.js")).duplicates,send:async()=>(await import("./send-2FPA4C2I.js")).send},C=[{names:["-C"],value:"<dir>",help:"Run as if started in <dir>: a work tree or a bare repository.",set:(n,e)=>n.directory=M(n.directory,e)},{names:["--engine"],value:"<name>",help:"auto, nodegit or git. PATCHPOST_ENGINE sets the default.",set:(n,e,t)=>n.engine=w(e,t,y)}],j={usage:"[-C <dir>] [--engine <name>] <command> [<options>]",summary:"Turn commits into a mail series. Each command has --help; --version prints the version.",groups:{"Before the command":C}};async function S(n){process.stdout.on("error",e=>{c(e)!=="EPIPE"&&process.stderr.write(`patchpost: ${h(e)}
`),process.exit(c(e)==="EPIPE"?0:1)});for(let e of["SIGINT","SIGTERM"])process.on(e,()=>process.exit(1));try{return await b(n),0}catch(e){let r=e instanceof l||c(e)!==void 0||!(e instanceof Error)?h(e):e.stack??e.message;return process.stderr.write(`patchpost: ${r.replace(new RegExp("(?!\\n)\\p{Cc}","gu"),"?")}
`),e instanceof f?2:1}}async function b(n){let e=d=>C.some(({names:u})=>u.includes(d??"")),t=n.findIndex((d,u)=>!d.startsWith("-")&&!e(n[u-1])),r=t<0?n:n.slice(0,t),[o,...i]=n.slice(r.length);if(r.includes("--version"))return m(`patchpost ${I}
`);if(x(r)||o==="help"&&i.length===0)return m(await T());if(o==="help")return b([...i,"--help"]);let p=w(process.env.PATCHPOST_ENGINE||"auto","PATCHPOST_ENGINE",y),s={directory:process.cwd(),engine:p};P(r,C,s);let a=o!==void 0&&Object.hasOwn($,o)?$[o]:void 0;if(!a)throw new f(`${o===void 0?"No command was given":`'${o}' is not a command`}.

${await T()}`);let v=await a();if(x(i))return m(g(v));if(!G(s.directory,{throwIfNoEntry:!1})?.isDirectory())throw new l(`${s.directory} is not a directory. Check the path after -C.`);return v.run(i,s)}function x(n){return n.slice(0,n.includes("--")?n.indexOf("--"):void 0).some(e=>e==="--help"||e==="-h")}async function T(){let n=await Promise.all(Object.entries($).map(async([e,t])=>[`  ${e}`,(await t()).summary.split(/(?<=\.) /)[0]??""]));return`${g(j)}
Commands:
${N(n)}`}process.exitCode=await S(process.argv.slice(2));
