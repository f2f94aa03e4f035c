using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Tests.Courseware.Authoring;
using Outcome = Kleene.Courseware.Grading.Outcome;

namespace Kleene.Tests.Courseware.Grading;

[TestClass]
public class PrologGradingTests
{
    private const string Factorial = "fact(0,1). fact(N,F) :- N > 0, M is N-1, fact(M,G), F is N*G.";
    private const string Pick = "pick(X,[X|_]). pick(X,[_|T]) :- pick(X,T).";
    private const string Above = "above(X,Y) :- on(X,Y). above(X,Y) :- on(X,Z), above(Z,Y).";
    private const string Length = "len([],0). len([_|T],N) :- len(T,M), N is M+1.";

    public static IEnumerable<object[]> Exercises =>
        File.ReadAllText(Path.Combine(Repository.Root, "tests/Kleene.Tests/Courseware/Prolog/answers.txt"))
            .Split("\n= ").Skip(1).Select(block => new object[] { block.Split('\n')[0], block });

    [TestMethod]
    [DynamicData(nameof(Exercises))]
    public void Answers_get_the_marks_that_they_deserve(string head, string block)
    {
        var lines = block.Split('\n').Skip(1).Where(line => line != "").ToLookup(line => line[0], line => line[2..]);
        string[] blocks = [.. lines['p'].Select(p => $"prelude\n{p}"), .. lines['s'].Select(s => $"solution\n{s}")];
        string text = Sample.Text($"language: horn\n{head.Replace(" | ", "\n")}", blocks);
        var exercise = head.Contains(':')
            ? Sample.Read(text.Replace("Statement.", string.Concat(lines[':'])))
            : Course(head);

        lines['+'].ToList().ForEach(answer => exercise.Grade(answer).Expect("correct"));
        foreach (string answer in lines['-'])
        {
            Assert.IsTrue(exercise.Grade(answer).Outcome is Outcome.Wrong or Outcome.Partial, answer);
        }
    }

    [TestMethod]
    [DataRow("above/2", Above, "above(X,Y) :- above(X,Z), on(Z,Y). above(X,Y) :- on(X,Y).", "leads to itself again")]
    [DataRow("pick/2", Pick, "pick(X,[X|_]) :- !. pick(X,[_|T]) :- pick(X,T).", "?- pick(X,[a,b]).")]
    [DataRow("len/2", Length, "len([],0). len([_|T],N) :- M is N-1, len(T,M).", "not sufficiently instantiated")]
    [DataRow(
        "fact/2", Factorial, "fact(0,1). fact(N,F) :- M is N-1, fact(M,G), F is N*G.", "X = 1, and then the search")]
    public void A_wrong_answer_is_shown_its_call(string query, string solution, string answer, string part)
    {
        var grade = Of($"query: {query}", solution).Grade(answer);

        Assert.IsTrue(grade.Outcome is Outcome.Wrong or Outcome.Partial, grade.Feedback);
        Assert.Contains(part, grade.Feedback);
    }

    [TestMethod]
    [DataRow("fact/2", Factorial, "fact(0,1) :- !. fact(N,F) :- M is N-1, fact(M,G), F is N*G.", "loops on it")]
    [DataRow("len/2", Length, Length + " len([_],1).", "more than once")]
    [DataRow("len/2", Length, Length + " :- len([a],N), print(N), nl.", "this directive is not run")]
    [DataRow("len/2", Length, "len([],0). len([_|T],N) :- len(T,M), write(M), nl, N is M+1.", "")]
    [DataRow("d/1", "d([X,Y|_]) :- X \\= Y. d([_|T]) :- d(T).", "d([X,Y|_]) :- dif(X,Y). d([_|T]) :- d(T).", "")]
    [DataRow(
        "'flat(L:list, F:list)'",
        "flat(X,[X]) :- \\+ is_list(X). flat([],[]). flat([H|T],R) :- flat(H,A), flat(T,B), append(A,B,R).",
        "flat([],[]). flat([H|T],R) :- is_list(H), !, flat(H,A), flat(T,B), append(A,B,R). "
            + "flat([H|T],[H|R]) :- flat(T,R).",
        "")]
    public void A_right_answer_passes_with_any_note(string query, string solution, string answer, string note) =>
        Of($"query: {query}", solution).Grade(answer).Expect("correct", note);

