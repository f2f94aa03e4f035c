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

    [TestMethod]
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
    public void An_answer_is_read_and_judged(string language, string solution, string answer, bool isRight)
    {
        var exercise = Sample.Read($"---\nid: x\nlanguage: {language}\n---\n# X\n```solution\n{solution}\n```\n");

        var grade = exercise.Grade(answer);

        Assert.StartsWith(isRight ? "Correct" : "Wrong", grade.Feedback);
    }
}
