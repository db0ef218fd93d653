extern alias generator;

using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using generator::DueDateKernel.Generators;
using generator::DueDateKernel.Generators.Analyzers;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;

namespace DueDateKernel.Generators.Tests.Support;

/// <summary>A user's project, with nullable checks and every warning on, after the generator has run on it.</summary>
internal sealed class Consumer
{
    public const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading; global using System.Threading.Tasks;";

    public static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp14, DocumentationMode.Diagnose);

    public static readonly ImmutableArray<MetadataReference> References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetDirectoryName(path) == Path.GetDirectoryName(typeof(object).Assembly.Location))
            .Append(typeof(DueDates).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
        [new DeclarationAnalyzer(), new NumberTypeAnalyzer(), new SharedWorkspaceAnalyzer(), new WorkspaceInLoopAnalyzer()];

    private readonly Compilation _compilation;
    private readonly ImmutableArray<Diagnostic> _generatorErrors;

    public Consumer(Compilation input)
    {
        Driver = CSharpGeneratorDriver
            .Create(
                [new DueDateGenerator().AsSourceGenerator()],
                parseOptions: ParseOptions,
                driverOptions: new(default, trackIncrementalGeneratorSteps: true))
            .RunGeneratorsAndUpdateCompilation(input, out _compilation, out _generatorErrors);
    }

    public Consumer(params string[] sources)
        : this(Compile(sources))
    {
    }

    public GeneratorDriver Driver { get; }

    public string[] Generated => [.. Driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString())];

    /// <summary>What the generator and our analyzers report, a crash of either included.</summary>
    public Diagnostic[] Findings => field ??=
    [
        .. _generatorErrors,
        .. _compilation.WithAnalyzers(Analyzers).GetAnalyzerDiagnosticsAsync().Result,
    ];

    /// <summary>
    /// The compiler's warnings and errors. A test's own source need not be documented, but generated code must be.
    /// </summary>
    public Diagnostic[] CompilerProblems => Problems(_compilation.GetDiagnostics());

    public static CSharpCompilation Compile(params string[] sources)
    {
        SyntaxTree[] trees =
            [.. sources.Select((source, index) => CSharpSyntaxTree.ParseText(source, ParseOptions, $"Source{index}.cs"))];
        bool isProgram = trees.Any(tree => tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement));
        OutputKind kind = isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        return CSharpCompilation.Create("Consumer", trees, References, new(
            kind,
            optimizationLevel: OptimizationLevel.Release,
            warningLevel: 9999,
            nullableContextOptions: NullableContextOptions.Enable));
    }

    /// <summary>A source with the usual using directives.</summary>
    public static Consumer Of(string source) =>
        new(source, ImplicitUsings + " global using System.Numerics; global using DueDateKernel;");

    public byte[] Emit()
    {
        Assert.Empty(Findings);
        using MemoryStream image = new();
        EmitResult result = _compilation.Emit(image);
        Diagnostic[] problems = Problems(result.Diagnostics);
        Assert.True(problems.Length == 0, string.Join("\n", [.. problems, .. Generated]));
        return image.ToArray();
    }

    public Assembly Load() => new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(Emit()));

    /// <summary>Calls <c>Test.Run</c> of the source.</summary>
    public T Run<T>(params object[] arguments) =>
        (T)Load().GetType("Test").GetMethod("Run").Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private static Diagnostic[] Problems(IEnumerable<Diagnostic> diagnostics) =>
    [
        .. diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning
            && !(diagnostic.Id == "CS1591" && diagnostic.Location.SourceTree.FilePath == "Source0.cs")),
    ];
}
