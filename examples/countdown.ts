// Two threads count down from the number that is typed, each printing its lines as it goes.
import { Console, Int16 } from "tscorlib/System";
import { Thread, ThreadStart } from "tscorlib/System/Threading";
import { main, threadable } from "tscorlib/language";

class Counter {
  static maxCount = 0;
  Countdown(): void {
    for (let n = Counter.maxCount; n >= 1; n--) Console.WriteLine("{0} is at {1}.", Thread.CurrentThread.Name, n);
  }
}
threadable(Counter);

main(() => {
  Counter.maxCount = Int16.Parse(Console.ReadLine());
  Thread.CurrentThread.Name = "Main Thread";
  const counter = new Counter();
  const second = new Thread(new ThreadStart(counter, counter.Countdown));
  second.Name = "Secondary Thread";
  second.Start();
  counter.Countdown();
  second.Join();
});
