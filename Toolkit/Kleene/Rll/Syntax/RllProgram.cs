using Kleene.Core;

namespace Kleene.Rll;

/// <summary>The functions that a text takes from the library, and those that it defines.</summary>
internal sealed record RllProgram(ValueList<Name> Imports, ValueList<Definition> Definitions) : Node
{
    public const string Main = "main";

    /// <summary>The function that is meant when no query names one: main, or else the last.</summary>
    public Name? DefaultFunction
    {
        get
        {
            Name[] names = [.. Imports, .. Definitions.Select(definition => definition.Name)];
            return names.FirstOrDefault(name => name.Text == Main) ?? names.LastOrDefault();
        }
    }
}

/// <summary><c>f(x) = e</c> is short for <c>f = \x: e</c>.</summary>
internal sealed record Definition(Name Name, Expression Function) : Node;

/// <summary>
/// What is asked of a program: a function, or an expression. With a head, as in <c>t/2 = closure(e/2)</c>, the result
/// is read as the rows of a relation.
/// </summary>
internal sealed record Question(Expression Body, RelationSymbol? Head = null) : Node;
