using Kleene.Courseware.Authoring;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

/// <summary>
/// Form is not marked as reasoning, and the student's own check reads an answer as the teacher's does.
/// </summary>
[TestClass]
public class NotationTests
{
    private const string Doors = "forall x (fire_door(x) -> closed(x))";
    private const string Knows = "query(x) := person(x) & exists y knows(x,y)";
    private const string Reach = "reach(X,Y) :- track(X,Y).\nreach(X,Z) :- track(X,Y), reach(Y,Z).";
    private const string Guess = "input x\ny <- exists\nif has_key(x, y) then accept else reject";

    public static IEnumerable<TestDataRow<(string, string[])>> Notations =>
        File.ReadAllText(Path.Combine(Repository.Root, "tests/Kleene.Tests/Courseware/Grading/notations.txt"))
            .Split("\n= ").Skip(1).Select(block => block.Split('\n', StringSplitOptions.RemoveEmptyEntries))
            .Select(lines => new TestDataRow<(string, string[])>((lines[0], lines[1..])) { DisplayName = lines[0] });

    [TestMethod]
    [DynamicData(nameof(Notations))]
    public void The_notations_of_other_books_get_the_marks_of_their_meaning(string id, string[] lines)
    {
        var misgraded =
            from line in lines
            let grade = CourseTests.Course.Find(id).Grade(line[2..].Replace('⏎', '\n'))
            let mark = $"{grade.Outcome}" switch { "Correct" => '+', "Invalid" => '?', "Undecided" => '!', _ => '-' }
            where mark != line[0]
            select $"\n{line}\n{grade.Summary}";

        Assert.AreEqual("", string.Concat(misgraded));
    }

