using System.CommandLine;
using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Claims;
using Kleene.Courseware.Claims.Reading;
using Kleene.Courseware.Reports;
using Kleene.Specs;

namespace Kleene.Commands;

internal sealed class CheckCommand : Subcommand
{
    private readonly Argument<string[]> paths = new("path")
    {
        Description = "Markdown files, or folders of them. With none, the built-in book.",
        DefaultValueFactory = _ => [],
    };

    private readonly CaseOptions cases = new();

    private readonly Option<string?> only =
        Flags.Text("--only", "ID-PREFIX", "Run only the claims whose id begins with this.");

    private readonly Option<bool> details =
        Flags.Switch("--details", "Show every check's method, and the counterexample to every near miss.");

    private readonly Option<string?> save =
        Flags.Text("--save", "DIR", "Write the files of each counterexample that is shown into this folder.");

    public CheckCommand()
        : base("check", "Runs the claims in Markdown files.", "notes.md --only week-3 --details")
    {
        Arguments.Add(paths);
        AddOptions([.. cases.Options, only, details, save]);
    }

    public override string[] Formats => ["text", "json", "junit"];

    public override ExitStatus Execute(Invocation invocation)
    {
        if (ReadClaims(invocation) is not { } claims)
        {
            return ExitStatus.BadInput;
        }

        var settings = cases.SettingsOf(invocation);
        var results = RunAndPrint(invocation, claims, settings);
        if (invocation.Get(save) is { } folder && !Save(invocation, results, folder))
        {
            return ExitStatus.BadInput;
        }

        return StatusOf(results) ?? ExitStatus.Done;
    }

    /// <summary>Null if no claim failed.</summary>
    public static ExitStatus? StatusOf(IEnumerable<ClaimResult> results)
    {
        ClaimResult[] failed = [.. results.Where(result => result.Status == ClaimStatus.Failed)];
        return failed.Length == 0 ? null
            : failed.All(result => result.IsUnfinished) ? ExitStatus.LimitReached
            : ExitStatus.Refuted;
    }

    private Claim[]? ReadClaims(Invocation invocation)
    {
        string prefix = invocation.Get(only) ?? "";
        string[] given = invocation.Get(paths);
        var chapters = given.Length > 0
            ? ChapterFiles.Read(given, invocation.Files, invocation.Read, invocation.Diagnostics)
            : Book.Chapters();
        var reader = new ChapterReader(new(Book.Properties), invocation.Limits, invocation.Diagnostics)
        {
            WantedPrefix = given.Length > 0 ? "" : prefix,
        };
        if (reader.Read(chapters) is not { } claims)
        {
            return null;
        }

        Claim[] chosen = [.. claims.Where(claim => claim.Id.StartsWith(prefix, StringComparison.Ordinal))];
        if (claims.Count == 0)
        {
            invocation.Diagnostics.NoClaims();
        }
        else if (chosen.Length == 0)
        {
            invocation.Diagnostics.NoClaimMatches(prefix, claims.Select(claim => claim.Id));
        }

        return chosen.Length == 0 ? null : chosen;
    }

    private List<ClaimResult> RunAndPrint(Invocation invocation, Claim[] claims, CheckSettings settings)
    {
        List<ClaimResult> results = [];
        foreach (var result in ClaimRunner.RunAll(claims, settings))
        {
            results.Add(result);
            string progress = $"[{results.Count}/{claims.Length}]".PadLeft($"[{claims.Length}/{claims.Length}]".Length);
            if (invocation.Format == "text")
            {
                invocation.WriteLine($"{progress} {ClaimText.Headline(result)}");
                invocation.Write(ClaimText.Details(result, invocation.Get(details), Replay(result.Claim)));
                invocation.Flush();
            }
            else
            {
                invocation.Progress($"{progress} {result.Claim.Id}: {result.Status.Name()}");
            }
        }

        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => ClaimJson.WriteMembers(json, results, settings.Seed, Replay));
        }
        else
        {
            invocation.Write(
                invocation.Format == "junit" ? ClaimJUnit.Print(results, Replay) : ClaimText.Summary(results) + "\n");
        }

        return results;

        string Replay(Claim claim) => settings.Replay(
            claim.Id, invocation.Get(paths).Length == 0 ? null : claim.Span.Source?.Name ?? "-");
    }

    /// <summary>Each counterexample gets a folder named after its claim and the line of its block.</summary>
    private bool Save(Invocation invocation, List<ClaimResult> results, string folder)
    {
        var files =
            from result in results
            from part in result.Parts
            where invocation.Get(details) || !part.IsAsExpected
            from file in part.Evidence.Exhibit?.Files ?? []
            let path = $"{result.Claim.Id}-line-{part.Part.Span.Line}/{file.Name}"
            select OutputFile.OfWriter(path, writer => writer.Write(file.Text)) with { Job = JobOf(result) };
        return invocation.WriteFolder(folder, [.. files], results.ConvertAll(JobOf), isForced: null);

        static string JobOf(ClaimResult result) => $"check {result.Claim.Id}";
    }
}
