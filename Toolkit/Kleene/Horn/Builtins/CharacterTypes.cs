using System.Text;

namespace Kleene.Horn.Builtins;

/// <summary><c>char_type</c> and <c>code_type</c>. An unbound character ranges over ASCII.</summary>
internal static class CharacterTypes
{
    private const int Ascii = 128;

    public static Enumerating Testing(TextForm form) => (goal, meter) =>
    {
        var type = goal[1] as Compound ?? throw GoalErrors.Unavailable(
            goal, "the types of a character are not listed", "Name the type, such as alpha, digit(Weight) or upper.");
        IEnumerable<Rune> letters = goal[0] switch
        {
            Variable => Enumerable.Range(0, Ascii).Select(code => new Rune(code)),
            Quotation quotation => [Texts.Letter(goal, Compound.Of(quotation.Text))],
            var given => [Texts.Letter(goal, given)],
        };
        meter.Visit(goal[0] is Variable ? 20 * Ascii : 20);
        return
            from letter in letters
            let value = type.Arity == 1 ? ValueOf(goal, type, letter, form) : null
            where type.Arity == 1 ? value is not null : Has(goal, type, letter)
            select (Attempt)(unifier => (goal[0] is not Variable || unifier.Unify(goal[0], Texts.As(form, letter)))
                && (value is null || (type.Name is not ("digit" or "xdigit") && Texts.AsLetter(type[0]) is { } given
                    ? given == Texts.AsLetter(value)
                    : unifier.Unify(type[0], value))));
    };

    private static bool Has(Compound goal, Compound type, Rune letter) => (type.Arity == 0 ? type.Name : "") switch
    {
        "alnum" => Rune.IsLetterOrDigit(letter),
        "alpha" => Rune.IsLetter(letter),
        "csym" => Rune.IsLetterOrDigit(letter) || letter.Value == '_',
        "csymf" => Rune.IsLetter(letter) || letter.Value == '_',
        "ascii" => letter.IsAscii,
        "white" => letter.Value is ' ' or '\t',
        "cntrl" => Rune.IsControl(letter),
        "digit" => letter.Value is >= '0' and <= '9',
        "space" => Rune.IsWhiteSpace(letter),
        "lower" => Rune.IsLower(letter),
        "upper" => Rune.IsUpper(letter),
        "punct" => Rune.IsPunctuation(letter) || Rune.IsSymbol(letter),
        "graph" => !Rune.IsWhiteSpace(letter) && !Rune.IsControl(letter),
        "print" => !Rune.IsControl(letter),
        "end_of_line" => letter.Value is '\n' or '\r',
        "newline" => letter.Value == '\n',
        "period" => letter.Value is '.' or '!' or '?',
        "quote" => letter.Value is '\'' or '"' or '`',
        "paren" => letter.Value is '(' or ')' or '[' or ']' or '{' or '}',
        _ => throw Unknown(goal, type),
    };

    private static Term? ValueOf(Compound goal, Compound type, Rune letter, TextForm form) => type.Name switch
    {
        "digit" => Weight("0123456789", letter),
        "xdigit" => Weight("0123456789abcdef", letter),
        "upper" => Rune.IsUpper(letter) ? Texts.As(form, Rune.ToLowerInvariant(letter)) : null,
        "lower" => Rune.IsLower(letter) ? Texts.As(form, Rune.ToUpperInvariant(letter)) : null,
        "to_lower" => Texts.As(form, Rune.ToUpperInvariant(letter)),
        "to_upper" => Texts.As(form, Rune.ToLowerInvariant(letter)),
        _ => throw Unknown(goal, type),
    };

    private static Integer? Weight(string digits, Rune letter) =>
        digits.IndexOf(letter.ToString(), StringComparison.OrdinalIgnoreCase) is >= 0 and var weight
            ? new Integer(weight)
            : null;

    private static GoalException Unknown(Compound goal, Compound type) => GoalErrors.Unavailable(
        goal, $"the type of character {type} is not available", "Compare the code that char_code gives.");
}
