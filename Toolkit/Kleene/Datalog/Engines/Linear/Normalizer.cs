using Kleene.Core;

namespace Kleene.Datalog.Engines.Linear;

/// <summary>
/// Normalize, from section 5 of Gottlob, Grädel and Veith. It leaves each monadic rule with at most one variable, so
/// that the rule has no more instances than there are elements: <c>f(X) :- g(X), m(Y)</c> becomes
/// <c>f(X) :- g(X), some</c> and <c>some :- m(Y)</c>.
/// </summary>
internal static class Normalizer
{
    /// <summary>
    /// Rules outside LITE stay as they are, and a program with nothing to change is given back itself.
    /// The new predicates avoid the program's names and the reserved ones.
    /// </summary>
    public static DatalogProgram Normalize(DatalogProgram program, IEnumerable<string> reserved)
    {
        if (!program.Rules.Any(HasSeveralParts))
        {
            return program;
        }

        var names = new FreshNames(program.Predicates().Symbols.Select(symbol => symbol.Name).Concat(reserved));
        var rules = program.Rules.SelectMany(rule => HasSeveralParts(rule) ? Split(rule, names) : [rule]);
        return program with { Rules = [.. rules] };
    }

    private static bool HasSeveralParts(Rule rule) =>
        !rule.IsFact
        && rule.IsMonadic
        && Parts(rule).Count(part => part.Key is not null) > 1
        && DatalogFragments.NotLite(rule) is null;

    // The part with the head's variable stays, or else the first part that has a variable.
    private static List<Rule> Split(Rule rule, FreshNames names)
    {
        var parts = Parts(rule);
        string? kept = parts.First(part => part.Key is not null).Key;
        List<Literal> remaining = [];
        List<Rule> added = [];
        foreach (var part in parts)
        {
            if (part.Key is null || part.Key == kept)
            {
                remaining.AddRange(part);
                continue;
            }

            added.Add(new Rule(new Atom(names.Next("some"), []) { Span = rule.Span }, [.. part]) { Span = rule.Span });
            remaining.Add(added[^1].Head);
        }

        return [rule with { Body = [.. remaining.Skip(1)] }, .. added];
    }

    /// <summary>
    /// The head and then the body, grouped by their one variable. A wildcard is a variable of its own.
    /// </summary>
    private static ILookup<string?, Literal> Parts(Rule rule) => rule.Body.Prepend(rule.Head).Index().ToLookup(
        entry => entry.Item is Atom atom && atom.Arguments.Any(term => term is Wildcard)
            ? $"#{entry.Index}"
            : entry.Item.FreeVariables().FirstOrDefault()?.Name,
        entry => entry.Item);
}
