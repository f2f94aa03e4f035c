using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;

namespace Kleene.Translations.DatalogAndTemporal;

/// <summary>
/// Section 1 of Gottlob, Grädel and Veith remarks that Datalog LITE has past modalities, and Boolean combinations of
/// modalities. Each converse, intersection and difference of steps becomes a binary predicate. Its rules are guarded by
/// an edge, so the program is LITE, though no longer modal. A complement would have no guard, and is not offered.
/// </summary>
internal sealed class TwoWayMuToLite(Formula whole, Budget budget) : MuToDatalog(whole, budget)
{
    private const int LongestComment = 80;

    private readonly Dictionary<ActionFormula, string?> relations = [];

    public static new DatalogProgram Translate(Formula formula, Budget budget) =>
        new TwoWayMuToLite(formula, budget).Program();

    protected override Condition Along(Quantifier quantifier, ActionFormula actions, Condition there) => actions switch
    {
        ActionConverse converse when converse.PushedInwards() is { } pushed => Along(quantifier, pushed, there),
        ActionConverse or ActionIntersection or ActionDifference =>
            RelationOf(actions) is { } relation
                ? AlongRelation(quantifier, relation, actions, there)
                : Join(quantifier, []),
        _ => base.Along(quantifier, actions, there),
    };

    /// <summary>The binary predicate of a single step; null if the step links no states on any structure.</summary>
    private string? RelationOf(ActionFormula step)
    {
        if (relations.TryGetValue(step, out string? known))
        {
            return known;
        }

        string?[] operands = step.IsLabelFormula() ? [.. RelationsOf(step)] : [.. step.Children().Select(RelationOf)];
        string[] present = [.. operands.OfType<string>()];
        return relations[step] = (step, operands) switch
        {
            (ActionConverse, [{ } a]) => Define(step, ["back", a], [[Atom.Of(a, "Y", "X")]]),
            (ActionIntersection, [{ } a, { } b]) => Define(step, [a, "inter", b], [[Edge(a), Edge(b)]]),
            (ActionDifference, [{ } a, { } b]) => Define(step, [a, "minus", b], [[Edge(a), new Negation(Edge(b))]]),
            (ActionIntersection, _) or (ActionDifference, [null, _]) => null,
            _ when present.Length <= 1 => present.FirstOrDefault(),
            _ => Define(step, ["any", .. present], [.. present.Select(relation => new Literal[] { Edge(relation) })]),
        };
    }

    private string Define(ActionFormula step, string[] words, Literal[][] bodies)
    {
        string head = Writer.Name("step", words);
        string meaning = SafeText.Shorten(ActionPrinter.Print(step, LongestComment), LongestComment);
        Writer.Write($"the step {meaning}", bodies.Select(body => new Rule(Edge(head), [.. body])));
        return head;
    }

    private static Atom Edge(string relation) => Atom.Of(relation, "X", "Y");
}
