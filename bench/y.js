import row from "./rows/linq.js";
const [c,q,p]=JSON.parse(JSON.stringify(row.data()));const orders=c.map((city,i)=>({city,quantity:q[i],price:p[i]}));
const work=()=>{const m=new Map();for(const o of orders)if(o.quantity>2){const s={city:o.city,amount:o.quantity*o.price};const g=m.get(s.city);g?g.push(s):m.set(s.city,[s])};let r=[];for(const [k,g] of m){let t=0;for(const s of g)t+=s.amount;r.push(t)}return r};
const T=[];for(let i=0;i<40;i++){const t=performance.now();work();T.push(performance.now()-t)};console.log("hand",T.map(x=>x.toFixed(0)).join(" "))
