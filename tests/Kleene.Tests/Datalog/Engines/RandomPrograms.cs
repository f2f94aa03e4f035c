using Kleene.Datalog;

namespace Kleene.Tests.Datalog.Engines;

/// <summary>Safe programs and small structures for them, from one seed.</summary>
internal sealed class RandomPrograms(int seed)
{
    private static readonly RelationSymbol[] Inputs =
    [
        new("z", 0), new("p", 1), new("q", 1), new("domain", 1),
        new("e", 2), new("e", 2), new("f", 2), new("t", 3), new("w", 5),
    ];

    private static readonly string[] Names = ["0", "1", "2", "a", "-1", "10", "b"];
    private static readonly Variable[] Variables = [new("X"), new("Y"), new("Z"), new("W")];

    private readonly Random random = new(seed);
    private RelationSymbol[] derived = [];
    private int level;

    /// <summary>Arithmetic and aggregates.</summary>
    public bool Numbers { get; init; }

    /// <summary>With numbers: also operations on bits and text, ranges, and aggregates over distinct keys.</summary>
    public bool Functors { get; init; }

    public bool Lite { get; init; }

    public bool Stratified { get; init; } = true;

    public (DatalogProgram Program, Structure Structure) Next()
    {
        int[] arities = Many(1, 5, () => Pick([0, 1, 1, 1, 2, 2, 3, 4]));
        derived = [.. arities.Select((arity, i) => new RelationSymbol($"d{i}", arity))];
        var rules = derived.Index().SelectMany(entry => Many(1, 3, () => SafeRule(entry.Index)));
        var program = new DatalogProgram([.. rules.OrderBy(_ => random.Next())])
        {
            Dialect = Functors ? Pick([Dialect.Souffle, Dialect.Clingo])
                : Numbers && Chance(30) ? Dialect.Souffle : Dialect.Prolog,
        };
        return (program, NextStructure());
    }

    private Structure NextStructure()
    {
        string[] elements = [.. Names.OrderBy(_ => random.Next()).Take(Pick([0, 1, 2, 2, 3, 3, 3, 4]))];
        var builder = new StructureBuilder();
        Array.ForEach(elements, element => builder.Element(element));
        foreach (var symbol in Inputs.Where(_ => Chance(85)).Concat(derived.Where(_ => Chance(20))))
        {
            int facts = elements.Length == 0 && symbol.Arity > 0 ? 0 : random.Next(2 + (2 * symbol.Arity));
            for (int i = 0; i < facts; i++)
            {
                builder.Add(symbol.Name, Many(symbol.Arity, symbol.Arity, () => Pick(elements)));
            }
        }

        return builder.Build();
    }

    private Rule SafeRule(int head)
    {
        // Predicates share a level in pairs, so that they can be mutually recursive.
        level = head / 2;
        while (true)
        {
            var rule = NextRule(derived[head]);
            if (DatalogChecks.Check(new DatalogProgram([rule]), new DiagnosticBag())
                && (!Lite || DatalogFragments.NotLite(rule) is null))
            {
                return rule;
            }
        }
    }

    private Rule NextRule(RelationSymbol head)
    {
        List<Literal> body = [.. Many(Chance(80) ? 1 : 0, Lite ? 2 : 3, () => NextAtom(Positive(), Variables))];
        List<Variable> known = [.. body.SelectMany(atom => atom.FreeVariables()).Distinct()];
        if (Chance(known.Count == 0 ? 80 : 10))
        {
            known.Add(Pick(Variables));
        }

        body.AddRange(Many(0, 2, () => NextCondition(known)));
        var arguments = Many(head.Arity, head.Arity, () => Numbers && Chance(15) ? Bounded(known) : Simple(known));
        return new Rule(new Atom(head.Name, [.. arguments]), [.. body.OrderBy(_ => random.Next())]);
    }

