using Kleene.Core;
using Alternatives = System.Collections.Generic.List<System.Collections.Generic.List<Kleene.Datalog.Literal>>;

namespace Kleene.Datalog;

/// <summary>
/// What Prolog's dialect and Soufflé's share: bodies, comparisons and arithmetic. A body is read straight into
/// disjunctive normal form, as a list of alternatives, each of which becomes a rule.
/// </summary>
internal abstract class RuleParser(Func<Token> nextToken, DiagnosticBag diagnostics, Limits limits)
    : Parser(nextToken, diagnostics, limits)
{
    private const int FactsPerCopiedLiteral = 25;
    private const int FarthestLookahead = 5_000;

    private long copiedLiterals;

    protected abstract Dialect Dialect { get; }

    /// <summary>
    /// Each copy is checked and prepared many times, at no cost in steps. So few facts allow few copies.
    /// </summary>
    public static int MostCopiedLiterals(Limits limits) =>
        Math.Clamp(limits.Facts / FactsPerCopiedLiteral, 10_000, 1_000_000);

    /// <summary>Under a negation, by De Morgan's laws, commas and semicolons change places.</summary>
    protected Alternatives ParseBody(bool negated = false) =>
        ParseSeries(";", conjoin: negated, () => ParseSeries(",", conjoin: !negated, () => ParseLiteral(negated)));

    /// <summary>A literal, or a body in parentheses.</summary>
    protected abstract Alternatives ParseLiteral(bool negated);

    /// <summary>
    /// A variable, a constant, or whatever else the dialect has that binds tighter than any operator.
    /// </summary>
    protected abstract Term ParseOperand();

    /// <summary>Reads the current number. The first token is the number itself, or the minus sign before it.</summary>
    protected abstract Constant ParseNumber(Token first);

    protected Alternatives ParseGroup(bool negated)
    {
        Advance();
        var group = Nested(() => ParseBody(negated));
        Expect(")", "Put ',' between conditions, and close each parenthesis.");
        return group;
    }

    protected Alternatives ParseTruthValue(bool negated) => Advance().Is("true") != negated ? [[]] : [];

    protected Comparison ParseComparison(bool negated)
    {
        var first = Current;
        var left = ParseTerm();
        if (Notation.ComparatorOf(Current) is not { } comparator)
        {
            throw Unexpected("a comparison", "A condition is an atom, such as p(X), or a comparison, such as X < 3.");
        }

        Advance();
        return new Comparison(negated ? comparator.Opposite() : comparator, left, ParseTerm()) { Span = From(first) };
    }

    protected ValueList<Term> ParseArguments()
    {
        Expect("(", "Put the arguments in parentheses.");
        var arguments = Current.Is(")") ? [] : ParseList(ParseTerm);
        Expect(")", "Put ',' between arguments, and ')' after the last.");
        return arguments;
    }

    protected ValueList<T> ParseList<T>(Func<T> parseItem, string separator = ",")
    {
        List<T> items = [parseItem()];
        while (Accept(separator))
        {
            items.Add(parseItem());
        }

        return [.. items];
    }

    protected Term ParseTerm() =>
        Peek().Is(",") || Peek().Is(")") ? ParseSigned() : ParseChain(Dialect == Dialect.Prolog ? Notation.Sum : 1);

    /// <summary>Whether a token continues a term, which shows that what came before it was not an atom.</summary>
    protected bool FollowsTerm(Token token) =>
        Notation.ComparatorOf(token) is not null || Notation.OperatorOf(token, Dialect) is not null;

    /// <summary>
    /// Tells <c>(X + 1) &lt; Y</c> from <c>(p(X); q(X))</c> by the token after the closing parenthesis.
    /// </summary>
    protected bool IsTermInParentheses(int opener) => FollowsTerm(Peek(opener + Enclosed(opener).Count() + 2));

    /// <summary>Looks ahead at the tokens inside the parenthesis that opens that many places from here.</summary>
    protected IEnumerable<(Token Token, int Depth)> Enclosed(int opener)
    {
        int depth = 1;
        for (int distance = opener + 1; distance < FarthestLookahead; distance++)
        {
            var token = Peek(distance);
            depth += token.Is("(") || token.Is("{") ? 1 : token.Is(")") || token.Is("}") ? -1 : 0;
            if (depth == 0 || token.Kind == TokenKind.End || token.Is(":-"))
            {
                yield break;
            }

            yield return (token, depth);
        }
    }

    /// <summary>
    /// Reads a number as it is written, with a fraction if it has one, so that it can be refused whole.
    /// </summary>
    protected string ReadNumeral()
    {
        var whole = Advance();
        if (Current.Is(".") && Peek().Kind == TokenKind.Number && Peek().Span.Start == whole.Span.End + 1)
        {
            Advance();
            return $"{whole.Text}.{Advance().Text}";
        }

        return whole.Text;
    }

    /// <summary>Multiplying out can make a text exponentially larger, so the copies are counted.</summary>
    protected void CountCopies(long literals)
    {
        copiedLiterals += literals;
        if (copiedLiterals > MostCopiedLiterals(Limits))
        {
            throw DatalogErrors.TooManyAlternatives(Previous.Span, MostCopiedLiterals(Limits));
        }
    }

    /// <summary>Reads <c>min</c>, <c>max</c> or <c>cat</c>, with two operands or more.</summary>
    protected Term ParseAssociativeCall()
    {
        var name = Advance();
        var operands = Nested(ParseArguments);
        if (operands.Count < 2)
        {
            Diagnostics.WrongOperandCount(From(name), name.Text);
            throw GiveUp();
        }

        var meaning = name.Is("min") ? Operator.Minimum : name.Is("max") ? Operator.Maximum : Operator.Concatenate;
        return Balanced(0, operands.Count);

        Term Balanced(int start, int end) => end - start == 1
            ? operands[start]
            : new Operation(meaning, Balanced(start, (start + end) / 2), Balanced((start + end) / 2, end))
            {
                Span = From(name),
            };
    }

    private Alternatives ParseSeries(string separator, bool conjoin, Func<Alternatives> parsePart)
    {
        var result = parsePart();
        while (Accept(separator))
        {
            if (conjoin)
            {
                result = Conjoin(result, parsePart());
            }
            else
            {
                result.AddRange(parsePart());
            }
        }

        return result;
    }

    private Alternatives Conjoin(Alternatives left, Alternatives right)
    {
        CountCopies(Math.Max(0L, left.Count - 1) * right.Sum(alternative => alternative.Count + 1L));
        if (right is [var only])
        {
            left.ForEach(alternative => alternative.AddRange(only));
            return left;
        }

        CountCopies(Math.Max(0L, right.Count - 1) * left.Sum(alternative => (long)alternative.Count));
        return [.. from start in left from end in right select start.Concat(end).ToList()];
    }

    private Term ParseChain(int level) => LeftChain(
        () => level == Notation.Product ? ParseSigned() : ParseChain(level + 1),
        () => Notation.OperatorOf(Current, Dialect) is { } found && Notation.PrecedenceOf(found, Dialect) == level,
        (left, symbol, right) => new Operation(Notation.OperatorOf(symbol, Dialect).GetValueOrDefault(), left, right)
        {
            Span = left.Span.Through(Previous.Span),
        });

    /// <summary>A power groups to the right, and binds tighter than a sign: <c>-2^2</c> is −4.</summary>
    private Term ParseSigned()
    {
        var first = Current;
        if (Dialect == Dialect.Souffle && (Accept("bnot") || Accept("lnot")))
        {
            var (meaning, mask) = first.Is("bnot") ? (Operator.BitXor, "-1") : (Operator.LogicalXor, "1");
            return new Operation(meaning, Nested(ParseSigned), new Constant(mask)) { Span = From(first) };
        }

        if (!Accept("-"))
        {
            var operand = Current.Is("(") ? ParseParenthesized() : ParseOperand();
            return Accept("^")
                ? new Operation(Operator.Power, operand, Nested(ParseSigned)) { Span = From(first) }
                : operand;
        }

        if (Current.Kind == TokenKind.Number && !Peek().Is("^"))
        {
            return ParseNumber(first) with { Span = From(first) };
        }

        return new Operation(Operator.Subtract, new Constant("0"), Nested(ParseSigned)) { Span = From(first) };
    }

    private Term ParseParenthesized()
    {
        var first = Advance();
        var term = Nested(ParseTerm);
        Expect(")", "Close the parenthesis.");
        return term with { Span = From(first) };
    }
}
