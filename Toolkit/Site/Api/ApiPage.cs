using System.Text.RegularExpressions;
using System.Xml.Linq;
using Kleene.Courseware;
using Kleene.Site.Api.Examples;
using Kleene.Site.Code;
using Kleene.Site.Pages;
using Kleene.Site.Sources;
using Kleene.Site.Writing;

namespace Kleene.Site.Api;

/// <summary>The library's page: examples that are run for it, then every public type with its documentation.</summary>
internal static partial class ApiPage
{
    public const string Address = "api.html";

    /// <summary>Each is a file of its own, which is compiled here and shown as it stands.</summary>
    public static IReadOnlyList<(string Name, string Title, Action<TextWriter> Run)> Examples { get; } =
    [
        (nameof(Evaluating), "Evaluate a query", Evaluating.Run),
        (nameof(Translating), "Translate it", Translating.Run),
        (nameof(Comparing), "Compare two texts", Comparing.Run),
        (nameof(Diagnosing), "Report a mistake", Diagnosing.Run),
    ];

    public static Page Create()
    {
        var types = ApiReader.Types();
        var spaces = types.OrderBy(type => type.Name, StringComparer.Ordinal).GroupBy(type => type.Namespace)
            .OrderBy(space => space.Key, StringComparer.Ordinal)
            .ToList();
        var reference = Html.Each(spaces, space =>
            $"""<h2 id="{space.Key}">{space.Key}</h2>{Html.Each(space, type => TypeView(type, types))}""");
        return new Page(Address, "The C# library", $"""
            <h1>The C# library</h1>
            <p>A program can parse, evaluate, translate and compare texts as the command does. Reference the package
            <code>Kleene.Checking</code>, or <code>Kleene.Formalisms</code> if you compare nothing. What is listed here
            keeps working in every later release.</p>
            <h2 id="examples">Examples</h2>
            <p>These are compiled with Kleene, and were run for this page. <code>output</code> is any
            <code>TextWriter</code>.</p>
            {Html.Each(Examples, example => ExampleView(example.Name, example.Title, example.Run))}
            {reference}
            """)
        {
            Headings =
            [
                new(2, "examples", "Examples"),
                .. spaces.SelectMany(space => space.Select(type => new Heading(3, type.Name, type.Name))
                    .Prepend(new Heading(2, space.Key, space.Key))),
            ],
            Passages = [new(null, "", "API"), .. types.Select(PassageOf)],
        };
    }

    private static Passage PassageOf(Declaration type) => new(type.Name, type.Name, string.Join(
        ' ', type.Members.Select(member => member.Name).Prepend(Spaces().Replace(type.Comment.Value, " "))));

    /// <summary>The file's usings and the body of its method.</summary>
    private static Html ExampleView(string name, string title, Action<TextWriter> run)
    {
        string[] lines = BuiltInSource.Text($"Toolkit/Site/Api/Examples/{name}.cs").Split('\n');
        var usings = lines.TakeWhile(line => line.Length > 0);
        var body = lines.SkipWhile(line => line != "    {").Skip(1).TakeWhile(line => line != "    }");
        string[] code = [.. usings, "", .. body.Select(line => line[Math.Min(8, line.Length)..])];
        using var output = new StringWriter { NewLine = "\n" };
        run(output);
        return $"""
            <h3 id="example-{name}">{title}</h3>
            <figure class="session">{Highlighter.Block(string.Join('\n', code), "csharp")}
            <div class="terminal"><pre tabindex="0"><samp>{output.ToString().TrimEnd()}</samp></pre></div></figure>
            """;
    }

    private static Html TypeView(Declaration type, List<Declaration> types)
    {
        var members = Html.Each(type.Members, member => $"""
            <dt><code>{Signature(member.Signature)}</code></dt><dd>{Comment(member.Comment)}</dd>
            """);
        return $"""
            <section class="type"><h3 id="{type.Name}">{type.Name}</h3>
            <p class="declaration"><code>{Highlighter.Tokens(type.Signature, "csharp")}</code></p>
            {Comment(type.Comment)}
            {Html.If(type.Members.Count > 0, $"""<dl class="members">{members}</dl>""")}</section>
            """;

        Html Signature(string signature) => Html.Each(
            TypeName().Split(signature), piece => Link(piece) ?? Highlighter.Tokens(piece, "csharp"), separator: "");

        Html? Link(string name) =>
            types.Exists(known => known.Name == name) ? Html.Of($"""<a href="#{name}">{name}</a>""") : null;

        Html Comment(XElement comment) => Html.Each(comment.Elements(), part => part.Name.LocalName switch
        {
            "exception" => Html.Of($"""<p class="throws">Throws {Reference(part)}: {Text(part)}</p>"""),
            "param" => Html.Of($"<p><code>{part.Attribute("name")?.Value}</code>: {Text(part)}</p>"),
            "inheritdoc" => Html.If(part.Attribute("cref") is not null, $"<p>As {Reference(part)}.</p>"),
            _ => Html.Of($"<p>{Text(part)}</p>"),
        });

        Html Text(XElement element) => Html.Each(
            element.Nodes(),
            node => node switch
            {
                XElement { IsEmpty: true } reference => Reference(reference),
                XElement code => Html.Of($"<code>{code.Value}</code>"),
                _ => Html.Of($"{(node as XText)?.Value}"),
            },
            separator: "");

        Html Reference(XElement element)
        {
            string name = element.FirstAttribute?.Value ?? "";
            return $"<code>{Link(name) ?? Html.Of($"{name}")}</code>";
        }
    }

    /// <summary>A capitalised word that is not the name being declared.</summary>
    [GeneratedRegex(@"\b([A-Z]\w+)\b(?!\(| \{|$)")]
    private static partial Regex TypeName();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
