using Kleene.Core;

namespace Kleene.Languages;

/// <summary>
/// One syntax, with the fragments of it that a text can be read as. It answers what can be asked before a text has been
/// read; the rest is asked of the <see cref="Query"/>.
/// </summary>
public abstract class Formalism
{
    private protected Formalism()
    {
    }

    /// <summary>Of those that share an extension, the first is what a file is read as.</summary>
    public abstract IReadOnlyList<Language> Languages { get; }

    /// <summary>Whether a text is a list of rules, each with a full stop.</summary>
    internal virtual bool HasRules => false;

    /// <summary>Whether a text defines several names, of which a query picks one.</summary>
    internal virtual bool HasDefinitions => HasRules;

    /// <summary>Whether a text is called a program, and is too long to be quoted in a sentence.</summary>
    internal virtual bool IsOfPrograms => HasDefinitions;

    /// <summary>Whether a text is run on goals, as a <see cref="GoalQuery"/> is.</summary>
    internal virtual bool SolvesGoals => false;

    /// <summary>Whether a text is a <see cref="RelationQuery"/>.</summary>
    internal virtual bool RunsOnStructures => !SolvesGoals;

    /// <summary>Whether a text is a formula whose answer has a column for each free variable.</summary>
    internal virtual bool HasFreeVariables => false;

    /// <summary>Whether a structure is read as a Kripke structure, and an answer is a set of its states.</summary>
    internal virtual bool SpeaksOfStates => false;

    /// <summary>Whether a text reads only truth values, so that a case is shown and typed as a valuation.</summary>
    internal virtual bool SpeaksOfValuations => false;

    /// <summary>Whether a text speaks of columns by name, and so needs a schema.</summary>
    internal virtual bool NamesColumns => false;

    /// <summary>Its symbols, keywords and comment marks.</summary>
    internal abstract Lexicon Lexicon { get; }

    internal virtual UsualMistakes Mistakes { get; } = new();

    /// <summary>Null exactly if it reported an error.</summary>
    internal abstract Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics);

    /// <summary>The language that is meant for its texts, if it has a class with the name of another's.</summary>
    internal virtual Language Meant(Language named) => named;

    /// <summary>An answer without the working that leads up to it.</summary>
    internal virtual SourceText Conclusion(SourceText answer, Limits limits) => answer;

    /// <summary>What begins a note that is printed above a text.</summary>
    internal virtual string CommentMark(Language language) => "%";

    /// <summary>The tokens that its parser would see. A character that it has no use for is a token too.</summary>
    internal virtual IEnumerable<Token> Tokens(SourceText source) => Lexicon.Tokenize(source);

    /// <summary>Those that limits on form count and small edits change, where that is not all.</summary>
    internal virtual IEnumerable<Token> TokensThatCount(SourceText source) => Tokens(source);

    /// <summary>Whether the texts of a language have fixpoint stages.</summary>
    internal virtual bool HasStages(Language language) => false;

    /// <summary>
    /// Checks the syntax of definitions that will be read together with others, and reports what is wrong with it.
    /// </summary>
    internal virtual bool Parses(SourceText part, SourceText rest, Limits limits, DiagnosticBag diagnostics) => true;

    /// <summary>A token in its one standard spelling, which may be several tokens.</summary>
    internal virtual string[] Spell(string token, string previous, Language language) => [token];

    /// <summary>The ways to write an operator or a name that do not come to the same tokens.</summary>
    internal virtual IEnumerable<string> OtherSpellings(string word, Language language) => [];

    /// <summary>Whether a quoted name means the same as a token that has its text and is of another kind.</summary>
    internal virtual bool IsSameName(Token quoted, Token other) =>
        other.Kind == TokenKind.Name && Logic.Notation.IsWord(quoted.Text);
}
