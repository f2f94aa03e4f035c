using Kleene.Courseware.Testing;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

/// <summary>Model-labelled answers to exercises that the course does not have.</summary>
[TestClass]
public class ReadingTests
{
    private const string Leap = "leap(Y) :- 0 is Y mod 4, \\+ 0 is Y mod 100.\n";
    private const string Heavy = "heavy([]). heavy([X|T]) :- heavy(T), X >";
    private const string Two = "exists x, y (x != y & forall z (p(z) <-> z = x | z = y))";
    private const string Step = "input x\ny <- exists\nif e(x,y) then goto on else reject\non: x <- y\n";
    private const string End = "if p(x) then accept else reject";
    private const string Mary = "forall x, y (loves(x,mary) & loves(john,y) -> ~loves(x,y))";
    private const string Either = "forall x (p(x) <-> ~q(x))";
    private const string Happy =
        "ok(D,B) :- s(B,R), l(D,R). bad(D) :- f(D,B), not ok(D,B). h(D) :- f(D,_), not bad(D).";
    private const string Safe = "g(Y) :- p(Y), h(Y). h(X) :- forall(e(X,Y), g(Y)).";

    [TestMethod]
    [DataRow("fo", Mary, "∀x∀y(Lxm ∧ Ljy → ¬Lxy)", true)]
    [DataRow("fo", Mary, "∀x∀y(Lxm ∧ Lyj → ¬Lxy)", false)]
    [DataRow("fo", "forall x (animal(x) -> exists y eats(x,y))", "∀x(Ax → ∃yExy)", true)]
    [DataRow("fo", "forall x (animal(x) -> exists y eats(x,y))", "Ax (Ax -> Ey Exy)", true)]
    [DataRow("fo", Mary, "∀x : Person ∀y : Person (Lxm ∧ Ljy → ¬Lxy)", true)]
    [DataRow("fo", Either, "∀x (p(x) ⊕ q(x))", true)]
    [DataRow("fo", Either, "forall x (p(x) xor not q(x))", false)]
    [DataRow("mu", "<a>p | <b>p", "<a,b>p", true)]
    [DataRow("mu", "[a]p & [b]p", "[a, b]p", true)]
    [DataRow("datalog\nquery: h", Happy, @"h(D) :- f(D,_), \+ (f(D,B), \+ (s(B,R), l(D,R))).", true)]
    [DataRow("datalog\nquery: h", Happy, "h(D) :- f(D,_), forall(f(D,B), (s(B,R), l(D,R))).", true)]
    [DataRow("datalog\nquery: h", Happy, "h(D) :- f(D,B), not (f(D,B), not (s(B,R), l(D,R))).", false)]
    [DataRow("datalog\nquery: h", Safe, "h(X) :- forall(e(X,Y), (p(Y), h(Y))).", true)]
    [DataRow("horn\nquery: leap(Y:nat)", Leap + "leap(Y) :- 0 is Y mod 400.",
        Leap + "leap(Y) :- 0 is Y mod 2000.", false)]
    [DataRow("horn\nquery: leap(Y:int)", Leap + "leap(Y) :- 0 is Y mod 400.", Leap + "leap(400).", false)]
    [DataRow("horn\nquery: heavy(L:list(nat))", Heavy + " 500.", Heavy + "= 500.", false)]
    [DataRow("horn\nquery: heavy(L:list(nat))", Heavy + " 500.", Heavy + "= 501.", true)]
    [DataRow("fo", Two, "∃^{=2} x p(x)", true)]
    [DataRow("fo", Two, "∃≥2 x p(x) ∧ ∃≤2 x p(x)", true)]
    [DataRow("fo", Two, "exists>=2 x p(x)", false)]
    [DataRow("ltl", "G (p -> X q)", "□(p → O q)", true)]
    [DataRow("ltl", "G (p -> O q)", "!F (p & !O q)", true)]
    [DataRow("ltl", "G (p -> O q)", "G (p -> X q)", false)]
    [DataRow("ind", Step + End, "input x\ny <- exists\nif e(x,y) then x <- y else reject\n" + End, true)]
    [DataRow("ind", Step + End, "input x\ny <- exists\nif e(x,y) then x <- y\n" + End, false)]
    public void An_answer_is_read_and_judged(string language, string solution, string answer, bool isRight) =>
        Assert.StartsWith(isRight ? "Correct" : "Wrong", FeedbackOn(language, solution, answer));

    [TestMethod]
    [DataRow("fo", Either, "∀x (p(x) ⊕ q(x) ∧ q(x))")]
    [DataRow("fo", Either, "∀x : Person (p(x) <-> ~q(x))")]
    [DataRow("fo", Mary, "∀x : Person ∀y (Lxm ∧ Ljy → ¬Lxy)")]
    [DataRow("fo", "forall x (loves(x,x) -> likes(x,x))", "∀x (Lxx → Lxx)")]
    [DataRow("datalog\nquery: h\nmax-rules: 3", Happy, "h(D) :- f(D,_), forall(f(D,B), (s(B,R), l(D,R))).")]
    public void An_answer_without_one_meaning_is_refused(string language, string solution, string answer) =>
        Assert.StartsWith("Invalid", FeedbackOn(language, solution, answer));

    [TestMethod]
    [DataRow("ctl", "AG (call -> AF open)", "AG (call -> A[call U open])", "not asked for at line 1, column 15")]
    [DataRow("rll\nassume: flat", "f(x) = x", "use reverse\nf(x) = reverse(x)", "in the library\n")]
    [DataRow(
        "horn\nquery: n/1",
        "n(L) :- d(L,0). d([],0). d([o|T],N) :- d(T,s(N)). d([c|T],s(N)) :- d(T,N).",
        "n([]). n([o|T]) :- append(M,[c],T), n(M). n([o,c|T]) :- n(T). n(L) :- append(M,[o,c],L), n(M).",
        "?- n([o,o,c,c,o,o,c,c]).")]
    public void Feedback_points_at_the_mistake(string language, string solution, string answer, string expected) =>
        Assert.Contains(expected, FeedbackOn(language, solution, answer) + "\n");

    private static string FeedbackOn(string language, string solution, string answer) =>
        Sample.Read($"---\nid: x\nlanguage: {language}\n---\n# X\n```solution\n{solution}\n```\n")
            .Grade(answer).Feedback;
}
