using System.Globalization;
using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Rll.Machines;

/// <summary>Reads a machine: a line <c>start STATE</c>, a line <c>time POLYNOMIAL</c>, and one rule a line.</summary>
internal sealed partial class MachineParser : Parser
{
    private const string RuleForm = "Write a rule as 'state symbols -> next symbol move', as in: scan 1 , -> scan * R";
    private const string TimeForm =
        "Write a polynomial such as 2n^2 + n + 4, of degree at most 9, with coefficients below a million.";

    public static readonly Lexicon Symbols = new("-> →", "<", ">", ",", "*", "+", "^")
    {
        LineComments = ["%"],
        Keywords = ["start", "time", "L", "R", "N"],
    };

    private readonly List<Transition> transitions = [];
    private Token? start;
    private (ValueList<int> Coefficients, SourceSpan Span)? time;

    private MachineParser(SourceText source, DiagnosticBag diagnostics, Limits limits)
        : base(source, Symbols, diagnostics, limits)
    {
    }

    private bool AtNewLine => AtEnd || Current.Span.Line > Previous.Span.Line;

    public static TuringMachine? Parse(SourceText source, DiagnosticBag diagnostics, Limits limits)
    {
        var parser = new MachineParser(source, diagnostics, limits);
        parser.ParseStatements(parser.ParseLine, () => parser.AtNewLine);
        return parser.Failed ? null : parser.Finish(source.Whole with { Length = 0 });
    }

    [GeneratedRegex(@"^(?:(?<coefficient>[0-9]{1,6})\*?)?(?<n>n(?:\^(?<power>[0-9]))?)?(?<!\*)$")]
    private static partial Regex Monomial();

    private TuringMachine? Finish(SourceSpan beginning)
    {
        if (start is not { } first || time is not var (coefficients, span))
        {
            Diagnostics.MissingHeading(beginning, start is null ? "start scan" : "time 2n^2 + 4");
            return null;
        }

        HashSet<(string, string)> covered = [];
        HashSet<string> states = [TuringMachine.Halt, .. transitions.Select(rule => rule.State)];
        foreach (var rule in transitions)
        {
            if (rule.Reads.FirstOrDefault(symbol => !covered.Add((rule.State, symbol))) is { } repeated)
            {
                Diagnostics.SecondRule(rule.Span, rule.State, repeated);
            }
        }

        var targets = transitions
            .Select(rule => (State: rule.Next, rule.Span))
            .Prepend((State: first.Text, first.Span));
        var unknown = targets.Where(target => !states.Contains(target.State));
        foreach (var (state, place) in unknown.Take(DiagnosticBag.MostKept))
        {
            Diagnostics.StateWithoutRules(place, state, states);
        }

        return Failed ? null : new TuringMachine(first.Text, coefficients, [.. transitions]) { Span = span };
    }

    private void ParseLine()
    {
        var first = Current;
        if (start is null && Accept("start"))
        {
            start = ParseState();
        }
        else if (time is null && Accept("time"))
        {
            time = (ParsePolynomial(), From(first));
        }
        else
        {
            transitions.Add(ParseRule());
        }

        if (!AtNewLine)
        {
            throw Unexpected("the end of the line", "Put each rule on a line of its own.");
        }
    }

    private Transition ParseRule()
    {
        var first = Current.Is(TuringMachine.Halt)
            ? throw Unexpected("a state with rules", "The machine stops in 'halt', so no rule starts there.")
            : ParseState();
        List<string> reads = [ParseSymbol()];
        while (!AtNewLine && !Current.Is("->"))
        {
            reads.Add(ParseSymbol());
        }

        Expect("->", RuleForm);
        return new Transition(first.Text, [.. reads], ParseState().Text, ParseSymbol(), ParseMove())
        {
            Span = From(first),
        };
    }

    private Token ParseState() =>
        Current.Is("start") || Current.Is("time")
            ? throw Unexpected(
                "a state", "A machine has one 'start' line and one 'time' line, and no state of these names.")
            : Expect(TokenKind.Name, "a state", RuleForm);

    private string ParseSymbol() =>
        !AtNewLine && (Current.Kind is TokenKind.Name or TokenKind.Number || Current.Text is "<" or ">" or "," or "*")
            ? Advance().Text
            : throw Unexpected("a tape symbol", $"A symbol is one of < > 1 , _ * or a word. {RuleForm}");

    private Move ParseMove() =>
        Accept("L") ? Move.Left
        : Accept("R") ? Move.Right
        : Accept("N") ? Move.None
        : throw Unexpected("a move", "End the rule with L for left, R for right, or N for no move.");

    private ValueList<int> ParsePolynomial()
    {
        int[] coefficients = new int[10];
        do
        {
            var (first, written) = (Current, "");
            while (!AtNewLine && !Current.Is("+") && written.Length < 20)
            {
                written += Advance().Text;
            }

            var parts = Monomial().Match(written.Replace("²", "^2").Replace("³", "^3")).Groups;
            int power = Number(parts["power"]) ?? (parts["n"].Success ? 1 : 0);
            coefficients[power] += Number(parts["coefficient"]) ?? 1;
            if (parts[0].Length == 0 || coefficients[power] >= 1_000_000)
            {
                Diagnostics.UnexpectedToken(first, "a term of the polynomial", TimeForm);
                throw GiveUp();
            }
        }
        while (Accept("+"));
        return [.. coefficients[..(Math.Max(0, Array.FindLastIndex(coefficients, value => value > 0)) + 1)]];

        static int? Number(Group digits) =>
            digits.Success ? int.Parse(digits.Value, CultureInfo.InvariantCulture) : null;
    }
}
