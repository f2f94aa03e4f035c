using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

/// <summary>Feedback blames the right place, and says no more than is known. The answers are model-labelled.</summary>
[TestClass]
public class FeedbackTruthTests
{
    [TestMethod]
    [DataRow("mend-the-seat-belt-chime", "chime <-> moving & (driver xor passenger)", "wrong", "line 1, column 28")]
    [DataRow("mend-the-seat-belt-chime", "chime <-> moving & (driver xor passenger)", "wrong", "'A xor B' was read")]
    [DataRow("mend-the-seat-belt-chime", "chime <-> moving & ~driver | ~passenger", "wrong", "when it is complete")]
    [DataRow("tea-and-coffee", "π[guest](σ[drink = 'tea' ∧ drink = 'coffee'](ordered))", "wrong", "always empty")]
    [DataRow("tea-and-coffee", "π[guest](ordered ⋈ {('tea')})", "invalid", "values[a, b]")]
    [DataRow("rules-for-the-installer", "editor -> runtime\nplugin -> editor", "partial", "Wrong: too weak")]
    [DataRow("matching-parcels", "{From/oslo, Item/book, Load/box(book), Start/oslo, To/hub(oslo)}",
        "wrong", "not most general")]
    [DataRow("matching-parcels", "{From/olso, Load/box(Item), Start/oslo, To/hub(oslo)}", "invalid", "'olso'")]
    [DataRow("change-at-york",
        "?- trip(leeds, Where), coast(Where).\n?- train(leeds, Y), trip(Y, Where), coast(Where).\n"
        + "?- trip(york, Where), coast(Where).\n?- coast(hull).\n[]\nanswer: Where = hull",
        "wrong", "gives ?- train(york, Where), coast(Where).")]
    [DataRow("mirror-a-tournament",
        "mirror(team(_),team(_)).\nmirror(match(L,R),match(R1,L1)) :- mirror(L,L1), mirror(R,R1).",
        "partial", "Wrong: too weak")]
    [DataRow("mirror-a-tournament",
        "mirror(team(_),team(_)).\nmirror(match(L,R),match(L1,R1)) :- mirror(L,L1), mirror(R,R1).",
        "wrong", "both directions")]
    [DataRow("next-in-the-playlist", "follows(A,B,L) :- append(_,[A,B],P), append(P,_,L).",
        "wrong", "append(P,_,L).\n                      ^^^^^^^^^^^^^^^^^\n")]
    [DataRow("one-airline-all-the-way",
        "through(X,Y) :- flight(_,X,Y).\nthrough(X,Z) :- flight(A,X,Y), flight(A,Y,_), through(Y,Z).",
        "partial", "as errors were found in one direction only")]
    [DataRow("balanced-tags",
        "nested([]).\nnested([open,close|T]) :- nested(T).\nnested(L) :- append(M,[open,close],L), nested(M).\n"
        + "nested([open|T]) :- append(M,[close],T), nested(M).",
        "partial", "at most 40 goals are shown")]
    [DataRow("end-of-the-line", "terminus(L,X) :- atom_concat(la,st,N), call(N,L,X).", "invalid", "'last' is called")]
    public void Feedback_says(string id, string answer, string outcome, string part) =>
        CourseTests.Course.Find(id).Grade(answer).Expect(outcome, part);

    [TestMethod]
    public void A_prelude_may_call_what_an_answer_may_not() => Sample
        .Of(
            "language: horn\nquery: ends/2\nforbid: [last]",
            "prelude\nfinal(L,X) :- maplist(last,[L],[X]).",
            "solution\nends([X],X). ends([_|T],X) :- ends(T,X).")
        .Grade("ends(L,X) :- final(L,X).")
        .Expect("correct");

    [TestMethod]
    public void Another_capital_makes_no_mutant()
    {
        var exercise = Sample.Of("language: ra", "schema\nBoats(bid, color)", "solution\nπ[bid](Boats)");

        Assert.IsEmpty(Kleene.Courseware.Grading.Judge.For(exercise).TryMutants(exercise.Solutions[0]).Survivors);
    }
}
