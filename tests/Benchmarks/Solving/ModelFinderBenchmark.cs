using System.CommandLine;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Benchmarks.Solving;

/// <summary>
/// Checks the model finder on generated pairs: against brute force, and for first-order pairs also against Z3, which
/// must be on the path.
/// </summary>
internal static class ModelFinderBenchmark
{
    public static Command Command()
    {
        var languages = new Argument<string[]>("LANGUAGE") { DefaultValueFactory = _ => FinderCheck.Languages };
        var pairs = new Option<int>("--pairs") { DefaultValueFactory = _ => 5_000 };
        var seed = new Option<ulong>("--seed") { DefaultValueFactory = _ => 1 };
        var command = new Command("models", "Checks the model finder against brute force and Z3.")
        {
            languages.AcceptOnlyFromAmong(FinderCheck.Languages), pairs, seed,
        };
        command.SetAction(parsed => Math.Sign(parsed.GetRequiredValue(languages)
            .Sum(name => Faults(name, parsed.GetValue(pairs), parsed.GetValue(seed)))));
        return command;
    }

    private static int Faults(string language, int count, ulong seed)
    {
        bool hasPeer = language == FinderCheck.WithFunctions;
        var pairs = FinderCheck.Of(language, mostElements: hasPeer ? 4 : 3, seed).Take(count).ToList();
        var checks = pairs.SelectMany(pair => pair).ToList();
        var empty = checks.FindAll(check => check.Found is null);
        var large = hasPeer ? empty.FindAll(check => !check.IsSmall) : [];
        string[] answers = AskPeer(large);
        string[] faults =
        [
            .. checks.Select(check => check.Fault()).OfType<string>(),
            .. large.Where((_, place) => answers[place] is not ("unsat" or "unknown"))
                .Select(one => $"Z3 differs:\n{one}"),
        ];
        Array.ForEach(faults, Console.WriteLine);
        var least = pairs.CountBy(pair => pair.FirstOrDefault(check => check.Found is not null)?.Size ?? 0);
        Console.WriteLine(
            $"{language}: pairs by least difference, 0 for none: {string.Join(' ', least.OrderBy(one => one.Key))}\n"
            + $"  {checks.Count - empty.Count} structures found; {empty.Count} times none, of which brute force tried "
            + $"{empty.Count(check => check.IsSmall)} and Z3 confirmed {answers.Count("unsat")} of {large.Count}; "
            + $"{faults.Length} faults");
        return faults.Length;
    }

    private static string[] AskPeer(List<FinderCheck> checks)
    {
        string file = Path.GetTempFileName();
        File.WriteAllLines(file, checks.Select(Question));
        string output = checks.Count == 0 ? "" : CommandRun.Of("z3", "-smt2", "-t:300", file).Output;
        File.Delete(file);
        return output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }

    /// <summary>The question in SMT-LIB, over a sort with as many values as there are elements.</summary>
    private static string Question(FinderCheck check, int number)
    {
        // Z3 remembers a sort after `pop`, so each question has its own.
        string sort = $"E{number}";
        var setting = check.Setting;
        var domain = setting.Names.Usual(check.Size).Names;
        var functions = setting.Assumptions.OfType<FunctionAssumption>().Select(function => function.Graph);
        var symbols =
            from symbol in setting.Signature.Symbols
            let isFunction = functions.Contains(symbol)
            let arguments = string.Join(' ', Enumerable.Repeat(sort, symbol.Arity - (isFunction ? 1 : 0)))
            select $"(declare-fun {symbol.Name} ({arguments}) {(isFunction ? sort : "Bool")})";
        var (more, less) = (FormulaOf(check.Side), FormulaOf(1 - check.Side));
        return $"(push) (declare-datatypes () (({sort} {string.Join(' ', domain)}))) {string.Concat(symbols)}"
            + string.Concat(more.Columns.Select(column => $"(declare-const {column} {sort})"))
            + $"(assert {Write(more.Body & !less.Body)}) (check-sat) (pop)";

        OpenFormula FormulaOf(int side) => ((LogicQuery)setting.Texts[side]).Formula;

        string Write(Formula formula) => formula switch
        {
            Truth(var value) => value ? "true" : "false",
            Not(var operand) => $"(not {Write(operand)})",
            Compound(var connective, var left, var right) => $"({Operator(connective)} {Write(left)} {Write(right)})",
            Quantification(var kind, var variables, var body) => variables.Aggregate(Write(body), (inner, variable) =>
                Apply(
                    kind == Quantifier.Exists ? "or" : "and",
                    domain.Select(x => $"(let (({variable} {x})) {inner})"))),
            _ => Apply((formula as Atom)?.Predicate ?? "=", formula.Arguments().Select(WriteTerm)),
        };
    }

    private static string Operator(Connective connective) => connective switch
    {
        Connective.And => "and",
        Connective.Or => "or",
        Connective.Implies => "=>",
        _ => "=",
    };

    private static string WriteTerm(Term term) => term switch
    {
        Application(var function, var arguments) => Apply(function, arguments.Select(WriteTerm)),
        Constant(var name) => name,
        _ => ((Variable)term).Name,
    };

    private static string Apply(string name, IEnumerable<string> arguments) =>
        $"({name} {string.Join(' ', arguments)})";
}
