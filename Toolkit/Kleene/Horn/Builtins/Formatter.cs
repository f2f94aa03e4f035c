using System.Globalization;
using System.Numerics;
using System.Text;

namespace Kleene.Horn.Builtins;

/// <summary>One call of <c>format</c>. An argument that is not a list stands for a list of one.</summary>
internal sealed class Formatter(Compound goal, Meter meter)
{
    private const int MostDigits = 6;
    private const int MostPlaces = 1_000;

    private readonly string template = Texts.Of(goal, goal[0], meter);
    private readonly Queue<Term> arguments = [];

    // The text since the last column stop, and the places in it that may stretch.
    private readonly StringBuilder pending = new();
    private readonly List<(int At, string Filler)> fills = [];
    private int column = meter.Output?.Column ?? 0;
    private int lastStop;
    private int at;

    public bool Write()
    {
        var (items, tail) = Lists.Split(goal.Arity == 1 ? Lists.Empty : goal[1], meter);
        (tail.IsEmptyList() ? items : [goal[1]]).ForEach(arguments.Enqueue);
        try
        {
            while (template.IndexOf('~', at) is >= 0 and var tilde)
            {
                Append(template[at..tilde]);
                at = tilde + 1;
                Obey(Number(), Letter());
            }

            Append(template[at..]);
        }
        finally
        {
            Flush();
        }

        return arguments.Count == 0 ? true : throw GoalErrors.BadFormat(goal, "too many arguments");
    }

    private static string Grouped(BigInteger value, int places, bool hasCommas)
    {
        var whole = BigInteger.DivRem(BigInteger.Abs(value), BigInteger.Pow(10, places), out var fraction);
        return (value < 0 ? "-" : "")
            + whole.ToString(hasCommas ? "N0" : "D", CultureInfo.InvariantCulture)
            + (places == 0 ? "" : "." + fraction.ToString($"D{places}", CultureInfo.InvariantCulture));
    }

    private char Letter() =>
        at < template.Length ? template[at++] : throw GoalErrors.BadFormat(goal, "truncated format specification");

    private Term Next() =>
        arguments.TryDequeue(out var next) ? next : throw GoalErrors.BadFormat(goal, "not enough arguments");

    /// <summary>The argument of a directive: digits, a character after a backquote, or <c>*</c> for the next.</summary>
    private int? Number()
    {
        if (template.AsSpan(at) is ['*' or '`', ..])
        {
            return Letter() == '*' ? OutputPredicates.Count(goal, Next(), meter) : Letter();
        }

        string digits = string.Concat(
            template[at..Math.Min(template.Length, at + MostDigits)].TakeWhile(char.IsAsciiDigit));
        at += digits.Length;
        return digits == "" ? null : int.Parse(digits, CultureInfo.InvariantCulture);
    }

    private void Obey(int? number, char letter)
    {
        meter.Visit(10);
        switch (letter)
        {
            case 't':
                fills.Add((pending.Length, Texts.Letter(goal, new Integer(number ?? ' ')).ToString()));
                break;
            case '|':
                PadTo(number ?? column);
                break;
            case '+':
                PadTo(lastStop + (number ?? 8));
                break;
            case 'i':
                Next();
                break;
            default:
                Append(TextOf(number, letter));
                break;
        }
    }

    private string TextOf(int? number, char letter) => letter switch
    {
        '~' => "~",
        'n' => new string('\n', number ?? 1),
        'N' => column == 0 ? "" : "\n",
        'w' => OutputPredicates.Text(Next(), meter, quotes: false),
        'p' or 'q' => OutputPredicates.Text(Next(), meter, quotes: true),
        'a' or 's' => Spelling(letter, Next()),
        'c' => Next() is var code && code is Integer
            ? string.Concat(Enumerable.Repeat(Texts.Letter(goal, code), number ?? 1))
            : throw GoalErrors.MisfitForFormat(goal, letter, code),
        'd' or 'D' => Grouped(Whole(letter), Places(number ?? 0), hasCommas: letter == 'D'),
        'f' => Value() is var value && value is Integer whole
            ? whole.Value.ToString($"F{Places(number ?? 6)}", CultureInfo.InvariantCulture)
            : ((Float)value).Value.ToString($"F{Places(number ?? 6)}", CultureInfo.InvariantCulture),
        'e' => Exponential(Arithmetic.ToDouble(Value()), Places(number ?? 6)),
        'r' when number is >= 2 and <= 36 => InRadix(Whole(letter), number.Value),
        'R' when number is >= 2 and <= 36 => InRadix(Whole(letter), number.Value).ToUpperInvariant(),
        'r' or 'R' => throw GoalErrors.BadFormat(goal, "~r needs a radix from 2 to 36, as in ~8r"),
        'g' or 'h' or 'k' or 'I' or 'W' or '@' or ':' => throw GoalErrors.UnknownFormat(goal, $"~{letter}"),
        _ => throw GoalErrors.NoSuch(goal, "format_character", Compound.Of($"{letter}")),
    };

    private string Spelling(char letter, Term text) => text is Compound { Arity: > 0 } list && !list.IsCell()
        ? throw GoalErrors.MisfitForFormat(goal, letter, text)
        : letter == 'a' && text.IsEmptyList() ? "[]" : Texts.Of(goal, text, meter);

    private int Places(int count) =>
        count <= MostPlaces ? count : throw GoalErrors.BadFormat(goal, $"more than {MostPlaces:N0} decimal places");

    private Term Value()
    {
        var value = new Arithmetic(goal, meter).Evaluate(Next());
        long words = ((value as Integer)?.ExtraBytes ?? 0) / 8;
        meter.Visit(words * words);
        return value;
    }

    private BigInteger Whole(char letter) => Value() is var value && value is Integer whole
        ? whole.Value
        : throw GoalErrors.MisfitForFormat(goal, letter, value);

    /// <summary>The host gives an exponent three digits, and C two.</summary>
    private static string Exponential(double value, int places) =>
        value.ToString($"e{places}", CultureInfo.InvariantCulture).Replace("e+0", "e+").Replace("e-0", "e-");

    private string InRadix(BigInteger value, int radix)
    {
        Stack<char> digits = [];
        for (var rest = BigInteger.Abs(value); rest > 0 || digits.Count == 0; rest /= radix)
        {
            meter.Visit(rest.GetBitLength() / 16);
            digits.Push("0123456789abcdefghijklmnopqrstuvwxyz"[(int)(rest % radix)]);
        }

        return (value < 0 ? "-" : "") + string.Concat(digits);
    }

    private void Append(string text)
    {
        meter.Make(2L * text.Length);
        pending.Append(text);
        column = Transcript.ColumnAfter(column, text);
        if (text.Contains('\n'))
        {
            Flush();
            lastStop = 0;
        }
    }

    /// <summary>The places that stretch share the room evenly, and the last ones get what is left over.</summary>
    private void PadTo(int stop)
    {
        int room = Math.Max(0, stop - column);
        meter.Visit(room + ((long)fills.Count * pending.Length / 16));
        fills.AddRange(fills.Count == 0 ? [(pending.Length, " ")] : []);
        foreach (var (fromEnd, (place, filler)) in Enumerable.Reverse(fills).Index())
        {
            pending.Insert(place, filler, (room / fills.Count) + (fromEnd < room % fills.Count ? 1 : 0));
        }

        lastStop = column += room;
        Flush();
    }

    private void Flush()
    {
        string text = pending.ToString();
        pending.Clear();
        fills.Clear();
        OutputPredicates.Emit(text, meter);
    }
}
