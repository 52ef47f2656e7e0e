import { seededIntegers } from "./random.js";
import { SortedDictionary } from "tscorlib/System/Collections/Generic";
import B from "sorted-btree";
const next = seededIntegers(1), set = new Set(); while (set.size < 200000) set.add(next(2 ** 30));
const keys = JSON.parse(JSON.stringify([...set])); const best={};
const cpu=()=>performance.now();
const T=(n,f)=>{const t=cpu();f();best[n]=Math.min(best[n]??1e9,cpu()-t)};
let hash=0;
for(let r=0;r<15;r++){
 const s=new SortedDictionary(); const tree=new B.default(undefined,(a,b)=>a-b);
 T("add",()=>{for (let i = 0; i < keys.length; i++) s.Add(keys[i], i);});
 T("get",()=>{for (const key of keys) hash = (hash + s.get_Item(key)) | 0;});
 T("walk",()=>{for (const pair of s) hash = (Math.imul(hash, 31) + pair.Key + pair.Value) | 0;});
 T("Badd",()=>{for (let i = 0; i < keys.length; i++) tree.set(keys[i], i);});
 T("Bget",()=>{for (const key of keys) hash = (hash + tree.get(key)) | 0;});
 T("Bwalk",()=>{for (const [k,v] of tree.entries()) hash = (Math.imul(hash, 31) + k + v) | 0;});
}
console.log(Object.entries(best).map(([k,v])=>k+" "+v.toFixed(1)).join("  "), ((best.add+best.get+best.walk)/(best.Badd+best.Bget+best.Bwalk)).toFixed(2));
