using Kleene.Benchmarks.Solving;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Searching;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Proving.Models;
using Kleene.Checking.Spaces;
using Kleene.Languages;

namespace Kleene.Tests.Checking.Proving;

[TestClass]
public class ModelFinderTests
{
    private const string Associative = "(forall x, y, z m(m(x,y),z) = m(x,m(y,z)))";
    private const string Commutative = "(forall x, y m(x,y) = m(y,x))";
    private const string Group = $"{Associative} & (forall x (m(e,x) = x & m(i(x),x) = e))";
    private const string Quasigroup = "(forall x, y ((exists z m(x,z) = y) & exists z m(z,x) = y))";
    private const string Distributive = "forall x, y, z m(x,j(y,z)) = j(m(x,y),m(x,z))";

    private const string Lattice = $"""
        {Associative} & {Commutative} & (forall x, y, z j(j(x,y),z) = j(x,j(y,z)))
        & (forall x, y (j(x,y) = j(y,x) & m(x,j(x,y)) = x & j(x,m(x,y)) = x))
        """;

    private const string Orthomodular = $"""
        {Lattice} & (forall x (c(c(x)) = x & j(x,c(x)) = one))
        & (forall x, y (c(j(x,y)) = m(c(x),c(y)) & j(x,m(c(x),j(x,y))) = j(x,y)))
        """;

    [TestMethod]
    [DataRow($"{Group} -> {Commutative}", 6)]
    [DataRow($"{Lattice} -> {Distributive}", 5)]
    [DataRow($"{Orthomodular} -> {Distributive}", 6)]
    [DataRow($"{Quasigroup} -> {Associative}", 3)]
    [DataRow($"{Quasigroup} & (forall x (m(e,x) = x & m(x,e) = x)) -> {Associative}", 5)]
    public void A_false_law_of_algebra_gets_its_smallest_counterexample(string law, int size)
    {
        var example = Satisfiability.Of(Formula(law), false, new(), new Budget(), new DiagnosticBag()).Example;

        Assert.AreEqual((size, Minimality.Smallest), (example.Size, example.Minimality));
    }

    [TestMethod]
    public void Five_people_need_have_no_three_friends_or_strangers_and_six_must()
    {
        var party = Formula("""
            (forall x, y (r(x,y) -> r(y,x)))
            & ~exists x, y, z (x != y & y != z & x != z & (r(x,y) <-> r(y,z)) & (r(x,y) <-> r(x,z)))
            """);

        Assert.AreEqual("1 2 3 4 5", SizesOfModels(party, party, 8, false));
    }

    [TestMethod]
    [DataRow("forall x (f(x) != x & f(f(x)) = x)", "2 4 6 8")]
    [DataRow($"{Group} & ~{Commutative}", "6 8")]
    [DataRow($"{Group} & forall x m(x,x) = e", "1 2 4 8")]
    [DataRow($"{Quasigroup} & forall x, y (m(x,x) = x & m(x,y) = m(y,x) & m(x,m(x,y)) = y)", "1 3 7")]
    [DataRow("(forall x, y (f(x) = f(y) -> x = y)) & exists y forall x f(x) != y", "")]
    public void A_sentence_has_models_of_just_the_sizes_that_mathematics_says(string sentence, string sizes) =>
        Assert.AreEqual(sizes, SizesOfModels(Formula(sentence), Formula(sentence), 8, false));

    [TestMethod]
    [DataRow("datalog", "t(X,Y) :- e(X,Y). t(X,Z) :- e(X,Y), t(Y,Z). goal(X) :- t(X,X).")]
    [DataRow("fo", "[lfp T(u). e(x,u) | exists v (T(v) & e(v,u))](x)")]
    [DataRow("fo", "~[gfp T(u). ~e(x,u) & forall v (e(v,u) -> T(v))](x)")]
    public void A_recursion_is_unfolded_to_its_end(string language, string onCycle)
    {
        var onShortCycle = Formula("""
            e(x,x) | exists a (e(x,a) & (e(a,x) | exists b (e(a,b) & (e(b,x) | exists c (e(b,c) & e(c,x))))))
            """);
        var recursive = Language.Named(language).Parse(onCycle);

        Assert.AreEqual("5 6", SizesOfModels(recursive, onShortCycle, 6, true));
        Assert.AreEqual("", SizesOfModels(onShortCycle, recursive, 5, true));
    }

