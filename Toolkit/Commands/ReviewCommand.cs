using System.CommandLine;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Marking;
using Kleene.Courseware.Reports.Grades;
using Kleene.Site.Assets;
using Kleene.Site.Paper;
using Kleene.Site.Reviewing;
using Kleene.Site.Serving;

namespace Kleene.Commands;

internal sealed class ReviewCommand : ClassCommand
{
    private readonly Option<long?> port =
        Flags.Number("--port", "The port on this machine. [default: any that is free]", 0, ushort.MaxValue);

    public ReviewCommand()
        : base(
            "review",
            "Serves a page to this machine only, in which you mark open answers. It takes the arguments of 'grade'.",
            "week-3 submissions.zip --marks marks.csv")
    {
        Options.Add(port);
    }

    public override string[] Formats => ["text"];

    /// <summary>Runs until the process is interrupted. Each mark is saved as it is given.</summary>
    public override ExitStatus Execute(Invocation invocation)
    {
        var diagnostics = invocation.Diagnostics;
        if (invocation.Get(Marks) is not { Length: > 0 } path)
        {
            diagnostics.NeedsMarksFile();
            return ExitStatus.BadInput;
        }

        if (ReadGradebooks(invocation, areFilledIn: false) is not { } gradebooks
            || ReadRoster(invocation, gradebooks) is not { } roster
            || Prepare(invocation, roster, path) is not { } review)
        {
            return ExitStatus.BadInput;
        }

        // A formula or picture that cannot be shown must not hold up the marking. 'export print' reports it.
        var unseen = new DiagnosticBag();
        using var prose = new PaperProse(
            invocation.Get(Source), () => SiteAssets.Load(unseen, withEngine: false), invocation.Files, unseen);
        var site = new ReviewSite(review, file => Batch.Fetch(invocation.Get(Batches), file, invocation.Files), prose);
        using var server = LocalServer.Start((int?)invocation.Get(port) ?? 0, site.Answer, diagnostics);
        if (server is null)
        {
            return ExitStatus.BadInput;
        }

        int open = review.Look(new DiagnosticBag())?.Sum(group => group.Count(one => one.IsOpen)) ?? 0;
        invocation.WriteLine($"{Plural.Of(open, "answer is", "answers are")} open. Marks are saved in {path}.");
        invocation.WriteLine($"Open {server.Address}{site.Secret}/");
        invocation.WriteLine("When you are done, press Ctrl+C and grade again.");
        invocation.Flush();
        invocation.WaitForInterrupt();
        return ExitStatus.Done;
    }

    private Review? Prepare(Invocation invocation, Roster roster, string path)
    {
        var keeper = new MarksKeeper(path, roster, invocation.Files.EncodingOf(path));
        if (keeper.Read(invocation.Diagnostics) is not { } file)
        {
            return null;
        }

        using var bar = new ProgressBar(invocation.Terminal);
        var workers = WorkersOf(invocation, bar.Show);
        var earlier = invocation.Get(Output) is { } folder ? new EarlierReports(folder).Grades : EarlierGrades.None;
        var groups = ReviewQueue.Of(ClassGrader.Grade(roster, workers), file, workers);
        return new Review(groups, keeper, earlier) { Log = invocation.Progress };
    }
}
