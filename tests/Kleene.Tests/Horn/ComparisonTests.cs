using Kleene.Checking.Equivalence;
using Kleene.Languages;

namespace Kleene.Tests.Horn;

[TestClass]
public class ComparisonTests
{
    private const string Length = "len([],0). len([_|T],N) :- len(T,M), N is M+1.";
    private const string Add = "add(0,Y,Y). add(s(X),Y,s(Z)) :- add(X,Y,Z).";
    private const string Factorial = "f(0,1). f(N,F) :- N > 0, M is N-1, f(M,G), F is N*G.";

    [TestMethod]
    [DataRow(Length, "len(L,N) :- length(L,N).", "len")]
    [DataRow(Add, "add(0,Y,Y). add(s(X),Y,Z) :- add(X,s(Y),Z).", "add")]
    [DataRow("m(X,[X|_]). m(X,[_|T]) :- m(X,T).", "m(X,L) :- append(_,[X|_],L).", "m")]
    [DataRow("p(red). p(blue).", "p(X) :- X \\= green.", "p(X:[red,green,blue])")]
    public void Programs_of_other_shapes_agree_up_to_a_size(string first, string second, string goal) =>
        Assert.AreEqual(VerdictKind.Agree, Compare(first, second, goal).Kind);

    [TestMethod]
    [DataRow(Length, "len([_],1). len([_|T],N) :- len(T,M), N is M+1.", "len", "[], 0")]
    [DataRow(Add, "add(0,_,0). add(s(X),Y,s(Z)) :- add(X,Y,Z).", "add", "0, s(0), 0")]
    [DataRow(Factorial, "f(N,F) :- nth0(N,[1,1,2,6,24,120],F).", "f", "6, 720")]
    [DataRow(
        Length,
        "len(L,N) :- length(L,N), \\+ L = [_,_,_,_,_,_,_,_,_,_,_,_,_|_].",
        "len(L:list([x]), N)",
        "[x,x,x,x,x,x,x,x,x,x,x,x,x], 13")]
    [DataRow("p(_).", "p(L) :- L \\= [3,3,2,2,2].", "p(L:list(nat))", "[3,3,2,2,2]")]
    [DataRow("big(X) :- X > 100.", "big(X) :- X >= 100.", "big", "100")]
    [DataRow("a(X,Y) :- Y is abs(X).", "a(X,X) :- X >= 0.", "a(X:int, Y)", "-1, 1")]
    [DataRow("a(X,Y) :- Y is abs(X).", "a(X,X) :- X >= 0.", "a", "-1, 1")]
    [DataRow("a(X,X) :- X >= 0.", "a(X,X) :- X >= 0. a(X,Y) :- X < 0, Y is 0-X.", "a", "-1, 1")]
    [DataRow("t(nil). t(n(L,R)) :- t(L), t(R).", "t(nil). t(n(nil,R)) :- t(R).", "t", "n(n(nil,nil),nil)")]
    public void A_difference_is_shown_by_a_ground_goal(string first, string second, string goal, string at)
    {
        var example = Compare(first, second, goal).Counterexample;

        Assert.AreEqual(at, string.Join(", ", example.At));
        Assert.AreEqual(example.FirstSaysMore, example.FirstReason.Holds);
        Assert.AreEqual(!example.FirstSaysMore, example.SecondReason.Holds);
    }

    [TestMethod]
    public void Not_ending_is_told_from_differing()
    {
        var verdict = Compare("e(0). e(s(s(X))) :- e(X).", "e(0). e(s(s(X))) :- e(X). e(X) :- e(s(s(X))).", "e");

        Assert.AreEqual(VerdictKind.Undecided, verdict.Kind);
        Assert.AreEqual(("e(s(0))", false), verdict.Endless);
        Assert.IsNull(verdict.Counterexample);
    }

    [TestMethod]
    [DataRow("p(X) :- X > 5, X < 3.", "p(X) :- X > 7, X < 2.")]
    [DataRow("p(X) :- X > 5.", "p(X) :- X > 5, \\+ (between(1,300000,_), fail).")]
    public void A_search_that_saw_no_true_goal_or_was_cut_short_is_undecided(string first, string second) =>
        Assert.AreEqual(VerdictKind.Undecided, Compare(first, second, "p").Kind);

    [TestMethod]
    public void A_program_over_data_is_compared_on_structures()
    {
        var closure = Prolog.Read("t(X,Y) :- t(X,Z), e(Z,Y). t(X,Y) :- e(X,Y).", "t");
        var twoSteps = Language.Named("datalog").Parse("t(X,Y) :- e(X,Y). t(X,Y) :- e(X,Z), e(Z,Y).");

        Assert.AreEqual(3, Equivalence.Compare(closure, twoSteps).Counterexample.Structure.Size);
    }

    [TestMethod]
    public void A_relation_may_have_the_name_of_a_refused_predicate_of_another_arity() =>
        Assert.AreEqual(VerdictKind.Different, Compare("p(X) :- open(X).", "p(X) :- open(X), flag(X).", "p").Kind);

    [TestMethod]
    [DataRow("len(L:lsit, N)", "K0840")]
    [DataRow("size(L, N)", "K1341")]
    public void A_goal_that_makes_no_sense_is_an_error(string goal, string code) =>
        Assert.AreEqual(code, Assert.Throws<InputException>(() => Compare(Length, Length, goal)).Diagnostics[0].Code);

    private static EquivalenceVerdict Compare(string first, string second, string goal) =>
        Equivalence.Compare(
            Prolog.Read(first, goal),
            Prolog.Read(second, goal),
            new() { Bound = 3, Limits = new() { Steps = 30_000_000 } });
}
