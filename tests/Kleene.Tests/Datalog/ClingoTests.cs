namespace Kleene.Tests.Datalog;

[TestClass]
public class ClingoTests
{
    private const string Prelude = "#show p/1. p(1..3). e(1,2). e(1,3). e(2,3).\n";

    // The expected rows are those of clingo 5.4, which lacks only the chain of comparisons.
    [TestMethod]
    [DataRow("out(1..n). out(7;8). out((10;20)+1). out(5..4). #const n = m-1. #const m = 3.", "1 2 7 8 11 21")]
    [DataRow("out(1,2;3,4). out(a,(b;c)).", "1,2 3,4 a,b a,c")]
    [DataRow("out(-2**2). out(-7/2). out(-7\\2). out(|-9|). out(2**-1). out(6&3?8^1). out(~5).", "-6 -3 -1 0 4 9 11")]
    [DataRow("out(X) :- p(X); not p(X+1). out(X*10) :- p(X), 1 < X+0 < 3.", "3 20")]
    [DataRow("out(X) :- X = 1..5, not p(X). out(9) :- not p(3;4). out(8) :- p(4..5).", "4 5 9")]
    [DataRow("out(N) :- N = #count { X : e(X,Y) }. out(N) :- N = #count { X,Y : e(X,Y) }.", "2 3")]
    [DataRow("out(S) :- S = #sum { Y : e(X,Y) }. out(S) :- #sum { Y,X : e(X,Y) } = S.", "5 8")]
    [DataRow("out(S) :- S = #sum+ { X-2 : p(X) }. out(S) :- S = #sum { a : p(X) }.", "0 1")]
    [DataRow("out(X,M) :- p(X), M = #min { Y : e(X,Y) }.", "1,2 2,3 3,#sup")]
    [DataRow("out(X) :- p(X), X > #max { Y : e(X,Y) }.", "3")]
    [DataRow("out(X) :- p(X), 1 { e(X,_) } 1. out(X+10) :- p(X), not 1 <= #count { Y : e(X,Y) } < 1+1.", "2 11 13")]
    [DataRow("out(X) :- p(X), X <= Y : p(Y). out(X) :- p(X), not p(Y) : e(X,Y); X > 1.", "1 3")]
    [DataRow("q(\"Bo\";al;7). out(X,Y) :- q(X), q(Y), X < Y.", "7,Bo 7,al al,Bo")]
    [DataRow("q(\"a\";a;\"1\";1). out(N) :- N = #count { X : q(X) }.", "4")]
    [DataRow("e(9). domain(5). out(X') :- e(X'). out(X) :- domain(X). out(_a). %* out(0). *%", "5 9 _a")]
    [DataRow("out(1). :- p(X), X > 3. :- not out(1). #program base. #defined r/1.", "1")]
    public void A_program_gives_this(string rules, string rows) => Programs.AssertGives(Prelude + rules, rows);

    [TestMethod]
    [DataRow("«{» q(X) } :- p(X).", "choice")]
    [DataRow("«1» { q(X) : p(X) } 1.", "choice")]
    [DataRow("«n» <= { a; b }.", "choice")]
    [DataRow("«a» | b.", "disjunctive")]
    [DataRow("«a»; b :- p(1).", "disjunctive")]
    [DataRow("«-»q(1).", "classical")]
    [DataRow("a :- «-q»(1).", "classical")]
    [DataRow("«not» a :- p(1).", "negated heads")]
    [DataRow("a :- not «not» b.", "double")]
    [DataRow("q(«f»(1)).", "function terms")]
    [DataRow("q(«(1»,2)).", "tuples")]
    [DataRow("«#minimize» { X@1 : p(X) }.", "optimization")]
    [DataRow("«:~» p(X). [X]", "optimization")]
    [DataRow("«#external» a.", "external")]
    [DataRow("«#script» (python) don't #end.", "scripts")]
    [DataRow("#show «X» : p(X).", "#show of a term")]
    [DataRow("a :- «#count { X : p(X)»; 1 : a } > 1.", "several elements")]
    [DataRow("#include «<»incmode>.", "incmode")]
    [DataRow("#program «step»(t).", "program parts")]
    public void Other_features_are_refused_by_name(string sample, string name) =>
        Assert.Contains(name, Programs.AssertReports(Prelude + sample, "K0140").Message);

