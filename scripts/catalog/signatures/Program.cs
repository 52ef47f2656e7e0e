// Prints the public signatures of the .NET Framework 4.8, in the format that ../framework.ts describes.
using System.Globalization;
using System.Reflection;

string[] assemblies =
[
    "mscorlib", "System", "System.Core", "System.Configuration", "System.Data", "System.Drawing", "System.Management",
    "System.Messaging", "System.Numerics", "System.Runtime.Remoting", "System.Runtime.Serialization.Formatters.Soap",
    "System.ServiceProcess", "System.Web.Services", "System.Windows.Forms", "System.Windows.Forms.DataVisualization",
    "System.Xml", "System.Xml.Linq",
];

// Types of other namespaces are listed without members, so that the report can tell them from unknown names.
string[] withMembers =
[
    "System", "System.Collections", "System.Collections.Concurrent", "System.Collections.Generic",
    "System.Collections.ObjectModel", "System.Collections.Specialized", "System.ComponentModel", "System.Diagnostics",
    "System.Drawing", "System.Drawing.Drawing2D", "System.Drawing.Imaging", "System.Drawing.Printing",
    "System.Drawing.Text", "System.Globalization", "System.IO", "System.Linq", "System.Media", "System.Reflection",
    "System.Resources", "System.Runtime.InteropServices", "System.Security", "System.Security.Cryptography",
    "System.Text", "System.Text.RegularExpressions", "System.Threading", "System.Threading.Tasks", "System.Timers",
    "System.Windows.Forms", "System.Windows.Forms.Layout", "System.Xml", "System.Xml.XPath",
];

const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance
    | BindingFlags.Static | BindingFlags.DeclaredOnly;

var folder = (string)AppContext.GetData("ReferenceAssemblies")!;
using var context = new MetadataLoadContext(new PathAssemblyResolver(Directory.GetFiles(folder, "*.dll")), "mscorlib");
var types = assemblies.SelectMany(name => context.LoadFromAssemblyName(name).GetExportedTypes());

foreach (var type in types.DistinctBy(type => type.FullName).OrderBy(type => type.FullName, StringComparer.Ordinal))
{
    var isListed = withMembers.Contains(type.Namespace) || type.FullName == "System.Runtime.Remoting.Messaging.AsyncResult";
    var parent = type.IsEnum ? type.GetEnumUnderlyingType() : type.BaseType;
    var interfaces = type.GetInterfaces().Except(type.BaseType?.GetInterfaces() ?? []).Where(each => each.IsVisible);
    Row([KindOf(type), type.FullName!, Names(type.GetGenericArguments()), parent is null ? "" : Spell(parent),
        .. interfaces.Where(_ => isListed).Select(Spell)]);
    if (KindOf(type) == "delegate") Method("method", "Invoke", type.GetMethod("Invoke")!);
    else if (isListed) Members(type);
}

static string KindOf(Type type) =>
    type.IsInterface ? "interface"
    : type.IsEnum ? "enum"
    : type.IsValueType ? "value"
    : type.BaseType?.Name == "MulticastDelegate" ? "delegate"
    : "ref";

static void Members(Type type)
{
    foreach (var field in type.GetFields(Declared).Where(field => (field.IsPublic || field.IsFamily) && !field.IsSpecialName))
    {
        var value = field.IsLiteral && field.GetRawConstantValue() is { } raw and not (string or float or double)
            ? Convert.ToString(raw is char unit ? (int)unit : raw, CultureInfo.InvariantCulture)!
            : "";
        var flags = Flags((field.IsStatic, "static"), (field.IsInitOnly || field.IsLiteral, "readonly"));
        Row(["", "field", field.Name, flags, value, Spell(field.FieldType)]);
    }
    foreach (var constructor in type.GetConstructors(Declared).Where(IsListed)) Method("constructor", "", constructor);
    foreach (var method in type.GetMethods(Declared).Where(IsListed))
    {
        var prefix = method.Name.Split('_')[0];
        if (!method.IsSpecialName || prefix == "op") Method("method", method.Name, method);
        else Method(prefix, method.Name[(prefix.Length + 1)..], method);
    }
}

// An override is found through the method that it overrides.
static bool IsListed(MethodBase method) =>
    (method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly)
    && (!method.IsVirtual || method.Attributes.HasFlag(MethodAttributes.NewSlot))
    && method.CallingConvention != CallingConventions.VarArgs
    && !method.GetParameters().Any(parameter => parameter.ParameterType.IsPointer);

static void Method(string kind, string name, MethodBase method)
{
    var parameters = method.GetParameters();
    var hasParams = parameters.Length > 0 && Has(parameters[^1].GetCustomAttributesData(), "ParamArrayAttribute");
    var isDefault = kind is "get" or "set" && method.DeclaringType!.GetCustomAttributesData().Any(attribute =>
        attribute.AttributeType.Name == "DefaultMemberAttribute" && (string?)attribute.ConstructorArguments[0].Value == name);
    var flags = Flags((method.IsStatic, "static"), (method.IsVirtual && !method.IsFinal, "virtual"),
        (!method.IsPublic, "protected"), (hasParams, "params"), (isDefault, "default"));
    Row(["", kind, name, flags, method.IsGenericMethod ? Names(method.GetGenericArguments()) : "",
        method is MethodInfo info ? Spell(info.ReturnType) : "Void",
        .. parameters.Select(parameter => Spell(parameter.ParameterType))]);
}

static bool Has(IList<CustomAttributeData> attributes, string name) =>
    attributes.Any(attribute => attribute.AttributeType.Name == name);

static string Flags(params (bool IsSet, string Name)[] flags) =>
    string.Join(' ', flags.Where(flag => flag.IsSet).Select(flag => flag.Name));

static string Names(Type[] parameters) => string.Join(' ', parameters.Select(parameter => parameter.Name));

static string Spell(Type type) =>
    type.IsGenericParameter ? $"!{type.Name}"
    : type.IsByRef ? $"{Spell(type.GetElementType()!)}&"
    : type.IsPointer ? "IntPtr"
    : type.IsArray ? $"{Spell(type.GetElementType()!)}[{new string(',', type.GetArrayRank() - 1)}]"
    : type.IsGenericType ? $"{type.GetGenericTypeDefinition().FullName}<{string.Join(';', type.GetGenericArguments().Select(Spell))}>"
    : type.Namespace == "System" ? type.FullName!["System.".Length..]
    : type.FullName!;

static void Row(string[] cells) => Console.Write($"{string.Join('\t', cells).TrimEnd('\t')}\n");
