using Kleene.Core;

namespace Kleene.ModelChecking.Smv.Syntax;

/// <summary>
/// Reads formulas given apart from the model. Besides NuSMV's operators they may use W, R and the mu-calculus.
/// Each may have the keyword of a specification before it; a line break or a semicolon ends it.
/// </summary>
internal sealed class GivenFormulaParser(SourceText source, DiagnosticBag diagnostics, Limits limits)
    : ExpressionParser(source, Vocabulary.OfFormulas, diagnostics, limits)
{
    private const int MostJoinedOperators = 8;

    private readonly List<string> boundVariables = [];

    /// <summary>Operators may be written without spaces, as in <c>GF p</c>, where no variable could stand.</summary>
    protected override bool AtPrefixTemporal =>
        base.AtPrefixTemporal
        || (Word is { Length: > 1 and <= MostJoinedOperators } && Word.All("AEXFG".Contains)
            && BeginsOperand(Peek()) && Peek().Text is not ("[" or "-") && Peek().Span.Line == Current.Span.Line);

    protected override bool AtBinaryTense => base.AtBinaryTense || Word is "W" or "R";

    private bool AtNewLine => Current.Span.Line > Previous.Span.Line;

    public List<SpecificationSyntax>? ParseAll()
    {
        List<SpecificationSyntax> formulas = [];
        Attempt(() =>
        {
            do
            {
                formulas.Add(ParseFormula());
            }
            while (!AtEnd);
        });
        return Failed ? null : formulas;
    }

    protected override Expression? TryParseTemporal()
    {
        var first = Current;
        string word = Word;
        if (word is "mu" or "nu" && Peek().Kind == TokenKind.Name && Peek(2).Is("."))
        {
            return ParseFixpoint();
        }

        if (boundVariables.Contains(word))
        {
            return new BoundVariable(word) { Span = Advance().Span };
        }

        if (word is "<>" or "[]")
        {
            Advance();
            return new TemporalOperation(word, [ParseTemporalOperand()]) { Span = From(first) };
        }

        if (word is "<" or "[")
        {
            Diagnostics.NoActions(first.Span);
            throw GiveUp();
        }

        return base.TryParseTemporal();
    }

    private SpecificationSyntax ParseFormula()
    {
        SpecificationKind? kind = null;
        if (Vocabulary.SpecificationKeywords.TryGetValue(Word, out var declared))
        {
            Advance();
            kind = declared;
        }

        var formula = ParseSpecification(kind);
        if (!Accept(";") && !AtEnd && !AtNewLine)
        {
            throw Unexpected("an operator", "Join the parts with an operator such as '&', or check the parentheses.");
        }

        return formula;
    }

    private TemporalOperation ParseFixpoint()
    {
        var first = Advance();
        string variable = Advance().Text;
        Advance();
        boundVariables.Add(variable);
        var body = ParseExpression();
        boundVariables.RemoveAt(boundVariables.Count - 1);
        return new TemporalOperation(Vocabulary.WordOf(first), [body]) { Variable = variable, Span = From(first) };
    }
}
