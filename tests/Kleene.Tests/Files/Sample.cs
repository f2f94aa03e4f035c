namespace Kleene.Tests.Files;

/// <summary>
/// A valid file, and commands that read it. In a command, @ is the file, and a word with a slash is a
/// file among the examples.
/// </summary>
internal sealed record Sample(string Name, string Text, params string[] Commands)
{
    private const string Rows = "Ann Lee,Bob,12\nBob,Zoë,1200\nZoë,\"Doe, J\",-3\n";

    /// <summary>At least one for every format that Kleene reads.</summary>
    public static Sample[] All { get; } =
    [
        Example("datalog/paths.dl", "run @ --input datalog/graph.dl", "translate @ --to sql", "classify @",
            "explain @ --input datalog/graph.dl --query path(a,d)", "translate @ --to ind",
            "run @ --input datalog/graph.dl --engine traversal"),
        Example("temporal/until.dl", "run @ --input temporal/lift.dl", "translate @ --to mu", "translate @ --to fo"),
        Example("datalog/shares.dl", "run @", "translate @ --to souffle", "run @ --engine well-founded"),
        Example("datalog/degrees.dl", "run @ --input datalog/e.csv", "translate @ --to sql"),
        Example("verify/printer.dl", "verify @ verify/printer.ctl", "translate @ --to smv"),
        Example("temporal/response.ctl", "run @ --input temporal/lift.dl", "translate @ --to datalog", "sat @"),
        new("fair.ltl", "G (busy -> X (busy U ready)) & F G !(H ready)\n", "verify verify/printer.dl @", "classify @"),
        new("both.ctlstar", "E (G F busy & X AG (ready | EX busy))\n", "verify verify/printer.dl @"),
        Example("temporal/often.mu", "run @ --input temporal/lift.dl", "verify temporal/lift.dl @", "classify @"),
        Example("temporal/live.mcf", "verify verify/vending.aut @", "translate @ --to datalog"),
        Example("logic/reachable.fo", "run @ --input logic/school.dl", "translate @ --to datalog", "classify @"),
        Example("logic/enrolled.fo", "explain @ --input logic/school.dl", "equiv @ logic/shared.fo"),
        Example("horn/queens.pl", "run @ --query queens(4,Q)", "explain @ --query queens(4,Q)"),
        Example("horn/game.pl", "run @ --query win(X)", "translate @ --to datalog", "classify @"),
        Example("horn/even.pl", "semantics @"),
        Example("ind/subgroup.ind", "run @ --input ind/z6.dl", "translate @ --to datalog", "translate @ --to fo"),
        Example("ind/reaches-zero.dyn", "run @ --input ind/naturals.dl", "translate @ --to fo"),
        Example("rll/lists.rll", "run @ --query suffixes([a,b])", "classify @", "explain @ --query square(#2)"),
        Example("rll/doubling.rll", "run @ --query power(#3)", "classify @") with { Name = "doubling.prl" },
        Example("rll/palindrome.tm", "run @ --query [a,b,a]", "translate @ --to rll"),
        Example("rll/shelf.xml", "run rll/titles.rll --query texts(title,_) --input @"),
        Example("rll/shelf.json", "run rll/titles.rll --query texts(title,_) --input @"),
        new("shelf.list", "[[title, 'Zoë'], [year, #3]]\n", "run rll/titles.rll --query texts(title,_) --input @"),
        Example("prop/picnic.prop", "run @ --subformulas", "valid @", "translate @ --to horn", "classify @"),
        Example("prop/steps.prop", "chain @"),
        Example("algebra/core.ra", "run @ --input algebra/school.dl", "explain @", "translate @ --to fo", "classify @"),
        Example("prop/pigeons.cnf", "sat @", "run @ --count", "translate @ --to dimacs"),
        Example("smv/lift.smv", "verify @"),
        Example("smv/turns.smv", "verify @"),
        Example("verify/vending.aut", "verify @ temporal/live.mcf"),
        new("e.csv", Rows, "run rll/lists.rll --query suffixes(_) --input @"),
        new("e.tsv", "Ann Lee\tZoë\nZoë\t12\n", "run datalog/paths.dl --input @"),
        new("e.facts", "Ann Lee\tZoë\nZoë\t12\n", "run datalog/degrees.dl --input @"),
        Example("claims/notes.md", "check @ --cases 5 --only always"),
        Example("class/exercises/reset.md", "grade @ class/submissions/student-001/reset.ctl --format csv"),
        Example("class/submissions/student-001/route.dl", "grade class/exercises/route.md @ --format csv"),
    ];

    public static IEnumerable<string> Names => All.Select(sample => sample.Name);

    public static Sample Named(string name) => All.Single(sample => sample.Name == name);

    public static string[] Arguments(string command, string path) =>
    [
        .. command.Split(' ').Select(word =>
            word == "@" ? path : word.Contains('/') ? Path.Combine(Repository.Root, "examples", word) : word),
    ];

    private static Sample Example(string path, params string[] commands) =>
        new(Path.GetFileName(path), Repository.Read($"examples/{path}"), commands);
}
