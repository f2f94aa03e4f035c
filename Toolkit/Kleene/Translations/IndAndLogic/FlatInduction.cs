using System.Collections.Immutable;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Translations.IndAndLogic;

/// <summary>
/// A positive formula which says that some terms are in a relation, or with a false sign that they are not.
/// </summary>
internal delegate Formula Use(bool sign, ValueList<Term> arguments);

/// <summary>
/// What a fixpoint's relation has become, and the variables that its uses mention besides their arguments.
/// </summary>
internal sealed record Binding(ValueList<Variable> Parameters, Use Use);

/// <summary>
/// One simultaneous induction, in which no defined relation is negated and none has parameters. On finite structures
/// any nest of fixpoints and negations collapses to one (Immerman). A body is only worked out when it is asked for.
/// No quantifier in a fixpoint may hide one of its parameters: see <see cref="Unshadowing"/>.
/// </summary>
internal sealed class FlatInduction(IEnumerable<string> variablesInUse, Budget budget)
{
    private const int StepsPerFormula = 50;

    private readonly FreshNames variables = new(variablesInUse);
    private readonly FreshNames relations = new([]);
    private readonly FreeNames free = new();
    private readonly Dictionary<string, (ValueList<Variable> Variables, Func<Formula> Body)> definitions = [];
    private readonly Dictionary<Formula, Dictionary<(bool, KnownRelations), Formula>> translated =
        new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Formula, KnownRelations> closed = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Formula, bool> alternating = new(ReferenceEqualityComparer.Instance);

    public (ValueList<Variable> Variables, Func<Formula> Body) this[string relation] => definitions[relation];

    public string Define(string stem, ValueList<Variable> columns, Func<Formula> body)
    {
        string name = relations.Next(stem);
        definitions[name] = (columns, body);
        return name;
    }

    public ValueList<Variable> NewVariables(string stem, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new Variable(variables.Next(stem)))];

    /// <summary>A formula that says the same as the given one, or with a false sign the opposite.</summary>
    public Formula Translate(Formula formula, bool sign, KnownRelations scope)
    {
        budget.Spend(StepsPerFormula);
        var known = translated.GetValueOrDefault(formula) ?? (translated[formula] = []);
        return known.GetValueOrDefault((sign, scope)) ?? (known[(sign, scope)] = formula switch
        {
            Compound(Connective.Iff, _, _) when IsPlain(formula) => new Signed(formula, sign).AsFormula(),
            FixpointAtom(var relation, var arguments) => scope[relation].Use(sign, arguments),
            Fixpoint(_, var own, var tuple) fixpoint => Enter(fixpoint, scope)[own[0].Relation].Use(sign, tuple),
            Not(var operand) => Translate(operand, !sign, scope),
            Compound(Connective.Iff, var left, var right) => Formulas.Any(
            [
                Formulas.All([Translate(left, true, scope), Translate(right, sign, scope)]),
                Formulas.All([Translate(left, false, scope), Translate(right, !sign, scope)]),
            ]),
            Compound(var connective, var left, var right) => Acceptance.Join(
                isDisjunction: (connective == Connective.And) != sign,
                [Translate(left, sign != (connective == Connective.Implies), scope), Translate(right, sign, scope)]),
            Quantification(var quantifier, var bound, var body) => new Quantification(
                (quantifier == Quantifier.Exists) == sign ? Quantifier.Exists : Quantifier.Forall,
                bound,
                Translate(body, sign, scope)),
            _ => new Signed(formula, sign).AsFormula(),
        });
    }

    /// <summary>The scope in which the relations of a fixpoint are known too.</summary>
    public KnownRelations Enter(Fixpoint fixpoint, KnownRelations scope)
    {
        string[] outer = free.Relations(fixpoint);
        if (closed.TryGetValue(fixpoint, out var known))
        {
            return known;
        }

        var parameters = free.Parameters(fixpoint).Select(name => new Variable(name))
            .Union(outer.SelectMany(relation => scope[relation].Parameters));
        var own = fixpoint.Definitions.Select(definition => definition.Relation);
        var solver = new FixpointSolver(fixpoint, [.. parameters], scope, this)
        {
            IsRecursive = fixpoint.Children().SelectMany(free.Relations).Intersect(own).Any(),
            Alternates = Alternates(fixpoint),
        };
        return outer.Length == 0 ? closed[fixpoint] = solver.Solved() : solver.Solved();
    }

    private static bool IsPlain(Formula formula) =>
        !formula.Subtrees().Any(part => part is Quantification or Fixpoint or FixpointAtom);

    /// <summary>Whether a fixpoint within needs to know of this one's relations what they lack, too.</summary>
    private bool Alternates(Fixpoint outer)
    {
        var own = outer.Definitions.Select(definition => definition.Relation).ToHashSet();
        return alternating.TryGetValue(outer, out bool known) ? known : alternating[outer] = Within(outer, sign: true);

        bool Within(Formula formula, bool sign) => formula.Children().Index()
            .Any(child => Visit(child.Item, sign != LogicFragments.Negates(formula, child.Index)));

        bool Visit(Formula part, bool sign) =>
            own.Overlaps(free.Relations(part)) && (NeedsBothSigns(part, sign) || Within(part, sign));

        bool NeedsBothSigns(Formula part, bool sign) =>
            part is Fixpoint inner && ((inner.Extremum == outer.Extremum) != sign || Alternates(inner));
    }
}

/// <summary>The fixpoint relations that are known at a place.</summary>
internal sealed class KnownRelations(ImmutableDictionary<string, Binding> bindings)
{
    public static KnownRelations Empty { get; } = new(ImmutableDictionary<string, Binding>.Empty);

    public Binding this[string relation] => bindings[relation];

    public KnownRelations With(string relation, Binding binding) => new(bindings.SetItem(relation, binding));
}
