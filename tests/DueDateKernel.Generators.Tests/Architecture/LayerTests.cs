using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DueDateKernel.Generators.Tests.Architecture;

/// <summary>
/// Holds the library's source against the order of folders in docs/architecture.md. Folders are not namespaces here.
/// </summary>
public sealed partial class LayerTests
{
    private static readonly string Library = Path.Combine(Repository.Root, "src", "DueDateKernel");

    private static readonly List<string> Order =
        [.. FolderRow().Matches(Repository.Read("docs/architecture.md")).Select(row => row.Groups[1].Value)];

    private static readonly CSharpCompilation Source = CSharpCompilation.Create(
        "Library",
        [
            CSharpSyntaxTree.ParseText(
                $"{Consumer.ImplicitUsings} global using System.Numerics; global using DueDateKernel.Vocabulary;",
                Consumer.ParseOptions),
            .. Order.SelectMany(folder => Directory.GetFiles(Path.Combine(Library, folder), "*.cs", SearchOption.AllDirectories))
                .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), Consumer.ParseOptions, path)),
        ],
        Consumer.References.SkipLast(1));

    private static readonly (string Name, string Folder)[] Declared =
    [
        .. from tree in Source.SyntaxTrees
           from node in tree.GetRoot().DescendantNodes(
               node => node is not (BaseMethodDeclarationSyntax or PropertyDeclarationSyntax))
           let name = node switch
           {
               BaseTypeDeclarationSyntax type => type.Identifier.Text,
               MethodDeclarationSyntax method when method.Modifiers.Any(SyntaxKind.StaticKeyword) => method.Identifier.Text,
               _ => null,
           }
           where name is not null
           select (name, FolderOf(tree)),
    ];

    [Fact]
    public void The_page_lists_every_folder() => Assert.Equivalent(
        Directory.GetDirectories(Library).Select(Path.GetFileName).Except(["bin", "obj"]), Order, strict: true);

    [Fact]
    public void A_folder_uses_only_those_above_it()
    {
        string[] upward = [.. Order.SelectMany(folder => Uses(folder, Order[(Order.IndexOf(folder) + 1)..]))];
        Assert.True(upward.Length == 0, string.Join('\n', upward));
    }

    [Fact]
    public void The_verifier_shares_no_code_with_the_solvers()
    {
        string[] shared =
            [.. Uses("Verification", ["Memory", "Primitives", "Precedence", "Sequencing", "Rules", "Search", "Catalog"])];
        Assert.True(shared.Length == 0, string.Join('\n', shared));
        Assert.NotEmpty(Uses("Verification", ["Model"]));
    }

    [Fact]
    public void No_two_types_share_a_name()
    {
        IEnumerable<string> shared =
            from path in ((string[])["src", "generators"]).SelectMany(
                top => Directory.GetFiles(Path.Combine(Repository.Root, top), "*.cs", SearchOption.AllDirectories))
            where !path.Split(Path.DirectorySeparatorChar).Contains("obj")
            from space in CSharpSyntaxTree.ParseText(File.ReadAllText(path), Consumer.ParseOptions).GetCompilationUnitRoot()
                .Members.OfType<BaseNamespaceDeclarationSyntax>()
            from type in space.Members.OfType<BaseTypeDeclarationSyntax>()
            group space.Name.ToString() by type.Identifier.Text into spaces
            where spaces.Distinct().Count() > 1
            select $"{spaces.Key} in {string.Join(" and ", spaces.Distinct())}";
        Assert.True(!shared.Any(), string.Join('\n', shared));
    }

    private static string FolderOf(SyntaxTree tree) =>
        tree.FilePath.Length == 0 ? "" : Path.GetRelativePath(Library, tree.FilePath).Split(Path.DirectorySeparatorChar)[0];

    // Binding is slow, so only a name that those folders declare is looked up. A partial type belongs to its first folder.
    private static IEnumerable<string> Uses(string folder, List<string> others)
    {
        HashSet<string> names = [.. Declared.Where(entry => others.Contains(entry.Folder)).Select(entry => entry.Name)];
        return (from tree in Source.SyntaxTrees
                where FolderOf(tree) == folder
                let model = Source.GetSemanticModel(tree)
                from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
                where names.Contains(name.Identifier.Text)
                let symbol = model.GetSymbolInfo(name).Symbol
                where symbol is INamedTypeSymbol or IMethodSymbol
                let home = symbol.DeclaringSyntaxReferences.Select(part => FolderOf(part.SyntaxTree))
                    .DefaultIfEmpty("").MinBy(Order.IndexOf)
                where others.Contains(home)
                select $"{Path.GetRelativePath(Library, tree.FilePath)} uses {symbol.Name} of {home}").Distinct();
    }

    [GeneratedRegex(@"^\| `([A-Z]\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex FolderRow();
}
