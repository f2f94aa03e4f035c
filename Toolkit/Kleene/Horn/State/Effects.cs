using Kleene.Core;

namespace Kleene.Horn.State;

/// <summary>Tells from a program's text what it may change. A name counts wherever it stands, to be safe.</summary>
internal static class Effects
{
    private static readonly HashSet<string> Changing =
    [
        "assert", "asserta", "assertz", "retract", "retractall", "abolish", "dynamic", "nb_setval", "b_setval", "flag",
        "gensym", "op", "set_prolog_flag",
    ];

    public static bool Changes(Compound goal) => goal.Arity > 0 && Changing.Contains(goal.Name);

    /// <summary>Whether a directive is nothing but changes, such as <c>:- assertz(count(0)).</c></summary>
    public static bool OnlyStores(Directive directive) =>
        directive.Goal.Operands(",").TrueForAll(part => part is Compound goal && Changes(goal));

    /// <summary>The predicate that a goal adds a clause to, if the goal spells it out.</summary>
    public static RelationSymbol? AssertedBy(Compound goal) =>
        goal is { Name: "assert" or "asserta" or "assertz", Arity: 1 } && goal[0] is Compound clause
            ? ((clause.Is(":-", 2) ? clause[0] : clause) as Compound)?.Symbol
            : null;

    /// <summary>The directives that may change what a later goal answers. The others can at most write.</summary>
    public static IReadOnlyList<Directive> Preparing(HornProgram program)
    {
        if (program.Directives.Count == 0)
        {
            return [];
        }

        var users = program.Clauses
            .SelectMany(clause => Names(clause.Body).Concat(Names(clause.Head)), (clause, name) => (clause, name))
            .ToLookup(use => use.name, use => use.clause.Head.Name);
        HashSet<string> changing = [.. Changing];
        var waiting = new Stack<string>(Changing);
        while (waiting.TryPop(out string? name))
        {
            users[name].Where(changing.Add).ToList().ForEach(waiting.Push);
        }

        return [.. program.Directives.Where(one => !one.IsMain && Names(one.Goal).Any(changing.Contains))];
    }

    private static IEnumerable<string> Names(Term term) =>
        term.Subterms(meter: null).Select(part => part.Term).OfType<Compound>().Select(part => part.Name);
}