    [TestMethod]
    [DataRow(
        "balanced-tags",
        "nested([]). nested([open,close]). nested([open,close,open,close]). nested([open,open,close,close]). "
            + "nested([open,close,open,close,open,close]). nested([open,close,open,open,close,close]). "
            + "nested([open,open,close,close,open,close]). nested([open,open,close,open,close,close]). "
            + "nested([open,open,open,close,close,close]).")]
    [DataRow(
        "balanced-tags",
        "nested([]). nested([open|T]) :- append(M,[close],T), nested(M). nested([open,close|T]) :- nested(T). "
            + "nested(L) :- append(A,[open,close],L), nested(A).")]
    [DataRow(
        "mirror-a-tournament",
        "mirror(team(N),team(N)). mirror(match(team(N),R),match(S,team(N))) :- mirror(R,S). "
            + "mirror(match(L,team(N)),match(team(N),M)) :- mirror(L,M).")]
    public void An_answer_that_is_right_on_small_calls_is_wrong(string id, string answer) =>
        Assert.IsTrue(Course(id).Grade(answer).Outcome is Outcome.Wrong or Outcome.Partial);

    [TestMethod]
    [DataRow("burn(_) :- between(1,100000000,_), fail.")]
    [DataRow("burn(_) :- between(1,900,_), between(1,900,_), between(1,900,_), fail.")]
    [DataRow("burn(L) :- permutation(L,_), fail.")]
    public void Dead_weight_neither_passes_a_wrong_answer_nor_fails_a_right_one(string weight)
    {
        var exercise = Of("query: len/2", Length);
        const string Padding = "len(L,_) :- burn(L). ";

        Assert.AreEqual(0, exercise.Grade($"{Padding} len(L,N) :- length(L,N), N < 9. {weight}").Score, 0.5);
        exercise.Grade($"{Padding} {Length} {weight}").Expect("undecided", "does not end on len(");
    }

    [TestMethod]
    public void A_slow_yes_to_a_false_call_is_not_taken_for_a_loop() =>
        Of("query: even/1", "even(N) :- N mod 2 =:= 0.")
            .Grade("even(N) :- N mod 2 =:= 0. even(_) :- w(100000000). w(0). w(N) :- N > 0, M is N-1, w(M).")
            .Expect("undecided");

    [TestMethod]
    [DataRow("ordered: true", "pick(X,[_|T]) :- pick(X,T). pick(X,[X|_]).", "in another order")]
    [DataRow("repeats: true", "pick(X,L) :- list_to_set(L,S), member(X,S).", "as often as it should")]
    [DataRow("modes: [pick(-,+)]", "pick(X,L) :- memberchk(X,L).", "leaves out")]
    public void Keys_say_what_counts(string key, string answer, string part)
    {
        Assert.Contains(part, Of($"query: pick/2\n{key}", Pick).Grade(answer).Summary);
        Of($"query: pick/2\n{(key[0] == 'm' ? "modes: ['++']" : "")}", Pick).Grade(answer).Expect("correct");
    }

    [TestMethod]
    [DataRow("query: fact/2", Factorial, "`fact(+nat,-nat)` and as `fact(+nat,+nat)`")]
    [DataRow("query: pick/2", Pick, "`pick(-atom,+list(atom))` and as `pick(+atom,+list(atom))`")]
    [DataRow("query: p/1", "p(L) :- reverse(L,L).", "called as `p(+list(atom))`, where")]
    [DataRow("query: above/2", Above, "have no cycle")]
    [DataRow("query: fact(N,F)\nprecondition: N > 2", Factorial, "`fact(N,F)` meets `N > 2`")]
    public void The_statement_and_the_handout_say_which_calls_are_made(string keys, string solution, string part)
    {
        var exercise = Of($"{keys}\ngraded: true", solution);

        Assert.Contains(part, exercise.Statement);
        Assert.AreEqual(exercise.Statement, Sample.Read(exercise.Handout()).Statement);
    }

