namespace Kleene.Tests.Horn;

/// <summary>The expected answers and texts are those of SWI-Prolog 9.</summary>
[TestClass]
public class DisequationAndOutputTests
{
    [TestMethod]
    [DataRow("dif(X,a), member(X,[a,b,c])", "b; c")]
    [DataRow("dif(X,Y), X = Y", "")]
    [DataRow("dif(f(X,Y),f(1,2)), member(X,[1,3]), member(Y,[2,4])", "1, 4; 3, 2; 3, 4")]
    [DataRow("dif(X,Y), X = Z, Y = W, member(Z-W,[1-1,1-2])", "1, 2, 1, 2")]
    [DataRow("dif(X,a), ( X = a -> Y = 1 ; Y = 2 ), X = b", "b, 2")]
    [DataRow("( dif(X,a) -> true ), member(X,[a,b])", "b")]
    [DataRow("dif(X,a), X \\= a, \\+ X = a, X = b", "b")]
    [DataRow("maplist(dif(X),[a,b]), member(X,[a,b,c])", "c")]
    [DataRow("dif(X,a), memberchk(X,[a,b,c])", "b")]
    [DataRow("( dif(X,a) ; true ), X = a", "a")]
    [DataRow("dif(X,a), first(X)", "b")]
    [DataRow("dif(X,a), t(X)", "b")]
    public void A_disequation_waits_until_it_is_decided(string goal, string expected) =>
        Prolog.AssertBothGive("first(a) :- !. first(b). :- table t/1. t(a). t(b).", goal, expected);

    [TestMethod]
    [DataRow("write('a b'+\"s\"), print('a b'), nl, writeln([1,'B']), tab(2), write('')", "a b+s'a b'\n[1,B]\n  ")]
    [DataRow("format(\"~w and ~q~n~a~~\",['A','A',b])", "A and 'A'\nb~")]
    [DataRow("format('~d ~2f ~s ~c ~*c',[3,2.5,\"hi\",65,2,66]), format('~w',x)", "3 2.50 hi A BBx")]
    [DataRow("format('~w~t~6|~t~w~4+!',[ab,7])", "ab       7!")]
    [DataRow("member(X,[1,2]), write(X), fail", "12")]
    public void Output_is_kept_apart_from_the_answers(string goal, string expected) =>
        Assert.AreEqual(expected, string.Concat(Prolog.List("t.", goal).Output.Select(piece => piece.Text)));

    [TestMethod]
    public void Output_is_bounded() => Assert.AreEqual(
        1_000_000, Prolog.List("t.", "between(1,30,_), tab(100000), fail").Output.Sum(piece => piece.Text.Length));

    [TestMethod]
    [DataRow("format('~w')", "K1351")]
    [DataRow("format('x',[a])", "K1351")]
    [DataRow("format('~d',[1.5])", "K1359")]
    [DataRow("t(_)", "K1350")]
    public void A_goal_that_cannot_be_carried_out_is_an_error(string goal, string code) => Assert.AreEqual(
        code,
        Assert.Throws<InputException>(() => Prolog.List(":- table t/1. t(X) :- dif(X,a).", goal)).Diagnostics[0].Code);
}
