using System.Collections.Concurrent;
using Kleene.Courseware.Grading;
using Kleene.Drawing;
using Kleene.Formats.Diagrams;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>Draws counterexamples. A class has many wrong answers and few pictures, so each is laid out once.</summary>
internal sealed class Pictures
{
    private readonly ConcurrentDictionary<string, string> drawn = [];
    private readonly Lock layout = new();

    public Html Of(Grade grade) => grade.Diagram is { } diagram
        ? Html.Trusted(drawn.GetOrAdd(DotWriter.Write(diagram), _ => Draw(diagram)))
        : Html.Each(
            grade.Parts.Where(part => part.Grade.Diagram is not null),
            part => $"<p class=\"soft\">Counterexample for ({part.Name})</p>\n{Of(part.Grade)}");

    // The layout library does not promise to be safe on several threads.
    private string Draw(Diagram diagram)
    {
        lock (layout)
        {
            return $"<figure>{SvgWriter.Write(diagram)}</figure>\n";
        }
    }
}
