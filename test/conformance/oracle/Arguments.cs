using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

/// <summary>Reads what harness/values.ts encoded, as the type of the lambda's parameter.</summary>
static class Arguments
{
    public static object Read(JsonElement json, Type type)
    {
        if (json.ValueKind == JsonValueKind.Null) return null;
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (json.ValueKind == JsonValueKind.Array) return ReadArray(json, type.GetElementType() ?? typeof(object));

        var value = ReadScalar(json);
        if (type.IsInstanceOfType(value)) return value;
        if (type == typeof(CultureInfo)) return CultureInfo.GetCultureInfo((string)value);
        if (type.IsEnum) return value is string name ? Enum.Parse(type, name) : Enum.ToObject(type, value);
        return Convert.ChangeType(value, type, CultureInfo.InvariantCulture);
    }

    static Array ReadArray(JsonElement json, Type itemType)
    {
        var items = Array.CreateInstance(itemType, json.GetArrayLength());
        var index = 0;
        foreach (var item in json.EnumerateArray()) items.SetValue(Read(item, itemType), index++);
        return items;
    }

    static object ReadScalar(JsonElement json)
    {
        switch (json.ValueKind)
        {
            // GetString refuses lone surrogates, and every JSON escape is a regex escape too.
            case JsonValueKind.String: return Regex.Unescape(json.GetRawText()[1..^1]);
            case JsonValueKind.Number: return json.TryGetInt32(out var small) ? small : (object)json.GetDouble();
            case JsonValueKind.True or JsonValueKind.False: return json.GetBoolean();
        }
        var tagged = json.EnumerateObject().Single();
        var text = tagged.Value.GetString();
        return tagged.Name switch
        {
            "long" => long.TryParse(text, out var signed) ? signed : (object)ulong.Parse(text),
            "double" => double.Parse(text, CultureInfo.InvariantCulture),
            "bytes" => Convert.FromHexString(text),
            _ => throw new NotSupportedException($"Cannot pass a {tagged.Name} as an argument."),
        };
    }
}
