namespace Kleene.Core;

/// <summary>A stretch of a source text. The default value is no place at all, as for generated syntax.</summary>
public readonly record struct SourceSpan(SourceText? Source, int Start, int Length)
{
    internal int End => Start + Length;

    /// <summary>The characters of the stretch.</summary>
    public string Text => Source?.Text.Substring(Start, Length) ?? "";

    /// <summary>Counted from 1; 0 for no place.</summary>
    public int Line => Source?.LineNumberAt(Start) ?? 0;

    /// <summary>Counted from 1; 0 for no place.</summary>
    public int Column => Source is null ? 0 : Start - Source.LineAt(Start).Start + 1;

    /// <summary>From the start of this span to the end of a later one in the same text.</summary>
    public SourceSpan Through(SourceSpan last) =>
        last.Source == Source && last.End >= Start ? this with { Length = last.End - Start } : this;

    /// <inheritdoc/>
    public override string ToString() => Source is null ? "" : $"{Source.Name}:{Line}:{Column}";
}
