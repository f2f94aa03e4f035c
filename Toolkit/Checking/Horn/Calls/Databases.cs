using Kleene.Checking.Equivalence;
using Kleene.Checking.Horn.Types;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Horn;

namespace Kleene.Checking.Horn.Calls;

/// <summary>
/// Makes facts for the input relations: those that derivations need, slight changes of these, long chains, and random
/// ones. All meet the assumptions of the setting, if there is one.
/// </summary>
internal sealed class Databases(GoalTypes types, IReadOnlyList<RelationSymbol> inputs, RandomTerms random)
{
    private const int Derived = 50;
    private const int Drawn = 150;
    private const int ChainLength = 13;
    private const long StepsToAdmit = 1_000_000;

    private readonly Sort unknown = new();

    public static string NameOf(Term element) => element is Compound { Arity: 0 } atom ? atom.Name : element.ToString();

    /// <summary>The smallest first, each with a goal that is likely to hold on it, if one is known.</summary>
    public List<(Database Data, Term[]? Values)> Make(
        RandomDerivations derivations, Question question, Setting? setting)
    {
        var all = FromDerivations(derivations, question)
            .Concat(inputs.Where(input => input.Arity > 1).Select(input => (Chain(input), (Term[]?)null)))
            .Concat(Enumerable.Range(0, Drawn).Select(count => (Draw(1 + (count * 7 / Drawn)), (Term[]?)null)))
            .Select(one => (Facts: Admitted(one.Item1, setting), Values: one.Item2))
            .Where(one => one.Facts is not null && one.Facts.TrueForAll(fact => fact.IsGround))
            .Select(one =>
                (Facts: one.Facts!.DistinctBy(Text).OrderBy(fact => fact.Name, StringComparer.Ordinal)
                    .ToList(), one.Values))
            .DistinctBy(one => string.Concat(one.Facts.Select(Text)))
            .OrderBy(one => one.Facts.Count);
        return
        [
            .. all.Select((one, number) =>
                (new Database(one.Facts) { Number = number, HasCycle = HasCycle(one.Facts) }, one.Values)),
        ];

        static string Text(Compound fact) => Caller.TextOf([fact]);
    }

    private static Compound Element(int number) => Compound.Of(number < 26 ? $"{(char)('a' + number)}" : $"e{number}");

    /// <summary>Each fact leads from its first element to its second, whatever its relation.</summary>
    private bool HasCycle(List<Compound> facts)
    {
        var edges = facts
            .Select(fact =>
                fact.Arguments.Where((_, at) => IsElement(ColumnsOf(fact.Symbol)[at])).Select(NameOf).ToList())
            .Where(ends => ends.Count > 1)
            .ToList();
        int removed;
        do
        {
            var sources = edges.Select(ends => ends[0]).ToHashSet();
            removed = edges.RemoveAll(ends => !sources.Contains(ends[1]));
        }
        while (removed > 0);

        return edges.Count > 0;
    }

    private static bool IsElement(Sort sort) =>
        sort.Representative is { Functors.Count: 0, Element: null, HasNaturals: false, NamesOnlyIntegers: false };

    private Sort[] ColumnsOf(RelationSymbol input) =>
        types.Columns.GetValueOrDefault(input) ?? [.. Enumerable.Repeat(unknown, input.Arity)];

