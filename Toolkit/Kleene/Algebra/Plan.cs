using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>
/// An expression whose names have been looked up: a column is a <see cref="Place"/>, and each use of a definition is
/// the one plan of that definition. So plans are told apart by reference.
/// </summary>
internal abstract record Plan(Heading Heading, params Plan[] Operands)
{
    /// <summary>The expression that it is the value of; null for a step on the way to one.</summary>
    public Expression? Source { get; init; }

    public int Depth { get; } = Operands.Select(operand => operand.Depth + 1).DefaultIfEmpty().Max();

    /// <summary>This plan and those that it uses, each once.</summary>
    public IEnumerable<Plan> Parts() => Trees.Descend(this, plan => plan.Operands);
}

/// <summary>The rows of a relation of the database.</summary>
internal sealed record Scan(Heading Heading, RelationSymbol Relation) : Plan(Heading);

/// <summary>Rows that are written out.</summary>
internal sealed record Listed(Heading Heading, ValueList<ValueList<string>> Rows) : Plan(Heading);

/// <summary>The rows of a definition.</summary>
internal sealed record Named(Heading Heading, string Name, Plan Operand) : Plan(Heading, Operand);

internal sealed record Filter(Heading Heading, Condition Test, Plan Operand) : Plan(Heading, Operand);

/// <summary>These columns of each row.</summary>
internal sealed record Pick(Heading Heading, ValueList<int> Places, Plan Operand) : Plan(Heading, Operand);

/// <summary>Each left row followed by each right row, where the two together pass the test, if there is one.</summary>
internal sealed record Pairs(Heading Heading, Condition? Test, Plan Left, Plan Right) : Plan(Heading, Left, Right);

/// <summary>The left rows that pass the test with some right row; or, unless that is wanted, with none.</summary>
internal sealed record Matching(Condition? Test, bool IsWanted, Plan Left, Plan Right)
    : Plan(Left.Heading, Left, Right);

/// <summary>The rows of either operand.</summary>
internal sealed record Either(Heading Heading, Plan Left, Plan Right) : Plan(Heading, Left, Right);

/// <summary>The beginnings of left rows that make a left row with every right row.</summary>
internal sealed record Quotient(Heading Heading, Plan Left, Plan Right) : Plan(Heading, Left, Right);

/// <summary>The ends of each chain of rows.</summary>
internal sealed record Chains(Heading Heading, Plan Operand) : Plan(Heading, Operand);
