using Kleene.Core;
using Kleene.Datalog;
using Kleene.Formats;
using Kleene.Formats.Plain;

namespace Kleene.Languages;

/// <summary>Where a query's data is: in named files, and for Datalog in a folder of .facts files.</summary>
internal sealed record DataFiles(IReadOnlyList<string> Paths, bool HasHeaders, string? FactFolder, string ProgramPath);

/// <summary>Gathers the structure that a query is run on, and warns where the two do not fit.</summary>
/// <param name="files">What the user named.</param>
/// <param name="origin">Where those files are.</param>
/// <param name="read">Reads a path, or standard input for <c>-</c>, and reports if it cannot.</param>
/// <param name="diagnostics">Where mistakes go.</param>
internal sealed class QueryData(
    DataFiles files, FileSource origin, Func<string, SourceText?> read, DiagnosticBag diagnostics)
{
    private readonly StructureBuilder builder = new();

    public Structure? Load(Query query, Limits limits)
    {
        int errorsBefore = diagnostics.ErrorCount;
        if (files.FactFolder is { } folder && !origin.IsFolder(folder))
        {
            diagnostics.NoFactFolder(folder);
            return null;
        }

        var program = query.DataLayout;
        var expected = program?.Predicates() ?? query.Inputs;
        var given = expected.Symbols.Except(program?.Derived() ?? []);
        var inFolder = program?.Dialect == Dialect.Souffle ? [] : FactFiles(given);
        var named = files.Paths.Where(path => !query.TakesItself(path));
        TableHeaders.Check(files.HasHeaders ? named : [], query.Schema, origin, diagnostics);
        var plain = new PlainFiles(origin, builder, limits);
        foreach (string path in named.Concat(inFolder))
        {
            if (!plain.TryRead(path, files.HasHeaders, expected) && read(path) is { } source)
            {
                StructureReader.ReadInto(builder, source, files.HasHeaders, expected, diagnostics);
            }
        }

        // A relation that was given by name takes the place of the file that its directive would read.
        var declarations = program?.Declarations ?? [];
        var ports =
            from relation in declarations
            where builder.ArityOf(relation.Predicate) is null
            from port in relation.Ports
            where port.Direction == Direction.Input
            select (relation, port);
        var isReplaced = ports.ToLookup(input => IsReplaced(input.relation, input.port));
        foreach (var (relation, port) in isReplaced[false])
        {
            ReadPort(relation, port, plain);
        }

        if (diagnostics.ErrorCount > errorsBefore)
        {
            return null;
        }

        var structure = isReplaced[true].Aggregate(StructureReader.Finish(builder, limits), WithReplacement);
        query.WarnOfMismatches(structure, diagnostics);
        return structure;
    }

    private static string StemOf(Declaration relation, Port port) =>
        Path.GetFileNameWithoutExtension(port.FileFor(relation));

    private static bool IsDomain(Declaration relation) =>
        relation is { Name: Structure.DomainPredicate, Columns.Count: 1 };

    private static Structure WithReplacement(Structure data, (Declaration Relation, Port Port) input)
    {
        var tuples = IsDomain(input.Relation)
            ? Relation.Unary(Enumerable.Range(0, data.Size))
            : data.Relations.GetValueOrDefault(StemOf(input.Relation, input.Port));
        return tuples?.Arity == input.Relation.Columns.Count ? data.With(input.Relation.Predicate, tuples) : data;
    }

    /// <summary>
    /// Whether the named data stands in for an input file that does not exist. It does with a relation that is named
    /// like the file, with its elements for <c>domain</c>, and as a file of facts, where silence means an empty
    /// relation.
    /// </summary>
    private bool IsReplaced(Declaration relation, Port port) =>
        files is { Paths.Count: > 0, FactFolder: null }
        && !port.IsStandard
        && !Candidates(port.FileFor(relation)).Any(path => Existing(path) is not null)
        && (IsDomain(relation)
            || builder.ArityOf(StemOf(relation, port)) == relation.Columns.Count
            || !files.Paths.All(TableReader.IsTable));

    /// <summary>The file of a path, also if its extension was saved in capitals.</summary>
    private string? Existing(string path) =>
        new[] { path, Path.ChangeExtension(path, null) + Path.GetExtension(path).ToUpperInvariant() }
            .FirstOrDefault(origin.IsFile);

    private IEnumerable<string> FactFiles(IEnumerable<RelationSymbol> inputs) => files.FactFolder is { } folder
        ? inputs.Select(symbol => Existing(Path.Combine(folder, $"{symbol.Name}.facts"))).OfType<string>()
        : [];

    private void ReadPort(Declaration relation, Port port, PlainFiles plain)
    {
        if ((port.IsStandard ? "-" : Locate(port.FileFor(relation), port)) is { } path
            && !plain.TryRead(path, files.HasHeaders, relation, port)
            && read(path) is { } source)
        {
            new SouffleFactReader(relation, port, builder, diagnostics).Read(source, files.HasHeaders);
        }
    }

    /// <summary>
    /// Without a named folder, Soufflé looks in the current one. We then look beside the program too.
    /// </summary>
    private string[] Candidates(string name)
    {
        string[] folders = files.FactFolder is { } named
            ? [named]
            : ["", Path.GetDirectoryName(files.ProgramPath) ?? ""];
        return [.. folders.Select(folder => Path.Combine(folder, name))];
    }

    private string? Locate(string name, Port port)
    {
        string[] candidates = Candidates(name);
        string? found = candidates.Select(Existing).FirstOrDefault(path => path is not null);
        if (found is null)
        {
            diagnostics.InputFileMissing(port.Span, candidates[^1], origin.Guess(candidates[^1]));
        }

        return found;
    }
}
