using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Checking.Equivalence;

/// <summary>
/// A text is satisfiable if it differs from "false", and valid if it never says less than "true". So both questions
/// are searches for a structure on which the text has a certain value somewhere.
/// </summary>
/// <param name="Exists">Whether there is such a structure; null if that is not known.</param>
/// <param name="Example">The structure, if there is one. The text is its first side.</param>
/// <param name="Comparison">The comparison that the answer rests on.</param>
internal sealed record Satisfiability(bool? Exists, Counterexample? Example, EquivalenceVerdict Comparison)
{
    /// <summary>The comparison's method, as it is said of one text.</summary>
    public string Method => Comparison switch
    {
        { InfiniteDifference: var (structure, holds) } => $"{InFinite(!holds)}, but {Verb(holds)} in {structure}",
        { ValueInFinite: { } holds } => $"{InFinite(holds)}, which says nothing of larger or infinite ones",
        _ => Comparison.Method,
    };

    /// <summary>Searches for a structure and a tuple at which a text has a value.</summary>
    public static Satisfiability? Of(
        Query text, bool value, ComparisonOptions options, Budget budget, DiagnosticBag diagnostics)
    {
        // Arithmetic can make a text say more than "true", which must not end the search for where it says less.
        var verdict = ComparisonTable.Compare(
            text, Constant(!value, text), options with { FindsDirection = !value }, budget, diagnostics);
        if (verdict is null)
        {
            return null;
        }

        var example = verdict.Counterexample?.FirstSaysMore == value ? verdict.Counterexample : verdict.Converse;
        bool? exists = example is not null ? true : verdict.Kind == VerdictKind.Equivalent ? false : null;
        return new Satisfiability(exists, example, verdict);
    }

    /// <summary>The query with as many columns as a text, and one value everywhere.</summary>
    public static Query Constant(bool value, Query like)
    {
        if ((like as RelationQuery)?.Constantly(value) is { } own)
        {
            return own;
        }

        if (like is RelationQuery { Names: { } names } && (like.Arity != 1 || names.Count > 0))
        {
            var columns = like.ColumnNames!.Select(column => new Kleene.Logic.Variable(column));
            return new LogicQuery(like.Language, new([.. columns], new Kleene.Logic.Truth(value)));
        }

        if (like.Arity == 1)
        {
            return new TemporalQuery(Language.Named("modal"), new Truth(value));
        }

        string name = new FreshNames(like.Inputs.Symbols.Select(symbol => symbol.Name)).Next(DatalogProgram.Goal);
        var head = Questions.ForAll(new RelationSymbol(name, like.Arity));
        var anywhere = head.Arguments.Select(variable => new Atom(Structure.DomainPredicate, [variable]));
        var rule = new Rule(head, value ? [.. anywhere] : [head]);
        return new DatalogQuery(Language.Named("datalog"), new DatalogProgram([rule]), head);
    }

    private static string Verb(bool holds) => holds ? "holds" : "fails";

    private string InFinite(bool holds) => $"it {Verb(holds)} in every finite structure that was tried"
        + (Comparison.Bound > 0 ? $" (all up to size {Comparison.Bound})" : "");
}
