namespace Kleene.Core;

/// <summary>
/// Characters that a reader cannot tell from the right ones, or never typed. Whichever parser stumbles over one, its
/// own advice would be beside the point.
/// </summary>
internal static class Lookalikes
{
    // Each is followed by the character that it passes for.
    private const string Pairs = "‐-‑-‒-–-—-−-∶:꞉:\u037E;∣|‚,、,。.´'ʼ'∗*⁄/∕/‹<›>«\"»\"“\"”\"„\"‘'’'";

    private const int FullWidthOffset = '！' - '!';

    /// <summary>What to do about a mistake that lies in one such character; null for any other.</summary>
    public static string? RemedyFor(SourceSpan span)
    {
        if (span is not { Source.Text: var text, Length: <= 1 } || span.Start >= text.Length)
        {
            return null;
        }

        char found = text[span.Start];
        return found switch
        {
            '`' when text.AsSpan(span.Start).StartsWith("```") =>
                "Remove the lines with ```: they mark a block of code in Markdown, and are no part of it.",
            '\e' => "This begins a terminal's colour code. Copy the text again, without colours.",
            '\uFFFD' => "This mark stands for a character that was lost when the file was converted. Type it again.",
            >= '\uF020' and <= '\uF0FF' =>
                $"U+{(int)found:X4} has a meaning only in a font such as Symbol or Wingdings. Type the sign again.",
            _ when Original(found) is { } original =>
                $"This is U+{(int)found:X4}, which only looks like {original}. Type the plain character.",
            _ => null,
        };
    }

    private static char? Original(char found) =>
        found is >= '！' and <= '～' ? (char)(found - FullWidthOffset)
        : !char.IsAscii(found) && Pairs.IndexOf(found) is >= 0 and int at ? Pairs[at + 1]
        : null;
}
