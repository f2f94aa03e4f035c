using Kleene.Core;
using Kleene.Datalog.Including;

namespace Kleene.Datalog.Souffle.Preprocessing;

/// <summary>
/// Soufflé runs C's preprocessor over a program. This does that work on tokens, so each keeps the place where it was
/// written, in whichever file or macro.
/// </summary>
internal sealed class Preprocessor(IncludedFiles files, Limits limits, DiagnosticBag diagnostics)
{
    // Files that each include the next one twice are read exponentially often.
    private const int MostRepeatedCharacters = 5_000_000;

    private readonly Macros macros = new(limits, diagnostics);
    private readonly HashSet<SourceText> readOnce = [];
    private readonly HashSet<SourceText> seen = [];
    private readonly List<Token> output = [];
    private readonly int errorsBefore = diagnostics.ErrorCount;
    private long repeatedCharacters;

    private bool Failed => diagnostics.ErrorCount > errorsBefore;

    /// <summary>The tokens of the whole program. It stops at the first mistake.</summary>
    public List<Token>? Run(SourceText program)
    {
        Read(program, depth: 0);
        return Failed ? null : output;
    }

    private void Read(SourceText source, int depth)
    {
        var lines = new Lines(source, diagnostics);
        var conditions = new Conditions(macros, limits, diagnostics);
        List<Token> text = [];
        while (!Failed && lines.Next(onlyDirectives: !conditions.IsActive) is [_, ..] line)
        {
            bool isOwn = line is [{ Text: "." }, { Kind: TokenKind.Name, Text: "include" or "once" }, ..];
            if (!line[0].Is("#") && !isOwn)
            {
                text.AddRange(line);
                continue;
            }

            output.AddRange(macros.Expand(text));
            text = isOwn ? [.. line.Skip(line[1].Is("once") ? 2 : 3)] : [];
            if (line is [_, var name, .. var rest] && !conditions.Take(name, rest) && conditions.IsActive)
            {
                Obey(name, rest, source, depth);
            }
        }

        if (!Failed)
        {
            output.AddRange(macros.Expand(text));
            conditions.ReportUnclosed();
        }
    }

    private void Obey(Token name, List<Token> rest, SourceText source, int depth)
    {
        switch (name.Text, rest)
        {
            case ("define", [{ Kind: TokenKind.Name } macro, .. var definition]):
                macros.Define(macro, definition);
                break;
            case ("undef", [{ Kind: TokenKind.Name } macro]):
                macros.Forget(macro.Text);
                break;
            case ("include", _) when macros.Expand([.. rest.Take(1)]) is [{ Kind: TokenKind.DoubleQuoted } file]:
                Include(file, source, depth);
                break;
            case ("once", _) or ("pragma", [{ Text: "once" }]):
                readOnce.Add(source);
                break;
            case ("pragma" or "line" or "warning", _):
                break;
            case ("error", _):
                diagnostics.ErrorDirective(name.Span.Through(rest.LastOrDefault(name).Span));
                break;
            default:
                diagnostics.BadDirective(name);
                break;
        }
    }

    private void Include(Token name, SourceText including, int depth)
    {
        if (depth == IncludedFiles.DeepestInclusion)
        {
            diagnostics.IncludedTooDeeply(name);
        }
        else if (files.Read(name, including) is { } text && !readOnce.Contains(text))
        {
            repeatedCharacters += seen.Add(text) ? 0 : text.Text.Length + 1;
            if (repeatedCharacters > MostRepeatedCharacters)
            {
                throw IncludeErrors.TooMuchIncluded(name.Span, $"{MostRepeatedCharacters:N0} characters over again");
            }

            Read(text, depth + 1);
        }
    }

    /// <summary>The tokens of a text, a line at a time. Lines that a backslash or a comment joins are one.</summary>
    private sealed class Lines(SourceText source, DiagnosticBag diagnostics)
    {
        private DiagnosticBag mistakes = new();
        private int position;

        /// <summary>Empty at the end. What a condition leaves out need not consist of tokens.</summary>
        public List<Token> Next(bool onlyDirectives)
        {
            while (true)
            {
                mistakes = mistakes.Count > 0 ? new() : mistakes;
                var lexer = new Lexer(source, SouffleTokens.Lexicon, mistakes);
                lexer.MoveTo(position);
                List<Token> line = [];
                int own = 0;
                while (lexer.Next() is { Kind: not TokenKind.End } token
                    && (line.Count == 0 || !lexer.HasPassedLineEnd))
                {
                    line.Add(token);
                    (position, own) = (token.Span.End, mistakes.Count);
                }

                bool isProse = line is [{ Text: "#" }, { Text: "error" or "warning" }, ..];
                diagnostics.AddRange(onlyDirectives || isProse ? [] : mistakes.Take(line.Count == 0 ? 1 : own));
                if (!onlyDirectives || line.Count == 0 || line[0].Is("#"))
                {
                    return line;
                }
            }
        }
    }
}
