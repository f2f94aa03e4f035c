using System.Globalization;
using System.Text;

namespace Kleene.Horn.Builtins;

/// <summary>
/// The built-in predicates that write. Where nobody reads the output, they only check their arguments.
/// </summary>
internal static class OutputPredicates
{
    public static bool Write(Compound goal, IUnifier unifier)
    {
        var meter = unifier.Meter;
        meter.Output?.Write(Text(goal[0], quotes: goal.Name is "print" or "writeq", meter));
        return goal.Name != "writeln" || NewLine(unifier);
    }

    public static bool NewLine(IUnifier unifier)
    {
        unifier.Meter.Output?.Write("\n");
        return true;
    }

    public static bool Tab(Compound goal, IUnifier unifier)
    {
        var count = new Arithmetic(goal, unifier.Meter).Evaluate(goal[0]);
        string spaces = new(' ', Count(goal, count, unifier.Meter));
        unifier.Meter.Output?.Write(spaces);
        return true;
    }

    /// <summary><c>format/1</c> and <c>format/2</c>. An argument that is not a list stands for a list of one.</summary>
    public static bool Format(Compound goal, IUnifier unifier)
    {
        var meter = unifier.Meter;
        var (items, tail) = Lists.Split(goal.Arity == 1 ? Lists.Empty : goal[1], meter);
        var arguments = new Queue<Term>(tail.IsEmptyList() ? items : [goal[1]]);
        string template = TextPredicates.Spelling(goal, goal[0], meter);
        meter.Visit(template.Length);
        var line = new StringBuilder();
        int lastStop = 0;
        int? fillAt = null;
        for (int at = 0; at < template.Length; at++)
        {
            if (template[at] != '~')
            {
                line.Append(template[at]);
                continue;
            }

            int? number = NumberAfter(ref at);
            switch (at < template.Length ? template[at] : throw GoalErrors.BadFormat(goal, "it ends in ~"))
            {
                case 't':
                    fillAt = line.Length;
                    break;
                case '|':
                    PadTo(number is { } column ? line.ToString().LastIndexOf('\n') + 1 + column : line.Length);
                    break;
                case '+':
                    PadTo(Math.Max(lastStop, line.ToString().LastIndexOf('\n') + 1) + (number ?? 8));
                    break;
                case var letter:
                    line.Append(Directive(goal, letter, number, Next, meter));
                    break;
            }
        }

        meter.Output?.Write(line.ToString());
        return arguments.Count == 0 ? true : throw GoalErrors.BadFormat(goal, "there are too many arguments");

        Term Next() =>
            arguments.TryDequeue(out var next) ? next : throw GoalErrors.BadFormat(goal, "there are too few arguments");

        int? NumberAfter(ref int at)
        {
            int start = ++at;
            if (template.AsSpan(at).StartsWith('*'))
            {
                at++;
                return Count(goal, Next(), meter);
            }

            while (at < template.Length && at < start + 6 && char.IsAsciiDigit(template[at]))
            {
                at++;
            }

            return at == start
                ? null
                : Count(goal, new Integer(long.Parse(template[start..at], CultureInfo.InvariantCulture)), meter);
        }

        void PadTo(int length)
        {
            meter.Visit(line.Length);
            line.Insert(fillAt ?? line.Length, " ", Math.Max(0, length - line.Length));
            (lastStop, fillAt) = (line.Length, null);
        }
    }

    private static string Directive(Compound goal, char letter, int? number, Func<Term> next, Meter meter) =>
        letter switch
        {
            '~' => "~",
            'n' => new string('\n', number ?? 1),
            'w' or 'a' => Text(next(), quotes: false, meter),
            'p' or 'q' => Text(next(), quotes: true, meter),
            's' => TextPredicates.Spelling(goal, next(), meter),
            'c' => TextPredicates.Spelling(goal, Lists.Of([.. Enumerable.Repeat(next(), number ?? 1)], meter), meter),
            'd' when number is null or 0 => next() is var whole && whole is Integer
                ? Text(whole, quotes: false, meter)
                : throw TermPredicates.Misfit(goal, "an integer", whole),
            'f' => Fixed(new Arithmetic(goal, meter).Evaluate(next()), number ?? 6),
            _ => throw GoalErrors.UnknownFormat(goal, $"~{number}{letter}"),
        };

    private static string Fixed(Term number, int places) => number is Integer whole
        ? whole.Value.ToString($"F{places}", CultureInfo.InvariantCulture)
        : ((Float)number).Value.ToString($"F{places}", CultureInfo.InvariantCulture);

    private static int Count(Compound goal, Term term, Meter meter)
    {
        int count = term is Integer whole
            ? (int)System.Numerics.BigInteger.Clamp(whole.Value, 0, Transcript.MostCharacters)
            : throw TermPredicates.Misfit(goal, "an integer", term);
        meter.Visit(count);
        return count;
    }

    private static string Text(Term term, bool quotes, Meter meter)
    {
        if (meter.Output is not { IsCut: false } output)
        {
            return "";
        }

        var printer = new TermPrinter(output.Operators, keepsNames: false) { Quotes = quotes };
        string text = printer.Print(term, most: Transcript.MostCharacters);
        meter.Visit(4L * text.Length);
        return text;
    }
}
