using Kleene.Core;
using Kleene.Courseware.Grading.Habits;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>Cuts a derivation into lines of tokens. The signs are those of formulas, and a few more.</summary>
internal static class Lines
{
    public const string Neck = ":-";

    private static readonly Lexicon Lexicon = Notation.LexiconWith(
        [], ":- ?- <- <-- ← ⟵ ⇐", "□ ◻ ☐ ▢ ◽ ▫ ⬜ ■ ∎ ◊ ∅ Ø ⌀", "⊢ ∴", "↦ |-> ⟼", "≐ =? ?= ≟", "/ ∕", "- − – —", "+",
            "*",
        "<", "=< ≤", ">", ">= ≥", "∘ ○");

    private static readonly Rewriting[] Pasted =
    [
        new(@"^[ \t]*```.*|\*\*", ""),
        new(@"\\(?<name>sigma|theta|tau|vdash|doteq|(?:var)?epsilon)(?![a-z])", found =>
            found.Groups["name"].Value switch
        {
            "vdash" => "⊢",
            "doteq" => "≐",
            "sigma" or "theta" or "tau" => "θ",
            _ => "ε",
        }),
        .. ForeignMarks.Latex,
        new(@"(?<=\s)\|-(?=\s)", " ⊢"),
        new(@"[""“”]", " "),
        new(@"#(?=[0-9])|(?<=\b[0-9]{1,3}|\bC[0-9]{1,3})['′’]+", " "),
        new("<empty(?: clause)?>", "□"),
        new(@"\b[Tt]he (?=empty (?:clause|goal))", "    "),
    ];

    /// <summary>Without LaTeX and the marks of Markdown. Each line keeps its number.</summary>
    public static SourceText Plain(SourceText typed) => Rewriting.Apply(Pasted, typed.Text).Text is var text
        && text != typed.Text
            ? new SourceText(typed.Name, text, typed.LineNumberAt(0)) { Typed = typed }
            : typed;

    /// <param name="source">Comments and empty lines are left out.</param>
    /// <param name="goesOn">
    /// Whether a line goes on in the next, given the tokens on both sides and the open brackets.
    /// </param>
    public static List<Token[]> Of(SourceText source, Func<Token, Token, int, bool> goesOn)
    {
        List<List<Token>> lines = [];
        int depth = 0;
        foreach (var token in Tokens(source))
        {
            if (lines is not [.., [.., var last]] || (token.Span.Line > last.Span.Line && !goesOn(last, token, depth)))
            {
                lines.Add([]);
                depth = 0;
            }

            lines[^1].Add(token);
            depth = Math.Max(0, depth + DepthChange(token));
            if (depth > TermReader.MostNesting)
            {
                throw DerivationErrors.TooDeep(token.Span, TermReader.MostNesting);
            }
        }

        return lines.ConvertAll(line => line.ToArray());
    }

    public static List<Token> Tokens(SourceText source) => InputException.Require(diagnostics =>
    {
        var lexer = new Lexer(source, Lexicon, diagnostics);
        List<Token> tokens = [];
        while (lexer.Next() is { Kind: not TokenKind.End } token)
        {
            tokens.Add(token);
        }

        return tokens;
    });

    public static int DepthChange(Token token) => token.Kind != TokenKind.Symbol ? 0 : token.Text switch
    {
        "(" or "[" or "{" => 1,
        ")" or "]" or "}" => -1,
        _ => 0,
    };

    /// <summary>The bracket that closes this one; null for any other token.</summary>
    public static string? CloserOf(Token token) =>
        token.Is("(") ? ")" : token.Is("[") ? "]" : token.Is("{") ? "}" : null;

    public static bool IsWord(Token token, params string[] words) =>
        token.Kind == TokenKind.Name && words.Contains(token.Text, StringComparer.OrdinalIgnoreCase);

    /// <summary>A name with its primes and subscripts in one spelling: <c>x₁</c> is <c>x1</c>.</summary>
    public static string Spelt(string name) => string.Concat(name.Select(letter => letter switch
    {
        '′' or '’' => '\'',
        >= '₀' and <= '₉' => (char)(letter - '₀' + '0'),
        _ => letter,
    }));
}
