using Kleene.Core;
using Kleene.Datalog;
using Kleene.Translations.WithinDatalog;

namespace Kleene.Translations.Constructions;

/// <summary>
/// One way for the variables of a derived atom to lie inside an input fact, which is the guard. Without a guard, they
/// are all one element. Either way, some of them may be constants of the program instead.
/// </summary>
internal sealed record Placement(Atom? Guard, Substitution Substitution);

/// <summary>
/// Where the tuples of a LITE program come from (the proof of Lemma 21 of Gottlob, Grädel and Veith). A guarded rule
/// only rearranges a tuple of its guard, and a monadic rule only repeats one element. A relation that has nothing but
/// facts in the program counts as an input.
/// </summary>
internal sealed class Placements
{
    private readonly Budget budget;
    private readonly HashSet<string> derived;
    private readonly Dictionary<string, RelationSymbol> inputs;
    private readonly ILookup<string, Constant> headConstants;

    // Leads from the head of each guarded rule to its guard.
    private readonly DependencyGraph guards;

    public Placements(DatalogProgram program, Budget budget)
    {
        this.budget = budget;
        derived = [.. program.Derived().Select(symbol => symbol.Name)];
        inputs = program.Predicates().Symbols
            .Where(symbol => !derived.Contains(symbol.Name))
            .ToDictionary(symbol => symbol.Name);
        headConstants = program.Rules
            .Select(rule => rule.Head)
            .Where(head => IsDerived(head) && head.Arguments.Count > 1)
            .SelectMany(head => head.Arguments.OfType<Constant>(), (head, constant) => (head.Predicate, constant))
            .ToLookup(pair => pair.Predicate, pair => pair.constant);
        var guarded = program.Rules.Where(rule => !rule.IsMonadic);
        guards = new DependencyGraph(new DatalogProgram([.. guarded.Select(r => r with { Body = [BestGuard(r)] })]));
    }

    public bool IsDerived(Atom atom) => derived.Contains(atom.Predicate);

    /// <summary>Of a guarded rule: an input atom if one will do.</summary>
    public Atom BestGuard(Rule rule) =>
        (rule with { Body = [.. rule.Body.OrderBy(part => part is Atom atom && IsDerived(atom))] }).Guard!;

    /// <summary>
    /// Every true instance of a derived atom is an instance of one of these. A column of a new guard is named after
    /// the first of the variables that stand in it.
    /// </summary>
    public IEnumerable<Placement> Of(Atom atom, IReadOnlyList<Variable> variables, FreshNames names)
    {
        string[] origins = [.. guards.Below([atom.Predicate]).Order(StringComparer.Ordinal)];
        budget.Spend(origins.Length);
        Constant[] constants = [.. origins.SelectMany(origin => headConstants[origin]).Distinct()];
        RelationSymbol[] relations = [.. origins.Where(inputs.ContainsKey).Select(origin => inputs[origin])];
        int width = relations.Select(relation => relation.Arity).DefaultIfEmpty(1).Max();
        Variable[] spare = [.. variables, .. Enumerable.Range(0, width).Select(_ => new Variable(names.Next("V")))];
        var inFacts = relations.SelectMany(Within);
        var inOneElement = Within(new(Structure.DomainPredicate, 1)).Select(alone => alone with { Guard = null });
        return inFacts.Concat(inOneElement);

        IEnumerable<Placement> Within(RelationSymbol relation) =>
            Choices(variables.Count, relation.Arity + constants.Length).Select(choice => Place(relation, choice));

        // A variable chooses a column of the relation, or else one of the constants, which are numbered after them.
        Placement Place(RelationSymbol relation, int[] choice)
        {
            budget.Spend(choice.Length + relation.Arity + constants.Length);
            var firsts = Enumerable.Range(0, relation.Arity)
                .Select(column => Array.IndexOf(choice, column) is >= 0 and var first ? variables[first] : null)
                .ToList();
            var unused = new Queue<Variable>(spare.Except(firsts.OfType<Variable>()));
            Term[] targets = [.. firsts.Select(first => first ?? unused.Dequeue()), .. constants];
            var values = variables.Zip(choice).ToDictionary(pair => pair.First, pair => targets[pair.Second]);
            return new Placement(new Atom(relation.Name, [.. targets[..relation.Arity]]), new Substitution(values));
        }
    }

    /// <summary>Every list of so many numbers below a bound, in lexicographic order.</summary>
    public static IEnumerable<int[]> Choices(int length, int bound)
    {
        int[] choice = new int[length];
        while (true)
        {
            yield return [.. choice];
            int last = Array.FindLastIndex(choice, number => number < bound - 1);
            if (last < 0)
            {
                yield break;
            }

            choice[last]++;
            Array.Clear(choice, last + 1, length - last - 1);
        }
    }
}
