import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{choose}from"./chunk-JC2VX6BD.js";import{BY_COMPONENT,CLASSES,RULES,experimentOf,partOf,ruleOf}from"./chunk-GNP624RQ.js";import{Evidence}from"./chunk-6VBZTIQG.js";import{groupBy,
groupsBy,isProtected,unique}from"./chunk-ACGPKJJ5.js";import{count}from"./chunk-6HJAWYMJ.js";function parseRules(text,findings=[]){let given=text?.split(/[\s,]+/).filter(Boolean)??[];if(given.length===0)return;let known=unique([...RULES,...findings.map(({ruleId})=>ruleId)]);return given.map(rule=>choose(
"rule",rule,known))}function select(findings,{rules,minConfidence}){return findings.filter(finding=>{let floor=isProtected(finding)?finding.originalConfidence??0:0;return Math.max(finding.confidence,floor)>=
minConfidence&&(!rules||rules.includes(finding.ruleId))})}function hypothesise(findings){let hypotheses=[],unsupported=[];for(let finding of findings){let made=hypothesisOf(finding);typeof made=="stri\
ng"?unsupported.push({finding,reason:made}):hypotheses.push(made)}return{hypotheses,unsupported}}var BY_RULE=new Map(CLASSES.map(hazard=>[hazard.rule,hazard]));function classOf(finding){return BY_RULE.
get(ruleOf(finding))}function hypothesisOf(finding){let evidence=new Evidence(finding.evidence,finding.escalations),hazard=classOf(finding);if(!hazard)return`hazlab has no hazard class for ${finding.ruleId}${finding.
ruleId===BY_COMPONENT?" with that component":""}`;let parts="compose"in hazard?hazard.compose(evidence):[partOf(hazard,evidence)];return typeof parts=="string"?parts:{finding,experiment:experimentOf(hazard.
name,parts),pattern:hazard.pattern(evidence,finding.subject),assumptions:evidence.assumptions}}function describeUnsupported(unsupported){return[...groupBy(unsupported,({reason})=>reason)].map(([reason,
group])=>`No hypothesis for ${count(group.length,"finding")}: ${reason}.`)}function bundleSpecsOf(hypotheses){return groupsBy(hypotheses,({experiment})=>experiment.id).map(group=>({experiment:group[0].
experiment,hypotheses:group}))}export{parseRules,select,hypothesise,hypothesisOf,describeUnsupported,bundleSpecsOf};
