using System.Text;
using Kleene.Core;

namespace Kleene.Horn.Builtins;

/// <summary>The forms that a text takes in Prolog.</summary>
internal enum TextForm
{
    Atom,
    String,
    Codes,
    Chars,
}

/// <summary>Between terms and the texts that they spell. The goal is only there to be blamed.</summary>
internal static class Texts
{
    /// <summary>The text of a constant.</summary>
    public static string OfConstant(Compound goal, Term constant, Meter meter)
    {
        string text = constant switch
        {
            Compound { Arity: 0 } atom => atom.Name,
            Quotation quotation => quotation.Text,
            Integer or Float => Written(constant, meter, new TermPrinter(Operators.Standard)),
            _ => throw TermPredicates.Misfit(goal, TypeFor(goal, constant), constant),
        };
        meter.Visit(1 + (text.Length / 4));
        return text;
    }

    /// <summary>The text of a constant, or of a list of characters or codes.</summary>
    public static string Of(Compound goal, Term text, Meter meter) =>
        text is Compound list && (list.IsCell() || list.IsEmptyList())
            ? string.Concat(TermPredicates.Items(goal, list, meter).Select(item => Letter(goal, item).ToString()))
            : OfConstant(goal, text, meter);

    public static Rune Letter(Compound goal, Term item) =>
        AsLetter(item) ?? throw TermPredicates.Misfit(goal, item is Integer ? "character_code" : "character", item);

    public static Rune? AsLetter(Term item) => item switch
    {
        Integer { Small: >= 0 and <= int.MaxValue } code when Rune.TryCreate((int)code.Small, out var rune) => rune,
        Compound { Arity: 0, Name.Length: 1 or 2 } atom when Length(atom.Name) == 1 =>
            atom.Name.EnumerateRunes().First(),
        _ => null,
    };

    public static int Length(string text) => text.Length - text.Count(char.IsLowSurrogate);

    public static Term As(TextForm form, string text, Meter meter)
    {
        long perLetter = form is TextForm.Atom or TextForm.String ? 2 : 2 * Meter.Node;
        meter.Make((2 * Meter.Node) + (perLetter * text.Length));
        return form switch
        {
            TextForm.Atom => Compound.Of(text),
            TextForm.String => new Quotation(text),
            _ => Lists.Of([.. text.EnumerateRunes().Select(rune => As(form, rune))], meter),
        };
    }

    public static Term As(TextForm form, Rune letter) =>
        form == TextForm.Codes ? new Integer(letter.Value) : Compound.Of(letter.ToString());

    /// <summary>A term as a printer writes it, for the program's own use. It is never cut short.</summary>
    public static string Written(Term term, Meter meter, TermPrinter printer, int priority = Operator.Highest)
    {
        // A large integer takes time in the square of its length.
        long words = ((term as Integer)?.ExtraBytes ?? 0) / 8;
        meter.Visit(words * words / 4);
        string text = printer.Print(term, priority, (int)Math.Min(Transcript.MostCharacters, meter.Budget.Left + 1));
        meter.Visit(20 + (4L * text.Length));
        return text.Length <= Transcript.MostCharacters ? text : throw HornErrors.TextTooLong();
    }

    /// <summary>The number that a text spells, with a sign or spaces before it; null if there is none.</summary>
    public static Term? AsNumber(string text, Meter meter)
    {
        string digits = text.TrimStart() is ['+', >= '0' and <= '9', ..] signed ? signed[1..] : text.TrimStart();
        if (digits is not ([>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..]))
        {
            return null;
        }

        meter.Visit(200 + ((long)text.Length * text.Length / 1_000));
        var source = new SourceText("number", digits);
        var lexer = new TermLexer(source, new DiagnosticBag());
        var token = lexer.Next();
        return (token.Kind == TokenKind.Number ? token : lexer.Next()).Span.End == digits.Length
            && HornParser.ParseTerm(source, new DiagnosticBag(), meter.Budget.Limits, Operators.Standard)
                is ((Integer or Float) and var number, _)
            ? number
            : null;
    }

    /// <summary>What SWI-Prolog says that it wanted, which depends on the predicate.</summary>
    private static string TypeFor(Compound goal, Term found) => goal.Name switch
    {
        "atom_chars" or "atom_codes" or "string_chars" or "string_codes" when found != goal[0] => "list",
        "number_string" or "number_codes" or "number_chars" => "list",
        "atom_chars" or "atom_codes" or "atom_number" or "sub_atom" => "atom",
        "atom_string" or "string_to_atom" or "sub_string" => "string",
        "atom_concat" or "string_concat" or "name" or "upcase_atom" or "downcase_atom" or "string_upper"
            or "string_lower" or "$single_spaces" => "atomic",
        _ => "text",
    };
}
