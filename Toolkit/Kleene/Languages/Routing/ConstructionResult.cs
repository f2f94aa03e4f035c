using Kleene.Core;

namespace Kleene.Languages;

/// <summary>What a construction gives: a text, structures, or both.</summary>
public sealed class ConstructionResult
{
    private const string TextPart = "program";

    private readonly (string Name, Structure Structure)[] structures;

    internal ConstructionResult(
        Query? query, IEnumerable<string> notes, params (string Name, Structure Structure)[] structures)
    {
        Query = query;
        Notes = [.. notes];
        this.structures = structures;
    }

    /// <summary>The program or formula, if there is one.</summary>
    public Query? Query { get; }

    /// <summary>The structures, under the names that <c>--part</c> takes.</summary>
    public IReadOnlyDictionary<string, Structure> Structures => structures.ToDictionary();

    /// <summary>What a reader should know about the result, a line each.</summary>
    public IReadOnlyList<string> Notes { get; }

    internal IEnumerable<string> PartNames =>
        structures.Select(part => part.Name).Concat(Query is null ? [] : [TextPart]);

    /// <summary>Each part as a file that reads back.</summary>
    internal IEnumerable<(string Name, string Text)> Parts => PartNames.Zip(
        structures.Select(part => part.Structure.ToString()).Concat(Query is null ? [] : [Query.ToString()]),
        (name, text) => (name, text.TrimEnd('\n') + "\n"));

    /// <summary>The notes as comments, then the parts. If there are several, a comment names each.</summary>
    public override string ToString()
    {
        bool isSingle = PartNames.Count() == 1;
        string mark = Query?.Formalism.CommentMark(Query.Language) ?? "%";
        return string.Concat(Notes.Select(note => $"{mark} {note}\n"))
            + string.Concat(Parts.Select(part => isSingle ? part.Text : $"% --- {part.Name}\n{part.Text}"));
    }

    internal ConstructionResult With(Query? query, IEnumerable<string> moreNotes) =>
        new(query, [.. Notes, .. moreNotes], structures);

    internal ConstructionResult? Only(string part, DiagnosticBag diagnostics)
    {
        if (!PartNames.Contains(part))
        {
            diagnostics.UnknownPart(part, PartNames);
            return null;
        }

        return new(part == TextPart ? Query : null, Notes, Array.FindAll(structures, entry => entry.Name == part));
    }
}
