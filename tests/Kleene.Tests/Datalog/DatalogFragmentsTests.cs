using Kleene.Datalog;

namespace Kleene.Tests.Datalog;

[TestClass]
public class DatalogFragmentsTests
{
    [TestMethod]
    [DataRow("t(X,Y) :- e(X,Y). t(X,Y) :- t(X,Z), e(Z,Y).", "basic stratified linear safe")]
    [DataRow("t(X,Y) :- e(X,Y). t(X,Y) :- t(X,Z), t(Z,Y).", "basic stratified safe")]
    [DataRow("w(X) :- e(X,Y), not w(Y).", "safe")]
    [DataRow("w(X) :- forall(e(X,Y), w(Y)).", "stratified lite modal-datalog")]
    [DataRow("w(X) :- domain(X), forall(e(X,Y), w(Y)).", "stratified lite modal-datalog ctlog")]
    [DataRow("h(X) :- q(X). h(X) :- p(X), e(X,Y), h(Y).", "basic stratified linear lit lite modal-datalog ctlog safe")]
    [DataRow("p(a). e(a,b). h(X) :- not p(X).", "basic stratified linear non-recursive lit lite non-recursive-lite")]
    [DataRow("h(X) :- a(X,_), not p(X).",
        "basic stratified linear non-recursive lit lite non-recursive-lite modal-datalog non-recursive-modal-datalog safe")]
    [DataRow("h(X) :- p(X), not q(Y).", "basic stratified linear non-recursive lit lite non-recursive-lite")]
    [DataRow("h(X,Y) :- p(X), q(Y).", "basic stratified linear non-recursive safe")]
    public void A_program_is_in_exactly_these_classes(string text, string expected)
    {
        var classes = Classify(text).Where(entry => entry.Holds).Select(entry => entry.Fragment);

        Assert.AreEqual($"datalog {expected}".Trim(), string.Join(' ', classes));
    }

    [TestMethod]
    [DataRow("basic", "p(X) :- q(X). «h(X) :- not p(X).»", "derived")]
    [DataRow("stratified", "p(X) :- h(X). «h(X) :- forall(p(Y), q(Y)).»", "h → p → h")]
    [DataRow("lite", "«h(X) :- e(X,Y), e(Y,Z).»", "X, Y, Z")]
    [DataRow("lite", "«h(X) :- e(X,_), f(X,_).»", "each '_'")]
    [DataRow("lite", "«h(X) :- not e(X,_).»", "hides a quantifier")]
    [DataRow("lite", "«h(X + 1) :- p(X).»", "arithmetic")]
    [DataRow("lit", "«h(X) :- forall(e(X,Y), p(Y)).»", "forall")]
    [DataRow("modal-datalog", "«p(a).»", "constant")]
    [DataRow("modal-datalog", "«h :- p(X).»", "head")]
    [DataRow("modal-datalog", "«h(X) :- e(Y,X), p(Y).»", "not a step")]
    [DataRow("modal-datalog", "«h(X) :- e(X,X).»", "not a step")]
    [DataRow("modal-datalog", "«h(X) :- forall(e(X,Y), p(Y)), q(Z).»", "q(Z)")]
    [DataRow("modal-datalog", "«h(X) :- e(X,Y), X \\= Y.»", "unary")]
    [DataRow("modal-datalog", "«h(X) :- e(X,Y), forall(e(X,Z), p(Z)).»", "one step")]
    [DataRow("ctlog", "«r(X) :- forall(e(X,Y), r(Y)).»", "add domain(X)")]
    [DataRow("ctlog", "«s(X) :- not q(X), e(X,Y), s(Y).»", "positive")]
    [DataRow("ctlog", "«h(X) :- p(X), e(X,Y), h(Y), q(Y).»", "reads")]
    [DataRow("ctlog", "«h(X) :- h(X), e(X,Y), h(Y).»", "reads")]
    [DataRow("ctlog", "h(X) :- p(X), e(X,Y), h(Y). «h(X) :- q(X), e(X,Y), h(Y).»", "second")]
    [DataRow("ctlog", "«h(X) :- p(X), e(X,Y), h(Y).» p(X) :- and(X), forall(e(X,Y), h(Y)).", "each other")]
    public void The_obstacle_is_the_rule_at_fault(string fragment, string sample, string reason)
    {
        string text = sample.Replace("«", "").Replace("»", "");
        var obstacle = Classify(text).Single(entry => entry.Fragment == fragment).Obstacle;

        Assert.AreEqual(sample, text.Insert(obstacle.Span.End, "»").Insert(obstacle.Span.Start, "«"));
        Assert.Contains(reason, obstacle.Reason);
    }

    [TestMethod]
    public void A_modal_rule_is_taken_apart()
    {
        var rules = DatalogParserTests.Parse("h(S) :- not q(T), a(S,T), p(S). h(X) :- forall(e(X,Y), h(Y)).").Rules;

        Assert.AreEqual(
            new ModalRule("h", [new("p", true)], new(false, "a", [new("q", false)])), ModalRule.Of(rules[0]));
        Assert.AreEqual(new ModalRule("h", [], new(true, "e", [new("h", true)])), ModalRule.Of(rules[1]));
    }

    private static IReadOnlyList<Membership> Classify(string text) =>
        new DatalogFragments(DatalogParserTests.Parse(text)).Classify();
}
