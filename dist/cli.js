#!/usr/bin/env node
import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as l}from"./chunk-O2BHLKGR.js";import{c as y,d as O}from"./chunk-KLRRZIKE.js";import{a as f,b as h,c,d as w,e as I,g as P,m,o as N}from"./chunk-2FYDJ5X6.js";import"./chunk-EASUZBX5.js";import{statSync as G}from"node:fs";import{resolve as M}from"node:path";var E=34;function g({usage:n,summary:e,groups:t}){let r=Object.entries(t).map(([o,i])=>{let p=i.map(s=>{let a=`  ${P(s)}`;return`${a.length<E-1?a.padEnd(E):`${a}
${" ".repeat(E)}`}${s.help}
`});return`
${o}:
${p.join("")}`});return`usage: patchpost ${n}

${e}
${r.join("")}`}var $={preview:async()=>(await import("./preview-7R3CBELY.js")).preview,format:async()=>(await import("./format-Z77V7CSN.js")).format,"patch-id":async()=>(await import("./patch-id-MVPIQUAB.js")).patchId,duplicates:async()=>(await import("./duplicates-PSEGBPHM.js")).duplicates,send:async()=>(await import("./send-RWYZ4M5T.js")).send},C=[{names:["-C"],value:"<dir>",help:"Run as if started in <dir>: a work tree or a bare repository.",set:(n,e)=>n.directory=M(n.directory,e)},{names:["--engine"],value:"<name>",help:"auto, nodegit or git. PATCHPOST_ENGINE sets the default.",set:(n,e,t)=>n.engine=y(e,t,l)}],j={usage:"[-C <dir>] [--engine <name>] <command> [<options>]",summary:"Turn commits into a mail series. Each command has --help; --version prints the version.",groups:{"Before the command":C}};async function S(n){process.stdout.on("error",e=>{c(e)!=="EPIPE"&&process.stderr.write(`patchpost: ${w(e)}
`),process.exit(c(e)==="EPIPE"?0:1)});for(let e of["SIGINT","SIGTERM"])process.on(e,()=>process.exit(1));try{return await b(n),0}catch(e){let r=e instanceof f||c(e)!==void 0||!(e instanceof Error)?w(e):e.stack??e.message;return process.stderr.write(`patchpost: ${r.replace(new RegExp("(?!\\n)\\p{Cc}","gu"),"?")}
`),e instanceof h?2:1}}async function b(n){let e=d=>C.some(({names:u})=>u.includes(d??"")),t=n.findIndex((d,u)=>!d.startsWith("-")&&!e(n[u-1])),r=t<0?n:n.slice(0,t),[o,...i]=n.slice(r.length);if(r.includes("--version"))return m(`patchpost ${O}
`);if(x(r)||o==="help"&&i.length===0)return m(await T());if(o==="help")return b([...i,"--help"]);let p=y(process.env.PATCHPOST_ENGINE||"auto","PATCHPOST_ENGINE",l),s={directory:process.cwd(),engine:p};I(r,C,s);let a=o!==void 0&&Object.hasOwn($,o)?$[o]:void 0;if(!a)throw new h(`${o===void 0?"No command was given":`'${o}' is not a command`}.

${await T()}`);let v=await a();if(x(i))return m(g(v));if(!G(s.directory,{throwIfNoEntry:!1})?.isDirectory())throw new f(`${s.directory} is not a directory. Check the path after -C.`);return v.run(i,s)}function x(n){return n.slice(0,n.includes("--")?n.indexOf("--"):void 0).some(e=>e==="--help"||e==="-h")}async function T(){let n=await Promise.all(Object.entries($).map(async([e,t])=>[`  ${e}`,(await t()).summary.split(/(?<=\.) /)[0]??""]));return`${g(j)}
Commands:
${N(n)}`}process.exitCode=await S(process.argv.slice(2));
