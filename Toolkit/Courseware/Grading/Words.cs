using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Souffle;
using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Courseware.Grading;

internal enum Family
{
    Temporal,
    Logic,
    Datalog,
    Horn,
    Ind,
    Lists,
}

/// <summary>
/// A text as tokens, each in one spelling. Limits on form and small edits work on these and not on syntax trees, which
/// have forgotten the brackets and the sugar that the student wrote.
/// </summary>
internal sealed record Words(SourceText Source, Family Family, IReadOnlyList<Token> All)
{
    public static Lexicon OfInd { get; } = Logic.Notation.LexiconWith("<- <-- ← ⟵");

    /// <summary>Names and operators: all but brackets and separators.</summary>
    public int Size => All.Count(word => word.Text is not ("(" or ")" or "[" or "]" or "{" or "}" or "," or "."));

    public int Count => All.Count;

    public bool HasRules => Family is Family.Datalog or Family.Horn;

    /// <summary>The text of a token, which is empty beyond either end.</summary>
    public string this[int index] => index >= 0 && index < All.Count ? All[index].Text : "";

    public static Family FamilyOf(Language language) => language.Extension switch
    {
        ".dl" => Family.Datalog,
        ".pl" => Family.Horn,
        ".fo" or ".dyn" => Family.Logic,
        ".ind" => Family.Ind,
        ".rll" or ".prl" or ".tm" => Family.Lists,
        _ => Family.Temporal,
    };

    /// <summary>All the tokens that a lexer has left.</summary>
    public static List<Token> Drain(Func<Token> next)
    {
        List<Token> tokens = [];
        for (var token = next(); token.Kind != TokenKind.End; token = next())
        {
            tokens.Add(token);
        }

        return tokens;
    }

    public static Words Of(SourceText source, Language language)
    {
        var family = FamilyOf(language);
        bool isModal = language.Extension is ".mu" or ".mcf";
        List<Token> all = [];
        foreach (var token in TokensOf(source, family))
        {
            bool isQuoted = token.Kind is TokenKind.SingleQuoted or TokenKind.DoubleQuoted;
            bool isOr = family is Family.Logic or Family.Ind && token.Is("v") && all is [.., { Text: ")" }];
            string[] texts = isQuoted ? [token.Text] : isOr ? ["|"] : Spell(token.Text, family, isModal);
            bool isSplit = texts.Length == token.Span.Length;
            all.AddRange(texts.Select((text, at) => token with
            {
                Text = text,
                Span = isSplit ? token.Span with { Start = token.Span.Start + at, Length = 1 } : token.Span,
            }));
        }

        return new Words(source, family, all);
    }

    public bool SameAs(Words other) => All.Select(word => word.Text).SequenceEqual(other.All.Select(word => word.Text));

    public IEnumerable<string> Lines() =>
        All.GroupBy(word => word.Span.Line, word => word.Text).Select(line => string.Join(' ', line));

    /// <summary>Where some tokens first stand in a row.</summary>
    public SourceSpan? Find(Words part) => Enumerable.Range(0, part.Count == 0 ? 0 : Count)
        .Where(start => start + part.Count <= Count)
        .Where(start => part.All.Index().All(one => IsLike(All[start + one.Index], one.Item)))
        .Select(SourceSpan? (start) => Span(start, start + part.Count))
        .FirstOrDefault();

    /// <summary>Where a name first stands, or else the start of the text.</summary>
    public SourceSpan PlaceOf(string name) => All
        .Where(word => word.Text.Equals(name, StringComparison.OrdinalIgnoreCase))
        .Select(word => word.Span)
        .FirstOrDefault(Source.Whole with { Length = 0 });

    /// <summary>The tokens from one up to, and without, another.</summary>
    public SourceSpan Span(int from, int to) => All[from].Span.Through(All[to - 1].Span);

    /// <summary>The bracket that closes the one at a place; <see cref="Count"/> if none does.</summary>
    public int Closer(int opener)
    {
        int at = opener + 1;
        for (int depth = 1; at < Count && (depth += DepthChange(at)) > 0;)
        {
            at++;
        }

        return at;
    }

