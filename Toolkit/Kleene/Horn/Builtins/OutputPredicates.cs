namespace Kleene.Horn.Builtins;

/// <summary>
/// The built-in predicates that write. Where nobody reads the output, they only check their arguments.
/// </summary>
internal static class OutputPredicates
{
    public static bool Write(Compound goal, IUnifier unifier)
    {
        var meter = unifier.Meter;
        Emit(Text(goal[0], meter, quotes: goal.Name is "print" or "writeq"), meter);
        return goal.Name != "writeln" || Emit("\n", meter);
    }

    /// <summary><c>'$write'(Term, Quoted, IgnoresOperators, NumbersVariables, Spacious, Priority)</c>.</summary>
    public static bool WriteWithOptions(Compound goal, IUnifier unifier)
    {
        var meter = unifier.Meter;
        var printer = new TermPrinter(IsSet(2) ? Operators.None : meter.Operators, keepsNames: false)
        {
            Names = meter.Output?.Names ?? [],
            Quotes = IsSet(1),
            NumbersVariables = IsSet(3),
            IsSpacious = IsSet(4),
        };
        return Emit(Text(goal[0], meter, printer, Count(goal, goal[5], meter)), meter);

        bool IsSet(int place) => goal[place] is Compound { Name: "true" };
    }

    public static bool Tab(Compound goal, IUnifier unifier)
    {
        var count = new Arithmetic(goal, unifier.Meter).Evaluate(goal[0]);
        return Emit(new string(' ', Count(goal, count, unifier.Meter)), unifier.Meter);
    }

    /// <summary><c>'$capture'</c>: what is written from now on is kept for the program.</summary>
    public static bool Capture(Compound _, IUnifier unifier)
    {
        unifier.Meter.Keep(8 * Meter.Node);
        unifier.Meter.Output = new Transcript { IsCaptured = true, Outer = unifier.Meter.Output };
        return true;
    }

    /// <summary><c>'$captured'(String)</c> ends the latest capture.</summary>
    public static bool Release(Compound goal, IUnifier unifier)
    {
        var meter = unifier.Meter;
        if (meter.Output is not { IsCaptured: true } captured)
        {
            return false;
        }

        string text = captured.Take();
        meter.Keep(-(8 * Meter.Node) - (2L * text.Length));
        meter.Output = captured.Outer;
        return unifier.Unify(goal[0], Texts.As(TextForm.String, text, meter));
    }

    public static bool Emit(string text, Meter meter)
    {
        meter.Output?.Write(text);
        if (meter.Output is { IsCaptured: true } captured)
        {
            meter.Keep(captured.IsCut ? throw HornErrors.TextTooLong() : 2L * text.Length);
        }

        return true;
    }

    public static int Count(Compound goal, Term term, Meter meter)
    {
        int count = term is Integer whole
            ? (int)System.Numerics.BigInteger.Clamp(whole.Value, 0, Transcript.MostCharacters)
            : throw TermPredicates.Misfit(goal, "integer", term);
        meter.Visit(count);
        return count;
    }

    public static string Text(Term term, Meter meter, bool quotes) => meter.Output is not { IsCut: false } output
        ? ""
        : Text(term, meter, new TermPrinter(meter.Operators, keepsNames: false)
        {
            Names = output.Names,
            Quotes = quotes,
            NumbersVariables = true,
        });

    private static string Text(Term term, Meter meter, TermPrinter printer, int priority = Operator.Highest)
    {
        string text = meter.Output is { IsCut: false } ? printer.Print(term, priority, Transcript.MostCharacters) : "";
        meter.Visit(4L * text.Length);
        return text;
    }
}
