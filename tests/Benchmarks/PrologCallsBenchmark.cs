using System.CommandLine;
using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Horn.Resolution;
using Kleene.Languages;

namespace Kleene.Benchmarks;

/// <summary>
/// Has Kleene and SWI-Prolog make the same generated calls, and compares the first answers, the output and the formal
/// part of any error. A call that Kleene refuses by name is counted apart.
/// </summary>
internal static partial class PrologCallsBenchmark
{
    private const string Driver = """
        :- dynamic p/1, q/2.
        fresh :- retractall(p(_)), retractall(q(_,_)), assertz(p(1)), assertz(p(2)), assertz(q(a,1)), nb_setval(k, 0).
        formal(error(Formal, _), Kind) :-
            nonvar(Formal), !, ( Formal = syntax_error(_) -> Kind = syntax ; Kind = Formal ).
        formal(Ball, Ball).
        % The context of an error differs, so it is kept out of the answers.
        guard(Goal, Ball, Recovery) :- copy_term(Ball, Own), catch(Goal, Own, Recovery).
        try(Goal) :-
            fresh,
            with_output_to(string(Text), catch(findall(Goal, limit(8, Goal), R), E, ( formal(E, F), R = raised(F) ))),
            findall(p(X)-B, clause(p(X), B), Ps), findall(q(X,Y), clause(q(X,Y), _), Qs),
            numbervars(R-Ps-Qs, 0, _), writeq([R, Text, Ps, Qs]), nl.
        """;

    public static Command Command()
    {
        var seed = new Option<int>("--seed") { DefaultValueFactory = _ => 1 };
        var command = new Command("prolog-calls", "Generated calls of built-ins, beside SWI-Prolog.") { seed };
        command.SetAction(parsed => Run(new PrologCalls(new Random(parsed.GetValue(seed)))));
        return command;
    }

    private static int Run(PrologCalls calls)
    {
        Compare("well-typed calls", [.. calls.Single(6_000, isWellTyped: true).Distinct()], out int ofTyped);
        Compare("goals with the database and catch", [.. calls.Compound(3_000).Distinct()], out int ofCompound);
        Compare("calls with one faulty argument", [.. calls.Single(3_000, isWellTyped: false).Distinct()], out _);
        return ofTyped + ofCompound == 0 ? 0 : 1;
    }

    private static void Compare(string title, string[] goals, out int different)
    {
        string file = Path.GetTempFileName();
        File.WriteAllLines(file, [Driver, .. goals.Select(goal => $"goal(({goal})).")]);
        string[] theirs = CommandRun.Of("swipl", "-g", "forall(goal(G), try(G))", "-t", "halt", file)
            .Output.Split('\n');
        File.Delete(file);
        if (theirs.Length != goals.Length + 1)
        {
            throw new InvalidOperationException($"SWI-Prolog answered {theirs.Length - 1} of {goals.Length} {title}.");
        }

        var results = goals.Zip(theirs, (goal, peer) => (Goal: goal, Peer: Plain(peer), Own: Plain(Ask(goal))))
            .ToList();
        var differences = results.FindAll(one => one.Own != one.Peer && one.Own != "K1340");
        different = differences.Count;
        differences.ForEach(one => Console.WriteLine($"  {one.Goal}\tkleene {one.Own}\tswipl {one.Peer}"));
        Console.WriteLine($"{goals.Length} {title}: {results.Count(one => one.Own == one.Peer)} agree, "
            + $"{results.Count(one => one.Own == "K1340")} are refused by name, {different} differ");
    }

    private static string Ask(string goal)
    {
        var diagnostics = new DiagnosticBag();
        var query = (GoalQuery)Language.Horn.Parse(Driver, $"try(({goal}))");
        var budget = new Budget(new Limits { Steps = 10_000_000 });
        var listing = query.List(Structure.Empty, "auto", Strategy.Prolog, new(Most: 1), budget, diagnostics);
        return diagnostics.HasErrors
            ? diagnostics[0].Code
            : string.Concat(listing!.Output.Select(piece => piece.Text)).TrimEnd();
    }

    /// <summary>Each system has its own names for the variables that it writes.</summary>
    private static string Plain(string result) => WrittenVariable().Replace(result, "_");

    [GeneratedRegex(@"\b_[A-Z0-9]+\b")]
    private static partial Regex WrittenVariable();
}
