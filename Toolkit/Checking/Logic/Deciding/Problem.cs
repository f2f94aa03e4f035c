using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Proving;
using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Logic.Deciding;

/// <summary>
/// A comparison as two sentences to prove: for each text, that the other answers all that it does. The theory says only
/// what is true of every structure of the comparison, and nothing that needs the structure to be finite.
/// </summary>
internal sealed record Problem(Theory Theory, IReadOnlyList<Formula> Goals)
{
    /// <summary>Has every symbol of the problem.</summary>
    public Formula Vocabulary => field ??=
        Formulas.All([.. Goals, .. Theory.Assumptions, .. Theory.Definitions.Select(definition => definition.Body)]);

    /// <summary>
    /// Whether the goals are first-order, and each has a finite counterexample if it has any. Then resolution and the
    /// search for one are together a decision procedure.
    /// </summary>
    public bool IsDecidable =>
        Theory.Strata.Count == 0
            && Goals.All(goal => FiniteModels.Suffice(Formulas.All([.. Theory.Assumptions, !goal])));

    /// <summary>Null if one of the texts has no meaning in logic, or if its fixpoints alternate.</summary>
    public static Problem? Of(Setting setting, Budget budget)
    {
        if (setting.Sides.Select(side => MeaningOf(side, setting, budget)).ToList() is not [{ } first, { } second])
        {
            return null;
        }

        // With three values, what is not false in one text must not be false in the other either.
        List<(OpenFormula First, OpenFormula Second)> pairs = [(first.Certain, second.Certain)];
        if (setting.Options.IsThreeValued && (first.Possible ?? second.Possible) is not null)
        {
            pairs.Add((first.Possible?.Invoke() ?? first.Certain, second.Possible?.Invoke() ?? second.Certain));
        }

        List<Formula> assumed = [.. setting.Assumptions.SelectMany(one => Premises.Of(one, setting, budget))];
        assumed.AddRange(ValueOrder.Laws(setting));
        var texts = pairs.SelectMany(pair => (OpenFormula[])[pair.First, pair.Second]).ToList();
        if (!texts.TrueForAll(text => text.Columns.Distinct().Count() == first.Certain.Columns.Count))
        {
            return null;
        }

        var names =
            new FreshNames(texts.Select(text => text.Body).Concat(assumed).SelectMany(RefutationChecker.SymbolsOf));
        var lifting = new FixpointLifting(names, budget);
        var columns = first.Certain.Columns;
        List<Formula> formulas =
        [
            .. texts.Select((text, at) => lifting.Lift(
                Plain(text.Body, setting), Substitution.Empty.With(text.Columns, columns), at % 2 == 0 ? "a" : "b")),
            .. assumed.Select(sentence => lifting.Lift(Plain(sentence, setting), Substitution.Empty, "assumed")),
        ];
        if (new Stratifier(lifting, formulas, names, budget).Run() is not { } strata)
        {
            return null;
        }

        var problem = new Problem(new Theory(formulas[texts.Count..], strata), [Goal(0), Goal(1)]);
        var distinct = Premises.OfDistinctNames(problem.Vocabulary, setting, budget);
        return problem with { Theory = new Theory([.. problem.Theory.Assumptions, .. distinct], strata) };

        Formula Goal(int side) => Simplification.WithoutTruths(Formulas.All(pairs.Select((_, at) => Formulas.Quantify(
            Quantifier.Forall,
            columns,
            new Compound(Connective.Implies, formulas[(2 * at) + side], formulas[(2 * at) + 1 - side])))));
    }

    /// <summary>
    /// A predicate that gets facts from the structure too is more than its rules say, and the order is no input.
    /// </summary>
    public static Meaning? MeaningOf(Side side, Setting setting, Budget budget) =>
        side.Defined.Any(symbol => setting.Signature.ArityOf(symbol.Name) is not null)
        || (setting.Names.Matter && setting.Signature.ArityOf(ValueOrder.Less) is not null)
            ? null
            : side.InLogic(setting.IsTotal, budget);

    /// <summary>
    /// Says in first-order terms what the comparison presumes: that <c>domain</c> holds of everything, and that a
    /// relation which some text reads as a function is the graph of that function. A free name is written as a
    /// constant.
    /// </summary>
    private static Formula Plain(Formula formula, Setting setting)
    {
        var graphs = setting.Assumptions.OfType<FunctionAssumption>().Select(function => function.Graph).ToHashSet();
        var named = formula.Rewrite(part => part switch
        {
            Atom { IsDomain: true } => new Truth(true),
            Atom atom when graphs.Contains(atom.Symbol) =>
                new Equality(new Application(atom.Predicate, [.. atom.Arguments.SkipLast(1)]), atom.Arguments[^1]),
            _ => part,
        });
        return Simplification.WithoutTruths(
            named.Rewrite(part => part.WithArguments([.. part.Arguments().Select(term => term.Rewrite(AsName))])));

        Term AsName(Term term) => term is Application(var name, [])
            && setting.Denotations.Names.Contains(name)
            && setting.Names.Constants.Find(name) is null
                ? new Constant(name)
                : term;
    }
}
