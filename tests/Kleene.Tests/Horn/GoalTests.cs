using Kleene.Horn;
using Kleene.Horn.Resolution;

namespace Kleene.Tests.Horn;

/// <summary>
/// Each goal runs on the machine and on the reference. The expected answers are those of SWI-Prolog 9.
/// </summary>
[TestClass]
public class GoalTests
{
    private const string Program = """
        p(1). p(2). p(3).
        first(X) :- p(X), X > 1, !.                       first(9).
        branch(X) :- ( p(X), ! ; X = 8 ).                 branch(9).
        condition(X) :- ( p(X), !, X > 1 -> true ; X = none ). condition(9).
        called(X) :- call((p(X), !)).                     called(9).
        then(X) :- ( true -> p(X), ! ; true ).            then(9).
        collected(L) :- findall(X, (p(X), !), L).         collected(9).
        variable(X) :- G = !, p(X), G.
        age(ann,7). age(bob,5). age(cy,7).
        s --> [the], n, {true}, \+ {fail}. n --> [cat] | [dog], !. n --> [eel].
        add(X,Y,Z) :- Z is X + Y.
        even(X) :- 0 is X mod 2.
        wrap(X, f(X)).
        """;

    [TestMethod]
    [DataRow("first(X)", "2")]
    [DataRow("branch(X)", "1")]
    [DataRow("condition(X)", "none; 9")]
    [DataRow("called(X)", "1; 9")]
    [DataRow("then(X)", "1")]
    [DataRow("collected(X)", "[1]; 9")]
    [DataRow("variable(X)", "1; 2; 3")]
    [DataRow("p(X), !, p(Y)", "1, 1; 1, 2; 1, 3")]
    [DataRow("p(X), \\+ X = 2, ( X > 1 -> Y = big ; Y = a ; Y = b )", "1, a; 1, b; 3, big")]
    [DataRow("p(_)", "true; true; true")]
    [DataRow("forall(p(X), X > 0), not(p(4)), once(p(Y)), ignore(fail)", "_A, 1")]
    [DataRow("call(add(1), 2, X), maplist(add(1), [1,2], L), foldl(add, L, 0, S)", "3, [2,3], 5")]
    [DataRow("bagof(N, age(N,A), L)", "_A, 5, [bob]; _A, 7, [ann,cy]")]
    [DataRow("setof(A, N^age(N,A), L)", "_A, _B, [5,7]")]
    [DataRow("phrase(s, L)", "[the,cat]; [the,dog]")]
    public void Control_follows_Prolog(string goal, string expected) => Prolog.AssertBothGive(Program, goal, expected);

    [TestMethod]
    [DataRow("X = f(X)")]
    [DataRow("wrap(X, X)")]
    [DataRow("f(X, Y) = f(Y, g(X))")]
    [DataRow("append([], Y, [a|Y])")]
    [DataRow("length(L, 50), last(L, X), X = L")]
    [DataRow("length(L, 50), ( maplist(=(a), L), wrap(L, W), W = f(_), fail ; last(L, X), X = L )")]
    public void No_term_contains_itself(string goal) => Prolog.AssertBothGive(Program, goal, "");