    [TestMethod]
    [DataRow("t/2", "t(0,0). t(N,S) :- N > 0, M is N-1, tt(M,T), S is T+N.", "tt/2 is unknown")]
    [DataRow("t/2", "t(0,0). t(N,S) :- N > 0, S is T+N, M is N-1, t(M,T).", "not sufficiently instantiated")]
    [DataRow("t/2", "t(0,1). t(N,F) :- M is N-1, t(M,G), F is N*G.", "does not end")]
    [DataRow("t/2", "t(X,Y) :- t(X,Z), e(Z,Y). t(X,Y) :- e(X,Y).", "does not end")]
    [DataRow("t/2", "t([_|T],N) :- t(T,M), N is M+1.", "fails on all")]
    [DataRow("t/2", "t(_,_).", "succeeds on all")]
    public void A_broken_solution_fails_validation_and_costs_no_student(string query, string solution, string part)
    {
        var exercise = Of($"query: {query}", solution);
        var problem = Validation.Of(exercise).Problems[0];

        Assert.Contains(part, problem.Message + problem.Feedback);
        exercise.Grade("t(a,b).").Expect("undecided");
    }

    [TestMethod]
    public void A_solution_with_a_gap_fails_validation_and_still_grades()
    {
        const string Mean = "mean(L,A) :- sum_list(L,S), length(L,N), A is S/N.";
        var exercise = Of("query: mean/2", Mean);

        Assert.Contains("?- mean([],X).", Validation.Of(exercise).Problems[0].Feedback);
        exercise.Grade("mean([H|T],A) :- length(T,N), sum_list(T,S), A is (H+S)/(N+1).").Expect("correct");
        Assert.IsTrue(Validation.Of(Of("query: mean(L,A)\nprecondition: L \\= []", Mean), triesMutants: false).IsValid);
    }

    [TestMethod]
    public void Negative_items_count_only_where_the_exercise_says_so()
    {
        const string Solution = "top(L,M) :- max_list(L,M).";
        const string Answer = "top([H|T],M) :- max_list([0,H|T],M).";

        Of("query: top/2", Solution).Grade(Answer).Expect("undecided", "negative numbers");
        Of("query: top(L:list(nat),M)", Solution).Grade(Answer).Expect("correct");
        Assert.Contains("Wrong", Of("query: top(L:list(int),M)", Solution).Grade(Answer).Summary);
    }

    [TestMethod]
    public void A_statement_about_non_empty_lists_leaves_the_empty_one_to_the_teacher()
    {
        string text = Sample.Text("language: horn\nquery: top/2", "solution\ntop(L,M) :- max_list(L,M).");
        const string Answer = "top([],0). top([H|T],M) :- max_list([H|T],M).";

        Sample.Read(text.Replace("Statement.", "`L` is a non-empty list.")).Grade(Answer)
            .Expect("undecided", "only on the empty list");
        Assert.Contains("Wrong", Sample.Read(text).Grade(Answer).Summary);
    }

    [TestMethod]
    [DataRow("len(L,N) :- foldl([_,A,B]>>(B is A+1), L, 0, N).", "correct", "")]
    [DataRow("len(L,N) :- length(L,N), N < inf.", "correct", "")]
    [DataRow("len(L,N) :- length(L,M), N is M + random(1).", "undecided", "random/1 is not available")]
    [DataRow(":- dynamic m/2.\nlen(L,N) :- m(L,N), !.\nlen(L,N) :- length(L,N), assertz(m(L,N)).",
        "correct", "")]
    [DataRow(":- nb_setval(z,0).\n:- halt.\nlen(L,N) :- nb_getval(z,Z), length(L,M), N is M+Z, nb_setval(z,1).",
        "correct", "is not run in grading")]
    [DataRow("len(L,N) :- catch(read(N), _, length(L,N)).", "undecided", "read/1")]
    [DataRow("len([],0). len([_|T],N) :- len(T,M), N = M+1.", "partial", "= where 'is' must evaluate")]
    public void What_another_Prolog_runs_is_never_wrong_for_that(string answer, string outcome, string text) =>
        Of("query: len/2", Length).Grade(answer).Expect(outcome, text);

