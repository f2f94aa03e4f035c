using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Tests.Logic;

[TestClass]
public class LogicParserTests
{
    [TestMethod]
    [DataRow("∀x(Student(x) → ∃y. Likes(x,y))", "forall x (student(x) -> (exists y likes(x, y)))")]
    [DataRow("∀x∃y R(x,y)", "forall x exists y r(x, y)")]
    [DataRow("∀x,y. R(x,y) ∧ x ≠ y ⇒ ¬R(y,x)", "forall x, y (r(x, y) & x != y -> ~r(y, x))")]
    [DataRow("forall a b: r(a,b) or not r(b,a).", "forall a, b (r(a, b) | ~r(b, a))")]
    [DataRow("∀x y (R(x,y))", "forall x, y r(x, y)")]
    [DataRow("∀x,y(R(x,y))", "forall x, y r(x, y)")]
    [DataRow("(∀x)(∃y)[P(x) v {Q(y) ^ ⊤}]", "forall x exists y (p(x) | (q(y) & true))")]
    [DataRow(@"\forall x (P(x) \to \neg Q(x) \/ \bot)", "forall x (p(x) -> ~q(x) | false)")]
    [DataRow("(∃y. E(x,y))(∀z. E(y,z)) P(z)", "query(x) := exists y (e(x, y) & forall z (e(y, z) -> p(z)))")]
    [DataRow("∄x. P(x) AND Q(x)", "~exists x (p(x) & q(x))")]
    [DataRow("forall x p(x) -> exists x q(x)", "(forall x p(x)) -> (exists x q(x))")]
    [DataRow("forall x x = x", "forall x (x = x)")]
    [DataRow("r(y, x10, x2, x') % comment", "query(x2, x10, x', y) := r(y, x10, x2, x')")]
    [DataRow("q(who, x) := Likes(x, who) & Likes(Ann, 7)", "query(who, x) := likes(x, who) & likes(ann, 7)")]
    [DataRow("'Big'('x', \"New York\", -1) | f(c()) = c()", "'Big'('x', 'New York', '-1') | f(c()) = c()")]
    [DataRow("[μ A(x) := p(x) | B(x); B(y): A(y)](z)", "query(z) := [lfp A(x). p(x) | B(x); B(y). A(y)](z)")]
    [DataRow("[GFP p(x). P(x) & p(x)](x)", "query(x) := [gfp p(x). 'p'(x) & p(x)](x)")]
    [DataRow(@"\nexists x \left( P(x) \land x \ne a \right)", "~exists x (p(x) & x != a)")]
    [DataRow("Ǝx (P(x) ˄ ∀y (x =/= y –> Q(y) ˅ P(y)))", "exists x (p(x) & forall y (x != y -> q(y) | p(y)))")]
    [DataRow("∃x∀y (T(x) ∧ (T(y) → x = y))", "exists x forall y (t(x) & (t(y) -> x = y))")]
    [DataRow("∀x∃y (S(x) → T(y) ∧ L(x,y))", "forall x exists y (s(x) -> t(y) & l(x, y))")]
    [DataRow("∃x∀y (R(x,y) → P(y))", "exists x forall y (r(x, y) -> p(y))")]
    [DataRow("A v E v (x) v Ex(ann) v Some(bob) v all", "a | e | x | ex(ann) | some(bob) | all")]
    [DataRow("∀x: rain v P(x)", "forall x (rain | p(x))")]
    [DataRow("[lfp T. rain | ~~T]", "[lfp T. rain | ~~T]")]
    public void Notations_are_read_without_complaint_and_printed_to_read_back(string text, string printed)
    {
        var diagnostics = new DiagnosticBag();
        var formula = LogicParser.Parse(new SourceText("sample", text), diagnostics, Limits.Default);

        Assert.AreEqual("", string.Join('\n', diagnostics));
        Assert.AreEqual(printed, FormulaPrinter.Print(formula));
        Assert.AreEqual(formula, LogicParser.Parse(new SourceText("again", printed), diagnostics, Limits.Default));
    }

