using Kleene.Courseware;

namespace Kleene.Site;

/// <summary>Line drawings on a square of 24, in the colour of the text round them.</summary>
internal static class Icons
{
    private const string StarPath = "M12 3v18M4.2 7.5l15.6 9M4.2 16.5l15.6-9";

    public static Html Star => Of(StarPath);

    public static Html Tick => Of("M5 13l4.5 4.5L19 7");

    public static Html Cross => Of("M6.5 6.5l11 11M17.5 6.5l-11 11");

    public static Html Menu => Of("M4 7h16M4 12h16M4 17h16");

    public static Html Search => Of("M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0M15.5 15.5L20 20");

    public static Html Moon => Of("M20 14.5A8.2 8.2 0 0 1 9.5 4A8.3 8.3 0 1 0 20 14.5z");

    public static string Favicon =>
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='-4 -4 32 32'>"
        + "<rect x='-4' y='-4' width='32' height='32' rx='7' fill='#2b4c9b'/>"
        + $"<path d='{StarPath}' stroke='#fff' stroke-width='3.2' stroke-linecap='round'/></svg>";

    private static Html Of(string path) =>
        $"""<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="{path}"/></svg>""";
}
