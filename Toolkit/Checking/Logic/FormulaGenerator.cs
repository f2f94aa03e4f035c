using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Logic;

/// <summary>
/// Formulas over some inputs. Three names serve for all variables, so quantifiers often hide one another.
/// Fixpoints may be simultaneous, nested and alternating; unless they are to be guarded, they may have parameters.
/// </summary>
internal sealed class FormulaGenerator(InputAtoms inputs, bool isGuarded, bool allowsFixpoints)
{
    public const int UsualSize = 8;

    private static readonly Variable[] AllVariables = [new("x"), new("y"), new("z")];

    public int LargestSize { get; init; } = UsualSize;

    /// <summary>A large formula is hardly ever alternation-free by chance.</summary>
    public bool AvoidsAlternation { get; init; }

    /// <summary>
    /// Sentences, and queries of one or two columns. Two columns of a guarded formula have a guard too.
    /// </summary>
    public Gen<OpenFormula> Queries =>
        from arity in Generators.Among(0, 1, 1, 1, 2)
        let columns = AllVariables[..arity]
        from size in Gen.Int[LargestSize < UsualSize ? 1 : 3, LargestSize]
        from body in Formula(size, new Scope(columns, []))
        from guard in Guard(columns)
        select new OpenFormula([.. columns], isGuarded && arity > 1 ? new Compound(Connective.And, guard, body) : body);

    private static Gen<ValueList<Term>> Arguments(int count, Variable[] variables) =>
        Generators.Among(variables).Array[count].Select(ValueList<Term> (drawn) => [.. drawn]);

    /// <summary>An atom with all of up to three variables, in any order.</summary>
    private Gen<Formula> Guard(Variable[] variables) =>
        from keys in Gen.Int[0, 99].Array[variables.Length]
        let mixed = variables.Zip(keys).OrderBy(pair => pair.Second).Select(pair => pair.First).ToArray()
        from choice in Gen.Int[0, 9]
        select mixed switch
        {
            [] => new Truth(true),
            [var only] when choice >= 6 => new Equality(only, only),
            [var first, var second] when choice == 0 => new Equality(first, second),
            _ => inputs.With(mixed, choice),
        };

    private Gen<Formula> Leaf(Scope scope)
    {
        if (scope.Variables is [])
        {
            return Gen.Bool.Select(Formula (value) => new Truth(value));
        }

        var equation = Arguments(2, scope.Variables).Select(Formula (sides) => new Equality(sides[0], sides[1]));
        var atom = inputs.Symbols is [] ? equation :
            from symbol in Generators.Among(inputs.Symbols)
            from arguments in Arguments(symbol.Arity, scope.Variables)
            select (Formula)new Atom(symbol.Name, arguments);
        var plain = Gen.Frequency((6, atom), (1, equation));
        RelationSymbol[] usable = [.. scope.Relations.Where(entry => entry.IsPositive).Select(entry => entry.Symbol)];
        return usable is [] ? plain : Gen.OneOf(
            plain,
            from symbol in Generators.Among(usable)
            from arguments in Arguments(symbol.Arity, scope.Variables)
            select (Formula)new FixpointAtom(symbol.Name, arguments));
    }

    private Gen<Formula> Formula(int size, Scope scope) =>
        size <= 1 ? Leaf(scope) : Gen.Int[0, 11].SelectMany(kind => kind switch
        {
            0 => Formula(size - 1, scope.Negated).Select(Formula (operand) => new Not(operand)),
            <= 3 when scope.Variables.Length > 0 => Compound(size, scope),
            <= 7 when scope.Variables.Length > 0 && allowsFixpoints && size > 3 => Fixpoint(size, scope),
            _ => Quantification(size, scope),
        });

    private Gen<Formula> Compound(int size, Scope scope) =>
        from connective in Generators.Among(
            Connective.And, Connective.And, Connective.Or, Connective.Or, Connective.Implies, Connective.Iff)
        let inside = connective == Connective.Iff ? scope with { Relations = [] } : scope
        from leftSize in Gen.Int[1, size - 1]
        from left in Formula(leftSize, connective == Connective.Implies ? scope.Negated : inside)
        from right in Formula(size - leftSize, inside)
        select (Formula)new Compound(connective, left, right);

    /// <summary>Under a guard, only the guard's variables are in scope: the new ones, and some of the old.</summary>
    private Gen<Formula> Quantification(int size, Scope scope) =>
        from quantifier in Generators.Among(Quantifier.Exists, Quantifier.Forall)
        from hasGuard in Generators.Chance(isGuarded ? 100 : 40)
        from keeps in Generators.Chance(hasGuard ? 75 : 90).Array[scope.Variables.Length]
        let room = Math.Min(AllVariables.Length, inputs.WidestGuard)
        let kept = scope.Variables.Where((_, index) => keeps[index]).Take(room - 1).ToArray()
        from count in Generators.Among(1, 1, 1, 1, 2)
        let bound = AllVariables.Except(kept).Take(Math.Min(count, room - kept.Length)).ToArray()
        from guard in Guard([.. kept, .. bound])
        from body in Formula(size - 1, scope with { Variables = [.. kept, .. bound] })
        let connective = quantifier == Quantifier.Exists ? Connective.And : Connective.Implies
        select (Formula)
            new Quantification(quantifier, [.. bound], hasGuard ? new Compound(connective, guard, body) : body);

    private Gen<Formula> Fixpoint(int size, Scope scope) =>
        from extremum in Generators.Among(Extremum.Least, Extremum.Greatest)
        from count in Generators.Among(1, 1, 1, 2)
        from arities in Generators.Among(1, 1, 2).Array[count]
        let symbols = arities.Select((arity, index) => new RelationSymbol($"T{size}{"ab"[index]}", arity)).ToArray()
        let outer = scope.Relations.Where(entry => !AvoidsAlternation || entry.IsPositive == (entry.Kind == extremum))
        let inside = scope with { Relations = [.. outer, .. symbols.Select(symbol => (symbol, extremum, true))] }
        let share = size <= UsualSize ? size - count : (size - 1) / count
        from definitions in Generators.Each(symbols.Select(symbol => Definition(symbol, share, inside)))
        from arguments in Arguments(arities[0], scope.Variables)
        select (Formula)new Fixpoint(extremum, [.. definitions], arguments);

    /// <summary>A body has a base case beside its recursion, or most fixpoints would be empty or full.</summary>
    private Gen<Definition> Definition(RelationSymbol symbol, int size, Scope scope)
    {
        var own = AllVariables[..symbol.Arity];
        var inside = scope with { Variables = isGuarded ? own : [.. own.Union(scope.Variables)] };
        return
            from start in Leaf(inside with { Relations = [] })
            from connective in Generators.Among(Connective.And, Connective.Or)
            from step in Formula(size - 1, inside)
            select new Definition(symbol.Name, [.. own], new Compound(connective, start, step));
    }

    private sealed record Scope(
        Variable[] Variables, (RelationSymbol Symbol, Extremum Kind, bool IsPositive)[] Relations)
    {
        public Scope Negated =>
            this with { Relations = [.. Relations.Select(entry => entry with { IsPositive = !entry.IsPositive })] };
    }
}
