using Kleene.Core;
using Kleene.Datalog.Reference;

namespace Kleene.Datalog.Explaining;

/// <summary>Evaluates literals in a finished model, which may be three-valued, and prints their instances.</summary>
internal sealed class ModelReader
{
    public ModelReader(Model model, Budget budget)
    {
        Universe = model.Universe;
        Certain = new IndexedFacts(model.Certain, Universe, budget);
        Possible = model.IsThreeValued ? new IndexedFacts(model.Possible, Universe, budget) : Certain;
    }

    public Universe Universe { get; }

    public IndexedFacts Certain { get; }

    public IndexedFacts Possible { get; }

    /// <summary>The ways to extend an assignment so that a literal is not false.</summary>
    public IEnumerable<Assignment> Allowing(Literal literal, Assignment given) =>
        Satisfying(literal, given, positive: Possible, negative: Certain);

    public bool IsTrue(Literal literal, Assignment given) =>
        Satisfying(literal, given, positive: Certain, negative: Possible).Any();

    /// <summary>The first operation in some terms that has no value although its operands have.</summary>
    public Fault? FaultIn(IEnumerable<Term> terms, Assignment given) => terms.OfType<Operation>()
        .Select(operation => (Certain.ValueOf(operation.Left, given), Certain.ValueOf(operation.Right, given)) switch
        {
            ({ } from, { } to) when operation.IsRange && (IsInteger(from), IsInteger(to)) is (true, true) => null,
            ({ } left, { } right) when Certain.ValueOf(operation, given) is null => new Fault(operation, left, right),
            (not null, not null) => null,
            _ => FaultIn([operation.Left, operation.Right], given),
        })
        .FirstOrDefault(fault => fault is not null);

    public string Print(int element) => DatalogPrinter.Print(new Constant(Universe.NameOf(element)), Universe.Dialect);

    /// <summary>A fact, or with a null for some element, any fact of that form.</summary>
    public string Print(string predicate, IEnumerable<int?> elements)
    {
        var terms = elements.Select(Term (element) =>
            element is { } known ? new Constant(Universe.NameOf(known)) : new Wildcard());
        return DatalogPrinter.Print(new Atom(predicate, [.. terms]), Universe.Dialect);
    }

    public string Print(string predicate, int[] tuple) => Print(predicate, tuple.Select(element => (int?)element));

    /// <summary>A literal, with its values in place of the variables that have one.</summary>
    public string Print(Literal literal, Assignment given)
    {
        var byValues = new Renaming(ValuesOf(literal.FreeVariables(), given).ToDictionary());
        return DatalogPrinter.Print(byValues.Apply(literal), Universe.Dialect);
    }

    /// <summary>" with X = a, Y = b", or nothing if none of the variables has a value.</summary>
    public string With(IEnumerable<Variable> variables, Assignment given)
    {
        string values = string.Join(", ", ValuesOf(variables, given).Select(pair => $"{pair.Name} = {pair.Value}"));
        return values.Length == 0 ? "" : $" with {values}";
    }

    private static IEnumerable<Assignment> Satisfying(
        Literal literal, Assignment given, IndexedFacts positive, IndexedFacts negative)
    {
        if (literal is not Universal(var bound, var guard, var consequent))
        {
            return (literal is Atom ? positive : negative).Satisfying(literal, given);
        }

        var inside = given.Without(bound);
        bool holds = negative.HasValues(guard, inside)
            && negative.Matching(guard, inside).All(each => positive.Matching(consequent, each).Any());
        return holds ? [given] : [];
    }

    private bool IsInteger(int element) => Universe.IntegerOf(element) is not null;

    private IEnumerable<(string Name, string Value)> ValuesOf(IEnumerable<Variable> variables, Assignment given) =>
        from variable in variables.Distinct()
        let element = given[variable]
        where element is not null
        select (variable.Name, Print(element.Value));
}
