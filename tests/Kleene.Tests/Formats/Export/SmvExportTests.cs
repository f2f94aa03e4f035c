using Kleene.Languages;
using Kleene.ModelChecking;
using Kleene.ModelChecking.Smv;
using Kleene.Temporal;
using Kleene.Tests.Temporal;

namespace Kleene.Tests.Formats.Export;

[TestClass]
public class SmvExportTests
{
    private const string Odd = """
        init(0). e(0,'a b'). e(0,state). e('a b','a b'). e(state,next). e(state,0).
        state(0). 'X'('a b'). 'a-b'(state). send(0,0).
        """;

    [TestMethod]
    public void Generated_models_read_back_to_the_reference_verdicts()
    {
        var samples = new Samples(seed: 9);
        List<bool> seen = [];
        for (int index = 0; index < 200; index++)
        {
            var model = KripkeStructures.From(samples.Structure(mostStates: 4, isTotal: index % 2 == 0));
            Formula[] formulas = [.. new[] { samples.Ctl(3), samples.Ctl(2), samples.Ltl(2) }.Where(IsInSmv)];
            var task = new VerificationTask(model, [.. formulas.Select(formula => Specification.Of(formula, []))]);

            string smv = InputException.Require(bag => Exports.ToSmv(model, formulas, Samples.Budget, bag)).ToString();
            var source = new SourceText("m.smv", smv);
            var back = InputException.Require(bag => SmvReader.Read(source, [], Samples.Budget, bag));

            CollectionAssert.AreEqual(Verdicts(task, usesReference: true), Verdicts(back, usesReference: false), smv);
            seen.AddRange(Verdicts(back, usesReference: false));
        }

        Assert.IsInRange(seen.Count / 5, seen.Count * 4 / 5, seen.Count(holds => holds));
    }

    [TestMethod]
    public Task Odd_names_dead_ends_and_missing_operators_keep_their_verdicts()
    {
        using var workspace = new Workspace();
        string[] formulas =
        [
            "EF \"X\"", "AX !init", "A [state W \"a-b\"]", "E [absent V !\"X\"]", "state W \"X\"", "EBF 1..2 \"a-b\"",
            "G (\"X\" -> O state)",
        ];
        string[] arguments = [workspace.Write("m.dl", Odd), .. formulas.Select(text => $"--formula={text}")];

        string smv = workspace.Run(["translate", .. arguments, "--to", "smv"]).Expect(0).Output;

        Assert.AreEqual(Summary(workspace, arguments), Summary(workspace, [workspace.Write("m.smv", smv)]));
        return Snapshot.Verify("smv", smv);
    }

    [TestMethod]
    [DataRow("f.ctl", "EF p\nAG p", "2 true false")]
    [DataRow("f.ltl", "[] <> p", "2 true")]
    [DataRow("f.dl", "goal(X) :- p(X). goal(X) :- e(X,Y), goal(Y).", "2 true")]
    public void A_text_takes_its_structure_from_the_input(string name, string text, string summary)
    {
        using var workspace = new Workspace();
        string model = workspace.Write("m.dl", "init(a). e(a,b). e(b,a). p(b).");
        string file = workspace.Write(name, text);

        var json = workspace.Run("translate", file, "--to", "smv", "--input", model, "--format", "json").Expect(0).Json;

        Assert.AreEqual("smv", (string)json["language"]);
        Assert.AreEqual(summary, Summary(workspace, [workspace.Write("m.smv", (string)json["text"])]));
    }

    [TestMethod]
    [DataRow("m.dl", "e(a,a).", "--to smv --formula <>p", "K1606")]
    [DataRow("m.dl", "", "--to smv", "K1607")]
    [DataRow("f.ctl", "EF p", "--to smv", "K1608")]
    [DataRow("m.smv", "MODULE main", "--to smv", "K1609")]
    [DataRow("m.dl", "e(a,a).", "--to sql --formula p", "K1610")]
    [DataRow("m.dl", "e(a,a).", "--to smv --query e", "K1610")]
    [DataRow("m.dl", "e(a,a).", "--to smv --formula p&", "K0")]
    [DataRow("m.dl", "e(a,a).", "--to soufle", "Did you mean 'souffle'?")]
    [DataRow("f.ctl", "AF p", "--to souffle", "K1601")]
    public void The_command_refuses_what_it_cannot_export(string name, string text, string options, string message)
    {
        using var workspace = new Workspace();

        var outcome = workspace.Run(["translate", workspace.Write(name, text), .. options.Split(' ')]).Expect(2);

        Assert.Contains(message, outcome.Error);
        Assert.AreEqual("", outcome.Output);
    }

    private static bool IsInSmv(Formula formula) => !formula.Subtrees().Any(part =>
        part is BinaryTemporal { Window: not null } bounded
        && (bounded.Tense != BinaryTense.Until || Specification.Of(formula, []).Kind == SpecificationKind.Ltl));

    private static bool[] Verdicts(VerificationTask task, bool usesReference) =>
    [
        .. new Verifier(task, Limits.Default, []) { UsesReference = usesReference }
            .Verdicts()
            .Select(verdict => verdict.Holds),
    ];

    private static string Summary(Workspace workspace, string[] arguments)
    {
        var json = workspace.Run(["verify", .. arguments, "--format", "json"]).Json;
        return string.Join(' ', json["results"].AsArray().Select(result => result["holds"]).Prepend(json["states"]));
    }
}
