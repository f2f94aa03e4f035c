using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Tests.Horn;

[TestClass]
public class SyntaxTests
{
    /// <summary>The expected texts are those of SWI-Prolog 9.</summary>
    [TestMethod]
    [DataRow("-(1)", "- 1")]
    [DataRow("-(-1)", "- -1")]
    [DataRow("1 - -1", "1- -1")]
    [DataRow("a -1", "a-1")]
    [DataRow("-(1+2)", "- (1+2)")]
    [DataRow("1-(2-3)", "1-(2-3)")]
    [DataRow("(1-2)-3", "1-2-3")]
    [DataRow("2^3^4", "2^3^4")]
    [DataRow("(1+2) mod 3", "(1+2)mod 3")]
    [DataRow("1 mod (2+3)", "1 mod (2+3)")]
    [DataRow("\\+ (a,b)", "\\+ (a,b)")]
    [DataRow("f(a:-b, (c,d))", "f((a:-b),(c,d))")]
    [DataRow("a :- b, c ; d -> e", "a:-b,c;d->e")]
    [DataRow("[-, (-)-(-)|T]", "[-,(-)-(-)|T]")]
    [DataRow("'[|]'(a,'{}'(x))", "[a|{x}]")]
    [DataRow("['it''s', 'a\\nb', '', ',', 'É', é, '..', '.']", "['it\\'s','a\\nb','',',','É',é,..,'.']")]
    [DataRow("[0'a, 0''', 0x1F, 0b11, 0o17, 1_000, '\\x41\\', \"s\"]", "[97,39,31,3,15,1000,'A',\"s\"]")]
    [DataRow("[1.5e10, 1.0e15, 0.00001, 2.50]", "[15000000000.0,1.0e+15,1.0e-5,2.5]")]
    [DataRow("a /* b */ + % c\n d", "a+d")]
    [DataRow("a ← ¬b ∧ c ≠ ‘d e’ ∨ f", "a:- \\+b,c\\='d e';f")]
    public void A_term_is_written_as_writeq_does_and_reads_back(string written, string expected)
    {
        Assert.AreEqual(expected, Rewritten(written));
        Assert.AreEqual(expected, Rewritten(expected));

        static string Rewritten(string text) =>
            new TermPrinter(Operators.Standard).Print(
                new TermParser(new SourceText("term", text), new DiagnosticBag(), Limits.Default)
                    .ReadSentence(false)
                    .Value.Term);
    }

    [TestMethod]
    public void A_program_is_printed_so_that_it_reads_back()
    {
        const string Printed = """
            :- op(700, xfx, likes).
            :- table p/1, (table)/0.
            :- dynamic q/2.
            p(X) :- X likes _, (q(X,X);\+p(X)).
            a ; b.
            n(_A,_B) :- _A=[cat|_B].
            ?- p(X).

            """;
        var query = Language.Named("clauses").Parse("""
            :- use_module(library(lists)), discontiguous(p/1).
            :- op(700, xfx, [likes]). :- table p/1, (table)/0. :- dynamic([q/2]).
            p(X) :- X likes _, ( q(X,X) | \+ p(X) ).
            a;b.  n --> [cat].
            ?- p(X).
            """);

        Assert.AreEqual(Printed, query.ToString());
        Assert.AreEqual(Printed, Language.Named("clauses").Parse(Printed).ToString());
    }

    [TestMethod]
    [DataRow("p(a,«)».", "K1300")]
    [DataRow("p(a)«»\nq(b).", "K1301")]
    [DataRow("p «(»a).", "K1301")]
    [DataRow("p :- 1 «<=» 2.", "K1301")]
    [DataRow("p :- a = b «=» c.", "K1301")]
    [DataRow("p('«\\q»').", "K1302")]
    [DataRow("p(«1e999»).", "K1303")]
    [DataRow("«X :- p(X).»", "K1304")]
    [DataRow("«p, q».", "K1305")]
    [DataRow("p(X) :- q(X, X). «X is 1».", "K1305")]
    [DataRow("«p :- q, 3.»", "K1306")]
    [DataRow(":- «consult(other)».", "K1307")]
    [DataRow(":- «table p».", "K1308")]
    [DataRow(":- «op(1300, xfx, a)».", "K1309")]
    [DataRow("?- a. «?- b.»", "K1310")]
    [DataRow(":- «if(a)».", "K1316")]
    [DataRow("p(«Lsit», _Unused, _).", "K1311")]
    [DataRow("«a --> 1.»", "K1313")]
    [DataRow("«p(X) : - q(X).»", "K1314")]
    [DataRow("p. «/*» q.", "K0012")]
    public void A_mistake_is_reported_at_its_place(string sample, string code) =>
        Marked.AssertReports(
            sample, code, (source, diagnostics) => HornParser.Parse(source, diagnostics, Limits.Default));

    [TestMethod]
    [DataRow("f(", "a", ")")]
    [DataRow("", "a", "+a")]
    [DataRow("- ", "a", "")]
    public void Deep_nesting_reaches_a_limit(string before, string middle, string after)
    {
        string term =
            string.Concat(Enumerable.Repeat(before, 100_000))
            + middle
            + string.Concat(Enumerable.Repeat(after, 100_000));

        var limit = Assert.Throws<LimitReachedException>(() => Prolog.Read($"p({term}).", "p"));

        Assert.AreEqual("K0021", limit.Diagnostic.Code);
    }

    [TestMethod]
    public void A_damaged_program_is_refused_or_run_but_never_crashes()
    {
        string text = Repository.Read("examples/horn/queens.pl") + Repository.Read("examples/horn/game.pl");
        const string Noise = "()[]{}|,.;:-'\"\\%/*0'_X! \n";
        var random = new Random(1);
        int refused = 0;
        for (int attempt = 0; attempt < 300; attempt++)
        {
            int place = random.Next(text.Length - 3);
            string damaged = text.Remove(place, random.Next(3))
                .Insert(place, Noise.Substring(random.Next(Noise.Length - 2), random.Next(3)));
            try
            {
                Prolog.List(damaged, "queens(4,Q), win(X)", limits: new Limits { Steps = 100_000 });
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.IsInRange(100, 290, refused);
    }

    [TestMethod]
    [DataRow("p(X) :- q(X,Y), Y = a ; fail.", HornFragments.FunctionFree)]
    [DataRow(":- table p/1. p(X) :- member(X, [a]).", HornFragments.Pure)]
    [DataRow("length(_, 0). p(X) :- length(X, X).", HornFragments.FunctionFree)]
    [DataRow("p(X) :- length(X, X).", HornFragments.Horn)]
    [DataRow("p :- q, !.", HornFragments.Horn)]
    [DataRow("p :- \\+ q.", HornFragments.Horn)]
    [DataRow("p(X) :- X is 1.", HornFragments.Horn)]
    [DataRow("p :- write(a).", HornFragments.Horn)]
    [DataRow("p ; q.", HornFragments.Clauses)]
    public void Classification_finds_the_smallest_fragment(string program, string fragment) =>
        Assert.AreEqual(fragment, Prolog.Read(program, "true").Classify().Last(entry => entry.Holds).Fragment);
}
