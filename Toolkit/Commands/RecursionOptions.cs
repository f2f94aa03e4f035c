using System.CommandLine;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Drawing;
using Kleene.Formats.Diagrams;
using Kleene.Languages;
using Kleene.Traversal;

namespace Kleene.Commands;

/// <summary>
/// The flags of <c>classify</c> that concern linear recursion, and the part of its work that reads them.
/// </summary>
internal sealed class RecursionOptions
{
    private readonly Option<long?> expansion = CommonOptions.Number(
        "--expansion",
        "For a linear recursion: show the expansion R_N. [default: the first with stable blocks]",
        0,
        1_000);

    private readonly Option<string?> draw = new("--draw")
    {
        Description = "For a linear recursion: draw its alpha-graph, table and blocks, in a .svg or .dot file.",
        HelpName = "FILE",
    };

    public void AddTo(Command command)
    {
        command.Options.Add(expansion);
        command.Options.Add(draw);
    }

    /// <summary>False, after an error, if a flag is given that has no recursion to apply to.</summary>
    public bool Fit(Invocation invocation, Query query)
    {
        string? flag = invocation.Get(draw) is not null ? draw.Name
            : invocation.Get(expansion) is not null ? expansion.Name
            : null;
        bool fits = flag is null || (query is DatalogQuery datalog
            && new DependencyGraph(datalog.Program).Strata.Any(stratum => LinearRecursion.Of(stratum) is not null));
        if (!fits)
        {
            invocation.Diagnostics.NothingToAnalyse(flag!);
        }

        return fits;
    }

    /// <summary>Shows a program's fragments, and then its recursions.</summary>
    public ExitStatus Show(Invocation invocation, DatalogProgram program, IReadOnlyList<Membership> memberships)
    {
        var reports = RecursionReport.Of(program, (int?)invocation.Get(expansion), invocation.Budget);
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json =>
            {
                MembershipView.WriteMembers(json, memberships);
                new RecursionJson(json, program.Dialect, invocation.Budget).Write(reports);
            });
        }
        else
        {
            MembershipView.Show(invocation, memberships);
            reports.ToList().ForEach(new RecursionText(invocation, program.Dialect).Show);
        }

        BlockedExpansion[] rules = [.. reports.OfType<AnalysedRecursion>().Select(report => report.Blocked)];
        return invocation.Get(draw) is not { } path || Draw(invocation, rules, program.Dialect, path)
            ? ExitStatus.Done
            : ExitStatus.BadInput;
    }

    // DOT has no way to say where the cells of a table go, so it gets the two graphs alone.
    private static bool Draw(Invocation invocation, BlockedExpansion[] rules, Dialect dialect, string path)
    {
        if (rules.FirstOrDefault(blocked => !RecursionPictures.Fits(blocked)) is { } large)
        {
            invocation.Diagnostics.RuleTooLargeToDraw(large.Expansion.Rule.Source.Span, Diagram.MostNodes);
            return false;
        }

        if (DiagramWriters.ForFile(path, invocation.Diagnostics) is not { } writer)
        {
            return false;
        }

        string picture = writer == SvgWriter.Write
            ? RecursionPictures.Write(rules, dialect)
            : string.Concat(rules.Select(blocked =>
                writer(RecursionPictures.AlphaGraphOf(blocked.Expansion.Rule))
                + writer(RecursionPictures.BlocksOf(blocked, dialect))));
        return invocation.WriteFile(path, file => file.Write(picture));
    }
}
