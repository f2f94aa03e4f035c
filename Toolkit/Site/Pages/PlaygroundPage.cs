namespace Kleene.Site.Pages;

/// <summary>The place that the playground's script fills.</summary>
internal static class PlaygroundPage
{
    public const string Address = "playground.html";

    private const string Summary = "Run, translate and compare programs and formulas. Everything runs in your browser.";

    public static Page Create() => new(Address, "Playground", $"""
        <h1>Playground</h1>
        <p>{Summary}</p>
        <noscript><p class="notice">The playground needs JavaScript. Every other page reads without it.</p></noscript>
        <div id="playground"></div>
        """)
    {
        Style = "wide",
        Description = Summary,
        Passages = [new(null, "", Summary)],
    };
}
