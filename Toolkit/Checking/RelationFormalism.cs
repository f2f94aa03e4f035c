using Kleene.Checking.Equivalence;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking;

/// <summary>
/// A language of your own, whose texts define relations on structures. Say how a text is read, printed and evaluated,
/// and it can be compared with a text of any language, translated, and used in claims and exercises.
/// </summary>
/// <param name="name">
/// The name in Markdown: on a fence, as a key of a check, and as the language of an exercise.
/// </param>
/// <param name="title">The name in prose.</param>
/// <param name="extension">That of a file, with its dot.</param>
/// <param name="lexicon">Its symbols and comment marks, by which answers are measured and compared as written.</param>
public abstract class RelationFormalism<TSyntax>(string name, string title, string extension, Lexicon lexicon)
    : Formalism<TSyntax>([(name, title, extension)]), IHasTexts
    where TSyntax : class
{
    /// <summary>The language, which parses texts and makes queries of syntax trees.</summary>
    public Language<TSyntax> Language => Languages[0];

    TextClass? IHasTexts.Texts => field ??= Texts(TextOptions.Usual) is null
        ? null
        : new(Language.Name, options => Texts(options)!.Select(Query (syntax) => new Text(this, syntax), SyntaxOf));

    internal sealed override Lexicon Lexicon => lexicon;

    internal sealed override Query? Read(
        SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var syntax = Parse(source, diagnostics, options.Limits);
        return syntax is null || diagnostics.ErrorCount > errorsBefore ? null : TextOf(syntax, diagnostics);
    }

    /// <summary>The query is the tree itself, even if a printer that lacks brackets would say something else.</summary>
    internal sealed override Query? QueryOf(
        TSyntax syntax, Language language, Limits limits, DiagnosticBag diagnostics) =>
        base.QueryOf(syntax, language, limits, diagnostics) is null ? null : TextOf(syntax, diagnostics);

    internal sealed override TSyntax SyntaxOf(Query query) => ((Text)query).Syntax;

    /// <summary>Reads and checks a text. It gives null exactly if it reported an error.</summary>
    protected abstract TSyntax? Parse(SourceText source, DiagnosticBag diagnostics, Limits limits);

    /// <summary>The relations that a text reads from a structure.</summary>
    protected abstract Signature InputsOf(TSyntax syntax);

    /// <summary>The number of columns of a text's answer.</summary>
    protected abstract int ArityOf(TSyntax syntax);

    /// <summary>
    /// The reference semantics. It is to spend a step for each small piece of work, so that no answer runs for ever.
    /// </summary>
    /// <param name="syntax">A text that <see cref="Parse"/> would accept.</param>
    /// <param name="structure">It has exactly the relations of <see cref="InputsOf"/>.</param>
    /// <param name="budget">Where the steps are counted.</param>
    /// <returns>The tuples of element numbers of which the text is true. They may repeat.</returns>
    protected abstract IEnumerable<int[]> Evaluate(TSyntax syntax, Structure structure, Budget budget);

    /// <summary>
    /// The texts that laws and claims range over, as <see cref="TreeSpace"/> builds them; null if none.
    /// </summary>
    protected virtual Space<TSyntax>? Texts(TextOptions options) => null;

    private Text? TextOf(TSyntax syntax, DiagnosticBag diagnostics)
    {
        var text = new Text(this, syntax);
        if (text.Inputs.Clashes().FirstOrDefault() is not { } clash)
        {
            return text;
        }

        diagnostics.ArityClash(text.Inputs.Symbols.Where(symbol => symbol.Name == clash));
        return null;
    }

    private sealed class Text(RelationFormalism<TSyntax> formalism, TSyntax syntax) : RelationQuery
    {
        public TSyntax Syntax => syntax;

        public override Language Language => formalism.Language;

        public override int Arity { get; } = formalism.ArityOf(syntax);

        public override Signature Inputs { get; } = formalism.InputsOf(syntax);

        internal override string Print() => formalism.Print(syntax);

        internal override IReadOnlyList<Membership> Classify() => [new(Language.Name, Obstacle: null)];

        private protected override Answer Run(
            Structure structure, string engine, Budget budget, DiagnosticBag diagnostics)
        {
            budget.Spend(1 + structure.Size + structure.FactCount);
            var tuples = formalism.Evaluate(syntax, structure.Reduct(Inputs), budget);
            return new Answer(new Table(structure.Domain, Relation.Of(Arity, tuples)));
        }
    }
}
