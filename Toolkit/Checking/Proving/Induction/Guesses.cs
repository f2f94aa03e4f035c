using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Logic;
using Kleene.Translations.DatalogAndLogic;

namespace Kleene.Checking.Proving.Induction;

/// <summary>The forms of lemma that proofs about recursive predicates often need. Most instances are false.</summary>
internal static class Guesses
{
    private const int MostArguments = 4;

    /// <summary>That a predicate never holds with two of its arguments equal.</summary>
    public static IEnumerable<Sequent> Irreflexivities(Definition part) =>
        from one in part.Variables.Index()
        from other in part.Variables.Skip(one.Index + 1)
        select new Sequent([new Signed(Theory.Head(part), false), new Signed(new Equality(one.Item, other), false)]);

    /// <summary>
    /// That what a sequent says of one argument of a condition is passed on to it from another argument. For
    /// <c>start(x) &amp; path(x, y) -> safe(y)</c> that is <c>safe(x) &amp; path(x, y) -> safe(y)</c>.
    /// </summary>
    public static IEnumerable<Sequent> Invariants(Sequent sequent, Atom condition, Budget budget) =>
        from source in condition.Arguments.OfType<Variable>()
        from target in condition.Arguments.OfType<Variable>()
        let said = sequent.Parts.Where(part => !part.Formula.FreeVariables().Contains(source.Name)).ToList()
        where source != target && said.Exists(part => part.Formula.FreeVariables().Contains(target.Name))
        let earlier = Substitution.Empty.Avoiding(sequent.Variables).With([target], [source])
            .Apply(Formulas.Any(said.Select(part => part.AsFormula())), budget)
        select new Sequent([new Signed(condition, false), new Signed(earlier, false), .. said]);

    /// <summary>
    /// That one predicate is included in another, with its arguments in some order: <c>p(x, y) -> q(y, x)</c>.
    /// </summary>
    public static IEnumerable<Sequent> Inclusions(Definition part, Theory theory) =>
        from whole in Narrow(theory.Definitions)
        where part.Variables.Count <= MostArguments
        from arguments in Arrangements([.. part.Variables], whole.Variables.Count)
        let head = new Atom(whole.Relation, arguments)
        where head != Theory.Head(part)
        select Rule(head, Theory.Head(part));

    /// <summary>
    /// That one predicate leads from some arguments of another to new ones: <c>path(x, y) &amp; p(x) -> p(y)</c>.
    /// Transitivity is the case in which the two are the same.
    /// </summary>
    public static IEnumerable<Sequent> Compositions(Definition step, Theory theory) =>
        from moved in Narrow(theory.Definitions)
        let arity = moved.Variables.Count
        where step.Variables.Count <= MostArguments
        from mask in Enumerable.Range(1, (1 << arity) - 1)
        let before = Enumerable.Range(0, arity).Select(Term (place) => Names.VariableAt(place)).ToList()
        let after =
            before.Select((old, place) => (mask >> place) % 2 == 0 ? old : Names.VariableAt(arity + place)).ToList()
        let changed = before.Except(after).Concat(after.Except(before)).ToList()
        where changed.Count <= step.Variables.Count
        from arguments in Arrangements([.. before.Union(after)], step.Variables.Count)
        where changed.TrueForAll(arguments.Contains)
        select Rule(
            new Atom(moved.Relation, [.. after]),
            new Atom(step.Relation, arguments),
            new Atom(moved.Relation, [.. before]));

    /// <summary>
    /// That a predicate implies one of two literals about the same arguments, at least one of them of a defined
    /// predicate: <c>p(x) -> q(x) | ~r(x)</c>.
    /// </summary>
    public static IEnumerable<Sequent> Alternatives(Definition part, Theory theory)
    {
        var used = theory.Definitions.SelectMany(definition => definition.Body.Subtrees().OfType<Atom>());
        List<Signed> literals =
        [
            .. from symbol in used.Select(atom => atom.Symbol).Distinct()
               where symbol.Name != part.Relation && part.Variables.Count <= 2
               from arguments in Arrangements([.. part.Variables], symbol.Arity)
               from sign in (bool[])[true, false]
               select new Signed(new Atom(symbol.Name, arguments), sign),
            .. part.Variables is [var x, var y] ? [new Signed(new Equality(x, y), true)] : Array.Empty<Signed>(),
        ];
        return
            from one in literals
            where one is (Atom atom, true)
                && theory.Definitions.Any(definition => definition.Relation == atom.Predicate)
            from other in literals
            where one.Formula != other.Formula
            select new Sequent([new Signed(Theory.Head(part), false), one, other]);
    }

    private static IEnumerable<Definition> Narrow(IEnumerable<Definition> definitions) =>
        definitions.Where(definition => definition.Variables.Count <= MostArguments);

    private static Sequent Rule(Atom head, params Atom[] body) =>
        new([.. body.Select(atom => new Signed(atom, false)), new Signed(head, true)]);

    /// <summary>The lists of so many of some terms, none of them twice.</summary>
    private static IEnumerable<ValueList<Term>> Arrangements(Term[] terms, int length) => length == 0
        ? [[]]
        : from first in terms
          from rest in Arrangements([.. terms.Except([first])], length - 1)
          select (ValueList<Term>)[first, .. rest];
}
