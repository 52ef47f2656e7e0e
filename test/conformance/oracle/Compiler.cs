using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

/// <summary>Turns the text of a lambda into a delegate. Assemblies are cached on disk, since compiling takes seconds.</summary>
static class Compiler
{
    const string Usings = """
        using System; using System.Collections; using System.Collections.Generic; using System.Collections.ObjectModel;
        using System.Collections.Specialized; using System.Diagnostics; using System.Globalization; using System.IO;
        using System.Linq; using System.Text; using System.Text.RegularExpressions; using System.Threading;
        using System.Threading.Tasks; using static Prelude;
        """;

    static class Framework
    {
        public static readonly MetadataReference[] References = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path)).ToArray();
    }

    public static Delegate Compile(string lambda, string declarations)
    {
        var source = $"{Usings}\npublic static class Probe {{ public static Delegate Make() => {lambda};\n{declarations}\n}}";
        var name = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(source)), 0, 12);
        var path = Path.Combine(AppContext.BaseDirectory, "probes", name + ".dll");
        if (!File.Exists(path)) Emit(source, name, path);
        return (Delegate)Assembly.LoadFile(path).GetType("Probe").GetMethod("Make").Invoke(null, null);
    }

    static void Emit(string source, string name, string path)
    {
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release);
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create(name, [CSharpSyntaxTree.ParseText(source)], Framework.References, options).Emit(image);
        if (!result.Success)
        {
            var errors = result.Diagnostics.Where(d => d.Severity == DiagnosticSeverity.Error);
            Console.Error.WriteLine($"{source[Usings.Length..]}\n{string.Join('\n', errors)}");
            Environment.Exit(1);
        }
        // Renamed into place, so that another oracle never loads half a file.
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        var draft = $"{path}.{Environment.ProcessId}";
        File.WriteAllBytes(draft, image.ToArray());
        File.Move(draft, path, overwrite: true);
    }
}
