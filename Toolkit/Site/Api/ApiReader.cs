using System.Text.RegularExpressions;
using System.Xml.Linq;
using Kleene.Site.Sources;

namespace Kleene.Site.Api;

/// <summary>A public type or member: its declaration as it is written, and its documentation comment.</summary>
internal sealed record Declaration(string Name, string Signature, XElement Comment)
{
    public string Namespace { get; init; } = "";

    public List<Declaration> Members { get; } = [];
}

/// <summary>
/// Reads the library's public declarations from its source, since a native build has no reflection to ask. It relies on
/// the layout that <c>dotnet format</c> enforces, and a test holds what it finds against the assemblies.
/// </summary>
internal static partial class ApiReader
{
    public static List<Declaration> Types() =>
    [
        .. BuiltInSource.Paths
            .Where(path => Addresses.IsWithin("Toolkit", path) && Path.GetExtension(path) == ".cs")
            .SelectMany(path => Read(BuiltInSource.Text(path))),
    ];

    private static IEnumerable<Declaration> Read(string source)
    {
        string space = NamespaceLine().Match(source).Groups[1].Value;
        foreach (Match type in PublicType().Matches(source))
        {
            string signature = type.Groups["signature"].Value.Trim();
            var declaration = new Declaration(type.Groups["name"].Value, signature, CommentOf(type))
            {
                Namespace = space,
            };
            var pattern = signature.StartsWith("public enum", StringComparison.Ordinal) ? EnumMember() : PublicMember();
            declaration.Members.AddRange(pattern.Matches(type.Groups["body"].Value).Select(MemberOf));
            yield return declaration;
        }
    }

    private static Declaration MemberOf(Match member)
    {
        string head = Spaces().Replace(member.Groups["head"].Value, " ").Replace("( ", "(").Trim();
        string accessors = member.Groups["accessors"].Value;
        bool isProperty = head.StartsWith("public", StringComparison.Ordinal) && !head.EndsWith(')')
            && !head.Contains(" const ", StringComparison.Ordinal);
        string tail = accessors.Contains("get; init;") ? " { get; init; }"
            : accessors.Contains("get; set;") ? " { get; set; }"
            : " { get; }";
        string signature = head.Replace("public ", "").Replace("sealed ", "").Replace("abstract ", "");
        return new Declaration(MemberName().Match(head).Value, signature + (isProperty ? tail : ""), CommentOf(member));
    }

    private static XElement CommentOf(Match declaration) => XElement.Parse(
        $"<doc>{declaration.Groups["comment"].Value.Replace("///", "")}</doc>", LoadOptions.PreserveWhitespace);

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex NamespaceLine();

    [GeneratedRegex(
        @"(?<comment>(?:^///.*\n)*)(?:^\[.*\n)*^(?<signature>public [\w ]*?(?:class|struct|record|enum|interface) "
            + @"(?<name>[A-Z]\w*)[^{;]*)(?:;|\{(?<body>(?s:.*?))^\})",
        RegexOptions.Multiline)]
    private static partial Regex PublicType();

    [GeneratedRegex(
        @"(?<comment>(?:^    ///.*\n)*)(?:^    \[.*\n)*"
            + @"^    (?<head>public (?:[^={;():]|\([^()]*\))+)(?<accessors>\{.*\})?",
        RegexOptions.Multiline)]
    private static partial Regex PublicMember();

    [GeneratedRegex(@"(?<comment>(?:^    ///.*\n)*)^    (?<head>\w+)", RegexOptions.Multiline)]
    private static partial Regex EnumMember();

    [GeneratedRegex(@"\w+(?=(?:\([^()]*\))?$)")]
    private static partial Regex MemberName();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
