using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Formats.Diagrams;

namespace Kleene.Checking.Equivalence;

/// <summary>
/// A counterexample as a picture: unary facts in the nodes, binary ones as arrows, and the others in the caption.
/// </summary>
internal static class CounterexampleDiagram
{
    /// <summary>With a caption that says what each of two named texts answers.</summary>
    public static Diagram? Comparing(Counterexample example, string first, string second) =>
        example.Tables is { } tables
            ? Diagram.Of([.. tables.Data, tables.AnswerOf(0, first), tables.AnswerOf(1, second)], "The texts differ.")
            : AsGraph(example, first, second);

    private static Diagram? AsGraph(Counterexample example, string first, string second) => Of(
        example,
        example.At.Count == 0 ? "The texts differ here." : $"The texts differ at {Table.Print(example.At)}.",
        $"{first} answers {example.FirstAnswer}",
        $"{second} answers {example.SecondAnswer}");

    /// <summary>Null if the case has no structure, or one that is too large.</summary>
    public static Diagram? Of(Counterexample example, params string[] heading)
    {
        if (example is not { Valuation: null, Structure: { Size: <= Diagram.MostNodes } structure })
        {
            return null;
        }

        var facts = FactList.Of(structure).ToLookup(fact => fact.Tuple.Count);
        bool namesArrows = structure.Signature.Symbols.Any(symbol => symbol is { Arity: 2, Name: not "e" });
        DiagramEdge[] edges =
        [
            .. facts[2].GroupBy(fact => fact.Tuple, fact => fact.Relation).Select(parallel =>
                new DiagramEdge(parallel.Key[0], parallel.Key[1], namesArrows ? string.Join(", ", parallel) : "")),
        ];
        var undrawn = facts.Where(group => group.Key is 0 or > 2).SelectMany(group => group)
            .Select(fact => FactPrinter.Fact(fact.Relation, [.. fact.Tuple.Select(e => structure.Domain[e])]) + ".");
        string[] caption = [.. heading, .. undrawn.Chunk(5).Select(line => $"Also: {string.Join(' ', line)}")];
        return edges.Length > Diagram.MostEdges
            ? null
            : new Diagram([.. Enumerable.Range(0, structure.Size).Select(NodeOf)], edges) { Caption = caption };

        DiagramNode NodeOf(int element)
        {
            var marks = facts[1].Where(fact => fact.Tuple[0] == element).Select(fact => fact.Relation);
            return new DiagramNode([structure.Domain[element], .. marks.Chunk(3).Select(row => string.Join(", ", row))])
            {
                IsEmphasised = example.At.Contains(structure.Domain[element]),
            };
        }
    }
}
