using System.Collections.Immutable;
using Kleene.Datalog;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Specs.Lite;

/// <summary>
/// Rules for any formula of the mu-calculus with plain steps, stratified or not. A predicate says that a subformula
/// holds, or that it fails. It shares no code with <c>mu-to-datalog</c>, and knows nothing of alternation.
/// </summary>
internal sealed class SubformulaRules
{
    private readonly List<Rule> rules = [];
    private int predicates;

    public static Query Of(Formula formula)
    {
        var writer = new SubformulaRules();
        string whole = writer.Define(formula, holds: true, ImmutableDictionary<string, Binder>.Empty);
        return Language.Datalog.QueryOf(new DatalogProgram([.. writer.rules, new(Here("goal"), [Here(whole)])]));
    }

    private static Atom Here(string predicate) => Atom.Of(predicate, "X");

    private static Literal Here(string predicate, bool holds) =>
        holds ? Here(predicate) : new Negation(Here(predicate));

    private string Define(Formula formula, bool holds, ImmutableDictionary<string, Binder> binders)
    {
        string head = $"f{++predicates}";
        Literal[][] bodies = formula switch
        {
            Truth(var value) => [[Here("domain", value == holds)]],
            Proposition(var name) => [[Here(name, holds)]],
            FixpointVariable(var name) => [[Here(binders[name].Predicate, binders[name].Holds == holds)]],
            Not(var operand) => [[Part(operand, !holds)]],
            Compound(Connective.And, var left, var right) => Join(holds, left, right),
            Compound(Connective.Or, var left, var right) => Join(!holds, left, right),
            Compound(Connective.Implies, var left, var right) => Join(!holds, !left, right),
            Compound(Connective.Iff, var left, var right) => Join(!holds, left & right, !left & !right),
            Modality(var quantifier, NamedAction action, var operand) => [Step(
                (quantifier == Quantifier.Some) == holds, action.Name, Define(operand, holds, binders))],

            // Rules can only build a least fixpoint: where a μ holds, or where a ν fails. The other case is the rest.
            Fixpoint(var extremum, var name, var body) when (extremum == Extremum.Least) == holds =>
                [[Here(Define(body, holds, binders.SetItem(name, new Binder(head, holds))))]],
            Fixpoint => [[new Negation(Part(formula, !holds))]],
            _ => throw new ArgumentException($"No rules are written for '{formula}'.", nameof(formula)),
        };
        rules.AddRange(bodies.Select(body => new Rule(Here(head), [.. body])));
        return head;

        Atom Part(Formula part, bool partHolds) => Here(Define(part, partHolds, binders));

        Literal[][] Join(bool needsBoth, Formula left, Formula right) => needsBoth
            ? [[Part(left, holds), Part(right, holds)]]
            : [[Part(left, holds)], [Part(right, holds)]];
    }

    private static Literal[] Step(bool someWillDo, string action, string there) => someWillDo
        ? [Atom.Of(action, "X", "Y"), Atom.Of(there, "Y")]
        : [new Universal([new Variable("Y")], Atom.Of(action, "X", "Y"), Atom.Of(there, "Y"))];

    /// <summary>The predicate of a fixpoint, and whether it says that the fixpoint holds or that it fails.</summary>
    private sealed record Binder(string Predicate, bool Holds);
}
