using Kleene.Checking.Proving.Proofs;
using Kleene.Core;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>What a line is called, such as <c>3</c> or <c>C3</c>.</summary>
internal sealed record Label(string Letters, int Number)
{
    /// <summary>Null unless the token is digits, or up to six letters and then digits. <c>3a</c> is line 3.</summary>
    public static Label? Of(Token token)
    {
        string text = Lines.Spelt(token.Text).Replace("_", "");
        string letters = string.Concat(text.TakeWhile(char.IsLetter));
        string digits = string.Concat(text.Skip(letters.Length).TakeWhile(char.IsAsciiDigit));
        bool isLabel = token.Kind == TokenKind.Number
            || (token.Kind == TokenKind.Name && letters.Length <= 6 && letters + digits == text);
        return isLabel && digits.Length < 7 && Elements.AsInteger(digits.TrimStart('0').PadLeft(1, '0')) is { } number
            && digits != ""
            ? new Label(letters.ToUpperInvariant(), (int)number)
            : null;
    }

    public override string ToString() => $"{Letters}{Number}";
}

/// <summary>A number in a justification, and the word before it, in small letters.</summary>
internal sealed record Citation(Label Label, string Word);

/// <summary>What a line says about where it comes from. Any of it may be lacking.</summary>
internal sealed record Justification
{
    public static Justification None { get; } = new();

    public IReadOnlyList<Citation> Citations { get; init; } = [];

    /// <summary>Clauses that are written out, and not cited by number.</summary>
    public IReadOnlyList<WrittenClause> Quoted { get; init; } = [];

    /// <summary>The literals that the step is said to resolve on.</summary>
    public IReadOnlyList<Literal> Pivots { get; init; } = [];

    public IReadOnlyList<Binding> Bindings { get; init; } = [];

    public bool SaysGiven { get; init; }

    public bool NamesParents => Citations.Count + Quoted.Count > 0;

    public bool IsEmpty => !NamesParents && Bindings.Count == 0;

    public Justification And(Justification more) => new()
    {
        Citations = [.. Citations, .. more.Citations],
        Quoted = [.. Quoted, .. more.Quoted],
        Pivots = [.. Pivots, .. more.Pivots],
        Bindings = [.. Bindings, .. more.Bindings],
        SaysGiven = SaysGiven || more.SaysGiven,
    };
}

/// <summary>A clause or goal of a derivation, or a clause that is given.</summary>
internal sealed record Step(Label? Label, Literal[] Clause, SourceSpan Span)
{
    public Justification Why { get; init; } = Justification.None;

    /// <summary>In an SLD derivation, what stands on lines of its own between this goal and the next.</summary>
    public Justification Below { get; init; } = Justification.None;

    /// <summary>Whether it begins with <c>?-</c> or the like.</summary>
    public bool IsMarkedAsGoal { get; init; }

    /// <summary>What feedback calls it.</summary>
    public string Name => Label is null ? $"line {Span.Line}" : $"step {Label}";
}