    [TestMethod]
    [DataRow("A is 7/2, B is 6/2, C is -7//2, D is -7 mod 2, E is -7 rem 2, F is -7 div 2", "3.5, 3, -3, 1, -1, -4")]
    [DataRow(
        "A is 2^100, B is 2** -1, C is max(1,1.0), D is round(-2.5), E is -5>>1",
        "1267650600228229401496703205376, 0.5, 1.0, -3, -3")]
    [DataRow(
        "A is 9223372036854775807+1, B is 4294967296*4294967296, A < B", "9223372036854775808, 18446744073709551616")]
    [DataRow("1 =:= 1.0, 1 \\== 1.0, a \\= b, f(_) =@= f(_), compare(O, f(a), g)", ">")]
    [DataRow(
        "msort([f(x),\"s\",a,[],1,1.0,'A',g(a,b),a], L), sort([b,a,b], S)",
        "[1.0,1,\"s\",[],'A',a,a,f(x),g(a,b)], [a,b]")]
    [DataRow("keysort([b-1,a-2,b-0], L), predsort(compare, [c,a,c], S)", "[a-2,b-1,b-0], [a,c]")]
    [DataRow(
        "functor(T, g, 2), f(a,b) =.. L, U =.. [h,1], copy_term(T-T, C)", "g(_A,_B), [f,a,b], h(1), g(_C,_D)-g(_C,_D)")]
    [DataRow("arg(N, f(a,b), X)", "1, a; 2, b")]
    [DataRow("atom(a), \\+ atom([]), atomic(1), compound([a]), var(_), is_list([]), ground(f(a))", "true")]
    [DataRow("atom_codes(ab, L), name(N, [49,50]), atom_length(abc, K), atom_concat(a, X, ab)", "[97,98], 12, 3, b")]
    [DataRow("between(1, 3, X), length(L, X), X < 3", "1, [_A]; 2, [_A,_B]")]
    [DataRow("once((length(L, N), N > 1)), length([a|T], 2)", "[_A,_B], 2, [_C]")]
    [DataRow("permutation([1,2,3], P)", "[1,2,3]; [1,3,2]; [2,1,3]; [2,3,1]; [3,1,2]; [3,2,1]")]
    [DataRow("reverse(L, [1,2,3])", "[3,2,1]")]
    [DataRow("aggregate_all(count, p(_), N), aggregate_all(sum(X), p(X), S)", "3, _A, 6")]
    [DataRow("aggregate_all(max(A,N), age(N,A), M)", "_A, _B, max(7,ann)")]
    [DataRow("aggregate_all(min(A,N), age(N,A), M)", "_A, _B, min(5,bob)")]
    [DataRow("nth1(I, [a,b], X, R)", "1, a, [b]; 2, b, [a]")]
    [DataRow(
        "flatten([a,[b,[c]],[]], F), reverse(F, R), delete(R, b, D), list_to_set([a,b,a], S)",
        "[a,b,c], [c,b,a], [c,a], [a,b]")]
    [DataRow(
        "numlist(1, 4, L), include(even, L, E), sum_list(E, S), max_list(L, M), subtract(L, E, O)",
        "[1,2,3,4], [2,4], 6, 4, [1,3]")]
    [DataRow("X is min(3, inf), Y is -inf, Y < X, Z is lcm(4, 6) + msb(9)", "3, -inf, 15")]
    [DataRow("clumped([a,a,b,a], C), divmod(-7, 2, Q, R), findall(x, p(_), L, [e])", "[a-2,b-1,a-1], -4, 1, [x,x,x,e]")]
    [DataRow("sort(0, @>=, [1,3,2,3], A), sort(1, @>, [1-a,2-b,1-c], B)", "[3,3,2,1], [2-b,1-a]")]
    [DataRow("sort(2, @=<, [f(a,2),f(b,1),f(c,2)], A), sort(0, @<, [c,a,c], B)", "[f(b,1),f(a,2),f(c,2)], [a,c]")]
    [DataRow("ord_union([a,c], [b,c], U), ord_subtract(U, [b], S), ord_subset(S, U)", "[a,b,c], [a,c]")]
    [DataRow("transpose_pairs([a-2,b-1,c-2], T), group_pairs_by_key(T, G)", "[1-b,2-a,2-c], [1-[b],2-[a,c]]")]
    [DataRow("N = 2, convlist([X,Y]>>(X > 1, Y is N*X), [1,2,3], L)", "2, _A, _B, [4,6]")]
    [DataRow("foldl([X,Y,A,B]>>(B is A+X*Y), [1,2], [3,4], 0, S)", "_A, _B, _C, _D, 11")]
    public void The_given_predicates_follow_Prolog(string goal, string expected) =>
        Prolog.AssertBothGive(Program, goal, expected);

    [TestMethod]
    public void A_program_overrides_the_library_for_itself_only() =>
        Prolog.AssertBothGive(
            "append(_, _, mine). length(_, long). atom(42).",
            "append(a, b, X), length([], N), atom(A), union([a], [b], U)",
            "mine, long, 42, [a,b]");

    [TestMethod]
    [DataRow("go :- «paht(a)». path(a).", "K1341", "Did you mean path/1?")]
    [DataRow("go :- «read(a)».", "K1340", "read no input")]
    [DataRow("go :- «assert(go)».", "K1354", ":- dynamic go/0")]
    [DataRow("go :- catch(«open(f, read, _)», _, true).", "K1340", "no access to files")]
    [DataRow("go :- «date(_)».", "K1340", "the clock")]
    [DataRow(":- use_module(library(clpfd)). go :- «_ #= 1».", "K1340", "between/3")]
    [DataRow("go :- catch(«throw(a)», b, true).", "K1352", "exception a is not caught")]
    [DataRow("go :- «nb_getval(k, _)».", "K1356", "nb_setval")]
    [DataRow("go :- «aggregate_all(total, true, _)».", "K1343", "total is not count")]
    [DataRow("go :- «_ is _ + 1».", "K1342", "not sufficiently instantiated")]
    [DataRow("go :- «D * D < 9».", "K1342", "not sufficiently instantiated")]
    [DataRow("go :- «between(1, _, _)».", "K1342", "between(1, _, _)")]
    [DataRow("go :- «call(_)».", "K1342", "call(")]
    [DataRow("go :- «length(a, _)».", "K1343", "a is not a list")]
    [DataRow("go :- X = a, «X < 1».", "K1344", "in the goal a<1")]
    [DataRow("go :- «_ is 1 mod 0».", "K1345", "division by zero")]
    [DataRow("go :- «tnot(p)». p.", "K1346", ":- table p/0")]
    [DataRow(":- table u/0. u :- tnot(u). go :- \\+ «u».", "K1348", "undefined")]
    public void A_goal_that_cannot_run_is_named_with_its_place(string sample, string code, string words)
    {
        var found = Marked.AssertReports(sample, code, (source, bag) => Run(source, HornSearch.Auto, bag));
        var ofReference = new DiagnosticBag();
        Run(found.Span.Source, HornSearch.Reference, ofReference);

        Assert.Contains(words, found.ToString());
        Assert.AreEqual(code, ofReference.Single().Code);

        static void Run(SourceText source, string engine, DiagnosticBag bag) =>
            Prolog
                .Read(source.Text, "go")
                .List(Structure.Empty, engine, Strategy.Prolog, new(), new Budget(Limits.Default), bag);
    }
}
