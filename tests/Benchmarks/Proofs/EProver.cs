using Kleene.Logic;

namespace Kleene.Benchmarks.Proofs;

/// <summary>Asks the theorem prover E about a first-order sentence, which it writes in the TPTP format.</summary>
internal sealed class EProver
{
    private readonly Dictionary<string, int> numbers = [];

    /// <summary>Whether the sentence is valid, null if E does not know in time; and the time of the process.</summary>
    public static (bool? IsValid, double Seconds) Ask(Formula sentence, string folder, int mostSeconds)
    {
        string path = Path.Combine(folder, "problem.p");
        File.WriteAllText(path, $"fof(goal, conjecture, {new EProver().Write(sentence)}).\n");
        var run = CommandRun.Of("eprover", "--auto", "--silent", $"--cpu-limit={mostSeconds}", path);
        return (
            run.Output.Contains("SZS status Theorem") ? true
            : run.Output.Contains("SZS status CounterSatisfiable") ? false
            : null,
            run.Seconds);
    }

    private string Write(Formula formula) => formula switch
    {
        Truth(var value) => value ? "$true" : "$false",
        Atom(var predicate, var arguments) => Call($"p{Number(predicate)}", arguments),
        Equality(var left, var right) => $"({Write(left)} = {Write(right)})",
        Not(var operand) => $"(~ {Write(operand)})",
        Compound(var connective, var left, var right) =>
            $"({Write(left)} {Notation.Of(connective).Replace('-', '=')} {Write(right)})",
        Quantification(var quantifier, var variables, var body) =>
            (quantifier == Quantifier.Exists ? "(?" : "(!")
            + $" [{string.Join(", ", variables.Select(Write))}] : {Write(body)})",
        _ => throw new ArgumentException("TPTP has no fixpoints.", nameof(formula)),
    };

    private string Write(Term term) => term switch
    {
        Variable(var name) => $"X{Number(name)}",
        Application(var function, var arguments) => Call($"f{Number(function)}", arguments),
        _ => $"c{Number(((Constant)term).Name)}",
    };

    private string Call(string symbol, IReadOnlyList<Term> arguments) =>
        arguments.Count == 0 ? symbol : $"{symbol}({string.Join(", ", arguments.Select(Write))})";

    private int Number(string name) => numbers.TryAdd(name, numbers.Count) ? numbers.Count - 1 : numbers[name];
}