    [TestMethod]
    [DataRow("forall x «(»p(x) -> (q(x) & r(x))", "K1000", "never closed")]
    [DataRow("forall x «[»p(x) -> q(x))", "K1000", "closed by the ')' at 1:23")]
    [DataRow("forall x (p(x)) -> q(x)«)»", "K1001", "closes nothing")]
    [DataRow("«∃!»x P(x)", "K1002", "y = x")]
    [DataRow("∀x «∈» S. P(x)", "K1003", "forall x (S(x) -> …)")]
    [DataRow("«∃=»1x P(x)", "K1002", "y = x")]
    [DataRow("∀x«:»Student ∃y Likes(x,y)", "K1003", "forall x (Student(x) -> …)")]
    [DataRow("∃x«:» Dog. Barks(x)", "K1003", "exists x (Dog(x) & …)")]
    [DataRow("∀«Student(x)» Happy(x)", "K1003", "forall x (Student(x) -> …)")]
    [DataRow("forall x«,» P(x)", "K1004", "dot")]
    [DataRow("forall x, «x» p(x)", "K1005", "twice")]
    [DataRow("Likes(x, «~»y)", "K1006", "outside the atom")]
    [DataRow("P(x «&» y)", "K1007", "p(x) & p(y)")]
    [DataRow("forall x («x» -> p(x))", "K1008", "neither true nor false")]
    [DataRow("forall P «P»(a)", "K1008", "range over elements")]
    [DataRow("x != y «!=» z", "K1009", "each pair")]
    [DataRow("forall x P(x) -> Q(«x»)", "K1010", "covers only 'p(x)'")]
    [DataRow("forall s (Student(s)) -> Happy(«s»)", "K1010", "ends at 1:21")]
    [DataRow("forall x (exists y. r(x,y)) -> p(«x»)", "K1010", "Move the closing bracket")]
    [DataRow("Dog(«y») & exists y Likes(ann, y)", "K1011", "only later")]
    [DataRow("[lfp T(n). T(n)](«n»)", "K1012", "query(n)")]
    [DataRow("query(x) := r(x, «y»)", "K1013", "header")]
    [DataRow("«for» all x P(x)", "K1014", "forall x (…)")]
    [DataRow("∀x (P(x) -> «there» exists y R(x,y))", "K1014", "exists x (…)")]
    [DataRow("«Ax»(P(x) -> Q(x))", "K1014", "like a quantifier")]
    [DataRow("∀x «Ey» R(x,y)", "K1014", "like a quantifier")]
    [DataRow("«(x)»(P(x) ⊃ Q(x))", "K1014", "like a quantifier")]
    [DataRow("Likes(x, y) & «Likes(x)»", "K1020", "1 argument here, but 2 at 1:1")]
    [DataRow("f(x) = «f(x, x)»", "K1020", "2 arguments")]
    [DataRow("«[lfp T(x). T(x)](x, y)»", "K1020", "2 arguments here")]
    [DataRow("[lfp T(x). «T(x, x)»](x)", "K1020", "2 arguments here")]
    [DataRow("Dog(y) & Likes(x, «Dog(y)»)", "K1021", "do not nest")]
    [DataRow("[lfp T(x). ~~T(x) | ~«T(x)»](x)", "K1022", "negation at 1:21")]
    [DataRow("[gfp T(x). [lfp S(y). «T(y)» -> S(y)](x)](x)", "K1022", "left of '->'")]
    [DataRow("[lfp T(x). ~(p(x) <-> ~«T(x)»)](x)", "K1022", "inside '<->'")]
    [DataRow("[lfp T(x). p(x); «T(y)». q(y)](x)", "K1023", "twice")]
    [DataRow("«p & q» | r", "K1050", "'(p & q) | r'")]
    [DataRow("p -> «q -> r»", "K1050", "'p -> (q -> r)'")]
    [DataRow("«p -> q» <-> r", "K1050", "'(p -> q) <-> r'")]
    [DataRow("exists x. p(x) -> «q»", "K1051", "(exists x. p(x))")]
    [DataRow("forall x. p(x) -> «exists y. q(y)»", "K1051", "does not use x")]
    [DataRow("forall x exists «y» p(x)", "K1052", "no free 'y'")]
    [DataRow("∀«xy» R(x,y)", "K1052", "variables: x, y")]
    [DataRow("forall x (s(x) -> exists «x» takes(x, x))", "K1053", "hides the outer")]
    [DataRow("forall x exists «x» r(x, x)", "K1053", "hides the outer")]
    [DataRow("∃x («Dog(x) → Barks(x)»)", "K1054", "exists x (dog(x) & barks(x))")]
    [DataRow("∀x («Dog(x) ∧ Barks(x)»)", "K1055", "forall x (dog(x) -> barks(x))")]
    [DataRow("∀x∃y («S(x) ∧ T(y) → L(x,y)»)", "K1054", ": s(x) -> exists y (t(y) & l(x, y))")]
    [DataRow("∃y∀x («T(y) ∧ S(x) → L(x,y)»)", "K1054", "exists y (t(y) & forall x (s(x) -> l(x, y)))")]
    [DataRow("∃x∃y («T(x) ∧ T(y) ∧ x ≠ y → L(x,y)»)", "K1054", "exists x, y (t(x) & t(y) & x != y & l(x, y))")]
    [DataRow("∀x∃y («S(x) ∧ T(y) ∧ L(x,y)»)", "K1055", "forall x (s(x) -> exists y (t(y) & l(x, y)))")]
    [DataRow("∃y∀x («T(y) ∧ S(x) ∧ L(x,y)»)", "K1055", ": t(y) & forall x (s(x) -> l(x, y))")]
    [DataRow("∀x Happy(«Student(x)»)", "K1056", "read as a function")]
    [DataRow("P(x) & «p(x)»", "K1057", "same predicate")]
    [DataRow("∀x∃y «Exy»", "K1058", "E(x, y)")]
    [DataRow("[lfp T(x). p(x)](x) & «T(x)»", "K1059", "the data's 't'")]
    [DataRow("∀x «Lxa»", "K1058", "L(x, a)")]
    [DataRow("∀X (P(X) → Q(«x»))", "K1062", "the quantifier has 'X'")]
    [DataRow("∀s Happy(«S»)", "K1062", "the quantifier has 's'")]
    [DataRow("p «only» if q", "K0010", "p -> q for")]
    [DataRow(@"«$»\forall x P(x)$", "K0010", "LaTeX")]
    [DataRow("∀«𝓍» 𝒫(𝓍)", "K0010", "plain letters")]
    [DataRow("x «<» y", "K0010", "less(x, y)")]
    [DataRow("p(x)«,» q(x)", "K0010", "Write &")]
    [DataRow("p(x). «q»(x).", "K0010", "one formula")]
    [DataRow("p(x) &«»", "K0010", "each side")]
    [DataRow("«»", "K0010", "Write a formula")]
    public void A_slip_gets_one_message_at_its_place(string sample, string code, string words)
    {
        var found = Marked.AssertReports(sample, code, (source, bag) => LogicParser.Parse(source, bag, Limits.Default));

        Assert.Contains(words, $"{found.Message} {found.Remedy}");
    }

    [TestMethod]
    public void A_long_list_of_variables_counts_as_nesting()
    {
        string variables = string.Join(", ", Enumerable.Range(0, 5000).Select(number => $"x{number}"));

        Assert.Throws<LimitReachedException>(() => Language.Named("fo").Parse($"exists {variables} p(x1)"));
    }

    [TestMethod]
    [DataRow("~", "p", "")]
    [DataRow("(", "p", ")")]
    [DataRow("forall x ", "p(x)", "")]
    [DataRow("p & ", "p", "")]
    [DataRow("p -> ", "p", "")]
    [DataRow("f(", "x", ")")]
    [DataRow("[lfp T. ", "T", "]")]
    public void Deep_nesting_reaches_a_limit(string opener, string middle, string closer)
    {
        string text = string.Concat([.. Enumerable.Repeat(opener, 5000), middle, .. Enumerable.Repeat(closer, 5000)]);

        Assert.Throws<LimitReachedException>(() => Language.Named("fo").Parse(text));
    }
}
