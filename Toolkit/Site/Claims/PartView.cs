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
internal sealed class PartView(
    CheckedClaim claim, PartResult result, NamedBlocks blocks, PropertySources properties, string page)
{
    private const int LongestUnfolded = 12;

    private readonly CheckWords words = new(result.Part, blocks);

    private ClaimPart Part => result.Part;

    private Evidence Evidence => result.Evidence;

    public static string Label(Role role, bool isIllustration) => role switch
    {
        Role.Check => isIllustration ? "Illustration" : "Check",
        Role.NearMiss => "Near miss",
        _ => "As printed",
    };

    public static string Share(long nonTrivial, long cases) => $"{nonTrivial * 100 / Math.Max(1, cases)}%";

    public static Html Row(string label, string value) =>
        $"<div><dt>{label}</dt><dd><code>{SafeText.Shorten(value, 600)}</code></dd></div>";

    /// <param name="standsAlone">Whether prose parts it from its claim, which it must then name.</param>
    public Html View(bool standsAlone = false)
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
            {Wording()}
            {(Evidence.Exhibit is { } exhibit ? Case(exhibit) : Frame(words.Texts(), words.Questions(true), Html.Empty))}
            <p class="method"><b>Method:</b> {Method()}.</p>
            <details class="source"><summary>Source</summary>{Source()}</details>
            </div>
            """;
    }

    private static Html Frame(Html texts, Html rows, Html picture) => Html.If(!texts.IsEmpty || !rows.IsEmpty, $"""
        <div class="case"><div class="case-text">{texts}
        {Html.If(!rows.IsEmpty, $"""<dl class="findings">{rows}</dl>""")}
        </div>{picture}</div>
        """);

    /// <summary>The note of a check may stand for what it says. That of a near miss is true, and so may not.</summary>
    private Html Wording()
    {
        bool isCheck = Part.Role == Role.Check;
        string says = Part.Says ?? (isCheck ? Part.Note : null) ?? words.Assertion();
        return $"""
            <p class="note">{Html.If(!isCheck, $"<b>False:</b> ")}{Sentences.Set(says)}</p>
            {Html.If(Part.Note is not null && Part.Note != says, $"""<p class="note why">{Sentences.Set(Part.Note)}</p>""")}
            """;
    }

    private Html Case(Exhibit exhibit)
    {
        var files = exhibit.Files.Where(file => file.Text.Trim().Length > 0).Select(file =>
            new ExampleFile(file.Name, Grammar.LanguageOf(file.Name, file.Text), SafeText.Shorten(file.Text, 20_000)));
        var texts = Html.Each(files, file => ExampleView.File(file, IsFolded(file)));
        var findings = Html.Each(exhibit.Findings, finding => Row(finding.Label, finding.Value));
        return Frame(texts, Html.Join([words.Questions(withAnswers: false), findings]), Pictures.Of(exhibit));

        bool IsFolded(ExampleFile file) =>
            file.Text.Count('\n') > LongestUnfolded || (exhibit.Tables.Count > 0 && file.Name == CaseFile.DataName);
    }

    private string Method() => Evidence is { Standing: Standing.Holds, Exhibit: null, Cases: > 1, HasShare: true }
        ? $"{Evidence.Method}; {Share(Evidence.NonTrivial, Evidence.Cases)} of {Evidence.Cases:N0} cases non-trivial"
        : Evidence.Method;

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
            {Html.Each(names, name => properties.View(name, page))}
            {Html.If(commands.Length > 0, again)}
            """;
    }
}
