import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{number,numeric,strictObject,string,word}from"./chunk-XIS7SCKW.js";import{UserError}from"./chunk-BQZBOAU4.js";var Command=string().trim().min(1).max(1e4).regex(/^[^\0]*$/,"expected a shell command"),WorkloadName=string().regex(/^\w[\w .-]{0,63}$/,"expected a name of letters, digits, spaces, dots and hyphens"),
WorkloadSettings=strictObject({build:Command.optional(),run:Command,metric:string().min(1).max(1e3).optional(),better:word(["lower","higher"]).optional(),test:Command.optional(),"min-effect":numeric(number().
min(.001).lt(1,"expected a share, such as 0.05 for 5%")).default(.05)}),Workload=WorkloadSettings.extend({name:WorkloadName}),WorkloadFailure=class extends UserError{constructor(step,message,timedOut=!1){
super(message);this.step=step;this.timedOut=timedOut}step;timedOut};export{WorkloadName,WorkloadSettings,Workload,WorkloadFailure};
