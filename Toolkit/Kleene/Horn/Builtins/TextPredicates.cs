using System.Text;
using Kleene.Core;

namespace Kleene.Horn.Builtins;

/// <summary>The built-in predicates that turn one form of a text into another.</summary>
internal static class TextPredicates
{
    /// <summary>Such as <c>atom_codes</c>: the two arguments are one text in two forms.</summary>
    public static Builtin Converting(TextForm first, TextForm second) => (goal, unifier) =>
    {
        var meter = unifier.Meter;
        if (goal[0] is Variable)
        {
            return unifier.Unify(goal[0], Texts.As(first, Texts.Of(goal, goal[1], meter), meter));
        }

        string text = first == TextForm.Atom && second != TextForm.String
            ? Texts.OfConstant(goal, goal[0], meter)
            : Texts.Of(goal, goal[0], meter);
        return IsSpelt(goal[1], meter)
            ? Texts.Of(goal, goal[1], meter) == text
            : unifier.Unify(goal[1], Texts.As(second, text, meter));
    };

    /// <summary>Such as <c>upcase_atom</c>: the second argument is a function of the first.</summary>
    public static Builtin Mapping(TextForm form, Func<string, string> change) => (goal, unifier) =>
        Give(goal[1], form, change(Texts.Of(goal, goal[0], unifier.Meter)), unifier);

    /// <summary><c>number_codes</c> and <c>number_chars</c>; and <c>name</c>, which makes a number if it can.</summary>
    public static Builtin OfNumber(TextForm form) => (goal, unifier) =>
    {
        var meter = unifier.Meter;
        bool isName = goal.Name == "name";
        if (goal[0] is not Variable && (isName || !IsSpelt(goal[1], meter)))
        {
            return isName || goal[0] is Integer or Float
                ? unifier.Unify(goal[1], Texts.As(form, Texts.OfConstant(goal, goal[0], meter), meter))
                : throw GoalErrors.WrongType(goal, "number", goal[0]);
        }

        string text = Texts.Of(goal, goal[1], meter);
        return unifier.Unify(goal[0], Texts.AsNumber(text, meter)
            ?? (isName ? Texts.As(TextForm.Atom, text, meter) : throw GoalErrors.Unreadable(goal, text, "number")));
    };

    /// <summary><c>atom_number</c> and <c>number_string</c>, which fail on a text that is no number.</summary>
    public static Builtin ReadingNumber(TextForm form, int textAt) => (goal, unifier) =>
    {
        var (meter, text, number) = (unifier.Meter, goal[textAt], goal[1 - textAt]);
        if (text is Variable)
        {
            return number is Integer or Float
                ? unifier.Unify(text, Texts.As(form, Texts.OfConstant(goal, number, meter), meter))
                : throw TermPredicates.Misfit(goal, "number", number);
        }

        string spelling = form == TextForm.String ? Texts.Of(goal, text, meter)
            : text is Integer or Float ? throw GoalErrors.WrongType(goal, "atom", text)
            : Texts.OfConstant(goal, text, meter);
        return spelling is not [' ', ..] && Texts.AsNumber(spelling, meter) is { } read && unifier.Unify(number, read);
    };

    /// <summary><c>atom_length</c> and <c>string_length</c>.</summary>
    public static bool Length(Compound goal, IUnifier unifier)
    {
        int length = Texts.Length(Texts.Of(goal, goal[0], unifier.Meter));
        return goal[1] is Variable or Integer
            ? unifier.Unify(goal[1], new Integer(length))
            : throw GoalErrors.WrongType(goal, "integer", goal[1]);
    }

    public static bool CharCode(Compound goal, IUnifier unifier) => (goal[0], goal[1]) switch
    {
        (Integer, _) => throw GoalErrors.WrongType(goal, "character", goal[0]),
        (_, not (Variable or Integer)) => throw GoalErrors.WrongType(goal, "integer", goal[1]),
        (Variable, var code) => unifier.Unify(goal[0], Texts.As(TextForm.Chars, Texts.Letter(goal, code))),
        var (letter, code) => unifier.Unify(code, Texts.As(TextForm.Codes, Texts.Letter(goal, letter))),
    };

    /// <summary><c>'$read'(Text, Term, Bindings)</c>: the term that a text spells, and its named variables.</summary>
    public static bool Read(Compound goal, IUnifier unifier)
    {
        var meter = unifier.Meter;
        string text = Texts.Of(goal, goal[0], meter);
        meter.Make((long)Meter.Node * (20 + text.Length));
        meter.Visit(40L * text.Length);
        var source = new SourceText("text", string.IsNullOrWhiteSpace(text) ? "end_of_file" : text);
        if (HornParser.ParseTerm(source, new DiagnosticBag(), meter.Budget.Limits, meter.Operators)
            is not var (read, _))
        {
            throw GoalErrors.Unreadable(goal, text, "term");
        }

        var term = read.Copy(meter);
        var bindings = new Question(term).Variables.Select(named => Compound.Of("=", Compound.Of(named.Name), named));
        return unifier.Unify(goal[1], term) && unifier.Unify(goal[2], Lists.Of([.. bindings], meter));
    }

    public static string WithSingleSpaces(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Unifies a place with a text. A constant that is there already may have any form.</summary>
    public static bool Give(Term place, TextForm form, string text, IUnifier unifier) =>
        place.Resolved is Variable or Compound { Arity: > 0 }
            ? unifier.Unify(place, Texts.As(form, text, unifier.Meter))
            : Texts.OfConstant(Clause.True, place.Resolved, unifier.Meter) == text;

    /// <summary>Whether a term is a string, or a whole list of characters or codes.</summary>
    private static bool IsSpelt(Term term, Meter meter) => term is Quotation
        || (Lists.Split(term, meter) is var (items, tail)
            && tail.IsEmptyList()
            && items.TrueForAll(item => Texts.AsLetter(item) is Rune));
}
