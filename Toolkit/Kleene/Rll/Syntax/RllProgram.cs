using Kleene.Core;

namespace Kleene.Rll;

/// <summary>The functions that a text takes from the library, and those that it defines.</summary>
public sealed record RllProgram(ValueList<Name> Imports, ValueList<Definition> Definitions) : Node
{
    /// <summary>The function that a program is asked for, if it has one of this name and no question.</summary>
    public const string Main = "main";

    /// <summary>What <c>--query</c> would be. Without it, main is meant, or else the last function.</summary>
    public Question? Question { get; init; }

    internal Question? UsualQuestion
    {
        get
        {
            Name[] names = [.. Imports, .. Definitions.Select(definition => definition.Name)];
            var meant = names.FirstOrDefault(name => name.Text == Main) ?? names.LastOrDefault();
            return meant is null ? null : new Question(meant);
        }
    }

    /// <summary>Rewrites each definition and the question, from the leaves up.</summary>
    public RllProgram Rewrite(Func<Expression, Expression> rewrite) => DeepStack.Run(() => this with
    {
        Definitions = [.. Definitions.Select(old => old with { Function = old.Function.Rewrite(rewrite) })],
        Question = Question is null ? null : Question with { Body = Question.Body.Rewrite(rewrite) },
    });

    /// <summary>The text of the program. A question that is not the usual one follows as a comment.</summary>
    public override string ToString() => DeepStack.Run(() =>
        RllPrinter.Print(this) + (Question is null || Question == UsualQuestion ? "" : $"% query: {Question}\n"));
}

/// <summary><c>f(x) = e</c> is short for <c>f = \x: e</c>.</summary>
public sealed record Definition(Name Name, Expression Function) : Node
{
    /// <summary>The definition as it stands in a program.</summary>
    public override string ToString() => DeepStack.Run(() => RllPrinter.Print(this));
}

/// <summary>
/// What is asked of a program: a function, or an expression in which each <c>_</c> is an argument. With a head, as in
/// <c>t/2 = closure(e/2)</c>, the result is read as the rows of a relation.
/// </summary>
public sealed record Question(Expression Body, RelationSymbol? Head = null) : Node
{
    /// <summary>The question as <c>--query</c> takes it.</summary>
    public override string ToString() => DeepStack.Run(() => RllPrinter.Print(this));
}
