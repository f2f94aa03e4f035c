using System.Text.RegularExpressions;
using System.Xml.Linq;
using Kleene.Courseware;
using Kleene.Site.Code;
using Kleene.Site.Pages;
using Kleene.Site.Writing;

namespace Kleene.Site.Api;

/// <summary>The public types of one namespace, with their members and comments.</summary>
internal sealed partial class NamespacePage(string space, IReadOnlyList<ApiType> all)
{
    public static string AddressOf(string space) => $"api/{space}.html";

    public static Html Index(string from, IEnumerable<ApiType> types) =>
        $"""<p class="type-index">{Html.Each(types, type => Link(from, type, type.Head.Name))}</p>""";

    public Page Create()
    {
        var types = all.Where(type => type.Namespace == space).ToList();
        return new Page(AddressOf(space), space, $"""
            <h1 class="namespace">{space}</h1>
            {Index(AddressOf(space), types)}
            {Html.Each(types, TypeView)}
            """)
        {
            Headings = types.ConvertAll(type => new Heading(2, AnchorOf(type), type.Head.Name)),
            Passages = types.ConvertAll(type => new Passage(AnchorOf(type), type.Head.Name, WordsOf(type))),
        };
    }

    private static Html Link(string from, ApiType type, string text) =>
        $"""<a href="{Addresses.Link(from, AddressOf(type.Namespace), AnchorOf(type))}">{text}</a>""";

    private static string AnchorOf(ApiType type) => type.Id[(type.Namespace.Length + 1)..].Replace('`', '-');

    private static string WordsOf(ApiType type) => string.Join(' ', type.Head.Comment.Value
        .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        .Concat(type.Members.Select(member => member.Name)));

    private static string Unindented(string code)
    {
        string[] lines = code.TrimEnd().TrimStart('\r', '\n').Split('\n');
        int margin = lines[0].Length - lines[0].TrimStart().Length;
        return string.Join('\n', lines.Select(line => line[Math.Min(margin, line.Length - line.TrimStart().Length)..]));
    }

    private Html TypeView(ApiType type)
    {
        var members = Html.Each(type.Members, member =>
            $"<dt><code>{Signature(member.Signature)}</code></dt><dd>{Text(member.Comment)}</dd>");
        Html declaration = $"""<p class="declaration"><code>{Signature(type.Head.Signature)}</code></p>""";
        return $"""
            <section class="type"><h2 id="{AnchorOf(type)}">{type.Head.Name}</h2>
            {Html.If(type.Head.Signature != type.Head.Name, declaration)}
            {Text(type.Head.Comment)}
            {Html.If(!members.IsEmpty, $"""<dl class="members">{members}</dl>""")}</section>
            """;
    }

    private Html Signature(string signature) => Html.Join(Piece().Matches(signature).Select(piece =>
        piece.Groups["name"].Success ? Name(piece.Value, piece.Groups["generic"].Success)
        : piece.Groups["nonNull"].Success ? Html.Empty
        : Highlighter.Tokens(piece.Value, "csharp")));

    /// <summary>A type or a member without its namespace, as a link if it is one of ours.</summary>
    private Html Name(string full, bool isGeneric)
    {
        var type = all.Where(type => isGeneric ? type.Id.StartsWith($"{full}`", StringComparison.Ordinal)
                : $"{full}.".StartsWith($"{type.Id}.", StringComparison.Ordinal))
            .MaxBy(type => type.Id.Length);
        string name = Arity().Replace(type is null ? full.Split('.')[^1] : full[(type.Namespace.Length + 1)..], "");
        return type is null ? Html.Of($"{name}") : Link(AddressOf(space), type, name);
    }

    private Html Text(XElement element) => Html.Join(element.Nodes().Select(node =>
        node is XElement inner ? Tag(inner) : Html.Of($"{(node as XText)?.Value}")));

    private Html Tag(XElement tag)
    {
        string? attribute = tag.FirstAttribute?.Value;
        Html subject = tag.Attribute("cref") is { } id
            ? Html.Of($"<code>{Name(id.Value[2..].Split('(')[0], isGeneric: false)}</code>")
            : Html.Of($"<code>{attribute}</code>");
        return tag.Name.LocalName switch
        {
            "see" or "paramref" or "typeparamref" => tag.IsEmpty ? subject : Text(tag),
            "c" => Html.Of($"<code>{tag.Value}</code>"),
            "code" => Highlighter.Block(Unindented(tag.Value), "csharp"),
            "param" or "typeparam" => Html.Of($"""<div class="doc">{subject}: {Text(tag)}</div>"""),
            "returns" => Html.Of($"""<div class="doc">Returns: {Text(tag)}</div>"""),
            "exception" => Html.Of($"""<div class="doc throws">Throws {subject}: {Text(tag)}</div>"""),
            "b" or "i" or "em" or "a" => Text(tag),
            _ => Html.Of($"""<div class="doc">{Text(tag)}</div>"""),
        };
    }

    // The PublicAPI files mark with ! a type that cannot be null.
    [GeneratedRegex("""(?<name>\w+(\.\w+)+)(?=(?<generic><))?|(?<nonNull>(?<=[\w>\]])!)|"(\\.|[^"])*"|\w+|.""")]
    private static partial Regex Piece();

    [GeneratedRegex(@"`+\d+")]
    private static partial Regex Arity();
}