    [TestMethod]
    public void It_takes_over_from_diagrams_that_grow_too_large()
    {
        var datalog = Language.Named("datalog");
        const string Paths = "t(X,Y) :- r(X,Y,Z), s(Z,Y,X). t(X,Z) :- t(X,Y), t(Y,Z). ";
        var first = datalog.Parse($"{Paths} goal(X) :- t(X,X).");
        var second = datalog.Parse($"{Paths} goal(X) :- t(X,Y), t(Y,X).");
        var setting = Setting.Of(first, second, new ComparisonOptions(), new DiagnosticBag());
        var exhaustion = new Exhaustion(new Findings(setting, new Effort(new Budget())));

        exhaustion.Run(bound: null);
        int byDiagrams = exhaustion.Searched;
        exhaustion.Deepen();

        Assert.IsLessThan(4, byDiagrams);
        Assert.AreEqual(4, exhaustion.Searched);
    }

    [TestMethod]
    [DataRow(FinderCheck.WithFunctions, 200)]
    [DataRow("fo", 40)]
    [DataRow("stratified", 40)]
    [DataRow("lite", 40)]
    [DataRow("ind", 40)]
    public void It_agrees_with_brute_force(string language, int pairs)
    {
        var checks = FinderCheck.Of(language, mostElements: 3, seed: 2).Take(pairs).SelectMany(pair => pair).ToList();

        Assert.AreEqual("", string.Join('\n', checks.Select(check => check.Fault()).OfType<string>()));
        Assert.IsGreaterThan(pairs / 2, checks.Count(check => check.Found is not null));
        Assert.IsGreaterThan(pairs / 2, checks.Count(check => check is { Found: null, IsSmall: true }));
    }

    [TestMethod]
    public void Breaking_symmetry_keeps_a_copy_of_each_structure_and_drops_most_others()
    {
        var signature = new Signature([new RelationSymbol("r", 2), new RelationSymbol("p", 1)]);
        var diagrams = new Diagrams(new Budget());
        var order = Symmetry.InOrder(FactList.Possible(signature, 3), new HashSet<string> { "p" });
        var all = new SymbolicStructure(Domain.Numbered(3), signature, order, diagrams);
        var kept = Symmetry.Breaking(all, order, fixedElements: 0);
        int[][] renamings = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
        var structures = Tuples.Over(2, order.Length)
            .Select(bits => order.Where((_, i) => bits[i] == 1).ToList()).ToList();

        Assert.IsTrue(structures.All(facts =>
            renamings.Any(map => IsKept(facts.ConvertAll(fact => fact.Renamed(element => map[element]))))));
        Assert.IsLessThan(structures.Count / 4, structures.Count(IsKept));

        bool IsKept(List<Fact> facts) =>
            !(kept & diagrams.All(order.Select(fact => facts.Contains(fact) ? all.Has(fact) : !all.Has(fact)))).IsFalse;
    }

    [TestMethod]
    public void A_function_is_shown_as_a_table()
    {
        var text = Formula("a != b & b != c & a != c & f(a) = b & f(b) = c & f(c) = a & forall x, y m(x,y) = f(x)");

        var model = Satisfiability.Of(text, true, new(), new Budget(), new DiagnosticBag()).Example;

        Assert.AreEqual(
            """
            x    | a b c
            -----+------
            f(x) | b c a

            m | a b c
            --+------
            a | b b b
            b | c c c
            c | a a a
            """,
            string.Join('\n', model.ReadableLines));
    }

    private static Query Formula(string text) => Language.Named("fo").Parse(text);

    private static string SizesOfModels(Query holding, Query other, int most, bool otherFails)
    {
        var setting = Setting.Of(holding, other, new ComparisonOptions(), new DiagnosticBag());
        Demand[] demands = [new(setting.Sides[0], true), .. otherFails ? [new(setting.Sides[1], false)] : (Demand[])[]];
        return string.Join(' ', Enumerable.Range(1, most).Where(size =>
            new ModelFinder(setting, setting.Names.Usual(size), new Budget()).Find(demands) is not null));
    }
}
