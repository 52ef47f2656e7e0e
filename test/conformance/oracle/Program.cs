// Reads one request a line, { lambda, declarations, cases }, and answers each with a line that lists the outcomes.
using System.Reflection;
using System.Text;
using System.Text.Json;

Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
var answers = new StreamWriter(Console.OpenStandardOutput());
Console.SetOut(Console.Error);

while (Console.ReadLine() is string line)
{
    var request = JsonDocument.Parse(line).RootElement;
    var probe = Compiler.Compile(request.GetProperty("lambda").GetString(), request.GetProperty("declarations").GetString());
    var parameters = probe.Method.GetParameters();
    var outcomes = request.GetProperty("cases").EnumerateArray().Select(arguments =>
    {
        var values = parameters.Select((p, i) => Arguments.Read(arguments[i], p.ParameterType)).ToArray();
        return Prelude.Try(() => probe.Method.Invoke(probe.Target, BindingFlags.DoNotWrapExceptions, null, values, null)).Json;
    });
    answers.WriteLine($"[{string.Join(',', outcomes)}]");
    answers.Flush();
}
