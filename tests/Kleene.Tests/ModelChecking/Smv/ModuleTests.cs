namespace Kleene.Tests.ModelChecking.Smv;

[TestClass]
public class ModuleTests
{
    [TestMethod]
    public void Parameters_are_passed_by_reference_and_read_where_they_were_written() =>
        Assert.AreEqual("a=TRUE b.y=0", Sample.States("""
            VAR a : boolean; b : setter(a, n, never-used);
            DEFINE n := 0;
            MODULE setter(target, value, unused)
            VAR y : 0..1;
            DEFINE n := 1;
            ASSIGN target := TRUE; y := value;
            """));

    [TestMethod]
    public void Variables_are_listed_in_the_order_of_their_declarations() => Assert.AreEqual(
        "a=1 p.b=2 c=3", Sample.States("VAR a : 1..1; p : inner(); c : 3..3; MODULE inner() VAR b : 2..2;"));

    [TestMethod]
    public void Isa_puts_one_module_into_another() => Assert.AreEqual("p.x=3", Sample.States("""
        VAR p : derived(3);
        MODULE derived(start) ISA base ASSIGN init(x) := start;
        MODULE base FROZENVAR x : 0..start;
        """));

    [TestMethod]
    public void Self_and_dotted_defines_reach_into_other_instances() => Assert.AreEqual("TT", Sample.Verdicts("""
        VAR child : part(self);
        DEFINE child.size := 2;
        INVARSPEC echo = child.x
        INVARSPEC self.child.x <= 2
        MODULE part(parent)
        VAR x : 0..size;
        DEFINE parent.echo := x;
        """));

    [TestMethod]
    public void Bounds_may_be_computed_from_parameters_and_defines() => Assert.AreEqual(
        "p.a[-1]=2 p.a[0]=2", Sample.States("""
            VAR p : row(1);
            MODULE row(n)
            VAR a : array -n..n - 1 of twice..n + 1;
            DEFINE twice := 2 * n;
            """));

    [TestMethod]
    public void Arrays_nest_and_take_variable_indices() => Assert.AreEqual("T", Sample.Verdicts("""
        VAR grid : array 0..1 of array 1..2 of 0..9; i : 0..1; j : 1..2;
        ASSIGN grid[0][1] := 1; grid[0][2] := 2; grid[1] [1] := 4; grid[1][1 + 1] := 5;
        INVARSPEC grid[i][j] = 3 * i + j
        """));

    [TestMethod]
    public void Arrays_may_hold_instances() => Assert.AreEqual("TF", Sample.Verdicts("""
        VAR cells : array 0..1 of cell; i : 0..1;
        ASSIGN cells[0].full := FALSE; cells[1].full := TRUE;
        INVARSPEC cells[i].full = (i = 1)
        INVARSPEC cells[i].full
        MODULE cell VAR full : boolean;
        """));

    [TestMethod]
    public void Whole_arrays_may_be_assigned_and_passed() => Assert.AreEqual(
        "a[0]=1 a[1]=2 > a[0]=2 a[1]=1; a[0]=2 a[1]=1 > a[0]=1 a[1]=2", Sample.Edges("""
            VAR a : array 0..1 of 1..2; s : swapper(a);
            MDEFINE start := [1, 2];
            ASSIGN init(a) := start;
            MODULE swapper(pair) ASSIGN next(pair[0]) := pair[1]; next(pair[1]) := 3 - next(pair)[0];
            """));

    [TestMethod]
    public void A_flattened_model_may_declare_paths() => Assert.AreEqual("T", Sample.Verdicts("""
        VAR p.flag[0] : boolean;
        DEFINE p.off := !p.flag[0];
        ASSIGN p.flag[0] := FALSE;
        INVARSPEC p.off
        """));

    [TestMethod]
    public void Defines_are_shared_and_not_expanded()
    {
        var levels = Enumerable.Range(1, 200).Select(level => $"""
            d{level} := d{level - 1} & d{level - 1};
            e{level} := (e{level - 1} & x) | (e{level - 1} & y);
            s{level} := s{level - 1} union s{level - 1};
            """);

        Assert.AreEqual("x=TRUE y=FALSE; x=TRUE y=TRUE", Sample.States($$"""
            VAR x : boolean; y : boolean;
            DEFINE d0 := x; e0 := x; s0 := {x, !x}; {{string.Concat(levels)}}
            ASSIGN next(y) := s200;
            INIT d200 & e200 & y in s200
            TRANS next(d200) & next(e200)
            """));
    }

    [TestMethod]
    public void An_endless_chain_of_defines_reaches_a_limit()
    {
        string chain = string.Concat(Enumerable.Range(0, 30_000).Select(link => $"d{link} := !d{link + 1}; "));

        var limit = Assert.Throws<LimitReachedException>(() => Sample.Read($"VAR d30000 : boolean; DEFINE {chain}"));

        Assert.AreEqual("K0021", limit.Diagnostic.Code);
    }

    [TestMethod]
    public void A_huge_array_reaches_a_limit() => Assert.AreEqual("K0561", Assert.Throws<LimitReachedException>(
        () => Sample.Read("VAR a : array 0..2000000000 of boolean;")).Diagnostic.Code);
}
