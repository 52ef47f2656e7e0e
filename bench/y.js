const t=performance.now();const {Console}=await import("tscorlib/System");const u=performance.now();Console.WriteLine("x");console.log(u-t,performance.now()-u)
