using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Claims;
using Kleene.Courseware.Reports;
using Kleene.Site.Code;
using Kleene.Site.Examples;
using Kleene.Site.Writing;

namespace Kleene.Site.Claims;

/// <summary>One block of a claim: what it asks, how and by which case that was settled, and its source.</summary>
internal sealed class PartView(CheckedClaim claim, PartResult result, NamedBlocks blocks, PropertySources properties)
{
    private const int LongestUnfolded = 12;

    private ClaimPart Part => result.Part;

    private Evidence Evidence => result.Evidence;

    public static string Label(Role role, bool isIllustration) => role switch
    {
        Role.Check => isIllustration ? "Illustration" : "Check",
        Role.NearMiss => "Near miss",
        _ => "As printed",
    };

    public static string Share(long nonTrivial, long cases) => $"{nonTrivial * 100 / Math.Max(1, cases)}%";

    /// <param name="standsAlone">Whether prose parts it from its claim, which it must then name.</param>
    public Html View(bool standsAlone)
    {
        bool isCheck = Part.Role == Role.Check;
        string verdict = !isCheck ? "refuted" : claim.Claim.IsIllustration ? "ran" : ClaimText.Verdict(result);
        string style = isCheck && claim.Claim.IsIllustration ? "illustration" : Part.Role.BlockType();
        Html owner = $"""<a class="owner" href="#{claim.Id}">{claim.Id}</a>""";
        return $"""
            <div class="part {style}" id="{claim.AnchorOf(result)}">
            <div class="part-head"><span class="label">{(isCheck ? Icons.Tick : Icons.Cross)}
            {Label(Part.Role, claim.Claim.IsIllustration)} <span class="verdict">{verdict}</span></span>
            {Html.If(standsAlone, owner)}</div>
            <p class="note">{(Part.Note is null ? Html.Of($"{Purpose()}") : Sentences.Set(Part.Note))}</p>
            {(Evidence.Exhibit is { } exhibit ? Case(exhibit) : Html.Empty)}
            <p class="method"><b>Method:</b> {Method()}.</p>
            <details class="source"><summary>Source</summary>{Source()}</details>
            </div>
            """;
    }

    private static Html Finding(Finding finding) => $"""
        <div><dt>{finding.Label}</dt><dd><code>{SafeText.Shorten(finding.Value, 600)}</code></dd></div>
        """;

    private static Html Case(Exhibit exhibit)
    {
        var files = exhibit.Files.Where(file => file.Text.Trim().Length > 0).Select(file =>
            new ExampleFile(file.Name, Grammar.LanguageOf(file.Name, file.Text), SafeText.Shorten(file.Text, 20_000)));
        var texts = Html.Each(files, file => ExampleView.File(file, IsFolded(file)));
        Html findings = $"""<dl class="findings">{Html.Each(exhibit.Findings, Finding)}</dl>""";
        return $"""
            <div class="case"><div class="case-text">{texts}
            {Html.If(exhibit.Findings.Count > 0, findings)}
            </div>{Pictures.Of(exhibit)}</div>
            """;

        bool IsFolded(ExampleFile file) =>
            file.Text.Count('\n') > LongestUnfolded || (exhibit.Tables.Count > 0 && file.Name == CaseFile.DataName);
    }

    private string Method() => Evidence is { Standing: Standing.Holds, Exhibit: null, Cases: > 1, HasShare: true }
        ? $"{Evidence.Method}; {Share(Evidence.NonTrivial, Evidence.Cases)} of {Evidence.Cases:N0} cases non-trivial"
        : Evidence.Method;

    /// <summary>What a check without a note says, from its keys.</summary>
    private string Purpose()
    {
        var fields = NamedBlocks.FieldsOf(blocks.At(Part.Span.Line)!);
        string subject = fields["for-every"].Select(kind => $"every generated {kind} text")
            .Concat(fields["text"].Concat(fields["model"]).Select(name => $"“{name}”"))
            .FirstOrDefault("the given text");
        return Part.Kind switch
        {
            "equivalent" => "The two texts give the same answers.",
            "different" => "On some structure the two texts give different answers.",
            "valid" => "The text holds everywhere.",
            "entails" => "Wherever the premises hold, so does the conclusion.",
            "satisfiable" => "The text has a model.",
            "unsatisfiable" => "The text holds nowhere.",
            "gives" => $"The answer of {subject} is {SafeText.Shorten(string.Concat(fields["answer"]), 120)}.",
            "routes" => $"For {subject}, these routes agree: “{string.Join("”, “", fields["route"])}”.",
            "class" => $"{char.ToUpperInvariant(subject[0])}{subject[1..]}"
                + string.Concat(fields["route"].Select(route => $", after “{route}”,"))
                + string.Concat(fields["in"].Select(language => $" is in {language}."))
                + string.Concat(fields["not-in"].Select(language => $" is not in {language}.")),
            "verifies" => $"The model {subject} has the stated verdicts.",
            _ => $"The property “{string.Concat(fields["name"])}” passes on every case that is tried.",
        };
    }

    private Html Source()
    {
        var block = blocks.At(Part.Span.Line)!;
        string source = $"```{block.Type} {Part.Kind}\n{NamedBlocks.TextOf(block)}```";
        var names = Part.Kind == "property" ? NamedBlocks.FieldsOf(block)["name"] : [];
        string[] commands = [.. (Evidence.Exhibit?.Findings ?? []).Select(seen => seen.Command).OfType<string>()];
        Html again = $"""
            <p class="origin">To see the answers again, save the files above and run:</p>
            {Highlighter.Block(string.Join('\n', commands), "sh")}
            """;
        return $"""
            {Highlighter.Block(source, "markdown")}
            {Html.Each(names, name => properties.View(name, claim.Chapter.Address))}
            {Html.If(commands.Length > 0, again)}
            """;
    }
}