    [TestMethod]
    [DataRow("fo", "exists x (p(x) & forall y (p(y) -> y = x))", "∃!x P(x)")]
    [DataRow("fo", "forall x, y (p(x) & p(y) -> r(x,y))", "∀x, y ∈ P. r(x,y)")]
    [DataRow("fo", "forall x, y (p(x) & q(y) -> r(x,y))", "∀x ∈ P, y ∈ Q: r(x,y)")]
    [DataRow("fo", "(forall x (p(x) -> q(x))) -> exists x p(x)", "∀x ∈ P q(x) → ∃x p(x)")]
    [DataRow("ctl", "AG AF p", "AGAFp")]
    [DataRow("ctl", "AG AF p", "φ = A G A F P.")]
    [DataRow("ctl", "AG (call -> AF open)", "CTLSPEC ag [Call implies AFopen] // whenever")]
    [DataRow("ctl", "AG (call -> AF open)", @"$AG(call \rightarrow AF open)$")]
    [DataRow("ctl", "AG !(crit_1 & crit_2)", "AG not (crit1 and Crit₂)")]
    [DataRow("ctl", "A [a & b U c]", "A(a ^ b U c)")]
    [DataRow("ctl", "E [fuel U landed]", "E[fuelUlanded]")]
    [DataRow("ctl", "AG (a -> EF r)", "AG (A -> EF R)")]
    [DataRow("ctl", "AG !(\"a.st = crit\" & \"b.st = crit\")", "AG !(a.st=crit & b.st=crit)")]
    [DataRow("ctl", "AG !(\"a.st = crit\" & \"b.st = crit\")", "AG (a.st != crit v b.st != crit)")]
    [DataRow("ctl", "AG (!busy -> EF saved)", "AG (busy = FALSE -> EF (saved = TRUE))")]
    [DataRow("ctl", "AG (!busy -> EF saved)", "AG (busy != TRUE -> EF saved != false)")]
    [DataRow("datalog\nquery: reach", Reach, "Reach(x,y) ← Track(x,y)\nReach(x,z) <- Track(x,y) AND\n  Reach(y,z)")]
    [DataRow("mu", "nu X. <>true & []X", "[true*]<true>true")]
    [DataRow("ltl", "G (a -> (!b S c))", "G(a -> (not b Since c))")]
    [DataRow("mu", "nu X. <>true & []X", "νZ.(⟨-⟩tt ∧ [-]Z)")]
    [DataRow("ctl", "AG (req -> A[req U ack])", "AG (req → (req AU ack))")]
    [DataRow("ctl", "E[!a U (a & b)]", "!a EU (a & b)")]
    [DataRow("fo", Doors, "for all x: if fire_door(x) then closed(x)")]
    [DataRow("fo", Doors, "for all x, if fire_door(x) then closed(x)")]
    [DataRow("mu", "mu X. [a]X", "min Y.[a]Y")]
    [DataRow("datalog", Reach, "reach(x,y) <- track(x,y)\nreach(x,z) <- track(x,y1) AND reach(y1,z)")]
    [DataRow("datalog", Reach, "reach(x,y) :- track(x,y). reach(x,z) :- track(x,y), reach(y,z).")]
    [DataRow("datalog\nquery: q", "q(X) :- e(X,Y), e(Y,X).", "q(X) :- q(X,_).\nq(X,Y) :- e(X,Y), e(Y,X).")]
    [DataRow("rll\nassume: flat", "f(x) = if null?(x) then [] else cons(equal?(first(x), t), f(rest(x)))",
        "f(x) = if null(x) then nil else cons(if head(x) = t then t else nil, f(tail(x)))")]
    [DataRow("ltl", "G F ready -> G F runs", "GFready --> GFruns")]
    [DataRow("ltl", "G F ready -> G F runs", "[]<>ready => always eventually runs")]
    [DataRow("ltl", "G (p -> X (q W r))", "G(p -> X(qWr))")]
    [DataRow("mu", "nu X. <>true & []X", "nuZ. <>tt & []Z")]
    [DataRow("mu", "mu X. x | <coin>X", "mu X. x | <Coin>X")]
    [DataRow("fo", "forall x (p(x) -> q(x))", "∀x(Px → Qx)")]
    [DataRow("fo", "forall x exists y r(x,y)", "∀x∃yRxy")]
    [DataRow("fo", "forall x, y r(x,y)", "forall all, there (r(all,there))")]
    [DataRow("fo", "forall x, y r(x,y)", "forall here, there (R(here,there)) -- any two")]
    [DataRow("fo", "forall x, y (r(x,y) -> r(y,x))", "∀xy(xRy → Ryx)")]
    [DataRow("fo", "exists x l(x,a)", "Ex Lxa")]
    [DataRow("fo", Doors, "∀x(fire_door x → closed x)")]
    [DataRow("fo", Doors, "for all x, fire-door(x) -> Closed(x)")]
    [DataRow("fo", Doors, "Ax (-FireDoor(x) V closed(x))")]
    [DataRow("fo", Doors, @"$\forall x\,(firedoor(x) \to closed(x))$")]
    [DataRow("fo", Knows, "{x | person(x) & exists y knows(x,y)}")]
    [DataRow("fo", Knows, "Q = { p : person(p) & exists q knows(p,q) }")]
    [DataRow("fo", Knows, "person(p) & exists q knows(p,q)")]
    [DataRow("fo", Knows, "friendly(a) :- person(a) & exists b knows(a,b)")]
    [DataRow("fo", "query(x,y) := e(x,y) & ~e(y,x)", "{(b,a) | e(b,a) & ~e(a,b)}")]
    [DataRow("fo", "query(x) := [lfp T(y). source(y)](x)", "query(x) := [lfp Source(y). source(y)](x)")]
    [DataRow("datalog", Reach, "reach(X,Y) :- track(X,Y).\nreach(X,Z) :- reach(X,Y), track(Y,Z) % done")]
    [DataRow("datalog", Reach,
        $"track(a,b). track(b,'New York').\n{Reach}\n?- reach(a,X).\n?- reach(b,c), track(a,b).")]
    [DataRow("datalog\nquery: reach", Reach, "Reach(x,y) <- Track(x,y).\nReach(x,z) <- Track(x,y) AND Reach(y,z)")]
    [DataRow("datalog\nquery: may_go", "may_go(X) :- a(X), not b(X).", "mayGo(X) :- a(X) & ~b(X).")]
    [DataRow("datalog", "q(X) :- is_a(X), not b(X).", "isa(X) :- b(X).\nq(X) :- is_a(X), not isa(X).")]
    [DataRow("horn", "kid(X) :- parent(_,X).", "parent(tom,bob).\nkid(X) :- parent(_,X)")]
    [DataRow("ctl", "AG AF p", "CTLSPEC NAME often := A[] A<> p;")]
    [DataRow("mu", "nu X. <>true & []X", "X max= <->tt and [-]X")]
    [DataRow("fo", Doors, @"\forall x\,\bigl(\mathit{fire\_door}(x) \to \text{closed}(x)\bigr)  -- every one")]
    [DataRow("fo", "query(x) := [lfp T(y). p(y)](x)", "[lfp_{T,y} p(y) | T(y)](x)")]
    [DataRow("datalog", Reach,
        ":- table r/2.\n// it's a closure\nr(X,X') :- track(X,X').\nr(X,Z) :- r(X,X'), r(X',Z).")]
    [DataRow("lite", "q(X) :- p(X), forall(e(X,Y), p(Y)).", "q(X) :- p(X), ∀Z (e(X,Z) → p(Z)).")]
    [DataRow("datalog\nquery: q", "q(X) :- p(X), not r(X).", ".decl s(x:symbol)\ns(x) :- r(x).\nq(x) :- p(x), !s(x).")]
    [DataRow("rll\nassume: flat", "f(x) = if null?(x) then t else equal?(x, [first(x)])",
        "f(x) = if null?(x) then true else if rest(x) = [] or x == nil then true else false\nf([a])")]
    [DataRow("ind", Guess, "INPUT x\ny <- EXISTS\nIf HasKey(x, y) Then go to yes\nREJECT\nyes: accept")]
    public void What_has_one_meaning_is_read(string language, string solution, string answer)
    {
        var exercise = Sample.Of($"language: {language}\ngraded: true", $"solution\n{solution}");

        exercise.Grade(answer).Expect("correct");
        Sample.Read(exercise.Handout()).Grade(answer).Expect("undecided", "Ready to hand in");
    }

