using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>Reads what a line is called: <c>3.</c>, <c>(3)</c>, <c>C3:</c>, <c>step 3</c> and the like.</summary>
internal static class LabelReader
{
    /// <summary>After one of these, a number is the first of two parents, or a term.</summary>
    private static readonly string[] Joining = [",", "+", "&", "and", "with", "/", "<"];

    /// <summary>Null, with the cursor where it was, if there is none.</summary>
    public static Label? Read(Cursor cursor, Symbols symbols) => cursor.Try(() =>
    {
        cursor.Position += Lines.IsWord(cursor.Current, "step", "line") ? 1 : 0;
        string? closer = cursor.Current.Is("{") ? null : Lines.CloserOf(cursor.Current);
        cursor.Position += closer is null ? 0 : 1;
        var token = cursor.Advance();
        if ((closer is not null && !cursor.Accept(closer))
            || Joining.Any(cursor.Current.Is)
            || !(token.Kind == TokenKind.Number
                ? IsNumberOfLine(cursor, symbols)
                : IsNameOfLine(token, cursor, symbols)))
        {
            return null;
        }

        cursor.Accept(".", ")", ":", "=", ":=");
        cursor.Accept(")", ":", "|");
        return Label.Of(token);
    });

    /// <summary>Passes over the name of a set of clauses, as in <c>F = {…}</c>.</summary>
    public static void SkipNameOfSet(Cursor cursor) =>
        cursor.Position += cursor.Current.Kind == TokenKind.Name && cursor[1].Is("=") && cursor[2].Is("{") ? 2 : 0;

    private static bool IsNumberOfLine(Cursor after, Symbols symbols) =>
        !after.Current.Is("=") || (symbols.IsClosed && symbols.AritiesOfPredicate("=").Count == 0);

    /// <summary>In the exercise's own text, <c>p1</c> is a predicate unless a colon or a set follows it.</summary>
    private static bool IsNameOfLine(Token name, Cursor after, Symbols symbols) =>
        !Notation.LooksLikeVariable(name.Text)
        && (after.Current.Is(":")
            || (after.Current.Is("=") && after[1].Is("{"))
            || (symbols.IsClosed && symbols.AritiesOfPredicate(name.Text).Count == 0));
}
