namespace Kleene.Tests.Datalog;

[TestClass]
public class PreprocessorTests
{
    private const string Declared = ".decl out(x: number)\n";

    [TestMethod]
    [DataRow("#define N 3\nout(N). out(-N).\n#undef N\nout(N) :- N = 5.", "-3 3 5")]
    [DataRow("#define TWICE(x) (x) * \\\n 2\nout(TWICE(TWICE(1 + 2))). out(TWICE) :- TWICE = 1.", "1 12")]
    [DataRow("#define REL(n) .decl r_##n(x: number) r_##n(n##0). out(x) :- r_##n(x).\nREL(1) REL(2)", "10 20")]
    [DataRow("#define NAME(x) #x\nout(strlen(NAME(a   b+c))).", "5")]
    [DataRow("#define x x + 1\n#define MOST(...) max(__VA_ARGS__)\nout(MOST(1, min(7, 8), 3)).", "7")]
    [DataRow("#define A B\n#define B A\nout(A) :- A = 1.", "1")]
    [DataRow("#if RAM_DOMAIN_SIZE == 32 && !defined(X)\nout(1).\n#elif 1\nout(2).\n#else\ndon't\n#endif", "1")]
    [DataRow("#ifdef X\n#if 1\nout(1).\n#else\nout(2).\n#endif\n#else\nout(3).\n#endif", "3")]
    [DataRow("/*\n#define N 1\n*/ out(strlen(\"#N\")). // out(8). \\\nout(9).", "2")]
    [DataRow("out(x) :- \\\n x = strlen(\"a\\\nb\").", "2")]
    public void A_program_gives_this(string text, string rows) => Programs.AssertGives(Declared + text, rows);

    [TestMethod]
    [DataRow("#include «\"more.dl\"»", "K0135")]
    [DataRow("#«include» <more.dl>", "K0170")]
    [DataRow("# «a» comment", "K0170")]
    [DataRow("#«ifdef» X", "K0171")]
    [DataRow("#«endif»", "K0171")]
    [DataRow("#«error too old»", "K0172")]
    [DataRow("#define F(x) x\nout(1) «F»(1, 2).", "K0173")]
    [DataRow("#define F(x) x##+\nout(F(«1»)).", "K0174")]
    [DataRow("#define N «\"a\"»\nout(N).", "K0159")]
    public void A_mistake_is_shown_where_it_is(string sample, string code) =>
        Programs.AssertReports(Declared + sample, code);

    [TestMethod]
    [DataRow(".decl p(x: number)\n«#»define p q", "K0176")]
    [DataRow(".decl p(x: number)\n«.include» \"solution.dl\"", "K0176")]
    [DataRow("p(a). «#»const a = b.", "K0100")]
    public void An_answer_takes_no_directive(string sample, string code) =>
        Programs.AssertReports(sample, code, isAnswer: true);

    [TestMethod]
    public void A_file_is_included_from_the_folder_of_the_one_that_names_it()
    {
        using var workspace = new Workspace();
        workspace.Write("lib/all.dl", "#pragma once\n#include \"../types.dl\"\n#include \"all.dl\"\nout(N).");
        workspace.Write("types.dl", $"#ifndef N\n#define N 4\n{Declared}#endif");
        string program = workspace.Write("p.dl", "#include \"lib/all.dl\"\n.include \"types.dl\"\nout(N + 1).");

        Assert.AreEqual("out(4).\nout(5).\n", workspace.Run("run", program, "--query", "out").Expect(0).Output);
    }

    [TestMethod]
    public void A_mistake_in_an_included_file_is_shown_there()
    {
        using var workspace = new Workspace();
        workspace.Write("more.dl", "\nout(1, 2).");
        string program = workspace.Write("p.dl", Declared + "#include \"more.dl\"");

        Assert.StartsWith("more.dl:2:1: error K0158", workspace.Run("run", program).Expect(2).Error);
    }

    [TestMethod]
    [DataRow("p.dl", "")]
    [DataRow("p.lp", ".")]
    public void Nothing_is_included_from_outside_the_folder_of_the_program(string name, string end)
    {
        using var workspace = new Workspace();
        List<string> paths = ["../secret.dl", "a/../../secret.dl", workspace.Write("secret.dl", "hidden words")];
        workspace.Write("own/" + name, "");
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(workspace.PathOf("own/link.dl"), workspace.PathOf("secret.dl"));
            Directory.CreateSymbolicLink(workspace.PathOf("own/up"), workspace.Root);
            paths.AddRange(["link.dl", "up/secret.dl"]);
        }

        foreach (string path in paths)
        {
            string program = workspace.Write("own/" + name, $"#include \"{path.Replace('\\', '/')}\"{end}");
            string error = workspace.Run("run", program).Expect(2).Error;
            Assert.Contains("K0136", error);
            Assert.DoesNotContain("hidden", error);
        }
    }

    [TestMethod]
    public void A_cycle_of_files_is_refused()
    {
        using var workspace = new Workspace();

        Assert.Contains("K0138", workspace.Run("run", workspace.Write("p.dl", "#include \"p.dl\"")).Expect(2).Error);
    }

    [TestMethod]
    public void Files_that_double_at_each_step_are_refused()
    {
        using var workspace = new Workspace();
        string comment = $"// {new string('x', 5000)}\n";
        for (int file = 0; file <= 40; file++)
        {
            string next = file == 40 ? "" : $"#include \"{file + 1}.dl\"\n";
            workspace.Write($"{file}.dl", comment + next + next);
        }

        Assert.Contains("K0139", workspace.Run("run", workspace.PathOf("0.dl")).Expect(3).Error);
    }

    [TestMethod]
    [DataRow("#define M{0}(x) M{1}(x) M{1}(x)")]
    [DataRow("#define M{0}(x) M{1}(x x)")]
    [DataRow("#define M{0}(x) M{1}(x##x)")]
    [DataRow("#define M{0}(x) M{1}(#x)")]
    public void Macros_that_double_at_each_step_are_refused(string form)
    {
        using var workspace = new Workspace();
        var macros = Enumerable.Range(0, 60).Select(n => form.Replace("{0}", $"{n}").Replace("{1}", $"{n + 1}"));
        string program = workspace.Write("p.dl", $"{Declared}{string.Join('\n', macros)}\nM0(a)");

        Assert.Contains("K0175", workspace.Run("run", program, "--max-facts", "1000").Expect(3).Error);
    }
}