    [TestMethod]
    [DataRow("ltl", "G F a -> G F b", "G F a -> G F b -- but --> is an arrow", "correct")]
    [DataRow("ltl", "G F a", "G F a --> G F a", "wrong")]
    [DataRow("fo", "loves(john,mary)", "Loves(j,m)", "correct")]
    [DataRow("fo", "forall x loves(x,mother(mary))", "∀x L(x, mother(m))", "correct")]
    [DataRow("fo", "forall x (cat(x) -> calm(x))", "∀x (C(x) → calm(x))", "invalid")]
    [DataRow("fo", "loves(john,mary)", "Loves(m,j)", "partial")]
    [DataRow("datalog", "q(X) :- e(X,a).", "q(x) :- e(x,a).", "correct")]
    [DataRow("datalog", "q(X) :- e(X,_).", "q(X) :- e(X,y).", "partial")]
    [DataRow("modal", "<a>true", "<true>true", "partial")]
    [DataRow("ctl", "a -> A[b U c]", "a -> b AU c", "invalid")]
    [DataRow("fo", "p -> q", "p if q", "invalid")]
    [DataRow("ctl", "AG AF p", "AGEFp", "partial")]
    [DataRow("fo", "forall x exists y r(x,y)", "∀x∃yRyx", "partial")]
    [DataRow("fo", "query(x,y) := e(x,y)", "{(y,x) | e(x,y)}", "partial")]
    [DataRow("datalog", Reach, $"{Reach} reach(a,b).", "partial")]
    public void Reading_does_not_mend_the_meaning(string language, string solution, string answer, string outcome) =>
        Sample.Of($"language: {language}", $"solution\n{solution}").Grade(answer).Expect(outcome);