    [TestMethod]
    [DataRow("len(L,N) :- length(L,N) ; halt.")]
    [DataRow("len(_,_) :- catch(halt, _, true).")]
    [DataRow("len(L,N) :- catch(loop(L), _, length(L,N)). loop(L) :- loop([a|L]).")]
    [DataRow("len(_,N) :- flag(calls, N, N+1).")]
    public void Halting_catching_and_remembering_earn_no_pass(string answer) => Assert.IsTrue(
        Of("query: len/2", Length).Grade(answer).Outcome is Outcome.Wrong or Outcome.Partial);

    [TestMethod]
    [DataRow("show(L) :- forall(member(X,L), format('~w ~n', [X])).", true, "")]
    [DataRow("show(L) :- reverse(L,R), maplist(writeln,R).", false,
        "It should write:\n  a\n  b\nYour program writes:\n  b")]
    [DataRow("show(_).", false, "(nothing)")]
    [DataRow("show(_) :- write('\\e[2J').", false, "\\u001B[2J")]
    [DataRow("show(L) :- maplist(writeln,L), halt.", false, "it halts")]
    public void Output_is_compared_on_request(string answer, bool isRight, string text)
    {
        var exercise = Of("query: show/1\noutput: true", "show([]). show([X|Xs]) :- write(X), nl, show(Xs).");
        var grade = exercise.Grade(answer);

        Assert.AreEqual(isRight, grade.Outcome == Outcome.Correct, grade.Feedback);
        Assert.Contains(text, grade.Feedback);
        Assert.Contains("What it writes", CallStatement.Of(exercise));
    }

    [TestMethod]
    public void A_loop_does_not_pass_for_a_call_that_writes_and_fails() => Assert.AreNotEqual(
        Outcome.Correct,
        Of("query: show(L:list)\noutput: true", "show(L) :- member(X,L), writeln(X), fail.")
            .Grade("show(L) :- show(L).").Outcome);

    [TestMethod]
    public void What_a_solution_asserts_is_no_input() =>
        Of("query: len/2", ":- dynamic m/2. len(L,N) :- m(L,N), !. len(L,N) :- length(L,N), assertz(m(L,N)).")
            .Grade(Length).Expect("correct");

    [TestMethod]
    public void An_argument_that_was_meant_to_be_evaluated_is_named() => Assert.Contains(
        "does not evaluate an argument such as N+1",
        Of("query: len/2", Length).Grade("len([],0). len([_|T],N+1) :- len(T,N).").Feedback);

    [TestMethod]
    public void A_cut_that_a_given_result_bypasses_is_named() => Assert.Contains(
        "A cut is not reached",
        Of("query: top(X:nat,Y:nat,M)", "top(X,Y,M) :- M is max(X,Y).").Grade("top(X,Y,X) :- X >= Y, !. top(_,Y,Y).")
            .Feedback);

    [TestMethod]
    public void The_steps_of_the_library_are_not_shown()
    {
        string feedback = Of("query: len/2", Length).Grade("len(L,N) :- reverse(L,R), R = L, length(R,N).").Feedback;

        Assert.Contains("← reverse([", feedback);
        Assert.DoesNotContain("'$", feedback);
    }

    [TestMethod]
    public void A_grade_does_not_depend_on_the_answers_before_or_beside_it()
    {
        string[] answers = [Length, "len(L,N) :- length(L,N), N < 9.", "len([],0). len(L,N) :- len([_|L],N)."];
        var shared = Of("query: len/2", Length);
        var together = answers.Concat(answers).AsParallel().AsOrdered().Select(one => shared.Grade(one).Feedback);
        var alone = answers.Select(one => Of("query: len/2", Length).Grade(one).Feedback).ToList();

        CollectionAssert.AreEqual(alone.Concat(alone).ToList(), together.ToList());
    }

    private static Exercise Of(string keys, string solution) =>
        Sample.Of($"language: horn\n{keys}", $"solution\n{solution}");

    private static Exercise Course(string id) => Sample.Read(File.ReadAllText(
        Directory.GetFiles(Path.Combine(Repository.Root, "Exercises/05-horn"), $"*-{id}.md").Single()));
}
