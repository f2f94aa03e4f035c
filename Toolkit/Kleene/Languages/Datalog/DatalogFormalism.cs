using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Clingo;
using Kleene.Datalog.Souffle;

namespace Kleene.Languages;

/// <summary>Datalog, in Prolog's notation, Soufflé's or clingo's.</summary>
internal sealed class DatalogFormalism() : Formalism<DatalogProgram>(
    [
        ("datalog", "Datalog", ".dl"),
        ("stratified", "stratified Datalog", ".dl"),
        ("lit", "Datalog LIT", ".dl"),
        ("lite", "Datalog LITE", ".dl"),
        ("non-recursive-lite", "non-recursive Datalog LITE", ".dl"),
        ("modal-datalog", "modal Datalog", ".dl"),
        ("non-recursive-modal-datalog", "non-recursive modal Datalog", ".dl"),
        ("ctlog", "CTLog", ".dl"),
    ])
{
    internal override Lexicon Lexicon => DatalogParser.Lexicon;

    internal override bool HasRules => true;

    internal override UsualMistakes Mistakes { get; } = new DatalogMistakes();

    internal override Query? Read(
        SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        DatalogReader.Read(source, language, options, diagnostics);

    internal override IEnumerable<Token> Tokens(SourceText source) =>
        ClingoTokens.IsClingo(source) ? ClingoTokens.Lexicon.Tokenize(source)
        : (SouffleTokens.IsSouffle(source) ? SouffleTokens.Lexicon : Lexicon).Tokenize(source);

    internal override bool HasStages(Language language) => true;

    /// <summary>Soufflé's rules cannot be read without their declarations.</summary>
    internal override bool Parses(SourceText part, SourceText rest, Limits limits, DiagnosticBag diagnostics) =>
        SouffleTokens.IsSouffle(rest)
        || SouffleTokens.IsSouffle(part)
        || DatalogParser.Parse(part, diagnostics, limits) is not null;

    internal override string[] Spell(string token, string previous, Language language) => token switch
    {
        "not" or "!" => ["\\+"],
        "∀" => ["forall"],
        _ => [token],
    };

    protected internal override string Print(DatalogProgram syntax) => syntax.ToString();

    internal override DatalogProgram SyntaxOf(Query query) => ((DatalogQuery)query).Syntax;

    /// <summary>A new predicate <c>goal</c> is what is asked, and so is the last one if the old is gone.</summary>
    internal override DatalogProgram AskedAs(DatalogProgram rewritten, DatalogProgram original) =>
        rewritten.Question is null
        && original.Question is { } asked
        && rewritten.Predicates().Symbols.Contains(asked.Symbol)
        && rewritten.Derived().Except(original.Derived()).All(symbol => symbol.Name != DatalogProgram.Goal)
            ? rewritten with { Question = asked }
            : rewritten;

    internal override Query? QueryOf(
        DatalogProgram syntax, Language language, Limits limits, DiagnosticBag diagnostics) =>
        ProgramTrees.Check(syntax, language, limits, diagnostics);
}
