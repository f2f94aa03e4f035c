using Kleene.Core;

namespace OwnLanguage;

internal sealed class PathParser(SourceText source, DiagnosticBag diagnostics, Limits limits)
    : Parser(source, Symbols, diagnostics, limits)
{
    public static Lexicon Symbols { get; } = new("|", "/", "*", "^", "(", ")") { LineComments = ["%"] };

    public PathExpression? Parse() => ParseWhole(ParseChoice);

    private PathExpression ParseChoice() =>
        LeftChain(ParseSequence, () => Current.Is("|"), (left, _, right) => new Choice(left, right));

    private PathExpression ParseSequence() =>
        LeftChain(ParseStep, () => Current.Is("/"), (first, _, second) => new Sequence(first, second));

    private PathExpression ParseStep()
    {
        if (Accept("^"))
        {
            return new Inverse(Nested(ParseStep));
        }

        var operand = ParseOperand();
        return Accept("*") ? new Star(operand) : operand;
    }

    private PathExpression ParseOperand()
    {
        if (!Accept("("))
        {
            return new Edge(Expect(TokenKind.Name, "a relation", "Write the name of a relation, or a bracket.").Text);
        }

        var inner = Nested(ParseChoice);
        Expect(")", "Close the bracket.");
        return inner;
    }
}
