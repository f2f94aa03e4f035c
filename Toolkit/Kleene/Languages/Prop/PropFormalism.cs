using Kleene.Core;
using Kleene.Prop;

namespace Kleene.Languages;

/// <summary>Propositional logic, its normal forms, and clauses as SAT solvers take them.</summary>
internal sealed class PropFormalism() : Formalism<Formula>(
    [
        (PropFragments.Prop, "propositional logic", ".prop"),
        (PropFragments.Nnf, "negation normal form", ".prop"),
        (PropFragments.Cnf, "conjunctive normal form", ".prop"),
        (PropFragments.Dnf, "disjunctive normal form", ".prop"),
        (HornName, "a Horn formula", ".prop"),
        (DimacsName, "DIMACS", ".cnf"),
    ])
{
    /// <summary>The language of the class <c>horn</c>, since Prolog has that name.</summary>
    public const string HornName = "prop-horn";

    public const string DimacsName = "dimacs";

    internal override Lexicon Lexicon => PropParser.Lexicon;

    internal override bool SpeaksOfValuations => true;

    internal override UsualMistakes Mistakes { get; } = new PropMistakes();

    internal override Query? Read(
        SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics)
    {
        bool isDimacs = Dimacs.HasHeader(source) || (language.Name == DimacsName && Dimacs.HasClauses(source));
        var formula = isDimacs
            ? Dimacs.Parse(source, diagnostics)
            : PropParser.Parse(source, diagnostics, options.Limits);
        var query = formula is null ? null : new PropQuery(language, formula);
        return options.Goal is { } goal ? query?.At(goal, diagnostics) : query;
    }

    internal override Language Meant(Language named) =>
        named.Name == PropFragments.Horn ? Language.Named(HornName) : named;

    internal override SourceText Conclusion(SourceText answer, Limits limits) =>
        Chain.InAnswer(answer, limits)?.Conclusion() ?? answer;

    internal override string CommentMark(Language language) =>
        language.Name == DimacsName ? Dimacs.CommentMark : base.CommentMark(language);

    internal override string[] Spell(string token, string previous, Language language) => token switch
    {
        "v" when previous is ")" or "]" or "}" or "⊤" or "⊥" || VariableNames.IsName(previous) => ["|"],
        "1" => ["⊤"],
        "0" => ["⊥"],
        "," or ";" => ["&"],
        "|=" => ["->"],
        _ => [Logic.Notation.SymbolOf(token) ?? token],
    };

    internal override IEnumerable<string> OtherSpellings(string word, Language language) =>
        VariableNames.IsName(word) ? [VariableNames.InData(word), char.ToUpperInvariant(word[0]) + word[1..]] : [];

    protected internal override string Print(Formula syntax) => PropPrinter.PrintInLines(syntax);

    internal override Formula SyntaxOf(Query query) => ((PropQuery)query).Formula;

    internal override Query? QueryOf(Formula syntax, Language language, Limits limits, DiagnosticBag diagnostics)
    {
        if (syntax.Variables().FirstOrDefault(name => !VariableNames.IsName(name)) is { } bad)
        {
            diagnostics.BadVariableName(bad);
            return null;
        }

        return base.QueryOf(syntax, language, limits, diagnostics);
    }
}
