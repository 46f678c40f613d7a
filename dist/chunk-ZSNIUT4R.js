import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{sum}from"./chunk-JMIX6TXB.js";function ascending(values){return values.toSorted((a,b)=>a-b)}function median(values){let sorted=ascending(values),middle=(sorted.length-1)/2;return((sorted[Math.floor(middle)]??Number.NaN)+(sorted[Math.
ceil(middle)]??Number.NaN))/2}function quantile(histogram,share){let rank=Math.ceil(share*sum(histogram.map(([,count])=>count))-1e-6);for(let[value,count]of histogram)if(rank-=count,rank<=0)return value;
return Number.NaN}function pool(histograms){return histograms.flat().sort(([a],[b])=>a-b)}export{ascending,median,quantile,pool};
