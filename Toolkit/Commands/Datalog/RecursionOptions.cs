using System.CommandLine;
using Kleene.Commands.Views;
using Kleene.Datalog;
using Kleene.Drawing;
using Kleene.Formats.Diagrams;
using Kleene.Languages;
using Kleene.Traversal;

namespace Kleene.Commands.Datalog;

/// <summary>
/// The flags of <c>classify</c> that concern linear recursion, and the part of its work that reads them.
/// </summary>
internal sealed class RecursionOptions
{
    public Option<long?> Expansion { get; } = Flags.Number(
        "--expansion",
        "For a linear recursion: show the expansion R_N. [default: the first with stable blocks]",
        0,
        1_000);

    public Option<string?> Picture { get; } = Flags.Text(
        "--draw", "FILE", "For a linear recursion: draw its alpha-graph, table and blocks, in a .svg or .dot file.");

    /// <summary>False, after an error, if a flag is given that has no recursion to apply to.</summary>
    public bool Fit(Invocation invocation, Query query)
    {
        string? flag = new Option[] { Picture, Expansion }.FirstOrDefault(invocation.Has)?.Name;
        bool fits = flag is null || (query is DatalogQuery datalog
            && new DependencyGraph(datalog.Program).Strata.Any(stratum => LinearRecursion.Of(stratum) is not null));
        if (!fits)
        {
            invocation.Diagnostics.NothingToAnalyse(flag!);
        }

        return fits;
    }

    /// <summary>Shows a program's fragments, and then its recursions. False for a text that is no Datalog.</summary>
    public bool TryShow(Invocation invocation, Query query)
    {
        if (query is not DatalogQuery { Program: var program })
        {
            return false;
        }

        var memberships = query.Classify();
        var reports = RecursionReport.Of(program, (int?)invocation.Get(Expansion), invocation.Budget);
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

        if (invocation.Get(Picture) is { } path)
        {
            var rules = reports.OfType<AnalysedRecursion>().Select(report => report.Blocked);
            Draw(invocation, [.. rules], program.Dialect, path);
        }

        return true;
    }

    // DOT has no way to say where the cells of a table go, so it gets the two graphs alone.
    private static void Draw(Invocation invocation, BlockedExpansion[] rules, Dialect dialect, string path)
    {
        if (rules.FirstOrDefault(blocked => !RecursionPictures.Fits(blocked)) is { } large)
        {
            invocation.Diagnostics.RuleTooLargeToDraw(large.Expansion.Rule.Source.Span, Diagram.MostNodes);
        }
        else if (DiagramWriters.ForFile(path, invocation.Diagnostics) is { } writer)
        {
            string picture = writer == SvgWriter.Write
                ? RecursionPictures.Write(rules, dialect)
                : string.Concat(rules.Select(blocked =>
                    writer(RecursionPictures.AlphaGraphOf(blocked.Expansion.Rule))
                    + writer(RecursionPictures.BlocksOf(blocked, dialect))));
            invocation.WriteFile(path, picture);
        }
    }
}
