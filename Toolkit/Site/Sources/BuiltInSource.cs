using System.Reflection;
using System.Text;
using Kleene.Core;
using Kleene.Specs;

namespace Kleene.Site.Sources;

/// <summary>The part of the repository that is carried in the assemblies: see <c>Kleene.Site.csproj</c>.</summary>
internal sealed class BuiltInSource : SiteSource
{
    public const string BookFolder = "Specs";
    public const string ExerciseFolder = "Exercises";
    public const string ManualFolder = "docs-site/manual";

    private static readonly (string Folder, string Address)[] Places =
        [(BookFolder, "book"), (ExerciseFolder, "exercises"), (ManualFolder, "manual")];

    private static readonly Dictionary<string, (Assembly Assembly, string Name)> Resources =
        new[] { typeof(Book).Assembly, typeof(BuiltInSource).Assembly }
            .SelectMany(assembly => assembly.GetManifestResourceNames().Select(name => (assembly, name)))
            .ToDictionary(resource => resource.name.Replace('\\', '/'));

    /// <summary>Which pages to build. A link to one of the others leads to its Markdown.</summary>
    public Func<string, bool> IsWanted { get; init; } = _ => true;

    public static IEnumerable<string> Paths => Resources.Keys.Order(StringComparer.Ordinal);

    public override string Title => "Kleene";

    public override IReadOnlySet<string> Files { get; } = Paths.ToHashSet();

    /// <summary>The manual is in the order in which the README's table lists it.</summary>
    public override IEnumerable<string> Pages
    {
        get
        {
            string readme = Text("README.md");
            return Places
                .SelectMany(place => Paths
                    .Where(path => Addresses.IsWithin(place.Folder, path) && IsMarkdown(path))
                    .OrderBy(path => (uint)readme.LastIndexOf($"]({path})", StringComparison.Ordinal) is var rank
                        && place.Folder == ManualFolder ? rank : 0)
                    .ThenBy(path => Path.ChangeExtension(path, null), Elements.DisplayOrder))
                .Where(IsWanted);
        }
    }

    /// <summary>Whether a path that is not carried cannot be in the repository either.</summary>
    public static bool CarriesAllOf(string path) =>
        new[] { BookFolder, ExerciseFolder, ManualFolder, "examples" }.Any(folder => Addresses.IsWithin(folder, path));

    public static string Text(string path) => Encoding.UTF8.GetString(Bytes(path));

    public override byte[] ReadBytes(string path, DiagnosticBag diagnostics) => Bytes(path);

    public override string AddressOf(string path) => Places
        .Where(place => Addresses.IsWithin(place.Folder, path))
        .Select(place => place.Address + path[place.Folder.Length..])
        .FirstOrDefault(path);

    private static byte[] Bytes(string path)
    {
        var (assembly, name) = Resources[path];
        using var stream = assembly.GetManifestResourceStream(name) ?? Stream.Null;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
