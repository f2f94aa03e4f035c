using Kleene.Core;

namespace Kleene.Logic;

// Ways to write a quantifier that students bring from elsewhere. Each is recognised only to say what to write instead.
internal abstract partial class FormulaParser
{
    /// <summary>These are <c>all x …</c>, <c>Ax(P(x))</c>, and the <c>(x)</c> and <c>(Ex)</c> of older books.</summary>
    private void RejectUnknownQuantifier()
    {
        bool isInWords = AtName
            && IsQuantifierWord(Current.Text)
            && Peek().Kind == TokenKind.Name
            && BeginsAnotherFormula(Peek())
            && IsOnOneLine(Peek());
        bool isTyped = IsTypedQuantifier(Current)
            && (Peek().Is("(")
                ? IsName(Peek(2)) && char.IsUpper(Peek(2).Text[0]) && Peek(3).Is("(")
                : BeginsAnotherFormula(Peek()) && IsOnOneLine(Peek()));
        bool isBracketed = At("(")
            && IsName(Peek())
            && (Notation.LooksLikeVariable(Peek().Text) || IsTypedQuantifier(Peek()))
            && Peek(2).Is(")")
            && BeginsAnotherFormula(Peek(3))
            && IsOnOneLine(Peek(3));
        if (isInWords || isTyped || isBracketed)
        {
            Diagnostics.UnknownQuantifier(isBracketed ? Current.Span.Through(Peek(2).Span) : Current.Span);
            throw GiveUp();
        }

        bool IsOnOneLine(Token last) => last.Span.Line == Current.Span.Line;

        static bool IsQuantifierWord(string word) =>
            word.ToUpperInvariant() is "A" or "E" or "ALL" or "EVERY" or "FOR" or "SOME" or "EXIST" or "THERE";

        static bool IsTypedQuantifier(Token token) => IsName(token) && token.Text is ['A' or 'E', >= 'u' and <= 'z'];
    }

    /// <summary>These are <c>∃!x</c> and <c>∃=1 x</c>.</summary>
    private void RejectUniqueExistence(Token quantifier)
    {
        if (Current.Span.Text == "!" || (At("=") && Peek().Text.StartsWith('1')))
        {
            Diagnostics.UniqueExistence(quantifier.Span.Through(Current.Span));
            throw GiveUp();
        }
    }

    /// <summary>These are <c>∀x ∈ S</c>, <c>∀x : S. …</c> and <c>∀S(x) …</c>.</summary>
    private void RejectRange(Token quantifier, Variable last)
    {
        bool isAll = SymbolOf(quantifier) == "∀";
        bool isSet = Current.Text == "∈" || (Current.Is("in") && IsName(Peek()));
        bool isSort = At(":") && IsName(Peek()) && !Peek(2).Is("(")
            && BeginsAnotherFormula(Peek(Peek(2).Is(".") || Peek(2).Is(",") ? 3 : 2));
        if (isSet || isSort)
        {
            Diagnostics.BoundedQuantifier(Current.Span, isAll, last.Name, Peek().Text);
            throw GiveUp();
        }

        if (!Notation.LooksLikeVariable(last.Name)
            && At("(")
            && Notation.LooksLikeVariable(Peek().Text)
            && Peek(2).Is(")"))
        {
            Diagnostics.BoundedQuantifier(last.Span.Through(Peek(2).Span), isAll, Peek().Text, last.Name);
            throw GiveUp();
        }
    }
}
