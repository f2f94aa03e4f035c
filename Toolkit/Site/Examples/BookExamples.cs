using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Markdown;
using Kleene.Formats;
using Kleene.Languages;
using Kleene.Site.Claims;

namespace Kleene.Site.Examples;

/// <summary>
/// Finds something to run for each program that a chapter shows. In order: what a <c>gives</c> check asks of it; the
/// nearest structure in the chapter that has its relations; a small generated one; and, without data, its classes.
/// </summary>
internal sealed class BookExamples(NamedBlocks blocks, CommandRunner run)
{
    private const int Samples = 300;
    private const int LongestUnfoldedData = 200;

    private static readonly Limits Small = new() { Steps = 2_000_000 };

    /// <summary>Null for a block that is only to be shown.</summary>
    public Html? View(Block block)
    {
        if (NamedBlocks.FileOf(block) is not { } file)
        {
            return null;
        }

        if (block.Type == "facts")
        {
            Html text = ExampleView.File(file);
            return $"""<figure class="structure">{text}{Pictures.OfFacts(file.Text, [])}</figure>""";
        }

        return Candidates(block, file).FirstOrDefault(example => example is not null) is { } found
            ? ExampleView.Of(found, shown => shown != file && shown.Text.Length > LongestUnfoldedData)
            : null;
    }

    private IEnumerable<Example?> Candidates(Block block, ExampleFile file)
    {
        if (LanguageTable.Find(block.Type) is not { } language)
        {
            yield return Example.Try(run, ["verify", file.Name], file);
            yield break;
        }

        string? goal = NamedBlocks.Attribute(block, "query");
        var checks = blocks.All
            .Where(check => check.Words is [{ Text: "check" }, { Text: "gives" }])
            .Select(NamedBlocks.FieldsOf)
            .Where(fields => blocks.Named(fields["text"].FirstOrDefault()) == block);
        foreach (var fields in checks)
        {
            var data = fields["data"].Select(facts => blocks.Named(facts) is { } named
                ? NamedBlocks.FileOf(named)
                : DataFile(facts + "\n"));
            yield return Run(file, fields["query"].FirstOrDefault() ?? goal, data.FirstOrDefault());
        }

        var options = new ReadOptions(Small, goal is null ? null : new SourceText("query", goal));
        var query = Quietly(() => language.Read(new SourceText(file.Name, file.Text), options, new DiagnosticBag()));
        if (query is GoalQuery && goal is null)
        {
            yield return Example.Try(run, ["semantics", file.Name], file);
        }
        else if (query is not (null or ListQuery { Head: null }))
        {
            yield return Run(file, goal, query.Inputs.Symbols.Count == 0 ? null : DataFor(query, block));
        }

        yield return Example.Try(run, ["classify", file.Name], file);
    }

    private Example? Run(ExampleFile program, string? goal, ExampleFile? data)
    {
        data = data?.Name == program.Name ? data with { Name = $"facts-{data.Name}" } : data;
        data = string.IsNullOrWhiteSpace(data?.Text) ? null : data;
        string[] input = data is null ? [] : ["--input", data.Name];
        string[] question = goal is null ? [] : ["--query", goal];
        ExampleFile[] files = data is null ? [program] : [program, data];
        return Example.Try(run, ["run", program.Name, .. input, .. question], files);
    }

    private ExampleFile? DataFor(Query query, Block program)
    {
        var shown = blocks.All
            .Where(block => block.Type == "facts")
            .OrderBy(block => Math.Abs(block.Fence.Line - program.Fence.Line))
            .Select(NamedBlocks.FileOf)
            .FirstOrDefault(file => Quietly(() => Structures.Parse(file!.Text)) is { } data && IsTelling(query, data));
        if (shown is not null)
        {
            return shown;
        }

        var samples = Quietly(() => StructureSpace.Of(query.Inputs, StructureClass.Total)
            .Sample(new PCG(1, 1), Samples)
            .Where(data => data.Size is >= 3 and <= 5)
            .OrderBy(data => Math.Abs(data.FactCount - 7))
            .ToList()) ?? [];
        var chosen = samples.Find(data => IsTelling(query, data)) ?? samples.FirstOrDefault();
        return chosen is null ? null : DataFile(chosen.ToString());
    }

    /// <summary>Whether a structure has all that the query reads, and the answer is neither empty nor full.</summary>
    private static bool IsTelling(Query query, Structure data) =>
        query.Inputs.Symbols.All(symbol => data.RelationOrEmpty(symbol.Name, symbol.Arity).Count > 0)
        && (!query.NeedsTotalStructure || StructureClass.Total.Contains(data))
        && Quietly(() => query.Evaluate(data, limits: Small)) is { Tuples.Count: var count }
        && count > 0
        && (query.Arity == 0 || count < Math.Pow(data.Size, query.Arity));

    private static ExampleFile DataFile(string facts) => new("data.dl", "facts", facts);

    /// <summary>A guess that does not work out is no mistake of the author's.</summary>
    private static T? Quietly<T>(Func<T?> attempt)
        where T : class
    {
        try
        {
            return attempt();
        }
        catch (Exception fault) when (fault is InputException or LimitReachedException)
        {
            return null;
        }
    }
}
