using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Checking.Datalog.Chains;

/// <summary>A symbol of a grammar. It denotes a binary relation, and a word denotes their composition.</summary>
internal abstract record Symbol
{
    /// <summary>The symbol for the converse relation.</summary>
    public abstract Symbol Reversed();
}

/// <summary>A letter: one edge of a relation, or one edge against its direction.</summary>
internal sealed record Step(string Relation, bool IsBackward) : Symbol
{
    public override Step Reversed() => new(Relation, !IsBackward);

    /// <summary>Adds the edge that makes this step lead from one numbered element to another.</summary>
    public void AddTo(StructureBuilder builder, int from, int to) =>
        builder.Add(Relation, Element(IsBackward ? to : from), Element(IsBackward ? from : to));

    /// <summary>No constant of a text has a zero character in its name.</summary>
    public static string Element(int number) => $"\0{number}";
}

/// <summary>A letter that stays at an element, if that meets a condition.</summary>
internal sealed record Test(Formula Condition) : Symbol
{
    public override Test Reversed() => this;
}

/// <summary>A nonterminal: a binary predicate that rules define, or its converse.</summary>
internal sealed record Call(string Predicate, bool IsBackward) : Symbol
{
    public override Call Reversed() => new(Predicate, !IsBackward);
}

/// <summary><c>t(X,Z) :- e(X,Y), t(Y,Z)</c> is the production t → e t.</summary>
internal sealed record Production(Call Head, ValueList<Symbol> Body)
{
    public Production Reversed() => new(Head.Reversed(), [.. Body.Reverse().Select(symbol => symbol.Reversed())]);
}
