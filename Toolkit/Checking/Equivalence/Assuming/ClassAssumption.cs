using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Checking.Equivalence.Assuming;

/// <summary>A binary relation is of a named class, as in <c>acyclic(parent)</c>.</summary>
internal sealed class ClassAssumption(StructureClass kind, string relation) : Assumption
{
    private const string Edge = KripkeStructure.TransitionRelation;

    /// <summary>The assumptions that are named like classes, and speak of no relation.</summary>
    public static IReadOnlyList<string> OfNoRelation { get; } =
        [Denotations.Distinct, Denotations.Free, Logic.InfiniteSearch.Finite];

    public StructureClass Kind => kind;

    public RelationSymbol Symbol => new(relation, 2);

    public override string Description => $"{FactPrinter.Name(relation)} is {kind.Name}";

    /// <summary>Whether a word has the form of a class's name, alone or with a relation.</summary>
    public static bool IsMeant(string word) => OfNoRelation.Contains(word)
        || (word.Trim().Split('(')[0].Trim() is [_, ..] name && name.All(char.IsLetter));

    /// <summary>
    /// A class without a relation is about the only binary input, if there is just one, or else <c>e</c>.
    /// </summary>
    public static ClassAssumption? Parse(string text, Signature inputs, DiagnosticBag diagnostics)
    {
        string[] words = text.Trim().TrimEnd(')').Split('(', 2, StringSplitOptions.TrimEntries);
        if (StructureClass.All.FirstOrDefault(known => known.Name == words[0]) is not { } kind)
        {
            diagnostics.UnknownClass(words[0], [.. StructureClass.All.Select(known => known.Name), .. OfNoRelation]);
            return null;
        }

        string[] binary = [.. inputs.Symbols.Where(symbol => symbol.Arity == 2).Select(symbol => symbol.Name)];
        string relation = words.Length > 1 ? words[1] : binary is [var only] ? only : Edge;
        bool isIdle = kind == StructureClass.Any || (words.Length == 1 && binary.Length == 0);
        if (!isIdle && !binary.Contains(relation))
        {
            diagnostics.NoSuchRelation(kind.Name, relation, binary);
            return null;
        }

        return new ClassAssumption(kind, relation);
    }

    public override bool Holds(Structure structure, Budget budget)
    {
        budget.Spend(10L * structure.Size * structure.RelationOrEmpty(relation, 2).Count);
        return kind.Contains(AsGraph(structure));
    }

    public override Structure Repair(Structure structure) =>
        structure.With(relation, kind.Repair(AsGraph(structure)).Relations[Edge]);

    public override Condition? Holds(SymbolicStructure structure)
    {
        var edges = structure[Symbol];
        var elements = structure.Elements;
        var conditions = kind.Name switch
        {
            "total" => elements.Select(x => structure.Algebra.Any(elements.Select(y => edges[x, y]))),
            "reflexive" => elements.Select(x => edges[x, x]),
            "symmetric" => from x in elements from y in elements select edges[x, y].Implies(edges[y, x]),
            "transitive" =>
                from x in elements
                from y in elements
                from z in elements
                select (edges[x, y] & edges[y, z]).Implies(edges[x, z]),
            "acyclic" => WellFounded(structure, edges),
            _ => null,
        };
        return conditions is null ? null : structure.Algebra.All(conditions);
    }

    /// <summary>For each element, that every path from it ends within as many steps as there are elements.</summary>
    private static Condition[] WellFounded(SymbolicStructure structure, SymbolicRelation edges)
    {
        Condition[] ends = [.. structure.Elements.Select(_ => structure.Algebra.False)];
        for (int round = 0; round < structure.Size; round++)
        {
            for (int x = 0; x < structure.Size; x++)
            {
                ends[x] = structure.Algebra.All(structure.Elements.Select(y => edges[x, y].Implies(ends[y])));
            }
        }

        return ends;
    }

    private Structure AsGraph(Structure structure) =>
        new(structure.Domain, new Dictionary<string, Relation> { [Edge] = structure.RelationOrEmpty(relation, 2) });
}
