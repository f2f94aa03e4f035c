using Kleene.Checking.Proving.Proofs;

namespace Kleene.Tests.Checking.Proving;

/// <summary>
/// Lines are parted by semicolons. Each is a formula, and unless it is a premise its rule and its parents.
/// </summary>
[TestClass]
public class RefutationCheckerTests
{
    [TestMethod]
    [DataRow("p | q; ~p; ~q; q @ Resolution 1 2; false @ Resolution 4 3")]
    [DataRow("p | q; q | ~p; ~q; q @ Resolution 2 1; false @ Resolution 3 4")]
    [DataRow("p(x); ~p(f(x)); false @ Resolution 1 2")]
    [DataRow("p(x) | p(y); ~p(x) | ~p(y); p(z) @ Factoring 1; ~p(x) @ Factoring 2; false @ Resolution 3 4")]
    [DataRow("a = b; r(a, a); ~r(a, b); r(a, b) @ Paramodulation 2 1; false @ Resolution 3 4")]
    [DataRow("a = b; b != a; false @ Resolution 1 2")]
    [DataRow("f(x) != f(a); false @ Reflexivity 1")]
    [DataRow("forall x exists y (p(y) & ~p(x)); p(f(x)) & ~p(x) @ SkolemForm 1; p(f(x)) @ Clause 2; "
        + "~p(x) @ Clause 2; false @ Resolution 3 4")]
    public void A_right_refutation_is_accepted(string lines) => Assert.IsNull(Check(lines));

    [TestMethod]
    [DataRow("p | q; ~p | ~q; false @ Resolution 1 2", 3, "does not give this clause")]
    [DataRow("p; ~p | q; q | r @ Resolution 1 2", 3, "does not give this clause")]
    [DataRow("p(a); ~p(x) | q(x); q(y) @ Resolution 1 2", 3, "does not give this clause")]
    [DataRow("p | q; p; q @ Resolution 1 2", 3, "no literal of one clause unifies")]
    [DataRow("p(a); ~p(b); false @ Resolution 1 2", 3, "no literal of one clause unifies")]
    [DataRow("r(x, x); ~r(y, f(y)); false @ Resolution 1 2", 3, "no literal of one clause unifies")]
    [DataRow("p & q; ~p; false @ Resolution 1 2", 3, "a line that it cites is not a clause")]
    [DataRow("p; false @ Resolution 1 2", 2, "does not come before it")]
    [DataRow("p; false @ Resolution 1", 2, "needs 2 earlier lines")]
    [DataRow("p | q; ~p; q @ Resolution 1 2", 3, "does not end with the empty clause")]
    [DataRow("p; q @ Premise", 2, "none of the premises")]
    [DataRow("p(a) | p(b); p(a) @ Factoring 1", 2, "no two literals")]
    [DataRow("a != b; p(a); p(b) @ Paramodulation 1 2", 3, "no side of an equation")]
    [DataRow("a = b | q; p(a); p(b) @ Paramodulation 1 2", 3, "does not give this clause")]
    [DataRow("x != f(x); false @ Reflexivity 1", 2, "whose sides unify")]
    [DataRow("a = b | a = c; a = c @ EqualityFactoring 1", 2, "does not give this clause")]
    [DataRow("p | (q & r); q @ Clause 1", 2, "no clause of the line")]
    [DataRow("forall x exists y r(x, y); r(x, c) @ SkolemForm 1", 2, "c, which stands for y, must depend on x")]
    [DataRow("forall x exists y r(x, y); r(c, c) @ SkolemForm 1", 2, "the universal variable x has become c")]
    [DataRow("exists x p(x); p(y) @ SkolemForm 1", 2, "no constant and no function")]
    [DataRow("exists x p(x); ~p(c); p(c) @ SkolemForm 1", 3, "is not a new name")]
    [DataRow("(exists x p(x)) & exists x q(x); p(c) & q(c) @ SkolemForm 1", 2, "is not a new name")]
    [DataRow("~forall x p(x); ~p(x) @ SkolemForm 1", 2, "no constant and no function")]
    [DataRow("~(p & q); ~p & ~q @ SkolemForm 1", 2, "negations moved inwards")]
    [DataRow("p; p <-> q @ Definition", 2, "p is not a new name")]
    [DataRow("p; d <-> ~d @ Definition", 2, "d is not a new name")]
    [DataRow("p(a); d <-> p(x) @ Definition", 2, "d lacks x")]
    [DataRow("p | q; d <-> p @ Definition; d @ Abbreviation 1 2", 3, "with the definitions written out")]
    public void The_first_bad_line_is_named_with_its_reason(string lines, int line, string reason)
    {
        var objection = Check(lines);

        Assert.AreEqual(line, objection.Step + 1);
        Assert.Contains(reason, objection.Reason);
    }

    private static Objection Check(string text)
    {
        string[][] lines = [.. text.Split("; ").Select(line => line.Split(" @ "))];
        ProofStep[] steps =
        [
            .. from line in lines
               let words = line.ElementAtOrDefault(1)?.Split(' ') ?? [nameof(ProofRule.Premise)]
               select new ProofStep(
                   ResolutionTests.Read(line[0]),
                   Enum.Parse<ProofRule>(words[0]),
                   [.. words[1..].Select(word => word[0] - '1')]),
        ];
        var premises = lines.Where(line => line.Length == 1).Select(line => ResolutionTests.Read(line[0]));
        return RefutationChecker.Check([.. premises], steps, new Budget());
    }
}
