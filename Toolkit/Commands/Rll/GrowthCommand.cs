using System.CommandLine;
using Kleene.Checking.Rll;
using Kleene.Core;
using Kleene.Drawing;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Levels;

namespace Kleene.Commands.Rll;

internal sealed class GrowthCommand : Subcommand
{
    private const int UsualScale = 24;

    private readonly Argument<string> program = QueryCommand.TextArgument("PROGRAM");
    private readonly Option<string?> language = QueryCommand.LanguageOption();
    private readonly RulesOption rules = new();

    private readonly Option<string?> goal =
        Flags.Text("--query", "Q", "A function, or a call with _ for each argument that grows.");

    private readonly Option<string[]> shapes = new Option<string[]>("--shape")
    {
        Description = "The inputs: once for all arguments, or once for each. [default: atoms]",
    }.AcceptOnlyFromAmong([.. Growth.Shapes.Keys]);

    private readonly Option<long?> largest = Flags.Number(
        "--up-to", $"The scale of the largest input. [default: {UsualScale}]", 1, 10_000_000);

    private readonly Option<string?> picture = Flags.Text("--draw", "FILE", "Write an SVG plot.");

    public GrowthCommand()
        : base(
            "growth",
            "Runs a list function on growing inputs, and sets size and cost beside their derived bounds.",
            "lists.rll --query square --shape number --draw square.svg")
    {
        Arguments.Add(program);
        AddOptions(goal, shapes, largest, picture, rules, language);
    }

    public override bool IsOneJob => true;

    public override ExitStatus Execute(Invocation invocation)
    {
        string path = invocation.Get(program);
        string? named = rules.LanguageName(invocation, path, invocation.Get(language));
        if (invocation.ReadQuery(path, named, invocation.Get(goal)) is not { } query)
        {
            return ExitStatus.BadInput;
        }

        if (query is not RllQuery { Holes: > 0, Relations: [] } function)
        {
            invocation.Diagnostics.NothingToGrow();
            return ExitStatus.BadInput;
        }

        string[] chosen = invocation.Get(shapes) is [_, ..] given ? given : ["atoms"];
        if (chosen.Length != 1 && chosen.Length != function.Holes)
        {
            invocation.Diagnostics.WrongShapeCount(function.Holes, chosen.Length);
            return ExitStatus.BadInput;
        }

        var bound = new Bounds(RllFragments.RulesOf(function.Language.Name, invocation.Budget)).Of(function.Function);
        var points = Measure(invocation, function, bound, chosen);
        GrowthView.Show(invocation, function.Function.Parameters, bound, points);
        var plot = Growth.Draw($"Growth of {function.Goal}", points);
        if (invocation.Get(picture) is { } file && !invocation.WriteFile(file, PlotWriter.Write(plot)))
        {
            return ExitStatus.BadInput;
        }

        return points.All(point => point.IsWithinBounds) ? ExitStatus.Done : ExitStatus.Refuted;
    }

    /// <summary>A limit is the natural end of a report on an exponential function, so it keeps what it has.</summary>
    private List<GrowthPoint> Measure(Invocation invocation, RllQuery function, Bound? bound, string[] chosen)
    {
        string[] each = chosen.Length == 1 ? [.. Enumerable.Repeat(chosen[0], function.Holes)] : chosen;
        int scale = (int)(invocation.Get(largest) ?? UsualScale);
        List<GrowthPoint> points = [];
        try
        {
            foreach (var point in Growth.Measure(function, bound, each, scale, invocation.Budget))
            {
                points.Add(point);
            }
        }
        catch (LimitReachedException limit) when (points.Count > 0)
        {
            invocation.Diagnostics.GrowthCutShort(points[^1].Scale, limit.Message);
        }

        return points;
    }
}