    [TestMethod]
    [DataRow("ctl", "AG AF saved", "AG AF save", "does not know 'save'")]
    [DataRow("ctl", "AG AF saved", "AGAFsave", "does not know 'AGAFsave'")]
    [DataRow("modal", "<coin>true", "coin", "is an action")]
    [DataRow("modal", "<coin>true", "<>true", "no plain steps")]
    [DataRow("fo", Doors, "forall x (door(x) -> closed(x))", "does not know 'door'")]
    [DataRow("fo", Doors, "forall x (fire_door(x) -> closed)", "has 0 arguments here")]
    [DataRow("fo", "likes(ann,bob)", "likes(ann,bobby)", "an element 'bobby'")]
    [DataRow("fo", Knows, "exists x person(x)", "the exercise asks for 1")]
    [DataRow("datalog", Reach, "reach(X,Y) :- edge(X,Y).", "does not know edge/2")]
    [DataRow("datalog", Reach, $"{Reach} track(X,Y) :- track(Y,X).", "'track' is given")]
    public void An_unknown_name_is_invalid_in_the_handout_too(
        string language, string solution, string answer, string cause)
    {
        var exercise = Sample.Of($"language: {language}\ngraded: true", $"solution\n{solution}");

        exercise.Grade(answer).Expect("invalid", cause);
        Sample.Read(exercise.Handout()).Grade(answer).Expect("invalid", cause);
    }

    [TestMethod]
    public void A_relation_that_only_the_statement_offers_is_judged_by_meaning()
    {
        string text = Sample.Text("language: fo", "solution\nexists x lift(x)");

        Sample.Read(text.Replace("Statement.", "Use `lift(x)` and `stair(x)`.")).Grade("exists x stair(x)")
            .Expect("partial");
    }

    [TestMethod]
    [DataRow("", "The only actions are `a` and `b`.", "correct")]
    [DataRow("\ninputs: [a/2, b/2]", "Statement.", "correct")]
    [DataRow("", "Among the actions there are `a` and `b`.", "partial")]
    public void Any_action_is_one_of_those_that_are_listed_as_all(string keys, string statement, string outcome)
    {
        string text = Sample.Text($"language: mu{keys}", "solution\n<(a + b)*><b>true");
        var exercise = Sample.Read(text.Replace("Statement.", statement));

        exercise.Grade("<true*><b>true").Expect(outcome);
        Assert.Contains("Wrong", exercise.Grade("<true*><true>true").Summary);
    }

    [TestMethod]
    public void The_last_branch_of_a_case_may_begin_with_1()
    {
        const string Model = "MODULE main\nVAR p : boolean;\nASSIGN init(p) := FALSE;\n"
            + "next(p) := case p : FALSE; -- off\nLAST; esac;";
        var exercise = Sample.Of(
            "language: ctl\nkind: repair",
            "given\nEF p",
            $"starter language=smv\n{Model.Replace("LAST", "TRUE : p")}",
            $"solution\n{Model.Replace("LAST", "TRUE : TRUE")}");

        exercise.Grade(Model.Replace("LAST", "1 : !p")).Expect("correct", "'1' was read as 'TRUE'");
    }

    [TestMethod]
    public void What_was_set_aside_is_noted() => Sample.Of("language: datalog", $"solution\n{Reach}")
        .Grade($"{Reach} track(a,b).")
        .Expect("correct", "Your own facts for 'track' were set aside");

    [TestMethod]
    [DataRow("datalog", "q(X) :- step(X,X),")]
    [DataRow("horn", "q(X) :- step(X,X),")]
    [DataRow("horn", "q(X) :- step(X,X). /* open")]
    public void A_mistake_is_never_found_in_the_prelude(string language, string answer)
    {
        var exercise = Sample.Of(
            $"language: {language}\nquery: q", "prelude\nstep(A,B) :- e(A,B). /* */", "solution\nq(X) :- step(X,X).");

        Assert.DoesNotContain("e(A,B)", exercise.Grade(answer).Expect("invalid").Feedback);
        exercise.Grade("step(A,B) :- e(A,B).\nq(Y) :- step(Y,Y)").Expect("correct", "Your copy of what is given");
    }

