import { expect, test } from "vitest";
import { runExample } from "../programs.js";

// What the same program, in C#, prints on .NET 10.
const SCHEDULE = `\
$25,000.00 at 6.49% over 12 months
Payment before rounding: 2157.2953465991585162466802307

Month      Payment   Interest    Principal      Balance
    1     2,157.30     135.21     2,022.09    22,977.91
    2     2,157.30     124.27     2,033.03    20,944.88
    3     2,157.30     113.28     2,044.02    18,900.86
    4     2,157.30     102.22     2,055.08    16,845.78
    5     2,157.30      91.11     2,066.19    14,779.59
    6     2,157.30      79.93     2,077.37    12,702.22
    7     2,157.30      68.70     2,088.60    10,613.62
    8     2,157.30      57.40     2,099.90     8,513.72
    9     2,157.30      46.05     2,111.25     6,402.47
   10     2,157.30      34.63     2,122.67     4,279.80
   11     2,157.30      23.15     2,134.15     2,145.65
   12     2,157.25      11.60     2,145.65         0.00
Total    25,887.55     887.55    25,000.00         0.00
`;

test("the loan schedule matches .NET's to the last digit", () => {
  expect(runExample("loan-schedule")).toBe(SCHEDULE);
});
