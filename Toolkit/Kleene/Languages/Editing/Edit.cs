using Kleene.Core;

namespace Kleene.Languages;

/// <summary>
/// A small change of a text, named after the mistake that it would repair. The result need not parse.
/// </summary>
internal sealed record Edit(string Name, SourceSpan Span, string Replacement)
{
    /// <summary>
    /// Where the student is sent. It may be less exact than the span, so as not to give the edit away.
    /// </summary>
    public SourceSpan Place { get; init; } = Span;

    /// <summary>False if it supplies what may be most of the work, such as a whole recursive rule.</summary>
    public bool IsSmall { get; init; } = true;

    public static Edit Before(string name, SourceSpan span, string text) =>
        new(name, span with { Length = 0 }, text) { Place = span };

    /// <summary>Exchanges two stretches, of which the first comes first.</summary>
    public static Edit Swap(string name, SourceSpan first, SourceSpan second)
    {
        string between = first.Source!.Text[first.End..Math.Max(first.End, second.Start)];
        return new Edit(name, first.Through(second), $" {second.Text}{between}{first.Text} ");
    }

    public SourceText Apply()
    {
        var source = Span.Source!;
        return new SourceText(source.Name, source.Text[..Span.Start] + Replacement + source.Text[Span.End..]);
    }
}
