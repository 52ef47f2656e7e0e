using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

/// <summary>A result or an exception, already encoded, so that later changes to the value do not show in it.</summary>
public record Outcome(string Json);

/// <summary>What probes may call besides .NET. It mirrors harness/values.ts.</summary>
public static class Prelude
{
    public static object[] Seq(params object[] items) => items;

    public static Outcome Try(Func<object> body)
    {
        try { return new(Encode(body())); }
        catch (ArgumentException e) when (e.ParamName != null) { return new($"{{\"throws\":\"{e.GetType().Name}\",\"param\":{Quote(e.ParamName)}}}"); }
        catch (Exception e) { return new(Tag("throws", e.GetType().Name)); }
    }

    public static Outcome Act(Action body) => Try(() => { body(); return "ok"; });

    static string Encode(object value) => value switch
    {
        null => "null",
        Outcome outcome => outcome.Json,
        bool flag => flag ? "true" : "false",
        string or char or Enum or StringBuilder or Guid or Version => Quote(value.ToString()),
        sbyte or byte or short or ushort or int or uint => Invariant(value),
        long or ulong => Tag("long", Invariant(value)),
        float single => Encode((double)single),
        double real when !double.IsFinite(real) || Invariant(real) == "-0" => Tag("double", Invariant(real)),
        // The shortest digits of a few powers of two read back as another double.
        double real => real.ToString("G17", CultureInfo.InvariantCulture),
        byte[] bytes => Tag("bytes", Convert.ToHexStringLower(bytes)),
        decimal => Tag("Decimal", Invariant(value)),
        DateTime time => Tag("DateTime", $"{time.Ticks} {time.Kind}"),
        DateTimeOffset time => Tag("DateTimeOffset", $"{time.Ticks} {Invariant(time.Offset.Ticks)}"),
        TimeSpan span => Tag("TimeSpan", Invariant(span.Ticks)),
        TimeOnly time => Tag("TimeOnly", Invariant(time.Ticks)),
        DateOnly date => Tag("DateOnly", Invariant(date.DayNumber)),
        DictionaryEntry entry => Encode(Seq(entry.Key, entry.Value)),
        ITuple tuple => Encode(Enumerable.Range(0, tuple.Length).Select(i => tuple[i])),
        IEnumerable items => $"[{string.Join(',', items.Cast<object>().Select(Encode))}]",
        _ when value.GetType().Name == "KeyValuePair`2" => Encode(Seq(Property(value, "Key"), Property(value, "Value"))),
        _ => Tag("object", value.GetType().Name),
    };

    static object Property(object owner, string name) => owner.GetType().GetProperty(name).GetValue(owner);
    static string Invariant(object value) => Convert.ToString(value, CultureInfo.InvariantCulture);
    static string Tag(string tag, string text) => $"{{\"{tag}\":\"{text}\"}}";
    static string Quote(string text) => $"\"{string.Concat(text.Select(c => c is < ' ' or > '~' or '"' or '\\' ? $"\\u{(int)c:x4}" : c.ToString()))}\"";
}
