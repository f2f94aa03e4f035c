using System.Collections.Immutable;

namespace Kleene.Tests.Courseware.Derivations;

/// <summary>A term or a literal of the reference. A capital begins a variable, and ~ a negative literal.</summary>
internal sealed record Tree(string Name, params Tree[] Arguments)
{
    public bool IsVariable => char.IsUpper(Name[0]);

    public Tree Opposite => this with { Name = Name[0] == '~' ? Name[1..] : $"~{Name}" };

    public IEnumerable<string> Variables => IsVariable ? [Name] : Arguments.SelectMany(one => one.Variables);

    public Tree Map(Func<Tree, Tree> change) =>
        IsVariable ? change(this) : new Tree(Name, [.. Arguments.Select(one => one.Map(change))]);

    public Tree Under(ImmutableDictionary<string, Tree> values) =>
        Map(variable => values.GetValueOrDefault(variable.Name, variable));

    public bool Equals(Tree other) => other is not null && $"{this}" == $"{other}";

    public override int GetHashCode() => $"{this}".GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Arguments.Length == 0 ? Name : $"{Name}({string.Join<Tree>(",", Arguments)})";
}

/// <summary>
/// Unification by Martelli and Montanari's rules, and resolution as Robinson defined it, on sets of literals. It shares
/// nothing with the prover's checker, and compares clauses by trying every order of their literals.
/// </summary>
internal static class Reference
{
    public static ImmutableDictionary<string, Tree> Unifier(IEnumerable<(Tree, Tree)> equations)
    {
        var open = equations.ToList();
        var solved = ImmutableDictionary<string, Tree>.Empty;
        while (open is [var (left, right), .. var rest])
        {
            (left, right) = right.IsVariable && !left.IsVariable ? (right, left) : (left, right);
            if (!left.IsVariable || left == right)
            {
                if (left.Name != right.Name || left.Arguments.Length != right.Arguments.Length)
                {
                    return null;
                }

                open = [.. left.Arguments.Zip(right.Arguments), .. rest];
                continue;
            }

            if (right.Variables.Contains(left.Name))
            {
                return null;
            }

            var one = ImmutableDictionary<string, Tree>.Empty.Add(left.Name, right);
            open = rest.ConvertAll(pair => (pair.Item1.Under(one), pair.Item2.Under(one)));
            solved = solved.ToImmutableDictionary(pair => pair.Key, pair => pair.Value.Under(one)).AddRange(one);
        }

        return solved;
    }

    /// <summary>With its variables numbered in the order in which they occur.</summary>
    public static Tree[] Numbered(IEnumerable<Tree> trees, string letter = "V")
    {
        var names = trees.SelectMany(tree => tree.Variables).Distinct().ToList();
        return [.. trees.Select(tree => tree.Map(variable => new Tree($"{letter}{names.IndexOf(variable.Name)}")))];
    }

    public static string KeyInOrder(IEnumerable<Tree> trees) => string.Join<Tree>(" ", Numbered(trees));

    public static string Key(Tree[] clause) =>
        Orders([.. clause.Distinct()]).Select(KeyInOrder).Min(StringComparer.Ordinal);

    /// <summary>The clause itself, and all that comes of unifying two literals again and again.</summary>
    public static IEnumerable<Tree[]> Factors(Tree[] clause) =>
        (from one in clause.Index()
         from other in clause.Skip(one.Index + 1)
         let unifier = Unifier([(one.Item, other)])
         where unifier is not null
         from factor in Factors([.. clause.Select(literal => literal.Under(unifier)).Distinct()])
         select factor).Prepend(clause);

    /// <summary>Any literals of one parent may be resolved at once with any of the other, if all unify.</summary>
    public static IEnumerable<Tree[]> Resolvents(Tree[] first, Tree[] second)
    {
        (first, second) = (Numbered(first, "A"), Numbered(second, "B"));
        return
            from some in Subsets(first).Skip(1)
            from others in Subsets(second).Skip(1)
            let unifier = Unifier(some.Concat(others.Select(one => one.Opposite)).Select(one => (some[0], one)))
            where unifier is not null
            select first.Except(some).Concat(second.Except(others)).Select(one => one.Under(unifier)).Distinct()
                .ToArray();
    }

    /// <summary>Whether some values for the variables of one clause make it the other.</summary>
    public static bool HasInstance(Tree[] general, Tree[] special)
    {
        var frozen = Numbered(special, "frozen");
        return Numbered(general).Aggregate(
            (IEnumerable<(Tree, Tree)[]>)[[]],
            (choices, literal) =>
                choices.SelectMany(_ => frozen, (pairs, target) => ((Tree, Tree)[])[.. pairs, (literal, target)]))
            .Any(pairs => Unifier(pairs) is not null && frozen.All(pairs.Select(pair => pair.Item2).Contains));
    }

    private static IEnumerable<Tree[]> Subsets(Tree[] all) => Enumerable.Range(0, 1 << all.Length)
        .Select(bits => all.Where((_, at) => ((bits >> at) & 1) == 1).ToArray());

    private static IEnumerable<Tree[]> Orders(Tree[] all) => all.Length == 0 ? [[]]
        : all.SelectMany(first => Orders([.. all.Except([first])]), (first, rest) => (Tree[])[first, .. rest]);
}
