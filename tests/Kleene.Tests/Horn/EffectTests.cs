using Kleene.Horn;
using Kleene.Horn.Resolution;

namespace Kleene.Tests.Horn;

/// <summary>The database, exceptions, text and directives. The expected answers are those of SWI-Prolog 9.</summary>
[TestClass]
public class EffectTests
{
    private const string Program = """
        :- style_check(-singleton).
        :- use_module(library(lists)).
        :- retractall(d(_)).
        d(1).
        :- assertz(d(2)), nb_setval(k, 5).
        d(3).
        unused :- nl(), read(Unused).
        twice(X, Y) :- Y is 2 * X.
        """;

    [TestMethod]
    [DataRow("d(X), assertz(d(9))", "1; 2; 3")]
    [DataRow("d(X), retractall(d(_))", "1; 2; 3")]
    [DataRow("retract(d(2)), asserta(d(0)), findall(X, d(X), L)", "_A, [0,1,3]")]
    [DataRow("dif(X, 1), once(retract(d(X))), d(Y)", "2, 1; 2, 3")]
    [DataRow("assertz((r(X) :- d(X), !)), r(Y)", "_A, 1")]
    [DataRow("assertz(s(f(1))), assertz(s(f(_))), assertz(s(f(2))), s(f(2))", "true; true")]
    [DataRow("clause(twice(1, Y), B)", "_A, _A is 2*1")]
    [DataRow("abolish(d/1), catch(d(_), error(E, _), true)", "existence_error(procedure,d/1)")]
    [DataRow("catch((d(X), X > 1, throw(at(X))), at(Y), true)", "_A, 2")]
    [DataRow("catch((catch(d(X), _, X = inner), throw(b)), b, X = outer)", "outer")]
    [DataRow("findall(X, (d(X), catch(findall(_, throw(a), _), a, true)), L)", "_A, [1,2,3]")]
    [DataRow("catch(twice(a, _), error(E, _), true)", "type_error(evaluable,a/0)")]
    [DataRow("nb_getval(k, A), ( nb_setval(k, 6), fail ; nb_getval(k, B) )", "5, 6")]
    [DataRow("nth0(-1, [a], _)", "")]
    [DataRow("atomic_list_concat(L, ',', 'a,,b'), split_string(\"a, b\", \",\", \" \", M)", "[a,'',b], [\"a\",\"b\"]")]
    [DataRow("sub_atom(banana, B, _, _, an)", "1; 3")]
    [DataRow("format(atom(A), '~`-t~2f~7|', [pi]), term_to_atom(T, 'f(X,X)')", "'---3.14', f(_A,_A)")]
    [DataRow("limit(2, d(X)), aggregate_all(count, d(_), N)", "1, 3; 2, 3")]
    [DataRow("\\+ \\+ (list_to_assoc([c-1,a-2,b-3], A), assoc_to_keys(A, [a,b,c]), get_assoc(b, A, 3))", "_A")]
    public void Both_engines_follow_Prolog(string goal, string expected) =>
        Prolog.AssertBothGive(Program, goal, expected);

    [TestMethod]
    public void Backtracking_takes_back_a_value_of_b_setval() => Assert.AreEqual(
        "2, 1",
        Prolog.List("t.", "b_setval(v, 1), findall(X, (b_setval(v, 2), b_getval(v, X)), [X]), b_getval(v, Y)").Line());

    [TestMethod]
    [DataRow("catch((repeat, fail), _, true)")]
    [DataRow("catch(length(_, 100000000), _, true)")]
    [DataRow("catch((repeat, assertz(f(a)), fail), _, true)")]
    public void A_limit_cannot_be_caught(string goal)
    {
        var listing = Prolog.List("t.", goal, limits: new Limits { Steps = 3_000_000, MemoryMegabytes = 1 });

        Assert.IsNotNull(listing.Limit);
        Assert.IsEmpty(listing.Rows);
    }

    [TestMethod]
    [DataRow(":- initialization(main). :- write(a). main :- write(b), catch(halt, _, true), write(c).", null, "ab")]
    [DataRow(":- initialization(main, main). main :- write(b).", null, "b")]
    [DataRow(":- initialization(main, main). main :- write(b).", "write(q)", "q")]
    [DataRow(":- fail. :- missing. :- write(a), halt. :- write(b).", "write(q)", "aq")]
    [DataRow(":- set_prolog_flag(double_quotes, codes). :- write(\"a\").", null, "[97]")]
    [DataRow(":- dynamic p/2. p(X, [1,2]) :- \\+ q(X). :- listing(p).", null,
        ":- dynamic p/2.\n\np(X, [1, 2]) :-\n    \\+ q(X).\n\n")]
    public void Directives_are_run_before_the_question(string text, string goal, string expected)
    {
        var request = new ListingRequest { RunsDirectives = true };
        var listing = Prolog.Read(text, goal)
            .List(Structure.Empty, HornSearch.Auto, Strategy.Prolog, request, new Budget(), new DiagnosticBag());

        Assert.AreEqual(expected, string.Concat(listing.Output.Select(piece => piece.Text)));
    }

    [TestMethod]
    [DataRow("p(a). :- p(X), write(X).", true)]
    [DataRow("p(a). :- assertz(q(b)).", false)]
    [DataRow("p(X) :- retract(q(X)).", false)]
    [DataRow("p(X) :- catch(q(X), _, fail).", false)]
    public void A_program_with_effects_is_not_pure(string text, bool isPure) =>
        Assert.AreEqual(isPure, HornFragments.Impurity(Prolog.Read(text, null).Program) is null);
}
