using System.CommandLine;
using System.Text.Json;
using Kleene.Commands;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Playground.Commands;

/// <summary>
/// Reads the texts of a command line, so that an editor can underline their mistakes, and prints the command line
/// behind each button that applies to them. It evaluates nothing, so it always ends.
/// </summary>
internal sealed class ActionsCommand : Subcommand
{
    private readonly Argument<string> line = new("WORDS") { Description = "A command line, as an array in JSON." };

    public ActionsCommand()
        : base("actions", "Says what else can be done with the text of a command.", """'["run", "paths.dl"]'""")
    {
        Arguments.Add(line);
    }

    public override ExitStatus Execute(Invocation invocation)
    {
        using var words = JsonDocument.Parse(invocation.Get(line));
        if (Subject.Of(Request.TextsOf(words.RootElement), invocation) is not { } subject)
        {
            invocation.WriteJson(_ => { });
            return ExitStatus.Done;
        }

        var query = subject.Read(invocation, place: 0);
        subject.Read(invocation, place: 1);
        invocation.WriteJson(json =>
        {
            json.WriteString("name", subject.Name);
            json.WriteString("rival", subject.Rival);
            json.WriteStrings("compare", subject.Compare());
            json.WriteStrings("stages", subject.Stages());
            json.WriteObjects("translations", Targets(subject.Language, query), target =>
            {
                json.WriteString("target", target);
                json.WriteStrings("args", subject.Translate(target));
            });
        });
        return invocation.Status;
    }

    /// <summary>
    /// One language for each kind of file that arrows lead to, the nearest first, and then the exports. A text with a
    /// mistake may be in any language of its formalism.
    /// </summary>
    private static IEnumerable<string> Targets(Language? language, Query? query)
    {
        var arrows = TranslationTable.All.Where(arrow => arrow.IsRoutable).ToList();
        var reached = arrows.Where(arrow => language?.SharesSyntaxWith(arrow.From) == true)
            .Where(arrow => query is null || arrow.From.Contains(query))
            .Select(arrow => arrow.To)
            .ToList();
        for (int next = 0; next < reached.Count; next++)
        {
            var onwards = arrows.Where(arrow => arrow.From.SharesSyntaxWith(reached[next])).Select(arrow => arrow.To);
            reached = [.. reached.Union(onwards)];
        }

        var named = LanguageTable.All.Intersect(arrows.SelectMany(arrow => new[] { arrow.From, arrow.To }));
        var normalForms = arrows.Where(arrow => !arrow.LeadsOnwards && arrow.To.Extension == language?.Extension)
            .Where(arrow => arrow.From.SharesSyntaxWith(arrow.To));
        return reached.Where(target => target.Extension != language?.Extension)
            .Select(target => named.First(widest => widest.Extension == target.Extension).Name)
            .Concat(normalForms.Select(arrow => arrow.To.Name))
            .Concat(reached.Exists(Exports.Gateway(Exports.Sql).SharesSyntaxWith) ? [Exports.Sql, Exports.Souffle] : [])
            .Distinct();
    }
}
