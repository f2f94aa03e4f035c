using System.Text;
using Kleene.Core;

namespace Kleene.Horn.Builtins;

/// <summary>The built-in predicates between a constant and the list of its characters.</summary>
internal static class TextPredicates
{
    /// <summary>
    /// <c>atom_codes</c>, <c>atom_chars</c>, <c>number_codes</c>, <c>number_chars</c>, and <c>name</c>, which makes a
    /// number where it can.
    /// </summary>
    public static bool Spell(Compound goal, IUnifier unifier)
    {
        var meter = unifier.Meter;
        if (goal[0] is not Variable)
        {
            bool wantsAtoms = goal.Name.EndsWith("chars", StringComparison.Ordinal);
            string spelling = TextOf(goal, goal[0]);
            meter.Make(2L * Meter.Node * spelling.Length);
            var letters = spelling.EnumerateRunes()
                .Select(Term (rune) => wantsAtoms ? Compound.Of(rune.ToString()) : new Integer(rune.Value));
            return unifier.Unify(goal[1], Lists.Of([.. letters], meter));
        }

        string text = goal[1] is Quotation quotation
            ? quotation.Text
            : string.Concat(TermPredicates.Items(goal, goal[1], meter).Select(item => Letter(goal, item)));
        meter.Make((2 * Meter.Node) + (2L * text.Length));
        var number = goal.Name.StartsWith("atom", StringComparison.Ordinal) ? null : AsNumber(text, meter);
        return number is null && goal.Name.StartsWith("number", StringComparison.Ordinal)
            ? throw GoalErrors.WrongType(goal, "a number", Compound.Of(text))
            : unifier.Unify(goal[0], number ?? Compound.Of(text));
    }

    /// <summary>The text of a constant, or of a list of characters or codes.</summary>
    public static string Spelling(Compound goal, Term text, Meter meter) =>
        text is Compound list && (list.IsCell() || list.IsEmptyList())
            ? string.Concat(TermPredicates.Items(goal, list, meter).Select(item => Letter(goal, item)))
            : TextOf(goal, text);

    private static string TextOf(Compound goal, Term constant) => constant switch
    {
        Compound { Arity: 0 } atom => atom.Name,
        Quotation quotation => quotation.Text,
        Integer or Float => new TermPrinter(Operators.Standard).Print(constant),
        _ => throw TermPredicates.Misfit(goal, "a constant", constant),
    };

    private static string Letter(Compound goal, Term item) => item switch
    {
        Integer { Small: >= 0 and <= int.MaxValue } code when Rune.TryCreate((int)code.Small, out var rune) =>
            rune.ToString(),
        Compound { Arity: 0 } atom when atom.Name.EnumerateRunes().Count() == 1 => atom.Name,
        _ => throw TermPredicates.Misfit(goal, "a character", item),
    };

    private static Term? AsNumber(string text, Meter meter)
    {
        if (text.TrimStart() is not ([>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..]) || text.EndsWith('.'))
        {
            return null;
        }

        meter.Visit(200 + ((long)text.Length * text.Length / 1_000));
        var source = new SourceText("number", $"n({text})");
        var term = HornParser.ParseQuestion(source, Operators.Standard, new DiagnosticBag(), meter.Budget.Limits);
        return term is Compound { Arity: 1 } holder && holder[0] is Integer or Float ? holder[0] : null;
    }
}
