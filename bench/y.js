const t=performance.now();console.log("x");console.log(performance.now()-t)
