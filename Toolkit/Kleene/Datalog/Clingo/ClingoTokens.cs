using Kleene.Core;
using Kleene.Datalog.Including;

namespace Kleene.Datalog.Clingo;

/// <summary>The words of clingo's dialect. A directive such as <c>#show</c> is one name.</summary>
internal static class ClingoTokens
{
    public const string Extension = ".lp";

    public static Lexicon Lexicon { get; } = new(
        ":- ← ⟵ ⇐ :− :–", ":~", ", ∧", ";", ":", "(", ")", "{", "}", ".", "..", "|", "@", "= ==", "!= <> ≠", "<",
        "<= ≤", ">", ">= ≥", "+", "- − –", "* × ·", "/ ÷", "\\", "**", "&", "?", "^", "~", "¬")
    {
        LineComments = ["%"],
        BlockComments = [("%*", "*%")],
        Keywords = ["not", "#show", "#const", "#include", "#count", "#sum", "#min", "#max", "#true", "#false"],
        CapitalsAreVariables = true,
        NameStarts = "#",
        NameParts = "'",
    };

    /// <summary>Whether a text is in a file of clingo's, or has a directive that only clingo has.</summary>
    public static bool IsClingo(SourceText source) =>
        source.Name.EndsWith(Extension, StringComparison.OrdinalIgnoreCase)
        || ((source.Text.Contains("#show") || source.Text.Contains("#const"))
            && !source.Text.Contains(".decl")
            && Lexicon.Tokenize(source).Any(token => token.Is("#show") || token.Is("#const")));

    /// <summary>After any underscores, a variable has a capital and a constant a small letter.</summary>
    public static bool IsVariable(Token token) =>
        token.Kind == TokenKind.Name && token.Text.AsSpan().TrimStart('_') is [var first, ..] && char.IsUpper(first);

    public static bool IsIdentifier(Token token) => token.Kind == TokenKind.Name && IsIdentifier(token.Text);

    public static bool IsIdentifier(string name) =>
        name.AsSpan().TrimStart('_') is [var first, ..] && char.IsLetter(first) && !char.IsUpper(first) && name != "not"
        && name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '\'');

    /// <summary>
    /// Reads the tokens of a program. In place of an <c>#include</c> come those of its file, unless that has been read.
    /// </summary>
    public static Func<Token> Reader(SourceText program, IncludedFiles files, DiagnosticBag diagnostics)
    {
        HashSet<SourceText> seen = [program];
        var open = new Stack<Lexer>([new Lexer(program, Lexicon, diagnostics)]);
        return () =>
        {
            while (true)
            {
                var token = open.Peek().Next();
                if (token.Kind == TokenKind.End && open.Count > 1)
                {
                    open.Pop();
                }
                else if (!token.Is("#include"))
                {
                    return token;
                }
                else if (ReadIncluded(open.Peek()) is { } text && seen.Add(text))
                {
                    open.Push(new Lexer(text, Lexicon, diagnostics));
                }
            }
        };

        SourceText? ReadIncluded(Lexer lexer)
        {
            var name = lexer.Next();
            if (name.Kind == TokenKind.DoubleQuoted && lexer.Next().Is("."))
            {
                return files.Read(name, name.Span.Source!);
            }

            if (name.Is("<"))
            {
                diagnostics.Unsupported(name.Span, Feature.Libraries);
            }
            else
            {
                diagnostics.UnexpectedToken(name, "a file's name and a full stop", "Write #include \"graph.lp\".");
            }

            return null;
        }
    }
}
