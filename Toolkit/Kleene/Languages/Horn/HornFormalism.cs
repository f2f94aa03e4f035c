using Kleene.Core;
using Kleene.Horn;
using Kleene.Horn.Clauses;
using HornProgram = Kleene.Horn.Clauses.HornProgram;

namespace Kleene.Languages;

/// <summary>Horn clauses, and Prolog.</summary>
internal sealed class HornFormalism() : Formalism<HornProgram>(
    [
        ("clauses", "Prolog", ".pl"),
        ("horn", "a Prolog program", ".pl"),
        ("pure-horn", "pure Prolog", ".pl"),
        ("function-free-horn", "pure Prolog without function symbols", ".pl"),
    ])
{
    /// <summary>Prolog has no fixed symbols, so its <see cref="Tokens"/> come from a lexer of its own.</summary>
    internal override Lexicon Lexicon => field ??= new()
    {
        LineComments = ["%"],
        BlockComments = [("/*", "*/")],
        Keywords = [.. Operators.Standard.Words, "not", "tnot", "true", "fail"],
        CapitalsAreVariables = true,
    };

    internal override bool HasRules => true;

    internal override bool SolvesGoals => true;

    internal override UsualMistakes Mistakes { get; } = new HornMistakes();

    internal override Query? Read(
        SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        HornReader.Read(source, language, options, diagnostics);

    /// <summary>Prolog calls its operators names, and we call them symbols.</summary>
    internal override IEnumerable<Token> Tokens(SourceText source) =>
        Core.Tokens.Drain(new TermLexer(source, new DiagnosticBag()).Next).ConvertAll(token =>
            token is { Kind: TokenKind.Name, Text: [var first, ..] } && first != '_' && !char.IsLetter(first)
                ? token with { Kind = TokenKind.Symbol }
                : token);

    internal override bool HasStages(Language language) => true;

    internal override bool Parses(SourceText part, SourceText rest, Limits limits, DiagnosticBag diagnostics) =>
        HornParser.Parse(part, diagnostics, limits) is not null;

    internal override string[] Spell(string token, string previous, Language language) =>
        [token == "not" ? "\\+" : token];

    /// <summary>An operator is a name already, but a string is none.</summary>
    internal override bool IsSameName(Token quoted, Token other) => quoted.Kind == TokenKind.SingleQuoted;

    protected internal override string Print(HornProgram syntax) => syntax.ToString();

    internal override HornProgram SyntaxOf(Query query) =>
        FromStored.Program(((HornQuery)query).Program with { Question = ((HornQuery)query).Question.Goal });

    internal override HornProgram AskedAs(HornProgram rewritten, HornProgram original) =>
        rewritten with { Question = rewritten.Question ?? original.Question };

    /// <summary>The trees are compared as they are stored, where the brackets of a conjunction do not count.</summary>
    internal override Query? QueryOf(HornProgram syntax, Language language, Limits limits, DiagnosticBag diagnostics)
    {
        var built = ToStored.Program(syntax);
        var text = new SourceText(language.Name, HornPrinter.Print(built));
        var query = Read(text, language, new ReadOptions(limits), diagnostics);
        if (query is HornQuery read && FromStored.Program(read.Program) != FromStored.Program(built))
        {
            diagnostics.TreeWithoutText(language, text.Text);
            return null;
        }

        return query;
    }
}
