import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{classNamed}from"./chunk-2INYL7QH.js";import{digest}from"./chunk-UAPO6GSI.js";import{Evidence}from"./chunk-BXO567XP.js";import{compareText,getOrCreate,groupBy,unique}from"./chunk-BLWOXLUX.js";
import{clip}from"./chunk-6HJAWYMJ.js";import{isUtf8}from"node:buffer";var Diff=class{diff(oldStr,newStr,options={}){let callback;typeof options=="function"?(callback=options,options={}):"callback"in options&&(callback=options.callback);let oldString=this.castInput(oldStr,
options),newString=this.castInput(newStr,options),oldTokens=this.removeEmpty(this.tokenize(oldString,options)),newTokens=this.removeEmpty(this.tokenize(newString,options));return this.diffWithOptionsObj(
oldTokens,newTokens,options,callback)}diffWithOptionsObj(oldTokens,newTokens,options,callback){var _a;let done=value=>{if(value=this.postProcess(value,options),callback){setTimeout(function(){callback(
value)},0);return}else return value},newLen=newTokens.length,oldLen=oldTokens.length,editLength=1,maxEditLength=newLen+oldLen;options.maxEditLength!=null&&(maxEditLength=Math.min(maxEditLength,options.
maxEditLength));let maxExecutionTime=(_a=options.timeout)!==null&&_a!==void 0?_a:1/0,abortAfterTimestamp=Date.now()+maxExecutionTime,bestPath=[{oldPos:-1,lastComponent:void 0}],newPos=this.extractCommon(
bestPath[0],newTokens,oldTokens,0,options);if(bestPath[0].oldPos+1>=oldLen&&newPos+1>=newLen)return done(this.buildValues(bestPath[0].lastComponent,newTokens,oldTokens));let minDiagonalToConsider=-1/0,
maxDiagonalToConsider=1/0,execEditLength=()=>{for(let diagonalPath=Math.max(minDiagonalToConsider,-editLength);diagonalPath<=Math.min(maxDiagonalToConsider,editLength);diagonalPath+=2){let basePath,removePath=bestPath[diagonalPath-
1],addPath=bestPath[diagonalPath+1];removePath&&(bestPath[diagonalPath-1]=void 0);let canAdd=!1;if(addPath){let addPathNewPos=addPath.oldPos-diagonalPath;canAdd=addPath&&0<=addPathNewPos&&addPathNewPos<
newLen}let canRemove=removePath&&removePath.oldPos+1<oldLen;if(!canAdd&&!canRemove){bestPath[diagonalPath]=void 0;continue}if(!canRemove||canAdd&&removePath.oldPos<addPath.oldPos?basePath=this.addToPath(
addPath,!0,!1,0,options):basePath=this.addToPath(removePath,!1,!0,1,options),newPos=this.extractCommon(basePath,newTokens,oldTokens,diagonalPath,options),basePath.oldPos+1>=oldLen&&newPos+1>=newLen)return done(
this.buildValues(basePath.lastComponent,newTokens,oldTokens))||!0;bestPath[diagonalPath]=basePath,basePath.oldPos+1>=oldLen&&(maxDiagonalToConsider=Math.min(maxDiagonalToConsider,diagonalPath-1)),newPos+
1>=newLen&&(minDiagonalToConsider=Math.max(minDiagonalToConsider,diagonalPath+1))}editLength++};if(callback)(function exec(){setTimeout(function(){if(editLength>maxEditLength||Date.now()>abortAfterTimestamp)
return callback(void 0);execEditLength()||exec()},0)})();else for(;editLength<=maxEditLength&&Date.now()<=abortAfterTimestamp;){let ret=execEditLength();if(ret)return ret}}addToPath(path,added,removed,oldPosInc,options){
let last=path.lastComponent;return last&&!options.oneChangePerToken&&last.added===added&&last.removed===removed?{oldPos:path.oldPos+oldPosInc,lastComponent:{count:last.count+1,added,removed,previousComponent:last.
previousComponent}}:{oldPos:path.oldPos+oldPosInc,lastComponent:{count:1,added,removed,previousComponent:last}}}extractCommon(basePath,newTokens,oldTokens,diagonalPath,options){let newLen=newTokens.length,
oldLen=oldTokens.length,oldPos=basePath.oldPos,newPos=oldPos-diagonalPath,commonCount=0;for(;newPos+1<newLen&&oldPos+1<oldLen&&this.equals(oldTokens[oldPos+1],newTokens[newPos+1],options);)newPos++,oldPos++,
commonCount++,options.oneChangePerToken&&(basePath.lastComponent={count:1,previousComponent:basePath.lastComponent,added:!1,removed:!1});return commonCount&&!options.oneChangePerToken&&(basePath.lastComponent=
{count:commonCount,previousComponent:basePath.lastComponent,added:!1,removed:!1}),basePath.oldPos=oldPos,newPos}equals(left,right,options){return options.comparator?options.comparator(left,right):left===
right||!!options.ignoreCase&&left.toLowerCase()===right.toLowerCase()}removeEmpty(array){let ret=[];for(let i=0;i<array.length;i++)array[i]&&ret.push(array[i]);return ret}castInput(value,options){return value}tokenize(value,options){
return Array.from(value)}join(chars){return chars.join("")}postProcess(changeObjects,options){return changeObjects}get useLongestToken(){return!1}buildValues(lastComponent,newTokens,oldTokens){let components=[],
nextComponent;for(;lastComponent;)components.push(lastComponent),nextComponent=lastComponent.previousComponent,delete lastComponent.previousComponent,lastComponent=nextComponent;components.reverse();let componentLen=components.
length,componentPos=0,newPos=0,oldPos=0;for(;componentPos<componentLen;componentPos++){let component=components[componentPos];if(component.removed)component.value=this.join(oldTokens.slice(oldPos,oldPos+
component.count)),oldPos+=component.count;else{if(!component.added&&this.useLongestToken){let value=newTokens.slice(newPos,newPos+component.count);value=value.map(function(value2,i){let oldValue=oldTokens[oldPos+
i];return oldValue.length>value2.length?oldValue:value2}),component.value=this.join(value)}else component.value=this.join(newTokens.slice(newPos,newPos+component.count));newPos+=component.count,component.
added||(oldPos+=component.count)}}return components}};function hasOnlyWinLineEndings(string){return string.includes(`\r
`)&&!string.startsWith(`
`)&&!string.match(/[^\r]\n/)}function hasOnlyUnixLineEndings(string){return!string.includes(`\r
`)&&string.includes(`
`)}var LineDiff=class extends Diff{constructor(){super(...arguments),this.tokenize=tokenize}equals(left,right,options){return options.ignoreWhitespace?((!options.newlineIsToken||!left.includes(`
`))&&(left=left.trim()),(!options.newlineIsToken||!right.includes(`
`))&&(right=right.trim())):options.ignoreNewlineAtEof&&!options.newlineIsToken&&(left.endsWith(`
`)&&(left=left.slice(0,-1)),right.endsWith(`
`)&&(right=right.slice(0,-1))),super.equals(left,right,options)}},lineDiff=new LineDiff;function diffLines(oldStr,newStr,options){return lineDiff.diff(oldStr,newStr,options)}function tokenize(value,options){options.stripTrailingCr&&(value=value.replace(/\r\n/g,`
`));let retLines=[],linesAndNewlines=value.split(/(\n|\r\n)/);linesAndNewlines[linesAndNewlines.length-1]||linesAndNewlines.pop();for(let i=0;i<linesAndNewlines.length;i++){let line=linesAndNewlines[i];
i%2&&!options.newlineIsToken?retLines[retLines.length-1]+=line:retLines.push(line)}return retLines}function unixToWin(patch){return Array.isArray(patch)?patch.map(p=>unixToWin(p)):Object.assign(Object.assign({},patch),{hunks:patch.hunks.map(hunk=>Object.assign(Object.assign({},hunk),{lines:hunk.lines.
map((line,i)=>{var _a;return line.startsWith("\\")||line.endsWith("\r")||!((_a=hunk.lines[i+1])===null||_a===void 0)&&_a.startsWith("\\")?line:line+"\r"})}))})}function winToUnix(patch){return Array.isArray(
patch)?patch.map(p=>winToUnix(p)):Object.assign(Object.assign({},patch),{hunks:patch.hunks.map(hunk=>Object.assign(Object.assign({},hunk),{lines:hunk.lines.map(line=>line.endsWith("\r")?line.substring(
0,line.length-1):line)}))})}function isUnix(patch){return Array.isArray(patch)||(patch=[patch]),!patch.some(index=>index.hunks.some(hunk=>hunk.lines.some(line=>!line.startsWith("\\")&&line.endsWith("\r"))))}
function isWin(patch){return Array.isArray(patch)||(patch=[patch]),patch.some(index=>index.hunks.some(hunk=>hunk.lines.some(line=>line.endsWith("\r"))))&&patch.every(index=>index.hunks.every(hunk=>hunk.
lines.every((line,i)=>{var _a;return line.startsWith("\\")||line.endsWith("\r")||((_a=hunk.lines[i+1])===null||_a===void 0?void 0:_a.startsWith("\\"))})))}function parsePatch(uniDiff){let diffstr=uniDiff.split(/\n/),list=[],i=0;function isGitDiffHeader(line){return/^diff --git /.test(line)}function isDiffHeader(line){return isGitDiffHeader(line)||/^Index:\s/.
test(line)||/^diff(?: -r \w+)+\s/.test(line)}function isFileHeader(line){return/^(---|\+\+\+)\s/.test(line)}function isHunkHeader(line){return/^@@\s/.test(line)}function parseIndex(){var _a;let index={};
index.hunks=[],list.push(index);let seenDiffHeader=!1;for(;i<diffstr.length;){let line=diffstr[i];if(isFileHeader(line)||isHunkHeader(line))break;if(isGitDiffHeader(line)){if(seenDiffHeader)return;seenDiffHeader=
!0,index.isGit=!0;let paths=parseGitDiffHeader(line);for(paths&&(index.oldFileName=paths.oldFileName,index.newFileName=paths.newFileName),i++;i<diffstr.length;){let extLine=diffstr[i];if(isFileHeader(
extLine)||isHunkHeader(extLine)||isDiffHeader(extLine))break;let renameFromMatch=/^rename from (.*)/.exec(extLine);renameFromMatch&&(index.oldFileName="a/"+unquoteIfQuoted(renameFromMatch[1]),index.isRename=
!0);let renameToMatch=/^rename to (.*)/.exec(extLine);renameToMatch&&(index.newFileName="b/"+unquoteIfQuoted(renameToMatch[1]),index.isRename=!0);let copyFromMatch=/^copy from (.*)/.exec(extLine);copyFromMatch&&
(index.oldFileName="a/"+unquoteIfQuoted(copyFromMatch[1]),index.isCopy=!0);let copyToMatch=/^copy to (.*)/.exec(extLine);copyToMatch&&(index.newFileName="b/"+unquoteIfQuoted(copyToMatch[1]),index.isCopy=
!0);let newFileModeMatch=/^new file mode (\d+)/.exec(extLine);newFileModeMatch&&(index.isCreate=!0,index.newMode=newFileModeMatch[1]);let deletedFileModeMatch=/^deleted file mode (\d+)/.exec(extLine);
deletedFileModeMatch&&(index.isDelete=!0,index.oldMode=deletedFileModeMatch[1]);let oldModeMatch=/^old mode (\d+)/.exec(extLine);oldModeMatch&&(index.oldMode=oldModeMatch[1]);let newModeMatch=/^new mode (\d+)/.
exec(extLine);newModeMatch&&(index.newMode=newModeMatch[1]),/^Binary files /.test(extLine)&&(index.isBinary=!0),i++}continue}else if(isDiffHeader(line)){if(seenDiffHeader)return;seenDiffHeader=!0;let headerMatch=/^(?:Index:|diff(?: -r \w+)+)\s+/.
exec(line);headerMatch&&(index.index=line.substring(headerMatch[0].length).trim())}i++}if(parseFileHeader(index),parseFileHeader(index),index.oldFileName===void 0!=(index.newFileName===void 0))throw new Error(
"Missing "+(index.oldFileName!==void 0?'"+++ ..."':'"--- ..."')+" file header for "+((_a=index.oldFileName)!==null&&_a!==void 0?_a:index.newFileName));for(;i<diffstr.length;){let line=diffstr[i];if(isDiffHeader(
line)||isFileHeader(line)||/^===================================================================/.test(line))break;isHunkHeader(line)?index.hunks.push(parseHunk()):i++}}function parseGitDiffHeader(line){
let rest=line.substring(11);if(rest.startsWith('"')){let oldPath=parseQuotedFileName(rest);if(oldPath===null)return null;let afterOld=rest.substring(oldPath.rawLength+1),newFileName;if(afterOld.startsWith(
'"')){let newPath=parseQuotedFileName(afterOld);if(newPath===null)return null;newFileName=newPath.fileName}else newFileName=afterOld;return{oldFileName:oldPath.fileName,newFileName}}let quoteIdx=rest.
indexOf('"');if(quoteIdx>0){let oldFileName=rest.substring(0,quoteIdx-1),newPath=parseQuotedFileName(rest.substring(quoteIdx));return newPath===null?null:{oldFileName,newFileName:newPath.fileName}}if(rest.
startsWith("a/")){let splits=[],idx=0;for(;idx=rest.indexOf(" b/",idx+1),idx!==-1;)splits.push(idx);if(splits.length>0){let mid=splits[Math.floor(splits.length/2)];return{oldFileName:rest.substring(0,
mid),newFileName:rest.substring(mid+1)}}}return null}function unquoteIfQuoted(s){if(s.startsWith('"')){let parsed=parseQuotedFileName(s);if(parsed)return parsed.fileName}return s}function parseQuotedFileName(s){
if(!s.startsWith('"'))return null;let result="",j=1;for(;j<s.length;){if(s[j]==='"')return{fileName:result,rawLength:j+1};if(s[j]==="\\"&&j+1<s.length)switch(j++,s[j]){case"a":result+="\x07";break;case"\
b":result+="\b";break;case"f":result+="\f";break;case"n":result+=`
`;break;case"r":result+="\r";break;case"t":result+="	";break;case"v":result+="\v";break;case"\\":result+="\\";break;case'"':result+='"';break;case"0":case"1":case"2":case"3":case"4":case"5":case"6":case"\
7":{if(j+2>=s.length||s[j+1]<"0"||s[j+1]>"7"||s[j+2]<"0"||s[j+2]>"7")return null;let bytes=[parseInt(s.substring(j,j+3),8)];for(j+=3;s[j]==="\\"&&s[j+1]>="0"&&s[j+1]<="7";){if(j+3>=s.length||s[j+2]<"0"||
s[j+2]>"7"||s[j+3]<"0"||s[j+3]>"7")return null;bytes.push(parseInt(s.substring(j+1,j+4),8)),j+=4}result+=new TextDecoder("utf-8").decode(new Uint8Array(bytes));continue}default:return null}else result+=
s[j];j++}return null}function parseFileHeader(index){let fileHeaderMatch=/^(---|\+\+\+)\s+/.exec(diffstr[i]);if(fileHeaderMatch){let prefix=fileHeaderMatch[1],data=diffstr[i].substring(3).trim().split(
"	",2),header=(data[1]||"").trim(),fileName=data[0];fileName.startsWith('"')?fileName=unquoteIfQuoted(fileName):fileName=fileName.replace(/\\\\/g,"\\"),prefix==="---"?(index.oldFileName=fileName,index.
oldHeader=header):(index.newFileName=fileName,index.newHeader=header),i++}}function parseHunk(){var _a;let chunkHeaderIndex=i,chunkHeaderLine=diffstr[i++],chunkHeader=chunkHeaderLine.split(/@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/),
hunk={oldStart:+chunkHeader[1],oldLines:typeof chunkHeader[2]>"u"?1:+chunkHeader[2],newStart:+chunkHeader[3],newLines:typeof chunkHeader[4]>"u"?1:+chunkHeader[4],lines:[]};hunk.oldLines===0&&(hunk.oldStart+=
1),hunk.newLines===0&&(hunk.newStart+=1);let addCount=0,removeCount=0;for(;i<diffstr.length&&(removeCount<hunk.oldLines||addCount<hunk.newLines||!((_a=diffstr[i])===null||_a===void 0)&&_a.startsWith("\
\\"));i++){let operation=diffstr[i].length==0&&i!=diffstr.length-1?" ":diffstr[i][0];if(operation==="+"||operation==="-"||operation===" "||operation==="\\")hunk.lines.push(diffstr[i]),operation==="+"?
addCount++:operation==="-"?removeCount++:operation===" "&&(addCount++,removeCount++);else throw new Error(`Hunk at line ${chunkHeaderIndex+1} contained invalid line ${diffstr[i]}`)}if(!addCount&&hunk.
newLines===1&&(hunk.newLines=0),!removeCount&&hunk.oldLines===1&&(hunk.oldLines=0),addCount!==hunk.newLines)throw new Error("Added line count did not match for hunk at line "+(chunkHeaderIndex+1));if(removeCount!==
hunk.oldLines)throw new Error("Removed line count did not match for hunk at line "+(chunkHeaderIndex+1));if(i<diffstr.length&&diffstr[i]&&/^[+ -]/.test(diffstr[i])&&!isFileHeader(diffstr[i]))throw new Error(
"Hunk at line "+(chunkHeaderIndex+1)+" has more lines than expected (expected "+hunk.oldLines+" old lines and "+hunk.newLines+" new lines)");return hunk}for(;i<diffstr.length;)parseIndex();return list}function distance_iterator_default(start,minLine,maxLine){let wantForward=!0,backwardExhausted=!1,forwardExhausted=!1,localOffset=1;return function iterator(){if(wantForward&&!forwardExhausted){if(backwardExhausted?
localOffset++:wantForward=!1,start+localOffset<=maxLine)return start+localOffset;forwardExhausted=!0}if(!backwardExhausted)return forwardExhausted||(wantForward=!0),minLine<=start-localOffset?start-localOffset++:
(backwardExhausted=!0,iterator())}}function applyPatch(source,patch,options={}){let patches;if(typeof patch=="string"?patches=parsePatch(patch):Array.isArray(patch)?patches=patch:patches=[patch],patches.length>1)throw new Error("applyP\
atch only works with a single input.");return applyStructuredPatch(source,patches[0],options)}function applyStructuredPatch(source,patch,options={}){(options.autoConvertLineEndings||options.autoConvertLineEndings==
null)&&(hasOnlyWinLineEndings(source)&&isUnix(patch)?patch=unixToWin(patch):hasOnlyUnixLineEndings(source)&&isWin(patch)&&(patch=winToUnix(patch)));let lines=source.split(`
`),hunks=patch.hunks,compareLine=options.compareLine||((lineNumber,line,operation,patchContent)=>line===patchContent),fuzzFactor=options.fuzzFactor||0,minLine=0;if(fuzzFactor<0||!Number.isInteger(fuzzFactor))
throw new Error("fuzzFactor must be a non-negative integer");if(!hunks.length)return source;let prevLine="",removeEOFNL=!1,addEOFNL=!1;for(let i=0;i<hunks[hunks.length-1].lines.length;i++){let line=hunks[hunks.
length-1].lines[i];line[0]=="\\"&&(prevLine[0]=="+"?removeEOFNL=!0:prevLine[0]=="-"&&(addEOFNL=!0)),prevLine=line}if(removeEOFNL){if(addEOFNL){if(!fuzzFactor&&lines[lines.length-1]=="")return!1}else if(lines[lines.
length-1]=="")lines.pop();else if(!fuzzFactor)return!1}else if(addEOFNL){if(lines[lines.length-1]!="")lines.push("");else if(!fuzzFactor)return!1}function applyHunk(hunkLines,toPos,maxErrors,hunkLinesI=0,lastContextLineMatched=!0,patchedLines=[],patchedLinesLength=0){
let nConsecutiveOldContextLines=0,nextContextLineMustMatch=!1;for(;hunkLinesI<hunkLines.length;hunkLinesI++){let hunkLine=hunkLines[hunkLinesI],operation=hunkLine.length>0?hunkLine[0]:" ",content=hunkLine.
length>0?hunkLine.substr(1):hunkLine;if(operation==="-")if(compareLine(toPos+1,lines[toPos],operation,content))toPos++,nConsecutiveOldContextLines=0;else return!maxErrors||lines[toPos]==null?null:(patchedLines[patchedLinesLength]=
lines[toPos],applyHunk(hunkLines,toPos+1,maxErrors-1,hunkLinesI,!1,patchedLines,patchedLinesLength+1));if(operation==="+"){if(!lastContextLineMatched)return null;patchedLines[patchedLinesLength]=content,
patchedLinesLength++,nConsecutiveOldContextLines=0,nextContextLineMustMatch=!0}if(operation===" ")if(nConsecutiveOldContextLines++,patchedLines[patchedLinesLength]=lines[toPos],compareLine(toPos+1,lines[toPos],
operation,content))patchedLinesLength++,lastContextLineMatched=!0,nextContextLineMustMatch=!1,toPos++;else return nextContextLineMustMatch||!maxErrors?null:lines[toPos]&&(applyHunk(hunkLines,toPos+1,maxErrors-
1,hunkLinesI+1,!1,patchedLines,patchedLinesLength+1)||applyHunk(hunkLines,toPos+1,maxErrors-1,hunkLinesI,!1,patchedLines,patchedLinesLength+1))||applyHunk(hunkLines,toPos,maxErrors-1,hunkLinesI+1,!1,patchedLines,
patchedLinesLength)}return patchedLinesLength-=nConsecutiveOldContextLines,toPos-=nConsecutiveOldContextLines,patchedLines.length=patchedLinesLength,{patchedLines,oldLineLastI:toPos-1}}let resultLines=[],
prevHunkOffset=0;for(let i=0;i<hunks.length;i++){let hunk=hunks[i],hunkResult,maxLine=lines.length-hunk.oldLines+fuzzFactor,toPos;for(let maxErrors=0;maxErrors<=fuzzFactor;maxErrors++){toPos=hunk.oldStart+
prevHunkOffset-1;let iterator=distance_iterator_default(toPos,minLine,maxLine);for(;toPos!==void 0&&(hunkResult=applyHunk(hunk.lines,toPos,maxErrors),!hunkResult);toPos=iterator());if(hunkResult)break}
if(!hunkResult)return!1;for(let i2=minLine;i2<toPos;i2++)resultLines.push(lines[i2]);for(let i2=0;i2<hunkResult.patchedLines.length;i2++){let line=hunkResult.patchedLines[i2];resultLines.push(line)}minLine=
hunkResult.oldLineLastI+1,prevHunkOffset=toPos+1-hunk.oldStart}for(let i=minLine;i<lines.length;i++)resultLines.push(lines[i]);return resultLines.join(`
`)}function swapPrefix(fileName){return fileName===void 0||fileName==="/dev/null"?fileName:fileName.startsWith("a/")?"b/"+fileName.slice(2):fileName.startsWith("b/")?"a/"+fileName.slice(2):fileName}function reversePatch(structuredPatch2){
if(Array.isArray(structuredPatch2))return structuredPatch2.map(patch=>reversePatch(patch)).reverse();let reversed=Object.assign(Object.assign({},structuredPatch2),{oldFileName:structuredPatch2.isGit?swapPrefix(
structuredPatch2.newFileName):structuredPatch2.newFileName,oldHeader:structuredPatch2.newHeader,newFileName:structuredPatch2.isGit?swapPrefix(structuredPatch2.oldFileName):structuredPatch2.oldFileName,
newHeader:structuredPatch2.oldHeader,oldMode:structuredPatch2.newMode,newMode:structuredPatch2.oldMode,isCreate:structuredPatch2.isDelete,isDelete:structuredPatch2.isCreate,hunks:structuredPatch2.hunks.
map(hunk=>({oldLines:hunk.newLines,oldStart:hunk.newStart,newLines:hunk.oldLines,newStart:hunk.oldStart,lines:hunk.lines.map(l=>l.startsWith("-")?`+${l.slice(1)}`:l.startsWith("+")?`-${l.slice(1)}`:l)}))});
return structuredPatch2.isCopy&&(reversed.newFileName="/dev/null",reversed.newHeader=void 0,reversed.isDelete=!0,delete reversed.isCreate,delete reversed.isCopy,delete reversed.isRename,reversed.hunks=
[]),reversed}function structuredPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,newHeader,options){let optionsObj;options?typeof options=="function"?optionsObj={callback:options}:optionsObj=options:optionsObj=
{},typeof optionsObj.context>"u"&&(optionsObj.context=4);let context=optionsObj.context;if(optionsObj.newlineIsToken)throw new Error("newlineIsToken may not be used with patch-generation functions, on\
ly with diffing functions");if(optionsObj.callback){let{callback}=optionsObj;diffLines(oldStr,newStr,Object.assign(Object.assign({},optionsObj),{callback:diff=>{let patch=diffLinesResultToPatch(diff);
callback(patch)}}))}else return diffLinesResultToPatch(diffLines(oldStr,newStr,optionsObj));function diffLinesResultToPatch(diff){if(!diff)return;diff.push({value:"",lines:[]});function contextLines(lines){
return lines.map(function(entry){return" "+entry})}let hunks=[],oldRangeStart=0,newRangeStart=0,curRange=[],oldLine=1,newLine=1;for(let i=0;i<diff.length;i++){let current=diff[i],lines=current.lines||
splitLines(current.value);if(current.lines=lines,current.added||current.removed){if(!oldRangeStart){let prev=diff[i-1];oldRangeStart=oldLine,newRangeStart=newLine,prev&&(curRange=context>0?contextLines(
prev.lines.slice(-context)):[],oldRangeStart-=curRange.length,newRangeStart-=curRange.length)}for(let line of lines)curRange.push((current.added?"+":"-")+line);current.added?newLine+=lines.length:oldLine+=
lines.length}else{if(oldRangeStart)if(lines.length<=context*2&&i<diff.length-2)for(let line of contextLines(lines))curRange.push(line);else{let contextSize=Math.min(lines.length,context);for(let line of contextLines(
lines.slice(0,contextSize)))curRange.push(line);let hunk={oldStart:oldRangeStart,oldLines:oldLine-oldRangeStart+contextSize,newStart:newRangeStart,newLines:newLine-newRangeStart+contextSize,lines:curRange};
hunks.push(hunk),oldRangeStart=0,newRangeStart=0,curRange=[]}oldLine+=lines.length,newLine+=lines.length}}for(let hunk of hunks)for(let i=0;i<hunk.lines.length;i++)hunk.lines[i].endsWith(`
`)?hunk.lines[i]=hunk.lines[i].slice(0,-1):(hunk.lines.splice(i+1,0,"\\ No newline at end of file"),i++);return{oldFileName,newFileName,oldHeader,newHeader,hunks}}}function splitLines(text){let hasTrailingNl=text.endsWith(`
`),result=text.split(`
`).map(line=>line+`
`);return hasTrailingNl?result.pop():result.push(result.pop().slice(0,-1)),result}var blank=text=>text.replace(/[^\n]/g," "),COMMENT_OR_LITERAL=/^\xef\xbb\xbf|\/\/(?:\\\r?\n|[^\n])*|\/\*[\s\S]*?\*\/|\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([\s\S]*?\)\1"|"(?:\\[\s\S]|[^"\\\n])*"|\b\d[\w']*|'(?:\\.|[^'\\\n])+'/g;
function codeOnly(text){return text.replace(COMMENT_OR_LITERAL,found=>/^\d/.test(found)||found==='"C"'||found==='"C++"'?found:found.startsWith("/")||found.startsWith("\xEF")?blank(found):found.endsWith(
"'")?`'0'${blank(found.slice(3))}`:`""${blank(found.slice(2))}`)}var DIRECTIVE=/^[ \t]*#[ \t]*(\w*)((?:\\\r?\n|[^\n])*)/gm,ATTRIBUTE=/^(__attribute__|__declspec|\[\[|alignas|_Alignas|_Pragma|__pragma|_N(onnull|ullable|ull_unspecified)|constinit\b|__restrict|(inline )?namespace\b[^{]*\{$|\}$)/;
function annotationsIn(codes){let bodies=new Map;for(let code of codes)for(let[,name="",body=""]of code.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)(?:\([^)]*\))?((?:\\\r?\n|[^\n])*)/gm))getOrCreate(bodies,
name,()=>[]).push(body.replace(/\\\r?\n/g," ").trim());let found=new Set,isAnnotation=body=>body===""||ATTRIBUTE.test(body)||found.has(/^\w+/.exec(body)?.[0]??"")&&!/[;{]/.test(body);for(let size=-1;size<
found.size;){size=found.size;for(let[name,all]of bodies)all.every(isAnnotation)&&/[A-Z_]/.test(name)&&found.add(name)}return found}var ARGUMENTS=String.raw`(?:[ \t]*\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\))`,
CAPITALS=String.raw`(?:[A-Z][A-Z0-9]*_[A-Z0-9_]+|[A-Z]{3,})\b`,BY_POSITION=[String.raw`((?:\b(?:__attribute__|__declspec|alignas|_Alignas)${ARGUMENTS}|\[\[[^\]]*\]\]))`,String.raw`\b(?:class|struct|union)\s+((?:${CAPITALS}${ARGUMENTS}?\s+)+)(?!final\b)[A-Za-z_][\w:]*\s*(?:final\s*)?[:{<]`,
String.raw`(?:[\w>*&][ \t*&]+[a-z_]\w*|\]|\)|\bconst)(?<!\b(?:return|else|do|case|const|new))\s+([A-Z][A-Z0-9]*_[A-Z0-9_]*(?:_BY|_REQUIRED|_EXCLUDED|_AFTER|_BEFORE|_FUNCTION)${ARGUMENTS})`,String.raw`^[ \t]*(${CAPITALS})[ \t]+(?=(?:static|extern|inline|virtual|void|int|long|unsigned|bool|char|std::)\b)`,
String.raw`^[ \t]*(Q_OBJECT|\w*(?:BEGIN|END)_(?:NAMESPACE|DECLS)\w*|\w*NAMESPACE_(?:BEGIN|END))[ \t\r]*$`].map(source=>new RegExp(source,"dgm"));function mask(code,macros){let{text:plain,branches}=withoutDirectives(
code),annotations=[],text=plain.replace(new RegExp(String.raw`\b[A-Za-z_]\w*(?=(${ARGUMENTS})?)`,"g"),(word,args,at)=>(macros.has(word)&&annotations.push([at,at+word.length+(args?.length??0)]),word));
text=blanked(text,annotations);for(let pattern of BY_POSITION){let spans=[...text.matchAll(pattern)].flatMap(({indices})=>indices?.[1]?[indices[1]]:[]);text=blanked(text,spans),annotations.push(...spans)}
return{text,annotations,branches}}function blanked(text,spans){let[result,done]=["",0];for(let[start,end]of spans.toSorted(([a],[b])=>a-b))end<=done||(result+=text.slice(done,Math.max(done,start))+blank(
text.slice(Math.max(done,start),end)),done=end);return result+text.slice(done)}function withoutDirectives(code){let hidden=[],branches=[],open=[],text=code.replace(DIRECTIVE,blank);for(let{0:line,1:word="",
2:rest="",index}of code.matchAll(DIRECTIVE)){let end=index+line.length;if(word.startsWith("if")){let isGuard=word==="ifndef"&&/^\s*#\s*define\b/.test(code.slice(end,end+200))&&code.slice(0,index).trim()===
"";open.push({start:end,isGuard,isDead:rest.trim()==="0",done:[]})}let current=open.at(-1);!current||!/^(el|endif)/.test(word)||((current.isDead?hidden:current.done).push([current.start,index]),Object.
assign(current,{start:end,isDead:!1}),word==="endif"&&(open.pop(),current.isGuard||branches.push(...current.done),current.done.length>1&&!current.done.every(span=>isWhole(text.slice(...span)))&&(text=
blanked(text,current.done.slice(1)))))}return{text:blanked(text,hidden),branches}}function isWhole(code){let number=character=>code.split(character).length;return number("{")===number("}")&&number("(")===
number(")")&&/(^|[;}])\s*$/.test(code)}var SourceFile=class{constructor(path,text,parser,macros){this.path=path;this.text=text;this.parser=parser;this.macros=macros;this.code=codeOnly(text),this.eol=/\r?\n/.exec(text)?.[0]??`
`}path;text;parser;macros;code;eol;parsed;get root(){return this.parse().root}parse(){if(!this.parsed){let masked=mask(this.code,this.macros()),root=this.parser.parse(masked.text)?.rootNode;if(!root)throw new Error(
`The parser gave no tree for ${this.path}`);this.parsed={root,masked}}return this.parsed}textOf({startIndex,endIndex}){return this.text.slice(startIndex,endIndex)}startOf(node){let lineStart=this.lineStart(
node.startIndex),start=node.startIndex;for(let[from,to]of this.parse().masked.annotations.filter(([from2])=>from2>=lineStart&&from2<node.startIndex).sort(([a],[b])=>b-a))this.code.slice(to,start).trim()===
""&&(start=from);return start}isConditional(inner,outer=-1){let holds=([start,end],at)=>start<=at&&at<end;return this.parse().masked.branches.some(branch=>holds(branch,inner)&&!holds(branch,outer))}lineStart(offset){
return offset===0?0:this.text.lastIndexOf(`
`,offset-1)+1}lineEnd(offset){return offset+this.text.slice(offset).search(/\r?\n|$/)}indentAt(offset){return/^[ \t]*/.exec(this.text.slice(this.lineStart(offset),offset+1))?.[0]??""}get indent(){return/^\S.*\{[ \t\r]*\n([ \t]+)(?!p\w+:)\S/m.
exec(this.code)?.[1]??"  "}replace(start,end,text){return{path:this.path,start,end,text:text.replace(/\r?\n/g,this.eol)}}insert(offset,text){return this.replace(offset,offset,text)}insertLineBefore(node,line){
let start=this.startOf(node),indent=this.indentAt(start),at=this.lineStart(start);if(this.code.slice(at,start).trim()!=="")return this.insert(start,`${line}
${indent}`);let isComment=(from,to)=>this.code.slice(from,to).trim()===""&&this.text.slice(from,to).trim()!=="";for(;at>0&&isComment(this.lineStart(at-1),at);)at=this.lineStart(at-1);return at<this.lineStart(
start)&&!/^\s*\/[/*]/.test(this.text.slice(at,start))&&(at=this.lineStart(start)),this.insert(at,`${indent}${line}
`)}insertLineAfter(node,line){let end=this.lineEnd(node.endIndex),rest=this.text.slice(node.endIndex,end),indent=this.indentAt(node.startIndex);return this.code.slice(node.endIndex,end).trim()===""&&!/\/\*(?!.*\*\/)|\\$/.
test(rest)?this.insert(end,`
${indent}${line}`):this.insert(node.endIndex,` ${line}
${indent}`)}include(header,text=`#include <${header}>`){if(this.code.includes(`<${header}>`))return[];let firstCode=this.code.search(/^[ \t]*[^#\s]/m),lines=[...this.code.matchAll(/^[ \t]*#[ \t]*(include[ \t]*<?|pragma[ \t]+once|define)/gm)].
filter(({index})=>index<firstCode&&!this.isConditional(index)),last=lines.findLast(([text2])=>text2.endsWith("<"))??lines.findLast(([text2])=>text2.includes("include"))??lines[0];return last?[this.insert(
this.lineEnd(last.index),`
${text}`)]:[this.insert(this.text.startsWith("\xEF\xBB\xBF")?3:0,`${text}
`)]}};function applyEdits(text,edits){let distinct=[...groupBy(edits,({start,end,text:added})=>`${start} ${end} ${added}`).values()].map(([edit])=>edit),[result,done]=["",0];for(let edit of distinct.sort(
(a,b)=>a.start-b.start||a.end-b.end))result+=text.slice(done,Math.max(done,edit.start))+edit.text,done=Math.max(done,edit.end);return result+text.slice(done)}function editedTexts(project,edits){let byPath=[...groupBy(edits,({path})=>path)].sort(([a],[b])=>compareText(a,b));return new Map(byPath.map(([path,own])=>[path,applyEdits(project.files.get(path)?.text??
"",own)]))}function diffOf(project,edits,applied=[]){let before=editedTexts(project,applied),texts=[...editedTexts(project,edits)].filter(([path,text])=>text!==before.get(path)),withContext=context=>Buffer.
concat(texts.flatMap(([path,text])=>{let{hunks}=structuredPatch(path,path,before.get(path)??project.files.get(path)?.text??"",text,"","",{context}),body=hunks.flatMap(hunk=>[`@@ -${hunk.oldStart},${hunk.
oldLines} +${hunk.newStart},${hunk.newLines} @@`,...hunk.lines]),name=side=>/["\\\t\n]/.test(path)?JSON.stringify(`${side}/${path}`):`${side}/${path}${path.includes(" ")?"	":""}`;return[Buffer.from(`-\
-- ${name("a")}
+++ ${name("b")}
`),Buffer.from(`${body.join(`
`)}
`,"latin1")]}));return[3,2,1].map(withContext).find(diff=>isUtf8(diff))??withContext(3)}function patchText(diff){let encoding=isUtf8(diff)?"utf8":"latin1";return{patch:diff.toString(encoding),encoding}}import{posix}from"node:path";function normalise(path){return posix.normalize(path.replaceAll("\\","/"))}function pathMapper(scan,repository){let paths=unique([...scan.findings.map(({file})=>file),...scan.sourceFiles].map(normalise)),
votes=new Map;for(let path of paths)for(let start=0;start>=0;start=path.indexOf("/",start)+1||-1)repository.has(path.slice(start))&&votes.set(path.slice(0,start),(votes.get(path.slice(0,start))??0)+1);
let[root]=[...votes].sort(([a,forA],[b,forB])=>forB-forA||a.length-b.length)[0]??[];return path=>{let whole=normalise(path),relative=root!==void 0&&whole.startsWith(root)?whole.slice(root.length):whole;
return repository.has(relative)?relative:void 0}}var BY_HAND="Measure a fix of your own with: hazlab compare --patch FIX.diff --build COMMAND --run COMMAND";function locator(project,scan){let pathOf=pathMapper(scan,project.files);return({file:path,line,
column,functionName,subject,evidence,escalations})=>{let file=project.files.get(pathOf(path)??"");return file&&{project,file,line,column,functionName,subject,evidence:new Evidence(evidence,escalations)}}}
function writeFixes(project,scan,hypotheses){let locate=locator(project,scan),written=[],unfixed=[];for(let{finding,experiment}of hypotheses){let hazard=classNamed(experiment.hazardClass),located=locate(
finding),rewrite=hazard.rewrite&&(located?hazard.rewrite(located):`${clip(finding.file,200)} is not a source file under the root; check --source`);rewrite===void 0?unfixed.push({finding,reason:`${hazard.
title} has no mechanical fix: it takes ${hazard.fix}. ${BY_HAND}`}):typeof rewrite=="string"?unfixed.push({finding,reason:`No fix was written: ${rewrite}. ${BY_HAND}`}):written.push({finding,rewrite})}
return{fixes:[...groupBy(written,({rewrite:{target}})=>`${target.file.path} ${target.node.startIndex} ${target.key}`).values()].map(group=>{let{title,edits,review}=group.reduce((best,each)=>(each.rewrite.
rank??0)>(best.rewrite.rank??0)?each:best).rewrite,findings=group.map(({finding})=>finding);return{id:digest(findings.map(({hypothesisId})=>hypothesisId).sort().join(),10),title,edits,review,findings}}),
unfixed}}function editsOf(fixes){return fixes.flatMap(({edits})=>edits)}function changesByEdits(project,edits){return new Map([...editedTexts(project,edits)].map(([path,text])=>[path,{content:Buffer.from(
text,"latin1")}]))}export{pathMapper,parsePatch,applyPatch,reversePatch,annotationsIn,SourceFile,applyEdits,editedTexts,diffOf,patchText,BY_HAND,locator,writeFixes,editsOf,changesByEdits};
