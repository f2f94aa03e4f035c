using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>A text of relational algebra: a schema, some named results, and the expression that is asked for.</summary>
public sealed record AlgebraProgram(Schema Schema, ValueList<Definition> Definitions, Expression Result)
{
    /// <summary>The text, in symbols, with a line for each relation, key and definition.</summary>
    public override string ToString() => DeepStack.Run(() => AlgebraPrinter.Print(this));
}

/// <summary><c>t := E</c>. Later expressions may use the name, which hides any earlier one that is spelt so.</summary>
public sealed record Definition(string Name, Expression Body) : Node;
