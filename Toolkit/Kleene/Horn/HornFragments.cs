using Kleene.Core;

namespace Kleene.Horn;

/// <summary>The classes of Prolog texts. Each lies inside the one before it.</summary>
internal static class HornFragments
{
    /// <summary>Any text, also with the heads <c>a ; b</c> and <c>false</c>.</summary>
    public const string Clauses = "clauses";

    /// <summary>A program: every clause has one head.</summary>
    public const string Horn = "horn";

    /// <summary>The paper's sets of procedure declarations, to which its theorems apply.</summary>
    public const string Pure = "pure-horn";

    public const string FunctionFree = "function-free-horn";

    public static IReadOnlyList<Membership> Classify(HornProgram program)
    {
        var notHorn = program.Clauses.FirstOrDefault(clause => !clause.IsDefinite) is { } general
            ? new Obstacle(general.Head.Span, "a clause of a program has exactly one head")
            : null;
        var notPure = notHorn ?? Impurity(program);
        var hasFunctions = notPure ?? program.Clauses.Select(FunctionIn).FirstOrDefault(found => found is not null);
        return [new(Clauses, null), new(Horn, notHorn), new(Pure, notPure), new(FunctionFree, hasFunctions)];
    }

    public static Obstacle? Impurity(HornProgram program)
    {
        var purity = new Purity(new Procedures(program));
        return program.Clauses
            .Select(clause => purity.ObstacleIn(clause.Body, clause.Span))
            .Concat(State.Effects.Preparing(program)
                .Select(directive => new Obstacle(directive.Span, "this directive may change the program")))
            .FirstOrDefault(found => found is not null);
    }

    /// <summary>The first argument that is neither a variable nor an element that a structure could have.</summary>
    public static Obstacle? FunctionIn(Clause clause) => clause.Body.Goals().Prepend(clause.Head).OfType<Compound>()
        .Where(atom => atom.ControlOf() is Control.None or Control.Unify)
        .SelectMany(atom => atom.Arguments, (atom, argument) => argument switch
        {
            Variable or Integer { Small: not Integer.NotSmall } => null,
            Compound { Arity: 0 } name when Elements.AsInteger(name.Name) is null => null,
            Compound { Arity: > 0 } => new Obstacle(atom.Span, $"the argument {argument} is a compound term"),
            _ => new Obstacle(atom.Span, $"the argument {argument} is neither a name nor an integer of 64 bits"),
        })
        .FirstOrDefault(found => found is not null);
}
