using Kleene.Courseware;
using Kleene.Site.Writing;

namespace Kleene.Site.Pages;

/// <summary>What a page has of its own. <see cref="PageFrame"/> adds what all pages share.</summary>
internal sealed record Page(string Address, string Title, Html Body)
{
    /// <summary>A class for the theme: <c>book</c> is a column of text, and <c>wide</c> takes the window.</summary>
    public string Style { get; init; } = "book";

    /// <summary>Its human language, if it names one of its own.</summary>
    public string? Language { get; init; }

    public string Description { get; init; } = "";

    public IReadOnlyList<Heading> Headings { get; init; } = [];

    /// <summary>What a search can find here.</summary>
    public IReadOnlyList<Passage> Passages { get; init; } = [];
}

/// <summary>A stretch of a page in plain text. Without an anchor, it is the beginning.</summary>
internal sealed record Passage(string? Anchor, string Heading, string Text);