    private IEnumerable<(List<Compound>, Term[]?)> FromDerivations(RandomDerivations derivations, Question question)
    {
        for (int count = 0; count < Derived; count++)
        {
            if (derivations.Derive(question, 1 + (count * ChainLength / Derived)) is not var (open, needed))
            {
                continue;
            }

            // Different variables become different elements, or in a near miss two of them become one.
            foreach (bool merges in new[] { false, true })
            {
                Dictionary<Variable, Term> values = [];
                var cells = needed.SelectMany(fact => fact.Arguments.Zip(ColumnsOf(fact.Symbol)));
                var variables = cells.Where(cell => IsElement(cell.Second)).Select(cell => cell.First)
                    .OfType<Variable>().Distinct().ToList();
                variables.ForEach(variable => values[variable] = Element(values.Count));
                if (merges && variables.Count > 1)
                {
                    values[random.OneOf(variables)] = values[random.OneOf(variables)];
                }

                random.Use(Leaves.Many);
                List<Compound> facts =
                [
                    .. needed.Select(fact =>
                        new Compound(fact.Functor, random.Filled(ColumnsOf(fact.Symbol), fact.Arguments, 1, values))),
                ];
                var goal = random.Filled(types.Arguments, open, 1, values);
                yield return (facts, goal);
                if (facts.Count > 0 && random.Below(facts.Count) is var dropped)
                {
                    yield return merges
                        ? ([.. facts.Where((_, at) => at != dropped)], goal)
                        : ([.. facts, .. Draw(variables.Count + 1).Where(_ => random.Below(3) == 0)], goal);
                }
            }
        }
    }

    private List<Compound> Chain(RelationSymbol along) =>
    [
        .. Enumerable.Range(0, ChainLength).Select(from => Fact(along, column => Math.Min(column, 1) + from)),
        .. inputs.Where(input => input.Arity == 1).SelectMany(input =>
            Enumerable.Range(0, ChainLength + 1).Select(element => Fact(input, _ => element))),
    ];

    /// <summary>In two of three, every fact leads from an earlier element to a later one.</summary>
    private List<Compound> Draw(int size)
    {
        bool goesForward = random.Below(3) > 0;
        List<Compound> facts = [];
        foreach (var input in inputs)
        {
            for (int left = random.Below(input.Arity < 2 ? size + 2 : (2 * size) + 1); left > 0; left--)
            {
                int[] elements = [.. Enumerable.Range(0, input.Arity + 1).Select(_ => random.Below(size))];
                if (goesForward && ColumnsOf(input).Count(IsElement) > 1)
                {
                    (elements[0], elements[1]) = (elements[..2].Min(), elements[..2].Max() + 1);
                }

                facts.Add(Fact(input, column => elements[column]));
            }
        }

        return facts;
    }

    private Compound Fact(RelationSymbol input, Func<int, int> elementAt)
    {
        int elements = 0;
        random.Use(random.Below(2) == 0 ? Leaves.Few : Leaves.Many);
        return Compound.Of(input.Name, [.. ColumnsOf(input).Select(column => column.Representative).Select(ValueFor)]);

        Term ValueFor(Sort sort) => !IsElement(sort) ? random.Draw(sort, random.Below(3))
            : elementAt(elements++) is var number && sort.Constants.Count > 0 && random.Below(2) == 0
                ? random.OneOf(sort.Constants)
            : Element(number);
    }

    private static List<Compound>? Admitted(List<Compound> facts, Setting? setting)
    {
        if (setting is null || !facts.TrueForAll(fact => fact.IsGround))
        {
            return facts;
        }

        var terms = facts.SelectMany(fact => fact.Arguments).DistinctBy(NameOf).ToDictionary(NameOf);
        var domain = new Domain([.. terms.Keys.Union(setting.Names.Constants.Names).DefaultIfEmpty("a")]);
        var structure = setting.Repair(setting.Build(domain, facts.Select(fact =>
            new Fact(fact.Name, [.. fact.Arguments.Select(term => domain.Find(NameOf(term))!.Value)]))));
        var budget = new Budget(setting.Options.Limits with { Steps = 2 * StepsToAdmit });
        bool isAdmitted = false;
        budget.TryWithin(StepsToAdmit, () => isAdmitted = setting.Admits(structure, budget));
        return !isAdmitted ? null :
        [
            .. FactList.Of(structure).Select(fact => Compound.Of(fact.Relation, [.. fact.Tuple.Select(TermOf)])),
        ];

        Term TermOf(int element) =>
            terms.GetValueOrDefault(structure.Domain[element]) ?? Procedures.Constant(structure.Domain[element]);
    }
}
