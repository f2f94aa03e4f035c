using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Checking.Datalog;

/// <summary>
/// Stratified programs with predicates of up to three places. Each rule is monadic or guarded, unless joins are
/// allowed. Guards may be derived predicates, even of the rule's own stratum, and variables may repeat.
/// </summary>
internal sealed record ProgramGenerator(ProgramShape Shape)
{
    private static readonly string[] RuleVariables = ["X", "Y", "Z"];

    public bool AllowsUniversals { get; init; }

    public bool AllowsJoins { get; init; }

    public bool AllowsRecursion { get; init; } = true;

    public RelationSymbol[] UsualInputs { get; init; } =
        [new("e", 2), new("e", 2), new("p", 1), new("q", 1), new("r", 3)];

    public int[] HelperArities { get; init; } = [0, 1, 1, 1, 2, 2, 3];

    public int[] GoalArities { get; init; } = [1, 1, 1, 2];

    public Gen<DatalogProgram> Programs =>
        from helperArities in Generators.Among(HelperArities).Array[0, (Shape.MostPredicates ?? 4) - 1]
        from goalArity in Generators.Among(GoalArities)
        let derived = Shape.Predicates(helperArities.Length + 1)
            .Zip([.. helperArities, goalArity], (name, arity) => new RelationSymbol(name, arity)).ToArray()
        from rises in Gen.Bool.Array[derived.Length]
        let levels = derived.Select((_, index) => AllowsRecursion ? rises.AsSpan(..(index + 1)).Count(true) : index)
            .ToArray()
        from rules in Generators.Each(derived.Select((head, index) => RulesFor(
            head,
            lower: [.. Inputs, .. derived.Where((_, other) => levels[other] < levels[index]).SelectMany(Twice)],
            peers: [.. derived.Where((_, other) => levels[other] == levels[index]).SelectMany(Twice)])))
        select Shape.Program(rules);

    private RelationSymbol[] Inputs => Shape.Inputs ?? UsualInputs;

    /// <summary>A symbol that is listed twice is drawn twice as often.</summary>
    private static RelationSymbol[] Twice(RelationSymbol symbol) => [symbol, symbol];

    private static Gen<Atom> AtomOver(IEnumerable<RelationSymbol> symbols, string[] variables) =>
        from symbol in Generators.Among(symbols)
        from isSpread in Generators.Chance(75)
        from shuffled in Gen.Int[0, 99]
            .Array[variables.Length]
            .Select(keys => variables.Zip(keys).OrderBy(pair => pair.Second))
        from drawn in Generators.Among(variables).Array[symbol.Arity]
        select Atom.Of(
            symbol.Name, isSpread ? [.. shuffled.Select(pair => pair.First).Concat(drawn).Take(symbol.Arity)] : drawn);

    private static string[] VariablesOf(params IEnumerable<Atom> atoms) =>
        [.. atoms.SelectMany(atom => atom.FreeVariables()).Select(variable => variable.Name).Distinct()];

    /// <summary>The first rule uses lower predicates only, so that the recursion has somewhere to start.</summary>
    private Gen<Rule[]> RulesFor(RelationSymbol head, RelationSymbol[] lower, RelationSymbol[] peers) =>
        from exit in Rule(head, lower, lower)
        from others in Rule(head, lower, AllowsRecursion ? [.. lower, .. peers] : lower).Array[0, 2]
        select others.Prepend(exit).ToArray();

    private Gen<Rule> Rule(RelationSymbol head, RelationSymbol[] lower, RelationSymbol[] usable)
    {
        var monadic =
            from variables in Generators.Among("X", "X", "X", "Y").Array[1, 3]
            from body in Generators.Each(
                variables.Select((variable, position) => Literal([variable], position, lower, usable)))
            select new Rule(Atom.Of(head.Name, [.. Enumerable.Repeat("X", head.Arity)]), [.. body]);
        if (!usable.Any(symbol => symbol.Arity > 1))
        {
            return monadic;
        }

        var guard = AtomOver(usable.Where(symbol => symbol.Arity > 1), RuleVariables);
        var guarded =
            from guards in guard.Array[1, AllowsJoins ? 2 : 1]
            let variables = VariablesOf(guards)
            from count in Gen.Int[0, 2]
            from others in Generators.Each(
                Enumerable.Range(0, count).Select(position => Literal(variables, position, lower, usable)))
            from atom in AtomOver([head], variables)
            select new Rule(atom, [.. guards, .. others]);
        return Gen.Frequency((head.Arity > 1 ? 1 : 3, monadic), (3, guarded));
    }

    /// <summary>
    /// A literal whose free variables are among the given ones. Its position names what it quantifies.
    /// </summary>
    private Gen<Literal> Literal(string[] variables, int position, RelationSymbol[] lower, RelationSymbol[] usable)
    {
        string[] bound = [$"U{position + 1}", $"V{position + 1}"];
        var universal =
            from quantified in Generators.Among(1, 1, 1, 2)
            from guard in AtomOver(lower.Where(symbol => symbol.Arity > 0), [.. variables, .. bound[..quantified]])
            from consequent in AtomOver(usable, VariablesOf(guard))
            select (Literal)new Universal(
                [.. guard.FreeVariables().Distinct().Where(v => bound.Contains(v.Name))], guard, consequent);
        var plain = Gen.Frequency(
            (3, AtomOver(usable, variables).Select(Literal (atom) => atom)),
            (2, AtomOver(lower, variables).Select(Literal (atom) => new Negation(atom))));
        return AllowsUniversals ? Gen.Frequency((3, plain), (2, universal)) : plain;
    }
}