    [TestMethod]
    [DataRow("#const n = 1. #const «n» = 2.", "K0141")]
    [DataRow("#const «n» = n + 1.", "K0141")]
    [DataRow("#const «n» = 1..3.", "K0141")]
    [DataRow("q(«2147483648»).", "K0142")]
    [DataRow("q(«X») :- not p(X).", "K0116")]
    public void A_mistake_is_shown_where_it_is(string sample, string code) =>
        Programs.AssertReports(Prelude + sample, code);

    [TestMethod]
    [DataRow("p(1;2). p(a,b). q :- p(1).", "p(1).\np(2).\np(a,b).\nq.\n")]
    [DataRow("p(1;2). p(a,b). q :- p(1). #show p/2.", "p(a,b).\n")]
    [DataRow("p(1;).", "p(1).\np.\n")]
    [DataRow("p(1). #show.", "")]
    [DataRow("#include \"facts.lp\". #include \"facts.lp\". q(X) :- p(X), X < n. #show q/1.", "q(1).\n")]
    public void A_run_prints_what_is_shown(string text, string output)
    {
        using var workspace = new Workspace();
        workspace.Write("facts.lp", "#const n = 2. p(1..n). #include \"p.lp\".");

        Assert.AreEqual(output, workspace.Run("run", workspace.Write("p.lp", text)).Expect(0).Output);
    }

    [TestMethod]
    public void A_violated_constraint_leaves_no_answer_whatever_is_asked()
    {
        using var workspace = new Workspace();
        string program = workspace.Write("p.lp", Prelude + ":- e(X,Y), Y > 2.");

        var outcome = workspace.Run("run", program, "--query", "p").Expect(2);

        Assert.AreEqual("", outcome.Output);
        Assert.Contains("p.lp:2:1: error K0143", outcome.Error);
        Assert.Contains("with X = 1, Y = 3, and in 1 other case", outcome.Error);
    }

    [TestMethod]
    [DataRow("q(X) :- p(X). :- q(a).", "sql", "K0144")]
    [DataRow("q(X) :- p(X). :- q(a).", "fo", "K0144")]
    [DataRow("q(1..3).", "souffle", "'..' cannot be exported")]
    [DataRow("q(N) :- N = #count { X : p(X) }.", "souffle", "an aggregate")]
    [DataRow("p(a;\"B\"). q(X) :- p(X), p(Y), X < Y.", "sql", "K0145")]
    public void What_a_translation_would_lose_is_refused(string text, string target, string message)
    {
        using var workspace = new Workspace();
        string program = workspace.Write("p.lp", text);

        Assert.Contains(message, workspace.Run("translate", program, "--to", target).Expect(2).Error);
    }

    [TestMethod]
    public void Plain_rules_mean_what_they_do_in_the_dialect_of_Prolog()
    {
        using var workspace = new Workspace();
        string clingo = workspace.Write("p.lp", "q(X) :- e(X,Y); not p(Y). r(X) :- q(X). #show q/1.");

        workspace.Run("equiv", clingo, workspace.Write("same.dl", "q(X) :- e(X,Y), not p(Y).")).Expect(0);
        workspace.Run("equiv", clingo, workspace.Write("other.dl", "q(X) :- e(X,Y), not p(X).")).Expect(1);
    }

    [TestMethod]
    public void A_bound_without_a_value_draws_a_warning()
    {
        using var workspace = new Workspace();

        Assert.Contains("#const m = 10", workspace.Run("run", workspace.Write("p.lp", "n(1..m).")).Expect(0).Error);
    }

    [TestMethod]
    public void Pools_that_multiply_are_refused()
    {
        using var workspace = new Workspace();
        string program = workspace.Write("p.lp", $"p({string.Join(',', Enumerable.Repeat("(a;b)", 40))}).");

        Assert.Contains("K0107", workspace.Run("run", program, "--max-facts", "1000").Expect(3).Error);
    }

    [TestMethod]
    public void A_constraint_in_another_dialect_is_named() =>
        Assert.Contains(".lp", Programs.AssertReports("p(a). «:-» p(b).", "K0100").Remedy);

    [TestMethod]
    [DataRow("e(a,b). p(X) :- \\ \n e(X,_). q(c).\np(X)?")]
    [DataRow("e(X,b)?. e(a,b).")]
    public void A_query_may_end_in_a_question_mark(string text)
    {
        using var workspace = new Workspace();

        var outcome = workspace.Run("run", workspace.Write("p.dl", text), "--format", "json").Expect(0);

        Assert.AreEqual("[[\"a\"]]", outcome.Json["answers"].ToJsonString());
    }
}
