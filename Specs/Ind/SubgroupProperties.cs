using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Specs.Ind;

/// <summary>The subgroup example in section 2 of Harel and Kozen, against the definition of that subgroup.</summary>
internal static class SubgroupProperties
{
    private const string Program = """
        input x
        l1: if x = a() or x = b() then accept
            y <- exists
            if x = inverse(y) then goto l3
            z <- exists
            if x != times(y, z) then reject
            l2 and l3
        l2: x <- z
            goto l1
        l3: x <- y
            goto l1
        """;

    /// <summary>Each group is given by permutations that generate it. A digit is the image of its place.</summary>
    private static readonly (string Name, string[] Generators)[] Groups =
    [
        ("Z4", ["1230"]),
        ("Z6", ["123450"]),
        ("S3", ["120", "102"]),
        ("Z2 × Z2 × Z2", ["102345", "013245", "012354"]),
        ("D4", ["1230", "0321"]),
        ("Q8", ["12305674", "47652103"]),
        ("A4", ["1203", "1032"]),
    ];

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["ind/generated-subgroups"] = () =>
            new Property<Query>(Space.Single("the given text", Language.Ind.Parse(Program)), AcceptsTheSubgroups),
    };

    /// <summary>The subgroup that a and b generate is the intersection of all subgroups that hold both.</summary>
    private static Trial AcceptsTheSubgroups(Query program, Budget budget)
    {
        foreach (var (name, generators) in Groups)
        {
            var group = Generated(generators);
            var subgroups = Subsets(group).Where(IsClosed).ToList();
            foreach (var (a, b) in group.SelectMany(a => group.Select(b => (a, b))))
            {
                var holding = subgroups.Where(subgroup => subgroup.Contains(a) && subgroup.Contains(b));
                string[] expected = [.. group.Where(x => holding.All(subgroup => subgroup.Contains(x))).Order()];
                var instance = new Instance(program, Tables(group, a, b));
                var answer = program.Evaluate(instance.Structure, budget);
                var accepted = answer.Tuples.Rows.Select(row => row[0]).Order();
                if (!accepted.SequenceEqual(expected.Select(Named)) || answer.Rejected!.Count > 0)
                {
                    return Trial.Failed(
                        instance.Files(),
                        new Finding($"the subgroup of {name}", string.Join(", ", expected.Select(Named))),
                        new Finding("the program", answer.ToString()));
                }
            }
        }

        return Trial.NonTrivial;
    }

    private static string Named(string permutation) => $"g{permutation}";

    private static string Times(string first, string second) => string.Concat(first.Select(at => second[at - '0']));

    private static string Inverse(string permutation) =>
        string.Concat(permutation.Order().Select(digit => permutation.IndexOf(digit)));

    private static List<string> Generated(string[] generators)
    {
        List<string> group = [.. generators];
        for (int done = 0; done < group.Count; done++)
        {
            group.AddRange([.. generators.Select(generator => Times(group[done], generator)).Except(group)]);
        }

        return group;
    }

    private static IEnumerable<string[]> Subsets(List<string> group) => Enumerable.Range(0, 1 << group.Count)
        .Select(members => group.Where((_, index) => ((members >> index) & 1) == 1).ToArray());

    private static bool IsClosed(string[] set) =>
        set.All(x => set.Contains(Inverse(x)) && set.All(y => set.Contains(Times(x, y))));

    private static Structure Tables(List<string> group, string a, string b)
    {
        var tables = new StructureBuilder();
        tables.Add("a", Named(a));
        tables.Add("b", Named(b));
        foreach (string x in group)
        {
            tables.Add("inverse", Named(x), Named(Inverse(x)));
            foreach (string y in group)
            {
                tables.Add("times", Named(x), Named(y), Named(Times(x, y)));
            }
        }

        return tables.Build();
    }
}