    private Literal NextCondition(List<Variable> known)
    {
        switch (random.Next(Numbers ? 10 : 7))
        {
            case < 3:
                return new Negation(NextAtom(Negative(), known));
            case < 6:
                // A quantified variable may hide one of the rule's.
                Variable[] bound = [.. Many(0, 2, () => Pick([new("U"), new("V"), Variables[0]])).Distinct()];
                var guard = NextAtom(Negative(), [.. bound, .. bound, .. known]);
                var consequent = NextAtom(Positive(), [.. guard.FreeVariables()], wildcards: false);
                return new Universal([.. bound.Intersect(guard.FreeVariables())], guard, consequent);
            case 6:
                return new Comparison(Pick(Enum.GetValues<Comparator>()), NextTerm(known), NextTerm(known))
                {
                    AsText = Chance(10),
                };
            case 7 when Functors && Chance(70):
                var range = new Operation(Pick([Operator.Interval, Operator.Range]), Simple(known), Simple(known));
                bool hasStep = range.Operator == Operator.Range && Chance(50);
                range = hasStep ? new Operation(Operator.Step, range, Simple(known)) : range;
                return new Comparison(Comparator.Equal, Result(known), range);
            case 7:
                Term[] sides = [Bounded(known), Result(known)];
                random.Shuffle(sides);
                return new Comparison(Comparator.Equal, sides[0], sides[1]);
            default:
                return NextAggregate(known);
        }
    }

    private Aggregate NextAggregate(List<Variable> known)
    {
        Variable[] locals = [new("A"), new("B")];
        List<Literal> body = [.. Many(1, 2, () => NextAtom(Negative(), [.. locals, .. known]))];
        locals = [.. locals.Intersect(body.SelectMany(atom => atom.FreeVariables()))];
        Variable[] inside = [.. locals, .. known];
        body.AddRange(Many(0, 1, Literal () => Chance(50)
            ? new Negation(NextAtom(Negative(), inside))
            : new Comparison(Pick(Enum.GetValues<Comparator>()), NextTerm(inside), NextTerm(inside))));
        var aggregator = Pick(Enum.GetValues<Aggregator>()[..(int)Aggregator.Mean]);
        var value = aggregator == Aggregator.Count ? null : NextTerm(locals);
        return new Aggregate(Result(known), aggregator, value, [.. locals], [.. body.OrderBy(_ => random.Next())])
        {
            Key = Functors && aggregator == Aggregator.Count ? [.. locals.Where(_ => Chance(50))] : null,
        };
    }

    private Operator NextOperator() =>
        Pick(Enum.GetValues<Operator>()[..(int)(Functors ? Operator.ToFloat : Operator.BitAnd)]);

    private Variable Result(List<Variable> known)
    {
        known.Add(Chance(20) ? Pick(Variables) : new Variable($"R{known.Count}"));
        return known[^1];
    }

    private Atom NextAtom(RelationSymbol symbol, IReadOnlyList<Variable> variables, bool wildcards = true) => new(
        symbol.Name,
        [.. Many(symbol.Arity, symbol.Arity, () => wildcards && Chance(10) ? new Wildcard() : NextTerm(variables))]);

    private Term NextTerm(IReadOnlyList<Variable> variables) => Numbers && Chance(12)
        ? new Operation(NextOperator(), NextTerm(variables), Simple(variables))
        : Simple(variables);

    // A value that goes into a head stays small, so that every recursion ends.
    private Operation Bounded(IReadOnlyList<Variable> variables) => new(
        Operator.Remainder,
        new Operation(NextOperator(), NextTerm(variables), Simple(variables)),
        new Constant("5"));

    private Term Simple(IReadOnlyList<Variable> variables) =>
        variables.Count == 0 || Chance(6) ? new Constant(Pick(Names[..4])) : Pick(variables);

    private RelationSymbol Positive() =>
        Chance(50) ? Pick(Inputs) : Pick(Stratified ? [.. derived.Take((2 * level) + 2)] : derived);

    private RelationSymbol Negative() => Stratified
        ? Pick(level == 0 || Chance(50) ? Inputs : derived[..(2 * level)])
        : Pick(Chance(70) ? derived : Inputs);

    private T[] Many<T>(int least, int most, Func<T> next) =>
        [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => next())];

    private T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    private bool Chance(int percent) => random.Next(100) < percent;
}
