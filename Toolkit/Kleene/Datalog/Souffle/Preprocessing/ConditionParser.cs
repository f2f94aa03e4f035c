using Kleene.Core;

namespace Kleene.Datalog.Souffle.Preprocessing;

/// <summary>Evaluates the condition of an <c>#if</c>, after its macros. Any name that is left is 0.</summary>
internal sealed class ConditionParser(Func<Token> nextToken, DiagnosticBag diagnostics, Limits limits)
    : Parser(nextToken, diagnostics, limits)
{
    private const string Form = "Kleene reads decimal integers, defined, ! && ||, comparisons and + - * / % here.";

    private static readonly string[][] Levels =
        [["||"], ["&&"], ["==", "!="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];

    public bool Holds()
    {
        long value = 0;
        Attempt(() =>
        {
            value = ParseLevel(0);
            Expect(TokenKind.End, "the end of the condition", Form);
        });
        return value != 0;
    }

    private static long Apply(long left, Token sign, long right) => sign.Text switch
    {
        "||" => left != 0 || right != 0 ? 1 : 0,
        "&&" => left != 0 && right != 0 ? 1 : 0,
        _ when Notation.OperatorOf(sign, Dialect.Souffle) is { } meaning =>
            meaning.Apply(left, right, Dialect.Prolog) ?? 0,
        _ => (Notation.ComparatorOf(sign) ?? Comparator.Equal).Accepts(left.CompareTo(right)) ? 1 : 0,
    };

    private long ParseLevel(int level) => level == Levels.Length
        ? Nested(ParseOperand)
        : LeftChain(() => ParseLevel(level + 1), () => Levels[level].Any(Current.Is), Apply);

    private long ParseOperand()
    {
        if (Accept("!") || Accept("-"))
        {
            return Previous.Is("-") ? -Nested(ParseOperand) : Nested(ParseOperand) == 0 ? 1 : 0;
        }

        if (Accept("("))
        {
            long inner = ParseLevel(0);
            Expect(")", Form);
            return inner;
        }

        long? value = Current.Kind switch
        {
            TokenKind.Name => 0,
            TokenKind.Number => Elements.AsInteger(Current.Text),
            _ => null,
        };
        if (value is null)
        {
            throw Unexpected("a number", Form);
        }

        Advance();
        return value.Value;
    }
}
