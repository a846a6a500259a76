import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var e=["auto","nodegit","git"],t=["myers","minimal","patience","histogram"];export{e as a,t as b};
