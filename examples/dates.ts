// Dates as a Managed C++ program of 2003 printed them: the .NET Framework's answers, in American English.
import { configure } from "tscorlib/language";
import { Console, DateTime } from "tscorlib/System";
import { CultureInfo } from "tscorlib/System/Globalization";

configure({ profile: "framework" });
CultureInfo.CurrentCulture = new CultureInfo("en-US");

Console.WriteLine(new DateTime().ToLongDateString());

const meeting = new DateTime(2003, 9, 28, 14, 30, 0, 0);
Console.WriteLine(meeting.ToShortDateString());
Console.WriteLine(meeting.ToShortTimeString());
