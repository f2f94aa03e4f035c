using System.Collections.Immutable;
using Kleene.Horn.Clauses;

namespace Kleene.Specs.Horn;

/// <summary>
/// Unification and matching by their definitions. The claims need their own, since every engine shares the library's.
/// </summary>
internal static class Terms
{
    /// <summary>The most general extension of some bindings that makes two terms equal, or else null.</summary>
    public static ImmutableDictionary<Variable, Term>? Unify(
        Term left, Term right, ImmutableDictionary<Variable, Term>? bindings)
    {
        if (bindings is null)
        {
            return null;
        }

        return (Apply(left, bindings), Apply(right, bindings)) switch
        {
            (Compound one, Compound other) => one.Symbol != other.Symbol
                ? null
                : one.Arguments.Zip(other.Arguments).Aggregate<(Term, Term), ImmutableDictionary<Variable, Term>?>(
                    bindings, (soFar, pair) => Unify(pair.Item1, pair.Item2, soFar)),
            var (one, other) when one == other => bindings,
            (Variable variable, var value) => Bind(variable, value),
            (var value, Variable variable) => Bind(variable, value),
            _ => null,
        };

        ImmutableDictionary<Variable, Term>? Bind(Variable variable, Term value) =>
            Occurs(variable, value) ? null : bindings.Add(variable, value);
    }

    public static Term Apply(Term term, ImmutableDictionary<Variable, Term> bindings) =>
        Replace(term, variable => bindings.TryGetValue(variable, out var value) ? Apply(value, bindings) : variable);

    /// <summary>Whether an atom without variables is an instance of another atom.</summary>
    public static bool Matches(Compound general, Compound ground) =>
        general.Symbol == ground.Symbol && Unify(general, ground, []) is not null;

    /// <summary>The atom with its variables numbered as they first occur, so that variants become equal.</summary>
    public static Compound Renamed(Compound atom, string prefix = "V")
    {
        Dictionary<Variable, Term> names = [];
        return (Compound)Replace(atom, variable =>
            names.GetValueOrDefault(variable) ?? (names[variable] = new Variable($"{prefix}{names.Count}")));
    }

    public static Term Replace(Term term, Func<Variable, Term> valueOf) => term switch
    {
        Variable variable => valueOf(variable),
        Compound(var name, [_, ..] arguments) =>
            new Compound(name, [.. arguments.Select(argument => Replace(argument, valueOf))]),
        _ => term,
    };

    /// <summary>The number of symbols.</summary>
    public static int Size(Term term) => term is Compound compound ? 1 + compound.Arguments.Sum(Size) : 1;

    private static bool Occurs(Variable variable, Term term) =>
        term is Compound compound ? compound.Arguments.Any(argument => Occurs(variable, argument)) : term == variable;
}
