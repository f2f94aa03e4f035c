using System.Runtime.CompilerServices;
using Kleene.Core;

namespace Kleene.Horn;

/// <summary>
/// A name with its arity, and the place of the term that it was written in. Instances of a term share its functors, so
/// every goal of a derivation still knows its line.
/// </summary>
internal sealed class Functor(string name, int arity, SourceSpan span = default)
{
    public string Name => name;

    public int Arity => arity;

    public SourceSpan Span => span;

    public int Key { get; } = Term.KeyOf(name, arity);

    public RelationSymbol Symbol => new(name, arity);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool SameAs(Functor other) =>
        this == other || (Key == other.Key && arity == other.Arity && name == other.Name);
}

/// <summary>
/// A functor applied to terms. Without arguments it is what Prolog calls an atom; as a goal or a head it is what logic
/// calls one. Two arguments are held in place, so that a list costs one object an element.
/// </summary>
internal sealed class Compound : Term
{
    private readonly Term? first;
    private readonly Term? second;
    private readonly Term[]? others;

    public Compound(Functor functor, params ReadOnlySpan<Term> arguments)
    {
        Functor = functor;
        first = arguments.Length > 0 ? arguments[0] : null;
        second = arguments.Length > 1 ? arguments[1] : null;
        others = arguments.Length > 2 ? arguments[2..].ToArray() : null;
        foreach (var argument in arguments)
        {
            HasVariables |= !argument.IsGround;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Compound(Functor functor, Term first, Term second)
    {
        Functor = functor;
        this.first = first;
        this.second = second;
        HasVariables = !first.IsGround || !second.IsGround;
    }

    public Functor Functor { get; }

    public string Name => Functor.Name;

    public int Arity => Functor.Arity;

    public RelationSymbol Symbol => Functor.Symbol;

    public SourceSpan Span => Functor.Span;

    public override int Key => Functor.Key;

    public bool HasVariables { get; }

    /// <summary>Part of a program's text. Searches share such a term, and leave no marks on it.</summary>
    public bool IsWritten { get; init; }

    /// <summary>The machine's mark: all variables in the term have ground values.</summary>
    public bool IsSettled { get; set; }

    /// <summary>The machine's mark: the last of its walks to have been here.</summary>
    public int Stamp { get; set; }

    public Term[] Arguments => Arity switch
    {
        0 => [],
        1 => [this[0]],
        _ => [this[0], this[1], .. others ?? []],
    };

    /// <summary>An argument, counted from 0, and resolved.</summary>
    public Term this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Held(index).Resolved;
    }

    public static Compound Of(string name, params ReadOnlySpan<Term> arguments) =>
        new(new Functor(name, arguments.Length), arguments);

    /// <summary>An argument as it is stored, which may be a variable with a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Held(int index) => index == 0 ? first! : index == 1 ? second! : others![index - 2];

    public bool Is(string name, int arity) => Arity == arity && Name == name;

    /// <summary>The term with more arguments at its end, as <c>call/N</c> and grammar rules make it.</summary>
    public Compound Extended(params ReadOnlySpan<Term> more) =>
        more.IsEmpty ? this : new(new Functor(Name, Arity + more.Length, Span), [.. Arguments, .. more]);
}
