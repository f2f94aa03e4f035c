using Kleene.Courseware;
using Kleene.Site.Api.Examples;
using Kleene.Site.Code;
using Kleene.Site.Pages;
using Kleene.Site.Sources;

namespace Kleene.Site.Api;

/// <summary>The library's pages: one with examples and an index, and one for each namespace.</summary>
internal static class ApiPages
{
    private const string Address = "api.html";
    private const string Title = "The C# library";

    /// <summary>Each is a file of its own, which is compiled here and shown as it stands.</summary>
    public static IReadOnlyList<(string Name, string Title, Action<TextWriter> Run)> Examples { get; } =
    [
        (nameof(Evaluating), "Evaluate a query", Evaluating.Run),
        (nameof(Translating), "Translate it", Translating.Run),
        (nameof(Comparing), "Compare two texts", Comparing.Run),
        (nameof(Diagnosing), "Report a mistake", Diagnosing.Run),
        (nameof(RewritingCtl), "Rewrite a temporal formula", RewritingCtl.Run),
        (nameof(CheckingAModel), "Check a model, and read the trace", CheckingAModel.Run),
        (nameof(BuildingAFixpoint), "Build a formula of fixpoint logic", BuildingAFixpoint.Run),
        (nameof(ReadingStrata), "Read the strata and the model of a Datalog program", ReadingStrata.Run),
        (nameof(AnalysingARecursion), "Analyse a linear recursion", AnalysingARecursion.Run),
        (nameof(Resolving), "Resolve a goal, and find a least model", Resolving.Run),
        (nameof(Timing), "Time the runs of an IND program", Timing.Run),
        (nameof(ListFunctions), "Apply a list function, and find its level", ListFunctions.Run),
    ];

    public static IReadOnlyList<ApiType> Types { get; } =
        [.. new ApiReader(Carried("/PublicAPI."), Carried("api/Kleene.")).Types];

    public static ContentsLine Contents => new(Address, Title)
    {
        Children = [.. Namespaces.Select(space => new ContentsLine(NamespacePage.AddressOf(space.Key), space.Key))],
    };

    private static IEnumerable<IGrouping<string, ApiType>> Namespaces =>
        Types.GroupBy(type => type.Namespace).OrderBy(space => space.Key, StringComparer.Ordinal);

    public static IEnumerable<Page> Create() =>
        Namespaces.Select(space => new NamespacePage(space.Key, Types).Create()).Prepend(Index());

    private static IEnumerable<string> Carried(string partOfPath) =>
        BuiltInSource.Paths.Where(path => path.Contains(partOfPath)).Select(BuiltInSource.Text);

    private static Page Index()
    {
        var index = Html.Each(Namespaces, space => $"""
            <h3><a href="{NamespacePage.AddressOf(space.Key)}">{space.Key}</a></h3>
            {NamespacePage.Index(Address, space)}
            """);
        return new Page(Address, Title, $"""
            <h1>{Title}</h1>
            <p>A program can parse, evaluate, translate and compare texts as the command does. Reference the package
            <code>Kleene.Checking</code>, or <code>Kleene.Formalisms</code> if you compare nothing. What is listed here
            keeps working in every later release.</p>
            <h2 id="examples">Examples</h2>
            <p>These are compiled with Kleene, and were run for this page. <code>output</code> is any
            <code>TextWriter</code>.</p>
            {Html.Each(Examples, example => ExampleView(example.Name, example.Title, example.Run))}
            <h2 id="types">Types by namespace</h2>
            {index}
            """)
        {
            Headings = [new(2, "examples", "Examples"), new(2, "types", "Types by namespace")],
            Passages = [new(null, "", "API")],
        };
    }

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
}
