using Kleene.Core;

namespace Kleene.ModelChecking.Smv.Syntax;

internal sealed record ModuleSyntax(Identifier Name, ValueList<Identifier> Parameters, ValueList<Declaration> Body);

internal abstract record Declaration : Node;

/// <summary>The name is usually an identifier, but a flattened model declares the likes of <c>p.flag[0]</c>.</summary>
internal sealed record VariableDeclaration(VariableKind Kind, Expression Name, TypeSyntax Type) : Declaration;

internal sealed record Definition(Expression Name, Expression Body) : Declaration;

internal sealed record ConstantDeclaration(Expression Name) : Declaration;

internal sealed record AssignmentSyntax(AssignmentKind Kind, Expression Target, Expression Value) : Declaration;

internal sealed record ConstraintSyntax(ConstraintKind Kind, Expression Condition) : Declaration;

internal sealed record CompassionSyntax(Expression Request, Expression Response) : Declaration;

/// <summary>ISA: the body of another module stands here.</summary>
internal sealed record Inclusion(Identifier Module) : Declaration;

/// <summary>A formula given without a keyword has no kind: its operators decide.</summary>
internal sealed record SpecificationSyntax(SpecificationKind? Kind, Expression Formula) : Declaration
{
    public Expression? Name { get; init; }

    /// <summary>The instance named after <c>IN</c>, in whose scope the formula is read.</summary>
    public Expression? Context { get; init; }
}

internal abstract record TypeSyntax : Node
{
    /// <summary>What is left when all array dimensions are taken off.</summary>
    public TypeSyntax Innermost => this is ArrayType array ? array.Element.Innermost : this;
}

internal sealed record BooleanType : TypeSyntax;

internal sealed record EnumerationType(ValueList<Expression> Values) : TypeSyntax;

internal sealed record RangeType(Expression Low, Expression High) : TypeSyntax;

internal sealed record ArrayType(RangeType Indices, TypeSyntax Element) : TypeSyntax;

internal sealed record ModuleType(Identifier Module, ValueList<Expression> Arguments, bool IsProcess) : TypeSyntax;

internal enum VariableKind
{
    State,
    Input,
    Frozen,
}

/// <summary>The forms <c>init(x) :=</c>, <c>next(x) :=</c> and <c>x :=</c>.</summary>
internal enum AssignmentKind
{
    Initial,
    Next,
    Always,
}

/// <summary>INIT, TRANS, INVAR, and JUSTICE or FAIRNESS.</summary>
internal enum ConstraintKind
{
    Initial,
    Transition,
    Invariant,
    Justice,
}
