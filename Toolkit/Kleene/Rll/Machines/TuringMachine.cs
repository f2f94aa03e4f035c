using System.Numerics;
using Kleene.Core;
using Kleene.Rll.Values;

namespace Kleene.Rll.Machines;

/// <summary>Where the head goes after it has written.</summary>
public enum Move
{
    /// <summary><c>L</c>.</summary>
    Left,

    /// <summary><c>N</c>: it stays.</summary>
    None,

    /// <summary><c>R</c>.</summary>
    Right,
}

/// <summary>
/// One line of a machine. <c>*</c> among the symbols read stands for all that have no rule of their own in this state,
/// and as the symbol written for the one that was read.
/// </summary>
public sealed record Transition(string State, ValueList<string> Reads, string Next, string Write, Move Move) : Node
{
    /// <summary>The line, as in <c>scan 1 , -&gt; scan * R</c>.</summary>
    public override string ToString() => MachinePrinter.Print(this);
}

/// <summary>
/// A deterministic machine with one tape, and the polynomial that bounds its steps: the coefficients of 1, n, n² and
/// so on, where n is the number of symbols of its input (section 6).
/// </summary>
public sealed record TuringMachine(string Start, ValueList<int> Time, ValueList<Transition> Transitions) : Node
{
    /// <summary>The state in which every machine stops. It has no rules.</summary>
    public const string Halt = "halt";

    /// <summary>What a <see cref="Transition"/> has for any symbol.</summary>
    public const string Any = "*";

    /// <summary>The list that <c>--query</c> puts on the tape. Without it, the machine is a function of one.</summary>
    public Value? Input { get; init; }

    /// <summary>The halting state, the start, and the others in order of mention.</summary>
    public IEnumerable<string> States() =>
        new[] { Halt, Start }.Concat(Transitions.SelectMany(rule => new[] { rule.State, rule.Next })).Distinct();

    /// <summary>The blank, the four symbols of lists, and the machine's own in order of mention.</summary>
    public IEnumerable<string> Symbols() => TapeCode.Symbols
        .Concat(Transitions.SelectMany(rule => rule.Reads.Append(rule.Write)))
        .Where(symbol => symbol != Any)
        .Distinct();

    /// <summary>
    /// Section 6.2: <c>clock(n)</c> is the number of steps that the machine may take, by Horner's rule. A program with
    /// this definition has to import <c>horner</c>.
    /// </summary>
    public Definition Clock()
    {
        var n = new Name("n");
        var body = Time
            .Reverse()
            .Select(Expression (coefficient) => new Numeral(coefficient))
            .DefaultIfEmpty(new Numeral(0))
            .Aggregate((higher, coefficient) => Call.Of("horner", higher, n, coefficient));
        return new Definition(new Name("clock"), new Lambda([n], body));
    }

    /// <summary>The text of the machine. An input follows as a comment.</summary>
    public override string ToString() =>
        MachinePrinter.Print(this) + (Input is null ? "" : $"% query: {Input.Print()}\n");

    internal BigInteger StepsAllowed(int inputLength) =>
        Time.Reverse().Aggregate(BigInteger.Zero, (higher, coefficient) => (higher * inputLength) + coefficient);

    /// <summary>Finds the rule for a state and a symbol, with <c>*</c> replaced in what it writes.</summary>
    internal Func<string, string, Transition?> Rules()
    {
        var table = Transitions
            .SelectMany(rule => rule.Reads.Select(symbol => KeyValuePair.Create((rule.State, symbol), rule)))
            .ToDictionary();
        return (state, symbol) =>
        {
            var rule = table.GetValueOrDefault((state, symbol)) ?? table.GetValueOrDefault((state, Any));
            return rule?.Write == Any ? rule with { Write = symbol } : rule;
        };
    }
}
