/*! This script includes the following software.

three

The MIT License

Copyright © 2010-2026 three.js authors

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in
all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN
THE SOFTWARE.


preact

The MIT License (MIT)

Copyright (c) 2015-present Jason Miller

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.


@dagrejs/dagre

Copyright (c) 2012-2014 Chris Pettitt

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in
all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN
THE SOFTWARE.


@dagrejs/graphlib

Copyright (c) 2012-2014 Chris Pettitt

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in
all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN
THE SOFTWARE.


papaparse

The MIT License (MIT)

Copyright (c) 2015 Matthew Holt

Permission is hereby granted, free of charge, to any person obtaining a copy of
this software and associated documentation files (the "Software"), to deal in
the Software without restriction, including without limitation the rights to
use, copy, modify, merge, publish, distribute, sublicense, and/or sell copies of
the Software, and to permit persons to whom the Software is furnished to do so,
subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY, FITNESS
FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR
COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER LIABILITY, WHETHER
IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM, OUT OF OR IN
CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.
*/
"use strict";(()=>{var C0=Object.create;var Pf=Object.defineProperty;var P0=Object.getOwnPropertyDescriptor;var I0=Object.getOwnPropertyNames;var L0=Object.getPrototypeOf,N0=Object.prototype.hasOwnProperty;var D0=(n,e)=>()=>{try{return e||n((e={exports:{}}).exports,e),e.exports}catch(t){throw e=0,t}};var O0=(n,e,t,i)=>{if(e&&typeof e=="object"||typeof e=="function")for(let s of I0(e))!N0.call(n,s)&&s!==t&&Pf(n,s,{get:()=>e[s],enumerable:!(i=P0(e,s))||i.enumerable});return n};var k0=(n,e,t)=>(t=n!=null?C0(L0(n)):{},O0(e||!n||!n.__esModule?Pf(t,"default",{value:n,enumerable:!0}):t,n));var s0=D0((pf,mf)=>{((n,e)=>{typeof define=="function"&&define.amd?define([],e):typeof mf=="object"&&typeof pf<"u"?mf.exports=e():n.Papa=e()})(pf,function n(){var e=typeof self<"u"?self:typeof window<"u"?window:e!==void 0?e:{},t=!e.document&&!!e.postMessage,i=e.IS_PAPA_WORKER||!1,s={},r=0,o={};function a(b){return b.charCodeAt(0)===65279?b.slice(1):b}function l(b){this._handle=null,this._finished=
!1,this._completed=!1,this._halted=!1,this._input=null,this._baseIndex=0,this._partialLine="",this._rowCount=0,this._start=0,this._nextChunk=null,this.isFirstChunk=!0,this._completeResults={data:[],errors:[],meta:{}},(function(x){var S=M(x);S.chunkSize=parseInt(S.chunkSize),x.step||x.chunk||(S.chunkSize=null),this._handle=new d(S),(this._handle.streamer=this)._config=S}).call(this,b),this.parseChunk=
function(x,S){var L=parseInt(this._config.skipFirstNLines)||0;if(this.isFirstChunk&&0<L){let I=this._config.newline;I||(C=this._config.quoteChar||'"',I=this._handle.guessLineEndings(x,C)),x=[...x.split(I).slice(L)].join(I)}this.isFirstChunk&&A(this._config.beforeFirstChunk)&&(C=this._config.beforeFirstChunk(x))!==void 0&&(x=C),this.isFirstChunk=!1,this._halted=!1;var L=this._partialLine+x,C=(this.
_partialLine="",this._handle.parse(L,this._baseIndex,!this._finished));if(!this._handle.paused()&&!this._handle.aborted()){if(x=C.meta.cursor,L=(this._finished||(this._partialLine=L.substring(x-this._baseIndex),this._baseIndex=x),C&&C.data&&(this._rowCount+=C.data.length),this._finished||this._config.preview&&this._rowCount>=this._config.preview),i)e.postMessage({results:C,workerId:o.WORKER_ID,finished:L});else if(A(
this._config.chunk)&&!S){if(this._config.chunk(C,this._handle),this._handle.paused()||this._handle.aborted())return void(this._halted=!0);this._completeResults=C=void 0}return this._config.step||this._config.chunk||(this._completeResults.data=this._completeResults.data.concat(C.data),this._completeResults.errors=this._completeResults.errors.concat(C.errors),this._completeResults.meta=C.meta),this.
_completed||!L||!A(this._config.complete)||C&&C.meta.aborted||(this._config.complete(this._completeResults,this._input),this._completed=!0),L||C&&C.meta.paused||this._nextChunk(),C}this._halted=!0},this._sendError=function(x){A(this._config.error)?this._config.error(x):i&&this._config.error&&e.postMessage({workerId:o.WORKER_ID,error:x,finished:!1})}}function c(b){var x;(b=b||{}).chunkSize||(b.chunkSize=
o.RemoteChunkSize),l.call(this,b),this._nextChunk=t?function(){this._readChunk(),this._chunkLoaded()}:function(){this._readChunk()},this.stream=function(S){this._input=S,this._nextChunk()},this._readChunk=function(){if(this._finished)this._chunkLoaded();else{if(x=new XMLHttpRequest,this._config.withCredentials&&(x.withCredentials=this._config.withCredentials),t||(x.onload=w(this._chunkLoaded,this),
x.onerror=w(this._chunkError,this)),x.ontimeout=w(this._chunkTimeout,this),x.open(this._config.downloadRequestBody?"POST":"GET",this._input,!t),this._config.downloadTimeout&&!t&&(x.timeout=this._config.downloadTimeout),this._config.downloadRequestHeaders){var S,L=this._config.downloadRequestHeaders;for(S in L)x.setRequestHeader(S,L[S])}var C;this._config.chunkSize&&(C=this._start+this._config.chunkSize-
1,x.setRequestHeader("Range","bytes="+this._start+"-"+C));try{x.send(this._config.downloadRequestBody)}catch(I){this._chunkError(I.message)}t&&x.status===0&&this._chunkError()}},this._chunkLoaded=function(){x.readyState===4&&(x.status<200||400<=x.status?this._chunkError():(this._start+=this._config.chunkSize||x.responseText.length,this._finished=!this._config.chunkSize||this._start>=(S=>(S=S.getResponseHeader(
"Content-Range"))!==null?parseInt(S.substring(S.lastIndexOf("/")+1)):-1)(x),this.parseChunk(x.responseText)))},this._chunkError=function(S){S=x.statusText||S,this._sendError(new Error(S))},this._chunkTimeout=function(){this._chunkError("Request timed out after "+this._config.downloadTimeout+"ms")}}function h(b){(b=b||{}).chunkSize||(b.chunkSize=o.LocalChunkSize),l.call(this,b);var x,S,L=typeof FileReader<
"u";this.stream=function(C){this._input=C,S=C.slice||C.webkitSlice||C.mozSlice,L?((x=new FileReader).onload=w(this._chunkLoaded,this),x.onerror=w(this._chunkError,this)):x=new FileReaderSync,this._nextChunk()},this._nextChunk=function(){this._finished||this._config.preview&&!(this._rowCount<this._config.preview)||this._readChunk()},this._readChunk=function(){var C=this._input,I=(this._config.chunkSize&&
(I=Math.min(this._start+this._config.chunkSize,this._input.size),C=S.call(C,this._start,I)),x.readAsText(C,this._config.encoding));L||this._chunkLoaded({target:{result:I}})},this._chunkLoaded=function(C){this._start+=this._config.chunkSize,this._finished=!this._config.chunkSize||this._start>=this._input.size,this.parseChunk(C.target.result)},this._chunkError=function(){this._sendError(x.error)}}function u(b){
var x;l.call(this,b=b||{}),this.stream=function(S){return x=S,this._nextChunk()},this._nextChunk=function(){var S,L;if(!this._finished)return S=this._config.chunkSize,x=S?(L=x.substring(0,S),x.substring(S)):(L=x,""),this._finished=!x,this.parseChunk(L)}}function f(b){l.call(this,b=b||{});var x=[],S=!0,L=!1;this.pause=function(){l.prototype.pause.apply(this,arguments),this._input.pause()},this.resume=
function(){l.prototype.resume.apply(this,arguments),this._input.resume()},this.stream=function(C){this._input=C,this._input.on("data",this._streamData),this._input.on("end",this._streamEnd),this._input.on("error",this._streamError)},this._checkIsFinished=function(){L&&x.length===1&&(this._finished=!0)},this._nextChunk=function(){this._checkIsFinished(),x.length?this.parseChunk(x.shift()):S=!0},this.
_streamData=w(function(C){try{x.push(typeof C=="string"?C:C.toString(this._config.encoding)),S&&(S=!1,this._checkIsFinished(),this.parseChunk(x.shift()))}catch(I){this._streamError(I)}},this),this._streamError=w(function(C){this._streamCleanUp(),this._sendError(C)},this),this._streamEnd=w(function(){this._streamCleanUp(),L=!0,this._streamData("")},this),this._streamCleanUp=w(function(){this._input.
removeListener("data",this._streamData),this._input.removeListener("end",this._streamEnd),this._input.removeListener("error",this._streamError)},this)}function d(b){var x,S,L,C,I=Math.pow(2,53),B=-I,V=/^\s*-?(\d+\.?|\.\d+|\d+\.\d+)([eE][-+]?\d+)?\s*$/,N=/^((\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d\.\d+([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z)))$/,
F=this,W=0,G=0,te=!1,R=!1,k=[],z={data:[],errors:[],meta:{}};function ne(ie){return b.skipEmptyLines==="greedy"?ie.join("").trim()==="":ie.length===1&&ie[0].length===0}function re(){if(z&&L&&(oe("Delimiter","UndetectableDelimiter","Unable to auto-detect delimiting character; defaulted to '"+o.DefaultDelimiter+"'"),L=!1),b.skipEmptyLines&&(z.data=z.data.filter(function($e){return!ne($e)})),X()){let $e=function(Te){
k.push(Te)};var me=$e;if(z)if(Array.isArray(z.data[0])){for(var ie=0;X()&&ie<z.data.length;ie++)z.data[ie].forEach($e);z.data.splice(0,1)}else z.data.forEach($e)}function ce($e,Te){for(var ze=b.header?{}:[],Ce=0;Ce<$e.length;Ce++){var ve=Ce,rt=$e[Ce],rt=((He,Qe)=>(je=>(b.dynamicTypingFunction&&b.dynamicTyping[je]===void 0&&(b.dynamicTyping[je]=b.dynamicTypingFunction(je)),(b.dynamicTyping[je]||b.dynamicTyping)===
!0))(He)?Qe==="true"||Qe==="TRUE"||Qe!=="false"&&Qe!=="FALSE"&&((je=>{if(V.test(je)&&(je=parseFloat(je),B<je&&je<I))return 1})(Qe)?parseFloat(Qe):N.test(Qe)?new Date(Qe):Qe===""?null:Qe):Qe)(ve=b.header?Ce>=k.length?"__parsed_extra":k[Ce]:ve,rt=b.transform?b.transform(rt,ve):rt);ve==="__parsed_extra"?(ze[ve]=ze[ve]||[],ze[ve].push(rt)):ze[ve]=rt}return b.header&&(Ce>k.length?oe("FieldMismatch","To\
oManyFields","Too many fields: expected "+k.length+" fields but parsed "+Ce,G+Te):Ce<k.length&&oe("FieldMismatch","TooFewFields","Too few fields: expected "+k.length+" fields but parsed "+Ce,G+Te)),ze}var se;z&&(b.header||b.dynamicTyping||b.transform)&&(se=1,!z.data.length||Array.isArray(z.data[0])?(z.data=z.data.map(ce),se=z.data.length):z.data=ce(z.data,0),b.header&&z.meta&&(z.meta.fields=k),G+=
se)}function X(){return b.header&&k.length===0}function oe(ie,ce,se,me){ie={type:ie,code:ce,message:se},me!==void 0&&(ie.row=me),z.errors.push(ie)}A(b.step)&&(C=b.step,b.step=function(ie){z=ie,X()?re():(re(),z.data.length!==0&&(W+=ie.data.length,b.preview&&W>b.preview?S.abort():(z.data=z.data[0],C(z,F))))}),this.parse=function(ie,ce,se){var me=b.quoteChar||'"',me=(b.newline||(b.newline=this.guessLineEndings(
ie,me)),L=!1,b.delimiter?A(b.delimiter)&&(b.delimiter=b.delimiter(ie),z.meta.delimiter=b.delimiter):((me=(($e,Te,ze,Ce,ve)=>{var rt,He,Qe,je;ve=ve||[",","	","|",";",o.RECORD_SEP,o.UNIT_SEP];for(var sn=0;sn<ve.length;sn++){for(var mt,Jt=ve[sn],ft=0,At=0,U=0,yt=(Qe=void 0,new y({comments:Ce,delimiter:Jt,newline:Te,preview:10}).parse($e)),ot=0;ot<yt.data.length;ot++)ze&&ne(yt.data[ot])?U++:(mt=yt.data[ot].
length,At+=mt,Qe===void 0?Qe=mt:0<mt&&(ft+=Math.abs(mt-Qe),Qe=mt));0<yt.data.length&&(At/=yt.data.length-U),1.99<At&&(He===void 0||ft<He||ft===He&&je<At)&&(He=ft,rt=Jt,je=At)}return{successful:!!(b.delimiter=rt),bestDelimiter:rt}})(ie,b.newline,b.skipEmptyLines,b.comments,b.delimitersToGuess)).successful?b.delimiter=me.bestDelimiter:(L=!0,b.delimiter=o.DefaultDelimiter),z.meta.delimiter=b.delimiter),
M(b));return me.header=X(),b.preview&&b.header&&me.preview++,x=ie,S=new y(me),z=S.parse(x,ce,se),re(),te?{meta:{paused:!0}}:z||{meta:{paused:!1}}},this.paused=function(){return te},this.pause=function(){te=!0,S.abort(),x=A(b.chunk)?"":x.substring(S.getCharIndex())},this.resume=function(){F.streamer._halted?(te=!1,F.streamer.parseChunk(x,!0)):setTimeout(F.resume,3)},this.aborted=function(){return R},
this.abort=function(){R=!0,S.abort(),z.meta.aborted=!0,A(b.complete)&&b.complete(z),x=""},this.guessLineEndings=function($e,me){$e=$e.substring(0,1048576);var me=new RegExp(m(me)+"([^]*?)"+m(me),"gm"),se=($e=$e.replace(me,"")).split("\r"),me=$e.split(`
`),$e=1<me.length&&me[0].length<se[0].length;if(se.length===1||$e)return`
`;for(var Te=0,ze=0;ze<se.length;ze++)se[ze][0]===`
`&&Te++;return Te>=se.length/2?`\r
`:"\r"}}function m(b){return b.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function y(b){var x=(b=b||{}).delimiter,S=b.newline,L=b.comments,C=b.step,I=b.preview,B=b.fastMode,V=null,N=!1,F=b.quoteChar==null?'"':b.quoteChar,W=F;if(b.escapeChar!==void 0&&(W=b.escapeChar),(typeof x!="string"||x===""||-1<o.BAD_DELIMITERS.indexOf(x))&&(x=","),L===x)throw new Error("Comment character same as delimiter");L===!0?
L="#":(typeof L!="string"||-1<o.BAD_DELIMITERS.indexOf(L))&&(L=!1),S!==`
`&&S!=="\r"&&S!==`\r
`&&(S=`
`);var G=0,te=!1;this.parse=function(R,k,z){if(typeof R!="string")throw new Error("Input must be a string");var ne=R.length,re=x.length,X=S.length,oe=L.length,ie=A(C),ce=[],se=[],me=[],$e=G=0;if(!R)return ft();if(B||B!==!1&&R.indexOf(F)===-1){for(var Te=R.split(S),ze=0;ze<Te.length;ze++){if(me=Te[ze],G+=me.length,ze!==Te.length-1)G+=S.length;else if(z)return ft();if(!L||me.substring(0,oe)!==L){if(ie){
if(ce=[],je(me.split(x)),At(),te)return ft()}else je(me.split(x));if(I&&I<=ze)return ce=ce.slice(0,I),ft(!0)}}return ft()}for(var Ce=R.indexOf(x,G),ve=R.indexOf(S,G),rt=new RegExp(m(W)+m(F),"g"),He=R.indexOf(F,G);;)if(R[G]===F)for(He=G,G++;;){if((He=R.indexOf(F,He+1))===-1)return z||se.push({type:"Quotes",code:"MissingQuotes",message:"Quoted field unterminated",row:ce.length,index:G}),mt();if(He===
ne-1)return mt(R.substring(G,He).replace(rt,F));if(F===W&&R[He+1]===W)He++;else if(F===W||He===0||R[He-1]!==W){Ce!==-1&&Ce<He+1&&(Ce=R.indexOf(x,He+1));var Qe=sn((ve=ve!==-1&&ve<He+1?R.indexOf(S,He+1):ve)===-1?Ce:Math.min(Ce,ve));if(R.substr(He+1+Qe,re)===x){me.push(R.substring(G,He).replace(rt,F)),R[G=He+1+Qe+re]!==F&&(He=R.indexOf(F,G)),Ce!==-1&&Ce<G&&(Ce=R.indexOf(x,G)),ve!==-1&&ve<G&&(ve=R.indexOf(
S,G));break}if(Qe=sn(ve),R.substring(He+1+Qe,He+1+Qe+X)===S){if(me.push(R.substring(G,He).replace(rt,F)),Jt(He+1+Qe+X),Ce!==-1&&Ce<G&&(Ce=R.indexOf(x,G)),He=R.indexOf(F,G),ie&&(At(),te))return ft();if(I&&ce.length>=I)return ft(!0);break}se.push({type:"Quotes",code:"InvalidQuotes",message:"Trailing quote on quoted field is malformed",row:ce.length,index:G}),He++}}else if(L&&me.length===0&&R.substring(
G,G+oe)===L){if(ve===-1)return ft();G=ve+X,ve=R.indexOf(S,G),Ce!==-1&&Ce<G&&(Ce=R.indexOf(x,G))}else if(Ce!==-1&&(Ce<ve||ve===-1))me.push(R.substring(G,Ce)),G=Ce+re,Ce=R.indexOf(x,G);else{if(ve===-1)break;if(me.push(R.substring(G,ve)),Jt(ve+X),ie&&(At(),te))return ft();if(I&&ce.length>=I)return ft(!0)}return mt();function je(U){ce.push(U),$e=G}function sn(U){var yt=0;return yt=U!==-1&&(U=R.substring(
He+1,U))&&U.trimStart()===""?U.length:yt}function mt(U){return z||(U===void 0&&(U=R.substring(G)),me.push(U),G=ne,je(me),ie&&At()),ft()}function Jt(U){G=U,je(me),me=[],ve=R.indexOf(S,G)}function ft(U){if(b.header&&!k&&ce.length&&!N){var yt=ce[0],ot=Object.create(null),xt=new Set(yt);let _e=!1;for(let wt=0;wt<yt.length;wt++){let Pe=a(yt[wt]);if(ot[Pe=A(b.transformHeader)?b.transformHeader(Pe,wt):Pe]){
let Ge,P=ot[Pe];for(;Ge=Pe+"_"+P,P++,xt.has(Ge););xt.add(Ge),yt[wt]=Ge,ot[Pe]=P,_e=!0,(V=V===null?{}:V)[Ge]=Pe}else ot[Pe]=1,yt[wt]=Pe;xt.add(Pe)}_e&&console.warn("Duplicate headers found and renamed."),N=!0}return{data:ce,errors:se,meta:{delimiter:x,linebreak:S,aborted:te,truncated:!!U,cursor:$e+(k||0),renamedHeaders:V}}}function At(){C(ft()),ce=[],se=[]}},this.abort=function(){te=!0},this.getCharIndex=
function(){return G}}function g(b){var x=b.data,S=s[x.workerId],L=!1;if(x.error)S.userError(x.error,x.file);else if(x.results&&x.results.data){var C={abort:function(){L=!0,_(x.workerId,{data:[],errors:[],meta:{aborted:!0}})},pause:v,resume:v};if(A(S.userStep)){for(var I=0;I<x.results.data.length&&(S.userStep({data:x.results.data[I],errors:x.results.errors,meta:x.results.meta},C),!L);I++);delete x.
results}else A(S.userChunk)&&(S.userChunk(x.results,C,x.file),delete x.results)}x.finished&&!L&&_(x.workerId,x.results)}function _(b,x){var S=s[b];A(S.userComplete)&&S.userComplete(x),S.terminate(),delete s[b]}function v(){throw new Error("Not implemented.")}function M(b){if(typeof b!="object"||b===null)return b;var x,S=Array.isArray(b)?[]:{};for(x in b)S[x]=M(b[x]);return S}function w(b,x){return function(){
b.apply(x,arguments)}}function A(b){return typeof b=="function"}return o.parse=function(b,x){var S=(x=x||{}).dynamicTyping||!1;if(A(S)&&(x.dynamicTypingFunction=S,S={}),x.dynamicTyping=S,x.transform=!!A(x.transform)&&x.transform,x.downloadTimeout!==void 0){var S=parseInt(x.downloadTimeout);if(isNaN(S))throw new Error("Config downloadTimeout value ("+x.downloadTimeout+") not parsable by parseInt(va\
l).");x.downloadTimeout=S}if(!x.worker||!o.WORKERS_SUPPORTED)return S=null,o.NODE_STREAM_INPUT,typeof b=="string"?(b=a(b),S=new(x.download?c:u)(x)):b.readable===!0&&A(b.read)&&A(b.on)?S=new f(x):(e.File&&b instanceof File||b instanceof Object)&&(S=new h(x)),S.stream(b);(S=(()=>{var L;return!!o.WORKERS_SUPPORTED&&(L=(()=>{var C=e.URL||e.webkitURL||null,I=n.toString();return o.BLOB_URL||(o.BLOB_URL=
C.createObjectURL(new Blob(["var global = (function() { if (typeof self !== 'undefined') { return self; } if (typeof window !== 'undefined') { return window; } if (typeof global !== 'undefined') { return global; } return {}; })(); global.IS_PAPA_WORKER=true; ","(",I,")();"],{type:"text/javascript"})))})(),(L=new e.Worker(L)).onmessage=g,L.id=r++,s[L.id]=L)})()).userStep=x.step,S.userChunk=x.chunk,
S.userComplete=x.complete,S.userError=x.error,x.step=A(x.step),x.chunk=A(x.chunk),x.complete=A(x.complete),x.error=A(x.error),delete x.worker,S.postMessage({input:b,config:x,workerId:S.id})},o.unparse=function(b,x){var S=!1,L=!0,C=",",I=`\r
`,B='"',V=B+B,N=!1,F=null,W=!1,G=((()=>{if(typeof x=="object"){if(typeof x.delimiter!="string"||o.BAD_DELIMITERS.filter(function(k){return x.delimiter.indexOf(k)!==-1}).length||(C=x.delimiter),typeof x.quotes!="boolean"&&typeof x.quotes!="function"&&!Array.isArray(x.quotes)||(S=x.quotes),typeof x.skipEmptyLines!="boolean"&&typeof x.skipEmptyLines!="string"||(N=x.skipEmptyLines),typeof x.newline=="\
string"&&(I=x.newline),typeof x.quoteChar=="string"&&(B=x.quoteChar,V=B+B),typeof x.header=="boolean"&&(L=x.header),Array.isArray(x.columns)){if(x.columns.length===0)throw new Error("Option columns is empty");F=x.columns}x.escapeChar!==void 0&&(V=x.escapeChar+B),x.escapeFormulae instanceof RegExp?W=x.escapeFormulae:typeof x.escapeFormulae=="boolean"&&x.escapeFormulae&&(W=/^[=+\-@\t\r].*$/)}})(),new RegExp(
m(B),"g"));if(typeof b=="string"&&(b=JSON.parse(b)),Array.isArray(b)){if(!b.length)return te(F,b,N);if(Array.isArray(b[0]))return te(null,b,N);if(typeof b[0]=="object")return te(F||Object.keys(b[0]),b,N)}else if(typeof b=="object")return typeof b.data=="string"&&(b.data=JSON.parse(b.data)),Array.isArray(b.data)&&(b.fields||(b.fields=b.meta&&b.meta.fields||F),b.fields||(b.fields=Array.isArray(b.data[0])?
b.fields:typeof b.data[0]=="object"?Object.keys(b.data[0]):[]),Array.isArray(b.data[0])||typeof b.data[0]=="object"||(b.data=[b.data])),te(b.fields||[],b.data||[],N);throw new Error("Unable to serialize unrecognized input");function te(k,z,ne){var re="",X=(typeof k=="string"&&(k=JSON.parse(k)),typeof z=="string"&&(z=JSON.parse(z)),Array.isArray(k)&&0<k.length),oe=!Array.isArray(z[0]);if(X&&L){for(var ie=0;ie<
k.length;ie++)0<ie&&(re+=C),re+=R(k[ie],ie);0<z.length&&(re+=I)}for(var ce=0;ce<z.length;ce++){var se=(X?k:z[ce]).length,me=!1,$e=X?Object.keys(z[ce]).length===0:z[ce].length===0;if(ne&&!X&&(me=ne==="greedy"?z[ce].join("").trim()==="":z[ce].length===1&&(z[ce][0]==null||z[ce][0].length===0)),ne==="greedy"&&X){for(var Te=[],ze=0;ze<se;ze++){var Ce=oe?k[ze]:ze;Te.push(z[ce][Ce])}me=Te.join("").trim()===
""}if(!me){for(var ve=0;ve<se;ve++){0<ve&&!$e&&(re+=C);var rt=X&&oe?k[ve]:ve;re+=R(z[ce][rt],ve)}ce<z.length-1&&(!ne||0<se&&!$e)&&(re+=I)}}return re}function R(k,z){var ne,re,X;return k==null?"":k.constructor===Date?isNaN(k.getTime())?"":k.toISOString():(X=!1,ne=k.toString(),W&&typeof k!="number"&&typeof k!="bigint"&&typeof k!="boolean"&&W.test(ne)&&(k=ne="'"+ne,X=!0),re=ne.replace(G,V),(X=X||S===
!0||typeof S=="function"&&S(k,z)||Array.isArray(S)&&S[z]||((oe,ie)=>{for(var ce=0;ce<ie.length;ce++)if(-1<oe.indexOf(ie[ce]))return!0;return!1})(re,o.BAD_DELIMITERS)||-1<re.indexOf(C)||-1<ne.indexOf(B)||re.charAt(0)===" "||re.charAt(re.length-1)===" ")?B+re+B:re)}},o.RECORD_SEP="",o.UNIT_SEP="",o.BYTE_ORDER_MARK="\uFEFF",o.BAD_DELIMITERS=["\r",`
`,'"',o.BYTE_ORDER_MARK],o.WORKERS_SUPPORTED=!t&&!!e.Worker,o.NODE_STREAM_INPUT=1,o.LocalChunkSize=10485760,o.RemoteChunkSize=5242880,o.DefaultDelimiter=",",o.Parser=y,o.ParserHandle=d,o.NetworkStreamer=c,o.FileStreamer=h,o.StringStreamer=u,o.ReadableStreamStreamer=f,i&&(e.onmessage=function(b){b=b.data,o.WORKER_ID===void 0&&b&&(o.WORKER_ID=b.workerId),typeof b.input=="string"?e.postMessage({workerId:o.
WORKER_ID,results:o.parse(b.input,b.config),finished:!0}):(e.File&&b.input instanceof File||b.input instanceof Object)&&(b=o.parse(b.input,b.config))&&e.postMessage({workerId:o.WORKER_ID,results:b,finished:!0})}),(c.prototype=Object.create(l.prototype)).constructor=c,(h.prototype=Object.create(l.prototype)).constructor=h,(u.prototype=Object.create(u.prototype)).constructor=u,(f.prototype=Object.create(
l.prototype)).constructor=f,o})});var ut,Lf,U0,Qi,fh,Ta,Nf,ba,Df,gh,ph,Of,ao=Symbol.for("pv"),Ea={},Aa=[],F0=/^m(i|n|o|s|text|space)$/,kf=Array.isArray,Uf=Aa.slice,Es=Object.assign;function Ts(n){n&&n.parentNode&&n.remove()}function Sa(n,e,t,i,s){var r={type:n,props:e,key:t,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:ao,__v:s||++Lf,__i:-1,__u:0};return!s&&ut.vnode&&ut.vnode(r),r}function Ne(n){return n.children}function wa(n,e){this.props=n,this.context=e,this.__g=0}function As(n,e){if(e!=null){for(var t;e<n.__k.length;e++)if((t=n.__k[e])&&t.__e)return t.__e;if(typeof n.type!="function"||n.props.__P)return null}return n.__&&As(n.__,n.__i+1)}function mh(n){(8&n.__g||(n.__g|=8,Qi.push(n),Ta++))&&fh==ut.debounceRendering||((fh=ut.debounceRendering)||queueMicrotask)(Ff)}function Ff(){
try{for(var n,e,t,i,s,r,o,a=1;Qi.length;)if(ut.__k&&ut.__k(),Qi.length>a&&Qi.sort(Nf),n=Qi.shift(),a=Qi.length,n&&8&n.__g&&(s=n.__P)&&(i=(e=n.__v).__e,r=[],o=[],(t=Es({constructor:ao},e)).__v=e.__v+1,ut.vnode&&ut.vnode(t),_h(s,t,e,n.__n,s.namespaceURI,32&e.__u?[i]:null,r,i||As(e),32&e.__u,o),t.__v=e.__v,t.__.__k[t.__i]=t,Gf(r,t,o),e.__=e.__e=null,t.__e!=i))for(;(t=t.__)&&t.__c&&!t.props.__P;)t.__e=
null,t.__k.some(function(l){return l&&(t.__e=l.__e)})}finally{(Ta=Qi.length)&&(fh||queueMicrotask)(Ff)}}function Bf(n,e,t,i,s,r,o,a,l,c,h){var u,f,d,m,y,g,_,v=i.__k||Aa;for(kf(e)||(e=[e]),l=B0(t,e,v,l,g=e.length),u=0;u<g;u++)(d=t.__k[u])!=null&&(f=~d.__i&&v[d.__i]||Ea,d.__i=u,_=_h(n,d,f,s,r,o,a,l,c,h),m=d.__e,(f.ref!=d.ref||8&f.__u)&&(f.ref&&xh(f.ref,null,d,f),d.ref&&h.push(d.ref,d.__c||m,d)),y=y||
m,!(4&d.__u)||d.__v&&l&&l==f.__e&&typeof d.type=="function"?typeof d.type=="function"&&_!==void 0?l=_:m&&(l=m.nextSibling):l=zf(d,l,n,!f.__v),f.__&&(f.__=f.__e=null),d.__u&=-21);return t.__e=y,l}function B0(n,e,t,i,s){var r,o,a,l,c,h,u,f,d,m=t.length,y=m,g=0,_=0,v=n.__k=Array(s);for(r=0;r<s;r++)(o=e[r])!=null&&typeof o!="boolean"&&typeof o!="function"?(typeof o!="object"||o.constructor===String?o=
v[r]=Sa(null,o):kf(o)?o=v[r]=Sa(Ne,{children:o}):o.constructor===ao&&o.__b?o=v[r]=Sa(o.type,o.props,o.key,o.ref,o.__v):v[r]=o,l=r+g,o.__=n,o.__b=n.__b+1,a=null,~(c=o.__i=z0(o,t,l,y))&&(y--,(a=t[c])&&(a.__u|=2)),a&&a.__v?(o.__u|=16,c==l-1?g--:c==l+1?g++:c!=l&&(c>l?g--:g++,_=1)):(~c||(s>m?g--:s<m&&g++),typeof o.type!="function"&&(o.__u|=4))):v[r]=null;if(_){for(h=[],u=[],r=0;r<s;r++)if((o=v[r])&&16&
o.__u){for(g=0,f=h.length;g<f;)h[d=g+f>>1]<o.__i?g=d+1:f=d;h[g]=o.__i,u[r]=g+1}for(g=h.length;r--;)u[r]&&(u[r]==g?g--:v[r].__u|=4)}if(y)for(r=0;r<m;r++)!(a=t[r])||2&a.__u||(a.__e==i&&(i=As(a)),yh(a,a));return i}function zf(n,e,t,i){var s,r,o,a,l;if(typeof n.type=="function"){if(n.props.__P)return e;if(s=n.__k)for(r=0;r<s.length;r++)(o=s[r])&&(o.__=n,e=zf(o,e,t,!1));return e}for(e&&!e.parentNode&&(e=
As(n))&&!e.parentNode&&(e=null),a=n.__e,l=e;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!i&&t.moveBefore&&a.parentNode?t.moveBefore(a,e):t.insertBefore(a,e||null)),e=a;(e=e&&e.nextSibling)&&e.nodeType==8&&!e.data.startsWith("$s"););return e}function z0(n,e,t,i){var s,r=n.key,o=n.type,a=e[t],l=a&&!(2&a.__u);if(a===null&&r==null||l&&r==a.key&&o==a.type)return t;if(i>(l?1:0)){for(s=t-1;s>=0;s--)if((a=e[s])&&!(2&a.__u)&&r==a.key&&o==a.type)return s;for(s=t+1;s<e.length;s++)if((a=e[s])&&!(2&a.__u)&&r==a.key&&o==a.type)return s}return-1}function If(n,e,t){t==null&&(t=""),e[0]=="-"?n.setProperty(e,t):n[e]=t}function va(n,e,t,i,s){var r,o;if(e==
"style")if(typeof t=="string")n.style.cssText=t;else{if(typeof i=="string"&&(n.style.cssText=i=""),i)for(e in i)t&&e in t||If(n.style,e);if(t)for(e in t)i&&t[e]===i[e]||If(n.style,e,t[e])}else if(e[0]=="o"&&e[1]=="n")typeof t!="function"&&(t=null),(n.__e||(n.__e={}))[e]=t,t&&typeof i=="function"||(o=ph[e]||(ph[e]=H0(e)),(n.__a||(n.__a={}))[e]=gh,r=e!=(e=e.replace(Df,"$1")),(e=e.slice(2))[0]<"a"&&(e=
e.toLowerCase()),t?n.addEventListener(e,o,r):n.removeEventListener(e,o,r));else{if(s=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in n)try{return void(n[e]=t??"")}catch{}if(typeof t=="function")return;t==null||t===
!1&&e[4]!="-"?n.removeAttribute(e):n.setAttribute(e,e=="popover"&&t==1?"":t)}}function H0(n){return function(e){var t=this.__e;if(t){if(t=t[n],e[ba]==null)e[ba]=gh++;else if(e[ba]<this.__a[n])return;return t(ut.event?ut.event(e):e)}}}function _h(n,e,t,i,s,r,o,a,l,c){var h,u,f,d,m,y,g,_,v,M,w,A,b,x,S,L,C,I,B=e.type;if(e.constructor!==ao)return null;128&t.__u&&(l=32&t.__u,h=t.__c.__z)&&(e.__u|=l,u=r=
[],h.nodeType==8?a=Ma(h,r):r.push(h),a=r[0]||a),(h=ut.__b)&&h(e);e:if(typeof B=="function"){f=o.length;try{if(_=e.props,v=(h=B.prototype)&&h.render,M=(h=B.contextType)&&i[h.__c],w=h?M?M.props.value:h.__:i,(d=t.__c)?(e.__c=d,2&d.__g&&(d.__g|=1)):(v?e.__c=d=new B(_,w):(e.__c=d=new wa(_,w),d.constructor=B,d.render=V0),M&&M.sub(d),d.state||(d.state={}),d.__n=i,d.__g|=8,d.__h=[],d.__k=[]),v&&(d.__s||(d.
__s=d.state),B.getDerivedStateFromProps&&(d.__s==d.state&&(d.__s=Es({},d.__s)),Es(d.__s,B.getDerivedStateFromProps(_,d.__s)))),m=d.props,y=d.state,d.__v=e,t.__c){if(_!==m&&v&&!B.getDerivedStateFromProps&&d.componentWillReceiveProps&&d.componentWillReceiveProps(_,w),e.__v==t.__v&&!(8&d.__g)||!(4&d.__g)&&d.shouldComponentUpdate&&d.shouldComponentUpdate(_,d.__s,w)===!1){e.__v!=t.__v&&(d.props=_,d.state=
d.__s,d.__g&=-9),e.__e=t.__e,e.__k=t.__k,e.__k.some(function(V){V&&(V.__=e)}),Aa.push.apply(d.__h,d.__k),d.__k=[],d.__h.length&&o.push(d),a=As(t);break e}d.componentWillUpdate&&d.componentWillUpdate(_,d.__s,w),v&&d.componentDidUpdate&&d.__h.push(function(){d.componentDidUpdate(m,y,g)})}else v&&!B.getDerivedStateFromProps&&d.componentWillMount&&d.componentWillMount(),v&&d.componentDidMount&&d.__h.push(
d.componentDidMount);d.context=w,d.props=_,d.__P=n,d.__g&=-5,A=ut.__r,b=v?1:25;do d.__g&=-9,A&&A(e),h=d.render(d.props,d.state=d.__s,d.context);while(8&d.__g&&--b);v&&(Aa.push.apply(d.__h,d.__k),d.__k=[]),d.state=d.__s,d.getChildContext&&(i=Es({},i,d.getChildContext())),v&&t.__c&&d.getSnapshotBeforeUpdate&&(g=d.getSnapshotBeforeUpdate(m,y)),x=h&&h.type===Ne&&h.key==null?h.props.children:h,_.__P&&(h=
a,s=(n=_.__P).namespaceURI,l=r=null,t.props&&t.props.__P!=n&&(t.__k.some(function(V){V&&yh(V,V)}),t.__k=null),a=t.__k&&As(t,0)),a=Bf(n,x,e,t,i,s,r,o,a,l,c),_.__P&&(e.__e=null,a=h),e.__u&=-161,u&&u.some(Ts),d.__h.length&&o.push(d),1&d.__g&&(d.__g&=-4)}catch(V){if(o.length=f,e.__v=null,l||r)if(V&&V.then){if(e.__u|=128|l,r){for(~(C=r.indexOf(a||void 0))||(C=r.length);(I=r[C-1])&&I.nodeType==8;)C--;for(;C<
r.length;C++)if(I=r[C])if(r[C]=null,S){if(I==L)break}else{if(I.nodeType!=8)break;I.data.startsWith("$s")&&(L=Ma(S=I))}}if(!S){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;S=a}(h=Ma(S=e.__c.__z||(e.__c.__z=S)))?(e.__e=S,a=h):e.__e=a,a=a&&a.nextSibling}else r&&r.some(Ts);else e.__e=t.__e;e.__k||(e.__k=t.__k||[]),e.__k.some(function(N){N&&(N.__=e)}),V&&V.then||Hf(e),(h=t.__c)&&h.__v!=e&&((e.
__c=h).__v=e),ut.__e(V,e,t)}}else a=e.__e=G0(t.__e,e,t,i,s,r,o,l,c,n);return(h=ut.diffed)&&h(e),a}function Ma(n,e){if(n&&n.nodeType==8&&n.data.startsWith("$s"))for(var t=1;n=n.nextSibling;){if(n.nodeType==8){if(n.data.startsWith("$s"))t++;else if(n.data.startsWith("/$s")&&!--t)return n}e&&e.push(n)}}function Hf(n){n&&(n.__c&&(n.__c.__g|=4),n.__k&&n.__k.some(Hf))}function Gf(n,e,t){for(var i=0;i<t.
length;)xh(t[i++],t[i++],t[i++]);ut.__c&&ut.__c(e,n),n.some(function(s){try{n=s.__h,s.__h=[],n.some(function(r){r.call(s)})}catch(r){ut.__e(r,s.__v)}})}function G0(n,e,t,i,s,r,o,a,l,c){var h,u,f,d,m,y,g,_,v=t.props||Ea,M=e.props,w=e.type;if(w=="svg"?s="http://www.w3.org/2000/svg":w=="math"?s="http://www.w3.org/1998/Math/MathML":s||(s="http://www.w3.org/1999/xhtml"),r){for(h=0;h<r.length;h++)if((m=
r[h])&&(w?m.localName==w:m.nodeType==3)){n=m,r[h]=null;break}}if(!n){if(_=c.ownerDocument||document,!w)return _.createTextNode(M);n=_.createElementNS(s,w,M.is?M:c),a&&(ut.__m&&ut.__m(e,r),a=!1),r=null}if(w){if(c=w=="template"&&n.content||n,r=w=="textarea"&&M.defaultValue!=null?null:r&&Uf.call(c.childNodes),!a&&r)for(v={},h=0;h<n.attributes.length;h++)v[(m=n.attributes[h]).name]=m.value;for(h in v)
m=v[h],h=="dangerouslySetInnerHTML"?f=m:h=="children"||h in M||h=="value"&&"defaultValue"in M||h=="checked"&&"defaultChecked"in M||va(n,h,null,m,s);for(h in M)m=M[h],h=="children"?d=m:h=="dangerouslySetInnerHTML"?u=m:h=="value"?y=m:h=="checked"?g=m:a&&typeof m!="function"||v[h]===m||va(n,h,m,v[h],s);u?(a||f&&(u.__html==f.__html||u.__html==n.innerHTML)||(n.innerHTML=u.__html),e.__k=[]):(f&&(n.textContent=
""),(w=="foreignObject"||s=="http://www.w3.org/1998/Math/MathML"&&F0.test(w))&&(s="http://www.w3.org/1999/xhtml"),Bf(c,d,e,t,i,s,r,o,r?r[0]:t.__k&&As(t,0),a,l),r&&r.some(Ts)),a&&w!="textarea"||(h="value",w=="progress"&&y==null?n.removeAttribute(h):y==null||y===n[h]&&(w!="progress"||y)||va(n,h,y,v[h],s),h="checked",g!=null&&g!=n[h]&&va(n,h,g,v[h],s))}else v===M||a&&n.data==M||(n.data=M);return n}function xh(n,e,t,i){
try{typeof n=="function"?e?e.__x=n(e)||1:i&&(i=i.__c||i.__e)&&(e=i.__x)&&(i.__x=null,typeof e=="function"?e():n(null)):n.current=e}catch(s){ut.__e(s,t)}}function yh(n,e,t){var i,s,r,o;if(ut.unmount&&ut.unmount(n),!(i=n.ref)||i.current&&i.current!=n.__e||xh(i,null,e,n),i=n.__c){if(i.componentWillUnmount)try{i.componentWillUnmount()}catch(a){ut.__e(a,e)}i.__P=i.__n=null}if(i=n.__k)for(o=0;o<i.length;o++)
i[o]&&yh(i[o],e,typeof n.type!="function"||t&&!n.props.__P);t||((i=n.__c)&&(i=i.__z)&&(s=Ma(i,r=[]))&&(i==n.__e&&r.some(Ts),Ts(s),Ts(i)),Ts(n.__e)),n.__e=n.__c=n.__=null}function V0(n,e,t){return this.constructor(n,t)}function Vf(n,e){var t,i,s,r;ut.__&&ut.__(n,e),e.nodeType==9&&(e=e.documentElement),i=(t=n&&32&n.__u)?null:e.__k,e.__k=Sa(Ne,{children:[n]}),s=[],r=[],_h(e,e.__k,i||Ea,Ea,e.namespaceURI,
i?null:e.firstChild?Uf.call(e.childNodes):null,s,i?i.__e:e.firstChild,t,r),Gf(s,e.__k,r),e.__k.props.children=null}function Wf(n){function e(t){var i,s;return this.getChildContext||(i=new Set,(s={})[e.__c]=this,this.getChildContext=function(){return s},this.shouldComponentUpdate=function(r){this.props.value!=r.value&&i.forEach(function(o){o.__g|=4,mh(o)})},this.sub=function(r){i.add(r);var o=r.componentWillUnmount;r.componentWillUnmount=function(){i.delete(r),o&&o.call(r)}}),t.children}return e.__c="__cC"+Of++,
e.__=n,e.Provider=(e.Consumer=function(t,i){return t.children(i)}).contextType=e,e}ut={__e:function(n,e,t,i){for(var s,r,o;e=e.__;)if((s=e.__c)&&(e=s.__v)&&!(1&s.__g)){s.__g|=4;try{if((o=(r=s.constructor)&&r.getDerivedStateFromError)&&s.setState(r.getDerivedStateFromError(n)),s.componentDidCatch&&(s.componentDidCatch(n,i||{}),o=1),o&&8&s.__g)return void(s.__g|=2)}catch(a){n=a}}throw Ta=0,n}},Lf=0,U0=function(n){return n!=null&&n.constructor===ao},wa.prototype.setState=function(n,e){
var t=this.__s;t&&t!=this.state||(t=this.__s=Es({},this.state)),typeof n=="function"&&(n=n(Es({},t),this.props)),n&&(Es(t,n),this.__v&&(e&&this.__k.push(e),mh(this)))},wa.prototype.forceUpdate=function(n){this.__v&&(this.__g|=4,n&&this.__h.push(n),mh(this))},wa.prototype.render=Ne,Qi=[],Ta=0,Nf=function(n,e){return n.__v.__b-e.__v.__b},ba=Symbol(),Df=/(PointerCapture)$|Capture$/i,gh=0,ph={},Of=0;var Zf,xn,Xf,vh=Object.is,Ra=0,Qf=[],Ca=[],Qt=ut,$f=Qt.__r,qf=Qt.diffed,Yf=Qt.__c,jf=Qt.unmount;function co(n){var e=Zf++;Qt.__h&&Qt.__h(xn,e,Ra||n),Ra=0;var t=xn.__H||(xn.__H={__:[],__h:[]});return t.__[e]||(t.__[e]={})}function Ue(n){return Ra=1,W0(np,n)}function W0(n,e,t){var i,s=co(2);return s.t=n,s.__c||(s.__=[t?t(e):np(void 0,e),function(r){var o=(s.__N||s.__)[0],a=s.t(o,r);vh(o,a)||(s.__N=[
a,s.__[1]],s.__c.setState({}))}],s.__c=xn,xn.__f||(xn.__f=!0,xn.shouldComponentUpdate=(i=xn.shouldComponentUpdate,function(r,o,a){var l=this.__H;if(!l)return!0;var c=!1,h=this.props!=r;if(l.__.some(function(f){f.__N&&(c=!0,vh(f.__[0],f.__N[0])||(h=!0))}),i){var u=i.call(this,r,o,a);return c?u||h:u}return!c||h}))),s.__}function It(n,e){var t=co(3);!Qt.__s&&Sh(t.__H,e)&&(t.__P=!0,t.__=n,t.u=e,xn.__H.
__h.push(t))}function Bn(n,e){var t=co(4);!Qt.__s&&Sh(t.__H,e)&&(t.__P=!1,t.__=n,t.u=e,xn.__h.push(t))}function bt(n){return Ra=5,lt(function(){return{current:n}},[])}function lt(n,e){var t=co(7);return Sh(t.__H,e)&&(t.__=n(),t.__H=e),t.__}function ep(n){var e=xn.context[n.__c],t=co(9);return t.c=n,e?(t.__==null&&(t.__=!0,e.sub(xn)),e.props.value):n.__}function tp(n){for(var e,t=[],i=function(){try{lo(e)}catch(s){n?Qt.__e(s,{__:(e=e.__P)&&e.__v}):(e.__c=function(){throw s},t.push(e))}};e=Ca.shift();)i();Ca=t}function X0(){var n;do for(tp(1);n=Qf.shift();){var e=n.__H;if(n.__P&&e)try{e.__h.some(lo),e.__h.some(bh),e.__h=[]}catch(t){e.__h=[],Qt.__e(t,n.__v)}}while(Ca.length)}Qt.__k=tp,Qt.__r=function(n){$f&&$f(n);var e=n.__c,t=e.__H;t&&(xn==e?e.__h=
[]:(t.__h.some(lo),t.__h.some(bh)),t.__h=[],t.__.some(function(i){i.__N&&(i.__=i.__N),i.u=i.__N=void 0})),xn=e,Zf=0},Qt.diffed=function(n){qf&&qf(n);var e=n.__c;e&&e.__H&&(e.__H.__h.length&&Kf(Qf.push(e)),e.__H.__.some(function(t){t.u&&(t.__H=t.u)})),xn=null},Qt.__c=function(n,e){e.some(function(t){try{t.__h.some(lo),t.__h=t.__h.filter(function(i){return!i.__||bh(i)})}catch(i){t.__h=[function(){throw i}]}}),
Yf&&Yf(n,e)},Qt.unmount=function(n){jf&&jf(n);var e,t,i=n.__c;i&&i.__H&&(i.__H.__.some(function(s){try{if(s.__P&&s.__c){if(t===void 0){for(t=n.__;t&&(!t.__c||!t.__c.__P);)t=t.__;t=t&&t.__c}s.__P=t,Kf(Ca.push(s))}else lo(s)}catch(r){e=r}}),i.__H=void 0,e&&Qt.__e(e,i.__v))};var Jf=typeof requestAnimationFrame=="function";function $0(n){var e=function(){clearTimeout(t),Jf&&cancelAnimationFrame(i),setTimeout(
n)},t=setTimeout(e,35),i=Jf&&requestAnimationFrame(e)}function Kf(n){n!=1&&Xf==Qt.requestAnimationFrame||((Xf=Qt.requestAnimationFrame)||$0)(X0)}function lo(n){var e=n.__c;typeof e=="function"&&(n.__c=void 0,e())}function bh(n){n.__c=n.__()}function Sh(n,e){return!n||n.length!=e.length||e.some(function(t,i){return!vh(t,n[i])})}function np(n,e){return typeof e=="function"?e(n):e}var Rs=(n,e)=>`${n.toLocaleString("en")} ${e}${n===1?"":"s"}`,ir={code:"en",otherLanguage:"中文",untitled:"Disassembly plan",views:"Views",plan:"Plan",training:"Training",print:"Print",separator:", ",makespan:"Makespan",bound:"Proven lower bound",gap:n=>`gap ${n}`,optimal:"no plan is shorter",noBound:"not computed",crew:"Crew",busy:n=>`hands-on ${n} of the time`,steps:"Steps",targets:n=>`target:\
 ${n}`,everyPart:"every part comes off",alone:n=>`one worker: ${n}`,unsettled:n=>`${Rs(n,"question")} to settle before the work starts`,estimates:n=>`Times or tools marked ≈ are estimates (${Rs(n,"part")}). Check them before use.`,estimate:"estimate",worker:n=>/^\d+$/.test(n)?`Worker ${n}`:n,action:{remove:"Remove",service:"Service",refit:"Refit"},status:{done:"done",running:"under way"},activity:{
working:"Working",changing_tools:"Changing tools",walking:"Walking",waiting:"Waiting",finished:"Finished"},noTool:"No tool",next:"next:",view3d:"3D view",view3dHelp:"3D view. Drag or press the arrow keys to orbit; pinch, scroll or press + and − to zoom.",noWebGl:"This browser cannot show the 3D view, as WebGL is off or missing. Everything else works.",noPositions:"This job has no positions and n\
o model, so there is no 3D view.",badModel:"The 3D model could not be read. Everything else works.",schematic:"Schematic, drawn from the parts' positions",seeThrough:"See through",resetView:"Reset view",follow:"Follow",followWorker:n=>`Follow ${n}`,target:"Target",play:"Play",pause:"Pause",speed:"Speed",time:"Time",partsOff:(n,e)=>`${n} of ${e} parts off`,gantt:"Gantt chart",ganttHelp:"Gantt chart\
. Arrow keys choose a step, + and − zoom, 0 shows all.",zoomIn:"Zoom in",zoomOut:"Zoom out",fit:"Show all",now:"now",why:"Why it starts then",pickStep:"Choose a step in the chart, or a part in the 3D view, to see why it starts when it does.",cause:{start:()=>"Nothing holds it up: it starts the job.",part:n=>`Blocked until “${n}” is done.`,wait:n=>`Held up by the waiting time after “${n}”.`,
worker:(n,e)=>`${e} comes straight from “${n}”.`,interference:n=>`Cannot be done at the same time as “${n}”.`,resource:(n,e)=>`Needs ${e}, which is in use for “${n}” until then.`,fact:()=>"That is when it really started.",now:()=>"It starts as soon as the new plan begins.",slack:()=>"Nothing holds it up: it could start sooner."},showCause:"Go to that step",changeover:"Changeover",skill:"\
Skill",needs:"Needs",waitAfter:"Wait after",workerTime:"Where the time goes",chain:"Critical chain",chainHelp:"Each of these steps holds up the next. To finish sooner, shorten one of them.",toolsToBring:"Tools to bring",quantity:"How many",usedBy:"Used by",quantityHelp:"How many: the most that are in use at one time.",graph:"What comes off before what",graphHelp:"An arrow leads to the part that ha\
s to wait. Choose a group to unfold it.",foldAll:"Fold groups",members:n=>Rs(n,"part"),start:"Start",end:"End",step:"Step",tool:"Tool",workers:"Workers",notes:"Notes",showAll:n=>`Show all ${n.toLocaleString("en")}`,more:n=>`and ${n.toLocaleString("en")} more`,mode:"Practise",wholeJob:"The whole job",card:n=>`${n}'s card`,intro:"Choose the next part and its tool. Any part that is free is right.",cardIntro:"\
Choose the next part on this worker's card, and its tool. The others' steps happen by themselves.",pickPart:"1. Part",pickTool:"2. Tool",search:"Find a part",confirm:"Do it",hint:"Hint",restart:"Start again",stepsDone:(n,e)=>`${n} of ${e} steps done`,right:n=>`Right: ${n}.`,waited:n=>`You had to wait ${n} for it.`,blocked:(n,e)=>`${n} is blocked. First: ${e}.`,blocks:"In the way",wrongTool:(n,e)=>`${n}\
 is free, but "${e}" is not its tool.`,notNeeded:n=>`${n} is free, so this is no mistake. But the job does not need it off, so it stays on.`,notOnCard:n=>`${n} is free, but it is not next on this card.`,hintPart:n=>`Try this: ${n}.`,hintTool:(n,e)=>`${n}. Tool: ${e}.`,score:"Training score",trainee:"Trainee",date:"Date",mistakes:"Mistakes",hints:"Hints",yourTime:"Working time of your order",cardTime:"\
The card ends at",bestTime:"Best one-worker plan found",slower:n=>`${n} longer than the best plan`,faster:n=>`${n} shorter than the best plan found`,asFast:"As fast as the best plan",printScore:"Print the score"};var q0="#E4E4E4",Tt=(n,e,t)=>Math.min(Math.max(n,e),t);function Pn({id:n,name:e}){if(!e)return n;let t=e.toLowerCase().replaceAll(" ","-");return n.startsWith(t)&&/^(-\d+)?$/.test(n.slice(t.length))?e+n.slice(t.length).replace("-"," #"):` ${e} `.toLowerCase().includes(` ${n} `.toLowerCase())&&!/^\d+$/.test(n)?e:`${e} (${n})`}var Cs=(n,e)=>n.tools[n.parts[e].tool??-1],es=(n,e)=>{var t;return((t=Cs(
n,e))==null?void 0:t.colour)??q0};function Ai(n,e,t){let[i,s]=[0,n.length];for(;i<s;){let r=i+s>>1;t(n[r])<=e?i=r+1:s=r}return i-1}function Pa(n){let e=n.workers.map(()=>[]);return n.steps.forEach((t,i)=>{for(let s of t.workers)e[s].push(i)}),e}function ip(n,e){let t=new Float32Array(n.parts.length);for(let i of n.steps){if(i.start>e)break;let s=e>=i.end?1:(e-i.start)/(i.end-i.start);i.action!=="s\
ervice"&&(t[i.part]=i.action==="remove"?s:1-s)}return t}function sp(n,e,t,i){let s=Ai(t,i,a=>n.steps[a].start);if(s>=0&&i<n.steps[t[s]].end)return{kind:"working",step:t[s]};if(s+1===t.length)return{kind:"finished"};let r=t[s+1],o=n.steps[r].changeovers.find(a=>a.worker===e);return!o||i<o.begin||i>=o.end?{kind:"waiting",step:r}:{kind:i<o.changed?"changing_tools":"walking",step:r}}function rp(n){let e=t=>t!==
void 0&&(t.target===!0||e(n.parts[t.group??-1]));return new Set([...n.parts.keys()].filter(t=>e(n.parts[t])))}var Eh=Wf(ir),De=()=>ep(Eh),un=(n,e=0)=>`${(100*n).toFixed(e)}%`,In=(n,e,t)=>`${n.action[t.action??"remove"]} ${Pn(e.parts[t.part])}`,Ps=(n,e,t)=>t.map(i=>n.worker(e.workers[i].name)).join(n.separator);function Ia(n,e,t){let i=e.length>t?` ${n.more(e.length-t)}`:"";return e.slice(0,t).join(n.separator)+i}function La(n,e,{cause:t}){let i=t.step===void 0?"":In(n,e,e.steps[t.step]),s=t.name??"";return n.
cause[t.kind](i,t.kind==="worker"?n.worker(s):s)}var wh=document.createElement("canvas").getContext("2d"),Mh=new Map;function Th(n,e){let t=e+n;return wh&&!Mh.has(t)&&(wh.font=`${e} 12px ${getComputedStyle(document.body).fontFamily}`,Mh.set(t,wh.measureText(n).width)),Mh.get(t)??8}var sr=(n,e=400)=>[...n].reduce((t,i)=>t+Th(i,e),0);function Ln(n,e,t=400){let[i,s]=[0,""];for(let r of n){if(i+=Th(r,
t),i>e)return`${s}…`;i+Th("…",t)<=e&&(s+=r)}return n}var Ah={code:"zh-Hans",otherLanguage:"English",untitled:"拆卸计划",views:"视图",plan:"计划",training:"培训",print:"打印",separator:"、",makespan:"总工期",bound:"已证明的下界",gap:n=>`差距 ${n}`,optimal:"已证明为最短",noBound:"未计算",crew:"作业人数",busy:n=>`作业时间占 ${n}`,steps:"工序",targets:n=>`目标：${n}`,everyPart:"拆下全部零件",alone:n=>`\
单人作业：${n}`,unsettled:n=>`开工前有 ${n} 个问题待确认`,estimates:n=>`标有 ≈ 的工时或工具为估计值（${n} 个零件），使用前请核实。`,estimate:"估计值",worker:n=>/^\d+$/.test(n)?`工人 ${n}`:n,action:{remove:"拆卸",service:"检修",refit:"回装"},status:{done:"已完成",running:"进行中"},activity:{working:"作业",changing_tools:"更换工具",walking:"\
行走",waiting:"等待",finished:"已完工"},noTool:"无需工具",next:"下一步：",view3d:"三维视图",view3dHelp:"三维视图。拖动或按方向键旋转；双指捏合、滚动滚轮或按 + 和 − 缩放。",noWebGl:"此浏览器未启用或不支持 WebGL，无法显示三维视图。其他功能不受影响。",noPositions:"此作业没有零件位置和模型，因此没有三维视图。",
badModel:"无法读取三维模型。其他功能不受影响。",schematic:"根据零件位置绘制的示意图",seeThrough:"透视",resetView:"重置视角",follow:"跟随",followWorker:n=>`跟随${n}`,target:"目标",play:"播放",pause:"暂停",speed:"速度",time:"时间",partsOff:(n,e)=>`已拆下 ${n} / ${e} 个零件`,gantt:"甘特图",ganttHelp:"甘特图。按方向键选择工序，按 + 和 − 缩放，按 0 显示全部。",
zoomIn:"放大",zoomOut:"缩小",fit:"显示全部",now:"当前",why:"为何此时开始",pickStep:"在甘特图中选择工序，或在三维视图中选择零件，即可查看它为何在此时开始。",cause:{start:()=>"没有任何制约，开工即可进行。",part:n=>`须先完成：${n}。`,wait:n=>`须等此工序之后的等待时间结束：${n}。`,worker:(n,e)=>`${e} 刚做完上一道工序：${n}\
。`,interference:n=>`不能与此工序同时作业：${n}。`,resource:(n,e)=>`需要${e}，此前它正用于：${n}。`,fact:()=>"这是实际开始的时间。",now:()=>"新计划一开始即可进行。",slack:()=>"没有任何制约，可以更早开始。"},showCause:"转到该工序",changeover:"转换时间",skill:"工种",needs:"所需资源",waitAfter:"完成后等待",workerTime:"工时分布",
chain:"关键链",chainHelp:"每道工序都制约着下一道。要提前完工，须缩短其中的工序。",toolsToBring:"需带工具",quantity:"数量",usedBy:"使用人",quantityHelp:"数量：同一时刻最多使用的件数。",graph:"拆卸先后关系",graphHelp:"箭头指向需要等待的零件。选择一个组可将其展开。",foldAll:"折叠各组",members:n=>`${n} 个零件`,start:"\
开始",end:"结束",step:"工序",tool:"工具",workers:"人员",notes:"备注",showAll:n=>`显示全部 ${n} 项`,more:n=>`另有 ${n} 项`,mode:"练习内容",wholeJob:"整个作业",card:n=>`${n} 的作业卡`,intro:"请选择下一个零件及其工具。任何未被阻挡的零件都是正确的。",cardIntro:"请选择此作业卡上的下一个零件及其工具。其他人的工序会自动完成。",
pickPart:"1. 零件",pickTool:"2. 工具",search:"查找零件",confirm:"执行",hint:"提示",restart:"重新开始",stepsDone:(n,e)=>`已完成 ${n} / ${e} 道工序`,right:n=>`正确：${n}。`,waited:n=>`为此等待了 ${n}。`,blocked:(n,e)=>`${n} 被阻挡。须先完成：${e}。`,blocks:"阻挡",wrongTool:(n,e)=>`${n} 未被阻挡，但所选工具“${e}”不对。`,notNeeded:n=>`${n} 未\
被阻挡，不计为错误。但本作业无需拆卸它，因此保留原位。`,notOnCard:n=>`${n} 未被阻挡，但不是此作业卡的下一步。`,hintPart:n=>`试试：${n}。`,hintTool:(n,e)=>`${n}。工具：${e}。`,score:"培训成绩",trainee:"学员",date:"日期",mistakes:"错误次数",hints:"提示次数",yourTime:"按你的顺序所需工时",cardTime:"作业卡结束时间",bestTime:"\
已找到的最佳单人计划",slower:n=>`比最佳计划长 ${n}`,faster:n=>`比已找到的最佳计划短 ${n}`,asFast:"与最佳计划用时相同",printScore:"打印成绩"};var Lt="/api/v1",ri=class extends Error{constructor(t,i=""){super(i);this.status=t}status};async function Nt(n,e,t,i={}){let s=t instanceof Blob,r={"Content-Type":s?"application/octet-stream":"application/json",...i},o=await fetch(e,{method:n,headers:r,body:s?t:JSON.stringify(t)}).catch(()=>{throw new ri(0)});if(o.ok)return o;o.status===401&&dispatchEvent(new Event("signed-out"));let a=await o.json().
catch(()=>({message:o.statusText}));throw new ri(o.status,a.message)}var zn=async(...n)=>(await Nt(...n)).json();async function op(n){var i;let e=await Nt("GET",n),t=document.createElement("a");return t.download=decodeURIComponent(((i=e.headers.get("Content-Disposition"))==null?void 0:i.split("''")[1])??""),t.href=URL.createObjectURL(await e.blob()),t.click(),setTimeout(()=>URL.revokeObjectURL(t.href),
6e4),JSON.parse(e.headers.get("Unfasten-Warnings")??"[]")}var Rh=["parts","setup","plan","compare","day","files"];function oi(n,e="parts"){location.hash=`#/${n}/${e}`}var ho=({path:n})=>n[0]==="parts"||n[0]==="targets"?"parts":"setup",Is=(n,e)=>e.revision!==n.saved.answer.revision,ai=(n,e)=>n.filter(e).pop(),rr=n=>n.split(/[,;，；、]/).map(e=>e.trim()).filter(Boolean);var Y0=250,j0=2e3;function li(n,e,t){let[i,s]=Ue({}),r=bt(async()=>{});return It(()=>{if(!n)return;let[o,a]=[0,0],l=async()=>{let c=++o,h;clearTimeout(a);try{let u=await(await Nt("GET",n)).text();if(c!==o)return;let f=JSON.parse(u);s(d=>({path:n,version:e,text:u,value:d.text===u?d.value:f})),t!=null&&t(f)&&(h=Y0)}catch(u){if(c!==o)return;s(f=>({...f.path===n?f:{},path:n,version:e,error:u})),u instanceof
ri&&[0,429].includes(u.status)&&(h=j0)}h&&(a=window.setTimeout(l,h))};return r.current=l,l(),()=>{o++,clearTimeout(a),r.current=async()=>{}}},[n,e]),{...i.path===n?i:{},reload:()=>r.current()}}function Ft(){let[n,e]=Ue({}),t=bt(!1);async function i(s){if(t.current)return;t.current=!0,e({busy:!0});let r=await s().then(()=>{},o=>o);t.current=!1,e({error:r})}return{...n,run:i}}var ap={tagline:"Who removes which part when",allJobs:"All jobs",loading:"Loading…",dismiss:"Dismiss",remove:n=>`Remove ${n}`,refusals:{0:"unfasten cannot be reached. Is its window still open? If not, start it again.",401:"That is not the token.",429:"The queue is full. Try again when something has finished, or stop something."},message:n=>n,signIn:"Sign in",signInHelp:"Enter the token that this\
 server was started with.",token:"Token",drop:"Drop a parts list or a CAD assembly here",dropHelp:"Excel, CSV, JSON, MS Project XML, STEP, GLB, STL or OBJ. Or paste a table from Excel.",chooseFile:"Choose a file",emptyJob:"Start with an empty table",newJob:"New job",unitQuestion:n=>`${n} does not state its unit. Which is it?`,uploading:"Reading the file…",examples:"Or open an example",exampleNames:{},
workers:n=>Rs(n,"worker"),yourJobs:"Your jobs",deleteJob:n=>`Delete “${n}” with all its plans? This cannot be undone.`,api:"HTTP API",tabs:{parts:"Parts and targets",setup:"Crew and tools",plan:"Plan",compare:"Compare",day:"On the day",files:"Download"},undo:"Undo",redo:"Redo",saveStates:{saved:"Saved",saving:"Saving…",conflict:"Not saved",failed:"Not saved"},conflict:"This was changed in an\
other tab or by somebody else, so your edit is not saved. Undo brings back the version that you do not choose.",takeTheirs:"Load their version",keepMine:"Keep mine",leaveUnsaved:"Your last edits are not saved. Leave all the same?",makePlan:"Make a plan",faults:n=>`${Rs(n,"error")} to mend before planning`,columns:{id:"ID",name:"Name",duration:"Duration (s)",tool:"Tool",after:"After",group:"Group",
skill:"Skill",workers:"Workers",needs:"Needs",x:"X (m)",y:"Y (m)",z:"Z (m)",wait:"Wait (s)",service:"Service (s)",refit:"Refit (s)",shortest:"Shortest (s)",longest:"Longest (s)",notes:"Notes",unsettled:"Unsettled",node:"Model node"},hints:{id:"Any text or number, once in the table.",duration:"The time to remove it: 90, 1.5 min or 0:01:30. Empty only for a group.",after:"The IDs that must be off fi\
rst: 3, 5 or a run such as 4-11.",group:"The ID of the group that it belongs to.",skill:"One of the team must have this skill.",workers:"How many people work on it at once.",needs:"Shared equipment that it takes, such as a crane.",wait:"Draining or cooling before the next part can come off.",shortest:"For the risk chart: the best case.",longest:"For the risk chart: the worst case."},tableHelp:"Typ\
e to edit. Paste from Excel; with its header row, the columns are matched for you.",partsTable:"Parts",row:n=>`Row ${n}`,insertRow:"Insert row",deleteRows:"Delete rows",targets:"Targets",pickTargets:"None yet, so every part comes off. Click a star, or a part in the 3D view or the graph.",comeOff:(n,e)=>`${n} of ${e} parts must come off`,noView:"The 3D view and the graph appear once the table has p\
arts and no errors.",job:"Job",name:"Name",model:"3D model",addModel:"Choose a GLB file",crew:"Crew",crewSize:"Workers",nameWorkers:"Give them names and skills",numberWorkers:"Use a count instead",everySkill:"every skill",noSkill:"none",skills:"Skills",skillsHelp:"Separate skills with commas. Empty: every skill. “none”: unskilled work only.",addWorker:"Add a worker",resources:"Shared equipment",
resourcesHelp:"Such as a crane. Name it in a part's Needs column.",addResource:"Add equipment…",toolChanges:"Tool changes",anyChange:"Seconds for any change",perPair:"Seconds for each pair of tools",fromTo:"from ↓ to →",tooManyTools:"With this many tools, edit the times in the workbook.",calendar:"Calendar",useCalendar:"Put the plan on the site's clock",workStarts:"Work starts",workDays:"Wor\
king days",days:{mon:"Mon",tue:"Tue",wed:"Wed",thu:"Thu",fri:"Fri",sat:"Sat",sun:"Sun"},hours:"Working hours",holidays:"Holidays",rules:"Rules",reassemble:"Plan the whole repair: remove, service, refit",changeEarly:"Workers may change tools and walk while their next part is still blocked",walkingSpeed:"Walking speed (m/s)",clearance:"Clearance (m)",clearanceHelp:"Parts closer than this are never w\
orked on at once.",interference:"Nor are these",addPair:"Two IDs, such as 4, 7",searchFor:"Search for",untilNoGain:"as long as it helps",seconds:n=>n<60?`${n} s`:`${n/60} min`,noPlan:"There is no plan yet",noPlanHelp:"unfasten finds who removes which part when, so that the job ends as early as it can.",states:{queued:"Waiting for its turn…",running:"Working…",done:"Finished",stopped:"Stopped e\
arly, with its best plan",cancelled:"Cancelled",interrupted:"Cut short: unfasten ended while this ran. Start it again.",failed:"Failed"},hadReached:n=>`It had reached ${n}.`,searching:"Searching for a shorter plan",compiling:"Preparing the search. This happens once, and takes about half a minute.",best:"Best so far",gap:"Gap",searched:"Time searched",boundHelp:"No plan can be shorter than the boun\
d. The search ends when they meet, if not before.",stop:"Stop and keep the best",cancel:"Cancel",planInUse:"Plan in use",outdated:"The job has changed since this was made.",asItIs:"As it is",replanned:"Replanned",whatIf:"What if there were…",helper:"helper",more:n=>`More: ${n}`,fewer:n=>`Fewer: ${n}`,planScenario:"Plan this scenario",labour:"Labour hours",sooner:(n,e)=>`${n} sooner (${e})`,later:(n,e)=>`${n}\
 later (${e})`,same:"no difference",showChart:"Chart",use:"Use this plan",inUse:"In use",deletePlan:"Delete this plan, and what was ticked off on it?",crewStudy:"How many people to send",crewHelp:"Plans the job for each size of crew.",people:"people",send:n=>`Send ${n}: past that, another person gains under 2%.`,stillGains:"The largest crew still gains 2% a person or more.",oneMore:(n,e)=>`One mor\
e ${n} saves ${e}.`,riskStudy:"How long it may really take",riskHelp:"Replays the plan in use 10,000 times, with times that vary.",spread:"Times without a range vary by",calculate:"Calculate",planned:"Plan",riskVerdict:(n,e)=>`8 times in 10 it ends within ${n}. ${e} of replays keep to the plan.`,drivers:"Most often decide the end:",now:"Time now",clockHelp:"on the site's clock",workingTimeHelp:"h:\
mm:ss since the work began",badTime:n=>`Write the time like ${n}.`,allOnPlan:"All went to plan until now",absent:"Absent",replan:"Replan the rest",dayHelp:"Tick off what is done, and correct its times if they differed. Enter a delay for a step that takes longer.",hideDone:"Hide what is done",delay:"Delay (min)",notBegun:"not begun",newEnd:(n,e,t)=>`Replanned: the job now takes ${e}, where it took ${n}\
. In the old order it would take ${t}.`,noChanges:"Everybody keeps their steps and their order.",tellCrew:n=>`Tell the crew of ${Rs(n,"change")}`,changes:{added:"new",dropped:"dropped",reassigned:"changes hands",reordered:"changes its turn"},planFiles:"The plan",jobFiles:"The job",outputs:{html:["Report","One page to mail, with 3D playback and training. Works offline."],pdf:["Work cards","To print\
, for each worker."],xlsx:["Workbook","The steps, for Excel."],xml:["MS Project","Tasks, links and assignments."],png:["Gantt picture","For slides and chat."],svg:["Gantt drawing","Sharp at any size."],glb:["3D animation","For any glTF viewer."],csv:["Table of steps","For other programs."],json:["Plan file","For unfasten's commands."]},jobOutputs:{xlsx:["Job workbook","Everything, to edit in Excel\
 and drop in again."],csv:["Table of parts","The parts alone."],json:["Job file","For unfasten's commands."],glb:["3D model","Keep it beside the job's file."]}};var J0=[["there is no part _.","没有零件 $1。"],[" Did you mean _?","是否应为 $1？"],["duplicate id _. Give each part its own.","编号 $1 重复，每个零件须有自己的编号。"],['"id" is missing.',"缺少编号。"],["is missing. Only a group, which has members, may go without one.","未填写。只有含成员的组可以留空。"],["these parts wait for each other, so none c\
an start: ","这些零件互相等待，都无法开始："],[" A group waits for its members, and they wait for whatever it waits for.","组须等待其成员，成员须等待组的紧前工序。"],["these groups contain each other: ","这些组互相包含："],["a group without a duration is only a name. Put this on its members.","没有拆卸时间的组只是名称，请填在其成员上。"],
["must be a time such as 90, 1.5 min or 0:01:30, not _.","应为时间，如 90、1.5分钟 或 0:01:30，而不是 $1。"],["must be a length such as 1.2 or 350 mm, not _.","应为长度，如 1.2 或 350毫米，而不是 $1。"],["must be a whole number, not _.","应为整数，而不是 $1。"],["must be a number, not _.","应为数字，而不是 $1。"],["must not be negative, but is _.","不能\
为负数，现为 $1。"],["must be at least _, but is _.","至少应为 $1，现为 $2。"],["must be more than _, but is _.","应大于 $1，现为 $2。"],["must not be empty.","不能为空。"],["a day may be 8 hours or 24. Give the time in h, min or s.","一天可能是 8 或 24 小时，请用小时、分钟或秒。"],[" is ambiguous. Write _ for hours and minutes, or _ for minutes and se\
conds."," 有歧义。时:分请写 $1，分:秒请写 $2。"],["must be [shortest, longest] with the duration, _, between them.","拆卸时间 $1 须介于最短与最长之间。"],["nobody in the crew has the skill _.","班组中没有人具备工种 $1。"],["takes a team of _, but the crew is _.","需要 $1 人，但班组只有 $2 人。"],["there is no resource _.","没有共用设备 $1。"],
[" List it under resources.","请在“班组与工具”中添加。"],["there is no tool _ in tool_change.","更换工具时间表中没有 $1。"],["there is no time for changing from _ to _.","缺少从 $1 换到 $2 的时间。"],["duplicate name _. Give each worker their own.","姓名 $1 重复。"],["must be a clock time from 00:00 to 24:00, such as 08:30.","应为 00:00 至 24:00 的时刻，如 08:30。"],
["two spans of working hours overlap.","两段工作时间重叠。"],["this is not a workbook. Open it, and save it as .xlsx.","这不是工作簿。请打开后另存为 .xlsx。"],["there is no column _ and no column _.","没有 $1 列和 $2 列。"],["there is no column _.","没有 $1 列。"],[" Name it so in a header row.","请在表头中写明，如“编号”“拆卸时间”。"],["the\
se columns were not used: ","未使用这些列："],['there is no column of predecessors, such as "After", so nothing blocks anything.',"没有“紧前工序”列，因此零件之间没有先后关系。"],[", row _, column ","，第 $1 行，列 "]],K0='(".*?"|-?[\\d:]+(?:\\.\\d+)?)',Z0=J0.map(([n,e])=>[new RegExp(n.replace(/[.?[\]]/g,"\\$&").replace(/\b_\b/g,K0),"gi"),e]),lp=n=>Z0.reduce((e,[
t,i])=>e.replace(t,i),n);var cp={tagline:"谁在何时拆哪个零件",allJobs:"全部作业",loading:"正在加载…",dismiss:"关闭",remove:n=>`移除 ${n}`,refusals:{0:"无法连接 unfasten。它的窗口是否还开着？如已关闭，请重新启动。",401:"令牌不正确。",404:"找不到此内容，它可能已被删除。",429:"队列已满。请等其他任务完成或停止一项任务后再试。"},message:lp,
signIn:"登录",signInHelp:"请输入启动此服务器时设置的令牌。",token:"令牌",drop:"将零件清单或 CAD 装配体拖到此处",dropHelp:"支持 Excel、CSV、JSON、MS Project XML、STEP、GLB、STL 和 OBJ，也可直接粘贴 Excel 表格。",chooseFile:"选择文件",emptyJob:"从空白表格开始",newJob:"新作业",unitQuestion:n=>`${n} 未注明长度单位，请选择：`,
uploading:"正在读取文件…",examples:"或打开一个示例",exampleNames:{"bypass-pipes":"进水球阀：拆卸旁通管","cad-valve":"法兰球阀：拆至下游密封","maintenance-seal":"进水球阀：拆至上游检修密封","pump-overhaul":"冷却水泵：密封大修（示意）",strainer:"滤水器：拆至滤篮","working-seal":"进水球阀：拆至下游工作密封"},workers:n=>`${n}\
 人`,yourJobs:"我的作业",deleteJob:n=>`删除“${n}”及其全部计划？此操作无法撤销。`,api:"HTTP API",tabs:{parts:"零件与目标",setup:"班组与工具",plan:"计划",compare:"方案对比",day:"现场执行",files:"下载"},undo:"撤销",redo:"重做",saveStates:{saved:"已保存",saving:"正在保存…",conflict:"未保存",failed:"未保存"},conflict:"此内容已在其他标签页或被他人修改，你\
的修改尚未保存。未选择的版本可通过“撤销”找回。",takeTheirs:"载入对方的版本",keepMine:"保留我的版本",leaveUnsaved:"最近的修改尚未保存，仍要离开吗？",makePlan:"生成计划",faults:n=>`生成计划前需修正 ${n} 处错误`,columns:{id:"编号",name:"名称",duration:"拆卸时间 (秒)",tool:"工具",after:"紧前工序",group:"所属组",skill:"\
工种",workers:"人数",needs:"所需资源",x:"X (米)",y:"Y (米)",z:"Z (米)",wait:"等待 (秒)",service:"检修 (秒)",refit:"回装 (秒)",shortest:"最短 (秒)",longest:"最长 (秒)",notes:"备注",unsettled:"待确认",node:"模型节点"},hints:{id:"任意文字或数字，不得重复。",duration:"拆卸所需时间，如 90、1.5分钟 或 0:01:30。只有组可以留空。",after:"\
必须先拆下的零件编号，如 3, 5 或 4-11。",group:"所属组的编号。",skill:"作业人员中须有一人具备此工种。",workers:"同时作业的人数。",needs:"所需的共用设备，如起重机。",wait:"拆下后排水或冷却的时间，之后才能拆下一个零件。",shortest:"用于风险分析：最顺利时的用时。",longest:"用于风险分析：最不顺利时的用时。"},
tableHelp:"直接输入即可编辑。可从 Excel 粘贴；连同表头粘贴时会自动对应各列。",partsTable:"零件",row:n=>`第 ${n} 行`,insertRow:"插入行",deleteRows:"删除行",targets:"目标",pickTargets:"尚未选择，将拆下全部零件。点击星标，或点击三维视图、关系图中的零件。",comeOff:(n,e)=>`须拆下 ${n} 个零件（共 ${e} 个）`,noView:"表格中有\
零件且没有错误后，将显示三维视图和关系图。",job:"作业",name:"名称",model:"三维模型",addModel:"选择 GLB 文件",crew:"班组",crewSize:"人数",nameWorkers:"填写姓名和工种",numberWorkers:"只填人数",everySkill:"全部工种",noSkill:"无",skills:"工种",skillsHelp:"多个工种用逗号分隔。留空表示全部工种，“无”表示只做普通作业。",
addWorker:"添加人员",resources:"共用设备",resourcesHelp:"如起重机。请在零件的“所需资源”列中填写其名称。",addResource:"添加设备…",toolChanges:"更换工具",anyChange:"每次更换用时 (秒)",perPair:"为每对工具分别设置时间 (秒)",fromTo:"从 ↓ 到 →",tooManyTools:"工具较多，请在工作簿中编辑更换时间。",calendar:"工作日历",
useCalendar:"按现场日期和时间排计划",workStarts:"开工时间",workDays:"工作日",days:{mon:"周一",tue:"周二",wed:"周三",thu:"周四",fri:"周五",sat:"周六",sun:"周日"},hours:"工作时间",holidays:"节假日",rules:"规则",reassemble:"安排完整检修：拆卸、检修、回装",changeEarly:"下一个零件仍被阻挡时，可提前更换工具并走到位",walkingSpeed:"\
步行速度 (米/秒)",clearance:"安全距离 (米)",clearanceHelp:"距离小于此值的零件不能同时作业。",interference:"其他干涉",addPair:"两个编号，如 4, 7",searchFor:"搜索时长",untilNoGain:"直到不再改进",seconds:n=>n<60?`${n} 秒`:`${n/60} 分钟`,noPlan:"还没有计划",noPlanHelp:"unfasten 会安排谁在何时拆哪个零件，使作业尽早完工。",states:{
queued:"正在排队…",running:"正在计算…",done:"已完成",stopped:"已提前停止，保留了当时的最佳计划",cancelled:"已取消",interrupted:"已中断：运行期间 unfasten 被关闭。请重新开始。",failed:"失败"},hadReached:n=>`当时已达到 ${n}。`,searching:"正在寻找更短的计划",compiling:"正在准备搜索程序。仅首次需要，约半分钟。",best:"\
当前最佳",gap:"差距",searched:"已搜索时间",boundHelp:"任何计划都不会短于下界。两者重合即为最优，搜索最迟在此时结束。",stop:"停止并保留最佳",cancel:"取消",planInUse:"当前计划",outdated:"生成此结果后，作业已被修改。",asItIs:"现有配置",replanned:"重排计划",whatIf:"假如有…",helper:"普工",more:n=>`增加：${n}`,fewer:n=>`\
减少：${n}`,planScenario:"计算此方案",labour:"总工时 (人·时)",sooner:(n,e)=>`提前 ${n}（${e}）`,later:(n,e)=>`推迟 ${n}（${e}）`,same:"没有差别",showChart:"甘特图",use:"采用此计划",inUse:"已采用",deletePlan:"删除此计划及其执行记录？",crewStudy:"应派多少人",crewHelp:"按不同人数分别排计划。",people:"人数",send:n=>`建议派 ${n} 人：再增\
加一人，工期缩短不足 2%。`,stillGains:"到最大人数时，每增加一人仍可缩短 2% 以上。",oneMore:(n,e)=>`${n} +1 可缩短 ${e}。`,riskStudy:"实际可能需要多久",riskHelp:"让工时随机波动，将当前计划模拟 10,000 次。",spread:"未填范围的工时波动",calculate:"计算",planned:"计划",riskVerdict:(n,e)=>`有八成把握在 ${n} 内完工。按计划完工的概率为 ${e}\
。`,drivers:"最常决定完工时间的工序：",now:"当前时间",clockHelp:"现场时间",workingTimeHelp:"自开工起的 时:分:秒",badTime:n=>`请按 ${n} 的格式填写时间。`,allOnPlan:"至今均按计划进行",absent:"缺勤",replan:"重排剩余工序",dayHelp:"勾选已完成的工序，实际时间不同时请修改。用时将超出计划的工序，请填写延误。",hideDone:"\
隐藏已完成",delay:"延误 (分钟)",notBegun:"尚未开始",newEnd:(n,e,t)=>`已重排：总工期由 ${n} 变为 ${e}。若沿用原顺序则需 ${t}。`,noChanges:"每个人的工序和顺序都不变。",tellCrew:n=>`有 ${n} 项变动需告知班组`,changes:{added:"新增",dropped:"取消",reassigned:"换人",reordered:"调整顺序"},planFiles:"计划",jobFiles:"作业",outputs:{html:["\
报告","可邮件发送的单个网页，含三维演示和培训，可离线使用。"],pdf:["作业卡","每人一份，用于打印。"],xlsx:["工作簿","全部工序，用 Excel 打开。"],xml:["MS Project","任务、先后关系和人员分配。"],png:["甘特图图片","用于幻灯片和聊天软件。"],svg:["甘特图矢量图","任意缩放都清晰。"],glb:["三维动画","可用任何 gl\
TF 查看器打开。"],csv:["工序表","供其他程序使用。"],json:["计划文件","供 unfasten 命令行使用。"]},jobOutputs:{xlsx:["作业工作簿","全部内容，可在 Excel 中编辑后再次导入。"],csv:["零件表","仅含零件。"],json:["作业文件","供 unfasten 命令行使用。"],glb:["三维模型","请与作业文件放在同一文件夹。"]}};var Ch=n=>n.code==="en"?ap:cp,Me=()=>Ch(De());var Q0=Symbol.for("pv"),ex=0;function p(n,e,t,i,s,r){e||(e={});var o,a,l=e;if("ref"in l&&typeof n!="function")for(a in l={},e)a=="ref"?o=e[a]:l[a]=e[a];var c={type:n,props:l,key:t,ref:o,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Q0,__v:--ex,__i:-1,__u:0};return(s||r)&&(c.__source=s,c.__self=r),ut.vnode&&ut.vnode(c),c}function Pt({error:n}){let e=Me();if(!n)return null;let t=n instanceof ri?e.refusals[n.status]:void 0;return p("p",{class:"note warning trouble",role:"alert",children:t??e.message(n.message??"")})}function Ri({items:n,onClose:e}){let t=Me();return n!=null&&n.length?p("div",{class:"note spread",children:[p("p",{class:"trouble",children:t.message(n.join(`
`))}),e&&p(on,{label:t.dismiss,onClick:e})]}):null}function on({label:n,onClick:e}){return p("button",{type:"button",class:"remove","aria-label":n,title:n,onClick:e,children:"×"})}function ct({primary:n,...e}){return p("button",{type:"button",class:n?"primary":void 0,...e})}function Mn(n){return p("label",{class:"check",children:[p("input",{type:"checkbox",checked:n.checked,onChange:e=>n.onChange(
e.currentTarget.checked)}),n.children]})}function Dt({value:n,label:e,onCommit:t,type:i="text",placeholder:s,invalid:r,narrow:o}){let[a,l]=Ue(),c=String(n??"");function h(){a!==void 0&&a!==c&&t(a.trim()),l(void 0)}return p("input",{type:i,class:o?"narrow":void 0,"aria-label":e,"aria-invalid":r,placeholder:s,value:a??c,onInput:u=>l(u.currentTarget.value),onBlur:h,onKeyDown:u=>u.key==="Enter"&&!u.isComposing&&
h()})}function Na(n){let{accept:e,onFiles:t,...i}=n,s=bt(null);function r({currentTarget:o}){t([...o.files??[]]),o.value=""}return p(Ne,{children:[p(ct,{...i,onClick:()=>{var o;return(o=s.current)==null?void 0:o.click()}}),p("input",{ref:s,type:"file",hidden:!0,multiple:e.includes(","),accept:e,onChange:r})]})}function Da({path:n,title:e,help:t}){let i=Ft(),[s,r]=Ue();return p("div",{class:t?"down\
load":void 0,children:[p("button",{type:"button","aria-busy":i.busy,onClick:()=>i.run(()=>op(n).then(r)),children:[p("span",{class:"extension",children:n.split(".").pop()})," ",p("b",{children:e})," ",t&&p("small",{children:t})]}),p(Pt,{error:i.error}),p(Ri,{items:s})]})}function hp({moment:n}){let{code:e}=De(),t=navigator.language.startsWith(e)?navigator.language:e;return p("time",{children:new Date(
n).toLocaleString(t,{dateStyle:"medium",timeStyle:"short"})})}function ci({error:n}){let e=Me();return n?p(Pt,{error:n}):p("p",{class:"waiting",children:e.loading})}var tx=[1,2,5,10,15,30,60,120,300,600,900,1800,3600,7200,14400,28800,86400];function qe(n){let e=Math.round(n),t=i=>String(Math.floor(i)%60).padStart(2,"0");return`${Math.floor(e/3600)}:${t(e/60)}:${t(e)}`}var Oa=n=>tx.find(e=>e>=n)??86400*Math.ceil(n/86400);function Nn(n,e,t=!1){if(!n.shifts)return;let i=Ai(n.shifts,t?e-1e-4:e,a=>a.at),{at:s,opens:r}=n.shifts[Math.max(i,0)];return new Date(Date.parse(
`${r}Z`)+Math.round((e-s)*1e3)).toISOString().slice(0,16).replace("T"," ")}function up(n,e){var o;let t=a=>Date.parse(`${a.replace(" ","T")}Z`),i=Ai(n,t(e),a=>t(a.opens)),{at:s,opens:r}=n[Math.max(i,0)];return Tt(s+(t(e)-t(r))/1e3,0,((o=n[i+1])==null?void 0:o.at)??1/0)}var Bt=n=>(n==null?void 0:n.state)==="queued"||(n==null?void 0:n.state)==="running",or=n=>n.kind==="plan"||n.kind==="replan";function Ph({run:n,onChange:e}){var r;let[t,i]=[Me(),Ft()],s=()=>i.run(()=>Nt("POST",`${Lt}/runs/${n.id}/stop?wait=10`).then(e));return p(Ne,{children:[p(ct,{disabled:i.busy,onClick:s,children:typeof((r=n.status)==null?void 0:r.makespan)=="number"?t.stop:t.cancel}),p(Pt,{error:i.error})]})}function Hn({run:n,onChange:e}){let t=Me(),{state:i,status:s}=n;if(Bt(n))return p("div",{class:"run-state",children:[
p("progress",{"aria-label":t.states[i],...(s==null?void 0:s.share)!=null&&{value:s.share}},(s==null?void 0:s.share)==null),p("small",{children:s!=null&&s.compiling?t.compiling:t.states[i]}),p(Ph,{run:n,onChange:e})]});if(n.summary)return p(Ri,{items:n.warnings});let r=s!=null&&s.makespan?` ${t.hadReached(qe(s.makespan))}`:"";return p(Pt,{error:n.error??{message:t.states[i]+r}})}var nx=".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt,.json,.xml,.step,.stp,.p21,.glb,.gltf,.stl,.obj",ix=["mm","cm","m","in","ft"];function dp({onChange:n}){let[e,t]=[Me(),Ft()],[i,s]=Ue(!1),[r,o]=Ue(),a=bt(!0);function l(h,u){let f=g=>/\.(stl|obj)$/i.test(g.name);if(o(!u&&h.some(f)?h:void 0),!u&&h.some(f))return;let d=h.filter(g=>/\.glb$/i.test(g.name)),m=h.length===2&&d.length===1?d[0]:void 0,y=h.filter(
g=>g!==m);t.run(async()=>{for(let g of y){let _=new URLSearchParams({filename:g.name,wait:"1",...f(g)&&{unit:u}}),v=await zn("POST",`${Lt}/imports?${_}`,g);for(Bt(v)&&n();Bt(v);)v=await zn("GET",`${Lt}/runs/${v.id}?wait=10`);v.job&&m&&await Nt("PUT",`${Lt}/jobs/${v.job}/model`,m).finally(n),v.job&&y.length===1&&a.current?oi(v.job):n()}})}It(()=>{let h=new AbortController,u=d=>{var m;s(!1),l([...((m=
d.dataTransfer)==null?void 0:m.files)??[]])},f=({clipboardData:d})=>{let m=d==null?void 0:d.getData("text/plain");l(m?[new File([m],`${e.newJob}.tsv`)]:[...(d==null?void 0:d.files)??[]])};return addEventListener("dragover",()=>s(!0),h),addEventListener("dragleave",()=>s(!1),h),addEventListener("drop",u,h),addEventListener("paste",f,h),a.current=!0,()=>{a.current=!1,h.abort()}},[e]);let c=()=>t.run(
async()=>oi((await zn("POST",`${Lt}/jobs`,{name:e.newJob,parts:[]})).id));return p("section",{class:i?"drop over":"drop",children:[p("svg",{viewBox:"0 0 24 24","aria-hidden":"true",children:p("path",{d:"M12 16V4M7 9l5-5 5 5M4 15v5h16v-5"})}),p("h2",{children:r?e.unitQuestion(r[0].name):t.busy?e.uploading:e.drop}),p("p",{class:"help",children:e.dropHelp}),p("div",{class:"buttons",children:r?p(Ne,{children:[
ix.map(h=>p(ct,{primary:!0,onClick:()=>l(r,h),children:h},h)),p(ct,{onClick:()=>o(void 0),children:e.cancel})]}):p(Ne,{children:[p(Na,{primary:!0,disabled:t.busy,accept:nx,onFiles:l,children:e.chooseFile}),p(ct,{disabled:t.busy,onClick:c,children:e.emptyJob})]})}),p(Pt,{error:t.error})]})}function fp(){let[n,e,t]=[De(),Me(),Ft()],{value:i,error:s,reload:r}=li("/ui/home",void 0,({imports:l})=>l.some(Bt)),o=l=>t.run(async()=>oi((await zn("POST",`/ui/examples/${l}`)).id)),a=l=>t.run(()=>Nt("DELETE",Lt+l).then(r));return p("main",{class:"home",children:[p(dp,{onChange:r}),p(Pt,{error:s??t.error}),i==null?void 0:i.imports.map(l=>p("section",{class:"card import",children:[p("div",{class:"\
spread",children:[p("h2",{children:l.request.filename}),!Bt(l)&&p(on,{label:e.dismiss,onClick:()=>a(`/runs/${l.id}`)})]}),p(Hn,{run:l,onChange:r})]},l.id)),p("section",{children:[p("h2",{children:e.examples}),p("div",{class:"examples",children:i==null?void 0:i.examples.map(({id:l,name:c,parts:h,crew:u})=>{let[f,d]=(e.exampleNames[l]??c).split(/: |：/);return p("button",{type:"button",class:"card",
onClick:()=>o(l),children:[p("b",{children:f})," ",p("span",{children:d})," ",p("small",{children:[n.members(h)," · ",e.workers(u)]})]},l)})})]}),!!(i!=null&&i.jobs.length)&&p("section",{children:[p("h2",{children:e.yourJobs}),p("ul",{class:"card jobs",children:i.jobs.map(l=>{let c=l.name||n.untitled;return p("li",{children:[p("a",{href:`#/${l.id}/parts`,children:c}),p("small",{children:n.members(
l.parts)}),p("small",{children:p(hp,{moment:l.changed})}),p(on,{label:e.remove(c),onClick:()=>confirm(e.deleteJob(c))&&a(`/jobs/${l.id}`)})]},l.id)})})]}),p("p",{class:"help",children:p("a",{href:`${Lt}/docs`,children:e.api})})]})}function Ih(n,e,t){let{crew:i,resources:s={},...r}=t.request.overrides??{},o=e.saved.data.crew,a=Object.entries(s).map(([c,h])=>`${c} × ${h}`);if(Array.isArray(i)&&Array.isArray(o)&&!Is(e,t)){let c=(h,u)=>h.filter(f=>ka(n,f)===u).length;for(let h of new Set([...i,...o].map(u=>ka(n,u))))c(i,h)!==c(o,h)&&a.unshift(`${h} × ${c(i,h)}`)}else i&&a.unshift(n.workers(Array.isArray(i)?i.length:i));let l=t.
kind==="replan"?n.replanned:[...a,...Object.keys(r)].join(", ");return`#${e.runs.filter(or).indexOf(t)+1} · ${l||n.asItIs}`}var ka=(n,{skills:e})=>e?e.join(" + ")||n.helper:n.crewSize;function ar({job:n,plan:e}){let t=Me();return p("div",{class:"plan-choice screen-only",children:[p("label",{children:[p("small",{children:t.planInUse})," ",p("select",{value:e.id,onChange:i=>n.choose(i.currentTarget.
value),children:n.runs.filter(or).map(i=>i.summary&&p("option",{value:i.id,children:[Ih(t,n,i)," – ",qe(i.summary.makespan)]},i.id))})]}),e.state==="stopped"&&p("span",{class:"chip",children:t.states.stopped}),Is(n,e)&&p("span",{class:"chip outdated",children:t.outdated})]})}function ts({job:n}){let e=Me();function t(){oi(n.id,"plan"),n.runs.some(i=>or(i)&&Bt(i))||n.start({kind:"plan"})}return p(
"section",{class:"card empty",children:[p("h2",{children:e.noPlan}),p("p",{class:"help",children:e.noPlanHelp}),p(ct,{primary:!0,onClick:t,children:e.makePlan})]})}function Ua(n){let[e,t]=Ue(0);return Bn(()=>{let i=n.current;if(!i)return;let s=()=>t(i.clientWidth),r=new ResizeObserver(()=>requestAnimationFrame(s));return r.observe(i),s(),()=>r.disconnect()},[n]),e}function Fa(){let[n,e]=Ue(!1);return Bn(()=>{let t=s=>e(s.type==="beforeprint"),i=["beforeprint","afterprint"];for(let s of i)addEventListener(s,t);return()=>{for(let s of i)removeEventListener(s,t)}},
[]),n}var lr=class{listeners=new Set;subscribe(e){return this.listeners.add(e),()=>this.listeners.delete(e)}changed(){for(let e of this.listeners)e()}};function Ba(n){let[,e]=Ue({});Bn(()=>n==null?void 0:n.subscribe(()=>e({})),[n])}var cr=class extends lr{constructor(t,i){super();this.end=t;this.speed=i}end;speed;time=0;playing=!1;frame=0;seek(t){this.time=Tt(t,0,this.end),this.changed()}setSpeed(t){this.speed=t,this.seek(this.time)}play(){let t=performance.now(),i=()=>{let s=performance.now(),r=this.time+Math.min(s-t,1e3)/1e3*this.speed;t=s,this.playing=r<this.end,this.playing&&(this.frame=requestAnimationFrame(i)),this.seek(
r)};this.pause(),this.time>=this.end&&(this.time=0),i()}pause(){cancelAnimationFrame(this.frame),this.playing=!1,this.seek(this.time)}};function uo(n){return Ba(n),n.time}var ns=28,Lh={remove:"",service:"◆ ",refit:"↩ "},hr=(n,e)=>(e-n.begin)/(n.end-n.begin)*n.width;function pp({report:n,frame:e,height:t}){let i=De(),s=Oa((e.end-e.begin)/e.width*(n.shifts?115:72)),r=[];for(let h=Math.ceil(e.begin/s)*s;h<=e.end;h+=s)r.push(h);let o=r.map(h=>s>=60?Nn(n,h):void 0),a=h=>{var u,f;return((u=o[h])==null?void 0:u.slice(0,10))===((f=o[h-1])==null?void 0:f.slice(0,10))},l=(h,u)=>`\
M${hr(e,h)} ${u}V${t}`,c=(n.shifts??[]).filter(({at:h})=>h>e.begin&&h<e.end).slice(0,300);return p("g",{children:[p("rect",{class:"ruler",width:e.width,height:ns-4}),p("path",{class:"grid",d:r.map(h=>l(h,0)).join("")}),p("path",{class:"break",d:c.map(({at:h})=>l(h,ns-4)).join("")}),r.map((h,u)=>{var m;let[f,d]=[hr(e,h)+4,((m=o[u])==null?void 0:m.slice(a(u)?11:0))??qe(h)];return Ln(d,e.width-f)===d&&
p("text",{class:"tick",x:f,y:16,children:d},h)}),n.now!==void 0&&p("path",{class:"now",d:l(n.now,0),children:p("title",{children:i.now})})]})}function mp({report:n,rows:e,frame:t}){let i=De(),s=new Set(n.chain),r=l=>Math.min(Math.max(hr(t,l),-5),t.width+5),o={waiting:"",changing_tools:"",walking:"",critical:""},a=[];return e.forEach((l,c)=>{let[h,u]=[ns+c*t.rowHeight+2,t.rowHeight-9],f=h+u/2,d=(y,g,_,v)=>r(
g)>r(y)?`M${r(y)} ${_}H${r(g)}v${v}H${r(y)}z`:"";l.worker!==void 0&&(o.waiting+=`M0 ${f}H${t.width}`);let m=-1/0;for(let y of l.steps){let g=n.steps[y],[_,v]=[r(g.start),r(g.end)],M=g.changeovers.find(({worker:L})=>L===l.worker);if(g.end<t.begin||((M==null?void 0:M.begin)??g.start)>t.end||(s.has(y)&&(o.critical+=d(g.start,g.end,h+u+1,3)),v-_<1&&v<m+1))continue;m=v,M&&(o.changing_tools+=d(M.begin,M.
changed,f-5,10),o.walking+=d(M.changed,M.end,f-5,10));let w=n.parts[g.part],A=(w.estimated?"≈":"")+Lh[g.action],b=(v-_-1)*(12/10.5),x=[A+w.id,w.id].find(L=>Ln(L,b)===L),S=w.name&&b>110?Ln(A+Pn(w),b-12):x;a.push(p("g",{"data-step":y,class:g.status,children:[p("title",{children:`${In(i,n,g)}
${qe(g.start)} – ${qe(g.end)}`}),p("rect",{class:b>3?"bar":void 0,x:_,y:h,width:Math.max(v-_,1.5),height:u,rx:2,fill:es(n,g.part)}),S&&p("text",{x:(_+v)/2,y:f+4,children:S})]},`${c} ${y}`))}}),p("g",{class:"bars",children:[Object.entries(o).map(([l,c])=>p("path",{class:l,d:c},l)),a]})}function gp(n,e){let t=Pa(n).map((i,s)=>({name:e.worker(n.workers[s].name),steps:i,worker:s}));return n.resources.forEach(({name:i},s)=>{let r=[];n.steps.forEach((o,a)=>{if(!o.needs.includes(s))return;let l=r.find(c=>n.steps[c[c.length-1]].end<=o.start+.0025);l?l.push(a):r.push([a])}),t.push(...r.map((o,a)=>({name:r.length>1?`${i} ${a+1}`:i,steps:o})))}),t}var sx=760;function za({report:n,playhead:e,selected:t,onSelect:i,title:s,seconds:r=0}){let o=De(),a=bt(null),l=Math.max(n.makespan,r,1),[c,h]=Ue([0,l]),[u,f]=[Ua(a),Fa()],[d,m]=f?[0,l]:c,y=f?sx:Math.max(u,50),g=lt(()=>gp(n,o),[n,o]),_=g.length>6?28:38,v=ns+g.length*_,M=lt(()=>({begin:d,end:m,width:y,rowHeight:_}),[d,m,y,_]),w=lt(()=>p(Ne,{children:[p(pp,{report:n,frame:M,height:v}),p(mp,{report:n,
rows:g,frame:M})]}),[n,g,M,v]),A=(R,k,z=0)=>h(([ne,re])=>{let X=Tt((re-ne)/R,Math.min(l,2),l),oe=Tt(ne+k*(re-ne-X)+z*X,0,l-X);return[oe,oe+X]}),b=R=>h(k=>{let z=k[1]-k[0],ne=Tt(R-z/5,0,l-z);return R>=k[0]&&R<=k[1]?k:[ne,ne+z]}),x=R=>A(R,Tt((e.time-d)/(m-d),0,1));It(()=>{let R=e.time;return e.subscribe(()=>{e.time!==R&&b(e.time),R=e.time})},[e]);let S=bt(new Map),L=bt({scrubs:!1,travelled:0,step:-1}),
C=R=>{var k;return(R.clientX-(((k=a.current)==null?void 0:k.getBoundingClientRect().left)??0))/y},I=R=>e.seek(d+Tt(C(R),0,1)*(m-d));function B(R){var re,X,oe;let k=((re=a.current)==null?void 0:re.getBoundingClientRect().top)??0,z=Number(((X=R.target.closest("[data-step]"))==null?void 0:X.getAttribute("data-step"))??-1);(oe=a.current)==null||oe.setPointerCapture(R.pointerId),S.current.set(R.pointerId,
R.clientX);let ne=S.current.size>1?1/0:0;L.current={scrubs:R.clientY-k<ns,travelled:ne,step:z}}function V(R){var ne;let k=S.current.get(R.pointerId);if(k===void 0)return;let z=(ne=[...S.current].find(([re])=>re!==R.pointerId))==null?void 0:ne[1];if(S.current.set(R.pointerId,R.clientX),L.current.travelled+=Math.abs(R.clientX-k),z!==void 0){let re=X=>Math.max(Math.abs(X-z),20);A(re(R.clientX)/re(k),
C(R)+(z-R.clientX)/y)}else L.current.scrubs?I(R):A(1,0,(k-R.clientX)/y)}function N(R){let{travelled:k,step:z}=L.current;!S.current.delete(R.pointerId)||k>5||R.type==="pointercancel"||(z>=0?i(z):I(R))}function F(R){let k=R.shiftKey?R.deltaX||R.deltaY:R.deltaX;if(R.ctrlKey||R.metaKey)A(Math.exp(-Tt(R.deltaY,-40,40)/100),C(R));else if(R.shiftKey||Math.abs(k)>Math.abs(R.deltaY))A(1,0,k/y);else return;
R.preventDefault()}let W=bt(0);function G(R){let k=g.map(X=>X.steps).filter(X=>X.length),z=(X,oe)=>{var ce;if(t===void 0)return i(0);(ce=k[W.current])!=null&&ce.includes(t)||(W.current=k.findIndex(se=>se.includes(t))),W.current=Tt(W.current+X,0,k.length-1);let ie=k[W.current];i(ie[Tt(Ai(ie,t,se=>se)+oe,0,ie.length-1)])},ne={ArrowLeft:()=>z(0,-1),ArrowRight:()=>z(0,1),ArrowUp:()=>z(-1,0),ArrowDown:()=>z(
1,0),"+":()=>x(2),"=":()=>x(2),"-":()=>x(.5),0:()=>h([0,l])},re=R.ctrlKey||R.metaKey||R.altKey?void 0:ne[R.key];re&&R.preventDefault(),re==null||re()}let te=(R,k)=>g.map((z,ne)=>{if(R===void 0||!z.steps.includes(R))return null;let[re,X]=[n.steps[R].start,n.steps[R].end].map(ie=>hr(M,ie)),oe={x:re,y:ns+ne*_+1,width:X-re+1,height:_-7};return p("rect",{class:k,rx:3,...oe},ne)});return p("div",{class:"\
gantt",children:[p("div",{class:"gantt-head",children:[p("h2",{children:s??o.gantt}),p(ox,{report:n}),p("div",{class:"buttons screen-only",children:[p("button",{type:"button","aria-label":o.zoomOut,onClick:()=>x(.5),children:"−"}),p("button",{type:"button","aria-label":o.zoomIn,onClick:()=>x(2),children:"+"}),p("button",{type:"button",onClick:()=>h([0,l]),children:o.fit})]})]}),p("div",{class:"g\
antt-body",children:[p("div",{class:"gantt-names",style:{paddingTop:`${ns}px`,"--row":`${_}px`},children:g.map((R,k)=>{var z;return p("div",{title:R.name,children:[p("i",{class:"dot",style:{background:(z=n.workers[R.worker??-1])==null?void 0:z.colour}}),R.name]},k)})}),p("div",{ref:a,class:"gantt-chart",role:"application","aria-label":o.ganttHelp,tabIndex:0,onPointerDown:B,onPointerMove:V,onPointerUp:N,
onPointerCancel:N,onWheel:F,onKeyDown:G,children:p("svg",{width:y,height:v,"aria-hidden":"true",children:[p("pattern",{id:"hatch",width:4,height:4,patternUnits:"userSpaceOnUse",patternTransform:"rotate(45)",children:[p("path",{d:"M0 0h4v4H0z",fill:"#fff"}),p("path",{d:"M1 0v4",stroke:"#59636e","stroke-width":1.4})]}),w,te(t===void 0?void 0:n.steps[t].cause.step,"cause"),te(t,"chosen"),p(rx,{playhead:e,
frame:M,height:v})]})})]})]})}function rx({playhead:n,frame:e,height:t}){let i=hr(e,uo(n));return p("path",{class:"cursor screen-only",d:`M${i-6} 0h12l-5 8V${t}h-2V8z`})}function ox({report:n}){let e=De(),t=new Set(n.steps.map(r=>n.parts[r.part].tool)),i=n.tools.filter((r,o)=>t.has(o)).slice(0,9),s=["service","refit"].filter(r=>n.steps.some(o=>o.action===r));return p("ul",{class:"legend",children:[
i.map(({name:r,colour:o})=>p("li",{children:[p("i",{class:"swatch",style:{background:o}}),r]},r)),["changing_tools","walking"].map(r=>p("li",{children:[p("i",{class:`swatch ${r}`}),e.activity[r]]},r)),p("li",{children:[p("i",{class:"swatch critical"}),e.chain]}),s.map(r=>p("li",{children:Lh[r]+e.action[r]},r))]})}function _p({report:n}){let e=De(),{makespan:t,bound:i,workers:s,parts:r,oneWorker:o}=n,a=g=>t?g/t:0,l=s.reduce((g,_)=>g+_.working,0)/s.length,c=r.filter(g=>g.target).map(Pn),u=[...new Set(n.steps.map(g=>r[g.part]))].filter(g=>g.estimated).length,f=r.filter(g=>g.unsettled),d=n.shifts&&`${Nn(n,0)} → ${Nn(n,t,!0)}`,m=i===void 0?e.noBound:e.gap(un(a(Math.max(t-i,0)),1)),y=[[e.makespan,qe(t),d??(o&&
s.length>1?e.alone(qe(o)):"")],[e.bound,i===void 0?"–":qe(i),n.optimal?e.optimal:m],[e.crew,s.length,e.busy(un(a(l)))],[e.steps,n.steps.length,c.length?e.targets(Ia(e,c,3)):e.everyPart]];return p(Ne,{children:[p("dl",{class:"figures",children:y.map(([g,_,v])=>p("div",{class:"card",children:[p("dt",{children:g}),p("dd",{children:[p("b",{children:_})," ",p("span",{children:v})]})]},g))}),f.length>
0&&p("details",{class:"note warning",open:f.length<=3,children:[p("summary",{children:["⚠ ",e.unsettled(f.length)]}),p("ul",{children:f.map(g=>p("li",{children:[p("b",{children:Pn(g)}),": ",g.unsettled]},g.id))})]}),u>0&&p("p",{class:"note",children:e.estimates(u)})]})}var ax=4;function xp(n,e){var h,u,f;let{parts:t}=n,i=new Map(lx(n));t.forEach(({group:d},m)=>{d!==void 0&&i.set(m,d)});let s=d=>d===void 0?[]:[...s(i.get(d)),d],r=d=>s(d).find(m=>!e.has(m))??d,o=new Map;for(let d of new Set(n.steps.map(m=>m.part)))for(let m of s(d))o.has(m)||o.set(m,[]),(h=o.get(m))==null||h.push(d);let a=[],l=new Map,c=(d,m)=>d!==m&&o.has(d)&&l.set(`${d} ${m}`,[d,m]);for(let[d,m]of o){
let[y,g]=[r(d),i.get(d)],_=e.has(d)&&y===d;if(!(d>=t.length&&_)){if(y===d){let v=m.sort((b,x)=>b-x).map(b=>t[b].id),M=[d,..._?[]:m].some(b=>{var x;return(x=t[b])==null?void 0:x.target}),w=m.some(b=>b!==d)?m.length:void 0,A=d<t.length?Pn(t[d]):`${v[0]} … ${v[v.length-1]}`;a.push({key:d,title:A,part:(u=t[d])!=null&&u.task?d:m[0],members:m,count:w,open:_,target:M}),g!==void 0&&g<t.length&&c(d,g)}for(let v of _?
[]:s(d))for(let M of((f=t[v])==null?void 0:f.after)??[])c(r(M),y)}}return{nodes:a,edges:[...l.values()]}}function lx({parts:n,events:e}){let t=e.filter(l=>l.action==="remove").map(l=>l.part),i=new Set(n.map(l=>l.group)),[s,r]=[n.map(()=>0),n.map((l,c)=>c)],o=n.map(()=>[]);for(let l of t)for(let c of n[l].after)s[l]=Math.max(s[l],s[c]+1);n.forEach((l,c)=>{for(let h of l.after)o[h].push(c)});let a=new Map;
for(let l of t.reverse()){let c=n[l];if(c.group!==void 0||i.has(l)||c.target||n.length<=30)continue;let h=`${c.tool} ${s[l]} ${[...new Set(o[l].map(f=>r[f]))].sort()}`,u=a.get(h)??[];u.push(l),a.set(h,u),r[l]=u[0]}return[...a.values()].filter(l=>l.length>=ax).flatMap((l,c)=>l.map(h=>[h,n.length+c]))}var Bp=Object.defineProperty,cx=(n,e,t)=>e in n?Bp(n,e,{enumerable:!0,configurable:!0,writable:!0,value:t}):n[e]=t,hx=(n,e)=>{for(var t in e)Bp(n,t,{get:e[t],enumerable:!0})},ux=(n,e,t)=>cx(n,typeof e!="symbol"?e+"":e,t),dx={};hx(dx,{Graph:()=>Gn,alg:()=>Hh});var fx=Object.defineProperty,zp=(n,e)=>{for(var t in e)fx(n,t,{get:e[t],enumerable:!0})},zh=class{constructor(n){this._isDirected=!0,this._isMultigraph=
!1,this._isCompound=!1,this._nodes=Object.create(null),this._in=Object.create(null),this._preds=Object.create(null),this._out=Object.create(null),this._sucs=Object.create(null),this._edgeObjs=Object.create(null),this._edgeLabels=Object.create(null),this._nodeCount=0,this._edgeCount=0,this._defaultNodeLabelFn=()=>{},this._defaultEdgeLabelFn=()=>{},n&&(this._isDirected="directed"in n?n.directed:!0,this.
_isMultigraph="multigraph"in n?n.multigraph:!1,this._isCompound="compound"in n?n.compound:!1),this._isCompound&&(this._parent=Object.create(null),this._children=Object.create(null),this._children["\0"]=Object.create(null))}isDirected(){return this._isDirected}isMultigraph(){return this._isMultigraph}isCompound(){return this._isCompound}setGraph(n){return this._label=n,this}graph(){return this._label}setDefaultNodeLabel(n){
return typeof n!="function"?this._defaultNodeLabelFn=()=>n:this._defaultNodeLabelFn=n,this}nodeCount(){return this._nodeCount}nodes(){return Object.keys(this._nodes)}sources(){return this.nodes().filter(n=>this.inEdges(n).length===0)}sinks(){return this.nodes().filter(n=>this.outEdges(n).length===0)}setNodes(n,e){let t=arguments.length>1;return n.forEach(i=>{t?this.setNode(i,e):this.setNode(i)}),this}setNode(n,e){
return n in this._nodes?(arguments.length>1&&(this._nodes[n]=e),this):(this._nodes[n]=arguments.length>1?e:this._defaultNodeLabelFn(n),this._isCompound&&(this._parent[n]="\0",this._children[n]=Object.create(null),this._children["\0"][n]=!0),this._in[n]=Object.create(null),this._preds[n]=Object.create(null),this._out[n]=Object.create(null),this._sucs[n]=Object.create(null),++this._nodeCount,this)}node(n){
return this._nodes[n]}hasNode(n){return n in this._nodes}removeNode(n){if(n in this._nodes){let e=t=>this.removeEdge(this._edgeObjs[t]);delete this._nodes[n],this._isCompound&&(this._removeFromParentsChildList(n),delete this._parent[n],this.children(n).forEach(t=>{this.setParent(t)}),delete this._children[n]),Object.keys(this._in[n]).forEach(e),delete this._in[n],delete this._preds[n],Object.keys(
this._out[n]).forEach(e),delete this._out[n],delete this._sucs[n],--this._nodeCount}return this}setParent(n,e){if(!this._isCompound)throw new Error("Cannot set parent in a non-compound graph");if(n+="",e===void 0)e="\0";else{e+="";for(let t=e;t!==void 0;t=this.parent(t))if(t===n)throw new Error("Setting "+e+" as parent of "+n+" would create a cycle");this.setNode(e)}return this.setNode(n),this._removeFromParentsChildList(
n),this._parent[n]=e,this._children[e][n]=!0,this}parent(n){if(this._isCompound){let e=this._parent[n];if(e!=="\0")return e}}children(n="\0"){if(this._isCompound){let e=this._children[n];if(e)return Object.keys(e)}else{if(n==="\0")return this.nodes();if(this.hasNode(n))return[]}return[]}predecessors(n){let e=this._preds[n];if(e)return Object.keys(e)}successors(n){let e=this._sucs[n];if(e)return Object.
keys(e)}neighbors(n){let e=this.predecessors(n);if(e){let t=new Set(e),i=this.successors(n);if(i)for(let s of i)t.add(s);return Array.from(t.values())}}isLeaf(n){var e;let t;return this.isDirected()?t=this.successors(n):t=this.neighbors(n),((e=t==null?void 0:t.length)!=null?e:0)===0}filterNodes(n){let e=new this.constructor({directed:this._isDirected,multigraph:this._isMultigraph,compound:this._isCompound});
e.setGraph(this.graph()),Object.entries(this._nodes).forEach(([s,r])=>{n(s)&&e.setNode(s,r)}),Object.values(this._edgeObjs).forEach(s=>{e.hasNode(s.v)&&e.hasNode(s.w)&&e.setEdge(s,this.edge(s))});let t=Object.create(null),i=s=>{let r=this.parent(s);return r==null||e.hasNode(r)?(t[s]=r,r):r in t?t[r]:i(r)};return this._isCompound&&e.nodes().forEach(s=>e.setParent(s,i(s))),e}setDefaultEdgeLabel(n){return typeof n!=
"function"?this._defaultEdgeLabelFn=()=>n:this._defaultEdgeLabelFn=n,this}edgeCount(){return this._edgeCount}edges(){return Object.values(this._edgeObjs)}setPath(n,e){if(n.length===0)return this;let t=arguments.length>1;return n.reduce((i,s)=>(t?this.setEdge(i,s,e):this.setEdge(i,s),s)),this}setEdge(n,e,t,i){let s,r,o,a,l=!1;typeof n=="object"&&n!==null&&"v"in n?(s=n.v,r=n.w,o=n.name,arguments.length===
2&&(a=e,l=!0)):(s=n,r=e,o=i,arguments.length>2&&(a=t,l=!0)),s=""+s,r=""+r,o!==void 0&&(o=""+o);let c=fo(this._isDirected,s,r,o);if(c in this._edgeLabels)return l&&(this._edgeLabels[c]=a),this;if(o!==void 0&&!this._isMultigraph)throw new Error("Cannot set a named edge when isMultigraph = false");this.setNode(s),this.setNode(r),this._edgeLabels[c]=l?a:this._defaultEdgeLabelFn(s,r,o);let h=px(this._isDirected,
s,r,o);return s=h.v,r=h.w,Object.freeze(h),this._edgeObjs[c]=h,yp(this._preds[r],s),yp(this._sucs[s],r),this._in[r][c]=h,this._out[s][c]=h,this._edgeCount++,this}edge(n,e,t){let i=arguments.length===1?Nh(this._isDirected,n):fo(this._isDirected,n,e,t);return this._edgeLabels[i]}edgeAsObj(n,e,t){let i=arguments.length===1?this.edge(n):this.edge(n,e,t);return typeof i!="object"||i===null?{label:i}:i}hasEdge(n,e,t){
return(arguments.length===1?Nh(this._isDirected,n):fo(this._isDirected,n,e,t))in this._edgeLabels}removeEdge(n,e,t){let i=arguments.length===1?Nh(this._isDirected,n):fo(this._isDirected,n,e,t),s=this._edgeObjs[i];if(s){let r=s.v,o=s.w;delete this._edgeLabels[i],delete this._edgeObjs[i],vp(this._preds[o],r),vp(this._sucs[r],o),delete this._in[o][i],delete this._out[r][i],this._edgeCount--}return this}inEdges(n,e){
return this.isDirected()?this.filterEdges(this._in[n],n,e):this.nodeEdges(n,e)}outEdges(n,e){return this.isDirected()?this.filterEdges(this._out[n],n,e):this.nodeEdges(n,e)}nodeEdges(n,e){if(n in this._nodes)return this.filterEdges(Object.assign(Object.create(null),this._in[n],this._out[n]),n,e)}_removeFromParentsChildList(n){delete this._children[this._parent[n]][n]}filterEdges(n,e,t){if(!n)return;
let i=Object.values(n);return t==null?i:i.filter(s=>s.v===e&&s.w===t||s.v===t&&s.w===e)}};function yp(n,e){n[e]?n[e]++:n[e]=1}function vp(n,e){n[e]!==void 0&&!--n[e]&&delete n[e]}function fo(n,e,t,i){let s=""+e,r=""+t;if(!n&&s>r){let o=s;s=r,r=o}return s+""+r+""+(i===void 0?"\0":i)}function px(n,e,t,i){let s=""+e,r=""+t;if(!n&&s>r){let a=s;s=r,r=a}let o={v:s,w:r};return i!=null&&(o.name=i),o}function Nh(n,e){
return fo(n,e.v,e.w,e.name)}var mx={};zp(mx,{read:()=>yx,write:()=>gx});function gx(n){let e={options:{directed:n.isDirected(),multigraph:n.isMultigraph(),compound:n.isCompound()},nodes:_x(n),edges:xx(n)},t=n.graph();return t!==void 0&&(e.value=structuredClone(t)),e}function _x(n){return n.nodes().map(e=>{let t=n.node(e),i=n.parent(e),s={v:e};return t!==void 0&&(s.value=t),i!==void 0&&(s.parent=i),
s})}function xx(n){return n.edges().map(e=>{let t=n.edge(e),i={v:e.v,w:e.w};return e.name!==void 0&&(i.name=e.name),t!==void 0&&(i.value=t),i})}function yx(n){let e=new zh(n.options);return n.value!==void 0&&e.setGraph(n.value),n.nodes.forEach(t=>{e.setNode(t.v,t.value),t.parent!=null&&e.setParent(t.v,t.parent)}),n.edges.forEach(t=>{e.setEdge({v:t.v,w:t.w,name:t.name},t.value)}),e}var Hh={};zp(Hh,
{CycleException:()=>Ga,bellmanFord:()=>Hp,components:()=>Sx,dijkstra:()=>Ha,dijkstraAll:()=>Tx,findCycles:()=>Ax,floydWarshall:()=>Cx,isAcyclic:()=>Ix,postorder:()=>Ox,preorder:()=>kx,prim:()=>Ux,shortestPaths:()=>Fx,tarjan:()=>Vp,topsort:()=>Xp});var vx=()=>1;function Hp(n,e,t,i){return bx(n,String(e),t||vx,i||function(s){var r;return(r=n.outEdges(s))!=null?r:[]})}function bx(n,e,t,i){let s=Object.
create(null),r,o=0,a=n.nodes(),l=function(u,f){let d=u.v===f?u.w:u.v,m=s[f],y=s[d];if(!m||!y)return;let g=t(u);m.distance+g<y.distance&&(s[d]={distance:m.distance+g,predecessor:f},r=!0)},c=function(){a.forEach(function(u){i(u).forEach(function(f){l(f,u)})})};a.forEach(function(u){let f=u===e?0:Number.POSITIVE_INFINITY;s[u]={distance:f,predecessor:""}});let h=a.length;for(let u=1;u<h&&(r=!1,o++,c(),
!!r);u++);if(o===h-1&&(r=!1,c(),r))throw new Error("The graph contains a negative weight cycle");return s}function Sx(n){let e=new Set,t=[],i;function s(r){var o,a;e.has(r)||(e.add(r),i.push(r),(o=n.successors(r))==null||o.forEach(s),(a=n.predecessors(r))==null||a.forEach(s))}return n.nodes().forEach(function(r){i=[],s(r),i.length&&t.push(i)}),t}var Gp=class{constructor(){this._arr=[],this._keyIndices=
new Map}size(){return this._arr.length}keys(){return this._arr.map(n=>n.key)}has(n){return this._keyIndices.has(String(n))}priority(n){let e=this._keyIndices.get(String(n));if(e!==void 0)return this._arr[e].priority}min(){if(this.size()===0)throw new Error("Queue underflow");return this._arr[0].key}add(n,e){let t=this._keyIndices,i=String(n);if(!t.has(i)){let s=this._arr,r=s.length;return t.set(i,
r),s.push({key:i,priority:e}),this._decrease(r),!0}return!1}removeMin(){if(this.size()===0)throw new Error("Queue underflow");this._swap(0,this._arr.length-1);let n=this._arr.pop();return this._keyIndices.delete(n.key),this._heapify(0),n.key}decrease(n,e){let t=this._keyIndices.get(String(n));if(t===void 0)throw new Error(`Key not found: ${n}`);let i=this._arr[t].priority;if(e>i)throw new Error(`N\
ew priority is greater than current priority. Key: ${n} Old: ${i} New: ${e}`);this._arr[t].priority=e,this._decrease(t)}_heapify(n){let e=this._arr,t=2*n,i=t+1,s=n;t<e.length&&(s=e[t].priority<e[s].priority?t:s,i<e.length&&(s=e[i].priority<e[s].priority?i:s),s!==n&&(this._swap(n,s),this._heapify(s)))}_decrease(n){let e=this._arr,t=e[n].priority,i;for(;n!==0&&(i=n>>1,!(e[i].priority<t));)this._swap(
n,i),n=i}_swap(n,e){let t=this._arr,i=this._keyIndices,s=t[n],r=t[e];t[n]=r,t[e]=s,i.set(r.key,n),i.set(s.key,e)}},wx=()=>1;function Ha(n,e,t,i){let s=function(r){var o;return(o=n.outEdges(r))!=null?o:[]};return Mx(n,String(e),t||wx,i||s)}function Mx(n,e,t,i){let s=Object.create(null),r=new Gp,o,a,l=function(c){let h=c.v!==o?c.v:c.w,u=s[h];if(!u)return;let f=t(c),d=a.distance+f;if(f<0)throw new Error(
"dijkstra does not allow negative edge weights. Bad edge: "+c+" Weight: "+f);d<u.distance&&(u.distance=d,u.predecessor=o,r.decrease(h,d))};for(n.nodes().forEach(function(c){let h=c===e?0:Number.POSITIVE_INFINITY;s[c]={distance:h,predecessor:""},r.add(c,h)});r.size()>0;){o=r.removeMin();let c=s[o];if(!c||c.distance===Number.POSITIVE_INFINITY)break;a=c,i(o).forEach(l)}return s}function Tx(n,e,t){return n.
nodes().reduce(function(i,s){return i[s]=Ha(n,s,e,t),i},Object.create(null))}function Vp(n){return Wp(n,(e,t)=>{var i;(i=n.successors(t))==null||i.forEach(s=>e(s))})}function Ex(n){return Wp(n,(e,t,i)=>{var s;(s=n.nodeEdges(t))==null||s.forEach(r=>{r!==i&&e(r.v===t?r.w:r.v,r)})})}function Wp(n,e){let t=0,i=[],s=new Map,r=[];function o(a,l){let c={onStack:!0,lowlink:t,index:t++};if(s.set(a,c),i.push(
a),e((h,u)=>{if(s.has(h)){let f=s.get(h);f!=null&&f.onStack&&(c.lowlink=Math.min(c.lowlink,f.index))}else{o(h,u);let f=s.get(h);f&&(c.lowlink=Math.min(c.lowlink,f.lowlink))}},a,l),c.lowlink===c.index){let h=[],u;do{u=i.pop();let f=s.get(u);f&&(f.onStack=!1),h.push(u)}while(a!==u);r.push(h)}}return n.nodes().forEach(function(a){s.has(a)||o(a)}),r}function Ax(n){let e;return n.isDirected()?e=Vp(n):e=
Ex(n),e.filter(function(t){var i;let s=t[0];return s?t.length>1||t.length===1&&((i=n.outEdges(s,s))!=null?i:[]).length>0:!1})}var Rx=()=>1;function Cx(n,e,t){return Px(n,e||Rx,t||function(i){var s;return(s=n.outEdges(i))!=null?s:[]})}function Px(n,e,t){let i=Object.create(null),s=n.nodes();return s.forEach(function(r){let o=Object.create(null);i[r]=o,o[r]={distance:0,predecessor:""},s.forEach(function(a){
r!==a&&(o[a]={distance:Number.POSITIVE_INFINITY,predecessor:""})}),t(r).forEach(function(a){let l=a.v===r?a.w:a.v,c=e(a),h=o[l];(!h||c<h.distance)&&(o[l]={distance:c,predecessor:r})})}),s.forEach(function(r){let o=i[r];o&&s.forEach(function(a){let l=i[a];l&&s.forEach(function(c){let h=l[r],u=o[c],f=l[c];if(h&&u&&f){let d=h.distance+u.distance;d<f.distance&&(f.distance=d,f.predecessor=u.predecessor)}})})}),
i}var Ga=class extends Error{constructor(n){super(n),this.name="CycleException"}};function Xp(n){let e=new Set,t=new Set,i=[];function s(r){var o;if(t.has(r))throw new Ga;e.has(r)||(t.add(r),e.add(r),(o=n.predecessors(r))==null||o.forEach(s),t.delete(r),i.push(r))}if(n.sinks().forEach(s),e.size!==n.nodeCount())throw new Ga;return i}function Ix(n){if(n.isDirected()){try{Xp(n)}catch(e){if(e instanceof
Ga)return!1;throw e}return!0}return Lx(n)}function Lx(n){let e=new Set;function t(i,s){var r;e.add(i);for(let o of(r=n.nodeEdges(i))!=null?r:[]){if(o===s)continue;let a=o.v===i?o.w:o.v;if(e.has(a)||t(a,o))return!0}return!1}for(let i of n.nodes())if(!e.has(i)&&t(i))return!1;return!0}function Nx(n,e,t,i,s){Array.isArray(e)||(e=[e]);let r=(a=>{var l;return(l=n.isDirected()?n.successors(a):n.neighbors(
a))!=null?l:[]}),o=new Set;return e.forEach(function(a){if(!n.hasNode(a))throw new Error("Graph does not have node: "+a);s=Dx(a,t==="post",o,r,i,s)}),s}function Dx(n,e,t,i,s,r){if(t.has(n))return r;let o=[],a=l=>{t.add(l),e||(r=s(r,l)),o.push({node:l,neighbors:i(l),next:0})};for(a(n);o.length>0;){let l=o[o.length-1];if(l.next<l.neighbors.length){let c=l.neighbors[l.next++];t.has(c)||a(c)}else o.pop(),
e&&(r=s(r,l.node))}return r}function $p(n,e,t){return Nx(n,e,t,function(i,s){return i.push(s),i},[])}function Ox(n,e){return $p(n,e,"post")}function kx(n,e){return $p(n,e,"pre")}function Ux(n,e){var t;let i=new zh({directed:!1}),s=new Map,r=new Gp,o;function a(h){let u=h.v===o?h.w:h.v,f=r.priority(u);if(f!==void 0){let d=e(h);d<f&&(s.set(u,o),r.decrease(u,d))}}if(n.nodeCount()===0)return i;n.nodes().
forEach(function(h){r.add(h,Number.POSITIVE_INFINITY),i.setNode(h)});let l=n.nodes()[0];l!==void 0&&r.decrease(l,0);let c=!1;for(;r.size()>0;){if(o=r.removeMin(),s.has(o))i.setEdge(o,s.get(o));else{if(c)throw new Error("Input graph is not connected: "+n);c=!0}(t=n.nodeEdges(o))==null||t.forEach(a)}return i}function Fx(n,e,t,i){return Bx(n,e,t,i??(s=>{var r;return(r=n.outEdges(s))!=null?r:[]}))}function Bx(n,e,t,i){
if(t===void 0)return Ha(n,e,t,i);let s=!1,r=n.nodes();for(let o=0;o<r.length;o++){let a=r[o];if(a===void 0)continue;let l=i(a);for(let c=0;c<l.length;c++){let h=l[c];h&&t(h)<0&&(s=!0)}if(s)return Hp(n,e,t,i)}return Ha(n,e,t,i)}var Gn=zh;function dr(n,e,t,i){let s=i;for(;n.hasNode(s);)s=Gh(i);return t.dummy=e,n.setNode(s,t),s}function zx(n){let e=new Gn().setGraph(n.graph());return n.nodes().forEach(
t=>e.setNode(t,n.node(t))),n.edges().forEach(t=>{let i=e.edge(t.v,t.w)||{weight:0,minlen:1},s=n.edge(t);e.setEdge(t.v,t.w,{weight:i.weight+s.weight,minlen:Math.max(i.minlen,s.minlen)})}),e}function qp(n){let e=new Gn({multigraph:n.isMultigraph()}).setGraph(n.graph());return n.nodes().forEach(t=>{n.children(t).length||e.setNode(t,n.node(t))}),n.edges().forEach(t=>{e.setEdge(t,n.edge(t))}),e}function bp(n,e){
let t=n.x,i=n.y,s=e.x-t,r=e.y-i,o=n.width/2,a=n.height/2;if(!s&&!r)throw new Error("Not possible to find intersection inside of the rectangle");let l,c;return s===0||Math.abs(r)*o>Math.abs(s)*a?(r<0&&(a=-a),l=a*s/r,c=a):(s<0&&(o=-o),l=o,c=o*r/s),{x:t+l,y:i+c}}function Wa(n){let e=po(jp(n)+1).map(()=>[]);return n.nodes().forEach(t=>{let i=n.node(t),s=i.rank;s!==void 0&&(e[s]||(e[s]=[]),e[s][i.order]=
t)}),e}function Hx(n){let e=n.nodes().map(i=>{let s=n.node(i).rank;return s===void 0?Number.MAX_VALUE:s}),t=hi(Math.min,e);n.nodes().forEach(i=>{let s=n.node(i);Object.hasOwn(s,"rank")&&(s.rank-=t)})}function Gx(n){let e=n.nodes().map(o=>n.node(o).rank).filter(o=>o!==void 0),t=hi(Math.min,e),i=[];n.nodes().forEach(o=>{let a=n.node(o).rank-t;i[a]||(i[a]=[]),i[a].push(o)});let s=0,r=n.graph().nodeRankFactor;
Array.from(i).forEach((o,a)=>{o===void 0&&a%r!==0?--s:o!==void 0&&s&&o.forEach(l=>n.node(l).rank+=s)})}function Sp(n,e,t,i){let s={width:0,height:0};return arguments.length>=4&&(s.rank=t,s.order=i),dr(n,"border",s,e)}function Vx(n,e=Yp){let t=[];for(let i=0;i<n.length;i+=e){let s=n.slice(i,i+e);t.push(s)}return t}var Yp=65535;function hi(n,e){if(e.length>Yp){let t=Vx(e);return n(...t.map(i=>n(...i)))}else
return n(...e)}function jp(n){let e=n.nodes().map(t=>{let i=n.node(t).rank;return i===void 0?Number.MIN_VALUE:i});return hi(Math.max,e)}function Wx(n,e){let t={lhs:[],rhs:[]};return n.forEach(i=>{e(i)?t.lhs.push(i):t.rhs.push(i)}),t}function Xx(n,e){return e()}var $x=0;function Gh(n){let e=++$x;return n+(""+e)}function po(n,e,t=1){e==null&&(e=n,n=0);let i=r=>r<e;t<0&&(i=r=>e<r);let s=[];for(let r=n;i(r);r+=t)s.push(r);return s}function Va(n,e){let t={};for(let i of e)n[i]!==void 0&&(t[i]=n[i]);return t}function Xa(n,e){let t;return typeof e=="string"?t=i=>i[e]:t=e,Object.entries(n).reduce((i,[s,r])=>(i[s]=t(r,s),i),Object.create(
null))}var $a="\0";function Jp(n,e,t){var i,s,r,o,a,l;if(!(n&&e&&t&&e.dummy==="edge"&&t.dummy==="edge"&&e.edgeObj&&t.edgeObj&&Object.hasOwn(n,e.edgeObj.v)&&n[e.edgeObj.v]&&Object.hasOwn(n,t.edgeObj.v)&&n[t.edgeObj.v]&&Object.hasOwn(n,e.edgeObj.w)&&n[e.edgeObj.w]&&Object.hasOwn(n,t.edgeObj.w)&&n[t.edgeObj.w]))return 0;let c=!0;e.edgeObj.w===t.edgeObj.w&&(c=!1);let h=c?((s=(i=n[e.edgeObj.v])==null?void 0:
i.rank)!=null?s:NaN)+1:((o=(r=n[e.edgeObj.w])==null?void 0:r.rank)!=null?o:NaN)-1,u=Object.entries(n).find(y=>{var g,_;return((g=y[1].edgeObj)==null?void 0:g.v)===e.edgeObj.v&&((_=y[1].edgeObj)==null?void 0:_.w)===e.edgeObj.w&&y[1].rank===h}),f=Object.entries(n).find(y=>{var g,_;return((g=y[1].edgeObj)==null?void 0:g.v)===t.edgeObj.v&&((_=y[1].edgeObj)==null?void 0:_.w)===t.edgeObj.w&&y[1].rank===
h});if(!u||!f)return 0;let d=(a=u[1].order)!=null?a:NaN,m=(l=f[1].order)!=null?l:NaN;return isNaN(d-m)?0:d-m}var qx=class{constructor(){ux(this,"_sentinel");let n={};n._next=n._prev=n,this._sentinel=n}dequeue(){let n=this._sentinel,e=n._prev;if(e!==n)return wp(e),e}enqueue(n){let e=this._sentinel;n._prev&&n._next&&wp(n),n._next=e._next,e._next._prev=n,e._next=n,n._prev=e}toString(){let n=[],e=this._sentinel,t=e._prev;for(;t!==e;)n.push(JSON.stringify(t,Yx)),t=t._prev;return"["+n.join(", ")+"]"}};function wp(n){
n._prev._next=n._next,n._next._prev=n._prev,delete n._next,delete n._prev}function Yx(n,e){if(n!=="_next"&&n!=="_prev")return e}var jx=qx,Jx=()=>1;function Kx(n,e){if(n.nodeCount()<=1)return[];let t=Qx(n,e||Jx);return Zx(t.graph,t.buckets,t.zeroIdx).flatMap(i=>n.outEdges(i.v,i.w)||[])}function Zx(n,e,t){var i;let s=[],r=e[e.length-1],o=e[0],a;for(;n.nodeCount();){for(;a=o.dequeue();)Dh(n,e,t,a);for(;a=
r.dequeue();)Dh(n,e,t,a);if(n.nodeCount()){for(let l=e.length-2;l>0;--l)if(a=(i=e[l])==null?void 0:i.dequeue(),a){s=s.concat(Dh(n,e,t,a,!0)||[]);break}}}return s}function Dh(n,e,t,i,s){let r=[],o=s?r:void 0;return(n.inEdges(i.v)||[]).forEach(a=>{let l=n.edge(a),c=n.node(a.v);s&&r.push({v:a.v,w:a.w}),c.out-=l,Bh(e,t,c)}),(n.outEdges(i.v)||[]).forEach(a=>{let l=n.edge(a),c=a.w,h=n.node(c);h.in-=l,Bh(
e,t,h)}),n.removeNode(i.v),o}function Qx(n,e){let t=new Gn,i=0,s=0;n.nodes().forEach(a=>{t.setNode(a,{v:a,in:0,out:0})}),n.edges().forEach(a=>{let l=t.edge(a.v,a.w)||0,c=e(a),h=l+c;t.setEdge(a.v,a.w,h);let u=t.node(a.v),f=t.node(a.w);s=Math.max(s,u.out+=c),i=Math.max(i,f.in+=c)});let r=ey(s+i+3).map(()=>new jx),o=i+1;return t.nodes().forEach(a=>{Bh(r,o,t.node(a))}),{graph:t,buckets:r,zeroIdx:o}}function Bh(n,e,t){
var i,s,r;t.out?t.in?(r=n[t.out-t.in+e])==null||r.enqueue(t):(s=n[n.length-1])==null||s.enqueue(t):(i=n[0])==null||i.enqueue(t)}function ey(n){let e=[];for(let t=0;t<n;t++)e.push(t);return e}function ty(n,e){(n.graph().acyclicer==="greedy"?Kx(n,t(n)):ny(n,e??null)).forEach(i=>{let s=n.edge(i);n.removeEdge(i),s.forwardName=i.name,s.reversed=!0,n.setEdge(i.w,i.v,s,Gh("rev"))});function t(i){return s=>i.
edge(s).weight}}function ny(n,e){let t=[],i=new Set,s=new Set;function r(l){s.has(l)||(s.add(l),i.add(l),n.outEdges(l).forEach(c=>{i.has(c.w)?t.push(c):r(c.w)}),i.delete(l))}function o(l){var c;s.has(l)||(s.add(l),i.add(l),(c=n.outEdges(l))==null||c.forEach(h=>{var u,f;i.has(h.w)||((u=e.node(l))==null?void 0:u.rank)>((f=e.node(h.w))==null?void 0:f.rank)&&sy(n,h.w,h)?t.push(h):o(h.w)}),i.delete(l))}
let a=r;return e&&typeof e.node=="function"&&(a=o),n.sources().forEach(a),n.nodes().forEach(a),t}function iy(n){n.edges().forEach(e=>{let t=n.edge(e);if(t.reversed){n.removeEdge(e);let i=t.forwardName;delete t.reversed,delete t.forwardName,n.setEdge(e.w,e.v,t,i)}})}function sy(n,e,t){let i=new Set;function s(r){var o;if(n.sources().includes(r))return!0;i.add(r);for(let a of(o=n.inEdges(r))!=null?o:
[])if(!(a.v===t.v&&a.w===t.w)&&!i.has(a.v)&&s(a.v))return!0;return!1}return s(e)}function ry(n){n.graph().dummyChains=[],n.edges().forEach(e=>oy(n,e))}function oy(n,e){let t=e.v,i=n.node(t).rank,s=e.w,r=n.node(s).rank,o=e.name,a=n.edge(e),l=a.labelRank;if(r===i+1)return;n.removeEdge(e);let c,h,u;for(u=0,++i;i<r;++u,++i)a.points=[],h={width:0,height:0,edgeLabel:a,edgeObj:e,rank:i},c=dr(n,"edge",h,"\
_d"),i===l&&(h.width=a.width,h.height=a.height,h.dummy="edge-label",h.labelpos=a.labelpos),n.setEdge(t,c,{weight:a.weight},o),u===0&&n.graph().dummyChains.push(c),t=c;n.setEdge(t,s,{weight:a.weight},o)}function ay(n){n.graph().dummyChains.forEach(e=>{let t=n.node(e),i=t.edgeLabel,s;for(n.setEdge(t.edgeObj,i);t.dummy;)s=n.successors(e)[0],n.removeNode(e),i.points.push({x:t.x,y:t.y}),t.dummy==="edge\
-label"&&(i.x=t.x,i.y=t.y,i.width=t.width,i.height=t.height),e=s,t=n.node(e)})}function Vh(n){let e=new Set;function t(i){let s=n.node(i);if(e.has(i))return s.rank;e.add(i);let r=n.outEdges(i),o=r?r.map(l=>l==null?Number.POSITIVE_INFINITY:t(l.w)-n.edge(l).minlen):[],a=hi(Math.min,o);return a===Number.POSITIVE_INFINITY&&(a=0),s.rank=a}n.sources().forEach(t)}function ur(n,e){return n.node(e.w).rank-
n.node(e.v).rank-n.edge(e).minlen}var Kp=ly;function ly(n){let e=new Gn({directed:!1}),t=n.nodes();if(t.length===0)throw new Error("Graph must have at least one node");let i=t[0],s=n.nodeCount();e.setNode(i,{});let r,o;for(;cy(e,n)<s&&(r=hy(e,n),!!r);)o=e.hasNode(r.v)?ur(n,r):-ur(n,r),uy(e,n,o);return e}function cy(n,e){function t(i){let s=e.nodeEdges(i);s&&s.forEach(r=>{let o=r.v,a=i===o?r.w:o;!n.
hasNode(a)&&!ur(e,r)&&(n.setNode(a,{}),n.setEdge(i,a,{}),t(a))})}return n.nodes().forEach(t),n.nodeCount()}function hy(n,e){return e.edges().reduce((t,i)=>{let s=Number.POSITIVE_INFINITY;return n.hasNode(i.v)!==n.hasNode(i.w)&&(s=ur(e,i)),s<t[0]?[s,i]:t},[Number.POSITIVE_INFINITY,null])[1]}function uy(n,e,t){n.nodes().forEach(i=>e.node(i).rank+=t)}var{preorder:dy,postorder:fy}=Hh,py=Ls;Ls.initLowLimValues=
Xh;Ls.initCutValues=Wh;Ls.calcCutValue=Zp;Ls.leaveEdge=em;Ls.enterEdge=tm;Ls.exchangeEdges=nm;function Ls(n){n=zx(n),Vh(n);let e=Kp(n);Xh(e),Wh(e,n);let t,i;for(;t=em(e);)i=tm(e,n,t),nm(e,n,t,i)}function Wh(n,e){let t=fy(n,n.nodes());t=t.slice(0,t.length-1),t.forEach(i=>my(n,e,i))}function my(n,e,t){let i=n.node(t).parent,s=n.edge(t,i);s.cutvalue=Zp(n,e,t)}function Zp(n,e,t){let i=n.node(t).parent,
s=!0,r=e.edge(t,i),o;r||(s=!1,r=e.edge(i,t)),o=r.weight;let a=e.inEdges(t)||[],l=e.outEdges(t)||[],c=a.length,h=c+l.length;for(let u=0;u<h;u++){let f=u<c?a[u]:l[u-c],d=f.v===t;if(u>=c&&f.w===t)continue;let m=d?f.w:f.v;if(m!==i){let y=d===s,g=e.edge(f).weight;o+=y?g:-g;let _=n.edge(t,m);if(_){let v=_.cutvalue;o+=y?-v:v}}}return o}function Xh(n,e){arguments.length<2&&(e=n.nodes()[0]),Qp(n,new Set,1,
e)}function Qp(n,e,t,i,s){let r=t,o=n.node(i);e.add(i);let a=n.neighbors(i);return a&&a.forEach(l=>{e.has(l)||(t=Qp(n,e,t,l,i))}),o.low=r,o.lim=t++,s?o.parent=s:delete o.parent,t}function em(n){return n.edges().find(e=>n.edge(e).cutvalue<0)}function tm(n,e,t){let i=t.v,s=t.w;e.hasEdge(i,s)||(i=t.w,s=t.v);let r=n.node(i),o=n.node(s),a=r,l=!1;return r.lim>o.lim&&(a=o,l=!0),e.edges().filter(c=>l===Mp(
n,n.node(c.v),a)&&l!==Mp(n,n.node(c.w),a)).reduce((c,h)=>ur(e,h)<ur(e,c)?h:c)}function nm(n,e,t,i){let s=t.v,r=t.w;n.removeEdge(s,r),n.setEdge(i.v,i.w,{}),Xh(n),Wh(n,e),gy(n,e)}function gy(n,e){let t=n.nodes().find(s=>!n.node(s).parent);if(!t)return;let i=dy(n,[t]);i=i.slice(1),i.forEach(s=>{let r=n.node(s).parent,o=e.edge(s,r),a=!1;o||(o=e.edge(r,s),a=!0),e.node(s).rank=e.node(r).rank+(a?o.minlen:
-o.minlen)})}function Mp(n,e,t){return t.low<=e.lim&&e.lim<=t.lim}var _y=xy;function xy(n){let e=n.graph().ranker;if(typeof e=="function")return e(n);switch(e){case"network-simplex":Tp(n);break;case"tight-tree":vy(n);break;case"longest-path":yy(n);break;case"none":break;default:Tp(n)}}var yy=Vh;function vy(n){Vh(n),Kp(n)}function Tp(n){py(n)}var by=Sy;function Sy(n){let e=My(n),t=n.graph();Array.isArray(
t.dummyChains)&&t.dummyChains.forEach(i=>{let s=n.node(i),r=s.edgeObj,o=wy(n,e,r.v,r.w),a=o.path,l=o.lca,c=0,h=a[c],u=!0;for(;i!==r.w;){if(s=n.node(i),u){for(;(h=a[c])!==l&&n.node(h).maxRank<s.rank;)c++;h===l&&(u=!1)}if(!u){for(;c<a.length-1&&n.node(a[c+1]).minRank<=s.rank;)c++;h=a[c]}h!==void 0&&n.setParent(i,h),i=n.successors(i)[0]}})}function wy(n,e,t,i){let s=[],r=[],o=Math.min(e.get(t).low,e.
get(i).low),a=Math.max(e.get(t).lim,e.get(i).lim),l;l=t;do l=n.parent(l),s.push(l);while(l&&(e.get(l).low>o||a>e.get(l).lim));let c=l,h=i;for(;(h=n.parent(h))!==c;)r.push(h);return{path:s.concat(r.reverse()),lca:c}}function My(n){let e=new Map,t=0;function i(s){let r=t;n.children(s).forEach(i),e.set(s,{low:r,lim:t++})}return n.children($a).forEach(i),e}function Ty(n){let e=dr(n,"root",{},"_root"),
t=Ey(n),i=Array.from(t.values()),s=hi(Math.max,i)-1,r=2*s+1;n.graph().nestingRoot=e,n.edges().forEach(a=>n.edge(a).minlen*=r);let o=Ay(n)+1;n.children($a).forEach(a=>{im(n,e,r,o,s,t,a)}),n.graph().nodeRankFactor=r}function im(n,e,t,i,s,r,o){var a;let l=n.children(o);if(!l.length){o!==e&&n.setEdge(e,o,{weight:0,minlen:t});return}let c=Sp(n,"_bt"),h=Sp(n,"_bb"),u=n.node(o);n.setParent(c,o),u.borderTop=
c,n.setParent(h,o),u.borderBottom=h,l.forEach(f=>{var d;im(n,e,t,i,s,r,f);let m=n.node(f),y=m.borderTop?m.borderTop:f,g=m.borderBottom?m.borderBottom:f,_=m.borderTop?i:2*i,v=y!==g?1:s-((d=r.get(o))!=null?d:0)+1;n.setEdge(c,y,{weight:_,minlen:v,nestingEdge:!0}),n.setEdge(g,h,{weight:_,minlen:v,nestingEdge:!0})}),n.parent(o)||n.setEdge(e,c,{weight:0,minlen:s+((a=r.get(o))!=null?a:0)})}function Ey(n){
let e=new Map;function t(i,s){let r=n.children(i);r&&r.length&&r.forEach(o=>t(o,s+1)),e.set(i,s)}return n.children($a).forEach(i=>t(i,1)),e}function Ay(n){return n.edges().reduce((e,t)=>e+n.edge(t).weight,0)}function Ry(n){let e=n.graph();n.removeNode(e.nestingRoot),delete e.nestingRoot,n.edges().forEach(t=>{n.edge(t).nestingEdge&&n.removeEdge(t)})}var Cy=Py;function Py(n){function e(t){let i=n.children(
t),s=n.node(t);if(i.length&&i.forEach(e),s&&Object.hasOwn(s,"minRank")){s.borderLeft=[],s.borderRight=[];for(let r=s.minRank,o=s.maxRank+1;r<o;++r)Ep(n,"borderLeft","_bl",t,s,r),Ep(n,"borderRight","_br",t,s,r)}}n.children($a).forEach(e)}function Ep(n,e,t,i,s,r){let o={width:0,height:0,rank:r,borderType:e},a=s[e][r-1],l=dr(n,"border",o,t);s[e][r]=l,n.setParent(l,i),a&&n.setEdge(a,l,{weight:1})}function Iy(n){
var e;let t=(e=n.graph().rankdir)==null?void 0:e.toLowerCase();(t==="lr"||t==="rl")&&sm(n)}function Ly(n){var e;let t=(e=n.graph().rankdir)==null?void 0:e.toLowerCase();(t==="bt"||t==="rl")&&Ny(n),(t==="lr"||t==="rl")&&(Dy(n),sm(n))}function sm(n){n.nodes().forEach(e=>Ap(n.node(e))),n.edges().forEach(e=>Ap(n.edge(e)))}function Ap(n){let e=n.width;n.width=n.height,n.height=e}function Ny(n){n.nodes().
forEach(e=>Oh(n.node(e))),n.edges().forEach(e=>{var t;let i=n.edge(e);(t=i.points)==null||t.forEach(Oh),Object.hasOwn(i,"y")&&Oh(i)})}function Oh(n){n.y=-n.y}function Dy(n){n.nodes().forEach(e=>kh(n.node(e))),n.edges().forEach(e=>{var t;let i=n.edge(e);(t=i.points)==null||t.forEach(kh),Object.hasOwn(i,"x")&&kh(i)})}function kh(n){let e=n.x;n.x=n.y,n.y=e}function Oy(n,e=null){let t=new Set,i=n.nodes().
filter(c=>!n.children(c).length),s=i.map(c=>n.node(c).rank),r=hi(Math.max,s),o=po(r+1).map(()=>[]);function a(c){if(t.has(c))return;t.add(c);let h=n.node(c);o[h.rank].push(c);let u=n.successors(c);u&&[...u].sort((f,d)=>l(f,d)).forEach(a)}i.sort((c,h)=>n.node(c).rank-n.node(h).rank).forEach(a);function l(c,h){let u=n.node(c),f=n.node(h);return Jp(e,u,f)}return o}function ky(n,e){let t=0;for(let i=1;i<
e.length;++i)t+=Uy(n,e[i-1],e[i]);return t}function Uy(n,e,t){let i=new Map;t.forEach((c,h)=>i.set(c,h));let s=e.flatMap(c=>{let h=n.outEdges(c);return h?h.map(u=>({pos:i.get(u.w),weight:n.edge(u).weight})).sort((u,f)=>u.pos-f.pos):[]}),r=1;for(;r<t.length;)r<<=1;let o=2*r-1;r-=1;let a=new Array(o).fill(0),l=0;return s.forEach(c=>{let h=c.pos+r;a[h]+=c.weight;let u=0;for(;h>0;)h%2&&(u+=a[h+1]),h=h-
1>>1,a[h]+=c.weight;l+=c.weight*u}),l}function Fy(n,e=[]){return e.map(t=>{let i=n.inEdges(t);if(!i||!i.length)return{v:t};{let s=i.reduce((r,o)=>{let a=n.edge(o),l=n.node(o.v);return{sum:r.sum+a.weight*l.order,weight:r.weight+a.weight}},{sum:0,weight:0});return{v:t,barycenter:s.sum/s.weight,weight:s.weight}}})}function By(n,e){let t=new Map;n.forEach((s,r)=>{let o={indegree:0,in:[],out:[],vs:[s.v],
i:r};s.barycenter!==void 0&&(o.barycenter=s.barycenter,o.weight=s.weight),t.set(s.v,o)}),e.edges().forEach(s=>{let r=t.get(s.v),o=t.get(s.w);r!==void 0&&o!==void 0&&(o.indegree++,r.out.push(o))});let i=Array.from(t.values()).filter(s=>!s.indegree);return zy(i)}function zy(n){let e=[];function t(s){return r=>{r.merged||(r.barycenter===void 0||s.barycenter===void 0||r.barycenter>=s.barycenter)&&Hy(s,
r)}}function i(s){return r=>{r.in.push(s),--r.indegree===0&&n.push(r)}}for(;n.length;){let s=n.pop();e.push(s),s.in.reverse().forEach(t(s)),s.out.forEach(i(s))}return e.filter(s=>!s.merged).map(s=>Va(s,["vs","i","barycenter","weight"]))}function Hy(n,e){let t=0,i=0;n.weight&&(t+=n.barycenter*n.weight,i+=n.weight),e.weight&&(t+=e.barycenter*e.weight,i+=e.weight),n.vs=e.vs.concat(n.vs),n.barycenter=
t/i,n.weight=i,n.i=Math.min(e.i,n.i),e.merged=!0}function Gy(n,e,t,i,s){let r=Object.create(null),o=null,a=null,l=s;typeof e=="boolean"?(l=e,r=Object.create(null)):e&&(r=e,o=t??null,a=i??null);let c=Wx(n,_=>Object.hasOwn(_,"barycenter")),h=c.lhs,u=c.rhs.sort((_,v)=>v.i-_.i),f=[],d=0,m=0,y=0;h.sort(Vy(a,o,!!l));for(let[_,v]of Object.entries(r)){let M=h.findIndex(w=>w.vs[0]===_);h.splice(M+1,0,v)}y=
Rp(f,u,y),h.forEach(_=>{y+=_.vs.length,f.push(_.vs),d+=_.barycenter*_.weight,m+=_.weight,y=Rp(f,u,y)});let g={vs:f.flat(1)};return m&&(g.barycenter=d/m,g.weight=m),g}function Rp(n,e,t){let i;for(;e.length&&(i=e[e.length-1]).i<=t;)e.pop(),n.push(i.vs),t++;return t}function Vy(n,e,t){return(i,s)=>{if(i.barycenter<s.barycenter)return-1;if(i.barycenter>s.barycenter)return 1;if(n&&(typeof i.vs[0]=="str\
ing"||typeof s.vs[0]=="string")){let r=n.node(i.vs[0]),o=n.node(s.vs[0]),a=Jp(e,r,o);if(a!==0)return a}return t?s.i-i.i:i.i-s.i}}function rm(n,e,t,i,s){var r,o,a,l,c,h,u,f,d,m,y;let g=null,_=s;typeof i=="boolean"?(_=i,g=null):i!==void 0&&(g=i);let v=n.children(e),M=n.node(e),w=M?M.borderLeft:void 0,A=M?M.borderRight:void 0,b=new Map;w&&(v=v.filter(I=>I!==w&&I!==A));let x=Fy(n,v);x.forEach(I=>{if(n.
children(I.v).length){let B=rm(n,I.v,t,g,_);b.set(I.v,B),Object.hasOwn(B,"barycenter")&&Xy(I,B)}});let S=By(x,t);Wy(S,b);let L=Object.create(null);for(let I=0;I<S.length;I++)for(let B=I+1;B<S.length;B++)if(!(!S[I]||!S[B]||!((r=S[I])!=null&&r.barycenter)||!((o=S[B])!=null&&o.barycenter))&&((a=S[I])==null?void 0:a.barycenter)===S[B].barycenter){let V=(c=(l=S[I])==null?void 0:l.vs[0])!=null?c:"",N=(u=
(h=S[B])==null?void 0:h.vs[0])!=null?u:"",F=n.node(V),W=n.node(N);if(F.dummy==="edge"&&W.dummy==="edge"&&((f=F.edgeObj)==null?void 0:f.v)===((d=W.edgeObj)==null?void 0:d.v)&&((m=F.edgeObj)==null?void 0:m.w)===((y=W.edgeObj)==null?void 0:y.w))if(F.edgeLabel.reversed){L[N]=S[I],S.splice(I,1),I--;break}else L[V]||(L[V]=S[B],S.splice(B,1),B--)}let C=Gy(S,L,g,n,_);if(w&&A){C.vs=[w,C.vs,A].flat(1);let I=n.
predecessors(w);if(I&&I.length){let B=n.node(I[0]),V=n.predecessors(A),N=n.node(V[0]);Object.hasOwn(C,"barycenter")||(C.barycenter=0,C.weight=0),C.barycenter=(C.barycenter*C.weight+B.order+N.order)/(C.weight+2),C.weight+=2}}return C}function Wy(n,e){n.forEach(t=>{t.vs=t.vs.flatMap(i=>{let s=e.get(i);return s?s.vs:i})})}function Xy(n,e){n.barycenter!==void 0?(n.barycenter=(n.barycenter*n.weight+e.barycenter*
e.weight)/(n.weight+e.weight),n.weight+=e.weight):(n.barycenter=e.barycenter,n.weight=e.weight)}function $y(n,e,t,i){i||(i=n.nodes());let s=qy(n),r=new Gn({compound:!0}).setGraph({root:s}).setDefaultNodeLabel(o=>n.node(o));return i.forEach(o=>{let a=n.node(o),l=n.parent(o);if(a.rank===e||a.minRank<=e&&e<=a.maxRank){r.setNode(o),r.setParent(o,l||s);let c=n[t](o);c&&c.forEach(h=>{let u=h.v===o?h.w:h.
v,f=r.edge(u,o),d=f!==void 0?f.weight:0;r.setEdge(u,o,{weight:n.edge(h).weight+d})}),Object.hasOwn(a,"minRank")&&r.setNode(o,{borderLeft:a.borderLeft[e],borderRight:a.borderRight[e]})}}),r}function qy(n){let e;for(;n.hasNode(e=Gh("_root")););return e}function Yy(n,e,t){let i=new Map,s;t.forEach(r=>{let o=n.parent(r),a,l;for(;o;){if(a=n.parent(o),a?(l=i.get(a),i.set(a,o)):(l=s,s=o),l&&l!==o){e.setEdge(
l,o);return}o=a}})}function om(n,e={},t=null){if(typeof e.customOrder=="function"){e.customOrder(n,om);return}let i=jp(n),s=Cp(n,po(1,i+1),"inEdges"),r=Cp(n,po(i,-1,-1),"outEdges"),o=Oy(n,t);if(Pp(n,o),e.disableOptimalOrderHeuristic)return;let a=Number.POSITIVE_INFINITY,l,c=e.constraints||[];for(let h=0,u=0;u<4;++h,++u){jy(h%2?s:r,h%4>=2,c,t),o=Wa(n);let f=ky(n,o);f<a?(u=0,l=Object.assign({},o),a=
f):f===a&&(l=structuredClone(o))}Pp(n,l)}function Cp(n,e,t){let i=new Map,s=(r,o)=>{i.has(r)||i.set(r,[]),i.get(r).push(o)};for(let r of n.nodes()){let o=n.node(r);if(typeof o.rank=="number"&&s(o.rank,r),typeof o.minRank=="number"&&typeof o.maxRank=="number")for(let a=o.minRank;a<=o.maxRank;a++)a!==o.rank&&s(a,r)}return e.map(function(r){return $y(n,r,t,i.get(r)||[])})}function jy(n,e,t,i){let s=new Gn;
n.forEach(function(r){t.forEach(l=>s.setEdge(l.left,l.right));let o=r.graph().root,a=rm(r,o,s,i,e);a.vs.forEach((l,c)=>r.node(l).order=c),Yy(r,s,a.vs)})}function Pp(n,e){Object.values(e).forEach(t=>t.forEach((i,s)=>n.node(i).order=s))}function Jy(n,e){let t=Object.create(null);function i(s,r){let o=0,a=0,l=s.length,c=r[r.length-1];return r.forEach((h,u)=>{let f=Zy(n,h),d=f?n.node(f).order:l;(f||h===
c)&&(r.slice(a,u+1).forEach(m=>{let y=n.predecessors(m);y&&y.forEach(g=>{let _=n.node(g),v=_.order;(v<o||d<v)&&!(_.dummy&&n.node(m).dummy)&&am(t,g,m)})}),a=u+1,o=d)}),r}return e.length&&e.reduce(i),t}function Ky(n,e){let t=Object.create(null);function i(o){var a;return((a=n.node(o))==null?void 0:a.dummy)==="border"}if(!n.nodes().some(i))return t;function s(o,a,l,c,h){po(a,l).forEach(u=>{let f=o[u];
if(f!==void 0&&n.node(f).dummy){let d=n.predecessors(f);d&&d.forEach(m=>{if(m===void 0)return;let y=n.node(m);y.dummy&&(y.order<c||y.order>h)&&am(t,m,f)})}})}function r(o,a){let l=-1,c=-1,h=0;return a.forEach((u,f)=>{if(i(u)){let d=n.predecessors(u);if(d&&d.length){let m=d[0];if(m===void 0)return;c=n.node(m).order,s(a,h,f,l,c),h=f,l=c}}s(a,h,a.length,c,o.length)}),a}return e.length&&e.reduce(r),t}
function Zy(n,e){if(n.node(e).dummy){let t=n.predecessors(e);if(t)return t.find(i=>n.node(i).dummy)}}function am(n,e,t){if(e>t){let s=e;e=t,t=s}let i=Object.hasOwn(n,e)?n[e]:void 0;i||(i=Object.create(null),Object.defineProperty(n,e,{value:i,writable:!0,enumerable:!0,configurable:!0})),i[t]=!0}function Qy(n,e,t){if(e>t){let s=e;e=t,t=s}let i=Object.hasOwn(n,e)?n[e]:void 0;return i!==void 0&&Object.
hasOwn(i,t)}function ev(n,e,t,i,s){let r=Object.create(null),o=Object.create(null),a=new Map;return e.forEach(l=>{l.forEach((c,h)=>{r[c]=c,o[c]=c,a.set(c,h)})}),e.forEach(l=>{let c=-1,h=-1,u=!1,f=l,d=l.findIndex(m=>(s==null?void 0:s.includes(m))||Ip(m,n,s));d>0&&(f=[l[d],...l.slice(0,d),...l.slice(d+1)],u=!0),f.forEach(m=>{let y=i(m);if(y&&y.length){s!=null&&s.includes(m)&&(y=y.filter(v=>Ip(v,n,s)));
let g=y.sort((v,M)=>{let w=a.get(v),A=a.get(M);return(w!==void 0?w:0)-(A!==void 0?A:0)}),_=(g.length-1)/2;for(let v=Math.floor(_),M=Math.ceil(_);v<=M;++v){let w=g[v];if(w===void 0)continue;let A=a.get(w);if(A!==void 0&&o[m]===m&&c<A&&A!==h&&!Qy(t,m,w)){let b=r[w];b!==void 0&&(o[w]=m,o[m]=r[m]=b,c=A,u&&(c=-1,h=A,u=!1))}}}})}),{root:r,align:o}}function tv(n,e,t,i,s=!1){let r=Object.create(null),o=nv(
n,e,t,s),a=s?"borderLeft":"borderRight";function l(d,m){let y=o.nodes().slice(),g=new Set,_=y.pop();for(;_;){if(g.has(_))d(_);else{g.add(_),y.push(_);for(let v of m(_))y.push(v)}_=y.pop()}}function c(d){let m=o.inEdges(d);m?r[d]=m.reduce((y,g)=>{var _;let v=(_=r[g.v])!=null?_:0,M=o.edge(g);return Math.max(y,v+(M!==void 0?M:0))},0):r[d]=0}function h(d){let m=o.outEdges(d),y=Number.POSITIVE_INFINITY;
m&&(y=m.reduce((_,v)=>{let M=r[v.w],w=o.edge(v);return Math.min(_,(M!==void 0?M:0)-(w!==void 0?w:0))},Number.POSITIVE_INFINITY));let g=n.node(d);y!==Number.POSITIVE_INFINITY&&g.borderType!==a&&(r[d]=Math.max(r[d]!==void 0?r[d]:0,y))}function u(d){return o.predecessors(d)||[]}function f(d){return o.successors(d)||[]}return l(c,u),l(h,f),Object.keys(i).forEach(d=>{var m;let y=Object.hasOwn(t,d)?t[d]:
void 0;y!==void 0&&(r[d]=(m=r[y])!=null?m:0)}),r}function nv(n,e,t,i){let s=new Gn,r=n.graph(),o=av(r.nodesep,r.edgesep,i);return e.forEach(a=>{let l;a.forEach(c=>{let h=Object.hasOwn(t,c)?t[c]:void 0;if(h!==void 0){if(s.setNode(h),l!==void 0){let u=Object.hasOwn(t,l)?t[l]:void 0;if(u!==void 0){let f=s.edge(u,h);s.setEdge(u,h,Math.max(o(n,c,l),f||0))}}l=c}})}),s}function iv(n,e){return Object.values(
e).reduce((t,i)=>{let s=Number.NEGATIVE_INFINITY,r=Number.POSITIVE_INFINITY;Object.entries(i).forEach(([a,l])=>{let c=lv(n,a)/2;s=Math.max(l+c,s),r=Math.min(l-c,r)});let o=s-r;return o<t[0]&&(t=[o,i]),t},[Number.POSITIVE_INFINITY,null])[1]}function sv(n,e){let t=Object.values(e),i=hi(Math.min,t),s=hi(Math.max,t);["u","d"].forEach(r=>{["l","r"].forEach(o=>{let a=r+o,l=n[a];if(!l||l===e)return;let c=Object.
values(l),h=i-hi(Math.min,c);o!=="l"&&(h=s-hi(Math.max,c)),h&&(n[a]=Xa(l,u=>u+h))})})}function rv(n,e=void 0){let t=n.ul;return t?Xa(t,(i,s)=>{var r,o;if(e){let l=e.toLowerCase(),c=n[l];if(c&&Object.hasOwn(c,s)&&c[s]!==void 0)return c[s]}let a=Object.values(n).map(l=>{let c=Object.hasOwn(l,s)?l[s]:void 0;return c!==void 0?c:0}).sort((l,c)=>l-c);return(((r=a[1])!=null?r:0)+((o=a[2])!=null?o:0))/2}):
Object.create(null)}function ov(n,e){let t=Wa(n),i=Object.assign(Jy(n,t),Ky(n,t)),s={},r;["u","d"].forEach(a=>{r=a==="u"?t:Object.values(t).reverse(),["l","r"].forEach(l=>{l==="r"&&(r=r.map(u=>Object.values(u).reverse()));let c=ev(n,r,i,u=>(a==="u"?n.predecessors(u):n.successors(u))||[],e),h=tv(n,r,c.root,c.align,l==="r");l==="r"&&(h=Xa(h,u=>-u)),s[a+l]=h})});let o=iv(n,s);return sv(s,o),rv(s,n.graph().
align)}function av(n,e,t){return(i,s,r)=>{let o=i.node(s),a=i.node(r),l=0,c;if(l+=o.width/2,Object.hasOwn(o,"labelpos"))switch(o.labelpos.toLowerCase()){case"l":c=-o.width/2;break;case"r":c=o.width/2;break}if(c&&(l+=t?c:-c),c=void 0,l+=(o.dummy?e:n)/2,l+=(a.dummy?e:n)/2,l+=a.width/2,Object.hasOwn(a,"labelpos"))switch(a.labelpos.toLowerCase()){case"l":c=a.width/2;break;case"r":c=-a.width/2;break}return c&&
(l+=t?c:-c),l}}function lv(n,e){return n.node(e).width}function Ip(n,e,t){var i;if(!t)return!1;let s=(i=e.node(n))==null?void 0:i.edgeObj;if(!s||e.node(n).edgeLabel.reversed)return!1;let r=t.indexOf(s==null?void 0:s.v),o=t.indexOf(s==null?void 0:s.w);return r!==-1&&o!==-1&&r===(o+1)%t.length||r===(o-1)%t.length}function cv(n,e){n=qp(n),hv(n),Object.entries(ov(n,e)).forEach(([t,i])=>n.node(t).x=i)}
function hv(n){let e=Wa(n),t=n.graph(),i=t.ranksep,s=t.rankalign,r=0;e.forEach(o=>{let a=o.reduce((l,c)=>{var h;let u=(h=n.node(c).height)!=null?h:0;return l>u?l:u},0);o.forEach(l=>{let c=n.node(l);s==="top"?c.y=r+c.height/2:s==="bottom"?c.y=r+a-c.height/2:c.y=r+a/2}),r+=a+i})}var Lp=new WeakMap;function lm(n,e={}){return cm(n,Xx,e),n}function Np(n,e,t){let i=e;for(;i!==void 0;){let s=n.parent(i);
if(s===t)return i;i=s}}function cm(n,e,t){var i;let s=n.nodes().filter(v=>n.children(v).length),r=new Map;s.forEach(v=>{let M=n.node(v);if(M&&M.rankdir){let w=new Gn({multigraph:!0,compound:!0});w.setGraph({rankdir:M.rankdir});let A=n.children(v);A.forEach(N=>{let F={...n.node(N)};w.setNode(N,F);let W=n.parent(N);W&&W!==v&&A.includes(W)&&w.setParent(N,W)});let b=new Set;n.edges().forEach(N=>{let F=Np(
n,N.v,v),W=Np(n,N.w,v);if(F===N.v&&W===N.w)w.setEdge(N,{...n.edge(N)});else if(F&&W&&F!==W){let G=`${F}\0${W}`;b.has(G)||(b.add(G),w.setEdge(F,W,{...n.edge(N)}))}}),cm(w,e,t);let x=Fp(w);Op(x,e,t,null),kp(w,x);let S=1/0,L=1/0,C=-1/0,I=-1/0;w.nodes().forEach(N=>{if(N===v)return;let F=w.node(N);F&&typeof F.x=="number"&&typeof F.y=="number"&&typeof F.width=="number"&&typeof F.height=="number"&&(S=Math.
min(S,F.x-F.width/2),C=Math.max(C,F.x+F.width/2),L=Math.min(L,F.y-F.height/2),I=Math.max(I,F.y+F.height/2))}),(!isFinite(S)||!isFinite(L)||!isFinite(C)||!isFinite(I))&&(S=L=0,C=I=0);let B=C-S,V=I-L;r.set(v,{minX:S,minY:L,maxX:C,maxY:I,width:B,height:V,offsetX:S,offsetY:L}),M._dagreClusterSubgraph=w}});let o=[],a=v=>{let M=[],w=(n.children(v)||[]).filter(A=>A!==v);for(;w.length>0;){let A=w.shift();
M.push(A),(n.children(A)||[]).filter(b=>b!==A).forEach(b=>w.push(b))}return M},l=new Map;s.forEach(v=>{let M=n.node(v);M&&M.rankdir&&r.has(v)&&l.set(v,(n.children(v)||[]).filter(w=>w!==v))});let c=new Set([...l.values()].flat()),h=new Map;l.forEach((v,M)=>{c.has(M)||h.set(M,a(M))});let u=new Set([...h.values()].flat()),f=v=>{for(let[M,w]of h)if(w.includes(v))return M;return v},d=[];n.edges().forEach(
v=>{(u.has(v.v)||u.has(v.w))&&d.push({edge:v,label:n.edge(v)})});let m=new Map;u.forEach(v=>{let M=n.parent(v);m.set(v,typeof M=="string"?M:void 0)}),h.forEach((v,M)=>{let w=n.node(M),A=[];v.forEach(S=>{let L=n.node(S);L&&(A.push({id:S,node:L,parent:m.get(S)}),n.removeNode(S))});let b=d.filter(({edge:S})=>v.includes(S.v)||v.includes(S.w)),x=r.get(M);w&&(o.push({clusterId:M,subgraph:w._dagreClusterSubgraph,
bounds:x,children:v,removedNodes:A,removedEdges:b}),w.width=x.width,w.height=x.height)});let y=new Set;d.forEach(({edge:v,label:M})=>{let w=f(v.v),A=f(v.w);if(w!==A&&n.hasNode(w)&&n.hasNode(A)){let b=`${w}\0${A}`;!y.has(b)&&!n.hasEdge(w,A)&&(y.add(b),n.setEdge(w,A,{...M,width:0,height:0}))}});let g=Fp(n),_=Op(g,e,t,(i=Lp.get(n))!=null?i:null);Lp.set(n,_),kp(n,g),y.forEach(v=>{let M=v.indexOf("\0"),
w=v.slice(0,M),A=v.slice(M+1);n.hasEdge(w,A)&&n.removeEdge(w,A)}),o.forEach(({clusterId:v,subgraph:M,bounds:w,removedNodes:A,removedEdges:b})=>{var x,S;let L=n.node(v),C=(x=L==null?void 0:L.x)!=null?x:0,I=(S=L==null?void 0:L.y)!=null?S:0,B=(w.minX+w.maxX)/2,V=(w.minY+w.maxY)/2;A.forEach(({id:N,node:F,parent:W})=>{n.setNode(N,F),W!==void 0&&n.setParent(N,W)}),b.forEach(({edge:N,label:F})=>{n.setEdge(
N,F)}),M.nodes().forEach(N=>{if(N===v)return;let F=M.node(N),W=n.node(N);W&&F&&typeof F.x=="number"&&typeof F.y=="number"&&(W.x=C+(F.x-B),W.y=I+(F.y-V))}),Dp(n,M,C-B,I-V),delete L._dagreClusterSubgraph}),s.forEach(v=>{var M,w;let A=n.node(v),b=r.get(v);if(A&&A.rankdir&&A._dagreClusterSubgraph&&b){let x=A._dagreClusterSubgraph,S=(M=A.x)!=null?M:0,L=(w=A.y)!=null?w:0,C=(b.minX+b.maxX)/2,I=(b.minY+b.
maxY)/2;x.nodes().forEach(B=>{if(B===v)return;let V=x.node(B),N=n.node(B);if(N&&V&&typeof V.x=="number"&&typeof V.y=="number"){let F=V.x-C,W=V.y-I;N.x=S+F,N.y=L+W}}),Dp(n,x,S-C,L-I),delete A._dagreClusterSubgraph}})}function Dp(n,e,t,i){e.edges().forEach(s=>{if(!n.hasEdge(s))return;let r=e.edge(s),o=n.edge(s);o.points=r.points.map(a=>({x:a.x+t,y:a.y+i})),Object.hasOwn(r,"x")&&(o.x=r.x+t,o.y=r.y+i)})}
function Op(n,e,t,i=null){var s,r;let o=(t==null?void 0:t.useDynamic)!==!1,a=o&&(s=i==null?void 0:i.graph)!=null?s:null,l=o&&(r=i==null?void 0:i.rawNodes)!=null?r:null;e("    makeSpaceForEdgeLabels",()=>xv(n)),e("    removeSelfEdges",()=>Av(n)),e("    acyclic",()=>ty(n,a)),e("    nestingGraph.run",()=>Ty(n)),e("    rank",()=>_y(qp(n))),e("    injectEdgeLabelProxies",()=>yv(n)),e("    removeEmptyRa\
nks",()=>Gx(n)),e("    nestingGraph.cleanup",()=>Ry(n)),e("    normalizeRanks",()=>Hx(n)),e("    assignRankMinMax",()=>vv(n)),e("    removeEdgeLabelProxies",()=>bv(n)),e("    normalize.run",()=>ry(n)),e("    parentDummyChains",()=>by(n)),e("    addBorderSegments",()=>Cy(n)),e("    order",()=>om(n,t,l)),e("    insertSelfEdges",()=>Rv(n)),e("    adjustCoordinateSystem",()=>Iy(n)),e("    position",()=>cv(
n,t.corePath)),e("    positionSelfEdges",()=>Cv(n));let c=Object.assign(Object.create(null),JSON.parse(JSON.stringify(n._nodes)));return e("    removeBorderNodes",()=>Ev(n)),e("    normalize.undo",()=>ay(n)),e("    fixupEdgeLabelCoords",()=>Mv(n)),e("    undoCoordinateSystem",()=>Ly(n)),e("    translateGraph",()=>Sv(n)),e("    assignNodeIntersects",()=>wv(n)),e("    reversePoints",()=>Tv(n)),e("  \
  acyclic.undo",()=>iy(n)),{graph:n,rawNodes:c}}function kp(n,e){n.nodes().forEach(t=>{let i=n.node(t),s=e.node(t);i&&(i.x=s.x,i.y=s.y,i.order=s.order,i.rank=s.rank,e.children(t).length&&(i.width=s.width,i.height=s.height))}),n.edges().forEach(t=>{let i=n.edge(t),s=e.edge(t);i.points=s.points,Object.hasOwn(s,"x")&&(i.x=s.x,i.y=s.y)}),n.graph().width=e.graph().width,n.graph().height=e.graph().height}
var uv=["nodesep","edgesep","ranksep","marginx","marginy"],dv={ranksep:50,edgesep:20,nodesep:50,rankdir:"TB",rankalign:"center"},fv=["acyclicer","ranker","rankdir","align","rankalign"],pv=["width","height","rank"],Up={width:0,height:0},mv=["minlen","weight","width","height","labeloffset"],gv={minlen:1,weight:1,width:0,height:0,labeloffset:10,labelpos:"r"},_v=["labelpos"];function Fp(n){let e=new Gn(
{multigraph:!0,compound:!0}),t=Fh(n.graph());return e.setGraph(Object.assign({},dv,Uh(t,uv),Va(t,fv))),n.nodes().forEach(i=>{let s=Fh(n.node(i)),r=Uh(s,pv);Object.keys(Up).forEach(a=>{r[a]===void 0&&(r[a]=Up[a])}),e.setNode(i,r);let o=n.parent(i);o!==void 0&&e.setParent(i,o)}),n.edges().forEach(i=>{let s=Fh(n.edge(i));e.setEdge(i,Object.assign({},gv,Uh(s,mv),Va(s,_v)))}),e}function xv(n){let e=n.graph();
e.ranksep/=2,n.edges().forEach(t=>{var i;let s=n.edge(t);s.minlen*=2,((i=s.labelpos)!=null?i:"r").toLowerCase()!=="c"&&(e.rankdir==="TB"||e.rankdir==="BT"?s.width+=s.labeloffset:s.height+=s.labeloffset)})}function yv(n){n.edges().forEach(e=>{let t=n.edge(e);if(t.width&&t.height){let i=n.node(e.v),s={rank:(n.node(e.w).rank-i.rank)/2+i.rank,e};dr(n,"edge-proxy",s,"_ep")}})}function vv(n){let e=0;n.nodes().
forEach(t=>{let i=n.node(t);i.borderTop&&(i.minRank=n.node(i.borderTop).rank,i.maxRank=n.node(i.borderBottom).rank,e=Math.max(e,i.maxRank))}),n.graph().maxRank=e}function bv(n){n.nodes().forEach(e=>{let t=n.node(e);if(t.dummy==="edge-proxy"){let i=t;n.edge(i.e).labelRank=t.rank,n.removeNode(e)}})}function Sv(n){let e=Number.POSITIVE_INFINITY,t=0,i=Number.POSITIVE_INFINITY,s=0,r=n.graph(),o=r.marginx||
0,a=r.marginy||0;function l(c){let h=c.x,u=c.y,f=c.width,d=c.height;e=Math.min(e,h-f/2),t=Math.max(t,h+f/2),i=Math.min(i,u-d/2),s=Math.max(s,u+d/2)}n.nodes().forEach(c=>l(n.node(c))),n.edges().forEach(c=>{let h=n.edge(c);Object.hasOwn(h,"x")&&l(h)}),e-=o,i-=a,n.nodes().forEach(c=>{let h=n.node(c);h.x-=e,h.y-=i}),n.edges().forEach(c=>{let h=n.edge(c);h.points.forEach(u=>{u.x-=e,u.y-=i}),Object.hasOwn(
h,"x")&&(h.x-=e),Object.hasOwn(h,"y")&&(h.y-=i)}),r.width=t-e+o,r.height=s-i+a}function wv(n){n.edges().forEach(e=>{if(e.v===e.w)return;let t=n.edge(e),i=n.node(e.v),s=n.node(e.w),r,o;t.points?(r=t.points[0],o=t.points[t.points.length-1]):(t.points=[],r=s,o=i),t.points.unshift(bp(i,r)),t.points.push(bp(s,o))})}function Mv(n){n.edges().forEach(e=>{let t=n.edge(e);if(Object.hasOwn(t,"x"))switch((t.labelpos===
"l"||t.labelpos==="r")&&(t.width-=t.labeloffset),t.labelpos){case"l":t.x-=t.width/2+t.labeloffset;break;case"r":t.x+=t.width/2+t.labeloffset;break}})}function Tv(n){n.edges().forEach(e=>{let t=n.edge(e);t.reversed&&t.points.reverse()})}function Ev(n){n.nodes().forEach(e=>{if(n.children(e).length){let t=n.node(e),i=n.node(t.borderTop),s=n.node(t.borderBottom),r=n.node(t.borderLeft[t.borderLeft.length-
1]),o=n.node(t.borderRight[t.borderRight.length-1]);t.width=Math.abs(o.x-r.x),t.height=Math.abs(s.y-i.y),t.x=r.x+t.width/2,t.y=i.y+t.height/2}}),n.nodes().forEach(e=>{n.node(e).dummy==="border"&&n.removeNode(e)})}function Av(n){n.edges().forEach(e=>{if(e.v===e.w){let t=n.node(e.v);t.selfEdges||(t.selfEdges=[]),t.selfEdges.push({e,label:n.edge(e)}),n.removeEdge(e)}})}function Rv(n){Wa(n).forEach(e=>{
let t=0;e.forEach((i,s)=>{let r=n.node(i);typeof r.rank!="number"&&(r.rank=0),r.order=s+t,(r.selfEdges||[]).forEach(o=>{dr(n,"selfedge",{width:o.label.width,height:o.label.height,rank:r.rank,order:s+ ++t,e:o.e,edgeLabel:o.label},"_se"),(!Array.isArray(o.label.points)||o.label.points.length!==7)&&(o.label.points=[{x:0,y:-10},{x:0,y:-10},{x:0,y:0},{x:0,y:10},{x:0,y:10},{x:0,y:0},{x:0,y:0}])}),delete r.
selfEdges})})}function Cv(n){n.nodes().forEach(e=>{let t=n.node(e),i=s=>typeof s=="number"&&isFinite(s);if(t.dummy==="selfedge"){let s=t,r=n.node(s.e.v),o=i(r==null?void 0:r.x)?r.x:0,a=i(r==null?void 0:r.y)?r.y:0,l=i(r==null?void 0:r.width)?r.width:0,c=i(r==null?void 0:r.height)?r.height:0,h=i(t.x)?t.x:o,u=i(t.y)?t.y:a,f=l/2,d=c/2;s.edgeLabel.points=[{x:h+f,y:u-d},{x:h+f,y:u-d},{x:h,y:u},{x:h-f,y:u+
d},{x:h-f,y:u+d},{x:h,y:u},{x:h,y:u}],s.edgeLabel.x=h,s.edgeLabel.y=u,n.setEdge(s.e,s.edgeLabel),n.removeNode(e)}else t&&Array.isArray(t.selfEdges)&&t.selfEdges.forEach(s=>{if(!Array.isArray(s.label.points)||s.label.points.length!==7){let r=i(t.x)?t.x:0,o=i(t.y)?t.y:0,a=i(t.width)?t.width:0,l=i(t.height)?t.height:0,c=a/2,h=l/2;s.label.points=[{x:r+c,y:o-h},{x:r+c,y:o-h},{x:r,y:o},{x:r-c,y:o+h},{x:r-
c,y:o+h},{x:r,y:o},{x:r,y:o}]}})})}function Uh(n,e){return Xa(Va(n,e),Number)}function Fh(n){let e=Object.create(null);return n&&Object.entries(n).forEach(([t,i])=>{typeof t=="string"&&(t=t.toLowerCase()),e[t]=i}),e}var Ci=40,[hm,um,fr]=[10,34,6],Pv=450;function dm(n,e){return(n.nodes.length+n.edges.length>Pv?Lv:Iv)(n,e)}function Iv({nodes:n,edges:e},t){let i=new Gn;i.setGraph({rankdir:"LR",nodesep:hm,edgesep:6,ranksep:um,marginx:fr,marginy:fr});for(let{key:s}of n)i.setNode(`n${s}`,{width:t,height:Ci});for(let[s,r]of e)i.setEdge(`n${s}`,`n${r}`,{});return lm(i),{width:i.graph().width,height:i.graph().height,centres:new Map(
n.map(({key:s})=>[s,i.node(`n${s}`)])),routes:e.map(([s,r])=>{let[o,a]=[i.node(`n${s}`),i.node(`n${r}`)],l=i.edge(`n${s}`,`n${r}`).points.slice(1,-1);return fm(o,l.length>1?l:[],a,t)})}}function Lv({nodes:n,edges:e},t){var l;let i=new Map(n.map(({key:c})=>[c,[]]));for(let[c,h]of e)(l=i.get(h))==null||l.push(c);let[s,r]=[new Map,new Map],o={width:0,height:0};for(let{key:c}of n){let h=(i.get(c)??[]).
reduce((d,m)=>{var y;return Math.max(d,((y=s.get(m))==null?void 0:y.x)??0)},0),u=h?h+t+um:fr+t/2,f=r.get(u)??fr+Ci/2;r.set(u,f+Ci+hm),s.set(c,{x:u,y:f}),o.width=Math.max(o.width,u+t/2+fr),o.height=Math.max(o.height,f+Ci/2+fr)}let a=c=>s.get(c)??{x:0,y:0};return{...o,centres:s,routes:e.map(([c,h])=>fm(a(c),[],a(h),t))}}var fm=(n,e,t,i)=>[{x:n.x+i/2,y:n.y},...e,{x:t.x-i/2-6,y:t.y}];var Nv=3e3,[pm,$h]=[600,19],Dv=n=>n.map(({x:e,y:t},i)=>{let s=n[i-1];return s?`C${(s.x+e)/2} ${s.y} ${(s.x+e)/2} ${t} ${e} ${t}`:`M${e} ${t}`}).join("");function qa({report:n,picking:e}){let t=De(),[i,s]=Ue(new Set),{nodes:r,hidden:o,layout:a,width:l}=lt(()=>{let u=xp(n,i),f=u.nodes.slice(0,Nv),d=new Set(f.map(_=>_.key)),m=u.edges.filter(_=>_.every(v=>d.has(v))),y=f.reduce((_,{title:v})=>Math.max(
_,sr(v,pm)),0),g=Math.min(Math.max(Math.ceil(y)+$h,88),250);return{nodes:f,width:g,hidden:u.nodes.length-f.length,layout:dm({nodes:f,edges:m},g)}},[n,i]);function c(u){let f=new Set(i);f.delete(u)||f.add(u),s(f)}function h(u){var w;let{x:f,y:d}=a.centres.get(u.key)??{x:0,y:0},m=u.count&&`${u.open?"▾":"▸"} ${t.members(u.count)}`,y=A=>[u.key,...u.open?[]:u.members].some(b=>A==null?void 0:A.has(b)),
g=u.target||y(e==null?void 0:e.targets),_=[g&&`★ ${t.target}`,m].filter(Boolean).join(" "),v=u.count?c:e==null?void 0:e.onPick,M=v&&{role:"button",tabindex:0,...u.count?{"aria-expanded":u.open}:{"aria-pressed":g},onClick:()=>v(u.key),onKeyDown:A=>{A.key!=="Enter"&&A.key!==" "||(A.preventDefault(),v(u.key))}};return p("g",{class:g?"node target":y(e==null?void 0:e.needed)?"node needed":"node",transform:`\
translate(${f-l/2} ${d-Ci/2})`,...M||{},children:[p("title",{children:`${u.title} ${_}`}),u.count&&!u.open&&p("rect",{x:3,y:3,width:l,height:Ci,rx:5}),p("rect",{width:l,height:Ci,rx:5}),p("path",{d:`M6 6V${Ci-6}`,stroke:es(n,u.part)}),p("text",{x:13,y:17,class:"name",children:Ln(u.title,l-$h,pm)}),p("text",{x:13,y:32,class:"detail",children:Ln(_||(((w=Cs(n,u.part))==null?void 0:w.name)??""),(l-$h)*
12/11)})]},u.key)}return p(Ne,{children:[p("div",{class:"spread",children:[p("p",{class:"help",children:[t.graphHelp," ",o>0&&`(${t.more(o)})`]}),i.size>0&&p("button",{type:"button",class:"screen-only",onClick:()=>s(new Set),children:t.foldAll})]}),p("figure",{class:"graph",tabIndex:0,"aria-label":t.graph,children:p("svg",{viewBox:`0 0 ${a.width} ${a.height}`,style:{"--width":`${a.width}px`},"aria\
-label":t.graph,children:[p("marker",{id:"arrow",markerWidth:7,markerHeight:8,refY:4,markerUnits:"userSpaceOnUse",children:p("path",{d:"M0 0L7 4L0 8z"})}),a.routes.map((u,f)=>p("path",{class:"edge",d:Dv(u)},f)),r.map(h)]})})]})}function is({title:n,wide:e,children:t}){return p("section",{class:e?"card wide":"card",children:[p("h2",{children:n}),t]})}function mo({part:n,of:e}){var i;let t=De();return(i=n.estimated)!=null&&i.includes(e)?p("abbr",{title:t.estimate,children:" ≈"}):null}function Ya({report:n,part:e}){var i;let t=De();return p(Ne,{children:[p("i",{class:"swatch",style:{background:es(n,e)}}),((i=Cs(n,e))==null?
void 0:i.name)??t.noTool,p(mo,{part:n.parts[e],of:"tool"})]})}function ja({part:n}){return p(Ne,{children:[n.notes&&p("p",{class:"note",children:n.notes}),n.unsettled&&p("p",{class:"note warning",children:["⚠ ",n.unsettled]})]})}function go(n,e){let t=De(),[i,s]=Ue(!1);return Fa()||i||n.length<=e?[n,null]:[n.slice(0,e),p("button",{type:"button",class:"show-all",onClick:()=>s(!0),children:t.showAll(
n.length)},"all")]}var qh=["working","changing_tools","walking","waiting"];function mm({report:n,onSelect:e}){let t=De();return p("div",{class:"overview",children:[p("div",{children:[p(is,{title:t.workerTime,children:p(Ov,{report:n})}),p(is,{title:t.toolsToBring,children:p(Uv,{report:n})})]}),p(is,{title:t.chain,children:p(Fv,{report:n,onSelect:e})}),p(is,{title:t.graph,wide:!0,children:p(qa,{report:n})}),p(is,{title:t.
steps,wide:!0,children:p(Bv,{report:n,onSelect:e})})]})}function Ov({report:n}){let e=De();return p("figure",{class:"scrolls",tabIndex:0,"aria-label":e.workerTime,children:p("table",{class:"times",children:[p("thead",{children:p("tr",{children:[p("td",{}),qh.map(t=>p("th",{scope:"col",children:[p("i",{class:`swatch ${t}`}),e.activity[t]]},t))]})}),n.workers.map(t=>p("tbody",{children:[p("tr",{children:[
p("th",{scope:"row",children:[p("i",{class:"dot",style:{background:t.colour}}),e.worker(t.name)]}),qh.map(i=>p("td",{children:[qe(t[i])," ",p("small",{children:un(t[i]/(n.makespan||1))})]},i))]}),p("tr",{children:p("td",{colSpan:5,children:p("div",{class:"shares",children:qh.map(i=>p("i",{class:`swatch ${i}`,style:{flexGrow:t[i]}},i))})})})]},t.name))]})})}function kv(n){let e=[],t=0;for(let i of n)
e=[...e.filter(s=>s.end>i.start+.0025),i],t=Math.max(t,e.length);return t}function Uv({report:n}){var i;let e=De(),t=[...n.tools,...n.resources].map(({name:s})=>({name:s,steps:[]}));for(let s of n.steps){(i=t[n.parts[s.part].tool??-1])==null||i.steps.push(s);for(let r of s.needs)t[n.tools.length+r].steps.push(s)}return t.some(({steps:s})=>s.length)?p(Ne,{children:[p("table",{children:[p("thead",{children:p(
"tr",{children:[e.tool,e.quantity,e.steps,e.usedBy].map(s=>p("th",{children:s},s))})}),p("tbody",{children:t.map(({name:s,steps:r},o)=>{var c;let l=[...new Set(r.flatMap(h=>h.workers))].sort((h,u)=>h-u).map(h=>Ps(e,n,[h]));return r.length>0&&p("tr",{children:[p("td",{children:[p("i",{class:"swatch",style:{background:(c=n.tools[o])==null?void 0:c.colour}}),s]}),p("td",{children:kv(r)}),p("td",{children:r.
length}),p("td",{children:Ia(e,l,4)})]},o)})})]}),p("p",{class:"help",children:e.quantityHelp})]}):p("p",{class:"help",children:e.noTool})}function gm({report:n,step:e,onSelect:t}){return p("button",{type:"button",class:"link",onClick:()=>t(e),children:In(De(),n,n.steps[e])})}function Fv({report:n,onSelect:e}){let t=De(),[i,s]=go(n.chain,100);return p(Ne,{children:[p("p",{class:"help",children:t.chainHelp}),
p("div",{class:"chain",children:[p("ol",{children:i.map(r=>p("li",{children:[p("time",{children:qe(n.steps[r].start)}),p("div",{children:[p(gm,{report:n,step:r,onSelect:e})," ",p("small",{children:La(t,n,n.steps[r])})]})]},r))}),s]})]})}function Bv({report:n,onSelect:e}){let t=De(),[i,s]=go(n.steps,150),r=(o,a)=>Nn(n,o,a)??qe(o);return p("figure",{class:"scrolls",tabIndex:0,"aria-label":t.steps,children:[
p("table",{class:"steps",children:[p("thead",{children:p("tr",{children:["#",t.start,t.end,t.step,t.tool,t.workers,t.notes].map(o=>p("th",{children:o},o))})}),p("tbody",{children:i.map((o,a)=>p("tr",{children:[p("td",{children:a+1}),p("td",{children:r(o.start,!1)}),p("td",{children:[r(o.end,o.end>o.start),p(mo,{part:n.parts[o.part],of:"duration"})]}),p("td",{children:[p(gm,{report:n,step:a,onSelect:e}),
n.parts[o.part].target&&p("b",{class:"badge",children:["★ ",t.target]}),o.status&&p("small",{children:[" (",t.status[o.status],")"]})]}),p("td",{children:[p(Ya,{report:n,part:o.part}),o.needs.map(l=>` + ${n.resources[l].name}`)]}),p("td",{children:Ps(t,n,o.workers)}),p("td",{children:p(ja,{part:n.parts[o.part]})})]},a))})]}),s]})}var _s={LEFT:0,MIDDLE:1,RIGHT:2,ROTATE:0,DOLLY:1,PAN:2},xs={ROTATE:0,PAN:1,DOLLY_PAN:2,DOLLY_ROTATE:3},rg=0,Iu=1,og=2;var Qo=1,ag=2,qr=3,xi=0,wn=1,$n=2,qs=0,Yr=1,Lu=2,Nu=3,Du=4,lg=5;var Ys=100,cg=101,hg=102,ug=103,dg=104,fg=200,pg=201,mg=202,gg=203,Ou=204,ku=205,_g=206,xg=207,yg=208,vg=209,bg=210,Sg=211,wg=212,Mg=213,Tg=214,wl=0,Ml=1,Tl=2,Cr=3,El=4,Al=5,Rl=6,Cl=7,Yl=0,Eg=1,Ag=2,yi=0,Uu=1,Fu=2,Bu=3,zu=4,Hu=5,Gu=6,Vu=7,xu="attached",Rg="detached",Wu=300,js=301,jr=302,jl=303,Jl=304,us=1e3,Wn=1001,Pr=1002,Ot=1003,Kl=1004;var Js=1005;var Xt=1006,Jr=1007;var qn=1008;var Rn=1009,Xu=1010,$u=1011,Kr=1012,Zl=1013,ti=1014,Fn=1015,ni=1016,Ql=1017,ec=1018,Ks=1020,qu=35902,Yu=35899,ju=1021,Ju=1022,Yn=1023,Ui=1026,$i=1027,tc=1028,nc=1029,ys=1030,ic=1031;var sc=1033,ea=33776,ta=33777,na=33778,ia=33779,rc=35840,oc=35841,ac=35842,lc=35843,cc=36196,hc=37492,uc=37496,dc=37488,fc=37489,sa=37490,pc=37491,mc=37808,gc=37809,_c=37810,xc=37811,yc=37812,vc=37813,bc=37814,Sc=37815,wc=37816,Mc=37817,Tc=37818,Ec=37819,Ac=37820,Rc=37821,Cc=36492,Pc=36494,Ic=36495,Lc=36283,Nc=36284,ra=36285,Dc=36286;var Fs=2300,Bs=2301,bl=2302,yu=2303,vu=2400,bu=2401,Su=2402,Cg=2500;var Ku=0,oa=1,Zr=2,Pg=3200;var aa=0,Ig=1,qi="",Vt="srgb",vn="srgb-linear",Ro="linear",pt="srgb";var Sl=7680;var Lg=519,Ng=512,Dg=513,Og=514,Zu=515,kg=516,Ug=517,Qu=518,ed=519,td=35044;var nd="300 es",Xn=2e3,Ir=2001;function zv(n){for(let e=n.length-1;e>=0;--e)if(n[e]>=65535)return!0;return!1}function Hv(n){return ArrayBuffer.isView(n)&&!(n instanceof DataView)}function Lr(n){return document.createElementNS("http://www.w3.org/1999/xhtml",n)}function Fg(){let n=Lr("canvas");return n.style.display="block",n}var _m={},Nr=null;function Co(...n){let e="THREE."+n.shift();Nr?Nr("log",e,...n):console.log(e,...n)}function Bg(n){let e=n[0];if(typeof e=="string"&&e.startsWith("TSL:")){let t=n[1];t&&t.isStackTrace?n[0]+=" "+t.getLocation():n[1]='Stack trace not available. Enable "THREE.Node.captureStackTrace" to capture stack traces.'}return n}function Oe(...n){n=Bg(n);let e="THREE."+n.shift();if(Nr)Nr("warn",e,...n);else{let t=n[0];
t&&t.isStackTrace?console.warn(t.getError(e)):console.warn(e,...n)}}function Ve(...n){n=Bg(n);let e="THREE."+n.shift();if(Nr)Nr("error",e,...n);else{let t=n[0];t&&t.isStackTrace?console.error(t.getError(e)):console.error(e,...n)}}function Us(...n){let e=n.join(" ");e in _m||(_m[e]=!0,Oe(...n))}function zg(n,e,t){return new Promise(function(i,s){function r(){switch(n.clientWaitSync(e,n.SYNC_FLUSH_COMMANDS_BIT,0)){case n.WAIT_FAILED:s();break;case n.TIMEOUT_EXPIRED:setTimeout(r,t);break;default:i()}}setTimeout(r,t)})}var Hg={[wl]:wl,[Tl]:Rl,[El]:El,[Cr]:Al,[Ml]:Ml,[Rl]:Tl,[Cl]:Cl,[Al]:Cr},ei=class{addEventListener(e,t){this._listeners===void 0&&(this._listeners={});let i=this._listeners;i[e]===
void 0&&(i[e]=[]),i[e].indexOf(t)===-1&&i[e].push(t)}hasEventListener(e,t){let i=this._listeners;return i===void 0?!1:i[e]!==void 0&&i[e].indexOf(t)!==-1}removeEventListener(e,t){let i=this._listeners;if(i===void 0)return;let s=i[e];if(s!==void 0){let r=s.indexOf(t);r!==-1&&s.splice(r,1)}}dispatchEvent(e){let t=this._listeners;if(t===void 0)return;let i=t[e.type];if(i!==void 0){e.target=this;let s=i.
slice(0);for(let r=0,o=s.length;r<o;r++)s[r].call(this,e);e.target=null}}},dn=["00","01","02","03","04","05","06","07","08","09","0a","0b","0c","0d","0e","0f","10","11","12","13","14","15","16","17","18","19","1a","1b","1c","1d","1e","1f","20","21","22","23","24","25","26","27","28","29","2a","2b","2c","2d","2e","2f","30","31","32","33","34","35","36","37","38","39","3a","3b","3c","3d","3e","3f","\
40","41","42","43","44","45","46","47","48","49","4a","4b","4c","4d","4e","4f","50","51","52","53","54","55","56","57","58","59","5a","5b","5c","5d","5e","5f","60","61","62","63","64","65","66","67","68","69","6a","6b","6c","6d","6e","6f","70","71","72","73","74","75","76","77","78","79","7a","7b","7c","7d","7e","7f","80","81","82","83","84","85","86","87","88","89","8a","8b","8c","8d","8e","8f","\
90","91","92","93","94","95","96","97","98","99","9a","9b","9c","9d","9e","9f","a0","a1","a2","a3","a4","a5","a6","a7","a8","a9","aa","ab","ac","ad","ae","af","b0","b1","b2","b3","b4","b5","b6","b7","b8","b9","ba","bb","bc","bd","be","bf","c0","c1","c2","c3","c4","c5","c6","c7","c8","c9","ca","cb","cc","cd","ce","cf","d0","d1","d2","d3","d4","d5","d6","d7","d8","d9","da","db","dc","dd","de","df","\
e0","e1","e2","e3","e4","e5","e6","e7","e8","e9","ea","eb","ec","ed","ee","ef","f0","f1","f2","f3","f4","f5","f6","f7","f8","f9","fa","fb","fc","fd","fe","ff"],xm=1234567,Eo=Math.PI/180,zs=180/Math.PI;function vi(){let n=Math.random()*4294967295|0,e=Math.random()*4294967295|0,t=Math.random()*4294967295|0,i=Math.random()*4294967295|0;return(dn[n&255]+dn[n>>8&255]+dn[n>>16&255]+dn[n>>24&255]+"-"+dn[e&
255]+dn[e>>8&255]+"-"+dn[e>>16&15|64]+dn[e>>24&255]+"-"+dn[t&63|128]+dn[t>>8&255]+"-"+dn[t>>16&255]+dn[t>>24&255]+dn[i&255]+dn[i>>8&255]+dn[i>>16&255]+dn[i>>24&255]).toLowerCase()}function tt(n,e,t){return Math.max(e,Math.min(t,n))}function id(n,e){return(n%e+e)%e}function Gv(n,e,t,i,s){return i+(n-e)*(s-i)/(t-e)}function Vv(n,e,t){return n!==e?(t-n)/(e-n):0}function Ao(n,e,t){return(1-t)*n+t*e}function Wv(n,e,t,i){
return Ao(n,e,1-Math.exp(-t*i))}function Xv(n,e=1){return e-Math.abs(id(n,e*2)-e)}function $v(n,e,t){return n<=e?0:n>=t?1:(n=(n-e)/(t-e),n*n*(3-2*n))}function qv(n,e,t){return n<=e?0:n>=t?1:(n=(n-e)/(t-e),n*n*n*(n*(n*6-15)+10))}function Yv(n,e){return n+Math.floor(Math.random()*(e-n+1))}function jv(n,e){return n+Math.random()*(e-n)}function Jv(n){return n*(.5-Math.random())}function Kv(n){n!==void 0&&
(xm=n);let e=xm+=1831565813;return e=Math.imul(e^e>>>15,e|1),e^=e+Math.imul(e^e>>>7,e|61),((e^e>>>14)>>>0)/4294967296}function Zv(n){return n*Eo}function Qv(n){return n*zs}function eb(n){return n>0&&Number.isInteger(n)&&2**Math.round(Math.log2(n))===n}function tb(n){return Math.pow(2,Math.ceil(Math.log(n)/Math.LN2))}function sd(n){return Math.pow(2,Math.floor(Math.log(n)/Math.LN2))}function nb(n,e,t,i,s){
let r=Math.cos,o=Math.sin,a=r(t/2),l=o(t/2),c=r((e+i)/2),h=o((e+i)/2),u=r((e-i)/2),f=o((e-i)/2),d=r((i-e)/2),m=o((i-e)/2);switch(s){case"XYX":n.set(a*h,l*u,l*f,a*c);break;case"YZY":n.set(l*f,a*h,l*u,a*c);break;case"ZXZ":n.set(l*u,l*f,a*h,a*c);break;case"XZX":n.set(a*h,l*m,l*d,a*c);break;case"YXY":n.set(l*d,a*h,l*m,a*c);break;case"ZYZ":n.set(l*m,l*d,a*h,a*c);break;default:Oe("MathUtils: .setQuatern\
ionFromProperEuler() encountered an unknown order: "+s)}}function Oc(n){switch(n.constructor){case Uint32Array:return 4294967295;case Uint16Array:return 65535;case Uint8Array:case Uint8ClampedArray:return 255;case Int32Array:return 2147483647;case Int16Array:return 32767;case Int8Array:return 127;default:return}}function rd(n,e){if(e.constructor===Float32Array)return n;let t=Oc(e);if(t===void 0)throw new Error(
"THREE.MathUtils: Invalid component type.");return Math.max(n/t,-1)}function od(n,e){if(e.constructor===Float32Array)return n;let t=Oc(e);if(t===void 0)throw new Error("THREE.MathUtils: Invalid component type.");return Math.round(n*t)}var Qr={DEG2RAD:Eo,RAD2DEG:zs,generateUUID:vi,clamp:tt,euclideanModulo:id,mapLinear:Gv,inverseLerp:Vv,lerp:Ao,damp:Wv,pingpong:Xv,smoothstep:$v,smootherstep:qv,randInt:Yv,
randFloat:jv,randFloatSpread:Jv,seededRandom:Kv,degToRad:Zv,radToDeg:Qv,isPowerOfTwo:eb,ceilPowerOfTwo:tb,floorPowerOfTwo:sd,setQuaternionFromProperEuler:nb,normalize:od,denormalize:rd},ud=class ud{constructor(e=0,t=0){this.x=e,this.y=t}get width(){return this.x}set width(e){this.x=e}get height(){return this.y}set height(e){this.y=e}set(e,t){return this.x=e,this.y=t,this}setScalar(e){return this.x=
e,this.y=e,this}setX(e){return this.x=e,this}setY(e){return this.y=e,this}setComponent(e,t){switch(e){case 0:this.x=t;break;case 1:this.y=t;break;default:throw new Error("THREE.Vector2: index is out of range: "+e)}return this}getComponent(e){switch(e){case 0:return this.x;case 1:return this.y;default:throw new Error("THREE.Vector2: index is out of range: "+e)}}clone(){return new this.constructor(this.
x,this.y)}copy(e){return this.x=e.x,this.y=e.y,this}add(e){return this.x+=e.x,this.y+=e.y,this}addScalar(e){return this.x+=e,this.y+=e,this}addVectors(e,t){return this.x=e.x+t.x,this.y=e.y+t.y,this}addScaledVector(e,t){return this.x+=e.x*t,this.y+=e.y*t,this}sub(e){return this.x-=e.x,this.y-=e.y,this}subScalar(e){return this.x-=e,this.y-=e,this}subVectors(e,t){return this.x=e.x-t.x,this.y=e.y-t.y,
this}multiply(e){return this.x*=e.x,this.y*=e.y,this}multiplyScalar(e){return this.x*=e,this.y*=e,this}divide(e){return this.x/=e.x,this.y/=e.y,this}divideScalar(e){return this.multiplyScalar(1/e)}applyMatrix3(e){let t=this.x,i=this.y,s=e.elements;return this.x=s[0]*t+s[3]*i+s[6],this.y=s[1]*t+s[4]*i+s[7],this}min(e){return this.x=Math.min(this.x,e.x),this.y=Math.min(this.y,e.y),this}max(e){return this.
x=Math.max(this.x,e.x),this.y=Math.max(this.y,e.y),this}clamp(e,t){return this.x=tt(this.x,e.x,t.x),this.y=tt(this.y,e.y,t.y),this}clampScalar(e,t){return this.x=tt(this.x,e,t),this.y=tt(this.y,e,t),this}clampLength(e,t){let i=this.length();return this.divideScalar(i||1).multiplyScalar(tt(i,e,t))}floor(){return this.x=Math.floor(this.x),this.y=Math.floor(this.y),this}ceil(){return this.x=Math.ceil(
this.x),this.y=Math.ceil(this.y),this}round(){return this.x=Math.round(this.x),this.y=Math.round(this.y),this}roundToZero(){return this.x=Math.trunc(this.x),this.y=Math.trunc(this.y),this}negate(){return this.x=-this.x,this.y=-this.y,this}dot(e){return this.x*e.x+this.y*e.y}cross(e){return this.x*e.y-this.y*e.x}lengthSq(){return this.x*this.x+this.y*this.y}length(){return Math.sqrt(this.x*this.x+this.
y*this.y)}manhattanLength(){return Math.abs(this.x)+Math.abs(this.y)}normalize(){return this.divideScalar(this.length()||1)}angle(){return Math.atan2(-this.y,-this.x)+Math.PI}angleTo(e){let t=Math.sqrt(this.lengthSq()*e.lengthSq());if(t===0)return Math.PI/2;let i=this.dot(e)/t;return Math.acos(tt(i,-1,1))}distanceTo(e){return Math.sqrt(this.distanceToSquared(e))}distanceToSquared(e){let t=this.x-e.
x,i=this.y-e.y;return t*t+i*i}manhattanDistanceTo(e){return Math.abs(this.x-e.x)+Math.abs(this.y-e.y)}setLength(e){return this.normalize().multiplyScalar(e)}lerp(e,t){return this.x+=(e.x-this.x)*t,this.y+=(e.y-this.y)*t,this}lerpVectors(e,t,i){return this.x=e.x+(t.x-e.x)*i,this.y=e.y+(t.y-e.y)*i,this}equals(e){return e.x===this.x&&e.y===this.y}fromArray(e,t=0){return this.x=e[t],this.y=e[t+1],this}toArray(e=[],t=0){
return e[t]=this.x,e[t+1]=this.y,e}fromBufferAttribute(e,t){return this.x=e.getX(t),this.y=e.getY(t),this}rotateAround(e,t){let i=Math.cos(t),s=Math.sin(t),r=this.x-e.x,o=this.y-e.y;return this.x=r*i-o*s+e.x,this.y=r*s+o*i+e.y,this}random(){return this.x=Math.random(),this.y=Math.random(),this}*[Symbol.iterator](){yield this.x,yield this.y}};ud.prototype.isVector2=!0;var Fe=ud,$t=class{constructor(e=0,t=0,i=0,s=1){
this.isQuaternion=!0,this._x=e,this._y=t,this._z=i,this._w=s}static slerpFlat(e,t,i,s,r,o,a){let l=i[s+0],c=i[s+1],h=i[s+2],u=i[s+3],f=r[o+0],d=r[o+1],m=r[o+2],y=r[o+3];if(u!==y||l!==f||c!==d||h!==m){let g=l*f+c*d+h*m+u*y;g<0&&(f=-f,d=-d,m=-m,y=-y,g=-g);let _=1-a;if(g<.9995){let v=Math.acos(g),M=Math.sin(v);_=Math.sin(_*v)/M,a=Math.sin(a*v)/M,l=l*_+f*a,c=c*_+d*a,h=h*_+m*a,u=u*_+y*a}else{l=l*_+f*a,
c=c*_+d*a,h=h*_+m*a,u=u*_+y*a;let v=1/Math.sqrt(l*l+c*c+h*h+u*u);l*=v,c*=v,h*=v,u*=v}}e[t]=l,e[t+1]=c,e[t+2]=h,e[t+3]=u}static multiplyQuaternionsFlat(e,t,i,s,r,o){let a=i[s],l=i[s+1],c=i[s+2],h=i[s+3],u=r[o],f=r[o+1],d=r[o+2],m=r[o+3];return e[t]=a*m+h*u+l*d-c*f,e[t+1]=l*m+h*f+c*u-a*d,e[t+2]=c*m+h*d+a*f-l*u,e[t+3]=h*m-a*u-l*f-c*d,e}get x(){return this._x}set x(e){this._x=e,this._onChangeCallback()}get y(){
return this._y}set y(e){this._y=e,this._onChangeCallback()}get z(){return this._z}set z(e){this._z=e,this._onChangeCallback()}get w(){return this._w}set w(e){this._w=e,this._onChangeCallback()}set(e,t,i,s){return this._x=e,this._y=t,this._z=i,this._w=s,this._onChangeCallback(),this}clone(){return new this.constructor(this._x,this._y,this._z,this._w)}copy(e){return this._x=e.x,this._y=e.y,this._z=e.
z,this._w=e.w,this._onChangeCallback(),this}setFromEuler(e,t=!0){let i=e._x,s=e._y,r=e._z,o=e._order,a=Math.cos,l=Math.sin,c=a(i/2),h=a(s/2),u=a(r/2),f=l(i/2),d=l(s/2),m=l(r/2);switch(o){case"XYZ":this._x=f*h*u+c*d*m,this._y=c*d*u-f*h*m,this._z=c*h*m+f*d*u,this._w=c*h*u-f*d*m;break;case"YXZ":this._x=f*h*u+c*d*m,this._y=c*d*u-f*h*m,this._z=c*h*m-f*d*u,this._w=c*h*u+f*d*m;break;case"ZXY":this._x=f*h*
u-c*d*m,this._y=c*d*u+f*h*m,this._z=c*h*m+f*d*u,this._w=c*h*u-f*d*m;break;case"ZYX":this._x=f*h*u-c*d*m,this._y=c*d*u+f*h*m,this._z=c*h*m-f*d*u,this._w=c*h*u+f*d*m;break;case"YZX":this._x=f*h*u+c*d*m,this._y=c*d*u+f*h*m,this._z=c*h*m-f*d*u,this._w=c*h*u-f*d*m;break;case"XZY":this._x=f*h*u-c*d*m,this._y=c*d*u-f*h*m,this._z=c*h*m+f*d*u,this._w=c*h*u+f*d*m;break;default:Oe("Quaternion: .setFromEuler(\
) encountered an unknown order: "+o)}return t===!0&&this._onChangeCallback(),this}setFromAxisAngle(e,t){let i=t/2,s=Math.sin(i);return this._x=e.x*s,this._y=e.y*s,this._z=e.z*s,this._w=Math.cos(i),this._onChangeCallback(),this}setFromRotationMatrix(e){let t=e.elements,i=t[0],s=t[4],r=t[8],o=t[1],a=t[5],l=t[9],c=t[2],h=t[6],u=t[10],f=i+a+u;if(f>0){let d=.5/Math.sqrt(f+1);this._w=.25/d,this._x=(h-l)*
d,this._y=(r-c)*d,this._z=(o-s)*d}else if(i>a&&i>u){let d=2*Math.sqrt(1+i-a-u);this._w=(h-l)/d,this._x=.25*d,this._y=(s+o)/d,this._z=(r+c)/d}else if(a>u){let d=2*Math.sqrt(1+a-i-u);this._w=(r-c)/d,this._x=(s+o)/d,this._y=.25*d,this._z=(l+h)/d}else{let d=2*Math.sqrt(1+u-i-a);this._w=(o-s)/d,this._x=(r+c)/d,this._y=(l+h)/d,this._z=.25*d}return this._onChangeCallback(),this}setFromUnitVectors(e,t){let i=e.
dot(t)+1;return i<1e-8?(i=0,Math.abs(e.x)>Math.abs(e.z)?(this._x=-e.y,this._y=e.x,this._z=0,this._w=i):(this._x=0,this._y=-e.z,this._z=e.y,this._w=i)):(this._x=e.y*t.z-e.z*t.y,this._y=e.z*t.x-e.x*t.z,this._z=e.x*t.y-e.y*t.x,this._w=i),this.normalize()}angleTo(e){return 2*Math.acos(Math.abs(tt(this.dot(e),-1,1)))}rotateTowards(e,t){let i=this.angleTo(e);if(i===0)return this;let s=Math.min(1,t/i);return this.
slerp(e,s),this}identity(){return this.set(0,0,0,1)}invert(){return this.conjugate()}conjugate(){return this._x*=-1,this._y*=-1,this._z*=-1,this._onChangeCallback(),this}dot(e){return this._x*e._x+this._y*e._y+this._z*e._z+this._w*e._w}lengthSq(){return this._x*this._x+this._y*this._y+this._z*this._z+this._w*this._w}length(){return Math.sqrt(this._x*this._x+this._y*this._y+this._z*this._z+this._w*
this._w)}normalize(){let e=this.length();return e===0?(this._x=0,this._y=0,this._z=0,this._w=1):(e=1/e,this._x=this._x*e,this._y=this._y*e,this._z=this._z*e,this._w=this._w*e),this._onChangeCallback(),this}multiply(e){return this.multiplyQuaternions(this,e)}premultiply(e){return this.multiplyQuaternions(e,this)}multiplyQuaternions(e,t){let i=e._x,s=e._y,r=e._z,o=e._w,a=t._x,l=t._y,c=t._z,h=t._w;return this.
_x=i*h+o*a+s*c-r*l,this._y=s*h+o*l+r*a-i*c,this._z=r*h+o*c+i*l-s*a,this._w=o*h-i*a-s*l-r*c,this._onChangeCallback(),this}slerp(e,t){let i=e._x,s=e._y,r=e._z,o=e._w,a=this.dot(e);a<0&&(i=-i,s=-s,r=-r,o=-o,a=-a);let l=1-t;if(a<.9995){let c=Math.acos(a),h=Math.sin(c);l=Math.sin(l*c)/h,t=Math.sin(t*c)/h,this._x=this._x*l+i*t,this._y=this._y*l+s*t,this._z=this._z*l+r*t,this._w=this._w*l+o*t,this._onChangeCallback()}else
this._x=this._x*l+i*t,this._y=this._y*l+s*t,this._z=this._z*l+r*t,this._w=this._w*l+o*t,this.normalize();return this}slerpQuaternions(e,t,i){return this.copy(e).slerp(t,i)}random(){let e=2*Math.PI*Math.random(),t=2*Math.PI*Math.random(),i=Math.random(),s=Math.sqrt(1-i),r=Math.sqrt(i);return this.set(s*Math.sin(e),s*Math.cos(e),r*Math.sin(t),r*Math.cos(t))}equals(e){return e._x===this._x&&e._y===this.
_y&&e._z===this._z&&e._w===this._w}fromArray(e,t=0){return this._x=e[t],this._y=e[t+1],this._z=e[t+2],this._w=e[t+3],this._onChangeCallback(),this}toArray(e=[],t=0){return e[t]=this._x,e[t+1]=this._y,e[t+2]=this._z,e[t+3]=this._w,e}fromBufferAttribute(e,t){return this._x=e.getX(t),this._y=e.getY(t),this._z=e.getZ(t),this._w=e.getW(t),this._onChangeCallback(),this}toJSON(){return this.toArray()}_onChange(e){
return this._onChangeCallback=e,this}_onChangeCallback(){}*[Symbol.iterator](){yield this._x,yield this._y,yield this._z,yield this._w}},dd=class dd{constructor(e=0,t=0,i=0){this.x=e,this.y=t,this.z=i}set(e,t,i){return i===void 0&&(i=this.z),this.x=e,this.y=t,this.z=i,this}setScalar(e){return this.x=e,this.y=e,this.z=e,this}setX(e){return this.x=e,this}setY(e){return this.y=e,this}setZ(e){return this.
z=e,this}setComponent(e,t){switch(e){case 0:this.x=t;break;case 1:this.y=t;break;case 2:this.z=t;break;default:throw new Error("THREE.Vector3: index is out of range: "+e)}return this}getComponent(e){switch(e){case 0:return this.x;case 1:return this.y;case 2:return this.z;default:throw new Error("THREE.Vector3: index is out of range: "+e)}}clone(){return new this.constructor(this.x,this.y,this.z)}copy(e){
return this.x=e.x,this.y=e.y,this.z=e.z,this}add(e){return this.x+=e.x,this.y+=e.y,this.z+=e.z,this}addScalar(e){return this.x+=e,this.y+=e,this.z+=e,this}addVectors(e,t){return this.x=e.x+t.x,this.y=e.y+t.y,this.z=e.z+t.z,this}addScaledVector(e,t){return this.x+=e.x*t,this.y+=e.y*t,this.z+=e.z*t,this}sub(e){return this.x-=e.x,this.y-=e.y,this.z-=e.z,this}subScalar(e){return this.x-=e,this.y-=e,this.
z-=e,this}subVectors(e,t){return this.x=e.x-t.x,this.y=e.y-t.y,this.z=e.z-t.z,this}multiply(e){return this.x*=e.x,this.y*=e.y,this.z*=e.z,this}multiplyScalar(e){return this.x*=e,this.y*=e,this.z*=e,this}multiplyVectors(e,t){return this.x=e.x*t.x,this.y=e.y*t.y,this.z=e.z*t.z,this}applyEuler(e){return this.applyQuaternion(ym.setFromEuler(e))}applyAxisAngle(e,t){return this.applyQuaternion(ym.setFromAxisAngle(
e,t))}applyMatrix3(e){let t=this.x,i=this.y,s=this.z,r=e.elements;return this.x=r[0]*t+r[3]*i+r[6]*s,this.y=r[1]*t+r[4]*i+r[7]*s,this.z=r[2]*t+r[5]*i+r[8]*s,this}applyNormalMatrix(e){return this.applyMatrix3(e).normalize()}applyMatrix4(e){let t=this.x,i=this.y,s=this.z,r=e.elements,o=1/(r[3]*t+r[7]*i+r[11]*s+r[15]);return this.x=(r[0]*t+r[4]*i+r[8]*s+r[12])*o,this.y=(r[1]*t+r[5]*i+r[9]*s+r[13])*o,
this.z=(r[2]*t+r[6]*i+r[10]*s+r[14])*o,this}applyQuaternion(e){let t=this.x,i=this.y,s=this.z,r=e.x,o=e.y,a=e.z,l=e.w,c=2*(o*s-a*i),h=2*(a*t-r*s),u=2*(r*i-o*t);return this.x=t+l*c+o*u-a*h,this.y=i+l*h+a*c-r*u,this.z=s+l*u+r*h-o*c,this}project(e){return this.applyMatrix4(e.matrixWorldInverse).applyMatrix4(e.projectionMatrix)}unproject(e){return this.applyMatrix4(e.projectionMatrixInverse).applyMatrix4(
e.matrixWorld)}transformDirection(e){let t=this.x,i=this.y,s=this.z,r=e.elements;return this.x=r[0]*t+r[4]*i+r[8]*s,this.y=r[1]*t+r[5]*i+r[9]*s,this.z=r[2]*t+r[6]*i+r[10]*s,this.normalize()}divide(e){return this.x/=e.x,this.y/=e.y,this.z/=e.z,this}divideScalar(e){return this.multiplyScalar(1/e)}min(e){return this.x=Math.min(this.x,e.x),this.y=Math.min(this.y,e.y),this.z=Math.min(this.z,e.z),this}max(e){
return this.x=Math.max(this.x,e.x),this.y=Math.max(this.y,e.y),this.z=Math.max(this.z,e.z),this}clamp(e,t){return this.x=tt(this.x,e.x,t.x),this.y=tt(this.y,e.y,t.y),this.z=tt(this.z,e.z,t.z),this}clampScalar(e,t){return this.x=tt(this.x,e,t),this.y=tt(this.y,e,t),this.z=tt(this.z,e,t),this}clampLength(e,t){let i=this.length();return this.divideScalar(i||1).multiplyScalar(tt(i,e,t))}floor(){return this.
x=Math.floor(this.x),this.y=Math.floor(this.y),this.z=Math.floor(this.z),this}ceil(){return this.x=Math.ceil(this.x),this.y=Math.ceil(this.y),this.z=Math.ceil(this.z),this}round(){return this.x=Math.round(this.x),this.y=Math.round(this.y),this.z=Math.round(this.z),this}roundToZero(){return this.x=Math.trunc(this.x),this.y=Math.trunc(this.y),this.z=Math.trunc(this.z),this}negate(){return this.x=-this.
x,this.y=-this.y,this.z=-this.z,this}dot(e){return this.x*e.x+this.y*e.y+this.z*e.z}lengthSq(){return this.x*this.x+this.y*this.y+this.z*this.z}length(){return Math.sqrt(this.x*this.x+this.y*this.y+this.z*this.z)}manhattanLength(){return Math.abs(this.x)+Math.abs(this.y)+Math.abs(this.z)}normalize(){return this.divideScalar(this.length()||1)}setLength(e){return this.normalize().multiplyScalar(e)}lerp(e,t){
return this.x+=(e.x-this.x)*t,this.y+=(e.y-this.y)*t,this.z+=(e.z-this.z)*t,this}lerpVectors(e,t,i){return this.x=e.x+(t.x-e.x)*i,this.y=e.y+(t.y-e.y)*i,this.z=e.z+(t.z-e.z)*i,this}cross(e){return this.crossVectors(this,e)}crossVectors(e,t){let i=e.x,s=e.y,r=e.z,o=t.x,a=t.y,l=t.z;return this.x=s*l-r*a,this.y=r*o-i*l,this.z=i*a-s*o,this}projectOnVector(e){let t=e.lengthSq();if(t===0)return this.set(
0,0,0);let i=e.dot(this)/t;return this.copy(e).multiplyScalar(i)}projectOnPlane(e){return Yh.copy(this).projectOnVector(e),this.sub(Yh)}reflect(e){return this.sub(Yh.copy(e).multiplyScalar(2*this.dot(e)))}angleTo(e){let t=Math.sqrt(this.lengthSq()*e.lengthSq());if(t===0)return Math.PI/2;let i=this.dot(e)/t;return Math.acos(tt(i,-1,1))}distanceTo(e){return Math.sqrt(this.distanceToSquared(e))}distanceToSquared(e){
let t=this.x-e.x,i=this.y-e.y,s=this.z-e.z;return t*t+i*i+s*s}manhattanDistanceTo(e){return Math.abs(this.x-e.x)+Math.abs(this.y-e.y)+Math.abs(this.z-e.z)}setFromSpherical(e){return this.setFromSphericalCoords(e.radius,e.phi,e.theta)}setFromSphericalCoords(e,t,i){let s=Math.sin(t)*e;return this.x=s*Math.sin(i),this.y=Math.cos(t)*e,this.z=s*Math.cos(i),this}setFromCylindrical(e){return this.setFromCylindricalCoords(
e.radius,e.theta,e.y)}setFromCylindricalCoords(e,t,i){return this.x=e*Math.sin(t),this.y=i,this.z=e*Math.cos(t),this}setFromMatrixPosition(e){let t=e.elements;return this.x=t[12],this.y=t[13],this.z=t[14],this}setFromMatrixScale(e){let t=this.setFromMatrixColumn(e,0).length(),i=this.setFromMatrixColumn(e,1).length(),s=this.setFromMatrixColumn(e,2).length();return this.x=t,this.y=i,this.z=s,this}setFromMatrixColumn(e,t){
return this.fromArray(e.elements,t*4)}setFromMatrix3Column(e,t){return this.fromArray(e.elements,t*3)}setFromEuler(e){return this.x=e._x,this.y=e._y,this.z=e._z,this}setFromColor(e){return this.x=e.r,this.y=e.g,this.z=e.b,this}equals(e){return e.x===this.x&&e.y===this.y&&e.z===this.z}fromArray(e,t=0){return this.x=e[t],this.y=e[t+1],this.z=e[t+2],this}toArray(e=[],t=0){return e[t]=this.x,e[t+1]=this.
y,e[t+2]=this.z,e}fromBufferAttribute(e,t){return this.x=e.getX(t),this.y=e.getY(t),this.z=e.getZ(t),this}random(){return this.x=Math.random(),this.y=Math.random(),this.z=Math.random(),this}randomDirection(){let e=Math.random()*Math.PI*2,t=Math.random()*2-1,i=Math.sqrt(1-t*t);return this.x=i*Math.cos(e),this.y=t,this.z=i*Math.sin(e),this}*[Symbol.iterator](){yield this.x,yield this.y,yield this.z}};
dd.prototype.isVector3=!0;var H=dd,Yh=new H,ym=new $t,fd=class fd{constructor(e,t,i,s,r,o,a,l,c){this.elements=[1,0,0,0,1,0,0,0,1],e!==void 0&&this.set(e,t,i,s,r,o,a,l,c)}set(e,t,i,s,r,o,a,l,c){let h=this.elements;return h[0]=e,h[1]=s,h[2]=a,h[3]=t,h[4]=r,h[5]=l,h[6]=i,h[7]=o,h[8]=c,this}identity(){return this.set(1,0,0,0,1,0,0,0,1),this}copy(e){let t=this.elements,i=e.elements;return t[0]=i[0],t[1]=
i[1],t[2]=i[2],t[3]=i[3],t[4]=i[4],t[5]=i[5],t[6]=i[6],t[7]=i[7],t[8]=i[8],this}extractBasis(e,t,i){return e.setFromMatrix3Column(this,0),t.setFromMatrix3Column(this,1),i.setFromMatrix3Column(this,2),this}setFromMatrix4(e){let t=e.elements;return this.set(t[0],t[4],t[8],t[1],t[5],t[9],t[2],t[6],t[10]),this}multiply(e){return this.multiplyMatrices(this,e)}premultiply(e){return this.multiplyMatrices(
e,this)}multiplyMatrices(e,t){let i=e.elements,s=t.elements,r=this.elements,o=i[0],a=i[3],l=i[6],c=i[1],h=i[4],u=i[7],f=i[2],d=i[5],m=i[8],y=s[0],g=s[3],_=s[6],v=s[1],M=s[4],w=s[7],A=s[2],b=s[5],x=s[8];return r[0]=o*y+a*v+l*A,r[3]=o*g+a*M+l*b,r[6]=o*_+a*w+l*x,r[1]=c*y+h*v+u*A,r[4]=c*g+h*M+u*b,r[7]=c*_+h*w+u*x,r[2]=f*y+d*v+m*A,r[5]=f*g+d*M+m*b,r[8]=f*_+d*w+m*x,this}multiplyScalar(e){let t=this.elements;
return t[0]*=e,t[3]*=e,t[6]*=e,t[1]*=e,t[4]*=e,t[7]*=e,t[2]*=e,t[5]*=e,t[8]*=e,this}determinant(){let e=this.elements,t=e[0],i=e[1],s=e[2],r=e[3],o=e[4],a=e[5],l=e[6],c=e[7],h=e[8];return t*o*h-t*a*c-i*r*h+i*a*l+s*r*c-s*o*l}invert(){let e=this.elements,t=e[0],i=e[1],s=e[2],r=e[3],o=e[4],a=e[5],l=e[6],c=e[7],h=e[8],u=h*o-a*c,f=a*l-h*r,d=c*r-o*l,m=t*u+i*f+s*d;if(m===0)return this.set(0,0,0,0,0,0,0,0,
0);let y=1/m;return e[0]=u*y,e[1]=(s*c-h*i)*y,e[2]=(a*i-s*o)*y,e[3]=f*y,e[4]=(h*t-s*l)*y,e[5]=(s*r-a*t)*y,e[6]=d*y,e[7]=(i*l-c*t)*y,e[8]=(o*t-i*r)*y,this}transpose(){let e,t=this.elements;return e=t[1],t[1]=t[3],t[3]=e,e=t[2],t[2]=t[6],t[6]=e,e=t[5],t[5]=t[7],t[7]=e,this}getNormalMatrix(e){return this.setFromMatrix4(e).invert().transpose()}transposeIntoArray(e){let t=this.elements;return e[0]=t[0],
e[1]=t[3],e[2]=t[6],e[3]=t[1],e[4]=t[4],e[5]=t[7],e[6]=t[2],e[7]=t[5],e[8]=t[8],this}setUvTransform(e,t,i,s,r,o,a){let l=Math.cos(r),c=Math.sin(r);return this.set(i*l,i*c,-i*(l*o+c*a)+o+e,-s*c,s*l,-s*(-c*o+l*a)+a+t,0,0,1),this}scale(e,t){return Us("Matrix3: .scale() is deprecated. Use .makeScale() instead."),this.premultiply(jh.makeScale(e,t)),this}rotate(e){return Us("Matrix3: .rotate() is deprec\
ated. Use .makeRotation() instead."),this.premultiply(jh.makeRotation(-e)),this}translate(e,t){return Us("Matrix3: .translate() is deprecated. Use .makeTranslation() instead."),this.premultiply(jh.makeTranslation(e,t)),this}makeTranslation(e,t){return e.isVector2?this.set(1,0,e.x,0,1,e.y,0,0,1):this.set(1,0,e,0,1,t,0,0,1),this}makeRotation(e){let t=Math.cos(e),i=Math.sin(e);return this.set(t,-i,0,
i,t,0,0,0,1),this}makeScale(e,t){return this.set(e,0,0,0,t,0,0,0,1),this}equals(e){let t=this.elements,i=e.elements;for(let s=0;s<9;s++)if(t[s]!==i[s])return!1;return!0}fromArray(e,t=0){for(let i=0;i<9;i++)this.elements[i]=e[i+t];return this}toArray(e=[],t=0){let i=this.elements;return e[t]=i[0],e[t+1]=i[1],e[t+2]=i[2],e[t+3]=i[3],e[t+4]=i[4],e[t+5]=i[5],e[t+6]=i[6],e[t+7]=i[7],e[t+8]=i[8],e}clone(){
return new this.constructor().fromArray(this.elements)}};fd.prototype.isMatrix3=!0;var Xe=fd,jh=new Xe,vm=new Xe().set(.4123908,.3575843,.1804808,.212639,.7151687,.0721923,.0193308,.1191948,.9505322),bm=new Xe().set(3.2409699,-1.5373832,-.4986108,-.9692436,1.8759675,.0415551,.0556301,-.203977,1.0569715);function ib(){let n={enabled:!0,workingColorSpace:vn,spaces:{},convert:function(s,r,o){return this.
enabled===!1||r===o||!r||!o||(this.spaces[r].transfer===pt&&(s.r=ki(s.r),s.g=ki(s.g),s.b=ki(s.b)),this.spaces[r].primaries!==this.spaces[o].primaries&&(s.applyMatrix3(this.spaces[r].toXYZ),s.applyMatrix3(this.spaces[o].fromXYZ)),this.spaces[o].transfer===pt&&(s.r=Rr(s.r),s.g=Rr(s.g),s.b=Rr(s.b))),s},workingToColorSpace:function(s,r){return this.convert(s,this.workingColorSpace,r)},colorSpaceToWorking:function(s,r){
return this.convert(s,r,this.workingColorSpace)},getPrimaries:function(s){return this.spaces[s].primaries},getTransfer:function(s){return s===qi?Ro:this.spaces[s].transfer},getToneMappingMode:function(s){return this.spaces[s].outputColorSpaceConfig.toneMappingMode||"standard"},getLuminanceCoefficients:function(s,r=this.workingColorSpace){return s.fromArray(this.spaces[r].luminanceCoefficients)},define:function(s){
Object.assign(this.spaces,s)},_getMatrix:function(s,r,o){return s.copy(this.spaces[o].fromXYZ).multiply(this.spaces[r].toXYZ)},_getDrawingBufferColorSpace:function(s){return this.spaces[s].outputColorSpaceConfig.drawingBufferColorSpace},_getUnpackColorSpace:function(s=this.workingColorSpace){return this.spaces[s].workingColorSpaceConfig.unpackColorSpace}},e=[.64,.33,.3,.6,.15,.06],t=[.2126,.7152,.0722],
i=[.3127,.329];return n.define({[vn]:{primaries:e,whitePoint:i,transfer:Ro,toXYZ:vm,fromXYZ:bm,luminanceCoefficients:t,workingColorSpaceConfig:{unpackColorSpace:Vt},outputColorSpaceConfig:{drawingBufferColorSpace:Vt}},[Vt]:{primaries:e,whitePoint:i,transfer:pt,toXYZ:vm,fromXYZ:bm,luminanceCoefficients:t,outputColorSpaceConfig:{drawingBufferColorSpace:Vt}}}),n}var et=ib();function ki(n){return n<.04045?
n*.0773993808:Math.pow(n*.9478672986+.0521327014,2.4)}function Rr(n){return n<.0031308?n*12.92:1.055*Math.pow(n,.41666)-.055}var pr,Pl=class{static getDataURL(e,t="image/png"){if(/^data:/i.test(e.src)||typeof HTMLCanvasElement>"u")return e.src;let i;if(e instanceof HTMLCanvasElement)i=e;else{pr===void 0&&(pr=Lr("canvas")),pr.width=e.width,pr.height=e.height;let s=pr.getContext("2d");e instanceof ImageData?
s.putImageData(e,0,0):s.drawImage(e,0,0,e.width,e.height),i=pr}return i.toDataURL(t)}static sRGBToLinear(e){if(typeof HTMLImageElement<"u"&&e instanceof HTMLImageElement||typeof HTMLCanvasElement<"u"&&e instanceof HTMLCanvasElement||typeof ImageBitmap<"u"&&e instanceof ImageBitmap){let t=Lr("canvas");t.width=e.width,t.height=e.height;let i=t.getContext("2d");i.drawImage(e,0,0,e.width,e.height);let s=i.
getImageData(0,0,e.width,e.height),r=s.data;for(let o=0;o<r.length;o++)r[o]=ki(r[o]/255)*255;return i.putImageData(s,0,0),t}else if(e.data){let t=e.data.slice(0);for(let i=0;i<t.length;i++)t instanceof Uint8Array||t instanceof Uint8ClampedArray?t[i]=Math.floor(ki(t[i]/255)*255):t[i]=ki(t[i]);return{data:t,width:e.width,height:e.height}}else return Oe("ImageUtils.sRGBToLinear(): Unsupported image t\
ype. No color space conversion applied."),e}},sb=0,Dr=class{constructor(e=null){this.isTextureSource=!0,Object.defineProperty(this,"id",{value:sb++}),this.uuid=vi(),this.data=e,this.dataReady=!0,this.version=0}getSize(e){let t=this.data;return typeof HTMLVideoElement<"u"&&t instanceof HTMLVideoElement?e.set(t.videoWidth,t.videoHeight,0):typeof VideoFrame<"u"&&t instanceof VideoFrame?e.set(t.displayWidth,
t.displayHeight,0):t!==null?e.set(t.width||0,t.height||0,t.depth||0):e.set(0,0,0),e}set needsUpdate(e){e===!0&&this.version++}toJSON(e){let t=e===void 0||typeof e=="string";if(!t&&e.images[this.uuid]!==void 0)return e.images[this.uuid];let i={uuid:this.uuid,url:""},s=this.data;if(s!==null){let r;if(Array.isArray(s)){r=[];for(let o=0,a=s.length;o<a;o++)s[o].isDataTexture?r.push(Jh(s[o].image)):r.push(
Jh(s[o]))}else r=Jh(s);i.url=r}return t||(e.images[this.uuid]=i),i}};function Jh(n){return typeof HTMLImageElement<"u"&&n instanceof HTMLImageElement||typeof HTMLCanvasElement<"u"&&n instanceof HTMLCanvasElement||typeof ImageBitmap<"u"&&n instanceof ImageBitmap?Pl.getDataURL(n):n.data?{data:Array.from(n.data),width:n.width,height:n.height,type:n.data.constructor.name}:(Oe("Texture: Unable to seria\
lize Texture."),{})}var rb=0,Kh=new H,tn=class n extends ei{constructor(e=n.DEFAULT_IMAGE,t=n.DEFAULT_MAPPING,i=Wn,s=Wn,r=Xt,o=qn,a=Yn,l=Rn,c=n.DEFAULT_ANISOTROPY,h=qi){super(),this.isTexture=!0,Object.defineProperty(this,"id",{value:rb++}),this.uuid=vi(),this.name="",this.source=new Dr(e),this.mipmaps=[],this.mapping=t,this.channel=0,this.wrapS=i,this.wrapT=s,this.magFilter=r,this.minFilter=o,this.anisotropy=c,this.
format=a,this.internalFormat=null,this.type=l,this.offset=new Fe(0,0),this.repeat=new Fe(1,1),this.center=new Fe(0,0),this.rotation=0,this.matrixAutoUpdate=!0,this.matrix=new Xe,this.generateMipmaps=!0,this.mipmapsAutoUpdate=!0,this.premultiplyAlpha=!1,this.flipY=!0,this.unpackAlignment=4,this.colorSpace=h,this.userData={},this.updateRanges=[],this.version=0,this.onUpdate=null,this.renderTarget=null,
this.isRenderTargetTexture=!1,this.isArrayTexture=!!(e&&e.depth&&e.depth>1),this.pmremVersion=0,this.isPMREMTexture=!1,this.normalized=!1}get width(){return this.source.getSize(Kh).x}get height(){return this.source.getSize(Kh).y}get depth(){return this.source.getSize(Kh).z}get image(){return this.source.data}set image(e){this.source.data=e}updateMatrix(){this.matrix.setUvTransform(this.offset.x,this.
offset.y,this.repeat.x,this.repeat.y,this.rotation,this.center.x,this.center.y)}addUpdateRange(e,t){this.updateRanges.push({start:e,count:t})}clearUpdateRanges(){this.updateRanges.length=0}clone(){return new this.constructor().copy(this)}copy(e){return this.name=e.name,this.source=e.source,this.mipmaps=e.mipmaps.slice(0),this.mapping=e.mapping,this.channel=e.channel,this.wrapS=e.wrapS,this.wrapT=e.
wrapT,this.magFilter=e.magFilter,this.minFilter=e.minFilter,this.anisotropy=e.anisotropy,this.format=e.format,this.internalFormat=e.internalFormat,this.type=e.type,this.normalized=e.normalized,this.offset.copy(e.offset),this.repeat.copy(e.repeat),this.center.copy(e.center),this.rotation=e.rotation,this.matrixAutoUpdate=e.matrixAutoUpdate,this.matrix.copy(e.matrix),this.generateMipmaps=e.generateMipmaps,
this.mipmapsAutoUpdate=e.mipmapsAutoUpdate,this.premultiplyAlpha=e.premultiplyAlpha,this.flipY=e.flipY,this.unpackAlignment=e.unpackAlignment,this.colorSpace=e.colorSpace,this.renderTarget=e.renderTarget,this.isRenderTargetTexture=e.isRenderTargetTexture,this.isPMREMTexture=e.isPMREMTexture,this.isArrayTexture=e.isArrayTexture,this.userData=JSON.parse(JSON.stringify(e.userData)),this.needsUpdate=!0,
this}setValues(e){for(let t in e){let i=e[t];if(i===void 0){Oe(`Texture.setValues(): parameter '${t}' has value of undefined.`);continue}let s=this[t];if(s===void 0){Oe(`Texture.setValues(): property '${t}' does not exist.`);continue}s&&i&&s.isVector2&&i.isVector2||s&&i&&s.isVector3&&i.isVector3||s&&i&&s.isMatrix3&&i.isMatrix3?s.copy(i):this[t]=i}}toJSON(e){let t=e===void 0||typeof e=="string";if(!t&&
e.textures[this.uuid]!==void 0)return e.textures[this.uuid];let i={metadata:{version:4.7,type:"Texture",generator:"Texture.toJSON"},uuid:this.uuid,name:this.name,image:this.source.toJSON(e).uuid,mapping:this.mapping,channel:this.channel,repeat:[this.repeat.x,this.repeat.y],offset:[this.offset.x,this.offset.y],center:[this.center.x,this.center.y],rotation:this.rotation,wrap:[this.wrapS,this.wrapT],
format:this.format,internalFormat:this.internalFormat,type:this.type,normalized:this.normalized,colorSpace:this.colorSpace,minFilter:this.minFilter,magFilter:this.magFilter,anisotropy:this.anisotropy,flipY:this.flipY,generateMipmaps:this.generateMipmaps,mipmapsAutoUpdate:this.mipmapsAutoUpdate,premultiplyAlpha:this.premultiplyAlpha,unpackAlignment:this.unpackAlignment};return Object.keys(this.userData).
length>0&&(i.userData=this.userData),t||(e.textures[this.uuid]=i),i}dispose(){this.dispatchEvent({type:"dispose"})}transformUv(e){if(this.mapping!==Wu)return e;if(e.applyMatrix3(this.matrix),e.x<0||e.x>1)switch(this.wrapS){case us:e.x=e.x-Math.floor(e.x);break;case Wn:e.x=e.x<0?0:1;break;case Pr:Math.abs(Math.floor(e.x)%2)===1?e.x=Math.ceil(e.x)-e.x:e.x=e.x-Math.floor(e.x);break}if(e.y<0||e.y>1)switch(this.
wrapT){case us:e.y=e.y-Math.floor(e.y);break;case Wn:e.y=e.y<0?0:1;break;case Pr:Math.abs(Math.floor(e.y)%2)===1?e.y=Math.ceil(e.y)-e.y:e.y=e.y-Math.floor(e.y);break}return this.flipY&&(e.y=1-e.y),e}set needsUpdate(e){e===!0&&(this.version++,this.source.needsUpdate=!0)}set needsPMREMUpdate(e){e===!0&&this.pmremVersion++}};tn.DEFAULT_IMAGE=null;tn.DEFAULT_MAPPING=Wu;tn.DEFAULT_ANISOTROPY=1;var pd=class pd{constructor(e=0,t=0,i=0,s=1){
this.x=e,this.y=t,this.z=i,this.w=s}get width(){return this.z}set width(e){this.z=e}get height(){return this.w}set height(e){this.w=e}set(e,t,i,s){return this.x=e,this.y=t,this.z=i,this.w=s,this}setScalar(e){return this.x=e,this.y=e,this.z=e,this.w=e,this}setX(e){return this.x=e,this}setY(e){return this.y=e,this}setZ(e){return this.z=e,this}setW(e){return this.w=e,this}setComponent(e,t){switch(e){case 0:
this.x=t;break;case 1:this.y=t;break;case 2:this.z=t;break;case 3:this.w=t;break;default:throw new Error("THREE.Vector4: index is out of range: "+e)}return this}getComponent(e){switch(e){case 0:return this.x;case 1:return this.y;case 2:return this.z;case 3:return this.w;default:throw new Error("THREE.Vector4: index is out of range: "+e)}}clone(){return new this.constructor(this.x,this.y,this.z,this.
w)}copy(e){return this.x=e.x,this.y=e.y,this.z=e.z,this.w=e.w!==void 0?e.w:1,this}add(e){return this.x+=e.x,this.y+=e.y,this.z+=e.z,this.w+=e.w,this}addScalar(e){return this.x+=e,this.y+=e,this.z+=e,this.w+=e,this}addVectors(e,t){return this.x=e.x+t.x,this.y=e.y+t.y,this.z=e.z+t.z,this.w=e.w+t.w,this}addScaledVector(e,t){return this.x+=e.x*t,this.y+=e.y*t,this.z+=e.z*t,this.w+=e.w*t,this}sub(e){return this.
x-=e.x,this.y-=e.y,this.z-=e.z,this.w-=e.w,this}subScalar(e){return this.x-=e,this.y-=e,this.z-=e,this.w-=e,this}subVectors(e,t){return this.x=e.x-t.x,this.y=e.y-t.y,this.z=e.z-t.z,this.w=e.w-t.w,this}multiply(e){return this.x*=e.x,this.y*=e.y,this.z*=e.z,this.w*=e.w,this}multiplyScalar(e){return this.x*=e,this.y*=e,this.z*=e,this.w*=e,this}applyMatrix4(e){let t=this.x,i=this.y,s=this.z,r=this.w,o=e.
elements;return this.x=o[0]*t+o[4]*i+o[8]*s+o[12]*r,this.y=o[1]*t+o[5]*i+o[9]*s+o[13]*r,this.z=o[2]*t+o[6]*i+o[10]*s+o[14]*r,this.w=o[3]*t+o[7]*i+o[11]*s+o[15]*r,this}divide(e){return this.x/=e.x,this.y/=e.y,this.z/=e.z,this.w/=e.w,this}divideScalar(e){return this.multiplyScalar(1/e)}setAxisAngleFromQuaternion(e){this.w=2*Math.acos(e.w);let t=Math.sqrt(1-e.w*e.w);return t<1e-4?(this.x=1,this.y=0,this.
z=0):(this.x=e.x/t,this.y=e.y/t,this.z=e.z/t),this}setAxisAngleFromRotationMatrix(e){let t,i,s,r,l=e.elements,c=l[0],h=l[4],u=l[8],f=l[1],d=l[5],m=l[9],y=l[2],g=l[6],_=l[10];if(Math.abs(h-f)<.01&&Math.abs(u-y)<.01&&Math.abs(m-g)<.01){if(Math.abs(h+f)<.1&&Math.abs(u+y)<.1&&Math.abs(m+g)<.1&&Math.abs(c+d+_-3)<.1)return this.set(1,0,0,0),this;t=Math.PI;let M=(c+1)/2,w=(d+1)/2,A=(_+1)/2,b=(h+f)/4,x=(u+
y)/4,S=(m+g)/4;return M>w&&M>A?M<.01?(i=0,s=.707106781,r=.707106781):(i=Math.sqrt(M),s=b/i,r=x/i):w>A?w<.01?(i=.707106781,s=0,r=.707106781):(s=Math.sqrt(w),i=b/s,r=S/s):A<.01?(i=.707106781,s=.707106781,r=0):(r=Math.sqrt(A),i=x/r,s=S/r),this.set(i,s,r,t),this}let v=Math.sqrt((g-m)*(g-m)+(u-y)*(u-y)+(f-h)*(f-h));return Math.abs(v)<.001&&(v=1),this.x=(g-m)/v,this.y=(u-y)/v,this.z=(f-h)/v,this.w=Math.
acos((c+d+_-1)/2),this}setFromMatrixPosition(e){let t=e.elements;return this.x=t[12],this.y=t[13],this.z=t[14],this.w=t[15],this}min(e){return this.x=Math.min(this.x,e.x),this.y=Math.min(this.y,e.y),this.z=Math.min(this.z,e.z),this.w=Math.min(this.w,e.w),this}max(e){return this.x=Math.max(this.x,e.x),this.y=Math.max(this.y,e.y),this.z=Math.max(this.z,e.z),this.w=Math.max(this.w,e.w),this}clamp(e,t){
return this.x=tt(this.x,e.x,t.x),this.y=tt(this.y,e.y,t.y),this.z=tt(this.z,e.z,t.z),this.w=tt(this.w,e.w,t.w),this}clampScalar(e,t){return this.x=tt(this.x,e,t),this.y=tt(this.y,e,t),this.z=tt(this.z,e,t),this.w=tt(this.w,e,t),this}clampLength(e,t){let i=this.length();return this.divideScalar(i||1).multiplyScalar(tt(i,e,t))}floor(){return this.x=Math.floor(this.x),this.y=Math.floor(this.y),this.z=
Math.floor(this.z),this.w=Math.floor(this.w),this}ceil(){return this.x=Math.ceil(this.x),this.y=Math.ceil(this.y),this.z=Math.ceil(this.z),this.w=Math.ceil(this.w),this}round(){return this.x=Math.round(this.x),this.y=Math.round(this.y),this.z=Math.round(this.z),this.w=Math.round(this.w),this}roundToZero(){return this.x=Math.trunc(this.x),this.y=Math.trunc(this.y),this.z=Math.trunc(this.z),this.w=Math.
trunc(this.w),this}negate(){return this.x=-this.x,this.y=-this.y,this.z=-this.z,this.w=-this.w,this}dot(e){return this.x*e.x+this.y*e.y+this.z*e.z+this.w*e.w}lengthSq(){return this.x*this.x+this.y*this.y+this.z*this.z+this.w*this.w}length(){return Math.sqrt(this.x*this.x+this.y*this.y+this.z*this.z+this.w*this.w)}manhattanLength(){return Math.abs(this.x)+Math.abs(this.y)+Math.abs(this.z)+Math.abs(
this.w)}normalize(){return this.divideScalar(this.length()||1)}setLength(e){return this.normalize().multiplyScalar(e)}lerp(e,t){return this.x+=(e.x-this.x)*t,this.y+=(e.y-this.y)*t,this.z+=(e.z-this.z)*t,this.w+=(e.w-this.w)*t,this}lerpVectors(e,t,i){return this.x=e.x+(t.x-e.x)*i,this.y=e.y+(t.y-e.y)*i,this.z=e.z+(t.z-e.z)*i,this.w=e.w+(t.w-e.w)*i,this}equals(e){return e.x===this.x&&e.y===this.y&&
e.z===this.z&&e.w===this.w}fromArray(e,t=0){return this.x=e[t],this.y=e[t+1],this.z=e[t+2],this.w=e[t+3],this}toArray(e=[],t=0){return e[t]=this.x,e[t+1]=this.y,e[t+2]=this.z,e[t+3]=this.w,e}fromBufferAttribute(e,t){return this.x=e.getX(t),this.y=e.getY(t),this.z=e.getZ(t),this.w=e.getW(t),this}random(){return this.x=Math.random(),this.y=Math.random(),this.z=Math.random(),this.w=Math.random(),this}*[Symbol.
iterator](){yield this.x,yield this.y,yield this.z,yield this.w}};pd.prototype.isVector4=!0;var _t=pd,Il=class extends ei{constructor(e=1,t=1,i={}){super(),i=Object.assign({generateMipmaps:!1,internalFormat:null,minFilter:Xt,depthBuffer:!0,stencilBuffer:!1,resolveColorBuffer:!0,resolveDepthBuffer:!0,resolveStencilBuffer:!0,storeMultisampledColorBuffer:!0,storeMultisampledDepthBuffer:!0,storeMultisampledStencilBuffer:!0,
depthTexture:null,samples:0,count:1,depth:1,multiview:!1,useArrayDepthTexture:!1},i),this.isRenderTarget=!0,this.width=e,this.height=t,this.depth=i.depth,this.scissor=new _t(0,0,e,t),this.scissorTest=!1,this.viewport=new _t(0,0,e,t),this.textures=[];let s=i.count;for(let r=0;r<s;r++)this.textures[r]=new tn({width:e,height:t,depth:i.depth}),this.textures[r].isRenderTargetTexture=!0,this.textures[r].
renderTarget=this;this._setTextureOptions(i),this.depthBuffer=i.depthBuffer,this.stencilBuffer=i.stencilBuffer,this.resolveColorBuffer=i.resolveColorBuffer,this.resolveDepthBuffer=i.resolveDepthBuffer,this.resolveStencilBuffer=i.resolveStencilBuffer,this.storeMultisampledColorBuffer=i.storeMultisampledColorBuffer,this.storeMultisampledDepthBuffer=i.storeMultisampledDepthBuffer,this.storeMultisampledStencilBuffer=
i.storeMultisampledStencilBuffer,this._depthTexture=null,this.depthTexture=i.depthTexture,this.samples=i.samples,this.multiview=i.multiview,this.useArrayDepthTexture=i.useArrayDepthTexture}_setTextureOptions(e={}){let t={minFilter:Xt,generateMipmaps:!1,flipY:!1,internalFormat:null};e.mapping!==void 0&&(t.mapping=e.mapping),e.wrapS!==void 0&&(t.wrapS=e.wrapS),e.wrapT!==void 0&&(t.wrapT=e.wrapT),e.wrapR!==
void 0&&(t.wrapR=e.wrapR),e.magFilter!==void 0&&(t.magFilter=e.magFilter),e.minFilter!==void 0&&(t.minFilter=e.minFilter),e.format!==void 0&&(t.format=e.format),e.type!==void 0&&(t.type=e.type),e.anisotropy!==void 0&&(t.anisotropy=e.anisotropy),e.colorSpace!==void 0&&(t.colorSpace=e.colorSpace),e.flipY!==void 0&&(t.flipY=e.flipY),e.generateMipmaps!==void 0&&(t.generateMipmaps=e.generateMipmaps),e.
mipmapsAutoUpdate!==void 0&&(t.mipmapsAutoUpdate=e.mipmapsAutoUpdate),e.internalFormat!==void 0&&(t.internalFormat=e.internalFormat);for(let i=0;i<this.textures.length;i++)this.textures[i].setValues(t)}get texture(){return this.textures[0]}set texture(e){this.textures[0]=e}set depthTexture(e){this._depthTexture!==null&&this._depthTexture.renderTarget===this&&(this._depthTexture.renderTarget=null),
e!==null&&e.renderTarget===null&&(e.renderTarget=this),this._depthTexture=e}get depthTexture(){return this._depthTexture}setSize(e,t,i=1){if(this.width!==e||this.height!==t||this.depth!==i){this.width=e,this.height=t,this.depth=i;for(let s=0,r=this.textures.length;s<r;s++)this.textures[s].image.width=e,this.textures[s].image.height=t,this.textures[s].image.depth=i,this.textures[s].isData3DTexture!==
!0&&(this.textures[s].isArrayTexture=this.textures[s].image.depth>1);this.dispose()}this.viewport.set(0,0,e,t),this.scissor.set(0,0,e,t)}clone(){return new this.constructor().copy(this)}copy(e){this.width=e.width,this.height=e.height,this.depth=e.depth,this.scissor.copy(e.scissor),this.scissorTest=e.scissorTest,this.viewport.copy(e.viewport),this.textures.length=0;for(let t=0,i=e.textures.length;t<
i;t++){this.textures[t]=e.textures[t].clone(),this.textures[t].isRenderTargetTexture=!0,this.textures[t].renderTarget=this;let s=Object.assign({},e.textures[t].image);this.textures[t].source=new Dr(s)}if(this.depthBuffer=e.depthBuffer,this.stencilBuffer=e.stencilBuffer,this.resolveColorBuffer=e.resolveColorBuffer,this.resolveDepthBuffer=e.resolveDepthBuffer,this.resolveStencilBuffer=e.resolveStencilBuffer,
this.storeMultisampledColorBuffer=e.storeMultisampledColorBuffer,this.storeMultisampledDepthBuffer=e.storeMultisampledDepthBuffer,this.storeMultisampledStencilBuffer=e.storeMultisampledStencilBuffer,e.depthTexture!==null)if(e.depthTexture.renderTarget===e){let t=e.depthTexture.clone();t.renderTarget=null,this.depthTexture=t}else this.depthTexture=e.depthTexture;else this.depthTexture=null;return this.
samples=e.samples,this.multiview=e.multiview,this.useArrayDepthTexture=e.useArrayDepthTexture,this}dispose(){this.dispatchEvent({type:"dispose"})}},Un=class extends Il{constructor(e=1,t=1,i={}){super(e,t,i),this.isWebGLRenderTarget=!0}},Po=class extends tn{constructor(e=null,t=1,i=1,s=1){super(null),this.isDataArrayTexture=!0,this.image={data:e,width:t,height:i,depth:s},this.magFilter=Ot,this.minFilter=
Ot,this.wrapR=Wn,this.generateMipmaps=!1,this.flipY=!1,this.unpackAlignment=1,this.layerUpdates=new Set}copy(e){return super.copy(e),this.wrapR=e.wrapR,this}addLayerUpdate(e){this.layerUpdates.add(e)}clearLayerUpdates(){this.layerUpdates.clear()}};var Ll=class extends tn{constructor(e=null,t=1,i=1,s=1){super(null),this.isData3DTexture=!0,this.image={data:e,width:t,height:i,depth:s},this.magFilter=Ot,this.minFilter=Ot,this.wrapR=Wn,this.generateMipmaps=!1,this.flipY=!1,this.unpackAlignment=1}copy(e){return super.copy(e),this.wrapR=e.wrapR,this}};var ql=class ql{constructor(e,t,i,s,r,o,a,l,c,h,u,f,d,m,y,g){this.elements=[1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1],e!==void 0&&this.set(e,t,i,s,r,o,a,l,c,h,u,f,d,m,y,g)}set(e,t,i,s,r,o,a,l,c,h,u,f,d,m,y,g){let _=this.elements;return _[0]=e,_[4]=t,_[8]=i,_[12]=s,_[1]=r,_[5]=o,_[9]=a,_[13]=l,_[2]=c,_[6]=h,_[10]=u,_[14]=f,_[3]=d,_[7]=m,_[11]=y,_[15]=g,this}identity(){return this.set(1,0,0,0,0,1,0,0,0,0,1,0,
0,0,0,1),this}clone(){return new ql().fromArray(this.elements)}copy(e){let t=this.elements,i=e.elements;return t[0]=i[0],t[1]=i[1],t[2]=i[2],t[3]=i[3],t[4]=i[4],t[5]=i[5],t[6]=i[6],t[7]=i[7],t[8]=i[8],t[9]=i[9],t[10]=i[10],t[11]=i[11],t[12]=i[12],t[13]=i[13],t[14]=i[14],t[15]=i[15],this}copyPosition(e){let t=this.elements,i=e.elements;return t[12]=i[12],t[13]=i[13],t[14]=i[14],this}setFromMatrix3(e){
let t=e.elements;return this.set(t[0],t[3],t[6],0,t[1],t[4],t[7],0,t[2],t[5],t[8],0,0,0,0,1),this}extractBasis(e,t,i){return this.determinantAffine()===0?(e.set(1,0,0),t.set(0,1,0),i.set(0,0,1),this):(e.setFromMatrixColumn(this,0),t.setFromMatrixColumn(this,1),i.setFromMatrixColumn(this,2),this)}makeBasis(e,t,i){return this.set(e.x,t.x,i.x,0,e.y,t.y,i.y,0,e.z,t.z,i.z,0,0,0,0,1),this}extractRotation(e){
if(e.determinantAffine()===0)return this.identity();let t=this.elements,i=e.elements,s=1/mr.setFromMatrixColumn(e,0).length(),r=1/mr.setFromMatrixColumn(e,1).length(),o=1/mr.setFromMatrixColumn(e,2).length();return t[0]=i[0]*s,t[1]=i[1]*s,t[2]=i[2]*s,t[3]=0,t[4]=i[4]*r,t[5]=i[5]*r,t[6]=i[6]*r,t[7]=0,t[8]=i[8]*o,t[9]=i[9]*o,t[10]=i[10]*o,t[11]=0,t[12]=0,t[13]=0,t[14]=0,t[15]=1,this}makeRotationFromEuler(e){
let t=this.elements,i=e.x,s=e.y,r=e.z,o=Math.cos(i),a=Math.sin(i),l=Math.cos(s),c=Math.sin(s),h=Math.cos(r),u=Math.sin(r);if(e.order==="XYZ"){let f=o*h,d=o*u,m=a*h,y=a*u;t[0]=l*h,t[4]=-l*u,t[8]=c,t[1]=d+m*c,t[5]=f-y*c,t[9]=-a*l,t[2]=y-f*c,t[6]=m+d*c,t[10]=o*l}else if(e.order==="YXZ"){let f=l*h,d=l*u,m=c*h,y=c*u;t[0]=f+y*a,t[4]=m*a-d,t[8]=o*c,t[1]=o*u,t[5]=o*h,t[9]=-a,t[2]=d*a-m,t[6]=y+f*a,t[10]=o*
l}else if(e.order==="ZXY"){let f=l*h,d=l*u,m=c*h,y=c*u;t[0]=f-y*a,t[4]=-o*u,t[8]=m+d*a,t[1]=d+m*a,t[5]=o*h,t[9]=y-f*a,t[2]=-o*c,t[6]=a,t[10]=o*l}else if(e.order==="ZYX"){let f=o*h,d=o*u,m=a*h,y=a*u;t[0]=l*h,t[4]=m*c-d,t[8]=f*c+y,t[1]=l*u,t[5]=y*c+f,t[9]=d*c-m,t[2]=-c,t[6]=a*l,t[10]=o*l}else if(e.order==="YZX"){let f=o*l,d=o*c,m=a*l,y=a*c;t[0]=l*h,t[4]=y-f*u,t[8]=m*u+d,t[1]=u,t[5]=o*h,t[9]=-a*h,t[2]=
-c*h,t[6]=d*u+m,t[10]=f-y*u}else if(e.order==="XZY"){let f=o*l,d=o*c,m=a*l,y=a*c;t[0]=l*h,t[4]=-u,t[8]=c*h,t[1]=f*u+y,t[5]=o*h,t[9]=d*u-m,t[2]=m*u-d,t[6]=a*h,t[10]=y*u+f}return t[3]=0,t[7]=0,t[11]=0,t[12]=0,t[13]=0,t[14]=0,t[15]=1,this}makeRotationFromQuaternion(e){return this.compose(ob,e,ab)}lookAt(e,t,i){let s=this.elements;return Dn.subVectors(e,t),Dn.lengthSq()===0&&(Dn.z=1),Dn.normalize(),ss.
crossVectors(i,Dn),ss.lengthSq()===0&&(Math.abs(i.z)===1?Dn.x+=1e-4:Dn.z+=1e-4,Dn.normalize(),ss.crossVectors(i,Dn)),ss.normalize(),Ja.crossVectors(Dn,ss),s[0]=ss.x,s[4]=Ja.x,s[8]=Dn.x,s[1]=ss.y,s[5]=Ja.y,s[9]=Dn.y,s[2]=ss.z,s[6]=Ja.z,s[10]=Dn.z,this}multiply(e){return this.multiplyMatrices(this,e)}premultiply(e){return this.multiplyMatrices(e,this)}multiplyMatrices(e,t){let i=e.elements,s=t.elements,
r=this.elements,o=i[0],a=i[4],l=i[8],c=i[12],h=i[1],u=i[5],f=i[9],d=i[13],m=i[2],y=i[6],g=i[10],_=i[14],v=i[3],M=i[7],w=i[11],A=i[15],b=s[0],x=s[4],S=s[8],L=s[12],C=s[1],I=s[5],B=s[9],V=s[13],N=s[2],F=s[6],W=s[10],G=s[14],te=s[3],R=s[7],k=s[11],z=s[15];return r[0]=o*b+a*C+l*N+c*te,r[4]=o*x+a*I+l*F+c*R,r[8]=o*S+a*B+l*W+c*k,r[12]=o*L+a*V+l*G+c*z,r[1]=h*b+u*C+f*N+d*te,r[5]=h*x+u*I+f*F+d*R,r[9]=h*S+u*
B+f*W+d*k,r[13]=h*L+u*V+f*G+d*z,r[2]=m*b+y*C+g*N+_*te,r[6]=m*x+y*I+g*F+_*R,r[10]=m*S+y*B+g*W+_*k,r[14]=m*L+y*V+g*G+_*z,r[3]=v*b+M*C+w*N+A*te,r[7]=v*x+M*I+w*F+A*R,r[11]=v*S+M*B+w*W+A*k,r[15]=v*L+M*V+w*G+A*z,this}multiplyScalar(e){let t=this.elements;return t[0]*=e,t[4]*=e,t[8]*=e,t[12]*=e,t[1]*=e,t[5]*=e,t[9]*=e,t[13]*=e,t[2]*=e,t[6]*=e,t[10]*=e,t[14]*=e,t[3]*=e,t[7]*=e,t[11]*=e,t[15]*=e,this}determinant(){
let e=this.elements,t=e[0],i=e[4],s=e[8],r=e[12],o=e[1],a=e[5],l=e[9],c=e[13],h=e[2],u=e[6],f=e[10],d=e[14],m=e[3],y=e[7],g=e[11],_=e[15],v=l*d-c*f,M=a*d-c*u,w=a*f-l*u,A=o*d-c*h,b=o*f-l*h,x=o*u-a*h;return t*(y*v-g*M+_*w)-i*(m*v-g*A+_*b)+s*(m*M-y*A+_*x)-r*(m*w-y*b+g*x)}determinantAffine(){let e=this.elements,t=e[0],i=e[4],s=e[8],r=e[1],o=e[5],a=e[9],l=e[2],c=e[6],h=e[10];return t*(o*h-a*c)-i*(r*h-a*
l)+s*(r*c-o*l)}transpose(){let e=this.elements,t;return t=e[1],e[1]=e[4],e[4]=t,t=e[2],e[2]=e[8],e[8]=t,t=e[6],e[6]=e[9],e[9]=t,t=e[3],e[3]=e[12],e[12]=t,t=e[7],e[7]=e[13],e[13]=t,t=e[11],e[11]=e[14],e[14]=t,this}setPosition(e,t,i){let s=this.elements;return e.isVector3?(s[12]=e.x,s[13]=e.y,s[14]=e.z):(s[12]=e,s[13]=t,s[14]=i),this}invert(){let e=this.elements,t=e[0],i=e[1],s=e[2],r=e[3],o=e[4],a=e[5],
l=e[6],c=e[7],h=e[8],u=e[9],f=e[10],d=e[11],m=e[12],y=e[13],g=e[14],_=e[15],v=t*a-i*o,M=t*l-s*o,w=t*c-r*o,A=i*l-s*a,b=i*c-r*a,x=s*c-r*l,S=h*y-u*m,L=h*g-f*m,C=h*_-d*m,I=u*g-f*y,B=u*_-d*y,V=f*_-d*g,N=v*V-M*B+w*I+A*C-b*L+x*S;if(N===0)return this.set(0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);let F=1/N;return e[0]=(a*V-l*B+c*I)*F,e[1]=(s*B-i*V-r*I)*F,e[2]=(y*x-g*b+_*A)*F,e[3]=(f*b-u*x-d*A)*F,e[4]=(l*C-o*V-c*L)*
F,e[5]=(t*V-s*C+r*L)*F,e[6]=(g*w-m*x-_*M)*F,e[7]=(h*x-f*w+d*M)*F,e[8]=(o*B-a*C+c*S)*F,e[9]=(i*C-t*B-r*S)*F,e[10]=(m*b-y*w+_*v)*F,e[11]=(u*w-h*b-d*v)*F,e[12]=(a*L-o*I-l*S)*F,e[13]=(t*I-i*L+s*S)*F,e[14]=(y*M-m*A-g*v)*F,e[15]=(h*A-u*M+f*v)*F,this}scale(e){let t=this.elements,i=e.x,s=e.y,r=e.z;return t[0]*=i,t[4]*=s,t[8]*=r,t[1]*=i,t[5]*=s,t[9]*=r,t[2]*=i,t[6]*=s,t[10]*=r,t[3]*=i,t[7]*=s,t[11]*=r,this}getMaxScaleOnAxis(){
let e=this.elements,t=e[0]*e[0]+e[1]*e[1]+e[2]*e[2],i=e[4]*e[4]+e[5]*e[5]+e[6]*e[6],s=e[8]*e[8]+e[9]*e[9]+e[10]*e[10];return Math.sqrt(Math.max(t,i,s))}makeTranslation(e,t,i){return e.isVector3?this.set(1,0,0,e.x,0,1,0,e.y,0,0,1,e.z,0,0,0,1):this.set(1,0,0,e,0,1,0,t,0,0,1,i,0,0,0,1),this}makeRotationX(e){let t=Math.cos(e),i=Math.sin(e);return this.set(1,0,0,0,0,t,-i,0,0,i,t,0,0,0,0,1),this}makeRotationY(e){
let t=Math.cos(e),i=Math.sin(e);return this.set(t,0,i,0,0,1,0,0,-i,0,t,0,0,0,0,1),this}makeRotationZ(e){let t=Math.cos(e),i=Math.sin(e);return this.set(t,-i,0,0,i,t,0,0,0,0,1,0,0,0,0,1),this}makeRotationAxis(e,t){let i=Math.cos(t),s=Math.sin(t),r=1-i,o=e.x,a=e.y,l=e.z,c=r*o,h=r*a;return this.set(c*o+i,c*a-s*l,c*l+s*a,0,c*a+s*l,h*a+i,h*l-s*o,0,c*l-s*a,h*l+s*o,r*l*l+i,0,0,0,0,1),this}makeScale(e,t,i){
return this.set(e,0,0,0,0,t,0,0,0,0,i,0,0,0,0,1),this}makeShear(e,t,i,s,r,o){return this.set(1,i,r,0,e,1,o,0,t,s,1,0,0,0,0,1),this}compose(e,t,i){let s=this.elements,r=t._x,o=t._y,a=t._z,l=t._w,c=r+r,h=o+o,u=a+a,f=r*c,d=r*h,m=r*u,y=o*h,g=o*u,_=a*u,v=l*c,M=l*h,w=l*u,A=i.x,b=i.y,x=i.z;return s[0]=(1-(y+_))*A,s[1]=(d+w)*A,s[2]=(m-M)*A,s[3]=0,s[4]=(d-w)*b,s[5]=(1-(f+_))*b,s[6]=(g+v)*b,s[7]=0,s[8]=(m+M)*
x,s[9]=(g-v)*x,s[10]=(1-(f+y))*x,s[11]=0,s[12]=e.x,s[13]=e.y,s[14]=e.z,s[15]=1,this}decompose(e,t,i){let s=this.elements;e.x=s[12],e.y=s[13],e.z=s[14];let r=this.determinantAffine();if(r===0)return i.set(1,1,1),t.identity(),this;let o=mr.set(s[0],s[1],s[2]).length(),a=mr.set(s[4],s[5],s[6]).length(),l=mr.set(s[8],s[9],s[10]).length();r<0&&(o=-o),Kn.copy(this);let c=1/o,h=1/a,u=1/l;return Kn.elements[0]*=
c,Kn.elements[1]*=c,Kn.elements[2]*=c,Kn.elements[4]*=h,Kn.elements[5]*=h,Kn.elements[6]*=h,Kn.elements[8]*=u,Kn.elements[9]*=u,Kn.elements[10]*=u,t.setFromRotationMatrix(Kn),i.x=o,i.y=a,i.z=l,this}makePerspective(e,t,i,s,r,o,a=Xn,l=!1){let c=this.elements,h=2*r/(t-e),u=2*r/(i-s),f=(t+e)/(t-e),d=(i+s)/(i-s),m,y;if(l)m=r/(o-r),y=o*r/(o-r);else if(a===Xn)m=-(o+r)/(o-r),y=-2*o*r/(o-r);else if(a===Ir)
m=-o/(o-r),y=-o*r/(o-r);else throw new Error("THREE.Matrix4.makePerspective(): Invalid coordinate system: "+a);return c[0]=h,c[4]=0,c[8]=f,c[12]=0,c[1]=0,c[5]=u,c[9]=d,c[13]=0,c[2]=0,c[6]=0,c[10]=m,c[14]=y,c[3]=0,c[7]=0,c[11]=-1,c[15]=0,this}makeOrthographic(e,t,i,s,r,o,a=Xn,l=!1){let c=this.elements,h=2/(t-e),u=2/(i-s),f=-(t+e)/(t-e),d=-(i+s)/(i-s),m,y;if(l)m=1/(o-r),y=o/(o-r);else if(a===Xn)m=-2/
(o-r),y=-(o+r)/(o-r);else if(a===Ir)m=-1/(o-r),y=-r/(o-r);else throw new Error("THREE.Matrix4.makeOrthographic(): Invalid coordinate system: "+a);return c[0]=h,c[4]=0,c[8]=0,c[12]=f,c[1]=0,c[5]=u,c[9]=0,c[13]=d,c[2]=0,c[6]=0,c[10]=m,c[14]=y,c[3]=0,c[7]=0,c[11]=0,c[15]=1,this}equals(e){let t=this.elements,i=e.elements;for(let s=0;s<16;s++)if(t[s]!==i[s])return!1;return!0}fromArray(e,t=0){for(let i=0;i<
16;i++)this.elements[i]=e[i+t];return this}toArray(e=[],t=0){let i=this.elements;return e[t]=i[0],e[t+1]=i[1],e[t+2]=i[2],e[t+3]=i[3],e[t+4]=i[4],e[t+5]=i[5],e[t+6]=i[6],e[t+7]=i[7],e[t+8]=i[8],e[t+9]=i[9],e[t+10]=i[10],e[t+11]=i[11],e[t+12]=i[12],e[t+13]=i[13],e[t+14]=i[14],e[t+15]=i[15],e}};ql.prototype.isMatrix4=!0;var We=ql,mr=new H,Kn=new We,ob=new H(0,0,0),ab=new H(1,1,1),ss=new H,Ja=new H,Dn=new H,
Sm=new We,wm=new $t,fi=class n{constructor(e=0,t=0,i=0,s=n.DEFAULT_ORDER){this.isEuler=!0,this._x=e,this._y=t,this._z=i,this._order=s}get x(){return this._x}set x(e){this._x=e,this._onChangeCallback()}get y(){return this._y}set y(e){this._y=e,this._onChangeCallback()}get z(){return this._z}set z(e){this._z=e,this._onChangeCallback()}get order(){return this._order}set order(e){this._order=e,this._onChangeCallback()}set(e,t,i,s=this.
_order){return this._x=e,this._y=t,this._z=i,this._order=s,this._onChangeCallback(),this}clone(){return new this.constructor(this._x,this._y,this._z,this._order)}copy(e){return this._x=e._x,this._y=e._y,this._z=e._z,this._order=e._order,this._onChangeCallback(),this}setFromRotationMatrix(e,t=this._order,i=!0){let s=e.elements,r=s[0],o=s[4],a=s[8],l=s[1],c=s[5],h=s[9],u=s[2],f=s[6],d=s[10];switch(t){case"\
XYZ":this._y=Math.asin(tt(a,-1,1)),Math.abs(a)<.9999999?(this._x=Math.atan2(-h,d),this._z=Math.atan2(-o,r)):(this._x=Math.atan2(f,c),this._z=0);break;case"YXZ":this._x=Math.asin(-tt(h,-1,1)),Math.abs(h)<.9999999?(this._y=Math.atan2(a,d),this._z=Math.atan2(l,c)):(this._y=Math.atan2(-u,r),this._z=0);break;case"ZXY":this._x=Math.asin(tt(f,-1,1)),Math.abs(f)<.9999999?(this._y=Math.atan2(-u,d),this._z=
Math.atan2(-o,c)):(this._y=0,this._z=Math.atan2(l,r));break;case"ZYX":this._y=Math.asin(-tt(u,-1,1)),Math.abs(u)<.9999999?(this._x=Math.atan2(f,d),this._z=Math.atan2(l,r)):(this._x=0,this._z=Math.atan2(-o,c));break;case"YZX":this._z=Math.asin(tt(l,-1,1)),Math.abs(l)<.9999999?(this._x=Math.atan2(-h,c),this._y=Math.atan2(-u,r)):(this._x=0,this._y=Math.atan2(a,d));break;case"XZY":this._z=Math.asin(-tt(
o,-1,1)),Math.abs(o)<.9999999?(this._x=Math.atan2(f,c),this._y=Math.atan2(a,r)):(this._x=Math.atan2(-h,d),this._y=0);break;default:Oe("Euler: .setFromRotationMatrix() encountered an unknown order: "+t)}return this._order=t,i===!0&&this._onChangeCallback(),this}setFromQuaternion(e,t,i){return Sm.makeRotationFromQuaternion(e),this.setFromRotationMatrix(Sm,t,i)}setFromVector3(e,t=this._order){return this.
set(e.x,e.y,e.z,t)}reorder(e){return wm.setFromEuler(this),this.setFromQuaternion(wm,e)}equals(e){return e._x===this._x&&e._y===this._y&&e._z===this._z&&e._order===this._order}fromArray(e){return this._x=e[0],this._y=e[1],this._z=e[2],e[3]!==void 0&&(this._order=e[3]),this._onChangeCallback(),this}toArray(e=[],t=0){return e[t]=this._x,e[t+1]=this._y,e[t+2]=this._z,e[t+3]=this._order,e}_onChange(e){
return this._onChangeCallback=e,this}_onChangeCallback(){}*[Symbol.iterator](){yield this._x,yield this._y,yield this._z,yield this._order}};fi.DEFAULT_ORDER="XYZ";var Or=class{constructor(){this.mask=1}set(e){this.mask=(1<<e|0)>>>0}enable(e){this.mask|=1<<e|0}enableAll(){this.mask=-1}toggle(e){this.mask^=1<<e|0}disable(e){this.mask&=~(1<<e|0)}disableAll(){this.mask=0}test(e){return(this.mask&e.mask)!==
0}isEnabled(e){return(this.mask&(1<<e|0))!==0}},lb=0,Mm=new H,gr=new $t,Pi=new We,Ka=new H,_o=new H,cb=new H,hb=new $t,Tm=new H(1,0,0),Em=new H(0,1,0),Am=new H(0,0,1),Rm={type:"added"},ub={type:"removed"},_r={type:"childadded",child:null},Zh={type:"childremoved",child:null},Et=class n extends ei{constructor(){super(),this.isObject3D=!0,Object.defineProperty(this,"id",{value:lb++}),this.uuid=vi(),this.
name="",this.type="Object3D",this.parent=null,this.children=[],this.up=n.DEFAULT_UP.clone();let e=new H,t=new fi,i=new $t,s=new H(1,1,1);function r(){i.setFromEuler(t,!1)}function o(){t.setFromQuaternion(i,void 0,!1)}t._onChange(r),i._onChange(o),Object.defineProperties(this,{position:{configurable:!0,enumerable:!0,value:e},rotation:{configurable:!0,enumerable:!0,value:t},quaternion:{configurable:!0,
enumerable:!0,value:i},scale:{configurable:!0,enumerable:!0,value:s},modelViewMatrix:{value:new We},normalMatrix:{value:new Xe}}),this.matrix=new We,this.matrixWorld=new We,this.matrixAutoUpdate=n.DEFAULT_MATRIX_AUTO_UPDATE,this.matrixWorldAutoUpdate=n.DEFAULT_MATRIX_WORLD_AUTO_UPDATE,this.matrixWorldNeedsUpdate=!1,this.layers=new Or,this.visible=!0,this.castShadow=!1,this.receiveShadow=!1,this.frustumCulled=
!0,this.renderOrder=0,this.animations=[],this.customDepthMaterial=void 0,this.customDistanceMaterial=void 0,this.static=!1,this.userData={},this.pivot=null}onBeforeShadow(){}onAfterShadow(){}onBeforeRender(){}onAfterRender(){}applyMatrix4(e){this.matrixAutoUpdate&&this.updateMatrix(),this.matrix.premultiply(e),this.matrix.decompose(this.position,this.quaternion,this.scale),this.pivot!==null&&this.
position.copy(this.pivot).applyMatrix4(this.matrix).sub(this.pivot)}applyQuaternion(e){return this.quaternion.premultiply(e),this}setRotationFromAxisAngle(e,t){this.quaternion.setFromAxisAngle(e,t)}setRotationFromEuler(e){this.quaternion.setFromEuler(e,!0)}setRotationFromMatrix(e){this.quaternion.setFromRotationMatrix(e)}setRotationFromQuaternion(e){this.quaternion.copy(e)}rotateOnAxis(e,t){return gr.
setFromAxisAngle(e,t),this.quaternion.multiply(gr),this}rotateOnWorldAxis(e,t){return gr.setFromAxisAngle(e,t),this.quaternion.premultiply(gr),this}rotateX(e){return this.rotateOnAxis(Tm,e)}rotateY(e){return this.rotateOnAxis(Em,e)}rotateZ(e){return this.rotateOnAxis(Am,e)}translateOnAxis(e,t){return Mm.copy(e).applyQuaternion(this.quaternion),this.position.add(Mm.multiplyScalar(t)),this}translateX(e){
return this.translateOnAxis(Tm,e)}translateY(e){return this.translateOnAxis(Em,e)}translateZ(e){return this.translateOnAxis(Am,e)}localToWorld(e){return this.updateWorldMatrix(!0,!1),e.applyMatrix4(this.matrixWorld)}worldToLocal(e){return this.updateWorldMatrix(!0,!1),e.applyMatrix4(Pi.copy(this.matrixWorld).invert())}lookAt(e,t,i){e.isVector3?Ka.copy(e):Ka.set(e,t,i);let s=this.parent;this.updateWorldMatrix(
!0,!1),_o.setFromMatrixPosition(this.matrixWorld),this.isCamera||this.isLight?Pi.lookAt(_o,Ka,this.up):Pi.lookAt(Ka,_o,this.up),this.quaternion.setFromRotationMatrix(Pi),s&&(Pi.extractRotation(s.matrixWorld),gr.setFromRotationMatrix(Pi),this.quaternion.premultiply(gr.invert()))}add(e){if(arguments.length>1){for(let t=0;t<arguments.length;t++)this.add(arguments[t]);return this}return e===this?(Ve("\
Object3D.add: object can't be added as a child of itself.",e),this):(e&&e.isObject3D?(e.removeFromParent(),e.parent=this,this.children.push(e),e.dispatchEvent(Rm),_r.child=e,this.dispatchEvent(_r),_r.child=null):Ve("Object3D.add: object not an instance of THREE.Object3D.",e),this)}remove(e){if(arguments.length>1){for(let i=0;i<arguments.length;i++)this.remove(arguments[i]);return this}let t=this.children.
indexOf(e);return t!==-1&&(e.parent=null,this.children.splice(t,1),e.dispatchEvent(ub),Zh.child=e,this.dispatchEvent(Zh),Zh.child=null),this}removeFromParent(){let e=this.parent;return e!==null&&e.remove(this),this}clear(){return this.remove(...this.children)}attach(e){return this.updateWorldMatrix(!0,!1),Pi.copy(this.matrixWorld).invert(),e.parent!==null&&(e.parent.updateWorldMatrix(!0,!1),Pi.multiply(
e.parent.matrixWorld)),e.applyMatrix4(Pi),e.removeFromParent(),e.parent=this,this.children.push(e),e.updateWorldMatrix(!1,!0),e.dispatchEvent(Rm),_r.child=e,this.dispatchEvent(_r),_r.child=null,this}getObjectById(e){return this.getObjectByProperty("id",e)}getObjectByName(e){return this.getObjectByProperty("name",e)}getObjectByProperty(e,t){if(this[e]===t)return this;for(let i=0,s=this.children.length;i<
s;i++){let o=this.children[i].getObjectByProperty(e,t);if(o!==void 0)return o}}getObjectsByProperty(e,t,i=[]){this[e]===t&&i.push(this);let s=this.children;for(let r=0,o=s.length;r<o;r++)s[r].getObjectsByProperty(e,t,i);return i}getWorldPosition(e){return this.updateWorldMatrix(!0,!1),e.setFromMatrixPosition(this.matrixWorld)}getWorldQuaternion(e){return this.updateWorldMatrix(!0,!1),this.matrixWorld.
decompose(_o,e,cb),e}getWorldScale(e){return this.updateWorldMatrix(!0,!1),this.matrixWorld.decompose(_o,hb,e),e}getWorldDirection(e){this.updateWorldMatrix(!0,!1);let t=this.matrixWorld.elements;return e.set(t[8],t[9],t[10]).normalize()}raycast(){}intersectsFrustum(){return!0}traverse(e){e(this);let t=this.children;for(let i=0,s=t.length;i<s;i++)t[i].traverse(e)}traverseVisible(e){if(this.visible===
!1)return;e(this);let t=this.children;for(let i=0,s=t.length;i<s;i++)t[i].traverseVisible(e)}traverseAncestors(e){let t=this.parent;t!==null&&(e(t),t.traverseAncestors(e))}updateMatrix(){this.matrix.compose(this.position,this.quaternion,this.scale);let e=this.pivot;if(e!==null){let t=e.x,i=e.y,s=e.z,r=this.matrix.elements;r[12]+=t-r[0]*t-r[4]*i-r[8]*s,r[13]+=i-r[1]*t-r[5]*i-r[9]*s,r[14]+=s-r[2]*t-
r[6]*i-r[10]*s}this.matrixWorldNeedsUpdate=!0}updateMatrixWorld(e){this.matrixAutoUpdate&&this.updateMatrix(),(this.matrixWorldNeedsUpdate||e)&&(this.matrixWorldAutoUpdate===!0&&(this.parent===null?this.matrixWorld.copy(this.matrix):this.matrixWorld.multiplyMatrices(this.parent.matrixWorld,this.matrix)),this.matrixWorldNeedsUpdate=!1,e=!0);let t=this.children;for(let i=0,s=t.length;i<s;i++)t[i].updateMatrixWorld(
e)}updateWorldMatrix(e,t,i=!1){let s=this.parent;if(e===!0&&s!==null&&s.updateWorldMatrix(!0,!1),this.matrixAutoUpdate&&this.updateMatrix(),(this.matrixWorldNeedsUpdate||i)&&(this.matrixWorldAutoUpdate===!0&&(this.parent===null?this.matrixWorld.copy(this.matrix):this.matrixWorld.multiplyMatrices(this.parent.matrixWorld,this.matrix)),this.matrixWorldNeedsUpdate=!1,i=!0),t===!0){let r=this.children;
for(let o=0,a=r.length;o<a;o++)r[o].updateWorldMatrix(!1,!0,i)}}toJSON(e){let t=e===void 0||typeof e=="string",i={};t&&(e={geometries:{},materials:{},textures:{},images:{},shapes:{},skeletons:{},animations:{},nodes:{}},i.metadata={version:4.7,type:"Object",generator:"Object3D.toJSON"});let s={};s.uuid=this.uuid,s.type=this.type,s.name=this.name,s.castShadow=this.castShadow,s.receiveShadow=this.receiveShadow,
s.visible=this.visible,s.frustumCulled=this.frustumCulled,s.renderOrder=this.renderOrder,s.static=this.static,s.matrixAutoUpdate=this.matrixAutoUpdate,Object.keys(this.userData).length>0&&(s.userData=this.userData),s.layers=this.layers.mask,s.matrix=this.matrix.toArray(),s.up=this.up.toArray(),this.pivot!==null&&(s.pivot=this.pivot.toArray()),this.morphTargetDictionary!==void 0&&(s.morphTargetDictionary=
Object.assign({},this.morphTargetDictionary)),this.morphTargetInfluences!==void 0&&(s.morphTargetInfluences=this.morphTargetInfluences.slice()),this.isInstancedMesh&&(s.type="InstancedMesh",s.count=this.count,s.instanceMatrix=this.instanceMatrix.toJSON(),this.instanceColor!==null&&(s.instanceColor=this.instanceColor.toJSON())),this.isBatchedMesh&&(s.type="BatchedMesh",s.perObjectFrustumCulled=this.
perObjectFrustumCulled,s.sortObjects=this.sortObjects,s.drawRanges=this._drawRanges,s.reservedRanges=this._reservedRanges,s.geometryInfo=this._geometryInfo.map(a=>({...a,boundingBox:a.boundingBox?a.boundingBox.toJSON():void 0,boundingSphere:a.boundingSphere?a.boundingSphere.toJSON():void 0})),s.instanceInfo=this._instanceInfo.map(a=>({...a})),s.availableInstanceIds=this._availableInstanceIds.slice(),
s.availableGeometryIds=this._availableGeometryIds.slice(),s.nextIndexStart=this._nextIndexStart,s.nextVertexStart=this._nextVertexStart,s.geometryCount=this._geometryCount,s.maxInstanceCount=this._maxInstanceCount,s.maxVertexCount=this._maxVertexCount,s.maxIndexCount=this._maxIndexCount,s.geometryInitialized=this._geometryInitialized,s.matricesTexture=this._matricesTexture.toJSON(e),s.indirectTexture=
this._indirectTexture.toJSON(e),this._colorsTexture!==null&&(s.colorsTexture=this._colorsTexture.toJSON(e)),this.boundingSphere!==null&&(s.boundingSphere=this.boundingSphere.toJSON()),this.boundingBox!==null&&(s.boundingBox=this.boundingBox.toJSON()));function r(a,l){return a[l.uuid]===void 0&&(a[l.uuid]=l.toJSON(e)),l.uuid}if(this.isScene)this.background&&(this.background.isColor?s.background=this.
background.toJSON():this.background.isTexture&&(s.background=this.background.toJSON(e).uuid)),this.environment&&this.environment.isTexture&&this.environment.isRenderTargetTexture!==!0&&(s.environment=this.environment.toJSON(e).uuid);else if(this.isMesh||this.isLine||this.isPoints){s.geometry=r(e.geometries,this.geometry);let a=this.geometry.parameters;if(a!==void 0&&a.shapes!==void 0){let l=a.shapes;
if(Array.isArray(l))for(let c=0,h=l.length;c<h;c++){let u=l[c];r(e.shapes,u)}else r(e.shapes,l)}}if(this.isSkinnedMesh&&(s.bindMode=this.bindMode,s.bindMatrix=this.bindMatrix.toArray(),this.skeleton!==void 0&&(r(e.skeletons,this.skeleton),s.skeleton=this.skeleton.uuid)),this.material!==void 0)if(Array.isArray(this.material)){let a=[];for(let l=0,c=this.material.length;l<c;l++)a.push(r(e.materials,
this.material[l]));s.material=a}else s.material=r(e.materials,this.material);if(this.children.length>0){s.children=[];for(let a=0;a<this.children.length;a++)s.children.push(this.children[a].toJSON(e).object)}if(this.animations.length>0){s.animations=[];for(let a=0;a<this.animations.length;a++){let l=this.animations[a];s.animations.push(r(e.animations,l))}}if(t){let a=o(e.geometries),l=o(e.materials),
c=o(e.textures),h=o(e.images),u=o(e.shapes),f=o(e.skeletons),d=o(e.animations),m=o(e.nodes);a.length>0&&(i.geometries=a),l.length>0&&(i.materials=l),c.length>0&&(i.textures=c),h.length>0&&(i.images=h),u.length>0&&(i.shapes=u),f.length>0&&(i.skeletons=f),d.length>0&&(i.animations=d),m.length>0&&(i.nodes=m)}return i.object=s,i;function o(a){let l=[];for(let c in a){let h=a[c];delete h.metadata,l.push(
h)}return l}}clone(e){return new this.constructor().copy(this,e)}copy(e,t=!0){if(this.name=e.name,this.up.copy(e.up),this.position.copy(e.position),this.rotation.order=e.rotation.order,this.quaternion.copy(e.quaternion),this.scale.copy(e.scale),this.pivot=e.pivot!==null?e.pivot.clone():null,this.matrix.copy(e.matrix),this.matrixWorld.copy(e.matrixWorld),this.matrixAutoUpdate=e.matrixAutoUpdate,this.
matrixWorldAutoUpdate=e.matrixWorldAutoUpdate,this.matrixWorldNeedsUpdate=e.matrixWorldNeedsUpdate,this.layers.mask=e.layers.mask,this.visible=e.visible,this.castShadow=e.castShadow,this.receiveShadow=e.receiveShadow,this.frustumCulled=e.frustumCulled,this.renderOrder=e.renderOrder,this.static=e.static,this.animations=e.animations.slice(),this.userData=JSON.parse(JSON.stringify(e.userData)),t===!0)
for(let i=0;i<e.children.length;i++){let s=e.children[i];this.add(s.clone())}return this}dispose(){this.dispatchEvent({type:"dispose"})}};Et.DEFAULT_UP=new H(0,1,0);Et.DEFAULT_MATRIX_AUTO_UPDATE=!0;Et.DEFAULT_MATRIX_WORLD_AUTO_UPDATE=!0;var pn=class extends Et{constructor(){super(),this.isGroup=!0,this.type="Group"}},db={type:"move"},kr=class{constructor(){this._targetRay=null,this._grip=null,this.
_hand=null}getHandSpace(){return this._hand===null&&(this._hand=new pn,this._hand.matrixAutoUpdate=!1,this._hand.visible=!1,this._hand.joints={},this._hand.inputState={pinching:!1}),this._hand}getTargetRaySpace(){return this._targetRay===null&&(this._targetRay=new pn,this._targetRay.matrixAutoUpdate=!1,this._targetRay.visible=!1,this._targetRay.hasLinearVelocity=!1,this._targetRay.linearVelocity=new H,
this._targetRay.hasAngularVelocity=!1,this._targetRay.angularVelocity=new H),this._targetRay}getGripSpace(){return this._grip===null&&(this._grip=new pn,this._grip.matrixAutoUpdate=!1,this._grip.visible=!1,this._grip.hasLinearVelocity=!1,this._grip.linearVelocity=new H,this._grip.hasAngularVelocity=!1,this._grip.angularVelocity=new H,this._grip.eventsEnabled=!1),this._grip}dispatchEvent(e){return this.
_targetRay!==null&&this._targetRay.dispatchEvent(e),this._grip!==null&&this._grip.dispatchEvent(e),this._hand!==null&&this._hand.dispatchEvent(e),this}connect(e){if(e&&e.hand){let t=this._hand;if(t)for(let i of e.hand.values())this._getHandJoint(t,i)}return this.dispatchEvent({type:"connected",data:e}),this}disconnect(e){return this.dispatchEvent({type:"disconnected",data:e}),this._targetRay!==null&&
(this._targetRay.visible=!1),this._grip!==null&&(this._grip.visible=!1),this._hand!==null&&(this._hand.visible=!1),this}update(e,t,i){let s=null,r=null,o=null,a=this._targetRay,l=this._grip,c=this._hand;if(e&&t.session.visibilityState!=="visible-blurred"){if(c&&e.hand){o=!0;for(let y of e.hand.values()){let g=t.getJointPose(y,i),_=this._getHandJoint(c,y);g!==null&&(_.matrix.fromArray(g.transform.matrix),
_.matrix.decompose(_.position,_.quaternion,_.scale),_.matrixWorldNeedsUpdate=!0,_.jointRadius=g.radius),_.visible=g!==null}let h=c.joints["index-finger-tip"],u=c.joints["thumb-tip"],f=h.position.distanceTo(u.position),d=.02,m=.005;c.inputState.pinching&&f>d+m?(c.inputState.pinching=!1,this.dispatchEvent({type:"pinchend",handedness:e.handedness,target:this})):!c.inputState.pinching&&f<=d-m&&(c.inputState.
pinching=!0,this.dispatchEvent({type:"pinchstart",handedness:e.handedness,target:this}))}else l!==null&&e.gripSpace&&(r=t.getPose(e.gripSpace,i),r!==null&&(l.matrix.fromArray(r.transform.matrix),l.matrix.decompose(l.position,l.quaternion,l.scale),l.matrixWorldNeedsUpdate=!0,r.linearVelocity?(l.hasLinearVelocity=!0,l.linearVelocity.copy(r.linearVelocity)):l.hasLinearVelocity=!1,r.angularVelocity?(l.
hasAngularVelocity=!0,l.angularVelocity.copy(r.angularVelocity)):l.hasAngularVelocity=!1,l.eventsEnabled&&l.dispatchEvent({type:"gripUpdated",data:e,target:this})));a!==null&&(s=t.getPose(e.targetRaySpace,i),s===null&&r!==null&&(s=r),s!==null&&(a.matrix.fromArray(s.transform.matrix),a.matrix.decompose(a.position,a.quaternion,a.scale),a.matrixWorldNeedsUpdate=!0,s.linearVelocity?(a.hasLinearVelocity=
!0,a.linearVelocity.copy(s.linearVelocity)):a.hasLinearVelocity=!1,s.angularVelocity?(a.hasAngularVelocity=!0,a.angularVelocity.copy(s.angularVelocity)):a.hasAngularVelocity=!1,this.dispatchEvent(db)))}return a!==null&&(a.visible=s!==null),l!==null&&(l.visible=r!==null),c!==null&&(c.visible=o!==null),this}_getHandJoint(e,t){if(e.joints[t.jointName]===void 0){let i=new pn;i.matrixAutoUpdate=!1,i.visible=
!1,e.joints[t.jointName]=i,e.add(i)}return e.joints[t.jointName]}},Gg={aliceblue:15792383,antiquewhite:16444375,aqua:65535,aquamarine:8388564,azure:15794175,beige:16119260,bisque:16770244,black:0,blanchedalmond:16772045,blue:255,blueviolet:9055202,brown:10824234,burlywood:14596231,cadetblue:6266528,chartreuse:8388352,chocolate:13789470,coral:16744272,cornflowerblue:6591981,cornsilk:16775388,crimson:14423100,
cyan:65535,darkblue:139,darkcyan:35723,darkgoldenrod:12092939,darkgray:11119017,darkgreen:25600,darkgrey:11119017,darkkhaki:12433259,darkmagenta:9109643,darkolivegreen:5597999,darkorange:16747520,darkorchid:10040012,darkred:9109504,darksalmon:15308410,darkseagreen:9419919,darkslateblue:4734347,darkslategray:3100495,darkslategrey:3100495,darkturquoise:52945,darkviolet:9699539,deeppink:16716947,deepskyblue:49151,
dimgray:6908265,dimgrey:6908265,dodgerblue:2003199,firebrick:11674146,floralwhite:16775920,forestgreen:2263842,fuchsia:16711935,gainsboro:14474460,ghostwhite:16316671,gold:16766720,goldenrod:14329120,gray:8421504,green:32768,greenyellow:11403055,grey:8421504,honeydew:15794160,hotpink:16738740,indianred:13458524,indigo:4915330,ivory:16777200,khaki:15787660,lavender:15132410,lavenderblush:16773365,lawngreen:8190976,
lemonchiffon:16775885,lightblue:11393254,lightcoral:15761536,lightcyan:14745599,lightgoldenrodyellow:16448210,lightgray:13882323,lightgreen:9498256,lightgrey:13882323,lightpink:16758465,lightsalmon:16752762,lightseagreen:2142890,lightskyblue:8900346,lightslategray:7833753,lightslategrey:7833753,lightsteelblue:11584734,lightyellow:16777184,lime:65280,limegreen:3329330,linen:16445670,magenta:16711935,
maroon:8388608,mediumaquamarine:6737322,mediumblue:205,mediumorchid:12211667,mediumpurple:9662683,mediumseagreen:3978097,mediumslateblue:8087790,mediumspringgreen:64154,mediumturquoise:4772300,mediumvioletred:13047173,midnightblue:1644912,mintcream:16121850,mistyrose:16770273,moccasin:16770229,navajowhite:16768685,navy:128,oldlace:16643558,olive:8421376,olivedrab:7048739,orange:16753920,orangered:16729344,
orchid:14315734,palegoldenrod:15657130,palegreen:10025880,paleturquoise:11529966,palevioletred:14381203,papayawhip:16773077,peachpuff:16767673,peru:13468991,pink:16761035,plum:14524637,powderblue:11591910,purple:8388736,rebeccapurple:6697881,red:16711680,rosybrown:12357519,royalblue:4286945,saddlebrown:9127187,salmon:16416882,sandybrown:16032864,seagreen:3050327,seashell:16774638,sienna:10506797,silver:12632256,
skyblue:8900331,slateblue:6970061,slategray:7372944,slategrey:7372944,snow:16775930,springgreen:65407,steelblue:4620980,tan:13808780,teal:32896,thistle:14204888,tomato:16737095,turquoise:4251856,violet:15631086,wheat:16113331,white:16777215,whitesmoke:16119285,yellow:16776960,yellowgreen:10145074},rs={h:0,s:0,l:0},Za={h:0,s:0,l:0};function Qh(n,e,t){return t<0&&(t+=1),t>1&&(t-=1),t<1/6?n+(e-n)*6*t:
t<1/2?e:t<2/3?n+(e-n)*6*(2/3-t):n}var Ie=class{constructor(e,t,i){return this.isColor=!0,this.r=1,this.g=1,this.b=1,this.set(e,t,i)}set(e,t,i){if(t===void 0&&i===void 0){let s=e;s&&s.isColor?this.copy(s):typeof s=="number"?this.setHex(s):typeof s=="string"&&this.setStyle(s)}else this.setRGB(e,t,i);return this}setScalar(e){return this.r=e,this.g=e,this.b=e,this}setHex(e,t=Vt){return e=Math.floor(e),
this.r=(e>>16&255)/255,this.g=(e>>8&255)/255,this.b=(e&255)/255,et.colorSpaceToWorking(this,t),this}setRGB(e,t,i,s=et.workingColorSpace){return this.r=e,this.g=t,this.b=i,et.colorSpaceToWorking(this,s),this}setHSL(e,t,i,s=et.workingColorSpace){if(e=id(e,1),t=tt(t,0,1),i=tt(i,0,1),t===0)this.r=this.g=this.b=i;else{let r=i<=.5?i*(1+t):i+t-i*t,o=2*i-r;this.r=Qh(o,r,e+1/3),this.g=Qh(o,r,e),this.b=Qh(o,
r,e-1/3)}return et.colorSpaceToWorking(this,s),this}setStyle(e,t=Vt){function i(r){r!==void 0&&parseFloat(r)<1&&Oe("Color: Alpha component of "+e+" will be ignored.")}let s;if(s=/^(\w+)\(([^\)]*)\)/.exec(e)){let r,o=s[1],a=s[2];switch(o){case"rgb":case"rgba":if(r=/^\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*(?:,\s*(\d+(?:\.\d+)?|\.\d+)\s*)?$/.exec(a))return i(r[4]),this.setRGB(Math.min(255,parseInt(r[1],10))/
255,Math.min(255,parseInt(r[2],10))/255,Math.min(255,parseInt(r[3],10))/255,t);if(r=/^\s*(\d+(?:\.\d+)?|\.\d+)\%\s*,\s*(\d+(?:\.\d+)?|\.\d+)\%\s*,\s*(\d+(?:\.\d+)?|\.\d+)\%\s*(?:,\s*(\d+(?:\.\d+)?|\.\d+)\s*)?$/.exec(a))return i(r[4]),this.setRGB(Math.min(100,parseFloat(r[1]))/100,Math.min(100,parseFloat(r[2]))/100,Math.min(100,parseFloat(r[3]))/100,t);break;case"hsl":case"hsla":if(r=/^\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))\s*,\s*(\d+(?:\.\d+)?|\.\d+)\%\s*,\s*(\d+(?:\.\d+)?|\.\d+)\%\s*(?:,\s*(\d+(?:\.\d+)?|\.\d+)\s*)?$/.
exec(a))return i(r[4]),this.setHSL(parseFloat(r[1])/360,parseFloat(r[2])/100,parseFloat(r[3])/100,t);break;default:Oe("Color: Unknown color model "+e)}}else if(s=/^\#([A-Fa-f\d]+)$/.exec(e)){let r=s[1],o=r.length;if(o===3)return this.setRGB(parseInt(r.charAt(0),16)/15,parseInt(r.charAt(1),16)/15,parseInt(r.charAt(2),16)/15,t);if(o===6)return this.setHex(parseInt(r,16),t);Oe("Color: Invalid hex col\
or "+e)}else if(e&&e.length>0)return this.setColorName(e,t);return this}setColorName(e,t=Vt){let i=Gg[e.toLowerCase()];return i!==void 0?this.setHex(i,t):Oe("Color: Unknown color "+e),this}clone(){return new this.constructor(this.r,this.g,this.b)}copy(e){return this.r=e.r,this.g=e.g,this.b=e.b,this}copySRGBToLinear(e){return this.r=ki(e.r),this.g=ki(e.g),this.b=ki(e.b),this}copyLinearToSRGB(e){return this.
r=Rr(e.r),this.g=Rr(e.g),this.b=Rr(e.b),this}convertSRGBToLinear(){return this.copySRGBToLinear(this),this}convertLinearToSRGB(){return this.copyLinearToSRGB(this),this}getHex(e=Vt){return et.workingToColorSpace(fn.copy(this),e),Math.round(tt(fn.r*255,0,255))*65536+Math.round(tt(fn.g*255,0,255))*256+Math.round(tt(fn.b*255,0,255))}getHexString(e=Vt){return("000000"+this.getHex(e).toString(16)).slice(
-6)}getHSL(e,t=et.workingColorSpace){et.workingToColorSpace(fn.copy(this),t);let i=fn.r,s=fn.g,r=fn.b,o=Math.max(i,s,r),a=Math.min(i,s,r),l,c,h=(a+o)/2;if(a===o)l=0,c=0;else{let u=o-a;switch(c=h<=.5?u/(o+a):u/(2-o-a),o){case i:l=(s-r)/u+(s<r?6:0);break;case s:l=(r-i)/u+2;break;case r:l=(i-s)/u+4;break}l/=6}return e.h=l,e.s=c,e.l=h,e}getRGB(e,t=et.workingColorSpace){return et.workingToColorSpace(fn.
copy(this),t),e.r=fn.r,e.g=fn.g,e.b=fn.b,e}getStyle(e=Vt){et.workingToColorSpace(fn.copy(this),e);let t=fn.r,i=fn.g,s=fn.b;return e!==Vt?`color(${e} ${t.toFixed(3)} ${i.toFixed(3)} ${s.toFixed(3)})`:`rgb(${Math.round(t*255)},${Math.round(i*255)},${Math.round(s*255)})`}offsetHSL(e,t,i){return this.getHSL(rs),this.setHSL(rs.h+e,rs.s+t,rs.l+i)}add(e){return this.r+=e.r,this.g+=e.g,this.b+=e.b,this}addColors(e,t){
return this.r=e.r+t.r,this.g=e.g+t.g,this.b=e.b+t.b,this}addScalar(e){return this.r+=e,this.g+=e,this.b+=e,this}sub(e){return this.r=Math.max(0,this.r-e.r),this.g=Math.max(0,this.g-e.g),this.b=Math.max(0,this.b-e.b),this}multiply(e){return this.r*=e.r,this.g*=e.g,this.b*=e.b,this}multiplyScalar(e){return this.r*=e,this.g*=e,this.b*=e,this}lerp(e,t){return this.r+=(e.r-this.r)*t,this.g+=(e.g-this.g)*
t,this.b+=(e.b-this.b)*t,this}lerpColors(e,t,i){return this.r=e.r+(t.r-e.r)*i,this.g=e.g+(t.g-e.g)*i,this.b=e.b+(t.b-e.b)*i,this}lerpHSL(e,t){this.getHSL(rs),e.getHSL(Za);let i=Ao(rs.h,Za.h,t),s=Ao(rs.s,Za.s,t),r=Ao(rs.l,Za.l,t);return this.setHSL(i,s,r),this}setFromVector3(e){return this.r=e.x,this.g=e.y,this.b=e.z,this}applyMatrix3(e){let t=this.r,i=this.g,s=this.b,r=e.elements;return this.r=r[0]*
t+r[3]*i+r[6]*s,this.g=r[1]*t+r[4]*i+r[7]*s,this.b=r[2]*t+r[5]*i+r[8]*s,this}equals(e){return e.r===this.r&&e.g===this.g&&e.b===this.b}fromArray(e,t=0){return this.r=e[t],this.g=e[t+1],this.b=e[t+2],this}toArray(e=[],t=0){return e[t]=this.r,e[t+1]=this.g,e[t+2]=this.b,e}fromBufferAttribute(e,t){return this.r=e.getX(t),this.g=e.getY(t),this.b=e.getZ(t),this}toJSON(){return this.getHex()}*[Symbol.iterator](){
yield this.r,yield this.g,yield this.b}},fn=new Ie;Ie.NAMES=Gg;var Io=class extends Et{constructor(){super(),this.isScene=!0,this.type="Scene",this.background=null,this.environment=null,this.fog=null,this.backgroundBlurriness=0,this.backgroundIntensity=1,this.backgroundRotation=new fi,this.environmentIntensity=1,this.environmentRotation=new fi,this.overrideMaterial=null,typeof __THREE_DEVTOOLS__<"u"&&__THREE_DEVTOOLS__.dispatchEvent(new CustomEvent("observe",
{detail:this}))}copy(e,t){return super.copy(e,t),this.background=e.background!==null?e.background.clone():null,this.environment=e.environment!==null?e.environment.clone():null,this.fog=e.fog!==null?e.fog.clone():null,this.backgroundBlurriness=e.backgroundBlurriness,this.backgroundIntensity=e.backgroundIntensity,this.backgroundRotation.copy(e.backgroundRotation),this.environmentIntensity=e.environmentIntensity,
this.environmentRotation.copy(e.environmentRotation),this.overrideMaterial=e.overrideMaterial!==null?e.overrideMaterial.clone():null,this.matrixAutoUpdate=e.matrixAutoUpdate,this}toJSON(e){let t=super.toJSON(e);return this.fog!==null&&(t.object.fog=this.fog.toJSON()),t.object.backgroundBlurriness=this.backgroundBlurriness,t.object.backgroundIntensity=this.backgroundIntensity,t.object.backgroundRotation=
this.backgroundRotation.toArray(),t.object.environmentIntensity=this.environmentIntensity,t.object.environmentRotation=this.environmentRotation.toArray(),t}},Zn=new H,Ii=new H,eu=new H,Li=new H,xr=new H,yr=new H,Cm=new H,tu=new H,nu=new H,iu=new H,su=new _t,ru=new _t,ou=new _t,hs=class n{constructor(e=new H,t=new H,i=new H){this.a=e,this.b=t,this.c=i}static getNormal(e,t,i,s){s.subVectors(i,t),Zn.
subVectors(e,t),s.cross(Zn);let r=s.lengthSq();return r>0?s.multiplyScalar(1/Math.sqrt(r)):s.set(0,0,0)}static getBarycoord(e,t,i,s,r){Zn.subVectors(s,t),Ii.subVectors(i,t),eu.subVectors(e,t);let o=Zn.dot(Zn),a=Zn.dot(Ii),l=Zn.dot(eu),c=Ii.dot(Ii),h=Ii.dot(eu),u=o*c-a*a;if(u===0)return r.set(0,0,0),null;let f=1/u,d=(c*l-a*h)*f,m=(o*h-a*l)*f;return r.set(1-d-m,m,d)}static containsPoint(e,t,i,s){return this.
getBarycoord(e,t,i,s,Li)===null?!1:Li.x>=0&&Li.y>=0&&Li.x+Li.y<=1}static getInterpolation(e,t,i,s,r,o,a,l){return this.getBarycoord(e,t,i,s,Li)===null?(l.x=0,l.y=0,"z"in l&&(l.z=0),"w"in l&&(l.w=0),null):(l.setScalar(0),l.addScaledVector(r,Li.x),l.addScaledVector(o,Li.y),l.addScaledVector(a,Li.z),l)}static getInterpolatedAttribute(e,t,i,s,r,o){return su.setScalar(0),ru.setScalar(0),ou.setScalar(0),
su.fromBufferAttribute(e,t),ru.fromBufferAttribute(e,i),ou.fromBufferAttribute(e,s),o.setScalar(0),o.addScaledVector(su,r.x),o.addScaledVector(ru,r.y),o.addScaledVector(ou,r.z),o}static isFrontFacing(e,t,i,s){return Zn.subVectors(i,t),Ii.subVectors(e,t),Zn.cross(Ii).dot(s)<0}set(e,t,i){return this.a.copy(e),this.b.copy(t),this.c.copy(i),this}setFromPointsAndIndices(e,t,i,s){return this.a.copy(e[t]),
this.b.copy(e[i]),this.c.copy(e[s]),this}setFromAttributeAndIndices(e,t,i,s){return this.a.fromBufferAttribute(e,t),this.b.fromBufferAttribute(e,i),this.c.fromBufferAttribute(e,s),this}clone(){return new this.constructor().copy(this)}copy(e){return this.a.copy(e.a),this.b.copy(e.b),this.c.copy(e.c),this}getArea(){return Zn.subVectors(this.c,this.b),Ii.subVectors(this.a,this.b),Zn.cross(Ii).length()*
.5}getMidpoint(e){return e.addVectors(this.a,this.b).add(this.c).multiplyScalar(1/3)}getNormal(e){return n.getNormal(this.a,this.b,this.c,e)}getPlane(e){return e.setFromCoplanarPoints(this.a,this.b,this.c)}getBarycoord(e,t){return n.getBarycoord(e,this.a,this.b,this.c,t)}getInterpolation(e,t,i,s,r){return n.getInterpolation(e,this.a,this.b,this.c,t,i,s,r)}containsPoint(e){return n.containsPoint(e,
this.a,this.b,this.c)}isFrontFacing(e){return n.isFrontFacing(this.a,this.b,this.c,e)}intersectsBox(e){return e.intersectsTriangle(this)}closestPointToPoint(e,t){let i=this.a,s=this.b,r=this.c,o,a;xr.subVectors(s,i),yr.subVectors(r,i),tu.subVectors(e,i);let l=xr.dot(tu),c=yr.dot(tu);if(l<=0&&c<=0)return t.copy(i);nu.subVectors(e,s);let h=xr.dot(nu),u=yr.dot(nu);if(h>=0&&u<=h)return t.copy(s);let f=l*
u-h*c;if(f<=0&&l>=0&&h<=0&&l-h>0)return o=l/(l-h),t.copy(i).addScaledVector(xr,o);iu.subVectors(e,r);let d=xr.dot(iu),m=yr.dot(iu);if(m>=0&&d<=m)return t.copy(r);let y=d*c-l*m;if(y<=0&&c>=0&&m<=0)return a=c/(c-m),t.copy(i).addScaledVector(yr,a);let g=h*m-d*u;if(g<=0&&u-h>=0&&d-m>=0)return Cm.subVectors(r,s),a=(u-h)/(u-h+(d-m)),t.copy(s).addScaledVector(Cm,a);let _=1/(g+y+f);return o=y*_,a=f*_,t.copy(
i).addScaledVector(xr,o).addScaledVector(yr,a)}equals(e){return e.a.equals(this.a)&&e.b.equals(this.b)&&e.c.equals(this.c)}},bn=class{constructor(e=new H(1/0,1/0,1/0),t=new H(-1/0,-1/0,-1/0)){this.isBox3=!0,this.min=e,this.max=t}set(e,t){return this.min.copy(e),this.max.copy(t),this}setFromArray(e){this.makeEmpty();for(let t=0,i=e.length;t<i;t+=3)this.expandByPoint(Qn.fromArray(e,t));return this}setFromBufferAttribute(e){
this.makeEmpty();for(let t=0,i=e.count;t<i;t++)this.expandByPoint(Qn.fromBufferAttribute(e,t));return this}setFromPoints(e){this.makeEmpty();for(let t=0,i=e.length;t<i;t++)this.expandByPoint(e[t]);return this}setFromCenterAndSize(e,t){let i=Qn.copy(t).multiplyScalar(.5);return this.min.copy(e).sub(i),this.max.copy(e).add(i),this}setFromObject(e,t=!1){return this.makeEmpty(),this.expandByObject(e,t)}clone(){
return new this.constructor().copy(this)}copy(e){return this.min.copy(e.min),this.max.copy(e.max),this}makeEmpty(){return this.min.x=this.min.y=this.min.z=1/0,this.max.x=this.max.y=this.max.z=-1/0,this}isEmpty(){return this.max.x<this.min.x||this.max.y<this.min.y||this.max.z<this.min.z}getCenter(e){return this.isEmpty()?e.set(0,0,0):e.addVectors(this.min,this.max).multiplyScalar(.5)}getSize(e){return this.
isEmpty()?e.set(0,0,0):e.subVectors(this.max,this.min)}expandByPoint(e){return this.min.min(e),this.max.max(e),this}expandByVector(e){return this.min.sub(e),this.max.add(e),this}expandByScalar(e){return this.min.addScalar(-e),this.max.addScalar(e),this}expandByObject(e,t=!1){e.updateWorldMatrix(!1,!1);let i=e.geometry;if(i!==void 0){let r=i.getAttribute("position");if(t===!0&&r!==void 0&&e.isInstancedMesh!==
!0&&e.isBatchedMesh!==!0)for(let o=0,a=r.count;o<a;o++)e.isMesh===!0?e.getVertexPosition(o,Qn):Qn.fromBufferAttribute(r,o),Qn.applyMatrix4(e.matrixWorld),this.expandByPoint(Qn);else e.boundingBox!==void 0?(e.boundingBox===null&&e.computeBoundingBox(),Qa.copy(e.boundingBox)):(i.boundingBox===null&&i.computeBoundingBox(),Qa.copy(i.boundingBox)),Qa.applyMatrix4(e.matrixWorld),this.union(Qa)}let s=e.children;
for(let r=0,o=s.length;r<o;r++)this.expandByObject(s[r],t);return this}containsPoint(e){return e.x>=this.min.x&&e.x<=this.max.x&&e.y>=this.min.y&&e.y<=this.max.y&&e.z>=this.min.z&&e.z<=this.max.z}containsBox(e){return this.min.x<=e.min.x&&e.max.x<=this.max.x&&this.min.y<=e.min.y&&e.max.y<=this.max.y&&this.min.z<=e.min.z&&e.max.z<=this.max.z}getParameter(e,t){return t.set((e.x-this.min.x)/(this.max.
x-this.min.x),(e.y-this.min.y)/(this.max.y-this.min.y),(e.z-this.min.z)/(this.max.z-this.min.z))}intersectsBox(e){return e.max.x>=this.min.x&&e.min.x<=this.max.x&&e.max.y>=this.min.y&&e.min.y<=this.max.y&&e.max.z>=this.min.z&&e.min.z<=this.max.z}intersectsSphere(e){return this.clampPoint(e.center,Qn),Qn.distanceToSquared(e.center)<=e.radius*e.radius}intersectsPlane(e){let t,i;return e.normal.x>0?(t=
e.normal.x*this.min.x,i=e.normal.x*this.max.x):(t=e.normal.x*this.max.x,i=e.normal.x*this.min.x),e.normal.y>0?(t+=e.normal.y*this.min.y,i+=e.normal.y*this.max.y):(t+=e.normal.y*this.max.y,i+=e.normal.y*this.min.y),e.normal.z>0?(t+=e.normal.z*this.min.z,i+=e.normal.z*this.max.z):(t+=e.normal.z*this.max.z,i+=e.normal.z*this.min.z),t<=-e.constant&&i>=-e.constant}intersectsTriangle(e){if(this.isEmpty())
return!1;this.getCenter(xo),el.subVectors(this.max,xo),vr.subVectors(e.a,xo),br.subVectors(e.b,xo),Sr.subVectors(e.c,xo),os.subVectors(br,vr),as.subVectors(Sr,br),Ns.subVectors(vr,Sr);let t=[0,-os.z,os.y,0,-as.z,as.y,0,-Ns.z,Ns.y,os.z,0,-os.x,as.z,0,-as.x,Ns.z,0,-Ns.x,-os.y,os.x,0,-as.y,as.x,0,-Ns.y,Ns.x,0];return!au(t,vr,br,Sr,el)||(t=[1,0,0,0,1,0,0,0,1],!au(t,vr,br,Sr,el))?!1:(tl.crossVectors(os,
as),t=[tl.x,tl.y,tl.z],au(t,vr,br,Sr,el))}clampPoint(e,t){return t.copy(e).clamp(this.min,this.max)}distanceToPoint(e){return this.clampPoint(e,Qn).distanceTo(e)}getBoundingSphere(e){return this.isEmpty()?e.makeEmpty():(this.getCenter(e.center),e.radius=this.getSize(Qn).length()*.5),e}intersect(e){return this.min.max(e.min),this.max.min(e.max),this.isEmpty()&&this.makeEmpty(),this}union(e){return this.
min.min(e.min),this.max.max(e.max),this}applyMatrix4(e){return this.isEmpty()?this:(Ni[0].set(this.min.x,this.min.y,this.min.z).applyMatrix4(e),Ni[1].set(this.min.x,this.min.y,this.max.z).applyMatrix4(e),Ni[2].set(this.min.x,this.max.y,this.min.z).applyMatrix4(e),Ni[3].set(this.min.x,this.max.y,this.max.z).applyMatrix4(e),Ni[4].set(this.max.x,this.min.y,this.min.z).applyMatrix4(e),Ni[5].set(this.max.
x,this.min.y,this.max.z).applyMatrix4(e),Ni[6].set(this.max.x,this.max.y,this.min.z).applyMatrix4(e),Ni[7].set(this.max.x,this.max.y,this.max.z).applyMatrix4(e),this.setFromPoints(Ni),this)}translate(e){return this.min.add(e),this.max.add(e),this}equals(e){return e.min.equals(this.min)&&e.max.equals(this.max)}toJSON(){return{min:this.min.toArray(),max:this.max.toArray()}}fromJSON(e){return this.min.
fromArray(e.min),this.max.fromArray(e.max),this}},Ni=[new H,new H,new H,new H,new H,new H,new H,new H],Qn=new H,Qa=new bn,vr=new H,br=new H,Sr=new H,os=new H,as=new H,Ns=new H,xo=new H,el=new H,tl=new H,Ds=new H;function au(n,e,t,i,s){for(let r=0,o=n.length-3;r<=o;r+=3){Ds.fromArray(n,r);let a=s.x*Math.abs(Ds.x)+s.y*Math.abs(Ds.y)+s.z*Math.abs(Ds.z),l=e.dot(Ds),c=t.dot(Ds),h=i.dot(Ds);if(Math.max(
-Math.max(l,c,h),Math.min(l,c,h))>a)return!1}return!0}var zt=new H,nl=new Fe,fb=0,an=class extends ei{constructor(e,t,i=!1){if(super(),Array.isArray(e))throw new TypeError("THREE.BufferAttribute: array should be a Typed Array.");this.isBufferAttribute=!0,Object.defineProperty(this,"id",{value:fb++}),this.name="",this.array=e,this.itemSize=t,this.count=e!==void 0?e.length/t:0,this.normalized=i,this.usage=td,this.updateRanges=[],this.gpuType=Fn,this.version=
0,this._normalizationScale=e!==void 0?Oc(e):void 0}onUploadCallback(){}set needsUpdate(e){e===!0&&this.version++}setUsage(e){return this.usage=e,this}addUpdateRange(e,t){this.updateRanges.push({start:e,count:t})}clearUpdateRanges(){this.updateRanges.length=0}copy(e){return this.name=e.name,this.array=new e.array.constructor(e.array),this.itemSize=e.itemSize,this.count=e.count,this.normalized=e.normalized,
this.usage=e.usage,this.gpuType=e.gpuType,this._normalizationScale=e._normalizationScale,this}copyAt(e,t,i){e*=this.itemSize,i*=t.itemSize;for(let s=0,r=this.itemSize;s<r;s++)this.array[e+s]=t.array[i+s];return this}copyArray(e){return this.array.set(e),this}applyMatrix3(e){if(this.itemSize===2)for(let t=0,i=this.count;t<i;t++)nl.fromBufferAttribute(this,t),nl.applyMatrix3(e),this.setXY(t,nl.x,nl.
y);else if(this.itemSize===3)for(let t=0,i=this.count;t<i;t++)zt.fromBufferAttribute(this,t),zt.applyMatrix3(e),this.setXYZ(t,zt.x,zt.y,zt.z);return this}applyMatrix4(e){for(let t=0,i=this.count;t<i;t++)zt.fromBufferAttribute(this,t),zt.applyMatrix4(e),this.setXYZ(t,zt.x,zt.y,zt.z);return this}applyNormalMatrix(e){for(let t=0,i=this.count;t<i;t++)zt.fromBufferAttribute(this,t),zt.applyNormalMatrix(
e),this.setXYZ(t,zt.x,zt.y,zt.z);return this}transformDirection(e){for(let t=0,i=this.count;t<i;t++)zt.fromBufferAttribute(this,t),zt.transformDirection(e),this.setXYZ(t,zt.x,zt.y,zt.z);return this}set(e,t=0){return this.array.set(e,t),this}getComponent(e,t){let i=this.array[e*this.itemSize+t];return this.normalized&&(i=this._denormalize(i)),i}setComponent(e,t,i){return this.normalized&&(i=this._normalize(
i)),this.array[e*this.itemSize+t]=i,this}getX(e){let t=this.array[e*this.itemSize];return this.normalized&&(t=this._denormalize(t)),t}setX(e,t){return this.normalized&&(t=this._normalize(t)),this.array[e*this.itemSize]=t,this}getY(e){let t=this.array[e*this.itemSize+1];return this.normalized&&(t=this._denormalize(t)),t}setY(e,t){return this.normalized&&(t=this._normalize(t)),this.array[e*this.itemSize+
1]=t,this}getZ(e){let t=this.array[e*this.itemSize+2];return this.normalized&&(t=this._denormalize(t)),t}setZ(e,t){return this.normalized&&(t=this._normalize(t)),this.array[e*this.itemSize+2]=t,this}getW(e){let t=this.array[e*this.itemSize+3];return this.normalized&&(t=this._denormalize(t)),t}setW(e,t){return this.normalized&&(t=this._normalize(t)),this.array[e*this.itemSize+3]=t,this}setXY(e,t,i){
return e*=this.itemSize,this.normalized&&(t=this._normalize(t),i=this._normalize(i)),this.array[e+0]=t,this.array[e+1]=i,this}setXYZ(e,t,i,s){return e*=this.itemSize,this.normalized&&(t=this._normalize(t),i=this._normalize(i),s=this._normalize(s)),this.array[e+0]=t,this.array[e+1]=i,this.array[e+2]=s,this}setXYZW(e,t,i,s,r){return e*=this.itemSize,this.normalized&&(t=this._normalize(t),i=this._normalize(
i),s=this._normalize(s),r=this._normalize(r)),this.array[e+0]=t,this.array[e+1]=i,this.array[e+2]=s,this.array[e+3]=r,this}onUpload(e){return this.onUploadCallback=e,this}clone(){return new this.constructor(this.array,this.itemSize).copy(this)}toJSON(){let e={itemSize:this.itemSize,type:this.array.constructor.name,array:Array.from(this.array),normalized:this.normalized};return e.name=this.name,e.usage=
this.usage,e.gpuType=this.gpuType,e}dispose(){this.dispatchEvent({type:"dispose"})}_denormalize(e){let t=this._normalizationScale;return t!==void 0?Math.max(e/t,-1):rd(e,this.array)}_normalize(e){let t=this._normalizationScale;return t!==void 0?Math.round(e*t):od(e,this.array)}};var Lo=class extends an{constructor(e,t,i){super(new Uint16Array(e),t,i)}};var No=class extends an{constructor(e,t,i){super(new Uint32Array(e),t,i)}};var Ht=class extends an{constructor(e,t,i){super(new Float32Array(e),t,i)}},pb=new bn,yo=new H,lu=new H,Tn=class{constructor(e=new H,t=-1){this.isSphere=!0,this.center=e,this.radius=t}set(e,t){return this.center.copy(e),this.radius=t,this}setFromPoints(e,t){let i=this.center;t!==void 0?i.copy(t):pb.setFromPoints(e).getCenter(i);let s=0;for(let r=0,o=e.length;r<o;r++)s=Math.max(s,i.distanceToSquared(
e[r]));return this.radius=Math.sqrt(s),this}copy(e){return this.center.copy(e.center),this.radius=e.radius,this}isEmpty(){return this.radius<0}makeEmpty(){return this.center.set(0,0,0),this.radius=-1,this}containsPoint(e){return e.distanceToSquared(this.center)<=this.radius*this.radius}distanceToPoint(e){return e.distanceTo(this.center)-this.radius}intersectsSphere(e){let t=this.radius+e.radius;return e.
center.distanceToSquared(this.center)<=t*t}intersectsBox(e){return e.intersectsSphere(this)}intersectsPlane(e){return Math.abs(e.distanceToPoint(this.center))<=this.radius}clampPoint(e,t){let i=this.center.distanceToSquared(e);return t.copy(e),i>this.radius*this.radius&&(t.sub(this.center).normalize(),t.multiplyScalar(this.radius).add(this.center)),t}getBoundingBox(e){return this.isEmpty()?(e.makeEmpty(),
e):(e.set(this.center,this.center),e.expandByScalar(this.radius),e)}applyMatrix4(e){return this.center.applyMatrix4(e),this.radius=this.radius*e.getMaxScaleOnAxis(),this}translate(e){return this.center.add(e),this}expandByPoint(e){if(this.isEmpty())return this.center.copy(e),this.radius=0,this;yo.subVectors(e,this.center);let t=yo.lengthSq();if(t>this.radius*this.radius){let i=Math.sqrt(t),s=(i-this.
radius)*.5;this.center.addScaledVector(yo,s/i),this.radius+=s}return this}union(e){return e.isEmpty()?this:this.isEmpty()?(this.copy(e),this):(this.center.equals(e.center)===!0?this.radius=Math.max(this.radius,e.radius):(lu.subVectors(e.center,this.center).setLength(e.radius),this.expandByPoint(yo.copy(e.center).add(lu)),this.expandByPoint(yo.copy(e.center).sub(lu))),this)}equals(e){return e.center.
equals(this.center)&&e.radius===this.radius}clone(){return new this.constructor().copy(this)}toJSON(){return{radius:this.radius,center:this.center.toArray()}}fromJSON(e){return this.radius=e.radius,this.center.fromArray(e.center),this}},mb=0,Vn=new We,cu=new Et,wr=new H,On=new bn,vo=new bn,en=new H,ln=class n extends ei{constructor(){super(),this.isBufferGeometry=!0,Object.defineProperty(this,"id",
{value:mb++}),this.uuid=vi(),this.name="",this.type="BufferGeometry",this.index=null,this.indirect=null,this.indirectOffset=0,this.attributes={},this.morphAttributes={},this.morphTargetsRelative=!1,this.groups=[],this.boundingBox=null,this.boundingSphere=null,this.drawRange={start:0,count:1/0},this.userData={},this._transformed=!1}getIndex(){return this.index}setIndex(e){return Array.isArray(e)?this.
index=new(zv(e)?No:Lo)(e,1):this.index=e,this}setIndirect(e,t=0){return this.indirect=e,this.indirectOffset=t,this}getIndirect(){return this.indirect}getAttribute(e){return this.attributes[e]}setAttribute(e,t){return this.attributes[e]=t,this}deleteAttribute(e){return delete this.attributes[e],this}hasAttribute(e){return this.attributes[e]!==void 0}addGroup(e,t,i=0){this.groups.push({start:e,count:t,
materialIndex:i})}clearGroups(){this.groups=[]}setDrawRange(e,t){this.drawRange.start=e,this.drawRange.count=t}applyMatrix4(e){let t=this.attributes.position;t!==void 0&&(t.applyMatrix4(e),t.needsUpdate=!0);let i=this.attributes.normal;if(i!==void 0){let r=new Xe().getNormalMatrix(e);i.applyNormalMatrix(r),i.needsUpdate=!0}let s=this.attributes.tangent;return s!==void 0&&(s.transformDirection(e),s.
needsUpdate=!0),this.boundingBox!==null&&this.computeBoundingBox(),this.boundingSphere!==null&&this.computeBoundingSphere(),this._transformed=!0,this}applyQuaternion(e){return Vn.makeRotationFromQuaternion(e),this.applyMatrix4(Vn),this}rotateX(e){return Vn.makeRotationX(e),this.applyMatrix4(Vn),this}rotateY(e){return Vn.makeRotationY(e),this.applyMatrix4(Vn),this}rotateZ(e){return Vn.makeRotationZ(
e),this.applyMatrix4(Vn),this}translate(e,t,i){return Vn.makeTranslation(e,t,i),this.applyMatrix4(Vn),this}scale(e,t,i){return Vn.makeScale(e,t,i),this.applyMatrix4(Vn),this}lookAt(e){return cu.lookAt(e),cu.updateMatrix(),this.applyMatrix4(cu.matrix),this}center(){return this.computeBoundingBox(),this.boundingBox.getCenter(wr).negate(),this.translate(wr.x,wr.y,wr.z),this}setFromPoints(e){let t=this.
getAttribute("position");if(t===void 0){let i=[];for(let s=0,r=e.length;s<r;s++){let o=e[s];i.push(o.x,o.y,o.z||0)}this.setAttribute("position",new Ht(i,3))}else{let i=Math.min(e.length,t.count);for(let s=0;s<i;s++){let r=e[s];t.setXYZ(s,r.x,r.y,r.z||0)}e.length>t.count&&Oe("BufferGeometry: Buffer size too small for points data. Use .dispose() and create a new geometry."),t.needsUpdate=!0}return this}computeBoundingBox(){
this.boundingBox===null&&(this.boundingBox=new bn);let e=this.attributes.position,t=this.morphAttributes.position;if(e&&e.isGLBufferAttribute){Ve("BufferGeometry.computeBoundingBox(): GLBufferAttribute requires a manual bounding box.",this),this.boundingBox.set(new H(-1/0,-1/0,-1/0),new H(1/0,1/0,1/0));return}if(e!==void 0){if(this.boundingBox.setFromBufferAttribute(e),t)for(let i=0,s=t.length;i<s;i++){
let r=t[i];On.setFromBufferAttribute(r),this.morphTargetsRelative?(en.addVectors(this.boundingBox.min,On.min),this.boundingBox.expandByPoint(en),en.addVectors(this.boundingBox.max,On.max),this.boundingBox.expandByPoint(en)):(this.boundingBox.expandByPoint(On.min),this.boundingBox.expandByPoint(On.max))}}else this.boundingBox.makeEmpty();(isNaN(this.boundingBox.min.x)||isNaN(this.boundingBox.min.y)||
isNaN(this.boundingBox.min.z))&&Ve('BufferGeometry.computeBoundingBox(): Computed min/max have NaN values. The "position" attribute is likely to have NaN values.',this)}computeBoundingSphere(){this.boundingSphere===null&&(this.boundingSphere=new Tn);let e=this.attributes.position,t=this.morphAttributes.position;if(e&&e.isGLBufferAttribute){Ve("BufferGeometry.computeBoundingSphere(): GLBufferAttrib\
ute requires a manual bounding sphere.",this),this.boundingSphere.set(new H,1/0);return}if(e){let i=this.boundingSphere.center;if(On.setFromBufferAttribute(e),t)for(let r=0,o=t.length;r<o;r++){let a=t[r];vo.setFromBufferAttribute(a),this.morphTargetsRelative?(en.addVectors(On.min,vo.min),On.expandByPoint(en),en.addVectors(On.max,vo.max),On.expandByPoint(en)):(On.expandByPoint(vo.min),On.expandByPoint(
vo.max))}On.getCenter(i);let s=0;for(let r=0,o=e.count;r<o;r++)en.fromBufferAttribute(e,r),s=Math.max(s,i.distanceToSquared(en));if(t)for(let r=0,o=t.length;r<o;r++){let a=t[r],l=this.morphTargetsRelative;for(let c=0,h=a.count;c<h;c++)en.fromBufferAttribute(a,c),l&&(wr.fromBufferAttribute(e,c),en.add(wr)),s=Math.max(s,i.distanceToSquared(en))}this.boundingSphere.radius=Math.sqrt(s),isNaN(this.boundingSphere.
radius)&&Ve('BufferGeometry.computeBoundingSphere(): Computed radius is NaN. The "position" attribute is likely to have NaN values.',this)}}computeTangents(){let e=this.index,t=this.attributes;if(e===null||t.position===void 0||t.normal===void 0||t.uv===void 0){Ve("BufferGeometry: .computeTangents() failed. Missing required attributes (index, position, normal or uv)");return}let i=t.position,s=t.normal,
r=t.uv,o=this.getAttribute("tangent");(o===void 0||o.count!==i.count)&&(o=new an(new Float32Array(4*i.count),4),this.setAttribute("tangent",o));let a=[],l=[],c=new Uint8Array(i.count);for(let L=0;L<i.count;L++)a[L]=new H,l[L]=new H;let h=new H,u=new H,f=new H,d=new Fe,m=new Fe,y=new Fe,g=new H,_=new H;function v(L,C,I){c[L]=c[C]=c[I]=1,h.fromBufferAttribute(i,L),u.fromBufferAttribute(i,C),f.fromBufferAttribute(
i,I),d.fromBufferAttribute(r,L),m.fromBufferAttribute(r,C),y.fromBufferAttribute(r,I),u.sub(h),f.sub(h),m.sub(d),y.sub(d);let B=1/(m.x*y.y-y.x*m.y);isFinite(B)&&(g.copy(u).multiplyScalar(y.y).addScaledVector(f,-m.y).multiplyScalar(B),_.copy(f).multiplyScalar(m.x).addScaledVector(u,-y.x).multiplyScalar(B),a[L].add(g),a[C].add(g),a[I].add(g),l[L].add(_),l[C].add(_),l[I].add(_))}let M=this.groups;M.length===
0&&(M=[{start:0,count:e.count}]);for(let L=0,C=M.length;L<C;++L){let I=M[L],B=I.start,V=I.count;for(let N=B,F=B+V;N<F;N+=3)v(e.getX(N+0),e.getX(N+1),e.getX(N+2))}let w=new H,A=new H,b=new H,x=new H;function S(L){b.fromBufferAttribute(s,L),x.copy(b);let C=a[L];w.copy(C),w.sub(b.multiplyScalar(b.dot(C))).normalize(),A.crossVectors(x,C);let B=A.dot(l[L])<0?-1:1;o.setXYZW(L,w.x,w.y,w.z,B)}for(let L=0,
C=i.count;L<C;++L)c[L]&&S(L);this._transformed=!0}computeVertexNormals(){let e=this.index,t=this.getAttribute("position");if(t!==void 0){let i=this.getAttribute("normal");if(i===void 0||i.count!==t.count)i=new an(new Float32Array(t.count*3),3),this.setAttribute("normal",i);else for(let f=0,d=i.count;f<d;f++)i.setXYZ(f,0,0,0);let s=new H,r=new H,o=new H,a=new H,l=new H,c=new H,h=new H,u=new H;if(e)
for(let f=0,d=e.count;f<d;f+=3){let m=e.getX(f+0),y=e.getX(f+1),g=e.getX(f+2);s.fromBufferAttribute(t,m),r.fromBufferAttribute(t,y),o.fromBufferAttribute(t,g),h.subVectors(o,r),u.subVectors(s,r),h.cross(u),a.fromBufferAttribute(i,m),l.fromBufferAttribute(i,y),c.fromBufferAttribute(i,g),a.add(h),l.add(h),c.add(h),i.setXYZ(m,a.x,a.y,a.z),i.setXYZ(y,l.x,l.y,l.z),i.setXYZ(g,c.x,c.y,c.z)}else for(let f=0,
d=t.count;f<d;f+=3)s.fromBufferAttribute(t,f+0),r.fromBufferAttribute(t,f+1),o.fromBufferAttribute(t,f+2),h.subVectors(o,r),u.subVectors(s,r),h.cross(u),i.setXYZ(f+0,h.x,h.y,h.z),i.setXYZ(f+1,h.x,h.y,h.z),i.setXYZ(f+2,h.x,h.y,h.z);this.normalizeNormals(),i.needsUpdate=!0}}normalizeNormals(){let e=this.attributes.normal;for(let t=0,i=e.count;t<i;t++)en.fromBufferAttribute(e,t),en.normalize(),e.setXYZ(
t,en.x,en.y,en.z)}toNonIndexed(){function e(a,l){let c=a.array,h=a.itemSize,u=a.normalized,f=new c.constructor(l.length*h),d=0,m=0;for(let y=0,g=l.length;y<g;y++){a.isInterleavedBufferAttribute?d=l[y]*a.data.stride+a.offset:d=l[y]*h;for(let _=0;_<h;_++)f[m++]=c[d++]}return new an(f,h,u)}if(this.index===null)return Oe("BufferGeometry.toNonIndexed(): BufferGeometry is already non-indexed."),this;let t=new n,
i=this.index.array,s=this.attributes;for(let a in s){let l=s[a],c=e(l,i);t.setAttribute(a,c)}let r=this.morphAttributes;for(let a in r){let l=[],c=r[a];for(let h=0,u=c.length;h<u;h++){let f=c[h],d=e(f,i);l.push(d)}t.morphAttributes[a]=l}t.morphTargetsRelative=this.morphTargetsRelative;let o=this.groups;for(let a=0,l=o.length;a<l;a++){let c=o[a];t.addGroup(c.start,c.count,c.materialIndex)}return t}toJSON(){
let e={metadata:{version:4.7,type:"BufferGeometry",generator:"BufferGeometry.toJSON"}};if(e.uuid=this.uuid,e.type=this.parameters!==void 0&&this._transformed===!0?"BufferGeometry":this.type,e.name=this.name,Object.keys(this.userData).length>0&&(e.userData=this.userData),this.parameters!==void 0&&this._transformed!==!0){let l=this.parameters;for(let c in l)l[c]!==void 0&&(e[c]=l[c]);return e}e.data=
{attributes:{}};let t=this.index;t!==null&&(e.data.index={type:t.array.constructor.name,array:Array.prototype.slice.call(t.array)});let i=this.attributes;for(let l in i){let c=i[l];e.data.attributes[l]=c.toJSON(e.data)}let s={},r=!1;for(let l in this.morphAttributes){let c=this.morphAttributes[l],h=[];for(let u=0,f=c.length;u<f;u++){let d=c[u];h.push(d.toJSON(e.data))}h.length>0&&(s[l]=h,r=!0)}r&&
(e.data.morphAttributes=s,e.data.morphTargetsRelative=this.morphTargetsRelative);let o=this.groups;o.length>0&&(e.data.groups=JSON.parse(JSON.stringify(o)));let a=this.boundingSphere;return a!==null&&(e.data.boundingSphere=a.toJSON()),e}clone(){return new this.constructor().copy(this)}copy(e){this.index=null,this.attributes={},this.morphAttributes={},this.groups=[],this.boundingBox=null,this.boundingSphere=
null;let t={};this.name=e.name;let i=e.index;i!==null&&this.setIndex(i.clone());let s=e.attributes;for(let c in s){let h=s[c];this.setAttribute(c,h.clone(t))}let r=e.morphAttributes;for(let c in r){let h=[],u=r[c];for(let f=0,d=u.length;f<d;f++)h.push(u[f].clone(t));this.morphAttributes[c]=h}this.morphTargetsRelative=e.morphTargetsRelative;let o=e.groups;for(let c=0,h=o.length;c<h;c++){let u=o[c];
this.addGroup(u.start,u.count,u.materialIndex)}let a=e.boundingBox;a!==null&&(this.boundingBox=a.clone());let l=e.boundingSphere;return l!==null&&(this.boundingSphere=l.clone()),this.drawRange.start=e.drawRange.start,this.drawRange.count=e.drawRange.count,this.userData=e.userData,this._transformed=e._transformed,this}dispose(){this.dispatchEvent({type:"dispose"})}},Ur=class{constructor(e,t){this.isInterleavedBuffer=
!0,this.array=e,this.stride=t,this.count=e!==void 0?e.length/t:0,this.usage=td,this.updateRanges=[],this.version=0,this.uuid=vi()}onUploadCallback(){}set needsUpdate(e){e===!0&&this.version++}setUsage(e){return this.usage=e,this}addUpdateRange(e,t){this.updateRanges.push({start:e,count:t})}clearUpdateRanges(){this.updateRanges.length=0}copy(e){return this.array=new e.array.constructor(e.array),this.
count=e.count,this.stride=e.stride,this.usage=e.usage,this}copyAt(e,t,i){e*=this.stride,i*=t.stride;for(let s=0,r=this.stride;s<r;s++)this.array[e+s]=t.array[i+s];return this}set(e,t=0){return this.array.set(e,t),this}clone(e){e.arrayBuffers===void 0&&(e.arrayBuffers={});let t=Pm(this.array);e.arrayBuffers[t]===void 0&&(e.arrayBuffers[t]=this.array.slice(0).buffer);let i=new this.array.constructor(
e.arrayBuffers[t]),s=new this.constructor(i,this.stride);return s.setUsage(this.usage),s}onUpload(e){return this.onUploadCallback=e,this}toJSON(e){e.arrayBuffers===void 0&&(e.arrayBuffers={});let t=Pm(this.array);e.arrayBuffers[t]===void 0&&(e.arrayBuffers[t]=Array.from(new Uint32Array(this.array.slice(0).buffer)));let i={uuid:this.uuid,buffer:t,type:this.array.constructor.name,stride:this.stride};
return i.usage=this.usage,i}};function Pm(n){return n.buffer._uuid===void 0&&(n.buffer._uuid=vi()),n.byteOffset===0&&n.byteLength===n.buffer.byteLength?n.buffer._uuid:n.buffer._uuid+":"+n.byteOffset+":"+n.byteLength}var yn=new H,Fr=class n{constructor(e,t,i,s=!1){this.isInterleavedBufferAttribute=!0,this.name="",this.data=e,this.itemSize=t,this.offset=i,this.normalized=s,this._normalizationScale=e!==
void 0?Oc(e.array):void 0}get count(){return this.data.count}get array(){return this.data.array}set needsUpdate(e){this.data.needsUpdate=e}applyMatrix4(e){for(let t=0,i=this.data.count;t<i;t++)yn.fromBufferAttribute(this,t),yn.applyMatrix4(e),this.setXYZ(t,yn.x,yn.y,yn.z);return this}applyNormalMatrix(e){for(let t=0,i=this.count;t<i;t++)yn.fromBufferAttribute(this,t),yn.applyNormalMatrix(e),this.setXYZ(
t,yn.x,yn.y,yn.z);return this}transformDirection(e){for(let t=0,i=this.count;t<i;t++)yn.fromBufferAttribute(this,t),yn.transformDirection(e),this.setXYZ(t,yn.x,yn.y,yn.z);return this}getComponent(e,t){let i=this.array[e*this.data.stride+this.offset+t];return this.normalized&&(i=this._denormalize(i)),i}setComponent(e,t,i){return this.normalized&&(i=this._normalize(i)),this.data.array[e*this.data.stride+
this.offset+t]=i,this}setX(e,t){return this.normalized&&(t=this._normalize(t)),this.data.array[e*this.data.stride+this.offset]=t,this}setY(e,t){return this.normalized&&(t=this._normalize(t)),this.data.array[e*this.data.stride+this.offset+1]=t,this}setZ(e,t){return this.normalized&&(t=this._normalize(t)),this.data.array[e*this.data.stride+this.offset+2]=t,this}setW(e,t){return this.normalized&&(t=this.
_normalize(t)),this.data.array[e*this.data.stride+this.offset+3]=t,this}getX(e){let t=this.data.array[e*this.data.stride+this.offset];return this.normalized&&(t=this._denormalize(t)),t}getY(e){let t=this.data.array[e*this.data.stride+this.offset+1];return this.normalized&&(t=this._denormalize(t)),t}getZ(e){let t=this.data.array[e*this.data.stride+this.offset+2];return this.normalized&&(t=this._denormalize(
t)),t}getW(e){let t=this.data.array[e*this.data.stride+this.offset+3];return this.normalized&&(t=this._denormalize(t)),t}setXY(e,t,i){return e=e*this.data.stride+this.offset,this.normalized&&(t=this._normalize(t),i=this._normalize(i)),this.data.array[e+0]=t,this.data.array[e+1]=i,this}setXYZ(e,t,i,s){return e=e*this.data.stride+this.offset,this.normalized&&(t=this._normalize(t),i=this._normalize(i),
s=this._normalize(s)),this.data.array[e+0]=t,this.data.array[e+1]=i,this.data.array[e+2]=s,this}setXYZW(e,t,i,s,r){return e=e*this.data.stride+this.offset,this.normalized&&(t=this._normalize(t),i=this._normalize(i),s=this._normalize(s),r=this._normalize(r)),this.data.array[e+0]=t,this.data.array[e+1]=i,this.data.array[e+2]=s,this.data.array[e+3]=r,this}clone(e){if(e===void 0){Co("InterleavedBuffer\
Attribute.clone(): Cloning an interleaved buffer attribute will de-interleave buffer data.");let t=[];for(let i=0;i<this.count;i++){let s=i*this.data.stride+this.offset;for(let r=0;r<this.itemSize;r++)t.push(this.data.array[s+r])}return new an(new this.array.constructor(t),this.itemSize,this.normalized)}else return e.interleavedBuffers===void 0&&(e.interleavedBuffers={}),e.interleavedBuffers[this.
data.uuid]===void 0&&(e.interleavedBuffers[this.data.uuid]=this.data.clone(e)),new n(e.interleavedBuffers[this.data.uuid],this.itemSize,this.offset,this.normalized)}toJSON(e){if(e===void 0){Co("InterleavedBufferAttribute.toJSON(): Serializing an interleaved buffer attribute will de-interleave buffer data.");let t=[];for(let i=0;i<this.count;i++){let s=i*this.data.stride+this.offset;for(let r=0;r<this.
itemSize;r++)t.push(this.data.array[s+r])}return{itemSize:this.itemSize,type:this.array.constructor.name,array:t,normalized:this.normalized}}else return e.interleavedBuffers===void 0&&(e.interleavedBuffers={}),e.interleavedBuffers[this.data.uuid]===void 0&&(e.interleavedBuffers[this.data.uuid]=this.data.toJSON(e)),{isInterleavedBufferAttribute:!0,itemSize:this.itemSize,data:this.data.uuid,offset:this.
offset,normalized:this.normalized}}_denormalize(e){let t=this._normalizationScale;return t!==void 0?Math.max(e/t,-1):rd(e,this.data.array)}_normalize(e){let t=this._normalizationScale;return t!==void 0?Math.round(e*t):od(e,this.data.array)}},hu=new H,gb=new H,_b=new Xe,kn=class{constructor(e=new H(1,0,0),t=0){this.isPlane=!0,this.normal=e,this.constant=t}set(e,t){return this.normal.copy(e),this.constant=
t,this}setComponents(e,t,i,s){return this.normal.set(e,t,i),this.constant=s,this}setFromNormalAndCoplanarPoint(e,t){return this.normal.copy(e),this.constant=-t.dot(this.normal),this}setFromCoplanarPoints(e,t,i){let s=hu.subVectors(i,t).cross(gb.subVectors(e,t)).normalize();return this.setFromNormalAndCoplanarPoint(s,e),this}copy(e){return this.normal.copy(e.normal),this.constant=e.constant,this}normalize(){
let e=1/this.normal.length();return this.normal.multiplyScalar(e),this.constant*=e,this}negate(){return this.constant*=-1,this.normal.negate(),this}distanceToPoint(e){return this.normal.dot(e)+this.constant}distanceToSphere(e){return this.distanceToPoint(e.center)-e.radius}projectPoint(e,t){return t.copy(e).addScaledVector(this.normal,-this.distanceToPoint(e))}intersectLine(e,t,i=!0){let s=e.delta(
hu),r=this.normal.dot(s);if(r===0)return this.distanceToPoint(e.start)===0?t.copy(e.start):null;let o=-(e.start.dot(this.normal)+this.constant)/r;return i===!0&&(o<0||o>1)?null:t.copy(e.start).addScaledVector(s,o)}intersectsLine(e){let t=this.distanceToPoint(e.start),i=this.distanceToPoint(e.end);return t<0&&i>0||i<0&&t>0}intersectsBox(e){return e.intersectsPlane(this)}intersectsSphere(e){return e.
intersectsPlane(this)}coplanarPoint(e){return e.copy(this.normal).multiplyScalar(-this.constant)}applyMatrix4(e,t){let i=t||_b.getNormalMatrix(e),s=this.coplanarPoint(hu).applyMatrix4(e),r=this.normal.applyMatrix3(i).normalize();return this.constant=-s.dot(r),this}translate(e){return this.constant-=e.dot(this.normal),this}equals(e){return e.normal.equals(this.normal)&&e.constant===this.constant}clone(){
return new this.constructor().copy(this)}toJSON(){return{normal:this.normal.toArray(),constant:this.constant}}fromJSON(e){return this.normal.fromArray(e.normal),this.constant=e.constant,this}},xb=0,mn=class extends ei{constructor(){super(),this.isMaterial=!0,Object.defineProperty(this,"id",{value:xb++}),this.uuid=vi(),this.name="",this.type="Material",this.blending=Yr,this.side=xi,this.vertexColors=
!1,this.opacity=1,this.transparent=!1,this.alphaHash=!1,this.blendSrc=Ou,this.blendDst=ku,this.blendEquation=Ys,this.blendSrcAlpha=null,this.blendDstAlpha=null,this.blendEquationAlpha=null,this.blendColor=new Ie(0,0,0),this.blendAlpha=0,this.depthFunc=Cr,this.depthTest=!0,this.depthWrite=!0,this.stencilWriteMask=255,this.stencilFunc=Lg,this.stencilRef=0,this.stencilFuncMask=255,this.stencilFail=Sl,
this.stencilZFail=Sl,this.stencilZPass=Sl,this.stencilWrite=!1,this.clippingPlanes=null,this.clipIntersection=!1,this.clipShadows=!1,this.shadowSide=null,this.colorWrite=!0,this.precision=null,this.polygonOffset=!1,this.polygonOffsetFactor=0,this.polygonOffsetUnits=0,this.dithering=!1,this.alphaToCoverage=!1,this.premultipliedAlpha=!1,this.forceSinglePass=!1,this.allowOverride=!0,this.visible=!0,this.
toneMapped=!0,this.userData={},this.version=0,this._alphaTest=0}get alphaTest(){return this._alphaTest}set alphaTest(e){this._alphaTest>0!=e>0&&this.version++,this._alphaTest=e}onBeforeRender(){}onBeforeCompile(){}customProgramCacheKey(){return this.onBeforeCompile.toString()}setValues(e){if(e!==void 0)for(let t in e){let i=e[t];if(i===void 0){Oe(`Material: parameter '${t}' has value of undefined.`);
continue}let s=this[t];if(s===void 0){Oe(`Material: '${t}' is not a property of THREE.${this.type}.`);continue}s&&s.isColor?s.set(i):s&&s.isVector2&&i&&i.isVector2||s&&s.isEuler&&i&&i.isEuler||s&&s.isVector3&&i&&i.isVector3?s.copy(i):this[t]=i}}toJSON(e){let t=e===void 0||typeof e=="string";t&&(e={textures:{},images:{}});let i={metadata:{version:4.7,type:"Material",generator:"Material.toJSON"}};i.
uuid=this.uuid,i.type=this.type,i.blending=this.blending,i.side=this.side,i.shadowSide=this.shadowSide,i.vertexColors=this.vertexColors,i.opacity=this.opacity,i.transparent=this.transparent,i.blendSrc=this.blendSrc,i.blendDst=this.blendDst,i.blendEquation=this.blendEquation,i.blendSrcAlpha=this.blendSrcAlpha,i.blendDstAlpha=this.blendDstAlpha,i.blendEquationAlpha=this.blendEquationAlpha,i.blendColor=
this.blendColor.getHex(),i.blendAlpha=this.blendAlpha,i.depthFunc=this.depthFunc,i.depthTest=this.depthTest,i.depthWrite=this.depthWrite,i.colorWrite=this.colorWrite,i.clipIntersection=this.clipIntersection,i.clipShadows=this.clipShadows,i.stencilWriteMask=this.stencilWriteMask,i.stencilFunc=this.stencilFunc,i.stencilRef=this.stencilRef,i.stencilFuncMask=this.stencilFuncMask,i.stencilFail=this.stencilFail,
i.stencilZFail=this.stencilZFail,i.stencilZPass=this.stencilZPass,i.stencilWrite=this.stencilWrite,i.polygonOffset=this.polygonOffset,i.polygonOffsetFactor=this.polygonOffsetFactor,i.polygonOffsetUnits=this.polygonOffsetUnits,i.dithering=this.dithering,i.alphaTest=this.alphaTest,i.alphaHash=this.alphaHash,i.alphaToCoverage=this.alphaToCoverage,i.premultipliedAlpha=this.premultipliedAlpha,i.forceSinglePass=
this.forceSinglePass,i.allowOverride=this.allowOverride,i.visible=this.visible,i.toneMapped=this.toneMapped,i.name=this.name,this.color&&this.color.isColor&&(i.color=this.color.getHex()),this.roughness!==void 0&&(i.roughness=this.roughness),this.metalness!==void 0&&(i.metalness=this.metalness),this.sheen!==void 0&&(i.sheen=this.sheen),this.sheenColor&&this.sheenColor.isColor&&(i.sheenColor=this.sheenColor.
getHex()),this.sheenRoughness!==void 0&&(i.sheenRoughness=this.sheenRoughness),this.emissive&&this.emissive.isColor&&(i.emissive=this.emissive.getHex()),this.emissiveIntensity!==void 0&&(i.emissiveIntensity=this.emissiveIntensity),this.specular&&this.specular.isColor&&(i.specular=this.specular.getHex()),this.specularIntensity!==void 0&&(i.specularIntensity=this.specularIntensity),this.specularColor&&
this.specularColor.isColor&&(i.specularColor=this.specularColor.getHex()),this.shininess!==void 0&&(i.shininess=this.shininess),this.clearcoat!==void 0&&(i.clearcoat=this.clearcoat),this.clearcoatRoughness!==void 0&&(i.clearcoatRoughness=this.clearcoatRoughness),this.diffuseRoughness!==void 0&&(i.diffuseRoughness=this.diffuseRoughness),this.diffuseRoughnessMap&&this.diffuseRoughnessMap.isTexture&&
(i.diffuseRoughnessMap=this.diffuseRoughnessMap.toJSON(e).uuid),this.clearcoatMap&&this.clearcoatMap.isTexture&&(i.clearcoatMap=this.clearcoatMap.toJSON(e).uuid),this.clearcoatRoughnessMap&&this.clearcoatRoughnessMap.isTexture&&(i.clearcoatRoughnessMap=this.clearcoatRoughnessMap.toJSON(e).uuid),this.clearcoatNormalMap&&this.clearcoatNormalMap.isTexture&&(i.clearcoatNormalMap=this.clearcoatNormalMap.
toJSON(e).uuid,i.clearcoatNormalScale=this.clearcoatNormalScale.toArray()),this.sheenColorMap&&this.sheenColorMap.isTexture&&(i.sheenColorMap=this.sheenColorMap.toJSON(e).uuid),this.sheenRoughnessMap&&this.sheenRoughnessMap.isTexture&&(i.sheenRoughnessMap=this.sheenRoughnessMap.toJSON(e).uuid),this.dispersion!==void 0&&(i.dispersion=this.dispersion),this.retroreflectivity!==void 0&&(i.retroreflectivity=
this.retroreflectivity),this.iridescence!==void 0&&(i.iridescence=this.iridescence),this.iridescenceIOR!==void 0&&(i.iridescenceIOR=this.iridescenceIOR),this.iridescenceThicknessMinimum!==void 0&&(i.iridescenceThicknessMinimum=this.iridescenceThicknessMinimum),this.iridescenceThicknessMaximum!==void 0&&(i.iridescenceThicknessMaximum=this.iridescenceThicknessMaximum),this.iridescenceMap&&this.iridescenceMap.
isTexture&&(i.iridescenceMap=this.iridescenceMap.toJSON(e).uuid),this.iridescenceThicknessMap&&this.iridescenceThicknessMap.isTexture&&(i.iridescenceThicknessMap=this.iridescenceThicknessMap.toJSON(e).uuid),this.anisotropy!==void 0&&(i.anisotropy=this.anisotropy),this.anisotropyRotation!==void 0&&(i.anisotropyRotation=this.anisotropyRotation),this.anisotropyMap&&this.anisotropyMap.isTexture&&(i.anisotropyMap=
this.anisotropyMap.toJSON(e).uuid),this.map&&this.map.isTexture&&(i.map=this.map.toJSON(e).uuid),this.matcap&&this.matcap.isTexture&&(i.matcap=this.matcap.toJSON(e).uuid),this.alphaMap&&this.alphaMap.isTexture&&(i.alphaMap=this.alphaMap.toJSON(e).uuid),this.lightMap&&this.lightMap.isTexture&&(i.lightMap=this.lightMap.toJSON(e).uuid,i.lightMapIntensity=this.lightMapIntensity),this.aoMap&&this.aoMap.
isTexture&&(i.aoMap=this.aoMap.toJSON(e).uuid,i.aoMapIntensity=this.aoMapIntensity),this.bumpMap&&this.bumpMap.isTexture&&(i.bumpMap=this.bumpMap.toJSON(e).uuid,i.bumpScale=this.bumpScale),this.normalMap&&this.normalMap.isTexture&&(i.normalMap=this.normalMap.toJSON(e).uuid,i.normalMapType=this.normalMapType,i.normalScale=this.normalScale.toArray()),this.displacementMap&&this.displacementMap.isTexture&&
(i.displacementMap=this.displacementMap.toJSON(e).uuid,i.displacementScale=this.displacementScale,i.displacementBias=this.displacementBias),this.roughnessMap&&this.roughnessMap.isTexture&&(i.roughnessMap=this.roughnessMap.toJSON(e).uuid),this.metalnessMap&&this.metalnessMap.isTexture&&(i.metalnessMap=this.metalnessMap.toJSON(e).uuid),this.emissiveMap&&this.emissiveMap.isTexture&&(i.emissiveMap=this.
emissiveMap.toJSON(e).uuid),this.specularMap&&this.specularMap.isTexture&&(i.specularMap=this.specularMap.toJSON(e).uuid),this.specularIntensityMap&&this.specularIntensityMap.isTexture&&(i.specularIntensityMap=this.specularIntensityMap.toJSON(e).uuid),this.specularColorMap&&this.specularColorMap.isTexture&&(i.specularColorMap=this.specularColorMap.toJSON(e).uuid),this.envMap&&this.envMap.isTexture&&
(i.envMap=this.envMap.toJSON(e).uuid,this.combine!==void 0&&(i.combine=this.combine)),this.envMapRotation!==void 0&&(i.envMapRotation=this.envMapRotation.toArray()),this.envMapIntensity!==void 0&&(i.envMapIntensity=this.envMapIntensity),this.reflectivity!==void 0&&(i.reflectivity=this.reflectivity),this.refractionRatio!==void 0&&(i.refractionRatio=this.refractionRatio),this.gradientMap&&this.gradientMap.
isTexture&&(i.gradientMap=this.gradientMap.toJSON(e).uuid),this.transmission!==void 0&&(i.transmission=this.transmission),this.transmissionMap&&this.transmissionMap.isTexture&&(i.transmissionMap=this.transmissionMap.toJSON(e).uuid),this.thickness!==void 0&&(i.thickness=this.thickness),this.thicknessMap&&this.thicknessMap.isTexture&&(i.thicknessMap=this.thicknessMap.toJSON(e).uuid),this.attenuationDistance!==
void 0&&(i.attenuationDistance=this.attenuationDistance),this.attenuationColor!==void 0&&(i.attenuationColor=this.attenuationColor.getHex()),this.size!==void 0&&(i.size=this.size),this.sizeAttenuation!==void 0&&(i.sizeAttenuation=this.sizeAttenuation),Array.isArray(this.clippingPlanes)&&this.clippingPlanes.length>0&&(i.clippingPlanes=this.clippingPlanes.map(r=>r.toJSON())),this.rotation!==void 0&&
(i.rotation=this.rotation),this.depthPacking!==void 0&&(i.depthPacking=this.depthPacking),this.linewidth!==void 0&&(i.linewidth=this.linewidth),this.linecap!==void 0&&(i.linecap=this.linecap),this.linejoin!==void 0&&(i.linejoin=this.linejoin),this.dashSize!==void 0&&(i.dashSize=this.dashSize),this.gapSize!==void 0&&(i.gapSize=this.gapSize),this.scale!==void 0&&(i.scale=this.scale),this.wireframe!==
void 0&&(i.wireframe=this.wireframe),this.wireframeLinewidth!==void 0&&(i.wireframeLinewidth=this.wireframeLinewidth),this.wireframeLinecap!==void 0&&(i.wireframeLinecap=this.wireframeLinecap),this.wireframeLinejoin!==void 0&&(i.wireframeLinejoin=this.wireframeLinejoin),this.flatShading!==void 0&&(i.flatShading=this.flatShading),this.fog!==void 0&&(i.fog=this.fog),Object.keys(this.userData).length>
0&&(i.userData=this.userData);function s(r){let o=[];for(let a in r){let l=r[a];delete l.metadata,o.push(l)}return o}if(t){let r=s(e.textures),o=s(e.images);r.length>0&&(i.textures=r),o.length>0&&(i.images=o)}return i}fromJSON(e,t){if(e.uuid!==void 0&&(this.uuid=e.uuid),e.name!==void 0&&(this.name=e.name),e.color!==void 0&&this.color!==void 0&&this.color.setHex(e.color),e.roughness!==void 0&&(this.
roughness=e.roughness),e.metalness!==void 0&&(this.metalness=e.metalness),e.sheen!==void 0&&(this.sheen=e.sheen),e.sheenColor!==void 0&&(this.sheenColor=new Ie().setHex(e.sheenColor)),e.sheenRoughness!==void 0&&(this.sheenRoughness=e.sheenRoughness),e.emissive!==void 0&&this.emissive!==void 0&&this.emissive.setHex(e.emissive),e.specular!==void 0&&this.specular!==void 0&&this.specular.setHex(e.specular),
e.specularIntensity!==void 0&&(this.specularIntensity=e.specularIntensity),e.specularColor!==void 0&&this.specularColor!==void 0&&this.specularColor.setHex(e.specularColor),e.shininess!==void 0&&(this.shininess=e.shininess),e.clearcoat!==void 0&&(this.clearcoat=e.clearcoat),e.clearcoatRoughness!==void 0&&(this.clearcoatRoughness=e.clearcoatRoughness),e.diffuseRoughness!==void 0&&(this.diffuseRoughness=
e.diffuseRoughness),e.dispersion!==void 0&&(this.dispersion=e.dispersion),e.retroreflectivity!==void 0&&(this.retroreflectivity=e.retroreflectivity),e.iridescence!==void 0&&(this.iridescence=e.iridescence),e.iridescenceIOR!==void 0&&(this.iridescenceIOR=e.iridescenceIOR),e.iridescenceThicknessMinimum!==void 0&&(this.iridescenceThicknessMinimum=e.iridescenceThicknessMinimum),e.iridescenceThicknessMaximum!==
void 0&&(this.iridescenceThicknessMaximum=e.iridescenceThicknessMaximum),e.iridescenceThicknessRange!==void 0&&(this.iridescenceThicknessMinimum=e.iridescenceThicknessRange[0],this.iridescenceThicknessMaximum=e.iridescenceThicknessRange[1]),e.transmission!==void 0&&(this.transmission=e.transmission),e.thickness!==void 0&&(this.thickness=e.thickness),e.attenuationDistance!==void 0&&(this.attenuationDistance=
e.attenuationDistance),e.attenuationColor!==void 0&&this.attenuationColor!==void 0&&this.attenuationColor.setHex(e.attenuationColor),e.anisotropy!==void 0&&(this.anisotropy=e.anisotropy),e.anisotropyRotation!==void 0&&(this.anisotropyRotation=e.anisotropyRotation),e.fog!==void 0&&(this.fog=e.fog),e.flatShading!==void 0&&(this.flatShading=e.flatShading),e.blending!==void 0&&(this.blending=e.blending),
e.combine!==void 0&&(this.combine=e.combine),e.side!==void 0&&(this.side=e.side),e.shadowSide!==void 0&&(this.shadowSide=e.shadowSide),e.opacity!==void 0&&(this.opacity=e.opacity),e.transparent!==void 0&&(this.transparent=e.transparent),e.alphaTest!==void 0&&(this.alphaTest=e.alphaTest),e.alphaHash!==void 0&&(this.alphaHash=e.alphaHash),e.depthFunc!==void 0&&(this.depthFunc=e.depthFunc),e.depthTest!==
void 0&&(this.depthTest=e.depthTest),e.depthWrite!==void 0&&(this.depthWrite=e.depthWrite),e.colorWrite!==void 0&&(this.colorWrite=e.colorWrite),e.clippingPlanes!==void 0&&(this.clippingPlanes=e.clippingPlanes.map(i=>new kn().fromJSON(i))),e.clipIntersection!==void 0&&(this.clipIntersection=e.clipIntersection),e.clipShadows!==void 0&&(this.clipShadows=e.clipShadows),e.depthPacking!==void 0&&(this.
depthPacking=e.depthPacking),e.blendSrc!==void 0&&(this.blendSrc=e.blendSrc),e.blendDst!==void 0&&(this.blendDst=e.blendDst),e.blendEquation!==void 0&&(this.blendEquation=e.blendEquation),e.blendSrcAlpha!==void 0&&(this.blendSrcAlpha=e.blendSrcAlpha),e.blendDstAlpha!==void 0&&(this.blendDstAlpha=e.blendDstAlpha),e.blendEquationAlpha!==void 0&&(this.blendEquationAlpha=e.blendEquationAlpha),e.blendColor!==
void 0&&this.blendColor!==void 0&&this.blendColor.setHex(e.blendColor),e.blendAlpha!==void 0&&(this.blendAlpha=e.blendAlpha),e.stencilWriteMask!==void 0&&(this.stencilWriteMask=e.stencilWriteMask),e.stencilFunc!==void 0&&(this.stencilFunc=e.stencilFunc),e.stencilRef!==void 0&&(this.stencilRef=e.stencilRef),e.stencilFuncMask!==void 0&&(this.stencilFuncMask=e.stencilFuncMask),e.stencilFail!==void 0&&
(this.stencilFail=e.stencilFail),e.stencilZFail!==void 0&&(this.stencilZFail=e.stencilZFail),e.stencilZPass!==void 0&&(this.stencilZPass=e.stencilZPass),e.stencilWrite!==void 0&&(this.stencilWrite=e.stencilWrite),e.wireframe!==void 0&&(this.wireframe=e.wireframe),e.wireframeLinewidth!==void 0&&(this.wireframeLinewidth=e.wireframeLinewidth),e.wireframeLinecap!==void 0&&(this.wireframeLinecap=e.wireframeLinecap),
e.wireframeLinejoin!==void 0&&(this.wireframeLinejoin=e.wireframeLinejoin),e.rotation!==void 0&&(this.rotation=e.rotation),e.linewidth!==void 0&&(this.linewidth=e.linewidth),e.linecap!==void 0&&(this.linecap=e.linecap),e.linejoin!==void 0&&(this.linejoin=e.linejoin),e.dashSize!==void 0&&(this.dashSize=e.dashSize),e.gapSize!==void 0&&(this.gapSize=e.gapSize),e.scale!==void 0&&(this.scale=e.scale),e.
polygonOffset!==void 0&&(this.polygonOffset=e.polygonOffset),e.polygonOffsetFactor!==void 0&&(this.polygonOffsetFactor=e.polygonOffsetFactor),e.polygonOffsetUnits!==void 0&&(this.polygonOffsetUnits=e.polygonOffsetUnits),e.dithering!==void 0&&(this.dithering=e.dithering),e.alphaToCoverage!==void 0&&(this.alphaToCoverage=e.alphaToCoverage),e.premultipliedAlpha!==void 0&&(this.premultipliedAlpha=e.premultipliedAlpha),
e.forceSinglePass!==void 0&&(this.forceSinglePass=e.forceSinglePass),e.allowOverride!==void 0&&(this.allowOverride=e.allowOverride),e.visible!==void 0&&(this.visible=e.visible),e.toneMapped!==void 0&&(this.toneMapped=e.toneMapped),e.userData!==void 0&&(this.userData=e.userData),e.vertexColors!==void 0&&(typeof e.vertexColors=="number"?this.vertexColors=e.vertexColors>0:this.vertexColors=e.vertexColors),
e.size!==void 0&&(this.size=e.size),e.sizeAttenuation!==void 0&&(this.sizeAttenuation=e.sizeAttenuation),e.map!==void 0&&(this.map=t[e.map]||null),e.matcap!==void 0&&(this.matcap=t[e.matcap]||null),e.alphaMap!==void 0&&(this.alphaMap=t[e.alphaMap]||null),e.bumpMap!==void 0&&(this.bumpMap=t[e.bumpMap]||null),e.bumpScale!==void 0&&(this.bumpScale=e.bumpScale),e.normalMap!==void 0&&(this.normalMap=t[e.
normalMap]||null),e.normalMapType!==void 0&&(this.normalMapType=e.normalMapType),e.normalScale!==void 0){let i=e.normalScale;Array.isArray(i)===!1&&(i=[i,i]),this.normalScale=new Fe().fromArray(i)}return e.displacementMap!==void 0&&(this.displacementMap=t[e.displacementMap]||null),e.displacementScale!==void 0&&(this.displacementScale=e.displacementScale),e.displacementBias!==void 0&&(this.displacementBias=
e.displacementBias),e.roughnessMap!==void 0&&(this.roughnessMap=t[e.roughnessMap]||null),e.metalnessMap!==void 0&&(this.metalnessMap=t[e.metalnessMap]||null),e.emissiveMap!==void 0&&(this.emissiveMap=t[e.emissiveMap]||null),e.emissiveIntensity!==void 0&&(this.emissiveIntensity=e.emissiveIntensity),e.specularMap!==void 0&&(this.specularMap=t[e.specularMap]||null),e.specularIntensityMap!==void 0&&(this.
specularIntensityMap=t[e.specularIntensityMap]||null),e.specularColorMap!==void 0&&(this.specularColorMap=t[e.specularColorMap]||null),e.envMap!==void 0&&(this.envMap=t[e.envMap]||null),e.envMapRotation!==void 0&&this.envMapRotation.fromArray(e.envMapRotation),e.envMapIntensity!==void 0&&(this.envMapIntensity=e.envMapIntensity),e.reflectivity!==void 0&&(this.reflectivity=e.reflectivity),e.refractionRatio!==
void 0&&(this.refractionRatio=e.refractionRatio),e.lightMap!==void 0&&(this.lightMap=t[e.lightMap]||null),e.lightMapIntensity!==void 0&&(this.lightMapIntensity=e.lightMapIntensity),e.aoMap!==void 0&&(this.aoMap=t[e.aoMap]||null),e.aoMapIntensity!==void 0&&(this.aoMapIntensity=e.aoMapIntensity),e.gradientMap!==void 0&&(this.gradientMap=t[e.gradientMap]||null),e.clearcoatMap!==void 0&&(this.clearcoatMap=
t[e.clearcoatMap]||null),e.clearcoatRoughnessMap!==void 0&&(this.clearcoatRoughnessMap=t[e.clearcoatRoughnessMap]||null),e.clearcoatNormalMap!==void 0&&(this.clearcoatNormalMap=t[e.clearcoatNormalMap]||null),e.clearcoatNormalScale!==void 0&&(this.clearcoatNormalScale=new Fe().fromArray(e.clearcoatNormalScale)),e.diffuseRoughnessMap!==void 0&&(this.diffuseRoughnessMap=t[e.diffuseRoughnessMap]||null),
e.iridescenceMap!==void 0&&(this.iridescenceMap=t[e.iridescenceMap]||null),e.iridescenceThicknessMap!==void 0&&(this.iridescenceThicknessMap=t[e.iridescenceThicknessMap]||null),e.transmissionMap!==void 0&&(this.transmissionMap=t[e.transmissionMap]||null),e.thicknessMap!==void 0&&(this.thicknessMap=t[e.thicknessMap]||null),e.anisotropyMap!==void 0&&(this.anisotropyMap=t[e.anisotropyMap]||null),e.sheenColorMap!==
void 0&&(this.sheenColorMap=t[e.sheenColorMap]||null),e.sheenRoughnessMap!==void 0&&(this.sheenRoughnessMap=t[e.sheenRoughnessMap]||null),this}clone(){return new this.constructor().copy(this)}copy(e){this.name=e.name,this.blending=e.blending,this.side=e.side,this.vertexColors=e.vertexColors,this.opacity=e.opacity,this.transparent=e.transparent,this.blendSrc=e.blendSrc,this.blendDst=e.blendDst,this.
blendEquation=e.blendEquation,this.blendSrcAlpha=e.blendSrcAlpha,this.blendDstAlpha=e.blendDstAlpha,this.blendEquationAlpha=e.blendEquationAlpha,this.blendColor.copy(e.blendColor),this.blendAlpha=e.blendAlpha,this.depthFunc=e.depthFunc,this.depthTest=e.depthTest,this.depthWrite=e.depthWrite,this.stencilWriteMask=e.stencilWriteMask,this.stencilFunc=e.stencilFunc,this.stencilRef=e.stencilRef,this.stencilFuncMask=
e.stencilFuncMask,this.stencilFail=e.stencilFail,this.stencilZFail=e.stencilZFail,this.stencilZPass=e.stencilZPass,this.stencilWrite=e.stencilWrite;let t=e.clippingPlanes,i=null;if(t!==null){let s=t.length;i=new Array(s);for(let r=0;r!==s;++r)i[r]=t[r].clone()}return this.clippingPlanes=i,this.clipIntersection=e.clipIntersection,this.clipShadows=e.clipShadows,this.shadowSide=e.shadowSide,this.colorWrite=
e.colorWrite,this.precision=e.precision,this.polygonOffset=e.polygonOffset,this.polygonOffsetFactor=e.polygonOffsetFactor,this.polygonOffsetUnits=e.polygonOffsetUnits,this.dithering=e.dithering,this.alphaTest=e.alphaTest,this.alphaHash=e.alphaHash,this.alphaToCoverage=e.alphaToCoverage,this.premultipliedAlpha=e.premultipliedAlpha,this.forceSinglePass=e.forceSinglePass,this.allowOverride=e.allowOverride,
this.visible=e.visible,this.toneMapped=e.toneMapped,this.userData=JSON.parse(JSON.stringify(e.userData)),this}dispose(){this.dispatchEvent({type:"dispose"})}set needsUpdate(e){e===!0&&this.version++}};var Di=new H,uu=new H,il=new H,sl=new H,pi=class{constructor(e=new H,t=new H(0,0,-1)){this.origin=e,this.direction=t}set(e,t){return this.origin.copy(e),this.direction.copy(t),this}copy(e){return this.origin.copy(e.origin),this.direction.copy(e.direction),this}at(e,t){return t.copy(this.origin).addScaledVector(this.direction,e)}lookAt(e){return this.direction.copy(e).sub(this.origin).normalize(),this}recast(e){
return this.origin.copy(this.at(e,Di)),this}closestPointToPoint(e,t){t.subVectors(e,this.origin);let i=t.dot(this.direction);return i<0?t.copy(this.origin):t.copy(this.origin).addScaledVector(this.direction,i)}distanceToPoint(e){return Math.sqrt(this.distanceSqToPoint(e))}distanceSqToPoint(e){let t=Di.subVectors(e,this.origin).dot(this.direction);return t<0?this.origin.distanceToSquared(e):(Di.copy(
this.origin).addScaledVector(this.direction,t),Di.distanceToSquared(e))}distanceSqToSegment(e,t,i,s){uu.copy(e).add(t).multiplyScalar(.5),il.copy(t).sub(e).normalize(),sl.copy(this.origin).sub(uu);let r=e.distanceTo(t)*.5,o=-this.direction.dot(il),a=sl.dot(this.direction),l=-sl.dot(il),c=sl.lengthSq(),h=Math.abs(1-o*o),u,f,d,m;if(h>0)if(u=o*l-a,f=o*a-l,m=r*h,u>=0)if(f>=-m)if(f<=m){let y=1/h;u*=y,f*=
y,d=u*(u+o*f+2*a)+f*(o*u+f+2*l)+c}else f=r,u=Math.max(0,-(o*f+a)),d=-u*u+f*(f+2*l)+c;else f=-r,u=Math.max(0,-(o*f+a)),d=-u*u+f*(f+2*l)+c;else f<=-m?(u=Math.max(0,-(-o*r+a)),f=u>0?-r:Math.min(Math.max(-r,-l),r),d=-u*u+f*(f+2*l)+c):f<=m?(u=0,f=Math.min(Math.max(-r,-l),r),d=f*(f+2*l)+c):(u=Math.max(0,-(o*r+a)),f=u>0?r:Math.min(Math.max(-r,-l),r),d=-u*u+f*(f+2*l)+c);else f=o>0?-r:r,u=Math.max(0,-(o*f+
a)),d=-u*u+f*(f+2*l)+c;return i&&i.copy(this.origin).addScaledVector(this.direction,u),s&&s.copy(uu).addScaledVector(il,f),d}intersectSphere(e,t){if(e.radius<0)return null;Di.subVectors(e.center,this.origin);let i=Di.dot(this.direction),s=Di.dot(Di)-i*i,r=e.radius*e.radius;if(s>r)return null;let o=Math.sqrt(r-s),a=i-o,l=i+o;return l<0?null:a<0?this.at(l,t):this.at(a,t)}intersectsSphere(e){return e.
radius<0?!1:this.distanceSqToPoint(e.center)<=e.radius*e.radius}distanceToPlane(e){let t=e.normal.dot(this.direction);if(t===0)return e.distanceToPoint(this.origin)===0?0:null;let i=-(this.origin.dot(e.normal)+e.constant)/t;return i>=0?i:null}intersectPlane(e,t){let i=this.distanceToPlane(e);return i===null?null:this.at(i,t)}intersectsPlane(e){let t=e.distanceToPoint(this.origin);return t===0||e.normal.
dot(this.direction)*t<0}intersectBox(e,t){let i,s,r,o,a,l,c=1/this.direction.x,h=1/this.direction.y,u=1/this.direction.z,f=this.origin;return c>=0?(i=(e.min.x-f.x)*c,s=(e.max.x-f.x)*c):(i=(e.max.x-f.x)*c,s=(e.min.x-f.x)*c),h>=0?(r=(e.min.y-f.y)*h,o=(e.max.y-f.y)*h):(r=(e.max.y-f.y)*h,o=(e.min.y-f.y)*h),i>o||r>s||((r>i||isNaN(i))&&(i=r),(o<s||isNaN(s))&&(s=o),u>=0?(a=(e.min.z-f.z)*u,l=(e.max.z-f.z)*
u):(a=(e.max.z-f.z)*u,l=(e.min.z-f.z)*u),i>l||a>s)||((a>i||i!==i)&&(i=a),(l<s||s!==s)&&(s=l),s<0)?null:this.at(i>=0?i:s,t)}intersectsBox(e){return this.intersectBox(e,Di)!==null}intersectTriangle(e,t,i,s,r){let o=this.origin,a=this.direction,l=a.x,c=a.y,h=a.z,u=e.x-o.x,f=e.y-o.y,d=e.z-o.z,m=t.x-o.x,y=t.y-o.y,g=t.z-o.z,_=i.x-o.x,v=i.y-o.y,M=i.z-o.z,w=Math.abs(l),A=Math.abs(c),b=Math.abs(h),x,S,L,C,
I,B,V,N,F,W,G,te;if(w>=A&&w>=b?(L=l,B=u,F=m,te=_,l>=0?(x=c,S=h,C=f,I=d,V=y,N=g,W=v,G=M):(x=h,S=c,C=d,I=f,V=g,N=y,W=M,G=v)):A>=b?(L=c,B=f,F=y,te=v,c>=0?(x=h,S=l,C=d,I=u,V=g,N=m,W=M,G=_):(x=l,S=h,C=u,I=d,V=m,N=g,W=_,G=M)):(L=h,B=d,F=g,te=M,h>=0?(x=l,S=c,C=u,I=f,V=m,N=y,W=_,G=v):(x=c,S=l,C=f,I=u,V=y,N=m,W=v,G=_)),L===0)return null;let R=x/L,k=S/L,z=1/L,ne=C-R*B,re=I-k*B,X=V-R*F,oe=N-k*F,ie=W-R*te,ce=G-
k*te,se=ie*oe-ce*X,me=ne*ce-re*ie,$e=X*re-oe*ne;if(s){if(se<0||me<0||$e<0)return null}else if((se<0||me<0||$e<0)&&(se>0||me>0||$e>0))return null;let Te=se+me+$e;if(Te===0)return null;let ze=z*(se*B+me*F+$e*te);return(Te>0?ze<0:ze>0)?null:this.at(ze/Te,r)}applyMatrix4(e){return this.origin.applyMatrix4(e),this.direction.transformDirection(e),this}equals(e){return e.origin.equals(this.origin)&&e.direction.
equals(this.direction)}clone(){return new this.constructor().copy(this)}},En=class extends mn{constructor(e){super(),this.isMeshBasicMaterial=!0,this.type="MeshBasicMaterial",this.color=new Ie(16777215),this.map=null,this.lightMap=null,this.lightMapIntensity=1,this.aoMap=null,this.aoMapIntensity=1,this.specularMap=null,this.alphaMap=null,this.envMap=null,this.envMapRotation=new fi,this.combine=Yl,
this.reflectivity=1,this.refractionRatio=.98,this.wireframe=!1,this.wireframeLinewidth=1,this.wireframeLinecap="round",this.wireframeLinejoin="round",this.fog=!0,this.setValues(e)}copy(e){return super.copy(e),this.color.copy(e.color),this.map=e.map,this.lightMap=e.lightMap,this.lightMapIntensity=e.lightMapIntensity,this.aoMap=e.aoMap,this.aoMapIntensity=e.aoMapIntensity,this.specularMap=e.specularMap,
this.alphaMap=e.alphaMap,this.envMap=e.envMap,this.envMapRotation.copy(e.envMapRotation),this.combine=e.combine,this.reflectivity=e.reflectivity,this.refractionRatio=e.refractionRatio,this.wireframe=e.wireframe,this.wireframeLinewidth=e.wireframeLinewidth,this.wireframeLinecap=e.wireframeLinecap,this.wireframeLinejoin=e.wireframeLinejoin,this.fog=e.fog,this}},Im=new We,Os=new pi,rl=new Tn,Lm=new H,
ol=new H,al=new H,ll=new H,du=new H,cl=new H,Nm=new H,hl=new H,kt=class extends Et{constructor(e=new ln,t=new En){super(),this.isMesh=!0,this.type="Mesh",this.geometry=e,this.material=t,this.morphTargetDictionary=void 0,this.morphTargetInfluences=void 0,this.count=1,this.updateMorphTargets()}copy(e,t){return super.copy(e,t),e.morphTargetInfluences!==void 0?this.morphTargetInfluences=e.morphTargetInfluences.
slice():this.morphTargetInfluences=void 0,e.morphTargetDictionary!==void 0?this.morphTargetDictionary=Object.assign({},e.morphTargetDictionary):this.morphTargetDictionary=void 0,this.material=Array.isArray(e.material)?e.material.slice():e.material,this.geometry=e.geometry,this}updateMorphTargets(){let t=this.geometry.morphAttributes,i=Object.keys(t);if(i.length>0){let s=t[i[0]];if(s!==void 0){this.
morphTargetInfluences=[],this.morphTargetDictionary={};for(let r=0,o=s.length;r<o;r++){let a=s[r].name||String(r);this.morphTargetInfluences.push(0),this.morphTargetDictionary[a]=r}}}}getVertexPosition(e,t){let i=this.geometry,s=i.attributes.position,r=i.morphAttributes.position,o=i.morphTargetsRelative;t.fromBufferAttribute(s,e);let a=this.morphTargetInfluences;if(r&&a){cl.set(0,0,0);for(let l=0,
c=r.length;l<c;l++){let h=a[l],u=r[l];h!==0&&(du.fromBufferAttribute(u,e),o?cl.addScaledVector(du,h):cl.addScaledVector(du.sub(t),h))}t.add(cl)}return t}intersectsFrustum(e){return e.intersectsObject(this)}raycast(e,t){let i=this.geometry,s=this.material,r=this.matrixWorld;s!==void 0&&(i.boundingSphere===null&&i.computeBoundingSphere(),rl.copy(i.boundingSphere),rl.applyMatrix4(r),Os.copy(e.ray).recast(
e.near),!(rl.containsPoint(Os.origin)===!1&&(Os.intersectSphere(rl,Lm)===null||Os.origin.distanceToSquared(Lm)>(e.far-e.near)**2))&&(Im.copy(r).invert(),Os.copy(e.ray).applyMatrix4(Im),!(i.boundingBox!==null&&Os.intersectsBox(i.boundingBox)===!1)&&this._computeIntersections(e,t,Os)))}_computeIntersections(e,t,i){let s,r=this.geometry,o=this.material,a=r.index,l=r.attributes.position,c=r.attributes.
uv,h=r.attributes.uv1,u=r.attributes.normal,f=r.groups,d=r.drawRange;if(a!==null)if(Array.isArray(o))for(let m=0,y=f.length;m<y;m++){let g=f[m],_=o[g.materialIndex],v=Math.max(g.start,d.start),M=Math.min(a.count,Math.min(g.start+g.count,d.start+d.count));for(let w=v,A=M;w<A;w+=3){let b=a.getX(w),x=a.getX(w+1),S=a.getX(w+2);s=ul(this,_,e,i,c,h,u,b,x,S),s&&(s.faceIndex=Math.floor(w/3),s.face.materialIndex=
g.materialIndex,t.push(s))}}else{let m=Math.max(0,d.start),y=Math.min(a.count,d.start+d.count);for(let g=m,_=y;g<_;g+=3){let v=a.getX(g),M=a.getX(g+1),w=a.getX(g+2);s=ul(this,o,e,i,c,h,u,v,M,w),s&&(s.faceIndex=Math.floor(g/3),t.push(s))}}else if(l!==void 0)if(Array.isArray(o))for(let m=0,y=f.length;m<y;m++){let g=f[m],_=o[g.materialIndex],v=Math.max(g.start,d.start),M=Math.min(l.count,Math.min(g.start+
g.count,d.start+d.count));for(let w=v,A=M;w<A;w+=3){let b=w,x=w+1,S=w+2;s=ul(this,_,e,i,c,h,u,b,x,S),s&&(s.faceIndex=Math.floor(w/3),s.face.materialIndex=g.materialIndex,t.push(s))}}else{let m=Math.max(0,d.start),y=Math.min(l.count,d.start+d.count);for(let g=m,_=y;g<_;g+=3){let v=g,M=g+1,w=g+2;s=ul(this,o,e,i,c,h,u,v,M,w),s&&(s.faceIndex=Math.floor(g/3),t.push(s))}}}};function yb(n,e,t,i,s,r,o,a){
let l;if(e.side===wn?l=i.intersectTriangle(o,r,s,!0,a):l=i.intersectTriangle(s,r,o,e.side===xi,a),l===null)return null;hl.copy(a),hl.applyMatrix4(n.matrixWorld);let c=t.ray.origin.distanceTo(hl);return c<t.near||c>t.far?null:{distance:c,point:hl.clone(),object:n}}function ul(n,e,t,i,s,r,o,a,l,c){n.getVertexPosition(a,ol),n.getVertexPosition(l,al),n.getVertexPosition(c,ll);let h=yb(n,e,t,i,ol,al,ll,
Nm);if(h){let u=new H;hs.getBarycoord(Nm,ol,al,ll,u),s&&(h.uv=hs.getInterpolatedAttribute(s,a,l,c,u,new Fe)),r&&(h.uv1=hs.getInterpolatedAttribute(r,a,l,c,u,new Fe)),o&&(h.normal=hs.getInterpolatedAttribute(o,a,l,c,u,new H),h.normal.dot(i.direction)>0&&h.normal.multiplyScalar(-1));let f={a,b:l,c,normal:new H,materialIndex:0};hs.getNormal(ol,al,ll,f.normal),h.face=f,h.barycoord=u}return h}var bo=new _t,
Dm=new _t,Om=new _t,vb=new _t,km=new We,dl=new H,fu=new Tn,Um=new We,pu=new pi,Do=class extends kt{constructor(e,t){super(e,t),this.isSkinnedMesh=!0,this.type="SkinnedMesh",this.bindMode=xu,this.bindMatrix=new We,this.bindMatrixInverse=new We,this.boundingBox=null,this.boundingSphere=null}computeBoundingBox(){let e=this.geometry;this.boundingBox===null&&(this.boundingBox=new bn),this.boundingBox.makeEmpty();
let t=e.getAttribute("position");for(let i=0;i<t.count;i++)this.getVertexPosition(i,dl),this.boundingBox.expandByPoint(dl)}computeBoundingSphere(){let e=this.geometry;this.boundingSphere===null&&(this.boundingSphere=new Tn),this.boundingSphere.makeEmpty();let t=e.getAttribute("position");for(let i=0;i<t.count;i++)this.getVertexPosition(i,dl),this.boundingSphere.expandByPoint(dl)}copy(e,t){return super.
copy(e,t),this.bindMode=e.bindMode,this.bindMatrix.copy(e.bindMatrix),this.bindMatrixInverse.copy(e.bindMatrixInverse),this.skeleton=e.skeleton,this.boundingBox=e.boundingBox!==null?e.boundingBox.clone():null,this.boundingSphere=e.boundingSphere!==null?e.boundingSphere.clone():null,this}raycast(e,t){let i=this.material,s=this.matrixWorld;i!==void 0&&(this.boundingSphere===null&&this.computeBoundingSphere(),
fu.copy(this.boundingSphere),fu.applyMatrix4(s),e.ray.intersectsSphere(fu)!==!1&&(Um.copy(s).invert(),pu.copy(e.ray).applyMatrix4(Um),!(this.boundingBox!==null&&pu.intersectsBox(this.boundingBox)===!1)&&this._computeIntersections(e,t,pu)))}getVertexPosition(e,t){return super.getVertexPosition(e,t),this.applyBoneTransform(e,t),t}bind(e,t){this.skeleton=e,t===void 0&&(this.updateMatrixWorld(!0),this.
skeleton.calculateInverses(),t=this.matrixWorld),this.bindMatrix.copy(t),this.bindMatrixInverse.copy(t).invert()}pose(){this.skeleton.pose()}normalizeSkinWeights(){let e=new _t,t=this.geometry.attributes.skinWeight;for(let i=0,s=t.count;i<s;i++){e.fromBufferAttribute(t,i);let r=1/e.manhattanLength();r!==1/0?e.multiplyScalar(r):e.set(1,0,0,0),t.setXYZW(i,e.x,e.y,e.z,e.w)}}updateMatrixWorld(e){super.
updateMatrixWorld(e),this.bindMode===xu?this.bindMatrixInverse.copy(this.matrixWorld).invert():this.bindMode===Rg?this.bindMatrixInverse.copy(this.bindMatrix).invert():Oe("SkinnedMesh: Unrecognized bindMode: "+this.bindMode)}applyBoneTransform(e,t){let i=this.skeleton,s=this.geometry;Dm.fromBufferAttribute(s.attributes.skinIndex,e),Om.fromBufferAttribute(s.attributes.skinWeight,e),t.isVector4?(bo.
copy(t),t.set(0,0,0,0)):(bo.set(t.x,t.y,t.z,1),t.set(0,0,0)),bo.applyMatrix4(this.bindMatrix);for(let r=0;r<4;r++){let o=Om.getComponent(r);if(o!==0){let a=Dm.getComponent(r);km.multiplyMatrices(i.bones[a].matrixWorld,i.boneInverses[a]),t.addScaledVector(vb.copy(bo).applyMatrix4(km),o)}}return t.isVector4&&(t.w=bo.w),t.applyMatrix4(this.bindMatrixInverse)}},Br=class extends Et{constructor(){super(),
this.isBone=!0,this.type="Bone"}},zr=class extends tn{constructor(e=null,t=1,i=1,s,r,o,a,l,c=Ot,h=Ot,u,f){super(null,o,a,l,c,h,s,r,u,f),this.isDataTexture=!0,this.image={data:e,width:t,height:i},this.generateMipmaps=!1,this.flipY=!1,this.unpackAlignment=1}},Fm=new We,bb=new We,Oo=class n{constructor(e=[],t=[]){this.uuid=vi(),this.bones=e.slice(0),this.boneInverses=t,this.boneMatrices=null,this.previousBoneMatrices=
null,this.boneTexture=null,this.previousBoneTexture=null,this.init()}init(){let e=this.bones,t=this.boneInverses;if(this.boneMatrices=new Float32Array(e.length*16),t.length===0)this.calculateInverses();else if(e.length!==t.length){Oe("Skeleton: Number of inverse bone matrices does not match amount of bones."),this.boneInverses=[];for(let i=0,s=this.bones.length;i<s;i++)this.boneInverses.push(new We)}}calculateInverses(){
this.boneInverses.length=0;for(let e=0,t=this.bones.length;e<t;e++){let i=new We;this.bones[e]&&i.copy(this.bones[e].matrixWorld).invert(),this.boneInverses.push(i)}}pose(){for(let e=0,t=this.bones.length;e<t;e++){let i=this.bones[e];i&&i.matrixWorld.copy(this.boneInverses[e]).invert()}for(let e=0,t=this.bones.length;e<t;e++){let i=this.bones[e];i&&(i.parent&&i.parent.isBone?(i.matrix.copy(i.parent.
matrixWorld).invert(),i.matrix.multiply(i.matrixWorld)):i.matrix.copy(i.matrixWorld),i.matrix.decompose(i.position,i.quaternion,i.scale))}}update(){let e=this.bones,t=this.boneInverses,i=this.boneMatrices,s=this.boneTexture;for(let r=0,o=e.length;r<o;r++){let a=e[r]?e[r].matrixWorld:bb;Fm.multiplyMatrices(a,t[r]),Fm.toArray(i,r*16)}s!==null&&(s.needsUpdate=!0)}clone(){return new n(this.bones,this.
boneInverses)}computeBoneTexture(){let e=Math.sqrt(this.bones.length*4);e=Math.ceil(e/4)*4,e=Math.max(e,4);let t=new Float32Array(e*e*4);t.set(this.boneMatrices);let i=new zr(t,e,e,Yn,Fn);return i.needsUpdate=!0,this.boneMatrices=t,this.boneTexture=i,this}getBoneByName(e){for(let t=0,i=this.bones.length;t<i;t++){let s=this.bones[t];if(s.name===e)return s}}dispose(){this.boneTexture!==null&&(this.boneTexture.
dispose(),this.boneTexture=null),this.previousBoneTexture!==null&&(this.previousBoneTexture.dispose(),this.previousBoneTexture=null)}fromJSON(e,t){this.uuid=e.uuid;for(let i=0,s=e.bones.length;i<s;i++){let r=e.bones[i],o=t[r];o===void 0&&(Oe("Skeleton: No bone found with UUID:",r),o=new Br),this.bones.push(o),this.boneInverses.push(new We().fromArray(e.boneInverses[i]))}return this.init(),this}toJSON(){
let e={metadata:{version:4.7,type:"Skeleton",generator:"Skeleton.toJSON"},bones:[],boneInverses:[]};e.uuid=this.uuid;let t=this.bones,i=this.boneInverses;for(let s=0,r=t.length;s<r;s++){let o=t[s];e.bones.push(o.uuid);let a=i[s];e.boneInverses.push(a.toArray())}return e}},Fi=class extends an{constructor(e,t,i,s=1){super(e,t,i),this.isInstancedBufferAttribute=!0,this.meshPerAttribute=s}copy(e){return super.
copy(e),this.meshPerAttribute=e.meshPerAttribute,this}toJSON(){let e=super.toJSON();return e.meshPerAttribute=this.meshPerAttribute,e.isInstancedBufferAttribute=!0,e}},Mr=new We,Bm=new We,fl=[],zm=new bn,Sb=new We,So=new kt,wo=new Tn,ds=class extends kt{constructor(e,t,i){super(e,t),this.isInstancedMesh=!0,this.instanceMatrix=new Fi(new Float32Array(i*16),16),this.instanceColor=null,this.morphTexture=
null,this.count=i,this.boundingBox=null,this.boundingSphere=null;for(let s=0;s<i;s++)this.setMatrixAt(s,Sb)}computeBoundingBox(){let e=this.geometry,t=this.count;this.boundingBox===null&&(this.boundingBox=new bn),e.boundingBox===null&&e.computeBoundingBox(),this.boundingBox.makeEmpty();for(let i=0;i<t;i++)this.getMatrixAt(i,Mr),zm.copy(e.boundingBox).applyMatrix4(Mr),this.boundingBox.union(zm)}computeBoundingSphere(){
let e=this.geometry,t=this.count;this.boundingSphere===null&&(this.boundingSphere=new Tn),e.boundingSphere===null&&e.computeBoundingSphere(),this.boundingSphere.makeEmpty();for(let i=0;i<t;i++)this.getMatrixAt(i,Mr),wo.copy(e.boundingSphere).applyMatrix4(Mr),this.boundingSphere.union(wo)}copy(e,t){return super.copy(e,t),this.instanceMatrix.copy(e.instanceMatrix),this.morphTexture=e.morphTexture!==
null?e.morphTexture.clone():null,this.instanceColor=e.instanceColor!==null?e.instanceColor.clone():null,this.count=e.count,this.boundingBox=e.boundingBox!==null?e.boundingBox.clone():null,this.boundingSphere=e.boundingSphere!==null?e.boundingSphere.clone():null,this}getColorAt(e,t){return this.instanceColor===null?t.setRGB(1,1,1):t.fromArray(this.instanceColor.array,e*3)}getMatrixAt(e,t){return t.
fromArray(this.instanceMatrix.array,e*16)}getMorphAt(e,t){let i=t.morphTargetInfluences,s=this.morphTexture.source.data.data,r=i.length+1,o=e*r+1;for(let a=0;a<i.length;a++)i[a]=s[o+a]}raycast(e,t){let i=this.matrixWorld,s=this.count;if(So.geometry=this.geometry,So.material=this.material,So.material!==void 0&&(this.boundingSphere===null&&this.computeBoundingSphere(),wo.copy(this.boundingSphere),wo.
applyMatrix4(i),e.ray.intersectsSphere(wo)!==!1))for(let r=0;r<s;r++){this.getMatrixAt(r,Mr),Bm.multiplyMatrices(i,Mr),So.matrixWorld=Bm,So.raycast(e,fl);for(let o=0,a=fl.length;o<a;o++){let l=fl[o];l.instanceId=r,l.object=this,t.push(l)}fl.length=0}}setColorAt(e,t){return this.instanceColor===null&&(this.instanceColor=new Fi(new Float32Array(this.instanceMatrix.count*3).fill(1),3)),t.toArray(this.
instanceColor.array,e*3),this}setMatrixAt(e,t){return t.toArray(this.instanceMatrix.array,e*16),this}setMorphAt(e,t){let i=t.morphTargetInfluences,s=i.length+1;this.morphTexture===null&&(this.morphTexture=new zr(new Float32Array(s*this.count),s,this.count,tc,Fn));let r=this.morphTexture.source.data.data,o=0;for(let c=0;c<i.length;c++)o+=i[c];let a=this.geometry.morphTargetsRelative?1:1-o,l=s*e;return r[l]=
a,r.set(i,l+1),this}updateMorphTargets(){}dispose(){super.dispose(),this.instanceMatrix.dispose(),this.instanceColor!==null&&this.instanceColor.dispose(),this.morphTexture!==null&&(this.morphTexture.dispose(),this.morphTexture=null)}},ks=new Tn,wb=new Fe(.5,.5),pl=new H,fs=class{constructor(e=new kn,t=new kn,i=new kn,s=new kn,r=new kn,o=new kn){this.planes=[e,t,i,s,r,o]}set(e,t,i,s,r,o){let a=this.
planes;return a[0].copy(e),a[1].copy(t),a[2].copy(i),a[3].copy(s),a[4].copy(r),a[5].copy(o),this}copy(e){let t=this.planes;for(let i=0;i<6;i++)t[i].copy(e.planes[i]);return this}setFromProjectionMatrix(e,t=Xn,i=!1){let s=this.planes,r=e.elements,o=r[0],a=r[1],l=r[2],c=r[3],h=r[4],u=r[5],f=r[6],d=r[7],m=r[8],y=r[9],g=r[10],_=r[11],v=r[12],M=r[13],w=r[14],A=r[15];if(s[0].setComponents(c-o,d-h,_-m,A-
v).normalize(),s[1].setComponents(c+o,d+h,_+m,A+v).normalize(),s[2].setComponents(c+a,d+u,_+y,A+M).normalize(),s[3].setComponents(c-a,d-u,_-y,A-M).normalize(),i)s[4].setComponents(l,f,g,w).normalize(),s[5].setComponents(c-l,d-f,_-g,A-w).normalize();else if(s[4].setComponents(c-l,d-f,_-g,A-w).normalize(),t===Xn)s[5].setComponents(c+l,d+f,_+g,A+w).normalize();else if(t===Ir)s[5].setComponents(l,f,g,
w).normalize();else throw new Error("THREE.Frustum.setFromProjectionMatrix(): Invalid coordinate system: "+t);return this}intersectsObject(e){if(e.boundingSphere!==void 0)e.boundingSphere===null&&e.computeBoundingSphere(),ks.copy(e.boundingSphere).applyMatrix4(e.matrixWorld);else{let t=e.geometry;t.boundingSphere===null&&t.computeBoundingSphere(),ks.copy(t.boundingSphere).applyMatrix4(e.matrixWorld)}
return this.intersectsSphere(ks)}intersectsSprite(e){ks.center.set(0,0,0);let t=wb.distanceTo(e.center);return ks.radius=.7071067811865476+t,ks.applyMatrix4(e.matrixWorld),this.intersectsSphere(ks)}intersectsSphere(e){let t=this.planes,i=e.center,s=-e.radius;for(let r=0;r<6;r++)if(t[r].distanceToPoint(i)<s)return!1;return!0}intersectsBox(e){let t=this.planes;for(let i=0;i<6;i++){let s=t[i];if(pl.x=
s.normal.x>0?e.max.x:e.min.x,pl.y=s.normal.y>0?e.max.y:e.min.y,pl.z=s.normal.z>0?e.max.z:e.min.z,s.distanceToPoint(pl)<0)return!1}return!0}containsPoint(e){let t=this.planes;for(let i=0;i<6;i++)if(t[i].distanceToPoint(e)<0)return!1;return!0}clone(){return new this.constructor().copy(this)}},Hm=new We,Nl=class n{constructor(){this.coordinateSystem=Xn,this._frustums=[],this._count=0}setFromArrayCamera(e){
let t=e.cameras,i=this._frustums;for(let s=0;s<t.length;s++){let r=t[s];Hm.multiplyMatrices(r.projectionMatrix,r.matrixWorldInverse),i[s]===void 0&&(i[s]=new fs),i[s].setFromProjectionMatrix(Hm,r.coordinateSystem,r.reversedDepth)}return this._count=t.length,this}getFrustum(e){return this._frustums[e]}intersectsObject(e){let t=this._frustums;for(let i=0;i<this._count;i++)if(t[i].intersectsObject(e))
return!0;return!1}intersectsSprite(e){let t=this._frustums;for(let i=0;i<this._count;i++)if(t[i].intersectsSprite(e))return!0;return!1}intersectsSphere(e){let t=this._frustums;for(let i=0;i<this._count;i++)if(t[i].intersectsSphere(e))return!0;return!1}intersectsBox(e){let t=this._frustums;for(let i=0;i<this._count;i++)if(t[i].intersectsBox(e))return!0;return!1}containsPoint(e){let t=this._frustums;
for(let i=0;i<this._count;i++)if(t[i].containsPoint(e))return!0;return!1}copy(e){this.coordinateSystem=e.coordinateSystem;let t=this._frustums,i=e._frustums;for(let s=0;s<e._count;s++)t[s]===void 0&&(t[s]=new fs),t[s].copy(i[s]);return this._count=e._count,this}clone(){return new n().copy(this)}};var Hs=class extends mn{constructor(e){super(),this.isLineBasicMaterial=!0,this.type="LineBasicMaterial",this.color=new Ie(16777215),this.map=null,this.linewidth=1,this.linecap="round",this.linejoin="round",this.fog=!0,this.setValues(e)}copy(e){return super.copy(e),this.color.copy(e.color),this.map=e.map,this.linewidth=e.linewidth,this.linecap=e.linecap,this.linejoin=e.linejoin,this.fog=e.fog,this}},
Dl=new H,Ol=new H,Gm=new We,Mo=new pi,ml=new Tn,mu=new H,Vm=new H,Gs=class extends Et{constructor(e=new ln,t=new Hs){super(),this.isLine=!0,this.type="Line",this.geometry=e,this.material=t,this.morphTargetDictionary=void 0,this.morphTargetInfluences=void 0,this.updateMorphTargets()}copy(e,t){return super.copy(e,t),e.morphTargetInfluences!==void 0?this.morphTargetInfluences=e.morphTargetInfluences.
slice():this.morphTargetInfluences=void 0,e.morphTargetDictionary!==void 0?this.morphTargetDictionary=Object.assign({},e.morphTargetDictionary):this.morphTargetDictionary=void 0,this.material=Array.isArray(e.material)?e.material.slice():e.material,this.geometry=e.geometry,this}computeLineDistances(){let e=this.geometry;if(e.index===null){let t=e.attributes.position,i=[0];for(let s=1,r=t.count;s<r;s++)
Dl.fromBufferAttribute(t,s-1),Ol.fromBufferAttribute(t,s),i[s]=i[s-1],i[s]+=Dl.distanceTo(Ol);e.setAttribute("lineDistance",new Ht(i,1))}else Oe("Line.computeLineDistances(): Computation only possible with non-indexed BufferGeometry.");return this}intersectsFrustum(e){return e.intersectsObject(this)}raycast(e,t){let i=this.geometry,s=this.matrixWorld,r=e.params.Line.threshold,o=i.drawRange;if(i.boundingSphere===
null&&i.computeBoundingSphere(),ml.copy(i.boundingSphere),ml.applyMatrix4(s),ml.radius+=r,e.ray.intersectsSphere(ml)===!1)return;Gm.copy(s).invert(),Mo.copy(e.ray).applyMatrix4(Gm);let a=r/((this.scale.x+this.scale.y+this.scale.z)/3),l=a*a,c=this.isLineSegments?2:1,h=i.index,f=i.attributes.position;if(h!==null){let d=Math.max(0,o.start),m=Math.min(h.count,o.start+o.count);for(let y=d,g=m-1;y<g;y+=
c){let _=h.getX(y),v=h.getX(y+1),M=gl(this,e,Mo,l,_,v,y);M&&t.push(M)}if(this.isLineLoop){let y=h.getX(m-1),g=h.getX(d),_=gl(this,e,Mo,l,y,g,m-1);_&&t.push(_)}}else{let d=Math.max(0,o.start),m=Math.min(f.count,o.start+o.count);for(let y=d,g=m-1;y<g;y+=c){let _=gl(this,e,Mo,l,y,y+1,y);_&&t.push(_)}if(this.isLineLoop){let y=gl(this,e,Mo,l,m-1,d,m-1);y&&t.push(y)}}}updateMorphTargets(){let t=this.geometry.
morphAttributes,i=Object.keys(t);if(i.length>0){let s=t[i[0]];if(s!==void 0){this.morphTargetInfluences=[],this.morphTargetDictionary={};for(let r=0,o=s.length;r<o;r++){let a=s[r].name||String(r);this.morphTargetInfluences.push(0),this.morphTargetDictionary[a]=r}}}}};function gl(n,e,t,i,s,r,o){let a=n.geometry.attributes.position;if(Dl.fromBufferAttribute(a,s),Ol.fromBufferAttribute(a,r),t.distanceSqToSegment(
Dl,Ol,mu,Vm)>i)return;mu.applyMatrix4(n.matrixWorld);let c=e.ray.origin.distanceTo(mu);if(!(c<e.near||c>e.far))return{distance:c,point:Vm.clone().applyMatrix4(n.matrixWorld),index:o,face:null,faceIndex:null,barycoord:null,object:n}}var Wm=new H,Xm=new H,Hr=class extends Gs{constructor(e,t){super(e,t),this.isLineSegments=!0,this.type="LineSegments"}computeLineDistances(){let e=this.geometry;if(e.index===
null){let t=e.attributes.position,i=[];for(let s=0,r=t.count;s<r;s+=2)Wm.fromBufferAttribute(t,s),Xm.fromBufferAttribute(t,s+1),i[s]=s===0?0:i[s-1],i[s+1]=i[s]+Wm.distanceTo(Xm);e.setAttribute("lineDistance",new Ht(i,1))}else Oe("LineSegments.computeLineDistances(): Computation only possible with non-indexed BufferGeometry.");return this}},ko=class extends Gs{constructor(e,t){super(e,t),this.isLineLoop=
!0,this.type="LineLoop"}},Gr=class extends mn{constructor(e){super(),this.isPointsMaterial=!0,this.type="PointsMaterial",this.color=new Ie(16777215),this.map=null,this.alphaMap=null,this.size=1,this.sizeAttenuation=!0,this.fog=!0,this.setValues(e)}copy(e){return super.copy(e),this.color.copy(e.color),this.map=e.map,this.alphaMap=e.alphaMap,this.size=e.size,this.sizeAttenuation=e.sizeAttenuation,this.
fog=e.fog,this}},$m=new We,wu=new pi,_l=new Tn,xl=new H,Uo=class extends Et{constructor(e=new ln,t=new Gr){super(),this.isPoints=!0,this.type="Points",this.geometry=e,this.material=t,this.morphTargetDictionary=void 0,this.morphTargetInfluences=void 0,this.updateMorphTargets()}copy(e,t){return super.copy(e,t),e.morphTargetInfluences!==void 0?this.morphTargetInfluences=e.morphTargetInfluences.slice():
this.morphTargetInfluences=void 0,e.morphTargetDictionary!==void 0?this.morphTargetDictionary=Object.assign({},e.morphTargetDictionary):this.morphTargetDictionary=void 0,this.material=Array.isArray(e.material)?e.material.slice():e.material,this.geometry=e.geometry,this}intersectsFrustum(e){return e.intersectsObject(this)}raycast(e,t){let i=this.geometry,s=this.matrixWorld,r=e.params.Points.threshold,
o=i.drawRange;if(i.boundingSphere===null&&i.computeBoundingSphere(),_l.copy(i.boundingSphere),_l.applyMatrix4(s),_l.radius+=r,e.ray.intersectsSphere(_l)===!1)return;$m.copy(s).invert(),wu.copy(e.ray).applyMatrix4($m);let a=r/((this.scale.x+this.scale.y+this.scale.z)/3),l=a*a,c=i.index,u=i.attributes.position;if(c!==null){let f=Math.max(0,o.start),d=Math.min(c.count,o.start+o.count);for(let m=f,y=d;m<
y;m++){let g=c.getX(m);xl.fromBufferAttribute(u,g),qm(xl,g,l,s,e,t,this)}}else{let f=Math.max(0,o.start),d=Math.min(u.count,o.start+o.count);for(let m=f,y=d;m<y;m++)xl.fromBufferAttribute(u,m),qm(xl,m,l,s,e,t,this)}}updateMorphTargets(){let t=this.geometry.morphAttributes,i=Object.keys(t);if(i.length>0){let s=t[i[0]];if(s!==void 0){this.morphTargetInfluences=[],this.morphTargetDictionary={};for(let r=0,
o=s.length;r<o;r++){let a=s[r].name||String(r);this.morphTargetInfluences.push(0),this.morphTargetDictionary[a]=r}}}}};function qm(n,e,t,i,s,r,o){let a=wu.distanceSqToPoint(n);if(a<t){let l=new H;wu.closestPointToPoint(n,l),l.applyMatrix4(i);let c=s.ray.origin.distanceTo(l);if(c<s.near||c>s.far)return;r.push({distance:c,distanceToRay:Math.sqrt(a),point:l,index:e,face:null,faceIndex:null,barycoord:null,
object:o})}}var Fo=class extends tn{constructor(e=[],t=js,i,s,r,o,a,l,c,h){super(e,t,i,s,r,o,a,l,c,h),this.isCubeTexture=!0,this.flipY=!1}get images(){return this.image}set images(e){this.image=e}};var Bi=class extends tn{constructor(e,t,i=ti,s,r,o,a=Ot,l=Ot,c,h=Ui,u=1){if(h!==Ui&&h!==$i)throw new Error("THREE.DepthTexture: format must be either THREE.DepthFormat or THREE.DepthStencilFormat");let f={width:e,height:t,depth:u};super(f,s,r,o,a,l,h,i,c),this.isDepthTexture=!0,this.flipY=!1,this.generateMipmaps=!1,this.compareFunction=null}copy(e){return super.copy(e),this.source=new Dr(Object.assign(
{},e.image)),this.compareFunction=e.compareFunction,this}toJSON(e){let t=super.toJSON(e);return t.compareFunction=this.compareFunction,t}},Bo=class extends Bi{constructor(e,t=ti,i=js,s,r,o=Ot,a=Ot,l,c=Ui){let h={width:e,height:e,depth:1},u=[h,h,h,h,h,h];super(e,e,t,i,s,r,o,a,l,c),this.image=u,this.isCubeDepthTexture=!0,this.isCubeTexture=!0}get images(){return this.image}set images(e){this.image=e}},
zo=class extends tn{constructor(e=null){super(),this.sourceTexture=e,this.isExternalTexture=!0}copy(e){return super.copy(e),this.sourceTexture=e.sourceTexture,this}},Vr=class n extends ln{constructor(e=1,t=1,i=1,s=1,r=1,o=1){super(),this.type="BoxGeometry",this.parameters={width:e,height:t,depth:i,widthSegments:s,heightSegments:r,depthSegments:o};let a=this;s=Math.floor(s),r=Math.floor(r),o=Math.floor(
o);let l=[],c=[],h=[],u=[],f=0,d=0;m("z","y","x",-1,-1,i,t,e,o,r,0),m("z","y","x",1,-1,i,t,-e,o,r,1),m("x","z","y",1,1,e,i,t,s,o,2),m("x","z","y",1,-1,e,i,-t,s,o,3),m("x","y","z",1,-1,e,t,i,s,r,4),m("x","y","z",-1,-1,e,t,-i,s,r,5),this.setIndex(l),this.setAttribute("position",new Ht(c,3)),this.setAttribute("normal",new Ht(h,3)),this.setAttribute("uv",new Ht(u,2));function m(y,g,_,v,M,w,A,b,x,S,L){
let C=w/x,I=A/S,B=w/2,V=A/2,N=b/2,F=x+1,W=S+1,G=0,te=0,R=new H;for(let k=0;k<W;k++){let z=k*I-V;for(let ne=0;ne<F;ne++){let re=ne*C-B;R[y]=re*v,R[g]=z*M,R[_]=N,c.push(R.x,R.y,R.z),R[y]=0,R[g]=0,R[_]=b>0?1:-1,h.push(R.x,R.y,R.z),u.push(ne/x),u.push(1-k/S),G+=1}}for(let k=0;k<S;k++)for(let z=0;z<x;z++){let ne=f+z+F*k,re=f+z+F*(k+1),X=f+(z+1)+F*(k+1),oe=f+(z+1)+F*k;l.push(ne,re,oe),l.push(re,X,oe),te+=
6}a.addGroup(d,te,L),d+=te,f+=G}}copy(e){return super.copy(e),this.parameters=Object.assign({},e.parameters),this}static fromJSON(e){return new n(e.width,e.height,e.depth,e.widthSegments,e.heightSegments,e.depthSegments)}};var Vs=class n extends ln{constructor(e=1,t=1,i=1,s=1){super(),this.type="PlaneGeometry",this.parameters={width:e,height:t,widthSegments:i,heightSegments:s};let r=e/2,o=t/2,a=Math.floor(i),l=Math.floor(s),c=a+1,h=l+1,u=e/a,f=t/l,d=[],m=[],y=[],g=[];for(let _=0;_<h;_++){let v=_*f-o;for(let M=0;M<c;M++){let w=M*u-r;m.push(w,-v,0),y.push(0,0,1),g.push(M/a),g.push(1-_/l)}}for(let _=0;_<l;_++)for(let v=0;v<
a;v++){let M=v+c*_,w=v+c*(_+1),A=v+1+c*(_+1),b=v+1+c*_;d.push(M,w,b),d.push(w,A,b)}this.setIndex(d),this.setAttribute("position",new Ht(m,3)),this.setAttribute("normal",new Ht(y,3)),this.setAttribute("uv",new Ht(g,2))}copy(e){return super.copy(e),this.parameters=Object.assign({},e.parameters),this}static fromJSON(e){return new n(e.width,e.height,e.widthSegments,e.heightSegments)}};var Ho=class extends mn{constructor(e){super(),this.isShadowMaterial=!0,this.type="ShadowMaterial",this.color=new Ie(0),this.transparent=!0,this.fog=!0,this.setValues(e)}copy(e){return super.copy(e),this.color.copy(e.color),this.fog=e.fog,this}};function Zs(n){let e={};for(let t in n){e[t]={};for(let i in n[t]){let s=n[t][i];if(Ym(s))s.isRenderTargetTexture?(Oe("UniformsUtils: Textures of render t\
argets cannot be cloned via cloneUniforms() or mergeUniforms()."),e[t][i]=null):e[t][i]=s.clone();else if(Array.isArray(s))if(Ym(s[0])){let r=[];for(let o=0,a=s.length;o<a;o++)r[o]=s[o].clone();e[t][i]=r}else e[t][i]=s.slice();else e[t][i]=s}}return e}function gn(n){let e={};for(let t=0;t<n.length;t++){let i=Zs(n[t]);for(let s in i)e[s]=i[s]}return e}function Ym(n){return n&&(n.isColor||n.isMatrix3||
n.isMatrix4||n.isVector2||n.isVector3||n.isVector4||n.isTexture||n.isQuaternion)}function Mb(n){let e=[];for(let t=0;t<n.length;t++)e.push(n[t].clone());return e}function ad(n){let e=n.getRenderTarget();return e===null?n.outputColorSpace:e.isXRRenderTarget===!0?e.texture.colorSpace:et.workingColorSpace}var Vg={clone:Zs,merge:gn},Tb=`void main() {
	gl_Position = projectionMatrix * modelViewMatrix * vec4( position, 1.0 );
}`,Eb=`void main() {
	gl_FragColor = vec4( 1.0, 0.0, 0.0, 1.0 );
}`,mi=class extends mn{constructor(e){super(),this.isShaderMaterial=!0,this.type="ShaderMaterial",this.defines={},this.uniforms={},this.uniformsGroups=[],this.vertexShader=Tb,this.fragmentShader=Eb,this.linewidth=1,this.wireframe=!1,this.wireframeLinewidth=1,this.fog=!1,this.lights=!1,this.clipping=!1,this.forceSinglePass=!0,this.extensions={clipCullDistance:!1,multiDraw:!1},this.defaultAttributeValues=
{color:[1,1,1],uv:[0,0],uv1:[0,0]},this.index0AttributeName=void 0,this.uniformsNeedUpdate=!1,this.glslVersion=null,e!==void 0&&this.setValues(e)}copy(e){return super.copy(e),this.fragmentShader=e.fragmentShader,this.vertexShader=e.vertexShader,this.uniforms=Zs(e.uniforms),this.uniformsGroups=Mb(e.uniformsGroups),this.defines=Object.assign({},e.defines),this.wireframe=e.wireframe,this.wireframeLinewidth=
e.wireframeLinewidth,this.fog=e.fog,this.lights=e.lights,this.clipping=e.clipping,this.extensions=Object.assign({},e.extensions),this.glslVersion=e.glslVersion,this.defaultAttributeValues=Object.assign({},e.defaultAttributeValues),this.index0AttributeName=e.index0AttributeName,this.uniformsNeedUpdate=e.uniformsNeedUpdate,this}toJSON(e){let t=super.toJSON(e);t.glslVersion=this.glslVersion,t.uniforms=
{};for(let s in this.uniforms){let o=this.uniforms[s].value;o&&o.isTexture?t.uniforms[s]={type:"t",value:o.toJSON(e).uuid}:o&&o.isColor?t.uniforms[s]={type:"c",value:o.getHex()}:o&&o.isVector2?t.uniforms[s]={type:"v2",value:o.toArray()}:o&&o.isVector3?t.uniforms[s]={type:"v3",value:o.toArray()}:o&&o.isVector4?t.uniforms[s]={type:"v4",value:o.toArray()}:o&&o.isMatrix3?t.uniforms[s]={type:"m3",value:o.
toArray()}:o&&o.isMatrix4?t.uniforms[s]={type:"m4",value:o.toArray()}:t.uniforms[s]={value:o}}Object.keys(this.defines).length>0&&(t.defines=this.defines),t.vertexShader=this.vertexShader,t.fragmentShader=this.fragmentShader,t.lights=this.lights,t.clipping=this.clipping;let i={};for(let s in this.extensions)this.extensions[s]===!0&&(i[s]=!0);return Object.keys(i).length>0&&(t.extensions=i),t}fromJSON(e,t){
if(super.fromJSON(e,t),e.uniforms!==void 0)for(let i in e.uniforms){let s=e.uniforms[i];switch(this.uniforms[i]={},s.type){case"t":this.uniforms[i].value=t[s.value]||null;break;case"c":this.uniforms[i].value=new Ie().setHex(s.value);break;case"v2":this.uniforms[i].value=new Fe().fromArray(s.value);break;case"v3":this.uniforms[i].value=new H().fromArray(s.value);break;case"v4":this.uniforms[i].value=
new _t().fromArray(s.value);break;case"m3":this.uniforms[i].value=new Xe().fromArray(s.value);break;case"m4":this.uniforms[i].value=new We().fromArray(s.value);break;default:this.uniforms[i].value=s.value}}if(e.defines!==void 0&&(this.defines=e.defines),e.vertexShader!==void 0&&(this.vertexShader=e.vertexShader),e.fragmentShader!==void 0&&(this.fragmentShader=e.fragmentShader),e.glslVersion!==void 0&&
(this.glslVersion=e.glslVersion),e.extensions!==void 0)for(let i in e.extensions)this.extensions[i]=e.extensions[i];return e.lights!==void 0&&(this.lights=e.lights),e.clipping!==void 0&&(this.clipping=e.clipping),this}},kl=class extends mi{constructor(e){super(e),this.isRawShaderMaterial=!0,this.type="RawShaderMaterial"}},zi=class extends mn{constructor(e){super(),this.isMeshStandardMaterial=!0,this.
type="MeshStandardMaterial",this.defines={STANDARD:""},this.color=new Ie(16777215),this.roughness=1,this.metalness=0,this.map=null,this.lightMap=null,this.lightMapIntensity=1,this.aoMap=null,this.aoMapIntensity=1,this.emissive=new Ie(0),this.emissiveIntensity=1,this.emissiveMap=null,this.bumpMap=null,this.bumpScale=1,this.normalMap=null,this.normalMapType=aa,this.normalScale=new Fe(1,1),this.displacementMap=
null,this.displacementScale=1,this.displacementBias=0,this.roughnessMap=null,this.metalnessMap=null,this.alphaMap=null,this.envMap=null,this.envMapRotation=new fi,this.envMapIntensity=1,this.wireframe=!1,this.wireframeLinewidth=1,this.wireframeLinecap="round",this.wireframeLinejoin="round",this.flatShading=!1,this.fog=!0,this.setValues(e)}copy(e){return super.copy(e),this.defines={STANDARD:""},this.
color.copy(e.color),this.roughness=e.roughness,this.metalness=e.metalness,this.map=e.map,this.lightMap=e.lightMap,this.lightMapIntensity=e.lightMapIntensity,this.aoMap=e.aoMap,this.aoMapIntensity=e.aoMapIntensity,this.emissive.copy(e.emissive),this.emissiveMap=e.emissiveMap,this.emissiveIntensity=e.emissiveIntensity,this.bumpMap=e.bumpMap,this.bumpScale=e.bumpScale,this.normalMap=e.normalMap,this.
normalMapType=e.normalMapType,this.normalScale.copy(e.normalScale),this.displacementMap=e.displacementMap,this.displacementScale=e.displacementScale,this.displacementBias=e.displacementBias,this.roughnessMap=e.roughnessMap,this.metalnessMap=e.metalnessMap,this.alphaMap=e.alphaMap,this.envMap=e.envMap,this.envMapRotation.copy(e.envMapRotation),this.envMapIntensity=e.envMapIntensity,this.wireframe=e.
wireframe,this.wireframeLinewidth=e.wireframeLinewidth,this.wireframeLinecap=e.wireframeLinecap,this.wireframeLinejoin=e.wireframeLinejoin,this.flatShading=e.flatShading,this.fog=e.fog,this}},Sn=class extends zi{constructor(e){super(),this.isMeshPhysicalMaterial=!0,this.defines={STANDARD:"",PHYSICAL:""},this.type="MeshPhysicalMaterial",this.anisotropyRotation=0,this.anisotropyMap=null,this.clearcoatMap=
null,this.clearcoatRoughness=0,this.clearcoatRoughnessMap=null,this.clearcoatNormalScale=new Fe(1,1),this.clearcoatNormalMap=null,this.diffuseRoughnessMap=null,this.ior=1.5,Object.defineProperty(this,"reflectivity",{get:function(){return tt(2.5*(this.ior-1)/(this.ior+1),0,1)},set:function(t){this.ior=(1+.4*t)/(1-.4*t)}}),this.iridescenceMap=null,this.iridescenceIOR=1.3,this.iridescenceThicknessMinimum=
100,this.iridescenceThicknessMaximum=400,this.iridescenceThicknessMap=null,this.sheenColor=new Ie(0),this.sheenColorMap=null,this.sheenRoughness=1,this.sheenRoughnessMap=null,this.transmissionMap=null,this.thickness=0,this.thicknessMap=null,this.attenuationDistance=1/0,this.attenuationColor=new Ie(1,1,1),this.specularIntensity=1,this.specularIntensityMap=null,this.specularColor=new Ie(1,1,1),this.
specularColorMap=null,this._anisotropy=0,this._clearcoat=0,this._diffuseRoughness=0,this._dispersion=0,this._iridescence=0,this._retroreflectivity=0,this._sheen=0,this._transmission=0,this.setValues(e)}get anisotropy(){return this._anisotropy}set anisotropy(e){this._anisotropy>0!=e>0&&this.version++,this._anisotropy=e}get clearcoat(){return this._clearcoat}set clearcoat(e){this._clearcoat>0!=e>0&&
this.version++,this._clearcoat=e}get diffuseRoughness(){return this._diffuseRoughness}set diffuseRoughness(e){this._diffuseRoughness>0!=e>0&&this.version++,this._diffuseRoughness=e}get iridescence(){return this._iridescence}set iridescence(e){this._iridescence>0!=e>0&&this.version++,this._iridescence=e}get dispersion(){return this._dispersion}set dispersion(e){this._dispersion>0!=e>0&&this.version++,
this._dispersion=e}get retroreflectivity(){return this._retroreflectivity}set retroreflectivity(e){this._retroreflectivity>0!=e>0&&this.version++,this._retroreflectivity=e}get sheen(){return this._sheen}set sheen(e){this._sheen>0!=e>0&&this.version++,this._sheen=e}get transmission(){return this._transmission}set transmission(e){this._transmission>0!=e>0&&this.version++,this._transmission=e}get iridescenceThicknessRange(){
return Us('MeshPhysicalMaterial: The "iridescenceThicknessRange" property has been replaced by "iridescenceThicknessMinimum" and "iridescenceThicknessMaximum".'),[this.iridescenceThicknessMinimum,this.iridescenceThicknessMaximum]}set iridescenceThicknessRange(e){Us('MeshPhysicalMaterial: The "iridescenceThicknessRange" property has been replaced by "iridescenceThicknessMinimum" and "iridescenceThi\
cknessMaximum".'),this.iridescenceThicknessMinimum=e[0],this.iridescenceThicknessMaximum=e[1]}copy(e){return super.copy(e),this.defines={STANDARD:"",PHYSICAL:""},this.anisotropy=e.anisotropy,this.anisotropyRotation=e.anisotropyRotation,this.anisotropyMap=e.anisotropyMap,this.clearcoat=e.clearcoat,this.clearcoatMap=e.clearcoatMap,this.clearcoatRoughness=e.clearcoatRoughness,this.clearcoatRoughnessMap=
e.clearcoatRoughnessMap,this.clearcoatNormalMap=e.clearcoatNormalMap,this.clearcoatNormalScale.copy(e.clearcoatNormalScale),this.diffuseRoughness=e.diffuseRoughness,this.diffuseRoughnessMap=e.diffuseRoughnessMap,this.dispersion=e.dispersion,this.ior=e.ior,this.iridescence=e.iridescence,this.iridescenceMap=e.iridescenceMap,this.iridescenceIOR=e.iridescenceIOR,this.iridescenceThicknessMinimum=e.iridescenceThicknessMinimum,
this.iridescenceThicknessMaximum=e.iridescenceThicknessMaximum,this.iridescenceThicknessMap=e.iridescenceThicknessMap,this.retroreflectivity=e.retroreflectivity,this.sheen=e.sheen,this.sheenColor.copy(e.sheenColor),this.sheenColorMap=e.sheenColorMap,this.sheenRoughness=e.sheenRoughness,this.sheenRoughnessMap=e.sheenRoughnessMap,this.transmission=e.transmission,this.transmissionMap=e.transmissionMap,
this.thickness=e.thickness,this.thicknessMap=e.thicknessMap,this.attenuationDistance=e.attenuationDistance,this.attenuationColor.copy(e.attenuationColor),this.specularIntensity=e.specularIntensity,this.specularIntensityMap=e.specularIntensityMap,this.specularColor.copy(e.specularColor),this.specularColorMap=e.specularColorMap,this}},Ws=class extends mn{constructor(e){super(),this.isMeshPhongMaterial=
!0,this.type="MeshPhongMaterial",this.color=new Ie(16777215),this.specular=new Ie(1118481),this.shininess=30,this.map=null,this.lightMap=null,this.lightMapIntensity=1,this.aoMap=null,this.aoMapIntensity=1,this.emissive=new Ie(0),this.emissiveIntensity=1,this.emissiveMap=null,this.bumpMap=null,this.bumpScale=1,this.normalMap=null,this.normalMapType=aa,this.normalScale=new Fe(1,1),this.displacementMap=
null,this.displacementScale=1,this.displacementBias=0,this.specularMap=null,this.alphaMap=null,this.envMap=null,this.envMapRotation=new fi,this.combine=Yl,this.reflectivity=1,this.envMapIntensity=1,this.refractionRatio=.98,this.wireframe=!1,this.wireframeLinewidth=1,this.wireframeLinecap="round",this.wireframeLinejoin="round",this.flatShading=!1,this.fog=!0,this.setValues(e)}copy(e){return super.copy(
e),this.color.copy(e.color),this.specular.copy(e.specular),this.shininess=e.shininess,this.map=e.map,this.lightMap=e.lightMap,this.lightMapIntensity=e.lightMapIntensity,this.aoMap=e.aoMap,this.aoMapIntensity=e.aoMapIntensity,this.emissive.copy(e.emissive),this.emissiveMap=e.emissiveMap,this.emissiveIntensity=e.emissiveIntensity,this.bumpMap=e.bumpMap,this.bumpScale=e.bumpScale,this.normalMap=e.normalMap,
this.normalMapType=e.normalMapType,this.normalScale.copy(e.normalScale),this.displacementMap=e.displacementMap,this.displacementScale=e.displacementScale,this.displacementBias=e.displacementBias,this.specularMap=e.specularMap,this.alphaMap=e.alphaMap,this.envMap=e.envMap,this.envMapRotation.copy(e.envMapRotation),this.combine=e.combine,this.reflectivity=e.reflectivity,this.envMapIntensity=e.envMapIntensity,
this.refractionRatio=e.refractionRatio,this.wireframe=e.wireframe,this.wireframeLinewidth=e.wireframeLinewidth,this.wireframeLinecap=e.wireframeLinecap,this.wireframeLinejoin=e.wireframeLinejoin,this.flatShading=e.flatShading,this.fog=e.fog,this}};var Ul=class extends mn{constructor(e){super(),this.isMeshDepthMaterial=!0,this.type="MeshDepthMaterial",this.depthPacking=Pg,this.map=null,this.alphaMap=null,this.displacementMap=null,this.displacementScale=1,this.displacementBias=0,this.wireframe=!1,this.wireframeLinewidth=1,this.setValues(e)}copy(e){return super.copy(e),this.depthPacking=e.depthPacking,this.map=e.map,this.alphaMap=e.alphaMap,this.
displacementMap=e.displacementMap,this.displacementScale=e.displacementScale,this.displacementBias=e.displacementBias,this.wireframe=e.wireframe,this.wireframeLinewidth=e.wireframeLinewidth,this}},Fl=class extends mn{constructor(e){super(),this.isMeshDistanceMaterial=!0,this.type="MeshDistanceMaterial",this.map=null,this.alphaMap=null,this.displacementMap=null,this.displacementScale=1,this.displacementBias=
0,this.setValues(e)}copy(e){return super.copy(e),this.map=e.map,this.alphaMap=e.alphaMap,this.displacementMap=e.displacementMap,this.displacementScale=e.displacementScale,this.displacementBias=e.displacementBias,this}};function cs(n,e){return!n||n.constructor===e?n:typeof e.BYTES_PER_ELEMENT=="number"?new e(n):Array.prototype.slice.call(n)}function To(n){return n!==void 0&&n.inTangents!==void 0&&n.outTangents!==void 0}function Ab(n){function e(s,r){return n[s]-n[r]}let t=n.length,i=new Array(t);for(let s=0;s!==t;++s)i[s]=s;return i.sort(e),i}function jm(n,e,t){let i=n.length,s=new n.constructor(i);for(let r=0,o=0;o!==
i;++r){let a=t[r]*e;for(let l=0;l!==e;++l)s[o++]=n[a+l]}return s}function Rb(n,e,t,i){let s=1,r=n[0];for(;r!==void 0&&r[i]===void 0;)r=n[s++];if(r===void 0)return;let o=r[i];if(o!==void 0)if(Array.isArray(o))do o=r[i],o!==void 0&&(e.push(r.time),t.push(...o)),r=n[s++];while(r!==void 0);else if(o.toArray!==void 0)do o=r[i],o!==void 0&&(e.push(r.time),o.toArray(t,t.length)),r=n[s++];while(r!==void 0);else
do o=r[i],o!==void 0&&(e.push(r.time),t.push(o)),r=n[s++];while(r!==void 0)}var gi=class{constructor(e,t,i,s){this.parameterPositions=e,this._cachedIndex=0,this.resultBuffer=s!==void 0?s:new t.constructor(i),this.sampleValues=t,this.valueSize=i,this.settings=null,this.DefaultSettings_={}}evaluate(e){let t=this.parameterPositions,i=this._cachedIndex,s=t[i],r=t[i-1];e:{t:{let o;n:{i:if(!(e<s)){for(let a=i+2;;){if(s===void 0){if(e<r)break i;return i=t.length,this._cachedIndex=
i,this.copySampleValue_(i-1)}if(i===a)break;if(r=s,s=t[++i],e<s)break t}o=t.length;break n}if(!(e>=r)){let a=t[1];e<a&&(i=2,r=a);for(let l=i-2;;){if(r===void 0)return this._cachedIndex=0,this.copySampleValue_(0);if(i===l)break;if(s=r,r=t[--i-1],e>=r)break t}o=i,i=0;break n}break e}for(;i<o;){let a=i+o>>>1;e<t[a]?o=a:i=a+1}if(s=t[i],r=t[i-1],r===void 0)return this._cachedIndex=0,this.copySampleValue_(
0);if(s===void 0)return i=t.length,this._cachedIndex=i,this.copySampleValue_(i-1)}this._cachedIndex=i,this.intervalChanged_(i,r,s)}return this.interpolate_(i,r,e,s)}getSettings_(){return this.settings||this.DefaultSettings_}copySampleValue_(e){let t=this.resultBuffer,i=this.sampleValues,s=this.valueSize,r=e*s;for(let o=0;o!==s;++o)t[o]=i[r+o];return t}interpolate_(){throw new Error("THREE.Interpol\
ant: Call to abstract method.")}intervalChanged_(){}},Bl=class extends gi{constructor(e,t,i,s){super(e,t,i,s),this._weightPrev=-0,this._offsetPrev=-0,this._weightNext=-0,this._offsetNext=-0,this.DefaultSettings_={endingStart:vu,endingEnd:vu}}intervalChanged_(e,t,i){let s=this.parameterPositions,r=e-2,o=e+1,a=s[r],l=s[o];if(a===void 0)switch(this.getSettings_().endingStart){case bu:r=e,a=2*t-i;break;case Su:
r=s.length-2,a=t+s[r]-s[r+1];break;default:r=e,a=i}if(l===void 0)switch(this.getSettings_().endingEnd){case bu:o=e,l=2*i-t;break;case Su:o=1,l=i+s[1]-s[0];break;default:o=e-1,l=t}let c=(i-t)*.5,h=this.valueSize;this._weightPrev=c/(t-a),this._weightNext=c/(l-i),this._offsetPrev=r*h,this._offsetNext=o*h}interpolate_(e,t,i,s){let r=this.resultBuffer,o=this.sampleValues,a=this.valueSize,l=e*a,c=l-a,h=this.
_offsetPrev,u=this._offsetNext,f=this._weightPrev,d=this._weightNext,m=(i-t)/(s-t),y=m*m,g=y*m,_=-f*g+2*f*y-f*m,v=(1+f)*g+(-1.5-2*f)*y+(-.5+f)*m+1,M=(-1-d)*g+(1.5+d)*y+.5*m,w=d*g-d*y;for(let A=0;A!==a;++A)r[A]=_*o[h+A]+v*o[c+A]+M*o[l+A]+w*o[u+A];return r}},zl=class extends gi{constructor(e,t,i,s){super(e,t,i,s)}interpolate_(e,t,i,s){let r=this.resultBuffer,o=this.sampleValues,a=this.valueSize,l=e*
a,c=l-a,h=(i-t)/(s-t),u=1-h;for(let f=0;f!==a;++f)r[f]=o[c+f]*u+o[l+f]*h;return r}},Hl=class extends gi{constructor(e,t,i,s){super(e,t,i,s)}interpolate_(e){return this.copySampleValue_(e-1)}},Gl=class extends gi{interpolate_(e,t,i,s){let r=this.resultBuffer,o=this.sampleValues,a=this.valueSize,l=e*a,c=l-a,h=this.inTangents,u=this.outTangents;if(!h||!u){let m=(i-t)/(s-t),y=1-m;for(let g=0;g!==a;++g)
r[g]=o[c+g]*y+o[l+g]*m;return r}let f=a*2,d=e-1;for(let m=0;m!==a;++m){let y=o[c+m],g=o[l+m],_=d*f+m*2,v=u[_],M=u[_+1],w=e*f+m*2,A=h[w],b=h[w+1],x=Pb(i,t,v,A,s);r[m]=Wg(x,y,M,b,g)}return r}};function Wg(n,e,t,i,s){let r=1-n;return r*r*r*e+3*r*r*n*t+3*r*n*n*i+n*n*n*s}function Cb(n,e,t,i,s){let r=1-n;return 3*r*r*(t-e)+6*r*n*(i-t)+3*n*n*(s-i)}function Pb(n,e,t,i,s){let r=(n-e)/(s-e);for(let o=0;o<8;o++){
let a=Wg(r,e,t,i,s)-n;if(Math.abs(a)<1e-10)break;let l=Cb(r,e,t,i,s);if(Math.abs(l)<1e-10)break;r=Math.max(0,Math.min(1,r-a/l))}return r}var An=class{constructor(e,t,i,s){if(e===void 0)throw new Error("THREE.KeyframeTrack: track name is undefined");if(t===void 0||t.length===0)throw new Error("THREE.KeyframeTrack: no keyframes in track named "+e);this.name=e,this.times=cs(t,this.TimeBufferType),this.
values=cs(i,this.ValueBufferType),this.setInterpolation(s||this.DefaultInterpolation)}static toJSON(e){let t=e.constructor,i;if(t.toJSON!==this.toJSON)i=t.toJSON(e);else{i={name:e.name,times:cs(e.times,Array),values:cs(e.values,Array)};let s=e.getInterpolation();s!==e.DefaultInterpolation&&(i.interpolation=s),To(e.settings)&&(i.settings={inTangents:cs(e.settings.inTangents,Array),outTangents:cs(e.
settings.outTangents,Array)})}return i.type=e.ValueTypeName,i}InterpolantFactoryMethodDiscrete(e){return new Hl(this.times,this.values,this.getValueSize(),e)}InterpolantFactoryMethodLinear(e){return new zl(this.times,this.values,this.getValueSize(),e)}InterpolantFactoryMethodSmooth(e){return new Bl(this.times,this.values,this.getValueSize(),e)}InterpolantFactoryMethodBezier(e){let t=new Gl(this.times,
this.values,this.getValueSize(),e);return this.settings&&(t.inTangents=this.settings.inTangents,t.outTangents=this.settings.outTangents),t}setInterpolation(e){let t;switch(e){case Fs:t=this.InterpolantFactoryMethodDiscrete;break;case Bs:t=this.InterpolantFactoryMethodLinear;break;case bl:t=this.InterpolantFactoryMethodSmooth;break;case yu:t=this.InterpolantFactoryMethodBezier;break}if(t===void 0){
let i="unsupported interpolation for "+this.ValueTypeName+" keyframe track named "+this.name;if(this.createInterpolant===void 0)if(e!==this.DefaultInterpolation)this.setInterpolation(this.DefaultInterpolation);else throw new Error(i);return Oe("KeyframeTrack:",i),this}return this.createInterpolant=t,this}getInterpolation(){switch(this.createInterpolant){case this.InterpolantFactoryMethodDiscrete:return Fs;case this.
InterpolantFactoryMethodLinear:return Bs;case this.InterpolantFactoryMethodSmooth:return bl;case this.InterpolantFactoryMethodBezier:return yu}}getValueSize(){return this.values.length/this.times.length}shift(e){if(e!==0){let t=this.times;for(let i=0,s=t.length;i!==s;++i)t[i]+=e;To(this.settings)&&(Jm(this.settings.inTangents,e),Jm(this.settings.outTangents,e))}return this}scale(e){if(e!==1){let t=this.
times;for(let i=0,s=t.length;i!==s;++i)t[i]*=e;To(this.settings)&&(Km(this.settings.inTangents,e),Km(this.settings.outTangents,e))}return this}trim(e,t){let i=this.times,s=i.length,r=0,o=s-1;for(;r!==s&&i[r]<e;)++r;for(;o!==-1&&i[o]>t;)--o;if(++o,r!==0||o!==s){r>=o&&(o=Math.max(o,1),r=o-1);let a=this.getValueSize();this.times=i.slice(r,o),this.values=this.values.slice(r*a,o*a)}return this}validate(){
let e=!0,t=this.getValueSize();t-Math.floor(t)!==0&&(Ve("KeyframeTrack: Invalid value size in track.",this),e=!1);let i=this.times,s=this.values,r=i.length;r===0&&(Ve("KeyframeTrack: Track is empty.",this),e=!1);let o=null;for(let a=0;a!==r;a++){let l=i[a];if(typeof l=="number"&&isNaN(l)){Ve("KeyframeTrack: Time is not a valid number.",this,a,l),e=!1;break}if(o!==null&&o>l){Ve("KeyframeTrack: Out \
of order keys.",this,a,l,o),e=!1;break}o=l}if(s!==void 0&&Hv(s))for(let a=0,l=s.length;a!==l;++a){let c=s[a];if(isNaN(c)){Ve("KeyframeTrack: Value is not a valid number.",this,a,c),e=!1;break}}return e}optimize(){let e=this.times.slice(),t=this.values.slice(),i=this.getValueSize(),s=this.getInterpolation()===bl,r=e.length-1,o=1;for(let a=1;a<r;++a){let l=!1,c=e[a],h=e[a+1];if(c!==h&&(a!==1||c!==e[0]))
if(s)l=!0;else{let u=a*i,f=u-i,d=u+i;for(let m=0;m!==i;++m){let y=t[u+m];if(y!==t[f+m]||y!==t[d+m]){l=!0;break}}}if(l){if(a!==o){e[o]=e[a];let u=a*i,f=o*i;for(let d=0;d!==i;++d)t[f+d]=t[u+d]}++o}}if(r>0){e[o]=e[r];for(let a=r*i,l=o*i,c=0;c!==i;++c)t[l+c]=t[a+c];++o}return o!==e.length?(this.times=e.slice(0,o),this.values=t.slice(0,o*i)):(this.times=e,this.values=t),this}clone(){let e=this.times.slice(),
t=this.values.slice(),i=this.constructor,s=new i(this.name,e,t);return s.createInterpolant=this.createInterpolant,To(this.settings)&&(s.settings={inTangents:this.settings.inTangents.slice(),outTangents:this.settings.outTangents.slice()}),s}};function Jm(n,e){for(let t=0,i=n.length;t!==i;t+=2)n[t]+=e}function Km(n,e){for(let t=0,i=n.length;t!==i;t+=2)n[t]*=e}An.prototype.ValueTypeName="";An.prototype.
TimeBufferType=Float32Array;An.prototype.ValueBufferType=Float32Array;An.prototype.DefaultInterpolation=Bs;var Hi=class extends An{constructor(e,t,i){super(e,t,i)}};Hi.prototype.ValueTypeName="bool";Hi.prototype.ValueBufferType=Array;Hi.prototype.DefaultInterpolation=Fs;Hi.prototype.InterpolantFactoryMethodLinear=void 0;Hi.prototype.InterpolantFactoryMethodSmooth=void 0;var Go=class extends An{constructor(e,t,i,s){
super(e,t,i,s)}};Go.prototype.ValueTypeName="color";var Gi=class extends An{constructor(e,t,i,s){super(e,t,i,s)}};Gi.prototype.ValueTypeName="number";var Vl=class extends gi{constructor(e,t,i,s){super(e,t,i,s)}interpolate_(e,t,i,s){let r=this.resultBuffer,o=this.sampleValues,a=this.valueSize,l=(i-t)/(s-t),c=e*a;for(let h=c+a;c!==h;c+=4)$t.slerpFlat(r,0,o,c-a,o,c,l);return r}},Vi=class extends An{constructor(e,t,i,s){
super(e,t,i,s)}InterpolantFactoryMethodLinear(e){return new Vl(this.times,this.values,this.getValueSize(),e)}};Vi.prototype.ValueTypeName="quaternion";Vi.prototype.InterpolantFactoryMethodSmooth=void 0;var Wi=class extends An{constructor(e,t,i){super(e,t,i)}};Wi.prototype.ValueTypeName="string";Wi.prototype.ValueBufferType=Array;Wi.prototype.DefaultInterpolation=Fs;Wi.prototype.InterpolantFactoryMethodLinear=
void 0;Wi.prototype.InterpolantFactoryMethodSmooth=void 0;var ps=class extends An{constructor(e,t,i,s){super(e,t,i,s)}};ps.prototype.ValueTypeName="vector";var Vo=class{constructor(e="",t=-1,i=[],s=Cg){this.name=e,this.tracks=i,this.duration=t,this.blendMode=s,this.uuid=vi(),this.userData={},this.duration<0&&this.resetDuration()}static parse(e){let t=[],i=e.tracks,s=1/(e.fps||1);for(let o=0,a=i.length;o!==
a;++o)t.push(Lb(i[o]).scale(s));let r=new this(e.name,e.duration,t,e.blendMode);return r.uuid=e.uuid,r.userData=JSON.parse(e.userData||"{}"),r}static toJSON(e){let t=[],i=e.tracks,s={name:e.name,duration:e.duration,tracks:t,uuid:e.uuid,blendMode:e.blendMode,userData:JSON.stringify(e.userData)};for(let r=0,o=i.length;r!==o;++r)t.push(An.toJSON(i[r]));return s}static CreateFromMorphTargetSequence(e,t,i,s){
let r=t.length,o=[];for(let a=0;a<r;a++){let l=[],c=[];l.push((a+r-1)%r,a,(a+1)%r),c.push(0,1,0);let h=Ab(l);l=jm(l,1,h),c=jm(c,1,h),!s&&l[0]===0&&(l.push(r),c.push(c[0])),o.push(new Gi(".morphTargetInfluences["+t[a].name+"]",l,c).scale(1/i))}return new this(e,-1,o)}static findByName(e,t){let i=e;if(!Array.isArray(e)){let s=e;i=s.geometry&&s.geometry.animations||s.animations}for(let s=0;s<i.length;s++)
if(i[s].name===t)return i[s];return null}static CreateClipsFromMorphTargetSequences(e,t,i){let s={},r=/^([\w-]*?)([\d]+)$/;for(let a=0,l=e.length;a<l;a++){let c=e[a],h=c.name.match(r);if(h&&h.length>1){let u=h[1],f=s[u];f||(s[u]=f=[]),f.push(c)}}let o=[];for(let a in s)o.push(this.CreateFromMorphTargetSequence(a,s[a],t,i));return o}resetDuration(){let e=this.tracks,t=0;for(let i=0,s=e.length;i!==s;++i){
let r=this.tracks[i];t=Math.max(t,r.times[r.times.length-1])}return this.duration=t,this}trim(){for(let e=0;e<this.tracks.length;e++)this.tracks[e].trim(0,this.duration);return this}validate(){let e=!0;for(let t=0;t<this.tracks.length;t++)e=e&&this.tracks[t].validate();return e}optimize(){for(let e=0;e<this.tracks.length;e++)this.tracks[e].optimize();return this}clone(){let e=[];for(let i=0;i<this.
tracks.length;i++)e.push(this.tracks[i].clone());let t=new this.constructor(this.name,this.duration,e,this.blendMode);return t.userData=JSON.parse(JSON.stringify(this.userData)),t}toJSON(){return this.constructor.toJSON(this)}};function Ib(n){switch(n.toLowerCase()){case"scalar":case"double":case"float":case"number":case"integer":return Gi;case"vector":case"vector2":case"vector3":case"vector4":return ps;case"\
color":return Go;case"quaternion":return Vi;case"bool":case"boolean":return Hi;case"string":return Wi}throw new Error("THREE.KeyframeTrack: Unsupported typeName: "+n)}function Lb(n){if(n.type===void 0)throw new Error("THREE.KeyframeTrack: track type undefined, can not parse");let e=Ib(n.type);if(n.times===void 0){let i=[],s=[];Rb(n.keys,i,s,"value"),n.times=i,n.values=s}let t;return e.parse!==void 0?
t=e.parse(n):t=new e(n.name,n.times,n.values,n.interpolation),To(n.settings)&&(t.settings={inTangents:cs(n.settings.inTangents,Float32Array),outTangents:cs(n.settings.outTangents,Float32Array)}),t}var di={enabled:!1,files:{},add:function(n,e){this.enabled!==!1&&(Zm(n)||(this.files[n]=e))},get:function(n){if(this.enabled!==!1&&!Zm(n))return this.files[n]},remove:function(n){delete this.files[n]},clear:function(){
this.files={}}};function Zm(n){try{let e=n.slice(n.indexOf(":")+1);return new URL(e).protocol==="blob:"}catch{return!1}}var Wl=class{constructor(e,t,i){let s=this,r=!1,o=0,a=0,l,c=[];this.onStart=void 0,this.onLoad=e,this.onProgress=t,this.onError=i,this._abortController=null,this.itemStart=function(h){a++,r===!1&&s.onStart!==void 0&&s.onStart(h,o,a),r=!0},this.itemEnd=function(h){o++,s.onProgress!==
void 0&&s.onProgress(h,o,a),o===a&&(r=!1,s.onLoad!==void 0&&s.onLoad())},this.itemError=function(h){s.onError!==void 0&&s.onError(h)},this.resolveURL=function(h){return h=h.normalize("NFC"),l?l(h):h},this.setURLModifier=function(h){return l=h,this},this.addHandler=function(h,u){return c.push(h,u),this},this.removeHandler=function(h){let u=c.indexOf(h);return u!==-1&&c.splice(u,2),this},this.getHandler=
function(h){for(let u=0,f=c.length;u<f;u+=2){let d=c[u],m=c[u+1];if(d.global&&(d.lastIndex=0),d.test(h))return m}return null},this.abort=function(){return this.abortController.abort(),this._abortController=null,this}}get abortController(){return this._abortController||(this._abortController=new AbortController),this._abortController}},Xg=new Wl,_i=class{constructor(e){this.manager=e!==void 0?e:Xg,
this.crossOrigin="anonymous",this.withCredentials=!1,this.path="",this.resourcePath="",this.requestHeader={},this.priority="auto",this.cache="default",typeof __THREE_DEVTOOLS__<"u"&&__THREE_DEVTOOLS__.dispatchEvent(new CustomEvent("observe",{detail:this}))}load(){}loadAsync(e,t){let i=this;return new Promise(function(s,r){i.load(e,s,t,r)})}parse(){}setCrossOrigin(e){return this.crossOrigin=e,this}setWithCredentials(e){
return this.withCredentials=e,this}setPath(e){return this.path=e,this}setResourcePath(e){return this.resourcePath=e,this}setRequestHeader(e){return this.requestHeader=e,this}setPriority(e){return this.priority=e,this}setCache(e){return this.cache=e,this}abort(){return this}};_i.DEFAULT_MATERIAL_NAME="__DEFAULT";var Oi={},Mu=class extends Error{constructor(e,t){super(e),this.response=t}},Wr=class extends _i{constructor(e){
super(e),this.mimeType="",this.responseType="",this._abortController=new AbortController}load(e,t,i,s){e===void 0&&(e=""),this.path!==void 0&&(e=this.path+e),e=this.manager.resolveURL(e);let r=di.get(`file:${e}`);if(r!==void 0){this.manager.itemStart(e),setTimeout(()=>{t&&t(r),this.manager.itemEnd(e)},0);return}if(Oi[e]!==void 0){Oi[e].push({onLoad:t,onProgress:i,onError:s});return}Oi[e]=[],Oi[e].
push({onLoad:t,onProgress:i,onError:s});let o=new Request(e,{headers:new Headers(this.requestHeader),credentials:this.withCredentials?"include":"same-origin",priority:this.priority,cache:this.cache,signal:typeof AbortSignal.any=="function"?AbortSignal.any([this._abortController.signal,this.manager.abortController.signal]):this._abortController.signal}),a=this.mimeType,l=this.responseType;fetch(o).
then(c=>{if(c.status===200||c.status===0){if(c.status===0&&Oe("FileLoader: HTTP Status 0 received."),typeof ReadableStream>"u"||c.body===void 0||c.body.getReader===void 0)return c;let h=Oi[e],u=c.body.getReader(),f=c.headers.get("X-File-Size")||c.headers.get("Content-Length"),d=f?parseInt(f):0,m=d!==0,y=0,g=new ReadableStream({start(_){v();function v(){u.read().then(({done:M,value:w})=>{if(M)_.close();else{
y+=w.byteLength;let A=new ProgressEvent("progress",{lengthComputable:m,loaded:y,total:d});for(let b=0,x=h.length;b<x;b++){let S=h[b];S.onProgress&&S.onProgress(A)}_.enqueue(w),v()}},M=>{_.error(M)})}}});return new Response(g)}else throw new Mu(`fetch for "${c.url}" responded with ${c.status}: ${c.statusText}`,c)}).then(c=>{switch(l){case"arraybuffer":return c.arrayBuffer();case"blob":return c.blob();case"\
document":return c.text().then(h=>new DOMParser().parseFromString(h,a));case"json":return c.json();default:if(a==="")return c.text();{let u=/charset="?([^;"\s]*)"?/i.exec(a),f=u&&u[1]?u[1].toLowerCase():void 0,d=new TextDecoder(f);return c.arrayBuffer().then(m=>d.decode(m))}}}).then(c=>{di.add(`file:${e}`,c);let h=Oi[e];delete Oi[e];for(let u=0,f=h.length;u<f;u++){let d=h[u];d.onLoad&&d.onLoad(c)}}).
catch(c=>{let h=Oi[e];if(h===void 0)throw this.manager.itemError(e),c;delete Oi[e];for(let u=0,f=h.length;u<f;u++){let d=h[u];d.onError&&d.onError(c)}this.manager.itemError(e)}).finally(()=>{this.manager.itemEnd(e)}),this.manager.itemStart(e)}setResponseType(e){return this.responseType=e,this}setMimeType(e){return this.mimeType=e,this}abort(){return this._abortController.abort(),this._abortController=
new AbortController,this}};var Tr=new WeakMap,Xl=class extends _i{constructor(e){super(e)}load(e,t,i,s){this.path!==void 0&&(e=this.path+e),e=this.manager.resolveURL(e);let r=this,o=di.get(`image:${e}`);if(o!==void 0){if(o.complete===!0)r.manager.itemStart(e),setTimeout(function(){t&&t(o),r.manager.itemEnd(e)},0);else{let u=Tr.get(o);u===void 0&&(u=[],Tr.set(o,u)),u.push({onLoad:t,onError:s})}return o}let a=Lr("img");function l(){
h(),t&&t(this);let u=Tr.get(this)||[];for(let f=0;f<u.length;f++){let d=u[f];d.onLoad&&d.onLoad(this)}Tr.delete(this),r.manager.itemEnd(e)}function c(u){h(),s&&s(u),di.remove(`image:${e}`);let f=Tr.get(this)||[];for(let d=0;d<f.length;d++){let m=f[d];m.onError&&m.onError(u)}Tr.delete(this),r.manager.itemError(e),r.manager.itemEnd(e)}function h(){a.removeEventListener("load",l,!1),a.removeEventListener(
"error",c,!1)}return a.addEventListener("load",l,!1),a.addEventListener("error",c,!1),e.slice(0,5)!=="data:"&&this.crossOrigin!==void 0&&(a.crossOrigin=this.crossOrigin),di.add(`image:${e}`,a),r.manager.itemStart(e),a.fetchPriority=this.priority,a.src=e,a}};var Wo=class extends _i{constructor(e){super(e)}load(e,t,i,s){let r=new tn,o=new Xl(this.manager);return o.setPriority(this.priority),o.setCache(this.cache),o.setCrossOrigin(this.crossOrigin),o.setPath(this.path),o.load(e,function(a){r.image=a,r.needsUpdate=!0,t!==void 0&&t(r)},i,s),r}},Xs=class extends Et{static registerNode(e){this.prototype._lightNode=e}constructor(e,t=1){super(),this.isLight=!0,
this.type="Light",this.color=new Ie(e),this.intensity=t}copy(e,t){return super.copy(e,t),this.color.copy(e.color),this.intensity=e.intensity,this}toJSON(e){let t=super.toJSON(e);return t.object.color=this.color.getHex(),t.object.intensity=this.intensity,t}},Xo=class extends Xs{constructor(e,t,i){super(e,i),this.isHemisphereLight=!0,this.type="HemisphereLight",this.position.copy(Et.DEFAULT_UP),this.
updateMatrix(),this.groundColor=new Ie(t)}copy(e,t){return super.copy(e,t),this.groundColor.copy(e.groundColor),this}toJSON(e){let t=super.toJSON(e);return t.object.groundColor=this.groundColor.getHex(),t}},gu=new We,Qm=new H,eg=new H,Xr=class{constructor(e){this.camera=e,this.intensity=1,this.bias=0,this.biasNode=null,this.normalBias=0,this.radius=1,this.blurSamples=8,this.mapSize=new Fe(512,512),
this.mapType=Rn,this.map=null,this.mapPass=null,this.matrix=new We,this.autoUpdate=!0,this.needsUpdate=!1,this._frustum=new fs,this._frameExtents=new Fe(1,1),this._viewportCount=1,this._viewports=[new _t(0,0,1,1)]}getViewportCount(){return this._viewportCount}getCamera(){return this.camera}getFrustum(){return this._frustum}updateMatrices(e){let t=this.camera;Qm.setFromMatrixPosition(e.matrixWorld),
t.position.copy(Qm),eg.setFromMatrixPosition(e.target.matrixWorld),t.lookAt(eg),t.updateMatrixWorld(),this._updateMatrix(t,this.matrix,this._frustum)}_updateMatrix(e,t,i,s){gu.multiplyMatrices(e.projectionMatrix,e.matrixWorldInverse),i.setFromProjectionMatrix(gu,e.coordinateSystem,e.reversedDepth);let r=this._frameExtents,o=s?s.z/r.x:1,a=s?s.w/r.y:1,l=s?s.x/r.x:0,c=s?s.y/r.y:0;e.coordinateSystem===
Ir||e.reversedDepth?t.set(.5*o,0,0,.5*o+l,0,.5*a,0,.5*a+c,0,0,1,0,0,0,0,1):t.set(.5*o,0,0,.5*o+l,0,.5*a,0,.5*a+c,0,0,.5,.5,0,0,0,1),t.multiply(gu)}getViewport(e){return this._viewports[e]}getFrameExtents(){return this._frameExtents}dispose(){this.map&&this.map.dispose(),this.mapPass&&this.mapPass.dispose()}copy(e){return this.camera=e.camera.clone(),this.intensity=e.intensity,this.bias=e.bias,this.
radius=e.radius,this.autoUpdate=e.autoUpdate,this.needsUpdate=e.needsUpdate,this.normalBias=e.normalBias,this.blurSamples=e.blurSamples,this.mapSize.copy(e.mapSize),this.mapType=e.mapType,this.biasNode=e.biasNode,this}clone(){return new this.constructor().copy(this)}toJSON(){let e={};return e.intensity=this.intensity,e.bias=this.bias,e.normalBias=this.normalBias,e.radius=this.radius,e.blurSamples=
this.blurSamples,e.mapSize=this.mapSize.toArray(),e.mapType=this.mapType,e.camera=this.camera.toJSON(!1).object,delete e.camera.matrix,e}},yl=new H,vl=new $t,ui=new H,$o=class extends Et{constructor(){super(),this.isCamera=!0,this.type="Camera",this.matrixWorldInverse=new We,this.projectionMatrix=new We,this.projectionMatrixInverse=new We,this.coordinateSystem=Xn,this._reversedDepth=!1}get reversedDepth(){
return this._reversedDepth}copy(e,t){return super.copy(e,t),this.matrixWorldInverse.copy(e.matrixWorldInverse),this.projectionMatrix.copy(e.projectionMatrix),this.projectionMatrixInverse.copy(e.projectionMatrixInverse),this.coordinateSystem=e.coordinateSystem,this}getWorldDirection(e){return super.getWorldDirection(e).negate()}updateMatrixWorld(e){super.updateMatrixWorld(e),this.matrixWorld.decompose(
yl,vl,ui),ui.x===1&&ui.y===1&&ui.z===1?this.matrixWorldInverse.copy(this.matrixWorld).invert():this.matrixWorldInverse.compose(yl,vl,ui.set(1,1,1)).invert()}updateWorldMatrix(e,t,i=!1){super.updateWorldMatrix(e,t,i),this.matrixWorld.decompose(yl,vl,ui),ui.x===1&&ui.y===1&&ui.z===1?this.matrixWorldInverse.copy(this.matrixWorld).invert():this.matrixWorldInverse.compose(yl,vl,ui.set(1,1,1)).invert()}clone(){
return new this.constructor().copy(this)}},ls=new H,tg=new Fe,ng=new Fe,Wt=class extends $o{constructor(e=50,t=1,i=.1,s=2e3){super(),this.isPerspectiveCamera=!0,this.type="PerspectiveCamera",this.fov=e,this.zoom=1,this.near=i,this.far=s,this.focus=10,this.aspect=t,this.view=null,this.filmGauge=35,this.filmOffset=0,this.updateProjectionMatrix()}copy(e,t){return super.copy(e,t),this.fov=e.fov,this.zoom=
e.zoom,this.near=e.near,this.far=e.far,this.focus=e.focus,this.aspect=e.aspect,this.view=e.view===null?null:Object.assign({},e.view),this.filmGauge=e.filmGauge,this.filmOffset=e.filmOffset,this}setFocalLength(e){let t=.5*this.getFilmHeight()/e;this.fov=zs*2*Math.atan(t),this.updateProjectionMatrix()}getFocalLength(){let e=Math.tan(Eo*.5*this.fov);return .5*this.getFilmHeight()/e}getEffectiveFOV(){
return zs*2*Math.atan(Math.tan(Eo*.5*this.fov)/this.zoom)}getFilmWidth(){return this.filmGauge*Math.min(this.aspect,1)}getFilmHeight(){return this.filmGauge/Math.max(this.aspect,1)}getViewBounds(e,t,i){ls.set(-1,-1,.5).applyMatrix4(this.projectionMatrixInverse),t.set(ls.x,ls.y).multiplyScalar(-e/ls.z),ls.set(1,1,.5).applyMatrix4(this.projectionMatrixInverse),i.set(ls.x,ls.y).multiplyScalar(-e/ls.z)}getViewSize(e,t){
return this.getViewBounds(e,tg,ng),t.subVectors(ng,tg)}setViewOffset(e,t,i,s,r,o){this.aspect=e/t,this.view===null&&(this.view={enabled:!0,fullWidth:1,fullHeight:1,offsetX:0,offsetY:0,width:1,height:1}),this.view.enabled=!0,this.view.fullWidth=e,this.view.fullHeight=t,this.view.offsetX=i,this.view.offsetY=s,this.view.width=r,this.view.height=o,this.updateProjectionMatrix()}clearViewOffset(){this.view!==
null&&(this.view.enabled=!1),this.updateProjectionMatrix()}updateProjectionMatrix(){let e=this.near,t=e*Math.tan(Eo*.5*this.fov)/this.zoom,i=2*t,s=this.aspect*i,r=-.5*s,o=this.view;if(this.view!==null&&this.view.enabled){let l=o.fullWidth,c=o.fullHeight;r+=o.offsetX*s/l,t-=o.offsetY*i/c,s*=o.width/l,i*=o.height/c}let a=this.filmOffset;a!==0&&(r+=e*a/this.getFilmWidth()),this.projectionMatrix.makePerspective(
r,r+s,t,t-i,e,this.far,this.coordinateSystem,this.reversedDepth),this.projectionMatrixInverse.copy(this.projectionMatrix).invert()}toJSON(e){let t=super.toJSON(e);return t.object.fov=this.fov,t.object.zoom=this.zoom,t.object.near=this.near,t.object.far=this.far,t.object.focus=this.focus,t.object.aspect=this.aspect,this.view!==null&&(t.object.view=Object.assign({},this.view)),t.object.filmGauge=this.
filmGauge,t.object.filmOffset=this.filmOffset,t}},Tu=class extends Xr{constructor(){super(new Wt(50,1,.5,500)),this.isSpotLightShadow=!0,this.focus=1,this.aspect=1}updateMatrices(e){let t=this.camera,i=zs*2*e.angle*this.focus,s=this.mapSize.width/this.mapSize.height*this.aspect,r=e.distance||t.far;(i!==t.fov||s!==t.aspect||r!==t.far)&&(t.fov=i,t.aspect=s,t.far=r,t.updateProjectionMatrix()),super.updateMatrices(
e)}copy(e){return super.copy(e),this.focus=e.focus,this.aspect=e.aspect,this}toJSON(){let e=super.toJSON();return e.focus=this.focus,e.aspect=this.aspect,e}},qo=class extends Xs{constructor(e,t,i=0,s=Math.PI/3,r=0,o=2){super(e,t),this.isSpotLight=!0,this.type="SpotLight",this.position.copy(Et.DEFAULT_UP),this.updateMatrix(),this.target=new Et,this.distance=i,this.angle=s,this.penumbra=r,this.decay=
o,this.map=null,this.shadow=new Tu}get power(){return this.intensity*Math.PI}set power(e){this.intensity=e/Math.PI}dispose(){super.dispose(),this.shadow.dispose()}copy(e,t){return super.copy(e,t),this.distance=e.distance,this.angle=e.angle,this.penumbra=e.penumbra,this.decay=e.decay,this.target=e.target.clone(),this.map=e.map,this.shadow=e.shadow.clone(),this}toJSON(e){let t=super.toJSON(e);return t.
object.distance=this.distance,t.object.angle=this.angle,t.object.decay=this.decay,t.object.penumbra=this.penumbra,t.object.target=this.target.uuid,this.map&&this.map.isTexture&&(t.object.map=this.map.toJSON(e).uuid),t.object.shadow=this.shadow.toJSON(),t}},Eu=class extends Xr{constructor(){super(new Wt(90,1,.5,500)),this.isPointLightShadow=!0}},Yo=class extends Xs{constructor(e,t,i=0,s=2){super(e,
t),this.isPointLight=!0,this.type="PointLight",this.distance=i,this.decay=s,this.shadow=new Eu}get power(){return this.intensity*4*Math.PI}set power(e){this.intensity=e/(4*Math.PI)}dispose(){super.dispose(),this.shadow.dispose()}copy(e,t){return super.copy(e,t),this.distance=e.distance,this.decay=e.decay,this.shadow=e.shadow.clone(),this}toJSON(e){let t=super.toJSON(e);return t.object.distance=this.
distance,t.object.decay=this.decay,t.object.shadow=this.shadow.toJSON(),t}},$s=class extends $o{constructor(e=-1,t=1,i=1,s=-1,r=.1,o=2e3){super(),this.isOrthographicCamera=!0,this.type="OrthographicCamera",this.zoom=1,this.view=null,this.left=e,this.right=t,this.top=i,this.bottom=s,this.near=r,this.far=o,this.updateProjectionMatrix()}copy(e,t){return super.copy(e,t),this.left=e.left,this.right=e.right,
this.top=e.top,this.bottom=e.bottom,this.near=e.near,this.far=e.far,this.zoom=e.zoom,this.view=e.view===null?null:Object.assign({},e.view),this}setViewOffset(e,t,i,s,r,o){this.view===null&&(this.view={enabled:!0,fullWidth:1,fullHeight:1,offsetX:0,offsetY:0,width:1,height:1}),this.view.enabled=!0,this.view.fullWidth=e,this.view.fullHeight=t,this.view.offsetX=i,this.view.offsetY=s,this.view.width=r,
this.view.height=o,this.updateProjectionMatrix()}clearViewOffset(){this.view!==null&&(this.view.enabled=!1),this.updateProjectionMatrix()}updateProjectionMatrix(){let e=(this.right-this.left)/(2*this.zoom),t=(this.top-this.bottom)/(2*this.zoom),i=(this.right+this.left)/2,s=(this.top+this.bottom)/2,r=i-e,o=i+e,a=s+t,l=s-t;if(this.view!==null&&this.view.enabled){let c=(this.right-this.left)/this.view.
fullWidth/this.zoom,h=(this.top-this.bottom)/this.view.fullHeight/this.zoom;r+=c*this.view.offsetX,o=r+c*this.view.width,a-=h*this.view.offsetY,l=a-h*this.view.height}this.projectionMatrix.makeOrthographic(r,o,a,l,this.near,this.far,this.coordinateSystem,this.reversedDepth),this.projectionMatrixInverse.copy(this.projectionMatrix).invert()}toJSON(e){let t=super.toJSON(e);return t.object.zoom=this.zoom,
t.object.left=this.left,t.object.right=this.right,t.object.top=this.top,t.object.bottom=this.bottom,t.object.near=this.near,t.object.far=this.far,this.view!==null&&(t.object.view=Object.assign({},this.view)),t}},Au=class extends Xr{constructor(){super(new $s(-5,5,5,-5,.5,500)),this.isDirectionalLightShadow=!0}},ms=class extends Xs{constructor(e,t){super(e,t),this.isDirectionalLight=!0,this.type="D\
irectionalLight",this.position.copy(Et.DEFAULT_UP),this.updateMatrix(),this.target=new Et,this.shadow=new Au}dispose(){super.dispose(),this.shadow.dispose()}copy(e){return super.copy(e),this.target=e.target.clone(),this.shadow=e.shadow.clone(),this}toJSON(e){let t=super.toJSON(e);return t.object.shadow=this.shadow.toJSON(),t.object.target=this.target.uuid,t}};var Xi=class{static extractUrlBase(e){let t=e.lastIndexOf("/");return t===-1?"./":e.slice(0,t+1)}static resolveURL(e,t){return typeof e!="string"||e===""?"":(/^https?:\/\//i.test(t)&&/^\//.test(e)&&(t=t.replace(/(^https?:\/\/[^\/]+).*/i,"$1")),/^(https?:)?\/\//i.test(e)||/^data:.*,.*$/i.test(e)||/^blob:.*$/i.test(e)?e:t+e)}};var _u=new WeakMap,jo=class extends _i{constructor(e){super(e),this.isImageBitmapLoader=!0,typeof createImageBitmap>"u"&&Oe("ImageBitmapLoader: createImageBitmap() not supported."),typeof fetch>"u"&&Oe("ImageBitmapLoader: fetch() not supported."),this.options={premultiplyAlpha:"none"},this._abortController=new AbortController}setOptions(e){return this.options=e,this}load(e,t,i,s){e===void 0&&(e=""),
this.path!==void 0&&(e=this.path+e),e=this.manager.resolveURL(e);let r=this,o=di.get(`image-bitmap:${e}`);if(o!==void 0){if(r.manager.itemStart(e),o.then){o.then(c=>{_u.has(o)===!0?(s&&s(_u.get(o)),r.manager.itemError(e),r.manager.itemEnd(e)):(t&&t(c),r.manager.itemEnd(e))});return}setTimeout(function(){t&&t(o),r.manager.itemEnd(e)},0);return}let a={};a.credentials=this.withCredentials||this.crossOrigin!==
"anonymous"?"include":"same-origin",a.headers=this.requestHeader,a.priority=this.priority,a.cache=this.cache,a.signal=typeof AbortSignal.any=="function"?AbortSignal.any([this._abortController.signal,this.manager.abortController.signal]):this._abortController.signal;let l=fetch(e,a).then(function(c){return c.blob()}).then(function(c){return createImageBitmap(c,Object.assign({},r.options,{colorSpaceConversion:"\
none"}))}).then(function(c){return di.add(`image-bitmap:${e}`,c),t&&t(c),r.manager.itemEnd(e),c}).catch(function(c){s&&s(c),_u.set(l,c),di.remove(`image-bitmap:${e}`),r.manager.itemError(e),r.manager.itemEnd(e)});di.add(`image-bitmap:${e}`,l),r.manager.itemStart(e)}abort(){return this._abortController.abort(),this._abortController=new AbortController,this}};var Er=-90,Ar=1,$r=class extends Et{constructor(e,t,i){super(),this.type="CubeCamera",this.renderTarget=i,this.coordinateSystem=null,this.activeMipmapLevel=0;let s=new Wt(Er,Ar,e,t);s.layers=this.layers,this.add(s);let r=new Wt(Er,Ar,e,t);r.layers=this.layers,this.add(r);let o=new Wt(Er,Ar,e,t);o.layers=this.layers,this.add(o);let a=new Wt(Er,Ar,e,t);a.layers=this.layers,this.add(a);let l=new Wt(Er,
Ar,e,t);l.layers=this.layers,this.add(l);let c=new Wt(Er,Ar,e,t);c.layers=this.layers,this.add(c)}updateCoordinateSystem(){let e=this.coordinateSystem,t=this.children.concat(),[i,s,r,o,a,l]=t;for(let c of t)this.remove(c);if(e===Xn)i.up.set(0,1,0),i.lookAt(1,0,0),s.up.set(0,1,0),s.lookAt(-1,0,0),r.up.set(0,0,-1),r.lookAt(0,1,0),o.up.set(0,0,1),o.lookAt(0,-1,0),a.up.set(0,1,0),a.lookAt(0,0,1),l.up.
set(0,1,0),l.lookAt(0,0,-1);else if(e===Ir)i.up.set(0,-1,0),i.lookAt(-1,0,0),s.up.set(0,-1,0),s.lookAt(1,0,0),r.up.set(0,0,1),r.lookAt(0,1,0),o.up.set(0,0,-1),o.lookAt(0,-1,0),a.up.set(0,-1,0),a.lookAt(0,0,1),l.up.set(0,-1,0),l.lookAt(0,0,-1);else throw new Error("THREE.CubeCamera.updateCoordinateSystem(): Invalid coordinate system: "+e);for(let c of t)this.add(c),c.updateMatrixWorld()}update(e,t){
this.parent===null&&this.updateMatrixWorld();let{renderTarget:i,activeMipmapLevel:s}=this;this.coordinateSystem!==e.coordinateSystem&&(this.coordinateSystem=e.coordinateSystem,this.updateCoordinateSystem());let[r,o,a,l,c,h]=this.children,u=e.getRenderTarget(),f=e.getActiveCubeFace(),d=e.getActiveMipmapLevel(),m=e.xr.enabled;e.xr.enabled=!1;let y=i.texture.mipmapsAutoUpdate;i.texture.mipmapsAutoUpdate=
!1;let g=!1;e.isWebGLRenderer===!0?g=e.state.buffers.depth.getReversed():g=e.reversedDepthBuffer,e.setRenderTarget(i,0,s),g&&e.autoClear===!1&&e.clearDepth(),e.render(t,r),e.setRenderTarget(i,1,s),g&&e.autoClear===!1&&e.clearDepth(),e.render(t,o),e.setRenderTarget(i,2,s),g&&e.autoClear===!1&&e.clearDepth(),e.render(t,a),e.setRenderTarget(i,3,s),g&&e.autoClear===!1&&e.clearDepth(),e.render(t,l),e.setRenderTarget(
i,4,s),g&&e.autoClear===!1&&e.clearDepth(),e.render(t,c),i.texture.mipmapsAutoUpdate=y,e.setRenderTarget(i,5,s),g&&e.autoClear===!1&&e.clearDepth(),e.render(t,h),e.setRenderTarget(u,f,d),e.xr.enabled=m,i.texture.needsPMREMUpdate=!0}},$l=class extends Wt{constructor(e=[]){super(),this.isArrayCamera=!0,this.isMultiViewCamera=!1,this.cameras=e,this.perCameraFrustumCulled=!1}};var ld="\\[\\]\\.:\\/",Nb=new RegExp("["+ld+"]","g"),cd="[^"+ld+"]",Db="[^"+ld.replace("\\.","")+"]",Ob=/((?:WC+[\/:])*)/.source.replace("WC",cd),kb=/(WCOD+)?/.source.replace("WCOD",Db),Ub=/(?:\.(WC+)(?:\[(.+)\])?)?/.source.replace("WC",cd),Fb=/\.(WC+)(?:\[(.+)\])?/.source.replace("WC",cd),Bb=new RegExp("^"+Ob+kb+Ub+Fb+"$"),zb=["material","materials","bones","map"],Ru=class{constructor(e,t,i){let s=i||
St.parseTrackName(t);this._targetGroup=e,this._bindings=e.subscribe_(t,s)}getValue(e,t){this.bind();let i=this._targetGroup.nCachedObjects_,s=this._bindings[i];s!==void 0&&s.getValue(e,t)}setValue(e,t){let i=this._bindings;for(let s=this._targetGroup.nCachedObjects_,r=i.length;s!==r;++s)i[s].setValue(e,t)}bind(){let e=this._bindings;for(let t=this._targetGroup.nCachedObjects_,i=e.length;t!==i;++t)
e[t].bind()}unbind(){let e=this._bindings;for(let t=this._targetGroup.nCachedObjects_,i=e.length;t!==i;++t)e[t].unbind()}},St=class n{constructor(e,t,i){this.path=t,this.parsedPath=i||n.parseTrackName(t),this.node=n.findNode(e,this.parsedPath.nodeName),this.rootNode=e,this.getValue=this._getValue_unbound,this.setValue=this._setValue_unbound}static create(e,t,i){return e&&e.isAnimationObjectGroup?new n.
Composite(e,t,i):new n(e,t,i)}static sanitizeNodeName(e){return e.replace(/\s/g,"_").replace(Nb,"")}static parseTrackName(e){let t=Bb.exec(e);if(t===null)throw new Error("THREE.PropertyBinding: Cannot parse trackName: "+e);let i={nodeName:t[2],objectName:t[3],objectIndex:t[4],propertyName:t[5],propertyIndex:t[6]},s=i.nodeName&&i.nodeName.lastIndexOf(".");if(s!==void 0&&s!==-1){let r=i.nodeName.substring(
s+1);zb.indexOf(r)!==-1&&(i.nodeName=i.nodeName.substring(0,s),i.objectName=r)}if(i.propertyName===null||i.propertyName.length===0)throw new Error("THREE.PropertyBinding: can not parse propertyName from trackName: "+e);return i}static findNode(e,t){if(t===void 0||t===""||t==="."||t===-1||t===e.name||t===e.uuid)return e;if(e.skeleton){let i=e.skeleton.getBoneByName(t);if(i!==void 0)return i}if(e.children){
let i=function(r){for(let o=0;o<r.length;o++){let a=r[o];if(a.name===t||a.uuid===t)return a;let l=i(a.children);if(l)return l}return null},s=i(e.children);if(s)return s}return null}_getValue_unavailable(){}_setValue_unavailable(){}_getValue_direct(e,t){e[t]=this.targetObject[this.propertyName]}_getValue_array(e,t){let i=this.resolvedProperty;for(let s=0,r=i.length;s!==r;++s)e[t++]=i[s]}_getValue_arrayElement(e,t){
e[t]=this.resolvedProperty[this.propertyIndex]}_getValue_toArray(e,t){this.resolvedProperty.toArray(e,t)}_setValue_direct(e,t){this.targetObject[this.propertyName]=e[t]}_setValue_direct_setNeedsUpdate(e,t){this.targetObject[this.propertyName]=e[t],this.targetObject.needsUpdate=!0}_setValue_direct_setMatrixWorldNeedsUpdate(e,t){this.targetObject[this.propertyName]=e[t],this.targetObject.matrixWorldNeedsUpdate=
!0}_setValue_array(e,t){let i=this.resolvedProperty;for(let s=0,r=i.length;s!==r;++s)i[s]=e[t++]}_setValue_array_setNeedsUpdate(e,t){let i=this.resolvedProperty;for(let s=0,r=i.length;s!==r;++s)i[s]=e[t++];this.targetObject.needsUpdate=!0}_setValue_array_setMatrixWorldNeedsUpdate(e,t){let i=this.resolvedProperty;for(let s=0,r=i.length;s!==r;++s)i[s]=e[t++];this.targetObject.matrixWorldNeedsUpdate=
!0}_setValue_arrayElement(e,t){this.resolvedProperty[this.propertyIndex]=e[t]}_setValue_arrayElement_setNeedsUpdate(e,t){this.resolvedProperty[this.propertyIndex]=e[t],this.targetObject.needsUpdate=!0}_setValue_arrayElement_setMatrixWorldNeedsUpdate(e,t){this.resolvedProperty[this.propertyIndex]=e[t],this.targetObject.matrixWorldNeedsUpdate=!0}_setValue_fromArray(e,t){this.resolvedProperty.fromArray(
e,t)}_setValue_fromArray_setNeedsUpdate(e,t){this.resolvedProperty.fromArray(e,t),this.targetObject.needsUpdate=!0}_setValue_fromArray_setMatrixWorldNeedsUpdate(e,t){this.resolvedProperty.fromArray(e,t),this.targetObject.matrixWorldNeedsUpdate=!0}_getValue_unbound(e,t){this.bind(),this.getValue(e,t)}_setValue_unbound(e,t){this.bind(),this.setValue(e,t)}bind(){let e=this.node,t=this.parsedPath,i=t.
objectName,s=t.propertyName,r=t.propertyIndex;if(e||(e=n.findNode(this.rootNode,t.nodeName),this.node=e),this.getValue=this._getValue_unavailable,this.setValue=this._setValue_unavailable,!e){Oe("PropertyBinding: No target node found for track: "+this.path+".");return}if(i){let c=t.objectIndex;switch(i){case"materials":if(!e.material){Ve("PropertyBinding: Can not bind to material as node does not h\
ave a material.",this);return}if(!e.material.materials){Ve("PropertyBinding: Can not bind to material.materials as node.material does not have a materials array.",this);return}e=e.material.materials;break;case"bones":if(!e.skeleton){Ve("PropertyBinding: Can not bind to bones as node does not have a skeleton.",this);return}e=e.skeleton.bones;for(let h=0;h<e.length;h++)if(e[h].name===c){c=h;break}break;case"\
map":if("map"in e){e=e.map;break}if(!e.material){Ve("PropertyBinding: Can not bind to material as node does not have a material.",this);return}if(!e.material.map){Ve("PropertyBinding: Can not bind to material.map as node.material does not have a map.",this);return}e=e.material.map;break;default:if(e[i]===void 0){Ve("PropertyBinding: Can not bind to objectName of node undefined.",this);return}e=e[i]}
if(c!==void 0){if(e[c]===void 0){Ve("PropertyBinding: Trying to bind to objectIndex of objectName, but is undefined.",this,e);return}e=e[c]}}let o=e[s];if(o===void 0){let c=t.nodeName;Ve("PropertyBinding: Trying to update property for track: "+c+"."+s+" but it wasn't found.",e);return}let a=this.Versioning.None;this.targetObject=e,e.isMaterial===!0?a=this.Versioning.NeedsUpdate:e.isObject3D===!0&&
(a=this.Versioning.MatrixWorldNeedsUpdate);let l=this.BindingType.Direct;if(r!==void 0){if(s==="morphTargetInfluences"){if(!e.geometry){Ve("PropertyBinding: Can not bind to morphTargetInfluences because node does not have a geometry.",this);return}if(!e.geometry.morphAttributes){Ve("PropertyBinding: Can not bind to morphTargetInfluences because node does not have a geometry.morphAttributes.",this);
return}e.morphTargetDictionary[r]!==void 0&&(r=e.morphTargetDictionary[r])}l=this.BindingType.ArrayElement,this.resolvedProperty=o,this.propertyIndex=r}else o.fromArray!==void 0&&o.toArray!==void 0?(l=this.BindingType.HasFromToArray,this.resolvedProperty=o):Array.isArray(o)?(l=this.BindingType.EntireArray,this.resolvedProperty=o):this.propertyName=s;this.getValue=this.GetterByBindingType[l],this.setValue=
this.SetterByBindingTypeAndVersioning[l][a]}unbind(){this.node=null,this.getValue=this._getValue_unbound,this.setValue=this._setValue_unbound}};St.Composite=Ru;St.prototype.BindingType={Direct:0,EntireArray:1,ArrayElement:2,HasFromToArray:3};St.prototype.Versioning={None:0,NeedsUpdate:1,MatrixWorldNeedsUpdate:2};St.prototype.GetterByBindingType=[St.prototype._getValue_direct,St.prototype._getValue_array,
St.prototype._getValue_arrayElement,St.prototype._getValue_toArray];St.prototype.SetterByBindingTypeAndVersioning=[[St.prototype._setValue_direct,St.prototype._setValue_direct_setNeedsUpdate,St.prototype._setValue_direct_setMatrixWorldNeedsUpdate],[St.prototype._setValue_array,St.prototype._setValue_array_setNeedsUpdate,St.prototype._setValue_array_setMatrixWorldNeedsUpdate],[St.prototype._setValue_arrayElement,
St.prototype._setValue_arrayElement_setNeedsUpdate,St.prototype._setValue_arrayElement_setMatrixWorldNeedsUpdate],[St.prototype._setValue_fromArray,St.prototype._setValue_fromArray_setNeedsUpdate,St.prototype._setValue_fromArray_setMatrixWorldNeedsUpdate]];var _C=new Float32Array(1);var ig=new We,Jo=class{constructor(e,t,i=0,s=1/0){this.ray=new pi(e,t),this.near=i,this.far=s,this.camera=null,this.layers=new Or,this.params={Mesh:{},Line:{threshold:1},LOD:{},Points:{threshold:1},Sprite:{}}}set(e,t){this.ray.set(e,t)}setFromCamera(e,t){t.isPerspectiveCamera?(this.ray.origin.setFromMatrixPosition(t.matrixWorld),this.ray.direction.set(e.x,e.y,.5).unproject(t).sub(this.ray.origin).
normalize(),this.camera=t):t.isOrthographicCamera?(this.ray.origin.set(e.x,e.y,t.projectionMatrix.elements[14]).unproject(t),this.ray.direction.set(0,0,-1).transformDirection(t.matrixWorld),this.camera=t):Ve("Raycaster: Unsupported camera type: "+t.type)}setFromXRController(e){return ig.identity().extractRotation(e.matrixWorld),this.ray.origin.setFromMatrixPosition(e.matrixWorld),this.ray.direction.
set(0,0,-1).applyMatrix4(ig),this}intersectObject(e,t=!0,i=[]){return Cu(e,this,i,t),i.sort(sg),i}intersectObjects(e,t=!0,i=[]){for(let s=0,r=e.length;s<r;s++)Cu(e[s],this,i,t);return i.sort(sg),i}};function sg(n,e){return n.distance-e.distance}function Cu(n,e,t,i){let s=!0;if(n.layers.test(e.layers)&&n.raycast(e,t)===!1&&(s=!1),s===!0&&i===!0){let r=n.children;for(let o=0,a=r.length;o<a;o++)Cu(r[o],
e,t,!0)}}var gs=class{constructor(e=1,t=0,i=0){this.radius=e,this.phi=t,this.theta=i}set(e,t,i){return this.radius=e,this.phi=t,this.theta=i,this}copy(e){return this.radius=e.radius,this.phi=e.phi,this.theta=e.theta,this}makeSafe(){return this.phi=tt(this.phi,1e-6,Math.PI-1e-6),this}setFromVector3(e){return this.setFromCartesianCoords(e.x,e.y,e.z)}setFromCartesianCoords(e,t,i){return this.radius=Math.sqrt(
e*e+t*t+i*i),this.radius===0?(this.theta=0,this.phi=0):(this.theta=Math.atan2(e,i),this.phi=Math.acos(tt(t/this.radius,-1,1))),this}clone(){return new this.constructor().copy(this)}};var md=class md{constructor(e,t,i,s){this.elements=[1,0,0,1],e!==void 0&&this.set(e,t,i,s)}identity(){return this.set(1,0,0,1),this}fromArray(e,t=0){for(let i=0;i<4;i++)this.elements[i]=e[i+t];return this}set(e,t,i,s){let r=this.elements;return r[0]=e,r[2]=t,r[1]=i,r[3]=s,this}};md.prototype.isMatrix2=!0;var Pu=md;var Ko=class extends Hr{constructor(e=10,t=10,i=4473924,s=8947848){i=new Ie(i),s=new Ie(s);let r=t/2,o=e/t,a=e/2,l=[],c=[];for(let f=0,d=0,m=-a;f<=t;f++,m+=o){l.push(-a,0,m,a,0,m),l.push(m,0,-a,m,0,a);let y=f===r?i:s;y.toArray(c,d),d+=3,y.toArray(c,d),d+=3,y.toArray(c,d),d+=3,y.toArray(c,d),d+=3}let h=new ln;h.setAttribute("position",new Ht(l,3)),h.setAttribute("color",new Ht(c,3));let u=new Hs({vertexColors:!0,
toneMapped:!1});super(h,u),this.type="GridHelper"}dispose(){super.dispose(),this.geometry.dispose(),this.material.dispose()}};var Zo=class extends ei{constructor(e,t=null){super(),this.object=e,this.domElement=t,this.enabled=!0,this.state=-1,this.keys={},this.mouseButtons={LEFT:null,MIDDLE:null,RIGHT:null},this.touches={ONE:null,TWO:null}}connect(e){this.domElement!==null&&this.disconnect(),this.domElement=e}disconnect(){}dispose(){}update(){}};function hd(n,e,t,i){let s=Hb(i);switch(t){case ju:return n*e;case tc:return n*e/s.components*s.byteLength;case nc:return n*e/s.components*s.byteLength;case ys:return n*e*2/s.components*s.byteLength;case ic:return n*e*2/s.components*s.byteLength;case Ju:return n*e*3/s.components*s.byteLength;case Yn:return n*e*4/s.components*s.byteLength;case sc:return n*e*4/s.components*s.byteLength;case ea:case ta:
return Math.floor((n+3)/4)*Math.floor((e+3)/4)*8;case na:case ia:return Math.floor((n+3)/4)*Math.floor((e+3)/4)*16;case oc:case lc:return Math.max(n,16)*Math.max(e,8)/4;case rc:case ac:return Math.max(n,8)*Math.max(e,8)/2;case cc:case hc:case dc:case fc:return Math.floor((n+3)/4)*Math.floor((e+3)/4)*8;case uc:case sa:case pc:return Math.floor((n+3)/4)*Math.floor((e+3)/4)*16;case mc:return Math.floor(
(n+3)/4)*Math.floor((e+3)/4)*16;case gc:return Math.floor((n+4)/5)*Math.floor((e+3)/4)*16;case _c:return Math.floor((n+4)/5)*Math.floor((e+4)/5)*16;case xc:return Math.floor((n+5)/6)*Math.floor((e+4)/5)*16;case yc:return Math.floor((n+5)/6)*Math.floor((e+5)/6)*16;case vc:return Math.floor((n+7)/8)*Math.floor((e+4)/5)*16;case bc:return Math.floor((n+7)/8)*Math.floor((e+5)/6)*16;case Sc:return Math.
floor((n+7)/8)*Math.floor((e+7)/8)*16;case wc:return Math.floor((n+9)/10)*Math.floor((e+4)/5)*16;case Mc:return Math.floor((n+9)/10)*Math.floor((e+5)/6)*16;case Tc:return Math.floor((n+9)/10)*Math.floor((e+7)/8)*16;case Ec:return Math.floor((n+9)/10)*Math.floor((e+9)/10)*16;case Ac:return Math.floor((n+11)/12)*Math.floor((e+9)/10)*16;case Rc:return Math.floor((n+11)/12)*Math.floor((e+11)/12)*16;case Cc:case Pc:case Ic:
return Math.ceil(n/4)*Math.ceil(e/4)*16;case Lc:case Nc:return Math.ceil(n/4)*Math.ceil(e/4)*8;case ra:case Dc:return Math.ceil(n/4)*Math.ceil(e/4)*16}throw new Error(`Unable to determine texture byte length for ${t} format.`)}function Hb(n){switch(n){case Rn:case Xu:return{byteLength:1,components:1};case Kr:case $u:case ni:return{byteLength:2,components:1};case Ql:case ec:return{byteLength:2,components:4};case ti:case Zl:case Fn:
return{byteLength:4,components:1};case qu:case Yu:return{byteLength:4,components:3}}throw new Error(`THREE.TextureUtils: Unknown texture type ${n}.`)}typeof __THREE_DEVTOOLS__<"u"&&__THREE_DEVTOOLS__.dispatchEvent(new CustomEvent("register",{detail:{revision:"187"}}));typeof window<"u"&&(window.__THREE__?Oe("WARNING: Multiple instances of Three.js being imported."):window.__THREE__="187");function f_(){let n=null,e=!1,t=null,i=null;function s(r,o){i=n.requestAnimationFrame(s),t(r,o)}return{start:function(){e!==!0&&t!==null&&n!==null&&(i=n.requestAnimationFrame(s),e=!0)},stop:function(){n!==null&&n.cancelAnimationFrame(i),e=!1},setAnimationLoop:function(r){t=r},setContext:function(r){n=r}}}function Vb(n){let e=new WeakMap;function t(a,l){let c=a.array,h=a.usage,u=c.byteLength,f=n.createBuffer();
n.bindBuffer(l,f),n.bufferData(l,c,h),a.onUploadCallback();let d;if(c instanceof Float32Array)d=n.FLOAT;else if(typeof Float16Array<"u"&&c instanceof Float16Array)d=n.HALF_FLOAT;else if(c instanceof Uint16Array)a.isFloat16BufferAttribute?d=n.HALF_FLOAT:d=n.UNSIGNED_SHORT;else if(c instanceof Int16Array)d=n.SHORT;else if(c instanceof Uint32Array)d=n.UNSIGNED_INT;else if(c instanceof Int32Array)d=n.
INT;else if(c instanceof Int8Array)d=n.BYTE;else if(c instanceof Uint8Array)d=n.UNSIGNED_BYTE;else if(c instanceof Uint8ClampedArray)d=n.UNSIGNED_BYTE;else throw new Error("THREE.WebGLAttributes: Unsupported buffer data format: "+c);return{buffer:f,type:d,bytesPerElement:c.BYTES_PER_ELEMENT,version:a.version,size:u}}function i(a,l,c){let h=l.array,u=l.updateRanges;if(n.bindBuffer(c,a),u.length===0)
n.bufferSubData(c,0,h);else{u.sort((d,m)=>d.start-m.start);let f=0;for(let d=1;d<u.length;d++){let m=u[f],y=u[d];y.start<=m.start+m.count+1?m.count=Math.max(m.count,y.start+y.count-m.start):(++f,u[f]=y)}u.length=f+1;for(let d=0,m=u.length;d<m;d++){let y=u[d];n.bufferSubData(c,y.start*h.BYTES_PER_ELEMENT,h,y.start,y.count)}l.clearUpdateRanges()}l.onUploadCallback()}function s(a){return a.isInterleavedBufferAttribute&&
(a=a.data),e.get(a)}function r(a){a.isInterleavedBufferAttribute&&(a=a.data);let l=e.get(a);l&&(n.deleteBuffer(l.buffer),e.delete(a))}function o(a,l){if(a.isInterleavedBufferAttribute&&(a=a.data),a.isGLBufferAttribute){let h=e.get(a);(!h||h.version<a.version)&&e.set(a,{buffer:a.buffer,type:a.type,bytesPerElement:a.elementSize,version:a.version});return}let c=e.get(a);if(c===void 0)e.set(a,t(a,l));else if(c.
version<a.version){if(c.size!==a.array.byteLength)throw new Error("THREE.WebGLAttributes: The size of the buffer attribute's array buffer does not match the original size. Resizing buffer attributes is not supported.");i(c.buffer,a,l),c.version=a.version}}return{get:s,remove:r,update:o}}var Wb=`#ifdef USE_ALPHAHASH
	if ( diffuseColor.a < getAlphaHashThreshold( vPosition ) ) discard;
#endif`,Xb=`#ifdef USE_ALPHAHASH
	const float ALPHA_HASH_SCALE = 0.05;
	float hash2D( vec2 value ) {
		return fract( 1.0e4 * sin( 17.0 * value.x + 0.1 * value.y ) * ( 0.1 + abs( sin( 13.0 * value.y + value.x ) ) ) );
	}
	float hash3D( vec3 value ) {
		return hash2D( vec2( hash2D( value.xy ), value.z ) );
	}
	float getAlphaHashThreshold( vec3 position ) {
		float maxDeriv = max(
			length( dFdx( position.xyz ) ),
			length( dFdy( position.xyz ) )
		);
		float pixScale = 1.0 / ( ALPHA_HASH_SCALE * maxDeriv );
		vec2 pixScales = vec2(
			exp2( floor( log2( pixScale ) ) ),
			exp2( ceil( log2( pixScale ) ) )
		);
		vec2 alpha = vec2(
			hash3D( floor( pixScales.x * position.xyz ) ),
			hash3D( floor( pixScales.y * position.xyz ) )
		);
		float lerpFactor = fract( log2( pixScale ) );
		float x = ( 1.0 - lerpFactor ) * alpha.x + lerpFactor * alpha.y;
		float a = min( lerpFactor, 1.0 - lerpFactor );
		vec3 cases = vec3(
			x * x / ( 2.0 * a * ( 1.0 - a ) ),
			( x - 0.5 * a ) / ( 1.0 - a ),
			1.0 - ( ( 1.0 - x ) * ( 1.0 - x ) / ( 2.0 * a * ( 1.0 - a ) ) )
		);
		float threshold = ( x < ( 1.0 - a ) )
			? ( ( x < a ) ? cases.x : cases.y )
			: cases.z;
		return clamp( threshold , 1.0e-6, 1.0 );
	}
#endif`,$b=`#ifdef USE_ALPHAMAP
	diffuseColor.a *= texture2D( alphaMap, vAlphaMapUv ).g;
#endif`,qb=`#ifdef USE_ALPHAMAP
	uniform sampler2D alphaMap;
#endif`,Yb=`#ifdef USE_ALPHATEST
	#ifdef ALPHA_TO_COVERAGE
	diffuseColor.a = smoothstep( alphaTest, alphaTest + fwidth( diffuseColor.a ), diffuseColor.a );
	if ( diffuseColor.a == 0.0 ) discard;
	#else
	if ( diffuseColor.a < alphaTest ) discard;
	#endif
#endif`,jb=`#ifdef USE_ALPHATEST
	uniform float alphaTest;
#endif`,Jb=`#ifdef USE_AOMAP
	float ambientOcclusion = ( texture2D( aoMap, vAoMapUv ).r - 1.0 ) * aoMapIntensity + 1.0;
	reflectedLight.indirectDiffuse *= ambientOcclusion;
	#if defined( USE_CLEARCOAT ) 
		clearcoatSpecularIndirect *= ambientOcclusion;
	#endif
	#if defined( USE_SHEEN ) 
		sheenSpecularIndirect *= ambientOcclusion;
	#endif
	#if defined( USE_ENVMAP ) && defined( STANDARD )
		float dotNV = saturate( dot( geometryNormal, geometryViewDir ) );
		reflectedLight.indirectSpecular *= computeSpecularOcclusion( dotNV, ambientOcclusion, material.roughness );
	#endif
#endif`,Kb=`#ifdef USE_AOMAP
	uniform sampler2D aoMap;
	uniform float aoMapIntensity;
#endif`,Zb=`#ifdef USE_BATCHING
	#if ! defined( GL_ANGLE_multi_draw )
	#define gl_DrawID _gl_DrawID
	uniform int _gl_DrawID;
	#endif
	uniform highp sampler2D batchingTexture;
	uniform highp usampler2D batchingIdTexture;
	mat4 getBatchingMatrix( const in float i ) {
		int size = textureSize( batchingTexture, 0 ).x;
		int j = int( i ) * 4;
		int x = j % size;
		int y = j / size;
		vec4 v1 = texelFetch( batchingTexture, ivec2( x, y ), 0 );
		vec4 v2 = texelFetch( batchingTexture, ivec2( x + 1, y ), 0 );
		vec4 v3 = texelFetch( batchingTexture, ivec2( x + 2, y ), 0 );
		vec4 v4 = texelFetch( batchingTexture, ivec2( x + 3, y ), 0 );
		return mat4( v1, v2, v3, v4 );
	}
	float getIndirectIndex( const in int i ) {
		int size = textureSize( batchingIdTexture, 0 ).x;
		int x = i % size;
		int y = i / size;
		return float( texelFetch( batchingIdTexture, ivec2( x, y ), 0 ).r );
	}
#endif
#ifdef USE_BATCHING_COLOR
	uniform sampler2D batchingColorTexture;
	vec4 getBatchingColor( const in float i ) {
		int size = textureSize( batchingColorTexture, 0 ).x;
		int j = int( i );
		int x = j % size;
		int y = j / size;
		return texelFetch( batchingColorTexture, ivec2( x, y ), 0 );
	}
#endif`,Qb=`#ifdef USE_BATCHING
	mat4 batchingMatrix = getBatchingMatrix( getIndirectIndex( gl_DrawID ) );
#endif`,eS=`vec3 transformed = vec3( position );
#ifdef USE_ALPHAHASH
	vPosition = vec3( position );
#endif`,tS=`vec3 objectNormal = vec3( normal );
#ifdef USE_TANGENT
	vec3 objectTangent = vec3( tangent.xyz );
#endif`,nS=`float G_BlinnPhong_Implicit( ) {
	return 0.25;
}
float D_BlinnPhong( const in float shininess, const in float dotNH ) {
	return RECIPROCAL_PI * ( shininess * 0.5 + 1.0 ) * pow( dotNH, shininess );
}
vec3 BRDF_BlinnPhong( const in vec3 lightDir, const in vec3 viewDir, const in vec3 normal, const in vec3 specularColor, const in float shininess ) {
	vec3 halfDir = normalize( lightDir + viewDir );
	float dotNH = saturate( dot( normal, halfDir ) );
	float dotVH = saturate( dot( viewDir, halfDir ) );
	vec3 F = F_Schlick( specularColor, 1.0, dotVH );
	float G = G_BlinnPhong_Implicit( );
	float D = D_BlinnPhong( shininess, dotNH );
	return F * ( G * D );
} // validated`,iS=`#ifdef USE_IRIDESCENCE
	const mat3 XYZ_TO_REC709 = mat3(
		 3.2404542, -0.9692660,  0.0556434,
		-1.5371385,  1.8760108, -0.2040259,
		-0.4985314,  0.0415560,  1.0572252
	);
	vec3 Fresnel0ToIor( vec3 fresnel0 ) {
		vec3 sqrtF0 = sqrt( fresnel0 );
		return ( vec3( 1.0 ) + sqrtF0 ) / ( vec3( 1.0 ) - sqrtF0 );
	}
	vec3 IorToFresnel0( vec3 transmittedIor, float incidentIor ) {
		return pow2( ( transmittedIor - vec3( incidentIor ) ) / ( transmittedIor + vec3( incidentIor ) ) );
	}
	float IorToFresnel0( float transmittedIor, float incidentIor ) {
		return pow2( ( transmittedIor - incidentIor ) / ( transmittedIor + incidentIor ));
	}
	vec3 evalSensitivity( float OPD, vec3 shift ) {
		float phase = 2.0 * PI * OPD * 1.0e-9;
		vec3 val = vec3( 5.4856e-13, 4.4201e-13, 5.2481e-13 );
		vec3 pos = vec3( 1.6810e+06, 1.7953e+06, 2.2084e+06 );
		vec3 var = vec3( 4.3278e+09, 9.3046e+09, 6.6121e+09 );
		vec3 xyz = val * sqrt( 2.0 * PI * var ) * cos( pos * phase + shift ) * exp( - pow2( phase ) * var );
		xyz.x += 9.7470e-14 * sqrt( 2.0 * PI * 4.5282e+09 ) * cos( 2.2399e+06 * phase + shift[ 0 ] ) * exp( - 4.5282e+09 * pow2( phase ) );
		xyz /= 1.0685e-7;
		vec3 rgb = XYZ_TO_REC709 * xyz;
		return rgb;
	}
	vec3 evalIridescence( float outsideIOR, float eta2, float cosTheta1, float thinFilmThickness, vec3 baseF0 ) {
		vec3 I;
		float iridescenceIOR = mix( outsideIOR, eta2, smoothstep( 0.0, 0.03, thinFilmThickness ) );
		float sinTheta2Sq = pow2( outsideIOR / iridescenceIOR ) * ( 1.0 - pow2( cosTheta1 ) );
		float cosTheta2Sq = 1.0 - sinTheta2Sq;
		if ( cosTheta2Sq < 0.0 ) {
			return vec3( 1.0 );
		}
		float cosTheta2 = sqrt( cosTheta2Sq );
		float R0 = IorToFresnel0( iridescenceIOR, outsideIOR );
		float R12 = F_Schlick( R0, 1.0, cosTheta1 );
		float T121 = 1.0 - R12;
		float phi12 = 0.0;
		if ( iridescenceIOR < outsideIOR ) phi12 = PI;
		float phi21 = PI - phi12;
		vec3 baseIOR = Fresnel0ToIor( clamp( baseF0, 0.0, 0.9999 ) );		vec3 R1 = IorToFresnel0( baseIOR, iridescenceIOR );
		vec3 R23 = F_Schlick( R1, 1.0, cosTheta2 );
		vec3 phi23 = vec3( 0.0 );
		if ( baseIOR[ 0 ] < iridescenceIOR ) phi23[ 0 ] = PI;
		if ( baseIOR[ 1 ] < iridescenceIOR ) phi23[ 1 ] = PI;
		if ( baseIOR[ 2 ] < iridescenceIOR ) phi23[ 2 ] = PI;
		float OPD = 2.0 * iridescenceIOR * thinFilmThickness * cosTheta2;
		vec3 phi = vec3( phi21 ) + phi23;
		vec3 R123 = clamp( R12 * R23, 1e-5, 0.9999 );
		vec3 r123 = sqrt( R123 );
		vec3 Rs = pow2( T121 ) * R23 / ( vec3( 1.0 ) - R123 );
		vec3 C0 = R12 + Rs;
		I = C0;
		vec3 Cm = Rs - T121;
		for ( int m = 1; m <= 2; ++ m ) {
			Cm *= r123;
			vec3 Sm = 2.0 * evalSensitivity( float( m ) * OPD, float( m ) * phi );
			I += Cm * Sm;
		}
		return max( I, vec3( 0.0 ) );
	}
#endif`,sS=`#ifdef USE_BUMPMAP
	uniform sampler2D bumpMap;
	uniform float bumpScale;
	vec2 dHdxy_fwd() {
		vec2 dSTdx = dFdx( vBumpMapUv );
		vec2 dSTdy = dFdy( vBumpMapUv );
		float Hll = bumpScale * texture2D( bumpMap, vBumpMapUv ).x;
		float dBx = bumpScale * texture2D( bumpMap, vBumpMapUv + dSTdx ).x - Hll;
		float dBy = bumpScale * texture2D( bumpMap, vBumpMapUv + dSTdy ).x - Hll;
		return vec2( dBx, dBy );
	}
	vec3 perturbNormalArb( vec3 surf_pos, vec3 surf_norm, vec2 dHdxy, float faceDirection ) {
		vec3 vSigmaX = normalize( dFdx( surf_pos.xyz ) );
		vec3 vSigmaY = normalize( dFdy( surf_pos.xyz ) );
		vec3 vN = surf_norm;
		vec3 R1 = cross( vSigmaY, vN );
		vec3 R2 = cross( vN, vSigmaX );
		float fDet = dot( vSigmaX, R1 ) * faceDirection;
		vec3 vGrad = sign( fDet ) * ( dHdxy.x * R1 + dHdxy.y * R2 );
		return normalize( abs( fDet ) * surf_norm - vGrad );
	}
#endif`,rS=`#if NUM_CLIPPING_PLANES > 0
	vec4 plane;
	#ifdef ALPHA_TO_COVERAGE
		float distanceToPlane, distanceGradient;
		float clipOpacity = 1.0;
		#pragma unroll_loop_start
		for ( int i = 0; i < UNION_CLIPPING_PLANES; i ++ ) {
			plane = clippingPlanes[ i ];
			distanceToPlane = - dot( vClipPosition, plane.xyz ) + plane.w;
			distanceGradient = fwidth( distanceToPlane ) / 2.0;
			clipOpacity *= smoothstep( - distanceGradient, distanceGradient, distanceToPlane );
			if ( clipOpacity == 0.0 ) discard;
		}
		#pragma unroll_loop_end
		#if UNION_CLIPPING_PLANES < NUM_CLIPPING_PLANES
			float unionClipOpacity = 1.0;
			#pragma unroll_loop_start
			for ( int i = UNION_CLIPPING_PLANES; i < NUM_CLIPPING_PLANES; i ++ ) {
				plane = clippingPlanes[ i ];
				distanceToPlane = - dot( vClipPosition, plane.xyz ) + plane.w;
				distanceGradient = fwidth( distanceToPlane ) / 2.0;
				unionClipOpacity *= 1.0 - smoothstep( - distanceGradient, distanceGradient, distanceToPlane );
			}
			#pragma unroll_loop_end
			clipOpacity *= 1.0 - unionClipOpacity;
		#endif
		diffuseColor.a *= clipOpacity;
		if ( diffuseColor.a == 0.0 ) discard;
	#else
		#pragma unroll_loop_start
		for ( int i = 0; i < UNION_CLIPPING_PLANES; i ++ ) {
			plane = clippingPlanes[ i ];
			if ( dot( vClipPosition, plane.xyz ) > plane.w ) discard;
		}
		#pragma unroll_loop_end
		#if UNION_CLIPPING_PLANES < NUM_CLIPPING_PLANES
			bool clipped = true;
			#pragma unroll_loop_start
			for ( int i = UNION_CLIPPING_PLANES; i < NUM_CLIPPING_PLANES; i ++ ) {
				plane = clippingPlanes[ i ];
				clipped = ( dot( vClipPosition, plane.xyz ) > plane.w ) && clipped;
			}
			#pragma unroll_loop_end
			if ( clipped ) discard;
		#endif
	#endif
#endif`,oS=`#if NUM_CLIPPING_PLANES > 0
	varying vec3 vClipPosition;
	uniform vec4 clippingPlanes[ NUM_CLIPPING_PLANES ];
#endif`,aS=`#if NUM_CLIPPING_PLANES > 0
	varying vec3 vClipPosition;
#endif`,lS=`#if NUM_CLIPPING_PLANES > 0
	vClipPosition = - mvPosition.xyz;
#endif`,cS=`#if defined( USE_COLOR ) || defined( USE_COLOR_ALPHA )
	diffuseColor *= vColor;
#endif`,hS=`#if defined( USE_COLOR ) || defined( USE_COLOR_ALPHA )
	varying vec4 vColor;
#endif`,uS=`#if defined( USE_COLOR ) || defined( USE_COLOR_ALPHA ) || defined( USE_INSTANCING_COLOR ) || defined( USE_BATCHING_COLOR )
	varying vec4 vColor;
#endif`,dS=`#if defined( USE_COLOR ) || defined( USE_COLOR_ALPHA ) || defined( USE_INSTANCING_COLOR ) || defined( USE_BATCHING_COLOR )
	vColor = vec4( 1.0 );
#endif
#ifdef USE_COLOR_ALPHA
	vColor *= color;
#elif defined( USE_COLOR )
	vColor.rgb *= color;
#endif
#ifdef USE_INSTANCING_COLOR
	vColor.rgb *= instanceColor.rgb;
#endif
#ifdef USE_BATCHING_COLOR
	vColor *= getBatchingColor( getIndirectIndex( gl_DrawID ) );
#endif`,fS=`#define PI 3.141592653589793
#define PI2 6.283185307179586
#define PI_HALF 1.5707963267948966
#define RECIPROCAL_PI 0.3183098861837907
#define RECIPROCAL_PI2 0.15915494309189535
#define EPSILON 1e-6
#ifndef saturate
#define saturate( a ) clamp( a, 0.0, 1.0 )
#endif
#define whiteComplement( a ) ( 1.0 - saturate( a ) )
float pow2( const in float x ) { return x*x; }
vec3 pow2( const in vec3 x ) { return x*x; }
float pow3( const in float x ) { return x*x*x; }
float pow4( const in float x ) { float x2 = x*x; return x2*x2; }
float max3( const in vec3 v ) { return max( max( v.x, v.y ), v.z ); }
float average( const in vec3 v ) { return dot( v, vec3( 0.3333333 ) ); }
highp float rand( const in vec2 uv ) {
	const highp float a = 12.9898, b = 78.233, c = 43758.5453;
	highp float dt = dot( uv.xy, vec2( a,b ) ), sn = mod( dt, PI );
	return fract( sin( sn ) * c );
}
#ifdef HIGH_PRECISION
	float precisionSafeLength( vec3 v ) { return length( v ); }
#else
	float precisionSafeLength( vec3 v ) {
		float maxComponent = max3( abs( v ) );
		return length( v / maxComponent ) * maxComponent;
	}
#endif
struct IncidentLight {
	vec3 color;
	vec3 direction;
	bool visible;
};
struct ReflectedLight {
	vec3 directDiffuse;
	vec3 directSpecular;
	vec3 indirectDiffuse;
	vec3 indirectSpecular;
};
#ifdef USE_ALPHAHASH
	varying vec3 vPosition;
#endif
vec3 transformDirection( in vec3 dir, in mat4 matrix ) {
	return normalize( ( matrix * vec4( dir, 0.0 ) ).xyz );
}
#define inverseTransformDirection transformDirectionByInverseViewMatrix
vec3 transformNormalByInverseViewMatrix( in vec3 normal, in mat4 viewMatrix ) {
	return normalize( ( vec4( normal, 0.0 ) * viewMatrix ).xyz );
}
vec3 transformDirectionByInverseViewMatrix( in vec3 dir, in mat4 viewMatrix ) {
	return normalize( ( vec4( dir, 0.0 ) * viewMatrix ).xyz );
}
bool isPerspectiveMatrix( mat4 m ) {
	return m[ 2 ][ 3 ] == - 1.0;
}
vec2 equirectUv( in vec3 dir ) {
	float u = atan( dir.z, dir.x ) * RECIPROCAL_PI2 + 0.5;
	float v = asin( clamp( dir.y, - 1.0, 1.0 ) ) * RECIPROCAL_PI + 0.5;
	return vec2( u, v );
}
vec3 BRDF_Lambert( const in vec3 diffuseColor ) {
	return RECIPROCAL_PI * diffuseColor;
}
vec3 F_Schlick( const in vec3 f0, const in float f90, const in float dotVH ) {
	float fresnel = exp2( ( - 5.55473 * dotVH - 6.98316 ) * dotVH );
	return f0 * ( 1.0 - fresnel ) + ( f90 * fresnel );
}
float F_Schlick( const in float f0, const in float f90, const in float dotVH ) {
	float fresnel = exp2( ( - 5.55473 * dotVH - 6.98316 ) * dotVH );
	return f0 * ( 1.0 - fresnel ) + ( f90 * fresnel );
} // validated`,pS=`vec3 transformedNormal = objectNormal;
#ifdef USE_TANGENT
	vec3 transformedTangent = objectTangent;
#endif
#ifdef USE_BATCHING
	mat3 bm = mat3( batchingMatrix );
	transformedNormal /= vec3( dot( bm[ 0 ], bm[ 0 ] ), dot( bm[ 1 ], bm[ 1 ] ), dot( bm[ 2 ], bm[ 2 ] ) );
	transformedNormal = bm * transformedNormal;
	#ifdef USE_TANGENT
		transformedTangent = bm * transformedTangent;
	#endif
#endif
#ifdef USE_INSTANCING
	mat3 im = mat3( instanceMatrix );
	transformedNormal /= vec3( dot( im[ 0 ], im[ 0 ] ), dot( im[ 1 ], im[ 1 ] ), dot( im[ 2 ], im[ 2 ] ) );
	transformedNormal = im * transformedNormal;
	#ifdef USE_TANGENT
		transformedTangent = im * transformedTangent;
	#endif
#endif
transformedNormal = normalMatrix * transformedNormal;
#ifdef FLIP_SIDED
	transformedNormal = - transformedNormal;
#endif
#ifdef USE_TANGENT
	transformedTangent = ( modelViewMatrix * vec4( transformedTangent, 0.0 ) ).xyz;
#endif`,mS=`#ifdef USE_DISPLACEMENTMAP
	uniform sampler2D displacementMap;
	uniform float displacementScale;
	uniform float displacementBias;
#endif`,gS=`#ifdef USE_DISPLACEMENTMAP
	transformed += normalize( objectNormal ) * ( texture2D( displacementMap, vDisplacementMapUv ).x * displacementScale + displacementBias );
#endif`,_S=`#ifdef USE_EMISSIVEMAP
	vec4 emissiveColor = texture2D( emissiveMap, vEmissiveMapUv );
	#ifdef DECODE_VIDEO_TEXTURE_EMISSIVE
		emissiveColor = sRGBTransferEOTF( emissiveColor );
	#endif
	totalEmissiveRadiance *= emissiveColor.rgb;
#endif`,xS=`#ifdef USE_EMISSIVEMAP
	uniform sampler2D emissiveMap;
#endif`,yS="gl_FragColor = linearToOutputTexel( gl_FragColor );",vS=`vec4 LinearTransferOETF( in vec4 value ) {
	return value;
}
vec4 sRGBTransferEOTF( in vec4 value ) {
	return vec4( mix( pow( value.rgb * 0.9478672986 + vec3( 0.0521327014 ), vec3( 2.4 ) ), value.rgb * 0.0773993808, vec3( lessThanEqual( value.rgb, vec3( 0.04045 ) ) ) ), value.a );
}
vec4 sRGBTransferOETF( in vec4 value ) {
	return vec4( mix( pow( value.rgb, vec3( 0.41666 ) ) * 1.055 - vec3( 0.055 ), value.rgb * 12.92, vec3( lessThanEqual( value.rgb, vec3( 0.0031308 ) ) ) ), value.a );
}`,bS=`#ifdef USE_ENVMAP
	#ifdef ENV_WORLDPOS
		vec3 cameraToFrag;
		if ( isOrthographic ) {
			cameraToFrag = normalize( vec3( - viewMatrix[ 0 ][ 2 ], - viewMatrix[ 1 ][ 2 ], - viewMatrix[ 2 ][ 2 ] ) );
		} else {
			cameraToFrag = normalize( vWorldPosition - cameraPosition );
		}
		vec3 worldNormal = transformNormalByInverseViewMatrix( normal, viewMatrix );
		#ifdef ENVMAP_MODE_REFLECTION
			vec3 reflectVec = reflect( cameraToFrag, worldNormal );
		#else
			vec3 reflectVec = refract( cameraToFrag, worldNormal, refractionRatio );
		#endif
	#else
		vec3 reflectVec = vReflect;
	#endif
	#ifdef ENVMAP_TYPE_CUBE
		vec4 envColor = textureCube( envMap, envMapRotation * reflectVec );
		#ifdef ENVMAP_BLENDING_MULTIPLY
			outgoingLight = mix( outgoingLight, outgoingLight * envColor.xyz, specularStrength * reflectivity );
		#elif defined( ENVMAP_BLENDING_MIX )
			outgoingLight = mix( outgoingLight, envColor.xyz, specularStrength * reflectivity );
		#elif defined( ENVMAP_BLENDING_ADD )
			outgoingLight += envColor.xyz * specularStrength * reflectivity;
		#endif
	#endif
#endif`,SS=`#ifdef USE_ENVMAP
	uniform float envMapIntensity;
	uniform mat3 envMapRotation;
	uniform samplerCube envMap;
	#ifdef ENVMAP_TYPE_PMREM
		float roughnessToMip( const in float roughness ) {
			float r = clamp( roughness, 0.0, 1.0 );
			return ENVMAP_MAX_LOD * r * ( 2.0 - r );
		}
	#endif
#endif`,wS=`#ifdef USE_ENVMAP
	uniform float reflectivity;
	#if defined( USE_BUMPMAP ) || defined( USE_NORMALMAP ) || defined( PHONG ) || defined( LAMBERT )
		#define ENV_WORLDPOS
	#endif
	#ifdef ENV_WORLDPOS
		varying vec3 vWorldPosition;
		uniform float refractionRatio;
	#else
		varying vec3 vReflect;
	#endif
#endif`,MS=`#ifdef USE_ENVMAP
	#if defined( USE_BUMPMAP ) || defined( USE_NORMALMAP ) || defined( PHONG ) || defined( LAMBERT )
		#define ENV_WORLDPOS
	#endif
	#ifdef ENV_WORLDPOS
		
		varying vec3 vWorldPosition;
	#else
		varying vec3 vReflect;
		uniform float refractionRatio;
	#endif
#endif`,TS=`#ifdef USE_ENVMAP
	#ifdef ENV_WORLDPOS
		vWorldPosition = worldPosition.xyz;
	#else
		vec3 cameraToVertex;
		if ( isOrthographic ) {
			cameraToVertex = normalize( vec3( - viewMatrix[ 0 ][ 2 ], - viewMatrix[ 1 ][ 2 ], - viewMatrix[ 2 ][ 2 ] ) );
		} else {
			cameraToVertex = normalize( worldPosition.xyz - cameraPosition );
		}
		vec3 worldNormal = transformNormalByInverseViewMatrix( transformedNormal, viewMatrix );
		#ifdef ENVMAP_MODE_REFLECTION
			vReflect = reflect( cameraToVertex, worldNormal );
		#else
			vReflect = refract( cameraToVertex, worldNormal, refractionRatio );
		#endif
	#endif
#endif`,ES=`#ifdef USE_FOG
	vFogDepth = - mvPosition.z;
#endif`,AS=`#ifdef USE_FOG
	varying float vFogDepth;
#endif`,RS=`#ifdef USE_FOG
	#ifdef FOG_EXP2
		float fogFactor = 1.0 - exp( - fogDensity * fogDensity * vFogDepth * vFogDepth );
	#else
		float fogFactor = smoothstep( fogNear, fogFar, vFogDepth );
	#endif
	gl_FragColor.rgb = mix( gl_FragColor.rgb, fogColor, fogFactor );
#endif`,CS=`#ifdef USE_FOG
	uniform vec3 fogColor;
	varying float vFogDepth;
	#ifdef FOG_EXP2
		uniform float fogDensity;
	#else
		uniform float fogNear;
		uniform float fogFar;
	#endif
#endif`,PS=`#ifdef USE_GRADIENTMAP
	uniform sampler2D gradientMap;
#endif
vec3 getGradientIrradiance( vec3 normal, vec3 lightDirection ) {
	float dotNL = dot( normal, lightDirection );
	vec2 coord = vec2( dotNL * 0.5 + 0.5, 0.0 );
	#ifdef USE_GRADIENTMAP
		return vec3( texture2D( gradientMap, coord ).r );
	#else
		vec2 fw = fwidth( coord ) * 0.5;
		return mix( vec3( 0.7 ), vec3( 1.0 ), smoothstep( 0.7 - fw.x, 0.7 + fw.x, coord.x ) );
	#endif
}`,IS=`#ifdef USE_LIGHTMAP
	uniform sampler2D lightMap;
	uniform float lightMapIntensity;
#endif`,LS=`LambertMaterial material;
material.diffuseColor = diffuseColor.rgb;
material.specularStrength = specularStrength;`,NS=`varying vec3 vViewPosition;
struct LambertMaterial {
	vec3 diffuseColor;
	float specularStrength;
};
void RE_Direct_Lambert( const in IncidentLight directLight, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in LambertMaterial material, inout ReflectedLight reflectedLight ) {
	float dotNL = saturate( dot( geometryNormal, directLight.direction ) );
	vec3 irradiance = dotNL * directLight.color;
	reflectedLight.directDiffuse += irradiance * BRDF_Lambert( material.diffuseColor );
}
void RE_IndirectDiffuse_Lambert( const in vec3 irradiance, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in LambertMaterial material, inout ReflectedLight reflectedLight ) {
	reflectedLight.indirectDiffuse += irradiance * BRDF_Lambert( material.diffuseColor );
}
#define RE_Direct				RE_Direct_Lambert
#define RE_IndirectDiffuse		RE_IndirectDiffuse_Lambert`,DS=`uniform bool receiveShadow;
uniform vec3 ambientLightColor;
#if defined( USE_LIGHT_PROBES )
	uniform vec3 lightProbe[ 9 ];
#endif
vec3 shGetIrradianceAt( in vec3 normal, in vec3 shCoefficients[ 9 ] ) {
	float x = normal.x, y = normal.y, z = normal.z;
	vec3 result = shCoefficients[ 0 ] * 0.886227;
	result += shCoefficients[ 1 ] * 2.0 * 0.511664 * y;
	result += shCoefficients[ 2 ] * 2.0 * 0.511664 * z;
	result += shCoefficients[ 3 ] * 2.0 * 0.511664 * x;
	result += shCoefficients[ 4 ] * 2.0 * 0.429043 * x * y;
	result += shCoefficients[ 5 ] * 2.0 * 0.429043 * y * z;
	result += shCoefficients[ 6 ] * ( 0.743125 * z * z - 0.247708 );
	result += shCoefficients[ 7 ] * 2.0 * 0.429043 * x * z;
	result += shCoefficients[ 8 ] * 0.429043 * ( x * x - y * y );
	return result;
}
vec3 getLightProbeIrradiance( const in vec3 lightProbe[ 9 ], const in vec3 normal ) {
	vec3 worldNormal = transformNormalByInverseViewMatrix( normal, viewMatrix );
	vec3 irradiance = shGetIrradianceAt( worldNormal, lightProbe );
	return irradiance;
}
vec3 getAmbientLightIrradiance( const in vec3 ambientLightColor ) {
	vec3 irradiance = ambientLightColor;
	return irradiance;
}
float getDistanceAttenuation( const in float lightDistance, const in float cutoffDistance, const in float decayExponent ) {
	float distanceFalloff = 1.0 / max( pow( lightDistance, decayExponent ), 0.01 );
	if ( cutoffDistance > 0.0 ) {
		distanceFalloff *= pow2( saturate( 1.0 - pow4( lightDistance / cutoffDistance ) ) );
	}
	return distanceFalloff;
}
float getSpotAttenuation( const in float coneCosine, const in float penumbraCosine, const in float angleCosine ) {
	return smoothstep( coneCosine, penumbraCosine, angleCosine );
}
#if NUM_SUN_LIGHTS > 0
	struct SunLight {
		vec3 direction;
		vec3 color;
	};
	uniform SunLight sunLights[ NUM_SUN_LIGHTS ];
	void getSunLightInfo( const in SunLight sunLight, out IncidentLight light ) {
		light.color = sunLight.color;
		light.direction = sunLight.direction;
		light.visible = true;
	}
#endif
#if NUM_DIR_LIGHTS > 0
	struct DirectionalLight {
		vec3 direction;
		vec3 color;
	};
	uniform DirectionalLight directionalLights[ NUM_DIR_LIGHTS ];
	void getDirectionalLightInfo( const in DirectionalLight directionalLight, out IncidentLight light ) {
		light.color = directionalLight.color;
		light.direction = directionalLight.direction;
		light.visible = true;
	}
#endif
#if NUM_POINT_LIGHTS > 0
	struct PointLight {
		vec3 position;
		vec3 color;
		float distance;
		float decay;
	};
	uniform PointLight pointLights[ NUM_POINT_LIGHTS ];
	void getPointLightInfo( const in PointLight pointLight, const in vec3 geometryPosition, out IncidentLight light ) {
		vec3 lVector = pointLight.position - geometryPosition;
		light.direction = normalize( lVector );
		float lightDistance = length( lVector );
		light.color = pointLight.color;
		light.color *= getDistanceAttenuation( lightDistance, pointLight.distance, pointLight.decay );
		light.visible = ( light.color != vec3( 0.0 ) );
	}
#endif
#if NUM_SPOT_LIGHTS > 0
	struct SpotLight {
		vec3 position;
		vec3 direction;
		vec3 color;
		float distance;
		float decay;
		float coneCos;
		float penumbraCos;
	};
	uniform SpotLight spotLights[ NUM_SPOT_LIGHTS ];
	void getSpotLightInfo( const in SpotLight spotLight, const in vec3 geometryPosition, out IncidentLight light ) {
		vec3 lVector = spotLight.position - geometryPosition;
		light.direction = normalize( lVector );
		float angleCos = dot( light.direction, spotLight.direction );
		float spotAttenuation = getSpotAttenuation( spotLight.coneCos, spotLight.penumbraCos, angleCos );
		if ( spotAttenuation > 0.0 ) {
			float lightDistance = length( lVector );
			light.color = spotLight.color * spotAttenuation;
			light.color *= getDistanceAttenuation( lightDistance, spotLight.distance, spotLight.decay );
			light.visible = ( light.color != vec3( 0.0 ) );
		} else {
			light.color = vec3( 0.0 );
			light.visible = false;
		}
	}
#endif
#if NUM_RECT_AREA_LIGHTS > 0
	struct RectAreaLight {
		vec3 color;
		vec3 position;
		vec3 halfWidth;
		vec3 halfHeight;
	};
	uniform sampler2D ltc_1;	uniform sampler2D ltc_2;
	uniform RectAreaLight rectAreaLights[ NUM_RECT_AREA_LIGHTS ];
#endif
#if NUM_HEMI_LIGHTS > 0
	struct HemisphereLight {
		vec3 direction;
		vec3 skyColor;
		vec3 groundColor;
	};
	uniform HemisphereLight hemisphereLights[ NUM_HEMI_LIGHTS ];
	vec3 getHemisphereLightIrradiance( const in HemisphereLight hemiLight, const in vec3 normal ) {
		float dotNL = dot( normal, hemiLight.direction );
		float hemiDiffuseWeight = 0.5 * dotNL + 0.5;
		vec3 irradiance = mix( hemiLight.groundColor, hemiLight.skyColor, hemiDiffuseWeight );
		return irradiance;
	}
#endif
#include <lightprobes_pars_fragment>`,OS=`#ifdef USE_ENVMAP
	vec3 getIBLIrradiance( const in vec3 normal ) {
		#ifdef ENVMAP_TYPE_PMREM
			vec3 worldNormal = transformNormalByInverseViewMatrix( normal, viewMatrix );
			vec4 envMapColor = textureLod( envMap, envMapRotation * worldNormal, ENVMAP_MAX_LOD );
			return PI * envMapColor.rgb * envMapIntensity;
		#else
			return vec3( 0.0 );
		#endif
	}
	vec3 getIBLRadiance( const in vec3 viewDir, const in vec3 normal, const in float roughness ) {
		#ifdef ENVMAP_TYPE_PMREM
			vec3 reflectVec = reflect( - viewDir, normal );
			reflectVec = normalize( mix( reflectVec, normal, pow4( roughness ) ) );
			reflectVec = transformDirectionByInverseViewMatrix( reflectVec, viewMatrix );
			vec4 envMapColor = textureLod( envMap, envMapRotation * reflectVec, roughnessToMip( roughness ) );
			return envMapColor.rgb * envMapIntensity;
		#else
			return vec3( 0.0 );
		#endif
	}
	#ifdef USE_RETROREFLECTION
		vec3 getIBLRetroRadiance( const in vec3 viewDir, const in vec3 normal, const in float roughness ) {
			#ifdef ENVMAP_TYPE_PMREM
				vec3 retroVec = normalize( mix( viewDir, normal, pow4( roughness ) ) );
				retroVec = transformDirectionByInverseViewMatrix( retroVec, viewMatrix );
				vec4 envMapColor = textureLod( envMap, envMapRotation * retroVec, roughnessToMip( roughness ) );
				return envMapColor.rgb * envMapIntensity;
			#else
				return vec3( 0.0 );
			#endif
		}
	#endif
	#ifdef USE_ANISOTROPY
		vec3 getIBLAnisotropyRadiance( const in vec3 viewDir, const in vec3 normal, const in float roughness, const in vec3 bitangent, const in float anisotropy ) {
			#ifdef ENVMAP_TYPE_PMREM
				vec3 bentNormal = cross( bitangent, viewDir );
				bentNormal = normalize( cross( bentNormal, bitangent ) );
				bentNormal = normalize( mix( bentNormal, normal, pow2( pow2( 1.0 - anisotropy * ( 1.0 - roughness ) ) ) ) );
				return getIBLRadiance( viewDir, bentNormal, roughness );
			#else
				return vec3( 0.0 );
			#endif
		}
		#ifdef USE_RETROREFLECTION
			vec3 getIBLAnisotropyRetroRadiance( const in vec3 viewDir, const in vec3 normal, const in float roughness, const in vec3 bitangent, const in float anisotropy ) {
				#ifdef ENVMAP_TYPE_PMREM
					vec3 bentNormal = cross( bitangent, viewDir );
					bentNormal = normalize( cross( bentNormal, bitangent ) );
					bentNormal = normalize( mix( bentNormal, normal, pow2( pow2( 1.0 - anisotropy * ( 1.0 - roughness ) ) ) ) );
					return getIBLRetroRadiance( viewDir, bentNormal, roughness );
				#else
					return vec3( 0.0 );
				#endif
			}
		#endif
	#endif
#endif`,kS=`ToonMaterial material;
material.diffuseColor = diffuseColor.rgb;`,US=`varying vec3 vViewPosition;
struct ToonMaterial {
	vec3 diffuseColor;
};
void RE_Direct_Toon( const in IncidentLight directLight, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in ToonMaterial material, inout ReflectedLight reflectedLight ) {
	vec3 irradiance = getGradientIrradiance( geometryNormal, directLight.direction ) * directLight.color;
	reflectedLight.directDiffuse += irradiance * BRDF_Lambert( material.diffuseColor );
}
void RE_IndirectDiffuse_Toon( const in vec3 irradiance, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in ToonMaterial material, inout ReflectedLight reflectedLight ) {
	reflectedLight.indirectDiffuse += irradiance * BRDF_Lambert( material.diffuseColor );
}
#define RE_Direct				RE_Direct_Toon
#define RE_IndirectDiffuse		RE_IndirectDiffuse_Toon`,FS=`BlinnPhongMaterial material;
material.diffuseColor = diffuseColor.rgb;
material.specularColor = specular;
material.specularShininess = shininess;
material.specularStrength = specularStrength;`,BS=`varying vec3 vViewPosition;
struct BlinnPhongMaterial {
	vec3 diffuseColor;
	vec3 specularColor;
	float specularShininess;
	float specularStrength;
};
void RE_Direct_BlinnPhong( const in IncidentLight directLight, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in BlinnPhongMaterial material, inout ReflectedLight reflectedLight ) {
	float dotNL = saturate( dot( geometryNormal, directLight.direction ) );
	vec3 irradiance = dotNL * directLight.color;
	reflectedLight.directDiffuse += irradiance * BRDF_Lambert( material.diffuseColor );
	reflectedLight.directSpecular += irradiance * BRDF_BlinnPhong( directLight.direction, geometryViewDir, geometryNormal, material.specularColor, material.specularShininess ) * material.specularStrength;
}
void RE_IndirectDiffuse_BlinnPhong( const in vec3 irradiance, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in BlinnPhongMaterial material, inout ReflectedLight reflectedLight ) {
	reflectedLight.indirectDiffuse += irradiance * BRDF_Lambert( material.diffuseColor );
}
#define RE_Direct				RE_Direct_BlinnPhong
#define RE_IndirectDiffuse		RE_IndirectDiffuse_BlinnPhong`,zS=`PhysicalMaterial material;
material.diffuseColor = diffuseColor.rgb;
material.diffuseContribution = diffuseColor.rgb * ( 1.0 - metalnessFactor );
material.metalness = metalnessFactor;
vec3 dxy = max( abs( dFdx( nonPerturbedNormal ) ), abs( dFdy( nonPerturbedNormal ) ) );
float geometryRoughness = max( max( dxy.x, dxy.y ), dxy.z );
material.roughness = max( roughnessFactor, 0.045 );
material.roughness += geometryRoughness;
material.roughness = min( material.roughness, 1.0 );
#ifdef USE_DIFFUSE_ROUGHNESS
	float diffuseRoughnessFactor = diffuseRoughness;
	#ifdef USE_DIFFUSE_ROUGHNESSMAP
		diffuseRoughnessFactor *= texture2D( diffuseRoughnessMap, vDiffuseRoughnessMapUv ).r;
	#endif
	material.diffuseRoughness = saturate( diffuseRoughnessFactor );
#endif
#ifdef IOR
	material.ior = ior;
	#ifdef USE_SPECULAR
		float specularIntensityFactor = specularIntensity;
		vec3 specularColorFactor = specularColor;
		#ifdef USE_SPECULAR_COLORMAP
			specularColorFactor *= texture2D( specularColorMap, vSpecularColorMapUv ).rgb;
		#endif
		#ifdef USE_SPECULAR_INTENSITYMAP
			specularIntensityFactor *= texture2D( specularIntensityMap, vSpecularIntensityMapUv ).a;
		#endif
		material.specularF90 = mix( specularIntensityFactor, 1.0, metalnessFactor );
	#else
		float specularIntensityFactor = 1.0;
		vec3 specularColorFactor = vec3( 1.0 );
		material.specularF90 = 1.0;
	#endif
	material.specularColor = min( pow2( ( material.ior - 1.0 ) / ( material.ior + 1.0 ) ) * specularColorFactor, vec3( 1.0 ) ) * specularIntensityFactor;
	material.specularColorBlended = mix( material.specularColor, diffuseColor.rgb, metalnessFactor );
#else
	material.specularColor = vec3( 0.04 );
	material.specularColorBlended = mix( material.specularColor, diffuseColor.rgb, metalnessFactor );
	material.specularF90 = 1.0;
#endif
#ifdef USE_CLEARCOAT
	material.clearcoat = clearcoat;
	material.clearcoatRoughness = clearcoatRoughness;
	material.clearcoatF0 = vec3( 0.04 );
	material.clearcoatF90 = 1.0;
	#ifdef USE_CLEARCOATMAP
		material.clearcoat *= texture2D( clearcoatMap, vClearcoatMapUv ).x;
	#endif
	#ifdef USE_CLEARCOAT_ROUGHNESSMAP
		material.clearcoatRoughness *= texture2D( clearcoatRoughnessMap, vClearcoatRoughnessMapUv ).y;
	#endif
	material.clearcoat = saturate( material.clearcoat );	material.clearcoatRoughness = max( material.clearcoatRoughness, 0.045 );
	material.clearcoatRoughness += geometryRoughness;
	material.clearcoatRoughness = min( material.clearcoatRoughness, 1.0 );
#endif
#ifdef USE_DISPERSION
	material.dispersion = dispersion;
#endif
#ifdef USE_RETROREFLECTION
	material.retroreflectivity = retroreflectivity;
#endif
#ifdef USE_IRIDESCENCE
	material.iridescence = iridescence;
	material.iridescenceIOR = iridescenceIOR;
	#ifdef USE_IRIDESCENCEMAP
		material.iridescence *= texture2D( iridescenceMap, vIridescenceMapUv ).r;
	#endif
	#ifdef USE_IRIDESCENCE_THICKNESSMAP
		material.iridescenceThickness = (iridescenceThicknessMaximum - iridescenceThicknessMinimum) * texture2D( iridescenceThicknessMap, vIridescenceThicknessMapUv ).g + iridescenceThicknessMinimum;
	#else
		material.iridescenceThickness = iridescenceThicknessMaximum;
	#endif
#endif
#ifdef USE_SHEEN
	material.sheenColor = sheenColor;
	#ifdef USE_SHEEN_COLORMAP
		material.sheenColor *= texture2D( sheenColorMap, vSheenColorMapUv ).rgb;
	#endif
	material.sheenRoughness = clamp( sheenRoughness, 0.0001, 1.0 );
	#ifdef USE_SHEEN_ROUGHNESSMAP
		material.sheenRoughness *= texture2D( sheenRoughnessMap, vSheenRoughnessMapUv ).a;
	#endif
#endif
#ifdef USE_ANISOTROPY
	#ifdef USE_ANISOTROPYMAP
		mat2 anisotropyMat = mat2( anisotropyVector.x, anisotropyVector.y, - anisotropyVector.y, anisotropyVector.x );
		vec3 anisotropyPolar = texture2D( anisotropyMap, vAnisotropyMapUv ).rgb;
		vec2 anisotropyV = anisotropyMat * normalize( 2.0 * anisotropyPolar.rg - vec2( 1.0 ) ) * anisotropyPolar.b;
	#else
		vec2 anisotropyV = anisotropyVector;
	#endif
	material.anisotropy = length( anisotropyV );
	if( material.anisotropy == 0.0 ) {
		anisotropyV = vec2( 1.0, 0.0 );
	} else {
		anisotropyV /= material.anisotropy;
		material.anisotropy = saturate( material.anisotropy );
	}
	material.alphaT = mix( pow2( material.roughness ), 1.0, pow2( material.anisotropy ) );
	material.anisotropyT = tbn[ 0 ] * anisotropyV.x + tbn[ 1 ] * anisotropyV.y;
	material.anisotropyB = tbn[ 1 ] * anisotropyV.x - tbn[ 0 ] * anisotropyV.y;
#endif`,HS=`uniform sampler2D dfgLUT;
struct PhysicalMaterial {
	vec3 diffuseColor;
	vec3 diffuseContribution;
	vec3 specularColor;
	vec3 specularColorBlended;
	float roughness;
	float metalness;
	float specularF90;
	float dispersion;
	vec2 dfg;
	vec3 multiScatteringCompensation;
	#ifdef USE_DIFFUSE_ROUGHNESS
		float diffuseRoughness;
	#endif
	#ifdef USE_RETROREFLECTION
		float retroreflectivity;
	#endif
	#ifdef USE_CLEARCOAT
		float clearcoat;
		float clearcoatRoughness;
		vec3 clearcoatF0;
		float clearcoatF90;
	#endif
	#ifdef USE_IRIDESCENCE
		float iridescence;
		float iridescenceIOR;
		float iridescenceThickness;
		vec3 iridescenceFresnel;
		vec3 iridescenceF0Dielectric;
		vec3 iridescenceF0Metallic;
	#endif
	#ifdef USE_SHEEN
		vec3 sheenColor;
		float sheenRoughness;
	#endif
	#ifdef IOR
		float ior;
	#endif
	#ifdef USE_TRANSMISSION
		float transmission;
		float transmissionAlpha;
		float thickness;
		float attenuationDistance;
		vec3 attenuationColor;
	#endif
	#ifdef USE_ANISOTROPY
		float anisotropy;
		float alphaT;
		vec3 anisotropyT;
		vec3 anisotropyB;
	#endif
};
vec3 clearcoatSpecularDirect = vec3( 0.0 );
vec3 clearcoatSpecularIndirect = vec3( 0.0 );
vec3 sheenSpecularDirect = vec3( 0.0 );
vec3 sheenSpecularIndirect = vec3(0.0 );
vec3 Schlick_to_F0( const in vec3 f, const in float f90, const in float dotVH ) {
    float x = clamp( 1.0 - dotVH, 0.0, 1.0 );
    float x2 = x * x;
    float x5 = clamp( x * x2 * x2, 0.0, 0.9999 );
    return ( f - vec3( f90 ) * x5 ) / ( 1.0 - x5 );
}
#ifdef USE_DIFFUSE_ROUGHNESS
	const float EON_EPSILON = 1e-7;
	float FON_DirectionalAlbedo( const in float mu, const in float roughness, const in float A ) {
		float muComp = 1.0 - mu;
		float gOverPi = muComp * ( 0.0571085289 + muComp * ( 0.491881867 + muComp * ( - 0.332181442 + muComp * 0.0714429953 ) ) );
		return A * ( 1.0 + roughness * gOverPi );
	}
	vec3 BRDF_EON( const in vec3 lightDir, const in vec3 viewDir, const in vec3 normal, const in vec3 diffuseColor, const in float roughness ) {
		vec3 rho = saturate( diffuseColor );
		if ( roughness <= EON_EPSILON ) return BRDF_Lambert( rho );
		float dotNL = saturate( dot( normal, lightDir ) );
		float dotNV = saturate( dot( normal, viewDir ) );
		float s = dot( lightDir, viewDir ) - dotNL * dotNV;
		float sOverT = ( s > 0.0 ) ? s / max( max( dotNL, dotNV ), EON_EPSILON ) : s;
		float A = 1.0 / ( 1.0 + ( 0.5 - 2.0 / ( 3.0 * PI ) ) * roughness );
		vec3 singleScatter = rho * RECIPROCAL_PI * A * ( 1.0 + roughness * sOverT );
		float averageAlbedo = A * ( 1.0 + ( 2.0 / 3.0 - 28.0 / ( 15.0 * PI ) ) * roughness );
		float albedoV = FON_DirectionalAlbedo( dotNV, roughness, A );
		float albedoL = FON_DirectionalAlbedo( dotNL, roughness, A );
		vec3 rhoMultiScatter = rho * rho * averageAlbedo / max( vec3( EON_EPSILON ), vec3( 1.0 ) - rho * ( 1.0 - averageAlbedo ) );
		vec3 multiScatter = rhoMultiScatter * RECIPROCAL_PI
			* max( EON_EPSILON, 1.0 - albedoV )
			* max( EON_EPSILON, 1.0 - albedoL )
			/ max( EON_EPSILON, 1.0 - averageAlbedo );
		return singleScatter + multiScatter;
	}
	vec3 EON_DirectionalAlbedo( const in vec3 diffuseColor, const in float roughness, const in float dotNV ) {
		vec3 rho = saturate( diffuseColor );
		if ( roughness <= EON_EPSILON ) return rho;
		float A = 1.0 / ( 1.0 + ( 0.5 - 2.0 / ( 3.0 * PI ) ) * roughness );
		float directionalAlbedo = FON_DirectionalAlbedo( dotNV, roughness, A );
		float averageAlbedo = A * ( 1.0 + ( 2.0 / 3.0 - 28.0 / ( 15.0 * PI ) ) * roughness );
		vec3 rhoMultiScatter = rho * rho * averageAlbedo / max( vec3( EON_EPSILON ), vec3( 1.0 ) - rho * ( 1.0 - averageAlbedo ) );
		return rho * directionalAlbedo + rhoMultiScatter * ( 1.0 - directionalAlbedo );
	}
#endif
float V_GGX_SmithCorrelated( const in float alpha, const in float dotNL, const in float dotNV ) {
	float a2 = pow2( alpha );
	float gv = dotNL * sqrt( a2 + ( 1.0 - a2 ) * pow2( dotNV ) );
	float gl = dotNV * sqrt( a2 + ( 1.0 - a2 ) * pow2( dotNL ) );
	return 0.5 / max( gv + gl, EPSILON );
}
float D_GGX( const in float alpha, const in float dotNH ) {
	float a2 = pow2( alpha );
	float denom = pow2( dotNH ) * ( a2 - 1.0 ) + 1.0;
	return RECIPROCAL_PI * a2 / pow2( denom );
}
#ifdef USE_ANISOTROPY
	float V_GGX_SmithCorrelated_Anisotropic( const in float alphaT, const in float alphaB, const in float dotTV, const in float dotBV, const in float dotTL, const in float dotBL, const in float dotNV, const in float dotNL ) {
		float gv = dotNL * length( vec3( alphaT * dotTV, alphaB * dotBV, dotNV ) );
		float gl = dotNV * length( vec3( alphaT * dotTL, alphaB * dotBL, dotNL ) );
		return 0.5 / max( gv + gl, EPSILON );
	}
	float D_GGX_Anisotropic( const in float alphaT, const in float alphaB, const in float dotNH, const in float dotTH, const in float dotBH ) {
		float a2 = alphaT * alphaB;
		highp vec3 v = vec3( alphaB * dotTH, alphaT * dotBH, a2 * dotNH );
		highp float v2 = dot( v, v );
		float w2 = a2 / v2;
		return RECIPROCAL_PI * a2 * pow2 ( w2 );
	}
#endif
#ifdef USE_CLEARCOAT
	vec3 BRDF_GGX_Clearcoat( const in vec3 lightDir, const in vec3 viewDir, const in vec3 normal, const in PhysicalMaterial material) {
		vec3 f0 = material.clearcoatF0;
		float f90 = material.clearcoatF90;
		float roughness = max( material.clearcoatRoughness, 0.045 );
		float alpha = pow2( roughness );
		vec3 halfDir = normalize( lightDir + viewDir );
		float dotNL = saturate( dot( normal, lightDir ) );
		float dotNV = saturate( dot( normal, viewDir ) );
		float dotNH = saturate( dot( normal, halfDir ) );
		float dotVH = saturate( dot( viewDir, halfDir ) );
		vec3 F = F_Schlick( f0, f90, dotVH );
		float V = V_GGX_SmithCorrelated( alpha, dotNL, dotNV );
		float D = D_GGX( alpha, dotNH );
		return F * ( V * D );
	}
#endif
vec3 BRDF_GGX( const in vec3 lightDir, const in vec3 viewDir, const in vec3 normal, const in PhysicalMaterial material ) {
	vec3 f0 = material.specularColorBlended;
	float f90 = material.specularF90;
	float roughness = max( material.roughness, 0.045 );
	float alpha = pow2( roughness );
	vec3 halfDir = normalize( lightDir + viewDir );
	float dotNL = saturate( dot( normal, lightDir ) );
	float dotNV = saturate( dot( normal, viewDir ) );
	float dotNH = saturate( dot( normal, halfDir ) );
	float dotVH = saturate( dot( viewDir, halfDir ) );
	vec3 F = F_Schlick( f0, f90, dotVH );
	#ifdef USE_IRIDESCENCE
		F = mix( F, material.iridescenceFresnel, material.iridescence );
	#endif
	#ifdef USE_ANISOTROPY
		float dotTL = dot( material.anisotropyT, lightDir );
		float dotTV = dot( material.anisotropyT, viewDir );
		float dotTH = dot( material.anisotropyT, halfDir );
		float dotBL = dot( material.anisotropyB, lightDir );
		float dotBV = dot( material.anisotropyB, viewDir );
		float dotBH = dot( material.anisotropyB, halfDir );
		float alphaT = max( material.alphaT, alpha );
		float V = V_GGX_SmithCorrelated_Anisotropic( alphaT, alpha, dotTV, dotBV, dotTL, dotBL, dotNV, dotNL );
		float D = D_GGX_Anisotropic( alphaT, alpha, dotNH, dotTH, dotBH );
	#else
		float V = V_GGX_SmithCorrelated( alpha, dotNL, dotNV );
		float D = D_GGX( alpha, dotNH );
	#endif
	return F * ( V * D );
}
vec2 LTC_Uv( const in vec3 N, const in vec3 V, const in float roughness ) {
	const float LUT_SIZE = 64.0;
	const float LUT_SCALE = ( LUT_SIZE - 1.0 ) / LUT_SIZE;
	const float LUT_BIAS = 0.5 / LUT_SIZE;
	float dotNV = saturate( dot( N, V ) );
	vec2 uv = vec2( roughness, sqrt( 1.0 - dotNV ) );
	uv = uv * LUT_SCALE + LUT_BIAS;
	return uv;
}
float LTC_ClippedSphereFormFactor( const in vec3 f ) {
	float l = length( f );
	return max( ( l * l + f.z ) / ( l + 1.0 ), 0.0 );
}
vec3 LTC_EdgeVectorFormFactor( const in vec3 v1, const in vec3 v2 ) {
	float x = dot( v1, v2 );
	float y = abs( x );
	float a = 0.8543985 + ( 0.4965155 + 0.0145206 * y ) * y;
	float b = 3.4175940 + ( 4.1616724 + y ) * y;
	float v = a / b;
	float theta_sintheta = ( x > 0.0 ) ? v : 0.5 * inversesqrt( max( 1.0 - x * x, 1e-7 ) ) - v;
	return cross( v1, v2 ) * theta_sintheta;
}
vec3 LTC_Evaluate( const in vec3 N, const in vec3 V, const in vec3 P, const in mat3 mInv, const in vec3 rectCoords[ 4 ] ) {
	vec3 v1 = rectCoords[ 1 ] - rectCoords[ 0 ];
	vec3 v2 = rectCoords[ 3 ] - rectCoords[ 0 ];
	vec3 lightNormal = cross( v1, v2 );
	if( dot( lightNormal, P - rectCoords[ 0 ] ) < 0.0 ) return vec3( 0.0 );
	vec3 T1, T2;
	T1 = normalize( V - N * dot( V, N ) );
	T2 = - cross( N, T1 );
	mat3 mat = mInv * transpose( mat3( T1, T2, N ) );
	vec3 coords[ 4 ];
	coords[ 0 ] = mat * ( rectCoords[ 0 ] - P );
	coords[ 1 ] = mat * ( rectCoords[ 1 ] - P );
	coords[ 2 ] = mat * ( rectCoords[ 2 ] - P );
	coords[ 3 ] = mat * ( rectCoords[ 3 ] - P );
	coords[ 0 ] = normalize( coords[ 0 ] );
	coords[ 1 ] = normalize( coords[ 1 ] );
	coords[ 2 ] = normalize( coords[ 2 ] );
	coords[ 3 ] = normalize( coords[ 3 ] );
	vec3 vectorFormFactor = vec3( 0.0 );
	vectorFormFactor += LTC_EdgeVectorFormFactor( coords[ 0 ], coords[ 1 ] );
	vectorFormFactor += LTC_EdgeVectorFormFactor( coords[ 1 ], coords[ 2 ] );
	vectorFormFactor += LTC_EdgeVectorFormFactor( coords[ 2 ], coords[ 3 ] );
	vectorFormFactor += LTC_EdgeVectorFormFactor( coords[ 3 ], coords[ 0 ] );
	float result = LTC_ClippedSphereFormFactor( vectorFormFactor );
	return vec3( result );
}
#if defined( USE_SHEEN )
float D_Charlie( float roughness, float dotNH ) {
	float alpha = pow2( roughness );
	float invAlpha = 1.0 / alpha;
	float cos2h = dotNH * dotNH;
	float sin2h = max( 1.0 - cos2h, 0.0078125 );
	return ( 2.0 + invAlpha ) * pow( sin2h, invAlpha * 0.5 ) / ( 2.0 * PI );
}
float V_Neubelt( float dotNV, float dotNL ) {
	return saturate( 1.0 / ( 4.0 * ( dotNL + dotNV - dotNL * dotNV ) ) );
}
vec3 BRDF_Sheen( const in vec3 lightDir, const in vec3 viewDir, const in vec3 normal, vec3 sheenColor, const in float sheenRoughness ) {
	vec3 halfDir = normalize( lightDir + viewDir );
	float dotNL = saturate( dot( normal, lightDir ) );
	float dotNV = saturate( dot( normal, viewDir ) );
	float dotNH = saturate( dot( normal, halfDir ) );
	float D = D_Charlie( sheenRoughness, dotNH );
	float V = V_Neubelt( dotNV, dotNL );
	return sheenColor * ( D * V );
}
#endif
float IBLSheenBRDF( const in vec3 normal, const in vec3 viewDir, const in float roughness ) {
	float dotNV = saturate( dot( normal, viewDir ) );
	float r2 = roughness * roughness;
	float rInv = 1.0 / ( roughness + 0.1 );
	float a = -1.9362 + 1.0678 * roughness + 0.4573 * r2 - 0.8469 * rInv;
	float b = -0.6014 + 0.5538 * roughness - 0.4670 * r2 - 0.1255 * rInv;
	float DG = exp( a * dotNV + b );
	return saturate( DG );
}
vec3 EnvironmentBRDF( const in vec3 normal, const in vec3 viewDir, const in vec3 specularColor, const in float specularF90, const in float roughness ) {
	float dotNV = saturate( dot( normal, viewDir ) );
	vec2 fab = texture2D( dfgLUT, vec2( roughness, dotNV ) ).rg;
	return specularColor * fab.x + specularF90 * fab.y;
}
#ifdef USE_IRIDESCENCE
void computeMultiscatteringIridescence( const in vec2 fab, const in vec3 specularColor, const in float specularF90, const in float iridescence, const in vec3 iridescenceF0, inout vec3 singleScatter, inout vec3 multiScatter ) {
#else
void computeMultiscattering( const in vec2 fab, const in vec3 specularColor, const in float specularF90, inout vec3 singleScatter, inout vec3 multiScatter ) {
#endif
	#ifdef USE_IRIDESCENCE
		vec3 Fr = mix( specularColor, iridescenceF0, iridescence );
	#else
		vec3 Fr = specularColor;
	#endif
	vec3 FssEss = Fr * fab.x + specularF90 * fab.y;
	float Ess = fab.x + fab.y;
	float Ems = 1.0 - Ess;
	vec3 Favg = Fr + ( 1.0 - Fr ) * 0.047619;	vec3 Fms = FssEss * Favg / ( 1.0 - Ems * Favg );
	singleScatter += FssEss;
	multiScatter += Fms * Ems;
}
#if NUM_RECT_AREA_LIGHTS > 0
	void RE_Direct_RectArea_Physical( const in RectAreaLight rectAreaLight, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in PhysicalMaterial material, inout ReflectedLight reflectedLight ) {
		vec3 normal = geometryNormal;
		vec3 viewDir = geometryViewDir;
		vec3 position = geometryPosition;
		vec3 lightPos = rectAreaLight.position;
		vec3 halfWidth = rectAreaLight.halfWidth;
		vec3 halfHeight = rectAreaLight.halfHeight;
		vec3 lightColor = rectAreaLight.color;
		float roughness = material.roughness;
		vec3 rectCoords[ 4 ];
		rectCoords[ 0 ] = lightPos + halfWidth - halfHeight;		rectCoords[ 1 ] = lightPos - halfWidth - halfHeight;
		rectCoords[ 2 ] = lightPos - halfWidth + halfHeight;
		rectCoords[ 3 ] = lightPos + halfWidth + halfHeight;
		vec2 uv = LTC_Uv( normal, viewDir, roughness );
		vec4 t1 = texture2D( ltc_1, uv );
		vec4 t2 = texture2D( ltc_2, uv );
		mat3 mInv = mat3(
			vec3( t1.x, 0, t1.y ),
			vec3(    0, 1,    0 ),
			vec3( t1.z, 0, t1.w )
		);
		vec3 fresnel = ( material.specularColorBlended * t2.x + ( material.specularF90 - material.specularColorBlended ) * t2.y );
		reflectedLight.directSpecular += lightColor * fresnel * LTC_Evaluate( normal, viewDir, position, mInv, rectCoords );
		reflectedLight.directDiffuse += lightColor * material.diffuseContribution * LTC_Evaluate( normal, viewDir, position, mat3( 1.0 ), rectCoords );
		#ifdef USE_CLEARCOAT
			vec3 Ncc = geometryClearcoatNormal;
			vec2 uvClearcoat = LTC_Uv( Ncc, viewDir, material.clearcoatRoughness );
			vec4 t1Clearcoat = texture2D( ltc_1, uvClearcoat );
			vec4 t2Clearcoat = texture2D( ltc_2, uvClearcoat );
			mat3 mInvClearcoat = mat3(
				vec3( t1Clearcoat.x, 0, t1Clearcoat.y ),
				vec3(             0, 1,             0 ),
				vec3( t1Clearcoat.z, 0, t1Clearcoat.w )
			);
			vec3 fresnelClearcoat = material.clearcoatF0 * t2Clearcoat.x + ( material.clearcoatF90 - material.clearcoatF0 ) * t2Clearcoat.y;
			clearcoatSpecularDirect += lightColor * fresnelClearcoat * LTC_Evaluate( Ncc, viewDir, position, mInvClearcoat, rectCoords );
		#endif
	}
#endif
void RE_Direct_Physical( const in IncidentLight directLight, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in PhysicalMaterial material, inout ReflectedLight reflectedLight ) {
	float dotNL = saturate( dot( geometryNormal, directLight.direction ) );
	vec3 irradiance = dotNL * directLight.color;
	#ifdef USE_CLEARCOAT
		float dotNLcc = saturate( dot( geometryClearcoatNormal, directLight.direction ) );
		vec3 ccIrradiance = dotNLcc * directLight.color;
		clearcoatSpecularDirect += ccIrradiance * BRDF_GGX_Clearcoat( directLight.direction, geometryViewDir, geometryClearcoatNormal, material );
	#endif
	#ifdef USE_SHEEN
 
 		sheenSpecularDirect += irradiance * BRDF_Sheen( directLight.direction, geometryViewDir, geometryNormal, material.sheenColor, material.sheenRoughness );
 
 		float sheenAlbedoV = IBLSheenBRDF( geometryNormal, geometryViewDir, material.sheenRoughness );
 		float sheenAlbedoL = IBLSheenBRDF( geometryNormal, directLight.direction, material.sheenRoughness );
 
 		float sheenEnergyComp = 1.0 - max3( material.sheenColor ) * max( sheenAlbedoV, sheenAlbedoL );
 
 		irradiance *= sheenEnergyComp;
 
 	#endif
	vec3 specularBRDF = BRDF_GGX( directLight.direction, geometryViewDir, geometryNormal, material );
	#ifdef USE_RETROREFLECTION
		vec3 retroViewDir = reflect( - geometryViewDir, geometryNormal );
		vec3 retroSpecularBRDF = BRDF_GGX( directLight.direction, retroViewDir, geometryNormal, material );
		specularBRDF = mix( specularBRDF, retroSpecularBRDF, saturate( material.retroreflectivity ) );
	#endif
	reflectedLight.directSpecular += irradiance * specularBRDF * material.multiScatteringCompensation;
	vec3 halfDir = normalize( directLight.direction + geometryViewDir );
	float dotVH = saturate( dot( geometryViewDir, halfDir ) );
	vec3 F = F_Schlick( material.specularColor, material.specularF90, dotVH );
	#ifdef USE_RETROREFLECTION
		vec3 retroHalfDir = normalize( directLight.direction + retroViewDir );
		float dotRetroVH = saturate( dot( retroViewDir, retroHalfDir ) );
		vec3 retroF = F_Schlick( material.specularColor, material.specularF90, dotRetroVH );
		F = mix( F, retroF, saturate( material.retroreflectivity ) );
	#endif
	#ifdef USE_DIFFUSE_ROUGHNESS
		vec3 diffuseBRDF = BRDF_EON( directLight.direction, geometryViewDir, geometryNormal, material.diffuseColor, material.diffuseRoughness ) * ( 1.0 - material.metalness );
	#else
		vec3 diffuseBRDF = BRDF_Lambert( material.diffuseContribution );
	#endif
	reflectedLight.directDiffuse += irradiance * diffuseBRDF * ( 1.0 - F );
}
void RE_IndirectDiffuse_Physical( const in vec3 irradiance, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in PhysicalMaterial material, inout ReflectedLight reflectedLight ) {
	vec3 singleScattering = vec3( 0.0 );
	vec3 multiScattering = vec3( 0.0 );
	#ifdef USE_IRIDESCENCE
		computeMultiscatteringIridescence( material.dfg, material.specularColor, material.specularF90, material.iridescence, material.iridescenceF0Dielectric, singleScattering, multiScattering );
	#else
		computeMultiscattering( material.dfg, material.specularColor, material.specularF90, singleScattering, multiScattering );
	#endif
	#ifdef USE_DIFFUSE_ROUGHNESS
		float dotNV = saturate( dot( geometryNormal, geometryViewDir ) );
		vec3 diffuseAlbedo = EON_DirectionalAlbedo( material.diffuseColor, material.diffuseRoughness, dotNV ) * ( 1.0 - material.metalness );
		vec3 diffuse = irradiance * RECIPROCAL_PI * diffuseAlbedo * ( 1.0 - singleScattering - multiScattering );
	#else
		vec3 diffuse = irradiance * BRDF_Lambert( material.diffuseContribution ) * ( 1.0 - singleScattering - multiScattering );
	#endif
	#ifdef USE_SHEEN
		float sheenAlbedo = IBLSheenBRDF( geometryNormal, geometryViewDir, material.sheenRoughness );
		sheenSpecularIndirect += irradiance * material.sheenColor * sheenAlbedo * RECIPROCAL_PI;
		float sheenEnergyComp = 1.0 - max3( material.sheenColor ) * sheenAlbedo;
		diffuse *= sheenEnergyComp;
	#endif
	reflectedLight.indirectDiffuse += diffuse;
}
void RE_IndirectSpecular_Physical( const in vec3 radiance, const in vec3 irradiance, const in vec3 clearcoatRadiance, const in vec3 geometryPosition, const in vec3 geometryNormal, const in vec3 geometryViewDir, const in vec3 geometryClearcoatNormal, const in PhysicalMaterial material, inout ReflectedLight reflectedLight) {
	#ifdef USE_CLEARCOAT
		clearcoatSpecularIndirect += clearcoatRadiance * EnvironmentBRDF( geometryClearcoatNormal, geometryViewDir, material.clearcoatF0, material.clearcoatF90, material.clearcoatRoughness );
	#endif
	#ifdef USE_SHEEN
		sheenSpecularIndirect += irradiance * material.sheenColor * IBLSheenBRDF( geometryNormal, geometryViewDir, material.sheenRoughness ) * RECIPROCAL_PI;
 	#endif
	vec3 singleScatteringDielectric = vec3( 0.0 );
	vec3 multiScatteringDielectric = vec3( 0.0 );
	vec3 singleScatteringMetallic = vec3( 0.0 );
	vec3 multiScatteringMetallic = vec3( 0.0 );
	#ifdef USE_IRIDESCENCE
		computeMultiscatteringIridescence( material.dfg, material.specularColor, material.specularF90, material.iridescence, material.iridescenceF0Dielectric, singleScatteringDielectric, multiScatteringDielectric );
		computeMultiscatteringIridescence( material.dfg, material.diffuseColor, material.specularF90, material.iridescence, material.iridescenceF0Metallic, singleScatteringMetallic, multiScatteringMetallic );
	#else
		computeMultiscattering( material.dfg, material.specularColor, material.specularF90, singleScatteringDielectric, multiScatteringDielectric );
		computeMultiscattering( material.dfg, material.diffuseColor, material.specularF90, singleScatteringMetallic, multiScatteringMetallic );
	#endif
	vec3 singleScattering = mix( singleScatteringDielectric, singleScatteringMetallic, material.metalness );
	vec3 multiScattering = mix( multiScatteringDielectric, multiScatteringMetallic, material.metalness );
	vec3 totalScatteringDielectric = singleScatteringDielectric + multiScatteringDielectric;
	#ifdef USE_DIFFUSE_ROUGHNESS
		float dotNV = saturate( dot( geometryNormal, geometryViewDir ) );
		vec3 diffuse = EON_DirectionalAlbedo( material.diffuseColor, material.diffuseRoughness, dotNV ) * ( 1.0 - material.metalness ) * ( 1.0 - totalScatteringDielectric );
	#else
		vec3 diffuse = material.diffuseContribution * ( 1.0 - totalScatteringDielectric );
	#endif
	vec3 cosineWeightedIrradiance = irradiance * RECIPROCAL_PI;
	vec3 indirectSpecular = radiance * singleScattering;
	indirectSpecular += multiScattering * cosineWeightedIrradiance;
	vec3 indirectDiffuse = diffuse * cosineWeightedIrradiance;
	#ifdef USE_SHEEN
		float sheenAlbedo = IBLSheenBRDF( geometryNormal, geometryViewDir, material.sheenRoughness );
		float sheenEnergyComp = 1.0 - max3( material.sheenColor ) * sheenAlbedo;
		indirectSpecular *= sheenEnergyComp;
		indirectDiffuse *= sheenEnergyComp;
	#endif
	reflectedLight.indirectSpecular += indirectSpecular;
	reflectedLight.indirectDiffuse += indirectDiffuse;
}
#define RE_Direct				RE_Direct_Physical
#define RE_Direct_RectArea		RE_Direct_RectArea_Physical
#define RE_IndirectDiffuse		RE_IndirectDiffuse_Physical
#define RE_IndirectSpecular		RE_IndirectSpecular_Physical
float computeSpecularOcclusion( const in float dotNV, const in float ambientOcclusion, const in float roughness ) {
	return saturate( pow( dotNV + ambientOcclusion, exp2( - 16.0 * roughness - 1.0 ) ) - 1.0 + ambientOcclusion );
}`,GS=`
vec3 geometryPosition = - vViewPosition;
vec3 geometryNormal = normal;
vec3 geometryViewDir = ( isOrthographic ) ? vec3( 0, 0, 1 ) : normalize( vViewPosition );
vec3 geometryClearcoatNormal = vec3( 0.0 );
#ifdef USE_CLEARCOAT
	geometryClearcoatNormal = clearcoatNormal;
#endif
#ifdef USE_IRIDESCENCE
	float dotNVi = saturate( dot( normal, geometryViewDir ) );
	if ( material.iridescenceThickness == 0.0 ) {
		material.iridescence = 0.0;
	} else {
		material.iridescence = saturate( material.iridescence );
	}
	if ( material.iridescence > 0.0 ) {
		vec3 iridescenceFresnelDielectric = evalIridescence( 1.0, material.iridescenceIOR, dotNVi, material.iridescenceThickness, material.specularColor );
		vec3 iridescenceFresnelMetallic = evalIridescence( 1.0, material.iridescenceIOR, dotNVi, material.iridescenceThickness, material.diffuseColor );
		material.iridescenceFresnel = mix( iridescenceFresnelDielectric, iridescenceFresnelMetallic, material.metalness );
		material.iridescenceF0Dielectric = Schlick_to_F0( iridescenceFresnelDielectric, 1.0, dotNVi );
		material.iridescenceF0Metallic = Schlick_to_F0( iridescenceFresnelMetallic, 1.0, dotNVi );
	}
#endif
#ifdef STANDARD
	float dotNVms = saturate( dot( geometryNormal, geometryViewDir ) );
	material.dfg = texture2D( dfgLUT, vec2( material.roughness, dotNVms ) ).rg;
	#if ( NUM_SUN_LIGHTS > 0 || NUM_DIR_LIGHTS > 0 || NUM_POINT_LIGHTS > 0 || NUM_SPOT_LIGHTS > 0 )
		float EssMs = material.dfg.x + material.dfg.y;
		material.multiScatteringCompensation = 1.0 + material.specularColorBlended * ( 1.0 / EssMs - 1.0 );
	#endif
#endif
IncidentLight directLight;
#if ( NUM_POINT_LIGHTS > 0 ) && defined( RE_Direct )
	PointLight pointLight;
	#if defined( USE_SHADOWMAP ) && NUM_POINT_LIGHT_SHADOWS > 0
	PointLightShadow pointLightShadow;
	#endif
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_POINT_LIGHTS; i ++ ) {
		pointLight = pointLights[ i ];
		getPointLightInfo( pointLight, geometryPosition, directLight );
		#if defined( USE_SHADOWMAP ) && ( UNROLLED_LOOP_INDEX < NUM_POINT_LIGHT_SHADOWS ) && ( defined( SHADOWMAP_TYPE_PCF ) || defined( SHADOWMAP_TYPE_BASIC ) )
		pointLightShadow = pointLightShadows[ i ];
		directLight.color *= ( directLight.visible && receiveShadow ) ? getPointShadow( pointShadowMap[ i ], pointLightShadow.shadowMapSize, pointLightShadow.shadowIntensity, pointLightShadow.shadowBias, pointLightShadow.shadowRadius, vPointShadowCoord[ i ], pointLightShadow.shadowCameraNear, pointLightShadow.shadowCameraFar ) : 1.0;
		#endif
		RE_Direct( directLight, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
	}
	#pragma unroll_loop_end
#endif
#if ( NUM_SPOT_LIGHTS > 0 ) && defined( RE_Direct )
	SpotLight spotLight;
	vec4 spotColor;
	vec3 spotLightCoord;
	bool inSpotLightMap;
	#if defined( USE_SHADOWMAP ) && NUM_SPOT_LIGHT_SHADOWS > 0
	SpotLightShadow spotLightShadow;
	#endif
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_SPOT_LIGHTS; i ++ ) {
		spotLight = spotLights[ i ];
		getSpotLightInfo( spotLight, geometryPosition, directLight );
		#if ( UNROLLED_LOOP_INDEX < NUM_SPOT_LIGHT_SHADOWS_WITH_MAPS )
		#define SPOT_LIGHT_MAP_INDEX UNROLLED_LOOP_INDEX
		#elif ( UNROLLED_LOOP_INDEX < NUM_SPOT_LIGHT_SHADOWS )
		#define SPOT_LIGHT_MAP_INDEX NUM_SPOT_LIGHT_MAPS
		#else
		#define SPOT_LIGHT_MAP_INDEX ( UNROLLED_LOOP_INDEX - NUM_SPOT_LIGHT_SHADOWS + NUM_SPOT_LIGHT_SHADOWS_WITH_MAPS )
		#endif
		#if ( SPOT_LIGHT_MAP_INDEX < NUM_SPOT_LIGHT_MAPS )
			spotLightCoord = vSpotLightCoord[ i ].xyz / vSpotLightCoord[ i ].w;
			inSpotLightMap = all( lessThan( abs( spotLightCoord * 2. - 1. ), vec3( 1.0 ) ) );
			spotColor = texture2D( spotLightMap[ SPOT_LIGHT_MAP_INDEX ], spotLightCoord.xy );
			directLight.color = inSpotLightMap ? directLight.color * spotColor.rgb : directLight.color;
		#endif
		#undef SPOT_LIGHT_MAP_INDEX
		#if defined( USE_SHADOWMAP ) && ( UNROLLED_LOOP_INDEX < NUM_SPOT_LIGHT_SHADOWS )
		spotLightShadow = spotLightShadows[ i ];
		directLight.color *= ( directLight.visible && receiveShadow ) ? getShadow( spotShadowMap[ i ], spotLightShadow.shadowMapSize, spotLightShadow.shadowIntensity, spotLightShadow.shadowBias, spotLightShadow.shadowRadius, vSpotLightCoord[ i ] ) : 1.0;
		#endif
		RE_Direct( directLight, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
	}
	#pragma unroll_loop_end
#endif
#if ( NUM_SUN_LIGHTS > 0 ) && defined( RE_Direct )
	SunLight sunLight;
	#if defined( USE_SHADOWMAP ) && NUM_SUN_LIGHT_SHADOWS > 0
	SunLightShadow sunLightShadow;
	#endif
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_SUN_LIGHTS; i ++ ) {
		sunLight = sunLights[ i ];
		getSunLightInfo( sunLight, directLight );
		#if defined( USE_SHADOWMAP ) && ( UNROLLED_LOOP_INDEX < NUM_SUN_LIGHT_SHADOWS )
		sunLightShadow = sunLightShadows[ i ];
		directLight.color *= ( directLight.visible && receiveShadow ) ? getSunShadow( sunShadowMap[ i ], sunLightShadow, UNROLLED_LOOP_INDEX ) : 1.0;
		#endif
		RE_Direct( directLight, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
	}
	#pragma unroll_loop_end
#endif
#if ( NUM_DIR_LIGHTS > 0 ) && defined( RE_Direct )
	DirectionalLight directionalLight;
	#if defined( USE_SHADOWMAP ) && NUM_DIR_LIGHT_SHADOWS > 0
	DirectionalLightShadow directionalLightShadow;
	#endif
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_DIR_LIGHTS; i ++ ) {
		directionalLight = directionalLights[ i ];
		getDirectionalLightInfo( directionalLight, directLight );
		#if defined( USE_SHADOWMAP ) && ( UNROLLED_LOOP_INDEX < NUM_DIR_LIGHT_SHADOWS )
		directionalLightShadow = directionalLightShadows[ i ];
		directLight.color *= ( directLight.visible && receiveShadow ) ? getShadow( directionalShadowMap[ i ], directionalLightShadow.shadowMapSize, directionalLightShadow.shadowIntensity, directionalLightShadow.shadowBias, directionalLightShadow.shadowRadius, vDirectionalShadowCoord[ i ] ) : 1.0;
		#endif
		RE_Direct( directLight, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
	}
	#pragma unroll_loop_end
#endif
#if ( NUM_RECT_AREA_LIGHTS > 0 ) && defined( RE_Direct_RectArea )
	RectAreaLight rectAreaLight;
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_RECT_AREA_LIGHTS; i ++ ) {
		rectAreaLight = rectAreaLights[ i ];
		RE_Direct_RectArea( rectAreaLight, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
	}
	#pragma unroll_loop_end
#endif
#if defined( RE_IndirectDiffuse )
	vec3 iblIrradiance = vec3( 0.0 );
	vec3 irradiance = getAmbientLightIrradiance( ambientLightColor );
	#if defined( USE_LIGHT_PROBES )
		irradiance += getLightProbeIrradiance( lightProbe, geometryNormal );
	#endif
	#if ( NUM_HEMI_LIGHTS > 0 )
		#pragma unroll_loop_start
		for ( int i = 0; i < NUM_HEMI_LIGHTS; i ++ ) {
			irradiance += getHemisphereLightIrradiance( hemisphereLights[ i ], geometryNormal );
		}
		#pragma unroll_loop_end
	#endif
	#if NUM_LIGHT_PROBE_GRIDS > 0
		vec3 probeWorldPos = ( ( vec4( geometryPosition, 1.0 ) - viewMatrix[ 3 ] ) * viewMatrix ).xyz;
		vec3 probeWorldNormal = transformNormalByInverseViewMatrix( geometryNormal, viewMatrix );
		int probeGrid = - 1;
		#pragma unroll_loop_start
		for ( int i = 0; i < NUM_LIGHT_PROBE_GRIDS; i ++ ) {
			if ( isInsideLightProbeGrid( probeWorldPos, probeWorldNormal, probesMin[ i ], probesMax[ i ], probesResolution[ i ] ) ) probeGrid = UNROLLED_LOOP_INDEX;
		}
		#pragma unroll_loop_end
		#pragma unroll_loop_start
		for ( int i = 0; i < NUM_LIGHT_PROBE_GRIDS; i ++ ) {
			if ( probeGrid == UNROLLED_LOOP_INDEX ) irradiance += getLightProbeGridIrradiance( probesSH[ i ], probesMin[ i ], probesMax[ i ], probesResolution[ i ], probeWorldPos, probeWorldNormal );
		}
		#pragma unroll_loop_end
	#endif
#endif
#if defined( RE_IndirectSpecular )
	vec3 radiance = vec3( 0.0 );
	vec3 clearcoatRadiance = vec3( 0.0 );
#endif`,VS=`#if defined( RE_IndirectDiffuse )
	#ifdef USE_LIGHTMAP
		vec4 lightMapTexel = texture2D( lightMap, vLightMapUv );
		vec3 lightMapIrradiance = lightMapTexel.rgb * lightMapIntensity;
		irradiance += lightMapIrradiance;
	#endif
	#if defined( USE_ENVMAP ) && defined( ENVMAP_TYPE_PMREM )
		#if defined( STANDARD ) || defined( LAMBERT ) || defined( PHONG )
			iblIrradiance += getIBLIrradiance( geometryNormal );
		#endif
	#endif
#endif
#if defined( USE_ENVMAP ) && defined( RE_IndirectSpecular )
	#ifdef USE_ANISOTROPY
		vec3 iblRadiance = getIBLAnisotropyRadiance( geometryViewDir, geometryNormal, material.roughness, material.anisotropyB, material.anisotropy );
	#else
		vec3 iblRadiance = getIBLRadiance( geometryViewDir, geometryNormal, material.roughness );
	#endif
	#ifdef USE_RETROREFLECTION
		#ifdef USE_ANISOTROPY
			vec3 retroIBLRadiance = getIBLAnisotropyRetroRadiance( geometryViewDir, geometryNormal, material.roughness, material.anisotropyB, material.anisotropy );
		#else
			vec3 retroIBLRadiance = getIBLRetroRadiance( geometryViewDir, geometryNormal, material.roughness );
		#endif
		iblRadiance = mix( iblRadiance, retroIBLRadiance, saturate( material.retroreflectivity ) );
	#endif
	radiance += iblRadiance;
	#ifdef USE_CLEARCOAT
		clearcoatRadiance += getIBLRadiance( geometryViewDir, geometryClearcoatNormal, material.clearcoatRoughness );
	#endif
#endif`,WS=`#if defined( RE_IndirectDiffuse )
	#if defined( LAMBERT ) || defined( PHONG )
		irradiance += iblIrradiance;
	#endif
	RE_IndirectDiffuse( irradiance, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
#endif
#if defined( RE_IndirectSpecular )
	RE_IndirectSpecular( radiance, iblIrradiance, clearcoatRadiance, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
#endif`,XS=`#if NUM_LIGHT_PROBE_GRIDS > 0
uniform highp sampler3D probesSH[ NUM_LIGHT_PROBE_GRIDS ];
uniform vec3 probesMin[ NUM_LIGHT_PROBE_GRIDS ];
uniform vec3 probesMax[ NUM_LIGHT_PROBE_GRIDS ];
uniform vec3 probesResolution[ NUM_LIGHT_PROBE_GRIDS ];
bool isInsideLightProbeGrid( vec3 worldPos, vec3 worldNormal, vec3 probesMin, vec3 probesMax, vec3 probesResolution ) {
	vec3 spacing = ( probesMax - probesMin ) / probesResolution;
	vec3 samplePos = worldPos + worldNormal * spacing * 0.5;
	vec3 margin = spacing * 0.01;
	return all( greaterThanEqual( samplePos, probesMin - margin ) ) && all( lessThanEqual( samplePos, probesMax + margin ) );
}
vec3 getLightProbeGridIrradiance( highp sampler3D probesSH, vec3 probesMin, vec3 probesMax, vec3 probesResolution, vec3 worldPos, vec3 worldNormal ) {
	vec3 res = probesResolution;
	vec3 gridRange = probesMax - probesMin;
	vec3 probeSpacing = gridRange / res;
	vec3 samplePos = worldPos + worldNormal * probeSpacing * 0.5;
	vec3 uvw = clamp( ( samplePos - probesMin ) / gridRange, 0.5 / res, 1.0 - 0.5 / res );
	float nz          = res.z;
	float paddedSlices = nz + 2.0;
	float atlasDepth  = 7.0 * paddedSlices;
	float uvZBase     = uvw.z * nz + 1.0;
	vec4 s0 = texture( probesSH, vec3( uvw.xy, ( uvZBase                       ) / atlasDepth ) );
	vec4 s1 = texture( probesSH, vec3( uvw.xy, ( uvZBase +       paddedSlices   ) / atlasDepth ) );
	vec4 s2 = texture( probesSH, vec3( uvw.xy, ( uvZBase + 2.0 * paddedSlices   ) / atlasDepth ) );
	vec4 s3 = texture( probesSH, vec3( uvw.xy, ( uvZBase + 3.0 * paddedSlices   ) / atlasDepth ) );
	vec4 s4 = texture( probesSH, vec3( uvw.xy, ( uvZBase + 4.0 * paddedSlices   ) / atlasDepth ) );
	vec4 s5 = texture( probesSH, vec3( uvw.xy, ( uvZBase + 5.0 * paddedSlices   ) / atlasDepth ) );
	vec4 s6 = texture( probesSH, vec3( uvw.xy, ( uvZBase + 6.0 * paddedSlices   ) / atlasDepth ) );
	vec3 c0 = s0.xyz;
	vec3 c1 = vec3( s0.w, s1.xy );
	vec3 c2 = vec3( s1.zw, s2.x );
	vec3 c3 = s2.yzw;
	vec3 c4 = s3.xyz;
	vec3 c5 = vec3( s3.w, s4.xy );
	vec3 c6 = vec3( s4.zw, s5.x );
	vec3 c7 = s5.yzw;
	vec3 c8 = s6.xyz;
	float x = worldNormal.x, y = worldNormal.y, z = worldNormal.z;
	vec3 result = c0 * 0.886227;
	result += c1 * 2.0 * 0.511664 * y;
	result += c2 * 2.0 * 0.511664 * z;
	result += c3 * 2.0 * 0.511664 * x;
	result += c4 * 2.0 * 0.429043 * x * y;
	result += c5 * 2.0 * 0.429043 * y * z;
	result += c6 * ( 0.743125 * z * z - 0.247708 );
	result += c7 * 2.0 * 0.429043 * x * z;
	result += c8 * 0.429043 * ( x * x - y * y );
	return max( result, vec3( 0.0 ) );
}
#endif`,$S=`#if defined( USE_LOGARITHMIC_DEPTH_BUFFER )
	gl_FragDepth = vIsPerspective == 0.0 ? gl_FragCoord.z : log2( vFragDepth ) * logDepthBufFC * 0.5;
#endif`,qS=`#if defined( USE_LOGARITHMIC_DEPTH_BUFFER )
	uniform float logDepthBufFC;
	varying float vFragDepth;
	varying float vIsPerspective;
#endif`,YS=`#ifdef USE_LOGARITHMIC_DEPTH_BUFFER
	varying float vFragDepth;
	varying float vIsPerspective;
#endif`,jS=`#ifdef USE_LOGARITHMIC_DEPTH_BUFFER
	vFragDepth = 1.0 + gl_Position.w;
	vIsPerspective = float( isPerspectiveMatrix( projectionMatrix ) );
#endif`,JS=`#ifdef USE_MAP
	vec4 sampledDiffuseColor = texture2D( map, vMapUv );
	#ifdef DECODE_VIDEO_TEXTURE
		sampledDiffuseColor = sRGBTransferEOTF( sampledDiffuseColor );
	#endif
	diffuseColor *= sampledDiffuseColor;
#endif`,KS=`#ifdef USE_MAP
	uniform sampler2D map;
#endif`,ZS=`#if defined( USE_MAP ) || defined( USE_ALPHAMAP )
	#if defined( USE_POINTS_UV )
		vec2 uv = vUv;
	#else
		vec2 uv = ( uvTransform * vec3( gl_PointCoord.x, 1.0 - gl_PointCoord.y, 1 ) ).xy;
	#endif
#endif
#ifdef USE_MAP
	diffuseColor *= texture2D( map, uv );
#endif
#ifdef USE_ALPHAMAP
	diffuseColor.a *= texture2D( alphaMap, uv ).g;
#endif`,QS=`#if defined( USE_POINTS_UV )
	varying vec2 vUv;
#else
	#if defined( USE_MAP ) || defined( USE_ALPHAMAP )
		uniform mat3 uvTransform;
	#endif
#endif
#ifdef USE_MAP
	uniform sampler2D map;
#endif
#ifdef USE_ALPHAMAP
	uniform sampler2D alphaMap;
#endif`,ew=`float metalnessFactor = metalness;
#ifdef USE_METALNESSMAP
	vec4 texelMetalness = texture2D( metalnessMap, vMetalnessMapUv );
	metalnessFactor *= texelMetalness.b;
#endif`,tw=`#ifdef USE_METALNESSMAP
	uniform sampler2D metalnessMap;
#endif`,nw=`#ifdef USE_INSTANCING_MORPH
	float morphTargetInfluences[ MORPHTARGETS_COUNT ];
	float morphTargetBaseInfluence = texelFetch( morphTexture, ivec2( 0, gl_InstanceID ), 0 ).r;
	for ( int i = 0; i < MORPHTARGETS_COUNT; i ++ ) {
		morphTargetInfluences[i] =  texelFetch( morphTexture, ivec2( i + 1, gl_InstanceID ), 0 ).r;
	}
#endif`,iw=`#if defined( USE_MORPHCOLORS )
	#if defined( USE_COLOR_ALPHA )
		vColor *= morphTargetBaseInfluence;
	#elif defined( USE_COLOR )
		vColor.rgb *= morphTargetBaseInfluence;
	#endif
	for ( int i = 0; i < MORPHTARGETS_COUNT; i ++ ) {
		#if defined( USE_COLOR_ALPHA )
			if ( morphTargetInfluences[ i ] != 0.0 ) vColor += getMorph( gl_VertexID, i, 2 ) * morphTargetInfluences[ i ];
		#elif defined( USE_COLOR )
			if ( morphTargetInfluences[ i ] != 0.0 ) vColor.rgb += getMorph( gl_VertexID, i, 2 ).rgb * morphTargetInfluences[ i ];
		#endif
	}
#endif`,sw=`#ifdef USE_MORPHNORMALS
	objectNormal *= morphTargetBaseInfluence;
	for ( int i = 0; i < MORPHTARGETS_COUNT; i ++ ) {
		if ( morphTargetInfluences[ i ] != 0.0 ) objectNormal += getMorph( gl_VertexID, i, 1 ).xyz * morphTargetInfluences[ i ];
	}
#endif`,rw=`#ifdef USE_MORPHTARGETS
	#ifndef USE_INSTANCING_MORPH
		uniform float morphTargetBaseInfluence;
		uniform float morphTargetInfluences[ MORPHTARGETS_COUNT ];
	#endif
	uniform sampler2DArray morphTargetsTexture;
	uniform ivec2 morphTargetsTextureSize;
	vec4 getMorph( const in int vertexIndex, const in int morphTargetIndex, const in int offset ) {
		int texelIndex = vertexIndex * MORPHTARGETS_TEXTURE_STRIDE + offset;
		int y = texelIndex / morphTargetsTextureSize.x;
		int x = texelIndex - y * morphTargetsTextureSize.x;
		ivec3 morphUV = ivec3( x, y, morphTargetIndex );
		return texelFetch( morphTargetsTexture, morphUV, 0 );
	}
#endif`,ow=`#ifdef USE_MORPHTARGETS
	transformed *= morphTargetBaseInfluence;
	for ( int i = 0; i < MORPHTARGETS_COUNT; i ++ ) {
		if ( morphTargetInfluences[ i ] != 0.0 ) transformed += getMorph( gl_VertexID, i, 0 ).xyz * morphTargetInfluences[ i ];
	}
#endif`,aw=`float faceDirection = gl_FrontFacing ? 1.0 : - 1.0;
#ifdef FLAT_SHADED
	vec3 fdx = dFdx( vViewPosition );
	vec3 fdy = dFdy( vViewPosition );
	vec3 normal = normalize( cross( fdx, fdy ) );
#else
	vec3 normal = normalize( vNormal );
	#ifdef DOUBLE_SIDED
		normal *= faceDirection;
	#endif
#endif
#if defined( USE_NORMALMAP_TANGENTSPACE ) || defined( USE_CLEARCOAT_NORMALMAP ) || defined( USE_ANISOTROPY )
	#ifdef USE_TANGENT
		mat3 tbn = mat3( normalize( vTangent ), normalize( vBitangent ), normal );
	#else
		mat3 tbn = getTangentFrame( - vViewPosition, normal,
		#if defined( USE_NORMALMAP )
			vNormalMapUv
		#elif defined( USE_CLEARCOAT_NORMALMAP )
			vClearcoatNormalMapUv
		#else
			vUv
		#endif
		);
	#endif
	#ifdef DOUBLE_SIDED
		tbn[0] *= faceDirection;
		tbn[1] *= faceDirection;
	#endif
#endif
#ifdef USE_CLEARCOAT_NORMALMAP
	#ifdef USE_TANGENT
		mat3 tbn2 = mat3( normalize( vTangent ), normalize( vBitangent ), normal );
	#else
		mat3 tbn2 = getTangentFrame( - vViewPosition, normal, vClearcoatNormalMapUv );
	#endif
	#ifdef DOUBLE_SIDED
		tbn2[0] *= faceDirection;
		tbn2[1] *= faceDirection;
	#endif
#endif
vec3 nonPerturbedNormal = normal;`,lw=`#ifdef USE_NORMALMAP_OBJECTSPACE
	normal = texture2D( normalMap, vNormalMapUv ).xyz * 2.0 - 1.0;
	#ifdef FLIP_SIDED
		normal = - normal;
	#endif
	#ifdef DOUBLE_SIDED
		normal = normal * faceDirection;
	#endif
	normal = normalize( normalMatrix * normal );
#elif defined( USE_NORMALMAP_TANGENTSPACE )
	vec3 mapN = texture2D( normalMap, vNormalMapUv ).xyz * 2.0 - 1.0;
	#if defined( USE_PACKED_NORMALMAP )
		mapN = vec3( mapN.xy, sqrt( saturate( 1.0 - dot( mapN.xy, mapN.xy ) ) ) );
	#endif
	mapN.xy *= normalScale;
	normal = normalize( tbn * mapN );
#elif defined( USE_BUMPMAP )
	normal = perturbNormalArb( - vViewPosition, normal, dHdxy_fwd(), faceDirection );
#endif`,cw=`#ifndef FLAT_SHADED
	varying vec3 vNormal;
	#ifdef USE_TANGENT
		varying vec3 vTangent;
		varying vec3 vBitangent;
	#endif
#endif`,hw=`#ifndef FLAT_SHADED
	varying vec3 vNormal;
	#ifdef USE_TANGENT
		varying vec3 vTangent;
		varying vec3 vBitangent;
	#endif
#endif`,uw=`#ifndef FLAT_SHADED
	vNormal = normalize( transformedNormal );
	#ifdef USE_TANGENT
		vTangent = normalize( transformedTangent );
		vBitangent = normalize( cross( vNormal, vTangent ) * tangent.w );
		#ifdef FLIP_SIDED
			vBitangent = - vBitangent;
		#endif
	#endif
#endif`,dw=`#ifdef USE_NORMALMAP
	uniform sampler2D normalMap;
	uniform vec2 normalScale;
#endif
#ifdef USE_NORMALMAP_OBJECTSPACE
	uniform mat3 normalMatrix;
#endif
#if ! defined ( USE_TANGENT ) && ( defined ( USE_NORMALMAP_TANGENTSPACE ) || defined ( USE_CLEARCOAT_NORMALMAP ) || defined( USE_ANISOTROPY ) )
	mat3 getTangentFrame( vec3 eye_pos, vec3 surf_norm, vec2 uv ) {
		vec3 q0 = dFdx( eye_pos.xyz );
		vec3 q1 = dFdy( eye_pos.xyz );
		vec2 st0 = dFdx( uv.st );
		vec2 st1 = dFdy( uv.st );
		vec3 N = surf_norm;
		vec3 q1perp = cross( q1, N );
		vec3 q0perp = cross( N, q0 );
		vec3 T = q1perp * st0.x + q0perp * st1.x;
		vec3 B = q1perp * st0.y + q0perp * st1.y;
		float det = max( dot( T, T ), dot( B, B ) );
		float scale = ( det == 0.0 ) ? 0.0 : inversesqrt( det );
		return mat3( T * scale, B * scale, N );
	}
#endif`,fw=`#ifdef USE_CLEARCOAT
	vec3 clearcoatNormal = nonPerturbedNormal;
#endif`,pw=`#ifdef USE_CLEARCOAT_NORMALMAP
	vec3 clearcoatMapN = texture2D( clearcoatNormalMap, vClearcoatNormalMapUv ).xyz * 2.0 - 1.0;
	clearcoatMapN.xy *= clearcoatNormalScale;
	clearcoatNormal = normalize( tbn2 * clearcoatMapN );
#endif`,mw=`#ifdef USE_CLEARCOATMAP
	uniform sampler2D clearcoatMap;
#endif
#ifdef USE_CLEARCOAT_NORMALMAP
	uniform sampler2D clearcoatNormalMap;
	uniform vec2 clearcoatNormalScale;
#endif
#ifdef USE_CLEARCOAT_ROUGHNESSMAP
	uniform sampler2D clearcoatRoughnessMap;
#endif`,gw=`#ifdef USE_IRIDESCENCEMAP
	uniform sampler2D iridescenceMap;
#endif
#ifdef USE_IRIDESCENCE_THICKNESSMAP
	uniform sampler2D iridescenceThicknessMap;
#endif`,_w=`#ifdef OPAQUE
diffuseColor.a = 1.0;
#endif
#ifdef USE_TRANSMISSION
diffuseColor.a *= material.transmissionAlpha;
#endif
gl_FragColor = vec4( outgoingLight, diffuseColor.a );`,xw=`vec3 packNormalToRGB( const in vec3 normal ) {
	return normalize( normal ) * 0.5 + 0.5;
}
vec3 unpackRGBToNormal( const in vec3 rgb ) {
	return 2.0 * rgb.xyz - 1.0;
}
const float PackUpscale = 256. / 255.;const float UnpackDownscale = 255. / 256.;const float ShiftRight8 = 1. / 256.;
const float Inv255 = 1. / 255.;
const vec4 PackFactors = vec4( 1.0, 256.0, 256.0 * 256.0, 256.0 * 256.0 * 256.0 );
const vec2 UnpackFactors2 = vec2( UnpackDownscale, 1.0 / PackFactors.g );
const vec3 UnpackFactors3 = vec3( UnpackDownscale / PackFactors.rg, 1.0 / PackFactors.b );
const vec4 UnpackFactors4 = vec4( UnpackDownscale / PackFactors.rgb, 1.0 / PackFactors.a );
vec4 packDepthToRGBA( const in float v ) {
	if( v <= 0.0 )
		return vec4( 0., 0., 0., 0. );
	if( v >= 1.0 )
		return vec4( 1., 1., 1., 1. );
	float vuf;
	float af = modf( v * PackFactors.a, vuf );
	float bf = modf( vuf * ShiftRight8, vuf );
	float gf = modf( vuf * ShiftRight8, vuf );
	return vec4( vuf * Inv255, gf * PackUpscale, bf * PackUpscale, af );
}
vec3 packDepthToRGB( const in float v ) {
	if( v <= 0.0 )
		return vec3( 0., 0., 0. );
	if( v >= 1.0 )
		return vec3( 1., 1., 1. );
	float vuf;
	float bf = modf( v * PackFactors.b, vuf );
	float gf = modf( vuf * ShiftRight8, vuf );
	return vec3( vuf * Inv255, gf * PackUpscale, bf );
}
vec2 packDepthToRG( const in float v ) {
	if( v <= 0.0 )
		return vec2( 0., 0. );
	if( v >= 1.0 )
		return vec2( 1., 1. );
	float vuf;
	float gf = modf( v * 256., vuf );
	return vec2( vuf * Inv255, gf );
}
float unpackRGBAToDepth( const in vec4 v ) {
	return dot( v, UnpackFactors4 );
}
float unpackRGBToDepth( const in vec3 v ) {
	return dot( v, UnpackFactors3 );
}
float unpackRGToDepth( const in vec2 v ) {
	return v.r * UnpackFactors2.r + v.g * UnpackFactors2.g;
}
vec4 pack2HalfToRGBA( const in vec2 v ) {
	vec4 r = vec4( v.x, fract( v.x * 255.0 ), v.y, fract( v.y * 255.0 ) );
	return vec4( r.x - r.y / 255.0, r.y, r.z - r.w / 255.0, r.w );
}
vec2 unpackRGBATo2Half( const in vec4 v ) {
	return vec2( v.x + ( v.y / 255.0 ), v.z + ( v.w / 255.0 ) );
}
float viewZToOrthographicDepth( const in float viewZ, const in float near, const in float far ) {
	return ( viewZ + near ) / ( near - far );
}
float orthographicDepthToViewZ( const in float depth, const in float near, const in float far ) {
	#ifdef USE_REVERSED_DEPTH_BUFFER
	
		return depth * ( far - near ) - far;
	#else
		return depth * ( near - far ) - near;
	#endif
}
float viewZToPerspectiveDepth( const in float viewZ, const in float near, const in float far ) {
	return ( ( near + viewZ ) * far ) / ( ( far - near ) * viewZ );
}
float perspectiveDepthToViewZ( const in float depth, const in float near, const in float far ) {
	
	#ifdef USE_REVERSED_DEPTH_BUFFER
		return ( near * far ) / ( ( near - far ) * depth - near );
	#else
		return ( near * far ) / ( ( far - near ) * depth - far );
	#endif
}`,yw=`#ifdef PREMULTIPLIED_ALPHA
	gl_FragColor.rgb *= gl_FragColor.a;
#endif`,vw=`vec4 mvPosition = vec4( transformed, 1.0 );
#ifdef USE_BATCHING
	mvPosition = batchingMatrix * mvPosition;
#endif
#ifdef USE_INSTANCING
	mvPosition = instanceMatrix * mvPosition;
#endif
mvPosition = modelViewMatrix * mvPosition;
gl_Position = projectionMatrix * mvPosition;`,bw=`#ifdef DITHERING
	gl_FragColor.rgb = dithering( gl_FragColor.rgb );
#endif`,Sw=`#ifdef DITHERING
	vec3 dithering( vec3 color ) {
		float grid_position = rand( gl_FragCoord.xy );
		vec3 dither_shift_RGB = vec3( 0.25 / 255.0, -0.25 / 255.0, 0.25 / 255.0 );
		dither_shift_RGB = mix( 2.0 * dither_shift_RGB, -2.0 * dither_shift_RGB, grid_position );
		return color + dither_shift_RGB;
	}
#endif`,ww=`float roughnessFactor = roughness;
#ifdef USE_ROUGHNESSMAP
	vec4 texelRoughness = texture2D( roughnessMap, vRoughnessMapUv );
	roughnessFactor *= texelRoughness.g;
#endif`,Mw=`#ifdef USE_ROUGHNESSMAP
	uniform sampler2D roughnessMap;
#endif`,Tw=`#if NUM_SPOT_LIGHT_COORDS > 0
	varying vec4 vSpotLightCoord[ NUM_SPOT_LIGHT_COORDS ];
#endif
#if NUM_SPOT_LIGHT_MAPS > 0
	uniform sampler2D spotLightMap[ NUM_SPOT_LIGHT_MAPS ];
#endif
#ifdef USE_SHADOWMAP
	#if NUM_SUN_LIGHT_SHADOWS > 0
		#define SUN_LIGHT_CASCADES 2
		#if defined( SHADOWMAP_TYPE_PCF )
			uniform sampler2DShadow sunShadowMap[ NUM_SUN_LIGHT_SHADOWS ];
		#else
			uniform sampler2D sunShadowMap[ NUM_SUN_LIGHT_SHADOWS ];
		#endif
		uniform mat4 sunShadowMatrix[ NUM_SUN_LIGHT_SHADOWS * SUN_LIGHT_CASCADES ];
		uniform vec4 sunShadowCascade[ NUM_SUN_LIGHT_SHADOWS * SUN_LIGHT_CASCADES ];
		varying vec4 vSunShadowWorldPosition;
		varying vec3 vSunShadowWorldNormal;
		struct SunLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
		};
		uniform SunLightShadow sunLightShadows[ NUM_SUN_LIGHT_SHADOWS ];
	#endif
	#if NUM_DIR_LIGHT_SHADOWS > 0
		#if defined( SHADOWMAP_TYPE_PCF )
			uniform sampler2DShadow directionalShadowMap[ NUM_DIR_LIGHT_SHADOWS ];
		#else
			uniform sampler2D directionalShadowMap[ NUM_DIR_LIGHT_SHADOWS ];
		#endif
		varying vec4 vDirectionalShadowCoord[ NUM_DIR_LIGHT_SHADOWS ];
		struct DirectionalLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
		};
		uniform DirectionalLightShadow directionalLightShadows[ NUM_DIR_LIGHT_SHADOWS ];
	#endif
	#if NUM_SPOT_LIGHT_SHADOWS > 0
		#if defined( SHADOWMAP_TYPE_PCF )
			uniform sampler2DShadow spotShadowMap[ NUM_SPOT_LIGHT_SHADOWS ];
		#else
			uniform sampler2D spotShadowMap[ NUM_SPOT_LIGHT_SHADOWS ];
		#endif
		struct SpotLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
		};
		uniform SpotLightShadow spotLightShadows[ NUM_SPOT_LIGHT_SHADOWS ];
	#endif
	#if NUM_POINT_LIGHT_SHADOWS > 0
		#if defined( SHADOWMAP_TYPE_PCF )
			uniform samplerCubeShadow pointShadowMap[ NUM_POINT_LIGHT_SHADOWS ];
		#elif defined( SHADOWMAP_TYPE_BASIC )
			uniform samplerCube pointShadowMap[ NUM_POINT_LIGHT_SHADOWS ];
		#endif
		varying vec4 vPointShadowCoord[ NUM_POINT_LIGHT_SHADOWS ];
		struct PointLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
			float shadowCameraNear;
			float shadowCameraFar;
		};
		uniform PointLightShadow pointLightShadows[ NUM_POINT_LIGHT_SHADOWS ];
	#endif
	#if defined( SHADOWMAP_TYPE_PCF )
		float interleavedGradientNoise( vec2 position ) {
			return fract( 52.9829189 * fract( dot( position, vec2( 0.06711056, 0.00583715 ) ) ) );
		}
		vec2 vogelDiskSample( int sampleIndex, int samplesCount, float phi ) {
			const float goldenAngle = 2.399963229728653;
			float r = sqrt( ( float( sampleIndex ) + 0.5 ) / float( samplesCount ) );
			float theta = float( sampleIndex ) * goldenAngle + phi;
			return vec2( cos( theta ), sin( theta ) ) * r;
		}
	#endif
	#if defined( SHADOWMAP_TYPE_PCF )
		float getShadow( sampler2DShadow shadowMap, vec2 shadowMapSize, float shadowIntensity, float shadowBias, float shadowRadius, vec4 shadowCoord ) {
			float shadow = 1.0;
			shadowCoord.xyz /= shadowCoord.w;
			#ifdef USE_REVERSED_DEPTH_BUFFER
				shadowCoord.z -= shadowBias;
			#else
				shadowCoord.z += shadowBias;
			#endif
			bool inFrustum = shadowCoord.x >= 0.0 && shadowCoord.x <= 1.0 && shadowCoord.y >= 0.0 && shadowCoord.y <= 1.0;
			bool frustumTest = inFrustum && shadowCoord.z <= 1.0;
			if ( frustumTest ) {
				vec2 texelSize = vec2( 1.0 ) / shadowMapSize;
				vec2 radius = shadowRadius * texelSize;
				float phi = interleavedGradientNoise( gl_FragCoord.xy ) * PI2;
				shadow = (
					texture( shadowMap, vec3( shadowCoord.xy + vogelDiskSample( 0, 5, phi ) * radius, shadowCoord.z ) ) +
					texture( shadowMap, vec3( shadowCoord.xy + vogelDiskSample( 1, 5, phi ) * radius, shadowCoord.z ) ) +
					texture( shadowMap, vec3( shadowCoord.xy + vogelDiskSample( 2, 5, phi ) * radius, shadowCoord.z ) ) +
					texture( shadowMap, vec3( shadowCoord.xy + vogelDiskSample( 3, 5, phi ) * radius, shadowCoord.z ) ) +
					texture( shadowMap, vec3( shadowCoord.xy + vogelDiskSample( 4, 5, phi ) * radius, shadowCoord.z ) )
				) * 0.2;
			}
			return mix( 1.0, shadow, shadowIntensity );
		}
	#elif defined( SHADOWMAP_TYPE_VSM )
		float getShadow( sampler2D shadowMap, vec2 shadowMapSize, float shadowIntensity, float shadowBias, float shadowRadius, vec4 shadowCoord ) {
			float shadow = 1.0;
			shadowCoord.xyz /= shadowCoord.w;
			#ifdef USE_REVERSED_DEPTH_BUFFER
				shadowCoord.z -= shadowBias;
			#else
				shadowCoord.z += shadowBias;
			#endif
			bool inFrustum = shadowCoord.x >= 0.0 && shadowCoord.x <= 1.0 && shadowCoord.y >= 0.0 && shadowCoord.y <= 1.0;
			bool frustumTest = inFrustum && shadowCoord.z <= 1.0;
			if ( frustumTest ) {
				vec2 distribution = texture2D( shadowMap, shadowCoord.xy ).rg;
				float mean = distribution.x;
				float variance = distribution.y * distribution.y;
				#ifdef USE_REVERSED_DEPTH_BUFFER
					float hard_shadow = step( mean, shadowCoord.z );
				#else
					float hard_shadow = step( shadowCoord.z, mean );
				#endif
				
				if ( hard_shadow == 1.0 ) {
					shadow = 1.0;
				} else {
					variance = max( variance, 0.0000001 );
					float d = shadowCoord.z - mean;
					float p_max = variance / ( variance + d * d );
					p_max = clamp( ( p_max - 0.3 ) / 0.65, 0.0, 1.0 );
					shadow = max( hard_shadow, p_max );
				}
			}
			return mix( 1.0, shadow, shadowIntensity );
		}
	#else
		float getShadow( sampler2D shadowMap, vec2 shadowMapSize, float shadowIntensity, float shadowBias, float shadowRadius, vec4 shadowCoord ) {
			float shadow = 1.0;
			shadowCoord.xyz /= shadowCoord.w;
			#ifdef USE_REVERSED_DEPTH_BUFFER
				shadowCoord.z -= shadowBias;
			#else
				shadowCoord.z += shadowBias;
			#endif
			bool inFrustum = shadowCoord.x >= 0.0 && shadowCoord.x <= 1.0 && shadowCoord.y >= 0.0 && shadowCoord.y <= 1.0;
			bool frustumTest = inFrustum && shadowCoord.z <= 1.0;
			if ( frustumTest ) {
				float depth = texture2D( shadowMap, shadowCoord.xy ).r;
				#ifdef USE_REVERSED_DEPTH_BUFFER
					shadow = step( depth, shadowCoord.z );
				#else
					shadow = step( shadowCoord.z, depth );
				#endif
			}
			return mix( 1.0, shadow, shadowIntensity );
		}
	#endif
	#if NUM_SUN_LIGHT_SHADOWS > 0
		float getSunShadow(
			#if defined( SHADOWMAP_TYPE_PCF )
				sampler2DShadow shadowMap,
			#else
				sampler2D shadowMap,
			#endif
			SunLightShadow sunLightShadow,
			int shadowIndex
		) {
			vec4 shadowWorldPosition = vec4( vSunShadowWorldPosition.xyz + vSunShadowWorldNormal * sunLightShadow.shadowNormalBias, 1.0 );
			float viewDepth = vSunShadowWorldPosition.w;
			int cascadeOffset = shadowIndex * SUN_LIGHT_CASCADES;
			float shadow = 1.0;
			for ( int i = SUN_LIGHT_CASCADES - 1; i >= 0; i -- ) {
				vec4 cascade = sunShadowCascade[ cascadeOffset + i ];
				if ( viewDepth >= cascade.x && viewDepth < cascade.y ) {
					float cascadeShadow = getShadow(
						shadowMap,
						sunLightShadow.shadowMapSize,
						sunLightShadow.shadowIntensity,
						sunLightShadow.shadowBias,
						sunLightShadow.shadowRadius,
						sunShadowMatrix[ cascadeOffset + i ] * shadowWorldPosition
					);
					shadow = mix( cascadeShadow, shadow, smoothstep( cascade.z, cascade.y, viewDepth ) );
				}
			}
			return shadow;
		}
	#endif
	#if NUM_POINT_LIGHT_SHADOWS > 0
	#if defined( SHADOWMAP_TYPE_PCF )
	float getPointShadow( samplerCubeShadow shadowMap, vec2 shadowMapSize, float shadowIntensity, float shadowBias, float shadowRadius, vec4 shadowCoord, float shadowCameraNear, float shadowCameraFar ) {
		float shadow = 1.0;
		vec3 lightToPosition = shadowCoord.xyz;
		vec3 bd3D = normalize( lightToPosition );
		vec3 absVec = abs( lightToPosition );
		float viewSpaceZ = max( max( absVec.x, absVec.y ), absVec.z );
		if ( viewSpaceZ - shadowCameraFar <= 0.0 && viewSpaceZ - shadowCameraNear >= 0.0 ) {
			float lightDistance = length( lightToPosition );
			float depthRange = shadowCameraFar - shadowCameraNear;
			#ifdef USE_REVERSED_DEPTH_BUFFER
				float depthA = - shadowCameraNear / depthRange - shadowBias;
				float depthB = shadowCameraNear * shadowCameraFar / ( depthRange * lightDistance );
			#else
				float depthA = shadowCameraFar / depthRange + shadowBias;
				float depthB = - shadowCameraNear * shadowCameraFar / ( depthRange * lightDistance );
			#endif
			float texelSize = shadowRadius / shadowMapSize.x;
			vec3 absDir = abs( bd3D );
			vec3 tangent = absDir.x > absDir.z ? vec3( 0.0, 1.0, 0.0 ) : vec3( 1.0, 0.0, 0.0 );
			tangent = normalize( cross( bd3D, tangent ) );
			vec3 bitangent = cross( bd3D, tangent );
			float phi = interleavedGradientNoise( gl_FragCoord.xy ) * PI2;
			shadow = 0.0;
			for ( int i = 0; i < 5; i ++ ) {
				vec2 offset = vogelDiskSample( i, 5, phi );
				vec3 direction = bd3D + ( tangent * offset.x + bitangent * offset.y ) * texelSize;
				vec3 absDirection = abs( direction );
				float dp = depthA + depthB / max( max( absDirection.x, absDirection.y ), absDirection.z );
				shadow += texture( shadowMap, vec4( direction, dp ) );
			}
			shadow *= 0.2;
		}
		return mix( 1.0, shadow, shadowIntensity );
	}
	#elif defined( SHADOWMAP_TYPE_BASIC )
	float getPointShadow( samplerCube shadowMap, vec2 shadowMapSize, float shadowIntensity, float shadowBias, float shadowRadius, vec4 shadowCoord, float shadowCameraNear, float shadowCameraFar ) {
		float shadow = 1.0;
		vec3 lightToPosition = shadowCoord.xyz;
		vec3 absVec = abs( lightToPosition );
		float viewSpaceZ = max( max( absVec.x, absVec.y ), absVec.z );
		if ( viewSpaceZ - shadowCameraFar <= 0.0 && viewSpaceZ - shadowCameraNear >= 0.0 ) {
			float dp = ( shadowCameraFar * ( viewSpaceZ - shadowCameraNear ) ) / ( viewSpaceZ * ( shadowCameraFar - shadowCameraNear ) );
			dp += shadowBias;
			vec3 bd3D = normalize( lightToPosition );
			float depth = textureCube( shadowMap, bd3D ).r;
			#ifdef USE_REVERSED_DEPTH_BUFFER
				depth = 1.0 - depth;
			#endif
			shadow = step( dp, depth );
		}
		return mix( 1.0, shadow, shadowIntensity );
	}
	#endif
	#endif
#endif`,Ew=`#if NUM_SPOT_LIGHT_COORDS > 0
	uniform mat4 spotLightMatrix[ NUM_SPOT_LIGHT_COORDS ];
	varying vec4 vSpotLightCoord[ NUM_SPOT_LIGHT_COORDS ];
#endif
#ifdef USE_SHADOWMAP
	#if NUM_SUN_LIGHT_SHADOWS > 0
		varying vec4 vSunShadowWorldPosition;
		varying vec3 vSunShadowWorldNormal;
	#endif
	#if NUM_DIR_LIGHT_SHADOWS > 0
		uniform mat4 directionalShadowMatrix[ NUM_DIR_LIGHT_SHADOWS ];
		varying vec4 vDirectionalShadowCoord[ NUM_DIR_LIGHT_SHADOWS ];
		struct DirectionalLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
		};
		uniform DirectionalLightShadow directionalLightShadows[ NUM_DIR_LIGHT_SHADOWS ];
	#endif
	#if NUM_SPOT_LIGHT_SHADOWS > 0
		struct SpotLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
		};
		uniform SpotLightShadow spotLightShadows[ NUM_SPOT_LIGHT_SHADOWS ];
	#endif
	#if NUM_POINT_LIGHT_SHADOWS > 0
		uniform mat4 pointShadowMatrix[ NUM_POINT_LIGHT_SHADOWS ];
		varying vec4 vPointShadowCoord[ NUM_POINT_LIGHT_SHADOWS ];
		struct PointLightShadow {
			float shadowIntensity;
			float shadowBias;
			float shadowNormalBias;
			float shadowRadius;
			vec2 shadowMapSize;
			float shadowCameraNear;
			float shadowCameraFar;
		};
		uniform PointLightShadow pointLightShadows[ NUM_POINT_LIGHT_SHADOWS ];
	#endif
#endif`,Aw=`#if ( defined( USE_SHADOWMAP ) && ( NUM_DIR_LIGHT_SHADOWS > 0 || NUM_SUN_LIGHT_SHADOWS > 0 || NUM_POINT_LIGHT_SHADOWS > 0 ) ) || ( NUM_SPOT_LIGHT_COORDS > 0 )
	#ifdef HAS_NORMAL
		vec3 shadowWorldNormal = transformNormalByInverseViewMatrix( transformedNormal, viewMatrix );
	#else
		vec3 shadowWorldNormal = vec3( 0.0 );
	#endif
	vec4 shadowWorldPosition;
#endif
#if defined( USE_SHADOWMAP )
	#if NUM_SUN_LIGHT_SHADOWS > 0
		vSunShadowWorldPosition = vec4( worldPosition.xyz, - mvPosition.z );
		vSunShadowWorldNormal = shadowWorldNormal;
	#endif
	#if NUM_DIR_LIGHT_SHADOWS > 0
		#pragma unroll_loop_start
		for ( int i = 0; i < NUM_DIR_LIGHT_SHADOWS; i ++ ) {
			shadowWorldPosition = worldPosition + vec4( shadowWorldNormal * directionalLightShadows[ i ].shadowNormalBias, 0 );
			vDirectionalShadowCoord[ i ] = directionalShadowMatrix[ i ] * shadowWorldPosition;
		}
		#pragma unroll_loop_end
	#endif
	#if NUM_POINT_LIGHT_SHADOWS > 0
		#pragma unroll_loop_start
		for ( int i = 0; i < NUM_POINT_LIGHT_SHADOWS; i ++ ) {
			shadowWorldPosition = worldPosition + vec4( shadowWorldNormal * pointLightShadows[ i ].shadowNormalBias, 0 );
			vPointShadowCoord[ i ] = pointShadowMatrix[ i ] * shadowWorldPosition;
		}
		#pragma unroll_loop_end
	#endif
#endif
#if NUM_SPOT_LIGHT_COORDS > 0
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_SPOT_LIGHT_COORDS; i ++ ) {
		shadowWorldPosition = worldPosition;
		#if ( defined( USE_SHADOWMAP ) && UNROLLED_LOOP_INDEX < NUM_SPOT_LIGHT_SHADOWS )
			shadowWorldPosition.xyz += shadowWorldNormal * spotLightShadows[ i ].shadowNormalBias;
		#endif
		vSpotLightCoord[ i ] = spotLightMatrix[ i ] * shadowWorldPosition;
	}
	#pragma unroll_loop_end
#endif`,Rw=`float getShadowMask() {
	float shadow = 1.0;
	#ifdef USE_SHADOWMAP
	#if NUM_SUN_LIGHT_SHADOWS > 0
	SunLightShadow sunLight;
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_SUN_LIGHT_SHADOWS; i ++ ) {
		sunLight = sunLightShadows[ i ];
		shadow *= receiveShadow ? getSunShadow( sunShadowMap[ i ], sunLight, UNROLLED_LOOP_INDEX ) : 1.0;
	}
	#pragma unroll_loop_end
	#endif
	#if NUM_DIR_LIGHT_SHADOWS > 0
	DirectionalLightShadow directionalLight;
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_DIR_LIGHT_SHADOWS; i ++ ) {
		directionalLight = directionalLightShadows[ i ];
		shadow *= receiveShadow ? getShadow( directionalShadowMap[ i ], directionalLight.shadowMapSize, directionalLight.shadowIntensity, directionalLight.shadowBias, directionalLight.shadowRadius, vDirectionalShadowCoord[ i ] ) : 1.0;
	}
	#pragma unroll_loop_end
	#endif
	#if NUM_SPOT_LIGHT_SHADOWS > 0
	SpotLightShadow spotLight;
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_SPOT_LIGHT_SHADOWS; i ++ ) {
		spotLight = spotLightShadows[ i ];
		shadow *= receiveShadow ? getShadow( spotShadowMap[ i ], spotLight.shadowMapSize, spotLight.shadowIntensity, spotLight.shadowBias, spotLight.shadowRadius, vSpotLightCoord[ i ] ) : 1.0;
	}
	#pragma unroll_loop_end
	#endif
	#if NUM_POINT_LIGHT_SHADOWS > 0 && ( defined( SHADOWMAP_TYPE_PCF ) || defined( SHADOWMAP_TYPE_BASIC ) )
	PointLightShadow pointLight;
	#pragma unroll_loop_start
	for ( int i = 0; i < NUM_POINT_LIGHT_SHADOWS; i ++ ) {
		pointLight = pointLightShadows[ i ];
		shadow *= receiveShadow ? getPointShadow( pointShadowMap[ i ], pointLight.shadowMapSize, pointLight.shadowIntensity, pointLight.shadowBias, pointLight.shadowRadius, vPointShadowCoord[ i ], pointLight.shadowCameraNear, pointLight.shadowCameraFar ) : 1.0;
	}
	#pragma unroll_loop_end
	#endif
	#endif
	return shadow;
}`,Cw=`#ifdef USE_SKINNING
	mat4 boneMatX = getBoneMatrix( skinIndex.x );
	mat4 boneMatY = getBoneMatrix( skinIndex.y );
	mat4 boneMatZ = getBoneMatrix( skinIndex.z );
	mat4 boneMatW = getBoneMatrix( skinIndex.w );
#endif`,Pw=`#ifdef USE_SKINNING
	uniform mat4 bindMatrix;
	uniform mat4 bindMatrixInverse;
	uniform highp sampler2D boneTexture;
	mat4 getBoneMatrix( const in float i ) {
		int size = textureSize( boneTexture, 0 ).x;
		int j = int( i ) * 4;
		int x = j % size;
		int y = j / size;
		vec4 v1 = texelFetch( boneTexture, ivec2( x, y ), 0 );
		vec4 v2 = texelFetch( boneTexture, ivec2( x + 1, y ), 0 );
		vec4 v3 = texelFetch( boneTexture, ivec2( x + 2, y ), 0 );
		vec4 v4 = texelFetch( boneTexture, ivec2( x + 3, y ), 0 );
		return mat4( v1, v2, v3, v4 );
	}
#endif`,Iw=`#ifdef USE_SKINNING
	vec4 skinVertex = bindMatrix * vec4( transformed, 1.0 );
	vec4 skinned = vec4( 0.0 );
	skinned += boneMatX * skinVertex * skinWeight.x;
	skinned += boneMatY * skinVertex * skinWeight.y;
	skinned += boneMatZ * skinVertex * skinWeight.z;
	skinned += boneMatW * skinVertex * skinWeight.w;
	transformed = ( bindMatrixInverse * skinned ).xyz;
#endif`,Lw=`#ifdef USE_SKINNING
	mat4 skinMatrix = mat4( 0.0 );
	skinMatrix += skinWeight.x * boneMatX;
	skinMatrix += skinWeight.y * boneMatY;
	skinMatrix += skinWeight.z * boneMatZ;
	skinMatrix += skinWeight.w * boneMatW;
	skinMatrix = bindMatrixInverse * skinMatrix * bindMatrix;
	objectNormal = vec4( skinMatrix * vec4( objectNormal, 0.0 ) ).xyz;
	#ifdef USE_TANGENT
		objectTangent = vec4( skinMatrix * vec4( objectTangent, 0.0 ) ).xyz;
	#endif
#endif`,Nw=`float specularStrength;
#ifdef USE_SPECULARMAP
	vec4 texelSpecular = texture2D( specularMap, vSpecularMapUv );
	specularStrength = texelSpecular.r;
#else
	specularStrength = 1.0;
#endif`,Dw=`#ifdef USE_SPECULARMAP
	uniform sampler2D specularMap;
#endif`,Ow=`#if defined( TONE_MAPPING )
	gl_FragColor.rgb = toneMapping( gl_FragColor.rgb );
#endif`,kw=`#ifndef saturate
#define saturate( a ) clamp( a, 0.0, 1.0 )
#endif
uniform float toneMappingExposure;
vec3 LinearToneMapping( vec3 color ) {
	return saturate( toneMappingExposure * color );
}
vec3 ReinhardToneMapping( vec3 color ) {
	color *= toneMappingExposure;
	return saturate( color / ( vec3( 1.0 ) + color ) );
}
vec3 CineonToneMapping( vec3 color ) {
	color *= toneMappingExposure;
	color = max( vec3( 0.0 ), color - 0.004 );
	return pow( ( color * ( 6.2 * color + 0.5 ) ) / ( color * ( 6.2 * color + 1.7 ) + 0.06 ), vec3( 2.2 ) );
}
vec3 RRTAndODTFit( vec3 v ) {
	vec3 a = v * ( v + 0.0245786 ) - 0.000090537;
	vec3 b = v * ( 0.983729 * v + 0.4329510 ) + 0.238081;
	return a / b;
}
vec3 ACESFilmicToneMapping( vec3 color ) {
	const mat3 ACESInputMat = mat3(
		vec3( 0.59719, 0.07600, 0.02840 ),		vec3( 0.35458, 0.90834, 0.13383 ),
		vec3( 0.04823, 0.01566, 0.83777 )
	);
	const mat3 ACESOutputMat = mat3(
		vec3(  1.60475, -0.10208, -0.00327 ),		vec3( -0.53108,  1.10813, -0.07276 ),
		vec3( -0.07367, -0.00605,  1.07602 )
	);
	color *= toneMappingExposure / 0.6;
	color = ACESInputMat * color;
	color = RRTAndODTFit( color );
	color = ACESOutputMat * color;
	return saturate( color );
}
const mat3 LINEAR_REC2020_TO_LINEAR_SRGB = mat3(
	vec3( 1.6605, - 0.1246, - 0.0182 ),
	vec3( - 0.5876, 1.1329, - 0.1006 ),
	vec3( - 0.0728, - 0.0083, 1.1187 )
);
const mat3 LINEAR_SRGB_TO_LINEAR_REC2020 = mat3(
	vec3( 0.6274, 0.0691, 0.0164 ),
	vec3( 0.3293, 0.9195, 0.0880 ),
	vec3( 0.0433, 0.0113, 0.8956 )
);
vec3 agxDefaultContrastApprox( vec3 x ) {
	vec3 x2 = x * x;
	vec3 x4 = x2 * x2;
	return + 15.5 * x4 * x2
		- 40.14 * x4 * x
		+ 31.96 * x4
		- 6.868 * x2 * x
		+ 0.4298 * x2
		+ 0.1191 * x
		- 0.00232;
}
vec3 AgXToneMapping( vec3 color ) {
	const mat3 AgXInsetMatrix = mat3(
		vec3( 0.856627153315983, 0.137318972929847, 0.11189821299995 ),
		vec3( 0.0951212405381588, 0.761241990602591, 0.0767994186031903 ),
		vec3( 0.0482516061458583, 0.101439036467562, 0.811302368396859 )
	);
	const mat3 AgXOutsetMatrix = mat3(
		vec3( 1.1271005818144368, - 0.1413297634984383, - 0.14132976349843826 ),
		vec3( - 0.11060664309660323, 1.157823702216272, - 0.11060664309660294 ),
		vec3( - 0.016493938717834573, - 0.016493938717834257, 1.2519364065950405 )
	);
	const float AgxMinEv = - 12.47393;	const float AgxMaxEv = 4.026069;
	color *= toneMappingExposure;
	color = LINEAR_SRGB_TO_LINEAR_REC2020 * color;
	color = AgXInsetMatrix * color;
	color = max( color, 1e-10 );	color = log2( color );
	color = ( color - AgxMinEv ) / ( AgxMaxEv - AgxMinEv );
	color = clamp( color, 0.0, 1.0 );
	color = agxDefaultContrastApprox( color );
	color = AgXOutsetMatrix * color;
	color = pow( max( vec3( 0.0 ), color ), vec3( 2.2 ) );
	color = LINEAR_REC2020_TO_LINEAR_SRGB * color;
	color = clamp( color, 0.0, 1.0 );
	return color;
}
vec3 NeutralToneMapping( vec3 color ) {
	const float StartCompression = 0.8 - 0.04;
	const float Desaturation = 0.15;
	color *= toneMappingExposure;
	float x = min( color.r, min( color.g, color.b ) );
	float offset = x < 0.08 ? x - 6.25 * x * x : 0.04;
	color -= offset;
	float peak = max( color.r, max( color.g, color.b ) );
	if ( peak < StartCompression ) return color;
	float d = 1. - StartCompression;
	float newPeak = 1. - d * d / ( peak + d - StartCompression );
	color *= newPeak / peak;
	float g = 1. - 1. / ( Desaturation * ( peak - newPeak ) + 1. );
	return mix( color, vec3( newPeak ), g );
}
vec3 CustomToneMapping( vec3 color ) { return color; }`,Uw=`#ifdef USE_TRANSMISSION
	material.transmission = transmission;
	material.transmissionAlpha = 1.0;
	material.thickness = thickness;
	material.attenuationDistance = attenuationDistance;
	material.attenuationColor = attenuationColor;
	#ifdef USE_TRANSMISSIONMAP
		material.transmission *= texture2D( transmissionMap, vTransmissionMapUv ).r;
	#endif
	#ifdef USE_THICKNESSMAP
		material.thickness *= texture2D( thicknessMap, vThicknessMapUv ).g;
	#endif
	vec3 pos = vWorldPosition;
	vec3 v = normalize( cameraPosition - pos );
	vec3 n = transformNormalByInverseViewMatrix( normal, viewMatrix );
	vec4 transmitted = getIBLVolumeRefraction(
		n, v, material.roughness, material.diffuseContribution, material.specularColorBlended, material.specularF90,
		pos, modelMatrix, viewMatrix, projectionMatrix, material.dispersion, material.ior, material.thickness,
		material.attenuationColor, material.attenuationDistance );
	material.transmissionAlpha = mix( material.transmissionAlpha, transmitted.a, material.transmission );
	totalDiffuse = mix( totalDiffuse, transmitted.rgb, material.transmission );
#endif`,Fw=`#ifdef USE_TRANSMISSION
	uniform float transmission;
	uniform float thickness;
	uniform float attenuationDistance;
	uniform vec3 attenuationColor;
	#ifdef USE_TRANSMISSIONMAP
		uniform sampler2D transmissionMap;
	#endif
	#ifdef USE_THICKNESSMAP
		uniform sampler2D thicknessMap;
	#endif
	uniform vec2 transmissionSamplerSize;
	uniform sampler2D transmissionSamplerMap;
	uniform mat4 modelMatrix;
	uniform mat4 projectionMatrix;
	varying vec3 vWorldPosition;
	float w0( float a ) {
		return ( 1.0 / 6.0 ) * ( a * ( a * ( - a + 3.0 ) - 3.0 ) + 1.0 );
	}
	float w1( float a ) {
		return ( 1.0 / 6.0 ) * ( a *  a * ( 3.0 * a - 6.0 ) + 4.0 );
	}
	float w2( float a ){
		return ( 1.0 / 6.0 ) * ( a * ( a * ( - 3.0 * a + 3.0 ) + 3.0 ) + 1.0 );
	}
	float w3( float a ) {
		return ( 1.0 / 6.0 ) * ( a * a * a );
	}
	float g0( float a ) {
		return w0( a ) + w1( a );
	}
	float g1( float a ) {
		return w2( a ) + w3( a );
	}
	float h0( float a ) {
		return - 1.0 + w1( a ) / ( w0( a ) + w1( a ) );
	}
	float h1( float a ) {
		return 1.0 + w3( a ) / ( w2( a ) + w3( a ) );
	}
	vec4 bicubic( sampler2D tex, vec2 uv, vec4 texelSize, float lod ) {
		uv = uv * texelSize.zw + 0.5;
		vec2 iuv = floor( uv );
		vec2 fuv = fract( uv );
		float g0x = g0( fuv.x );
		float g1x = g1( fuv.x );
		float h0x = h0( fuv.x );
		float h1x = h1( fuv.x );
		float h0y = h0( fuv.y );
		float h1y = h1( fuv.y );
		vec2 p0 = ( vec2( iuv.x + h0x, iuv.y + h0y ) - 0.5 ) * texelSize.xy;
		vec2 p1 = ( vec2( iuv.x + h1x, iuv.y + h0y ) - 0.5 ) * texelSize.xy;
		vec2 p2 = ( vec2( iuv.x + h0x, iuv.y + h1y ) - 0.5 ) * texelSize.xy;
		vec2 p3 = ( vec2( iuv.x + h1x, iuv.y + h1y ) - 0.5 ) * texelSize.xy;
		return g0( fuv.y ) * ( g0x * textureLod( tex, p0, lod ) + g1x * textureLod( tex, p1, lod ) ) +
			g1( fuv.y ) * ( g0x * textureLod( tex, p2, lod ) + g1x * textureLod( tex, p3, lod ) );
	}
	vec4 textureBicubic( sampler2D sampler, vec2 uv, float lod ) {
		vec2 fLodSize = vec2( textureSize( sampler, int( lod ) ) );
		vec2 cLodSize = vec2( textureSize( sampler, int( lod + 1.0 ) ) );
		vec2 fLodSizeInv = 1.0 / fLodSize;
		vec2 cLodSizeInv = 1.0 / cLodSize;
		vec4 fSample = bicubic( sampler, uv, vec4( fLodSizeInv, fLodSize ), floor( lod ) );
		vec4 cSample = bicubic( sampler, uv, vec4( cLodSizeInv, cLodSize ), ceil( lod ) );
		return mix( fSample, cSample, fract( lod ) );
	}
	vec3 getVolumeTransmissionRay( const in vec3 n, const in vec3 v, const in float thickness, const in float ior, const in mat4 modelMatrix ) {
		vec3 refractionVector = refract( - v, normalize( n ), 1.0 / ior );
		vec3 modelScale;
		modelScale.x = length( vec3( modelMatrix[ 0 ].xyz ) );
		modelScale.y = length( vec3( modelMatrix[ 1 ].xyz ) );
		modelScale.z = length( vec3( modelMatrix[ 2 ].xyz ) );
		return normalize( refractionVector ) * thickness * modelScale;
	}
	float applyIorToRoughness( const in float roughness, const in float ior ) {
		return roughness * clamp( ior * 2.0 - 2.0, 0.0, 1.0 );
	}
	vec4 getTransmissionSample( const in vec2 fragCoord, const in float roughness, const in float ior ) {
		float lod = log2( transmissionSamplerSize.x ) * applyIorToRoughness( roughness, ior );
		return textureBicubic( transmissionSamplerMap, fragCoord.xy, lod );
	}
	vec3 volumeAttenuation( const in float transmissionDistance, const in vec3 attenuationColor, const in float attenuationDistance ) {
		if ( isinf( attenuationDistance ) ) {
			return vec3( 1.0 );
		} else {
			vec3 attenuationCoefficient = -log( attenuationColor ) / attenuationDistance;
			vec3 transmittance = exp( - attenuationCoefficient * transmissionDistance );			return transmittance;
		}
	}
	vec4 getIBLVolumeRefraction( const in vec3 n, const in vec3 v, const in float roughness, const in vec3 diffuseColor,
		const in vec3 specularColor, const in float specularF90, const in vec3 position, const in mat4 modelMatrix,
		const in mat4 viewMatrix, const in mat4 projMatrix, const in float dispersion, const in float ior, const in float thickness,
		const in vec3 attenuationColor, const in float attenuationDistance ) {
		vec4 transmittedLight;
		vec3 transmittance;
		#ifdef USE_DISPERSION
			float halfSpread = ( ior - 1.0 ) * 0.025 * dispersion;
			vec3 iors = vec3( ior - halfSpread, ior, ior + halfSpread );
			for ( int i = 0; i < 3; i ++ ) {
				vec3 transmissionRay = getVolumeTransmissionRay( n, v, thickness, iors[ i ], modelMatrix );
				vec3 refractedRayExit = position + transmissionRay;
				vec4 ndcPos = projMatrix * viewMatrix * vec4( refractedRayExit, 1.0 );
				vec2 refractionCoords = ndcPos.xy / ndcPos.w;
				refractionCoords += 1.0;
				refractionCoords /= 2.0;
				vec4 transmissionSample = getTransmissionSample( refractionCoords, roughness, iors[ i ] );
				transmittedLight[ i ] = transmissionSample[ i ];
				transmittedLight.a += transmissionSample.a;
				transmittance[ i ] = diffuseColor[ i ] * volumeAttenuation( length( transmissionRay ), attenuationColor, attenuationDistance )[ i ];
			}
			transmittedLight.a /= 3.0;
		#else
			vec3 transmissionRay = getVolumeTransmissionRay( n, v, thickness, ior, modelMatrix );
			vec3 refractedRayExit = position + transmissionRay;
			vec4 ndcPos = projMatrix * viewMatrix * vec4( refractedRayExit, 1.0 );
			vec2 refractionCoords = ndcPos.xy / ndcPos.w;
			refractionCoords += 1.0;
			refractionCoords /= 2.0;
			transmittedLight = getTransmissionSample( refractionCoords, roughness, ior );
			transmittance = diffuseColor * volumeAttenuation( length( transmissionRay ), attenuationColor, attenuationDistance );
		#endif
		vec3 attenuatedColor = transmittance * transmittedLight.rgb;
		vec3 F = EnvironmentBRDF( n, v, specularColor, specularF90, roughness );
		float transmittanceFactor = ( transmittance.r + transmittance.g + transmittance.b ) / 3.0;
		return vec4( ( 1.0 - F ) * attenuatedColor, 1.0 - ( 1.0 - transmittedLight.a ) * transmittanceFactor );
	}
#endif`,Bw=`#if defined( USE_UV ) || defined( USE_ANISOTROPY )
	varying vec2 vUv;
#endif
#ifdef USE_MAP
	varying vec2 vMapUv;
#endif
#ifdef USE_ALPHAMAP
	varying vec2 vAlphaMapUv;
#endif
#ifdef USE_LIGHTMAP
	varying vec2 vLightMapUv;
#endif
#ifdef USE_AOMAP
	varying vec2 vAoMapUv;
#endif
#ifdef USE_BUMPMAP
	varying vec2 vBumpMapUv;
#endif
#ifdef USE_NORMALMAP
	varying vec2 vNormalMapUv;
#endif
#ifdef USE_EMISSIVEMAP
	varying vec2 vEmissiveMapUv;
#endif
#ifdef USE_METALNESSMAP
	varying vec2 vMetalnessMapUv;
#endif
#ifdef USE_ROUGHNESSMAP
	varying vec2 vRoughnessMapUv;
#endif
#ifdef USE_DIFFUSE_ROUGHNESSMAP
	varying vec2 vDiffuseRoughnessMapUv;
#endif
#ifdef USE_ANISOTROPYMAP
	varying vec2 vAnisotropyMapUv;
#endif
#ifdef USE_CLEARCOATMAP
	varying vec2 vClearcoatMapUv;
#endif
#ifdef USE_CLEARCOAT_NORMALMAP
	varying vec2 vClearcoatNormalMapUv;
#endif
#ifdef USE_CLEARCOAT_ROUGHNESSMAP
	varying vec2 vClearcoatRoughnessMapUv;
#endif
#ifdef USE_IRIDESCENCEMAP
	varying vec2 vIridescenceMapUv;
#endif
#ifdef USE_IRIDESCENCE_THICKNESSMAP
	varying vec2 vIridescenceThicknessMapUv;
#endif
#ifdef USE_SHEEN_COLORMAP
	varying vec2 vSheenColorMapUv;
#endif
#ifdef USE_SHEEN_ROUGHNESSMAP
	varying vec2 vSheenRoughnessMapUv;
#endif
#ifdef USE_SPECULARMAP
	varying vec2 vSpecularMapUv;
#endif
#ifdef USE_SPECULAR_COLORMAP
	varying vec2 vSpecularColorMapUv;
#endif
#ifdef USE_SPECULAR_INTENSITYMAP
	varying vec2 vSpecularIntensityMapUv;
#endif
#ifdef USE_TRANSMISSIONMAP
	uniform mat3 transmissionMapTransform;
	varying vec2 vTransmissionMapUv;
#endif
#ifdef USE_THICKNESSMAP
	uniform mat3 thicknessMapTransform;
	varying vec2 vThicknessMapUv;
#endif`,zw=`#if defined( USE_UV ) || defined( USE_ANISOTROPY )
	varying vec2 vUv;
#endif
#ifdef USE_MAP
	uniform mat3 mapTransform;
	varying vec2 vMapUv;
#endif
#ifdef USE_ALPHAMAP
	uniform mat3 alphaMapTransform;
	varying vec2 vAlphaMapUv;
#endif
#ifdef USE_LIGHTMAP
	uniform mat3 lightMapTransform;
	varying vec2 vLightMapUv;
#endif
#ifdef USE_AOMAP
	uniform mat3 aoMapTransform;
	varying vec2 vAoMapUv;
#endif
#ifdef USE_BUMPMAP
	uniform mat3 bumpMapTransform;
	varying vec2 vBumpMapUv;
#endif
#ifdef USE_NORMALMAP
	uniform mat3 normalMapTransform;
	varying vec2 vNormalMapUv;
#endif
#ifdef USE_DISPLACEMENTMAP
	uniform mat3 displacementMapTransform;
	varying vec2 vDisplacementMapUv;
#endif
#ifdef USE_EMISSIVEMAP
	uniform mat3 emissiveMapTransform;
	varying vec2 vEmissiveMapUv;
#endif
#ifdef USE_METALNESSMAP
	uniform mat3 metalnessMapTransform;
	varying vec2 vMetalnessMapUv;
#endif
#ifdef USE_ROUGHNESSMAP
	uniform mat3 roughnessMapTransform;
	varying vec2 vRoughnessMapUv;
#endif
#ifdef USE_DIFFUSE_ROUGHNESSMAP
	uniform mat3 diffuseRoughnessMapTransform;
	varying vec2 vDiffuseRoughnessMapUv;
#endif
#ifdef USE_ANISOTROPYMAP
	uniform mat3 anisotropyMapTransform;
	varying vec2 vAnisotropyMapUv;
#endif
#ifdef USE_CLEARCOATMAP
	uniform mat3 clearcoatMapTransform;
	varying vec2 vClearcoatMapUv;
#endif
#ifdef USE_CLEARCOAT_NORMALMAP
	uniform mat3 clearcoatNormalMapTransform;
	varying vec2 vClearcoatNormalMapUv;
#endif
#ifdef USE_CLEARCOAT_ROUGHNESSMAP
	uniform mat3 clearcoatRoughnessMapTransform;
	varying vec2 vClearcoatRoughnessMapUv;
#endif
#ifdef USE_SHEEN_COLORMAP
	uniform mat3 sheenColorMapTransform;
	varying vec2 vSheenColorMapUv;
#endif
#ifdef USE_SHEEN_ROUGHNESSMAP
	uniform mat3 sheenRoughnessMapTransform;
	varying vec2 vSheenRoughnessMapUv;
#endif
#ifdef USE_IRIDESCENCEMAP
	uniform mat3 iridescenceMapTransform;
	varying vec2 vIridescenceMapUv;
#endif
#ifdef USE_IRIDESCENCE_THICKNESSMAP
	uniform mat3 iridescenceThicknessMapTransform;
	varying vec2 vIridescenceThicknessMapUv;
#endif
#ifdef USE_SPECULARMAP
	uniform mat3 specularMapTransform;
	varying vec2 vSpecularMapUv;
#endif
#ifdef USE_SPECULAR_COLORMAP
	uniform mat3 specularColorMapTransform;
	varying vec2 vSpecularColorMapUv;
#endif
#ifdef USE_SPECULAR_INTENSITYMAP
	uniform mat3 specularIntensityMapTransform;
	varying vec2 vSpecularIntensityMapUv;
#endif
#ifdef USE_TRANSMISSIONMAP
	uniform mat3 transmissionMapTransform;
	varying vec2 vTransmissionMapUv;
#endif
#ifdef USE_THICKNESSMAP
	uniform mat3 thicknessMapTransform;
	varying vec2 vThicknessMapUv;
#endif`,Hw=`#if defined( USE_UV ) || defined( USE_ANISOTROPY )
	vUv = vec3( uv, 1 ).xy;
#endif
#ifdef USE_MAP
	vMapUv = ( mapTransform * vec3( MAP_UV, 1 ) ).xy;
#endif
#ifdef USE_ALPHAMAP
	vAlphaMapUv = ( alphaMapTransform * vec3( ALPHAMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_LIGHTMAP
	vLightMapUv = ( lightMapTransform * vec3( LIGHTMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_AOMAP
	vAoMapUv = ( aoMapTransform * vec3( AOMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_BUMPMAP
	vBumpMapUv = ( bumpMapTransform * vec3( BUMPMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_NORMALMAP
	vNormalMapUv = ( normalMapTransform * vec3( NORMALMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_DISPLACEMENTMAP
	vDisplacementMapUv = ( displacementMapTransform * vec3( DISPLACEMENTMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_EMISSIVEMAP
	vEmissiveMapUv = ( emissiveMapTransform * vec3( EMISSIVEMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_METALNESSMAP
	vMetalnessMapUv = ( metalnessMapTransform * vec3( METALNESSMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_ROUGHNESSMAP
	vRoughnessMapUv = ( roughnessMapTransform * vec3( ROUGHNESSMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_DIFFUSE_ROUGHNESSMAP
	vDiffuseRoughnessMapUv = ( diffuseRoughnessMapTransform * vec3( DIFFUSE_ROUGHNESSMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_ANISOTROPYMAP
	vAnisotropyMapUv = ( anisotropyMapTransform * vec3( ANISOTROPYMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_CLEARCOATMAP
	vClearcoatMapUv = ( clearcoatMapTransform * vec3( CLEARCOATMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_CLEARCOAT_NORMALMAP
	vClearcoatNormalMapUv = ( clearcoatNormalMapTransform * vec3( CLEARCOAT_NORMALMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_CLEARCOAT_ROUGHNESSMAP
	vClearcoatRoughnessMapUv = ( clearcoatRoughnessMapTransform * vec3( CLEARCOAT_ROUGHNESSMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_IRIDESCENCEMAP
	vIridescenceMapUv = ( iridescenceMapTransform * vec3( IRIDESCENCEMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_IRIDESCENCE_THICKNESSMAP
	vIridescenceThicknessMapUv = ( iridescenceThicknessMapTransform * vec3( IRIDESCENCE_THICKNESSMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_SHEEN_COLORMAP
	vSheenColorMapUv = ( sheenColorMapTransform * vec3( SHEEN_COLORMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_SHEEN_ROUGHNESSMAP
	vSheenRoughnessMapUv = ( sheenRoughnessMapTransform * vec3( SHEEN_ROUGHNESSMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_SPECULARMAP
	vSpecularMapUv = ( specularMapTransform * vec3( SPECULARMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_SPECULAR_COLORMAP
	vSpecularColorMapUv = ( specularColorMapTransform * vec3( SPECULAR_COLORMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_SPECULAR_INTENSITYMAP
	vSpecularIntensityMapUv = ( specularIntensityMapTransform * vec3( SPECULAR_INTENSITYMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_TRANSMISSIONMAP
	vTransmissionMapUv = ( transmissionMapTransform * vec3( TRANSMISSIONMAP_UV, 1 ) ).xy;
#endif
#ifdef USE_THICKNESSMAP
	vThicknessMapUv = ( thicknessMapTransform * vec3( THICKNESSMAP_UV, 1 ) ).xy;
#endif`,Gw=`#if defined( USE_ENVMAP ) || defined( DISTANCE ) || defined ( USE_SHADOWMAP ) || defined ( USE_TRANSMISSION ) || NUM_SPOT_LIGHT_COORDS > 0
	vec4 worldPosition = vec4( transformed, 1.0 );
	#ifdef USE_BATCHING
		worldPosition = batchingMatrix * worldPosition;
	#endif
	#ifdef USE_INSTANCING
		worldPosition = instanceMatrix * worldPosition;
	#endif
	worldPosition = modelMatrix * worldPosition;
#endif`,Vw=`varying vec2 vUv;
uniform mat3 uvTransform;
void main() {
	vUv = ( uvTransform * vec3( uv, 1 ) ).xy;
	gl_Position = vec4( position.xy, 1.0, 1.0 );
}`,Ww=`uniform sampler2D t2D;
uniform float backgroundIntensity;
varying vec2 vUv;
void main() {
	vec4 texColor = texture2D( t2D, vUv );
	#ifdef DECODE_VIDEO_TEXTURE
		texColor = vec4( mix( pow( texColor.rgb * 0.9478672986 + vec3( 0.0521327014 ), vec3( 2.4 ) ), texColor.rgb * 0.0773993808, vec3( lessThanEqual( texColor.rgb, vec3( 0.04045 ) ) ) ), texColor.w );
	#endif
	texColor.rgb *= backgroundIntensity;
	gl_FragColor = texColor;
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
}`,Xw=`varying vec3 vWorldDirection;
#include <common>
void main() {
	vWorldDirection = transformDirection( position, modelMatrix );
	#include <begin_vertex>
	#include <project_vertex>
	gl_Position.z = gl_Position.w;
}`,$w=`uniform float backgroundBlurriness;
uniform float backgroundIntensity;
uniform mat3 backgroundRotation;
varying vec3 vWorldDirection;
#include <envmap_common_pars_fragment>
void main() {
	#ifdef ENVMAP_TYPE_PMREM
		vec4 texColor = textureLod( envMap, backgroundRotation * vWorldDirection, roughnessToMip( backgroundBlurriness ) );
	#else
		vec4 texColor = textureCube( envMap, backgroundRotation * vWorldDirection );
	#endif
	texColor.rgb *= backgroundIntensity;
	gl_FragColor = texColor;
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
}`,qw=`varying vec3 vWorldDirection;
#include <common>
void main() {
	vWorldDirection = transformDirection( position, modelMatrix );
	#include <begin_vertex>
	#include <project_vertex>
	gl_Position.z = gl_Position.w;
}`,Yw=`uniform samplerCube tCube;
uniform float tFlip;
uniform float opacity;
varying vec3 vWorldDirection;
void main() {
	vec4 texColor = textureCube( tCube, vec3( tFlip * vWorldDirection.x, vWorldDirection.yz ) );
	gl_FragColor = texColor;
	gl_FragColor.a *= opacity;
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
}`,jw=`#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
varying vec2 vHighPrecisionZW;
void main() {
	#include <uv_vertex>
	#include <batching_vertex>
	#include <skinbase_vertex>
	#include <morphinstance_vertex>
	#ifdef USE_DISPLACEMENTMAP
		#include <beginnormal_vertex>
		#include <morphnormal_vertex>
		#include <skinnormal_vertex>
	#endif
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	vHighPrecisionZW = gl_Position.zw;
}`,Jw=`#if DEPTH_PACKING == 3200
	uniform float opacity;
#endif
#include <common>
#include <packing>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
varying vec2 vHighPrecisionZW;
void main() {
	vec4 diffuseColor = vec4( 1.0 );
	#include <clipping_planes_fragment>
	#if DEPTH_PACKING == 3200
		diffuseColor.a = opacity;
	#endif
	#include <map_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <logdepthbuf_fragment>
	#ifdef USE_REVERSED_DEPTH_BUFFER
		float fragCoordZ = vHighPrecisionZW[ 0 ] / vHighPrecisionZW[ 1 ];
	#else
		float fragCoordZ = 0.5 * vHighPrecisionZW[ 0 ] / vHighPrecisionZW[ 1 ] + 0.5;
	#endif
	#if DEPTH_PACKING == 3200
		gl_FragColor = vec4( vec3( 1.0 - fragCoordZ ), opacity );
	#elif DEPTH_PACKING == 3201
		gl_FragColor = packDepthToRGBA( fragCoordZ );
	#elif DEPTH_PACKING == 3202
		gl_FragColor = vec4( packDepthToRGB( fragCoordZ ), 1.0 );
	#elif DEPTH_PACKING == 3203
		gl_FragColor = vec4( packDepthToRG( fragCoordZ ), 0.0, 1.0 );
	#endif
}`,Kw=`#define DISTANCE
varying vec3 vWorldPosition;
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <batching_vertex>
	#include <skinbase_vertex>
	#include <morphinstance_vertex>
	#ifdef USE_DISPLACEMENTMAP
		#include <beginnormal_vertex>
		#include <morphnormal_vertex>
		#include <skinnormal_vertex>
	#endif
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <worldpos_vertex>
	#include <clipping_planes_vertex>
	vWorldPosition = worldPosition.xyz;
}`,Zw=`#define DISTANCE
uniform vec3 referencePosition;
uniform float nearDistance;
uniform float farDistance;
varying vec3 vWorldPosition;
#include <common>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( 1.0 );
	#include <clipping_planes_fragment>
	#include <map_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	float dist = length( vWorldPosition - referencePosition );
	dist = ( dist - nearDistance ) / ( farDistance - nearDistance );
	dist = saturate( dist );
	gl_FragColor = vec4( dist, 0.0, 0.0, 1.0 );
}`,Qw=`varying vec3 vWorldDirection;
#include <common>
void main() {
	vWorldDirection = transformDirection( position, modelMatrix );
	#include <begin_vertex>
	#include <project_vertex>
}`,eM=`uniform sampler2D tEquirect;
varying vec3 vWorldDirection;
#include <common>
void main() {
	vec3 direction = normalize( vWorldDirection );
	vec2 sampleUV = equirectUv( direction );
	gl_FragColor = texture2D( tEquirect, sampleUV );
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
}`,tM=`uniform float scale;
attribute float lineDistance;
varying float vLineDistance;
#include <common>
#include <uv_pars_vertex>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <morphtarget_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	vLineDistance = scale * lineDistance;
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	#include <fog_vertex>
}`,nM=`uniform vec3 diffuse;
uniform float opacity;
uniform float dashSize;
uniform float totalSize;
varying float vLineDistance;
#include <common>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <fog_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	if ( mod( vLineDistance, totalSize ) > dashSize ) {
		discard;
	}
	vec3 outgoingLight = vec3( 0.0 );
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	outgoingLight = diffuseColor.rgb;
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
}`,iM=`#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <envmap_pars_vertex>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <batching_vertex>
	#if defined ( USE_ENVMAP ) || defined ( USE_SKINNING )
		#include <beginnormal_vertex>
		#include <morphnormal_vertex>
		#include <skinbase_vertex>
		#include <skinnormal_vertex>
		#include <defaultnormal_vertex>
	#endif
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	#include <worldpos_vertex>
	#include <envmap_vertex>
	#include <fog_vertex>
}`,sM=`uniform vec3 diffuse;
uniform float opacity;
#ifndef FLAT_SHADED
	varying vec3 vNormal;
#endif
#include <common>
#include <dithering_pars_fragment>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <aomap_pars_fragment>
#include <lightmap_pars_fragment>
#include <envmap_common_pars_fragment>
#include <envmap_pars_fragment>
#include <fog_pars_fragment>
#include <specularmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <specularmap_fragment>
	ReflectedLight reflectedLight = ReflectedLight( vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ) );
	#ifdef USE_LIGHTMAP
		vec4 lightMapTexel = texture2D( lightMap, vLightMapUv );
		reflectedLight.indirectDiffuse += lightMapTexel.rgb * lightMapIntensity * RECIPROCAL_PI;
	#else
		reflectedLight.indirectDiffuse += vec3( 1.0 );
	#endif
	#include <aomap_fragment>
	reflectedLight.indirectDiffuse *= diffuseColor.rgb;
	vec3 outgoingLight = reflectedLight.indirectDiffuse;
	#include <envmap_fragment>
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
	#include <dithering_fragment>
}`,rM=`#define LAMBERT
varying vec3 vViewPosition;
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <envmap_pars_vertex>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <normal_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <shadowmap_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <normal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	vViewPosition = - mvPosition.xyz;
	#include <worldpos_vertex>
	#include <envmap_vertex>
	#include <shadowmap_vertex>
	#include <fog_vertex>
}`,oM=`#define LAMBERT
uniform vec3 diffuse;
uniform vec3 emissive;
uniform float opacity;
#include <common>
#include <dithering_pars_fragment>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <aomap_pars_fragment>
#include <lightmap_pars_fragment>
#include <emissivemap_pars_fragment>
#include <envmap_common_pars_fragment>
#include <envmap_pars_fragment>
#include <envmap_physical_pars_fragment>
#include <fog_pars_fragment>
#include <bsdfs>
#include <lights_pars_begin>
#include <normal_pars_fragment>
#include <lights_lambert_pars_fragment>
#include <shadowmap_pars_fragment>
#include <bumpmap_pars_fragment>
#include <normalmap_pars_fragment>
#include <specularmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	ReflectedLight reflectedLight = ReflectedLight( vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ) );
	vec3 totalEmissiveRadiance = emissive;
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <specularmap_fragment>
	#include <normal_fragment_begin>
	#include <normal_fragment_maps>
	#include <emissivemap_fragment>
	#include <lights_lambert_fragment>
	#include <lights_fragment_begin>
	#include <lights_fragment_maps>
	#include <lights_fragment_end>
	#include <aomap_fragment>
	vec3 outgoingLight = reflectedLight.directDiffuse + reflectedLight.indirectDiffuse + totalEmissiveRadiance;
	#include <envmap_fragment>
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
	#include <dithering_fragment>
}`,aM=`#define MATCAP
varying vec3 vViewPosition;
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <color_pars_vertex>
#include <displacementmap_pars_vertex>
#include <fog_pars_vertex>
#include <normal_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <normal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	#include <fog_vertex>
	vViewPosition = - mvPosition.xyz;
}`,lM=`#define MATCAP
uniform vec3 diffuse;
uniform float opacity;
uniform sampler2D matcap;
varying vec3 vViewPosition;
#include <common>
#include <dithering_pars_fragment>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <fog_pars_fragment>
#include <normal_pars_fragment>
#include <bumpmap_pars_fragment>
#include <normalmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <normal_fragment_begin>
	#include <normal_fragment_maps>
	vec3 viewDir = normalize( vViewPosition );
	vec3 x = normalize( vec3( viewDir.z, 0.0, - viewDir.x ) );
	vec3 y = cross( viewDir, x );
	vec2 uv = vec2( dot( x, normal ), dot( y, normal ) ) * 0.495 + 0.5;
	#ifdef USE_MATCAP
		vec4 matcapColor = texture2D( matcap, uv );
	#else
		vec4 matcapColor = vec4( vec3( mix( 0.2, 0.8, uv.y ) ), 1.0 );
	#endif
	vec3 outgoingLight = diffuseColor.rgb * matcapColor.rgb;
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
	#include <dithering_fragment>
}`,cM=`#define NORMAL
#if defined( FLAT_SHADED ) || defined( USE_BUMPMAP ) || defined( USE_NORMALMAP_TANGENTSPACE )
	varying vec3 vViewPosition;
#endif
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <normal_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphinstance_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <normal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
#if defined( FLAT_SHADED ) || defined( USE_BUMPMAP ) || defined( USE_NORMALMAP_TANGENTSPACE )
	vViewPosition = - mvPosition.xyz;
#endif
}`,hM=`#define NORMAL
uniform float opacity;
#if defined( FLAT_SHADED ) || defined( USE_BUMPMAP ) || defined( USE_NORMALMAP_TANGENTSPACE )
	varying vec3 vViewPosition;
#endif
#include <uv_pars_fragment>
#include <normal_pars_fragment>
#include <bumpmap_pars_fragment>
#include <normalmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( 0.0, 0.0, 0.0, opacity );
	#include <clipping_planes_fragment>
	#include <logdepthbuf_fragment>
	#include <normal_fragment_begin>
	#include <normal_fragment_maps>
	gl_FragColor = vec4( normalize( normal ) * 0.5 + 0.5, diffuseColor.a );
	#ifdef OPAQUE
		gl_FragColor.a = 1.0;
	#endif
}`,uM=`#define PHONG
varying vec3 vViewPosition;
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <envmap_pars_vertex>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <normal_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <shadowmap_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphcolor_vertex>
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphinstance_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <normal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	vViewPosition = - mvPosition.xyz;
	#include <worldpos_vertex>
	#include <envmap_vertex>
	#include <shadowmap_vertex>
	#include <fog_vertex>
}`,dM=`#define PHONG
uniform vec3 diffuse;
uniform vec3 emissive;
uniform vec3 specular;
uniform float shininess;
uniform float opacity;
#include <common>
#include <dithering_pars_fragment>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <aomap_pars_fragment>
#include <lightmap_pars_fragment>
#include <emissivemap_pars_fragment>
#include <envmap_common_pars_fragment>
#include <envmap_pars_fragment>
#include <envmap_physical_pars_fragment>
#include <fog_pars_fragment>
#include <bsdfs>
#include <lights_pars_begin>
#include <normal_pars_fragment>
#include <lights_phong_pars_fragment>
#include <shadowmap_pars_fragment>
#include <bumpmap_pars_fragment>
#include <normalmap_pars_fragment>
#include <specularmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	ReflectedLight reflectedLight = ReflectedLight( vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ) );
	vec3 totalEmissiveRadiance = emissive;
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <specularmap_fragment>
	#include <normal_fragment_begin>
	#include <normal_fragment_maps>
	#include <emissivemap_fragment>
	#include <lights_phong_fragment>
	#include <lights_fragment_begin>
	#include <lights_fragment_maps>
	#include <lights_fragment_end>
	#include <aomap_fragment>
	vec3 outgoingLight = reflectedLight.directDiffuse + reflectedLight.indirectDiffuse + reflectedLight.directSpecular + reflectedLight.indirectSpecular + totalEmissiveRadiance;
	#include <envmap_fragment>
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
	#include <dithering_fragment>
}`,fM=`#define STANDARD
varying vec3 vViewPosition;
#ifdef USE_TRANSMISSION
	varying vec3 vWorldPosition;
#endif
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <normal_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <shadowmap_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <normal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	vViewPosition = - mvPosition.xyz;
	#include <worldpos_vertex>
	#include <shadowmap_vertex>
	#include <fog_vertex>
#ifdef USE_TRANSMISSION
	vWorldPosition = worldPosition.xyz;
#endif
}`,pM=`#define STANDARD
#ifdef PHYSICAL
	#define IOR
	#define USE_SPECULAR
#endif
uniform vec3 diffuse;
uniform vec3 emissive;
uniform float roughness;
uniform float metalness;
uniform float opacity;
#ifdef IOR
	uniform float ior;
#endif
#ifdef USE_SPECULAR
	uniform float specularIntensity;
	uniform vec3 specularColor;
	#ifdef USE_SPECULAR_COLORMAP
		uniform sampler2D specularColorMap;
	#endif
	#ifdef USE_SPECULAR_INTENSITYMAP
		uniform sampler2D specularIntensityMap;
	#endif
#endif
#ifdef USE_CLEARCOAT
	uniform float clearcoat;
	uniform float clearcoatRoughness;
#endif
#ifdef USE_DIFFUSE_ROUGHNESS
	uniform float diffuseRoughness;
	#ifdef USE_DIFFUSE_ROUGHNESSMAP
		uniform sampler2D diffuseRoughnessMap;
	#endif
#endif
#ifdef USE_DISPERSION
	uniform float dispersion;
#endif
#ifdef USE_RETROREFLECTION
	uniform float retroreflectivity;
#endif
#ifdef USE_IRIDESCENCE
	uniform float iridescence;
	uniform float iridescenceIOR;
	uniform float iridescenceThicknessMinimum;
	uniform float iridescenceThicknessMaximum;
#endif
#ifdef USE_SHEEN
	uniform vec3 sheenColor;
	uniform float sheenRoughness;
	#ifdef USE_SHEEN_COLORMAP
		uniform sampler2D sheenColorMap;
	#endif
	#ifdef USE_SHEEN_ROUGHNESSMAP
		uniform sampler2D sheenRoughnessMap;
	#endif
#endif
#ifdef USE_ANISOTROPY
	uniform vec2 anisotropyVector;
	#ifdef USE_ANISOTROPYMAP
		uniform sampler2D anisotropyMap;
	#endif
#endif
varying vec3 vViewPosition;
#include <common>
#include <dithering_pars_fragment>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <aomap_pars_fragment>
#include <lightmap_pars_fragment>
#include <emissivemap_pars_fragment>
#include <iridescence_fragment>
#include <envmap_common_pars_fragment>
#include <envmap_physical_pars_fragment>
#include <fog_pars_fragment>
#include <lights_pars_begin>
#include <normal_pars_fragment>
#include <lights_physical_pars_fragment>
#include <transmission_pars_fragment>
#include <shadowmap_pars_fragment>
#include <bumpmap_pars_fragment>
#include <normalmap_pars_fragment>
#include <clearcoat_pars_fragment>
#include <iridescence_pars_fragment>
#include <roughnessmap_pars_fragment>
#include <metalnessmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	ReflectedLight reflectedLight = ReflectedLight( vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ) );
	vec3 totalEmissiveRadiance = emissive;
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <roughnessmap_fragment>
	#include <metalnessmap_fragment>
	#include <normal_fragment_begin>
	#include <normal_fragment_maps>
	#include <clearcoat_normal_fragment_begin>
	#include <clearcoat_normal_fragment_maps>
	#include <emissivemap_fragment>
	#include <lights_physical_fragment>
	#include <lights_fragment_begin>
	#include <lights_fragment_maps>
	#include <lights_fragment_end>
	#include <aomap_fragment>
	vec3 totalDiffuse = reflectedLight.directDiffuse + reflectedLight.indirectDiffuse;
	vec3 totalSpecular = reflectedLight.directSpecular + reflectedLight.indirectSpecular;
	#include <transmission_fragment>
	vec3 outgoingLight = totalDiffuse + totalSpecular + totalEmissiveRadiance;
	#ifdef USE_SHEEN
 
		outgoingLight = outgoingLight + sheenSpecularDirect + sheenSpecularIndirect;
 
 	#endif
	#ifdef USE_CLEARCOAT
		float dotNVcc = saturate( dot( geometryClearcoatNormal, geometryViewDir ) );
		vec3 Fcc = F_Schlick( material.clearcoatF0, material.clearcoatF90, dotNVcc );
		outgoingLight = outgoingLight * ( 1.0 - material.clearcoat * Fcc ) + ( clearcoatSpecularDirect + clearcoatSpecularIndirect ) * material.clearcoat;
	#endif
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
	#include <dithering_fragment>
}`,mM=`#define TOON
varying vec3 vViewPosition;
#include <common>
#include <batching_pars_vertex>
#include <uv_pars_vertex>
#include <displacementmap_pars_vertex>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <normal_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <shadowmap_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <normal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <displacementmap_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	vViewPosition = - mvPosition.xyz;
	#include <worldpos_vertex>
	#include <shadowmap_vertex>
	#include <fog_vertex>
}`,gM=`#define TOON
uniform vec3 diffuse;
uniform vec3 emissive;
uniform float opacity;
#include <common>
#include <dithering_pars_fragment>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <aomap_pars_fragment>
#include <lightmap_pars_fragment>
#include <emissivemap_pars_fragment>
#include <gradientmap_pars_fragment>
#include <fog_pars_fragment>
#include <bsdfs>
#include <lights_pars_begin>
#include <normal_pars_fragment>
#include <lights_toon_pars_fragment>
#include <shadowmap_pars_fragment>
#include <bumpmap_pars_fragment>
#include <normalmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	ReflectedLight reflectedLight = ReflectedLight( vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ) );
	vec3 totalEmissiveRadiance = emissive;
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <color_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	#include <normal_fragment_begin>
	#include <normal_fragment_maps>
	#include <emissivemap_fragment>
	#include <lights_toon_fragment>
	#include <lights_fragment_begin>
	#include <lights_fragment_maps>
	#include <lights_fragment_end>
	#include <aomap_fragment>
	vec3 outgoingLight = reflectedLight.directDiffuse + reflectedLight.indirectDiffuse + totalEmissiveRadiance;
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
	#include <dithering_fragment>
}`,_M=`uniform float size;
uniform float scale;
#include <common>
#include <color_pars_vertex>
#include <fog_pars_vertex>
#include <morphtarget_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
#ifdef USE_POINTS_UV
	varying vec2 vUv;
	uniform mat3 uvTransform;
#endif
void main() {
	#ifdef USE_POINTS_UV
		vUv = ( uvTransform * vec3( uv, 1 ) ).xy;
	#endif
	#include <color_vertex>
	#include <morphinstance_vertex>
	#include <morphcolor_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <project_vertex>
	gl_PointSize = size;
	#ifdef USE_SIZEATTENUATION
		bool isPerspective = isPerspectiveMatrix( projectionMatrix );
		if ( isPerspective ) gl_PointSize *= ( scale / - mvPosition.z );
	#endif
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	#include <worldpos_vertex>
	#include <fog_vertex>
}`,xM=`uniform vec3 diffuse;
uniform float opacity;
#include <common>
#include <color_pars_fragment>
#include <map_particle_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <fog_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	vec3 outgoingLight = vec3( 0.0 );
	#include <logdepthbuf_fragment>
	#include <map_particle_fragment>
	#include <color_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	outgoingLight = diffuseColor.rgb;
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
}`,yM=`#include <common>
#include <batching_pars_vertex>
#include <fog_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <shadowmap_pars_vertex>
void main() {
	#include <batching_vertex>
	#include <beginnormal_vertex>
	#include <morphinstance_vertex>
	#include <morphnormal_vertex>
	#include <skinbase_vertex>
	#include <skinnormal_vertex>
	#include <defaultnormal_vertex>
	#include <begin_vertex>
	#include <morphtarget_vertex>
	#include <skinning_vertex>
	#include <project_vertex>
	#include <logdepthbuf_vertex>
	#include <worldpos_vertex>
	#include <shadowmap_vertex>
	#include <fog_vertex>
}`,vM=`uniform vec3 color;
uniform float opacity;
#include <common>
#include <fog_pars_fragment>
#include <bsdfs>
#include <lights_pars_begin>
#include <logdepthbuf_pars_fragment>
#include <shadowmap_pars_fragment>
#include <shadowmask_pars_fragment>
void main() {
	#include <logdepthbuf_fragment>
	gl_FragColor = vec4( color, opacity * ( 1.0 - getShadowMask() ) );
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
	#include <premultiplied_alpha_fragment>
}`,bM=`uniform float rotation;
uniform vec2 center;
#include <common>
#include <uv_pars_vertex>
#include <fog_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
void main() {
	#include <uv_vertex>
	vec4 mvPosition = modelViewMatrix[ 3 ];
	vec2 scale = vec2( length( modelMatrix[ 0 ].xyz ), length( modelMatrix[ 1 ].xyz ) );
	#ifndef USE_SIZEATTENUATION
		bool isPerspective = isPerspectiveMatrix( projectionMatrix );
		if ( isPerspective ) scale *= - mvPosition.z;
	#endif
	vec2 alignedPosition = ( position.xy - ( center - vec2( 0.5 ) ) ) * scale;
	vec2 rotatedPosition;
	rotatedPosition.x = cos( rotation ) * alignedPosition.x - sin( rotation ) * alignedPosition.y;
	rotatedPosition.y = sin( rotation ) * alignedPosition.x + cos( rotation ) * alignedPosition.y;
	mvPosition.xy += rotatedPosition;
	gl_Position = projectionMatrix * mvPosition;
	#include <logdepthbuf_vertex>
	#include <clipping_planes_vertex>
	#include <fog_vertex>
}`,SM=`uniform vec3 diffuse;
uniform float opacity;
#include <common>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <alphatest_pars_fragment>
#include <alphahash_pars_fragment>
#include <fog_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
void main() {
	vec4 diffuseColor = vec4( diffuse, opacity );
	#include <clipping_planes_fragment>
	vec3 outgoingLight = vec3( 0.0 );
	#include <logdepthbuf_fragment>
	#include <map_fragment>
	#include <alphamap_fragment>
	#include <alphatest_fragment>
	#include <alphahash_fragment>
	outgoingLight = diffuseColor.rgb;
	#include <opaque_fragment>
	#include <tonemapping_fragment>
	#include <colorspace_fragment>
	#include <fog_fragment>
}`,Ze={alphahash_fragment:Wb,alphahash_pars_fragment:Xb,alphamap_fragment:$b,alphamap_pars_fragment:qb,alphatest_fragment:Yb,alphatest_pars_fragment:jb,aomap_fragment:Jb,aomap_pars_fragment:Kb,batching_pars_vertex:Zb,batching_vertex:Qb,begin_vertex:eS,beginnormal_vertex:tS,bsdfs:nS,iridescence_fragment:iS,bumpmap_pars_fragment:sS,clipping_planes_fragment:rS,clipping_planes_pars_fragment:oS,clipping_planes_pars_vertex:aS,
clipping_planes_vertex:lS,color_fragment:cS,color_pars_fragment:hS,color_pars_vertex:uS,color_vertex:dS,common:fS,defaultnormal_vertex:pS,displacementmap_pars_vertex:mS,displacementmap_vertex:gS,emissivemap_fragment:_S,emissivemap_pars_fragment:xS,colorspace_fragment:yS,colorspace_pars_fragment:vS,envmap_fragment:bS,envmap_common_pars_fragment:SS,envmap_pars_fragment:wS,envmap_pars_vertex:MS,envmap_physical_pars_fragment:OS,
envmap_vertex:TS,fog_vertex:ES,fog_pars_vertex:AS,fog_fragment:RS,fog_pars_fragment:CS,gradientmap_pars_fragment:PS,lightmap_pars_fragment:IS,lights_lambert_fragment:LS,lights_lambert_pars_fragment:NS,lights_pars_begin:DS,lights_toon_fragment:kS,lights_toon_pars_fragment:US,lights_phong_fragment:FS,lights_phong_pars_fragment:BS,lights_physical_fragment:zS,lights_physical_pars_fragment:HS,lights_fragment_begin:GS,
lights_fragment_maps:VS,lights_fragment_end:WS,lightprobes_pars_fragment:XS,logdepthbuf_fragment:$S,logdepthbuf_pars_fragment:qS,logdepthbuf_pars_vertex:YS,logdepthbuf_vertex:jS,map_fragment:JS,map_pars_fragment:KS,map_particle_fragment:ZS,map_particle_pars_fragment:QS,metalnessmap_fragment:ew,metalnessmap_pars_fragment:tw,morphinstance_vertex:nw,morphcolor_vertex:iw,morphnormal_vertex:sw,morphtarget_pars_vertex:rw,
morphtarget_vertex:ow,normal_fragment_begin:aw,normal_fragment_maps:lw,normal_pars_fragment:cw,normal_pars_vertex:hw,normal_vertex:uw,normalmap_pars_fragment:dw,clearcoat_normal_fragment_begin:fw,clearcoat_normal_fragment_maps:pw,clearcoat_pars_fragment:mw,iridescence_pars_fragment:gw,opaque_fragment:_w,packing:xw,premultiplied_alpha_fragment:yw,project_vertex:vw,dithering_fragment:bw,dithering_pars_fragment:Sw,
roughnessmap_fragment:ww,roughnessmap_pars_fragment:Mw,shadowmap_pars_fragment:Tw,shadowmap_pars_vertex:Ew,shadowmap_vertex:Aw,shadowmask_pars_fragment:Rw,skinbase_vertex:Cw,skinning_pars_vertex:Pw,skinning_vertex:Iw,skinnormal_vertex:Lw,specularmap_fragment:Nw,specularmap_pars_fragment:Dw,tonemapping_fragment:Ow,tonemapping_pars_fragment:kw,transmission_fragment:Uw,transmission_pars_fragment:Fw,uv_pars_fragment:Bw,
uv_pars_vertex:zw,uv_vertex:Hw,worldpos_vertex:Gw,background_vert:Vw,background_frag:Ww,backgroundCube_vert:Xw,backgroundCube_frag:$w,cube_vert:qw,cube_frag:Yw,depth_vert:jw,depth_frag:Jw,distance_vert:Kw,distance_frag:Zw,equirect_vert:Qw,equirect_frag:eM,linedashed_vert:tM,linedashed_frag:nM,meshbasic_vert:iM,meshbasic_frag:sM,meshlambert_vert:rM,meshlambert_frag:oM,meshmatcap_vert:aM,meshmatcap_frag:lM,
meshnormal_vert:cM,meshnormal_frag:hM,meshphong_vert:uM,meshphong_frag:dM,meshphysical_vert:fM,meshphysical_frag:pM,meshtoon_vert:mM,meshtoon_frag:gM,points_vert:_M,points_frag:xM,shadow_vert:yM,shadow_frag:vM,sprite_vert:bM,sprite_frag:SM},Se={common:{diffuse:{value:new Ie(16777215)},opacity:{value:1},map:{value:null},mapTransform:{value:new Xe},alphaMap:{value:null},alphaMapTransform:{value:new Xe},
alphaTest:{value:0}},specularmap:{specularMap:{value:null},specularMapTransform:{value:new Xe}},envmap:{envMap:{value:null},envMapRotation:{value:new Xe},reflectivity:{value:1},ior:{value:1.5},refractionRatio:{value:.98},dfgLUT:{value:null}},aomap:{aoMap:{value:null},aoMapIntensity:{value:1},aoMapTransform:{value:new Xe}},lightmap:{lightMap:{value:null},lightMapIntensity:{value:1},lightMapTransform:{
value:new Xe}},bumpmap:{bumpMap:{value:null},bumpMapTransform:{value:new Xe},bumpScale:{value:1}},normalmap:{normalMap:{value:null},normalMapTransform:{value:new Xe},normalScale:{value:new Fe(1,1)}},displacementmap:{displacementMap:{value:null},displacementMapTransform:{value:new Xe},displacementScale:{value:1},displacementBias:{value:0}},emissivemap:{emissiveMap:{value:null},emissiveMapTransform:{
value:new Xe}},metalnessmap:{metalnessMap:{value:null},metalnessMapTransform:{value:new Xe}},roughnessmap:{roughnessMap:{value:null},roughnessMapTransform:{value:new Xe}},gradientmap:{gradientMap:{value:null}},fog:{fogDensity:{value:25e-5},fogNear:{value:1},fogFar:{value:2e3},fogColor:{value:new Ie(16777215)}},lights:{ambientLightColor:{value:[]},lightProbe:{value:[]},sunLights:{value:[],properties:{
direction:{},color:{}}},sunLightShadows:{value:[],properties:{shadowIntensity:1,shadowBias:{},shadowNormalBias:{},shadowRadius:{},shadowMapSize:{}}},sunShadowMatrix:{value:[]},sunShadowCascade:{value:[]},directionalLights:{value:[],properties:{direction:{},color:{}}},directionalLightShadows:{value:[],properties:{shadowIntensity:1,shadowBias:{},shadowNormalBias:{},shadowRadius:{},shadowMapSize:{}}},
directionalShadowMatrix:{value:[]},spotLights:{value:[],properties:{color:{},position:{},direction:{},distance:{},coneCos:{},penumbraCos:{},decay:{}}},spotLightShadows:{value:[],properties:{shadowIntensity:1,shadowBias:{},shadowNormalBias:{},shadowRadius:{},shadowMapSize:{}}},spotLightMap:{value:[]},spotLightMatrix:{value:[]},pointLights:{value:[],properties:{color:{},position:{},decay:{},distance:{}}},
pointLightShadows:{value:[],properties:{shadowIntensity:1,shadowBias:{},shadowNormalBias:{},shadowRadius:{},shadowMapSize:{},shadowCameraNear:{},shadowCameraFar:{}}},pointShadowMatrix:{value:[]},hemisphereLights:{value:[],properties:{direction:{},skyColor:{},groundColor:{}}},rectAreaLights:{value:[],properties:{color:{},position:{},width:{},height:{}}},ltc_1:{value:null},ltc_2:{value:null},probesSH:{
value:[]},probesMin:{value:[]},probesMax:{value:[]},probesResolution:{value:[]}},points:{diffuse:{value:new Ie(16777215)},opacity:{value:1},size:{value:1},scale:{value:1},map:{value:null},alphaMap:{value:null},alphaMapTransform:{value:new Xe},alphaTest:{value:0},uvTransform:{value:new Xe}},sprite:{diffuse:{value:new Ie(16777215)},opacity:{value:1},center:{value:new Fe(.5,.5)},rotation:{value:0},map:{
value:null},mapTransform:{value:new Xe},alphaMap:{value:null},alphaMapTransform:{value:new Xe},alphaTest:{value:0}}},Si={basic:{uniforms:gn([Se.common,Se.specularmap,Se.envmap,Se.aomap,Se.lightmap,Se.fog]),vertexShader:Ze.meshbasic_vert,fragmentShader:Ze.meshbasic_frag},lambert:{uniforms:gn([Se.common,Se.specularmap,Se.envmap,Se.aomap,Se.lightmap,Se.emissivemap,Se.bumpmap,Se.normalmap,Se.displacementmap,
Se.fog,Se.lights,{emissive:{value:new Ie(0)},envMapIntensity:{value:1}}]),vertexShader:Ze.meshlambert_vert,fragmentShader:Ze.meshlambert_frag},phong:{uniforms:gn([Se.common,Se.specularmap,Se.envmap,Se.aomap,Se.lightmap,Se.emissivemap,Se.bumpmap,Se.normalmap,Se.displacementmap,Se.fog,Se.lights,{emissive:{value:new Ie(0)},specular:{value:new Ie(1118481)},shininess:{value:30},envMapIntensity:{value:1}}]),
vertexShader:Ze.meshphong_vert,fragmentShader:Ze.meshphong_frag},standard:{uniforms:gn([Se.common,Se.envmap,Se.aomap,Se.lightmap,Se.emissivemap,Se.bumpmap,Se.normalmap,Se.displacementmap,Se.roughnessmap,Se.metalnessmap,Se.fog,Se.lights,{emissive:{value:new Ie(0)},roughness:{value:1},metalness:{value:0},envMapIntensity:{value:1}}]),vertexShader:Ze.meshphysical_vert,fragmentShader:Ze.meshphysical_frag},
toon:{uniforms:gn([Se.common,Se.aomap,Se.lightmap,Se.emissivemap,Se.bumpmap,Se.normalmap,Se.displacementmap,Se.gradientmap,Se.fog,Se.lights,{emissive:{value:new Ie(0)}}]),vertexShader:Ze.meshtoon_vert,fragmentShader:Ze.meshtoon_frag},matcap:{uniforms:gn([Se.common,Se.bumpmap,Se.normalmap,Se.displacementmap,Se.fog,{matcap:{value:null}}]),vertexShader:Ze.meshmatcap_vert,fragmentShader:Ze.meshmatcap_frag},
points:{uniforms:gn([Se.points,Se.fog]),vertexShader:Ze.points_vert,fragmentShader:Ze.points_frag},dashed:{uniforms:gn([Se.common,Se.fog,{scale:{value:1},dashSize:{value:1},totalSize:{value:2}}]),vertexShader:Ze.linedashed_vert,fragmentShader:Ze.linedashed_frag},depth:{uniforms:gn([Se.common,Se.displacementmap]),vertexShader:Ze.depth_vert,fragmentShader:Ze.depth_frag},normal:{uniforms:gn([Se.common,
Se.bumpmap,Se.normalmap,Se.displacementmap,{opacity:{value:1}}]),vertexShader:Ze.meshnormal_vert,fragmentShader:Ze.meshnormal_frag},sprite:{uniforms:gn([Se.sprite,Se.fog]),vertexShader:Ze.sprite_vert,fragmentShader:Ze.sprite_frag},background:{uniforms:{uvTransform:{value:new Xe},t2D:{value:null},backgroundIntensity:{value:1}},vertexShader:Ze.background_vert,fragmentShader:Ze.background_frag},backgroundCube:{
uniforms:{envMap:{value:null},backgroundBlurriness:{value:0},backgroundIntensity:{value:1},backgroundRotation:{value:new Xe}},vertexShader:Ze.backgroundCube_vert,fragmentShader:Ze.backgroundCube_frag},cube:{uniforms:{tCube:{value:null},tFlip:{value:-1},opacity:{value:1}},vertexShader:Ze.cube_vert,fragmentShader:Ze.cube_frag},equirect:{uniforms:{tEquirect:{value:null}},vertexShader:Ze.equirect_vert,
fragmentShader:Ze.equirect_frag},distance:{uniforms:gn([Se.common,Se.displacementmap,{referencePosition:{value:new H},nearDistance:{value:1},farDistance:{value:1e3}}]),vertexShader:Ze.distance_vert,fragmentShader:Ze.distance_frag},shadow:{uniforms:gn([Se.lights,Se.fog,{color:{value:new Ie(0)},opacity:{value:1}}]),vertexShader:Ze.shadow_vert,fragmentShader:Ze.shadow_frag}};Si.physical={uniforms:gn(
[Si.standard.uniforms,{clearcoat:{value:0},clearcoatMap:{value:null},clearcoatMapTransform:{value:new Xe},clearcoatNormalMap:{value:null},clearcoatNormalMapTransform:{value:new Xe},clearcoatNormalScale:{value:new Fe(1,1)},clearcoatRoughness:{value:0},clearcoatRoughnessMap:{value:null},clearcoatRoughnessMapTransform:{value:new Xe},diffuseRoughness:{value:0},diffuseRoughnessMap:{value:null},diffuseRoughnessMapTransform:{
value:new Xe},dispersion:{value:0},retroreflectivity:{value:0},iridescence:{value:0},iridescenceMap:{value:null},iridescenceMapTransform:{value:new Xe},iridescenceIOR:{value:1.3},iridescenceThicknessMinimum:{value:100},iridescenceThicknessMaximum:{value:400},iridescenceThicknessMap:{value:null},iridescenceThicknessMapTransform:{value:new Xe},sheen:{value:0},sheenColor:{value:new Ie(0)},sheenColorMap:{
value:null},sheenColorMapTransform:{value:new Xe},sheenRoughness:{value:1},sheenRoughnessMap:{value:null},sheenRoughnessMapTransform:{value:new Xe},transmission:{value:0},transmissionMap:{value:null},transmissionMapTransform:{value:new Xe},transmissionSamplerSize:{value:new Fe},transmissionSamplerMap:{value:null},thickness:{value:0},thicknessMap:{value:null},thicknessMapTransform:{value:new Xe},attenuationDistance:{
value:0},attenuationColor:{value:new Ie(0)},specularColor:{value:new Ie(1,1,1)},specularColorMap:{value:null},specularColorMapTransform:{value:new Xe},specularIntensity:{value:1},specularIntensityMap:{value:null},specularIntensityMapTransform:{value:new Xe},anisotropyVector:{value:new Fe},anisotropyMap:{value:null},anisotropyMapTransform:{value:new Xe}}]),vertexShader:Ze.meshphysical_vert,fragmentShader:Ze.
meshphysical_frag};var kc={r:0,b:0,g:0},wM=new We,p_=new Xe;p_.set(-1,0,0,0,1,0,0,0,1);function MM(n,e,t,i,s,r){let o=new Ie(0),a=s===!0?0:1,l,c,h=null,u=0,f=null;function d(v){let M=v.isScene===!0?v.background:null;if(M&&M.isTexture){let w=v.backgroundBlurriness>0;M=e.get(M,w)}return M}function m(v){let M=!1,w=d(v);w===null?g(o,a):w&&w.isColor&&(g(w,1),M=!0);let A=n.xr.getEnvironmentBlendMode();A===
"additive"?t.buffers.color.setClear(0,0,0,1,r):A==="alpha-blend"&&t.buffers.color.setClear(0,0,0,0,r),(n.autoClear||M)&&(t.buffers.depth.setTest(!0),t.buffers.depth.setMask(!0),t.buffers.color.setMask(!0),n.clear(n.autoClearColor,n.autoClearDepth,n.autoClearStencil))}function y(v,M){let w=d(M);w&&w.isCubeTexture?(c===void 0&&(c=new kt(new Vr(1,1,1),new mi({name:"BackgroundCubeMaterial",uniforms:Zs(
Si.backgroundCube.uniforms),vertexShader:Si.backgroundCube.vertexShader,fragmentShader:Si.backgroundCube.fragmentShader,side:wn,depthTest:!1,depthWrite:!1,fog:!1,allowOverride:!1})),c.geometry.deleteAttribute("normal"),c.geometry.deleteAttribute("uv"),c.onBeforeRender=function(A,b,x){this.matrixWorld.copyPosition(x.matrixWorld)},Object.defineProperty(c.material,"envMap",{get:function(){return this.
uniforms.envMap.value}}),i.update(c)),c.material.uniforms.envMap.value=w,c.material.uniforms.backgroundBlurriness.value=M.backgroundBlurriness,c.material.uniforms.backgroundIntensity.value=M.backgroundIntensity,c.material.uniforms.backgroundRotation.value.setFromMatrix4(wM.makeRotationFromEuler(M.backgroundRotation)).transpose(),w.isRenderTargetTexture===!1&&c.material.uniforms.backgroundRotation.
value.premultiply(p_),c.material.toneMapped=et.getTransfer(w.colorSpace)!==pt,(h!==w||u!==w.version||f!==n.toneMapping)&&(c.material.needsUpdate=!0,h=w,u=w.version,f=n.toneMapping),c.layers.enableAll(),v.unshift(c,c.geometry,c.material,0,0,null)):w&&w.isTexture&&(l===void 0&&(l=new kt(new Vs(2,2),new mi({name:"BackgroundMaterial",uniforms:Zs(Si.background.uniforms),vertexShader:Si.background.vertexShader,
fragmentShader:Si.background.fragmentShader,side:xi,depthTest:!1,depthWrite:!1,fog:!1,allowOverride:!1})),l.geometry.deleteAttribute("normal"),Object.defineProperty(l.material,"map",{get:function(){return this.uniforms.t2D.value}}),i.update(l)),l.material.uniforms.t2D.value=w,l.material.uniforms.backgroundIntensity.value=M.backgroundIntensity,l.material.toneMapped=et.getTransfer(w.colorSpace)!==pt,
w.matrixAutoUpdate===!0&&w.updateMatrix(),l.material.uniforms.uvTransform.value.copy(w.matrix),(h!==w||u!==w.version||f!==n.toneMapping)&&(l.material.needsUpdate=!0,h=w,u=w.version,f=n.toneMapping),l.layers.enableAll(),v.unshift(l,l.geometry,l.material,0,0,null))}function g(v,M){v.getRGB(kc,ad(n)),t.buffers.color.setClear(kc.r,kc.g,kc.b,M,r)}function _(){c!==void 0&&(c.geometry.dispose(),c.material.
dispose(),c=void 0),l!==void 0&&(l.geometry.dispose(),l.material.dispose(),l=void 0)}return{getClearColor:function(){return o},setClearColor:function(v,M=1){o.set(v),a=M,g(o,a)},getClearAlpha:function(){return a},setClearAlpha:function(v){a=v,g(o,a)},render:m,addToRenderList:y,dispose:_}}function TM(n,e){let t=n.getParameter(n.MAX_VERTEX_ATTRIBS),i={},s=f(null),r=s,o=!1;function a(I,B,V,N,F){let W=!1,
G=u(I,N,V,B);r!==G&&(r=G,c(r.object)),W=d(I,N,V,F),W&&m(I,N,V,F),F!==null&&e.update(F,n.ELEMENT_ARRAY_BUFFER),(W||o)&&(o=!1,w(I,B,V,N),F!==null&&n.bindBuffer(n.ELEMENT_ARRAY_BUFFER,e.get(F).buffer))}function l(){return n.createVertexArray()}function c(I){return n.bindVertexArray(I)}function h(I){return n.deleteVertexArray(I)}function u(I,B,V,N){let F=N.wireframe===!0,W=i[B.id];W===void 0&&(W={},i[B.
id]=W);let G=I.isInstancedMesh===!0?I.id:0,te=W[G];te===void 0&&(te={},W[G]=te);let R=te[V.id];R===void 0&&(R={},te[V.id]=R);let k=R[F];return k===void 0&&(k=f(l()),R[F]=k),k}function f(I){let B=[],V=[],N=[];for(let F=0;F<t;F++)B[F]=0,V[F]=0,N[F]=0;return{geometry:null,program:null,wireframe:!1,newAttributes:B,enabledAttributes:V,attributeDivisors:N,object:I,attributes:{},index:null}}function d(I,B,V,N){
let F=r.attributes,W=B.attributes,G=0,te=V.getAttributes();for(let R in te)if(te[R].location>=0){let z=F[R],ne=W[R];if(ne===void 0&&(R==="instanceMatrix"&&I.instanceMatrix&&(ne=I.instanceMatrix),R==="instanceColor"&&I.instanceColor&&(ne=I.instanceColor)),z===void 0||z.attribute!==ne||ne&&z.data!==ne.data)return!0;G++}return r.attributesNum!==G||r.index!==N}function m(I,B,V,N){let F={},W=B.attributes,
G=0,te=V.getAttributes();for(let R in te)if(te[R].location>=0){let z=W[R];z===void 0&&(R==="instanceMatrix"&&I.instanceMatrix&&(z=I.instanceMatrix),R==="instanceColor"&&I.instanceColor&&(z=I.instanceColor));let ne={};ne.attribute=z,z&&z.data&&(ne.data=z.data),F[R]=ne,G++}r.attributes=F,r.attributesNum=G,r.index=N}function y(){let I=r.newAttributes;for(let B=0,V=I.length;B<V;B++)I[B]=0}function g(I){
_(I,0)}function _(I,B){let V=r.newAttributes,N=r.enabledAttributes,F=r.attributeDivisors;V[I]=1,N[I]===0&&(n.enableVertexAttribArray(I),N[I]=1),F[I]!==B&&(n.vertexAttribDivisor(I,B),F[I]=B)}function v(){let I=r.newAttributes,B=r.enabledAttributes;for(let V=0,N=B.length;V<N;V++)B[V]!==I[V]&&(n.disableVertexAttribArray(V),B[V]=0)}function M(I,B,V,N,F,W,G){G===!0?n.vertexAttribIPointer(I,B,V,F,W):n.vertexAttribPointer(
I,B,V,N,F,W)}function w(I,B,V,N){y();let F=N.attributes,W=V.getAttributes(),G=B.defaultAttributeValues;for(let te in W){let R=W[te];if(R.location>=0){let k=F[te];if(k===void 0&&(te==="instanceMatrix"&&I.instanceMatrix&&(k=I.instanceMatrix),te==="instanceColor"&&I.instanceColor&&(k=I.instanceColor)),k!==void 0){let z=k.normalized,ne=k.itemSize,re=e.get(k);if(re===void 0)continue;let X=re.buffer,oe=re.
type,ie=re.bytesPerElement,ce=oe===n.INT||oe===n.UNSIGNED_INT||k.gpuType===Zl;if(k.isInterleavedBufferAttribute){let se=k.data,me=se.isInterleavedBuffer===!0?se.stride:se.itemSize,$e=k.offset;if(se.isInstancedInterleavedBuffer||se.isInstancedBufferAttribute){for(let Te=0;Te<R.locationSize;Te++)_(R.location+Te,se.meshPerAttribute);I.isInstancedMesh!==!0&&N._maxInstanceCount===void 0&&(N._maxInstanceCount=
se.meshPerAttribute*se.count)}else for(let Te=0;Te<R.locationSize;Te++)g(R.location+Te);n.bindBuffer(n.ARRAY_BUFFER,X);for(let Te=0;Te<R.locationSize;Te++)M(R.location+Te,ne/R.locationSize,oe,z,me*ie,($e+ne/R.locationSize*Te)*ie,ce)}else{if(k.isInstancedBufferAttribute){for(let se=0;se<R.locationSize;se++)_(R.location+se,k.meshPerAttribute);I.isInstancedMesh!==!0&&N._maxInstanceCount===void 0&&(N.
_maxInstanceCount=k.meshPerAttribute*k.count)}else for(let se=0;se<R.locationSize;se++)g(R.location+se);n.bindBuffer(n.ARRAY_BUFFER,X);for(let se=0;se<R.locationSize;se++)M(R.location+se,ne/R.locationSize,oe,z,ne*ie,ne/R.locationSize*se*ie,ce)}}else if(G!==void 0){let z=G[te];if(z!==void 0)switch(z.length){case 2:n.vertexAttrib2fv(R.location,z);break;case 3:n.vertexAttrib3fv(R.location,z);break;case 4:
n.vertexAttrib4fv(R.location,z);break;default:n.vertexAttrib1fv(R.location,z)}}}}v()}function A(){L();for(let I in i){let B=i[I];for(let V in B){let N=B[V];for(let F in N){let W=N[F];for(let G in W)h(W[G].object),delete W[G];delete N[F]}}delete i[I]}}function b(I){if(i[I.id]===void 0)return;let B=i[I.id];for(let V in B){let N=B[V];for(let F in N){let W=N[F];for(let G in W)h(W[G].object),delete W[G];
delete N[F]}}delete i[I.id]}function x(I){for(let B in i){let V=i[B];for(let N in V){let F=V[N];if(F[I.id]===void 0)continue;let W=F[I.id];for(let G in W)h(W[G].object),delete W[G];delete F[I.id]}}}function S(I){for(let B in i){let V=i[B],N=I.isInstancedMesh===!0?I.id:0,F=V[N];if(F!==void 0){for(let W in F){let G=F[W];for(let te in G)h(G[te].object),delete G[te];delete F[W]}delete V[N],Object.keys(
V).length===0&&delete i[B]}}}function L(){C(),o=!0,r!==s&&(r=s,c(r.object))}function C(){s.geometry=null,s.program=null,s.wireframe=!1}return{setup:a,reset:L,resetDefaultState:C,dispose:A,releaseStatesOfGeometry:b,releaseStatesOfObject:S,releaseStatesOfProgram:x,initAttributes:y,enableAttribute:g,disableUnusedAttributes:v}}function EM(n,e,t){let i;function s(l){i=l}function r(l,c){n.drawArrays(i,l,
c),t.update(c,i,1)}function o(l,c,h){h!==0&&(n.drawArraysInstanced(i,l,c,h),t.update(c,i,h))}function a(l,c,h){if(h===0)return;e.get("WEBGL_multi_draw").multiDrawArraysWEBGL(i,l,0,c,0,h);let f=0;for(let d=0;d<h;d++)f+=c[d];t.update(f,i,1)}this.setMode=s,this.render=r,this.renderInstances=o,this.renderMultiDraw=a}function AM(n,e,t,i){let s;function r(){if(s!==void 0)return s;if(e.has("EXT_texture_f\
ilter_anisotropic")===!0){let x=e.get("EXT_texture_filter_anisotropic");s=n.getParameter(x.MAX_TEXTURE_MAX_ANISOTROPY_EXT)}else s=0;return s}function o(x){return!(x!==Yn&&i.convert(x)!==n.getParameter(n.IMPLEMENTATION_COLOR_READ_FORMAT))}function a(x){let S=x===ni&&(e.has("EXT_color_buffer_half_float")||e.has("EXT_color_buffer_float"));return!(x!==Rn&&x!==Fn&&!S&&i.convert(x)!==n.getParameter(n.IMPLEMENTATION_COLOR_READ_TYPE))}
function l(x){if(x==="highp"){if(n.getShaderPrecisionFormat(n.VERTEX_SHADER,n.HIGH_FLOAT).precision>0&&n.getShaderPrecisionFormat(n.FRAGMENT_SHADER,n.HIGH_FLOAT).precision>0)return"highp";x="mediump"}return x==="mediump"&&n.getShaderPrecisionFormat(n.VERTEX_SHADER,n.MEDIUM_FLOAT).precision>0&&n.getShaderPrecisionFormat(n.FRAGMENT_SHADER,n.MEDIUM_FLOAT).precision>0?"mediump":"lowp"}let c=t.precision!==
void 0?t.precision:"highp",h=l(c);h!==c&&(Oe("WebGLRenderer:",c,"not supported, using",h,"instead."),c=h);let u=t.reversedDepthBuffer===!0&&e.has("EXT_clip_control"),f=t.logarithmicDepthBuffer===!0&&u===!1;t.reversedDepthBuffer===!0&&u===!1&&Oe("WebGLRenderer: Unable to use reversed depth buffer due to missing EXT_clip_control extension. Fallback to default depth buffer."),t.logarithmicDepthBuffer===
!0&&u===!0&&Oe("WebGLRenderer: Logarithmic depth buffer is ignored when reversed depth buffer is enabled.");let d=n.getParameter(n.MAX_TEXTURE_IMAGE_UNITS),m=n.getParameter(n.MAX_VERTEX_TEXTURE_IMAGE_UNITS),y=n.getParameter(n.MAX_TEXTURE_SIZE),g=n.getParameter(n.MAX_CUBE_MAP_TEXTURE_SIZE),_=n.getParameter(n.MAX_VERTEX_ATTRIBS),v=n.getParameter(n.MAX_VERTEX_UNIFORM_VECTORS),M=n.getParameter(n.MAX_VARYING_VECTORS),
w=n.getParameter(n.MAX_FRAGMENT_UNIFORM_VECTORS),A=n.getParameter(n.MAX_SAMPLES),b=n.getParameter(n.SAMPLES);return{isWebGL2:!0,getMaxAnisotropy:r,getMaxPrecision:l,textureFormatReadable:o,textureTypeReadable:a,precision:c,logarithmicDepthBuffer:f,reversedDepthBuffer:u,maxTextures:d,maxVertexTextures:m,maxTextureSize:y,maxCubemapSize:g,maxAttributes:_,maxVertexUniforms:v,maxVaryings:M,maxFragmentUniforms:w,
maxSamples:A,samples:b}}function RM(n){let e=this,t=null,i=0,s=!1,r=!1,o=new kn,a=new Xe,l={value:null,needsUpdate:!1};this.uniform=l,this.numPlanes=0,this.numIntersection=0,this.init=function(u,f){let d=u.length!==0||f||i!==0||s;return s=f,i=u.length,d},this.beginShadows=function(){r=!0,h(null)},this.endShadows=function(){r=!1},this.setGlobalState=function(u,f){t=h(u,f,0)},this.setState=function(u,f,d){
let m=u.clippingPlanes,y=u.clipIntersection,g=u.clipShadows,_=n.get(u);if(!s||m===null||m.length===0||r&&!g)r?h(null):c();else{let v=r?0:i,M=v*4,w=_.clippingState||null;l.value=w,w=h(m,f,M,d);for(let A=0;A!==M;++A)w[A]=t[A];_.clippingState=w,this.numIntersection=y?this.numPlanes:0,this.numPlanes+=v}};function c(){l.value!==t&&(l.value=t,l.needsUpdate=i>0),e.numPlanes=i,e.numIntersection=0}function h(u,f,d,m){
let y=u!==null?u.length:0,g=null;if(y!==0){if(g=l.value,m!==!0||g===null){let _=d+y*4,v=f.matrixWorldInverse;a.getNormalMatrix(v),(g===null||g.length<_)&&(g=new Float32Array(_));for(let M=0,w=d;M!==y;++M,w+=4)o.copy(u[M]).applyMatrix4(v,a),o.normal.toArray(g,w),g[w+3]=o.constant}l.value=g,l.needsUpdate=!0}return e.numPlanes=y,e.numIntersection=0,g}}var ha=class extends Un{constructor(e=1,t={}){super(
e,e,t),this.isWebGLCubeRenderTarget=!0;let i={width:e,height:e,depth:1},s=[i,i,i,i,i,i];this.texture=new Fo(s),this._setTextureOptions(t),this.texture.isRenderTargetTexture=!0}fromEquirectangularTexture(e,t){this.texture.type=t.type,this.texture.colorSpace=t.colorSpace,this.texture.generateMipmaps=t.generateMipmaps,this.texture.minFilter=t.minFilter,this.texture.magFilter=t.magFilter;let i={uniforms:{
tEquirect:{value:null}},vertexShader:`

				varying vec3 vWorldDirection;

				vec3 transformDirection( in vec3 dir, in mat4 matrix ) {

					return normalize( ( matrix * vec4( dir, 0.0 ) ).xyz );

				}

				void main() {

					vWorldDirection = transformDirection( position, modelMatrix );

					#include <begin_vertex>
					#include <project_vertex>

				}
			`,fragmentShader:`

				uniform sampler2D tEquirect;

				varying vec3 vWorldDirection;

				#include <common>

				void main() {

					vec3 direction = normalize( vWorldDirection );

					vec2 sampleUV = equirectUv( direction );

					gl_FragColor = texture2D( tEquirect, sampleUV );

				}
			`},s=new Vr(5,5,5),r=new mi({name:"CubemapFromEquirect",uniforms:Zs(i.uniforms),vertexShader:i.vertexShader,fragmentShader:i.fragmentShader,side:wn,blending:qs});r.uniforms.tEquirect.value=t;let o=new kt(s,r),a=t.minFilter;return t.minFilter===qn&&(t.minFilter=Xt),new $r(1,10,this).update(e,o),t.minFilter=a,o.geometry.dispose(),o.material.dispose(),this}clear(e,t=!0,i=!0,s=!0){let r=e.getRenderTarget();
for(let o=0;o<6;o++)e.setRenderTarget(this,o),e.clear(t,i,s);e.setRenderTarget(r)}},$g=256,CM=3,PM=20,m_=256,g_=16,IM=3,LM=new H,NM=new Ie,Fc=class n{constructor(e){this._renderer=e,this._cubeSize=0,this._sourceTarget=null,this._cubeCamera=new $r(1,10,null),this._boxMesh=new kt(new Vr(5,5,5),null),this._cubemapMaterial=null,this._equirectMaterial=null,this._blurMaterial=null,this._ggxMaterial=null,
this._integrationMaterial=null}fromScene(e,t=0,i=.1,s=100,r={}){let{size:o=256,position:a=LM}=r,l=this._renderer;this._setSize(o);let c=this._allocateTarget(),h=this._getSourceTarget(!0);t>0&&(h.texture.mipmapsAutoUpdate=!1);let u=l.autoClear,f=l.autoClearColor,d=l.autoClearDepth,m=l.autoClearStencil,y=e.background;l.autoClear=!0,l.autoClearColor=!0,l.autoClearDepth=!0,l.autoClearStencil=!0,y===null&&
(e.background=l.getClearColor(NM));let g=new $r(i,s,h);return g.position.copy(a),g.update(l,e),l.autoClear=u,l.autoClearColor=f,l.autoClearDepth=d,l.autoClearStencil=m,e.background=y,t>0&&(h.texture.mipmapsAutoUpdate=!0,this._blur(c,t)),this._applyPMREM(c),c}fromEquirectangular(e,t=null){return this._fromTexture(e,t)}fromCubemap(e,t=null){return this._fromTexture(e,t)}compileCubemapShader(){this._cubemapMaterial===
null&&(this._cubemapMaterial=jg(),this._compileMaterial(this._cubemapMaterial))}compileEquirectangularShader(){this._equirectMaterial===null&&(this._equirectMaterial=Yg(),this._compileMaterial(this._equirectMaterial))}dispose(){this._sourceTarget!==null&&this._sourceTarget.dispose(),this._cubemapMaterial!==null&&this._cubemapMaterial.dispose(),this._equirectMaterial!==null&&this._equirectMaterial.
dispose(),this._blurMaterial!==null&&this._blurMaterial.dispose(),this._ggxMaterial!==null&&this._ggxMaterial.dispose(),this._integrationMaterial!==null&&this._integrationMaterial.dispose(),this._boxMesh.geometry.dispose()}static lodToRoughness(e,t){return t>0?1-Math.sqrt(1-e/t):0}_setSize(e){this._cubeSize=Math.max($g,sd(e))}_fromTexture(e,t){e.mapping===js||e.mapping===jr?this._setSize(e.image.length===
0?$g:e.image[0].width||e.image[0].image.width):this._setSize(e.image.width/4);let i=t||this._allocateTarget();return this._textureToCubemap(e),this._applyPMREM(i),i}_allocateTarget(){let e=this._cubeSize,t=qg(e,!1,!1),i=Math.log2(e)-CM;for(let s=0;s<=i;s++)t.texture.mipmaps.push({width:e>>s,height:e>>s});return t.texture.name="PMREM",t.texture.isPMREMTexture=!0,t}_getSourceTarget(e=!1){let t=this.
_cubeSize,i=this._sourceTarget;return(i===null||i.width!==t||e&&i.depthBuffer===!1)&&(i!==null&&i.dispose(),this._sourceTarget=qg(t,!0,e)),this._sourceTarget}_compileMaterial(e){this._boxMesh.material=e,this._renderer.compile(this._boxMesh,this._cubeCamera.children[0])}_renderCube(e,t,i){let s=this._boxMesh,r=this._cubeCamera;s.material=i,r.renderTarget=e,r.activeMipmapLevel=t;let o=e.width>>t;e.viewport.
set(0,0,o,o),r.update(this._renderer,s),e.viewport.set(0,0,e.width,e.height)}_textureToCubemap(e){let t;e.mapping===js||e.mapping===jr?(this._cubemapMaterial===null&&(this._cubemapMaterial=jg()),t=this._cubemapMaterial,t.uniforms.flipEnvMap.value=e.isRenderTargetTexture===!1?-1:1):(this._equirectMaterial===null&&(this._equirectMaterial=Yg()),t=this._equirectMaterial),t.uniforms.envMap.value=e,this.
_renderCube(this._getSourceTarget(),0,t)}_applyPMREM(e){this._ggxMaterial===null&&(this._ggxMaterial=DM(),this._integrationMaterial=OM());let t=this._cubeSize,i=e.texture.mipmaps.length-1,s=this._ggxMaterial.uniforms;s.envMap.value=this._sourceTarget.texture;let r=this._integrationMaterial.uniforms;r.envMap.value=this._sourceTarget.texture,r.sourceLod.value=Math.log2(t/g_);for(let o=0;o<=i;o++){let a=n.
lodToRoughness(o,i);if(o>i-IM)r.roughness.value=a,this._renderCube(e,o,this._integrationMaterial);else{let l=a>0?Math.log2(t)+.5*Math.log2(6/(m_*Math.pow(a,4)))+.5:0;s.roughness.value=a,s.lodBias.value=l,this._renderCube(e,o,this._ggxMaterial)}}}_blur(e,t){this._blurMaterial===null&&(this._blurMaterial=kM());let i=this._blurMaterial,s=i.uniforms,r=this._sourceTarget;s.sigma.value=Math.min(t,Math.PI)/
Math.SQRT2,s.envMap.value=r.texture,this._renderCube(e,0,i),s.envMap.value=e.texture,this._renderCube(r,0,i)}};function qg(n,e,t){return new ha(n,{minFilter:qn,generateMipmaps:e,type:ni,colorSpace:vn,depthBuffer:t})}function ua(n,e,t){return new mi({name:n,uniforms:e,vertexShader:Ze.cube_vert,fragmentShader:t,side:wn,blending:qs,depthTest:!1,depthWrite:!1})}function DM(){return ua("PMREMGGXConvolu\
tion",{envMap:{value:null},roughness:{value:0},lodBias:{value:0}},`

		#define GGX_SAMPLES ${m_}u

		varying vec3 vWorldDirection;

		uniform samplerCube envMap;
		uniform float roughness;
		uniform float lodBias;

		#include <common>

		// Van der Corput radical inverse
		float radicalInverse_VdC( uint bits ) {

			bits = ( bits << 16u ) | ( bits >> 16u );
			bits = ( ( bits & 0x55555555u ) << 1u ) | ( ( bits & 0xAAAAAAAAu ) >> 1u );
			bits = ( ( bits & 0x33333333u ) << 2u ) | ( ( bits & 0xCCCCCCCCu ) >> 2u );
			bits = ( ( bits & 0x0F0F0F0Fu ) << 4u ) | ( ( bits & 0xF0F0F0F0u ) >> 4u );
			bits = ( ( bits & 0x00FF00FFu ) << 8u ) | ( ( bits & 0xFF00FF00u ) >> 8u );
			return float( bits ) * 2.3283064365386963e-10; // / 0x100000000

		}

		// Hammersley sequence
		vec2 hammersley( uint i, uint N ) {

			return vec2( float( i ) / float( N ), radicalInverse_VdC( i ) );

		}

		void main() {

			vec3 N = normalize( vWorldDirection );

			// For very low roughness, just sample the environment directly
			if ( roughness < 0.001 ) {

				gl_FragColor = vec4( textureLod( envMap, N, 0.0 ).rgb, 1.0 );
				return;

			}

			float alpha = roughness * roughness;
			float alpha2 = alpha * alpha;

			// Tangent space basis for VNDF sampling
			vec3 up = abs( N.z ) < 0.999 ? vec3( 0.0, 0.0, 1.0 ) : vec3( 1.0, 0.0, 0.0 );
			vec3 tangent = normalize( cross( up, N ) );
			vec3 bitangent = cross( N, tangent );

			vec3 prefilteredColor = vec3( 0.0 );
			float totalWeight = 0.0;

			for ( uint i = 0u; i < GGX_SAMPLES; i ++ ) {

				vec2 Xi = hammersley( i, GGX_SAMPLES );

				// With V = N, sample the reflected direction directly.
				float invQ = 1.0 / ( 1.0 - Xi.x + alpha2 * Xi.x );
				float NdotL = ( 1.0 - Xi.x - alpha2 * Xi.x ) * invQ;

				if ( NdotL > 0.0 ) {

					float phi = 2.0 * PI * Xi.y;
					float sinTheta = 2.0 * alpha * sqrt( Xi.x * ( 1.0 - Xi.x ) ) * invQ;
					vec3 L = N * NdotL + ( tangent * cos( phi ) + bitangent * sin( phi ) ) * sinTheta;

					// Match the source mip to the sample's solid angle. The terms
					// independent of the sample are precomputed in lodBias.
					float d = alpha2 * invQ;
					float lod = max( log2( d ) + lodBias, 0.0 );

					// Weight by NdotL for the split-sum approximation
					prefilteredColor += textureLod( envMap, L, lod ).rgb * NdotL;
					totalWeight += NdotL;

				}

			}

			gl_FragColor = vec4( prefilteredColor / totalWeight, 1.0 );

		}
	`)}function OM(){return ua("PMREMGGXIntegration",{envMap:{value:null},roughness:{value:0},sourceLod:{value:0},sourceSize:{value:g_}},`

		varying vec3 vWorldDirection;

		uniform samplerCube envMap;
		uniform float roughness;
		uniform float sourceLod;
		uniform int sourceSize;

		void main() {

			vec3 N = normalize( vWorldDirection );

			float alpha = roughness * roughness;
			float alpha2 = alpha * alpha;

			float texelSize = 2.0 / float( sourceSize );

			vec3 prefilteredColor = vec3( 0.0 );
			float totalWeight = 0.0;

			// Pair opposite texels: only the one in N's hemisphere contributes.
			for ( int face = 0; face < 3; face ++ ) {

				for ( int y = 0; y < sourceSize; y ++ ) {

					for ( int x = 0; x < sourceSize; x ++ ) {

						vec2 uv = ( vec2( x, y ) + 0.5 ) * texelSize - 1.0;
						vec3 texelDirection = face == 0 ? vec3( 1.0, uv ) : ( face == 1 ? vec3( uv.x, 1.0, uv.y ) : vec3( uv, 1.0 ) );

						float invDistance = inversesqrt( 1.0 + dot( uv, uv ) );
						float NdotL = dot( N, texelDirection );
						texelDirection *= NdotL < 0.0 ? - 1.0 : 1.0;
						NdotL = abs( NdotL ) * invDistance;

						// With V = N, NdotH squared is ( 1 + NdotL ) / 2. Common factors
						// in the GGX distribution and texel solid angle cancel when normalized.
						float d = 1.0 + alpha2 + ( alpha2 - 1.0 ) * NdotL;
						float weight = NdotL * invDistance * invDistance * invDistance / ( d * d );

						prefilteredColor += textureLod( envMap, texelDirection, sourceLod ).rgb * weight;
						totalWeight += weight;

					}

				}

			}

			gl_FragColor = vec4( prefilteredColor / totalWeight, 1.0 );

		}
	`)}function kM(){return ua("PMREMSphericalGaussianBlur",{envMap:{value:null},sigma:{value:0}},`

		#define SAMPLES ${PM}
		#define GOLDEN_ANGLE 2.39996322973

		varying vec3 vWorldDirection;

		uniform samplerCube envMap;
		uniform float sigma;

		#include <common>

		void main() {

			vec3 outputDirection = normalize( vWorldDirection );

			vec3 up = abs( outputDirection.z ) < 0.999 ? vec3( 0.0, 0.0, 1.0 ) : vec3( 1.0, 0.0, 0.0 );
			vec3 tangent = normalize( cross( up, outputDirection ) );
			vec3 bitangent = cross( outputDirection, tangent );

			// Truncate the kernel at three standard deviations or at the antipode.
			float thetaMax = min( 3.0 * sigma, PI );
			float truncation = 1.0 - exp( - 0.5 * thetaMax * thetaMax / ( sigma * sigma ) );

			vec3 accumColor = vec3( 0.0 );
			float accumWeight = 0.0;

			for ( int i = 0; i < SAMPLES; i ++ ) {

				// Stratified inverse-CDF sampling of the Gaussian, placed on a golden-angle spiral.
				float stratum = ( float( i ) + 0.5 ) / float( SAMPLES );
				float theta = sigma * sqrt( - 2.0 * log( 1.0 - stratum * truncation ) );
				float phi = float( i ) * GOLDEN_ANGLE;

				vec3 offset = cos( phi ) * tangent + sin( phi ) * bitangent;
				vec3 sampleDirection = cos( theta ) * outputDirection + sin( theta ) * offset;

				// Correct the planar sample density to solid angle.
				float weight = sin( theta ) / theta;

				accumColor += weight * textureLod( envMap, sampleDirection, 0.0 ).rgb;
				accumWeight += weight;

			}

			gl_FragColor = vec4( accumColor / accumWeight, 1.0 );

		}
	`)}function Yg(){return ua("PMREMEquirectangularToCubemap",{envMap:{value:null}},`

		varying vec3 vWorldDirection;

		uniform sampler2D envMap;

		#include <common>

		void main() {

			// Average four subpixel samples to preserve small, bright features.
			vec3 direction = normalize( vWorldDirection );
			vec3 dx = dFdx( direction ) * 0.25;
			vec3 dy = dFdy( direction ) * 0.25;

			vec3 color = textureLod( envMap, equirectUv( normalize( direction - dx - dy ) ), 0.0 ).rgb;
			color += textureLod( envMap, equirectUv( normalize( direction + dx - dy ) ), 0.0 ).rgb;
			color += textureLod( envMap, equirectUv( normalize( direction - dx + dy ) ), 0.0 ).rgb;
			color += textureLod( envMap, equirectUv( normalize( direction + dx + dy ) ), 0.0 ).rgb;
			gl_FragColor = vec4( color * 0.25, 1.0 );

		}
	`)}function jg(){return ua("PMREMCubemapToCubemap",{envMap:{value:null},flipEnvMap:{value:-1}},`

		varying vec3 vWorldDirection;

		uniform samplerCube envMap;
		uniform float flipEnvMap;

		void main() {

			gl_FragColor = vec4( textureCube( envMap, vec3( flipEnvMap * vWorldDirection.x, vWorldDirection.yz ) ).rgb, 1.0 );

		}
	`)}function UM(n){let e=new WeakMap,t=new WeakMap,i=null;function s(f,d=!1){return f==null?null:d?o(f):r(f)}function r(f){if(f&&f.isTexture){let d=f.mapping;if(d===jl||d===Jl)if(e.has(f)){let m=e.get(f).texture;return a(m,f.mapping)}else{let m=f.image;if(m&&m.height>0){let y=new ha(m.height);return y.fromEquirectangularTexture(n,f),e.set(f,y),f.addEventListener("dispose",c),a(y.texture,f.mapping)}else
return null}}return f}function o(f){if(f&&f.isTexture&&f.isPMREMTexture!==!0){let d=f.mapping,m=d===jl||d===Jl,y=d===js||d===jr;if(m||y){let g=t.get(f),_=g!==void 0?g.texture.pmremVersion:0;if(f.isRenderTargetTexture&&f.pmremVersion!==_)return i===null&&(i=new Fc(n)),g=m?i.fromEquirectangular(f,g):i.fromCubemap(f,g),g.texture.pmremVersion=f.pmremVersion,t.set(f,g),g.texture;if(g!==void 0)return g.
texture;{let v=f.image;return m&&v&&v.height>0||y&&v&&l(v)?(i===null&&(i=new Fc(n)),g=m?i.fromEquirectangular(f):i.fromCubemap(f),g.texture.pmremVersion=f.pmremVersion,t.set(f,g),f.addEventListener("dispose",h),g.texture):null}}}return f}function a(f,d){return d===jl?f.mapping=js:d===Jl&&(f.mapping=jr),f}function l(f){let d=0,m=6;for(let y=0;y<m;y++)f[y]!==void 0&&d++;return d===m}function c(f){let d=f.
target;d.removeEventListener("dispose",c);let m=e.get(d);m!==void 0&&(e.delete(d),m.dispose())}function h(f){let d=f.target;d.removeEventListener("dispose",h);let m=t.get(d);m!==void 0&&(t.delete(d),m.dispose())}function u(){e=new WeakMap,t=new WeakMap,i!==null&&(i.dispose(),i=null)}return{get:s,dispose:u}}function FM(n){let e={};function t(i){if(e[i]!==void 0)return e[i];let s=n.getExtension(i);return e[i]=
s,s}return{has:function(i){return t(i)!==null},init:function(){t("EXT_color_buffer_float"),t("WEBGL_clip_cull_distance"),t("OES_texture_float_linear"),t("EXT_color_buffer_half_float"),t("WEBGL_multisampled_render_to_texture"),t("WEBGL_render_shared_exponent")},get:function(i){let s=t(i);return s===null&&Us("WebGLRenderer: "+i+" extension not supported."),s}}}function BM(n,e,t,i){let s={},r=new WeakMap,
o=new FinalizationRegistry(m=>delete s[m]);function a(m){l(m.target)}function l(m){m.index!==null&&e.remove(m.index);for(let g in m.attributes)e.remove(m.attributes[g]);m.removeEventListener("dispose",a),delete s[m.id],o.unregister(m);let y=r.get(m);y&&(e.remove(y),r.delete(m)),i.releaseStatesOfGeometry(m),m.isInstancedBufferGeometry===!0&&delete m._maxInstanceCount,t.memory.geometries--}function c(m,y){
return s[y.id]!==void 0||(y.addEventListener("dispose",a),s[y.id]=new WeakRef(y),o.register(y,y.id,y),t.memory.geometries++),y}function h(m){let y=m.attributes;for(let g in y)e.update(y[g],n.ARRAY_BUFFER)}function u(m){let y=m.index,g=m.attributes.position,_=0;if(g===void 0)return;let v=y!==null?y.array.length:g.array.length/3-1,M=g.count>=65535?No:Lo,w=new M(Math.ceil(v/3)*6,1),A=w.array;if(y!==null){
let x=y.array;_=y.version;for(let S=0,L=0;S<v;S+=3){let C=x[S+0],I=x[S+1],B=x[S+2];A[L++]=C,A[L++]=I,A[L++]=I,A[L++]=B,A[L++]=B,A[L++]=C}}else{_=g.version;for(let x=0,S=0;x<v;x+=3){let L=x+0,C=x+1,I=x+2;A[S++]=L,A[S++]=C,A[S++]=C,A[S++]=I,A[S++]=I,A[S++]=L}}w.version=_;let b=r.get(m);b&&e.remove(b),r.set(m,w)}function f(m){let y=r.get(m);if(y){let g=m.index;g!==null&&y.version<g.version&&u(m)}else
u(m);return r.get(m)}function d(){for(let m in s){let y=s[m].deref();y!==void 0&&l(y)}}return{get:c,update:h,getWireframeAttribute:f,dispose:d}}function zM(n,e,t){let i;function s(u){i=u}let r,o;function a(u){r=u.type,o=u.bytesPerElement}function l(u,f){n.drawElements(i,f,r,u*o),t.update(f,i,1)}function c(u,f,d){d!==0&&(n.drawElementsInstanced(i,f,r,u*o,d),t.update(f,i,d))}function h(u,f,d){if(d===
0)return;e.get("WEBGL_multi_draw").multiDrawElementsWEBGL(i,f,0,r,u,0,d);let y=0;for(let g=0;g<d;g++)y+=f[g];t.update(y,i,1)}this.setMode=s,this.setIndex=a,this.render=l,this.renderInstances=c,this.renderMultiDraw=h}function HM(n){let e={geometries:0,textures:0},t={frame:0,calls:0,triangles:0,points:0,lines:0};function i(r,o,a){switch(t.calls++,o){case n.TRIANGLES:t.triangles+=a*(r/3);break;case n.
LINES:t.lines+=a*(r/2);break;case n.LINE_STRIP:t.lines+=a*(r-1);break;case n.LINE_LOOP:t.lines+=a*r;break;case n.POINTS:t.points+=a*r;break;default:Ve("WebGLInfo: Unknown draw mode:",o);break}}function s(){t.calls=0,t.triangles=0,t.points=0,t.lines=0}return{memory:e,render:t,programs:null,autoReset:!0,reset:s,update:i}}function GM(n,e,t){let i=new WeakMap,s=new _t;function r(o,a,l){let c=o.morphTargetInfluences,
h=a.morphAttributes.position||a.morphAttributes.normal||a.morphAttributes.color,u=h!==void 0?h.length:0,f=i.get(a);if(f===void 0||f.count!==u){let L=function(){x.dispose(),i.delete(a),a.removeEventListener("dispose",L)};f!==void 0&&f.texture.dispose();let d=a.morphAttributes.position!==void 0,m=a.morphAttributes.normal!==void 0,y=a.morphAttributes.color!==void 0,g=a.morphAttributes.position||[],_=a.
morphAttributes.normal||[],v=a.morphAttributes.color||[],M=0;d===!0&&(M=1),m===!0&&(M=2),y===!0&&(M=3);let w=a.attributes.position.count*M,A=1;w>e.maxTextureSize&&(A=Math.ceil(w/e.maxTextureSize),w=e.maxTextureSize);let b=new Float32Array(w*A*4*u),x=new Po(b,w,A,u);x.type=Fn,x.needsUpdate=!0;let S=M*4;for(let C=0;C<u;C++){let I=g[C],B=_[C],V=v[C],N=w*A*4*C;for(let F=0;F<I.count;F++){let W=F*S;d===
!0&&(s.fromBufferAttribute(I,F),b[N+W+0]=s.x,b[N+W+1]=s.y,b[N+W+2]=s.z,b[N+W+3]=0),m===!0&&(s.fromBufferAttribute(B,F),b[N+W+4]=s.x,b[N+W+5]=s.y,b[N+W+6]=s.z,b[N+W+7]=0),y===!0&&(s.fromBufferAttribute(V,F),b[N+W+8]=s.x,b[N+W+9]=s.y,b[N+W+10]=s.z,b[N+W+11]=V.itemSize===4?s.w:1)}}f={count:u,texture:x,size:new Fe(w,A)},i.set(a,f),a.addEventListener("dispose",L)}if(o.isInstancedMesh===!0&&o.morphTexture!==
null)l.getUniforms().setValue(n,"morphTexture",o.morphTexture,t);else{let d=0;for(let y=0;y<c.length;y++)d+=c[y];let m=a.morphTargetsRelative?1:1-d;l.getUniforms().setValue(n,"morphTargetBaseInfluence",m),l.getUniforms().setValue(n,"morphTargetInfluences",c)}l.getUniforms().setValue(n,"morphTargetsTexture",f.texture,t),l.getUniforms().setValue(n,"morphTargetsTextureSize",f.size)}return{update:r}}function VM(n,e,t,i,s){
let r=new WeakMap;function o(c){let h=s.render.frame,u=c.geometry,f=e.get(c,u);if(r.get(f)!==h&&(e.update(f),r.set(f,h)),c.isInstancedMesh&&(c.hasEventListener("dispose",l)===!1&&c.addEventListener("dispose",l),r.get(c)!==h&&(t.update(c.instanceMatrix,n.ARRAY_BUFFER),c.instanceColor!==null&&t.update(c.instanceColor,n.ARRAY_BUFFER),r.set(c,h))),c.isSkinnedMesh){let d=c.skeleton;r.get(d)!==h&&(d.update(),
r.set(d,h))}return f}function a(){r=new WeakMap}function l(c){let h=c.target;h.removeEventListener("dispose",l),i.releaseStatesOfObject(h),t.remove(h.instanceMatrix),h.instanceColor!==null&&t.remove(h.instanceColor)}return{update:o,dispose:a}}var WM={[Uu]:"LINEAR_TONE_MAPPING",[Fu]:"REINHARD_TONE_MAPPING",[Bu]:"CINEON_TONE_MAPPING",[zu]:"ACES_FILMIC_TONE_MAPPING",[Gu]:"AGX_TONE_MAPPING",[Vu]:"NEUT\
RAL_TONE_MAPPING",[Hu]:"CUSTOM_TONE_MAPPING"};function XM(n,e,t,i,s,r){let o=new Un(e,t,{type:n,depthBuffer:s,stencilBuffer:r,samples:i?4:0,storeMultisampledDepthBuffer:!1,storeMultisampledStencilBuffer:!1,resolveDepthBuffer:!1,resolveStencilBuffer:!1}),a=null,l=null,c=null,h=new ln;h.setAttribute("position",new Ht([-1,3,0,-1,-1,0,3,-1,0],3)),h.setAttribute("uv",new Ht([0,2,0,0,2,0],2));let u=new kl(
{uniforms:{tDiffuse:{value:null}},vertexShader:`
			precision highp float;

			uniform mat4 modelViewMatrix;
			uniform mat4 projectionMatrix;

			attribute vec3 position;
			attribute vec2 uv;

			varying vec2 vUv;

			void main() {
				vUv = uv;
				gl_Position = projectionMatrix * modelViewMatrix * vec4( position, 1.0 );
			}`,fragmentShader:`
			precision highp float;

			uniform sampler2D tDiffuse;

			varying vec2 vUv;

			#include <tonemapping_pars_fragment>
			#include <colorspace_pars_fragment>

			void main() {
				gl_FragColor = texture2D( tDiffuse, vUv );

				#ifdef LINEAR_TONE_MAPPING
					gl_FragColor.rgb = LinearToneMapping( gl_FragColor.rgb );
				#elif defined( REINHARD_TONE_MAPPING )
					gl_FragColor.rgb = ReinhardToneMapping( gl_FragColor.rgb );
				#elif defined( CINEON_TONE_MAPPING )
					gl_FragColor.rgb = CineonToneMapping( gl_FragColor.rgb );
				#elif defined( ACES_FILMIC_TONE_MAPPING )
					gl_FragColor.rgb = ACESFilmicToneMapping( gl_FragColor.rgb );
				#elif defined( AGX_TONE_MAPPING )
					gl_FragColor.rgb = AgXToneMapping( gl_FragColor.rgb );
				#elif defined( NEUTRAL_TONE_MAPPING )
					gl_FragColor.rgb = NeutralToneMapping( gl_FragColor.rgb );
				#elif defined( CUSTOM_TONE_MAPPING )
					gl_FragColor.rgb = CustomToneMapping( gl_FragColor.rgb );
				#endif

				#ifdef SRGB_TRANSFER
					gl_FragColor = sRGBTransferOETF( gl_FragColor );
				#endif
			}`,depthTest:!1,depthWrite:!1}),f=new kt(h,u),d=new $s(-1,1,1,-1,0,1),m=null,y=null,g=!1,_,v=null,M=[],w=!1;this.setSize=function(A,b){o.setSize(A,b),a!==null&&a.setSize(A,b),l!==null&&l.setSize(A,b);for(let x=0;x<M.length;x++){let S=M[x];S.setSize&&S.setSize(A,b)}},this.setEffects=function(A){M=A,w=M.length>0&&M[0].isRenderPass===!0;let b=o.width,x=o.height;M.length>0&&a===null&&(a=new Un(b,x,
{type:ni,depthBuffer:!1,stencilBuffer:!1}),l=new Un(b,x,{type:ni,depthBuffer:!1,stencilBuffer:!1}));let S=s===!0&&M.some(L=>L.needsDepthTexture===!0);S!==(o.depthTexture!==null)&&(S===!0&&c===null&&(c=new Bi(b,x),r===!0&&(c.format=$i,c.type=Ks)),o.dispose(),o.depthTexture=S?c:null,o.resolveDepthBuffer=S,o.storeMultisampledDepthBuffer=S);for(let L=0;L<M.length;L++){let C=M[L];C.setSize&&C.setSize(b,
x),S&&C.needsDepthTexture===!0&&C.setDepthTexture&&C.setDepthTexture(c)}},this.begin=function(A,b){if(g||A.toneMapping===yi&&M.length===0)return!1;if(v=b,b!==null){let x=b.width,S=b.height;(o.width!==x||o.height!==S)&&this.setSize(x,S)}return w===!1&&A.setRenderTarget(o),_=A.toneMapping,A.toneMapping=yi,!0},this.hasRenderPass=function(){return w},this.end=function(A,b){A.toneMapping=_,g=!0;let x=o,
S=a;for(let L=0;L<M.length;L++){let C=M[L];C.enabled!==!1&&(C.render(A,S,x,b),C.needsSwap!==!1&&(x=S,S=S===a?l:a))}if(m!==A.outputColorSpace||y!==A.toneMapping){m=A.outputColorSpace,y=A.toneMapping,u.defines={},et.getTransfer(m)===pt&&(u.defines.SRGB_TRANSFER="");let L=WM[y];L&&(u.defines[L]=""),u.needsUpdate=!0}u.uniforms.tDiffuse.value=x.texture,A.setRenderTarget(v),A.render(f,d),v=null,g=!1},this.
isCompositing=function(){return g},this.dispose=function(){o.dispose(),a!==null&&a.dispose(),l!==null&&l.dispose(),h.dispose(),u.dispose()}}var __=new tn,x_=new Bi(1,1),y_=new Bo(1),v_=new Po,b_=new Ll,S_=new Fo,Jg=[],Kg=[],Zg=new Float32Array(16),Qg=new Float32Array(9),e_=new Float32Array(4);function to(n,e,t){let i=n[0];if(i<=0||i>0)return n;let s=e*t,r=Jg[s];if(r===void 0&&(r=new Float32Array(s),
Jg[s]=r),e!==0){i.toArray(r,0);for(let o=1,a=0;o!==e;++o)a+=t,n[o].toArray(r,a)}return r}function qt(n,e){if(n.length!==e.length)return!1;for(let t=0,i=n.length;t<i;t++)if(n[t]!==e[t])return!1;return!0}function Yt(n,e){for(let t=0,i=e.length;t<i;t++)n[t]=e[t]}function zc(n,e){let t=Kg[e];t===void 0&&(t=new Int32Array(e),Kg[e]=t);for(let i=0;i!==e;++i)t[i]=n.allocateTextureUnit();return t}function $M(n,e){
let t=this.cache;t[0]!==e&&(n.uniform1f(this.addr,e),t[0]=e)}function qM(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y)&&(n.uniform2f(this.addr,e.x,e.y),t[0]=e.x,t[1]=e.y);else{if(qt(t,e))return;n.uniform2fv(this.addr,e),Yt(t,e)}}function YM(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y||t[2]!==e.z)&&(n.uniform3f(this.addr,e.x,e.y,e.z),t[0]=e.x,t[1]=e.y,t[2]=e.z);else if(e.
r!==void 0)(t[0]!==e.r||t[1]!==e.g||t[2]!==e.b)&&(n.uniform3f(this.addr,e.r,e.g,e.b),t[0]=e.r,t[1]=e.g,t[2]=e.b);else{if(qt(t,e))return;n.uniform3fv(this.addr,e),Yt(t,e)}}function jM(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y||t[2]!==e.z||t[3]!==e.w)&&(n.uniform4f(this.addr,e.x,e.y,e.z,e.w),t[0]=e.x,t[1]=e.y,t[2]=e.z,t[3]=e.w);else{if(qt(t,e))return;n.uniform4fv(this.addr,e),Yt(
t,e)}}function JM(n,e){let t=this.cache,i=e.elements;if(i===void 0){if(qt(t,e))return;n.uniformMatrix2fv(this.addr,!1,e),Yt(t,e)}else{if(qt(t,i))return;e_.set(i),n.uniformMatrix2fv(this.addr,!1,e_),Yt(t,i)}}function KM(n,e){let t=this.cache,i=e.elements;if(i===void 0){if(qt(t,e))return;n.uniformMatrix3fv(this.addr,!1,e),Yt(t,e)}else{if(qt(t,i))return;Qg.set(i),n.uniformMatrix3fv(this.addr,!1,Qg),Yt(
t,i)}}function ZM(n,e){let t=this.cache,i=e.elements;if(i===void 0){if(qt(t,e))return;n.uniformMatrix4fv(this.addr,!1,e),Yt(t,e)}else{if(qt(t,i))return;Zg.set(i),n.uniformMatrix4fv(this.addr,!1,Zg),Yt(t,i)}}function QM(n,e){let t=this.cache;t[0]!==e&&(n.uniform1i(this.addr,e),t[0]=e)}function eT(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y)&&(n.uniform2i(this.addr,e.x,e.y),t[0]=e.
x,t[1]=e.y);else{if(qt(t,e))return;n.uniform2iv(this.addr,e),Yt(t,e)}}function tT(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y||t[2]!==e.z)&&(n.uniform3i(this.addr,e.x,e.y,e.z),t[0]=e.x,t[1]=e.y,t[2]=e.z);else{if(qt(t,e))return;n.uniform3iv(this.addr,e),Yt(t,e)}}function nT(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y||t[2]!==e.z||t[3]!==e.w)&&(n.uniform4i(this.addr,
e.x,e.y,e.z,e.w),t[0]=e.x,t[1]=e.y,t[2]=e.z,t[3]=e.w);else{if(qt(t,e))return;n.uniform4iv(this.addr,e),Yt(t,e)}}function iT(n,e){let t=this.cache;t[0]!==e&&(n.uniform1ui(this.addr,e),t[0]=e)}function sT(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y)&&(n.uniform2ui(this.addr,e.x,e.y),t[0]=e.x,t[1]=e.y);else{if(qt(t,e))return;n.uniform2uiv(this.addr,e),Yt(t,e)}}function rT(n,e){let t=this.
cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y||t[2]!==e.z)&&(n.uniform3ui(this.addr,e.x,e.y,e.z),t[0]=e.x,t[1]=e.y,t[2]=e.z);else{if(qt(t,e))return;n.uniform3uiv(this.addr,e),Yt(t,e)}}function oT(n,e){let t=this.cache;if(e.x!==void 0)(t[0]!==e.x||t[1]!==e.y||t[2]!==e.z||t[3]!==e.w)&&(n.uniform4ui(this.addr,e.x,e.y,e.z,e.w),t[0]=e.x,t[1]=e.y,t[2]=e.z,t[3]=e.w);else{if(qt(t,e))return;n.uniform4uiv(this.
addr,e),Yt(t,e)}}function Hc(n){return n.version===0&&(n.compareFunction=ed,n.needsUpdate=!0),n}function aT(n,e,t){let i=this.cache,s=t.allocateTextureUnit();i[0]!==s&&(n.uniform1i(this.addr,s),i[0]=s);let r;this.type===n.SAMPLER_2D_SHADOW?r=Hc(x_):r=__,t.setTexture2D(e||r,s)}function lT(n,e,t){let i=this.cache,s=t.allocateTextureUnit();i[0]!==s&&(n.uniform1i(this.addr,s),i[0]=s),t.setTexture3D(e||
b_,s)}function cT(n,e,t){let i=this.cache,s=t.allocateTextureUnit();i[0]!==s&&(n.uniform1i(this.addr,s),i[0]=s);let r;this.type===n.SAMPLER_CUBE_SHADOW?r=Hc(y_):r=S_,t.setTextureCube(e||r,s)}function hT(n,e,t){let i=this.cache,s=t.allocateTextureUnit();i[0]!==s&&(n.uniform1i(this.addr,s),i[0]=s),t.setTexture2DArray(e||v_,s)}function uT(n){switch(n){case 5126:return $M;case 35664:return qM;case 35665:
return YM;case 35666:return jM;case 35674:return JM;case 35675:return KM;case 35676:return ZM;case 5124:case 35670:return QM;case 35667:case 35671:return eT;case 35668:case 35672:return tT;case 35669:case 35673:return nT;case 5125:return iT;case 36294:return sT;case 36295:return rT;case 36296:return oT;case 35678:case 36198:case 36298:case 36306:case 35682:return aT;case 35679:case 36299:case 36307:
return lT;case 35680:case 36300:case 36308:case 36293:return cT;case 36289:case 36303:case 36311:case 36292:return hT}}function dT(n,e){n.uniform1fv(this.addr,e)}function fT(n,e){let t=to(e,this.size,2);n.uniform2fv(this.addr,t)}function pT(n,e){let t=to(e,this.size,3);n.uniform3fv(this.addr,t)}function mT(n,e){let t=to(e,this.size,4);n.uniform4fv(this.addr,t)}function gT(n,e){let t=to(e,this.size,
4);n.uniformMatrix2fv(this.addr,!1,t)}function _T(n,e){let t=to(e,this.size,9);n.uniformMatrix3fv(this.addr,!1,t)}function xT(n,e){let t=to(e,this.size,16);n.uniformMatrix4fv(this.addr,!1,t)}function yT(n,e){n.uniform1iv(this.addr,e)}function vT(n,e){n.uniform2iv(this.addr,e)}function bT(n,e){n.uniform3iv(this.addr,e)}function ST(n,e){n.uniform4iv(this.addr,e)}function wT(n,e){n.uniform1uiv(this.addr,
e)}function MT(n,e){n.uniform2uiv(this.addr,e)}function TT(n,e){n.uniform3uiv(this.addr,e)}function ET(n,e){n.uniform4uiv(this.addr,e)}function AT(n,e,t){let i=this.cache,s=e.length,r=zc(t,s);qt(i,r)||(n.uniform1iv(this.addr,r),Yt(i,r));let o;this.type===n.SAMPLER_2D_SHADOW?o=Hc(x_):o=__;for(let a=0;a!==s;++a)t.setTexture2D(e[a]||o,r[a])}function RT(n,e,t){let i=this.cache,s=e.length,r=zc(t,s);qt(
i,r)||(n.uniform1iv(this.addr,r),Yt(i,r));for(let o=0;o!==s;++o)t.setTexture3D(e[o]||b_,r[o])}function CT(n,e,t){let i=this.cache,s=e.length,r=zc(t,s);qt(i,r)||(n.uniform1iv(this.addr,r),Yt(i,r));let o;this.type===n.SAMPLER_CUBE_SHADOW?o=Hc(y_):o=S_;for(let a=0;a!==s;++a)t.setTextureCube(e[a]||o,r[a])}function PT(n,e,t){let i=this.cache,s=e.length,r=zc(t,s);qt(i,r)||(n.uniform1iv(this.addr,r),Yt(i,
r));for(let o=0;o!==s;++o)t.setTexture2DArray(e[o]||v_,r[o])}function IT(n){switch(n){case 5126:return dT;case 35664:return fT;case 35665:return pT;case 35666:return mT;case 35674:return gT;case 35675:return _T;case 35676:return xT;case 5124:case 35670:return yT;case 35667:case 35671:return vT;case 35668:case 35672:return bT;case 35669:case 35673:return ST;case 5125:return wT;case 36294:return MT;case 36295:
return TT;case 36296:return ET;case 35678:case 36198:case 36298:case 36306:case 35682:return AT;case 35679:case 36299:case 36307:return RT;case 35680:case 36300:case 36308:case 36293:return CT;case 36289:case 36303:case 36311:case 36292:return PT}}var xd=class{constructor(e,t,i){this.id=e,this.addr=i,this.cache=[],this.type=t.type,this.setValue=uT(t.type)}},yd=class{constructor(e,t,i){this.id=e,this.
addr=i,this.cache=[],this.type=t.type,this.size=t.size,this.setValue=IT(t.type)}},vd=class{constructor(e){this.id=e,this.seq=[],this.map={}}setValue(e,t,i){let s=this.seq;for(let r=0,o=s.length;r!==o;++r){let a=s[r];a.setValue(e,t[a.id],i)}}},gd=/(\w+)(\])?(\[|\.)?/g;function t_(n,e){n.seq.push(e),n.map[e.id]=e}function LT(n,e,t){let i=n.name,s=i.length;for(gd.lastIndex=0;;){let r=gd.exec(i),o=gd.
lastIndex,a=r[1],l=r[2]==="]",c=r[3];if(l&&(a=a|0),c===void 0||c==="["&&o+2===s){t_(t,c===void 0?new xd(a,n,e):new yd(a,n,e));break}else{let u=t.map[a];u===void 0&&(u=new vd(a),t_(t,u)),t=u}}}var eo=class{constructor(e,t){this.seq=[],this.map={};let i=e.getProgramParameter(t,e.ACTIVE_UNIFORMS);for(let o=0;o<i;++o){let a=e.getActiveUniform(t,o),l=e.getUniformLocation(t,a.name);LT(a,l,this)}let s=[],
r=[];for(let o of this.seq)o.type===e.SAMPLER_2D_SHADOW||o.type===e.SAMPLER_CUBE_SHADOW||o.type===e.SAMPLER_2D_ARRAY_SHADOW?s.push(o):r.push(o);s.length>0&&(this.seq=s.concat(r))}setValue(e,t,i,s){let r=this.map[t];r!==void 0&&r.setValue(e,i,s)}setOptional(e,t,i){let s=t[i];s!==void 0&&this.setValue(e,i,s)}static upload(e,t,i,s){for(let r=0,o=t.length;r!==o;++r){let a=t[r],l=i[a.id];l.needsUpdate!==
!1&&a.setValue(e,l.value,s)}}static seqWithValue(e,t){let i=[];for(let s=0,r=e.length;s!==r;++s){let o=e[s];o.id in t&&i.push(o)}return i}};function n_(n,e,t){let i=n.createShader(e);return n.shaderSource(i,t),n.compileShader(i),i}var NT=37297,DT=0;function OT(n,e){let t=n.split(`
`),i=[],s=Math.max(e-6,0),r=Math.min(e+6,t.length);for(let o=s;o<r;o++){let a=o+1;i.push(`${a===e?">":" "} ${a}: ${t[o]}`)}return i.join(`
`)}var i_=new Xe;function kT(n){et._getMatrix(i_,et.workingColorSpace,n);let e=`mat3( ${i_.elements.map(t=>t.toFixed(4))} )`;switch(et.getTransfer(n)){case Ro:return[e,"LinearTransferOETF"];case pt:return[e,"sRGBTransferOETF"];default:return Oe("WebGLProgram: Unsupported color space: ",n),[e,"LinearTransferOETF"]}}function s_(n,e,t){let i=n.getShaderParameter(e,n.COMPILE_STATUS),r=(n.getShaderInfoLog(
e)||"").trim();if(i&&r==="")return"";let o=/ERROR: 0:(\d+)/.exec(r);if(o){let a=parseInt(o[1]);return t.toUpperCase()+`

`+r+`

`+OT(n.getShaderSource(e),a)}else return r}function UT(n,e){let t=kT(e);return[`vec4 ${n}( vec4 value ) {`,`	return ${t[1]}( vec4( ${t[0]} * value.rgb, value.a ) );`,"}"].join(`
`)}var FT={[Uu]:"Linear",[Fu]:"Reinhard",[Bu]:"Cineon",[zu]:"ACESFilmic",[Gu]:"AgX",[Vu]:"Neutral",[Hu]:"Custom"};function BT(n,e){let t=FT[e];return t===void 0?(Oe("WebGLProgram: Unsupported toneMapping:",e),"vec3 "+n+"( vec3 color ) { return LinearToneMapping( color ); }"):"vec3 "+n+"( vec3 color ) { return "+t+"ToneMapping( color ); }"}var Uc=new H;function zT(){et.getLuminanceCoefficients(Uc);
let n=Uc.x.toFixed(4),e=Uc.y.toFixed(4),t=Uc.z.toFixed(4);return["float luminance( const in vec3 rgb ) {",`	const vec3 weights = vec3( ${n}, ${e}, ${t} );`,"	return dot( weights, rgb );","}"].join(`
`)}function HT(n){return[n.extensionClipCullDistance?"#extension GL_ANGLE_clip_cull_distance : require":"",n.extensionMultiDraw?"#extension GL_ANGLE_multi_draw : require":""].filter(ca).join(`
`)}function GT(n){let e=[];for(let t in n){let i=n[t];i!==!1&&e.push("#define "+t+" "+i)}return e.join(`
`)}function VT(n,e){let t={},i=n.getProgramParameter(e,n.ACTIVE_ATTRIBUTES);for(let s=0;s<i;s++){let r=n.getActiveAttrib(e,s),o=r.name,a=1;r.type===n.FLOAT_MAT2&&(a=2),r.type===n.FLOAT_MAT3&&(a=3),r.type===n.FLOAT_MAT4&&(a=4),t[o]={type:r.type,location:n.getAttribLocation(e,o),locationSize:a}}return t}function ca(n){return n!==""}function r_(n,e){let t=e.numSpotLightShadows+e.numSpotLightMaps-e.numSpotLightShadowsWithMaps;
return n.replace(/NUM_SUN_LIGHTS/g,e.numSunLights).replace(/NUM_DIR_LIGHTS/g,e.numDirLights).replace(/NUM_SPOT_LIGHTS/g,e.numSpotLights).replace(/NUM_SPOT_LIGHT_MAPS/g,e.numSpotLightMaps).replace(/NUM_SPOT_LIGHT_COORDS/g,t).replace(/NUM_RECT_AREA_LIGHTS/g,e.numRectAreaLights).replace(/NUM_POINT_LIGHTS/g,e.numPointLights).replace(/NUM_HEMI_LIGHTS/g,e.numHemiLights).replace(/NUM_SUN_LIGHT_SHADOWS/g,
e.numSunLightShadows).replace(/NUM_DIR_LIGHT_SHADOWS/g,e.numDirLightShadows).replace(/NUM_SPOT_LIGHT_SHADOWS_WITH_MAPS/g,e.numSpotLightShadowsWithMaps).replace(/NUM_SPOT_LIGHT_SHADOWS/g,e.numSpotLightShadows).replace(/NUM_POINT_LIGHT_SHADOWS/g,e.numPointLightShadows).replace(/NUM_LIGHT_PROBE_GRIDS/g,e.numLightProbeGrids)}function o_(n,e){return n.replace(/NUM_CLIPPING_PLANES/g,e.numClippingPlanes).
replace(/UNION_CLIPPING_PLANES/g,e.numClippingPlanes-e.numClipIntersection)}var WT=/^[ \t]*#include +<([\w\d./]+)>/gm;function bd(n){return n.replace(WT,XT)}function XT(n,e){let t=Ze[e];if(t===void 0)throw new Error("THREE.WebGLProgram: Can not resolve #include <"+e+">");return bd(t)}var $T=/#pragma unroll_loop_start\s+for\s*\(\s*int\s+i\s*=\s*(\d+)\s*;\s*i\s*<\s*(\d+)\s*;\s*i\s*\+\+\s*\)\s*{([\s\S]+?)}\s+#pragma unroll_loop_end/g;
function a_(n){return n.replace($T,qT)}function qT(n,e,t,i){let s="";for(let r=parseInt(e);r<parseInt(t);r++)s+=i.replace(/\[\s*i\s*\]/g,"[ "+r+" ]").replace(/UNROLLED_LOOP_INDEX/g,r);return s}function l_(n){let e=`precision ${n.precision} float;
	precision ${n.precision} int;
	precision ${n.precision} sampler2D;
	precision ${n.precision} samplerCube;
	precision ${n.precision} sampler3D;
	precision ${n.precision} sampler2DArray;
	precision ${n.precision} sampler2DShadow;
	precision ${n.precision} samplerCubeShadow;
	precision ${n.precision} sampler2DArrayShadow;
	precision ${n.precision} isampler2D;
	precision ${n.precision} isampler3D;
	precision ${n.precision} isamplerCube;
	precision ${n.precision} isampler2DArray;
	precision ${n.precision} usampler2D;
	precision ${n.precision} usampler3D;
	precision ${n.precision} usamplerCube;
	precision ${n.precision} usampler2DArray;
	`;return n.precision==="highp"?e+=`
#define HIGH_PRECISION`:n.precision==="mediump"?e+=`
#define MEDIUM_PRECISION`:n.precision==="lowp"&&(e+=`
#define LOW_PRECISION`),e}var YT={[Qo]:"SHADOWMAP_TYPE_PCF",[qr]:"SHADOWMAP_TYPE_VSM"};function jT(n){return YT[n.shadowMapType]||"SHADOWMAP_TYPE_BASIC"}var JT={[jr]:"ENVMAP_MODE_REFRACTION"};function KT(n){return n.envMap===!1?"ENVMAP_MODE_REFLECTION":JT[n.envMapMode]||"ENVMAP_MODE_REFLECTION"}var ZT={[Yl]:"ENVMAP_BLENDING_MULTIPLY",[Eg]:"ENVMAP_BLENDING_MIX",[Ag]:"ENVMAP_BLENDING_ADD"};function QT(n){
return n.envMap===!1?"ENVMAP_BLENDING_NONE":ZT[n.combine]||"ENVMAP_BLENDING_NONE"}function eE(n,e,t,i){let s=n.getContext(),r=t.defines,o=t.vertexShader,a=t.fragmentShader,l=jT(t),c=t.envMapPMREM===!0?"ENVMAP_TYPE_PMREM":"ENVMAP_TYPE_CUBE",h=KT(t),u=QT(t),f=HT(t),d=GT(r),m=s.createProgram(),y,g,_=t.glslVersion?"#version "+t.glslVersion+`
`:"";t.isRawShaderMaterial?(y=["#define SHADER_TYPE "+t.shaderType,"#define SHADER_NAME "+t.shaderName,d].filter(ca).join(`
`),y.length>0&&(y+=`
`),g=["#define SHADER_TYPE "+t.shaderType,"#define SHADER_NAME "+t.shaderName,d].filter(ca).join(`
`),g.length>0&&(g+=`
`)):(y=[l_(t),"#define SHADER_TYPE "+t.shaderType,"#define SHADER_NAME "+t.shaderName,d,t.extensionClipCullDistance?"#define USE_CLIP_DISTANCE":"",t.batching?"#define USE_BATCHING":"",t.batchingColor?"#define USE_BATCHING_COLOR":"",t.instancing?"#define USE_INSTANCING":"",t.instancingColor?"#define USE_INSTANCING_COLOR":"",t.instancingMorph?"#define USE_INSTANCING_MORPH":"",t.useFog&&t.fog?"#defin\
e USE_FOG":"",t.useFog&&t.fogExp2?"#define FOG_EXP2":"",t.map?"#define USE_MAP":"",t.envMap?"#define USE_ENVMAP":"",t.envMap?"#define "+h:"",t.lightMap?"#define USE_LIGHTMAP":"",t.aoMap?"#define USE_AOMAP":"",t.bumpMap?"#define USE_BUMPMAP":"",t.normalMap?"#define USE_NORMALMAP":"",t.normalMapObjectSpace?"#define USE_NORMALMAP_OBJECTSPACE":"",t.normalMapTangentSpace?"#define USE_NORMALMAP_TANGENTS\
PACE":"",t.displacementMap?"#define USE_DISPLACEMENTMAP":"",t.emissiveMap?"#define USE_EMISSIVEMAP":"",t.anisotropy?"#define USE_ANISOTROPY":"",t.anisotropyMap?"#define USE_ANISOTROPYMAP":"",t.clearcoatMap?"#define USE_CLEARCOATMAP":"",t.clearcoatRoughnessMap?"#define USE_CLEARCOAT_ROUGHNESSMAP":"",t.clearcoatNormalMap?"#define USE_CLEARCOAT_NORMALMAP":"",t.diffuseRoughnessMap?"#define USE_DIFFUSE\
_ROUGHNESSMAP":"",t.iridescenceMap?"#define USE_IRIDESCENCEMAP":"",t.iridescenceThicknessMap?"#define USE_IRIDESCENCE_THICKNESSMAP":"",t.specularMap?"#define USE_SPECULARMAP":"",t.specularColorMap?"#define USE_SPECULAR_COLORMAP":"",t.specularIntensityMap?"#define USE_SPECULAR_INTENSITYMAP":"",t.roughnessMap?"#define USE_ROUGHNESSMAP":"",t.metalnessMap?"#define USE_METALNESSMAP":"",t.alphaMap?"#def\
ine USE_ALPHAMAP":"",t.alphaHash?"#define USE_ALPHAHASH":"",t.transmission?"#define USE_TRANSMISSION":"",t.transmissionMap?"#define USE_TRANSMISSIONMAP":"",t.thicknessMap?"#define USE_THICKNESSMAP":"",t.sheenColorMap?"#define USE_SHEEN_COLORMAP":"",t.sheenRoughnessMap?"#define USE_SHEEN_ROUGHNESSMAP":"",t.mapUv?"#define MAP_UV "+t.mapUv:"",t.alphaMapUv?"#define ALPHAMAP_UV "+t.alphaMapUv:"",t.lightMapUv?
"#define LIGHTMAP_UV "+t.lightMapUv:"",t.aoMapUv?"#define AOMAP_UV "+t.aoMapUv:"",t.emissiveMapUv?"#define EMISSIVEMAP_UV "+t.emissiveMapUv:"",t.bumpMapUv?"#define BUMPMAP_UV "+t.bumpMapUv:"",t.normalMapUv?"#define NORMALMAP_UV "+t.normalMapUv:"",t.displacementMapUv?"#define DISPLACEMENTMAP_UV "+t.displacementMapUv:"",t.metalnessMapUv?"#define METALNESSMAP_UV "+t.metalnessMapUv:"",t.roughnessMapUv?
"#define ROUGHNESSMAP_UV "+t.roughnessMapUv:"",t.anisotropyMapUv?"#define ANISOTROPYMAP_UV "+t.anisotropyMapUv:"",t.clearcoatMapUv?"#define CLEARCOATMAP_UV "+t.clearcoatMapUv:"",t.clearcoatNormalMapUv?"#define CLEARCOAT_NORMALMAP_UV "+t.clearcoatNormalMapUv:"",t.clearcoatRoughnessMapUv?"#define CLEARCOAT_ROUGHNESSMAP_UV "+t.clearcoatRoughnessMapUv:"",t.diffuseRoughnessMapUv?"#define DIFFUSE_ROUGHN\
ESSMAP_UV "+t.diffuseRoughnessMapUv:"",t.iridescenceMapUv?"#define IRIDESCENCEMAP_UV "+t.iridescenceMapUv:"",t.iridescenceThicknessMapUv?"#define IRIDESCENCE_THICKNESSMAP_UV "+t.iridescenceThicknessMapUv:"",t.sheenColorMapUv?"#define SHEEN_COLORMAP_UV "+t.sheenColorMapUv:"",t.sheenRoughnessMapUv?"#define SHEEN_ROUGHNESSMAP_UV "+t.sheenRoughnessMapUv:"",t.specularMapUv?"#define SPECULARMAP_UV "+t.specularMapUv:
"",t.specularColorMapUv?"#define SPECULAR_COLORMAP_UV "+t.specularColorMapUv:"",t.specularIntensityMapUv?"#define SPECULAR_INTENSITYMAP_UV "+t.specularIntensityMapUv:"",t.transmissionMapUv?"#define TRANSMISSIONMAP_UV "+t.transmissionMapUv:"",t.thicknessMapUv?"#define THICKNESSMAP_UV "+t.thicknessMapUv:"",t.vertexTangents&&t.flatShading===!1?"#define USE_TANGENT":"",t.vertexNormals?"#define HAS_NOR\
MAL":"",t.vertexColors?"#define USE_COLOR":"",t.vertexAlphas?"#define USE_COLOR_ALPHA":"",t.vertexUv1s?"#define USE_UV1":"",t.vertexUv2s?"#define USE_UV2":"",t.vertexUv3s?"#define USE_UV3":"",t.pointsUvs?"#define USE_POINTS_UV":"",t.flatShading?"#define FLAT_SHADED":"",t.skinning?"#define USE_SKINNING":"",t.morphTargets?"#define USE_MORPHTARGETS":"",t.morphNormals&&t.flatShading===!1?"#define USE_\
MORPHNORMALS":"",t.morphColors?"#define USE_MORPHCOLORS":"",t.morphTargetsCount>0?"#define MORPHTARGETS_TEXTURE_STRIDE "+t.morphTextureStride:"",t.morphTargetsCount>0?"#define MORPHTARGETS_COUNT "+t.morphTargetsCount:"",t.doubleSided?"#define DOUBLE_SIDED":"",t.flipSided?"#define FLIP_SIDED":"",t.shadowMapEnabled?"#define USE_SHADOWMAP":"",t.shadowMapEnabled?"#define "+l:"",t.sizeAttenuation?"#def\
ine USE_SIZEATTENUATION":"",t.numLightProbes>0?"#define USE_LIGHT_PROBES":"",t.logarithmicDepthBuffer?"#define USE_LOGARITHMIC_DEPTH_BUFFER":"",t.reversedDepthBuffer?"#define USE_REVERSED_DEPTH_BUFFER":"","uniform mat4 modelMatrix;","uniform mat4 modelViewMatrix;","uniform mat4 projectionMatrix;","uniform mat4 viewMatrix;","uniform mat3 normalMatrix;","uniform vec3 cameraPosition;","uniform bool i\
sOrthographic;","#ifdef USE_INSTANCING","	attribute mat4 instanceMatrix;","#endif","#ifdef USE_INSTANCING_COLOR","	attribute vec3 instanceColor;","#endif","#ifdef USE_INSTANCING_MORPH","	uniform sampler2D morphTexture;","#endif","attribute vec3 position;","attribute vec3 normal;","attribute vec2 uv;","#ifdef USE_UV1","	attribute vec2 uv1;","#endif","#ifdef USE_UV2","	attribute vec2 uv2;","#endif",
"#ifdef USE_UV3","	attribute vec2 uv3;","#endif","#ifdef USE_TANGENT","	attribute vec4 tangent;","#endif","#if defined( USE_COLOR_ALPHA )","	attribute vec4 color;","#elif defined( USE_COLOR )","	attribute vec3 color;","#endif","#ifdef USE_SKINNING","	attribute vec4 skinIndex;","	attribute vec4 skinWeight;","#endif",`
`].filter(ca).join(`
`),g=[l_(t),"#define SHADER_TYPE "+t.shaderType,"#define SHADER_NAME "+t.shaderName,d,t.useFog&&t.fog?"#define USE_FOG":"",t.useFog&&t.fogExp2?"#define FOG_EXP2":"",t.alphaToCoverage?"#define ALPHA_TO_COVERAGE":"",t.map?"#define USE_MAP":"",t.matcap?"#define USE_MATCAP":"",t.envMap?"#define USE_ENVMAP":"",t.envMap?"#define "+c:"",t.envMap?"#define "+h:"",t.envMap?"#define "+u:"",t.envMapPMREM?"#de\
fine ENVMAP_MAX_LOD "+t.envMapMaxLod+".0":"",t.envMapPMREM?"#define ENVMAP_SIZE "+t.envMapSize+".0":"",t.lightMap?"#define USE_LIGHTMAP":"",t.aoMap?"#define USE_AOMAP":"",t.bumpMap?"#define USE_BUMPMAP":"",t.normalMap?"#define USE_NORMALMAP":"",t.normalMapObjectSpace?"#define USE_NORMALMAP_OBJECTSPACE":"",t.normalMapTangentSpace?"#define USE_NORMALMAP_TANGENTSPACE":"",t.packedNormalMap?"#define US\
E_PACKED_NORMALMAP":"",t.emissiveMap?"#define USE_EMISSIVEMAP":"",t.anisotropy?"#define USE_ANISOTROPY":"",t.anisotropyMap?"#define USE_ANISOTROPYMAP":"",t.clearcoat?"#define USE_CLEARCOAT":"",t.clearcoatMap?"#define USE_CLEARCOATMAP":"",t.clearcoatRoughnessMap?"#define USE_CLEARCOAT_ROUGHNESSMAP":"",t.clearcoatNormalMap?"#define USE_CLEARCOAT_NORMALMAP":"",t.diffuseRoughness?"#define USE_DIFFUSE_\
ROUGHNESS":"",t.diffuseRoughnessMap?"#define USE_DIFFUSE_ROUGHNESSMAP":"",t.dispersion?"#define USE_DISPERSION":"",t.retroreflection?"#define USE_RETROREFLECTION":"",t.iridescence?"#define USE_IRIDESCENCE":"",t.iridescenceMap?"#define USE_IRIDESCENCEMAP":"",t.iridescenceThicknessMap?"#define USE_IRIDESCENCE_THICKNESSMAP":"",t.specularMap?"#define USE_SPECULARMAP":"",t.specularColorMap?"#define USE\
_SPECULAR_COLORMAP":"",t.specularIntensityMap?"#define USE_SPECULAR_INTENSITYMAP":"",t.roughnessMap?"#define USE_ROUGHNESSMAP":"",t.metalnessMap?"#define USE_METALNESSMAP":"",t.alphaMap?"#define USE_ALPHAMAP":"",t.alphaTest?"#define USE_ALPHATEST":"",t.alphaHash?"#define USE_ALPHAHASH":"",t.sheen?"#define USE_SHEEN":"",t.sheenColorMap?"#define USE_SHEEN_COLORMAP":"",t.sheenRoughnessMap?"#define US\
E_SHEEN_ROUGHNESSMAP":"",t.transmission?"#define USE_TRANSMISSION":"",t.transmissionMap?"#define USE_TRANSMISSIONMAP":"",t.thicknessMap?"#define USE_THICKNESSMAP":"",t.vertexTangents&&t.flatShading===!1?"#define USE_TANGENT":"",t.vertexColors||t.instancingColor?"#define USE_COLOR":"",t.vertexAlphas||t.batchingColor?"#define USE_COLOR_ALPHA":"",t.vertexUv1s?"#define USE_UV1":"",t.vertexUv2s?"#defin\
e USE_UV2":"",t.vertexUv3s?"#define USE_UV3":"",t.pointsUvs?"#define USE_POINTS_UV":"",t.gradientMap?"#define USE_GRADIENTMAP":"",t.flatShading?"#define FLAT_SHADED":"",t.doubleSided?"#define DOUBLE_SIDED":"",t.flipSided?"#define FLIP_SIDED":"",t.shadowMapEnabled?"#define USE_SHADOWMAP":"",t.shadowMapEnabled?"#define "+l:"",t.premultipliedAlpha?"#define PREMULTIPLIED_ALPHA":"",t.numLightProbes>0?"\
#define USE_LIGHT_PROBES":"",t.decodeVideoTexture?"#define DECODE_VIDEO_TEXTURE":"",t.decodeVideoTextureEmissive?"#define DECODE_VIDEO_TEXTURE_EMISSIVE":"",t.logarithmicDepthBuffer?"#define USE_LOGARITHMIC_DEPTH_BUFFER":"",t.reversedDepthBuffer?"#define USE_REVERSED_DEPTH_BUFFER":"","uniform mat4 viewMatrix;","uniform vec3 cameraPosition;","uniform bool isOrthographic;",t.toneMapping!==yi?"#define\
 TONE_MAPPING":"",t.toneMapping!==yi?Ze.tonemapping_pars_fragment:"",t.toneMapping!==yi?BT("toneMapping",t.toneMapping):"",t.dithering?"#define DITHERING":"",t.opaque?"#define OPAQUE":"",Ze.colorspace_pars_fragment,UT("linearToOutputTexel",t.outputColorSpace),zT(),t.useDepthPacking?"#define DEPTH_PACKING "+t.depthPacking:"",`
`].filter(ca).join(`
`)),o=bd(o),o=r_(o,t),o=o_(o,t),a=bd(a),a=r_(a,t),a=o_(a,t),o=a_(o),a=a_(a),t.isRawShaderMaterial!==!0&&(_=`#version 300 es
`,y=[f,"#define attribute in","#define varying out","#define texture2D texture"].join(`
`)+`
`+y,g=["#define varying in",t.glslVersion===nd?"":"layout(location = 0) out highp vec4 pc_fragColor;",t.glslVersion===nd?"":"#define gl_FragColor pc_fragColor","#define gl_FragDepthEXT gl_FragDepth","#define texture2D texture","#define textureCube texture","#define texture2DProj textureProj","#define texture2DLodEXT textureLod","#define texture2DProjLodEXT textureProjLod","#define textureCubeLodEX\
T textureLod","#define texture2DGradEXT textureGrad","#define texture2DProjGradEXT textureProjGrad","#define textureCubeGradEXT textureGrad"].join(`
`)+`
`+g);let v=_+y+o,M=_+g+a,w=n_(s,s.VERTEX_SHADER,v),A=n_(s,s.FRAGMENT_SHADER,M);s.attachShader(m,w),s.attachShader(m,A),t.index0AttributeName!==void 0?s.bindAttribLocation(m,0,t.index0AttributeName):t.hasPositionAttribute===!0&&s.bindAttribLocation(m,0,"position"),s.linkProgram(m);function b(C){if(n.debug.checkShaderErrors){let I=s.getProgramInfoLog(m)||"",B=s.getShaderInfoLog(w)||"",V=s.getShaderInfoLog(
A)||"",N=I.trim(),F=B.trim(),W=V.trim(),G=!0,te=!0;if(s.getProgramParameter(m,s.LINK_STATUS)===!1)if(G=!1,typeof n.debug.onShaderError=="function")n.debug.onShaderError(s,m,w,A);else{let R=s_(s,w,"vertex"),k=s_(s,A,"fragment");Ve("WebGLProgram: Shader Error "+s.getError()+" - VALIDATE_STATUS "+s.getProgramParameter(m,s.VALIDATE_STATUS)+`

Material Name: `+C.name+`
Material Type: `+C.type+`

Program Info Log: `+N+`
`+R+`
`+k)}else N!==""?Oe("WebGLProgram: Program Info Log:",N):(F===""||W==="")&&(te=!1);te&&(C.diagnostics={runnable:G,programLog:N,vertexShader:{log:F,prefix:y},fragmentShader:{log:W,prefix:g}})}s.deleteShader(w),s.deleteShader(A),x=new eo(s,m),S=VT(s,m)}let x;this.getUniforms=function(){return x===void 0&&b(this),x};let S;this.getAttributes=function(){return S===void 0&&b(this),S};let L=t.rendererExtensionParallelShaderCompile===
!1;return this.isReady=function(){return L===!1&&(L=s.getProgramParameter(m,NT)),L},this.destroy=function(){i.releaseStatesOfProgram(this),s.deleteProgram(m),this.program=void 0},this.type=t.shaderType,this.name=t.shaderName,this.id=DT++,this.cacheKey=e,this.usedTimes=1,this.program=m,this.vertexShader=w,this.fragmentShader=A,this}var tE=0,Sd=class{constructor(){this.shaderCache=new Map,this.materialCache=
new Map}update(e,t,i){let s=this._getShaderCacheForMaterial(e);return s.has(t)===!1&&(s.add(t),t.usedTimes++),s.has(i)===!1&&(s.add(i),i.usedTimes++),this}remove(e){let t=this.materialCache.get(e);for(let i of t)i.usedTimes--,i.usedTimes===0&&this.shaderCache.delete(i.code);return this.materialCache.delete(e),this}getVertexShaderStage(e){return this._getShaderStage(e.vertexShader)}getFragmentShaderStage(e){
return this._getShaderStage(e.fragmentShader)}dispose(){this.shaderCache.clear(),this.materialCache.clear()}_getShaderCacheForMaterial(e){let t=this.materialCache,i=t.get(e);return i===void 0&&(i=new Set,t.set(e,i)),i}_getShaderStage(e){let t=this.shaderCache,i=t.get(e);return i===void 0&&(i=new wd(e),t.set(e,i)),i}},wd=class{constructor(e){this.id=tE++,this.code=e,this.usedTimes=0}};function nE(n){
return n===ys||n===sa||n===ra}function iE(n,e,t,i,s,r){let o=new Or,a=new Sd,l=new Set,c=[],h=new Map,u=i.logarithmicDepthBuffer,f={MeshDepthMaterial:"depth",MeshDistanceMaterial:"distance",MeshNormalMaterial:"normal",MeshBasicMaterial:"basic",MeshLambertMaterial:"lambert",MeshPhongMaterial:"phong",MeshToonMaterial:"toon",MeshStandardMaterial:"physical",MeshPhysicalMaterial:"physical",MeshMatcapMaterial:"\
matcap",LineBasicMaterial:"basic",LineDashedMaterial:"dashed",PointsMaterial:"points",ShadowMaterial:"shadow",SpriteMaterial:"sprite"};function d(x){return l.add(x),x===0?"uv":`uv${x}`}function m(x,S,L,C,I,B){let V=C.fog,N=I.geometry,F=x.isMeshStandardMaterial||x.isMeshLambertMaterial||x.isMeshPhongMaterial?C.environment:null,W=x.isMeshStandardMaterial||x.isMeshLambertMaterial&&!x.envMap||x.isMeshPhongMaterial&&
!x.envMap,G=e.get(x.envMap||F,W),te=f[x.type],R=i.precision;x.precision!==null&&(R=i.getMaxPrecision(x.precision),R!==x.precision&&Oe("WebGLProgram.getParameters:",x.precision,"not supported, using",R,"instead."));let k=N.morphAttributes.position||N.morphAttributes.normal||N.morphAttributes.color,z=k!==void 0?k.length:0,ne=0;N.morphAttributes.position!==void 0&&(ne=1),N.morphAttributes.normal!==void 0&&
(ne=2),N.morphAttributes.color!==void 0&&(ne=3);let re,X,oe,ie;if(te){let be=Si[te];re=be.vertexShader,X=be.fragmentShader}else{re=x.vertexShader,X=x.fragmentShader;let be=a.getVertexShaderStage(x),gt=a.getFragmentShaderStage(x);a.update(x,be,gt),oe=be.id,ie=gt.id}let ce=n.getRenderTarget(),se=n.state.buffers.depth.getReversed(),me=I.isInstancedMesh===!0,$e=I.isBatchedMesh===!0,Te=!!x.map,ze=!!x.matcap,
Ce=!!G,ve=Ce&&G.isPMREMTexture===!0,rt=!!x.aoMap,He=!!x.lightMap,Qe=!!x.bumpMap&&x.wireframe===!1,je=!!x.normalMap,sn=!!x.displacementMap,mt=!!x.emissiveMap,Jt=!!x.metalnessMap,ft=!!x.roughnessMap,At=x.anisotropy>0,U=x.clearcoat>0,yt=x.diffuseRoughness>0,ot=x.dispersion>0,xt=x.retroreflectivity>0,_e=x.iridescence>0,wt=x.sheen>0,Pe=x.transmission>0,Ge=At&&!!x.anisotropyMap,P=U&&!!x.clearcoatMap,T=U&&
!!x.clearcoatNormalMap,q=U&&!!x.clearcoatRoughnessMap,ae=yt&&!!x.diffuseRoughnessMap,ee=_e&&!!x.iridescenceMap,ue=_e&&!!x.iridescenceThicknessMap,xe=wt&&!!x.sheenColorMap,K=wt&&!!x.sheenRoughnessMap,Z=!!x.specularMap,fe=!!x.specularColorMap,D=!!x.specularIntensityMap,Q=Pe&&!!x.transmissionMap,J=Pe&&!!x.thicknessMap,pe=!!x.gradientMap,he=!!x.alphaMap,de=x.alphaTest>0,ke=!!x.alphaHash,Ke=!!x.extensions,
le=yi;x.toneMapped&&(ce===null||ce.isXRRenderTarget===!0)&&(le=n.toneMapping);let Be=ve?G.isCompressedCubeTexture?G.image[0].mipmaps:G.mipmaps:null,Je={shaderID:te,shaderType:x.type,shaderName:x.name,vertexShader:re,fragmentShader:X,defines:x.defines,customVertexShaderID:oe,customFragmentShaderID:ie,isRawShaderMaterial:x.isRawShaderMaterial===!0,glslVersion:x.glslVersion,precision:R,batching:$e,batchingColor:$e&&
I._colorsTexture!==null,instancing:me,instancingColor:me&&I.instanceColor!==null,instancingMorph:me&&I.morphTexture!==null,outputColorSpace:ce===null?n.outputColorSpace:ce.isXRRenderTarget===!0?ce.texture.colorSpace:et.workingColorSpace,alphaToCoverage:!!x.alphaToCoverage,map:Te,matcap:ze,envMap:Ce,envMapMode:Ce&&G.mapping,envMapPMREM:ve,envMapMaxLod:ve?Be.length-1:null,envMapSize:ve?Be[0].width:null,
aoMap:rt,lightMap:He,bumpMap:Qe,normalMap:je,displacementMap:sn,emissiveMap:mt,normalMapObjectSpace:je&&x.normalMapType===Ig,normalMapTangentSpace:je&&x.normalMapType===aa,packedNormalMap:je&&x.normalMapType===aa&&nE(x.normalMap.format),metalnessMap:Jt,roughnessMap:ft,anisotropy:At,anisotropyMap:Ge,clearcoat:U,clearcoatMap:P,clearcoatNormalMap:T,clearcoatRoughnessMap:q,diffuseRoughness:yt,diffuseRoughnessMap:ae,
dispersion:ot,retroreflection:xt,iridescence:_e,iridescenceMap:ee,iridescenceThicknessMap:ue,sheen:wt,sheenColorMap:xe,sheenRoughnessMap:K,specularMap:Z,specularColorMap:fe,specularIntensityMap:D,transmission:Pe,transmissionMap:Q,thicknessMap:J,gradientMap:pe,opaque:x.transparent===!1&&x.blending===Yr&&x.alphaToCoverage===!1,alphaMap:he,alphaTest:de,alphaHash:ke,combine:x.combine,mapUv:Te&&d(x.map.
channel),aoMapUv:rt&&d(x.aoMap.channel),lightMapUv:He&&d(x.lightMap.channel),bumpMapUv:Qe&&d(x.bumpMap.channel),normalMapUv:je&&d(x.normalMap.channel),displacementMapUv:sn&&d(x.displacementMap.channel),emissiveMapUv:mt&&d(x.emissiveMap.channel),metalnessMapUv:Jt&&d(x.metalnessMap.channel),roughnessMapUv:ft&&d(x.roughnessMap.channel),anisotropyMapUv:Ge&&d(x.anisotropyMap.channel),clearcoatMapUv:P&&
d(x.clearcoatMap.channel),clearcoatNormalMapUv:T&&d(x.clearcoatNormalMap.channel),clearcoatRoughnessMapUv:q&&d(x.clearcoatRoughnessMap.channel),diffuseRoughnessMapUv:ae&&d(x.diffuseRoughnessMap.channel),iridescenceMapUv:ee&&d(x.iridescenceMap.channel),iridescenceThicknessMapUv:ue&&d(x.iridescenceThicknessMap.channel),sheenColorMapUv:xe&&d(x.sheenColorMap.channel),sheenRoughnessMapUv:K&&d(x.sheenRoughnessMap.
channel),specularMapUv:Z&&d(x.specularMap.channel),specularColorMapUv:fe&&d(x.specularColorMap.channel),specularIntensityMapUv:D&&d(x.specularIntensityMap.channel),transmissionMapUv:Q&&d(x.transmissionMap.channel),thicknessMapUv:J&&d(x.thicknessMap.channel),alphaMapUv:he&&d(x.alphaMap.channel),vertexTangents:!!N.attributes.tangent&&(je||At),vertexNormals:!!N.attributes.normal,vertexColors:x.vertexColors,
vertexAlphas:x.vertexColors===!0&&!!N.attributes.color&&N.attributes.color.itemSize===4,pointsUvs:I.isPoints===!0&&!!N.attributes.uv&&(Te||he),fog:!!V,useFog:x.fog===!0,fogExp2:!!V&&V.isFogExp2,flatShading:x.wireframe===!1&&(x.flatShading===!0||N.attributes.normal===void 0&&je===!1&&(x.isMeshLambertMaterial||x.isMeshPhongMaterial||x.isMeshStandardMaterial||x.isMeshPhysicalMaterial)),sizeAttenuation:x.
sizeAttenuation===!0,logarithmicDepthBuffer:u,reversedDepthBuffer:se,skinning:I.isSkinnedMesh===!0,hasPositionAttribute:N.attributes.position!==void 0,morphTargets:N.morphAttributes.position!==void 0,morphNormals:N.morphAttributes.normal!==void 0,morphColors:N.morphAttributes.color!==void 0,morphTargetsCount:z,morphTextureStride:ne,numSunLights:S.sun.length,numDirLights:S.directional.length,numPointLights:S.
point.length,numSpotLights:S.spot.length,numSpotLightMaps:S.spotLightMap.length,numRectAreaLights:S.rectArea.length,numHemiLights:S.hemi.length,numSunLightShadows:S.sunShadowMap.length,numDirLightShadows:S.directionalShadowMap.length,numPointLightShadows:S.pointShadowMap.length,numSpotLightShadows:S.spotShadowMap.length,numSpotLightShadowsWithMaps:S.numSpotLightShadowsWithMaps,numLightProbes:S.numLightProbes,
numLightProbeGrids:B.filter(be=>be.texture!==null).length,numClippingPlanes:r.numPlanes,numClipIntersection:r.numIntersection,dithering:x.dithering,shadowMapEnabled:n.shadowMap.enabled&&L.length>0,shadowMapType:n.shadowMap.type,toneMapping:le,decodeVideoTexture:Te&&x.map.isVideoTexture===!0&&et.getTransfer(x.map.colorSpace)===pt,decodeVideoTextureEmissive:mt&&x.emissiveMap.isVideoTexture===!0&&et.
getTransfer(x.emissiveMap.colorSpace)===pt,premultipliedAlpha:x.premultipliedAlpha,doubleSided:x.side===$n,flipSided:x.side===wn,useDepthPacking:x.depthPacking>=0,depthPacking:x.depthPacking||0,index0AttributeName:x.index0AttributeName,extensionClipCullDistance:Ke&&x.extensions.clipCullDistance===!0&&t.has("WEBGL_clip_cull_distance"),extensionMultiDraw:(Ke&&x.extensions.multiDraw===!0||$e)&&t.has(
"WEBGL_multi_draw"),rendererExtensionParallelShaderCompile:t.has("KHR_parallel_shader_compile"),customProgramCacheKey:x.customProgramCacheKey()};return Je.vertexUv1s=l.has(1),Je.vertexUv2s=l.has(2),Je.vertexUv3s=l.has(3),l.clear(),Je}function y(x){let S=[];if(x.shaderID?S.push(x.shaderID):(S.push(x.customVertexShaderID),S.push(x.customFragmentShaderID)),x.defines!==void 0)for(let L in x.defines)S.
push(L),S.push(x.defines[L]);return x.isRawShaderMaterial===!1&&(g(S,x),_(S,x),S.push(n.outputColorSpace)),S.push(x.customProgramCacheKey),S.join()}function g(x,S){x.push(S.precision),x.push(S.outputColorSpace),x.push(S.envMapMode),x.push(S.envMapPMREM),x.push(S.envMapMaxLod),x.push(S.envMapSize),x.push(S.mapUv),x.push(S.alphaMapUv),x.push(S.lightMapUv),x.push(S.aoMapUv),x.push(S.bumpMapUv),x.push(
S.normalMapUv),x.push(S.displacementMapUv),x.push(S.emissiveMapUv),x.push(S.metalnessMapUv),x.push(S.roughnessMapUv),x.push(S.anisotropyMapUv),x.push(S.clearcoatMapUv),x.push(S.clearcoatNormalMapUv),x.push(S.clearcoatRoughnessMapUv),x.push(S.diffuseRoughnessMapUv),x.push(S.iridescenceMapUv),x.push(S.iridescenceThicknessMapUv),x.push(S.sheenColorMapUv),x.push(S.sheenRoughnessMapUv),x.push(S.specularMapUv),
x.push(S.specularColorMapUv),x.push(S.specularIntensityMapUv),x.push(S.transmissionMapUv),x.push(S.thicknessMapUv),x.push(S.combine),x.push(S.fogExp2),x.push(S.sizeAttenuation),x.push(S.morphTargetsCount),x.push(S.numSunLights),x.push(S.numDirLights),x.push(S.numPointLights),x.push(S.numSpotLights),x.push(S.numSpotLightMaps),x.push(S.numHemiLights),x.push(S.numRectAreaLights),x.push(S.numSunLightShadows),
x.push(S.numDirLightShadows),x.push(S.numPointLightShadows),x.push(S.numSpotLightShadows),x.push(S.numSpotLightShadowsWithMaps),x.push(S.numLightProbes),x.push(S.numLightProbeGrids),x.push(S.shadowMapType),x.push(S.toneMapping),x.push(S.numClippingPlanes),x.push(S.numClipIntersection),x.push(S.depthPacking)}function _(x,S){o.disableAll(),S.instancing&&o.enable(0),S.instancingColor&&o.enable(1),S.instancingMorph&&
o.enable(2),S.matcap&&o.enable(3),S.envMap&&o.enable(4),S.normalMapObjectSpace&&o.enable(5),S.normalMapTangentSpace&&o.enable(6),S.clearcoat&&o.enable(7),S.iridescence&&o.enable(8),S.alphaTest&&o.enable(9),S.vertexColors&&o.enable(10),S.vertexAlphas&&o.enable(11),S.vertexUv1s&&o.enable(12),S.vertexUv2s&&o.enable(13),S.vertexUv3s&&o.enable(14),S.vertexTangents&&o.enable(15),S.anisotropy&&o.enable(16),
S.alphaHash&&o.enable(17),S.batching&&o.enable(18),S.dispersion&&o.enable(19),S.retroreflection&&o.enable(24),S.diffuseRoughness&&o.enable(25),S.batchingColor&&o.enable(20),S.gradientMap&&o.enable(21),S.packedNormalMap&&o.enable(22),S.vertexNormals&&o.enable(23),x.push(o.mask),o.disableAll(),S.fog&&o.enable(0),S.useFog&&o.enable(1),S.flatShading&&o.enable(2),S.logarithmicDepthBuffer&&o.enable(3),S.
reversedDepthBuffer&&o.enable(4),S.skinning&&o.enable(5),S.morphTargets&&o.enable(6),S.morphNormals&&o.enable(7),S.morphColors&&o.enable(8),S.premultipliedAlpha&&o.enable(9),S.shadowMapEnabled&&o.enable(10),S.doubleSided&&o.enable(11),S.flipSided&&o.enable(12),S.useDepthPacking&&o.enable(13),S.dithering&&o.enable(14),S.transmission&&o.enable(15),S.sheen&&o.enable(16),S.opaque&&o.enable(17),S.pointsUvs&&
o.enable(18),S.decodeVideoTexture&&o.enable(19),S.decodeVideoTextureEmissive&&o.enable(20),S.alphaToCoverage&&o.enable(21),S.numLightProbeGrids>0&&o.enable(22),S.hasPositionAttribute&&o.enable(23),x.push(o.mask)}function v(x){let S=f[x.type],L;if(S){let C=Si[S];L=Vg.clone(C.uniforms)}else L=x.uniforms;return L}function M(x,S){let L=h.get(S);return L!==void 0?++L.usedTimes:(L=new eE(n,S,x,s),c.push(
L),h.set(S,L)),L}function w(x){if(--x.usedTimes===0){let S=c.indexOf(x);c[S]=c[c.length-1],c.pop(),h.delete(x.cacheKey),x.destroy()}}function A(x){a.remove(x)}function b(){a.dispose()}return{getParameters:m,getProgramCacheKey:y,getUniforms:v,acquireProgram:M,releaseProgram:w,releaseShaderCache:A,programs:c,dispose:b}}function sE(){let n=new WeakMap;function e(o){return n.has(o)}function t(o){let a=n.
get(o);return a===void 0&&(a={},n.set(o,a)),a}function i(o){n.delete(o)}function s(o,a,l){n.get(o)[a]=l}function r(){n=new WeakMap}return{has:e,get:t,remove:i,update:s,dispose:r}}function rE(n,e){return n.groupOrder!==e.groupOrder?n.groupOrder-e.groupOrder:n.renderOrder!==e.renderOrder?n.renderOrder-e.renderOrder:n.material.id!==e.material.id?n.material.id-e.material.id:n.materialVariant!==e.materialVariant?
n.materialVariant-e.materialVariant:n.z!==e.z?n.z-e.z:n.id-e.id}function c_(n,e){return n.groupOrder!==e.groupOrder?n.groupOrder-e.groupOrder:n.renderOrder!==e.renderOrder?n.renderOrder-e.renderOrder:n.z!==e.z?e.z-n.z:n.id-e.id}function h_(){let n=[],e=0,t=[],i=[],s=[];function r(){e=0,t.length=0,i.length=0,s.length=0}function o(f){let d=0;return f.isInstancedMesh&&(d+=2),f.isSkinnedMesh&&(d+=1),d}
function a(f,d,m,y,g,_){let v=n[e];return v===void 0?(v={id:f.id,object:f,geometry:d,material:m,materialVariant:o(f),groupOrder:y,renderOrder:f.renderOrder,z:g,group:_},n[e]=v):(v.id=f.id,v.object=f,v.geometry=d,v.material=m,v.materialVariant=o(f),v.groupOrder=y,v.renderOrder=f.renderOrder,v.z=g,v.group=_),e++,v}function l(f,d,m,y,g,_,v){v.reversedDepth===!0&&(g=-g);let M=a(f,d,m,y,g,_);m.transmission>
0?i.push(M):m.transparent===!0?s.push(M):t.push(M)}function c(f,d,m,y,g,_){let v=a(f,d,m,y,g,_);m.transmission>0?i.unshift(v):m.transparent===!0?s.unshift(v):t.unshift(v)}function h(f,d){t.length>1&&t.sort(f||rE),i.length>1&&i.sort(d||c_),s.length>1&&s.sort(d||c_)}function u(){for(let f=e,d=n.length;f<d;f++){let m=n[f];if(m.id===null)break;m.id=null,m.object=null,m.geometry=null,m.material=null,m.
group=null}}return{opaque:t,transmissive:i,transparent:s,init:r,push:l,unshift:c,finish:u,sort:h}}function oE(){let n=new WeakMap;function e(i,s){let r=n.get(i),o;return r===void 0?(o=new h_,n.set(i,[o])):s>=r.length?(o=new h_,r.push(o)):o=r[s],o}function t(){n=new WeakMap}return{get:e,dispose:t}}function aE(){let n={};return{get:function(e){if(n[e.id]!==void 0)return n[e.id];let t;switch(e.type){case"\
SunLight":case"DirectionalLight":t={direction:new H,color:new Ie};break;case"SpotLight":t={position:new H,direction:new H,color:new Ie,distance:0,coneCos:0,penumbraCos:0,decay:0};break;case"PointLight":t={position:new H,color:new Ie,distance:0,decay:0};break;case"HemisphereLight":t={direction:new H,skyColor:new Ie,groundColor:new Ie};break;case"RectAreaLight":t={color:new Ie,position:new H,halfWidth:new H,
halfHeight:new H};break}return n[e.id]=t,t}}}function lE(){let n={};return{get:function(e){if(n[e.id]!==void 0)return n[e.id];let t;switch(e.type){case"SunLight":case"DirectionalLight":t={shadowIntensity:1,shadowBias:0,shadowNormalBias:0,shadowRadius:1,shadowMapSize:new Fe};break;case"SpotLight":t={shadowIntensity:1,shadowBias:0,shadowNormalBias:0,shadowRadius:1,shadowMapSize:new Fe};break;case"Po\
intLight":t={shadowIntensity:1,shadowBias:0,shadowNormalBias:0,shadowRadius:1,shadowMapSize:new Fe,shadowCameraNear:1,shadowCameraFar:1e3};break}return n[e.id]=t,t}}}var cE=0;function hE(n,e){return(e.castShadow?2:0)-(n.castShadow?2:0)+(e.map?1:0)-(n.map?1:0)}function uE(n){let e=new aE,t=lE(),i={version:0,hash:{sunLength:-1,directionalLength:-1,pointLength:-1,spotLength:-1,rectAreaLength:-1,hemiLength:-1,
numSunShadows:-1,numDirectionalShadows:-1,numPointShadows:-1,numSpotShadows:-1,numSpotMaps:-1,numLightProbes:-1},ambient:[0,0,0],probe:[],sun:[],sunShadow:[],sunShadowMap:[],sunShadowMatrix:[],sunShadowCascade:[],directional:[],directionalShadow:[],directionalShadowMap:[],directionalShadowMatrix:[],spot:[],spotLightMap:[],spotShadow:[],spotShadowMap:[],spotLightMatrix:[],rectArea:[],rectAreaLTC1:null,
rectAreaLTC2:null,point:[],pointShadow:[],pointShadowMap:[],pointShadowMatrix:[],hemi:[],numSpotLightShadowsWithMaps:0,numLightProbes:0};for(let c=0;c<9;c++)i.probe.push(new H);let s=new H,r=new We,o=new We;function a(c){let h=0,u=0,f=0;for(let B=0;B<9;B++)i.probe[B].set(0,0,0);let d=0,m=0,y=0,g=0,_=0,v=0,M=0,w=0,A=0,b=0,x=0,S=0,L=0,C=0;c.sort(hE);for(let B=0,V=c.length;B<V;B++){let N=c[B],F=N.color,
W=N.intensity,G=N.distance,te=null;if(N.shadow&&N.shadow.map&&(N.shadow.map.texture.format===ys?te=N.shadow.map.texture:te=N.shadow.map.depthTexture||N.shadow.map.texture),N.isAmbientLight)h+=F.r*W,u+=F.g*W,f+=F.b*W;else if(N.isLightProbe){for(let R=0;R<9;R++)i.probe[R].addScaledVector(N.sh.coefficients[R],W);C++}else if(N.isSunLight){let R=e.get(N);if(R.color.copy(N.color).multiplyScalar(N.intensity),
N.castShadow){let k=N.shadow,z=t.get(N);z.shadowIntensity=k.intensity,z.shadowBias=k.bias,z.shadowNormalBias=k.normalBias,z.shadowRadius=k.radius,z.shadowMapSize.copy(k.mapSize).multiply(k.getFrameExtents()),i.sunShadow[m]=z,i.sunShadowMap[m]=te;let ne=k.getViewportCount();for(let re=0;re<ne;re++)i.sunShadowMatrix[y+re]=k.getMatrix(re),i.sunShadowCascade[y+re]=k._cascadeData[re];y+=ne,m++}i.sun[d]=
R,d++}else if(N.isDirectionalLight){let R=e.get(N);if(R.color.copy(N.color).multiplyScalar(N.intensity),N.castShadow){let k=N.shadow,z=t.get(N);z.shadowIntensity=k.intensity,z.shadowBias=k.bias,z.shadowNormalBias=k.normalBias,z.shadowRadius=k.radius,z.shadowMapSize=k.mapSize,i.directionalShadow[g]=z,i.directionalShadowMap[g]=te,i.directionalShadowMatrix[g]=N.shadow.matrix,A++}i.directional[g]=R,g++}else if(N.
isSpotLight){let R=e.get(N);R.position.setFromMatrixPosition(N.matrixWorld),R.color.copy(F).multiplyScalar(W),R.distance=G,R.coneCos=Math.cos(N.angle),R.penumbraCos=Math.cos(N.angle*(1-N.penumbra)),R.decay=N.decay,i.spot[v]=R;let k=N.shadow;if(N.map&&(i.spotLightMap[S]=N.map,S++,k.updateMatrices(N),N.castShadow&&L++),i.spotLightMatrix[v]=k.matrix,N.castShadow){let z=t.get(N);z.shadowIntensity=k.intensity,
z.shadowBias=k.bias,z.shadowNormalBias=k.normalBias,z.shadowRadius=k.radius,z.shadowMapSize=k.mapSize,i.spotShadow[v]=z,i.spotShadowMap[v]=te,x++}v++}else if(N.isRectAreaLight){let R=e.get(N);R.color.copy(F).multiplyScalar(W),R.halfWidth.set(N.width*.5,0,0),R.halfHeight.set(0,N.height*.5,0),i.rectArea[M]=R,M++}else if(N.isPointLight){let R=e.get(N);if(R.color.copy(N.color).multiplyScalar(N.intensity),
R.distance=N.distance,R.decay=N.decay,N.castShadow){let k=N.shadow,z=t.get(N);z.shadowIntensity=k.intensity,z.shadowBias=k.bias,z.shadowNormalBias=k.normalBias,z.shadowRadius=k.radius,z.shadowMapSize=k.mapSize,z.shadowCameraNear=k.camera.near,z.shadowCameraFar=k.camera.far,i.pointShadow[_]=z,i.pointShadowMap[_]=te,i.pointShadowMatrix[_]=N.shadow.matrix,b++}i.point[_]=R,_++}else if(N.isHemisphereLight){
let R=e.get(N);R.skyColor.copy(N.color).multiplyScalar(W),R.groundColor.copy(N.groundColor).multiplyScalar(W),i.hemi[w]=R,w++}}M>0&&(n.has("OES_texture_float_linear")===!0?(i.rectAreaLTC1=Se.LTC_FLOAT_1,i.rectAreaLTC2=Se.LTC_FLOAT_2):(i.rectAreaLTC1=Se.LTC_HALF_1,i.rectAreaLTC2=Se.LTC_HALF_2)),i.ambient[0]=h,i.ambient[1]=u,i.ambient[2]=f;let I=i.hash;(I.sunLength!==d||I.directionalLength!==g||I.pointLength!==
_||I.spotLength!==v||I.rectAreaLength!==M||I.hemiLength!==w||I.numSunShadows!==m||I.numDirectionalShadows!==A||I.numPointShadows!==b||I.numSpotShadows!==x||I.numSpotMaps!==S||I.numLightProbes!==C)&&(i.sun.length=d,i.directional.length=g,i.spot.length=v,i.rectArea.length=M,i.point.length=_,i.hemi.length=w,i.sunShadow.length=m,i.sunShadowMap.length=m,i.sunShadowMatrix.length=y,i.sunShadowCascade.length=
y,i.directionalShadow.length=A,i.directionalShadowMap.length=A,i.directionalShadowMatrix.length=A,i.pointShadow.length=b,i.pointShadowMap.length=b,i.pointShadowMatrix.length=b,i.spotShadow.length=x,i.spotShadowMap.length=x,i.spotLightMatrix.length=x+S-L,i.spotLightMap.length=S,i.numSpotLightShadowsWithMaps=L,i.numLightProbes=C,I.sunLength=d,I.directionalLength=g,I.pointLength=_,I.spotLength=v,I.rectAreaLength=
M,I.hemiLength=w,I.numSunShadows=m,I.numDirectionalShadows=A,I.numPointShadows=b,I.numSpotShadows=x,I.numSpotMaps=S,I.numLightProbes=C,i.version=cE++)}function l(c,h){let u=0,f=0,d=0,m=0,y=0,g=0,_=h.matrixWorldInverse;for(let v=0,M=c.length;v<M;v++){let w=c[v];if(w.isSunLight){let A=i.sun[u];A.direction.setFromMatrixPosition(w.matrixWorld),A.direction.transformDirection(_),u++}else if(w.isDirectionalLight){
let A=i.directional[f];A.direction.setFromMatrixPosition(w.matrixWorld),s.setFromMatrixPosition(w.target.matrixWorld),A.direction.sub(s),A.direction.transformDirection(_),f++}else if(w.isSpotLight){let A=i.spot[m];A.position.setFromMatrixPosition(w.matrixWorld),A.position.applyMatrix4(_),A.direction.setFromMatrixPosition(w.matrixWorld),s.setFromMatrixPosition(w.target.matrixWorld),A.direction.sub(
s),A.direction.transformDirection(_),m++}else if(w.isRectAreaLight){let A=i.rectArea[y];A.position.setFromMatrixPosition(w.matrixWorld),A.position.applyMatrix4(_),o.identity(),r.copy(w.matrixWorld),r.premultiply(_),o.extractRotation(r),A.halfWidth.set(w.width*.5,0,0),A.halfHeight.set(0,w.height*.5,0),A.halfWidth.applyMatrix4(o),A.halfHeight.applyMatrix4(o),y++}else if(w.isPointLight){let A=i.point[d];
A.position.setFromMatrixPosition(w.matrixWorld),A.position.applyMatrix4(_),d++}else if(w.isHemisphereLight){let A=i.hemi[g];A.direction.setFromMatrixPosition(w.matrixWorld),A.direction.transformDirection(_),g++}}}return{setup:a,setupView:l,state:i}}function u_(n){let e=new uE(n),t=[],i=[],s=[];function r(u){h.camera=u,t.length=0,i.length=0,s.length=0}function o(u){u.isLightProbeGrid?s.push(u):t.push(
u)}function a(u){i.push(u)}function l(){e.setup(t),s.sort((u,f)=>u.priority-f.priority||u.id-f.id)}function c(u){e.setupView(t,u)}let h={lightsArray:t,shadowsArray:i,lightProbeGridArray:s,camera:null,lights:e,transmissionRenderTarget:{},textureUnits:0};return{init:r,state:h,setupLights:l,setupLightsView:c,pushLight:o,pushShadow:a}}function dE(n){let e=new WeakMap;function t(s,r=0){let o=e.get(s),a;
return o===void 0?(a=new u_(n),e.set(s,[a])):r>=o.length?(a=new u_(n),o.push(a)):a=o[r],a}function i(){e=new WeakMap}return{get:t,dispose:i}}var fE=`void main() {
	gl_Position = vec4( position, 1.0 );
}`,pE=`uniform sampler2D shadow_pass;
uniform vec2 resolution;
uniform float radius;
void main() {
	const float samples = float( VSM_SAMPLES );
	float mean = 0.0;
	float squared_mean = 0.0;
	float uvStride = samples <= 1.0 ? 0.0 : 2.0 / ( samples - 1.0 );
	float uvStart = samples <= 1.0 ? 0.0 : - 1.0;
	for ( float i = 0.0; i < samples; i ++ ) {
		float uvOffset = uvStart + i * uvStride;
		#ifdef HORIZONTAL_PASS
			vec2 distribution = texture2D( shadow_pass, ( gl_FragCoord.xy + vec2( uvOffset, 0.0 ) * radius ) / resolution ).rg;
			mean += distribution.x;
			squared_mean += distribution.y * distribution.y + distribution.x * distribution.x;
		#else
			float depth = texture2D( shadow_pass, ( gl_FragCoord.xy + vec2( 0.0, uvOffset ) * radius ) / resolution ).r;
			mean += depth;
			squared_mean += depth * depth;
		#endif
	}
	mean = mean / samples;
	squared_mean = squared_mean / samples;
	float std_dev = sqrt( max( 0.0, squared_mean - mean * mean ) );
	gl_FragColor = vec4( mean, std_dev, 0.0, 1.0 );
}`,mE=[new H(1,0,0),new H(-1,0,0),new H(0,1,0),new H(0,-1,0),new H(0,0,1),new H(0,0,-1)],gE=[new H(0,-1,0),new H(0,-1,0),new H(0,0,1),new H(0,0,-1),new H(0,-1,0),new H(0,-1,0)],d_=new We,la=new H,_d=new H;function _E(n,e,t){let i=new fs,s=new Fe,r=new Fe,o=new _t,a=new Ul,l=new Fl,c={},h=t.maxTextureSize,u={[xi]:wn,[wn]:xi,[$n]:$n},f=new mi({defines:{VSM_SAMPLES:8},uniforms:{shadow_pass:{value:null},
resolution:{value:new Fe},radius:{value:4}},vertexShader:fE,fragmentShader:pE}),d=f.clone();d.defines.HORIZONTAL_PASS=1;let m=new ln;m.setAttribute("position",new an(new Float32Array([-1,-1,.5,3,-1,.5,-1,3,.5]),3));let y=new kt(m,f),g=this;this.enabled=!1,this.autoUpdate=!0,this.needsUpdate=!1,this.type=Qo;let _=this.type;this.render=function(b,x,S){if(g.enabled===!1||g.autoUpdate===!1&&g.needsUpdate===
!1||b.length===0)return;this.type===ag&&(Oe("WebGLShadowMap: PCFSoftShadowMap has been removed. Using PCFShadowMap instead."),this.type=Qo);let L=n.getRenderTarget(),C=n.getActiveCubeFace(),I=n.getActiveMipmapLevel(),B=n.state;B.setBlending(qs),B.buffers.depth.getReversed()===!0?B.buffers.color.setClear(0,0,0,0):B.buffers.color.setClear(1,1,1,1),B.buffers.depth.setTest(!0),B.setScissorTest(!1);let V=_!==
this.type;V&&x.traverse(function(N){N.material&&(Array.isArray(N.material)?N.material.forEach(F=>F.needsUpdate=!0):N.material.needsUpdate=!0)});for(let N=0,F=b.length;N<F;N++){let W=b[N],G=W.shadow;if(G===void 0){Oe("WebGLShadowMap:",W,"has no shadow.");continue}if(G.autoUpdate===!1&&G.needsUpdate===!1)continue;s.copy(G.mapSize);let te=G.getFrameExtents();s.multiply(te),r.copy(G.mapSize),(s.x>h||s.
y>h)&&(s.x>h&&(r.x=Math.floor(h/te.x),s.x=r.x*te.x,G.mapSize.x=r.x),s.y>h&&(r.y=Math.floor(h/te.y),s.y=r.y*te.y,G.mapSize.y=r.y));let R=n.state.buffers.depth.getReversed();if(G.camera._reversedDepth=R,G.map===null||V===!0){if(G.map!==null&&(G.map.depthTexture!==null&&(G.map.depthTexture.dispose(),G.map.depthTexture=null),G.map.dispose()),this.type===qr){if(W.isPointLight){Oe("WebGLShadowMap: VSM s\
hadow maps are not supported for PointLights. Use PCF or BasicShadowMap instead.");continue}G.map=new Un(s.x,s.y,{format:ys,type:ni,minFilter:Xt,magFilter:Xt,generateMipmaps:!1}),G.map.texture.name=W.name+".shadowMap",G.map.depthTexture=new Bi(s.x,s.y,Fn),G.map.depthTexture.name=W.name+".shadowMapDepth",G.map.depthTexture.format=Ui,G.map.depthTexture.compareFunction=null,G.map.depthTexture.minFilter=
Ot,G.map.depthTexture.magFilter=Ot}else W.isPointLight?(G.map=new ha(s.x),G.map.depthTexture=new Bo(s.x,ti)):(G.map=new Un(s.x,s.y),G.map.depthTexture=new Bi(s.x,s.y,ti)),G.map.depthTexture.name=W.name+".shadowMap",G.map.depthTexture.format=Ui,this.type===Qo?(G.map.depthTexture.compareFunction=R?Qu:Zu,G.map.depthTexture.minFilter=Xt,G.map.depthTexture.magFilter=Xt):(G.map.depthTexture.compareFunction=
null,G.map.depthTexture.minFilter=Ot,G.map.depthTexture.magFilter=Ot);G.camera.updateProjectionMatrix()}G.map.isWebGLCubeRenderTarget!==!0&&(G.map.width!==s.x||G.map.height!==s.y)&&G.map.setSize(s.x,s.y);let k=G.map.isWebGLCubeRenderTarget?6:G.getViewportCount();W.isPointLight!==!0&&G.updateMatrices(W,S);let z=(G.camera.layers.mask&4294967294)!==0?G.camera.layers:S.layers;for(let ne=0;ne<k;ne++){let re=G.
getCamera(ne);if(W.isPointLight){let X=G.camera,oe=G.matrix,ie=W.distance||X.far;ie!==X.far&&(X.far=ie,X.updateProjectionMatrix()),la.setFromMatrixPosition(W.matrixWorld),X.position.copy(la),_d.copy(X.position),_d.add(mE[ne]),X.up.copy(gE[ne]),X.lookAt(_d),X.updateMatrixWorld(),oe.makeTranslation(-la.x,-la.y,-la.z),d_.multiplyMatrices(X.projectionMatrix,X.matrixWorldInverse),G._frustum.setFromProjectionMatrix(
d_,X.coordinateSystem,X.reversedDepth)}if(G.map.isWebGLCubeRenderTarget)n.setRenderTarget(G.map,ne),n.clear();else{ne===0&&(n.setRenderTarget(G.map),n.clear());let X=G.getViewport(ne);o.set(r.x*X.x,r.y*X.y,r.x*X.z,r.y*X.w),B.viewport(o)}i=G.getFrustum(ne),w(x,S,re,W,z,this.type)}G.isPointLightShadow!==!0&&this.type===qr&&v(G,S),G.needsUpdate=!1}_=this.type,g.needsUpdate=!1,n.setRenderTarget(L,C,I)};
function v(b,x){let S=e.update(y);f.defines.VSM_SAMPLES!==b.blurSamples&&(f.defines.VSM_SAMPLES=b.blurSamples,d.defines.VSM_SAMPLES=b.blurSamples,f.needsUpdate=!0,d.needsUpdate=!0),b.mapPass===null?b.mapPass=new Un(s.x,s.y,{format:ys,type:ni}):(b.mapPass.width!==b.map.width||b.mapPass.height!==b.map.height)&&b.mapPass.setSize(b.map.width,b.map.height),f.uniforms.shadow_pass.value=b.map.depthTexture,
f.uniforms.resolution.value.set(b.map.width,b.map.height),f.uniforms.radius.value=b.radius,n.setRenderTarget(b.mapPass),n.clear(),n.renderBufferDirect(x,null,S,f,y,null),d.uniforms.shadow_pass.value=b.mapPass.texture,d.uniforms.resolution.value.set(b.map.width,b.map.height),d.uniforms.radius.value=b.radius,n.setRenderTarget(b.map),n.clear(),n.renderBufferDirect(x,null,S,d,y,null)}function M(b,x,S,L){
let C=null,I=S.isPointLight===!0?b.customDistanceMaterial:b.customDepthMaterial;if(I!==void 0)C=I;else if(C=S.isPointLight===!0?l:a,n.localClippingEnabled&&x.clipShadows===!0&&Array.isArray(x.clippingPlanes)&&x.clippingPlanes.length!==0||x.displacementMap&&x.displacementScale!==0||x.alphaMap&&x.alphaTest>0||x.map&&x.alphaTest>0||x.alphaToCoverage===!0){let B=C.uuid,V=x.uuid,N=c[B];N===void 0&&(N={},
c[B]=N);let F=N[V];F===void 0&&(F=C.clone(),N[V]=F,x.addEventListener("dispose",A)),C=F}if(C.visible=x.visible,C.wireframe=x.wireframe,L===qr?C.side=x.shadowSide!==null?x.shadowSide:x.side:C.side=x.shadowSide!==null?x.shadowSide:u[x.side],C.alphaMap=x.alphaMap,C.alphaTest=x.alphaToCoverage===!0?.5:x.alphaTest,C.map=x.map,C.clipShadows=x.clipShadows,C.clippingPlanes=x.clippingPlanes,C.clipIntersection=
x.clipIntersection,C.displacementMap=x.displacementMap,C.displacementScale=x.displacementScale,C.displacementBias=x.displacementBias,C.wireframeLinewidth=x.wireframeLinewidth,C.linewidth=x.linewidth,S.isPointLight===!0&&C.isMeshDistanceMaterial===!0){let B=n.properties.get(C);B.light=S}return C}function w(b,x,S,L,C,I){if(b.visible===!1)return;if(b.layers.test(C)&&(b.isMesh||b.isLine||b.isPoints)&&
(b.castShadow||b.receiveShadow&&I===qr)&&(!b.frustumCulled||b.intersectsFrustum(i))){b.modelViewMatrix.multiplyMatrices(S.matrixWorldInverse,b.matrixWorld);let N=e.update(b),F=b.material;if(Array.isArray(F)){let W=N.groups;for(let G=0,te=W.length;G<te;G++){let R=W[G],k=F[R.materialIndex];if(k&&k.visible){let z=M(b,k,L,I);b.onBeforeShadow(n,b,x,S,N,z,R),n.renderBufferDirect(S,null,N,z,b,R),b.onAfterShadow(
n,b,x,S,N,z,R)}}}else if(F.visible){let W=M(b,F,L,I);b.onBeforeShadow(n,b,x,S,N,W,null),n.renderBufferDirect(S,null,N,W,b,null),b.onAfterShadow(n,b,x,S,N,W,null)}}let V=b.children;for(let N=0,F=V.length;N<F;N++)w(V[N],x,S,L,C,I)}function A(b){b.target.removeEventListener("dispose",A);for(let S in c){let L=c[S],C=b.target.uuid;C in L&&(L[C].dispose(),delete L[C])}}}function xE(n,e){function t(){let D=!1,
Q=new _t,J=null,pe=new _t(0,0,0,0);return{setMask:function(he){J!==he&&!D&&(n.colorMask(he,he,he,he),J=he)},setLocked:function(he){D=he},setClear:function(he,de,ke,Ke,le){le===!0&&(he*=Ke,de*=Ke,ke*=Ke),Q.set(he,de,ke,Ke),pe.equals(Q)===!1&&(n.clearColor(he,de,ke,Ke),pe.copy(Q))},reset:function(){D=!1,J=null,pe.set(-1,0,0,0)}}}function i(){let D=!1,Q=!1,J=null,pe=null,he=null;return{setReversed:function(de){
if(Q!==de){let ke=e.get("EXT_clip_control");de?ke.clipControlEXT(ke.LOWER_LEFT_EXT,ke.ZERO_TO_ONE_EXT):ke.clipControlEXT(ke.LOWER_LEFT_EXT,ke.NEGATIVE_ONE_TO_ONE_EXT),Q=de;let Ke=he;he=null,this.setClear(Ke)}},getReversed:function(){return Q},setTest:function(de){de?se(n.DEPTH_TEST):me(n.DEPTH_TEST)},setMask:function(de){J!==de&&!D&&(n.depthMask(de),J=de)},setFunc:function(de){if(Q&&(de=Hg[de]),pe!==
de){switch(de){case wl:n.depthFunc(n.NEVER);break;case Ml:n.depthFunc(n.ALWAYS);break;case Tl:n.depthFunc(n.LESS);break;case Cr:n.depthFunc(n.LEQUAL);break;case El:n.depthFunc(n.EQUAL);break;case Al:n.depthFunc(n.GEQUAL);break;case Rl:n.depthFunc(n.GREATER);break;case Cl:n.depthFunc(n.NOTEQUAL);break;default:n.depthFunc(n.LEQUAL)}pe=de}},setLocked:function(de){D=de},setClear:function(de){he!==de&&
(he=de,Q&&(de=1-de),n.clearDepth(de))},reset:function(){D=!1,J=null,pe=null,he=null,Q=!1}}}function s(){let D=!1,Q=null,J=null,pe=null,he=null,de=null,ke=null,Ke=null,le=null;return{setTest:function(Be){D||(Be?se(n.STENCIL_TEST):me(n.STENCIL_TEST))},setMask:function(Be){Q!==Be&&!D&&(n.stencilMask(Be),Q=Be)},setFunc:function(Be,Je,be){(J!==Be||pe!==Je||he!==be)&&(n.stencilFunc(Be,Je,be),J=Be,pe=Je,
he=be)},setOp:function(Be,Je,be){(de!==Be||ke!==Je||Ke!==be)&&(n.stencilOp(Be,Je,be),de=Be,ke=Je,Ke=be)},setLocked:function(Be){D=Be},setClear:function(Be){le!==Be&&(n.clearStencil(Be),le=Be)},reset:function(){D=!1,Q=null,J=null,pe=null,he=null,de=null,ke=null,Ke=null,le=null}}}let r=new t,o=new i,a=new s,l={},c=new WeakMap,h={},u={},f={},d=new WeakMap,m=[],y=null,g=!1,_=null,v=null,M=null,w=null,
A=null,b=null,x=null,S=new Ie(0,0,0),L=0,C=!1,I=null,B=null,V=null,N=null,F=null,W=n.getParameter(n.MAX_COMBINED_TEXTURE_IMAGE_UNITS),G=!1,te=0,R=n.getParameter(n.VERSION);R.indexOf("WebGL")!==-1?(te=parseFloat(/^WebGL (\d)/.exec(R)[1]),G=te>=1):R.indexOf("OpenGL ES")!==-1&&(te=parseFloat(/^OpenGL ES (\d)/.exec(R)[1]),G=te>=2);let k=null,z={},ne=n.getParameter(n.SCISSOR_BOX),re=n.getParameter(n.VIEWPORT),
X=new _t().fromArray(ne),oe=new _t().fromArray(re);function ie(D,Q,J,pe){let he=new Uint8Array(4),de=n.createTexture();n.bindTexture(D,de),n.texParameteri(D,n.TEXTURE_MIN_FILTER,n.NEAREST),n.texParameteri(D,n.TEXTURE_MAG_FILTER,n.NEAREST);for(let ke=0;ke<J;ke++)D===n.TEXTURE_3D||D===n.TEXTURE_2D_ARRAY?n.texImage3D(Q,0,n.RGBA,1,1,pe,0,n.RGBA,n.UNSIGNED_BYTE,he):n.texImage2D(Q+ke,0,n.RGBA,1,1,0,n.RGBA,
n.UNSIGNED_BYTE,he);return de}let ce={};ce[n.TEXTURE_2D]=ie(n.TEXTURE_2D,n.TEXTURE_2D,1),ce[n.TEXTURE_CUBE_MAP]=ie(n.TEXTURE_CUBE_MAP,n.TEXTURE_CUBE_MAP_POSITIVE_X,6),ce[n.TEXTURE_2D_ARRAY]=ie(n.TEXTURE_2D_ARRAY,n.TEXTURE_2D_ARRAY,1,1),ce[n.TEXTURE_3D]=ie(n.TEXTURE_3D,n.TEXTURE_3D,1,1),r.setClear(0,0,0,1),o.setClear(1),a.setClear(0),se(n.DEPTH_TEST),o.setFunc(Cr),Qe(!1),je(Iu),se(n.CULL_FACE),rt(qs);
function se(D){h[D]!==!0&&(n.enable(D),h[D]=!0)}function me(D){h[D]!==!1&&(n.disable(D),h[D]=!1)}function $e(D,Q){return f[D]!==Q?(n.bindFramebuffer(D,Q),f[D]=Q,D===n.DRAW_FRAMEBUFFER&&(f[n.FRAMEBUFFER]=Q),D===n.FRAMEBUFFER&&(f[n.DRAW_FRAMEBUFFER]=Q),!0):!1}function Te(D,Q){let J=m,pe=!1;if(D){J=d.get(Q),J===void 0&&(J=[],d.set(Q,J));let he=D.textures;if(J.length!==he.length||J[0]!==n.COLOR_ATTACHMENT0){
for(let de=0,ke=he.length;de<ke;de++)J[de]=n.COLOR_ATTACHMENT0+de;J.length=he.length,pe=!0}}else J[0]!==n.BACK&&(J[0]=n.BACK,pe=!0);pe&&n.drawBuffers(J)}function ze(D){return y!==D?(n.useProgram(D),y=D,!0):!1}let Ce={[Ys]:n.FUNC_ADD,[cg]:n.FUNC_SUBTRACT,[hg]:n.FUNC_REVERSE_SUBTRACT};Ce[ug]=n.MIN,Ce[dg]=n.MAX;let ve={[fg]:n.ZERO,[pg]:n.ONE,[mg]:n.SRC_COLOR,[Ou]:n.SRC_ALPHA,[bg]:n.SRC_ALPHA_SATURATE,
[yg]:n.DST_COLOR,[_g]:n.DST_ALPHA,[gg]:n.ONE_MINUS_SRC_COLOR,[ku]:n.ONE_MINUS_SRC_ALPHA,[vg]:n.ONE_MINUS_DST_COLOR,[xg]:n.ONE_MINUS_DST_ALPHA,[Sg]:n.CONSTANT_COLOR,[wg]:n.ONE_MINUS_CONSTANT_COLOR,[Mg]:n.CONSTANT_ALPHA,[Tg]:n.ONE_MINUS_CONSTANT_ALPHA};function rt(D,Q,J,pe,he,de,ke,Ke,le,Be){if(D===qs){g===!0&&(me(n.BLEND),g=!1);return}if(g===!1&&(se(n.BLEND),g=!0),D!==lg){if(D!==_||Be!==C){if((v!==
Ys||A!==Ys)&&(n.blendEquation(n.FUNC_ADD),v=Ys,A=Ys),Be)switch(D){case Yr:n.blendFuncSeparate(n.ONE,n.ONE_MINUS_SRC_ALPHA,n.ONE,n.ONE_MINUS_SRC_ALPHA);break;case Lu:n.blendFunc(n.ONE,n.ONE);break;case Nu:n.blendFuncSeparate(n.ZERO,n.ONE_MINUS_SRC_COLOR,n.ZERO,n.ONE);break;case Du:n.blendFuncSeparate(n.DST_COLOR,n.ONE_MINUS_SRC_ALPHA,n.ZERO,n.ONE);break;default:Ve("WebGLState: Invalid blending: ",D);
break}else switch(D){case Yr:n.blendFuncSeparate(n.SRC_ALPHA,n.ONE_MINUS_SRC_ALPHA,n.ONE,n.ONE_MINUS_SRC_ALPHA);break;case Lu:n.blendFuncSeparate(n.SRC_ALPHA,n.ONE,n.ONE,n.ONE);break;case Nu:Ve("WebGLState: SubtractiveBlending requires material.premultipliedAlpha = true");break;case Du:Ve("WebGLState: MultiplyBlending requires material.premultipliedAlpha = true");break;default:Ve("WebGLState: Inva\
lid blending: ",D);break}M=null,w=null,b=null,x=null,S.set(0,0,0),L=0,_=D,C=Be}return}he=he||Q,de=de||J,ke=ke||pe,(Q!==v||he!==A)&&(n.blendEquationSeparate(Ce[Q],Ce[he]),v=Q,A=he),(J!==M||pe!==w||de!==b||ke!==x)&&(n.blendFuncSeparate(ve[J],ve[pe],ve[de],ve[ke]),M=J,w=pe,b=de,x=ke),(Ke.equals(S)===!1||le!==L)&&(n.blendColor(Ke.r,Ke.g,Ke.b,le),S.copy(Ke),L=le),_=D,C=!1}function He(D,Q){D.side===$n?me(
n.CULL_FACE):se(n.CULL_FACE);let J=D.side===wn;Q&&(J=!J),Qe(J),D.blending===Yr&&D.transparent===!1?rt(qs):rt(D.blending,D.blendEquation,D.blendSrc,D.blendDst,D.blendEquationAlpha,D.blendSrcAlpha,D.blendDstAlpha,D.blendColor,D.blendAlpha,D.premultipliedAlpha),o.setFunc(D.depthFunc),o.setTest(D.depthTest),o.setMask(D.depthWrite),r.setMask(D.colorWrite);let pe=D.stencilWrite;a.setTest(pe),pe&&(a.setMask(
D.stencilWriteMask),a.setFunc(D.stencilFunc,D.stencilRef,D.stencilFuncMask),a.setOp(D.stencilFail,D.stencilZFail,D.stencilZPass)),mt(D.polygonOffset,D.polygonOffsetFactor,D.polygonOffsetUnits),D.alphaToCoverage===!0?se(n.SAMPLE_ALPHA_TO_COVERAGE):me(n.SAMPLE_ALPHA_TO_COVERAGE)}function Qe(D){I!==D&&(D?n.frontFace(n.CW):n.frontFace(n.CCW),I=D)}function je(D){D!==rg?(se(n.CULL_FACE),D!==B&&(D===Iu?n.
cullFace(n.BACK):D===og?n.cullFace(n.FRONT):n.cullFace(n.FRONT_AND_BACK))):me(n.CULL_FACE),B=D}function sn(D){D!==V&&(G&&n.lineWidth(D),V=D)}function mt(D,Q,J){D?(se(n.POLYGON_OFFSET_FILL),(N!==Q||F!==J)&&(N=Q,F=J,o.getReversed()&&(Q=-Q,J=-J),n.polygonOffset(Q,J))):me(n.POLYGON_OFFSET_FILL)}function Jt(D){D?se(n.SCISSOR_TEST):me(n.SCISSOR_TEST)}function ft(D){D===void 0&&(D=n.TEXTURE0+W-1),k!==D&&
(n.activeTexture(D),k=D)}function At(D,Q,J){J===void 0&&(k===null?J=n.TEXTURE0+W-1:J=k);let pe=z[J];pe===void 0&&(pe={type:void 0,texture:void 0},z[J]=pe),(pe.type!==D||pe.texture!==Q)&&(k!==J&&(n.activeTexture(J),k=J),n.bindTexture(D,Q||ce[D]),pe.type=D,pe.texture=Q)}function U(){let D=z[k];D!==void 0&&D.type!==void 0&&(n.bindTexture(D.type,null),D.type=void 0,D.texture=void 0)}function yt(){try{
n.compressedTexImage2D(...arguments)}catch(D){Ve("WebGLState:",D)}}function ot(){try{n.compressedTexImage3D(...arguments)}catch(D){Ve("WebGLState:",D)}}function xt(){try{n.texSubImage2D(...arguments)}catch(D){Ve("WebGLState:",D)}}function _e(){try{n.texSubImage3D(...arguments)}catch(D){Ve("WebGLState:",D)}}function wt(){try{n.compressedTexSubImage2D(...arguments)}catch(D){Ve("WebGLState:",D)}}function Pe(){
try{n.compressedTexSubImage3D(...arguments)}catch(D){Ve("WebGLState:",D)}}function Ge(){try{n.texStorage2D(...arguments)}catch(D){Ve("WebGLState:",D)}}function P(){try{n.texStorage3D(...arguments)}catch(D){Ve("WebGLState:",D)}}function T(){try{n.texImage2D(...arguments)}catch(D){Ve("WebGLState:",D)}}function q(){try{n.texImage3D(...arguments)}catch(D){Ve("WebGLState:",D)}}function ae(D){return u[D]!==
void 0?u[D]:n.getParameter(D)}function ee(D,Q){u[D]!==Q&&(n.pixelStorei(D,Q),u[D]=Q)}function ue(D){X.equals(D)===!1&&(n.scissor(D.x,D.y,D.z,D.w),X.copy(D))}function xe(D){oe.equals(D)===!1&&(n.viewport(D.x,D.y,D.z,D.w),oe.copy(D))}function K(D,Q){let J=c.get(Q);J===void 0&&(J=new WeakMap,c.set(Q,J));let pe=J.get(D);pe===void 0&&(pe=n.getUniformBlockIndex(Q,D.name),n.uniformBlockBinding(Q,pe,pe),J.
set(D,pe))}function Z(D,Q,J){let he=c.get(Q).get(D);l[he]!==J&&(n.bindBufferBase(n.UNIFORM_BUFFER,he,J),l[he]=J)}function fe(){n.disable(n.BLEND),n.disable(n.CULL_FACE),n.disable(n.DEPTH_TEST),n.disable(n.POLYGON_OFFSET_FILL),n.disable(n.SCISSOR_TEST),n.disable(n.STENCIL_TEST),n.disable(n.SAMPLE_ALPHA_TO_COVERAGE),n.blendEquation(n.FUNC_ADD),n.blendFunc(n.ONE,n.ZERO),n.blendFuncSeparate(n.ONE,n.ZERO,
n.ONE,n.ZERO),n.blendColor(0,0,0,0),n.colorMask(!0,!0,!0,!0),n.clearColor(0,0,0,0),n.depthMask(!0),n.depthFunc(n.LESS),o.setReversed(!1),n.clearDepth(1),n.stencilMask(4294967295),n.stencilFunc(n.ALWAYS,0,4294967295),n.stencilOp(n.KEEP,n.KEEP,n.KEEP),n.clearStencil(0),n.cullFace(n.BACK),n.frontFace(n.CCW),n.polygonOffset(0,0),n.activeTexture(n.TEXTURE0),n.bindFramebuffer(n.FRAMEBUFFER,null),n.bindFramebuffer(
n.DRAW_FRAMEBUFFER,null),n.bindFramebuffer(n.READ_FRAMEBUFFER,null),n.useProgram(null),n.lineWidth(1),n.scissor(0,0,n.canvas.width,n.canvas.height),n.viewport(0,0,n.canvas.width,n.canvas.height),n.pixelStorei(n.PACK_ALIGNMENT,4),n.pixelStorei(n.UNPACK_ALIGNMENT,4),n.pixelStorei(n.UNPACK_FLIP_Y_WEBGL,!1),n.pixelStorei(n.UNPACK_PREMULTIPLY_ALPHA_WEBGL,!1),n.pixelStorei(n.UNPACK_COLORSPACE_CONVERSION_WEBGL,
n.BROWSER_DEFAULT_WEBGL),n.pixelStorei(n.PACK_ROW_LENGTH,0),n.pixelStorei(n.PACK_SKIP_PIXELS,0),n.pixelStorei(n.PACK_SKIP_ROWS,0),n.pixelStorei(n.UNPACK_ROW_LENGTH,0),n.pixelStorei(n.UNPACK_IMAGE_HEIGHT,0),n.pixelStorei(n.UNPACK_SKIP_PIXELS,0),n.pixelStorei(n.UNPACK_SKIP_ROWS,0),n.pixelStorei(n.UNPACK_SKIP_IMAGES,0),h={},u={},k=null,z={},f={},l={},d=new WeakMap,m=[],y=null,g=!1,_=null,v=null,M=null,
w=null,A=null,b=null,x=null,S=new Ie(0,0,0),L=0,C=!1,I=null,B=null,V=null,N=null,F=null,X.set(0,0,n.canvas.width,n.canvas.height),oe.set(0,0,n.canvas.width,n.canvas.height),r.reset(),o.reset(),a.reset()}return{buffers:{color:r,depth:o,stencil:a},enable:se,disable:me,bindFramebuffer:$e,drawBuffers:Te,useProgram:ze,setBlending:rt,setMaterial:He,setFlipSided:Qe,setCullFace:je,setLineWidth:sn,setPolygonOffset:mt,
setScissorTest:Jt,activeTexture:ft,bindTexture:At,unbindTexture:U,compressedTexImage2D:yt,compressedTexImage3D:ot,texImage2D:T,texImage3D:q,pixelStorei:ee,getParameter:ae,updateUBOMapping:K,uniformBlockBinding:Z,texStorage2D:Ge,texStorage3D:P,texSubImage2D:xt,texSubImage3D:_e,compressedTexSubImage2D:wt,compressedTexSubImage3D:Pe,scissor:ue,viewport:xe,reset:fe}}function yE(n,e,t,i,s,r,o){let a=e.has(
"WEBGL_multisampled_render_to_texture")?e.get("WEBGL_multisampled_render_to_texture"):null,l=typeof navigator>"u"?!1:/OculusBrowser/g.test(navigator.userAgent),c=new Fe,h=new WeakMap,u=new Set,f,d=new WeakMap,m=new Set,y=new FinalizationRegistry(P=>m.delete(P)),g=!1;try{g=typeof OffscreenCanvas<"u"&&new OffscreenCanvas(1,1).getContext("2d")!==null}catch{}function _(P,T){return g?new OffscreenCanvas(
P,T):Lr("canvas")}function v(P,T,q){let ae=1,ee=Ge(P);if((ee.width>q||ee.height>q)&&(ae=q/Math.max(ee.width,ee.height)),ae<1)if(typeof HTMLImageElement<"u"&&P instanceof HTMLImageElement||typeof HTMLCanvasElement<"u"&&P instanceof HTMLCanvasElement||typeof ImageBitmap<"u"&&P instanceof ImageBitmap||typeof VideoFrame<"u"&&P instanceof VideoFrame){let ue=Math.floor(ae*ee.width),xe=Math.floor(ae*ee.height);
f===void 0&&(f=_(ue,xe));let K=T?_(ue,xe):f;return K.width=ue,K.height=xe,K.getContext("2d").drawImage(P,0,0,ue,xe),Oe("WebGLRenderer: Texture has been resized from ("+ee.width+"x"+ee.height+") to ("+ue+"x"+xe+")."),K}else return"data"in P&&Oe("WebGLRenderer: Image in DataTexture is too big ("+ee.width+"x"+ee.height+")."),P;return P}function M(P){return P.generateMipmaps}function w(P){n.generateMipmap(
P)}function A(P){return P.isWebGLCubeRenderTarget?n.TEXTURE_CUBE_MAP:P.isWebGL3DRenderTarget?n.TEXTURE_3D:P.isWebGLArrayRenderTarget||P.isCompressedArrayTexture?n.TEXTURE_2D_ARRAY:n.TEXTURE_2D}function b(P,T,q,ae,ee,ue=!1){if(P!==null){if(n[P]!==void 0)return n[P];Oe("WebGLRenderer: Attempt to use non-existing WebGL internal format '"+P+"'")}let xe;ae&&(xe=e.get("EXT_texture_norm16"),xe||Oe("WebGL\
Renderer: Unable to use normalized textures without EXT_texture_norm16 extension"));let K=T;if(T===n.RED&&(q===n.FLOAT&&(K=n.R32F),q===n.HALF_FLOAT&&(K=n.R16F),q===n.UNSIGNED_BYTE&&(K=n.R8),q===n.UNSIGNED_SHORT&&xe&&(K=xe.R16_EXT),q===n.SHORT&&xe&&(K=xe.R16_SNORM_EXT)),T===n.RED_INTEGER&&(q===n.UNSIGNED_BYTE&&(K=n.R8UI),q===n.UNSIGNED_SHORT&&(K=n.R16UI),q===n.UNSIGNED_INT&&(K=n.R32UI),q===n.BYTE&&
(K=n.R8I),q===n.SHORT&&(K=n.R16I),q===n.INT&&(K=n.R32I)),T===n.RG&&(q===n.FLOAT&&(K=n.RG32F),q===n.HALF_FLOAT&&(K=n.RG16F),q===n.UNSIGNED_BYTE&&(K=n.RG8),q===n.UNSIGNED_SHORT&&xe&&(K=xe.RG16_EXT),q===n.SHORT&&xe&&(K=xe.RG16_SNORM_EXT)),T===n.RG_INTEGER&&(q===n.UNSIGNED_BYTE&&(K=n.RG8UI),q===n.UNSIGNED_SHORT&&(K=n.RG16UI),q===n.UNSIGNED_INT&&(K=n.RG32UI),q===n.BYTE&&(K=n.RG8I),q===n.SHORT&&(K=n.RG16I),
q===n.INT&&(K=n.RG32I)),T===n.RGB_INTEGER&&(q===n.UNSIGNED_BYTE&&(K=n.RGB8UI),q===n.UNSIGNED_SHORT&&(K=n.RGB16UI),q===n.UNSIGNED_INT&&(K=n.RGB32UI),q===n.BYTE&&(K=n.RGB8I),q===n.SHORT&&(K=n.RGB16I),q===n.INT&&(K=n.RGB32I)),T===n.RGBA_INTEGER&&(q===n.UNSIGNED_BYTE&&(K=n.RGBA8UI),q===n.UNSIGNED_SHORT&&(K=n.RGBA16UI),q===n.UNSIGNED_INT&&(K=n.RGBA32UI),q===n.BYTE&&(K=n.RGBA8I),q===n.SHORT&&(K=n.RGBA16I),
q===n.INT&&(K=n.RGBA32I)),T===n.RGB&&(q===n.UNSIGNED_SHORT&&xe&&(K=xe.RGB16_EXT),q===n.SHORT&&xe&&(K=xe.RGB16_SNORM_EXT),q===n.UNSIGNED_INT_5_9_9_9_REV&&(K=n.RGB9_E5),q===n.UNSIGNED_INT_10F_11F_11F_REV&&(K=n.R11F_G11F_B10F)),T===n.RGBA){let Z=ue?Ro:et.getTransfer(ee);q===n.FLOAT&&(K=n.RGBA32F),q===n.HALF_FLOAT&&(K=n.RGBA16F),q===n.UNSIGNED_BYTE&&(K=Z===pt?n.SRGB8_ALPHA8:n.RGBA8),q===n.UNSIGNED_SHORT&&
xe&&(K=xe.RGBA16_EXT),q===n.SHORT&&xe&&(K=xe.RGBA16_SNORM_EXT),q===n.UNSIGNED_SHORT_4_4_4_4&&(K=n.RGBA4),q===n.UNSIGNED_SHORT_5_5_5_1&&(K=n.RGB5_A1)}return(K===n.R16F||K===n.R32F||K===n.RG16F||K===n.RG32F||K===n.RGBA16F||K===n.RGBA32F)&&e.get("EXT_color_buffer_float"),K}function x(P,T){let q;return P?T===null||T===ti||T===Ks?q=n.DEPTH24_STENCIL8:T===Fn?q=n.DEPTH32F_STENCIL8:T===Kr&&(q=n.DEPTH24_STENCIL8,
Oe("DepthTexture: 16 bit depth attachment is not supported with stencil. Using 24-bit attachment.")):T===null||T===ti||T===Ks?q=n.DEPTH_COMPONENT24:T===Fn?q=n.DEPTH_COMPONENT32F:T===Kr&&(q=n.DEPTH_COMPONENT16),q}function S(P,T){return M(P)===!0||P.isFramebufferTexture&&P.minFilter!==Ot&&P.minFilter!==Xt?Math.log2(Math.max(T.width,T.height))+1:P.mipmaps.length>0?P.mipmaps.length:P.isCompressedTexture&&
Array.isArray(P.image)?T.mipmaps.length:1}function L(P){let T=new WeakRef(P);i.get(P).__ref=T,m.add(T),y.register(P,T,T)}function C(P){let T=i.get(P).__ref;T!==void 0&&(m.delete(T),y.unregister(T))}function I(P){V(P.target)}function B(P){N(P.target)}function V(P){P.removeEventListener("dispose",I),C(P),W(P),P.isVideoTexture&&h.delete(P),P.isHTMLTexture&&u.delete(P)}function N(P){P.removeEventListener(
"dispose",B),C(P),te(P)}function F(){for(let P of m){let T=P.deref();T!==void 0&&(T.isRenderTarget===!0?N(T):V(T))}m.clear(),u.clear()}function W(P){let T=i.get(P);if(T.__webglInit===void 0)return;let q=P.source,ae=d.get(q);if(ae){let ee=ae[T.__cacheKey];ee.usedTimes--,ee.usedTimes===0&&G(P),Object.keys(ae).length===0&&d.delete(q)}i.remove(P)}function G(P){let T=i.get(P);n.deleteTexture(T.__webglTexture);
let q=P.source,ae=d.get(q);delete ae[T.__cacheKey],o.memory.textures--}function te(P){let T=i.get(P);T.__depthDisposeCallback&&T.__depthDisposeCallback();let q=P.depthTexture;if(q&&q.renderTarget===P&&V(q),P.isWebGLCubeRenderTarget)for(let ee=0;ee<6;ee++){if(Array.isArray(T.__webglFramebuffer[ee]))for(let ue=0;ue<T.__webglFramebuffer[ee].length;ue++)n.deleteFramebuffer(T.__webglFramebuffer[ee][ue]);else
n.deleteFramebuffer(T.__webglFramebuffer[ee]);T.__webglDepthbuffer&&n.deleteRenderbuffer(T.__webglDepthbuffer[ee])}else{if(Array.isArray(T.__webglFramebuffer))for(let ee=0;ee<T.__webglFramebuffer.length;ee++)n.deleteFramebuffer(T.__webglFramebuffer[ee]);else n.deleteFramebuffer(T.__webglFramebuffer);if(T.__webglDepthbuffer&&n.deleteRenderbuffer(T.__webglDepthbuffer),T.__webglMultisampledFramebuffer&&
n.deleteFramebuffer(T.__webglMultisampledFramebuffer),T.__webglColorRenderbuffer)for(let ee=0;ee<T.__webglColorRenderbuffer.length;ee++)T.__webglColorRenderbuffer[ee]&&n.deleteRenderbuffer(T.__webglColorRenderbuffer[ee]);T.__webglDepthRenderbuffer&&n.deleteRenderbuffer(T.__webglDepthRenderbuffer)}let ae=P.textures;for(let ee=0,ue=ae.length;ee<ue;ee++){let xe=i.get(ae[ee]);xe.__webglTexture&&(n.deleteTexture(
xe.__webglTexture),o.memory.textures--),i.remove(ae[ee])}i.remove(P)}let R=0;function k(){R=0}function z(){return R}function ne(P){R=P}function re(){let P=R;return P>=s.maxTextures&&Oe("WebGLTextures: Trying to use "+(P+1)+" texture units while this GPU supports only "+s.maxTextures),R+=1,P}function X(P){let T=[];return T.push(P.wrapS),T.push(P.wrapT),T.push(P.wrapR||0),T.push(P.magFilter),T.push(
P.minFilter),T.push(P.anisotropy),T.push(P.internalFormat),T.push(P.format),T.push(P.type),T.push(P.generateMipmaps),T.push(P.mipmapsAutoUpdate),T.push(P.premultiplyAlpha),T.push(P.flipY),T.push(P.unpackAlignment),T.push(P.colorSpace),T.join()}function oe(P,T){let q=i.get(P);if(P.isVideoTexture&&wt(P),P.isRenderTargetTexture===!1&&P.isExternalTexture!==!0&&P.version>0&&q.__version!==P.version){let ae=P.
image;if(ae===null)Oe("WebGLRenderer: Texture marked for update but no image data found.");else if(ae.complete===!1)Oe("WebGLRenderer: Texture marked for update but image is incomplete");else{He(q,P,T);return}}else P.isExternalTexture&&(q.__webglTexture=P.sourceTexture?P.sourceTexture:null);t.bindTexture(n.TEXTURE_2D,q.__webglTexture,n.TEXTURE0+T)}function ie(P,T){let q=i.get(P);if(P.isRenderTargetTexture===
!1&&P.version>0&&q.__version!==P.version){He(q,P,T);return}else P.isExternalTexture&&(q.__webglTexture=P.sourceTexture?P.sourceTexture:null);t.bindTexture(n.TEXTURE_2D_ARRAY,q.__webglTexture,n.TEXTURE0+T)}function ce(P,T){let q=i.get(P);if(P.isRenderTargetTexture===!1&&P.version>0&&q.__version!==P.version){He(q,P,T);return}t.bindTexture(n.TEXTURE_3D,q.__webglTexture,n.TEXTURE0+T)}function se(P,T){
let q=i.get(P);if(P.version>0&&q.__version!==P.version){Qe(q,P,T);return}t.bindTexture(n.TEXTURE_CUBE_MAP,q.__webglTexture,n.TEXTURE0+T)}let me={[us]:n.REPEAT,[Wn]:n.CLAMP_TO_EDGE,[Pr]:n.MIRRORED_REPEAT},$e={[Ot]:n.NEAREST,[Kl]:n.NEAREST_MIPMAP_NEAREST,[Js]:n.NEAREST_MIPMAP_LINEAR,[Xt]:n.LINEAR,[Jr]:n.LINEAR_MIPMAP_NEAREST,[qn]:n.LINEAR_MIPMAP_LINEAR},Te={[Ng]:n.NEVER,[ed]:n.ALWAYS,[Dg]:n.LESS,[Zu]:n.
LEQUAL,[Og]:n.EQUAL,[Qu]:n.GEQUAL,[kg]:n.GREATER,[Ug]:n.NOTEQUAL};function ze(P,T){if(T.type===Fn&&e.has("OES_texture_float_linear")===!1&&(T.magFilter===Xt||T.magFilter===Jr||T.magFilter===Js||T.magFilter===qn||T.minFilter===Xt||T.minFilter===Jr||T.minFilter===Js||T.minFilter===qn)&&Oe("WebGLRenderer: Unable to use linear filtering with floating point textures. OES_texture_float_linear not suppor\
ted on this device."),n.texParameteri(P,n.TEXTURE_WRAP_S,me[T.wrapS]),n.texParameteri(P,n.TEXTURE_WRAP_T,me[T.wrapT]),(P===n.TEXTURE_3D||P===n.TEXTURE_2D_ARRAY)&&n.texParameteri(P,n.TEXTURE_WRAP_R,me[T.wrapR]),n.texParameteri(P,n.TEXTURE_MAG_FILTER,$e[T.magFilter]),n.texParameteri(P,n.TEXTURE_MIN_FILTER,$e[T.minFilter]),T.compareFunction&&(n.texParameteri(P,n.TEXTURE_COMPARE_MODE,n.COMPARE_REF_TO_TEXTURE),
n.texParameteri(P,n.TEXTURE_COMPARE_FUNC,Te[T.compareFunction])),e.has("EXT_texture_filter_anisotropic")===!0){if(T.magFilter===Ot||T.minFilter!==Js&&T.minFilter!==qn||T.type===Fn&&e.has("OES_texture_float_linear")===!1)return;if(T.anisotropy>1||i.get(T).__currentAnisotropy){let q=e.get("EXT_texture_filter_anisotropic");n.texParameterf(P,q.TEXTURE_MAX_ANISOTROPY_EXT,Math.min(T.anisotropy,s.getMaxAnisotropy())),
i.get(T).__currentAnisotropy=T.anisotropy}}}function Ce(P,T){let q=!1;P.__webglInit===void 0&&(P.__webglInit=!0,T.addEventListener("dispose",I),L(T));let ae=T.source,ee=d.get(ae);ee===void 0&&(ee={},d.set(ae,ee));let ue=X(T);if(ue!==P.__cacheKey){ee[ue]===void 0&&(ee[ue]={texture:n.createTexture(),usedTimes:0},o.memory.textures++,q=!0),ee[ue].usedTimes++;let xe=ee[P.__cacheKey];xe!==void 0&&(ee[P.
__cacheKey].usedTimes--,xe.usedTimes===0&&G(T)),P.__cacheKey=ue,P.__webglTexture=ee[ue].texture}return q}function ve(P,T,q){return Math.floor(Math.floor(P/q)/T)}function rt(P,T,q,ae){let ue=P.updateRanges;if(ue.length===0)t.texSubImage2D(n.TEXTURE_2D,0,0,0,T.width,T.height,q,ae,T.data);else{ue.sort((D,Q)=>D.start-Q.start);let xe=0;for(let D=1;D<ue.length;D++){let Q=ue[xe],J=ue[D],pe=Q.start+Q.count,
he=ve(J.start,T.width,4),de=ve(Q.start,T.width,4);J.start<=pe+1&&he===de&&ve(J.start+J.count-1,T.width,4)===he?Q.count=Math.max(Q.count,J.start+J.count-Q.start):(++xe,ue[xe]=J)}ue.length=xe+1;let K=t.getParameter(n.UNPACK_ROW_LENGTH),Z=t.getParameter(n.UNPACK_SKIP_PIXELS),fe=t.getParameter(n.UNPACK_SKIP_ROWS);t.pixelStorei(n.UNPACK_ROW_LENGTH,T.width);for(let D=0,Q=ue.length;D<Q;D++){let J=ue[D],pe=Math.
floor(J.start/4),he=Math.ceil(J.count/4),de=pe%T.width,ke=Math.floor(pe/T.width),Ke=he,le=1;t.pixelStorei(n.UNPACK_SKIP_PIXELS,de),t.pixelStorei(n.UNPACK_SKIP_ROWS,ke),t.texSubImage2D(n.TEXTURE_2D,0,de,ke,Ke,le,q,ae,T.data)}P.clearUpdateRanges(),t.pixelStorei(n.UNPACK_ROW_LENGTH,K),t.pixelStorei(n.UNPACK_SKIP_PIXELS,Z),t.pixelStorei(n.UNPACK_SKIP_ROWS,fe)}}function He(P,T,q){let ae=n.TEXTURE_2D;(T.
isDataArrayTexture||T.isCompressedArrayTexture)&&(ae=n.TEXTURE_2D_ARRAY),T.isData3DTexture&&(ae=n.TEXTURE_3D);let ee=Ce(P,T),ue=T.source;t.bindTexture(ae,P.__webglTexture,n.TEXTURE0+q);let xe=i.get(ue);if(ue.version!==xe.__version||ee===!0){if(t.activeTexture(n.TEXTURE0+q),(typeof ImageBitmap<"u"&&T.image instanceof ImageBitmap)===!1){let le=et.getPrimaries(et.workingColorSpace),Be=T.colorSpace===
qi?null:et.getPrimaries(T.colorSpace),Je=T.colorSpace===qi||le===Be?n.NONE:n.BROWSER_DEFAULT_WEBGL;t.pixelStorei(n.UNPACK_FLIP_Y_WEBGL,T.flipY),t.pixelStorei(n.UNPACK_PREMULTIPLY_ALPHA_WEBGL,T.premultiplyAlpha),t.pixelStorei(n.UNPACK_COLORSPACE_CONVERSION_WEBGL,Je)}t.pixelStorei(n.UNPACK_ALIGNMENT,T.unpackAlignment);let Z=v(T.image,!1,s.maxTextureSize);Z=Pe(T,Z);let fe=r.convert(T.format,T.colorSpace),
D=r.convert(T.type),Q=b(T.internalFormat,fe,D,T.normalized,T.colorSpace,T.isVideoTexture);ze(ae,T);let J,pe=T.mipmaps,he=T.isVideoTexture!==!0,de=xe.__version===void 0||ee===!0,ke=ue.dataReady,Ke=S(T,Z);if(T.isDepthTexture)Q=x(T.format===$i,T.type),de&&(he?t.texStorage2D(n.TEXTURE_2D,1,Q,Z.width,Z.height):t.texImage2D(n.TEXTURE_2D,0,Q,Z.width,Z.height,0,fe,D,null));else if(T.isDataTexture)if(pe.length>
0){he&&de&&t.texStorage2D(n.TEXTURE_2D,Ke,Q,pe[0].width,pe[0].height);for(let le=0,Be=pe.length;le<Be;le++)J=pe[le],he?ke&&t.texSubImage2D(n.TEXTURE_2D,le,0,0,J.width,J.height,fe,D,J.data):t.texImage2D(n.TEXTURE_2D,le,Q,J.width,J.height,0,fe,D,J.data);T.generateMipmaps=!1}else he?(de&&t.texStorage2D(n.TEXTURE_2D,Ke,Q,Z.width,Z.height),ke&&rt(T,Z,fe,D)):t.texImage2D(n.TEXTURE_2D,0,Q,Z.width,Z.height,
0,fe,D,Z.data);else if(T.isCompressedTexture)if(T.isCompressedArrayTexture){he&&de&&t.texStorage3D(n.TEXTURE_2D_ARRAY,Ke,Q,pe[0].width,pe[0].height,Z.depth);for(let le=0,Be=pe.length;le<Be;le++)if(J=pe[le],T.format!==Yn)if(fe!==null)if(he){if(ke)if(T.layerUpdates.size>0){let Je=hd(J.width,J.height,T.format,T.type);for(let be of T.layerUpdates){let gt=J.data.subarray(be*Je/J.data.BYTES_PER_ELEMENT,
(be+1)*Je/J.data.BYTES_PER_ELEMENT);t.compressedTexSubImage3D(n.TEXTURE_2D_ARRAY,le,0,0,be,J.width,J.height,1,fe,gt)}}else t.compressedTexSubImage3D(n.TEXTURE_2D_ARRAY,le,0,0,0,J.width,J.height,Z.depth,fe,J.data)}else t.compressedTexImage3D(n.TEXTURE_2D_ARRAY,le,Q,J.width,J.height,Z.depth,0,J.data,0,0);else Oe("WebGLRenderer: Attempt to load unsupported compressed texture format in .uploadTexture(\
)");else he?ke&&t.texSubImage3D(n.TEXTURE_2D_ARRAY,le,0,0,0,J.width,J.height,Z.depth,fe,D,J.data):t.texImage3D(n.TEXTURE_2D_ARRAY,le,Q,J.width,J.height,Z.depth,0,fe,D,J.data);T.layerUpdates.size>0&&T.clearLayerUpdates()}else{he&&de&&t.texStorage2D(n.TEXTURE_2D,Ke,Q,pe[0].width,pe[0].height);for(let le=0,Be=pe.length;le<Be;le++)J=pe[le],T.format!==Yn?fe!==null?he?ke&&t.compressedTexSubImage2D(n.TEXTURE_2D,
le,0,0,J.width,J.height,fe,J.data):t.compressedTexImage2D(n.TEXTURE_2D,le,Q,J.width,J.height,0,J.data):Oe("WebGLRenderer: Attempt to load unsupported compressed texture format in .uploadTexture()"):he?ke&&t.texSubImage2D(n.TEXTURE_2D,le,0,0,J.width,J.height,fe,D,J.data):t.texImage2D(n.TEXTURE_2D,le,Q,J.width,J.height,0,fe,D,J.data)}else if(T.isDataArrayTexture)if(he){if(de&&t.texStorage3D(n.TEXTURE_2D_ARRAY,
Ke,Q,Z.width,Z.height,Z.depth),ke)if(T.layerUpdates.size>0){let le=hd(Z.width,Z.height,T.format,T.type);for(let Be of T.layerUpdates){let Je=Z.data.subarray(Be*le/Z.data.BYTES_PER_ELEMENT,(Be+1)*le/Z.data.BYTES_PER_ELEMENT);t.texSubImage3D(n.TEXTURE_2D_ARRAY,0,0,0,Be,Z.width,Z.height,1,fe,D,Je)}T.clearLayerUpdates()}else t.texSubImage3D(n.TEXTURE_2D_ARRAY,0,0,0,0,Z.width,Z.height,Z.depth,fe,D,Z.data)}else
t.texImage3D(n.TEXTURE_2D_ARRAY,0,Q,Z.width,Z.height,Z.depth,0,fe,D,Z.data);else if(T.isData3DTexture)he?(de&&t.texStorage3D(n.TEXTURE_3D,Ke,Q,Z.width,Z.height,Z.depth),ke&&t.texSubImage3D(n.TEXTURE_3D,0,0,0,0,Z.width,Z.height,Z.depth,fe,D,Z.data)):t.texImage3D(n.TEXTURE_3D,0,Q,Z.width,Z.height,Z.depth,0,fe,D,Z.data);else if(T.isFramebufferTexture){if(de)if(he)t.texStorage2D(n.TEXTURE_2D,Ke,Q,Z.width,
Z.height);else{let le=Z.width,Be=Z.height;for(let Je=0;Je<Ke;Je++)t.texImage2D(n.TEXTURE_2D,Je,Q,le,Be,0,fe,D,null),le>>=1,Be>>=1}}else if(T.isHTMLTexture){if("texElementImage2D"in n){let le=n.canvas;if(le.hasAttribute("layoutsubtree")||le.setAttribute("layoutsubtree","true"),Z.parentNode!==le){le.appendChild(Z),u.add(T),le.onpaint=Be=>{let Je=Be.changedElements;for(let be of u)Je.includes(be.image)&&
(be.needsUpdate=!0)},le.requestPaint();return}if(n.texElementImage2D.length===3)n.texElementImage2D(n.TEXTURE_2D,n.RGBA8,Z);else{let Je=n.RGBA,be=n.RGBA,gt=n.UNSIGNED_BYTE;n.texElementImage2D(n.TEXTURE_2D,0,Je,be,gt,Z)}n.texParameteri(n.TEXTURE_2D,n.TEXTURE_MIN_FILTER,n.LINEAR),n.texParameteri(n.TEXTURE_2D,n.TEXTURE_WRAP_S,n.CLAMP_TO_EDGE),n.texParameteri(n.TEXTURE_2D,n.TEXTURE_WRAP_T,n.CLAMP_TO_EDGE)}}else if(pe.
length>0){if(he&&de){let le=Ge(pe[0]);t.texStorage2D(n.TEXTURE_2D,Ke,Q,le.width,le.height)}for(let le=0,Be=pe.length;le<Be;le++)J=pe[le],he?ke&&t.texSubImage2D(n.TEXTURE_2D,le,0,0,fe,D,J):t.texImage2D(n.TEXTURE_2D,le,Q,fe,D,J);T.generateMipmaps=!1}else if(he){if(de){let le=Ge(Z);t.texStorage2D(n.TEXTURE_2D,Ke,Q,le.width,le.height)}ke&&t.texSubImage2D(n.TEXTURE_2D,0,0,0,fe,D,Z)}else t.texImage2D(n.
TEXTURE_2D,0,Q,fe,D,Z);M(T)&&T.mipmapsAutoUpdate===!0&&w(ae),xe.__version=ue.version,T.onUpdate&&T.onUpdate(T)}P.__version=T.version}function Qe(P,T,q){if(T.image.length!==6)return;let ae=Ce(P,T),ee=T.source;t.bindTexture(n.TEXTURE_CUBE_MAP,P.__webglTexture,n.TEXTURE0+q);let ue=i.get(ee);if(ee.version!==ue.__version||ae===!0){t.activeTexture(n.TEXTURE0+q);let xe=et.getPrimaries(et.workingColorSpace),
K=T.colorSpace===qi?null:et.getPrimaries(T.colorSpace),Z=T.colorSpace===qi||xe===K?n.NONE:n.BROWSER_DEFAULT_WEBGL;t.pixelStorei(n.UNPACK_FLIP_Y_WEBGL,T.flipY),t.pixelStorei(n.UNPACK_PREMULTIPLY_ALPHA_WEBGL,T.premultiplyAlpha),t.pixelStorei(n.UNPACK_ALIGNMENT,T.unpackAlignment),t.pixelStorei(n.UNPACK_COLORSPACE_CONVERSION_WEBGL,Z);let fe=T.isCompressedTexture||T.image[0].isCompressedTexture,D=T.image[0]&&
T.image[0].isDataTexture,Q=[];for(let be=0;be<6;be++)!fe&&!D?Q[be]=v(T.image[be],!0,s.maxCubemapSize):Q[be]=D?T.image[be].image:T.image[be],Q[be]=Pe(T,Q[be]);let J=Q[0],pe=r.convert(T.format,T.colorSpace),he=r.convert(T.type),de=b(T.internalFormat,pe,he,T.normalized,T.colorSpace),ke=T.isVideoTexture!==!0,Ke=ue.__version===void 0||ae===!0,le=ee.dataReady,Be=S(T,J);ze(n.TEXTURE_CUBE_MAP,T);let Je;if(T.
isDepthTexture){if(de=x(T.format===$i,T.type),Ke)if(ke)t.texStorage2D(n.TEXTURE_CUBE_MAP,1,de,J.width,J.height);else for(let be=0;be<6;be++)t.texImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+be,0,de,J.width,J.height,0,pe,he,null)}else if(fe){ke&&Ke&&t.texStorage2D(n.TEXTURE_CUBE_MAP,Be,de,J.width,J.height);for(let be=0;be<6;be++){Je=Q[be].mipmaps;for(let gt=0;gt<Je.length;gt++){let Kt=Je[gt];T.format!==Yn?
pe!==null?ke?le&&t.compressedTexSubImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+be,gt,0,0,Kt.width,Kt.height,pe,Kt.data):t.compressedTexImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+be,gt,de,Kt.width,Kt.height,0,Kt.data):Oe("WebGLRenderer: Attempt to load unsupported compressed texture format in .setTextureCube()"):ke?le&&t.texSubImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+be,gt,0,0,Kt.width,Kt.height,pe,he,Kt.data):t.
texImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+be,gt,de,Kt.width,Kt.height,0,pe,he,Kt.data)}}}else{if(Je=T.mipmaps,ke&&Ke){Je.length>0&&Be++;let be=Ge(Q[0]);t.texStorage2D(n.TEXTURE_CUBE_MAP,Be,de,be.width,be.height)}for(let be=0;be<6;be++)if(D){ke?le&&t.texSubImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+be,0,0,0,Q[be].width,Q[be].height,pe,he,Q[be].data):t.texImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+be,0,de,Q[be].
width,Q[be].height,0,pe,he,Q[be].data);for(let gt=0;gt<Je.length;gt++){let Ki=Je[gt].image[be].image;ke?le&&t.texSubImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+be,gt+1,0,0,Ki.width,Ki.height,pe,he,Ki.data):t.texImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+be,gt+1,de,Ki.width,Ki.height,0,pe,he,Ki.data)}}else{ke?le&&t.texSubImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+be,0,0,0,pe,he,Q[be]):t.texImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+
be,0,de,pe,he,Q[be]);for(let gt=0;gt<Je.length;gt++){let Kt=Je[gt];ke?le&&t.texSubImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+be,gt+1,0,0,pe,he,Kt.image[be]):t.texImage2D(n.TEXTURE_CUBE_MAP_POSITIVE_X+be,gt+1,de,pe,he,Kt.image[be])}}}M(T)&&T.mipmapsAutoUpdate===!0&&w(n.TEXTURE_CUBE_MAP),ue.__version=ee.version,T.onUpdate&&T.onUpdate(T)}P.__version=T.version}function je(P,T,q,ae,ee,ue){let xe=r.convert(q.
format,q.colorSpace),K=r.convert(q.type),Z=b(q.internalFormat,xe,K,q.normalized,q.colorSpace),fe=i.get(T),D=i.get(q);if(D.__renderTarget=T,!fe.__hasExternalTextures){let Q=Math.max(1,T.width>>ue),J=Math.max(1,T.height>>ue);ee===n.TEXTURE_3D||ee===n.TEXTURE_2D_ARRAY?t.texImage3D(ee,ue,Z,Q,J,T.depth,0,xe,K,null):t.texImage2D(ee,ue,Z,Q,J,0,xe,K,null)}t.bindFramebuffer(n.FRAMEBUFFER,P),_e(T)?a.framebufferTexture2DMultisampleEXT(
n.FRAMEBUFFER,ae,ee,D.__webglTexture,0,xt(T)):(ee===n.TEXTURE_2D||ee>=n.TEXTURE_CUBE_MAP_POSITIVE_X&&ee<=n.TEXTURE_CUBE_MAP_NEGATIVE_Z)&&n.framebufferTexture2D(n.FRAMEBUFFER,ae,ee,D.__webglTexture,ue),t.bindFramebuffer(n.FRAMEBUFFER,null)}function sn(P,T,q){if(n.bindRenderbuffer(n.RENDERBUFFER,P),T.depthBuffer){let ae=T.depthTexture,ee=ae&&ae.isDepthTexture?ae.type:null,ue=x(T.stencilBuffer,ee),xe=T.
stencilBuffer?n.DEPTH_STENCIL_ATTACHMENT:n.DEPTH_ATTACHMENT;_e(T)?a.renderbufferStorageMultisampleEXT(n.RENDERBUFFER,xt(T),ue,T.width,T.height):q?n.renderbufferStorageMultisample(n.RENDERBUFFER,xt(T),ue,T.width,T.height):n.renderbufferStorage(n.RENDERBUFFER,ue,T.width,T.height),n.framebufferRenderbuffer(n.FRAMEBUFFER,xe,n.RENDERBUFFER,P)}else{let ae=T.textures;for(let ee=0;ee<ae.length;ee++){let ue=ae[ee],
xe=r.convert(ue.format,ue.colorSpace),K=r.convert(ue.type),Z=b(ue.internalFormat,xe,K,ue.normalized,ue.colorSpace);_e(T)?a.renderbufferStorageMultisampleEXT(n.RENDERBUFFER,xt(T),Z,T.width,T.height):q?n.renderbufferStorageMultisample(n.RENDERBUFFER,xt(T),Z,T.width,T.height):n.renderbufferStorage(n.RENDERBUFFER,Z,T.width,T.height)}}n.bindRenderbuffer(n.RENDERBUFFER,null)}function mt(P,T,q){let ae=T.
isWebGLCubeRenderTarget===!0;if(t.bindFramebuffer(n.FRAMEBUFFER,P),!(T.depthTexture&&T.depthTexture.isDepthTexture))throw new Error("THREE.WebGLTextures: renderTarget.depthTexture must be an instance of THREE.DepthTexture.");let ee=i.get(T.depthTexture);ee.__renderTarget=T;let ue=ae?T.depthTexture.image[0]:T.depthTexture.image;(!ee.__webglTexture||ue.width!==T.width||ue.height!==T.height)&&(ue.width=
T.width,ue.height=T.height,T.depthTexture.needsUpdate=!0),ae?se(T.depthTexture,0):oe(T.depthTexture,0);let xe=ee.__webglTexture,K=xt(T),Z=ae?n.TEXTURE_CUBE_MAP_POSITIVE_X+q:n.TEXTURE_2D,fe=T.depthTexture.format===$i?n.DEPTH_STENCIL_ATTACHMENT:n.DEPTH_ATTACHMENT;if(T.depthTexture.format===Ui)_e(T)?a.framebufferTexture2DMultisampleEXT(n.FRAMEBUFFER,fe,Z,xe,0,K):n.framebufferTexture2D(n.FRAMEBUFFER,fe,
Z,xe,0);else if(T.depthTexture.format===$i)_e(T)?a.framebufferTexture2DMultisampleEXT(n.FRAMEBUFFER,fe,Z,xe,0,K):n.framebufferTexture2D(n.FRAMEBUFFER,fe,Z,xe,0);else throw new Error("THREE.WebGLTextures: Unknown depthTexture format.")}function Jt(P){let T=i.get(P),q=P.isWebGLCubeRenderTarget===!0;if(T.__boundDepthTexture!==P.depthTexture){let ae=P.depthTexture;if(T.__depthDisposeCallback&&T.__depthDisposeCallback(),
ae){let ee=()=>{delete T.__boundDepthTexture,delete T.__depthDisposeCallback,ae.removeEventListener("dispose",ee)};ae.addEventListener("dispose",ee),T.__depthDisposeCallback=ee}T.__boundDepthTexture=ae}if(P.depthTexture&&!T.__autoAllocateDepthBuffer)if(q)for(let ae=0;ae<6;ae++)mt(T.__webglFramebuffer[ae],P,ae);else P.texture.mipmaps.length>0?mt(T.__webglFramebuffer[0],P,0):mt(T.__webglFramebuffer,
P,0);else if(q){T.__webglDepthbuffer=[];for(let ae=0;ae<6;ae++)if(t.bindFramebuffer(n.FRAMEBUFFER,T.__webglFramebuffer[ae]),T.__webglDepthbuffer[ae]===void 0)T.__webglDepthbuffer[ae]=n.createRenderbuffer(),sn(T.__webglDepthbuffer[ae],P,!1);else{let ee=P.stencilBuffer?n.DEPTH_STENCIL_ATTACHMENT:n.DEPTH_ATTACHMENT,ue=T.__webglDepthbuffer[ae];n.bindRenderbuffer(n.RENDERBUFFER,ue),n.framebufferRenderbuffer(
n.FRAMEBUFFER,ee,n.RENDERBUFFER,ue)}}else if(P.texture.mipmaps.length>0?t.bindFramebuffer(n.FRAMEBUFFER,T.__webglFramebuffer[0]):t.bindFramebuffer(n.FRAMEBUFFER,T.__webglFramebuffer),T.__webglDepthbuffer===void 0)T.__webglDepthbuffer=n.createRenderbuffer(),sn(T.__webglDepthbuffer,P,!1);else{let ee=P.stencilBuffer?n.DEPTH_STENCIL_ATTACHMENT:n.DEPTH_ATTACHMENT,ue=T.__webglDepthbuffer;n.bindRenderbuffer(
n.RENDERBUFFER,ue),n.framebufferRenderbuffer(n.FRAMEBUFFER,ee,n.RENDERBUFFER,ue)}t.bindFramebuffer(n.FRAMEBUFFER,null)}function ft(P,T,q){let ae=i.get(P);T!==void 0&&je(ae.__webglFramebuffer,P,P.texture,n.COLOR_ATTACHMENT0,n.TEXTURE_2D,0),q!==void 0&&Jt(P)}function At(P){let T=P.texture,q=i.get(P),ae=i.get(T);P.addEventListener("dispose",B),L(P);let ee=P.textures,ue=P.isWebGLCubeRenderTarget===!0,
xe=ee.length>1;if(xe||(ae.__webglTexture===void 0&&(ae.__webglTexture=n.createTexture()),ae.__version=T.version,o.memory.textures++),ue){q.__webglFramebuffer=[];for(let K=0;K<6;K++)if(T.mipmaps.length>0){q.__webglFramebuffer[K]=[];for(let Z=0;Z<T.mipmaps.length;Z++)q.__webglFramebuffer[K][Z]=n.createFramebuffer()}else q.__webglFramebuffer[K]=n.createFramebuffer()}else{if(T.mipmaps.length>0){q.__webglFramebuffer=
[];for(let K=0;K<T.mipmaps.length;K++)q.__webglFramebuffer[K]=n.createFramebuffer()}else q.__webglFramebuffer=n.createFramebuffer();if(xe)for(let K=0,Z=ee.length;K<Z;K++){let fe=i.get(ee[K]);fe.__webglTexture===void 0&&(fe.__webglTexture=n.createTexture(),o.memory.textures++)}if(P.samples>0&&_e(P)===!1){q.__webglMultisampledFramebuffer=n.createFramebuffer(),q.__webglColorRenderbuffer=[],t.bindFramebuffer(
n.FRAMEBUFFER,q.__webglMultisampledFramebuffer);for(let K=0;K<ee.length;K++){let Z=ee[K];q.__webglColorRenderbuffer[K]=n.createRenderbuffer(),n.bindRenderbuffer(n.RENDERBUFFER,q.__webglColorRenderbuffer[K]);let fe=r.convert(Z.format,Z.colorSpace),D=r.convert(Z.type),Q=b(Z.internalFormat,fe,D,Z.normalized,Z.colorSpace,P.isXRRenderTarget===!0),J=xt(P);n.renderbufferStorageMultisample(n.RENDERBUFFER,
J,Q,P.width,P.height),n.framebufferRenderbuffer(n.FRAMEBUFFER,n.COLOR_ATTACHMENT0+K,n.RENDERBUFFER,q.__webglColorRenderbuffer[K])}n.bindRenderbuffer(n.RENDERBUFFER,null),P.depthBuffer&&(q.__webglDepthRenderbuffer=n.createRenderbuffer(),sn(q.__webglDepthRenderbuffer,P,!0)),t.bindFramebuffer(n.FRAMEBUFFER,null)}}if(ue){t.bindTexture(n.TEXTURE_CUBE_MAP,ae.__webglTexture),ze(n.TEXTURE_CUBE_MAP,T);for(let K=0;K<
6;K++)if(T.mipmaps.length>0)for(let Z=0;Z<T.mipmaps.length;Z++)je(q.__webglFramebuffer[K][Z],P,T,n.COLOR_ATTACHMENT0,n.TEXTURE_CUBE_MAP_POSITIVE_X+K,Z);else je(q.__webglFramebuffer[K],P,T,n.COLOR_ATTACHMENT0,n.TEXTURE_CUBE_MAP_POSITIVE_X+K,0);M(T)?w(n.TEXTURE_CUBE_MAP):T.mipmaps.length>0&&n.texParameteri(n.TEXTURE_CUBE_MAP,n.TEXTURE_MAX_LEVEL,T.mipmaps.length-1),t.unbindTexture()}else if(xe){for(let K=0,
Z=ee.length;K<Z;K++){let fe=ee[K],D=i.get(fe),Q=n.TEXTURE_2D;(P.isWebGL3DRenderTarget||P.isWebGLArrayRenderTarget)&&(Q=P.isWebGL3DRenderTarget?n.TEXTURE_3D:n.TEXTURE_2D_ARRAY),t.bindTexture(Q,D.__webglTexture),ze(Q,fe),je(q.__webglFramebuffer,P,fe,n.COLOR_ATTACHMENT0+K,Q,0),M(fe)&&w(Q)}t.unbindTexture()}else{let K=n.TEXTURE_2D;if((P.isWebGL3DRenderTarget||P.isWebGLArrayRenderTarget)&&(K=P.isWebGL3DRenderTarget?
n.TEXTURE_3D:n.TEXTURE_2D_ARRAY),t.bindTexture(K,ae.__webglTexture),ze(K,T),T.mipmaps.length>0)for(let Z=0;Z<T.mipmaps.length;Z++)je(q.__webglFramebuffer[Z],P,T,n.COLOR_ATTACHMENT0,K,Z);else je(q.__webglFramebuffer,P,T,n.COLOR_ATTACHMENT0,K,0);M(T)?w(K):T.mipmaps.length>0&&n.texParameteri(K,n.TEXTURE_MAX_LEVEL,T.mipmaps.length-1),t.unbindTexture()}P.depthBuffer&&Jt(P)}function U(P){let T=P.textures;
for(let q=0,ae=T.length;q<ae;q++){let ee=T[q];if(M(ee)&&ee.mipmapsAutoUpdate===!0){let ue=A(P),xe=i.get(ee).__webglTexture;t.bindTexture(ue,xe),w(ue),t.unbindTexture()}}}let yt=[];function ot(P){if(P.samples>0){if(_e(P)===!1){let T=P.textures,q=P.width,ae=P.height,ee=n.COLOR_BUFFER_BIT,ue=P.stencilBuffer?n.DEPTH_STENCIL_ATTACHMENT:n.DEPTH_ATTACHMENT,xe=i.get(P),K=T.length>1;if(K)for(let fe=0;fe<T.
length;fe++)t.bindFramebuffer(n.FRAMEBUFFER,xe.__webglMultisampledFramebuffer),n.framebufferRenderbuffer(n.FRAMEBUFFER,n.COLOR_ATTACHMENT0+fe,n.RENDERBUFFER,null),t.bindFramebuffer(n.FRAMEBUFFER,xe.__webglFramebuffer),n.framebufferTexture2D(n.DRAW_FRAMEBUFFER,n.COLOR_ATTACHMENT0+fe,n.TEXTURE_2D,null,0);t.bindFramebuffer(n.READ_FRAMEBUFFER,xe.__webglMultisampledFramebuffer),P.texture.mipmaps.length>
0?t.bindFramebuffer(n.DRAW_FRAMEBUFFER,xe.__webglFramebuffer[0]):t.bindFramebuffer(n.DRAW_FRAMEBUFFER,xe.__webglFramebuffer);for(let fe=0;fe<T.length;fe++){if(P.resolveDepthBuffer&&(P.depthBuffer&&(ee|=n.DEPTH_BUFFER_BIT),P.stencilBuffer&&P.resolveStencilBuffer&&(ee|=n.STENCIL_BUFFER_BIT)),K){n.framebufferRenderbuffer(n.READ_FRAMEBUFFER,n.COLOR_ATTACHMENT0,n.RENDERBUFFER,xe.__webglColorRenderbuffer[fe]);
let D=i.get(T[fe]).__webglTexture;n.framebufferTexture2D(n.DRAW_FRAMEBUFFER,n.COLOR_ATTACHMENT0,n.TEXTURE_2D,D,0)}n.blitFramebuffer(0,0,q,ae,0,0,q,ae,ee,n.NEAREST),l===!0&&(yt.length=0,yt.push(n.COLOR_ATTACHMENT0+fe),P.depthBuffer&&P.storeMultisampledDepthBuffer===!1&&yt.push(ue),n.invalidateFramebuffer(n.READ_FRAMEBUFFER,yt))}if(t.bindFramebuffer(n.READ_FRAMEBUFFER,null),t.bindFramebuffer(n.DRAW_FRAMEBUFFER,
null),K)for(let fe=0;fe<T.length;fe++){t.bindFramebuffer(n.FRAMEBUFFER,xe.__webglMultisampledFramebuffer),n.framebufferRenderbuffer(n.FRAMEBUFFER,n.COLOR_ATTACHMENT0+fe,n.RENDERBUFFER,xe.__webglColorRenderbuffer[fe]);let D=i.get(T[fe]).__webglTexture;t.bindFramebuffer(n.FRAMEBUFFER,xe.__webglFramebuffer),n.framebufferTexture2D(n.DRAW_FRAMEBUFFER,n.COLOR_ATTACHMENT0+fe,n.TEXTURE_2D,D,0)}t.bindFramebuffer(
n.DRAW_FRAMEBUFFER,xe.__webglMultisampledFramebuffer)}else if(P.depthBuffer&&P.storeMultisampledDepthBuffer===!1&&l){let T=P.stencilBuffer?n.DEPTH_STENCIL_ATTACHMENT:n.DEPTH_ATTACHMENT;n.invalidateFramebuffer(n.DRAW_FRAMEBUFFER,[T])}}}function xt(P){return Math.min(s.maxSamples,P.samples)}function _e(P){let T=i.get(P);return P.samples>0&&e.has("WEBGL_multisampled_render_to_texture")===!0&&T.__useRenderToTexture!==
!1}function wt(P){let T=o.render.frame;h.get(P)!==T&&(h.set(P,T),P.update())}function Pe(P,T){let q=P.colorSpace,ae=P.format,ee=P.type;return P.isCompressedTexture===!0||P.isVideoTexture===!0||q!==vn&&q!==qi&&(et.getTransfer(q)===pt?(ae!==Yn||ee!==Rn)&&Oe("WebGLTextures: sRGB encoded textures have to use RGBAFormat and UnsignedByteType."):Ve("WebGLTextures: Unsupported texture color space:",q)),T}
function Ge(P){return typeof HTMLImageElement<"u"&&P instanceof HTMLImageElement?(c.width=P.naturalWidth||P.width,c.height=P.naturalHeight||P.height):typeof VideoFrame<"u"&&P instanceof VideoFrame?(c.width=P.displayWidth,c.height=P.displayHeight):(c.width=P.width,c.height=P.height),c}this.allocateTextureUnit=re,this.resetTextureUnits=k,this.getTextureUnits=z,this.setTextureUnits=ne,this.setTexture2D=
oe,this.setTexture2DArray=ie,this.setTexture3D=ce,this.setTextureCube=se,this.rebindTextures=ft,this.setupRenderTarget=At,this.updateRenderTargetMipmap=U,this.updateMultisampleRenderTarget=ot,this.setupDepthRenderbuffer=Jt,this.setupFrameBufferTexture=je,this.useMultisampledRTT=_e,this.dispose=F}function vE(n,e){function t(i,s=qi){let r,o=et.getTransfer(s);if(i===Rn)return n.UNSIGNED_BYTE;if(i===Ql)
return n.UNSIGNED_SHORT_4_4_4_4;if(i===ec)return n.UNSIGNED_SHORT_5_5_5_1;if(i===qu)return n.UNSIGNED_INT_5_9_9_9_REV;if(i===Yu)return n.UNSIGNED_INT_10F_11F_11F_REV;if(i===Xu)return n.BYTE;if(i===$u)return n.SHORT;if(i===Kr)return n.UNSIGNED_SHORT;if(i===Zl)return n.INT;if(i===ti)return n.UNSIGNED_INT;if(i===Fn)return n.FLOAT;if(i===ni)return n.HALF_FLOAT;if(i===ju)return n.ALPHA;if(i===Ju)return n.
RGB;if(i===Yn)return n.RGBA;if(i===Ui)return n.DEPTH_COMPONENT;if(i===$i)return n.DEPTH_STENCIL;if(i===tc)return n.RED;if(i===nc)return n.RED_INTEGER;if(i===ys)return n.RG;if(i===ic)return n.RG_INTEGER;if(i===sc)return n.RGBA_INTEGER;if(i===ea||i===ta||i===na||i===ia)if(o===pt)if(r=e.get("WEBGL_compressed_texture_s3tc_srgb"),r!==null){if(i===ea)return r.COMPRESSED_SRGB_S3TC_DXT1_EXT;if(i===ta)return r.
COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT;if(i===na)return r.COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT;if(i===ia)return r.COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT}else return null;else if(r=e.get("WEBGL_compressed_texture_s3tc"),r!==null){if(i===ea)return r.COMPRESSED_RGB_S3TC_DXT1_EXT;if(i===ta)return r.COMPRESSED_RGBA_S3TC_DXT1_EXT;if(i===na)return r.COMPRESSED_RGBA_S3TC_DXT3_EXT;if(i===ia)return r.COMPRESSED_RGBA_S3TC_DXT5_EXT}else
return null;if(i===rc||i===oc||i===ac||i===lc)if(r=e.get("WEBGL_compressed_texture_pvrtc"),r!==null){if(i===rc)return r.COMPRESSED_RGB_PVRTC_4BPPV1_IMG;if(i===oc)return r.COMPRESSED_RGB_PVRTC_2BPPV1_IMG;if(i===ac)return r.COMPRESSED_RGBA_PVRTC_4BPPV1_IMG;if(i===lc)return r.COMPRESSED_RGBA_PVRTC_2BPPV1_IMG}else return null;if(i===cc||i===hc||i===uc||i===dc||i===fc||i===sa||i===pc)if(r=e.get("WEBGL_\
compressed_texture_etc"),r!==null){if(i===cc||i===hc)return o===pt?r.COMPRESSED_SRGB8_ETC2:r.COMPRESSED_RGB8_ETC2;if(i===uc)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ETC2_EAC:r.COMPRESSED_RGBA8_ETC2_EAC;if(i===dc)return r.COMPRESSED_R11_EAC;if(i===fc)return r.COMPRESSED_SIGNED_R11_EAC;if(i===sa)return r.COMPRESSED_RG11_EAC;if(i===pc)return r.COMPRESSED_SIGNED_RG11_EAC}else return null;if(i===mc||i===
gc||i===_c||i===xc||i===yc||i===vc||i===bc||i===Sc||i===wc||i===Mc||i===Tc||i===Ec||i===Ac||i===Rc)if(r=e.get("WEBGL_compressed_texture_astc"),r!==null){if(i===mc)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR:r.COMPRESSED_RGBA_ASTC_4x4_KHR;if(i===gc)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_5x4_KHR:r.COMPRESSED_RGBA_ASTC_5x4_KHR;if(i===_c)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_5x5_KHR:
r.COMPRESSED_RGBA_ASTC_5x5_KHR;if(i===xc)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_6x5_KHR:r.COMPRESSED_RGBA_ASTC_6x5_KHR;if(i===yc)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_6x6_KHR:r.COMPRESSED_RGBA_ASTC_6x6_KHR;if(i===vc)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_8x5_KHR:r.COMPRESSED_RGBA_ASTC_8x5_KHR;if(i===bc)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_8x6_KHR:r.COMPRESSED_RGBA_ASTC_8x6_KHR;
if(i===Sc)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_8x8_KHR:r.COMPRESSED_RGBA_ASTC_8x8_KHR;if(i===wc)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_10x5_KHR:r.COMPRESSED_RGBA_ASTC_10x5_KHR;if(i===Mc)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_10x6_KHR:r.COMPRESSED_RGBA_ASTC_10x6_KHR;if(i===Tc)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_10x8_KHR:r.COMPRESSED_RGBA_ASTC_10x8_KHR;if(i===Ec)return o===
pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_10x10_KHR:r.COMPRESSED_RGBA_ASTC_10x10_KHR;if(i===Ac)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_12x10_KHR:r.COMPRESSED_RGBA_ASTC_12x10_KHR;if(i===Rc)return o===pt?r.COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR:r.COMPRESSED_RGBA_ASTC_12x12_KHR}else return null;if(i===Cc||i===Pc||i===Ic)if(r=e.get("EXT_texture_compression_bptc"),r!==null){if(i===Cc)return o===pt?r.COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT:
r.COMPRESSED_RGBA_BPTC_UNORM_EXT;if(i===Pc)return r.COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT;if(i===Ic)return r.COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT}else return null;if(i===Lc||i===Nc||i===ra||i===Dc)if(r=e.get("EXT_texture_compression_rgtc"),r!==null){if(i===Lc)return r.COMPRESSED_RED_RGTC1_EXT;if(i===Nc)return r.COMPRESSED_SIGNED_RED_RGTC1_EXT;if(i===ra)return r.COMPRESSED_RED_GREEN_RGTC2_EXT;if(i===
Dc)return r.COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT}else return null;return i===Ks?n.UNSIGNED_INT_24_8:n[i]!==void 0?n[i]:null}return{convert:t}}var bE=`
void main() {

	gl_Position = vec4( position, 1.0 );

}`,SE=`
uniform sampler2DArray depthColor;
uniform float depthWidth;
uniform float depthHeight;

void main() {

	vec2 coord = vec2( gl_FragCoord.x / depthWidth, gl_FragCoord.y / depthHeight );

	if ( coord.x >= 1.0 ) {

		gl_FragDepth = texture( depthColor, vec3( coord.x - 1.0, coord.y, 1 ) ).r;

	} else {

		gl_FragDepth = texture( depthColor, vec3( coord.x, coord.y, 0 ) ).r;

	}

}`,Md=class{constructor(){this.texture=null,this.mesh=null,this.depthNear=0,this.depthFar=0}init(e,t){if(this.texture===null){let i=new zo(e.texture);(e.depthNear!==t.depthNear||e.depthFar!==t.depthFar)&&(this.depthNear=e.depthNear,this.depthFar=e.depthFar),this.texture=i}}getMesh(e){if(this.texture!==null&&this.mesh===null){let t=e.cameras[0].viewport,i=new mi({vertexShader:bE,fragmentShader:SE,uniforms:{
depthColor:{value:this.texture},depthWidth:{value:t.z},depthHeight:{value:t.w}}});this.mesh=new kt(new Vs(20,20),i)}return this.mesh}reset(){this.texture=null,this.mesh=null}getDepthTexture(){return this.texture}},Td=class extends ei{constructor(e,t){super();let i=this,s=null,r=1,o=null,a="local-floor",l=1,c=null,h=null,u=null,f=null,d=null,m=null,y=typeof XRWebGLBinding<"u",g=new Md,_={},v=t.getContextAttributes(),
M=null,w=null,A=[],b=[],x=new Fe,S=null,L=null,C=new Wt;C.viewport=new _t;let I=new Wt;I.viewport=new _t;let B=[C,I],V=new $l,N=null,F=null;this.cameraAutoUpdate=!0,this.enabled=!1,this.isPresenting=!1,this.getController=function(X){let oe=A[X];return oe===void 0&&(oe=new kr,A[X]=oe),oe.getTargetRaySpace()},this.getControllerGrip=function(X){let oe=A[X];return oe===void 0&&(oe=new kr,A[X]=oe),oe.getGripSpace()},
this.getHand=function(X){let oe=A[X];return oe===void 0&&(oe=new kr,A[X]=oe),oe.getHandSpace()};function W(X){let oe=b.indexOf(X.inputSource);if(oe===-1)return;let ie=A[oe];ie!==void 0&&(ie.update(X.inputSource,X.frame,c||o),ie.dispatchEvent({type:X.type,data:X.inputSource}))}function G(){s.removeEventListener("select",W),s.removeEventListener("selectstart",W),s.removeEventListener("selectend",W),
s.removeEventListener("squeeze",W),s.removeEventListener("squeezestart",W),s.removeEventListener("squeezeend",W),s.removeEventListener("end",G),s.removeEventListener("inputsourceschange",te);for(let X=0;X<A.length;X++){let oe=b[X];oe!==null&&(b[X]=null,A[X].disconnect(oe))}N=null,F=null,g.reset();for(let X in _)delete _[X];if(e.setRenderTarget(M),d=null,f=null,u=null,s=null,w=null,re.stop(),i.isPresenting=
!1,e.setPixelRatio(S),e.setSize(x.width,x.height,!1),L!==null){let X=L.camera;X.fov=L.fov,X.zoom=L.zoom,X.updateProjectionMatrix(),L=null}i.dispatchEvent({type:"sessionend"})}this.setFramebufferScaleFactor=function(X){r=X,i.isPresenting===!0&&Oe("WebXRManager: Cannot change framebuffer scale while presenting.")},this.setReferenceSpaceType=function(X){a=X,i.isPresenting===!0&&Oe("WebXRManager: Cann\
ot change reference space type while presenting.")},this.getReferenceSpace=function(){return c||o},this.setReferenceSpace=function(X){c=X},this.getBaseLayer=function(){return f!==null?f:d},this.getBinding=function(){return u===null&&y&&(u=new XRWebGLBinding(s,t)),u},this.getFrame=function(){return m},this.getSession=function(){return s},this.setSession=async function(X){if(s=X,s!==null){if(M=e.getRenderTarget(),
s.addEventListener("select",W),s.addEventListener("selectstart",W),s.addEventListener("selectend",W),s.addEventListener("squeeze",W),s.addEventListener("squeezestart",W),s.addEventListener("squeezeend",W),s.addEventListener("end",G),s.addEventListener("inputsourceschange",te),v.xrCompatible!==!0&&await t.makeXRCompatible(),S=e.getPixelRatio(),e.getSize(x),y&&"createProjectionLayer"in XRWebGLBinding.
prototype){let ie=null,ce=null,se=null;v.depth&&(se=v.stencil?t.DEPTH24_STENCIL8:t.DEPTH_COMPONENT24,ie=v.stencil?$i:Ui,ce=v.stencil?Ks:ti);let me={colorFormat:t.RGBA8,depthFormat:se,scaleFactor:r};u=this.getBinding(),f=u.createProjectionLayer(me),s.updateRenderState({layers:[f]}),e.setPixelRatio(1),e.setSize(f.textureWidth,f.textureHeight,!1),w=new Un(f.textureWidth,f.textureHeight,{format:Yn,type:Rn,
depthTexture:new Bi(f.textureWidth,f.textureHeight,ce,void 0,void 0,void 0,void 0,void 0,void 0,ie),stencilBuffer:v.stencil,colorSpace:e.outputColorSpace,samples:v.antialias?4:0,resolveDepthBuffer:f.ignoreDepthValues===!1,resolveStencilBuffer:f.ignoreDepthValues===!1,storeMultisampledDepthBuffer:f.ignoreDepthValues===!1,storeMultisampledStencilBuffer:f.ignoreDepthValues===!1})}else{let ie={antialias:v.
antialias,alpha:!0,depth:v.depth,stencil:v.stencil,framebufferScaleFactor:r};d=new XRWebGLLayer(s,t,ie),s.updateRenderState({baseLayer:d}),e.setPixelRatio(1),e.setSize(d.framebufferWidth,d.framebufferHeight,!1),w=new Un(d.framebufferWidth,d.framebufferHeight,{format:Yn,type:Rn,colorSpace:e.outputColorSpace,stencilBuffer:v.stencil,resolveDepthBuffer:d.ignoreDepthValues===!1,resolveStencilBuffer:d.ignoreDepthValues===
!1,storeMultisampledDepthBuffer:d.ignoreDepthValues===!1,storeMultisampledStencilBuffer:d.ignoreDepthValues===!1})}w.isXRRenderTarget=!0,this.setFoveation(l),c=null,o=await s.requestReferenceSpace(a),re.setContext(s),re.start(),i.isPresenting=!0,i.dispatchEvent({type:"sessionstart"})}},this.getEnvironmentBlendMode=function(){if(s!==null)return s.environmentBlendMode},this.getDepthTexture=function(){
return g.getDepthTexture()};function te(X){for(let oe=0;oe<X.removed.length;oe++){let ie=X.removed[oe],ce=b.indexOf(ie);ce>=0&&(b[ce]=null,A[ce].disconnect(ie))}for(let oe=0;oe<X.added.length;oe++){let ie=X.added[oe],ce=b.indexOf(ie);if(ce===-1){for(let me=0;me<A.length;me++)if(me>=b.length){b.push(ie),ce=me;break}else if(b[me]===null){b[me]=ie,ce=me;break}if(ce===-1)break}let se=A[ce];se&&se.connect(
ie)}}function R(X,oe){oe===null?X.matrixWorld.copy(X.matrix):X.matrixWorld.multiplyMatrices(oe.matrixWorld,X.matrix),X.matrixWorldInverse.copy(X.matrixWorld).invert()}this.updateCamera=function(X){if(s===null)return;let oe=X.near,ie=X.far;g.texture!==null&&(g.depthNear>0&&(oe=g.depthNear),g.depthFar>0&&(ie=g.depthFar)),V.near=I.near=C.near=oe,V.far=I.far=C.far=ie,(N!==V.near||F!==V.far)&&(s.updateRenderState(
{depthNear:V.near,depthFar:V.far}),N=V.near,F=V.far),V.layers.mask=X.layers.mask|6,C.layers.mask=V.layers.mask&-5,I.layers.mask=V.layers.mask&-3;let ce=X.parent,se=V.cameras;R(V,ce);for(let me=0;me<se.length;me++)R(se[me],ce);V.projectionMatrix.copy(C.projectionMatrix),V.projectionMatrixInverse.copy(C.projectionMatrixInverse),L===null&&X.isPerspectiveCamera&&(L={camera:X,fov:X.fov,zoom:X.zoom}),k(
X,V,ce)};function k(X,oe,ie){ie===null?X.matrix.copy(oe.matrixWorld):(X.matrix.copy(ie.matrixWorld),X.matrix.invert(),X.matrix.multiply(oe.matrixWorld)),X.matrix.decompose(X.position,X.quaternion,X.scale),X.updateMatrixWorld(!0),X.projectionMatrix.copy(oe.projectionMatrix),X.projectionMatrixInverse.copy(oe.projectionMatrixInverse),X.isPerspectiveCamera&&(X.fov=zs*2*Math.atan(1/X.projectionMatrix.elements[5]),
X.zoom=1)}this.getCamera=function(){return V},this.getFoveation=function(){if(!(f===null&&d===null))return l},this.setFoveation=function(X){l=X,f!==null&&(f.fixedFoveation=X),d!==null&&d.fixedFoveation!==void 0&&(d.fixedFoveation=X)},this.hasDepthSensing=function(){return g.texture!==null},this.getDepthSensingMesh=function(){return g.getMesh(V)},this.getCameraTexture=function(X){return _[X]};let z=null;
function ne(X,oe){if(h=oe.getViewerPose(c||o),m=oe,h!==null){let ie=h.views;d!==null&&(e.setRenderTargetFramebuffer(w,d.framebuffer),e.setRenderTarget(w));let ce=!1;ie.length!==V.cameras.length&&(V.cameras.length=0,ce=!0);for(let Te=0;Te<ie.length;Te++){let ze=ie[Te],Ce=null;if(d!==null)Ce=d.getViewport(ze);else{let rt=u.getViewSubImage(f,ze);Ce=rt.viewport,Te===0&&(e.setRenderTargetTextures(w,rt.
colorTexture,rt.depthStencilTexture),e.setRenderTarget(w))}let ve=B[Te];ve===void 0&&(ve=new Wt,ve.layers.enable(Te),ve.viewport=new _t,B[Te]=ve),ve.matrix.fromArray(ze.transform.matrix),ve.matrix.decompose(ve.position,ve.quaternion,ve.scale),ve.projectionMatrix.fromArray(ze.projectionMatrix),ve.projectionMatrixInverse.copy(ve.projectionMatrix).invert(),ve.viewport.set(Ce.x,Ce.y,Ce.width,Ce.height),
Te===0&&(V.matrix.copy(ve.matrix),V.matrix.decompose(V.position,V.quaternion,V.scale)),ce===!0&&V.cameras.push(ve)}let se=s.enabledFeatures;if(se&&se.includes("depth-sensing")&&s.depthUsage=="gpu-optimized"&&y){u=i.getBinding();let Te=u.getDepthInformation(ie[0]);Te&&Te.isValid&&Te.texture&&g.init(Te,s.renderState)}if(se&&se.includes("camera-access")&&y){e.state.unbindTexture(),u=i.getBinding();for(let Te=0;Te<
ie.length;Te++){let ze=ie[Te].camera;if(ze){let Ce=_[ze];Ce||(Ce=new zo,_[ze]=Ce);let ve=u.getCameraImage(ze);Ce.sourceTexture=ve}}}}for(let ie=0;ie<A.length;ie++){let ce=b[ie],se=A[ie];ce!==null&&se!==void 0&&se.update(ce,oe,c||o)}z&&z(X,oe),oe.detectedPlanes&&i.dispatchEvent({type:"planesdetected",data:oe}),m=null}let re=new f_;re.setAnimationLoop(ne),this.setAnimationLoop=function(X){z=X},this.
dispose=function(){}}},wE=new We,w_=new Xe;w_.set(-1,0,0,0,1,0,0,0,1);function ME(n,e){function t(g,_){g.matrixAutoUpdate===!0&&g.updateMatrix(),_.value.copy(g.matrix)}function i(g,_){_.color.getRGB(g.fogColor.value,ad(n)),_.isFog?(g.fogNear.value=_.near,g.fogFar.value=_.far):_.isFogExp2&&(g.fogDensity.value=_.density)}function s(g,_,v,M,w){_.isNodeMaterial?_.uniformsNeedUpdate=!1:_.isMeshBasicMaterial?
r(g,_):_.isMeshLambertMaterial?(r(g,_),_.envMap&&(g.envMapIntensity.value=_.envMapIntensity)):_.isMeshToonMaterial?(r(g,_),u(g,_)):_.isMeshPhongMaterial?(r(g,_),h(g,_),_.envMap&&(g.envMapIntensity.value=_.envMapIntensity)):_.isMeshStandardMaterial?(r(g,_),f(g,_),_.isMeshPhysicalMaterial&&d(g,_,w)):_.isMeshMatcapMaterial?(r(g,_),m(g,_)):_.isMeshDepthMaterial?r(g,_):_.isMeshDistanceMaterial?(r(g,_),
y(g,_)):_.isMeshNormalMaterial?r(g,_):_.isLineBasicMaterial?(o(g,_),_.isLineDashedMaterial&&a(g,_)):_.isPointsMaterial?l(g,_,v,M):_.isSpriteMaterial?c(g,_):_.isShadowMaterial?(g.color.value.copy(_.color),g.opacity.value=_.opacity):_.isShaderMaterial&&(_.uniformsNeedUpdate=!1)}function r(g,_){g.opacity.value=_.opacity,_.color&&g.diffuse.value.copy(_.color),_.emissive&&g.emissive.value.copy(_.emissive).
multiplyScalar(_.emissiveIntensity),_.map&&(g.map.value=_.map,t(_.map,g.mapTransform)),_.alphaMap&&(g.alphaMap.value=_.alphaMap,t(_.alphaMap,g.alphaMapTransform)),_.bumpMap&&(g.bumpMap.value=_.bumpMap,t(_.bumpMap,g.bumpMapTransform),g.bumpScale.value=_.bumpScale,_.side===wn&&(g.bumpScale.value*=-1)),_.normalMap&&(g.normalMap.value=_.normalMap,t(_.normalMap,g.normalMapTransform),g.normalScale.value.
copy(_.normalScale),_.side===wn&&g.normalScale.value.negate()),_.displacementMap&&(g.displacementMap.value=_.displacementMap,t(_.displacementMap,g.displacementMapTransform),g.displacementScale.value=_.displacementScale,g.displacementBias.value=_.displacementBias),_.emissiveMap&&(g.emissiveMap.value=_.emissiveMap,t(_.emissiveMap,g.emissiveMapTransform)),_.specularMap&&(g.specularMap.value=_.specularMap,
t(_.specularMap,g.specularMapTransform)),_.alphaTest>0&&(g.alphaTest.value=_.alphaTest);let v=e.get(_),M=v.envMap,w=v.envMapRotation;M&&(g.envMap.value=M,g.envMapRotation.value.setFromMatrix4(wE.makeRotationFromEuler(w)).transpose(),M.isCubeTexture&&M.isRenderTargetTexture===!1&&g.envMapRotation.value.premultiply(w_),g.reflectivity.value=_.reflectivity,g.ior.value=_.ior,g.refractionRatio.value=_.refractionRatio),
_.lightMap&&(g.lightMap.value=_.lightMap,g.lightMapIntensity.value=_.lightMapIntensity,t(_.lightMap,g.lightMapTransform)),_.aoMap&&(g.aoMap.value=_.aoMap,g.aoMapIntensity.value=_.aoMapIntensity,t(_.aoMap,g.aoMapTransform))}function o(g,_){g.diffuse.value.copy(_.color),g.opacity.value=_.opacity,_.map&&(g.map.value=_.map,t(_.map,g.mapTransform))}function a(g,_){g.dashSize.value=_.dashSize,g.totalSize.
value=_.dashSize+_.gapSize,g.scale.value=_.scale}function l(g,_,v,M){g.diffuse.value.copy(_.color),g.opacity.value=_.opacity,g.size.value=_.size*v,g.scale.value=M*.5,_.map&&(g.map.value=_.map,t(_.map,g.uvTransform)),_.alphaMap&&(g.alphaMap.value=_.alphaMap,t(_.alphaMap,g.alphaMapTransform)),_.alphaTest>0&&(g.alphaTest.value=_.alphaTest)}function c(g,_){g.diffuse.value.copy(_.color),g.opacity.value=
_.opacity,g.rotation.value=_.rotation,_.map&&(g.map.value=_.map,t(_.map,g.mapTransform)),_.alphaMap&&(g.alphaMap.value=_.alphaMap,t(_.alphaMap,g.alphaMapTransform)),_.alphaTest>0&&(g.alphaTest.value=_.alphaTest)}function h(g,_){g.specular.value.copy(_.specular),g.shininess.value=Math.max(_.shininess,1e-4)}function u(g,_){_.gradientMap&&(g.gradientMap.value=_.gradientMap)}function f(g,_){g.metalness.
value=_.metalness,_.metalnessMap&&(g.metalnessMap.value=_.metalnessMap,t(_.metalnessMap,g.metalnessMapTransform)),g.roughness.value=_.roughness,_.roughnessMap&&(g.roughnessMap.value=_.roughnessMap,t(_.roughnessMap,g.roughnessMapTransform)),_.envMap&&(g.envMapIntensity.value=_.envMapIntensity)}function d(g,_,v){g.ior.value=_.ior,_.diffuseRoughness>0&&(g.diffuseRoughness.value=_.diffuseRoughness,_.diffuseRoughnessMap&&
(g.diffuseRoughnessMap.value=_.diffuseRoughnessMap,t(_.diffuseRoughnessMap,g.diffuseRoughnessMapTransform))),_.sheen>0&&(g.sheenColor.value.copy(_.sheenColor).multiplyScalar(_.sheen),g.sheenRoughness.value=_.sheenRoughness,_.sheenColorMap&&(g.sheenColorMap.value=_.sheenColorMap,t(_.sheenColorMap,g.sheenColorMapTransform)),_.sheenRoughnessMap&&(g.sheenRoughnessMap.value=_.sheenRoughnessMap,t(_.sheenRoughnessMap,
g.sheenRoughnessMapTransform))),_.clearcoat>0&&(g.clearcoat.value=_.clearcoat,g.clearcoatRoughness.value=_.clearcoatRoughness,_.clearcoatMap&&(g.clearcoatMap.value=_.clearcoatMap,t(_.clearcoatMap,g.clearcoatMapTransform)),_.clearcoatRoughnessMap&&(g.clearcoatRoughnessMap.value=_.clearcoatRoughnessMap,t(_.clearcoatRoughnessMap,g.clearcoatRoughnessMapTransform)),_.clearcoatNormalMap&&(g.clearcoatNormalMap.
value=_.clearcoatNormalMap,t(_.clearcoatNormalMap,g.clearcoatNormalMapTransform),g.clearcoatNormalScale.value.copy(_.clearcoatNormalScale),_.side===wn&&g.clearcoatNormalScale.value.negate())),_.dispersion>0&&(g.dispersion.value=_.dispersion),_.retroreflectivity>0&&(g.retroreflectivity.value=_.retroreflectivity),_.iridescence>0&&(g.iridescence.value=_.iridescence,g.iridescenceIOR.value=_.iridescenceIOR,
g.iridescenceThicknessMinimum.value=_.iridescenceThicknessMinimum,g.iridescenceThicknessMaximum.value=_.iridescenceThicknessMaximum,_.iridescenceMap&&(g.iridescenceMap.value=_.iridescenceMap,t(_.iridescenceMap,g.iridescenceMapTransform)),_.iridescenceThicknessMap&&(g.iridescenceThicknessMap.value=_.iridescenceThicknessMap,t(_.iridescenceThicknessMap,g.iridescenceThicknessMapTransform))),_.transmission>
0&&(g.transmission.value=_.transmission,g.transmissionSamplerMap.value=v.texture,g.transmissionSamplerSize.value.set(v.width,v.height),_.transmissionMap&&(g.transmissionMap.value=_.transmissionMap,t(_.transmissionMap,g.transmissionMapTransform)),g.thickness.value=_.thickness,_.thicknessMap&&(g.thicknessMap.value=_.thicknessMap,t(_.thicknessMap,g.thicknessMapTransform)),g.attenuationDistance.value=
_.attenuationDistance,g.attenuationColor.value.copy(_.attenuationColor)),_.anisotropy>0&&(g.anisotropyVector.value.set(_.anisotropy*Math.cos(_.anisotropyRotation),_.anisotropy*Math.sin(_.anisotropyRotation)),_.anisotropyMap&&(g.anisotropyMap.value=_.anisotropyMap,t(_.anisotropyMap,g.anisotropyMapTransform))),g.specularIntensity.value=_.specularIntensity,g.specularColor.value.copy(_.specularColor),
_.specularColorMap&&(g.specularColorMap.value=_.specularColorMap,t(_.specularColorMap,g.specularColorMapTransform)),_.specularIntensityMap&&(g.specularIntensityMap.value=_.specularIntensityMap,t(_.specularIntensityMap,g.specularIntensityMapTransform))}function m(g,_){_.matcap&&(g.matcap.value=_.matcap)}function y(g,_){let v=e.get(_).light;g.referencePosition.value.setFromMatrixPosition(v.matrixWorld),
g.nearDistance.value=v.shadow.camera.near,g.farDistance.value=v.shadow.camera.far}return{refreshFogUniforms:i,refreshMaterialUniforms:s}}function TE(n,e,t,i){let s={},r={};function o(v,M){let w=M.program;i.uniformBlockBinding(v,w,s[v.id])}function a(v,M){let w=s[v.id];w===void 0&&(m(v),w=l(v),s[v.id]=w,v.addEventListener("dispose",g));let A=M.program;i.updateUBOMapping(v,A);let b=e.render.frame;r[v.
id]!==b&&(c(v),r[v.id]=b)}function l(v){let M=n.createBuffer(),w=v.__size,A=v.usage;return n.bindBuffer(n.UNIFORM_BUFFER,M),n.bufferData(n.UNIFORM_BUFFER,w,A),n.bindBuffer(n.UNIFORM_BUFFER,null),M}function c(v){let M=s[v.id],w=v.uniforms,A=v.__cache;n.bindBuffer(n.UNIFORM_BUFFER,M);for(let b=0,x=w.length;b<x;b++){let S=w[b];if(Array.isArray(S))for(let L=0,C=S.length;L<C;L++)h(S[L],b,L,A);else h(S,
b,0,A)}n.bindBuffer(n.UNIFORM_BUFFER,null)}function h(v,M,w,A){if(f(v,M,w,A)===!0){let b=v.__offset,x=v.value;if(Array.isArray(x)){let S=0;for(let L=0;L<x.length;L++){let C=x[L],I=y(C,!0);u(C,v.__data,S),S+=I.storage/Float32Array.BYTES_PER_ELEMENT}}else u(x,v.__data,0);n.bufferSubData(n.UNIFORM_BUFFER,b,v.__data)}}function u(v,M,w){typeof v=="number"||typeof v=="boolean"?M[w]=v:v.isMatrix3?(M[w]=v.
elements[0],M[w+1]=v.elements[1],M[w+2]=v.elements[2],M[w+3]=0,M[w+4]=v.elements[3],M[w+5]=v.elements[4],M[w+6]=v.elements[5],M[w+7]=0,M[w+8]=v.elements[6],M[w+9]=v.elements[7],M[w+10]=v.elements[8],M[w+11]=0):ArrayBuffer.isView(v)?M.set(v.subarray(0,M.length-w),w):v.toArray(M,w)}function f(v,M,w,A){let b=v.value,x=M+"_"+w;if(Array.isArray(b)){A[x]===void 0&&(A[x]=[]);let S=A[x],L=!1;for(let C=0;C<
b.length;C++)d(b[C],S,C)===!0&&(L=!0);return L}return d(b,A,x)}function d(v,M,w){if(M[w]===void 0)return typeof v=="number"||typeof v=="boolean"?M[w]=v:ArrayBuffer.isView(v)?M[w]=v.slice():M[w]=v.clone(),!0;{let A=M[w];if(typeof v=="number"||typeof v=="boolean"){if(A!==v)return M[w]=v,!0}else{if(ArrayBuffer.isView(v))return!0;if(A.equals(v)===!1)return A.copy(v),!0}}return!1}function m(v){let M=v.
uniforms,w=0,A=16;for(let x=0,S=M.length;x<S;x++){let L=Array.isArray(M[x])?M[x]:[M[x]];for(let C=0,I=L.length;C<I;C++){let B=L[C],V=Array.isArray(B.value)?B.value:[B.value],N=Array.isArray(M[x])||Array.isArray(B.value),F=w;for(let G=0,te=V.length;G<te;G++){let R=V[G],k=y(R,N),z=w%A,ne=z%k.boundary,re=z+ne;w+=ne,re!==0&&A-re<k.storage&&(w+=A-re),G===0&&(F=w),w+=k.storage}let W=B.type==="int"?Int32Array:
B.type==="uint"?Uint32Array:Float32Array;B.__data=new W((w-F)/Float32Array.BYTES_PER_ELEMENT),B.__offset=F}}let b=w%A;return b>0&&(w+=A-b),v.__size=w,v.__cache={},this}function y(v,M){let w={boundary:0,storage:0};return typeof v=="number"||typeof v=="boolean"?(w.boundary=4,w.storage=4):v.isVector2?(w.boundary=8,w.storage=8):v.isVector3||v.isColor?(w.boundary=16,w.storage=12):v.isVector4?(w.boundary=
16,w.storage=16):v.isMatrix3?(w.boundary=16,w.storage=48):v.isMatrix4?(w.boundary=16,w.storage=64):v.isTexture?Oe("WebGLRenderer: Texture samplers can not be part of an uniforms group."):ArrayBuffer.isView(v)?(w.boundary=16,w.storage=v.byteLength):Oe("WebGLRenderer: Unsupported uniform value type.",v),M===!0&&(w.boundary=16,w.storage=Math.ceil(w.storage/16)*16),w}function g(v){let M=v.target;M.removeEventListener(
"dispose",g),n.deleteBuffer(s[M.id]),delete s[M.id],delete r[M.id]}function _(){for(let v in s)n.deleteBuffer(s[v]);s={},r={}}return{bind:o,update:a,dispose:_}}var EE=new Uint16Array([12469,15057,12620,14925,13266,14620,13807,14376,14323,13990,14545,13625,14713,13328,14840,12882,14931,12528,14996,12233,15039,11829,15066,11525,15080,11295,15085,10976,15082,10705,15073,10495,13880,14564,13898,14542,
13977,14430,14158,14124,14393,13732,14556,13410,14702,12996,14814,12596,14891,12291,14937,11834,14957,11489,14958,11194,14943,10803,14921,10506,14893,10278,14858,9960,14484,14039,14487,14025,14499,13941,14524,13740,14574,13468,14654,13106,14743,12678,14818,12344,14867,11893,14889,11509,14893,11180,14881,10751,14852,10428,14812,10128,14765,9754,14712,9466,14764,13480,14764,13475,14766,13440,14766,13347,
14769,13070,14786,12713,14816,12387,14844,11957,14860,11549,14868,11215,14855,10751,14825,10403,14782,10044,14729,9651,14666,9352,14599,9029,14967,12835,14966,12831,14963,12804,14954,12723,14936,12564,14917,12347,14900,11958,14886,11569,14878,11247,14859,10765,14828,10401,14784,10011,14727,9600,14660,9289,14586,8893,14508,8533,15111,12234,15110,12234,15104,12216,15092,12156,15067,12010,15028,11776,
14981,11500,14942,11205,14902,10752,14861,10393,14812,9991,14752,9570,14682,9252,14603,8808,14519,8445,14431,8145,15209,11449,15208,11451,15202,11451,15190,11438,15163,11384,15117,11274,15055,10979,14994,10648,14932,10343,14871,9936,14803,9532,14729,9218,14645,8742,14556,8381,14461,8020,14365,7603,15273,10603,15272,10607,15267,10619,15256,10631,15231,10614,15182,10535,15118,10389,15042,10167,14963,
9787,14883,9447,14800,9115,14710,8665,14615,8318,14514,7911,14411,7507,14279,7198,15314,9675,15313,9683,15309,9712,15298,9759,15277,9797,15229,9773,15166,9668,15084,9487,14995,9274,14898,8910,14800,8539,14697,8234,14590,7790,14479,7409,14367,7067,14178,6621,15337,8619,15337,8631,15333,8677,15325,8769,15305,8871,15264,8940,15202,8909,15119,8775,15022,8565,14916,8328,14804,8009,14688,7614,14569,7287,
14448,6888,14321,6483,14088,6171,15350,7402,15350,7419,15347,7480,15340,7613,15322,7804,15287,7973,15229,8057,15148,8012,15046,7846,14933,7611,14810,7357,14682,7069,14552,6656,14421,6316,14251,5948,14007,5528,15356,5942,15356,5977,15353,6119,15348,6294,15332,6551,15302,6824,15249,7044,15171,7122,15070,7050,14949,6861,14818,6611,14679,6349,14538,6067,14398,5651,14189,5311,13935,4958,15359,4123,15359,
4153,15356,4296,15353,4646,15338,5160,15311,5508,15263,5829,15188,6042,15088,6094,14966,6001,14826,5796,14678,5543,14527,5287,14377,4985,14133,4586,13869,4257,15360,1563,15360,1642,15358,2076,15354,2636,15341,3350,15317,4019,15273,4429,15203,4732,15105,4911,14981,4932,14836,4818,14679,4621,14517,4386,14359,4156,14083,3795,13808,3437,15360,122,15360,137,15358,285,15355,636,15344,1274,15322,2177,15281,
2765,15215,3223,15120,3451,14995,3569,14846,3567,14681,3466,14511,3305,14344,3121,14037,2800,13753,2467,15360,0,15360,1,15359,21,15355,89,15346,253,15325,479,15287,796,15225,1148,15133,1492,15008,1749,14856,1882,14685,1886,14506,1783,14324,1608,13996,1398,13702,1183]),bi=null;function AE(){return bi===null&&(bi=new zr(EE,16,16,ys,ni),bi.name="DFG_LUT",bi.minFilter=Xt,bi.magFilter=Xt,bi.wrapS=Wn,bi.
wrapT=Wn,bi.generateMipmaps=!1,bi.needsUpdate=!0),bi}var Bc=class{constructor(e={}){let{canvas:t=Fg(),context:i=null,depth:s=!0,stencil:r=!1,alpha:o=!1,antialias:a=!1,premultipliedAlpha:l=!0,preserveDrawingBuffer:c=!1,powerPreference:h="default",failIfMajorPerformanceCaveat:u=!1,reversedDepthBuffer:f=!1,outputBufferType:d=Rn}=e;this.isWebGLRenderer=!0;let m;if(i!==null){if(typeof WebGLRenderingContext<
"u"&&i instanceof WebGLRenderingContext)throw new Error("THREE.WebGLRenderer: WebGL 1 is not supported since r163.");m=i.getContextAttributes().alpha}else m=o;let y=d,g=new Set([sc,ic,nc]),_=new Set([Rn,ti,Kr,Ks,Ql,ec]),v=new Uint32Array(4),M=new Int32Array(4),w={textures:[],min:[],max:[],resolution:[]},A=null,b=null,x=[],S=[],L=null;this.domElement=t,this.debug={checkShaderErrors:!0,diagnostics:{
keywords:!1},onShaderError:null},this.autoClear=!0,this.autoClearColor=!0,this.autoClearDepth=!0,this.autoClearStencil=!0,this.sortObjects=!0,this.clippingPlanes=[],this.localClippingEnabled=!1,this.toneMapping=yi,this.toneMappingExposure=1,this.transmissionResolutionScale=1;let C=this,I=!1,B=null,V=null,N=null,F=null;this._outputColorSpace=Vt;let W=0,G=0,te=null,R=-1,k=null,z=new _t,ne=new _t,re=null,
X=new Ie(0),oe=0,ie=t.width,ce=t.height,se=1,me=null,$e=null,Te=new _t(0,0,ie,ce),ze=new _t(0,0,ie,ce),Ce=!1,ve=new fs,rt=new Nl,He=!1,Qe=!1,je=new We,sn=new H,mt=new _t,Jt={background:null,fog:null,environment:null,overrideMaterial:null,isScene:!0},ft=!1;function At(){return te===null?se:1}let U=i;function yt(E,O){return t.getContext(E,O)}let ot,xt,_e,wt,Pe,Ge,P,T,q,ae,ee,ue,xe,K,Z,fe,D,Q,J,pe,he,
de,ke;try{let E={alpha:!0,depth:s,stencil:r,antialias:a,premultipliedAlpha:l,preserveDrawingBuffer:c,powerPreference:h,failIfMajorPerformanceCaveat:u};if("setAttribute"in t&&t.setAttribute("data-engine",`three.js r${"187"}`),t.addEventListener("webglcontextlost",Be,!1),t.addEventListener("webglcontextrestored",Je,!1),t.addEventListener("webglcontextcreationerror",be,!1),U===null){let O="webgl2";if(U=
yt(O,E),U===null)throw yt(O)?new Error("THREE.WebGLRenderer: Error creating WebGL context with your selected attributes."):new Error("THREE.WebGLRenderer: Error creating WebGL context.")}Ke()}catch(E){throw t.removeEventListener("webglcontextlost",Be,!1),t.removeEventListener("webglcontextrestored",Je,!1),t.removeEventListener("webglcontextcreationerror",be,!1),Ve("WebGLRenderer: "+E.message),E}function Ke(){
ot=new FM(U),ot.init(),he=new vE(U,ot),xt=new AM(U,ot,e,he),_e=new xE(U,ot),xt.reversedDepthBuffer&&f&&_e.buffers.depth.setReversed(!0),V=U.createFramebuffer(),N=U.createFramebuffer(),F=U.createFramebuffer(),wt=new HM(U),Pe=new sE,Ge=new yE(U,ot,_e,Pe,xt,he,wt),P=new UM(C),T=new Vb(U),de=new TM(U,T),q=new BM(U,T,wt,de),ae=new VM(U,q,T,de,wt),Q=new GM(U,xt,Ge),Z=new RM(Pe),ee=new iE(C,P,ot,xt,de,Z),
ue=new ME(C,Pe),xe=new oE,K=new dE(ot),D=new MM(C,P,_e,ae,m,l),fe=new _E(C,ae,xt),ke=new TE(U,wt,xt,_e),J=new EM(U,ot,wt),pe=new zM(U,ot,wt),wt.programs=ee.programs,C.capabilities=xt,C.extensions=ot,C.properties=Pe,C.renderLists=xe,C.shadowMap=fe,C.state=_e,C.info=wt}y!==Rn&&(L=new XM(y,t.width,t.height,a,s,r));let le=new Td(C,U);this.xr=le,this.getContext=function(){return U},this.getContextAttributes=
function(){return U.getContextAttributes()},this.forceContextLoss=function(){let E=ot.get("WEBGL_lose_context");E&&E.loseContext()},this.forceContextRestore=function(){let E=ot.get("WEBGL_lose_context");E&&E.restoreContext()},this.getPixelRatio=function(){return se},this.setPixelRatio=function(E){E!==void 0&&(se=E,this.setSize(ie,ce,!1))},this.getSize=function(E){return E.set(ie,ce)},this.setSize=
function(E,O,j=!0){if(le.isPresenting){Oe("WebGLRenderer: Can't change size while VR device is presenting.");return}ie=E,ce=O,t.width=Math.floor(E*se),t.height=Math.floor(O*se),j===!0&&(t.style.width=E+"px",t.style.height=O+"px"),L!==null&&L.setSize(t.width,t.height),this.setViewport(0,0,E,O)},this.getDrawingBufferSize=function(E){return E.set(ie*se,ce*se).floor()},this.setDrawingBufferSize=function(E,O,j){
ie=E,ce=O,se=j,t.width=Math.floor(E*j),t.height=Math.floor(O*j),this.setViewport(0,0,E,O)},this.setEffects=function(E){if(y===Rn){Ve("WebGLRenderer: setEffects() requires outputBufferType set to HalfFloatType or FloatType.");return}if(E){for(let O=0;O<E.length;O++)if(E[O].isOutputPass===!0){Oe("WebGLRenderer: OutputPass is not needed in setEffects(). Tone mapping and color space conversion are app\
lied automatically.");break}}L.setEffects(E||[])},this.getCurrentViewport=function(E){return E.copy(z)},this.getViewport=function(E){return E.copy(Te)},this.setViewport=function(E,O,j,$){E.isVector4?Te.set(E.x,E.y,E.z,E.w):Te.set(E,O,j,$),_e.viewport(z.copy(Te).multiplyScalar(At()).round())},this.getScissor=function(E){return E.copy(ze)},this.setScissor=function(E,O,j,$){E.isVector4?ze.set(E.x,E.y,
E.z,E.w):ze.set(E,O,j,$),_e.scissor(ne.copy(ze).multiplyScalar(At()).round())},this.getScissorTest=function(){return Ce},this.setScissorTest=function(E){_e.setScissorTest(Ce=E)},this.setOpaqueSort=function(E){me=E},this.setTransparentSort=function(E){$e=E},this.getClearColor=function(E){return E.copy(D.getClearColor())},this.setClearColor=function(){D.setClearColor(...arguments)},this.getClearAlpha=
function(){return D.getClearAlpha()},this.setClearAlpha=function(){D.setClearAlpha(...arguments)},this.clear=function(E=!0,O=!0,j=!0){let $=0;if(E){let Y=!1;if(te!==null){let ye=te.texture.format;Y=g.has(ye)}if(Y){let ye=te.texture.type,Ee=_.has(ye),ge=D.getClearColor(),we=D.getClearAlpha(),Le=ge.r,Ye=ge.g,it=ge.b;Ee?(v[0]=Le,v[1]=Ye,v[2]=it,v[3]=we,U.clearBufferuiv(U.COLOR,0,v)):(M[0]=Le,M[1]=Ye,
M[2]=it,M[3]=we,U.clearBufferiv(U.COLOR,0,M))}else $|=U.COLOR_BUFFER_BIT}O&&($|=U.DEPTH_BUFFER_BIT,this.state.buffers.depth.setMask(!0)),j&&($|=U.STENCIL_BUFFER_BIT,this.state.buffers.stencil.setMask(4294967295)),$!==0&&U.clear($)},this.clearColor=function(){this.clear(!0,!1,!1)},this.clearDepth=function(){this.clear(!1,!0,!1)},this.clearStencil=function(){this.clear(!1,!1,!0)},this.setNodesHandler=
function(E){E.setRenderer(this),B=E},this.dispose=function(){t.removeEventListener("webglcontextlost",Be,!1),t.removeEventListener("webglcontextrestored",Je,!1),t.removeEventListener("webglcontextcreationerror",be,!1),D.dispose(),xe.dispose(),K.dispose(),Ge.dispose(),Pe.dispose(),P.dispose(),ae.dispose(),q.dispose(),de.dispose(),ke.dispose(),ee.dispose(),le.dispose(),le.removeEventListener("sessio\
nstart",vf),le.removeEventListener("sessionend",bf),Ss.stop()};function Be(E){E.preventDefault(),Co("WebGLRenderer: Context Lost."),I=!0}function Je(){Co("WebGLRenderer: Context Restored."),I=!1;let E=wt.autoReset,O=fe.enabled,j=fe.autoUpdate,$=fe.needsUpdate,Y=fe.type;Ke(),wt.autoReset=E,fe.enabled=O,fe.autoUpdate=j,fe.needsUpdate=$,fe.type=Y}function be(E){Ve("WebGLRenderer: A WebGL context coul\
d not be created. Reason: ",E.statusMessage)}function gt(E){let O=E.target;O.removeEventListener("dispose",gt),Kt(O)}function Kt(E){Ki(E),Pe.remove(E)}function Ki(E){let O=Pe.get(E).programs;O!==void 0&&(O.forEach(function(j){ee.releaseProgram(j)}),E.isShaderMaterial&&ee.releaseShaderCache(E))}this.renderBufferDirect=function(E,O,j,$,Y,ye){O===null&&(O=Jt);let Ee=Y.isMesh&&Y.matrixWorld.determinantAffine()<
0,ge=E0(E,O,j,$,Y);_e.setMaterial($,Ee);let we=j.index,Le=1;if($.wireframe===!0){if(we=q.getWireframeAttribute(j),we===void 0)return;Le=2}let Ye=j.drawRange,it=j.attributes.position,Ae=Ye.start*Le,st=(Ye.start+Ye.count)*Le;ye!==null&&(Ae=Math.max(Ae,ye.start*Le),st=Math.min(st,(ye.start+ye.count)*Le)),we!==null?(Ae=Math.max(Ae,0),st=Math.min(st,we.count)):it!=null&&(Ae=Math.max(Ae,0),st=Math.min(st,
it.count));let Ut=st-Ae;if(Ut<0||Ut===1/0)return;de.setup(Y,$,ge,j,we);let Mt,vt=J;if(we!==null&&(Mt=T.get(we),vt=pe,vt.setIndex(Mt)),Y.isMesh)$.wireframe===!0?(_e.setLineWidth($.wireframeLinewidth*At()),vt.setMode(U.LINES)):vt.setMode(U.TRIANGLES);else if(Y.isLine){let cn=$.linewidth;cn===void 0&&(cn=1),_e.setLineWidth(cn*At()),Y.isLineSegments?vt.setMode(U.LINES):Y.isLineLoop?vt.setMode(U.LINE_LOOP):
vt.setMode(U.LINE_STRIP)}else Y.isPoints?vt.setMode(U.POINTS):Y.isSprite&&vt.setMode(U.TRIANGLES);if(Y.isBatchedMesh)if(ot.get("WEBGL_multi_draw"))vt.renderMultiDraw(Y._multiDrawStarts,Y._multiDrawCounts,Y._multiDrawCount);else{let cn=Y._multiDrawStarts,Re=Y._multiDrawCounts,_n=Y._multiDrawCount,ht=we?T.get(we).bytesPerElement:1,ws=Pe.get($).currentProgram.getUniforms();for(let hn=0;hn<_n;hn++)ws.
setValue(U,"_gl_DrawID",hn),vt.render(cn[hn]/ht,Re[hn])}else if(Y.isInstancedMesh)vt.renderInstances(Ae,Ut,Y.count);else if(j.isInstancedBufferGeometry){let cn=j._maxInstanceCount!==void 0?j._maxInstanceCount:1/0,Re=Math.min(j.instanceCount,cn);vt.renderInstances(Ae,Ut,Re)}else vt.render(Ae,Ut)};function yf(E,O,j,$){B!==null&&E.isNodeMaterial&&B.setObject($,E),He===!0&&Z.setState(E,j,!1),E.transparent===
!0&&E.side===$n&&E.forceSinglePass===!1?(E.side=wn,E.needsUpdate=!0,oo(E,O,$),E.side=xi,E.needsUpdate=!0,oo(E,O,$),E.side=$n):oo(E,O,$)}this.compile=function(E,O,j=null){j===null&&(j=E),B!==null&&B.renderStart(E,O,j),b=K.get(j),b.init(O),S.push(b),j.traverseVisible(function(Y){Y.isLight&&Y.layers.test(O.layers)&&(b.pushLight(Y),Y.castShadow&&b.pushShadow(Y))}),E!==j&&E.traverseVisible(function(Y){
Y.isLight&&Y.layers.test(O.layers)&&(b.pushLight(Y),Y.castShadow&&b.pushShadow(Y))}),b.setupLights(),B!==null&&B.updateLights(b.state.lightsArray),Qe=this.localClippingEnabled,He=Z.init(this.clippingPlanes,Qe),He===!0&&Z.setGlobalState(this.clippingPlanes,O),B!==null&&fe.render(b.state.shadowsArray,j,O);let $=new Set;return E.traverse(function(Y){if(!(Y.isMesh||Y.isPoints||Y.isLine||Y.isSprite))return;
let ye=Y.material;if(ye)if(Array.isArray(ye))for(let Ee=0;Ee<ye.length;Ee++){let ge=ye[Ee];yf(ge,j,O,Y),$.add(ge)}else yf(ye,j,O,Y),$.add(ye)}),b=S.pop(),B!==null&&B.renderEnd(),$},this.compileAsync=function(E,O,j=null){let $=this.compile(E,O,j);return new Promise(Y=>{function ye(){if($.forEach(function(Ee){let we=Pe.get(Ee).currentProgram;(we===void 0||we.isReady())&&$.delete(Ee)}),$.size===0){Y(
E);return}setTimeout(ye,10)}ot.get("KHR_parallel_shader_compile")!==null?ye():setTimeout(ye,10)})};let uh=null;function M0(E){uh&&uh(E)}function vf(){Ss.stop()}function bf(){Ss.start()}let Ss=new f_;Ss.setAnimationLoop(M0),typeof self<"u"&&Ss.setContext(self),this.setAnimationLoop=function(E){uh=E,le.setAnimationLoop(E),E===null?Ss.stop():Ss.start()},le.addEventListener("sessionstart",vf),le.addEventListener(
"sessionend",bf),this.render=function(E,O){if(O!==void 0&&O.isCamera!==!0){Ve("WebGLRenderer.render: camera is not an instance of THREE.Camera.");return}if(I===!0)return;B!==null&&B.renderStart(E,O);let j=le.enabled===!0&&le.isPresenting===!0,$=L!==null&&(te===null||j)&&L.begin(C,te);if(E.matrixWorldAutoUpdate===!0&&E.updateMatrixWorld(),O.parent===null&&O.matrixWorldAutoUpdate===!0&&O.updateMatrixWorld(),
le.enabled===!0&&le.isPresenting===!0&&(L===null||L.isCompositing()===!1)&&(le.cameraAutoUpdate===!0&&le.updateCamera(O),O=le.getCamera()),E.isScene===!0&&E.onBeforeRender(C,E,O,te),b=K.get(E,S.length),b.init(O),b.state.textureUnits=Ge.getTextureUnits(),S.push(b),je.multiplyMatrices(O.projectionMatrix,O.matrixWorldInverse),O.isArrayCamera?rt.setFromArrayCamera(O):ve.setFromProjectionMatrix(je,Xn,O.
reversedDepth),Qe=this.localClippingEnabled,He=Z.init(this.clippingPlanes,Qe),A=xe.get(E,x.length),A.init(),x.push(A),this.info.render.frame++,le.enabled===!0&&le.isPresenting===!0){let Ee=C.xr.getDepthSensingMesh();Ee!==null&&dh(Ee,O,-1/0,C.sortObjects)}dh(E,O,0,C.sortObjects),A.finish(),B!==null&&B.updateLights(b.state.lightsArray),C.sortObjects===!0&&A.sort(me,$e),ft=le.enabled===!1||le.isPresenting===
!1||le.hasDepthSensing()===!1,ft&&D.addToRenderList(A,E),this.info.autoReset===!0&&this.info.reset(),He===!0&&Z.beginShadows();let Y=b.state.shadowsArray;if(fe.render(Y,E,O),He===!0&&Z.endShadows(),($&&L.hasRenderPass())===!1){let Ee=A.opaque,ge=A.transmissive;if(b.setupLights(),O.isArrayCamera){let we=O.cameras;if(ge.length>0)for(let Le=0,Ye=we.length;Le<Ye;Le++){let it=we[Le];wf(Ee,ge,E,it)}ft&&
D.render(E);for(let Le=0,Ye=we.length;Le<Ye;Le++){let it=we[Le];Sf(A,E,it,it.viewport)}}else ge.length>0&&wf(Ee,ge,E,O),ft&&D.render(E),Sf(A,E,O)}te!==null&&G===0&&(Ge.updateMultisampleRenderTarget(te),Ge.updateRenderTargetMipmap(te)),$&&L.end(C),E.isScene===!0&&E.onAfterRender(C,E,O),de.resetDefaultState(),R=-1,k=null,S.pop(),S.length>0?(b=S[S.length-1],Ge.setTextureUnits(b.state.textureUnits),He===
!0&&Z.setGlobalState(C.clippingPlanes,b.state.camera)):b=null,x.pop(),x.length>0?A=x[x.length-1]:A=null,B!==null&&B.renderEnd()};function dh(E,O,j,$){if(E.visible===!1)return;if(E.layers.test(O.layers)){if(E.isGroup)j=E.renderOrder;else if(E.isLOD)E.autoUpdate===!0&&E.update(O);else if(E.isLight)b.pushLight(E),E.castShadow&&b.pushShadow(E);else if(E.isSprite){let Ee=O.isArrayCamera?rt:ve;if(!E.frustumCulled||
E.intersectsFrustum(Ee)){$&&mt.setFromMatrixPosition(E.matrixWorld).applyMatrix4(je);let ge=ae.update(E),we=E.material;we.visible&&A.push(E,ge,we,j,mt.z,null,O)}}else if(E.isMesh||E.isLine||E.isPoints){let Ee=O.isArrayCamera?rt:ve;if(!E.frustumCulled||E.intersectsFrustum(Ee)){let ge=ae.update(E),we=E.material;if($&&(E.boundingSphere!==void 0?(E.boundingSphere===null&&E.computeBoundingSphere(),mt.copy(
E.boundingSphere.center)):(ge.boundingSphere===null&&ge.computeBoundingSphere(),mt.copy(ge.boundingSphere.center)),mt.applyMatrix4(E.matrixWorld).applyMatrix4(je)),Array.isArray(we)){let Le=ge.groups;for(let Ye=0,it=Le.length;Ye<it;Ye++){let Ae=Le[Ye],st=we[Ae.materialIndex];st&&st.visible&&A.push(E,ge,st,j,mt.z,Ae,O)}}else we.visible&&A.push(E,ge,we,j,mt.z,null,O)}}}let ye=E.children;for(let Ee=0,
ge=ye.length;Ee<ge;Ee++)dh(ye[Ee],O,j,$)}function Sf(E,O,j,$){let{opaque:Y,transmissive:ye,transparent:Ee}=E;b.setupLightsView(j),He===!0&&Z.setGlobalState(C.clippingPlanes,j),$&&_e.viewport(z.copy($)),Y.length>0&&xa(Y,O,j),ye.length>0&&xa(ye,O,j),Ee.length>0&&xa(Ee,O,j),_e.buffers.depth.setTest(!0),_e.buffers.depth.setMask(!0),_e.buffers.color.setMask(!0),_e.setPolygonOffset(!1)}function wf(E,O,j,$){
if((j.isScene===!0?j.overrideMaterial:null)!==null)return;if(b.state.transmissionRenderTarget[$.id]===void 0){let Ae=ot.has("EXT_color_buffer_half_float")||ot.has("EXT_color_buffer_float");b.state.transmissionRenderTarget[$.id]=new Un(1,1,{generateMipmaps:!0,type:Ae?ni:Rn,minFilter:qn,samples:Math.max(4,xt.samples),stencilBuffer:r,resolveDepthBuffer:!1,resolveStencilBuffer:!1,storeMultisampledDepthBuffer:!1,
storeMultisampledStencilBuffer:!1,colorSpace:et.workingColorSpace})}let ye=b.state.transmissionRenderTarget[$.id],Ee=$.viewport||z;ye.setSize(Ee.z*C.transmissionResolutionScale,Ee.w*C.transmissionResolutionScale);let ge=C.getRenderTarget(),we=C.getActiveCubeFace(),Le=C.getActiveMipmapLevel();C.setRenderTarget(ye),C.getClearColor(X),oe=C.getClearAlpha(),oe<1&&C.setClearColor(16777215,.5),C.clear(),
ft&&D.render(j);let Ye=C.toneMapping;C.toneMapping=yi;let it=$.viewport;if($.viewport!==void 0&&($.viewport=void 0),b.setupLightsView($),He===!0&&Z.setGlobalState(C.clippingPlanes,$),xa(E,j,$),Ge.updateMultisampleRenderTarget(ye),Ge.updateRenderTargetMipmap(ye),ot.has("WEBGL_multisampled_render_to_texture")===!1){let Ae=!1;for(let st=0,Ut=O.length;st<Ut;st++){let Mt=O[st],{object:vt,geometry:cn,material:Re,
group:_n}=Mt;if(Re.side===$n&&vt.layers.test($.layers)){let ht=Re.side;Re.side=wn,Re.needsUpdate=!0,Mf(vt,j,$,cn,Re,_n),Re.side=ht,Re.needsUpdate=!0,Ae=!0}}Ae===!0&&(Ge.updateMultisampleRenderTarget(ye),Ge.updateRenderTargetMipmap(ye))}C.setRenderTarget(ge,we,Le),C.setClearColor(X,oe),it!==void 0&&($.viewport=it),C.toneMapping=Ye}function xa(E,O,j){let $=O.isScene===!0?O.overrideMaterial:null;for(let Y=0,
ye=E.length;Y<ye;Y++){let Ee=E[Y],{object:ge,geometry:we,group:Le}=Ee,Ye=Ee.material;Ye.allowOverride===!0&&$!==null&&(Ye=$),ge.layers.test(j.layers)&&Mf(ge,O,j,we,Ye,Le)}}function Mf(E,O,j,$,Y,ye){B!==null&&Y.isNodeMaterial&&B.setObject(E,Y),E.onBeforeRender(C,O,j,$,Y,ye),E.modelViewMatrix.multiplyMatrices(j.matrixWorldInverse,E.matrixWorld),E.normalMatrix.getNormalMatrix(E.modelViewMatrix),Y.onBeforeRender(
C,O,j,$,E,ye),Y.transparent===!0&&Y.side===$n&&Y.forceSinglePass===!1?(Y.side=wn,Y.needsUpdate=!0,C.renderBufferDirect(j,O,$,Y,E,ye),Y.side=xi,Y.needsUpdate=!0,C.renderBufferDirect(j,O,$,Y,E,ye),Y.side=$n):C.renderBufferDirect(j,O,$,Y,E,ye),E.onAfterRender(C,O,j,$,Y,ye)}function Tf(E){let O=0;for(let j of E)j.texture!==null&&O++;return O}function oo(E,O,j){O.isScene!==!0&&(O=Jt);let $=Pe.get(E),Y=b.
state.lights,ye=b.state.shadowsArray,Ee=Y.state.version,ge=ee.getParameters(E,Y.state,ye,O,j,b.state.lightProbeGridArray),we=ee.getProgramCacheKey(ge),Le=$.programs;$.environment=E.isMeshStandardMaterial||E.isMeshLambertMaterial||E.isMeshPhongMaterial?O.environment:null,$.fog=O.fog;let Ye=E.isMeshStandardMaterial||E.isMeshLambertMaterial&&!E.envMap||E.isMeshPhongMaterial&&!E.envMap;$.envMap=P.get(
E.envMap||$.environment,Ye),$.envMapRotation=$.environment!==null&&E.envMap===null?O.environmentRotation:E.envMapRotation,Le===void 0&&(E.addEventListener("dispose",gt),Le=new Map,$.programs=Le,$.programVariants=new Map);let it=Le.get(we);if(it!==void 0){if($.currentProgram===it&&$.lightsStateVersion===Ee)return Af(E,ge),it}else ge.uniforms=ee.getUniforms(E),B!==null&&E.isNodeMaterial&&B.build(E,j,
ge),E.onBeforeCompile(ge,C),it=ee.acquireProgram(ge,we),Le.set(we,it),$.uniforms=ge.uniforms;let Ae=$.uniforms;return(!E.isShaderMaterial&&!E.isRawShaderMaterial||E.clipping===!0)&&(Ae.clippingPlanes=Z.uniform),Af(E,ge),$.needsLights=R0(E),$.lightsStateVersion=Ee,$.needsLights&&(Ae.ambientLightColor.value=Y.state.ambient,Ae.lightProbe.value=Y.state.probe,Ae.sunLights.value=Y.state.sun,Ae.sunLightShadows.
value=Y.state.sunShadow,Ae.directionalLights.value=Y.state.directional,Ae.directionalLightShadows.value=Y.state.directionalShadow,Ae.spotLights.value=Y.state.spot,Ae.spotLightShadows.value=Y.state.spotShadow,Ae.rectAreaLights.value=Y.state.rectArea,Ae.ltc_1.value=Y.state.rectAreaLTC1,Ae.ltc_2.value=Y.state.rectAreaLTC2,Ae.pointLights.value=Y.state.point,Ae.pointLightShadows.value=Y.state.pointShadow,
Ae.hemisphereLights.value=Y.state.hemi,Ae.sunShadowMatrix.value=Y.state.sunShadowMatrix,Ae.sunShadowCascade.value=Y.state.sunShadowCascade,Ae.directionalShadowMatrix.value=Y.state.directionalShadowMatrix,Ae.spotLightMatrix.value=Y.state.spotLightMatrix,Ae.spotLightMap.value=Y.state.spotLightMap,Ae.pointShadowMatrix.value=Y.state.pointShadowMatrix),$.numLightProbeGrids=Tf(b.state.lightProbeGridArray),
$.currentProgram=it,$.uniformsList=null,it}function T0(E,O,j,$,Y){let ye=Pe.get(E),Ee=ye.currentProgram.id+","+$+","+Y,ge=ye.programVariants.get(Ee);return ge===void 0?(ge=oo(E,O,j),ye.programVariants.set(Ee,ge)):(ye.currentProgram=ge,ye.uniformsList=null,ye.outputColorSpace=$,ye.toneMapping=Y),ge}function Ef(E){if(E.uniformsList===null){let O=E.currentProgram.getUniforms();E.uniformsList=eo.seqWithValue(
O.seq,E.uniforms)}return E.uniformsList}function Af(E,O){let j=Pe.get(E);j.outputColorSpace=O.outputColorSpace,j.batching=O.batching,j.batchingColor=O.batchingColor,j.instancing=O.instancing,j.instancingColor=O.instancingColor,j.instancingMorph=O.instancingMorph,j.skinning=O.skinning,j.morphTargets=O.morphTargets,j.morphNormals=O.morphNormals,j.morphColors=O.morphColors,j.morphTargetsCount=O.morphTargetsCount,
j.numClippingPlanes=O.numClippingPlanes,j.numIntersection=O.numClipIntersection,j.vertexAlphas=O.vertexAlphas,j.vertexTangents=O.vertexTangents,j.toneMapping=O.toneMapping}function E0(E,O,j,$,Y){O.isScene!==!0&&(O=Jt),Ge.resetTextureUnits();let ye=O.fog,Ee=$.isMeshStandardMaterial||$.isMeshLambertMaterial||$.isMeshPhongMaterial?O.environment:null,ge=te===null?C.outputColorSpace:te.isXRRenderTarget===
!0?te.texture.colorSpace:et.workingColorSpace,we=$.isMeshStandardMaterial||$.isMeshLambertMaterial&&!$.envMap||$.isMeshPhongMaterial&&!$.envMap,Le=P.get($.envMap||Ee,we),Ye=$.vertexColors===!0&&!!j.attributes.color&&j.attributes.color.itemSize===4,it=!!j.attributes.tangent&&(!!$.normalMap||$.anisotropy>0),Ae=!!j.morphAttributes.position,st=!!j.morphAttributes.normal,Ut=!!j.morphAttributes.color,Mt=yi;
$.toneMapped&&(te===null||te.isXRRenderTarget===!0)&&(Mt=C.toneMapping);let vt=j.morphAttributes.position||j.morphAttributes.normal||j.morphAttributes.color,cn=vt!==void 0?vt.length:0,Re=Pe.get($),_n=b.state.lights;if(He===!0&&(Qe===!0||E!==k)){let Rt=E===k&&$.id===R;Z.setState($,E,Rt)}let ht=!1,ws=!1;$.version===Re.__version?Re.needsLights&&Re.lightsStateVersion!==_n.state.version||Y.isBatchedMesh&&
Re.batching===!1||!Y.isBatchedMesh&&Re.batching===!0||Y.isBatchedMesh&&Re.batchingColor===!0&&Y._colorsTexture===null||Y.isBatchedMesh&&Re.batchingColor===!1&&Y._colorsTexture!==null||Y.isInstancedMesh&&Re.instancing===!1||!Y.isInstancedMesh&&Re.instancing===!0||Y.isSkinnedMesh&&Re.skinning===!1||!Y.isSkinnedMesh&&Re.skinning===!0||Y.isInstancedMesh&&Re.instancingColor===!0&&Y.instanceColor===null||
Y.isInstancedMesh&&Re.instancingColor===!1&&Y.instanceColor!==null||Y.isInstancedMesh&&Re.instancingMorph===!0&&Y.morphTexture===null||Y.isInstancedMesh&&Re.instancingMorph===!1&&Y.morphTexture!==null||Re.envMap!==Le||$.fog===!0&&Re.fog!==ye||Re.numClippingPlanes!==void 0&&(Re.numClippingPlanes!==Z.numPlanes||Re.numIntersection!==Z.numIntersection)||Re.vertexAlphas!==Ye||Re.vertexTangents!==it||Re.
morphTargets!==Ae||Re.morphNormals!==st||Re.morphColors!==Ut||Re.morphTargetsCount!==cn||Re.numLightProbeGrids!==Tf(b.state.lightProbeGridArray)?ht=!0:(Re.outputColorSpace!==ge||Re.toneMapping!==Mt)&&(ws=!0):(ht=!0,Re.__version=$.version);let hn=Re.currentProgram;(ht===!0||ws===!0)&&(hn=ws===!0?T0($,O,Y,ge,Mt):oo($,O,Y),B&&$.isNodeMaterial&&B.onUpdateProgram($,hn,Re));let ya=!1,Zi=!1,Ms=!1,at=hn.getUniforms(),
rn=Re.uniforms;if(_e.useProgram(hn.program)&&(ya=!0,Zi=!0,Ms=!0),$.id!==R&&(R=$.id,Zi=!0),ya||k!==E){_e.buffers.depth.getReversed()&&E.reversedDepth!==!0&&(E._reversedDepth=!0,E.updateProjectionMatrix()),at.setValue(U,"projectionMatrix",E.projectionMatrix),at.setValue(U,"viewMatrix",E.matrixWorldInverse);let Zt=at.map.cameraPosition;Zt!==void 0&&Zt.setValue(U,sn.setFromMatrixPosition(E.matrixWorld)),
xt.logarithmicDepthBuffer&&at.setValue(U,"logDepthBufFC",2/(Math.log(E.far+1)/Math.LN2)),($.isMeshPhongMaterial||$.isMeshToonMaterial||$.isMeshLambertMaterial||$.isMeshBasicMaterial||$.isMeshStandardMaterial||$.isShaderMaterial)&&at.setValue(U,"isOrthographic",E.isOrthographicCamera===!0),k!==E&&(k=E,Zi=!0,Ms=!0)}if(Re.needsLights&&(_n.state.sunShadowMap.length>0&&at.setValue(U,"sunShadowMap",_n.state.
sunShadowMap,Ge),_n.state.directionalShadowMap.length>0&&at.setValue(U,"directionalShadowMap",_n.state.directionalShadowMap,Ge),_n.state.spotShadowMap.length>0&&at.setValue(U,"spotShadowMap",_n.state.spotShadowMap,Ge),_n.state.pointShadowMap.length>0&&at.setValue(U,"pointShadowMap",_n.state.pointShadowMap,Ge)),Y.isSkinnedMesh){at.setOptional(U,Y,"bindMatrix"),at.setOptional(U,Y,"bindMatrixInverse");
let Rt=Y.skeleton;Rt&&(Rt.boneTexture===null&&Rt.computeBoneTexture(),at.setValue(U,"boneTexture",Rt.boneTexture,Ge))}Y.isBatchedMesh&&(at.setOptional(U,Y,"batchingTexture"),at.setValue(U,"batchingTexture",Y._matricesTexture,Ge),at.setOptional(U,Y,"batchingIdTexture"),at.setValue(U,"batchingIdTexture",Y._indirectTexture,Ge),at.setOptional(U,Y,"batchingColorTexture"),Y._colorsTexture!==null&&at.setValue(
U,"batchingColorTexture",Y._colorsTexture,Ge));let Jn=j.morphAttributes;if((Jn.position!==void 0||Jn.normal!==void 0||Jn.color!==void 0)&&Q.update(Y,j,hn),(Zi||Re.receiveShadow!==Y.receiveShadow)&&(Re.receiveShadow=Y.receiveShadow,at.setValue(U,"receiveShadow",Y.receiveShadow)),($.isMeshStandardMaterial||$.isMeshLambertMaterial||$.isMeshPhongMaterial)&&$.envMap===null&&O.environment!==null&&(rn.envMapIntensity.
value=O.environmentIntensity),rn.dfgLUT!==void 0&&(rn.dfgLUT.value=AE()),Zi){if(at.setValue(U,"toneMappingExposure",C.toneMappingExposure),Re.needsLights&&A0(rn,Ms),ye&&$.fog===!0&&ue.refreshFogUniforms(rn,ye),ue.refreshMaterialUniforms(rn,$,se,ce,b.state.transmissionRenderTarget[E.id]),Re.needsLights&&Re.numLightProbeGrids>0){let Rt=w,Zt=0;for(let Ei of b.state.lightProbeGridArray)Ei.texture!==null&&
(Rt.textures[Zt]=Ei.texture,Rt.min[Zt]=Ei.boundingBox.min,Rt.max[Zt]=Ei.boundingBox.max,Rt.resolution[Zt]=Ei.resolution,Zt++);for(let Ei in Rt)Rt[Ei].length=Zt;rn.probesSH.value=Rt.textures,rn.probesMin.value=Rt.min,rn.probesMax.value=Rt.max,rn.probesResolution.value=Rt.resolution}eo.upload(U,Ef(Re),rn,Ge)}if($.isShaderMaterial&&$.uniformsNeedUpdate===!0&&(eo.upload(U,Ef(Re),rn,Ge),$.uniformsNeedUpdate=
!1),$.isSpriteMaterial&&at.setValue(U,"center",Y.center),at.setValue(U,"modelViewMatrix",Y.modelViewMatrix),at.setValue(U,"normalMatrix",Y.normalMatrix),at.setValue(U,"modelMatrix",Y.matrixWorld),$.uniformsGroups!==void 0){let Rt=$.uniformsGroups;for(let Zt=0,Ei=Rt.length;Zt<Ei;Zt++){let Cf=Rt[Zt];ke.update(Cf,hn),ke.bind(Cf,hn)}}return hn}function A0(E,O){E.ambientLightColor.needsUpdate=O,E.lightProbe.
needsUpdate=O,E.sunLights.needsUpdate=O,E.sunLightShadows.needsUpdate=O,E.directionalLights.needsUpdate=O,E.directionalLightShadows.needsUpdate=O,E.pointLights.needsUpdate=O,E.pointLightShadows.needsUpdate=O,E.spotLights.needsUpdate=O,E.spotLightShadows.needsUpdate=O,E.rectAreaLights.needsUpdate=O,E.hemisphereLights.needsUpdate=O}function R0(E){return E.isMeshLambertMaterial||E.isMeshToonMaterial||
E.isMeshPhongMaterial||E.isMeshStandardMaterial||E.isShadowMaterial||E.isShaderMaterial&&E.lights===!0}this.getActiveCubeFace=function(){return W},this.getActiveMipmapLevel=function(){return G},this.getRenderTarget=function(){return te},this.setRenderTargetTextures=function(E,O,j){let $=Pe.get(E);$.__autoAllocateDepthBuffer=E.resolveDepthBuffer===!1,$.__autoAllocateDepthBuffer===!1&&($.__useRenderToTexture=
!1),Pe.get(E.texture).__webglTexture=O,Pe.get(E.depthTexture).__webglTexture=$.__autoAllocateDepthBuffer?void 0:j,$.__hasExternalTextures=!0},this.setRenderTargetFramebuffer=function(E,O){let j=Pe.get(E);j.__webglFramebuffer=O,j.__useDefaultFramebuffer=O===void 0},this.setRenderTarget=function(E,O=0,j=0){te=E,W=O,G=j;let $=null,Y=!1,ye=!1;if(E){let ge=Pe.get(E);if(ge.__useDefaultFramebuffer!==void 0){
_e.bindFramebuffer(U.FRAMEBUFFER,ge.__webglFramebuffer),z.copy(E.viewport),ne.copy(E.scissor),re=E.scissorTest,_e.viewport(z),_e.scissor(ne),_e.setScissorTest(re),R=-1;return}else if(ge.__webglFramebuffer===void 0)Ge.setupRenderTarget(E);else if(ge.__hasExternalTextures)Ge.rebindTextures(E,Pe.get(E.texture).__webglTexture,Pe.get(E.depthTexture).__webglTexture);else if(E.depthBuffer){let Ye=E.depthTexture;
if(ge.__boundDepthTexture!==Ye){if(Ye!==null&&Pe.has(Ye)&&(E.width!==Ye.image.width||E.height!==Ye.image.height))throw new Error("THREE.WebGLRenderer: Attached DepthTexture is initialized to the incorrect size.");Ge.setupDepthRenderbuffer(E)}}let we=E.texture;(we.isData3DTexture||we.isDataArrayTexture||we.isCompressedArrayTexture)&&(ye=!0);let Le=Pe.get(E).__webglFramebuffer;E.isWebGLCubeRenderTarget?
(Array.isArray(Le[O])?$=Le[O][j]:$=Le[O],Y=!0):E.samples>0&&Ge.useMultisampledRTT(E)===!1?$=Pe.get(E).__webglMultisampledFramebuffer:Array.isArray(Le)?$=Le[j]:$=Le,z.copy(E.viewport),ne.copy(E.scissor),re=E.scissorTest}else z.copy(Te).multiplyScalar(se).floor(),ne.copy(ze).multiplyScalar(se).floor(),re=Ce;if(j!==0&&($=V),_e.bindFramebuffer(U.FRAMEBUFFER,$)&&_e.drawBuffers(E,$),_e.viewport(z),_e.scissor(
ne),_e.setScissorTest(re),Y){let ge=Pe.get(E.texture);U.framebufferTexture2D(U.FRAMEBUFFER,U.COLOR_ATTACHMENT0,U.TEXTURE_CUBE_MAP_POSITIVE_X+O,ge.__webglTexture,j)}else if(ye){let ge=O;for(let we=0;we<E.textures.length;we++){let Le=Pe.get(E.textures[we]);U.framebufferTextureLayer(U.FRAMEBUFFER,U.COLOR_ATTACHMENT0+we,Le.__webglTexture,j,ge)}}else if(E!==null&&j!==0){let ge=Pe.get(E.texture);U.framebufferTexture2D(
U.FRAMEBUFFER,U.COLOR_ATTACHMENT0,U.TEXTURE_2D,ge.__webglTexture,j)}R=-1};function Rf(E){let O=Pe.get(E);return(O.__readFormat!==E.format||O.__readType!==E.type)&&(O.__readFormat=E.format,O.__readType=E.type,O.__formatReadable=xt.textureFormatReadable(E.format),O.__typeReadable=xt.textureTypeReadable(E.type)),O}this.readRenderTargetPixels=function(E,O,j,$,Y,ye,Ee,ge=0){if(!(E&&E.isWebGLRenderTarget)){
Ve("WebGLRenderer.readRenderTargetPixels: renderTarget is not THREE.WebGLRenderTarget.");return}let we=Pe.get(E).__webglFramebuffer;if(E.isWebGLCubeRenderTarget&&Ee!==void 0&&(we=we[Ee],Array.isArray(we)&&(we=we[0])),we){_e.bindFramebuffer(U.FRAMEBUFFER,we);try{let Le=E.textures[ge],Ye=Le.format,it=Le.type;E.textures.length>1&&U.readBuffer(U.COLOR_ATTACHMENT0+ge);let Ae=Rf(Le);if(Ae.__formatReadable===
!1){Ve("WebGLRenderer.readRenderTargetPixels: renderTarget is not in RGBA or implementation defined format.");return}if(Ae.__typeReadable===!1){Ve("WebGLRenderer.readRenderTargetPixels: renderTarget is not in UnsignedByteType or implementation defined type.");return}O>=0&&O<=E.width-$&&j>=0&&j<=E.height-Y&&U.readPixels(O,j,$,Y,he.convert(Ye),he.convert(it),ye)}finally{let Le=te!==null?Pe.get(te).__webglFramebuffer:
null;_e.bindFramebuffer(U.FRAMEBUFFER,Le)}}},this.readRenderTargetPixelsAsync=async function(E,O,j,$,Y,ye,Ee,ge=0){if(!(E&&E.isWebGLRenderTarget))throw new Error("THREE.WebGLRenderer.readRenderTargetPixels: renderTarget is not THREE.WebGLRenderTarget.");let we=Pe.get(E).__webglFramebuffer;if(E.isWebGLCubeRenderTarget&&Ee!==void 0&&(we=we[Ee],Array.isArray(we)&&(we=we[0])),we)if(O>=0&&O<=E.width-$&&
j>=0&&j<=E.height-Y){_e.bindFramebuffer(U.FRAMEBUFFER,we);let Le=E.textures[ge],Ye=Le.format,it=Le.type;E.textures.length>1&&U.readBuffer(U.COLOR_ATTACHMENT0+ge);let Ae=Rf(Le);if(Ae.__formatReadable===!1)throw new Error("THREE.WebGLRenderer.readRenderTargetPixelsAsync: renderTarget is not in RGBA or implementation defined format.");if(Ae.__typeReadable===!1)throw new Error("THREE.WebGLRenderer.rea\
dRenderTargetPixelsAsync: renderTarget is not in UnsignedByteType or implementation defined type.");let st=U.createBuffer();U.bindBuffer(U.PIXEL_PACK_BUFFER,st),U.bufferData(U.PIXEL_PACK_BUFFER,ye.byteLength,U.STREAM_READ),U.readPixels(O,j,$,Y,he.convert(Ye),he.convert(it),0),U.bindBuffer(U.PIXEL_PACK_BUFFER,null);let Ut=te!==null?Pe.get(te).__webglFramebuffer:null;_e.bindFramebuffer(U.FRAMEBUFFER,
Ut);let Mt=U.fenceSync(U.SYNC_GPU_COMMANDS_COMPLETE,0);return U.flush(),await zg(U,Mt,4),U.bindBuffer(U.PIXEL_PACK_BUFFER,st),U.getBufferSubData(U.PIXEL_PACK_BUFFER,0,ye),U.bindBuffer(U.PIXEL_PACK_BUFFER,null),U.deleteBuffer(st),U.deleteSync(Mt),ye}else throw new Error("THREE.WebGLRenderer.readRenderTargetPixelsAsync: requested read bounds are out of range.")},this.copyFramebufferToTexture=function(E,O=null,j=0){
let $=Math.pow(2,-j),Y=Math.floor(E.image.width*$),ye=Math.floor(E.image.height*$),Ee=O!==null?O.x:0,ge=O!==null?O.y:0;Ge.setTexture2D(E,0),U.copyTexSubImage2D(U.TEXTURE_2D,j,0,0,Ee,ge,Y,ye),_e.unbindTexture()},this.copyTextureToTexture=function(E,O,j=null,$=null,Y=0,ye=0){let Ee,ge,we,Le,Ye,it,Ae,st,Ut,Mt=E.isCompressedTexture?E.mipmaps[ye]:E.image;if(j!==null)Ee=j.max.x-j.min.x,ge=j.max.y-j.min.
y,we=j.isBox3?j.max.z-j.min.z:1,Le=j.min.x,Ye=j.min.y,it=j.isBox3?j.min.z:0;else{let at=Math.pow(2,-Y);Ee=Math.floor(Mt.width*at),ge=Math.floor(Mt.height*at),E.isDataArrayTexture?we=Mt.depth:E.isData3DTexture?we=Math.floor(Mt.depth*at):we=1,Le=0,Ye=0,it=0}$!==null?(Ae=$.x,st=$.y,Ut=$.z):(Ae=0,st=0,Ut=0);let vt=he.convert(O.format),cn=he.convert(O.type),Re;O.isData3DTexture?(Ge.setTexture3D(O,0),Re=
U.TEXTURE_3D):O.isDataArrayTexture||O.isCompressedArrayTexture?(Ge.setTexture2DArray(O,0),Re=U.TEXTURE_2D_ARRAY):(Ge.setTexture2D(O,0),Re=U.TEXTURE_2D),_e.activeTexture(U.TEXTURE0),_e.pixelStorei(U.UNPACK_FLIP_Y_WEBGL,O.flipY),_e.pixelStorei(U.UNPACK_PREMULTIPLY_ALPHA_WEBGL,O.premultiplyAlpha),_e.pixelStorei(U.UNPACK_ALIGNMENT,O.unpackAlignment);let _n=_e.getParameter(U.UNPACK_ROW_LENGTH),ht=_e.getParameter(
U.UNPACK_IMAGE_HEIGHT),ws=_e.getParameter(U.UNPACK_SKIP_PIXELS),hn=_e.getParameter(U.UNPACK_SKIP_ROWS),ya=_e.getParameter(U.UNPACK_SKIP_IMAGES);_e.pixelStorei(U.UNPACK_ROW_LENGTH,Mt.width),_e.pixelStorei(U.UNPACK_IMAGE_HEIGHT,Mt.height),_e.pixelStorei(U.UNPACK_SKIP_PIXELS,Le),_e.pixelStorei(U.UNPACK_SKIP_ROWS,Ye),_e.pixelStorei(U.UNPACK_SKIP_IMAGES,it);let Zi=E.isDataArrayTexture||E.isData3DTexture,
Ms=O.isDataArrayTexture||O.isData3DTexture;if(E.isDepthTexture){let at=Pe.get(E),rn=Pe.get(O),Jn=Pe.get(at.__renderTarget),Rt=Pe.get(rn.__renderTarget);_e.bindFramebuffer(U.READ_FRAMEBUFFER,Jn.__webglFramebuffer),_e.bindFramebuffer(U.DRAW_FRAMEBUFFER,Rt.__webglFramebuffer);for(let Zt=0;Zt<we;Zt++)Zi&&(U.framebufferTextureLayer(U.READ_FRAMEBUFFER,U.COLOR_ATTACHMENT0,Pe.get(E).__webglTexture,Y,it+Zt),
U.framebufferTextureLayer(U.DRAW_FRAMEBUFFER,U.COLOR_ATTACHMENT0,Pe.get(O).__webglTexture,ye,Ut+Zt)),U.blitFramebuffer(Le,Ye,Le+Ee,Ye+ge,Ae,st,Ae+Ee,st+ge,U.DEPTH_BUFFER_BIT,U.NEAREST);_e.bindFramebuffer(U.READ_FRAMEBUFFER,null),_e.bindFramebuffer(U.DRAW_FRAMEBUFFER,null)}else if(Y!==0||E.isRenderTargetTexture||Pe.has(E)){let at=Pe.get(E),rn=Pe.get(O);_e.bindFramebuffer(U.READ_FRAMEBUFFER,N),_e.bindFramebuffer(
U.DRAW_FRAMEBUFFER,F);for(let Jn=0;Jn<we;Jn++)Zi?U.framebufferTextureLayer(U.READ_FRAMEBUFFER,U.COLOR_ATTACHMENT0,at.__webglTexture,Y,it+Jn):U.framebufferTexture2D(U.READ_FRAMEBUFFER,U.COLOR_ATTACHMENT0,U.TEXTURE_2D,at.__webglTexture,Y),Ms?U.framebufferTextureLayer(U.DRAW_FRAMEBUFFER,U.COLOR_ATTACHMENT0,rn.__webglTexture,ye,Ut+Jn):U.framebufferTexture2D(U.DRAW_FRAMEBUFFER,U.COLOR_ATTACHMENT0,U.TEXTURE_2D,
rn.__webglTexture,ye),Y!==0?U.blitFramebuffer(Le,Ye,Le+Ee,Ye+ge,Ae,st,Ae+Ee,st+ge,U.COLOR_BUFFER_BIT,U.NEAREST):Ms?U.copyTexSubImage3D(Re,ye,Ae,st,Ut+Jn,Le,Ye,Ee,ge):U.copyTexSubImage2D(Re,ye,Ae,st,Le,Ye,Ee,ge);_e.bindFramebuffer(U.READ_FRAMEBUFFER,null),_e.bindFramebuffer(U.DRAW_FRAMEBUFFER,null)}else Ms?E.isDataTexture||E.isData3DTexture?U.texSubImage3D(Re,ye,Ae,st,Ut,Ee,ge,we,vt,cn,Mt.data):O.isCompressedArrayTexture?
U.compressedTexSubImage3D(Re,ye,Ae,st,Ut,Ee,ge,we,vt,Mt.data):U.texSubImage3D(Re,ye,Ae,st,Ut,Ee,ge,we,vt,cn,Mt):E.isDataTexture?U.texSubImage2D(U.TEXTURE_2D,ye,Ae,st,Ee,ge,vt,cn,Mt.data):E.isCompressedTexture?U.compressedTexSubImage2D(U.TEXTURE_2D,ye,Ae,st,Mt.width,Mt.height,vt,Mt.data):U.texSubImage2D(U.TEXTURE_2D,ye,Ae,st,Ee,ge,vt,cn,Mt);_e.pixelStorei(U.UNPACK_ROW_LENGTH,_n),_e.pixelStorei(U.UNPACK_IMAGE_HEIGHT,
ht),_e.pixelStorei(U.UNPACK_SKIP_PIXELS,ws),_e.pixelStorei(U.UNPACK_SKIP_ROWS,hn),_e.pixelStorei(U.UNPACK_SKIP_IMAGES,ya),ye===0&&O.generateMipmaps===!0&&O.mipmapsAutoUpdate===!0&&U.generateMipmap(Re),_e.unbindTexture()},this.initRenderTarget=function(E){Pe.get(E).__webglFramebuffer===void 0&&Ge.setupRenderTarget(E)},this.initTexture=function(E){E.isCubeTexture?Ge.setTextureCube(E,0):E.isData3DTexture?
Ge.setTexture3D(E,0):E.isDataArrayTexture||E.isCompressedArrayTexture?Ge.setTexture2DArray(E,0):Ge.setTexture2D(E,0),_e.unbindTexture()},this.resetState=function(){W=0,G=0,te=null,_e.reset(),de.reset()},typeof __THREE_DEVTOOLS__<"u"&&__THREE_DEVTOOLS__.dispatchEvent(new CustomEvent("observe",{detail:this}))}get coordinateSystem(){return Xn}get outputColorSpace(){return this._outputColorSpace}set outputColorSpace(e){
this._outputColorSpace=e;let t=this.getContext();t.drawingBufferColorSpace=et._getDrawingBufferColorSpace(e),t.unpackColorSpace=et._getUnpackColorSpace()}};var M_={type:"change"},Ad={type:"start"},E_={type:"end"},Gc=new pi,T_=new kn,RE=Math.cos(70*Qr.DEG2RAD),jt=new H,Cn=2*Math.PI,dt={NONE:-1,ROTATE:0,DOLLY:1,PAN:2,TOUCH_ROTATE:3,TOUCH_PAN:4,TOUCH_DOLLY_PAN:5,TOUCH_DOLLY_ROTATE:6},Ed=1e-6,Vc=class extends Zo{constructor(e,t=null){super(e,t),this.state=dt.NONE,this.target=new H,this.cursor=new H,this.minDistance=0,this.maxDistance=1/0,this.minZoom=0,this.
maxZoom=1/0,this.minTargetRadius=0,this.maxTargetRadius=1/0,this.minPolarAngle=0,this.maxPolarAngle=Math.PI,this.minAzimuthAngle=-1/0,this.maxAzimuthAngle=1/0,this.enableDamping=!1,this.dampingFactor=.05,this.enableZoom=!0,this.zoomSpeed=1,this.enableRotate=!0,this.rotateSpeed=1,this.keyRotateSpeed=1,this.enablePan=!0,this.panSpeed=1,this.screenSpacePanning=!0,this.keyPanSpeed=7,this.zoomToCursor=
!1,this.autoRotate=!1,this.autoRotateSpeed=2,this.keys={LEFT:"ArrowLeft",UP:"ArrowUp",RIGHT:"ArrowRight",BOTTOM:"ArrowDown"},this.mouseButtons={LEFT:_s.ROTATE,MIDDLE:_s.DOLLY,RIGHT:_s.PAN},this.touches={ONE:xs.ROTATE,TWO:xs.DOLLY_PAN},this.target0=this.target.clone(),this.position0=this.object.position.clone(),this.zoom0=this.object.zoom,this._cursorStyle="auto",this._domElementKeyEvents=null,this.
_lastPosition=new H,this._lastQuaternion=new $t,this._lastTargetPosition=new H,this._quat=new $t().setFromUnitVectors(e.up,new H(0,1,0)),this._quatInverse=this._quat.clone().invert(),this._spherical=new gs,this._sphericalDelta=new gs,this._scale=1,this._panOffset=new H,this._rotateStart=new Fe,this._rotateEnd=new Fe,this._rotateDelta=new Fe,this._panStart=new Fe,this._panEnd=new Fe,this._panDelta=
new Fe,this._dollyStart=new Fe,this._dollyEnd=new Fe,this._dollyDelta=new Fe,this._dollyDirection=new H,this._mouse=new Fe,this._performCursorZoom=!1,this._pointers=[],this._pointerPositions={},this._controlActive=!1,this._onPointerMove=PE.bind(this),this._onPointerDown=CE.bind(this),this._onPointerUp=IE.bind(this),this._onContextMenu=FE.bind(this),this._onMouseWheel=DE.bind(this),this._onKeyDown=
OE.bind(this),this._onTouchStart=kE.bind(this),this._onTouchMove=UE.bind(this),this._onMouseDown=LE.bind(this),this._onMouseMove=NE.bind(this),this._interceptControlDown=BE.bind(this),this._interceptControlUp=zE.bind(this),this.domElement!==null&&this.connect(this.domElement),this.update()}set cursorStyle(e){this._cursorStyle=e,e==="grab"?this.domElement.style.cursor="grab":this.domElement.style.cursor=
"auto"}get cursorStyle(){return this._cursorStyle}connect(e){super.connect(e),this.domElement.addEventListener("pointerdown",this._onPointerDown),this.domElement.addEventListener("pointercancel",this._onPointerUp),this.domElement.addEventListener("contextmenu",this._onContextMenu),this.domElement.addEventListener("wheel",this._onMouseWheel,{passive:!1}),this.domElement.ownerDocument.addEventListener(
"keydown",this._interceptControlDown,{passive:!0,capture:!0}),this.domElement.style.touchAction="none"}disconnect(){this.state=dt.NONE,this.domElement.removeEventListener("pointerdown",this._onPointerDown),this.domElement.ownerDocument.removeEventListener("pointermove",this._onPointerMove),this.domElement.ownerDocument.removeEventListener("pointerup",this._onPointerUp),this.domElement.removeEventListener(
"pointercancel",this._onPointerUp),this.domElement.removeEventListener("wheel",this._onMouseWheel),this.domElement.removeEventListener("contextmenu",this._onContextMenu),this.stopListenToKeyEvents(),this.domElement.ownerDocument.removeEventListener("keydown",this._interceptControlDown,{capture:!0}),this.domElement.ownerDocument.removeEventListener("keyup",this._interceptControlUp,{capture:!0}),this.
_controlActive=!1,this._pointers.length=0,this._pointerPositions={},this.domElement.style.touchAction="",this.domElement.style.cursor="auto"}dispose(){this.disconnect()}getPolarAngle(){return this._spherical.phi}getAzimuthalAngle(){return this._spherical.theta}getDistance(){return this.object.position.distanceTo(this.target)}listenToKeyEvents(e){e.addEventListener("keydown",this._onKeyDown),this._domElementKeyEvents=
e}stopListenToKeyEvents(){this._domElementKeyEvents!==null&&(this._domElementKeyEvents.removeEventListener("keydown",this._onKeyDown),this._domElementKeyEvents=null)}saveState(){this.target0.copy(this.target),this.position0.copy(this.object.position),this.zoom0=this.object.zoom}reset(){this.target.copy(this.target0),this.object.position.copy(this.position0),this.object.zoom=this.zoom0,this.object.
updateProjectionMatrix(),this.dispatchEvent(M_),this.update(),this.state=dt.NONE}pan(e,t){this._pan(e,t),this.update()}dollyIn(e){this._dollyIn(e),this.update()}dollyOut(e){this._dollyOut(e),this.update()}rotateLeft(e){this._rotateLeft(e),this.update()}rotateUp(e){this._rotateUp(e),this.update()}update(e=null){let t=this.object.position;jt.copy(t).sub(this.target),jt.applyQuaternion(this._quat),this.
_spherical.setFromVector3(jt),this.autoRotate&&this.state===dt.NONE&&this._rotateLeft(this._getAutoRotationAngle(e)),this.enableDamping?(this._spherical.theta+=this._sphericalDelta.theta*this.dampingFactor,this._spherical.phi+=this._sphericalDelta.phi*this.dampingFactor):(this._spherical.theta+=this._sphericalDelta.theta,this._spherical.phi+=this._sphericalDelta.phi);let i=this.minAzimuthAngle,s=this.
maxAzimuthAngle;isFinite(i)&&isFinite(s)&&(i<-Math.PI?i+=Cn:i>Math.PI&&(i-=Cn),s<-Math.PI?s+=Cn:s>Math.PI&&(s-=Cn),i<=s?this._spherical.theta=Math.max(i,Math.min(s,this._spherical.theta)):this._spherical.theta=this._spherical.theta>(i+s)/2?Math.max(i,this._spherical.theta):Math.min(s,this._spherical.theta)),this._spherical.phi=Math.max(this.minPolarAngle,Math.min(this.maxPolarAngle,this._spherical.
phi)),this._spherical.makeSafe(),this.enableDamping===!0?this.target.addScaledVector(this._panOffset,this.dampingFactor):this.target.add(this._panOffset),this.target.sub(this.cursor),this.target.clampLength(this.minTargetRadius,this.maxTargetRadius),this.target.add(this.cursor);let r=!1;if(this.zoomToCursor&&this._performCursorZoom||this.object.isOrthographicCamera)this._spherical.radius=this._clampDistance(
this._spherical.radius);else{let o=this._spherical.radius;this._spherical.radius=this._clampDistance(this._spherical.radius*this._scale),r=o!=this._spherical.radius}if(jt.setFromSpherical(this._spherical),jt.applyQuaternion(this._quatInverse),t.copy(this.target).add(jt),this.object.lookAt(this.target),this.enableDamping===!0?(this._sphericalDelta.theta*=1-this.dampingFactor,this._sphericalDelta.phi*=
1-this.dampingFactor,this._panOffset.multiplyScalar(1-this.dampingFactor)):(this._sphericalDelta.set(0,0,0),this._panOffset.set(0,0,0)),this.zoomToCursor&&this._performCursorZoom){let o=null;if(this.object.isPerspectiveCamera){let a=jt.length();o=this._clampDistance(a*this._scale);let l=a-o;this.object.position.addScaledVector(this._dollyDirection,l),this.object.updateMatrixWorld(),r=!!l}else if(this.
object.isOrthographicCamera){let a=new H(this._mouse.x,this._mouse.y,0);a.unproject(this.object);let l=this.object.zoom;this.object.zoom=Math.max(this.minZoom,Math.min(this.maxZoom,this.object.zoom/this._scale)),this.object.updateProjectionMatrix(),r=l!==this.object.zoom;let c=new H(this._mouse.x,this._mouse.y,0);c.unproject(this.object),this.object.position.sub(c).add(a),this.object.updateMatrixWorld(),
o=jt.length()}else console.warn("WARNING: OrbitControls.js encountered an unknown camera type - zoom to cursor disabled."),this.zoomToCursor=!1;o!==null&&(this.screenSpacePanning?this.target.set(0,0,-1).transformDirection(this.object.matrix).multiplyScalar(o).add(this.object.position):(Gc.origin.copy(this.object.position),Gc.direction.set(0,0,-1).transformDirection(this.object.matrix),Math.abs(this.
object.up.dot(Gc.direction))<RE?this.object.lookAt(this.target):(T_.setFromNormalAndCoplanarPoint(this.object.up,this.target),Gc.intersectPlane(T_,this.target))))}else if(this.object.isOrthographicCamera){let o=this.object.zoom;this.object.zoom=Math.max(this.minZoom,Math.min(this.maxZoom,this.object.zoom/this._scale)),o!==this.object.zoom&&(this.object.updateProjectionMatrix(),r=!0)}return this._scale=
1,this._performCursorZoom=!1,r||this._lastPosition.distanceToSquared(this.object.position)>Ed||8*(1-this._lastQuaternion.dot(this.object.quaternion))>Ed||this._lastTargetPosition.distanceToSquared(this.target)>Ed?(this.dispatchEvent(M_),this._lastPosition.copy(this.object.position),this._lastQuaternion.copy(this.object.quaternion),this._lastTargetPosition.copy(this.target),!0):!1}_getAutoRotationAngle(e){
return e!==null?Cn/60*this.autoRotateSpeed*e:Cn/60/60*this.autoRotateSpeed}_getZoomScale(e){let t=Math.abs(e*.01);return Math.pow(.95,this.zoomSpeed*t)}_rotateLeft(e){this._sphericalDelta.theta-=e}_rotateUp(e){this._sphericalDelta.phi-=e}_panLeft(e,t){jt.setFromMatrixColumn(t,0),jt.multiplyScalar(-e),this._panOffset.add(jt)}_panUp(e,t){this.screenSpacePanning===!0?jt.setFromMatrixColumn(t,1):(jt.setFromMatrixColumn(
t,0),jt.crossVectors(this.object.up,jt)),jt.multiplyScalar(e),this._panOffset.add(jt)}_pan(e,t){let i=this.domElement;if(this.object.isPerspectiveCamera){let s=this.object.position;jt.copy(s).sub(this.target);let r=jt.length();r*=Math.tan(this.object.fov/2*Math.PI/180),this._panLeft(2*e*r/i.clientHeight,this.object.matrix),this._panUp(2*t*r/i.clientHeight,this.object.matrix)}else this.object.isOrthographicCamera?
(this._panLeft(e*(this.object.right-this.object.left)/this.object.zoom/i.clientWidth,this.object.matrix),this._panUp(t*(this.object.top-this.object.bottom)/this.object.zoom/i.clientHeight,this.object.matrix)):(console.warn("WARNING: OrbitControls.js encountered an unknown camera type - pan disabled."),this.enablePan=!1)}_dollyOut(e){this.object.isPerspectiveCamera||this.object.isOrthographicCamera?
this._scale/=e:(console.warn("WARNING: OrbitControls.js encountered an unknown camera type - dolly/zoom disabled."),this.enableZoom=!1)}_dollyIn(e){this.object.isPerspectiveCamera||this.object.isOrthographicCamera?this._scale*=e:(console.warn("WARNING: OrbitControls.js encountered an unknown camera type - dolly/zoom disabled."),this.enableZoom=!1)}_updateZoomParameters(e,t){if(!this.zoomToCursor)return;
this._performCursorZoom=!0;let i=this.domElement.getBoundingClientRect(),s=e-i.left,r=t-i.top,o=i.width,a=i.height;this._mouse.x=s/o*2-1,this._mouse.y=-(r/a)*2+1,this._dollyDirection.set(this._mouse.x,this._mouse.y,1).unproject(this.object).sub(this.object.position).normalize()}_clampDistance(e){return Math.max(this.minDistance,Math.min(this.maxDistance,e))}_handleMouseDownRotate(e){this._rotateStart.
set(e.clientX,e.clientY)}_handleMouseDownDolly(e){this._updateZoomParameters(e.clientX,e.clientY),this._dollyStart.set(e.clientX,e.clientY)}_handleMouseDownPan(e){this._panStart.set(e.clientX,e.clientY)}_handleMouseMoveRotate(e){this._rotateEnd.set(e.clientX,e.clientY),this._rotateDelta.subVectors(this._rotateEnd,this._rotateStart).multiplyScalar(this.rotateSpeed);let t=this.domElement;this._rotateLeft(
Cn*this._rotateDelta.x/t.clientHeight),this._rotateUp(Cn*this._rotateDelta.y/t.clientHeight),this._rotateStart.copy(this._rotateEnd),this.update()}_handleMouseMoveDolly(e){this._dollyEnd.set(e.clientX,e.clientY),this._dollyDelta.subVectors(this._dollyEnd,this._dollyStart),this._dollyDelta.y>0?this._dollyOut(this._getZoomScale(this._dollyDelta.y)):this._dollyDelta.y<0&&this._dollyIn(this._getZoomScale(
this._dollyDelta.y)),this._dollyStart.copy(this._dollyEnd),this.zoomToCursor&&(this._performCursorZoom=!0,this._dollyDirection.set(this._mouse.x,this._mouse.y,1).unproject(this.object).sub(this.object.position).normalize()),this.update()}_handleMouseMovePan(e){this._panEnd.set(e.clientX,e.clientY),this._panDelta.subVectors(this._panEnd,this._panStart).multiplyScalar(this.panSpeed),this._pan(this._panDelta.
x,this._panDelta.y),this._panStart.copy(this._panEnd),this.update()}_handleMouseWheel(e){this._updateZoomParameters(e.clientX,e.clientY),e.deltaY<0?this._dollyIn(this._getZoomScale(e.deltaY)):e.deltaY>0&&this._dollyOut(this._getZoomScale(e.deltaY)),this.update()}_handleKeyDown(e){let t=!1;switch(e.code){case this.keys.UP:e.ctrlKey||e.metaKey||e.shiftKey?this.enableRotate&&this._rotateUp(Cn*this.keyRotateSpeed/
this.domElement.clientHeight):this.enablePan&&this._pan(0,this.keyPanSpeed),t=!0;break;case this.keys.BOTTOM:e.ctrlKey||e.metaKey||e.shiftKey?this.enableRotate&&this._rotateUp(-Cn*this.keyRotateSpeed/this.domElement.clientHeight):this.enablePan&&this._pan(0,-this.keyPanSpeed),t=!0;break;case this.keys.LEFT:e.ctrlKey||e.metaKey||e.shiftKey?this.enableRotate&&this._rotateLeft(Cn*this.keyRotateSpeed/
this.domElement.clientHeight):this.enablePan&&this._pan(this.keyPanSpeed,0),t=!0;break;case this.keys.RIGHT:e.ctrlKey||e.metaKey||e.shiftKey?this.enableRotate&&this._rotateLeft(-Cn*this.keyRotateSpeed/this.domElement.clientHeight):this.enablePan&&this._pan(-this.keyPanSpeed,0),t=!0;break}t&&(e.preventDefault(),this.update())}_handleTouchStartRotate(e){if(this._pointers.length===1)this._rotateStart.
set(e.pageX,e.pageY);else{let t=this._getSecondPointerPosition(e),i=.5*(e.pageX+t.x),s=.5*(e.pageY+t.y);this._rotateStart.set(i,s)}}_handleTouchStartPan(e){if(this._pointers.length===1)this._panStart.set(e.pageX,e.pageY);else{let t=this._getSecondPointerPosition(e),i=.5*(e.pageX+t.x),s=.5*(e.pageY+t.y);this._panStart.set(i,s)}}_handleTouchStartDolly(e){let t=this._getSecondPointerPosition(e),i=e.pageX-
t.x,s=e.pageY-t.y,r=Math.sqrt(i*i+s*s);this._dollyStart.set(0,r)}_handleTouchStartDollyPan(e){this.enableZoom&&this._handleTouchStartDolly(e),this.enablePan&&this._handleTouchStartPan(e)}_handleTouchStartDollyRotate(e){this.enableZoom&&this._handleTouchStartDolly(e),this.enableRotate&&this._handleTouchStartRotate(e)}_handleTouchMoveRotate(e){if(this._pointers.length==1)this._rotateEnd.set(e.pageX,
e.pageY);else{let i=this._getSecondPointerPosition(e),s=.5*(e.pageX+i.x),r=.5*(e.pageY+i.y);this._rotateEnd.set(s,r)}this._rotateDelta.subVectors(this._rotateEnd,this._rotateStart).multiplyScalar(this.rotateSpeed);let t=this.domElement;this._rotateLeft(Cn*this._rotateDelta.x/t.clientHeight),this._rotateUp(Cn*this._rotateDelta.y/t.clientHeight),this._rotateStart.copy(this._rotateEnd)}_handleTouchMovePan(e){
if(this._pointers.length===1)this._panEnd.set(e.pageX,e.pageY);else{let t=this._getSecondPointerPosition(e),i=.5*(e.pageX+t.x),s=.5*(e.pageY+t.y);this._panEnd.set(i,s)}this._panDelta.subVectors(this._panEnd,this._panStart).multiplyScalar(this.panSpeed),this._pan(this._panDelta.x,this._panDelta.y),this._panStart.copy(this._panEnd)}_handleTouchMoveDolly(e){let t=this._getSecondPointerPosition(e),i=e.
pageX-t.x,s=e.pageY-t.y,r=Math.sqrt(i*i+s*s);this._dollyEnd.set(0,r),this._dollyDelta.set(0,Math.pow(this._dollyEnd.y/this._dollyStart.y,this.zoomSpeed)),this._dollyOut(this._dollyDelta.y),this._dollyStart.copy(this._dollyEnd);let o=(e.pageX+t.x)*.5,a=(e.pageY+t.y)*.5;this._updateZoomParameters(o,a)}_handleTouchMoveDollyPan(e){this.enableZoom&&this._handleTouchMoveDolly(e),this.enablePan&&this._handleTouchMovePan(
e)}_handleTouchMoveDollyRotate(e){this.enableZoom&&this._handleTouchMoveDolly(e),this.enableRotate&&this._handleTouchMoveRotate(e)}_addPointer(e){this._pointers.push(e.pointerId)}_removePointer(e){delete this._pointerPositions[e.pointerId];for(let t=0;t<this._pointers.length;t++)if(this._pointers[t]==e.pointerId){this._pointers.splice(t,1);return}}_isTrackingPointer(e){for(let t=0;t<this._pointers.
length;t++)if(this._pointers[t]==e.pointerId)return!0;return!1}_trackPointer(e){let t=this._pointerPositions[e.pointerId];t===void 0&&(t=new Fe,this._pointerPositions[e.pointerId]=t),t.set(e.pageX,e.pageY)}_getSecondPointerPosition(e){let t=e.pointerId===this._pointers[0]?this._pointers[1]:this._pointers[0];return this._pointerPositions[t]}_customWheelEvent(e){let t=e.deltaMode,i={clientX:e.clientX,
clientY:e.clientY,deltaY:e.deltaY};switch(t){case 1:i.deltaY*=16;break;case 2:i.deltaY*=100;break}return e.ctrlKey&&!this._controlActive&&(i.deltaY*=10),i}};function CE(n){this.enabled!==!1&&(this._pointers.length===0&&(this.domElement.setPointerCapture(n.pointerId),this.domElement.ownerDocument.addEventListener("pointermove",this._onPointerMove),this.domElement.ownerDocument.addEventListener("poi\
nterup",this._onPointerUp)),!this._isTrackingPointer(n)&&(this._addPointer(n),n.pointerType==="touch"?this._onTouchStart(n):this._onMouseDown(n),this._cursorStyle==="grab"&&(this.domElement.style.cursor="grabbing")))}function PE(n){this.enabled!==!1&&(n.pointerType==="touch"?this._onTouchMove(n):this._onMouseMove(n))}function IE(n){switch(this._removePointer(n),this._pointers.length){case 0:this.domElement.
releasePointerCapture(n.pointerId),this.domElement.ownerDocument.removeEventListener("pointermove",this._onPointerMove),this.domElement.ownerDocument.removeEventListener("pointerup",this._onPointerUp),this.dispatchEvent(E_),this.state=dt.NONE,this._cursorStyle==="grab"&&(this.domElement.style.cursor="grab");break;case 1:let e=this._pointers[0],t=this._pointerPositions[e];this._onTouchStart({pointerId:e,
pageX:t.x,pageY:t.y});break}}function LE(n){let e;switch(n.button){case 0:e=this.mouseButtons.LEFT;break;case 1:e=this.mouseButtons.MIDDLE;break;case 2:e=this.mouseButtons.RIGHT;break;default:e=-1}switch(e){case _s.DOLLY:if(this.enableZoom===!1)return;this._handleMouseDownDolly(n),this.state=dt.DOLLY;break;case _s.ROTATE:if(n.ctrlKey||n.metaKey||n.shiftKey){if(this.enablePan===!1)return;this._handleMouseDownPan(
n),this.state=dt.PAN}else{if(this.enableRotate===!1)return;this._handleMouseDownRotate(n),this.state=dt.ROTATE}break;case _s.PAN:if(n.ctrlKey||n.metaKey||n.shiftKey){if(this.enableRotate===!1)return;this._handleMouseDownRotate(n),this.state=dt.ROTATE}else{if(this.enablePan===!1)return;this._handleMouseDownPan(n),this.state=dt.PAN}break;default:this.state=dt.NONE}this.state!==dt.NONE&&this.dispatchEvent(
Ad)}function NE(n){switch(this.state){case dt.ROTATE:if(this.enableRotate===!1)return;this._handleMouseMoveRotate(n);break;case dt.DOLLY:if(this.enableZoom===!1)return;this._handleMouseMoveDolly(n);break;case dt.PAN:if(this.enablePan===!1)return;this._handleMouseMovePan(n);break}}function DE(n){this.enabled===!1||this.enableZoom===!1||this.state!==dt.NONE||(n.preventDefault(),this.dispatchEvent(Ad),
this._handleMouseWheel(this._customWheelEvent(n)),this.dispatchEvent(E_))}function OE(n){this.enabled!==!1&&this._handleKeyDown(n)}function kE(n){switch(this._trackPointer(n),this._pointers.length){case 1:switch(this.touches.ONE){case xs.ROTATE:if(this.enableRotate===!1){this.state=dt.NONE;break}this._handleTouchStartRotate(n),this.state=dt.TOUCH_ROTATE;break;case xs.PAN:if(this.enablePan===!1){this.
state=dt.NONE;break}this._handleTouchStartPan(n),this.state=dt.TOUCH_PAN;break;default:this.state=dt.NONE}break;case 2:switch(this.touches.TWO){case xs.DOLLY_PAN:if(this.enableZoom===!1&&this.enablePan===!1)return;this._handleTouchStartDollyPan(n),this.state=dt.TOUCH_DOLLY_PAN;break;case xs.DOLLY_ROTATE:if(this.enableZoom===!1&&this.enableRotate===!1)return;this._handleTouchStartDollyRotate(n),this.
state=dt.TOUCH_DOLLY_ROTATE;break;default:this.state=dt.NONE}break;default:this.state=dt.NONE}this.state!==dt.NONE&&this.dispatchEvent(Ad)}function UE(n){switch(this._trackPointer(n),this.state){case dt.TOUCH_ROTATE:if(this.enableRotate===!1)return;this._handleTouchMoveRotate(n),this.update();break;case dt.TOUCH_PAN:if(this.enablePan===!1)return;this._handleTouchMovePan(n),this.update();break;case dt.
TOUCH_DOLLY_PAN:if(this.enableZoom===!1&&this.enablePan===!1)return;this._handleTouchMoveDollyPan(n),this.update();break;case dt.TOUCH_DOLLY_ROTATE:if(this.enableZoom===!1&&this.enableRotate===!1)return;this._handleTouchMoveDollyRotate(n),this.update();break;default:this.state=dt.NONE}}function FE(n){this.enabled!==!1&&n.preventDefault()}function BE(n){n.key==="Control"&&(this._controlActive=!0,this.
domElement.ownerDocument.addEventListener("keyup",this._interceptControlUp,{passive:!0,capture:!0}))}function zE(n){n.key==="Control"&&(this._controlActive=!1,this.domElement.ownerDocument.removeEventListener("keyup",this._interceptControlUp,{passive:!0,capture:!0}))}var Rd=()=>new En({color:"#5d7590",transparent:!0,opacity:.09,depthWrite:!1}),Wc=class extends pn{solid=new Map;ghost=new Map;constructor(e,t){super();let[i,s]=[new Ws({shininess:45,specular:"#3a3a3a"}),Rd()];for(let[r,o]of t){let a=new ln().setAttribute("position",new Ht(e[r].positions,3)).setAttribute("normal",new Ht(e[r].normals,3)).setIndex(e[r].triangles);this.solid.set(r,{mesh:new ds(a,i,o),
parts:[]}),this.ghost.set(r,{mesh:new ds(a,s,o),parts:[]})}for(let{mesh:r}of this.all())r.frustumCulled=!1,r.castShadow=r.material===i,this.add(r)}refill(e){for(let t of this.all())t.parts.length=0;e();for(let{mesh:t,parts:i}of this.all())t.count=i.length,t.visible=i.length>0,t.boundingSphere=null,t.instanceMatrix.needsUpdate=!0,t.instanceColor&&(t.instanceColor.needsUpdate=!0)}put(e,t,i,s){let r=(i?
this.solid:this.ghost).get(e);r&&(r.mesh.setMatrixAt(r.parts.length,t),i&&r.mesh.setColorAt(r.parts.length,i),r.parts.push(s))}partHit(e){var t;return(t=this.all().find(({mesh:i})=>i===e.object))==null?void 0:t.parts[e.instanceId??-1]}all(){return[...this.solid.values(),...this.ghost.values()]}};function Cd(n,e){if(e===Ku)return console.warn("THREE.BufferGeometryUtils.toTrianglesDrawMode(): Geometry already defined as triangles."),n;if(e===Zr||e===oa){let t=n.getIndex();if(t===null){let r=[],o=n.getAttribute("position");if(o!==void 0){for(let a=0;a<o.count;a++)r.push(a);n.setIndex(r),t=n.getIndex()}else return console.error("THREE.BufferGeometryUtils.toTrianglesDrawMode(): Undefined posit\
ion attribute. Processing not possible."),n}let i=t.count-2,s=[];if(e===Zr)for(let r=1;r<=i;r++)s.push(t.getX(0)),s.push(t.getX(r)),s.push(t.getX(r+1));else for(let r=0;r<i;r++)r%2===0?(s.push(t.getX(r)),s.push(t.getX(r+1)),s.push(t.getX(r+2))):(s.push(t.getX(r+2)),s.push(t.getX(r+1)),s.push(t.getX(r)));return s.length/3!==i&&console.error("THREE.BufferGeometryUtils.toTrianglesDrawMode(): Unable t\
o generate correct amount of triangles."),n.setIndex(s),n.clearGroups(),n}else return console.error("THREE.BufferGeometryUtils.toTrianglesDrawMode(): Unknown draw mode:",e),n}function A_(n){let e=new Map,t=new Map,i=n.clone();return R_(n,i,function(s,r){e.set(r,s),t.set(s,r)}),i.traverse(function(s){if(!s.isSkinnedMesh)return;let r=s,o=e.get(s),a=o.skeleton.bones;r.skeleton=o.skeleton.clone(),r.bindMatrix.copy(o.bindMatrix),r.skeleton.bones=a.map(function(l){return t.get(l)}),r.bind(r.skeleton,r.bindMatrix)}),i}function R_(n,e,t){t(n,e);for(let i=0;i<n.children.length;i++)R_(n.children[i],e.children[i],t)}var Xc=class extends _i{constructor(e){super(e),this.dracoLoader=null,this.ktx2Loader=null,this.meshoptDecoder=null,this.pluginCallbacks=[],this.register(function(t){return new kd(t)}),this.register(function(t){return new Ud(t)}),this.register(function(t){return new Fd(t)}),this.register(function(t){return new qd(t)}),this.register(function(t){return new Yd(t)}),this.register(function(t){return new jd(
t)}),this.register(function(t){return new zd(t)}),this.register(function(t){return new Hd(t)}),this.register(function(t){return new Gd(t)}),this.register(function(t){return new Vd(t)}),this.register(function(t){return new Od(t)}),this.register(function(t){return new Wd(t)}),this.register(function(t){return new Bd(t)}),this.register(function(t){return new $d(t)}),this.register(function(t){return new Xd(
t)}),this.register(function(t){return new Nd(t)}),this.register(function(t){return new $c(t,nt.EXT_MESHOPT_COMPRESSION)}),this.register(function(t){return new $c(t,nt.KHR_MESHOPT_COMPRESSION)}),this.register(function(t){return new Jd(t)})}load(e,t,i,s){let r=this,o;if(this.resourcePath!=="")o=this.resourcePath;else if(this.path!==""){let c=Xi.extractUrlBase(e);o=Xi.resolveURL(c,this.path)}else o=Xi.
extractUrlBase(e);this.manager.itemStart(e);let a=function(c){s?s(c):console.error(c),r.manager.itemError(e),r.manager.itemEnd(e)},l=new Wr(this.manager);l.setPriority(this.priority),l.setCache(this.cache),l.setPath(this.path),l.setResponseType("arraybuffer"),l.setRequestHeader(this.requestHeader),l.setWithCredentials(this.withCredentials),l.load(e,function(c){try{r.parse(c,o,function(h){t(h),r.manager.
itemEnd(e)},a)}catch(h){a(h)}},i,a)}setDRACOLoader(e){return this.dracoLoader=e,this}setKTX2Loader(e){return this.ktx2Loader=e,this}setMeshoptDecoder(e){return this.meshoptDecoder=e,this}register(e){return this.pluginCallbacks.indexOf(e)===-1&&this.pluginCallbacks.push(e),this}unregister(e){return this.pluginCallbacks.indexOf(e)!==-1&&this.pluginCallbacks.splice(this.pluginCallbacks.indexOf(e),1),
this}parse(e,t,i,s){let r,o={},a={},l=new TextDecoder;if(typeof e=="string")r=JSON.parse(e);else if(e instanceof ArrayBuffer)if(l.decode(new Uint8Array(e,0,4))===N_){try{o[nt.KHR_BINARY_GLTF]=new Kd(e)}catch(u){s&&s(u);return}r=JSON.parse(o[nt.KHR_BINARY_GLTF].content)}else r=JSON.parse(l.decode(e));else r=e;if(r.asset===void 0||r.asset.version[0]<2){s&&s(new Error("THREE.GLTFLoader: Unsupported a\
sset. glTF versions >=2.0 are supported."));return}let c=new rf(r,{path:t||this.resourcePath||"",crossOrigin:this.crossOrigin,priority:this.priority,cache:this.cache,withCredentials:this.withCredentials,requestHeader:this.requestHeader,manager:this.manager,ktx2Loader:this.ktx2Loader,meshoptDecoder:this.meshoptDecoder});c.fileLoader.setRequestHeader(this.requestHeader);for(let h=0;h<this.pluginCallbacks.
length;h++){let u=this.pluginCallbacks[h](c);u.name||console.error("THREE.GLTFLoader: Invalid plugin found: missing name"),a[u.name]=u,o[u.name]=!0}if(r.extensionsUsed)for(let h=0;h<r.extensionsUsed.length;++h){let u=r.extensionsUsed[h],f=r.extensionsRequired||[];switch(u){case nt.KHR_MATERIALS_UNLIT:o[u]=new Dd;break;case nt.KHR_DRACO_MESH_COMPRESSION:o[u]=new Zd(r,this.dracoLoader);break;case nt.
KHR_TEXTURE_TRANSFORM:o[u]=new Qd;break;case nt.KHR_MESH_QUANTIZATION:o[u]=new ef;break;default:f.indexOf(u)>=0&&a[u]===void 0&&console.warn('THREE.GLTFLoader: Unknown extension "'+u+'".')}}c.setExtensions(o),c.setPlugins(a),c.parse(i,s)}parseAsync(e,t){let i=this;return new Promise(function(s,r){i.parse(e,t,s,r)})}};function HE(){let n={};return{get:function(e){return n[e]},add:function(e,t){n[e]=
t},remove:function(e){delete n[e]},removeAll:function(){n={}}}}function Ct(n,e,t){let i=n.json.materials[e];return i.extensions&&i.extensions[t]?i.extensions[t]:null}var nt={KHR_BINARY_GLTF:"KHR_binary_glTF",KHR_DRACO_MESH_COMPRESSION:"KHR_draco_mesh_compression",KHR_LIGHTS_PUNCTUAL:"KHR_lights_punctual",KHR_MATERIALS_CLEARCOAT:"KHR_materials_clearcoat",KHR_MATERIALS_DIFFUSE_ROUGHNESS:"KHR_materia\
ls_diffuse_roughness",KHR_MATERIALS_DISPERSION:"KHR_materials_dispersion",KHR_MATERIALS_IOR:"KHR_materials_ior",KHR_MATERIALS_SHEEN:"KHR_materials_sheen",KHR_MATERIALS_SPECULAR:"KHR_materials_specular",KHR_MATERIALS_TRANSMISSION:"KHR_materials_transmission",KHR_MATERIALS_IRIDESCENCE:"KHR_materials_iridescence",KHR_MATERIALS_ANISOTROPY:"KHR_materials_anisotropy",KHR_MATERIALS_UNLIT:"KHR_materials_u\
nlit",KHR_MATERIALS_VOLUME:"KHR_materials_volume",KHR_TEXTURE_BASISU:"KHR_texture_basisu",KHR_TEXTURE_TRANSFORM:"KHR_texture_transform",KHR_MESH_QUANTIZATION:"KHR_mesh_quantization",KHR_MATERIALS_EMISSIVE_STRENGTH:"KHR_materials_emissive_strength",EXT_MATERIALS_BUMP:"EXT_materials_bump",EXT_TEXTURE_WEBP:"EXT_texture_webp",EXT_TEXTURE_AVIF:"EXT_texture_avif",EXT_MESHOPT_COMPRESSION:"EXT_meshopt_com\
pression",KHR_MESHOPT_COMPRESSION:"KHR_meshopt_compression",EXT_MESH_GPU_INSTANCING:"EXT_mesh_gpu_instancing"},Nd=class{constructor(e){this.parser=e,this.name=nt.KHR_LIGHTS_PUNCTUAL,this.cache={refs:{},uses:{}}}_markDefs(){let e=this.parser,t=this.parser.json.nodes||[];for(let i=0,s=t.length;i<s;i++){let r=t[i];r.extensions&&r.extensions[this.name]&&r.extensions[this.name].light!==void 0&&e._addNodeRef(
this.cache,r.extensions[this.name].light)}}_loadLight(e){let t=this.parser,i="light:"+e,s=t.cache.get(i);if(s)return s;let r=t.json,l=((r.extensions&&r.extensions[this.name]||{}).lights||[])[e],c,h=new Ie(16777215);l.color!==void 0&&h.setRGB(l.color[0],l.color[1],l.color[2],vn);let u=l.range!==void 0?l.range:0;switch(l.type){case"directional":c=new ms(h),c.target.position.set(0,0,-1),c.add(c.target);
break;case"point":c=new Yo(h),c.distance=u;break;case"spot":c=new qo(h),c.distance=u,l.spot=l.spot||{},l.spot.innerConeAngle=l.spot.innerConeAngle!==void 0?l.spot.innerConeAngle:0,l.spot.outerConeAngle=l.spot.outerConeAngle!==void 0?l.spot.outerConeAngle:Math.PI/4,c.angle=l.spot.outerConeAngle,c.penumbra=1-l.spot.innerConeAngle/l.spot.outerConeAngle,c.target.position.set(0,0,-1),c.add(c.target);break;default:
throw new Error("THREE.GLTFLoader: Unexpected light type: "+l.type)}return c.position.set(0,0,0),wi(c,l),l.intensity!==void 0&&(c.intensity=l.intensity),c.name=t.createUniqueName(l.name||"light_"+e),s=Promise.resolve(c),t.cache.add(i,s),s}getDependency(e,t){if(e==="light")return this._loadLight(t)}createNodeAttachment(e){let t=this,i=this.parser,r=i.json.nodes[e],a=(r.extensions&&r.extensions[this.
name]||{}).light;return a===void 0?null:this._loadLight(a).then(function(l){return i._getNodeRef(t.cache,a,l)})}},Dd=class{constructor(){this.name=nt.KHR_MATERIALS_UNLIT}getMaterialType(){return En}extendParams(e,t,i){let s=[];e.color=new Ie(1,1,1),e.opacity=1;let r=t.pbrMetallicRoughness;if(r){if(Array.isArray(r.baseColorFactor)){let o=r.baseColorFactor;e.color.setRGB(o[0],o[1],o[2],vn),e.opacity=
o[3]}r.baseColorTexture!==void 0&&s.push(i.assignTexture(e,"map",r.baseColorTexture,Vt))}return Promise.all(s)}},Od=class{constructor(e){this.parser=e,this.name=nt.KHR_MATERIALS_EMISSIVE_STRENGTH}extendMaterialParams(e,t){let i=Ct(this.parser,e,this.name);return i===null||i.emissiveStrength!==void 0&&(t.emissiveIntensity=i.emissiveStrength),Promise.resolve()}},kd=class{constructor(e){this.parser=e,
this.name=nt.KHR_MATERIALS_CLEARCOAT}getMaterialType(e){return Ct(this.parser,e,this.name)!==null?Sn:null}extendMaterialParams(e,t){let i=Ct(this.parser,e,this.name);if(i===null)return Promise.resolve();let s=[];if(i.clearcoatFactor!==void 0&&(t.clearcoat=i.clearcoatFactor),i.clearcoatTexture!==void 0&&s.push(this.parser.assignTexture(t,"clearcoatMap",i.clearcoatTexture)),i.clearcoatRoughnessFactor!==
void 0&&(t.clearcoatRoughness=i.clearcoatRoughnessFactor),i.clearcoatRoughnessTexture!==void 0&&s.push(this.parser.assignTexture(t,"clearcoatRoughnessMap",i.clearcoatRoughnessTexture)),i.clearcoatNormalTexture!==void 0&&(s.push(this.parser.assignTexture(t,"clearcoatNormalMap",i.clearcoatNormalTexture)),i.clearcoatNormalTexture.scale!==void 0)){let r=i.clearcoatNormalTexture.scale;t.clearcoatNormalScale=
new Fe(r,r)}return Promise.all(s)}},Ud=class{constructor(e){this.parser=e,this.name=nt.KHR_MATERIALS_DIFFUSE_ROUGHNESS}getMaterialType(e){return Ct(this.parser,e,this.name)!==null?Sn:null}extendMaterialParams(e,t){let i=Ct(this.parser,e,this.name);if(i===null)return Promise.resolve();let s=[];return t.diffuseRoughness=i.diffuseRoughnessFactor!==void 0?i.diffuseRoughnessFactor:0,i.diffuseRoughnessTexture!==
void 0&&s.push(this.parser.assignTexture(t,"diffuseRoughnessMap",i.diffuseRoughnessTexture)),Promise.all(s)}},Fd=class{constructor(e){this.parser=e,this.name=nt.KHR_MATERIALS_DISPERSION}getMaterialType(e){return Ct(this.parser,e,this.name)!==null?Sn:null}extendMaterialParams(e,t){let i=Ct(this.parser,e,this.name);return i===null||(t.dispersion=i.dispersion!==void 0?i.dispersion:0),Promise.resolve()}},
Bd=class{constructor(e){this.parser=e,this.name=nt.KHR_MATERIALS_IRIDESCENCE}getMaterialType(e){return Ct(this.parser,e,this.name)!==null?Sn:null}extendMaterialParams(e,t){let i=Ct(this.parser,e,this.name);if(i===null)return Promise.resolve();let s=[];return i.iridescenceFactor!==void 0&&(t.iridescence=i.iridescenceFactor),i.iridescenceTexture!==void 0&&s.push(this.parser.assignTexture(t,"iridesce\
nceMap",i.iridescenceTexture)),i.iridescenceIor!==void 0&&(t.iridescenceIOR=i.iridescenceIor),i.iridescenceThicknessMinimum!==void 0&&(t.iridescenceThicknessMinimum=i.iridescenceThicknessMinimum),i.iridescenceThicknessMaximum!==void 0&&(t.iridescenceThicknessMaximum=i.iridescenceThicknessMaximum),i.iridescenceThicknessTexture!==void 0&&s.push(this.parser.assignTexture(t,"iridescenceThicknessMap",i.
iridescenceThicknessTexture)),Promise.all(s)}},zd=class{constructor(e){this.parser=e,this.name=nt.KHR_MATERIALS_SHEEN}getMaterialType(e){return Ct(this.parser,e,this.name)!==null?Sn:null}extendMaterialParams(e,t){let i=Ct(this.parser,e,this.name);if(i===null)return Promise.resolve();let s=[];if(t.sheenColor=new Ie(0,0,0),t.sheenRoughness=0,t.sheen=1,i.sheenColorFactor!==void 0){let r=i.sheenColorFactor;
t.sheenColor.setRGB(r[0],r[1],r[2],vn)}return i.sheenRoughnessFactor!==void 0&&(t.sheenRoughness=i.sheenRoughnessFactor),i.sheenColorTexture!==void 0&&s.push(this.parser.assignTexture(t,"sheenColorMap",i.sheenColorTexture,Vt)),i.sheenRoughnessTexture!==void 0&&s.push(this.parser.assignTexture(t,"sheenRoughnessMap",i.sheenRoughnessTexture)),Promise.all(s)}},Hd=class{constructor(e){this.parser=e,this.
name=nt.KHR_MATERIALS_TRANSMISSION}getMaterialType(e){return Ct(this.parser,e,this.name)!==null?Sn:null}extendMaterialParams(e,t){let i=Ct(this.parser,e,this.name);if(i===null)return Promise.resolve();let s=[];return i.transmissionFactor!==void 0&&(t.transmission=i.transmissionFactor),i.transmissionTexture!==void 0&&s.push(this.parser.assignTexture(t,"transmissionMap",i.transmissionTexture)),Promise.
all(s)}},Gd=class{constructor(e){this.parser=e,this.name=nt.KHR_MATERIALS_VOLUME}getMaterialType(e){return Ct(this.parser,e,this.name)!==null?Sn:null}extendMaterialParams(e,t){let i=Ct(this.parser,e,this.name);if(i===null)return Promise.resolve();let s=[];t.thickness=i.thicknessFactor!==void 0?i.thicknessFactor:0,i.thicknessTexture!==void 0&&s.push(this.parser.assignTexture(t,"thicknessMap",i.thicknessTexture)),
t.attenuationDistance=i.attenuationDistance||1/0;let r=i.attenuationColor||[1,1,1];return t.attenuationColor=new Ie().setRGB(r[0],r[1],r[2],vn),Promise.all(s)}},Vd=class{constructor(e){this.parser=e,this.name=nt.KHR_MATERIALS_IOR}getMaterialType(e){return Ct(this.parser,e,this.name)!==null?Sn:null}extendMaterialParams(e,t){let i=Ct(this.parser,e,this.name);return i===null||(t.ior=i.ior!==void 0?i.
ior:1.5,t.ior===0&&(t.ior=1e3)),Promise.resolve()}},Wd=class{constructor(e){this.parser=e,this.name=nt.KHR_MATERIALS_SPECULAR}getMaterialType(e){return Ct(this.parser,e,this.name)!==null?Sn:null}extendMaterialParams(e,t){let i=Ct(this.parser,e,this.name);if(i===null)return Promise.resolve();let s=[];t.specularIntensity=i.specularFactor!==void 0?i.specularFactor:1,i.specularTexture!==void 0&&s.push(
this.parser.assignTexture(t,"specularIntensityMap",i.specularTexture));let r=i.specularColorFactor||[1,1,1];return t.specularColor=new Ie().setRGB(r[0],r[1],r[2],vn),i.specularColorTexture!==void 0&&s.push(this.parser.assignTexture(t,"specularColorMap",i.specularColorTexture,Vt)),Promise.all(s)}},Xd=class{constructor(e){this.parser=e,this.name=nt.EXT_MATERIALS_BUMP}getMaterialType(e){return Ct(this.
parser,e,this.name)!==null?Sn:null}extendMaterialParams(e,t){let i=Ct(this.parser,e,this.name);if(i===null)return Promise.resolve();let s=[];return t.bumpScale=i.bumpFactor!==void 0?i.bumpFactor:1,i.bumpTexture!==void 0&&s.push(this.parser.assignTexture(t,"bumpMap",i.bumpTexture)),Promise.all(s)}},$d=class{constructor(e){this.parser=e,this.name=nt.KHR_MATERIALS_ANISOTROPY}getMaterialType(e){return Ct(
this.parser,e,this.name)!==null?Sn:null}extendMaterialParams(e,t){let i=Ct(this.parser,e,this.name);if(i===null)return Promise.resolve();let s=[];return i.anisotropyStrength!==void 0&&(t.anisotropy=i.anisotropyStrength),i.anisotropyRotation!==void 0&&(t.anisotropyRotation=i.anisotropyRotation),i.anisotropyTexture!==void 0&&s.push(this.parser.assignTexture(t,"anisotropyMap",i.anisotropyTexture)),Promise.
all(s)}},qd=class{constructor(e){this.parser=e,this.name=nt.KHR_TEXTURE_BASISU}loadTexture(e){let t=this.parser,i=t.json,s=i.textures[e];if(!s.extensions||!s.extensions[this.name])return null;let r=s.extensions[this.name],o=t.options.ktx2Loader;if(!o){if(i.extensionsRequired&&i.extensionsRequired.indexOf(this.name)>=0)throw new Error("THREE.GLTFLoader: setKTX2Loader must be called before loading K\
TX2 textures");return null}return t.loadTextureImage(e,r.source,o)}},Yd=class{constructor(e){this.parser=e,this.name=nt.EXT_TEXTURE_WEBP}loadTexture(e){let t=this.name,i=this.parser,s=i.json,r=s.textures[e];if(!r.extensions||!r.extensions[t])return null;let o=r.extensions[t],a=s.images[o.source],l=i.textureLoader;if(a.uri){let c=i.options.manager.getHandler(a.uri);c!==null&&(l=c)}return i.loadTextureImage(
e,o.source,l)}},jd=class{constructor(e){this.parser=e,this.name=nt.EXT_TEXTURE_AVIF}loadTexture(e){let t=this.name,i=this.parser,s=i.json,r=s.textures[e];if(!r.extensions||!r.extensions[t])return null;let o=r.extensions[t],a=s.images[o.source],l=i.textureLoader;if(a.uri){let c=i.options.manager.getHandler(a.uri);c!==null&&(l=c)}return i.loadTextureImage(e,o.source,l)}},$c=class{constructor(e,t){this.
name=t,this.parser=e}loadBufferView(e){let t=this.parser.json,i=t.bufferViews[e];if(i.extensions&&i.extensions[this.name]){let s=i.extensions[this.name],r=this.parser.getDependency("buffer",s.buffer),o=this.parser.options.meshoptDecoder;if(!o||!o.supported){if(t.extensionsRequired&&t.extensionsRequired.indexOf(this.name)>=0)throw new Error("THREE.GLTFLoader: setMeshoptDecoder must be called before\
 loading compressed files");return null}return r.then(function(a){let l=s.byteOffset||0,c=s.byteLength||0,h=s.count,u=s.byteStride,f=new Uint8Array(a,l,c);return o.decodeGltfBufferAsync?o.decodeGltfBufferAsync(h,u,f,s.mode,s.filter).then(function(d){return d.buffer}):o.ready.then(function(){let d=new ArrayBuffer(h*u);return o.decodeGltfBuffer(new Uint8Array(d),h,u,f,s.mode,s.filter),d})})}else return null}},
Jd=class{constructor(e){this.name=nt.EXT_MESH_GPU_INSTANCING,this.parser=e}createNodeMesh(e){let t=this.parser.json,i=t.nodes[e];if(!i.extensions||!i.extensions[this.name]||i.mesh===void 0)return null;let s=t.meshes[i.mesh];for(let c of s.primitives)if(c.mode!==jn.TRIANGLES&&c.mode!==jn.TRIANGLE_STRIP&&c.mode!==jn.TRIANGLE_FAN&&c.mode!==void 0)return null;let o=i.extensions[this.name].attributes,a=[],
l={};for(let c in o)a.push(this.parser.getDependency("accessor",o[c]).then(h=>(l[c]=h,l[c])));return a.length<1?null:(a.push(this.parser.createNodeMesh(e)),Promise.all(a).then(c=>{let h=c.pop(),u=h.isGroup?h.children:[h],f=c[0].count,d=[];for(let m of u){let y=new We,g=new H,_=new $t,v=new H(1,1,1),M=new ds(m.geometry,m.material,f);for(let A=0;A<f;A++)l.TRANSLATION&&g.fromBufferAttribute(l.TRANSLATION,
A),l.ROTATION&&_.fromBufferAttribute(l.ROTATION,A),l.SCALE&&v.fromBufferAttribute(l.SCALE,A),M.setMatrixAt(A,y.compose(g,_,v));let w=null;for(let A in l)if(A==="_COLOR_0"){let b=l[A];M.instanceColor=new Fi(b.array,b.itemSize,b.normalized)}else if(A!=="TRANSLATION"&&A!=="ROTATION"&&A!=="SCALE"){if(w===null){let x=M.geometry;w=new ln,w.name=x.name;for(let S in x.attributes)w.setAttribute(S,x.attributes[S]);
for(let S in x.morphAttributes)w.morphAttributes[S]=x.morphAttributes[S];x.index!==null&&w.setIndex(x.index),w.morphTargetsRelative=x.morphTargetsRelative;for(let S of x.groups)w.addGroup(S.start,S.count,S.materialIndex);x.boundingBox!==null&&(w.boundingBox=x.boundingBox.clone()),x.boundingSphere!==null&&(w.boundingSphere=x.boundingSphere.clone()),w.drawRange.start=x.drawRange.start,w.drawRange.count=
x.drawRange.count,w.userData=Object.assign({},x.userData),M.geometry=w}let b=l[A];w.setAttribute(A,new Fi(b.array,b.itemSize,b.normalized))}Et.prototype.copy.call(M,m),this.parser.assignFinalMaterial(M),d.push(M)}return h.isGroup?(h.clear(),h.add(...d),h):d[0]}))}},N_="glTF",da=12,C_={JSON:1313821514,BIN:5130562},Kd=class{constructor(e){this.name=nt.KHR_BINARY_GLTF,this.content=null,this.body=null;
let t=new DataView(e,0,da),i=new TextDecoder;if(this.header={magic:i.decode(new Uint8Array(e.slice(0,4))),version:t.getUint32(4,!0),length:t.getUint32(8,!0)},this.header.magic!==N_)throw new Error("THREE.GLTFLoader: Unsupported glTF-Binary header.");if(this.header.version<2)throw new Error("THREE.GLTFLoader: Legacy binary file detected.");let s=this.header.length-da,r=new DataView(e,da),o=0;for(;o<
s;){let a=r.getUint32(o,!0);o+=4;let l=r.getUint32(o,!0);if(o+=4,l===C_.JSON){let c=new Uint8Array(e,da+o,a);this.content=i.decode(c)}else if(l===C_.BIN){let c=da+o;this.body=e.slice(c,c+a)}o+=a}if(this.content===null)throw new Error("THREE.GLTFLoader: JSON content not found.")}},Zd=class{constructor(e,t){if(!t)throw new Error("THREE.GLTFLoader: No DRACOLoader instance provided.");this.name=nt.KHR_DRACO_MESH_COMPRESSION,
this.json=e,this.dracoLoader=t,this.dracoLoader.preload()}decodePrimitive(e,t){let i=this.json,s=this.dracoLoader,r=e.extensions[this.name].bufferView,o=e.extensions[this.name].attributes,a={},l={},c={};for(let h in o){let u=nf[h]||h.toLowerCase();a[u]=o[h]}for(let h in e.attributes){let u=nf[h]||h.toLowerCase();if(o[h]!==void 0){let f=i.accessors[e.attributes[h]],d=no[f.componentType];c[u]=d.name,
l[u]=f.normalized===!0}}return t.getDependency("bufferView",r).then(function(h){return new Promise(function(u,f){s.decodeDracoFile(h,function(d){for(let m in d.attributes){let y=d.attributes[m],g=l[m];g!==void 0&&(y.normalized=g)}u(d)},a,c,vn,f)})})}},Qd=class{constructor(){this.name=nt.KHR_TEXTURE_TRANSFORM}extendTexture(e,t){if((t.texCoord===void 0||t.texCoord===e.channel)&&t.offset===void 0&&t.
rotation===void 0&&t.scale===void 0)return e;if(e=e.clone(),t.texCoord!==void 0&&(e.channel=t.texCoord),t.offset!==void 0&&e.offset.fromArray(t.offset),t.rotation!==void 0&&(e.rotation=t.rotation),t.scale!==void 0&&e.repeat.fromArray(t.scale),t.rotation!==void 0){let i=Math.cos(e.rotation),s=Math.sin(e.rotation);e.matrix.set(e.repeat.x*i,e.repeat.y*s,e.offset.x,-e.repeat.x*s,e.repeat.y*i,e.offset.
y,0,0,1),e.matrixAutoUpdate=!1}return e.needsUpdate=!0,e}},ef=class{constructor(){this.name=nt.KHR_MESH_QUANTIZATION}},qc=class extends gi{constructor(e,t,i,s){super(e,t,i,s)}copySampleValue_(e){let t=this.resultBuffer,i=this.sampleValues,s=this.valueSize,r=e*s*3+s;for(let o=0;o!==s;o++)t[o]=i[r+o];return t}interpolate_(e,t,i,s){let r=this.resultBuffer,o=this.sampleValues,a=this.valueSize,l=a*2,c=a*
3,h=s-t,u=(i-t)/h,f=u*u,d=f*u,m=e*c,y=m-c,g=-2*d+3*f,_=d-f,v=1-g,M=_-f+u;for(let w=0;w!==a;w++){let A=o[y+w+a],b=o[y+w+l]*h,x=o[m+w+a],S=o[m+w]*h;r[w]=v*A+M*b+g*x+_*S}return r}},GE=new $t,tf=class extends qc{interpolate_(e,t,i,s){let r=super.interpolate_(e,t,i,s);return GE.fromArray(r).normalize().toArray(r),r}},jn={FLOAT:5126,FLOAT_MAT3:35675,FLOAT_MAT4:35676,FLOAT_VEC2:35664,FLOAT_VEC3:35665,FLOAT_VEC4:35666,
LINEAR:9729,REPEAT:10497,SAMPLER_2D:35678,POINTS:0,LINES:1,LINE_LOOP:2,LINE_STRIP:3,TRIANGLES:4,TRIANGLE_STRIP:5,TRIANGLE_FAN:6,UNSIGNED_BYTE:5121,UNSIGNED_SHORT:5123},no={5120:Int8Array,5121:Uint8Array,5122:Int16Array,5123:Uint16Array,5125:Uint32Array,5126:Float32Array},P_={9728:Ot,9729:Xt,9984:Kl,9985:Jr,9986:Js,9987:qn},I_={33071:Wn,33648:Pr,10497:us},Pd={SCALAR:1,VEC2:2,VEC3:3,VEC4:4,MAT2:4,MAT3:9,
MAT4:16},nf={POSITION:"position",NORMAL:"normal",TANGENT:"tangent",TEXCOORD_0:"uv",TEXCOORD_1:"uv1",TEXCOORD_2:"uv2",TEXCOORD_3:"uv3",COLOR_0:"color",WEIGHTS_0:"skinWeight",JOINTS_0:"skinIndex"},vs={scale:"scale",translation:"position",rotation:"quaternion",weights:"morphTargetInfluences"},VE={CUBICSPLINE:void 0,LINEAR:Bs,STEP:Fs},Id={OPAQUE:"OPAQUE",MASK:"MASK",BLEND:"BLEND"};function WE(n){return n.
DefaultMaterial===void 0&&(n.DefaultMaterial=new zi({color:16777215,emissive:0,metalness:1,roughness:1,transparent:!1,depthTest:!0,side:xi})),n.DefaultMaterial}function Qs(n,e,t){for(let i in t.extensions)n[i]===void 0&&(e.userData.gltfExtensions=e.userData.gltfExtensions||{},e.userData.gltfExtensions[i]=t.extensions[i])}function wi(n,e){e.extras!==void 0&&(typeof e.extras=="object"?Object.assign(
n.userData,e.extras):console.warn("THREE.GLTFLoader: Ignoring primitive type .extras, "+e.extras))}function XE(n,e,t){let i=!1,s=!1,r=!1;for(let c=0,h=e.length;c<h;c++){let u=e[c];if(u.POSITION!==void 0&&(i=!0),u.NORMAL!==void 0&&(s=!0),u.COLOR_0!==void 0&&(r=!0),i&&s&&r)break}if(!i&&!s&&!r)return Promise.resolve(n);let o=[],a=[],l=[];for(let c=0,h=e.length;c<h;c++){let u=e[c];if(i){let f=u.POSITION!==
void 0?t.getDependency("accessor",u.POSITION):n.attributes.position;o.push(f)}if(s){let f=u.NORMAL!==void 0?t.getDependency("accessor",u.NORMAL):n.attributes.normal;a.push(f)}if(r){let f=u.COLOR_0!==void 0?t.getDependency("accessor",u.COLOR_0):n.attributes.color;l.push(f)}}return Promise.all([Promise.all(o),Promise.all(a),Promise.all(l)]).then(function(c){let h=c[0],u=c[1],f=c[2];return i&&(n.morphAttributes.
position=h),s&&(n.morphAttributes.normal=u),r&&(n.morphAttributes.color=f),n.morphTargetsRelative=!0,n})}function $E(n,e){if(n.updateMorphTargets(),e.weights!==void 0)for(let t=0,i=e.weights.length;t<i;t++)n.morphTargetInfluences[t]=e.weights[t];if(e.extras&&Array.isArray(e.extras.targetNames)){let t=e.extras.targetNames;if(n.morphTargetInfluences.length===t.length){n.morphTargetDictionary={};for(let i=0,
s=t.length;i<s;i++)n.morphTargetDictionary[t[i]]=i}else console.warn("THREE.GLTFLoader: Invalid extras.targetNames length. Ignoring names.")}}function qE(n){let e,t=n.extensions&&n.extensions[nt.KHR_DRACO_MESH_COMPRESSION];if(t?e="draco:"+t.bufferView+":"+t.indices+":"+Ld(t.attributes):e=n.indices+":"+Ld(n.attributes)+":"+n.mode,n.targets!==void 0)for(let i=0,s=n.targets.length;i<s;i++)e+=":"+Ld(n.
targets[i]);return e}function Ld(n){let e="",t=Object.keys(n).sort();for(let i=0,s=t.length;i<s;i++)e+=t[i]+":"+n[t[i]]+";";return e}function sf(n){switch(n){case Int8Array:return 1/127;case Uint8Array:return 1/255;case Int16Array:return 1/32767;case Uint16Array:return 1/65535;default:throw new Error("THREE.GLTFLoader: Unsupported normalized accessor component type.")}}function YE(n){return n.search(
/\.jpe?g($|\?)/i)>0||n.search(/^data\:image\/jpeg/)===0?"image/jpeg":n.search(/\.webp($|\?)/i)>0||n.search(/^data\:image\/webp/)===0?"image/webp":n.search(/\.ktx2($|\?)/i)>0||n.search(/^data\:image\/ktx2/)===0?"image/ktx2":"image/png"}var jE=new We,rf=class{constructor(e={},t={}){this.json=e,this.extensions={},this.plugins={},this.options=t,this.cache=new HE,this.associations=new Map,this.primitiveCache=
{},this.nodeCache={},this.meshCache={refs:{},uses:{}},this.cameraCache={refs:{},uses:{}},this.lightCache={refs:{},uses:{}},this.sourceCache={},this.textureCache={},this.nodeNamesUsed={};let i=!1,s=-1,r=!1,o=-1;if(typeof navigator<"u"&&typeof navigator.userAgent<"u"){let a=navigator.userAgent;i=/^((?!chrome|android).)*safari/i.test(a)===!0;let l=a.match(/Version\/(\d+)/);s=i&&l?parseInt(l[1],10):-1,
r=a.indexOf("Firefox")>-1,o=r?a.match(/Firefox\/([0-9]+)\./)[1]:-1}typeof createImageBitmap>"u"||i&&s<17||r&&o<98?(this.textureLoader=new Wo(this.options.manager),this.textureLoader.setPriority(this.options.priority),this.textureLoader.setCache(this.options.cache)):(this.textureLoader=new jo(this.options.manager),this.textureLoader.setPriority(this.options.priority),this.textureLoader.setCache(this.
options.cache)),this.textureLoader.setCrossOrigin(this.options.crossOrigin),this.textureLoader.setWithCredentials(this.options.withCredentials),this.textureLoader.setRequestHeader(this.options.requestHeader),this.fileLoader=new Wr(this.options.manager),this.fileLoader.setPriority(this.options.priority),this.fileLoader.setCache(this.options.cache),this.fileLoader.setResponseType("arraybuffer"),(this.
options.withCredentials||this.options.crossOrigin==="use-credentials")&&this.fileLoader.setWithCredentials(!0)}setExtensions(e){this.extensions=e}setPlugins(e){this.plugins=e}parse(e,t){let i=this,s=this.json,r=this.extensions;this.cache.removeAll(),this.nodeCache={},this._invokeAll(function(o){return o._markDefs&&o._markDefs()}),Promise.all(this._invokeAll(function(o){return o.beforeRoot&&o.beforeRoot()})).
then(function(){return Promise.all([i.getDependencies("scene"),i.getDependencies("animation"),i.getDependencies("camera")])}).then(function(o){let a={scene:o[0][s.scene||0],scenes:o[0],animations:o[1],cameras:o[2],asset:s.asset,parser:i,userData:{}};return Qs(r,a,s),wi(a,s),Promise.all(i._invokeAll(function(l){return l.afterRoot&&l.afterRoot(a)})).then(function(){for(let l of a.scenes)l.updateMatrixWorld();
e(a)})}).catch(t)}_markDefs(){let e=this.json.nodes||[],t=this.json.skins||[],i=this.json.meshes||[];for(let s=0,r=t.length;s<r;s++){let o=t[s].joints;for(let a=0,l=o.length;a<l;a++)e[o[a]].isBone=!0}for(let s=0,r=e.length;s<r;s++){let o=e[s];o.mesh!==void 0&&(this._addNodeRef(this.meshCache,o.mesh),o.skin!==void 0&&(i[o.mesh].isSkinnedMesh=!0)),o.camera!==void 0&&this._addNodeRef(this.cameraCache,
o.camera)}}_addNodeRef(e,t){t!==void 0&&(e.refs[t]===void 0&&(e.refs[t]=e.uses[t]=0),e.refs[t]++)}_getNodeRef(e,t,i){if(e.refs[t]<=1)return i;let s=i.clone(),r=(o,a)=>{let l=this.associations.get(o);l!=null&&this.associations.set(a,l);for(let[c,h]of o.children.entries())r(h,a.children[c])};return r(i,s),s.name+="_instance_"+e.uses[t]++,s}_invokeOne(e){let t=Object.values(this.plugins);t.push(this);
for(let i=0;i<t.length;i++){let s=e(t[i]);if(s)return s}return null}_invokeAll(e){let t=Object.values(this.plugins);t.unshift(this);let i=[];for(let s=0;s<t.length;s++){let r=e(t[s]);r&&i.push(r)}return i}getDependency(e,t){let i=e+":"+t,s=this.cache.get(i);if(!s){switch(e){case"scene":s=this.loadScene(t);break;case"node":s=this._invokeOne(function(r){return r.loadNode&&r.loadNode(t)});break;case"\
mesh":s=this._invokeOne(function(r){return r.loadMesh&&r.loadMesh(t)});break;case"accessor":s=this.loadAccessor(t);break;case"bufferView":s=this._invokeOne(function(r){return r.loadBufferView&&r.loadBufferView(t)});break;case"buffer":s=this.loadBuffer(t);break;case"material":s=this._invokeOne(function(r){return r.loadMaterial&&r.loadMaterial(t)});break;case"texture":s=this._invokeOne(function(r){return r.
loadTexture&&r.loadTexture(t)});break;case"skin":s=this.loadSkin(t);break;case"animation":s=this._invokeOne(function(r){return r.loadAnimation&&r.loadAnimation(t)});break;case"camera":s=this.loadCamera(t);break;default:if(s=this._invokeOne(function(r){return r!=this&&r.getDependency&&r.getDependency(e,t)}),!s)throw new Error("Unknown type: "+e);break}this.cache.add(i,s)}return s}getDependencies(e){
let t=this.cache.get(e);if(!t){let i=this,s=this.json[e+(e==="mesh"?"es":"s")]||[];t=Promise.all(s.map(function(r,o){return i.getDependency(e,o)})),this.cache.add(e,t)}return t}loadBuffer(e){let t=this.json.buffers[e],i=this.fileLoader;if(t.type&&t.type!=="arraybuffer")throw new Error("THREE.GLTFLoader: "+t.type+" buffer type is not supported.");if(t.uri===void 0&&e===0)return Promise.resolve(this.
extensions[nt.KHR_BINARY_GLTF].body);let s=this.options;return new Promise(function(r,o){i.load(Xi.resolveURL(t.uri,s.path),r,void 0,function(){o(new Error('THREE.GLTFLoader: Failed to load buffer "'+t.uri+'".'))})})}loadBufferView(e){let t=this.json.bufferViews[e];return this.getDependency("buffer",t.buffer).then(function(i){let s=t.byteLength||0,r=t.byteOffset||0;return i.slice(r,r+s)})}loadAccessor(e){
let t=this,i=this.json,s=this.json.accessors[e];if(s.bufferView===void 0&&s.sparse===void 0){let o=Pd[s.type],a=no[s.componentType],l=s.normalized===!0,c=new a(s.count*o);return Promise.resolve(new an(c,o,l))}let r=[];return s.bufferView!==void 0?r.push(this.getDependency("bufferView",s.bufferView)):r.push(null),s.sparse!==void 0&&(r.push(this.getDependency("bufferView",s.sparse.indices.bufferView)),
r.push(this.getDependency("bufferView",s.sparse.values.bufferView))),Promise.all(r).then(function(o){let a=o[0],l=Pd[s.type],c=no[s.componentType],h=c.BYTES_PER_ELEMENT,u=h*l,f=s.byteOffset||0,d=s.bufferView!==void 0?i.bufferViews[s.bufferView].byteStride:void 0,m=s.normalized===!0,y,g;if(d&&d!==u){let _=Math.floor(f/d),v="InterleavedBuffer:"+s.bufferView+":"+s.componentType+":"+_+":"+s.count,M=t.
cache.get(v);M||(y=new c(a,_*d,s.count*d/h),M=new Ur(y,d/h),t.cache.add(v,M)),g=new Fr(M,l,f%d/h,m)}else a===null?y=new c(s.count*l):y=new c(a,f,s.count*l),g=new an(y,l,m);if(s.sparse!==void 0){let _=Pd.SCALAR,v=no[s.sparse.indices.componentType],M=s.sparse.indices.byteOffset||0,w=s.sparse.values.byteOffset||0,A=new v(o[1],M,s.sparse.count*_),b=new c(o[2],w,s.sparse.count*l);a!==null&&(g=new an(g.
array.slice(),g.itemSize,g.normalized)),g.normalized=!1;for(let x=0,S=A.length;x<S;x++){let L=A[x];if(g.setX(L,b[x*l]),l>=2&&g.setY(L,b[x*l+1]),l>=3&&g.setZ(L,b[x*l+2]),l>=4&&g.setW(L,b[x*l+3]),l>=5)throw new Error("THREE.GLTFLoader: Unsupported itemSize in sparse BufferAttribute.")}g.normalized=m}return g})}loadTexture(e){let t=this.json,i=this.options,r=t.textures[e].source,o=t.images[r],a=this.
textureLoader;if(o.uri){let l=i.manager.getHandler(o.uri);l!==null&&(a=l)}return this.loadTextureImage(e,r,a)}loadTextureImage(e,t,i){let s=this,r=this.json,o=r.textures[e],a=r.images[t],l=(a.uri||a.bufferView)+":"+o.sampler;if(this.textureCache[l])return this.textureCache[l];let c=this.loadImageSource(t,i).then(function(h){h.flipY=!1,h.name=o.name||a.name||"",h.name===""&&typeof a.uri=="string"&&
a.uri.startsWith("data:image/")===!1&&(h.name=a.uri);let f=(r.samplers||{})[o.sampler]||{};return h.magFilter=P_[f.magFilter]||Xt,h.minFilter=P_[f.minFilter]||qn,h.wrapS=I_[f.wrapS]||us,h.wrapT=I_[f.wrapT]||us,h.generateMipmaps=!h.isCompressedTexture&&h.minFilter!==Ot&&h.minFilter!==Xt,s.associations.set(h,{textures:e}),h}).catch(function(){return null});return this.textureCache[l]=c,c}loadImageSource(e,t){
let i=this,s=this.json,r=this.options;if(this.sourceCache[e]!==void 0)return this.sourceCache[e].then(f=>f.clone());let o=s.images[e],a=self.URL||self.webkitURL,l=o.uri||"",c=!1,h;if(t.isKTX2Loader===!0&&o.bufferView!==void 0)h=i.getDependency("bufferView",o.bufferView).then(function(f){return new Promise(function(d,m){t.parse(f,d,m)})});else{if(o.bufferView!==void 0)l=i.getDependency("bufferView",
o.bufferView).then(function(f){c=!0;let d=new Blob([f],{type:o.mimeType});return l=a.createObjectURL(d),l});else if(o.uri===void 0)throw new Error("THREE.GLTFLoader: Image "+e+" is missing URI and bufferView");h=Promise.resolve(l).then(function(f){return new Promise(function(d,m){let y=d;t.isImageBitmapLoader===!0&&(y=function(g){let _=new tn(g);_.needsUpdate=!0,d(_)}),t.load(Xi.resolveURL(f,r.path),
y,void 0,m)})})}let u=h.then(function(f){return c===!0&&a.revokeObjectURL(l),wi(f,o),f.userData.mimeType=o.mimeType||YE(o.uri),f}).catch(function(f){throw console.error("THREE.GLTFLoader: Couldn't load texture",l),f});return this.sourceCache[e]=u,u}assignTexture(e,t,i,s){let r=this;return this.getDependency("texture",i.index).then(function(o){if(!o)return null;if(i.texCoord!==void 0&&i.texCoord>0&&
(o=o.clone(),o.channel=i.texCoord),r.extensions[nt.KHR_TEXTURE_TRANSFORM]){let a=i.extensions!==void 0?i.extensions[nt.KHR_TEXTURE_TRANSFORM]:void 0;if(a){let l=r.associations.get(o);o=r.extensions[nt.KHR_TEXTURE_TRANSFORM].extendTexture(o,a),r.associations.set(o,l)}}return s!==void 0&&(o.colorSpace=s),e[t]=o,o})}assignFinalMaterial(e){let t=e.geometry,i=e.material,s=t.attributes.tangent===void 0,
r=t.attributes.color!==void 0,o=t.attributes.normal===void 0;if(e.isPoints){let a="PointsMaterial:"+i.uuid,l=this.cache.get(a);l||(l=new Gr,mn.prototype.copy.call(l,i),l.color.copy(i.color),l.map=i.map,l.sizeAttenuation=!1,this.cache.add(a,l)),i=l}else if(e.isLine){let a="LineBasicMaterial:"+i.uuid,l=this.cache.get(a);l||(l=new Hs,mn.prototype.copy.call(l,i),l.color.copy(i.color),l.map=i.map,this.
cache.add(a,l)),i=l}if(s||r||o){let a="ClonedMaterial:"+i.uuid+":";s&&(a+="derivative-tangents:"),r&&(a+="vertex-colors:"),o&&(a+="flat-shading:");let l=this.cache.get(a);l||(l=i.clone(),r&&(l.vertexColors=!0),o&&(l.flatShading=!0),s&&(l.normalScale&&(l.normalScale.y*=-1),l.clearcoatNormalScale&&(l.clearcoatNormalScale.y*=-1)),this.cache.add(a,l),this.associations.set(l,this.associations.get(i))),
i=l}e.material=i}getMaterialType(){return zi}loadMaterial(e){let t=this,i=this.json,s=this.extensions,r=i.materials[e],o,a={},l=r.extensions||{},c=[];if(l[nt.KHR_MATERIALS_UNLIT]){let u=s[nt.KHR_MATERIALS_UNLIT];o=u.getMaterialType(),c.push(u.extendParams(a,r,t))}else{let u=r.pbrMetallicRoughness||{};if(a.color=new Ie(1,1,1),a.opacity=1,Array.isArray(u.baseColorFactor)){let f=u.baseColorFactor;a.color.
setRGB(f[0],f[1],f[2],vn),a.opacity=f[3]}u.baseColorTexture!==void 0&&c.push(t.assignTexture(a,"map",u.baseColorTexture,Vt)),a.metalness=u.metallicFactor!==void 0?u.metallicFactor:1,a.roughness=u.roughnessFactor!==void 0?u.roughnessFactor:1,u.metallicRoughnessTexture!==void 0&&(c.push(t.assignTexture(a,"metalnessMap",u.metallicRoughnessTexture)),c.push(t.assignTexture(a,"roughnessMap",u.metallicRoughnessTexture))),
o=this._invokeOne(function(f){return f.getMaterialType&&f.getMaterialType(e)}),c.push(Promise.all(this._invokeAll(function(f){return f.extendMaterialParams&&f.extendMaterialParams(e,a)})))}r.doubleSided===!0&&(a.side=$n);let h=r.alphaMode||Id.OPAQUE;if(h===Id.BLEND?(a.transparent=!0,a.depthWrite=!1):(a.transparent=!1,h===Id.MASK&&(a.alphaTest=r.alphaCutoff!==void 0?r.alphaCutoff:.5)),r.normalTexture!==
void 0&&o!==En&&(c.push(t.assignTexture(a,"normalMap",r.normalTexture)),a.normalScale=new Fe(1,1),r.normalTexture.scale!==void 0)){let u=r.normalTexture.scale;a.normalScale.set(u,u)}if(r.occlusionTexture!==void 0&&o!==En&&(c.push(t.assignTexture(a,"aoMap",r.occlusionTexture)),r.occlusionTexture.strength!==void 0&&(a.aoMapIntensity=r.occlusionTexture.strength)),r.emissiveFactor!==void 0&&o!==En){let u=r.
emissiveFactor;a.emissive=new Ie().setRGB(u[0],u[1],u[2],vn)}return r.emissiveTexture!==void 0&&o!==En&&c.push(t.assignTexture(a,"emissiveMap",r.emissiveTexture,Vt)),Promise.all(c).then(function(){let u=new o(a);return r.name&&(u.name=r.name),wi(u,r),t.associations.set(u,{materials:e}),r.extensions&&Qs(s,u,r),u})}createUniqueName(e){let t=St.sanitizeNodeName(e||"");return t in this.nodeNamesUsed?t+
"_"+ ++this.nodeNamesUsed[t]:(this.nodeNamesUsed[t]=0,t)}loadGeometries(e){let t=this,i=this.extensions,s=this.primitiveCache;function r(a){return i[nt.KHR_DRACO_MESH_COMPRESSION].decodePrimitive(a,t).then(function(l){return L_(l,a,t)})}let o=[];for(let a=0,l=e.length;a<l;a++){let c=e[a],h=qE(c),u=s[h];if(u)o.push(u.promise);else{let f;c.extensions&&c.extensions[nt.KHR_DRACO_MESH_COMPRESSION]?f=r(
c):f=L_(new ln,c,t),c.mode===jn.TRIANGLE_STRIP?f=f.then(d=>Cd(d,oa)):c.mode===jn.TRIANGLE_FAN&&(f=f.then(d=>Cd(d,Zr))),s[h]={primitive:c,promise:f},o.push(f)}}return Promise.all(o)}loadMesh(e){let t=this,i=this.json,s=this.extensions,r=i.meshes[e],o=r.primitives,a=[];for(let l=0,c=o.length;l<c;l++){let h=o[l].material===void 0?WE(this.cache):this.getDependency("material",o[l].material);a.push(h)}return a.
push(t.loadGeometries(o)),Promise.all(a).then(async function(l){let c=l.slice(0,l.length-1),h=l[l.length-1],u=[];for(let d=0,m=h.length;d<m;d++){let y=h[d],g=o[d],_,v=c[d];if(g.mode===jn.TRIANGLES||g.mode===jn.TRIANGLE_STRIP||g.mode===jn.TRIANGLE_FAN||g.mode===void 0){let M=r.isSkinnedMesh===!0,w=y.hasAttribute("skinIndex")&&y.hasAttribute("skinWeight");M&&w===!1&&console.warn("THREE.GLTFLoader: M\
issing skinIndex or skinWeight attributes. Skinning disabled."),_=M&&w?new Do(y,v):new kt(y,v),_.isSkinnedMesh===!0&&_.normalizeSkinWeights()}else if(g.mode===jn.LINES)_=new Hr(y,v);else if(g.mode===jn.LINE_STRIP)_=new Gs(y,v);else if(g.mode===jn.LINE_LOOP)_=new ko(y,v);else if(g.mode===jn.POINTS)_=new Uo(y,v);else throw new Error("THREE.GLTFLoader: Primitive mode unsupported: "+g.mode);Object.keys(
_.geometry.morphAttributes).length>0&&$E(_,r),_.name=t.createUniqueName(r.name||"mesh_"+e),wi(_,r),g.extensions&&Qs(s,_,g),t.assignFinalMaterial(_),u.push(_)}for(let d=0,m=u.length;d<m;d++)t.associations.set(u[d],{meshes:e,primitives:d});if(u.length===1)return r.extensions&&Qs(s,u[0],r),u[0];let f=new pn;r.extensions&&Qs(s,f,r),t.associations.set(f,{meshes:e});for(let d=0,m=u.length;d<m;d++)f.add(
u[d]);return f})}loadCamera(e){let t,i=this.json.cameras[e],s=i[i.type];if(!s){console.warn("THREE.GLTFLoader: Missing camera parameters.");return}return i.type==="perspective"?t=new Wt(Qr.radToDeg(s.yfov),s.aspectRatio||1,s.znear||1,s.zfar||2e6):i.type==="orthographic"&&(t=new $s(-s.xmag,s.xmag,s.ymag,-s.ymag,s.znear,s.zfar)),i.name&&(t.name=this.createUniqueName(i.name)),wi(t,i),Promise.resolve(
t)}loadSkin(e){let t=this.json.skins[e],i=[];for(let s=0,r=t.joints.length;s<r;s++)i.push(this._loadNodeShallow(t.joints[s]));return t.inverseBindMatrices!==void 0?i.push(this.getDependency("accessor",t.inverseBindMatrices)):i.push(null),Promise.all(i).then(function(s){let r=s.pop(),o=s,a=[],l=[];for(let c=0,h=o.length;c<h;c++){let u=o[c];if(u){a.push(u);let f=new We;r!==null&&f.fromArray(r.array,
c*16),l.push(f)}else console.warn('THREE.GLTFLoader: Joint "%s" could not be found.',t.joints[c])}return new Oo(a,l)})}loadAnimation(e){let t=this.json,i=this,s=t.animations[e],r=s.name?s.name:"animation_"+e,o=[],a=[],l=[],c=[],h=[];for(let u=0,f=s.channels.length;u<f;u++){let d=s.channels[u],m=s.samplers[d.sampler],y=d.target,g=y.node,_=s.parameters!==void 0?s.parameters[m.input]:m.input,v=s.parameters!==
void 0?s.parameters[m.output]:m.output;y.node!==void 0&&(o.push(this.getDependency("node",g)),a.push(this.getDependency("accessor",_)),l.push(this.getDependency("accessor",v)),c.push(m),h.push(y))}return Promise.all([Promise.all(o),Promise.all(a),Promise.all(l),Promise.all(c),Promise.all(h)]).then(function(u){let f=u[0],d=u[1],m=u[2],y=u[3],g=u[4],_=[];for(let M=0,w=f.length;M<w;M++){let A=f[M],b=d[M],
x=m[M],S=y[M],L=g[M];if(A===void 0)continue;A.updateMatrix&&A.updateMatrix();let C=i._createAnimationTracks(A,b,x,S,L);if(C)for(let I=0;I<C.length;I++)_.push(C[I])}let v=new Vo(r,void 0,_);return wi(v,s),v})}createNodeMesh(e){let t=this.json,i=this,s=t.nodes[e];return s.mesh===void 0?null:i.getDependency("mesh",s.mesh).then(function(r){let o=i._getNodeRef(i.meshCache,s.mesh,r);return s.weights!==void 0&&
o.traverse(function(a){if(a.isMesh)for(let l=0,c=s.weights.length;l<c;l++)a.morphTargetInfluences[l]=s.weights[l]}),o})}loadNode(e){let t=this.json,i=this,s=t.nodes[e],r=i._loadNodeShallow(e),o=[],a=s.children||[];for(let c=0,h=a.length;c<h;c++)o.push(i.getDependency("node",a[c]));let l=s.skin===void 0?Promise.resolve(null):i.getDependency("skin",s.skin);return Promise.all([r,Promise.all(o),l]).then(
function(c){let h=c[0],u=c[1],f=c[2];f!==null&&h.traverse(function(d){d.isSkinnedMesh&&d.bind(f,jE)});for(let d=0,m=u.length;d<m;d++)h.add(u[d]);if(h.userData.pivot!==void 0&&u.length>0){let d=h.userData.pivot,m=u[0];h.pivot=new H().fromArray(d),h.position.x-=d[0],h.position.y-=d[1],h.position.z-=d[2],m.position.set(0,0,0),delete h.userData.pivot}return h})}_loadNodeShallow(e){let t=this.json,i=this.
extensions,s=this;if(this.nodeCache[e]!==void 0)return this.nodeCache[e];let r=t.nodes[e],o=r.name?s.createUniqueName(r.name):"",a=[],l=s._invokeOne(function(c){return c.createNodeMesh&&c.createNodeMesh(e)});return l&&a.push(l),r.camera!==void 0&&a.push(s.getDependency("camera",r.camera).then(function(c){return s._getNodeRef(s.cameraCache,r.camera,c)})),s._invokeAll(function(c){return c.createNodeAttachment&&
c.createNodeAttachment(e)}).forEach(function(c){a.push(c)}),this.nodeCache[e]=Promise.all(a).then(function(c){let h;if(r.isBone===!0?h=new Br:c.length>1?h=new pn:c.length===1?h=c[0]:h=new Et,h!==c[0])for(let u=0,f=c.length;u<f;u++)h.add(c[u]);if(r.name&&(h.userData.name=r.name,h.name=o),wi(h,r),r.extensions&&Qs(i,h,r),r.matrix!==void 0){let u=new We;u.fromArray(r.matrix),h.applyMatrix4(u)}else r.translation!==
void 0&&h.position.fromArray(r.translation),r.rotation!==void 0&&h.quaternion.fromArray(r.rotation),r.scale!==void 0&&h.scale.fromArray(r.scale);if(!s.associations.has(h))s.associations.set(h,{});else if(r.mesh!==void 0&&s.meshCache.refs[r.mesh]>1){let u=s.associations.get(h);s.associations.set(h,{...u})}return s.associations.get(h).nodes=e,h}),this.nodeCache[e]}loadScene(e){let t=this.extensions,
i=this.json.scenes[e],s=this,r=new pn;i.name&&(r.name=s.createUniqueName(i.name)),wi(r,i),i.extensions&&Qs(t,r,i);let o=i.nodes||[],a=[];for(let l=0,c=o.length;l<c;l++)a.push(s.getDependency("node",o[l]));return Promise.all(a).then(function(l){for(let h=0,u=l.length;h<u;h++){let f=l[h];f.parent!==null?r.add(A_(f)):r.add(f)}let c=h=>{let u=new Map;for(let[f,d]of s.associations)(f instanceof mn||f instanceof
tn)&&u.set(f,d);return h.traverse(f=>{let d=s.associations.get(f);d!=null&&u.set(f,d)}),u};return s.associations=c(r),r})}_createAnimationTracks(e,t,i,s,r){let o=[],a=e.name?e.name:e.uuid,l=[];function c(d){d.morphTargetInfluences&&l.push(d.name?d.name:d.uuid)}vs[r.path]===vs.weights?(c(e),e.isGroup&&e.children.forEach(c)):l.push(a);let h;switch(vs[r.path]){case vs.weights:h=Gi;break;case vs.rotation:
h=Vi;break;case vs.translation:case vs.scale:h=ps;break;default:i.itemSize===1?h=Gi:h=ps;break}let u=s.interpolation!==void 0?VE[s.interpolation]:Bs,f=this._getArrayFromAccessor(i);for(let d=0,m=l.length;d<m;d++){let y=new h(l[d]+"."+vs[r.path],t.array,f,u);s.interpolation==="CUBICSPLINE"&&this._createCubicSplineTrackInterpolant(y),o.push(y)}return o}_getArrayFromAccessor(e){let t=e.array;if(e.normalized){
let i=sf(t.constructor),s=new Float32Array(t.length);for(let r=0,o=t.length;r<o;r++)s[r]=t[r]*i;t=s}return t}_createCubicSplineTrackInterpolant(e){e.createInterpolant=function(i){let s=this instanceof Vi?tf:qc;return new s(this.times,this.values,this.getValueSize()/3,i)},e.createInterpolant.isInterpolantFactoryMethodGLTFCubicSpline=!0}};function JE(n,e,t){let i=e.attributes,s=new bn;if(i.POSITION!==
void 0){let a=t.json.accessors[i.POSITION],l=a.min,c=a.max;if(l!==void 0&&c!==void 0){if(s.set(new H(l[0],l[1],l[2]),new H(c[0],c[1],c[2])),a.normalized){let h=sf(no[a.componentType]);s.min.multiplyScalar(h),s.max.multiplyScalar(h)}}else{console.warn("THREE.GLTFLoader: Missing min/max properties for accessor POSITION.");return}}else return;let r=e.targets;if(r!==void 0){let a=new H,l=new H;for(let c=0,
h=r.length;c<h;c++){let u=r[c];if(u.POSITION!==void 0){let f=t.json.accessors[u.POSITION],d=f.min,m=f.max;if(d!==void 0&&m!==void 0){if(l.setX(Math.max(Math.abs(d[0]),Math.abs(m[0]))),l.setY(Math.max(Math.abs(d[1]),Math.abs(m[1]))),l.setZ(Math.max(Math.abs(d[2]),Math.abs(m[2]))),f.normalized){let y=sf(no[f.componentType]);l.multiplyScalar(y)}a.max(l)}else console.warn("THREE.GLTFLoader: Missing mi\
n/max properties for accessor POSITION.")}}s.expandByVector(a)}n.boundingBox=s;let o=new Tn;s.getCenter(o.center),o.radius=s.min.distanceTo(s.max)/2,n.boundingSphere=o}function L_(n,e,t){let i=e.attributes,s=[];function r(o,a){return t.getDependency("accessor",o).then(function(l){n.setAttribute(a,l)})}for(let o in i){let a=nf[o]||o.toLowerCase();a in n.attributes||s.push(r(i[o],a))}if(e.indices!==
void 0&&!n.index){let o=t.getDependency("accessor",e.indices).then(function(a){n.setIndex(a)});s.push(o)}return et.workingColorSpace!==vn&&"COLOR_0"in i&&console.warn(`THREE.GLTFLoader: Converting vertex colors from "srgb-linear" to "${et.workingColorSpace}" not supported.`),wi(n,e),JE(n,e,t),Promise.all(s).then(function(){return e.targets!==void 0?XE(n,e.targets,t):n})}function D_(n){let e=atob(n),t=new Uint8Array(e.length);for(let i=0;i<e.length;i++)t[i]=e.charCodeAt(i);return t}var Yc=class extends pn{parts=new Map;fixed=new pn;own=new Map;ghost=Rd();tints=new Map;async load(e,t,i){let s=await new Xc().parseAsync(D_(i).buffer,""),r=new Map(e.parts.map((o,a)=>[o.id,a]));s.scene.traverse(o=>{o instanceof kt&&(o.material instanceof zi&&(o.material.metalness=Math.min(o.material.metalness,.15),o.material.roughness=Math.min(Math.max(o.material.roughness,.35),.6),s.parser.json.
materials===void 0&&(o.material.color=new Ie("#A9B4C0"))),this.own.set(o,o.material))});for(let o of[...s.scene.children]){let a=r.get(o.userData.part);a!==void 0&&this.parts.set(a,o),(a===void 0?this.fixed:this).add(o)}this.fixed.position.fromArray(t.origin).negate(),this.add(this.fixed)}dress(e,t){e.traverse(i=>{i instanceof kt&&(i.material=t==="own"?this.own.get(i):t==="ghost"?this.ghost:this.tint(
t,i),i.castShadow=t!=="ghost")})}partHit(e){var i;let t=e;for(;t.parent&&t.parent!==this;)t=t.parent;return(i=[...this.parts].find(([,s])=>s===t))==null?void 0:i[0]}tint(e,t){let i=!t.geometry.hasAttribute("normal"),s=2*e.getHex()+Number(i),r=this.tints.get(s)??new Ws({color:e,flatShading:i,shininess:45});return this.tints.set(s,r),r}};var KE=new Ie("#BB1133"),ZE="#E6DDC6",of=new H(0,1,0),QE=["jacket","legs","head","stand"],jc=([n,e])=>new bn(new H(...n),new H(...e)),Jc=class extends Io{constructor(t,i){super();this.report=t;this.scene=i;this.equipment=jc(i.bounds),this.site=jc(i.laydown).union(this.equipment),this.targets=rp(t),this.feet=i.walks.map(()=>new H);let s=new Map(QE.map(r=>[r,i.walks.length]));for(let r of[...i.fixed,
...i.movers.map(o=>o.body)])r&&s.set(r.shape,(s.get(r.shape)??0)+1);this.batches=new Wc(i.shapes,s),this.add(this.batches,this.model),this.addLights(),this.addFloor()}report;scene;equipment;site;batches;model=new Yc;targets;places=new Map;feet;colours=new Map;placement=new We;turn=new $t;pose(t,i){let[s,r]=[new H,new H];this.batches.refill(()=>{for(let o of this.scene.fixed)this.placement.compose(
s.fromArray(o.centre),this.turn.fromArray(o.turn),r.fromArray(o.scale)),this.batches.put(o.shape,this.placement,i?void 0:this.colour(o.colour));for(let o of this.scene.movers)this.posePart(o,t,i,r);t.time!==void 0&&this.poseCrew(t.time)}),this.model.dress(this.model.fixed,i?"ghost":"own")}partOn(t){let i=t.intersectObjects([this.batches,this.model]),s=i.map(o=>this.batches.partHit(o)??this.model.partHit(
o.object)),r=i.findIndex(o=>o.object.castShadow);return r>=0?s[r]:s.find(o=>o!==void 0)}posePart(t,i,s,r){let{part:o,path:a,turns:l,body:c}=t,[h,u]=[i.progress[o],this.scene.pathShares],f=this.places.get(o)??new H;if(this.places.set(o,f),h<=0||h>=1){let _=h<=0?0:a.length-1;f.fromArray(a[_]),this.turn.fromArray(l[_])}else{let _=Ai(u,h,M=>M),v=(h-u[_])/(u[_+1]-u[_]);f.fromArray(a[_]).lerp(new H(...a[_+
1]),v),this.turn.fromArray(l[_]).slerp(new $t(...l[_+1]),v)}let d=i.lit.get(o),m=d?this.colour(d):this.targets.has(o)?KE:void 0,y=s&&!m&&h<=0&&(this.targets.size>0||i.litMatter),g=this.model.parts.get(o);if(c){let _=y?void 0:m??this.colour(i.plain?ZE:es(this.report,o));this.batches.put(c.shape,this.placement.compose(f,this.turn,r.fromArray(c.scale)),_,o)}else g&&(g.position.copy(f),this.model.dress(
g,y?"ghost":m??"own"))}poseCrew(t){let{walks:i,workerHeight:s,colours:r}=this.scene;i.forEach((o,a)=>{let l=Ai(o,t,_=>_[0]),[c,h]=[o[Math.max(l,0)],o[Math.min(l+1,o.length-1)]],u=h[0]>c[0]?Tt((t-c[0])/(h[0]-c[0]),0,1):0,[,f,d,m,y]=c.map((_,v)=>_+(h[v]-_)*u),g=this.feet[a].set(f,d,m);this.placement.compose(g,this.turn.setFromAxisAngle(of,y),new H().setScalar(s)),this.batches.put("jacket",this.placement,
this.colour(this.report.workers[a].colour)),this.batches.put("legs",this.placement,this.colour(r.trousers)),this.batches.put("head",this.placement,this.colour(r.skin)),this.placement.makeScale(s/6,d,s/6).setPosition(f,0,m),d>s/100&&this.batches.put("stand",this.placement,this.colour(r.frame))})}colour(t){let i=this.colours.get(t)??new Ie(t);return this.colours.set(t,i),i}addLights(){let t=this.site.
getSize(new H).length()/2+this.scene.workerHeight,i=new H(...this.scene.view),s=new ms("#ffffff",1.5);this.site.getCenter(s.target.position),s.position.copy(i).applyAxisAngle(of,.8).setY(1.3).setLength(t*2),s.position.add(s.target.position),s.castShadow=!0,s.shadow.mapSize.setScalar(1024),s.shadow.radius=2,Object.assign(s.shadow.camera,{left:-t,right:t,top:t,bottom:-t}),Object.assign(s.shadow.camera,
{near:t/2,far:t*5});let r=new ms("#ffffff",.75);r.position.copy(i).applyAxisAngle(of,-1.2),this.add(s,s.target,r,new Xo("#ffffff","#8a929c",1.5))}addFloor(){let{colours:t,laydown:i,workerHeight:s}=this.scene,r=this.site.getSize(new H),o=10**Math.round(Math.log10(r.length()/12)),a=Math.ceil((Math.max(r.x,r.z)*1.5+3*s)/o),l=new Ko(a*o,a,t.mat,t.mat);this.site.getCenter(l.position).setY(0);let c=(d,m)=>new Vs(
d,m).rotateX(-Math.PI/2),h=new kt(c(a*o,a*o),new Ho({opacity:.16}));h.position.copy(l.position),h.receiveShadow=!0;let u=jc(i).getSize(new H),f=new kt(c(u.x,u.z),new En({color:t.mat}));jc(i).getCenter(f.position).setY(0);for(let d of[l,f,h])d.material.depthWrite=!1,d.renderOrder=-1;this.background=new Ie(t.floor),this.add(l,f,h)}};var Kc=class n{constructor(e,t,i,s){this.canvas=e;this.report=i;this.scene=s;this.renderer=new Bc({canvas:e,context:t}),this.renderer.setPixelRatio(Math.min(devicePixelRatio,2)),this.renderer.shadowMap.enabled=!0,this.renderer.debug.checkShaderErrors=!1,this.stage=new Jc(i,s);let r=this.stage.site.getSize(new H).length()+s.workerHeight;Object.assign(this.camera,{near:r/200,far:r*30}),this.controls=
new Vc(this.camera,e),Object.assign(this.controls,{maxPolarAngle:Math.PI*.53,minDistance:r/60,maxDistance:r*8}),this.controls.addEventListener("change",()=>this.redraw()),this.controls.addEventListener("start",()=>{this.moved=!0}),e.addEventListener("webglcontextrestored",()=>this.redraw()),this.observer.observe(e)}canvas;report;scene;stage;onDraw=()=>{};renderer;camera=new Wt(26);controls;observer=new ResizeObserver(
()=>this.redraw());picture;seeThrough=!1;followed;moved=!1;frame=0;static open(e,t,i){let s=e.getContext("webgl2",{antialias:!0,preserveDrawingBuffer:!0});return s?new n(e,s,t,i):void 0}close(){cancelAnimationFrame(this.frame),this.observer.disconnect(),this.controls.dispose(),this.renderer.dispose(),this.renderer.forceContextLoss()}show(e,t){[this.picture,this.seeThrough]=[e,t],this.redraw()}follow(e){
if(e!==this.followed){if(this.followed=e,this.moved=e!==void 0,e!==void 0){let t=this.stage.feet[e].clone().setY(0).normalize();t.applyAxisAngle(new H(0,1,0),.6).setY(.5),this.camera.position.copy(this.controls.target).add(t.setLength(4.6*this.scene.workerHeight))}this.redraw()}}reset(){this.moved=this.followed!==void 0,this.redraw()}orbit(e,t,i){let s=new gs().setFromVector3(this.camera.position.
clone().sub(this.controls.target));s.theta+=e,s.phi=Tt(s.phi-t,.05,this.controls.maxPolarAngle),s.radius/=i,this.camera.position.setFromSpherical(s).add(this.controls.target),this.moved=!0,this.redraw()}partAt(e,t){let i=new Jo,s=new Fe(2*e/this.canvas.clientWidth-1,1-2*t/this.canvas.clientHeight);return i.setFromCamera(s,this.camera),this.stage.partOn(i)}pixelOf(e){var o;let t=(o="part"in e?this.
stage.places.get(e.part):this.stage.feet[e.worker])==null?void 0:o.clone();if(!t)return;"worker"in e&&(t.y+=this.scene.workerHeight*1.03);let{x:i,y:s,z:r}=t.project(this.camera);if(!(Math.max(Math.abs(i),Math.abs(s),Math.abs(r))>1))return[(i+1)/2*this.canvas.clientWidth,(1-s)/2*this.canvas.clientHeight]}inspect(){this.draw();let e=new Map,t=(i,s,r)=>e.set(this.report.parts[i].id,{at:s.elements.slice(
12,15),solid:r,pixel:this.pixelOf({part:i})});for(let i of this.stage.batches.all())i.parts.forEach((s,r)=>{s!==void 0&&t(s,i.mesh.getMatrixAt(r,new We),i.mesh.castShadow)});for(let[i,s]of this.stage.model.parts)t(i,s.matrixWorld,s.getObjectByProperty("castShadow",!0)!==void 0);return{parts:Object.fromEntries(e),feet:this.stage.feet.map(i=>i.toArray()),looksAt:this.controls.target.toArray(),camera:this.
camera.position.toArray(),drawCalls:this.renderer.info.render.calls}}redraw(){this.frame||=requestAnimationFrame(()=>this.draw())}draw(){let{clientWidth:e,clientHeight:t}=this.canvas;if(this.picture&&e&&t){if(this.renderer.getSize(new Fe).equals(new Fe(e,t))||this.renderer.setSize(e,t,!1),this.camera.aspect=e/t,this.camera.updateProjectionMatrix(),this.stage.pose(this.picture,this.seeThrough),this.
moved||this.frameAll(),this.followed!==void 0){let i=this.stage.feet[this.followed].clone();i.y+=this.scene.workerHeight*.7,this.camera.position.add(i.clone().sub(this.controls.target)),this.controls.target.copy(i)}this.controls.update(),this.renderer.render(this.stage,this.camera),this.onDraw()}cancelAnimationFrame(this.frame),this.frame=0}frameAll(){var v;let{laydown:e,bounds:t,walks:i,workerHeight:s,
view:r}=this.scene,o=M=>[0,1,2,3,4,5,6,7].map(w=>new H(M[w&1][0],M[w>>1&1][1],M[w>>2][2])),a=i.flatMap(([[,M,w,A]])=>[new H(M,w+s*1.3,A),new H(M,0,A)]),l=((v=this.picture)==null?void 0:v.time)!==void 0,c=l&&this.camera.aspect>1.5,h=[...o(t),...c?o(e):[],...l?a:[]],u=new H(...r),f=new H(0,1,0).cross(u).normalize(),d=Math.tan(this.camera.fov*Math.PI/360),[m,y]=[{axis:f,slope:d*this.camera.aspect},{axis:u.
clone().cross(f),slope:d}].map(({axis:M,slope:w})=>{let[A,b]=[1,-1].map(x=>Math.max(...h.map(S=>x*S.dot(M)+w*S.dot(u))));return{offset:M.multiplyScalar((A-b)/2),distance:(A+b)/2/w}}),g=eA(this.stage.equipment).dot(u);this.controls.target.copy(m.offset).add(y.offset).addScaledVector(u,g);let _=(Math.max(m.distance,y.distance)-g)*1.02;this.camera.position.copy(this.controls.target).addScaledVector(u,
_)}},eA=n=>n.getCenter(new H);var tA=3,O_={ArrowLeft:[-.15,0,1],ArrowRight:[.15,0,1],ArrowUp:[0,.1,1],ArrowDown:[0,-.1,1],"+":[0,0,1.2],"=":[0,0,1.2],"-":[0,0,1/1.2]};function Zc(n){let e=De(),[t,i]=Ue(),{scene:s}=n.report,r=lt(()=>({scene:s}),[s]);return!s||t?p("p",{class:"no-view",children:e[t??"noPositions"]}):p(nA,{...n,scene:s,onTrouble:i},r)}function nA(n){let{report:e,scene:t,picture:i,follow:s,onPick:r,onReset:o,onTrouble:a}=n,
l=De(),c=bt(null),h=bt(null),u=bt([0,0]),[f,d]=Ue(),[m,y]=Ue(!1),g=m?[...(f==null?void 0:f.stage.targets)??[]].slice(0,tA):[],_=[...n.tags,...g.map(v=>({anchor:{part:v},colour:"var(--critical)",content:`★ ${l.target}`}))];return It(()=>{let v=c.current,M=v&&Kc.open(v,e,t);return M?((t.model?M.stage.model.load(e,t,t.model):Promise.resolve()).then(()=>d(Object.assign(v,{viewer:M}).viewer),()=>a("b\
adModel")),()=>M.close()):a("noWebGl")},[e,t,a]),Bn(()=>{f&&(f.onDraw=()=>{var v;iA(f,_,h.current),(v=c.current)==null||v.setAttribute("aria-busy","false")},f.follow(s),f.show(i,m))}),p("div",{class:"view3d",children:[p("canvas",{ref:c,tabIndex:0,role:"img","aria-label":l.view3dHelp,onPointerDown:v=>{u.current=[v.clientX,v.clientY]},onClick:v=>{if(Math.hypot(v.clientX-u.current[0],v.clientY-u.current[1])>
6)return;let M=f==null?void 0:f.partAt(v.offsetX,v.offsetY);M!==void 0&&r(M)},onKeyDown:v=>{!(v.key in O_)||v.ctrlKey||v.metaKey||v.altKey||(v.preventDefault(),f==null||f.orbit(...O_[v.key]))}}),p("div",{ref:h,class:"tags","aria-hidden":"true",children:_.map((v,M)=>p("span",{class:"tag",style:{"--tag":v.colour},children:v.content},M))}),p("div",{class:"view-buttons screen-only",children:[p("button",
{type:"button","aria-pressed":m,onClick:()=>y(!m),children:l.seeThrough}),p("button",{type:"button",onClick:()=>{o==null||o(),f==null||f.reset()},children:l.resetView})]}),!t.model&&p("span",{class:"caption",children:l.schematic})]})}function iA(n,e,t){let i=[...(t==null?void 0:t.children)??[]],s=i.map(a=>[a.offsetWidth,a.offsetHeight+2]),r=(t==null?void 0:t.clientWidth)??0,o=[];i.forEach((a,l)=>{
let c=e[l]&&n.pixelOf(e[l].anchor);if(a.style.visibility=c?"visible":"hidden",!c)return;let[h,u]=s[l],f={x:Tt(c[0],h/2,r-h/2),y:c[1]-8,width:h},d=(y,g)=>Math.abs(y.x-f.x)<(y.width+h)/2&&Math.abs(y.y-g)<u-1,m=[0,-1,-2,-3,1,2].map(y=>f.y+y*u).filter(y=>y>u);f.y=m.find(y=>!o.some(g=>d(g,y)))??f.y,o.push(f),a.style.left=`${Math.round(f.x-h/2)}px`,a.style.top=`${Math.round(f.y-u+2)}px`,a.style.setProperty(
"--stem",`${Math.max(c[1]-f.y,0)}px`)})}function k_({report:n,step:e,onSelect:t}){let i=De(),s=n.parts[e.part],r=e.cause.step,o=Math.max(0,...e.changeovers.map(({begin:l,end:c})=>c-l)),a=[[i.time,[`${qe(e.start)} – ${qe(e.end)}`,p(mo,{part:s,of:"duration"},"guess")]],[i.start,Nn(n,e.start)],[i.workers,Ps(i,n,e.workers)],[i.tool,p(Ya,{report:n,part:e.part},"tool")],[i.changeover,o>=.5&&qe(o)],[i.skill,s.skill],[i.needs,e.needs.map(l=>n.
resources[l].name).join(i.separator)],[i.waitAfter,e.action==="remove"&&s.wait&&qe(s.wait)]];return p(Ne,{children:[p("h3",{children:In(i,n,e)}),p("p",{class:"note why",children:[p("b",{children:i.why}),La(i,n,e)," ",r!==void 0&&p("button",{type:"button",class:"link",onClick:()=>t(r),children:i.showCause})]}),p("dl",{class:"facts",children:a.filter(([,l])=>l).map(([l,c])=>p(Ne,{children:[p("dt",{children:l}),
p("dd",{children:c})]},l))}),p(ja,{part:s})]})}var Qc=[1,2,5,10,30,60,120,300,1e3,3e3,1e4],sA="#1F2933";function U_({report:n,playhead:e,selected:t,onSelect:i}){let s=De(),r=uo(e),[o,a]=Ue(),l=lt(()=>Pa(n),[n]),c=l.map((m,y)=>sp(n,y,m,r)),h=ip(n,r),u=new Map,f=c.map(({kind:m,step:y},g)=>{let{name:_,colour:v}=n.workers[g],M=y===void 0?void 0:Cs(n,n.steps[y].part);m==="working"&&y!==void 0&&u.set(n.steps[y].part,v);let w=p(Ne,{children:[p("b",{children:Ln(
l.length>4?_:s.worker(_),130)}),M&&` · ${Ln(M.name,130)}`]});return{anchor:{worker:g},colour:v,content:w}});if(t!==void 0){let{part:m}=n.steps[t];f.push({anchor:{part:m},colour:sA,content:Ln(Pn(n.parts[m]),200)})}function d(m){let y=[...n.steps.keys()].filter(_=>n.steps[_].part===m),g=y.find(_=>n.steps[_].end>r)??y.pop();g!==void 0&&i(g)}return p("div",{class:"workbench",children:[p("section",{class:"\
card scene","aria-label":s.view3d,children:[p(Zc,{report:n,picture:{progress:h,lit:u,time:r},tags:f,follow:o,onPick:d,onReset:()=>a(void 0)}),p(rA,{report:n,playhead:e})]}),p("div",{class:"card side screen-only",children:[p("div",{class:"spread",children:[p("h2",{children:s.workers}),p("small",{children:s.partsOff(h.filter(m=>m>=1).length,n.steps.filter(m=>m.action==="remove").length)})]}),p("ul",
{class:"crew",tabIndex:0,children:c.map(({kind:m,step:y},g)=>{let _=s.worker(n.workers[g].name),v=y===void 0?"":In(s,n,n.steps[y]);return p("li",{style:{borderColor:n.workers[g].colour},children:[p("div",{children:[p("b",{children:_})," ",p("small",{children:s.activity[m]}),p("p",{children:m==="working"||!v?v:`${s.next} ${v}`})]}),n.scene&&p("button",{type:"button","aria-label":s.followWorker(_),"\
aria-pressed":o===g,onClick:()=>a(o===g?void 0:g),children:s.follow})]},g)})}),p("div",{class:"details","aria-live":"polite",tabIndex:0,children:t===void 0?p("p",{class:"help",children:s.pickStep}):p(k_,{report:n,step:n.steps[t],onSelect:i})})]})]})}function rA({report:n,playhead:e}){let t=De(),i=uo(e);return p("div",{class:"transport screen-only",children:[p("button",{type:"button",class:"primary",
onClick:()=>e.playing?e.pause():e.play(),children:[p("svg",{viewBox:"0 0 10 10","aria-hidden":"true",children:p("path",{d:e.playing?"M1 0h3v10H1zM6 0h3v10H6z":"M1 0l9 5l-9 5z"})}),e.playing?t.pause:t.play]}),p("input",{type:"range","aria-label":t.time,"aria-valuetext":qe(i),min:0,max:n.makespan,step:"any",value:i,onInput:s=>e.seek(s.currentTarget.valueAsNumber)}),p("span",{class:"clock",children:[
p("b",{children:qe(i)})," / ",qe(n.makespan),p("small",{children:Nn(n,i,i>=n.makespan)})]}),p("select",{"aria-label":t.speed,value:e.speed,onChange:s=>e.setSpeed(Number(s.currentTarget.value)),children:Qc.map(s=>p("option",{value:s,children:[s,"×"]},s))})]})}var oA=100;function F_({report:n}){let[e,t]=Ue(),i=bt(null),{playhead:s,select:r,figures:o,overview:a}=lt(()=>{let l=Qc.find(f=>n.makespan/f<=oA)??Math.max(...Qc),c=new cr(n.makespan,l),h=f=>{t(f),c.pause(),c.seek(n.steps[f].start)};return{playhead:c,select:h,figures:p(_p,{report:n}),overview:p(mm,{report:n,onSelect:f=>{var d;h(f),(d=i.current)==null||d.scrollIntoView()}})}},[n]);return It(()=>()=>s.
pause(),[s]),p(Ne,{children:[o,p("div",{ref:i,class:"player",children:[p(U_,{report:n,playhead:s,selected:e,onSelect:r}),p("section",{class:"card timeline",children:p(za,{report:n,playhead:s,selected:e,onSelect:r})})]}),a,n.notes&&p("p",{class:"help",children:n.notes})]})}var[fa,af,aA,lf]=[64,28,12,42];function er(n,e,t){let i=Math.max(e,n+1);return{low:n,high:i,step:Oa((i-n)/6),format:qe,title:t}}function B_({low:n,high:e,step:t}){let i=Math.ceil(n/t);return Array.from({length:Math.floor(e/t)-i+1},(s,r)=>(i+r)*t)}function io({label:n,height:e,across:t,up:i,children:s}){let r=bt(null),o=Math.max(Ua(r),200),a=c=>fa+(c-t.low)/(t.high-t.low)*(o-fa-af),l=c=>e-lf-(c-i.low)/
(i.high-i.low)*(e-aA-lf);return p("div",{ref:r,class:"chart",children:p("svg",{width:o,height:e,role:"img","aria-label":n,children:[B_(i).map(c=>p("g",{children:[p("path",{class:"rule",d:`M${fa} ${l(c)}H${o-af}`}),p("text",{x:fa-8,y:l(c)+4,class:"ends",children:i.format(c)})]},c)),B_(t).map(c=>p("text",{x:a(c),y:e-lf+17,children:t.format(c)},c)),p("text",{x:(fa+o-af)/2,y:e-6,children:t.title}),s(a,
l)]})})}function z_({run:n,onChange:e}){let[t,i]=[De(),Me()],{makespan:s,lower_bound:r,elapsed:o,history:a}=n.status??{};if(typeof s!="number"||!(a!=null&&a.length))return p("section",{class:"card search",children:[p("h2",{children:i.searching}),p(Hn,{run:n,onChange:e})]});let l=[...a,[o??0,s,r??null]],c=l.flatMap(([,m,y])=>[m,y??m]),[h,u]=[Math.min(...c),Math.max(...c)],f=(u-h)/12+1,d=[["best",i.best,qe(
s)],["bound",t.bound,r?qe(r):"–"],["gap",i.gap,r?un(1-r/s,1):"–"]];return p("section",{class:"card search",children:[p("div",{class:"spread",children:[p("h2",{children:i.searching}),p(Ph,{run:n,onChange:e})]}),p("dl",{children:d.map(([m,y,g])=>p("div",{class:m,children:[p("dt",{children:y}),p("dd",{children:g})]},m))}),p(io,{label:i.searching,height:340,across:er(0,Math.max((o??0)*1.05,3),i.searched),
up:er(Math.max(h-f,0),u+f),children:(m,y)=>{let g=_=>l.filter(v=>v[_]!==null).map((v,M)=>M?`H${m(v[0])}V${y(v[_]??0)}`:`M${m(v[0])} ${y(v[_]??0)}`).join("");return p(Ne,{children:[p("path",{class:"between",d:l.slice(1).map(([_],v)=>{let[M,w,A]=l[v];return`M${m(M)} ${y(w)}H${m(_)}V${y(A??w)}H${m(M)}z`}).join("")}),p("path",{class:"curve bound",d:g(2)}),p("path",{class:"curve",d:g(1)}),p("circle",{class:"\
point",cx:m(o??0),cy:y(s),r:4})]})}}),p("p",{class:"help",children:i.boundHelp})]})}var pa=n=>li(n&&`/ui/runs/${n.id}/view`);function H_({job:n}){let e=ai(n.runs,r=>r.kind==="plan"&&!r.request.overrides),{value:t,error:i}=pa(n.plan),s=lt(()=>{var r;return t&&p(F_,{report:t},(r=n.plan)==null?void 0:r.id)},[t]);return e&&Bt(e)?p(z_,{run:e,onChange:n.reloadRuns}):p(Ne,{children:[e&&p(Hn,{run:e,onChange:n.reloadRuns}),n.plan?p(ar,{job:n,plan:n.plan}):p(ts,{job:n}),n.plan&&(s??p(ci,{error:i}))]})}function eh({report:n,time:e=0,...t}){let[i,s]=Ue(),r=lt(()=>Object.assign(new cr(n.makespan,1),{time:e}),[n,e]);return p("section",{class:"card timeline",children:p(za,{report:n,playhead:r,selected:i,onSelect:s,...t},t.seconds)})}function th({job:n,run:e,title:t,help:i,request:s,options:r,children:o}){let a=Me();return p("section",{class:"card study",children:[p("div",{class:"spread",children:[p("h2",{children:t}),p("div",{class:"buttons",children:[r,p(ct,{disabled:Bt(e),onClick:()=>n.start(s),children:a.calculate})]})]}),e&&p(Hn,{run:e,onChange:n.reloadRuns}),e!=null&&e.summary?p(Ne,{children:[o,p("div",{class:"buttons fi\
les",children:[["png","svg","json"].map(l=>p(Da,{path:`${Lt}/runs/${e.id}/file.${l}`,title:"↓"},l)),Is(n,e)&&p("span",{class:"chip outdated",children:a.outdated})]})]}):p("p",{class:"help",children:i})]})}function G_({job:n}){let e=Me(),t=ai(n.runs,({kind:o})=>o==="crew"),{crew:i=2}=n.saved.data,s=Math.max((Array.isArray(i)?i.length:Number(i))-4,1),r=Array.from({length:8},(o,a)=>Math.min(s+a,200));return p(th,{job:n,run:t,title:e.crewStudy,help:e.crewHelp,request:{kind:"crew",sizes:r},children:!!(t!=null&&t.summary)&&p(lA,{...t==null?void 0:t.summary})})}function lA({sizes:n,recommended:e,additions:[
t]}){let i=Me(),[s,r]=[n[0].size-.5,n[n.length-1].size+.5];return p(Ne,{children:[p("p",{class:"verdict",children:[e?i.send(e):i.stillGains," ",(t==null?void 0:t.gain)>.001&&i.oneMore(t.name==="helper"?i.helper:t.name,un(t.gain,1))]}),p(io,{label:i.crewStudy,height:230,across:{low:s,high:r,step:1,format:String,title:i.people},up:er(0,n[0].makespan*1.12),children:(o,a)=>n.map(({size:l,makespan:c,labour_hours:h})=>p(
"g",{class:l===e?"column marked":"column",children:[p("title",{children:`${i.labour}: ${h.toFixed(1)}`}),p("path",{d:`M${o(l-.3)} ${a(0)}V${a(c)}H${o(l+.3)}V${a(0)}z`}),p("text",{x:o(l),y:a(c)-5,children:qe(c)})]},l))})]})}var Mi=(n,e)=>({name:n,width:e,key:n}),bs=(n,e=88)=>({name:n,width:e,key:n,numeric:!0}),Gt=[Mi("id",72),Mi("name",130),bs("duration",100),Mi("tool",90),Mi("after",120),Mi("group",92),Mi("skill",88),bs("workers",72),Mi("needs",84),...["x","y","z"].map((n,e)=>({...bs(n,76),key:"position",item:[e,3]})),bs("wait"),bs("service"),bs("refit"),{...bs("shortest",96),key:"duration_range",item:[0,2]},{...bs(
"longest",96),key:"duration_range",item:[1,2]},Mi("notes",200),Mi("unsettled",200),Mi("node",120)];function Yi(n,{key:e,item:t}){let i=n==null?void 0:n[e];return Array.isArray(i)?t?String(i[t[0]]??""):i.some(s=>/[,;，；、\n]/.test(s))?JSON.stringify(i):i.join(", "):String(i??"")}var[cA,hA,uA]=[216,30,1e3];function V_(n,e){let[t,i]=[[e],n.slice(0,uA)];for(let s of Gt){let r=s.numeric?[]:i.map(o=>1.1*
sr(Yi(o,s))+hA);t.push(t[t.length-1]+Math.round(Tt(Math.max(...r),s.width,cA)))}return t}function W_(n,{key:e,item:t},i){let{[e]:s,...r}=n;if(!t)return i?{...r,[e]:i}:r;let o=Array.from({length:t[1]},(a,l)=>l===t[0]?i:(s==null?void 0:s[l])??"");return o.every(a=>a==="")?r:{...r,[e]:o}}var X_=(n,{key:e})=>{var t;return(n==null?void 0:n[e])!==void 0&&((t=n.estimate)==null?void 0:t[e])===n[e]};function cf({
path:[n,e,t,i]}){if(n!=="parts"||typeof e!="number")return[];let s=o=>o.key===t&&(!o.item||i===void 0||o.item[0]===i),r=[...Gt.keys()].filter(o=>s(Gt[o]));return(r.length?r:[0]).map(o=>[e,o])}var nn=n=>String((n==null?void 0:n.id)??""),hf=n=>n!=null&&n.length?n:void 0;function ma(n,e,t,i){let s=[...n.parts];return i.forEach((r,o)=>{let a=s[e+o]??{};r.forEach((l,c)=>{let h=Gt[t+c];h&&l!==Yi(a,h)&&(a=W_(a,h,l.trim()))}),e+o<n.parts.length?s[e+o]=a:Object.keys(a).length&&s.push(a)}),{...n,parts:s}}function $_(n,e,t){var o,a;let[i,s]=[nn(n.parts[e]),ma(n,e,0,[[t]])];if(!i||!t||n.parts.some(
(l,c)=>c!==e&&[i,t].includes(nn(l))))return s;let r=l=>String(l)===i?t:l;return{...s,targets:(o=n.targets)==null?void 0:o.map(r),interference:(a=n.interference)==null?void 0:a.map(l=>l.map(r)),parts:s.parts.map(l=>({...l,after:Array.isArray(l.after)?l.after.map(r):l.after,group:l.group===void 0?void 0:r(l.group)}))}}function q_(n,e,t){var o,a;let i=n.parts.filter((l,c)=>c<e||c>t),s=new Set(i.map(nn)),
r=l=>s.has(String(l));return{...n,parts:i,targets:hf((o=n.targets)==null?void 0:o.filter(r)),interference:hf((a=n.interference)==null?void 0:a.filter(l=>l.every(r)))}}function Y_(n,e){let[t,i]=[[...n.parts],new Map(n.parts.map((s,r)=>[nn(s),r]))];for(let s of e){let r=i.get(nn(s))??t.length;i.delete(nn(s)),t[r]={...t[r],...s}}return{...n,parts:t}}function nh(n,e){let t=(n.targets??[]).map(String);
return{...n,targets:hf(t.includes(e)?t.filter(i=>i!==e):[...t,e])}}var dA=[0,.1,.2,.3,.5];function j_({job:n,plan:e}){let t=Me(),i=ai(n.runs,({kind:l,request:c})=>l==="risk"&&c.plan===e.id),[s,r]=Ue((i==null?void 0:i.request.spread)??.2),o=p("label",{children:[p("small",{children:t.spread})," ",p("select",{value:s,onChange:l=>r(Number(l.currentTarget.value)),children:dA.map(l=>p("option",{value:l,children:["± ",un(l)]},l))})]}),a={kind:"risk",plan:e.id,spread:s};
return p(th,{job:n,run:i,request:a,options:o,title:t.riskStudy,help:t.riskHelp,children:!!(i!=null&&i.summary)&&p(fA,{job:n,risk:i==null?void 0:i.summary})})}function fA({job:n,risk:e}){let[t,i]=[De(),Me()],{histogram:s,bin_edges:r,runs:o}=e,a=1.35*Math.max(...s)/o,l=Object.entries({[i.planned]:e.makespan,P50:e.p50,P80:e.p80,P90:e.p90}),c=e.drivers.slice(0,3).map(({part:h,action:u,critical:f})=>{var m;
let d=((m=n.saved.data.parts.find(y=>nn(y)===h))==null?void 0:m.name)??h;return`${t.action[u]} ${d} (${un(f)})`});return p(Ne,{children:[p("p",{class:"verdict",children:i.riskVerdict(qe(e.p80),un(e.on_time))}),p(io,{label:i.riskStudy,height:230,across:er(Math.min(r[0],e.makespan),Math.max(...r,e.makespan),t.makespan),up:{low:0,high:a,step:a>.3?.25:.05,format:un},children:(h,u)=>p(Ne,{children:[p("\
g",{class:"column",children:s.map((f,d)=>p("path",{d:`M${h(r[d])} ${u(0)}V${u(f/o)}H${h(r[d+1])-1}V${u(0)}z`},d))}),l.map(([f,d],m)=>p("g",{class:m?"mark":"mark planned",children:[p("title",{children:qe(d)}),p("path",{d:`M${h(d)} ${u(0)}V${u(a)+(m%2?22:8)}`}),p("text",{x:h(d),y:u(a)+(m%2?18:4),children:f})]},f))]})}),p("p",{class:"help",children:[i.drivers," ",c.join(t.separator)]})]})}function pA(n,e,t,i){let s=n.filter(r=>e.indexOf(r)<t);for(let r=e.length+1,o=t-e.length;o>0;r++){let a=`${i} ${r}`;!n.some(l=>l.name===a)&&o--&&s.push({name:a,skills:e[0]?e[0].skills:[]})}return s}function J_({job:n}){let e=Me(),[t,i]=Ue({}),{crew:s=2,resources:r={}}=n.saved.data,o=[];if(Array.isArray(s)){let c=h=>ka(e,h);for(let h of new Set([...s.map(c),e.helper])){let u=s.filter(d=>c(d)===h),f=(d,m)=>{
d.crew=pA(d.crew??s,u,m,h)};o.push({label:h,own:u.length,least:0,apply:f})}}else o.push({label:e.crewSize,own:Number(s),least:1,apply:(c,h)=>Object.assign(c,{crew:h})});for(let[c,h]of Object.entries(r)){let u=(f,d)=>Object.assign(f,{resources:{...f.resources,[c]:d}});o.push({label:c,own:Number(h),least:1,apply:u})}let a=o.flatMap((c,h)=>(t[h]??c.own)===c.own?[]:{dial:c,count:t[h]??0});function l(){
let c={};for(let{dial:h,count:u}of a)h.apply(c,u);n.start({kind:"plan",overrides:c}),i({})}return p("section",{class:"card what-if",children:[p("h2",{children:e.whatIf}),o.map(({label:c,own:h,least:u},f)=>{let d=t[f]??h,m=y=>i({...t,[f]:d+y});return p("div",{class:d===h?"dial":"dial turned",children:[c,p("button",{type:"button","aria-label":e.fewer(c),disabled:d<=u,onClick:()=>m(-1),children:"−"}),
p("b",{children:d}),p("button",{type:"button","aria-label":e.more(c),onClick:()=>m(1),children:"+"})]},f)}),p(ct,{primary:!0,disabled:!a.length,onClick:l,children:e.planScenario})]})}function K_({job:n}){let e=Me(),[t,i]=Ue({});if(!n.plan)return p(ts,{job:n});let s=n.runs.filter(or),r=ai(s,h=>h.summary&&h.kind==="plan"&&!h.request.overrides)??n.plan,o=s.filter(h=>h.summary&&h!==r).slice(-2),a=s.filter(h=>h.summary&&(t[h.id]??(h===r||o.includes(h)))),l=Math.max(...a.map(h=>{var u;return((u=h.summary)==null?void 0:u.makespan)??0})),c=h=>Ih(e,n,h);return p(Ne,{children:[p(J_,{job:n}),
p("div",{class:"scenarios",children:s.map(h=>p(gA,{job:n,run:h,base:r,title:c(h),charted:a.includes(h),onChart:u=>i({...t,[h.id]:u})},h.id))}),p("div",{class:"overview studies",children:[p(G_,{job:n}),p(j_,{job:n,plan:n.plan})]}),a.map(h=>p(mA,{run:h,title:c(h),seconds:l},h.id))]})}function mA({run:n,...e}){let{value:t,error:i}=pa(n);return t?p(eh,{report:t,...e}):p(ci,{error:i})}function gA({job:n,
run:e,base:t,title:i,charted:s,onChart:r}){var y,g;let[o,a,l]=[De(),Me(),Ft()],{summary:c}=e,[h,u]=[(c==null?void 0:c.makespan)??((y=e.status)==null?void 0:y.makespan),((g=t.summary)==null?void 0:g.makespan)??0],f=u-(h??u),d=(f>0?a.sooner:a.later)(qe(Math.abs(f)),un(Math.abs(f)/(u||1),1)),m=()=>l.run(()=>Nt("DELETE",`${Lt}/runs/${e.id}`).then(n.reloadRuns));return p("section",{class:e===n.plan?"ca\
rd scenario in-use":"card scenario",children:[p("div",{class:"spread",children:[p("h2",{children:i}),p(on,{label:a.remove(i),onClick:()=>(!c||confirm(a.deletePlan))&&m()})]}),typeof h=="number"&&p("p",{class:"headline",children:[p("b",{children:qe(h)})," ",e!==t&&p("span",{class:f>=.5?"gain":void 0,children:Math.abs(f)<.5?a.same:d})]}),c&&p(Ne,{children:[p("dl",{class:"facts",children:[p("dt",{children:o.
crew}),p("dd",{children:c.crew}),p("dt",{children:a.labour}),p("dd",{children:(c.crew*c.makespan/3600).toFixed(1)}),p("dt",{children:o.bound}),p("dd",{children:c.optimal?o.optimal:qe(c.lower_bound??0)})]}),Is(n,e)&&p("p",{class:"help",children:a.outdated}),p("div",{class:"spread",children:[p(Mn,{checked:s,onChange:r,children:a.showChart}),p(ct,{disabled:e===n.plan,onClick:()=>n.choose(e.id),children:e===
n.plan?a.inUse:a.use})]})]}),p(Hn,{run:e,onChange:n.reloadRuns}),p(Pt,{error:l.error})]})}function ih({saved:n}){let e=Me();return It(()=>{let t=i=>{let s=i.target.matches("input:not([type=checkbox]), textarea:not(.idle)"),r=(i.ctrlKey||i.metaKey)&&!s?i.key.toLowerCase():"";r!=="z"&&r!=="y"||(i.preventDefault(),r==="y"||i.shiftKey?n.redo():n.undo())};return addEventListener("keydown",t),()=>removeEventListener("keydown",t)},[n]),p("div",{class:"buttons",children:[p("small",{class:`save\
-state ${n.state}`,role:"status",children:e.saveStates[n.state]}),p(ct,{disabled:!n.past.length,onClick:()=>n.undo(),children:e.undo}),p(ct,{disabled:!n.future.length,onClick:()=>n.redo(),children:e.redo})]})}function sh({saved:n}){let[e,t]=[Me(),Ft()];return n.state!=="conflict"?p(Pt,{error:n.state==="failed"&&n.error}):p("div",{class:"note warning spread",role:"alert",children:[e.conflict,p(Pt,{
error:t.error}),p("div",{class:"buttons",children:[p(ct,{onClick:()=>t.run(()=>n.resolve("theirs")),children:e.takeTheirs}),p(ct,{onClick:()=>t.run(()=>n.resolve("mine")),children:e.keepMine})]})]})}var _A=200,xA=1e8,yA=2e3,uf=class extends lr{constructor(t,i){super();this.path=t;this.answer=i;this.data=i.data}path;answer;data;state="saved";error;past=[];future=[];saving=Promise.resolve();edit(t){this.future.length=0,this.move(t,this.past)}undo(){this.past.length&&this.move(this.past.pop(),this.future)}redo(){this.future.length&&this.move(this.future.pop(),this.past)}async settled(){return await this.
saving,this.state==="saved"}async refresh(){let t=await zn("GET",this.path);this.state!=="saved"||t.revision<this.answer.revision||(t.revision>this.answer.revision&&(this.past.length=this.future.length=0,this.data=t.data),this.answer=t,this.changed())}async resolve(t){this.answer=await zn("GET",this.path),this.past.push(t==="mine"?this.answer.data:this.data),this.state="saved",t==="mine"?this.saving=
this.save():this.data=this.answer.data,this.changed()}move(t,i){let s=Math.min(_A,Math.ceil(xA/JSON.stringify(t).length));i.splice(0,i.push(this.data)-s),this.data=t,(this.state==="saved"||this.state==="failed")&&(this.saving=this.save()),this.changed()}async save(){this.state="saving";try{let t;do t=this.data,this.answer=await zn("PUT",this.path,t,{"If-Match":`"${this.answer.revision}"`});while(t!==
this.data);[this.data,this.state]=[this.answer.data,"saved"]}catch(t){let i=t instanceof ri?t.status:0;[this.error,this.state]=[t,i===412?"conflict":"failed"],(i===0||i===429||i>=500)&&setTimeout(()=>this.retry(),yA)}this.changed()}retry(){this.state==="failed"&&(this.saving=this.save())}},df=new Set,Z_=()=>[...df].some(({state:n})=>n==="conflict"||n==="failed");function rh(n){let{value:e,error:t}=li(
n),i=lt(()=>e&&new uf(n,e),[n,e]);return Ba(i),It(()=>{if(!i)return;let s=new AbortController;return addEventListener("focus",()=>i.refresh().catch(()=>{}),s),addEventListener("beforeunload",r=>i.state!=="saved"&&r.preventDefault(),s),df.add(i),()=>{s.abort(),df.delete(i)}},[i]),{saved:i,error:t}}var Q_=366*86400,ff=(n,e,t=!1)=>Nn(n,e,t)??qe(e);function vA(n,e,t){let i=/^(?:(\d{4})[-/](\d\d?)[-/](\d\d?)[ T]+)?(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(e.normalize("NFKC"));if(!i)return Number.NaN;let[,s,...r]=i,[o,a,l,c,h]=r.map(u=>(u??"0").padStart(2,"0"));return n.shifts?up(n.shifts,`${s?`${s}-${o}-${a}`:t.slice(0,10)} ${l}:${c}:${h}`):s?Number.NaN:Number(l)*3600+Number(c)*60+Number(h)}function oh({
report:n,label:e,time:t,ends:i,onCommit:s}){let r=Me(),[o,a]=Ue(!1),l=ff(n,t,i);function c(h){let u=vA(n,h,l);a(!(u<Q_)),u<Q_&&s(u)}return p("span",{class:n.shifts?"moment dated":"moment",children:[p(Dt,{label:e,value:l,invalid:o,onCommit:c}),o&&p("small",{role:"alert",children:r.badTime(l)})]})}function e0(n){let{report:e,day:t}=n,[i,s]=[De(),Me()],[r,o]=Ue(!1),a=[...e.steps.keys()].filter(h=>{var u;return!((u=t.fact(h))!=null&&u.done)}),[l,c]=go(r?a:[...e.steps.keys()],200);return p("section",{class:"card",children:[p("div",{class:"spread",children:[p("h2",{children:i.stepsDone(e.steps.length-a.length,e.steps.length)}),p(Mn,{checked:r,onChange:o,children:s.hideDone})]}),p("p",{class:"he\
lp",children:s.dayHelp}),p("div",{class:"scrolls",children:p("table",{class:"checklist",children:[p("thead",{children:p("tr",{children:[i.step,i.workers,i.start,i.end,s.delay].map(h=>p("th",{children:h},h))})}),p("tbody",{children:l.map(h=>p(bA,{at:h,...n},h))})]})}),c]})}function bA({report:n,day:e,at:t,onChange:i}){let[s,r]=[De(),Me()],[o,a]=Ue(!1),[l,c]=[n.steps[t],e.fact(t)],h=In(s,n,l),u=m=>{
let y=m==="end";if(!c)return ff(n,l[m],y);let g=_=>i(e.withStep(t,{[m]:_}));return p(oh,{report:n,label:`${s[m]}: ${h}`,time:c[m],ends:y,onCommit:g})};function f(m){let y=Number(m.normalize("NFKC").replace(",","."));a(!(Math.abs(y)<1e5)),Math.abs(y)<1e5&&i(e.withDelay(t,y*60))}let d=()=>l.status==="done"?e.progress:l.status?e.withStep(t,{done:!1}):e.without(t);return p("tr",{class:c?c.done?"done":
"running":e.next.has(t)?"next":void 0,children:[p("td",{children:[p(Mn,{checked:!!(c!=null&&c.done),onChange:m=>i(m?e.withStep(t,{done:m}):d()),children:h}),c&&!c.done&&p("span",{class:"chip",children:[s.status.running,!l.status&&p(on,{label:`${r.notBegun}: ${h}`,onClick:()=>i(e.without(t))})]})]}),p("td",{children:Ps(s,n,l.workers)}),p("td",{children:u("start")}),p("td",{children:u("end")}),p("td",
{children:(c||e.next.has(t))&&p(Dt,{narrow:!0,label:`${r.delay}: ${h}`,value:Math.round(e.delay(t)/6)/10||"",invalid:o,onCommit:f})})]})}var so=({part:n,action:e})=>`${e??"remove"} ${n}`,ah=n=>Math.round(n*1e3)/1e3,ga=class{constructor(e,t){this.report=e;this.progress=t;var o;for(let a of t.done??[])this.facts.set(so(a),{...a,done:!0});for(let{remaining:a,...l}of t.running??[])this.facts.set(so(l),{...l,end:t.now+a,done:!1});let i=[],s=new Set;for(let{step:a,before:l}of e.events){let c=l.every(h=>i[h]);c||s.add(a),i.push(a===void 0?
c:!!((o=this.fact(a))!=null&&o.done))}let r=new Set;e.steps.forEach(({workers:a},l)=>{var c;if(!((c=this.fact(l))!=null&&c.done)){!s.has(l)&&!a.some(h=>r.has(h))&&this.next.add(l);for(let h of a)r.add(h)}})}report;progress;facts=new Map;next=new Set;planned(e){let{part:t,action:i,workers:s,start:r,end:o}=this.report.steps[e],a=s.map(l=>this.report.workers[l].name);return{part:this.report.parts[t].
id,action:i,workers:a,start:r,end:o,done:!1}}fact(e){let{part:t,action:i}=this.report.steps[e];return this.facts.get(so({part:this.report.parts[t].id,action:i}))}expected(e){let t=this.planned(e),r=[...this.report.steps.keys()].slice(0,e).flatMap(o=>this.fact(o)??[]).filter(({workers:o})=>o.some(a=>t.workers.includes(a))).reduce((o,{end:a})=>Math.max(o,a-t.start),0);return this.fact(e)??{...t,start:t.
start+r,end:t.end+r}}delay(e){let[{start:t,end:i},s]=[this.planned(e),this.fact(e)];return s?s.end-s.start-(i-t):0}withStep(e,t){let i={...this.expected(e),...t};return this.written(new Map(this.facts).set(so(i),{...i,end:Math.max(i.start,i.end)}))}withDelay(e,t){let[i,{start:s}]=[this.planned(e),this.expected(e)];return this.withStep(e,{end:s+i.end-i.start+t})}without(e){let t=new Map(this.facts);
return t.delete(so(this.planned(e))),this.written(t)}withNow(e){return this.written(this.facts,e)}onPlan(){let[e,{now:t}]=[new Map(this.facts),this.progress];for(let i of this.report.steps.keys()){let s=this.fact(i)??this.planned(i);s.start<t&&e.set(so(s),{...s,done:s.end<=t+5e-4})}return this.written(e)}written(e,t=this.progress.now){let i=[...e.values()].map(o=>({...o,start:ah(o.start),end:ah(o.
end)})),s=Math.max(ah(t),this.report.now??0),r=i.reduce((o,{done:a,start:l,end:c})=>Math.max(o,a?c:l),s);return{...this.progress,now:r,done:i.flatMap(({done:o,...a})=>o?a:[]),running:i.flatMap(({done:o,end:a,...l})=>o?[]:{...l,remaining:ah(Math.max(a-r,0))})}}};function t0({job:n}){return n.plan?p(SA,{job:n,plan:n.plan},n.plan.id):p(ts,{job:n})}function SA({job:n,plan:e}){let[t,i]=[De(),Me()],{value:s,error:r}=pa(e),{saved:o,error:a}=rh(`/ui/runs/${e.id}/progress`),l=lt(()=>s&&o&&new ga(s,o.data),[s,o==null?void 0:o.data]),c=lt(()=>{let m=y=>{var g;return(l==null?void 0:l.fact(y))&&((g=l.fact(y))!=null&&g.done?"done":"running")};return s&&{...s,steps:s.steps.
map((y,g)=>({...y,status:m(g)}))}},[s,l]);if(!s||!o||!l||!c)return p(ci,{error:r??a});let{now:h,absent:u=[]}=o.data,f=ai(n.runs,m=>m.kind==="replan"&&m.request.plan===e.id),d=(m,y)=>o.edit({...o.data,absent:y?[...u,m]:u.filter(g=>g!==m)});return p(Ne,{children:[p("div",{class:"spread",children:[p(ar,{job:n,plan:e}),p(ih,{saved:o})]}),p(sh,{saved:o}),e.kind==="replan"&&e.summary&&p(wA,{report:s,summary:e.
summary}),p(Ri,{items:e.warnings}),p("section",{class:"card day",children:[p("h2",{children:i.now}),p(oh,{report:s,label:i.now,time:h,onCommit:m=>o.edit(l.withNow(m))}),p("small",{children:s.shifts?i.clockHelp:i.workingTimeHelp}),p(ct,{onClick:()=>o.edit(new ga(s,o.data).onPlan()),children:i.allOnPlan}),p("div",{class:"absent",children:[p("b",{children:i.absent}),s.workers.map(({name:m})=>p(Mn,{checked:u.
includes(m),onChange:y=>d(m,y),children:t.worker(m)},m))]}),p(ct,{primary:!0,disabled:Bt(f),onClick:()=>n.start({kind:"replan",plan:e.id,progress:o.data}),children:i.replan})]}),f&&!f.summary&&p(Hn,{run:f,onChange:n.reloadRuns}),p(eh,{report:c,time:h}),p("fieldset",{disabled:Bt(f),children:p(e0,{report:s,day:l,onChange:m=>o.edit(m)})})]})}function wA({report:n,summary:e}){let[t,i]=[De(),Me()],{makespan:s,
was:r=0,carrying_on:o=0,changed:a=0,changes:l=[]}=e,c=h=>h==null?void 0:h.map(t.worker).join(t.separator);return p("div",{class:"note right outcome",children:[p("b",{children:i.newEnd(qe(r),qe(s),qe(o))})," ",!a&&i.noChanges,a>0&&p("details",{open:a<=6,children:[p("summary",{children:i.tellCrew(a)}),p("ul",{children:[l.map(({kind:h,part:u,action:f,before:d,after:m},y)=>{let g=n.parts.findIndex(v=>v.
id===u),_=[...new Set([c(d),c(m)])].filter(Boolean).join(" → ");return p("li",{children:[g<0?u:In(t,n,{part:g,action:f}),": ",i.changes[h]," (",_,")"]},y)}),a>l.length&&p("li",{children:t.more(a-l.length)})]})]})]})}var MA=n=>[n.id,n.name,n.tool,n.position,n.after,n.group,n.node,"duration"in n];function n0({id:n,saved:{answer:e}}){let t=lt(()=>e.faults.length?void 0:JSON.stringify([e.data.parts.map(MA),e.model]),[e]),[i,s]=Ue(t),{value:r,error:o,version:a,reload:l}=li(i&&`/ui/jobs/${n}/view`,i);return It(()=>{t&&a===i&&s(t)},[t,a,i]),It(()=>{o&&t===i&&l()},[e]),{report:lt(()=>{let h=new Set(e.needed);return r!=
null&&r.scene?{...r,scene:TA(r.scene,u=>h.has(r.parts[u].id))}:r},[r]),error:o}}function TA(n,e){let t=n.movers.filter(({part:r})=>e(r)).map(({path:r})=>r[0]),i=r=>Math.abs(n.view[r])*Math.sign(t.reduce((o,a)=>o+a[r],0)||n.view[r]),s=[0,0,0];return{...n,view:[i(0),n.view[1],i(2)],laydown:[s,s]}}var[EA,AA]=["#BB1133","#F2A33C"];function i0({job:n,marks:e,active:t,onPick:i}){let[s,r]=[De(),Me()],{answer:o}=n.saved,{report:a,error:l}=n0(n),c=lt(()=>{let m=y=>new Set(a==null?void 0:a.parts.flatMap((g,_)=>y.has(g.id)?_:[]));return{targets:m(e.targets),needed:m(e.needed)}},[a,e]),h=bt(i);h.current=i;let u=lt(()=>a&&p(qa,{report:a,picking:{...c,onPick:m=>h.current(a.parts[m].id)}}),[a,c]);if(!a||
l&&!o.faults.length)return p("div",{class:"card",children:o.faults.length?p("p",{class:"waiting",children:r.noView}):p(ci,{error:l})});let f=new Map([...c.needed].map(m=>[m,AA]));for(let m of c.targets)f.set(m,EA);let d=a.parts.findIndex(({id:m})=>m===t);return p("div",{class:a.scene?"equipment":"equipment flat",children:[p("section",{class:"card scene","aria-label":s.view3d,children:p(Zc,{report:a,
picture:{progress:new Float32Array(a.parts.length),lit:f,plain:!0,litMatter:f.size>0},tags:d<0?[]:[{anchor:{part:d},colour:"var(--ink)",content:Ln(Pn(a.parts[d]),200)}],onPick:m=>i(a.parts[m].id)})}),p("section",{class:"card precedence",children:[p("h2",{children:s.graph}),u]})]})}var gf=k0(s0(),1),RA=/^(?!-[\d.]+$)[=+\-@]/,r0=n=>gf.default.unparse(n.map(e=>e.map(t=>t.replace(RA,"'$&"))),{delimiter:"	"});function o0(n){let e=n.replace(/\r?\n$/,""),{data:t,errors:i}=gf.default.parse(e,{delimiter:"	"});return(i.length||!t.length?e.split(/\r?\n/).map(r=>r.split("	")):t).map(r=>r.map(o=>o.replace(/^'(?=[=+\-@])/,"")))}var Ti=n=>({active:n,corner:n});function tr({active:n,corner:e}){let[t,i]=[n[0],e[0]].sort((o,a)=>o-a),[s,r]=[n[1],e[1]].sort((o,a)=>o-a);return{top:t,bottom:i,left:s,right:r}}function lh(n,e){let{top:t,bottom:i,left:s,right:r}=tr(n),o=(a,l)=>Array.from({length:l-a+1},(c,h)=>a+h);return o(t,i).map(a=>o(s,r).map(l=>e(a,l)))}function a0({key:n,shiftKey:e,ctrlKey:t,metaKey:i}){let[s,r]=[t||i?1e6:1,e?
-1:1];return{ArrowUp:[-s,0],ArrowDown:[s,0],ArrowLeft:[0,-s],ArrowRight:[0,s],PageUp:[-15,0],PageDown:[15,0],Home:[s>1?-s:0,-1e6],End:[s>1?s:0,1e6],Enter:[r,0],Tab:[0,r]}[n]}var[ji,ro]=[28,72],ch=(n,e)=>`${n[e+1]-n[e]}px`;function l0({edges:n}){let[e,t]=[De(),Me()];return p("thead",{children:p("tr",{children:[p("th",{style:{width:`${ro}px`},children:e.target}),Gt.map(({name:i,numeric:s},r)=>p("th",{class:s?"numeric":void 0,style:{width:ch(n,r)},title:t.hints[i],children:t.columns[i]},i))]})})}function c0({row:n,part:e,edges:t,marks:i,selection:s,onTarget:r}){let o=De(),
[a,{top:l,bottom:c,left:h,right:u}]=[nn(e),tr(s)],f=i.targets.has(a);return p("tr",{class:f?"target":i.needed.has(a)?"needed":void 0,"aria-rowindex":n+2,style:{top:`${(n+1)*ji}px`},children:[p("th",{style:{width:`${ro}px`},children:[e?n+1:"+",a&&p("button",{type:"button",tabIndex:-1,"aria-label":`${o.target} ${a}`,"aria-pressed":f,onClick:()=>r(n),children:f?"★":"☆"})]}),Gt.map((d,m)=>{let[y,g]=[
i.faults.get(`${n} ${m}`),Yi(e,d)],_={numeric:d.numeric,fault:y,chosen:n>=l&&n<=c&&m>=h&&m<=u&&(l<c||h<u),active:n===s.active[0]&&m===s.active[1],estimate:X_(e,d)};return p("td",{"data-cell":`${n} ${m}`,class:Object.entries(_).flatMap(([v,M])=>M?v:[]).join(" "),style:{width:ch(t,m)},title:y??(_.estimate?`${g} (${o.estimate})`:g),children:g},m)})]})}function h0({parts:n,marks:e,selection:t,onSelect:i,onType:s,onFill:r,onPaste:o,onTarget:a}){var te;let l=Me(),[c,h]=[bt(null),bt(null)],[u,f]=Ue(0),[d,m]=Ue(),[y,g]=t.active,_=lt(()=>V_(n,ro),[n]),v=tr(t),M=[v.top,v.left],w=(R,k)=>Yi(n[R],Gt[k]);Bn(()=>{let R=c.current;if(!R)return;let[k,z]=t.corner;R.scrollTop=Tt(R.scrollTop,(k+2)*ji-R.clientHeight,k*ji);let ne=z?_[1]:ro;R.scrollLeft=Tt(R.scrollLeft,
_[z+1]-R.clientWidth,_[z]-ne)},[t]),Bn(()=>{var R;return(R=h.current)==null?void 0:R.focus({preventScroll:!0})},[]);let A=bt(void 0);function b(){d&&d.typed!==w(y,g)&&s([y,g],d.typed.trim()),m(void 0)}function x([R,k],z){let ne=(d==null?void 0:d.typed.trim())&&y===n.length,re=[Tt(R,0,n.length+(ne?1:0)),Tt(k,0,Gt.length-1)];b(),A.current=void 0,i(z?{...t,corner:re}:Ti(re))}function S(R){if(R.isComposing||
R.keyCode===229)return;let[k,z]=[a0(R),R.key==="Enter"||R.key==="Tab"],ne=R.shiftKey&&!z,re=ne?t.corner:t.active;if(!(R.key==="Tab"&&!d&&!Gt[g+((k==null?void 0:k[1])??0)])){if(k&&(z||!(d!=null&&d.inPlace))){let X=A.current??g;x([re[0]+k[0],R.key==="Enter"?X:re[1]+k[1]],ne),R.key==="Tab"&&(A.current=X)}else if(R.key==="Escape"&&d)m(void 0);else{if(d)return;if(R.key==="F2")m({typed:w(y,g),inPlace:!0});else if(R.
key==="Delete"||R.key==="Backspace")L();else if(R.key===" "&&R.shiftKey)a(y);else if(R.key==="a"&&(R.ctrlKey||R.metaKey))i({active:[Math.max(n.length-1,0),Gt.length-1],corner:[0,0]});else return}R.preventDefault()}}let L=()=>r(M,lh(t,()=>""));function C(R){var k;d||(R.preventDefault(),(k=R.clipboardData)==null||k.setData("text/plain",r0(lh(t,w))),R.type==="cut"&&L())}function I(R){var ne;if(d)return;
R.preventDefault();let k=(ne=R.clipboardData)==null?void 0:ne.getData("text/plain");if(!k)return;let z=o0(k);z.length===1&&z[0].length===1?r(M,lh(t,()=>z[0][0])):o(M,z,k)}let B=bt(!1);function V(R){var z,ne,re;let k=(ne=(z=R.target.closest("[data-cell]"))==null?void 0:z.getAttribute("data-cell"))==null?void 0:ne.split(" ").map(Number);R.type==="mousedown"&&(B.current=k!==void 0),!(!k||R.buttons!==
1||!B.current)&&(R.preventDefault(),x(k,R.shiftKey||R.type==="mouseover"),(re=h.current)==null||re.focus({preventScroll:!0}))}let N=Math.min(Math.ceil(screen.height/ji)+10,n.length+1-u),F=Array.from({length:N},(R,k)=>u+k),W=g?_[g]:ro+(((te=c.current)==null?void 0:te.scrollLeft)??0),G=l.columns[Gt[g].name];return p("div",{ref:c,class:"sheet",onScroll:R=>f(Math.max(Math.floor(R.currentTarget.scrollTop/
ji)-5,0)),children:[p("table",{"aria-label":l.partsTable,"aria-rowcount":n.length+2,style:{width:`${_[Gt.length]}px`,height:`${(n.length+2)*ji}px`,"--row":`${ji}px`},onMouseDown:V,onMouseOver:V,onFocus:()=>{var R;return(R=h.current)==null?void 0:R.focus()},onDblClick:R=>R.target.closest("[data-cell]")&&m({typed:w(y,g),inPlace:!0}),children:[p(l0,{edges:_}),p("tbody",{children:F.map(R=>p(c0,{row:R,
part:n[R],edges:_,marks:e,selection:t,onTarget:a},R))})]}),p("textarea",{ref:h,class:d?void 0:"idle","aria-label":`${l.row(y+1)}, ${G}: ${w(y,g)}`,spellcheck:!1,style:{top:`${(y+1)*ji}px`,left:`${W}px`,minWidth:ch(_,g),width:`${Math.min(1.2*sr((d==null?void 0:d.typed)??"")+24,520)}px`},value:(d==null?void 0:d.typed)??"",onInput:R=>m({...d,typed:R.currentTarget.value}),onKeyDown:S,onBlur:b,onCopy:C,
onCut:C,onPaste:I})]})}function u0({job:{saved:n,change:e},marks:t,selection:i,onSelect:s}){let[r,o,a]=[De(),Me(),Ft()],[l,c]=Ue(),{parts:h}=n.data,[{top:u,bottom:f},[d,m]]=[tr(i),i.active],y=t.faults.get(`${d} ${m}`);function g([v,M],w,A){let b=()=>n.edit(ma(n.data,v,M,w));if(w.length<2||w[0].length<2||w[0].some(x=>/^\s*-?\d/.test(x)))return b();a.run(async()=>{let x=await zn("POST","/ui/pasted-parts",new Blob([A]));c(
x.warnings),x.parts?n.edit(Y_(n.data,x.parts)):b()})}function _(v,M){let w=b=>Gt.slice(0,2).some(x=>Yi(b,x).toLowerCase().includes(v)),A=[h.findIndex((b,x)=>x>=M&&w(b)),h.findIndex(w)].find(b=>b>=0);v&&A!==void 0&&s(Ti([A,0]))}return p("section",{class:"card table",children:[p("div",{class:"table-head",children:[p("h2",{children:o.partsTable}),p("input",{type:"search",placeholder:r.search,"aria-la\
bel":r.search,onInput:v=>_(v.currentTarget.value.toLowerCase(),0),onKeyDown:v=>v.key==="Enter"&&_(v.currentTarget.value.toLowerCase(),d+1)}),p(ct,{onClick:()=>e({parts:[...h.slice(0,u),{},...h.slice(u)]}),children:o.insertRow}),p(ct,{disabled:u>=h.length,onClick:()=>{n.edit(q_(n.data,u,f)),s(Ti([u,m]))},children:o.deleteRows})]}),p(Pt,{error:a.error}),p(Ri,{items:l,onClose:()=>c(void 0)}),p(h0,{parts:h,
marks:t,selection:i,onSelect:s,onType:([v,M],w)=>n.edit(M?ma(n.data,v,M,[[w]]):$_(n.data,v,w)),onFill:([v,M],w)=>n.edit(ma(n.data,v,M,w)),onPaste:g,onTarget:v=>nn(h[v])&&n.edit(nh(n.data,nn(h[v])))}),p("p",{class:y?"cell-help fault":"cell-help",children:y??(m&&o.hints[Gt[m].name]||o.tableHelp)})]})}function d0({job:n}){let[e,t]=[De(),Me()],{saved:i}=n,[{parts:s,targets:r},{answer:o}]=[i.data,i],[a,l]=Ue(Ti([0,0])),c=Math.max(a.active[0],a.corner[0])>s.length,h=lt(()=>c?Ti([s.length,0]):a,[c,a,c&&s.length]),u=lt(()=>({targets:new Set(r==null?void 0:r.map(String)),needed:new Set(o.data.targets&&o.needed),faults:new Map(o.faults.flatMap(g=>cf(g).map(_=>[_.join(" "),t.message(g.message)])))}),[r,
o,t]),f=g=>i.edit(nh(i.data,g)),d=s.filter(g=>g.duration!==void 0),m=new Map(s.map(g=>[nn(g),g.name])),y=()=>Nt("DELETE",`/ui/jobs/${n.id}/warnings`).then(()=>i.refresh());return p(Ne,{children:[p(Ri,{items:o.warnings,onClose:y}),p("section",{class:"card targets",children:[p("h2",{children:t.targets}),[...u.targets].map(g=>p("span",{class:"chip target",children:["★ ",String(m.get(g)??g),p(on,{label:t.
remove(`${e.target} ${g}`),onClick:()=>f(g)})]},g)),!u.targets.size&&p("small",{children:t.pickTargets}),u.needed.size>0&&p("span",{class:"come-off",children:[p("i",{class:"swatch needed"}),t.comeOff(d.filter(g=>u.needed.has(nn(g))).length,d.length)]})]}),p("div",{class:"editor",children:[p("div",{children:[p(u0,{job:n,marks:u,selection:h,onSelect:l}),s.length>0&&p(CA,{faults:o.faults.filter(g=>ho(
g)==="parts"),onGo:g=>l(Ti(g))})]}),p(i0,{job:n,marks:u,active:nn(s[h.active[0]]),onPick:g=>{f(g),l(Ti([Math.max(s.map(nn).indexOf(g),0),0]))}})]})]})}function CA({faults:n,onGo:e}){let t=Me();return n.length?p("section",{class:"note warning faults",children:[p("b",{children:t.faults(n.length)}),p("ul",{children:n.slice(0,100).map((i,s)=>{let[r]=cf(i);return p("li",{children:[r?p("button",{type:"b\
utton",class:"link",onClick:()=>e(r),children:[t.row(r[0]+1),", ",t.columns[Gt[r[1]].name]]}):i.path[0]==="targets"?t.targets:t.partsTable,": ",t.message(i.message)]},s)})})]}):null}function _a(n){let e=Number(n.normalize("NFKC"));return n===""?void 0:Number.isFinite(e)?e:n}var Ji=(n,...e)=>n.saved.answer.faults.some(t=>e.every((i,s)=>t.path[s]===i));function ii(n){let e=Me(),t=n.job.saved.answer.faults.filter(({path:i})=>n.keys.includes(String(i[0]??"")));return p(is,{title:n.title,children:[n.children,t.length>0&&p("p",{class:"note warning trouble",role:"alert",children:t.map(
({place:i,message:s})=>e.message(i?`${i}: ${s}`:s)).join(`
`)})]})}function si({label:n,children:e}){return p("div",{class:"line",children:[p("span",{children:n}),p("div",{children:e})]})}function nr({job:n,name:e,label:t,usual:i}){return p(si,{label:t,children:p(Dt,{narrow:!0,label:t,value:n.saved.data[e]??i,invalid:Ji(n,e),onCommit:s=>n.change({[e]:_a(s)})})})}var _f=100;function hh(n){let{items:e,name:t,onChange:i}=n,s=Me();return p(Ne,{children:[e.slice(
-_f).map((r,o)=>p("span",{class:"chip",children:[t(r),p(on,{label:s.remove(t(r)),onClick:()=>i(e.filter(a=>a!==r))})]},o)),e.length>_f&&p("small",{children:["+ ",e.length-_f]})]})}function PA(){return{start:`${new Date(Date.now()+864e5-new Date().getTimezoneOffset()*6e4).toISOString().slice(0,10)}T08:00`,days:["mon","tue","wed","thu","fri"],hours:f0("08:00-12:00, 13:00-17:00")}}function f0(n){let e=rr(n.normalize("NFKC")).map(t=>/^(.*?)\s*(?:[-–—~至]\s*(.*))?$/.exec(t)??[]);return e.length?e.map(([,t,i])=>[t??"",i??""]):void 0}function p0({job:n}){var a;let e=Me(),{calendar:t}=n.
saved.data,[i,s]=[(t==null?void 0:t.days)??Object.keys(e.days),(t==null?void 0:t.holidays)??[]],r=l=>t&&n.change({calendar:{...t,...l}}),o=l=>r({days:Object.keys(e.days).filter(c=>i.includes(c)!==(c===l))});return p(ii,{job:n,title:e.calendar,keys:["calendar"],children:[p(Mn,{checked:!!t,onChange:l=>n.change({calendar:l?PA():void 0}),children:e.useCalendar}),t&&p(Ne,{children:[p(si,{label:e.workStarts,
children:p(Dt,{type:"datetime-local",label:e.workStarts,value:t.start,invalid:Ji(n,"calendar","start"),onCommit:l=>r({start:l})})}),p(si,{label:e.workDays,children:Object.entries(e.days).map(([l,c])=>p("button",{type:"button","aria-pressed":i.includes(l),onClick:()=>o(l),children:c},l))}),p(si,{label:e.hours,children:p(Dt,{label:e.hours,value:(a=t.hours)==null?void 0:a.map(l=>l.join("-")).join(", "),
placeholder:"00:00-24:00",invalid:Ji(n,"calendar","hours"),onCommit:l=>r({hours:f0(l)})})}),p(si,{label:e.holidays,children:[p(hh,{items:s,name:String,onChange:l=>r({holidays:l})}),p(Dt,{type:"date",label:e.holidays,value:"",onCommit:l=>l&&r({holidays:[...new Set([...s,l])].sort()})})]})]})]})}var m0=200;function g0({job:n}){let e=Me(),{crew:t=2}=n.saved.data;if(!Array.isArray(t)){let o=()=>Array.from({length:Math.min(Number(t)||1,m0)},(a,l)=>({name:`${l+1}`}));return p(ii,{job:n,title:e.crew,keys:["crew"],children:[p(nr,{job:n,name:"crew",label:e.crewSize,usual:2}),p(ct,{onClick:()=>n.change({crew:o()}),children:e.nameWorkers})]})}let i=(o,a)=>n.change({crew:t.map((l,c)=>c===o?{...l,...a}:
l)}),s=o=>o?/^(none|无|-)$/i.test(o)?[]:rr(o):void 0,r=()=>{let o=t.length+1;for(;t.some(({name:a})=>a===`${o}`);)o++;n.change({crew:[...t,{name:`${o}`}]})};return p(ii,{job:n,title:e.crew,keys:["crew"],children:[p("div",{class:"entry titles",children:[p("small",{children:e.name}),p("small",{children:e.skills})]}),t.map(({name:o,skills:a},l)=>p("div",{class:"entry",children:[p(Dt,{label:`${e.name}\
 ${l+1}`,value:o,invalid:Ji(n,"crew",l),onCommit:c=>i(l,{name:c})}),p(Dt,{label:`${e.skills} ${l+1}`,value:a&&(a.join(", ")||e.noSkill),placeholder:e.everySkill,onCommit:c=>i(l,{skills:s(c)})}),p(on,{label:e.remove(o),onClick:()=>n.change({crew:t.filter((c,h)=>h!==l)})})]},l)),p("p",{class:"help",children:e.skillsHelp}),p("div",{class:"buttons",children:[p(ct,{disabled:t.length>=m0,onClick:r,children:e.
addWorker}),p(ct,{onClick:()=>n.change({crew:t.length}),children:e.numberWorkers})]})]})}function _0({job:n}){let e=Me(),{resources:t={}}=n.saved.data,i=(s,r)=>{let{[s]:o,...a}=t;n.change({resources:r===void 0?a:{...t,[s]:r}})};return p(ii,{job:n,title:e.resources,keys:["resources"],children:[Object.entries(t).map(([s,r])=>p("div",{class:"entry",children:[p("span",{children:s}),p(Dt,{narrow:!0,label:s,
value:r,invalid:Ji(n,"resources",s),onCommit:o=>i(s,_a(o))}),p(on,{label:e.remove(s),onClick:()=>i(s)})]},s)),p(Dt,{label:e.addResource,value:"",placeholder:e.addResource,onCommit:s=>s&&!Object.keys(t).includes(s)&&i(s,1)}),p("p",{class:"help",children:e.resourcesHelp})]})}var xf=40;function x0({job:n}){let e=Me(),{parts:t,tool_change:i=0}=n.saved.data,s=[...new Set(t.flatMap(c=>c.tool?String(c.tool):[]))],r=typeof i=="object"?i:void 0;function o(c){if(!c)return n.change({tool_change:void 0});let h=u=>Object.fromEntries(s.filter(f=>f!==u).map(f=>[f,i]));n.change({tool_change:Object.fromEntries(s.map(u=>[u,h(u)]))})}function a(c,h,u){let{[h]:f,...d}=(r==null?void 0:r[c])??
{};n.change({tool_change:{...r,[c]:u===void 0?d:{...d,[h]:u}}})}let l=(c,h)=>{var u,f;return p(Dt,{narrow:!0,label:`${c} → ${h}`,value:(u=r==null?void 0:r[c])==null?void 0:u[h],invalid:((f=r==null?void 0:r[c])==null?void 0:f[h])===void 0||Ji(n,"tool_change",c,h),onCommit:d=>a(c,h,_a(d))})};return p(ii,{job:n,title:e.toolChanges,keys:["tool_change"],children:[!r&&p(nr,{job:n,name:"tool_change",label:e.
anyChange,usual:0}),(r||s.length<=xf)&&p(Mn,{checked:!!r,onChange:o,children:e.perPair}),r&&s.length>xf&&p("p",{class:"help",children:e.tooManyTools}),r&&s.length<=xf&&p("div",{class:"scrolls",children:p("table",{class:"matrix",children:[p("thead",{children:p("tr",{children:[e.fromTo,...s].map(c=>p("th",{children:c},c))})}),p("tbody",{children:s.map(c=>p("tr",{children:[p("th",{children:c}),s.map(
h=>p("td",{children:c!==h&&l(c,h)},h))]},c))})]})})]})}function y0({job:n}){return p("div",{class:"overview setup",children:[p("div",{children:[p(g0,{job:n}),p(_0,{job:n}),p(x0,{job:n})]}),p("div",{children:[p(IA,{job:n}),p(p0,{job:n}),p(LA,{job:n})]})]})}function IA({job:n}){let[e,t,i]=[De(),Me(),Ft()],{data:s,answer:r}=n.saved,o=a=>i.run(()=>Nt("PUT",`${Lt}/jobs/${n.id}/model`,a).then(()=>n.saved.refresh()));return p(ii,{job:n,title:t.job,keys:["nam\
e","notes",""],children:[p(si,{label:t.name,children:p(Dt,{label:t.name,value:s.name,onCommit:a=>n.change({name:a||void 0})})}),p(si,{label:e.notes,children:p(Dt,{label:e.notes,value:s.notes,onCommit:a=>n.change({notes:a||void 0})})}),p(si,{label:t.model,children:[p(Na,{accept:".glb",disabled:i.busy,onFiles:([a])=>a&&o(a),children:t.addModel}),r.model&&p("span",{class:"chip",children:[t.model,p(on,
{label:t.remove(t.model),onClick:()=>confirm(`${t.remove(t.model)}?`)&&o(new Blob)})]})]}),p(Pt,{error:i.error})]})}function LA({job:n}){let e=Me(),{reassemble:t,changeover:i,interference:s=[]}=n.saved.data;return p(ii,{job:n,title:e.rules,keys:["walking_speed","clearance","interference"],children:[p(Mn,{checked:!!t,onChange:r=>n.change({reassemble:r}),children:e.reassemble}),p(Mn,{checked:i!=="af\
ter-waiting",onChange:r=>n.change({changeover:r?void 0:"after-waiting"}),children:e.changeEarly}),p(nr,{job:n,name:"walking_speed",label:e.walkingSpeed,usual:.8}),p(nr,{job:n,name:"clearance",label:e.clearance,usual:0}),p("p",{class:"help",children:e.clearanceHelp}),p(si,{label:e.interference,children:[p(hh,{items:s,name:r=>r.join(" – "),onChange:r=>n.change({interference:r})}),p(Dt,{label:e.interference,
value:"",placeholder:e.addPair,onCommit:r=>{let[o,...a]=rr(r),l=a.length?a.map(c=>[o,c]):[[o]];o&&n.change({interference:[...s,...l]})}})]})]})}function v0({job:n}){let e=Me(),t=(s,r)=>p("div",{class:"downloads",children:r.map(([o,[a,l]])=>p(Da,{path:`${Lt}/${s}/file.${o}`,title:a,help:l},s+o))}),i=Object.entries(e.jobOutputs).filter(([s])=>s!=="glb"||n.saved.answer.model);return p(Ne,{children:[n.plan?p(Ne,{children:[p(ar,{job:n,plan:n.plan}),p("section",{children:[p("h2",{children:e.planFiles}),t(`runs/${n.plan.id}`,Object.entries(e.outputs))]})]}):
p(ts,{job:n}),p("section",{children:[p("h2",{children:e.jobFiles}),t(`jobs/${n.id}`,i)]})]})}var NA=[10,60,600],DA={parts:d0,setup:y0,plan:H_,compare:K_,day:t0,files:v0};function b0(n){let{id:e,onTitle:t}=n,i=Rh.find(M=>M===n.tab)??"parts",[s,r,o]=[De(),Me(),Ft()],[a,l]=Ue(""),{saved:c,error:h}=rh(`${Lt}/jobs/${e}`),u=li(`/ui/jobs/${e}/runs`,i,M=>M.runs.some(Bt)),f=c?String(c.data.name||s.untitled):"";if(It(()=>t(f),[f,t]),!c||!u.value)return p("main",{children:p(ci,{error:h??u.error})});
let{runs:d,chosen:m}=u.value,y=d.filter(M=>{var w;return(w=M.summary)==null?void 0:w.crew}),g={id:e,saved:c,runs:d,plan:y.find(M=>M.id===m)??y.pop(),change:M=>c.edit({...c.data,...M}),reloadRuns:u.reload,choose:M=>o.run(()=>Nt("POST",`/ui/runs/${M}/choose`).then(u.reload)),start:M=>o.run(async()=>{if(!await c.settled())return;let[w]=c.answer.faults;if(w)return oi(e,ho(w));let A="kind"in M&&M.kind===
"plan"&&a?{time_limit:Number(a)}:{};await Nt("POST",`${Lt}/jobs/${e}/runs`,{...M,...A}),await u.reload()})},{faults:_}=c.answer,v=DA[i];return p(Ne,{children:[p("div",{class:"toolbar screen-only",children:[p("nav",{"aria-label":s.views,children:Rh.map(M=>{let w=_.filter(A=>ho(A)===M).length;return p("a",{href:`#/${e}/${M}`,"aria-current":M===i?"page":void 0,children:[r.tabs[M],w>0&&c.data.parts.length>
0&&p("b",{title:r.faults(w),children:w})]},M)})}),(i==="parts"||i==="setup")&&p(ih,{saved:c}),(i==="plan"||i==="compare")&&p("label",{children:[p("small",{children:r.searchFor})," ",p("select",{value:a,onChange:M=>l(M.currentTarget.value),children:[p("option",{value:"",children:r.untilNoGain}),NA.map(M=>p("option",{value:M,children:r.seconds(M)},M))]})]}),i!=="day"&&i!=="files"&&p(ct,{primary:!0,disabled:d.
some(M=>Bt(M)&&M.kind==="plan"&&!M.request.overrides),onClick:()=>{oi(e,"plan"),g.start({kind:"plan"})},children:r.makePlan})]}),p("main",{class:`tab-${i}`,children:[p(sh,{saved:c}),p(Pt,{error:o.error??(c.state==="failed"?void 0:u.error)}),p(v,{job:g})]})]})}function S0(){let[n,e]=[Me(),Ft()];function t(i){i.preventDefault();let s=String(new FormData(i.target).get("token")).trim();e.run(async()=>{await Nt("POST","/ui/sign-in",void 0,{Authorization:`Bearer ${s.replace(/[^!-~]/g," ")}`}),location.reload()})}return p("main",{children:p("form",{class:"card empty",onSubmit:t,children:[p("h2",{children:n.signIn}),p("p",{class:"help",children:n.signInHelp}),
p("input",{type:"text",autocomplete:"username",value:"unfasten",hidden:!0}),p("input",{type:"password",name:"token",autocomplete:"current-password","aria-label":n.token,autofocus:!0,required:!0})," ",p("button",{type:"submit",class:"primary",children:n.signIn}),p(Pt,{error:e.error})]})})}function w0(){let[n,e]=Ue((localStorage.getItem("language")??navigator.language).startsWith("zh")?Ah:ir),[t,i]=Ue(location.hash),[s,r]=Ue(!1),[o,a]=Ue(""),[l,c]=[Ch(n),n===ir?Ah:ir],[,h,u]=/^#\/(\w+)\/(\w+)$/.exec(t)??[];It(()=>{let d=new AbortController,m=()=>{(!location.hash.startsWith(`#/${h}/`)||u==="day")&&Z_()&&!confirm(l.leaveUnsaved)&&history.pushState(null,"",t),i(location.hash)};addEventListener(
"hashchange",m,d),addEventListener("signed-out",()=>r(!0),d);for(let y of["dragover","drop"])addEventListener(y,g=>g.preventDefault(),d);return i(location.hash),()=>d.abort()},[t,h,u,l]),Bn(()=>{document.documentElement.lang=n.code,document.title=h&&o?`${o} – unfasten`:"unfasten"},[n,h,o]);function f(){localStorage.setItem("language",c.code),e(c)}return p(Eh.Provider,{value:n,children:[p("header",
{children:[p("a",{class:"brand",href:"#/",title:l.allJobs,children:[p("img",{src:"/assets/icon.svg",alt:""}),"unfasten"]}),p("h1",{children:h&&o||l.tagline}),p("button",{type:"button",class:"screen-only",lang:c.code,onClick:f,children:n.otherLanguage})]}),s?p(S0,{}):h?p(b0,{id:h,tab:u,onTitle:a},h):p(fp,{})]})}Vf(p(w0,{}),document.getElementById("page")??document.body);})();
/*! Bundled license information:

papaparse/papaparse.min.js:
  (* @license
  Papa Parse
  v5.7.2
  https://github.com/mholt/PapaParse
  License: MIT
  *)

@dagrejs/dagre/dist/dagre.esm.js:
  (*! For license information please see dagre.esm.js.LEGAL.txt *)

three/build/three.core.js:
three/build/three.module.js:
  (**
   * @license
   * Copyright 2010-2026 Three.js Authors
   * SPDX-License-Identifier: MIT
   *)
*/
