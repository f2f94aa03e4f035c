using Kleene.Core;

namespace Kleene.Algebra;

// The subscripts of projections and renamings.
internal sealed partial class AlgebraParser
{
    private const string RenameRemedy =
        "Write ρ[old → new](r) for a column, ρ[s](r) for the relation, or ρ[s(a, b)](r) for both.";

    private bool AtSubscript() => Current.Is("[") || Current.Is("{") || Current.Is("_");

    /// <summary>A subscript stands in square or curly brackets, or in none. The parser is told which.</summary>
    private T ParseSubscript<T>(Func<bool, T> parse)
    {
        Accept("_");
        string? closer = Accept("[") ? "]" : Accept("{") ? "}" : null;
        var inside = parse(closer is not null);
        if (closer is not null)
        {
            Expect(closer, "Close the subscript. Put commas between columns, and ∧ or ∨ between comparisons.");
        }

        return inside;
    }

    private Expression ParseProjection()
    {
        var first = Previous;
        var items = ParseSubscript(_ =>
        {
            bool isRound = Accept("(");
            var listed = Current.Is("]") || Current.Is("}") ? [] : ParseList(ParseItem);
            CloseIf(isRound, "List the columns to keep, with commas between, as in π[a, b](r).");
            return listed;
        });
        var kept = new Projection([.. items.Select(item => item.Column)], ParseOperand()) { Span = From(first) };
        ValueList<NewName> names = [.. items.Select(item => item.Renamed).OfType<NewName>()];
        return names.Count == 0 ? kept : new Renaming(names, kept);
    }

    /// <summary>A column, perhaps with a new name: a → b, a as b, b ← a, or b/a.</summary>
    private (ColumnName Column, NewName? Renamed) ParseItem()
    {
        var one = ParseColumn();
        bool isReversible = Current.Is("/") || Current.Is("=");
        bool isForwards = Current.Is("→") || IsWord(Current, "as") || IsWord(Current, "to");
        if (!isReversible && !isForwards && !Current.Is("←") && !Current.Is(":="))
        {
            return (one, null);
        }

        AdvanceAs("→");
        var other = ParseColumn();
        var (old, fresh) = isForwards || (isReversible && one.Relation is not null) ? (one, other) : (other, one);
        return (old, new NewName(old, fresh.Name) { IsReversible = isReversible && old.Relation is null });
    }

    private Expression ParseRenaming()
    {
        if (!Current.Is("("))
        {
            return ParseSubscript(ParseNewNames)(ParseOperand());
        }

        // Round brackets hold the subscript, or else, as in ρ(s, r), the subscript and the operand.
        bool holdsOperand = !IsSubscriptAt(0);
        Advance();
        var rename = holdsOperand && Peek().Is(",") ? AliasFor(ParseName(), []) : ParseNewNames(isBracketed: true);
        Expect(holdsOperand ? "," : ")", RenameRemedy);
        var renamed = rename(holdsOperand ? ParseExpression() : ParseOperand());
        CloseIf(holdsOperand, CloseBracket);
        return renamed;
    }

    private static Func<Expression, Expression> AliasFor(string? name, ValueList<string> columns) =>
        operand => new Alias(name, columns, operand);

    private Func<Expression, Expression> ParseNewNames(bool isBracketed)
    {
        var first = Current;
        bool hasList = IsName(first) && Peek().Is("(") && (isBracketed || IsSubscriptAt(1));
        string? name =
            hasList || (IsName(first) && first.Kind != TokenKind.Name && !Peek().Is(".")) ? ParseName() : null;
        if (name is not null && !hasList)
        {
            return AliasFor(name, []);
        }

        bool isRound = Accept("(");
        var items = ParseList(ParseItem);
        CloseIf(isRound, RenameRemedy);
        ValueList<NewName> names = [.. items.Select(item => item.Renamed).OfType<NewName>()];
        if (names.Count == 0)
        {
            return items is [var only] && !isRound
                ? AliasFor(only.Column.Name, [])
                : AliasFor(name, [.. items.Select(item => item.Column.Name)]);
        }

        if (names.Count < items.Count)
        {
            Diagnostics.MixedRenaming(From(first), RenameRemedy);
            throw GiveUp();
        }

        var span = From(first);
        return operand => name is null
            ? new Renaming(names, operand)
            : new Alias(name, [], new Renaming(names, operand) { Span = span });
    }

    private ColumnName ParseColumn()
    {
        var first = Current;
        string? relation = null;
        if (AtQualifier(0))
        {
            relation = Advance().Text;
            Advance();
        }

        return new ColumnName(ParseColumnWord(), relation) { Span = From(first) };
    }

    private bool AtQualifier(int distance) => IsName(At(distance)) && At(distance + 1).Is(".")
        && At(distance + 2).Kind == TokenKind.Name && OnOneLine(At(distance), At(distance + 2));

    /// <summary>
    /// Older books have names such as <c>branch-name</c>. There is no arithmetic to confuse them with.
    /// </summary>
    private string ParseColumnWord()
    {
        string name = Expect(TokenKind.Name, "a column", "Write a column's name, without quotes.").Text;
        while (Current.Span is { Text: "-" } hyphen && hyphen.Start == Previous.Span.End
            && Peek() is { Kind: TokenKind.Name } next && next.Span.Start == hyphen.End)
        {
            Advance();
            name += $"-{Advance().Text}";
        }

        return name;
    }
}
