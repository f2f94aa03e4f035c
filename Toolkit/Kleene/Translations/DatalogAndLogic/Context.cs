using System.Collections.Immutable;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Logic;
using Atom = Kleene.Datalog.Atom;
using Variable = Kleene.Datalog.Variable;

namespace Kleene.Translations.DatalogAndLogic;

/// <summary>
/// What is known on the way down to a subformula: which atoms hold, the nearest first, and which variables are equal.
/// The predicate for the subformula need only be right where all this is so. That is what lets its rules borrow a
/// guard.
/// </summary>
internal sealed record Context(ImmutableStack<Logic.Atom> Atoms, ImmutableDictionary<string, string> SameAs)
{
    public static Context Empty { get; } = new([], ImmutableDictionary<string, string>.Empty);

    public Variable Resolve(string variable)
    {
        while (SameAs.TryGetValue(variable, out string? other))
        {
            variable = other;
        }

        return new Variable(variable);
    }

    public Variable[] Resolve(IEnumerable<string> variables) => [.. variables.Select(Resolve).Distinct()];

    public Datalog.Term Resolve(Logic.Term term) =>
        term is Logic.Variable(var name) ? Resolve(name) : new Datalog.Constant(((Logic.Constant)term).Name);

    public Atom Resolve(Logic.Atom atom) => new(atom.Predicate, [.. atom.Arguments.Select(Resolve)]);

    /// <summary>
    /// Takes in the atoms of a conjunction. An equation between variables is no atom in Datalog, and cannot guard a
    /// rule; so if one of the two may go, the other takes its place, and the equation is dropped.
    /// </summary>
    public (Context Inside, List<Signed> Remaining) Assume(List<Signed> conjuncts, Func<string, bool> mayGo)
    {
        var inside = this;
        List<Signed> rest = [];
        foreach (var part in conjuncts)
        {
            if (part is (Equality(Logic.Variable left, Logic.Variable right), true)
                && (inside.Resolve(left.Name).Name, inside.Resolve(right.Name).Name) is var (first, second)
                && (first == second || mayGo(first) || mayGo(second)))
            {
                var (gone, kept) = mayGo(second) ? (second, first) : (first, second);
                inside = gone == kept ? inside : inside with { SameAs = inside.SameAs.Add(gone, kept) };
            }
            else if (part is not (Truth(var value), _) || value != part.Sign)
            {
                rest.Add(part);
                inside = part is (Logic.Atom atom, true) ? inside with { Atoms = inside.Atoms.Push(atom) } : inside;
            }
        }

        return (inside, rest);
    }

    /// <summary>
    /// Makes a rule monadic or guarded if the context allows. Failing that it makes the rule safe, with known atoms
    /// where there are any and with <c>domain</c> for the other variables.
    /// </summary>
    public Rule Complete(Rule rule)
    {
        if (rule.Guard is not null)
        {
            return rule;
        }

        Variable[] variables = [.. rule.Variables()];
        List<Atom> known = variables.Length > 1 ? [.. Atoms.Select(Resolve)] : [];
        if (known.Find(atom => Covers(atom, variables)) is { } guard)
        {
            return rule with { Body = [guard, .. rule.Body] };
        }

        var bound = Safety.Bound(rule.Body, []);
        List<Atom> ranges = [];
        foreach (var variable in variables.Where(variable => !bound.Contains(variable)))
        {
            ranges.Add(known.Find(atom => Covers(atom, [variable])) ?? new Atom(Structure.DomainPredicate, [variable]));
            bound.UnionWith(ranges[^1].FreeVariables());
        }

        return rule with { Body = [.. ranges, .. rule.Body] };
    }

    public static bool Covers(Atom atom, IEnumerable<Variable> variables) =>
        !variables.Except(atom.FreeVariables()).Any();
}
