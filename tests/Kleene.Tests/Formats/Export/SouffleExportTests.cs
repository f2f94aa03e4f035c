using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Tests.Formats.Export;

[TestClass]
public class SouffleExportTests
{
    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void Generated_programs_read_back_to_the_reference_answers(bool numbers) =>
        Exported.AssertAgreement(DatalogExports.ToSouffle, numbers, (text, _, data) =>
        {
            var back = Exported.Parse(text);
            Assert.AreEqual(Dialect.Souffle, back.Program.Dialect);

            // A power soon leaves Soufflé's 32 bits, and the export promises nothing beyond them.
            return !text.Contains('^') && (data is null || FitsTheTypes(data, back.Program))
                ? Exported.Reference(back, data ?? Structure.Empty)
                : null;
        });

    [TestMethod]
    [DataRow("f.dl", "bad(X) :- not p(X).", "p(a). e(a,b). domain(c).", """[["b"],["c"]]""")]
    [DataRow("f.dl", "s(X) :- p(X), not q(X).", "p(a).", """[["a"]]""")]
    [DataRow("f.dl", "s(X) :- forall(e(X,Y), p(Y)).", "e(a,b). e(b,a). p(b).", """[["a"]]""")]
    [DataRow("f.dl", "sum(X) :- count(X), not 'a b'(X).", "count(a). count(b). 'a b'(b).", """[["a"]]""")]
    [DataRow("f.dl", "s(É,_X) :- e(É,_X), _X \\= 'a\"b'.", "e(a,'a\"b'). e(a,'c\\\\').", """[["a","c\\"]]""")]
    [DataRow("f.dl", "s(X) :- p(X), X < 10.", "p(9). p(10).", """[["9"]]""")]
    [DataRow("f.dl", "s(X mod 3) :- p(X).", "p(-7).", """[["2"]]""")]
    [DataRow("f.dl", "t(X,Y) :- e(X,Y). ?- t(a,Y).", "e(a,b). e(b,c).", """[["b"]]""")]
    [DataRow("f.dl", ".decl p,s(x:symbol)\n.input p\n.output s\ns(x) :- p(x).", "p(1).", """[["1"]]""")]
    [DataRow("f.ctl", "AG EF p", "e(a,b). e(b,a). e(c,c). p(a).", """[["a"],["b"]]""")]
    [DataRow("f.pl", "s(X) :- e(X,_).\n?- s(X).", "e(a,b).", """[["a"]]""")]
    public void The_output_runs_with_its_data_outside_or_inside(string name, string text, string facts, string answers)
    {
        using var workspace = new Workspace();
        string[] export = ["translate", workspace.Write(name, text), "--to", "souffle"];
        string[] input = ["--input", workspace.Write("data.dl", facts)];

        string open = workspace.Write("open.dl", workspace.Run(export).Expect(0).Output);
        string closed = workspace.Write("closed.dl", workspace.Run([.. export, .. input]).Expect(0).Output);

        Assert.AreEqual(answers, Answers([open, .. input]));
        Assert.AreEqual(answers, Answers([closed]));

        string Answers(string[] arguments) =>
            workspace.Run(["run", .. arguments, "--format", "json"]).Expect(0).Json["answers"].ToJsonString();
    }

    [TestMethod]
    [DataRow("w(X) :- e(X,Y), not «w(Y)».", "K1600")]
    [DataRow("w(X) :- «forall(e(X,Y), w(Y))».", "K1601")]
    [DataRow("s(X) :- p(X), X = «'\u001B'».", "K1603")]
    [DataRow("p(a). p(1). s(«X + 1») :- p(X).", "K1605")]
    [DataRow("p(a). p(1). s(X) :- p(X), «X < 2».", "K1605")]
    [DataRow("p(5000000000). s(«X + 1») :- p(X).", "K1605")]
    public void What_Souffle_cannot_say_is_refused_with_the_reason(string sample, string code) =>
        Exported.AssertRefuses(DatalogExports.ToSouffle, sample, code);

    [TestMethod]
    public Task The_program_is_fit_to_read() => Snapshot.Verify("souffle", Export(
        """
        far(X,0) :- input(X).
        far(Y,N+1) :- far(X,N), '../e'(X,Y), N < 5.
        goal(X) :- not far(X,_), forall('../e'(X,Y), input(Y)).
        """));

    private static string Export(string program) => Exported.Text(DatalogExports.ToSouffle, Exported.Parse(program));

    private static bool FitsTheTypes(Structure data, DatalogProgram program) => program.Declarations.All(relation =>
        new Table(data.Domain, data.RelationOrEmpty(relation.Predicate, relation.Columns.Count)).Rows.All(row =>
            row.Zip(relation.Columns).All(cell => cell.Second.IsNumber == Elements.AsInteger(cell.First).HasValue
                || !(cell.Second.IsNumber || program.Rules.Any(Orders)))));

    private static bool Orders(Rule rule) =>
        rule.Body.Any(literal => literal is Comparison { Comparator: not (Comparator.Equal or Comparator.NotEqual) });
}
