using Kleene.Core;
using Kleene.Datalog;
using Kleene.Translations.Constructions;
using Kleene.Translations.WithinDatalog;

namespace Kleene.Languages;

/// <summary>Runs the constructions of the Datalog LITE paper on queries, and says what each result means.</summary>
internal static class LiteConstructions
{
    public static IEnumerable<string> DoubleNegationCaveats(Query result)
    {
        if (!Language.Named("stratified").Contains(result))
        {
            yield return "Run this with --engine well-founded. What comes out true or false is so in the original.";
            yield return "What comes out undefined may be either.";
        }
    }

    public static ConstructionResult Ground(Material material, Budget budget, DiagnosticBag _)
    {
        var query = (DatalogQuery)material.Text!;
        var (clauses, empty) = Grounding.Translate(query.Program, query.Question.Symbol, material.Data, budget);
        return new(LiteArrows.Asking(query.Question, clauses, "lit"), empty.Select(title => $"{title} has no clause."));
    }

    public static ConstructionResult Gaifman(Material material, Budget budget, DiagnosticBag _)
    {
        var structure = material.Text is DatalogQuery query
            ? query.Program.ModelOn(material.Data, budget)
            : material.Data;
        string note = $"{GaifmanGraph.Edge} joins two different elements if some fact has both.";
        return new(null, [note], ("graph", GaifmanGraph.Of(structure, budget)));
    }

    public static ConstructionResult? Circuit(Material material, Budget budget, DiagnosticBag diagnostics)
    {
        var query = (DatalogQuery)material.Text!;
        if (CircuitToLit.Translate(query.Program, budget, diagnostics) is not { } gates)
        {
            return null;
        }

        Term asked = CircuitToLit.IsGate(query.Question)
            ? new Constant(CircuitToLit.GateOf(query.Question))
            : new Variable("G");
        var evaluator = LiteArrows.Asking(new Atom(CircuitToLit.Value, [asked]), CircuitToLit.Evaluator, "lit");
        const string Note = "The circuit is all in the data. The rules are the same for every circuit.";
        return new(evaluator, [Note], ("data", gates));
    }

    public static ConstructionResult? Unfold(Material material, Budget budget, DiagnosticBag diagnostics)
    {
        Rewrite unfold = (program, _, _, _) => Unfolding.Translate(program, material.Bound, budget);
        if (LiteArrows.Apply(unfold, (DatalogQuery)material.Text!, "stratified", budget, diagnostics) is not { } result)
        {
            return null;
        }

        string predicate = result.Question.Predicate;
        string blocks = Plural.Of(result.Program.QuantifierBlocks(predicate), "block");
        return new(result,
        [
            $"Equivalent to the original where each recursion ends within {Plural.Of(material.Bound, "stage")}.",
            $"As a formula, {FactPrinter.Name(predicate)} needs at most {blocks} of quantifiers, the first ∃.",
        ]);
    }

    public static ConstructionResult? Fool(Material material, Budget budget, DiagnosticBag diagnostics)
    {
        var query = (DatalogQuery)material.Text!;
        var program = query.Program.Below([query.Question.Predicate]);
        if (!LiteArrows.IsRelational(program, diagnostics))
        {
            return null;
        }

        var pair = FoolingPair.Find(program, material.Bound, budget)
            ?? throw ConstructionErrors.NoFoolingPair(material.Bound, FoolingPair.BrokenHypothesis(program));
        string[] unread = [.. program.Inputs().Symbols.Except(pair.Path.Signature.Symbols).Select(Spell)];
        string[] notes =
        [
            $"A path of {Plural.Of(pair.PathLength, "edge")}, and that path with a loop of "
                + $"{Plural.Of(pair.LoopLength, "edge")} through s{pair.Junction}.",
            $"On s0 to s{pair.PathLength}, {Spell(query.Question.Symbol)} and the derived predicates that it uses "
                + "are the same in both.",
            "But s0 is well-founded in the path only.",
            .. unread.Length == 0 ? [] : new[] { $"The other inputs are empty: {string.Join(", ", unread)}." },
        ];
        return new(null, notes, ("path", pair.Path), ("loop", pair.PathWithLoop));

        static string Spell(RelationSymbol symbol) => FactPrinter.Name(symbol.Name);
    }
}