    public int DepthChange(int at) => this[at] switch
    {
        "(" or "[" or "{" => 1,
        ")" or "]" or "}" => -1,
        _ => 0,
    };

    /// <summary>The stretches of a range between the separators that stand outside all its brackets.</summary>
    public List<(int From, int To)> Split(int from, int to, string separator)
    {
        List<(int From, int To)> parts = [];
        for (int at = from; at <= to; at = at < to && DepthChange(at) > 0 ? Math.Min(Closer(at), to) : at + 1)
        {
            if (at == to || this[at] == separator)
            {
                parts.AddRange(at > from ? [(from, at)] : []);
                from = at + 1;
            }
        }

        return parts;
    }

    /// <summary>
    /// The tokens of the language's own lexer. Prolog calls its operators names, and we call them symbols.
    /// </summary>
    private static List<Token> TokensOf(SourceText source, Family family)
    {
        if (family == Family.Horn)
        {
            return Drain(new TermLexer(source, new DiagnosticBag()).Next).ConvertAll(token =>
                token is { Kind: TokenKind.Name, Text: [var first, ..] } && first != '_' && !char.IsLetter(first)
                    ? token with { Kind = TokenKind.Symbol }
                    : token);
        }

        var lexicon = family switch
        {
            Family.Datalog => SouffleTokens.IsSouffle(source) ? SouffleTokens.Lexicon : DatalogParser.Lexicon,
            Family.Logic => Logic.Notation.Lexicon,
            Family.Ind => OfInd,
            Family.Lists => Rll.Notation.Lexicon,
            _ => Temporal.Notation.Lexicon,
        };
        return Drain(new Lexer(source, lexicon, new DiagnosticBag()).Next);
    }

    /// <summary>Quotes do not change a name, but they make an operator a name. In Prolog it is one already.</summary>
    private bool IsLike(Token word, Token wanted) => word.Text == wanted.Text && word.Kind switch
    {
        TokenKind.SingleQuoted when Family == Family.Horn => true,
        TokenKind.DoubleQuoted when Family == Family.Horn => wanted.Kind == word.Kind,
        TokenKind.SingleQuoted or TokenKind.DoubleQuoted => wanted.Kind == word.Kind || (Family == Family.Temporal
            ? Temporal.Notation.IsPlainProposition(word.Text)
            : wanted.Kind == TokenKind.Name && Logic.Notation.IsWord(word.Text)),
        _ => true,
    };

    private static string[] Spell(string word, Family family, bool isModal) => (family, word) switch
    {
        (Family.Temporal, "||") => ["|"],
        (Family.Temporal, "◇") => isModal ? ["<", ">"] : ["F"],
        (Family.Temporal, "□") => isModal ? ["[", "]"] : ["G"],
        (Family.Temporal, "○") => ["X"],
        (Family.Temporal, "∀") => ["A"],
        (Family.Temporal, "∃") => ["E"],
        (Family.Temporal, "μ") => ["mu"],
        (Family.Temporal, "ν") => ["nu"],
        (Family.Temporal, "R") => ["V"],
        (Family.Temporal, "⊕") => ["xor"],
        (Family.Temporal, _) when Temporal.Notation.AsTruth(word) is { } truth => [truth ? "true" : "false"],
        (Family.Temporal, _) when !isModal && !word.AsSpan().ContainsAnyExcept("AEXFG") =>
            [.. word.Select(letter => letter.ToString())],
        (Family.Logic or Family.Ind, "∄") => ["~", "∃"],
        (Family.Ind, ":=") => ["<-"],
        (Family.Logic or Family.Ind, _) => [Logic.Notation.SymbolOf(word) ?? word],
        (Family.Datalog or Family.Horn, "not") or (Family.Datalog, "!") => ["\\+"],
        (Family.Datalog, "∀") => ["forall"],
        (Family.Lists, "not") => ["!"],
        (Family.Lists, "if-then-else") => ["if"],
        _ => [word],
    };
}
