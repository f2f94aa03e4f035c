using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Checking.Datalog;

/// <summary>What <see cref="TextOptions"/> mean for a Datalog program.</summary>
internal sealed class ProgramShape(TextOptions options)
{
    private static readonly RelationSymbol Domain = new(Structure.DomainPredicate, 1);

    public int? MostRules => options.Size;

    /// <summary>Half as many as rules, so that some predicates have two. Null without a size.</summary>
    public int? MostPredicates => (options.Size / 2) + 1;

    /// <summary>
    /// The relations that may be read; null for the usual ones. If none is unary, <c>domain</c> is among them.
    /// </summary>
    public RelationSymbol[]? Inputs { get; } = options.Signature?.Symbols
        .DistinctBy(symbol => symbol.Name)
        .Where(symbol => symbol.Name is not (DatalogProgram.Goal or Structure.DomainPredicate))
        .ToArray() is { } given
            ? given.Any(symbol => symbol.Arity == 1) ? given : [.. given, Domain]
            : null;

    /// <summary>The names of the inputs of an arity; null for the usual ones.</summary>
    public string[]? Names(int arity) =>
        Inputs?.Where(symbol => symbol.Arity == arity).Select(symbol => symbol.Name).ToArray();

    /// <summary>A predicate that has lost its last rule is read from the data, which a signature forbids.</summary>
    public bool Allows(DatalogProgram program) => Inputs is null || !program.Inputs().Symbols.Except(Inputs).Any();

    /// <summary>Names for the derived predicates: h1, h2 and so on, and last the goal.</summary>
    public string[] Predicates(int count)
    {
        var names = new FreshNames(Inputs?.Select(symbol => symbol.Name) ?? []);
        return [.. Enumerable.Range(1, count - 1).Select(number => names.Next($"h{number}")), DatalogProgram.Goal];
    }

    /// <summary>
    /// The rules of some predicates as a program that reads back as itself. If they are too many, the predicates lose
    /// all but their first, from the top.
    /// </summary>
    public DatalogProgram Program(IEnumerable<Rule[]> definitions)
    {
        int excess = Math.Max(0, definitions.Sum(rules => rules.Length) - MostRules ?? 0);
        List<Rule> kept = [];
        foreach (var rules in definitions)
        {
            int lost = Math.Min(excess, rules.Length - 1);
            excess -= lost;
            kept.AddRange(rules[..^lost]);
        }

        return new DatalogProgram([.. kept.Select(Spellings.WithPlainScopes)]);
    }

    /// <summary>A stock program, over the first inputs that can stand for p and e; null if it does not fit.</summary>
    public DatalogProgram? Fit(DatalogProgram stock)
    {
        if (stock.Rules.Count > MostRules)
        {
            return null;
        }

        if (Inputs is null)
        {
            return stock;
        }

        var names = new Dictionary<string, string?>
        {
            ["p"] = Names(1)![0],
            ["e"] = Names(2)!.OrderBy(name => name != "e").FirstOrDefault(),
            ["h"] = Predicates(2)[0],
            [DatalogProgram.Goal] = DatalogProgram.Goal,
        };
        return stock.Atoms().Any(atom => names[atom.Predicate] is null)
            ? null
            : stock.RewriteRules(rule => [rule.RewriteAtoms(atom => atom with { Predicate = names[atom.Predicate]! })]);
    }
}
