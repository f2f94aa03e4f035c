using Kleene.Core;

namespace Kleene.Languages;

/// <summary>A function from the texts of one language to those of another, under a name.</summary>
public abstract record Translation
{
    private protected Translation(
        string name, Language from, Language to, Func<Query, Budget, DiagnosticBag, Query?> step)
    {
        Name = name;
        From = from;
        To = to;
        Step = step;
    }

    /// <summary>The built-in translations.</summary>
    public static IReadOnlyList<Translation> All => TranslationTable.All;

    /// <summary>The name by which commands and claims ask for it, such as <c>ctl-to-mu</c>.</summary>
    public string Name { get; }

    /// <summary>The language that it applies to.</summary>
    public Language From { get; }

    /// <summary>The language that it promises to land in.</summary>
    public Language To { get; }

    /// <summary>Whether it keeps the meaning only on structures in which every state has a successor.</summary>
    public bool NeedsTotalStructure { get; init; }

    /// <summary>What it gives, in one line, where its two languages do not tell.</summary>
    public string? Summary { get; init; }

    /// <summary>False if it is only run by name, because it changes the meaning or not the language.</summary>
    public bool IsRoutable { get; internal init; } = true;

    /// <summary>False if a route takes it only to get to its formalism, and never on the way to another.</summary>
    internal bool LeadsOnwards { get; init; } = true;

    /// <summary>The lines to print above a result that does not simply mean what the original did.</summary>
    internal Func<Query, IEnumerable<string>>? Caveats { get; init; }

    /// <summary>It is given only queries that lie in <see cref="From"/>.</summary>
    internal Func<Query, Budget, DiagnosticBag, Query?> Step { get; }

    /// <summary>The built-in translation of this name.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static Translation Named(string name) => InputException.Require(diagnostics => Named(name, diagnostics));

    /// <summary>The built-in translation of this name, with the types of its syntax trees.</summary>
    /// <exception cref="InputException">There is none.</exception>
    /// <exception cref="ArgumentException">Its trees are of other types.</exception>
    public static Translation<TFrom, TTo> Named<TFrom, TTo>(string name)
        where TFrom : class
        where TTo : class => Named(name) as Translation<TFrom, TTo>
        ?? throw new ArgumentException($"{name} is a {Named(name).GetType()}.", nameof(name));

    /// <summary>Translates a query.</summary>
    /// <exception cref="InputException">It lies outside <see cref="From"/>, or the result is ill formed.</exception>
    /// <exception cref="LimitReachedException">The result would be too large.</exception>
    public Query Apply(Query query, Budget? budget = null) =>
        DeepStack.Run(() => InputException.Require(diagnostics => Apply(query, budget ?? new(), diagnostics)));

    /// <inheritdoc cref="Name"/>
    public sealed override string ToString() => Name;

    internal static Translation? Named(string name, DiagnosticBag diagnostics)
    {
        var found = All.FirstOrDefault(candidate => candidate.Name == name);
        if (found is null)
        {
            diagnostics.UnknownArrow(name, All.Select(candidate => candidate.Name));
        }

        return found;
    }

    internal Query? Apply(Query query, Budget budget, DiagnosticBag diagnostics) =>
        Translator.CheckSource(Name, From, query, diagnostics) ? Step(query, budget, diagnostics) : null;
}

/// <summary>A translation, with the types of the syntax trees that it takes and gives.</summary>
public sealed record Translation<TFrom, TTo> : Translation
    where TFrom : class
    where TTo : class
{
    /// <summary>Makes a function on syntax trees a translation. Each result is checked as a typed text is.</summary>
    public Translation(string name, Language<TFrom> from, Language<TTo> to, Func<TFrom, TTo> translate)
        : base(name, from, to, (query, budget, bag) =>
            to.CheckResult(translate(from.SyntaxOf(query)), query, budget.Limits, bag))
    {
    }

    internal Translation(string name, string from, string to, Func<Query, Budget, DiagnosticBag, Query?> step)
        : base(name, Language.Named<TFrom>(from), Language.Named<TTo>(to), step)
    {
    }

    private Translation(string name, Language from, Language to, Func<Query, Budget, DiagnosticBag, Query?> step)
        : base(name, from, to, step)
    {
    }

    /// <inheritdoc cref="Translation.From"/>
    public new Language<TFrom> From => (Language<TFrom>)base.From;

    /// <inheritdoc cref="Translation.To"/>
    public new Language<TTo> To => (Language<TTo>)base.To;

    /// <summary>Translates a syntax tree.</summary>
    /// <exception cref="InputException">It lies outside <see cref="From"/>, or the result is ill formed.</exception>
    public TTo Apply(TFrom syntax) => To.SyntaxOf(Apply(From.QueryOf(syntax)));

    /// <summary>This translation, and then another.</summary>
    public Translation<TFrom, TNext> Then<TNext>(Translation<TTo, TNext> next)
        where TNext : class => new($"{Name}, then {next.Name}", From, next.To, (query, budget, bag) =>
            Step(query, budget, bag) is { } middle ? next.Apply(middle, budget, bag) : null)
        {
            NeedsTotalStructure = NeedsTotalStructure || next.NeedsTotalStructure,
        };
}
