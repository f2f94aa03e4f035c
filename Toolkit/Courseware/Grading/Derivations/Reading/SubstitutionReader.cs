using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>Reads an answer that is a substitution, or says that there is none.</summary>
internal static partial class SubstitutionReader
{
    public const int MostBindings = 200;

    private const string Denial =
        @"\b(?:(?:not|non|un|isn['’]t|aren['’]t)[- ]?unifi\w+|no (?:most general )?(?:unifier|mgu|solution|unification)"
        + @"|(?:can ?not|can['’]t|do(?:es)? not|do(?:es)?n['’]t|fails? to|impossible to) (?:be )?unif\w+|fail(?:s|ed|ure)?"
        + @"|(?:does not|doesn['’]t) exist|not possible|impossible)\b";

    /// <summary>The unifier that an answer gives; null if it says that there is none.</summary>
    /// <exception cref="InputException">It does neither, or both.</exception>
    public static List<Binding>? ReadUnifier(SourceText typed, Symbols symbols)
    {
        var source = Lines.Plain(typed);
        int start = LastHeading().Matches(source.Text).LastOrDefault() is { } heading ? heading.Index : 0;
        string text = Comment().Replace(source.Text[start..], "");
        if (Attempt.OfText(() => Read(source, start, symbols)) is { } bindings)
        {
            return bindings;
        }

        if (!Denied().IsMatch(text) && !ShortDenial().IsMatch(text))
        {
            return Read(source, start, symbols);
        }

        return Hedge().IsMatch(text)
            ? throw DerivationErrors.Unreadable(
                source.Beginning, "the answer gives both verdicts", "Write one substitution, or 'not unifiable'.")
            : null;
    }

    /// <summary>From a place to the end of the text.</summary>
    public static List<Binding> Read(SourceText source, int start, Symbols symbols) =>
        Read([.. Lines.Tokens(source).Where(token => token.Span.Start >= start)], symbols);

    /// <summary>Several substitutions in a row are composed, so their bindings are a triangular form.</summary>
    public static List<Binding> Read(Token[] tokens, Symbols symbols)
    {
        var cursor = new Cursor(tokens);
        var reader = new BindingReader(cursor, symbols);
        bool affirms = SkipHeading(cursor, reader, symbols);
        if (cursor.AtEnd)
        {
            return affirms ? [] : throw cursor.Unexpected("a substitution", BindingReader.Remedy);
        }

        List<Binding> bindings = [];
        do
        {
            if (cursor.Accept("□", "ε", "ϵ", "id", "identity", "empty"))
            {
                cursor.Accept("substitution");
            }
            else
            {
                bindings.AddRange(reader.Read());
            }

            while (cursor.Accept(",", ";", ".", "and", "&", "∘", "o", "-", "*"))
            {
            }
        }
        while (!cursor.AtEnd && !AtRemark(cursor, reader));
        return bindings.Count > MostBindings
            ? throw DerivationErrors.TooMany(bindings[MostBindings].Span, "bindings", MostBindings)
            : bindings;
    }

    [GeneratedRegex(@"^[ \t]*(?:the |final |so |thus )*(?:answer|result|mgu|most general unifier)(?: is\b| ?[:=]| \p{IsGreek})", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex LastHeading();

    [GeneratedRegex(@"(?:%|#|//).*")]
    private static partial Regex Comment();

    [GeneratedRegex(Denial, RegexOptions.IgnoreCase)]
    private static partial Regex Denied();

    [GeneratedRegex(@"\A\s*(?:[\w ]{1,30}[:=]\s*)?(?:⊥|(?:no|none|false|(?:symbol )?clash|occurs?[- ]check)\b(?! clash| occur))", RegexOptions.IgnoreCase)]
    private static partial Regex ShortDenial();

    [GeneratedRegex(
        @"\b(?:maybe|perhaps|either)\b|[}\])]\s*,?\s*or\b|\bor\s+(?:\{|not\b|no\b|fail)|\A\s*(?:yes|unifiable)\b|\b(?:not|n['’]t|never) fail|\b(?:mgu|unifier)(?: is| ?[:=]) ?\{",
        RegexOptions.IgnoreCase)]
    private static partial Regex Hedge();

    /// <summary>Passes over "The mgu is θ =" and the like, and tells whether that said "yes".</summary>
    private static bool SkipHeading(Cursor cursor, BindingReader reader, Symbols symbols)
    {
        bool affirms = false;
        while (!cursor.AtEnd && !cursor.Current.Is("{") && !cursor.Current.Is("□")
            && !Lines.IsWord(cursor.Current, "ε", "ϵ", "id", "identity", "empty", "not", "no", "fail", "fails", "cannot"))
        {
            bool isName = cursor.Current.Kind == TokenKind.Name && cursor[1].Text is "=" or ":="
                && (cursor[2].Is("{") || !symbols.Resolves(cursor.Current.Text));
            if ((reader.AtBindings && !isName) || (cursor.Current.Is("[") && cursor[1].Is("]"))
                || !(cursor.Current is { Kind: TokenKind.Name } or { Text: ":" or "=" or ":=" or "," or "." or "-" or "*" or "∘" or "μ" } && !cursor.AtCall))
            {
                break;
            }

            affirms |= Lines.IsWord(cursor.Advance(), "yes", "true");
        }

        return affirms && !symbols.HasVariables;
    }

    /// <summary>A remark may follow, but nothing that takes the answer back or offers another.</summary>
    private static bool AtRemark(Cursor cursor, BindingReader reader)
    {
        var word = cursor.Current.Is("(") ? cursor[1] : cursor.Current;
        if (reader.AtBindings || !Lines.IsWord(word, "because", "since", "is", "giving", "gives", "which", "both", "check", "unifies", "yes", "true", "the", "this"))
        {
            return false;
        }

        return !Denied().IsMatch(Comment().Replace(word.Span.Source!.Text[word.Span.Start..], ""));
    }
}