    [TestMethod]
    [DataRow("horn\nforbid: [append]", "j([],L,L). j([H|T],L,[H|R]) :- j(T,L,R).",
        "j(A,B,C) :- _ = 0'a, append(A,B,C), _ = 0'b.", "invalid")]
    [DataRow("horn\nforbid: [\"!\"]", "j(a,b).", "j(a,b) :- _ = \"!\", _ = 0'!.", "correct")]
    [DataRow("horn\nmax-rules: 1", "j(a,b).", "j(a,b) :- 1.5 < 2.5, _ = '.'.", "correct")]
    [DataRow("ltl\nforbid: [G]", "!F !p", "[] p", "invalid")]
    [DataRow("ctl\nforbid: [AF]", "!EG !p", "AFp", "invalid")]
    [DataRow("ctl\nforbid: [AG]", "!EF \"AG\"", "!EF !!\"AG\"", "correct")]
    public void Limits_on_form_see_the_real_tokens(string keys, string solution, string answer, string outcome) =>
        Sample.Of($"language: {keys}", $"solution\n{solution}").Grade(answer).Expect(outcome);

    [TestMethod]
    [DataRow("Lock(A). Lock(B), key(k1); key(k2)\nOpens(k1,A)\nopens(k2,B)", "correct", "")]
    [DataRow("D = {1,2}\nlock = {1,2}\nkey^M = {1,2}\nopens = {(1,2), <2,1>}", "correct", "")]
    [DataRow("{lock(a), key(a), opens(a,a)}", "wrong", "the texts agree")]
    [DataRow("lock = {a}. key = {}. opens = ∅.", "wrong", "the texts agree")]
    [DataRow("lock(a). keys(a). opens(a,a).", "invalid", "Did you mean 'key'?")]
    [DataRow("lock(X). key(a).", "invalid", "")]
    public void A_structure_is_read_as_it_is_typed(string answer, string outcome, string part) => Sample
        .Of(
            "language: fo\nkind: separate",
            "given\nforall x (lock(x) -> exists y (key(y) & opens(y,x)))",
            "given\nexists y (key(y) & forall x (lock(x) -> opens(y,x)))",
            "solution\ndomain(a).")
        .Grade(answer)
        .Expect(outcome, part);

    [TestMethod]
    [DataRow("fo", "exists x (p(x) & ~p(f(x)))", "f(0) = 1. f(1) = 0. p(0).")]
    [DataRow("fo", "exists x (p(x) & ~p(f(x)))", "Domain: {1,2}\nf = {1 ↦ 2, 2 -> 1}\nP = {1}")]
    [DataRow("ctl", "!p & AF p", "init(s0)\ns0 -> s1 -> s2, s2 → s2\nL(s0) = {}\nL(s2) = {p}")]
    [DataRow("ctl", "!p & AF p", "S = {a,b}, I = {a}, R = {(a,b), (b,b)}, L(b) = {p}")]
    public void Functions_and_systems_may_be_drawn_in_text(string language, string given, string answer) =>
        Sample.Of($"language: {language}\nkind: satisfy", $"given\n{given}", $"solution\n{answer}")
            .Grade(answer)
            .Expect("correct");

    [TestMethod]
    public void An_error_quotes_what_was_typed() => Sample.Of("language: ctl", "solution\nAG (p -> AF q)")
        .Grade("CTLSPEC AG (P implies AF r)")
        .Expect("invalid", "x.ctl:1:26: error K1735\n    CTLSPEC AG (P implies AF r)");

    [TestMethod]
    public void A_proposition_with_a_capital_needs_no_quotes() => Sample
        .Of("language: modal\nkind: satisfy", "given\n◇P", "solution\ninit(w). e(w,w). 'P'(w).")
        .Grade("init(w). e(w,w). P(w).")
        .Expect("correct");
}
