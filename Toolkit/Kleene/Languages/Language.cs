using Kleene.Core;

namespace Kleene.Languages;

/// <summary>What a reader is told besides the text: the <c>--query</c> and the engine, if they were given.</summary>
internal sealed record ReadOptions(Limits Limits, SourceText? Goal = null, string Engine = Query.AutoEngine)
{
    /// <summary>Where the text was read from, if the user named its file. No other text can include a file.</summary>
    public FileSource? Files { get; init; }

    /// <summary>An answer has no directives, which could rewrite the exercise's own rules or hide its form.</summary>
    public bool IsAnswer { get; init; }

    /// <summary>The relations of the database, where an exercise gives them.</summary>
    public Algebra.Schema? Schema { get; init; }
}

/// <summary>A formalism, or a fragment of one, under the name that commands and claims use for it.</summary>
public abstract partial class Language
{
    private protected Language(string name, string title, string extension, Formalism formalism)
    {
        Name = name;
        Title = title;
        Extension = extension;
        Formalism = formalism;
    }

    /// <summary>The name on the command line, such as <c>ctlog</c>.</summary>
    public string Name { get; }

    /// <summary>The name in prose, such as "Datalog LITE".</summary>
    public string Title { get; }

    /// <summary>With its dot. Fragments may share the extension of their formalism.</summary>
    public string Extension { get; }

    internal Formalism Formalism { get; }

    /// <summary>The language of this name.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static Language Named(string name) =>
        InputException.Require(diagnostics => LanguageTable.Named(name, default, diagnostics));

    /// <summary>The language of this name, with the type of its syntax trees.</summary>
    /// <exception cref="InputException">There is none.</exception>
    /// <exception cref="ArgumentException">Its trees are of another type.</exception>
    public static Language<TSyntax> Named<TSyntax>(string name)
        where TSyntax : class => Named(name) as Language<TSyntax>
        ?? throw new ArgumentException($"The syntax of {name} is not {typeof(TSyntax)}.", nameof(name));

    /// <summary>
    /// Parses and checks a text. The goal is what <c>--query</c> would be, such as a predicate's name.
    /// </summary>
    /// <exception cref="InputException">The text has mistakes, or lies outside this language.</exception>
    /// <exception cref="LimitReachedException">The text is nested too deeply.</exception>
    public Query Parse(string text, string? goal = null, Limits? limits = null)
    {
        var options = new ReadOptions(limits ?? Limits.Default, goal is null ? null : new SourceText("goal", goal));
        return DeepStack.Run(() => InputException.Require(bag => Read(new SourceText(Name, text), options, bag)));
    }

    /// <summary>Whether a query lies in this language as it is written, whatever it was read as.</summary>
    public bool Contains(Query query) => DeepStack.Run(() => MembershipOf(query) is { Holds: true });

    /// <inheritdoc cref="Name"/>
    public override string ToString() => Name;

    /// <summary>Whether the two are fragments of one formalism.</summary>
    public bool SharesSyntaxWith(Language other) => Formalism == other.Formalism;

    /// <summary>Null for a query of another formalism.</summary>
    internal Membership? MembershipOf(Query query) => query.MembershipOf(Name);

    internal Query? Read(SourceText source, ReadOptions options, DiagnosticBag diagnostics) =>
        Admit(Formalism.Read(source, this, options, diagnostics), diagnostics);

    private protected Query? Admit(Query? query, DiagnosticBag diagnostics)
    {
        if (query is not null && MembershipOf(query)?.Obstacle is { } obstacle)
        {
            diagnostics.OutsideLanguage(this, obstacle);
            return null;
        }

        return query;
    }
}
